//! Adds a [table](crate::lookup) once the searches to come will pay for it.

use std::io;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;

use stringkin_core::dispatch;
use stringkin_core::internal::huge_zeros;

use crate::bases::DnaBwt;
use crate::bwt::Bwt;
use crate::index::{Fm, Letters};
use crate::lookup::{Entry, LONGEST_TABLE, Lookup, LookupTables, TableEntry};
use crate::rows::Rows;
use crate::storage::freeze;

/// A table takes as long to build as this many searches save by it, for each string of the one before.
const PAYBACK: usize = 2;
/// While a table is made, the lines of the entry this far ahead are asked for.
const AHEAD: u64 = 16;

impl Fm {
    /// The longest length that may get a table.
    #[inline(always)]
    pub fn longest_table(&self) -> usize {
        // A table that is much larger than the BWT waits for memory longer than the step that it saves.
        match self.rows >> 23 {
            0 => LONGEST_TABLE - 2,
            1..64 => LONGEST_TABLE - 1,
            _ => LONGEST_TABLE,
        }
    }

    /// Those that have been built so far.
    #[inline]
    pub fn lookup_tables(&self) -> LookupTables<'_> {
        let mut ready = LookupTables { tables: [&[]; LONGEST_TABLE + 1], longest: 0 };
        for table in self.lookup.tables.iter().map_while(OnceLock::get) {
            ready.longest += 1;
            ready.tables[ready.longest] = table.as_chunks().0;
        }
        ready
    }

    /// Takes note of `more` searches, and expects as many to come as there have been.
    #[inline]
    pub(crate) fn count_searches(&self, more: usize) {
        if matches!(self.letters, Letters::Bases(_))
            && self.is_useful(self.lookup.claimed.load(Relaxed))
        {
            self.expect_searches(self.lookup.searches.fetch_add(more, Relaxed) + more);
        }
    }

    /// Whether the strings of `len` letters may have a table after their own.
    #[inline(always)]
    fn is_useful(&self, len: usize) -> bool {
        len < self.longest_table() && 1 << (2 * len) <= self.rows
    }

    /// Adds the tables that are worth their cost if so many `searches` are to come.
    #[inline]
    pub fn expect_searches(&self, searches: usize) {
        let Lookup { tables, claimed, .. } = &self.lookup;
        let (Letters::Bases(bases), mut len) = (&self.letters, claimed.load(Relaxed)) else {
            return;
        };
        while self.is_useful(len) && PAYBACK << (2 * len) <= searches {
            let shorter = self.lookup_tables();
            // Meanwhile the other threads go on with the shorter tables.
            if shorter.longest < len
                || claimed.compare_exchange(len, len + 1, Relaxed, Relaxed).is_err()
            {
                return;
            }
            let bwt = bases.view(&self.start_rows, self.instructions);
            // Without the memory for a table, the searches go on with those that there are.
            let Ok(table) = dispatch!(self.instructions, self.longer_table(bwt, &shorter)) else {
                return;
            };
            let _ = tables[len].set(table);
            len += 1;
        }
    }

    #[inline(always)]
    fn longer_table(&self, bwt: DnaBwt, shorter: &LookupTables) -> io::Result<bytes::Bytes> {
        let (len, count) = (shorter.longest, 1 << (2 * shorter.longest));
        let mut memory = huge_zeros(4 * count * size_of::<Entry>())?;
        let table: &mut [[u8; 8]] = memory.as_chunks_mut().0;
        // Most ranges start where the one before them ends.
        let (mut last_end, mut ends) = (usize::MAX, [0; 4]);
        for key in 0..count {
            if let TableEntry::Rows(ahead) = shorter.longest(key as u64 + AHEAD, len).1.get() {
                bwt.prefetch(ahead.end());
            }
            let entry = shorter.longest(key as u64, len).1;
            let rows = match entry.get() {
                TableEntry::Rows(rows) => Some(rows),
                TableEntry::Absent => None,
                TableEntry::Unknown => Some(
                    (0..len).fold(self.all(), |rows, i| bwt.extend(rows, key as u64 >> (2 * i))),
                ),
            };
            let Some(rows) = rows else {
                (0..4).for_each(|base| table[base * count + key] = entry.0);
                continue;
            };
            let starts = if rows.start == last_end { ends } else { bwt.ranks(rows.start) };
            (last_end, ends) = (rows.end(), bwt.ranks(rows.end()));
            for base in 0..4 {
                table[base * count + key] =
                    Entry::new(Rows::between(starts[base], ends[base]), len).0;
            }
        }
        Ok(freeze(memory, 4 * count * size_of::<Entry>()))
    }
}
