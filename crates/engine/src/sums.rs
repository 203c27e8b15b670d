//! Sums of the [weights](crate::occurrence_set) of the rows, for each block.

use std::ops::Range;

use stringkin_core::internal::{Ints, zeros};
use stringkin_core::vector::prefetch_item;
use stringkin_fm::{Flags, Text};
use stringkin_grammar::Error;
use stringkin_paths::Paths;
use stringkin_sections::{Section, Sections};

use crate::occurrence_set::OccurrenceSet;

const TAGS: [[u8; 4]; 3] = [*b"wdim", *b"wfwd", *b"wall"];

const HEAVY: [u16; 2] = [u16::MAX; 2];

/// The weight of the rows before each block: on the forward strand, and on both. An array is empty
/// where each row would weigh 1.
#[derive(Debug)]
pub(crate) struct Sums {
    pub(crate) shift: u32,
    pub(crate) before: [Ints; 2],
}

impl Sums {
    /// Which of the two arrays `text` needs.
    fn needed(text: &Text, paths: Option<&Paths>) -> [bool; 2] {
        [text.store.is_dna() || paths.is_some(), text.store.is_dna() && paths.is_some()]
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let arrays =
            [&Ints::pack([self.shift.into()].into_iter()), &self.before[0], &self.before[1]];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    pub(crate) fn read(
        sections: &mut Sections,
        text: &Text,
        paths: Option<&Paths>,
    ) -> Result<Self, Error> {
        let [dimensions, forward, all] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, before) = (dimensions?, [forward?, all?]);
        let check_size = |holds| Error::unless(holds, "the sums of its rows have the wrong size");
        check_size(dimensions.len() == 1 && dimensions.get(0) < 24)?;
        let (shift, rows) = (dimensions.get(0) as u32, text.len() + text.piece_count());
        let lens = Self::needed(text, paths)
            .map(|is_needed| usize::from(is_needed) * ((rows >> shift) + 1));
        check_size([before[0].len(), before[1].len()] == lens)?;
        Ok(Self { shift, before })
    }
}

/// Adds up the weights, a row at a time.
pub(crate) struct Writer {
    /// For each 32 positions: the number of runs of equal weight that start earlier, above a bit for
    /// each that starts here. Empty if no piece is shared.
    run_starts: Vec<u64>,
    /// Narrow, so that they stay in the cache. `HEAVY` refers to the runs that are listed in `heavy`.
    run_weights: Vec<[u16; 2]>,
    heavy: Vec<(usize, [u64; 2])>,
    runs: Vec<u32>,
    forward_len: usize,
    needed: [bool; 2],
    shift: u32,
    /// The rows so far, and their weight.
    done: usize,
    totals: [u64; 2],
    before: Vec<[u64; 2]>,
}

impl Writer {
    /// Starts after the empty suffixes, which weigh nothing.
    pub(crate) fn new(text: &Text, paths: Option<&Paths>, shift: u32) -> Result<Self, Error> {
        let mut writer = Self {
            run_starts: Vec::new(),
            run_weights: vec![[0; 2]],
            heavy: Vec::new(),
            runs: Vec::new(),
            forward_len: text.store.len(),
            needed: Sums::needed(text, paths),
            done: text.piece_count(),
            shift,
            totals: [0; 2],
            before: vec![[0; 2]; (text.piece_count() >> shift) + 1],
        };
        if let Some(paths) = paths {
            writer.run_starts = zeros(text.len() / 32 + 1)?;
            writer.find_runs(text, paths);
        }
        Ok(writer)
    }

    fn find_runs(&mut self, text: &Text, paths: &Paths) {
        let kmer_len = paths.kmer_len();
        let mut may_start = |at: usize| self.run_starts[at / 32] |= 1 << (at % 32);
        let mut may_differ = |range: Range<usize>| {
            let mirrored =
                text.store.is_dna().then(|| text.len() - range.end..text.len() - range.start);
            for range in [range].into_iter().chain(mirrored) {
                may_start(range.start);
                may_start(range.end - (kmer_len - 1).min(range.len()));
            }
        };
        text.pieces.all().iter().for_each(|piece| may_differ(piece.range()));
        paths.each_change(|at| may_differ(at..at + kmer_len - 1));
        let mut last = [0; 2];
        for (first, word) in (0..).step_by(32).zip(&mut self.run_starts) {
            for bit in Flags(std::mem::replace(word, (self.run_weights.len() as u64 - 1) << 32)) {
                let set = OccurrenceSet::at(text, Some(paths), first + bit, 1);
                let weights = [false, true].map(|both| set.map_or(0, |set| set.weight(both)));
                if std::mem::replace(&mut last, weights) != weights {
                    *word |= 1 << bit;
                    let is_light = weights[1].max(weights[0]) < HEAVY[1].into();
                    self.heavy.extend((!is_light).then_some((self.run_weights.len(), weights)));
                    self.run_weights.push(if is_light {
                        weights.map(|weight| weight as u16)
                    } else {
                        HEAVY
                    });
                }
            }
        }
    }

    /// The weight of the rows of `positions`, which lie in one block.
    #[inline(always)]
    fn weigh(&mut self, positions: &[usize]) -> [u64; 2] {
        if self.run_starts.is_empty() {
            let forward = positions.iter().filter(|&&position| position < self.forward_len).count();
            return [forward as u64, positions.len() as u64];
        }
        positions.iter().for_each(|position| prefetch_item(&self.run_starts, position / 32));
        self.runs.resize(positions.len(), 0);
        for (position, run) in positions.iter().zip(&mut self.runs) {
            let word = self.run_starts[position / 32];
            *run = (word >> 32) as u32 + ((word as u32) << (31 - position % 32)).count_ones();
            prefetch_item(&self.run_weights, *run as usize);
        }
        self.runs.iter().fold([0; 2], |sums, &run| {
            let [forward, all] = match self.run_weights[run as usize] {
                HEAVY => self.heavy[self.heavy.partition_point(|heavy| heavy.0 < run as usize)].1,
                light => light.map(u64::from),
            };
            [sums[0] + forward, sums[1] + all]
        })
    }

    /// Takes the positions of the next rows.
    #[inline(always)]
    pub(crate) fn add(&mut self, mut positions: &[usize]) {
        while !positions.is_empty() && self.needed[0] {
            let part;
            let edge = self.before.len() << self.shift;
            (part, positions) = positions.split_at(positions.len().min(edge - self.done));
            let [forward, all] = self.weigh(part);
            (self.done, self.totals) =
                (self.done + part.len(), [self.totals[0] + forward, self.totals[1] + all]);
            if self.done == edge {
                self.before.push(self.totals);
            }
        }
    }

    pub(crate) fn finish(self) -> Sums {
        let sums = |strands: usize| {
            let len = if self.needed[strands] { self.before.len() } else { 0 };
            Ints::pack(self.before[..len].iter().map(|sums| sums[strands]))
        };
        Sums { shift: self.shift, before: [sums(0), sums(1)] }
    }
}
