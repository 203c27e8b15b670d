//! What a search does with an index file that was written wrongly, under a right checksum.
//!
//! To check every table takes as long as to build it, so opening checks only what is cheap. The rest
//! is met by the search, in three ways. Each loop that a wrong table could keep going has a bound. The
//! matches are compared with the collection's letters: the first ones all, and then a sample. And a
//! look-up outside a table is [caught](attempt). After any of these, the index is known to be damaged
//! and finds nothing more.

use stringkin_grammar::raw::{attempt, damaged};
use stringkin_grammar::{Alphabet, Error, Grammar, Occurrence, Strand};

use crate::Index;

/// A searcher compares this many matches with the collection, and then one in `SAMPLED`.
const COMPARED: u64 = 512;
const SAMPLED: u64 = 1024;
/// The letters that are compared at each end of a match.
const END_LEN: usize = 32;

impl Index {
    /// Whether the searches so far have found the file to be damaged. From then on, every search
    /// finds nothing. The calls of `stringkin-io` ask this for you.
    ///
    /// Opening a file checks its checksum, so this takes one that was written wrongly or forged. No
    /// such file makes a search panic or hang, unless the program is built with `panic = "abort"`,
    /// though the panic hook may print a message. Only [`Index::verify`] shows that all answers are
    /// right.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG")])?;
    /// let count = index.searcher(Options::new()).count(b"TACA");
    /// index.check()?;
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        self.damage.get().map_or(Ok(()), |what| Err(Error::Damaged(what.clone())))
    }

    /// The result of `work`, unless the index is damaged or turns out to be.
    #[inline(always)]
    pub(crate) fn guarded<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        if self.damage.get().is_some() {
            return None;
        }
        let done = attempt(self.grammar(), work).map_err(|what| self.damage.set(what));
        // An inner call may have noted damage, and left its caller with nonsense.
        done.ok().filter(|_| self.damage.get().is_none())
    }
}

/// Checks the occurrences that one searcher reports.
#[derive(Debug, Default)]
pub(crate) struct SpotCheck {
    seen: u64,
    held: Vec<u8>,
}

impl SpotCheck {
    /// Gives up the search unless `letters` fit into the record at `occurrence` and, if it is their
    /// turn, stand there.
    #[inline]
    pub(crate) fn check(&mut self, grammar: &Grammar, letters: &[u8], occurrence: Occurrence) {
        if !grammar.is_from_file() {
            return;
        }
        let id = occurrence.record();
        let len = if id.index() < grammar.records().len() { grammar.record(id).len() } else { 0 };
        if letters.is_empty() || occurrence.start().saturating_add(letters.len() as u64) > len {
            damaged("a match lies outside its record");
        }
        self.seen += 1;
        if self.seen <= COMPARED || self.seen.is_multiple_of(SAMPLED) {
            self.compare(grammar, letters, occurrence);
        }
    }

    #[cold]
    fn compare(&mut self, grammar: &Grammar, letters: &[u8], occurrence: Occurrence) {
        let (len, is_reverse) =
            (letters.len().min(END_LEN), occurrence.strand() == Strand::Reverse);
        let stored = |at: usize| {
            let letter = letters[if is_reverse { letters.len() - 1 - at } else { at }];
            match (grammar.alphabet(), letter.to_ascii_uppercase(), is_reverse) {
                (Alphabet::Text, ..) => letter,
                (Alphabet::Dna, b'U', false) | (_, b'A', true) => b'T',
                (_, b'C', true) => b'G',
                (_, b'G', true) => b'C',
                (_, _, true) => b'A',
                (_, upper, false) => upper,
            }
        };
        for inset in [0, letters.len() - len] {
            let start = occurrence.start() + inset as u64;
            self.held.clear();
            let read =
                grammar.extract(occurrence.record(), start..start + len as u64, &mut self.held);
            if read.is_err() || !self.held.iter().copied().eq((inset..inset + len).map(stored)) {
                damaged("a match is not at its position");
            }
        }
    }
}
