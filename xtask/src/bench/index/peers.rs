//! Calls of ropebwt3, bwa, MUMmer and E-MEM. The work folder keeps their indexes and answers.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::{Workload, stem};
use crate::harness::{Bench, Cmd, is_stale};

/// A search by a peer, which may be missing.
pub struct Search {
    command: Option<Cmd>,
    inputs: [PathBuf; 2],
    /// The output of this run. It becomes `kept` once whole, so a killed run leaves no cut answer.
    fresh: PathBuf,
    kept: PathBuf,
}

impl Search {
    fn new(bench: &Bench, workload: &Workload, kind: &str, command: Option<Cmd>) -> Result<Self> {
        let name = format!("{}.{kind}", stem(&workload.queries));
        let fresh = bench.path(&format!("{name}.part"));
        if fresh.exists() {
            fs::remove_file(&fresh)?;
        }
        Ok(Self {
            command: command.map(|command| command.stdout(&fresh)),
            inputs: [workload.collection.clone(), workload.queries.clone()],
            fresh,
            kept: bench.path(&name),
        })
    }

    /// The command to time.
    pub fn command(&self) -> Option<&Cmd> {
        self.command.as_ref()
    }

    /// What the peer printed in this run or an earlier one. Runs it if it has not run yet.
    pub fn answer(&self) -> Result<Option<String>> {
        let is_kept = || !self.inputs.iter().any(|input| is_stale(&self.kept, input));
        if let Some(command) = self.command() {
            if !self.fresh.exists() && !is_kept() {
                command.run()?;
            }
            if self.fresh.exists() {
                fs::rename(&self.fresh, &self.kept)?;
            }
        }
        Ok(is_kept().then(|| fs::read_to_string(&self.kept)).transpose()?)
    }
}

/// `ropebwt3 build` on one thread.
pub fn ropebwt3_build(bench: &Bench, collection: &Path, index: &Path) -> Option<Cmd> {
    Some(bench.peer("ropebwt3")?.args(["build", "-t1", "-d", "-o"]).args([index, collection]))
}

/// The size of the .fmd and .ssa files, which ropebwt3 needs to report positions.
pub fn ropebwt3_index_bytes(bench: &Bench, collection: &Path) -> Result<Option<u64>> {
    let Some(fmd) = ropebwt3_index(bench, collection)? else { return Ok(None) };
    // Under its usual name, ropebwt3 would take the file for a part of the index that is timed.
    let ssa = derive(collection.with_extension("ssa"), &fmd, |part| {
        Some(bench.peer("ropebwt3")?.args(["ssa", "-t1", "-o"]).args([part, &fmd]))
    })?;
    ssa.map(|ssa| Ok(fs::metadata(fmd)?.len() + fs::metadata(ssa)?.len())).transpose()
}

/// `ropebwt3 mem` on one thread, for the MEMs that occur at least `min_count` times.
pub fn ropebwt3_mem(bench: &Bench, workload: &Workload, min_count: u64) -> Result<Search> {
    let index = ropebwt3_index(bench, &workload.collection)?;
    let command = bench.peer("ropebwt3").zip(index).map(|(ropebwt3, index)| {
        let limits = [format!("-l{}", workload.min_len), format!("-c{min_count}")];
        ropebwt3.args(["mem", "-t1"]).args(limits).args([&index, &workload.queries])
    });
    let kind = if min_count == 1 { "bed".into() } else { format!("k{min_count}.bed") };
    Search::new(bench, workload, &kind, command)
}

/// `bwa fastmap`, with a position for each MEM that occurs once.
pub fn bwa_fastmap(bench: &Bench, workload: &Workload) -> Result<Search> {
    let Workload { collection, queries, min_len, .. } = workload;
    let Some(bwa) = bench.peer("bwa") else {
        return Search::new(bench, workload, "fastmap", None);
    };
    // The .sa file is the last that `bwa index` writes.
    if is_stale(&collection.with_added_extension("sa"), collection) {
        bwa.clone().arg("index").arg(collection).run()?;
    }
    let command = bwa.args(["fastmap", "-w1", &format!("-l{min_len}")]).args([collection, queries]);
    Search::new(bench, workload, "fastmap", Some(command))
}

/// `mummer` with `flags`, of which the first names the kind of match.
pub fn mummer(bench: &Bench, workload: &Workload, flags: &[&str]) -> Result<Search> {
    let command = bench.peer("mummer").map(|mummer| {
        let mummer = mummer.args(flags).args(["-n", "-l", &workload.min_len.to_string()]);
        mummer.args([&workload.collection, &workload.queries])
    });
    Search::new(bench, workload, flags[0].trim_start_matches('-'), command)
}

/// `e-mem` on both strands. It runs in the work folder, where it writes temporary files.
pub fn e_mem(bench: &Bench, workload: &Workload) -> Result<Search> {
    let command = bench.peer("e-mem").map(|e_mem| {
        let e_mem = e_mem.args(["-n", "-b", "-l", &workload.min_len.to_string()]);
        e_mem.args([&workload.collection, &workload.queries]).current_dir(bench.path("."))
    });
    Search::new(bench, workload, "e-mem", command)
}

/// The index that ropebwt3 searches, if ropebwt3 is there or has left one.
pub fn ropebwt3_index(bench: &Bench, collection: &Path) -> Result<Option<PathBuf>> {
    let fmd = collection.with_extension("fmd");
    derive(fmd, collection, |part| ropebwt3_build(bench, collection, part))
}

/// `file`, if it is up to date with `source` or there is a command to write it to a given path.
pub fn derive(
    file: PathBuf,
    source: &Path,
    command: impl FnOnce(&Path) -> Option<Cmd>,
) -> Result<Option<PathBuf>> {
    if is_stale(&file, source) {
        let part = file.with_added_extension("part");
        let Some(command) = command(&part) else { return Ok(None) };
        command.run()?;
        fs::rename(part, &file)?;
    }
    Ok(Some(file))
}
