//! What the workloads of the suite share: their sizes, and the tables that they fill.

use std::fs;
use std::path::Path;

use anyhow::Result;

use crate::harness::{Bench, Goals, Table, Usage, figure, megabytes, seconds};

/// The sizes of the workloads.
pub struct Scale {
    /// A generated genome as long as `human`, a middling one, and one of ten times that.
    pub genomes: [usize; 3],
    pub reads: usize,
    /// The haplotypes of `human`, and how many of its bases they have at most.
    pub haplotypes: usize,
    pub haplotype_len: usize,
}

pub const FULL: Scale = Scale {
    genomes: [70_000_000, 310_000_000, 3_100_000_000],
    reads: 2_000_000,
    haplotypes: 100,
    haplotype_len: usize::MAX,
};

/// The haplotypes are just long enough to be stored as paths.
pub const SMALL: Scale = Scale {
    genomes: [700_000, 1_000_000, 10_000_000],
    reads: 20_000,
    haplotypes: 4,
    haplotype_len: 20_000_000,
};

/// What it took to index a collection.
#[derive(Clone, Copy)]
pub struct Built {
    pub letters: f64,
    pub usage: Usage,
    pub bytes: f64,
}

pub struct Suite<'a> {
    pub bench: &'a Bench,
    pub scale: &'a Scale,
    pub builds: Table,
    pub searches: Table,
    pub goals: Goals,
}

impl Suite<'_> {
    pub fn add_build(
        &mut self,
        name: &str,
        letters: usize,
        usage: Usage,
        index: &Path,
    ) -> Result<Built> {
        let bytes = fs::metadata(index)?.len();
        self.builds.row([
            name.into(),
            letters.to_string(),
            seconds(usage.seconds),
            seconds(usage.cpu_seconds),
            megabytes(usage.peak_bytes),
            megabytes(bytes),
            figure(8.0 * bytes as f64 / letters as f64),
        ]);
        Ok(Built { letters: letters as f64, usage, bytes: bytes as f64 })
    }

    pub fn add_search(&mut self, name: &str, command: &str, rows: usize, usage: Usage) {
        let (time, peak) = (seconds(usage.seconds), megabytes(usage.peak_bytes));
        self.searches.row([name, command, &rows.to_string(), &time, &peak]);
    }
}
