//! All-pairs suffix-prefix overlaps among the records (Navarro, Section 8.4).
//!
//! An overlap of a window or more holds the last window of the record that it comes from. So that
//! one window is looked up, and each of its matches climbs leftward for as long as it touches the
//! start of its symbol: a mismatch drops all the places of a symbol at once. Shorter overlaps come
//! from a sorted list of the records' first letters.

use std::cmp::Reverse;
use std::convert::Infallible;
use std::ops::{ControlFlow, RangeInclusive};

use stringkin_grammar::raw::{OVERLAP, WINDOW};
use stringkin_grammar::{Alphabet, Grammar, RecordId, Strand};

use crate::Searcher;
use crate::matcher::{Matcher, Ray};
use crate::seeded::{Lookup, Match, Summit, Visitor, climb, each_hit};

/// A suffix of one record that is a prefix of another, each read on the given strand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

    /// Its number of symbols.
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

/// Sets `letters` to the first `most` letters of a record as it reads on `strand`.
fn read(grammar: &Grammar, (id, strand): (RecordId, Strand), most: u64, letters: &mut Vec<u8>) {
    let len = grammar.record(id).len();
    let range =
        if strand == Strand::Forward { 0..most.min(len) } else { len.saturating_sub(most)..len };
    letters.clear();
    grammar.extract(id, range, letters).expect("the range lies in the record");
    if strand == Strand::Reverse {
        letters.reverse();
        letters.iter_mut().for_each(|letter| *letter = COMPLEMENTS[usize::from(*letter)]);
    }
}

#[derive(Clone, Copy, Debug)]
struct Head {
    letters: [u8; OVERLAP],
    len: u8,
    of: (RecordId, Strand),
}

impl Head {
    fn letters(&self) -> &[u8] {
        &self.letters[..usize::from(self.len)]
    }
}

/// The first letters of each record on each strand, sorted.
#[derive(Debug)]
pub(crate) struct Heads(Vec<Head>);

impl Heads {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let (mut heads, mut letters) = (Vec::new(), Vec::new());
        for record in grammar.records() {
            for strand in strands(grammar.alphabet() == Alphabet::Dna) {
                read(grammar, (record.id(), strand), OVERLAP as u64, &mut letters);
                let mut head = Head {
                    letters: [0; OVERLAP],
                    len: letters.len() as u8,
                    of: (record.id(), strand),
                };
                head.letters[..letters.len()].copy_from_slice(&letters);
                heads.push(head);
            }
        }
        heads.sort_unstable_by(|a, b| a.letters().cmp(b.letters()));
        Self(heads)
    }

    fn starting_with(&self, prefix: &[u8]) -> impl Iterator<Item = (RecordId, Strand)> {
        let from = &self.0[self.0.partition_point(|head| head.letters() < prefix)..];
        from.iter().take_while(move |head| head.letters().starts_with(prefix)).map(|head| head.of)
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
                let head = match place.strand() {
                    Strand::Forward => 0,
                    Strand::Reverse => self.grammar.record(place.record()).len() - len as u64,
                };
                if place.start() == head {
                    self.out.push(Overlap {
                        from: self.from,
                        to: (place.record(), place.strand()),
                        len,
                    });
                }
                ControlFlow::Continue(())
            },
        )
    }
}

impl Searcher<'_> {
    /// As [`Searcher::all_overlaps`], but only the longest for each other record and pair of strands.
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
    /// Reading the record, a few steps for each distinct context of its last 19 symbols, and one
    /// path through the grammar for each overlap. Below a `min_len` of 19, the first call sorts the
    /// starts of all records.
    pub fn all_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let (index, both_strands, min_len) =
            (self.index, self.goal.both_strands, self.options.min_len);
        let (grammar, mut out, mut letters) = (index.grammar(), Vec::new(), Vec::new());
        let is_dna = grammar.alphabet() == Alphabet::Dna;
        for from in strands(both_strands).map(|strand| (record, strand)) {
            read(grammar, from, u64::MAX, &mut letters);
            let is_dead = |&letter: &u8| is_dna && COMPLEMENTS[usize::from(letter)] == b'N';
            let tail = letters.rsplit(is_dead).next().unwrap_or_default();
            for len in min_len..=tail.len().min(OVERLAP) {
                let heads = index.heads().starting_with(&tail[tail.len() - len..]);
                let searched = heads.filter(|to| both_strands || to.1 == Strand::Forward);
                out.extend(searched.map(|to| Overlap { from, to, len }));
            }
            if tail.len() >= self.goal.min_len {
                let window = self.load(tail) - WINDOW;
                let seed = Lookup::of_window(&index.seeds, &self.matcher.query, window);
                let mut visitor = ToStarts { grammar, both_strands, min_len, from, out: &mut out };
                let follow = |matcher: &mut Matcher, found: &Match| {
                    climb(matcher, both_strands, found, &mut visitor)
                };
                let ControlFlow::Continue(_) =
                    each_hit(&mut self.matcher, &index.seeds, &seed, window, follow);
            }
        }
        out.retain(|overlap| overlap.to() != record);
        out.sort_unstable_by_key(|overlap| {
            (overlap.to(), overlap.from.1, overlap.to.1, Reverse(overlap.len))
        });
        out
    }
}
