//! Keeps several queries in flight: while one is searched, the first seeds of the next few each
//! move one dependent load closer to the cache.

use stringkin_grammar::raw::WINDOW;

use super::Lookup;
use crate::Index;
use crate::query::Query;
use crate::seeds::Key;

/// The loads that lead from a key to the first climb, each a query apart.
const STAGES: usize = 4;

#[derive(Debug)]
pub(crate) struct Lookahead {
    window: Query,
    keys: [Option<Key>; STAGES],
    positions: [Option<usize>; STAGES],
}

impl Lookahead {
    pub(crate) fn new(index: &Index) -> Self {
        Self {
            window: Query::new(index.grammar().alphabet()),
            keys: [None; STAGES],
            positions: [None; STAGES],
        }
    }

    /// To be called before the search of `queries[current]`, whose first probe is at `first`.
    #[inline]
    pub(crate) fn advance(
        &mut self,
        index: &Index,
        queries: &[&[u8]],
        current: usize,
        first: usize,
    ) {
        let (seeds, symbols) = (&index.seeds, index.symbols());
        let stage = |distance: usize| (current + distance) % STAGES;
        if let Some(at) = self.positions[stage(1)] {
            symbols.prefetch_leaf_at(at);
        }
        self.positions[stage(2)] = self.keys[stage(2)].and_then(|key| {
            let entries = seeds.slot(key);
            seeds.positions(key, entries.start..entries.end.min(entries.start + 16)).next()
        });
        if let Some(at) = self.positions[stage(2)] {
            symbols.prefetch_position(at);
        }
        if let Some(key) = self.keys[stage(3)] {
            seeds.slot(key);
        }
        let letters =
            queries.get(current + STAGES).and_then(|query| query.get(first..)?.get(..WINDOW));
        self.window.load_forward(letters.unwrap_or_default());
        self.keys[stage(STAGES)] =
            (self.window.len == WINDOW).then(|| Lookup::key_of_window(seeds, &self.window, 0).1);
    }
}
