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
    /// A few steps for each hit of a seed in the distinct leaves, and for each distinct context that
    /// a match has at its leaf's edge. Then one path through the grammar for each pair, and sorting
    /// them. Below a `min_len` of 19, searches of the leaves' suffix array take the seeds' place.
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
        // Probes are just long enough to be rare, and so spaced that one lies in each pair's first
        // `min_len` letters.
        let store = symbols.store();
        let rare_len =
            if store.is_dna() { store.len().max(1).ilog(4) as usize + 1 } else { WINDOW };
        let probe_len = pairs.min_len.min(rare_len);
        let stride = pairs.min_len - probe_len + 1;
        let mut hits = Vec::new();
        for at in (0..=matcher.query.len - probe_len).step_by(stride) {
            let _ = short.each_leaf::<()>(&matcher.query, at..at + probe_len, |leaf, offset| {
                let is_first_probe = |found: &Match| at - found.start < stride;
                hits.extend(
                    Some(match_in_leaf(matcher, leaf, offset as usize, at)).filter(is_first_probe),
                );
                ControlFlow::Continue(())
            });
            for found in hits.drain(..) {
                let rest = symbols.span(found.symbol.id()) - found.before;
                if rest > OVERLAP as u64 {
                    pairs.follow(matcher, &found);
                } else if found.end - found.start >= pairs.min_len {
                    // A leaf's last letters are the next leaf's first, unless the segment ends.
                    for &(_, end) in short.ended_by(found.symbol) {
                        pairs.add(&found, symbols.occurrence_at(end - rest, false));
                    }
                }
            }
        }
    }
}

/// The match inside `leaf` that lays its position `offset` on position `at` of the query.
fn match_in_leaf(matcher: &Matcher, leaf: Signed, offset: usize, at: usize) -> Match {
    let (range, flipped, query) =
        (matcher.symbols.leaf(leaf.id()), leaf.is_flipped(), &matcher.query);
    let (from, rest) =
        (if flipped { range.end - offset } else { range.start + offset }, range.len() - offset);
    let left = matcher.store(from, !flipped, offset, Ray::leftward(query, at)).len;
    let right = matcher.store(from, flipped, rest, Ray::rightward(query, at)).len;
    let (before, after) = ((offset - left) as u64, (rest - right) as u64);
    Match { symbol: leaf, start: at - left, end: at + right, before, after }
}
