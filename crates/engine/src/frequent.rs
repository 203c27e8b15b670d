//! Finds the *frequent* k-mers, those that a [path extension](crate::extension) cannot afford, while
//! the rows are sorted.
//!
//! A k-mer is frequent if its string has too many rows for the [`Budget`], or if any k-mer with
//! that string is [busy](Routes::each_busy). The rows of a string are neighbours, so it is enough to
//! compare a few of them.

use bitvec::vec::BitVec;
use stringkin_core::internal::{Ints, IntsMut, zeros};
use stringkin_fm::Text;
use stringkin_grammar::Error;
use stringkin_paths::{CLOSE, Load, Routes};
use stringkin_sections::{Section, Sections};

use stringkin_core::internal::most;

/// What a path extension may cost. An index keeps the one that it was built with.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The rows of a k-mer.
    pub(crate) rows: usize,
    /// Those of its rows that follow each other [closely](CLOSE) in the collection, which is no more
    /// than `rows`, and the same of the visits of one row. The matches with a tandem array overlap each
    /// other, so these would be extended again and again.
    pub(crate) close_rows: usize,
    pub(crate) close_visits: u32,
    /// The words of the masks in a block of k-mers.
    pub(crate) words: u32,
    /// Up to this many k-mers between two busy blocks are busy too, which keeps the stretches few.
    pub(crate) bridged: usize,
}

impl Budget {
    const TAG: [u8; 4] = *b"rlim";

    pub(crate) fn section(self) -> Section {
        let numbers = [
            self.rows as u64,
            self.words.into(),
            self.bridged as u64,
            self.close_rows as u64,
            self.close_visits.into(),
        ];
        Section::optional(Self::TAG, Ints::pack(numbers.into_iter()).bytes())
    }

    pub(crate) fn read(sections: &mut Sections) -> Result<Self, Error> {
        let numbers = sections.ints(Self::TAG)?;
        let fits = numbers.len() == 5
            && numbers.iter().all(|number| number <= u32::MAX.into())
            && numbers.get(3) <= numbers.get(0);
        Error::unless(fits, "its repeats do not fit its collection")?;
        Ok(Self {
            rows: numbers.at(0),
            words: numbers.get(1) as u32,
            bridged: numbers.at(2),
            close_rows: numbers.at(3),
            close_visits: numbers.get(4) as u32,
        })
    }
}

/// A bit for each block of the store in which a frequent k-mer starts. It spares most rows the look-up
/// among the repeats.
pub(crate) struct FrequentBlocks(Ints);

impl FrequentBlocks {
    const TAG: [u8; 4] = *b"rblk";
    const LEN: usize = 64;

    /// Those of a store of `len` letters whose runs of frequent k-mers have these `edges`.
    pub(crate) fn new(len: usize, edges: &[usize]) -> Self {
        let mut bits = IntsMut::zeros(len / Self::LEN + 1, 1);
        for &[start, end] in edges.as_chunks().0 {
            (start / Self::LEN..end.div_ceil(Self::LEN)).for_each(|block| bits.set(block, 1));
        }
        Self(bits.freeze())
    }

    /// False only if no frequent k-mer starts at `at` of the store.
    #[inline(always)]
    pub(crate) fn may_have(&self, at: usize) -> bool {
        self.0.get(at / Self::LEN) != 0
    }

    pub(crate) fn section(&self) -> Section {
        Section::optional(Self::TAG, self.0.bytes())
    }

    pub(crate) fn read(sections: &mut Sections, len: usize) -> Result<Self, Error> {
        let bits = sections.ints(Self::TAG)?;
        Error::unless(bits.len() == len / Self::LEN + 1, "its repeats do not fit its collection")?;
        Ok(Self(bits))
    }
}

pub(crate) struct Finder<'a> {
    text: Text<'a>,
    kmer_len: usize,
    budget: Budget,
    /// For each position of the store, whether a k-mer starts there that is known to be frequent.
    flags: BitVec,
    pub(crate) busy_visits: u64,
    /// The positions of the latest rows, and the first of those that has not been looked at.
    rows: Vec<usize>,
    next: usize,
    /// A frequent k-mer whose string that row may have too.
    open: Option<usize>,
}

impl<'a> Finder<'a> {
    pub(crate) fn new(text: Text<'a>, routes: &Routes, budget: Budget) -> Result<Self, Error> {
        let mut flags = BitVec::from_vec(zeros(text.store.len() / usize::BITS as usize + 1)?);
        flags.truncate(text.store.len());
        let most = Load::new(budget.words, budget.close_visits);
        let busy_visits = routes.each_busy(most, budget.bridged, |kmers| flags[kmers].fill(true));
        Ok(Self {
            text,
            kmer_len: routes.kmer_len(),
            budget,
            flags,
            busy_visits,
            rows: Vec::new(),
            next: 0,
            open: None,
        })
    }

    /// Whether k-mers with the same string start at two positions of the text.
    fn are_equal(&self, positions: [usize; 2]) -> bool {
        let Self { text, kmer_len, .. } = self;
        if positions.iter().any(|&position| position + kmer_len > text.strand(position).end) {
            return false;
        }
        let chunk = |position: usize, len: usize| match text.in_store(position, len) {
            (at, false) => text.store.chunk(at, len),
            (at, true) => text.store.reverse_complement_chunk(at + len, len),
        };
        let is_equal = |done: usize| {
            let len = text.store.chunk_len().min(kmer_len - done);
            chunk(positions[0] + done, len) == chunk(positions[1] + done, len)
        };
        (0..*kmer_len).step_by(text.store.chunk_len()).all(is_equal)
            && positions
                .iter()
                .all(|&position| position + kmer_len <= text.piece_at(position).1.end)
    }

    /// How many rows right before `row` have its k-mer, up to the most that a rare one has.
    fn equal_before(&self, row: usize) -> usize {
        most(row.min(self.budget.rows), |count| {
            self.are_equal([self.rows[row], self.rows[row - count]])
        })
    }

    /// Whether too many of `rows`, which are all those of one k-mer, lie close together.
    fn are_crowded(&self, rows: &[usize]) -> bool {
        let mut origins = Vec::from_iter(
            rows.iter().map(|&position| self.text.origin(position, self.kmer_len).0),
        );
        origins.sort_unstable();
        let is_close =
            |one: &(u32, u64), next: &(u32, u64)| one.0 == next.0 && next.1 - one.1 < CLOSE;
        origins.chunk_by(is_close).any(|array| array.len() > self.budget.close_rows)
    }

    /// A row of a frequent k-mer among the next `step`, or else the next row to look at. No frequent
    /// k-mer has rows from before the next one to after that.
    fn find(&self, step: usize) -> Result<usize, usize> {
        let (Self { rows, budget, .. }, row, mut end) = (self, self.next, self.next + step);
        let has_row =
            |other: usize| rows.get(other).is_some_and(|&other| self.are_equal([rows[row], other]));
        if has_row(row + budget.close_rows.div_ceil(2)) {
            let start = row - self.equal_before(row);
            end = row + 1 + most(budget.rows, |count| has_row(row + count));
            if end - start > budget.rows
                || end - start > budget.close_rows && self.are_crowded(&rows[start..end])
            {
                return Ok(row);
            }
        }
        let is_busy = |&row: &usize| {
            self.flags[self.text.in_store(rows[row], self.kmer_len).0]
                && self.are_equal([rows[row]; 2])
        };
        (row..rows.len().min(end)).take_while(|_| self.busy_visits > 0).find(is_busy).ok_or(end)
    }

    /// Looks at all rows but the last `waiting`.
    fn scan(&mut self, waiting: usize) {
        const AHEAD: usize = 8;
        let step = self.budget.close_rows.div_ceil(2).max(1);
        while self.next + if self.open.is_some() { 0 } else { waiting } < self.rows.len() {
            if let Some(open) = self.open {
                let rest = &self.rows[self.next..];
                let count = most(rest.len(), |count| self.are_equal([open, rest[count - 1]]));
                for &position in &rest[..count] {
                    self.flags.set(self.text.in_store(position, self.kmer_len).0, true);
                }
                (self.next, self.open) =
                    (self.next + count, self.open.filter(|_| count == rest.len()));
                continue;
            }
            self.rows
                .get(self.next + AHEAD * step)
                .inspect(|&&later| self.text.prefetch_around(later));
            (self.next, self.open) = match self.find(step) {
                Ok(row) => (row - self.equal_before(row), Some(self.rows[row])),
                Err(next) => (next, None),
            };
        }
    }

    /// Takes the positions of the next rows.
    pub(crate) fn add(&mut self, positions: &[usize]) {
        self.rows.extend_from_slice(positions);
        self.scan(self.budget.rows);
        self.next -= self.rows.drain(..self.next.saturating_sub(self.budget.rows)).len();
    }

    /// The first and the end of each run of frequent k-mers in the store.
    pub(crate) fn finish(mut self) -> Vec<usize> {
        self.scan(0);
        let mut edges = Vec::new();
        while let from = edges.last().copied().unwrap_or(0)
            && let Some(start) = self.flags[from..].first_one().map(|offset| from + offset)
        {
            edges.extend([start, start + self.flags[start..].leading_ones()]);
        }
        edges
    }
}
