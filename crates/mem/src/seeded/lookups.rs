//! The seeds of the windows ahead, looked up together so that their cache misses overlap.

use std::ops::Range;

use stringkin_grammar::raw::{Symbols, WINDOW};

use crate::query::Query;
use crate::seeds::{BLOCK, Key, Seeds};

const MOST_WINDOWS: usize = 2 * BLOCK;
const NONE: u8 = u8::MAX;

/// A seed of the query and its slot in the table.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lookup {
    pub(crate) at: usize,
    pub(crate) key: Key,
    pub(crate) entries: Range<usize>,
    /// Bit `i` is clear if the window that starts `i` places before the seed is known not to occur.
    pub(super) possible: u8,
}

impl Lookup {
    /// False if the window at `window`, whose seed this is, is known not to occur.
    #[inline(always)]
    pub(super) fn may_hold(&self, window: usize) -> bool {
        self.possible >> (self.at - window) & 1 != 0
    }

    /// Looks up the seed of one window.
    #[inline]
    pub(crate) fn of_window(seeds: &Seeds, query: &Query, window: usize) -> Self {
        let (at, key) = Self::key_of_window(seeds, query, window);
        Self { at, key, entries: seeds.slot(key), possible: u8::MAX }
    }

    #[inline]
    pub(crate) fn key_of_window(seeds: &Seeds, query: &Query, window: usize) -> (usize, Key) {
        let (text, mut offsets) = (query.text.view(), [0; BLOCK]);
        seeds.shape().offsets(&text, window, &mut offsets);
        let at = window + usize::from(offsets[0]);
        (at, seeds.key(&text, at))
    }
}

#[derive(Debug)]
pub(crate) struct Lookups {
    /// After a window that occurs nowhere, the search goes on this many windows later.
    stride: usize,
    first_window: usize,
    /// For each window from the first, its index in `seeds`.
    of_window: [u8; MOST_WINDOWS],
    seeds: Vec<Lookup>,
}

impl Lookups {
    pub(crate) fn new(stride: usize) -> Self {
        Self { stride, first_window: 0, of_window: [NONE; MOST_WINDOWS], seeds: Vec::new() }
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.of_window = [NONE; MOST_WINDOWS];
        self.seeds.clear();
    }

    /// The look-up of a window, if it is at hand.
    #[inline]
    pub(super) fn known(&mut self, window: usize) -> Option<&mut Lookup> {
        let index = *self.of_window.get(window.wrapping_sub(self.first_window))?;
        self.seeds.get_mut(usize::from(index))
    }

    #[inline]
    pub(crate) fn get(
        &mut self,
        symbols: &Symbols,
        seeds: &Seeds,
        query: &Query,
        window: usize,
    ) -> Lookup {
        if let Some(known) = self.known(window) {
            return known.clone();
        }
        // A query's first window mostly matches. Any other follows a mismatch, which spoils the
        // windows across it, so they and the first beyond it will all be needed.
        let wanted = if self.seeds.is_empty() { 1 } else { WINDOW + 1 };
        self.fill(symbols, seeds, query, window, wanted.min(query.len + 1 - WINDOW - window));
        self.seeds[0].clone()
    }

    fn fill(
        &mut self,
        symbols: &Symbols,
        seeds: &Seeds,
        query: &Query,
        first: usize,
        count: usize,
    ) {
        self.clear();
        self.first_window = first;
        let (text, mut offsets) = (query.text.view(), [0; MOST_WINDOWS]);
        seeds.shape().offsets(&text, first, &mut offsets[..count.next_multiple_of(BLOCK)]);
        let (mut starts, mut distinct, mut last) = ([0; MOST_WINDOWS], 0, usize::MAX);
        for i in (0..count).step_by(self.stride) {
            let at = first + i + usize::from(offsets[i]);
            distinct += usize::from(at != last);
            (starts[distinct - 1], self.of_window[i], last) = (at, distinct as u8 - 1, at);
        }
        let lookup = |&at: &usize| Lookup {
            at,
            key: seeds.key(&text, at),
            entries: 0..0,
            possible: u8::MAX,
        };
        self.seeds.extend(starts[..distinct].iter().map(lookup));
        for seed in &mut self.seeds {
            seed.entries = seeds.slot(seed.key);
        }
        if distinct > 1 && symbols.store().len() > OUTGROWS_CACHE {
            for seed in &self.seeds {
                let first_few = seed.entries.start..seed.entries.end.min(seed.entries.start + 14);
                for position in seeds.positions(seed.key, first_few) {
                    symbols.prefetch_position(position);
                }
            }
        }
    }
}

/// From this length on, the store is worth prefetching.
pub(crate) const OUTGROWS_CACHE: usize = 1 << 21;
