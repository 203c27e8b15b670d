//! The counts of many MEMs. Each is a path extension from all rows of one of its stretches, which the
//! search that found the MEM has mostly located. The other MEMs look up theirs together.

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_fm::{IN_FLIGHT, Query};
use stringkin_grammar::store::Repeats;

use super::state::{Exact, FEW_ROWS, Start};
use crate::mem::Mem;
use stringkin_cuts::LONGEST_QUERY;

/// The letters beyond those that make a string rare, with which a count first looks for rows.
const BEYOND_RARE: usize = 4;
/// The MEMs whose paths are asked for together.
const TOGETHER: usize = 16;

/// A stretch of a query's text, and the positions of all its rows.
#[derive(Clone, Debug, Default)]
pub(crate) struct Located {
    pub(crate) span: Range<usize>,
    positions: [usize; Self::MOST_ROWS],
    rows: usize,
}

impl Located {
    pub(crate) const MOST_ROWS: usize = 8;

    /// `None` if there are too many `positions`.
    #[inline(always)]
    pub(crate) fn new(span: Range<usize>, positions: &[usize]) -> Option<Self> {
        let mut located = Self { span, rows: positions.len(), ..Self::default() };
        located.positions.get_mut(..positions.len())?.copy_from_slice(positions);
        Some(located)
    }

    fn positions(&self) -> &[usize] {
        &self.positions[..self.rows]
    }
}

/// A MEM that has yet to be counted, and its segment.
pub(crate) type Uncounted<'q, 'm> = (&'q Query<'q>, &'m mut Mem);

/// Whether all k-mers of `mem` are frequent, and the cuts can count it.
#[inline]
fn is_among(repeats: &Repeats, query: &Query, mem: &Mem) -> bool {
    let len = mem.span().len();
    len >= repeats.kmer_len()
        && query.len <= LONGEST_QUERY
        && repeats.stretch_of(mem.occurrence, len).is_some()
}

impl Exact<'_> {
    /// The count of `span` from the `positions` of all rows of a stretch in it, which starts at `at` of
    /// the query's text. 0 if a path extension may not afford them.
    fn count_from_rows(
        &mut self,
        query: &Query,
        span: Range<usize>,
        at: usize,
        positions: &[usize],
    ) -> u64 {
        if positions.iter().any(|&position| self.index.is_frequent(position)) {
            return 0;
        }
        positions.clone_into(&mut self.positions);
        self.extended_count(query, span, at)
    }

    /// Counts most of `mems`, each of which comes with one of its stretches.
    pub(crate) fn count_located(&mut self, mems: &mut [(Uncounted, &Located)]) {
        let mut positions = Vec::new();
        for mems in mems.chunks_mut(TOGETHER) {
            positions.clear();
            positions.extend(mems.iter().flat_map(|(_, located)| located.positions()));
            self.extender.prefetch(&positions);
            for ((query, mem), located) in mems {
                let count = self.count_from_rows(
                    query,
                    mem.span(),
                    located.span.start,
                    located.positions(),
                );
                mem.count = NonZeroU64::new(count);
            }
        }
    }

    /// Counts each of `mems`.
    pub(crate) fn count_each(&mut self, mems: &mut Vec<Uncounted>) {
        let (repeats, kmer_len) = (&self.index.tables.repeats, self.kmer_len);
        // Segments that match at one place need the same contexts, so they follow each other. In
        // related records, one offset is about one place.
        let mut among =
            Vec::from_iter(mems.extract_if(.., |(query, mem)| is_among(repeats, query, mem)));
        let mut segments = Vec::from_iter(among.chunk_by_mut(|a, b| a.0.origin == b.0.origin));
        segments.sort_unstable_by_key(|mems| mems[0].1.occurrence.start());
        for (query, mem) in segments.into_iter().flatten() {
            mem.count = NonZeroU64::new(self.cuts.count(query, mem.span()));
        }
        // Outside repeats, a short stretch has as few rows as a k-mer.
        let short = kmer_len.min(self.index.tables.fm.rare_len() + BEYOND_RARE);
        let long = mems.iter().filter(|(_, mem)| mem.span().len() > short).count();
        mems.sort_by_key(|(_, mem)| mem.span().len() <= short);
        self.count_by_starts(&mut mems[..long], short, |this, query, span, start| {
            match start.positions.len() == start.rows.len {
                true => this.count_from_rows(query, span, start.kmer, start.positions),
                false => 0,
            }
        });
        mems.retain(|(_, mem)| mem.count.is_none());
        let len = |(_, mem): &(_, &mut Mem)| mem.span().len().min(kmer_len);
        mems.sort_by_key(len);
        for mems in mems.chunk_by_mut(|a, b| len(a) == len(b)) {
            self.count_by_starts(mems, len(&mems[0]), Self::count_from);
        }
    }

    /// Sets the count of each of `mems` to what `count` makes of a stretch of `len` letters in it.
    fn count_by_starts<'q>(
        &mut self,
        mems: &mut [Uncounted<'q, '_>],
        len: usize,
        count: impl Fn(&mut Self, &Query, Range<usize>, Start) -> u64,
    ) {
        let mut positions = Vec::new();
        for mems in mems.chunks_mut(IN_FLIGHT) {
            let kmer =
                |(query, mem): &Uncounted<'q, '_>| (*query, self.kmer_of(query, mem.span(), len));
            let kmers = Vec::from_iter(mems.iter().map(kmer));
            let starts = self.start_each(&kmers, (len, FEW_ROWS, 0), &mut positions);
            for ((query, mem), start) in mems.iter_mut().zip(starts) {
                mem.count = NonZeroU64::new(count(self, query, mem.span(), start));
            }
        }
    }
}
