//! Whether a string shorter than a window occurs k times in each text.
//!
//! Such a string lies inside leaves, so its count in a text is a sum of those leaves' counts there.
//! A leaf's counts are taken when first needed, and serve all the strings in it.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_grammar::Grammar;
use stringkin_grammar::raw::{Gram, OVERLAP, Place, Signed};

use super::Every;
use crate::Index;
use crate::mem::Goal;
use crate::query::Query;

/// Fewer steps than this are not worth a shortcut: neither a kept verdict nor a test of the total.
const FEW_STEPS: usize = 128;
/// When what is kept takes the room of this many counts, it is all dropped.
const MOST_KEPT: usize = 1 << 22;

/// What one searcher has learnt.
#[derive(Debug, Default)]
pub(crate) struct Census {
    /// The texts that hold a leaf on their forward strand, with its count in each.
    of_leaves: FxHashMap<Signed, Vec<(u32, u64)>>,
    /// By letters and length.
    verdicts: FxHashMap<(Gram, usize), bool>,
    kept: usize,
}

impl Census {
    pub(super) fn is_in_every(
        &mut self,
        index: &Index,
        query: &Query,
        span: Range<usize>,
        goal: Goal,
        every: Every,
    ) -> bool {
        let (grammar, symbols, short, k) =
            (index.grammar(), index.symbols(), index.short(), goal.min_count);
        let key = (Gram::at(&query.text, span.start, span.len()), span.len());
        if let Some(&known) = self.verdicts.get(&key) {
            return known;
        }
        let mut lacking = every.text_count(grammar);
        let total = || short.count(symbols, query, span.clone(), goal.both_strands);
        if lacking >= FEW_STEPS && total() / k < lacking as u64 {
            return false;
        }
        let (mut missing, mut steps) = (vec![k; lacking], 0);
        let mut add = |text: usize, count: u64| {
            lacking -= usize::from((1..=count).contains(&missing[text]));
            missing[text] = missing[text].saturating_sub(count);
            steps += 1;
            if lacking == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut add_leaf = |leaf: Signed, offset: u64| {
            if symbols.span(leaf.id()) - offset > OVERLAP as u64 {
                let counts = self.of_leaf(grammar, leaf, every);
                return counts.iter().try_for_each(|&(text, count)| add(text as usize, count));
            }
            // A leaf's last letters are the next leaf's first, unless the segment ends.
            let text =
                |end: u64| every.text_of(grammar, symbols.occurrence_at(end - 1, false).record());
            short.ended_by(leaf).iter().try_for_each(|&(_, end)| add(text(end), 1))
        };
        let mirrored = goal.both_strands.then(|| query.mirror(span.end)..query.mirror(span.start));
        let mut spans = [span].into_iter().chain(mirrored);
        let verdict =
            spans.try_for_each(|span| short.each_leaf(query, span, &mut add_leaf)).is_break();
        if steps >= FEW_STEPS {
            self.make_room(4);
            self.verdicts.insert(key, verdict);
        }
        verdict
    }

    fn of_leaf(&mut self, grammar: &Grammar, leaf: Signed, every: Every) -> &[(u32, u64)] {
        if !self.of_leaves.contains_key(&leaf) {
            let (symbols, mut counts) = (grammar.symbols(), FxHashMap::default());
            let whole = Place { symbol: leaf, offset: 0 };
            let _ = symbols.each_occurrence::<()>(
                whole,
                symbols.span(leaf.id()),
                false,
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
