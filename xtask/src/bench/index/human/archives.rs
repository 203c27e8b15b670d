//! The sizes of compact indexes.

use std::fs;

use anyhow::{Result, ensure};

use super::suite::Suite;
use crate::bench::index::{build, index_path, total_len};
use crate::fasta;
use crate::harness::Goal::AtMost;

/// Each collection, and the bytes in which AGC stores the real one.
const COLLECTIONS: [(&str, f64); 2] = [("staph", 1_450_000.0), ("cov", 104_000.0)];

pub(super) fn measure(suite: &mut Suite) -> Result<()> {
    for (data, agc_bytes) in COLLECTIONS {
        let (bench, name) = (suite.bench, format!("compact-{data}"));
        if !bench.wants(&name) {
            continue;
        }
        let (collection, archive, restored) =
            (bench.data(data)?, bench.path("archive.skn"), bench.path("restored.skn"));
        let [usage] = bench.in_turns([&bench
            .stringkin()?
            .args(["index", "--compact", "-o"])
            .args([&archive, &collection])])?;
        let built = suite.add_build(
            &name,
            total_len(&fasta::read(&collection)?) as usize,
            usage,
            &archive,
        )?;
        suite.goals.add(
            format!("{name} ÷ AGC's size"),
            bench.has_real_data().then(|| built.bytes / agc_bytes),
            AtMost(2.0),
        );

        build(bench, &collection)?.run()?;
        bench.stringkin()?.args(["merge", "-o"]).args([&restored, &archive]).run()?;
        ensure!(
            fs::read(restored)? == fs::read(index_path(&collection))?,
            "{name} does not give the index back"
        );
    }
    Ok(())
}
