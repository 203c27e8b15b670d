//! The suites of the main index, which drive the program as a user does.

pub mod arrays;
mod chart;
pub mod classify;
mod collections;
pub mod features;
pub mod filter;
pub mod fm;
pub mod genes;
pub mod hard;
pub mod human;
pub mod mem;
pub mod pangenome;
mod peers;
pub mod primers;
pub mod python;
mod repeats;
pub mod scale;
pub mod variants;

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::answers::{self, Sequences};
use crate::fasta::{self, Record};
use crate::harness::{Bench, Cmd, Usage, seconds};

/// A collection and its queries, as plain FASTA files.
struct Workload {
    name: String,
    collection: PathBuf,
    queries: PathBuf,
    min_len: usize,
}

impl Workload {
    /// `stringkin mem` on the index of the collection, and the file that takes its rows.
    fn mem(&self, bench: &Bench, flags: &[&str]) -> Result<(Cmd, PathBuf)> {
        let rows = bench.path(&format!("mem{}.tsv", flags.concat()));
        let search = bench.stringkin()?.args(["mem", "-l", &self.min_len.to_string()]).args(flags);
        Ok((search.args([&index_path(&self.collection), &self.queries]).stdout(&rows), rows))
    }

    /// The same search for the start of one query alone, whose time is that of starting up.
    fn start_up(&self, bench: &Bench, queries: &[Record]) -> Result<Cmd> {
        let (name, first) = (self.name.clone(), &queries[0].sequence);
        let one = format!("{}.one.fa", stem(&self.queries));
        let queries =
            bench.generated(&one, |out| fasta::write(out, "r", &first[..first.len().min(150)]))?;
        let one = Self { name, collection: self.collection.clone(), queries, ..*self };
        Ok(one.mem(bench, &["-t1"])?.0.stdout(bench.path("start-up.tsv")))
    }
}

/// Where the index of `collection` is kept.
fn index_path(collection: &Path) -> PathBuf {
    collection.with_extension("skn")
}

/// `stringkin index` on one thread.
fn build(bench: &Bench, collection: &Path) -> Result<Cmd> {
    Ok(bench.stringkin()?.args(["index", "-t1", "-o"]).args([&index_path(collection), collection]))
}

/// The matches in `rows`, of which there are some, each in its reported place.
fn checked_matches<'a>(workload: &Workload, rows: &'a str) -> Result<Vec<answers::Match<'a>>> {
    let (queries, targets) = (fasta::read(&workload.queries)?, fasta::read(&workload.collection)?);
    let matches = answers::matches(rows)?;
    ensure!(!matches.is_empty(), "nothing was found");
    answers::check_places(&matches, &Sequences::new(&queries), &Sequences::new(&targets))?;
    Ok(matches)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into()
}

fn total_len(records: &[Record]) -> f64 {
    records.iter().map(|record| record.sequence.len()).sum::<usize>() as f64
}

/// How many times as fast as the peer's our run was.
fn speed_up(ours: Usage, peer: Option<Usage>) -> Option<f64> {
    peer.map(|peer| peer.seconds / ours.seconds)
}

/// A peer's time as a table cell.
fn peer_seconds(peer: Option<Usage>) -> String {
    peer.map_or("-".into(), |usage| seconds(usage.seconds))
}
