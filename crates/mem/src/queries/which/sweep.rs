//! Adds up what each genome covers, as genomes start and stop holding the windows of a query.

use std::ops::Range;

use stringkin_grammar::GenomeId;

use super::Coverage;
use super::blocks::{Blocks, Change};
use super::known::Part;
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

    /// Passes `windows` of the query, which are `parts` or, if `is_reverse`, their reverse complement.
    #[inline]
    pub(super) fn pass(
        &mut self,
        windows: &Range<usize>,
        is_reverse: bool,
        parts: &[Part],
        blocks: &Blocks,
    ) {
        if windows.start != self.next {
            self.change_to(self.next, &[]);
        }
        for index in 0..parts.len() {
            let part = &parts[if is_reverse { parts.len() - 1 - index } else { index }];
            let (changes, Range { start: first, end }) =
                (blocks.changes(part.block), part.in_block.clone());
            let [up_to_first, up_to_last] = [first + 1, end]
                .map(|window| changes.partition_point(|change| (change.window as usize) < window));
            // Each change lies between the window `at(change)` of the parts and the one before it.
            let (inside, at) = (changes[up_to_first..up_to_last].iter(), |change: &Change| {
                part.start + change.window as usize - first
            });
            if is_reverse {
                self.change_to(
                    windows.end - part.start - part.in_block.len(),
                    &changes[..up_to_last],
                );
                inside
                    .rev()
                    .for_each(|change| self.toggle(windows.end - at(change), change.genomes));
            } else {
                self.change_to(windows.start + part.start, &changes[..up_to_first]);
                inside.for_each(|change| self.toggle(windows.start + at(change), change.genomes));
            }
        }
        self.next = windows.end;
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
