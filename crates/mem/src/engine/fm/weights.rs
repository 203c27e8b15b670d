//! The occurrences in the collection that rows stand for.
//!
//! In a whole store each row is one occurrence. In any other, this holds for strings of up to a
//! window: an occurrence belongs to the leaf that holds the window which starts with it, so the row
//! at that leaf's home stands for it. Within a window of a segment's end there is no such leaf, but
//! there the store has a row of its own. All other rows stand for nothing.

use std::ops::{ControlFlow, Range};

use stringkin_core::vector::prefetch_item;
use stringkin_grammar::raw::{Ints, OVERLAP, Place, Section, Sections, Symbols, WINDOW};
use stringkin_grammar::{Error, Grammar, Occurrence, Strand};

use super::{Flags, Fm, Locator, Rows, check_size};
use crate::engine::text::Text;

const TAGS: [[u8; 4]; 3] = [*b"wdim", *b"wfwd", *b"wall"];

const HEAVY: [u16; 2] = [u16::MAX; 2];

/// Some of a pattern's occurrences. The sources of one pattern share none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source<'a> {
    /// A primary occurrence: one for each place of its symbol.
    Symbol(&'a Symbols, Place),
    /// A single occurrence.
    Single(Occurrence),
}

impl<'a> Source<'a> {
    /// What the `len` letters at `position` of the text stand for. `symbols` is `None` in a whole
    /// store; in any other, `len` is at most a window.
    #[inline(always)]
    pub(crate) fn at(
        text: &Text,
        symbols: Option<&'a Symbols>,
        position: usize,
        len: usize,
    ) -> Option<Self> {
        let Some(symbols) = symbols else {
            return Some(Self::Single(text.occurrence(position, len)));
        };
        let (window, reverse) = text.in_store(position, WINDOW);
        if position + WINDOW <= text.len()
            && let Some((id, leaf)) = symbols.leaves_around(window..window + WINDOW).next()
        {
            let offset = (text.in_store(position, len).0 - leaf.start) as u64;
            return Some(Self::Symbol(symbols, Place { symbol: id.signed(reverse), offset }));
        }
        let (piece, range) = text.piece_at(position);
        (range.end - position <= OVERLAP && piece.is_at_edge(!reverse))
            .then(|| Self::Single(text.occurrence(position, len)))
    }

    /// The number of its occurrences.
    #[inline(always)]
    pub(crate) fn weight(self, both_strands: bool) -> u64 {
        match self {
            Self::Symbol(symbols, place) => symbols.weight(place.symbol, both_strands),
            Self::Single(occurrence) => {
                (both_strands || occurrence.strand() == Strand::Forward).into()
            }
        }
    }

    /// One of its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn first(self, len: usize, both_strands: bool) -> Occurrence {
        match self {
            Self::Symbol(symbols, place) => {
                symbols.first_occurrence(place, len as u64, both_strands)
            }
            Self::Single(occurrence) => occurrence,
        }
    }

    /// Visits its occurrences of a pattern of `len` letters. It must have a weight.
    pub(crate) fn each_occurrence<B>(
        self,
        len: usize,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Symbol(symbols, place) => {
                symbols.each_occurrence(place, len as u64, both_strands, each)
            }
            Self::Single(occurrence) => each(occurrence),
        }
    }
}

/// The leaves and rules, if rows need them to be weighed.
pub(super) fn symbols_to_weigh(grammar: &Grammar) -> Option<&Symbols> {
    (!Text::new(grammar).is_whole()).then(|| grammar.symbols().ok())?
}

/// The weight of the rows before each block: on the forward strand, and on both. An array is empty
/// where each row would weigh 1.
#[derive(Debug)]
pub(super) struct Sums {
    pub(super) shift: u32,
    before: [Ints; 2],
}

impl Sums {
    /// Which of the two arrays `text` needs.
    fn needed(text: &Text) -> [bool; 2] {
        [text.store.is_dna() || !text.is_whole(), text.store.is_dna() && !text.is_whole()]
    }

    pub(super) fn sections(&self) -> Vec<Section> {
        let arrays =
            [&Ints::pack([self.shift.into()].into_iter()), &self.before[0], &self.before[1]];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    pub(super) fn read(sections: &mut Sections, text: &Text, rows: usize) -> Result<Self, Error> {
        let [dimensions, forward, all] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, before) = (dimensions?, [forward?, all?]);
        check_size(dimensions.len() == 1 && dimensions.get(0) < 24)?;
        let shift = dimensions.get(0) as u32;
        let lens =
            Self::needed(text).map(|is_needed| usize::from(is_needed) * ((rows >> shift) + 1));
        check_size([before[0].len(), before[1].len()] == lens)?;
        Ok(Self { shift, before })
    }
}

/// Adds up the weights, a row at a time.
pub(super) struct Writer {
    /// For each 32 positions: the number of runs of equal weight that start earlier, above a bit for
    /// each that starts here. Empty in a whole store.
    run_starts: Vec<u64>,
    /// Narrow, so that they stay in the cache. `HEAVY` refers to the runs that are listed in `heavy`.
    run_weights: Vec<[u16; 2]>,
    heavy: Vec<(usize, [u64; 2])>,
    runs: Vec<u32>,
    forward_len: usize,
    needed: [bool; 2],
    shift: u32,
    totals: [u64; 2],
    before: Vec<[u64; 2]>,
}

impl Writer {
    /// Starts after the empty suffixes, which weigh nothing.
    pub(super) fn new(grammar: &Grammar, shift: u32) -> Self {
        let text = &Text::new(grammar);
        let mut writer = Self {
            run_starts: Vec::new(),
            run_weights: vec![[0; 2]],
            heavy: Vec::new(),
            runs: Vec::new(),
            forward_len: text.store.len(),
            needed: Sums::needed(text),
            shift,
            totals: [0; 2],
            before: vec![[0; 2]; (text.piece_count() >> shift) + 1],
        };
        if let Some(symbols) = symbols_to_weigh(grammar) {
            writer.find_runs(text, symbols);
        }
        writer
    }

    fn find_runs(&mut self, text: &Text, symbols: &Symbols) {
        self.run_starts = vec![0; text.len() / 32 + 1];
        let leaves = symbols.ids().take(symbols.leaf_count()).map(|id| symbols.leaf(id));
        for range in leaves.chain(text.pieces.all().iter().map(|piece| piece.range())) {
            let mirrored =
                text.store.is_dna().then(|| text.len() - range.end..text.len() - range.start);
            for range in [range].into_iter().chain(mirrored) {
                for at in [range.start, range.end - OVERLAP.min(range.len())] {
                    self.run_starts[at / 32] |= 1 << (at % 32);
                }
            }
        }
        let mut last = [0; 2];
        for (first, word) in (0..).step_by(32).zip(&mut self.run_starts) {
            for bit in Flags(std::mem::replace(word, (self.run_weights.len() as u64 - 1) << 32)) {
                let source = Source::at(text, Some(symbols), first + bit, 1);
                let weights =
                    [false, true].map(|both| source.map_or(0, |source| source.weight(both)));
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

    /// The weight of `rows`, which lie in one block.
    #[inline(always)]
    fn weigh(&mut self, rows: Range<usize>, position: impl Fn(usize) -> usize) -> [u64; 2] {
        if self.run_starts.is_empty() {
            let forward = rows.clone().filter(|&row| position(row) < self.forward_len).count();
            return [forward as u64, rows.len() as u64];
        }
        rows.clone().for_each(|row| prefetch_item(&self.run_starts, position(row) / 32));
        self.runs.resize(rows.len(), 0);
        for (row, run) in rows.zip(&mut self.runs) {
            let word = self.run_starts[position(row) / 32];
            *run = (word >> 32) as u32 + ((word as u32) << (31 - position(row) % 32)).count_ones();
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

    /// Takes the next `rows`, whose positions `position` gives.
    #[inline(always)]
    pub(super) fn add(&mut self, rows: Rows, position: impl Fn(usize) -> usize) {
        let mut start = rows.start;
        while start < rows.end() && self.needed[0] {
            let edge = self.before.len() << self.shift;
            let [forward, all] = self.weigh(start..rows.end().min(edge), &position);
            self.totals = [self.totals[0] + forward, self.totals[1] + all];
            if edge <= rows.end() {
                self.before.push(self.totals);
            }
            start = edge;
        }
    }

    pub(super) fn finish(self) -> Sums {
        let sums = |strands: usize| {
            let len = if self.needed[strands] { self.before.len() } else { 0 };
            Ints::pack(self.before[..len].iter().map(|sums| sums[strands]))
        };
        Sums { shift: self.shift, before: [sums(0), sums(1)] }
    }
}

/// Weighs and lists the rows of a string, for one choice of strands.
#[derive(Debug)]
pub(crate) struct Weigher<'a> {
    fm: &'a Fm,
    text: Text<'a>,
    symbols: Option<&'a Symbols>,
    both_strands: bool,
    pub(crate) locator: Locator,
    positions: Vec<usize>,
}

impl<'a> Weigher<'a> {
    pub(crate) fn new(grammar: &'a Grammar, fm: &'a Fm, both_strands: bool) -> Self {
        let (text, symbols) = (Text::new(grammar), symbols_to_weigh(grammar));
        Self { fm, text, symbols, both_strands, locator: Locator::default(), positions: Vec::new() }
    }

    /// As [`Source::at`], if that has a weight.
    #[inline]
    pub(crate) fn source(&self, position: usize, len: usize) -> Option<Source<'a>> {
        Source::at(&self.text, self.symbols, position, len)
            .filter(|source| source.weight(self.both_strands) > 0)
    }

    /// `None` if each row weighs 1.
    fn sums(&self) -> Option<&'a Ints> {
        Some(&self.fm.sums.before[usize::from(self.both_strands)]).filter(|sums| !sums.is_empty())
    }

    /// Visits the sources of the string of `len` letters that has `rows`, until `each` breaks. The
    /// first ones come soonest.
    pub(crate) fn each_source<B>(
        &mut self,
        rows: Rows,
        len: usize,
        mut each: impl FnMut(Source<'a>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (shift, sums) = (self.fm.sums.shift, self.sums());
        let (mut start, mut step) = (rows.start, 4);
        while start < rows.end() {
            let block = start >> shift;
            let mut end = rows.end().min((block + 1) << shift);
            if sums.is_none_or(|sums| {
                block + 1 == sums.len() || sums.get(block) != sums.get(block + 1)
            }) {
                (end, step) = (end.min(start + step), (4 * step).min(1 << shift));
                self.locator.locate(
                    self.fm,
                    &self.text,
                    Rows::between(start, end),
                    &mut self.positions,
                );
                self.positions
                    .iter()
                    .filter_map(|&position| self.source(position, len))
                    .try_for_each(&mut each)?;
            }
            start = end;
        }
        ControlFlow::Continue(())
    }

    /// One occurrence of the string of `len` letters that has `rows`.
    pub(crate) fn first(&mut self, rows: Rows, len: usize) -> Option<Occurrence> {
        let source = self.each_source(rows, len, ControlFlow::Break).break_value()?;
        Some(source.first(len, self.both_strands))
    }

    /// The occurrences of the string that has `rows`, or any number from `enough` on if it has that
    /// many. It locates the rows of at most two blocks.
    pub(crate) fn weight(&mut self, rows: Rows, enough: u64) -> u64 {
        // No two rows are copies of the same occurrence.
        let is_enough =
            (self.both_strands || !self.text.store.is_dna()) && rows.len as u64 >= enough;
        let Some(sums) = self.sums().filter(|_| !is_enough) else { return rows.len as u64 };
        let (shift, both_strands) = (self.fm.sums.shift, self.both_strands);
        let (first, last) = (rows.start.div_ceil(1 << shift), rows.end() >> shift);
        let (mut total, edges) = match first < last {
            true => (
                sums.get(last).wrapping_sub(sums.get(first)),
                [
                    Rows::between(rows.start, first << shift),
                    Rows::between(last << shift, rows.end()),
                ],
            ),
            false => (0, [rows, Rows::default()]),
        };
        for edge in edges {
            if total < enough {
                let _ = self.each_source(edge, 1, |source| {
                    total = total.saturating_add(source.weight(both_strands));
                    if total < enough { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
                });
            }
        }
        total
    }
}
