//! Maximal pairs: each match between one place of the query and one of the collection that extends
//! neither way.
//!
//! A pair is followed from the one leaf that holds its start. Every other leaf on its way is
//! dropped as soon as the letter before it proves equal, so a long match is climbed once, and all
//! the places of the symbol in which it ends share that climb.

use std::convert::Infallible;
use std::ops::{ControlFlow, RangeInclusive};

use stringkin_grammar::raw::{OVERLAP, Signed, WINDOW};
use stringkin_grammar::{Occurrence, Strand};

use crate::matcher::{Matcher, Ray};
use crate::seeded::{Lookups, Match, Summit, Visitor, climb, each_hit_starting_in};
use crate::{Mem, Searcher};

/// Follows matches that start where their leaf's match starts, and keeps the long ones.
struct Pairs<'o> {
    both_strands: bool,
    min_len: usize,
    start: usize,
    out: &'o mut Vec<Mem>,
}

impl Pairs<'_> {
    fn follow(&mut self, matcher: &mut Matcher, found: &Match) {
        self.start = found.start;
        let ControlFlow::Continue(()) = climb(matcher, self.both_strands, found, self);
    }

    fn add(&mut self, found: &Match, occurrence: Occurrence) {
        self.out.push(Mem { start: found.start, end: found.end, occurrence, count: None });
    }
}

impl Visitor for Pairs<'_> {
    type Stop = Infallible;

    #[inline]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Infallible, bool> {
        let may_be_long = found.after == 0 || found.end - found.start >= self.min_len;
        ControlFlow::Continue(found.start == self.start && may_be_long)
    }

    fn copies(&self, matcher: &mut Matcher, found: &Match, last: u64) -> RangeInclusive<u64> {
        // Every copy but the first has the same letter before it.
        let leftward = Ray::leftward(&matcher.query, found.start);
        let goes_on =
            found.before == 0 && matcher.copies(found.symbol.flipped_if(true), 1, leftward).len > 0;
        0..=if goes_on { 0 } else { last }
    }

    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        summit: Summit,
    ) -> ControlFlow<Infallible> {
        let (symbols, len) = (matcher.symbols, found.end - found.start);
        if len < self.min_len {
            return ControlFlow::Continue(());
        }
        summit.source(symbols, found).each_occurrence(
            symbols,
            len,
            self.both_strands,
            &mut |place| {
                self.add(found, place);
                ControlFlow::Continue(())
            },
        )
    }
}

impl Searcher<'_> {
    /// Every match of at least `min_len` symbols between one place of `query` and one place of the
    /// collection that cannot be extended there, as `mummer -maxmatch` finds them. They are ordered
    /// by start, occurrence and end, and have no counts.
    ///
    /// Of the [`Options`](crate::Options), only `min_len` and `forward_only` apply.
    ///
    /// # Complexity
    ///
    /// A few steps for each match of a window (below 19: of `min_len` symbols) with a distinct leaf,
    /// and for each distinct context that such a match has at the leaf's edge. Then one path through
    /// the grammar for each pair, and sorting them.
    pub fn maximal_pairs(&mut self, query: &[u8]) -> &[Mem] {
        let min_len = self.options.min_len;
        let mut pairs = std::mem::take(&mut self.mems);
        pairs.clear();
        let mut offset = 0;
        while query.len().saturating_sub(offset) >= min_len {
            let (len, known) = (self.load(&query[offset..]), pairs.len());
            self.add_pairs(min_len, &mut pairs);
            pairs[known..].iter_mut().for_each(|pair| pair.shift(offset));
            offset += len + 1;
        }
        pairs.sort_unstable_by_key(|pair| (pair.start, pair.occurrence, pair.end));
        self.mems = pairs;
        &self.mems
    }

    /// Appends the pairs of the loaded segment, in no order. Below a window, it may load another.
    pub(crate) fn add_pairs(&mut self, min_len: usize, out: &mut Vec<Mem>) {
        let (len, both_strands) = (self.matcher.query.len, self.goal.both_strands);
        if len < min_len {
            return;
        }
        if min_len >= WINDOW {
            return self.pairs_from_seeds(Pairs { both_strands, min_len, start: 0, out });
        }
        // Sorted suffixes know the forward strand alone. The other matches the query's mirror image.
        self.pairs_from_suffixes(Pairs { both_strands: false, min_len, start: 0, out });
        if both_strands {
            let (mut mirrored, known) = (Vec::new(), out.len());
            self.matcher.query.text.unpack(len..2 * len, &mut mirrored);
            self.load(&mirrored);
            self.pairs_from_suffixes(Pairs { both_strands: false, min_len, start: 0, out });
            for Mem { start, end, occurrence, .. } in &mut out[known..] {
                (*start, *end) = (len - *end, len - *start);
                *occurrence =
                    Occurrence::new(occurrence.record(), occurrence.start(), Strand::Reverse);
            }
        }
    }

    fn pairs_from_seeds(&mut self, mut pairs: Pairs) {
        let (symbols, seeds, matcher) =
            (self.index.symbols(), &self.index.seeds, &mut self.matcher);
        let mut lookups = Lookups::new(1);
        let (mut first, starts) = (0, matcher.query.len + 1 - pairs.min_len);
        while first < starts {
            let mut lookup = |window| lookups.get(symbols, seeds, &matcher.query, window);
            let seed = lookup(first);
            let end =
                (first + 1..starts).find(|&next| lookup(next).at != seed.at).unwrap_or(starts);
            each_hit_starting_in(matcher, seeds, &seed, first..end, |matcher, found| {
                pairs.follow(matcher, found)
            });
            first = end;
        }
    }

    fn pairs_from_suffixes(&mut self, mut pairs: Pairs) {
        let (symbols, short, matcher) =
            (self.index.symbols(), self.index.short(), &mut self.matcher);
        let mut hits = Vec::new();
        for start in 0..=matcher.query.len - pairs.min_len {
            short.leaf_positions(&matcher.query, start..start + pairs.min_len, &mut hits);
            for (leaf, before) in hits.drain(..) {
                let Some(found) = match_starting_at(matcher, leaf, before, start) else { continue };
                let rest = symbols.span(leaf.id()) - before;
                if rest > OVERLAP as u64 {
                    pairs.follow(matcher, &found);
                    continue;
                }
                // The leaf's last letters are also the next leaf's first, unless the segment ends.
                for &(_, end) in short.ended_by(leaf) {
                    pairs.add(&found, symbols.occurrence_at(end - rest, false));
                }
            }
        }
    }
}

/// The match of the query from `start` with `leaf` after `before` letters, unless it extends left.
fn match_starting_at(matcher: &Matcher, leaf: Signed, before: u64, start: usize) -> Option<Match> {
    let (range, flipped, offset) =
        (matcher.symbols.leaf(leaf.id()), leaf.is_flipped(), before as usize);
    let from = if flipped { range.end - offset } else { range.start + offset };
    if matcher.store(from, !flipped, offset.min(1), Ray::leftward(&matcher.query, start)).len > 0 {
        return None;
    }
    let rest = range.len() - offset;
    let len = matcher.store(from, flipped, rest, Ray::rightward(&matcher.query, start)).len;
    Some(Match { symbol: leaf, start, end: start + len, before, after: (rest - len) as u64 })
}
