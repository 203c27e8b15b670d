//! All-pairs suffix-prefix overlaps among the records (Navarro, Section 8.4).

use std::cmp::Reverse;

use stringkin_grammar::raw::damaged;
use stringkin_grammar::{Alphabet, Grammar, Occurrence, RecordId, Strand};

use crate::Searcher;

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

/// Whether its record starts with `place`, which has `len` letters, when it is read on that strand.
fn starts_record(grammar: &Grammar, place: Occurrence, len: usize) -> bool {
    let rest = grammar.record(place.record()).len().checked_sub(place.start());
    let after = rest.and_then(|rest| rest.checked_sub(len as u64));
    let after = after.unwrap_or_else(|| damaged("a match lies outside its record"));
    0 == if place.strand() == Strand::Forward { place.start() } else { after }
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
    /// Reading the record, and a step of the FM-index for each letter that its end shares with more
    /// than 32 places. Where records share pieces, past a window: a trace from each row of its last
    /// window, and a walk along its path for each overlap.
    pub fn all_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let (index, record) = (self.index, self.index.grammar().record(record));
        index.guarded(|| self.find_overlaps(record.id())).unwrap_or_default()
    }

    fn find_overlaps(&mut self, record: RecordId) -> Vec<Overlap> {
        let (grammar, both_strands) = (self.index.grammar(), self.exact.goal().both_strands);
        let (is_dna, mut out, mut letters) =
            (grammar.alphabet() == Alphabet::Dna, Vec::new(), Vec::new());
        for from in strands(both_strands).map(|strand| (record, strand)) {
            read(grammar, from, &mut letters);
            let is_dead = |&letter: &u8| is_dna && COMPLEMENTS[usize::from(letter)] == b'N';
            self.exact.forget();
            let query = &self.segments.only(letters.rsplit(is_dead).next().unwrap_or_default());
            self.exact.each_prefix(query, &mut |place, len| {
                if starts_record(grammar, place, len)
                    && (both_strands || place.strand() == Strand::Forward)
                {
                    out.push(Overlap { from, to: (place.record(), place.strand()), len });
                }
            });
        }
        out.retain(|overlap| overlap.to() != record);
        out.sort_unstable_by_key(|overlap| {
            (overlap.to(), overlap.from.1, overlap.to.1, Reverse(overlap.len))
        });
        out
    }
}
