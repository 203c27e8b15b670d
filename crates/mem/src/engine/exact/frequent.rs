//! The first k-MEM through a window, from the weights of all matches through it.

use std::collections::BTreeMap;
use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::{Symbols, WINDOW};

use super::{Exact, Question, charge};
use crate::Mem;
use crate::engine::climb::{Match, Primary, Visitor, climb};
use crate::engine::fm::Rows;
use crate::engine::matcher::Matcher;
use crate::engine::query::Query;

/// A stretch that must occur this often has so many contexts that it gets no reserve of steps.
const MANY: u64 = 128;

/// Keeps every match with its weight.
struct Weighing<'m> {
    both_strands: bool,
    steps_left: usize,
    matches: &'m mut Vec<(Range<usize>, Match, u64)>,
}

impl Visitor for Weighing<'_> {
    type Stop = ();

    #[inline(always)]
    fn step(&mut self, _: &Matcher, _: &Match) -> ControlFlow<(), bool> {
        let Some(left) = self.steps_left.checked_sub(1) else { return ControlFlow::Break(()) };
        self.steps_left = left;
        ControlFlow::Continue(true)
    }

    #[inline(always)]
    fn arrive(&mut self, matcher: &Matcher, found: &Match, primary: Primary) -> ControlFlow<()> {
        self.matches.push((
            found.start..found.end,
            *found,
            primary.set(matcher.symbols, found).weight(self.both_strands),
        ));
        ControlFlow::Continue(())
    }
}

impl Exact<'_> {
    /// The k-MEM through the window before the question's end, which has `rows`, that starts first.
    pub(super) fn leftmost_frequent(
        &mut self,
        symbols: &Symbols,
        query: &Query,
        question: Question,
        rows: Rows,
        reserve: &mut usize,
    ) -> Option<(Mem, bool)> {
        let (both_strands, k, window) =
            (self.goal.both_strands, self.goal.min_count, question.end - WINDOW);
        if let Some(steps) = self.steps(query).filter(|&steps| rows.len <= steps.saturating_mul(8))
        {
            let frequency = self.find_hits(symbols, query, window, rows, question.known);
            if frequency < k {
                return None;
            }
            let budget = self.budget(steps, frequency, if k < MANY { *reserve } else { 0 });
            self.matches.clear();
            let mut visitor =
                Weighing { both_strands, steps_left: budget, matches: &mut self.matches };
            let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
            let stop = self.hits.iter().try_for_each(|hit| {
                climb(matcher, both_strands, &hit.extend(matcher), &mut visitor)
            });
            charge(reserve, steps, budget - visitor.steps_left);
            if stop.is_continue() {
                let (span, (_, witness), count) = first_frequent(&mut self.matches, k)?;
                return Some((
                    Mem {
                        count: NonZeroU64::new(count),
                        ..witness.mem(symbols, span, both_strands)
                    },
                    true,
                ));
            }
        }
        let matcher = &mut Matcher::new(symbols, query, &mut self.memo, &self.index.tuning);
        Some((self.cuts.probe(matcher, window, question.floor, None)?, true))
    }
}

/// A match, with its span.
type Spanned<W> = (Range<usize>, W);

/// The first maximal stretch that `matches` of a total weight of at least `k` cover, one of those,
/// and that weight.
///
/// All matches share a window, so for each start the farthest end is the k-th largest end among
/// the matches that start no later.
pub(super) fn first_frequent<W: Copy>(
    matches: &mut [(Range<usize>, W, u64)],
    k: u64,
) -> Option<(Range<usize>, Spanned<W>, u64)> {
    matches.sort_by_key(|(span, ..)| span.start);
    let (mut by_end, mut total) = (BTreeMap::<usize, (usize, W, u64)>::new(), 0);
    for group in matches.chunk_by(|a, b| a.0.start == b.0.start) {
        for (span, found, weight) in group {
            by_end.entry(span.end).or_insert((span.start, *found, 0)).2 += weight;
            total += weight;
        }
        while let Some(shortest) = by_end.first_entry().filter(|entry| total - entry.get().2 >= k) {
            total -= shortest.remove().2;
        }
        if total >= k {
            let (&end, &(start, witness, _)) = by_end.first_key_value()?;
            return Some((group[0].0.start..end, (start..end, witness), total));
        }
    }
    None
}
