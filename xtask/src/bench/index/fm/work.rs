//! What a read costs in steps, stages and cache lines, beside the time that those lines alone would take.

use std::fs;
use std::hint::black_box;
use std::time::Instant;

use anyhow::Result;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch;
use stringkin_mem::{Index, Options, Tally};
use stringkin_testkit::words::Random;

use crate::bench::index::{Workload, index_path, total_len};
use crate::fasta;
use crate::genomes::READ_LEN;
use crate::harness::{Table, seconds};

/// A located row reads its sample, its piece, and the letters there.
const LINES_PER_ROW: u64 = 3;
/// The lines that are in flight, and those that are read, while the lower bound is measured.
const IN_FLIGHT: usize = 32;
const TIMED_LINES: usize = 1 << 23;

pub fn table() -> Table {
    #[rustfmt::skip]
    let columns = [
        "collection/queries/`-l`", "searches", "steps", "prefilter", "rows located", "walk steps",
        "stages", "exact searches", "cache lines", "a line", "lower bound", "`mem`",
    ];
    Table::new("The work for 150 letters of a query", &columns)
}

/// The least seconds for a random cache line among `len` bytes.
fn line_seconds(len: usize) -> Result<f64> {
    let (mut memory, random) = (huge_zeros(len)?, &mut Random::new(1));
    memory.fill(1);
    let places = Vec::from_iter((0..TIMED_LINES).map(|_| random.below(len) as u32));
    let once = |_| {
        let start = Instant::now();
        black_box(places.iter().zip(&places[IN_FLIGHT..]).fold(0, |all, (&now, &later)| {
            prefetch(&memory, later as usize);
            all | memory[now as usize]
        }));
        start.elapsed().as_secs_f64() / TIMED_LINES as f64
    };
    Ok((0..3).map(once).fold(f64::INFINITY, f64::min))
}

/// Searches in this process. The whole program has taken `whole` seconds.
pub fn row(workload: &Workload, whole: f64) -> Result<Vec<String>> {
    let (path, queries) = (index_path(&workload.collection), fasta::read(&workload.queries)?);
    let index = Index::open(&path)?;
    index.expect_queries(fs::metadata(&workload.queries)?.len());
    let mut searcher = index.searcher(Options::new().min_len(workload.min_len));
    searcher
        .mems_of_each(&Vec::from_iter(queries.iter().map(|query| &query.sequence[..])), |_, _| {});
    let Tally { searches, steps, lookups, located, walk_steps, stages, questions, .. } =
        searcher.tally();
    let lines = searches + steps + lookups + walk_steps + LINES_PER_ROW * located;
    let reads = total_len(&queries) / READ_LEN as f64;
    let line = line_seconds(fs::metadata(&path)?.len() as usize)?;
    let counts = [searches, steps, lookups, located, walk_steps, stages, questions, lines];
    let counts = counts.map(|count| format!("{:.1}", count as f64 / reads));
    let times = [line, line * lines as f64 / reads, whole / reads].map(seconds);
    Ok([workload.name.clone()].into_iter().chain(counts).chain(times).collect())
}
