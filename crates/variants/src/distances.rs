//! The SNPs between pairs of genomes, as a list or a square.

use std::io::Write;
use std::sync::Mutex;

use stringkin_core::internal::{lock, reserve, with_capacity};
use stringkin_seqio::rows::{Field, Table};
use stringkin_seqio::{ReadOptions, Result, WarningKind, columns};

use crate::cohort::Cohort;
use crate::jobs;
use crate::layout::RowLayout;
use crate::pair::PairAligner;

/// How far two genomes are apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Distance<'a> {
    /// The name of the query, or of the earlier genome.
    pub a: &'a [u8],
    /// The name of the other genome.
    pub b: &'a [u8],
    /// The compared bases that differ. `None` for *strangers*, where under half of the shorter genome is compared.
    pub snps: Option<u64>,
    /// The bases that align one to one.
    pub compared: u64,
    /// The path of the query. It is no column.
    pub file: Option<&'a [u8]>,
}
columns!(Distance { a, b, snps, compared });

#[derive(Clone, Copy, Debug)]
struct Measured {
    members: [u32; 2],
    snps: Option<u64>,
    compared: u64,
}

/// Measures `count` `pairs` of members, and returns those within `max_snps` in any order.
fn measure(
    cohort: &Cohort,
    (pairs, count): (impl Iterator<Item = [usize; 2]> + Send, usize),
    max_snps: Option<u64>,
    options: ReadOptions,
) -> Result<Vec<Measured>> {
    if cohort.members.len() == 1 {
        options.warn(
            WarningKind::OneGenome,
            &cohort.name[..],
            "it has one genome, so there is no pair",
        );
    }
    let all = Mutex::new(with_capacity(if max_snps.is_none() { count } else { 0 })?);
    let (prepared, profiles) = cohort.prepare(&Vec::from_iter(0..cohort.members.len()), options)?;
    let new = || Ok(PairAligner::new(&prepared));
    jobs::run(("comparing pairs", options), (pairs, count as u64), new, |aligner, pair| {
        let (mut compared, mut snps) = (0, 0);
        aligner.align(pair.map(|member| &profiles[member]), |part| {
            let [columns, unequal] = part.counts();
            (compared, snps) = (compared + columns, snps + unequal);
            Ok(())
        })?;
        let snps = (!cohort.are_strangers(pair, compared)).then_some(snps);
        if max_snps.is_none_or(|most| snps.is_some_and(|snps| snps <= most)) {
            let all = &mut *lock(&all);
            reserve(all, 1)?;
            all.push(Measured { members: pair.map(|member| member as u32), snps, compared });
        }
        Ok(())
    })?;
    Ok(std::mem::take(&mut lock(&all)))
}

/// All pairs of so many members in order, and their number.
fn all_pairs(members: usize) -> (impl Iterator<Item = [usize; 2]> + Send, usize) {
    let pairs = (0..members).flat_map(move |a| (a + 1..members).map(move |b| [a, b]));
    (pairs, members * members.saturating_sub(1) / 2)
}

/// A number of SNPs as text.
struct Snps(Option<u64>);

impl Field for Snps {
    fn push_to(&self, out: &mut Vec<u8>) {
        match self.0 {
            Some(snps) => snps.push_to(out),
            None => "NA".push_to(out),
        }
    }
}

/// Pairs of genomes, the nearest first and strangers last. Those that tie are in the order of the input.
#[derive(Clone, Debug)]
pub struct Distances {
    cohort: Cohort,
    pairs: Vec<Measured>,
}

impl Distances {
    pub(crate) fn new(cohort: Cohort, max_snps: Option<u64>, options: ReadOptions) -> Result<Self> {
        let (genomes, queries) = (cohort.genomes, cohort.genomes..cohort.members.len());
        let mut pairs = if queries.is_empty() {
            measure(&cohort, all_pairs(genomes), max_snps, options)?
        } else {
            let pairs =
                queries.clone().flat_map(|query| (0..genomes).map(move |genome| [query, genome]));
            measure(&cohort, (pairs, queries.len() * genomes), max_snps, options)?
        };
        pairs.sort_unstable_by_key(|pair| (pair.snps.unwrap_or(u64::MAX), pair.members));
        Ok(Self { cohort, pairs })
    }

    /// The pairs.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = Distance<'_>> {
        self.pairs.iter().map(|&Measured { members, snps, compared }| {
            let [a, b] = members.map(|member| &self.cohort.members[member as usize]);
            Distance { a: &a.name, b: &b.name, snps, compared, file: a.file.as_deref() }
        })
    }

    /// Writes the rows of `stringkin dist`, with `NA` for the SNPs of strangers.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    pub fn write(&self, layout: RowLayout, out: impl Write + Send) -> Result<()> {
        let mut table = layout.table(&["a", "b", "snps", "compared"], out);
        for Distance { a, b, snps, compared, file } in self.iter() {
            match layout.file(file) {
                Some(file) => table.row((a, b, Snps(snps), compared, file))?,
                None => table.row((a, b, Snps(snps), compared))?,
            }
        }
        table.finish()
    }
}

/// The SNPs between all genomes and queries, which are its rows and its columns in the order of the input.
#[derive(Clone, Debug)]
pub struct DistanceMatrix {
    cohort: Cohort,
    /// Each pair once, in order.
    pairs: Vec<Measured>,
}

impl DistanceMatrix {
    pub(crate) fn new(cohort: Cohort, options: ReadOptions) -> Result<Self> {
        let mut pairs = measure(&cohort, all_pairs(cohort.members.len()), None, options)?;
        pairs.sort_unstable_by_key(|pair| pair.members);
        Ok(Self { cohort, pairs })
    }

    /// The names of the rows.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &[u8]> {
        self.cohort.members.iter().map(|member| &member.name[..])
    }

    /// The [SNPs](Distance::snps) between two rows, which are 0 for a row and itself.
    ///
    /// # Panics
    ///
    /// If there is no such row.
    pub fn get(&self, a: usize, b: usize) -> Option<u64> {
        let (first, second, rows) = (a.min(b), a.max(b), self.cohort.members.len());
        assert!(second < rows, "the matrix has {rows} rows");
        let before = first * rows - first * (first + 1) / 2;
        (second - first).checked_sub(1).map_or(Some(0), |along| self.pairs[before + along].snps)
    }

    /// Writes it as snp-dists does, with the names in the first row and the first column, and `NA` for strangers.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    pub fn write(&self, out: impl Write + Send) -> Result<()> {
        let mut table = Table::new(out, &[]);
        table.wide_row("genome", self.names())?;
        for (a, name) in self.names().enumerate() {
            table.wide_row(name, (0..self.names().len()).map(|b| Snps(self.get(a, b))))?;
        }
        table.finish()
    }
}
