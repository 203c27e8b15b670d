//! The `genes` suite: `align` beside blastn, and on more and more relatives of one genome.

use std::collections::HashMap;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use stringkin_testkit::align::replay;

use super::{build, index_path, peer_seconds, speed_up};
use crate::answers::Sequences;
use crate::harness::{Bench, Cmd, Goal, Goals, Table, is_stale, megabytes, seconds};
use crate::{fasta, genomes};

/// A workload, its collections, its queries, and whether it has goals.
const SEARCHES: [(&str, &[&str], &str, bool); 4] = [
    ("genes", &["staph", "salmonella"], "resfinder", true),
    ("genes-ecoli", &["ecoli-k12", "ecoli-536"], "resfinder", true),
    ("genes-contigs", &["staph"], "staph-contigs", false),
    ("genes-long-reads", &["ecoli-k12"], "ecoli-pacbio", false),
];

/// A workload, and the bases for each change between a relative and its parent.
const RELATIVES: [(&str, usize); 2] = [("genes-outbreak", 100_000), ("genes-lineage", 10_000)];

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    let outcome = beside_blast(bench, &mut goals).and_then(|()| relatives(bench, &mut goals));
    goals.print();
    outcome
}

fn align(bench: &Bench, flags: &str, files: [&Path; 2], rows: &Path) -> Result<Cmd> {
    Ok(bench.stringkin()?.args(["align", "-t1"]).args(flags.split(' ')).args(files).stdout(rows))
}

fn beside_blast(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let mut table =
        Table::new("Alignments", &["workload", "rows", "`align`", "peak memory", "megablast"]);
    for (name, parts, queries, has_goals) in SEARCHES.into_iter().filter(|case| bench.wants(case.0))
    {
        let parts = parts.iter().map(|part| Ok(fs::read(bench.data(part)?)?));
        let (collection, queries) = (bench.path(&format!("{name}.fa")), bench.data(queries)?);
        fs::write(&collection, parts.collect::<Result<Vec<_>>>()?.concat())?;
        build(bench, &collection)?.run()?;
        let (rows, blast_rows) = (bench.path("genes.paf"), bench.path("genes.blast"));
        let ours = align(bench, "--format paf", [&index_path(&collection), &queries], &rows)?;
        let blast = |task| {
            Ok::<_, anyhow::Error>(
                blastn(bench, task, [&collection, &queries])?.map(|own| own.stdout(&blast_rows)),
            )
        };
        let ([usage], [peer]) = bench.beside([&ours], [blast("megablast")?.as_ref()])?;
        let paf = fs::read_to_string(rows)?;
        let found = checked(&paf, [&queries, &collection]).context(name)?;
        let count = paf.lines().count().to_string();
        table.row([
            name,
            &count,
            &seconds(usage.seconds),
            &megabytes(usage.peak_bytes),
            &peer_seconds(peer),
        ]);
        if has_goals {
            goals.add(
                format!("{name}: megablast's time over ours"),
                speed_up(usage, peer),
                Goal::AtLeast(2.0),
            );
            let share =
                blast("blastn")?.map(|own| share_found(&own.output()?, &found)).transpose()?;
            goals.add(format!("{name}: share of blastn's rows found"), share, Goal::AtLeast(0.99));
        }
    }
    table.print();
    Ok(())
}

/// A call of blastn on a database of the collection, with the thresholds of `align`.
fn blastn(bench: &Bench, task: &str, [collection, queries]: [&PathBuf; 2]) -> Result<Option<Cmd>> {
    let Some((make, search)) = bench.peer("makeblastdb").zip(bench.peer("blastn")) else {
        return Ok(None);
    };
    if is_stale(&collection.with_added_extension("nin"), collection) {
        make.args(["-dbtype", "nucl", "-in"]).arg(collection).run()?;
    }
    let flags = "-dust no -perc_identity 80 -qcov_hsp_perc 80 -evalue 1e-20 -outfmt";
    let search = search
        .args(flags.split(' '))
        .arg("6 qseqid sseqid sstart send score pident qstart qend qlen");
    Ok(Some(search.args(["-task", task, "-db"]).arg(collection).arg("-query").arg(queries)))
}

/// The spans in the target and the scores, by query and target.
type Found<'a> = HashMap<[&'a str; 2], Vec<(Range<usize>, f64)>>;

/// The rows of a PAF file, each of whose CIGAR strings gives its score on the sequences.
fn checked<'a>(paf: &'a str, files: [&PathBuf; 2]) -> Result<Found<'a>> {
    let (queries, targets) = (fasta::read(files[0])?, fasta::read(files[1])?);
    let (queries, targets, mut found) =
        (Sequences::new(&queries), Sequences::new(&targets), Found::new());
    for line in paf.lines() {
        let cells = Vec::from_iter(line.split('\t'));
        let span = |at: usize| anyhow::Ok(cells[at].parse::<usize>()?..cells[at + 1].parse()?);
        let tag = |name| {
            cells.iter().find_map(|cell| cell.strip_prefix(name)).context("a tag is missing")
        };
        let (query, score) = (&queries.get(cells[0])?[span(2)?], tag("AS:i:")?.parse::<i64>()?);
        let query =
            if cells[4] == "-" { genomes::reverse_complement(query) } else { query.to_vec() };
        let replayed = replay(tag("cg:Z:")?, &query, &targets.get(cells[5])?[span(7)?]);
        ensure!(replayed == Some(score), "this row does not fit the sequences: {line}");
        found.entry([cells[0], cells[5]]).or_default().push((span(7)?, score as f64));
    }
    ensure!(!found.is_empty(), "nothing was found");
    Ok(found)
}

/// Of blastn's rows with 85% identity and 85% cover, the share that we have with 98% of their score.
fn share_found(rows: &str, found: &Found) -> Result<f64> {
    let (mut hits, mut all) = (0, 0);
    for line in rows.lines() {
        let cells = Vec::from_iter(line.split('\t'));
        let numbers =
            cells[2..].iter().map(|cell| cell.parse()).collect::<Result<Vec<f64>, _>>()?;
        let [from, to, score, identity, start, end, len] = numbers[..] else {
            anyhow::bail!("blastn has printed {line}");
        };
        if identity >= 85.0 && (end - start + 1.0) / len >= 0.85 {
            let (middle, own) = ((from + to) as usize / 2, found.get(&[cells[0], cells[1]]));
            hits += u32::from(
                own.into_iter()
                    .flatten()
                    .any(|own| own.0.contains(&middle) && own.1 >= 0.98 * score),
            );
            all += 1;
        }
    }
    Ok(f64::from(hits) / f64::from(all))
}

fn relatives(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let columns = ["workload", "genomes", "index", "rows", "`align --alleles`", "peak memory"];
    let mut table = Table::new("Relatives of one genome", &columns);
    for (name, gap) in RELATIVES.into_iter().filter(|case| bench.wants(case.0)) {
        let (root, queries) = (bench.sequences("staph")?.swap_remove(0), bench.data("resfinder")?);
        let mut searches = Vec::new();
        for count in [10, 1000] {
            let [index, rows] =
                ["skn", "tsv"].map(|ending| bench.path(&format!("{name}-{count}.{ending}")));
            let build = bench.stringkin()?.args(["index", "-o"]).arg(&index).arg("-");
            build.run_fed(|out| {
                (0..count).try_for_each(|at| {
                    fasta::write(out, &format!("g{at}"), &genomes::relative(&root, at, gap))
                })
            })?;
            searches.push((
                count,
                align(bench, "--alleles --by record", [&index, &queries], &rows)?,
                index,
                rows,
            ));
        }
        let usages = bench.in_turns([&searches[0].1, &searches[1].1])?;
        for ((count, _, index, rows), usage) in searches.iter().zip(usages) {
            let (size, rows) =
                (megabytes(fs::metadata(index)?.len()), fs::read_to_string(rows)?.lines().count());
            ensure!(rows > 0, "{name}: nothing was found");
            let (time, memory) = (seconds(usage.seconds), megabytes(usage.peak_bytes));
            table.row([name, &count.to_string(), &size, &rows.to_string(), &time, &memory]);
        }
        let what = format!("{name}: time on 1,000 over that on 10");
        goals.add(what, usages[1].seconds / usages[0].seconds, Goal::AtMost(5.0));
    }
    table.print();
    Ok(())
}
