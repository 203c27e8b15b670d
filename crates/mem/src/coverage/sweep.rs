//! Adds up what each genome covers, as genomes start and stop holding the L-mers of a query.

use std::ops::Range;

use stringkin_engine::{Chunk, GenomeSet};
use stringkin_grammar::GenomeId;

use super::changes::{Change, Changes};
use super::tiles::Part;

/// How much of a query one genome covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Coverage {
    genome: GenomeId,
    covered: usize,
}

impl Coverage {
    pub(crate) fn new(genome: usize, covered: usize) -> Self {
        Self { genome: GenomeId::new(genome), covered }
    }

    /// The genome, among those of the search's [grouping](crate::Options::group_by).
    #[inline]
    pub fn genome(&self) -> GenomeId {
        self.genome
    }

    /// The positions of the query that lie in a match with it. There is at least one.
    #[inline]
    pub fn covered(&self) -> usize {
        self.covered
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    /// While the genome holds, less the position from which that is new, modulo 2⁶⁴.
    covered: usize,
    /// Where its last L-mer has ended.
    until: usize,
}

#[derive(Debug, Default)]
pub(super) struct Sweep {
    /// The letters of an L-mer.
    len: usize,
    /// The L-mer after the last one that was passed.
    next: usize,
    /// The genomes that hold that last one, and those that have held any.
    holding: GenomeSet,
    seen: GenomeSet,
    scratch: GenomeSet,
    tallies: Vec<Tally>,
    found: Vec<Coverage>,
}

impl Sweep {
    pub(super) fn prepare(&mut self, genomes: usize, len: usize) {
        self.tallies.resize(genomes, Tally::default());
        self.len = len;
    }

    /// Passes `lmers` of the query, which are `parts` or, if `is_reverse`, their reverse complement.
    #[inline]
    pub(super) fn pass(
        &mut self,
        lmers: &Range<usize>,
        is_reverse: bool,
        parts: &[Part],
        all: &Changes,
    ) {
        if lmers.start != self.next {
            self.change_to(self.next, &[]);
        }
        for index in 0..parts.len() {
            let part = &parts[if is_reverse { parts.len() - 1 - index } else { index }];
            let (changes, Range { start: first, end }) = (all.of(part.tile), part.in_tile.clone());
            let [up_to_first, up_to_last] = [first + 1, end]
                .map(|lmer| changes.partition_point(|change| (change.lmer as usize) < lmer));
            // Each change lies between the L-mer `at(change)` of the parts and the one before it.
            let (inside, at) = (changes[up_to_first..up_to_last].iter(), |change: &Change| {
                part.start + change.lmer as usize - first
            });
            if is_reverse {
                self.change_to(lmers.end - part.start - part.in_tile.len(), &changes[..up_to_last]);
                inside.rev().for_each(|change| self.toggle(lmers.end - at(change), change.genomes));
            } else {
                self.change_to(lmers.start + part.start, &changes[..up_to_first]);
                inside.for_each(|change| self.toggle(lmers.start + at(change), change.genomes));
            }
        }
        self.next = lmers.end;
    }

    /// From `lmer` on, the genomes hold that `changes` leave holding.
    #[inline]
    fn change_to(&mut self, lmer: usize, changes: &[Change]) {
        let mut difference = std::mem::take(&mut self.scratch);
        for genomes in self.holding.chunks().chain(changes.iter().map(|change| change.genomes)) {
            difference.toggle(genomes);
        }
        difference.chunks().for_each(|genomes| self.toggle(lmer, genomes));
        difference.clear();
        self.scratch = difference;
    }

    /// At `lmer`, those of `genomes` stop that were holding, and the others start.
    #[inline(always)]
    fn toggle(&mut self, lmer: usize, genomes: Chunk) {
        let were_holding = self.holding.toggle(genomes);
        self.seen.insert(genomes);
        for genome in (Chunk { bits: genomes.bits & !were_holding, ..genomes }).genomes() {
            let tally = &mut self.tallies[genome];
            tally.covered = tally.covered.wrapping_sub(lmer.max(tally.until));
        }
        for genome in (Chunk { bits: genomes.bits & were_holding, ..genomes }).genomes() {
            let (tally, until) = (&mut self.tallies[genome], lmer + self.len - 1);
            *tally = Tally { covered: tally.covered.wrapping_add(until), until };
        }
    }

    /// Ends the query, and returns what its genomes cover, in their order.
    pub(super) fn finish(&mut self) -> &[Coverage] {
        self.change_to(self.next, &[]);
        self.seen.sort();
        self.found.clear();
        for chunk in self.seen.chunks() {
            self.found.extend(chunk.genomes().map(|genome| {
                let covered = std::mem::take(&mut self.tallies[genome]).covered;
                Coverage::new(genome, covered)
            }));
        }
        self.holding.clear();
        self.seen.clear();
        self.next = 0;
        &self.found
    }
}
