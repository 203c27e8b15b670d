//! Maximal pairs: each match between one place of the query and one of the collection that extends
//! neither way.
//!
//! A pair is found at its start, as a row that drops out of a backward search, so a long match is
//! met once. The searches are spaced so that just one of them sees each start. In a whole store the
//! row is the pair. In any other, it is the leaf that holds the letter before the pair and its first
//! 18, and all the places of the symbol in which the match ends share one climb. With paths, it is
//! the window that starts with that letter, and its visits share one trace.

use std::convert::Infallible;
use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::{OVERLAP, Symbols};
use stringkin_grammar::{Occurrence, Strand};

use crate::engine::climb::{Hit, Match, Primary, Visitor, climb};
use crate::engine::exact::Exact;
use crate::engine::fm::{IN_FLIGHT, LeftMaximal, OccurrenceSet};
use crate::engine::matcher::{Matcher, Ray};
use crate::engine::query::Query;
use crate::engine::text::Text;
use crate::engine::trace::{Bounds, Traced, Tracer};
use crate::{Mem, Searcher};

/// Keeps the matches that are long enough.
struct Pairs<'o> {
    both_strands: bool,
    min_len: usize,
    out: &'o mut dyn FnMut(Range<usize>, OccurrenceSet),
}

impl Pairs<'_> {
    #[inline]
    fn add(&mut self, start: usize, len: usize, occurrence: Occurrence) {
        if len >= self.min_len && (self.both_strands || occurrence.strand() == Strand::Forward) {
            (self.out)(start..start + len, OccurrenceSet::Single(occurrence));
        }
    }

    /// Adds the pair that lays `start` of the query on `position`, and ends inside that piece.
    #[inline]
    fn add_in_piece(&mut self, text: &Text, query: &Query, start: usize, position: usize) {
        let (piece, range) = text.piece_at(position);
        let len =
            text.agree_after(position, query, start, (range.end - position).min(query.len - start));
        let (at, reverse) = text.in_store(position, len);
        self.add(start, len, piece.occurrence(at, reverse));
    }

    /// Adds the pairs that a row at `position` stands for in a store of leaves.
    fn add_by_grammar(
        &mut self,
        search: (&Text, &Symbols, &mut Exact),
        query: &Query,
        start: usize,
        position: usize,
    ) {
        let (text, symbols, exact) = search;
        let (matcher, (piece, range)) =
            (&mut exact.matcher(symbols, query), text.piece_at(position));
        let (before, reverse) = (start.min(1), position >= text.store.len());
        if position < range.start + before {
            if piece.is_at_edge(reverse) {
                self.add_from_edge(text, matcher, start, position);
            }
        } else if let Some(hit) = Hit::of_window(text, symbols, position - before, start) {
            let found = Hit { offset: hit.offset + before, ..hit }.extend(matcher);
            let ControlFlow::Continue(()) = climb(matcher, self.both_strands, &found, self);
        } else if range.end - position + before <= OVERLAP && piece.is_at_edge(!reverse) {
            self.add_in_piece(text, query, start, position);
        }
    }

    /// The same in a store with paths.
    fn add_by_paths(
        &mut self,
        text: &Text,
        tracer: &mut Tracer,
        query: &Query,
        start: usize,
        position: usize,
    ) {
        let (before, end) = (start.min(1), query.len.min(start + self.min_len));
        let bounds = &mut Bounds { within: start..query.len, needed: start..end };
        let add = &mut |Traced { span, set, .. }: Traced, _: &mut Bounds| {
            if span.len() >= self.min_len {
                (self.out)(span, set);
            }
            ControlFlow::<Infallible>::Continue(())
        };
        let ControlFlow::Continue(()) = match position < text.piece_at(position).1.start + before {
            true => tracer.trace_at_edge(query, (start, position), false, bounds, add),
            false => tracer.trace(query, (start, position - before, before), bounds, add),
        };
    }

    /// Adds the pair that starts with the segment whose first piece is at `position`.
    fn add_from_edge(&mut self, text: &Text, matcher: &mut Matcher, start: usize, position: usize) {
        let (symbols, reverse) = (matcher.symbols, position >= text.store.len());
        let (first, root) = symbols.segment_of(text.occurrence(position, 1));
        let (span, room) = (symbols.span(root.id()), matcher.query.len - start);
        let mut len = text.agree_after(
            position,
            &matcher.query,
            start,
            span.min(OVERLAP.min(room) as u64) as usize,
        );
        if len == OVERLAP && span > OVERLAP as u64 {
            len += matcher
                .symbol(root.flipped_if(reverse), Ray::rightward(&matcher.query, start + len))
                .len;
        }
        let offset = if reverse { span - len as u64 } else { 0 };
        self.add(start, len, symbols.occurrence_at(first + offset, reverse));
    }
}

impl Visitor for Pairs<'_> {
    type Stop = Infallible;

    #[inline]
    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Infallible, bool> {
        ControlFlow::Continue(found.after == 0 || found.end - found.start >= self.min_len)
    }

    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        primary: Primary,
    ) -> ControlFlow<Infallible> {
        if found.end - found.start >= self.min_len {
            (self.out)(found.start..found.end, primary.set(matcher.symbols, found));
        }
        ControlFlow::Continue(())
    }
}

impl Searcher<'_> {
    /// Every match of at least `min_len` letters between one place of `query` and one place of the
    /// collection that cannot be extended there, as `mummer -maxmatch` finds them. They are ordered
    /// by start, occurrence and end, and have no counts.
    ///
    /// Of the [`Options`](crate::Options), only `min_len` and `forward_only` apply.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// // The match in `b` lies inside the one in `a`, so it is a pair but no MEM.
    /// let mut search = index.searcher(Options::new().min_len(5));
    /// assert!(search.maximal_pairs(b"GATTAC").iter().map(|pair| pair.span()).eq([0..6, 0..5]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Complexity
    ///
    /// A few steps of the FM-index for each letter, and a walk for each pair of four fifths of
    /// `min_len` or more. In a repetitive collection, a walk for each distinct leaf in which a pair
    /// of about 15 letters starts, a few steps for each distinct context that it has there, and one
    /// path through the grammar for each pair. Then sorting them.
    pub fn maximal_pairs(&mut self, query: &[u8]) -> &[Mem] {
        self.find(query, |this| this.find_pairs(query))
    }

    fn find_pairs(&mut self, query: &[u8]) {
        let (min_len, both_strands) = (self.options.min_len, self.exact.goal().both_strands);
        let mut pairs = std::mem::take(&mut self.mems);
        pairs.clear();
        let mut offset = 0;
        while query.len().saturating_sub(offset) >= min_len {
            let len = self.each_pair_set(&query[offset..], min_len, &mut |span, set| {
                let (start, end) = (offset + span.start, offset + span.end);
                set.for_each(span.len(), both_strands, |occurrence| {
                    pairs.push(Mem { start, end, occurrence, count: None });
                });
            });
            offset += len + 1;
        }
        pairs.sort_unstable_by_key(|pair| (pair.start, pair.occurrence, pair.end));
        self.mems = pairs;
    }

    /// Visits the pairs of the segment that `letters` start with, in no order and as sets with the same
    /// span. Returns the segment's length.
    pub(crate) fn each_pair_set(
        &mut self,
        letters: &[u8],
        min_len: usize,
        out: &mut dyn FnMut(Range<usize>, OccurrenceSet),
    ) -> usize {
        let (index, goal) = (self.index, self.exact.goal());
        let (fm, text) = (&index.fm, &index.text());
        let symbols = (!goal.is_flat(index)).then(|| index.symbols()).flatten();
        self.exact.forget();
        let query = &self.segments.only(letters);
        let Some(last_start) = query.len.checked_sub(min_len) else { return query.len };
        // Shorter strings would spare searches, but more of their rows are no pair.
        let longest =
            if goal.is_flat(index) { min_len } else { min_len.min(self.exact.window - 1) };
        let shortest = (longest - longest / 5).max(fm.rare_len()).min(longest);
        let mut ends = (longest..=last_start + longest).step_by(longest - shortest + 1).peekable();
        let (mut pairs, mut found) =
            (Pairs { both_strands: goal.both_strands, min_len, out }, LeftMaximal::default());
        let mut together = Vec::new();
        while ends.peek().is_some() {
            while found.rows.len() < 4 * IN_FLIGHT && ends.peek().is_some() {
                together.clear();
                together.extend(ends.by_ref().take(IN_FLIGHT));
                fm.left_maximal(query, &together, shortest..=longest, &mut found);
            }
            self.exact.weigher.locator.locate_each(fm, text, &mut found.rows);
            for &position in found.rows.iter().take(8 * IN_FLIGHT) {
                text.prefetch_directory(position);
                text.prefetch_around(position);
            }
            for (position, start) in found.rows.drain(..).zip(found.starts.drain(..)) {
                match (symbols, &mut self.exact.tracer) {
                    (None, None) => pairs.add_in_piece(text, query, start, position),
                    (None, Some(tracer)) => {
                        pairs.add_by_paths(text, tracer, query, start, position)
                    }
                    (Some(symbols), _) => pairs.add_by_grammar(
                        (text, symbols, &mut self.exact),
                        query,
                        start,
                        position,
                    ),
                }
            }
        }
        query.len
    }
}
