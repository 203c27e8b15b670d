//! All-pairs suffix-prefix overlaps among the records (Navarro, Section 8.4).
//!
//! The FM-index searches a record backward from its end, and at each length the rows that start a
//! piece show the records that start so. Unless the store is whole, that finds the overlaps shorter
//! than a window. A longer one holds the record's last window, so each leaf of that window climbs
//! leftward for as long as it touches the start of its symbol: a mismatch drops all the places of a
//! symbol at once. Paths are traced from that window instead.

use std::cmp::Reverse;
use std::convert::Infallible;
use std::ops::{ControlFlow, RangeInclusive};

use stringkin_grammar::raw::damaged;
use stringkin_grammar::{Alphabet, Grammar, Occurrence, RecordId, Strand};

use crate::engine::climb::{Match, Primary, Visitor, climb};
use crate::engine::exact::Exact;
use crate::engine::fm::{Locator, OccurrenceSet, Rows};
use crate::engine::matcher::{Matcher, Ray};
use crate::engine::query::Query;
use crate::engine::trace::Bounds;
use crate::{Index, Searcher};

/// Up to this many rows are sooner located and compared by words than searched on.
const COMPARED_ROWS: usize = 32;

/// A suffix of one record that is a prefix of another, each read on the given strand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Overlap {
    from: (RecordId, Strand),
    to: (RecordId, Strand),
    len: usize,
}

impl Overlap {
    /// The record that ends with it.
    pub fn from(&self) -> RecordId {
        self.from.0
    }

    /// [`Strand::Reverse`] if it is the reverse complement of [`Overlap::from`] that ends with it.
    pub fn from_strand(&self) -> Strand {
        self.from.1
    }

    /// The record that starts with it.
    pub fn to(&self) -> RecordId {
        self.to.0
    }

    /// [`Strand::Reverse`] if it is the reverse complement of [`Overlap::to`] that starts with it.
    pub fn to_strand(&self) -> Strand {
        self.to.1
    }

    /// Its number of letters.
    #[expect(clippy::len_without_is_empty, reason = "an overlap is never empty")]
    pub fn len(&self) -> usize {
        self.len
    }
}

/// For each extracted letter of DNA, its complement, or N if it is not a base.
const COMPLEMENTS: [u8; 256] = {
    let mut table = [b'N'; 256];
    (table[b'A' as usize], table[b'T' as usize]) = (b'T', b'A');
    (table[b'C' as usize], table[b'G' as usize]) = (b'G', b'C');
    table
};

fn strands(both: bool) -> impl Iterator<Item = Strand> {
    [Strand::Forward, Strand::Reverse].into_iter().take(1 + usize::from(both))
}

/// Sets `letters` to a record as it reads on `strand`.
fn read(grammar: &Grammar, (id, strand): (RecordId, Strand), letters: &mut Vec<u8>) {
    letters.clear();
    if grammar.extract(id, 0..grammar.record(id).len(), letters).is_err() {
        damaged("its pieces do not spell its records");
    }
    if strand == Strand::Reverse {
        letters.reverse();
        letters.iter_mut().for_each(|letter| *letter = COMPLEMENTS[usize::from(*letter)]);
    }
}

/// Keeps the matches of the query's end that reach the start of a record.
struct ToStarts<'a> {
    grammar: &'a Grammar,
    both_strands: bool,
    min_len: usize,
    from: (RecordId, Strand),
    out: &'a mut Vec<Overlap>,
}

impl ToStarts<'_> {
    /// Takes an occurrence of the query's last `len` letters.
    fn add(&mut self, place: Occurrence, len: usize) {
        let Some(after) = (self.grammar.record(place.record()).len().checked_sub(place.start()))
            .and_then(|rest| rest.checked_sub(len as u64))
        else {
            damaged("a match lies outside its record")
        };
        let is_at_start = match place.strand() {
            Strand::Forward => place.start() == 0,
            Strand::Reverse => self.both_strands && after == 0,
        };
        if is_at_start && len >= self.min_len {
            self.out.push(Overlap { from: self.from, to: (place.record(), place.strand()), len });
        }
    }

    /// Takes the occurrences in `set` of the query's last `len` letters.
    fn add_set(&mut self, set: OccurrenceSet, len: usize) {
        if len >= self.min_len {
            set.for_each(len, self.both_strands, |place| self.add(place, len));
        }
    }

    /// Takes each segment that starts with a window or more of the query's end.
    fn add_by_paths(&mut self, exact: &mut Exact, query: &Query) {
        let start = exact.start_at(query, query.len - exact.window);
        let bounds = Bounds { within: 0..query.len, needed: start.window..query.len };
        let ControlFlow::<Infallible>::Continue(()) =
            exact.trace_window(query, start, bounds, |found, _| {
                if found.starts_segment || found.span.start == 0 {
                    self.add_set(found.set, found.span.len());
                }
                ControlFlow::Continue(())
            });
    }

    /// Takes each piece that starts with up to `longest` of the query's last letters.
    fn add_piece_starts(
        &mut self,
        index: &Index,
        locator: &mut Locator,
        query: &Query,
        longest: usize,
    ) {
        let (fm, text, mut len) = (&index.fm, &index.text(), self.min_len);
        if longest < len {
            return;
        }
        let mut rows = fm.find(query, query.len - len..query.len);
        while rows.len > COMPARED_ROWS {
            let longer = match len < longest {
                true => fm.extend(rows, query.text.get(query.len - len - 1)),
                false => Rows::default(),
            };
            if longer.len < rows.len {
                fm.piece_starts(text, rows)
                    .for_each(|start| self.add(text.occurrence(start, len), len));
            }
            (rows, len) = (longer, len + 1);
        }
        // One row is the record's own end.
        if rows.len > 1 {
            let mut positions = Vec::new();
            locator.locate(fm, text, rows, &mut positions);
            for &position in &positions {
                text.prefetch_directory(position);
                text.prefetch_around(position);
            }
            for position in positions {
                if let (more, true) =
                    text.match_before(position, query, query.len - len, longest - len)
                {
                    self.add(text.occurrence(position - more, len + more), len + more);
                }
            }
        }
    }
}

impl Visitor for ToStarts<'_> {
    type Stop = Infallible;

    fn step(&mut self, _: &Matcher, found: &Match) -> ControlFlow<Infallible, bool> {
        ControlFlow::Continue(found.before == 0)
    }

    fn copies(&self, matcher: &mut Matcher, found: &Match, last: u64) -> RangeInclusive<u64> {
        let leftward = Ray::leftward(&matcher.query, found.start);
        let reach = matcher.copies(found.symbol.flipped_if(true), last, leftward).len as u64;
        0..=reach / matcher.symbols.windows(found.symbol.id())
    }

    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        primary: Primary,
    ) -> ControlFlow<Infallible> {
        self.add_set(primary.set(matcher.symbols, found), found.end - found.start);
        ControlFlow::Continue(())
    }
}

impl Searcher<'_> {
    /// As [`Searcher::all_overlaps`], but only the longest for each other record and pair of strands.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "ACAGGTT")])?;
    /// let mut search = index.searcher(Options::new().min_len(4).forward_only(true));
    /// let overlaps = search.overlaps(index.grammar().records().next().unwrap().id());
    /// assert_eq!((overlaps[0].to().index(), overlaps[0].len()), (1, 5));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`].
    pub fn overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let mut overlaps = self.all_overlaps(record);
        overlaps.dedup_by_key(|overlap| (overlap.from, overlap.to));
        overlaps
    }

    /// Every suffix of `record`, of at least `min_len` symbols, that is a prefix of another record.
    /// It may be the whole of either. They are ordered by the other record, the two strands, and
    /// from the longest down.
    ///
    /// On both strands, an overlap from a to b is also one from b to a with both strands turned, and
    /// is found from both. Of the [`Options`](crate::Options), only `min_len` and `forward_only`
    /// apply. To use several threads, give each a searcher and a share of the records.
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`].
    ///
    /// # Complexity
    ///
    /// Reading the record, and a step of the FM-index for each letter that its end shares with
    /// more than 32 places. In a repetitive collection, past 18 letters: a few steps for each distinct
    /// context of its last 19, and one path through the grammar for each overlap.
    pub fn all_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let (index, record) = (self.index, self.index.grammar().record(record));
        index.guarded(|| self.find_overlaps(record.id())).unwrap_or_default()
    }

    fn find_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let (index, goal) = (self.index, self.exact.goal());
        let (grammar, both_strands) = (index.grammar(), goal.both_strands);
        let symbols = (!goal.is_flat(index)).then(|| index.symbols()).flatten();
        let (is_dna, mut out, mut letters) =
            (grammar.alphabet() == Alphabet::Dna, Vec::new(), Vec::new());
        for from in strands(both_strands).map(|strand| (record, strand)) {
            read(grammar, from, &mut letters);
            let is_dead = |&letter: &u8| is_dna && COMPLEMENTS[usize::from(letter)] == b'N';
            self.exact.forget();
            let query = &self.segments.only(letters.rsplit(is_dead).next().unwrap_or_default());
            let mut found =
                ToStarts { grammar, both_strands, min_len: goal.min_len, from, out: &mut out };
            let (is_flat, window) = (goal.is_flat(index), self.exact.window);
            let longest = if is_flat { query.len } else { query.len.min(window - 1) };
            found.add_piece_starts(index, &mut self.exact.weigher.locator, query, longest);
            if is_flat || query.len < goal.min_len.max(window) {
                continue;
            }
            if let Some(symbols) = symbols {
                let hits = self.exact.hits(symbols, query, query.len - window);
                let matcher = &mut self.exact.matcher(symbols, query);
                for hit in hits {
                    let ControlFlow::Continue(()) =
                        climb(matcher, both_strands, &hit.extend(matcher), &mut found);
                }
            } else {
                found.add_by_paths(&mut self.exact, query);
            }
        }
        out.retain(|overlap| overlap.to() != record);
        out.sort_unstable_by_key(|overlap| {
            (overlap.to(), overlap.from.1, overlap.to.1, Reverse(overlap.len))
        });
        out
    }
}
