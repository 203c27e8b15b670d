//! All-pairs suffix-prefix overlaps among the records (Navarro, Section 8.4).

use std::cmp::Reverse;

use stringkin_core::internal::strands::{complement, reverse_complement};
use stringkin_grammar::{Alphabet, Error, Grammar, Occurrence, RecordId, Strand};

use crate::searcher::Searcher;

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

/// Whether its record starts with `place`, which has `len` letters, when it is read on that strand.
fn starts_record(grammar: &Grammar, place: Occurrence, len: usize) -> bool {
    match place.strand() {
        Strand::Forward => place.start() == 0,
        Strand::Reverse => place.start() + len as u64 == grammar.record(place.record()).len(),
    }
}

impl Searcher<'_> {
    /// As [`Searcher::try_all_overlaps`], but only the longest for each other record and pair of
    /// strands.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "ACAGGTT")])?;
    /// let mut search = index.searcher(Options::new().min_len(4).forward_only(true));
    /// let overlaps = search.try_overlaps(index.grammar().records().next().unwrap().id())?;
    /// assert_eq!((overlaps[0].to().index(), overlaps[0].len()), (1, 5));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// As [`Grammar::record`].
    pub fn try_overlaps(&mut self, record: RecordId) -> Result<Vec<Overlap>, Error> {
        let mut overlaps = self.try_all_overlaps(record)?;
        overlaps.dedup_by_key(|overlap| (overlap.from, overlap.to));
        Ok(overlaps)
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
    /// than 32 places. Where records share pieces, past k letters: a path extension from each row of
    /// its last k-mer, and a walk along its path for each overlap.
    pub fn try_all_overlaps(&mut self, record: RecordId) -> Result<Vec<Overlap>, Error> {
        let (grammar, mut out, mut letters) = (self.index.grammar(), Vec::new(), Vec::new());
        let both_strands = self.options.has_reverse_strand(grammar.alphabet());
        let is_dead =
            |&letter: &u8| grammar.alphabet() == Alphabet::Dna && complement(letter) == b'N';
        grammar.extract(record, .., &mut letters)?;
        for strand in
            [Strand::Forward, Strand::Reverse].into_iter().take(1 + usize::from(both_strands))
        {
            if strand == Strand::Reverse {
                reverse_complement(&mut letters);
            }
            let end = letters.rsplit(is_dead).next().unwrap_or_default();
            self.search.each_suffix(end, &mut |place, len| {
                if starts_record(grammar, place, len)
                    && (both_strands || place.strand() == Strand::Forward)
                {
                    out.push(Overlap {
                        from: (record, strand),
                        to: (place.record(), place.strand()),
                        len,
                    });
                }
            })?;
        }
        out.retain(|overlap| overlap.to() != record);
        out.sort_unstable_by_key(|overlap| {
            (overlap.to(), overlap.from.1, overlap.to.1, Reverse(overlap.len))
        });
        Ok(out)
    }
}
