//! What copies are taken from.

use std::ops::Range;

use stringkin_core::internal::with_capacity;
use stringkin_mem::{Alphabet, Grammar, RecordId};
use stringkin_seqio::Result;

/// A stretch of the input that occurs in the reference.
#[derive(Clone, Debug)]
pub(crate) struct Phrase {
    /// Where it lies among the input's letters.
    pub(crate) span: Range<usize>,
    /// Where its occurrence starts, on the forward strand.
    pub(crate) position: u64,
    /// Whether the occurrence is the reverse complement.
    pub(crate) reverse: bool,
}

/// A collection to copy from, with its records end to end.
pub(crate) struct Reference<'g> {
    grammar: &'g Grammar,
    starts: Vec<(u64, RecordId)>,
}

impl<'g> Reference<'g> {
    pub(crate) fn new(grammar: &'g Grammar) -> Result<Self> {
        let mut starts = with_capacity(grammar.records().len())?;
        starts.extend(grammar.records().map(|record| (record.start(), record.id())));
        Ok(Self { grammar, starts })
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        self.grammar.alphabet()
    }

    /// The number of letters.
    pub(crate) fn total_len(&self) -> u64 {
        self.grammar.len()
    }

    /// A hash of the letters and of where records end.
    pub(crate) fn fingerprint(&self) -> u64 {
        self.grammar.digest()
    }

    /// Appends the letters of `range`, which lies within the collection.
    pub(crate) fn append(&self, mut range: Range<u64>, out: &mut Vec<u8>) {
        while !range.is_empty() {
            let (start, id) =
                self.starts[self.starts.partition_point(|&(start, _)| start <= range.start) - 1];
            let end = range.end.min(start + self.grammar.record(id).len());
            let full_len = out.len() + (end - range.start) as usize;
            if self.grammar.extract(id, range.start - start..end - start, out).is_err() {
                // The index is damaged, and the block's checksum will show that.
                out.resize(full_len, 0);
            }
            range.start = end;
        }
    }
}
