//! The rows of every short string of bases, which spare a search its first steps.
//!
//! The tables follow from the BWT, one length from the one before, so no file holds them. A
//! length is added once the searches to come will pay for it, so a few queries wait for nothing. Each
//! string takes 8 bytes: 11 MB for all of up to 10 bases, 45 MB for 11, and 180 MB for 12.

use std::sync::OnceLock;
use std::sync::atomic::AtomicUsize;

use crate::rows::Rows;

pub(crate) const LONGEST_TABLE: usize = 12;
const LEN_BITS: u32 = 24;
/// Stands for more rows than an entry can tell.
const MANY: u64 = (1 << LEN_BITS) - 1;

/// What a table knows of a string.
pub(crate) enum TableEntry {
    Rows(Rows),
    Absent,
    Unknown,
}

/// What a table has of a string: its first row and their number or, if it has none, the letters that
/// match.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct Entry(pub(crate) [u8; 8]);

impl Entry {
    const UNKNOWN: Self = Self(MANY.to_le_bytes());

    #[inline(always)]
    pub(crate) fn new(rows: Rows, matched: usize) -> Self {
        let high = if rows.len == 0 { matched } else { rows.start };
        Self(((high as u64) << LEN_BITS | MANY.min(rows.len as u64)).to_le_bytes())
    }

    /// Whether there is no table, or the string has more rows than an entry can tell.
    #[inline(always)]
    pub fn is_unknown(self) -> bool {
        u64::from_le_bytes(self.0) & MANY == MANY
    }

    /// The rows of a known entry of a table of `len` letters, and the letters that a search reads to
    /// get there. If it is absent, that is up to the first one that fails.
    #[inline(always)]
    pub fn outcome(self, len: usize) -> (Rows, usize) {
        let word = u64::from_le_bytes(self.0);
        let rows = Rows { start: (word >> LEN_BITS) as usize, len: (word & MANY) as usize };
        (rows, std::hint::select_unpredictable(rows.len == 0, rows.start + 1, len))
    }

    #[inline(always)]
    pub(crate) fn get(self) -> TableEntry {
        let word = u64::from_le_bytes(self.0);
        match ((word >> LEN_BITS) as usize, word & MANY) {
            (_, 0) => TableEntry::Absent,
            (_, MANY) => TableEntry::Unknown,
            (start, len) => TableEntry::Rows(Rows { start, len: len as usize }),
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Lookup {
    /// The table of each length from 1, in the order of the strings.
    pub(crate) tables: [OnceLock<bytes::Bytes>; LONGEST_TABLE],
    /// The longest length whose table some thread has begun.
    pub(crate) claimed: AtomicUsize,
    pub(crate) searches: AtomicUsize,
}

/// The tables that are ready.
#[derive(Clone, Copy, Debug)]
pub struct LookupTables<'a> {
    /// By length. Those of length 0 and past `longest` are empty.
    pub(crate) tables: [&'a [[u8; 8]]; LONGEST_TABLE + 1],
    pub(crate) longest: usize,
}

impl LookupTables<'_> {
    #[inline(always)]
    fn slot(&self, letters: u64, most: usize) -> (usize, usize) {
        let len = self.longest.min(most).min(LONGEST_TABLE);
        (len, letters as usize & ((1 << (2 * len)) - 1))
    }

    /// The longest length up to `most` that has a table, and its entry for the string that ends
    /// with `letters`, the last in the lowest bits.
    #[inline(always)]
    pub fn longest(&self, letters: u64, most: usize) -> (usize, Entry) {
        let (len, key) = self.slot(letters, most);
        (len, self.tables[len].get(key).map_or(Entry::UNKNOWN, |&entry| Entry(entry)))
    }

    /// Asks for the entry of up to `most` of `letters`.
    #[inline(always)]
    pub fn prefetch(&self, letters: u64, most: usize) {
        let (len, key) = self.slot(letters, most);
        stringkin_core::vector::prefetch(self.tables[len].as_flattened(), 8 * key);
    }
}
