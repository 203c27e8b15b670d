//! Compares what a search reports with the collection, if the index is from a file.
//!
//! A file that was written wrongly, under a right checksum, may have tables that are well formed and
//! still wrong. Only building them again would show all of that. But such tables mostly give wrong
//! positions, so the first matches are all compared with the collection's letters, and then a sample.

use stringkin_core::internal::strands::complement;
use stringkin_grammar::{Alphabet, Error, Grammar, Occurrence, Strand};

use crate::index::Index;

/// A searcher compares this many matches with the collection, and then one in `SAMPLED`.
const COMPARED: u64 = 512;
const SAMPLED: u64 = 1024;
/// The letters that are compared at each end of a match.
const END_LEN: usize = 32;

/// Checks the occurrences that one searcher reports.
#[derive(Debug, Default)]
pub(crate) struct SpotCheck {
    seen: u64,
    held: Vec<u8>,
}

impl SpotCheck {
    /// Fails unless `letters` fit into the record at `occurrence` and, if it is their turn, stand there.
    #[inline]
    pub(crate) fn check(
        &mut self,
        index: &Index,
        letters: &[u8],
        occurrence: Occurrence,
    ) -> Result<(), Error> {
        if !index.damage.is_possible() {
            return Ok(());
        }
        let (grammar, id) = (index.grammar(), occurrence.record());
        let len = if id.index() < grammar.records().len() { grammar.record(id).len() } else { 0 };
        self.seen += 1;
        if letters.is_empty() || occurrence.start().saturating_add(letters.len() as u64) > len {
            index.damage.note("a match lies outside its record");
        } else if self.seen > COMPARED && !self.seen.is_multiple_of(SAMPLED) {
            return Ok(());
        }
        index.damage.guard(|| self.compare(grammar, letters, occurrence))
    }

    #[cold]
    fn compare(
        &mut self,
        grammar: &Grammar,
        letters: &[u8],
        occurrence: Occurrence,
    ) -> Result<(), Error> {
        let (len, is_reverse) =
            (letters.len().min(END_LEN), occurrence.strand() == Strand::Reverse);
        let stored = |at: usize| {
            let letter = letters[if is_reverse { letters.len() - 1 - at } else { at }];
            match (grammar.alphabet(), letter.to_ascii_uppercase(), is_reverse) {
                (Alphabet::Text, ..) => letter,
                (_, _, true) => complement(letter),
                (Alphabet::Dna, b'U', false) => b'T',
                (_, upper, false) => upper,
            }
        };
        for inset in [0, letters.len() - len] {
            let start = occurrence.start() + inset as u64;
            self.held.clear();
            grammar.extract(occurrence.record(), start..start + len as u64, &mut self.held)?;
            let is_there = self.held.iter().copied().eq((inset..inset + len).map(stored));
            Error::unless(is_there, "a match is not at its position")?;
        }
        Ok(())
    }
}
