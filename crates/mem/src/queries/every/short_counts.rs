//! Whether a string shorter than a window occurs k times in each text.
//!
//! Such a string lies inside leaves, so its count in a text is a sum of those leaves' counts there.
//! A leaf's counts are taken when first needed, and serve all the strings in it.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_grammar::Grammar;
use stringkin_grammar::raw::{Gram, Place, Signed, Symbols};

use super::Every;
use crate::Index;
use crate::engine::exact::Exact;
use crate::engine::fm::OccurrenceSet;
use crate::engine::query::Query;

/// Fewer steps than this are not worth a shortcut: neither a kept verdict nor a test of the total.
const FEW_STEPS: usize = 128;
/// When what is kept takes the room of this many counts, it is all dropped.
const MOST_KEPT: usize = 1 << 22;

/// What one searcher has learnt.
#[derive(Debug, Default)]
pub(crate) struct ShortCounts {
    /// The texts that hold a leaf on the strands searched, with its count in each.
    of_leaves: FxHashMap<Signed, Vec<(u32, u64)>>,
    /// By letters and length.
    verdicts: FxHashMap<(Gram, usize), bool>,
    kept: usize,
}

impl ShortCounts {
    pub(super) fn is_in_every(
        &mut self,
        index: &Index,
        exact: &mut Exact,
        query: &Query,
        span: Range<usize>,
        every: Every,
    ) -> bool {
        let (grammar, goal, len) = (index.grammar(), exact.goal(), span.len());
        let key = (Gram::at(&query.text, span.start, len), len);
        if let Some(&known) = self.verdicts.get(&key) {
            return known;
        }
        let (rows, mut lacking) = (index.fm.find(query, span), every.text_count(grammar));
        let needed = goal.min_count.saturating_mul(lacking as u64);
        if (lacking >= FEW_STEPS || index.text().is_whole())
            && exact.weigher.weight(rows, needed) < needed
        {
            return false;
        }
        let (mut missing, mut steps) = (vec![goal.min_count; lacking], 0);
        let mut add = |text: usize, count: u64| {
            lacking -= usize::from((1..=count).contains(&missing[text]));
            missing[text] = missing[text].saturating_sub(count);
            steps += 1;
            if lacking == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let add_source = |set: OccurrenceSet| match set {
            OccurrenceSet::Single(found) => add(every.text_of(grammar, found.record()), 1),
            OccurrenceSet::Symbol(symbols, place) => {
                let counts =
                    self.of_leaf(grammar, (symbols, place.symbol), goal.both_strands, every);
                counts.iter().try_for_each(|&(text, count)| add(text as usize, count))
            }
        };
        let verdict = exact.weigher.each_set(rows, len, add_source).is_break();
        if steps >= FEW_STEPS {
            self.make_room(4);
            self.verdicts.insert(key, verdict);
        }
        verdict
    }

    fn of_leaf(
        &mut self,
        grammar: &Grammar,
        (symbols, leaf): (&Symbols, Signed),
        both_strands: bool,
        every: Every,
    ) -> &[(u32, u64)] {
        if !self.of_leaves.contains_key(&leaf) {
            let mut counts = FxHashMap::default();
            let whole = Place { symbol: leaf, offset: 0 };
            let _ = symbols.each_occurrence::<()>(
                whole,
                symbols.span(leaf.id()),
                both_strands,
                &mut |found| {
                    *counts.entry(every.text_of(grammar, found.record()) as u32).or_insert(0) += 1;
                    ControlFlow::Continue(())
                },
            );
            self.make_room(counts.len() + 4);
            self.of_leaves.insert(leaf, counts.into_iter().collect());
        }
        &self.of_leaves[&leaf]
    }

    fn make_room(&mut self, more: usize) {
        if self.kept + more > MOST_KEPT {
            *self = Self::default();
        }
        self.kept += more;
    }
}
