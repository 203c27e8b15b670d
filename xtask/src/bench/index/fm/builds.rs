//! Indexing genomes with real repeats, beside ropebwt3.

use std::fs;

use anyhow::Result;

use crate::bench::index::{build, index_path, peer_seconds, peers};
use crate::harness::Goal::AtMost;
use crate::harness::{Bench, Goals, Table, megabytes, seconds};

/// Each collection, and the largest index allowed as a multiple of ropebwt3's.
const CASES: [(&str, f64); 2] = [("human", 1.25), ("apes", 1.5)];

fn chosen(bench: &Bench) -> impl Iterator<Item = (&'static str, f64)> {
    CASES.into_iter().filter(|(name, _)| bench.wants(&format!("{name}-build")))
}

pub fn prepare(bench: &Bench) -> Result<()> {
    chosen(bench)
        .try_for_each(|(name, _)| peers::ropebwt3_index_bytes(bench, &bench.data(name)?).map(drop))
}

pub fn table() -> Table {
    let columns =
        ["collection", "time", "peak memory", "index", "ropebwt3", "its memory", ".fmd and .ssa"];
    Table::new("Building", &columns)
}

pub fn measure(bench: &Bench, table: &mut Table, goals: &mut Goals) -> Result<()> {
    for (name, goal) in chosen(bench) {
        let collection = bench.data(name)?;
        let their_bytes = peers::ropebwt3_index_bytes(bench, &collection)?;
        let peer = peers::ropebwt3_build(bench, &collection, &bench.path("timed.fmd"));
        let ([ours], [theirs]) = bench.beside([&build(bench, &collection)?], [peer.as_ref()])?;
        let bytes = fs::metadata(index_path(&collection))?.len();
        table.row([
            name.into(),
            seconds(ours.seconds),
            megabytes(ours.peak_bytes),
            format!("{bytes} bytes"),
            peer_seconds(theirs),
            theirs.map_or("-".into(), |theirs| megabytes(theirs.peak_bytes)),
            their_bytes.map_or("-".into(), |bytes| format!("{bytes} bytes")),
        ]);
        let size = their_bytes.map(|theirs| bytes as f64 / theirs as f64);
        goals.add(format!("{name}: index ÷ ropebwt3's .fmd and .ssa"), size, AtMost(goal));
    }
    Ok(())
}
