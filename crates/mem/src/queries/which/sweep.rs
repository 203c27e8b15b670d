//! Adds up what each genome covers, as genomes start and stop holding the windows of a query.

use stringkin_grammar::GenomeId;

use super::blocks::Change;
use super::{Coverage, Part};
use crate::engine::genomes::{Chunk, GenomeSet};

#[derive(Clone, Copy, Debug, Default)]
struct Tally {
    /// While the genome holds, less the position from which that is new, modulo 2⁶⁴.
    covered: usize,
    /// Where its last window has ended.
    until: usize,
}

#[derive(Debug, Default)]
pub(super) struct Sweep {
    /// The letters of a window.
    len: usize,
    /// The window after the last one that was passed.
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

    /// Passes the windows of `part`, whose block has `changes`.
    #[inline]
    pub(super) fn pass(&mut self, part: &Part, changes: &[Change]) {
        if part.start != self.next {
            self.change_to(self.next, &[]);
        }
        let (first, last) = (part.in_block.start, part.in_block.end - 1);
        let [up_to_first, up_to_last] = [first, last]
            .map(|window| changes.partition_point(|change| change.window as usize <= window));
        let inside = changes[up_to_first..up_to_last].iter();
        if part.is_reverse {
            self.change_to(part.start, &changes[..up_to_last]);
            inside.rev().for_each(|change| {
                self.toggle(part.start + last + 1 - change.window as usize, change.genomes)
            });
        } else {
            self.change_to(part.start, &changes[..up_to_first]);
            inside.for_each(|change| {
                self.toggle(part.start + change.window as usize - first, change.genomes)
            });
        }
        self.next = part.start + part.in_block.len();
    }

    /// From `window` on, the genomes hold that `changes` leave holding.
    #[inline]
    fn change_to(&mut self, window: usize, changes: &[Change]) {
        let mut difference = std::mem::take(&mut self.scratch);
        for genomes in self.holding.chunks().chain(changes.iter().map(|change| change.genomes)) {
            difference.toggle(genomes);
        }
        difference.chunks().for_each(|genomes| self.toggle(window, genomes));
        difference.clear();
        self.scratch = difference;
    }

    /// At `window`, those of `genomes` stop that were holding, and the others start.
    #[inline(always)]
    fn toggle(&mut self, window: usize, genomes: Chunk) {
        let were_holding = self.holding.toggle(genomes);
        self.seen.insert(genomes);
        for genome in (Chunk { bits: genomes.bits & !were_holding, ..genomes }).genomes() {
            let tally = &mut self.tallies[genome];
            tally.covered = tally.covered.wrapping_sub(window.max(tally.until));
        }
        for genome in (Chunk { bits: genomes.bits & were_holding, ..genomes }).genomes() {
            let (tally, until) = (&mut self.tallies[genome], window + self.len - 1);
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
                Coverage { genome: GenomeId::new(genome), covered }
            }));
        }
        self.holding.clear();
        self.seen.clear();
        self.next = 0;
        &self.found
    }
}
