//! The occurrences of one string: their number, and their sets.

use std::io;
use std::ops::{ControlFlow, Range};
use std::sync::atomic::Ordering::Relaxed;

use stringkin_core::internal::reserve;

use stringkin_fm::{Query, Rows};
use stringkin_grammar::Occurrence;

use super::state::{Exact, FEW_ROWS, Start};
use crate::extension::Bounds;
use crate::occurrence_set::OccurrenceSet;
use stringkin_core::internal::until;

impl Exact<'_> {
    /// A stretch of `len` letters of `span` that needs no walk if there is one. It may be on the other
    /// strand.
    pub(super) fn kmer_of(&self, query: &Query, span: Range<usize>, len: usize) -> usize {
        let prefixed = self.index.tables.fm.samples().prefixed_stretch(query, span.clone(), len);
        // A path extension from the other strand finds the occurrences of the reverse complement.
        let suits = |prefixed: &Range<usize>| prefixed.start < query.len || self.goal.both_strands;
        prefixed.filter(suits).unwrap_or(span).start
    }

    /// Of some k-mers spread over `span`, the one with the fewest rows.
    fn rarest_start(&self, query: &Query, span: &Range<usize>) -> Start<'static> {
        const TRIED: usize = 8;
        let (len, mut found) = (self.kmer_len, [Rows::default(); TRIED]);
        let tried = TRIED.min(2 + (span.len() - len) / (len / 2));
        let kmer = |index: usize| span.start + (span.len() - len) * index / (tried - 1);
        self.index.tables.fm.find_each(
            len,
            |id, depth| query.backward(kmer(id) + len - depth),
            &mut found[..tried],
        );
        let rarest = (0..tried).min_by_key(|&index| found[index].len).unwrap_or(0);
        Start { kmer: kmer(rarest), rows: found[rarest], positions: &[] }
    }

    /// Looks briefly for a rare k-mer of `span`, first at `start`, and locates its rows.
    fn find_rare(&mut self, query: &Query, span: &Range<usize>, mut start: Start) -> Option<usize> {
        let is_busy =
            start.positions.first().is_some_and(|&position| self.index.is_frequent(position));
        if start.rows.len > FEW_ROWS && !is_busy {
            start = self.rarest_start(query, span);
        }
        (!is_busy && self.locate_if_rare(query, start)).then_some(start.kmer)
    }

    /// Of a `span` that the repeats lack, the rare k-mer if it has one, whose rows it locates.
    fn first_rare(&mut self, query: &Query, span: &Range<usize>) -> Option<usize> {
        let end = self.cuts.longest_prefix(query, span.clone());
        let start = self.start_at(query, span.start.max((end + 1).saturating_sub(self.kmer_len)));
        (end < span.end && self.locate_if_rare(query, start)).then_some(start.kmer)
    }

    /// Passes the sets of `span` to `each` until that breaks, from the located rows of `kmer`. If
    /// that is on the other strand, they are those of the reverse complement.
    fn extend_sets(
        &mut self,
        query: &Query,
        span: Range<usize>,
        kmer: usize,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        let span = if kmer < query.len { span } else { query.mirrored(&span) };
        let _ = self.extend_on_paths(
            query,
            kmer,
            Bounds { within: span.clone(), needed: span },
            |found, _| each(found.set),
        );
    }

    pub(super) fn extended_count(&mut self, query: &Query, span: Range<usize>, kmer: usize) -> u64 {
        let (both_strands, mut count) = (self.goal.both_strands, 0);
        self.extend_sets(query, span, kmer, |set| {
            count += set.weight(both_strands);
            ControlFlow::Continue(())
        });
        count
    }

    /// The number of occurrences of `span`, which is not empty, found without listing them.
    pub(crate) fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        let len = span.len().min(self.kmer_len);
        let kmer = self.kmer_of(query, span.clone(), len);
        self.count_from(
            query,
            span,
            Start { kmer, rows: self.rows(query, kmer..kmer + len), positions: &[] },
        )
    }

    /// The same, given a k-mer of `span` or all of it, on a strand that is searched.
    pub(super) fn count_from(&mut self, query: &Query, span: Range<usize>, start: Start) -> u64 {
        if span.len() < self.kmer_len && start.positions.len() < start.rows.len {
            return self.weigher.weight(start.rows, u64::MAX);
        } else if span.len() < self.kmer_len {
            return self.weigher.weight_at(start.positions, span.len());
        } else if let Some(kmer) = self.find_rare(query, &span, start) {
            return self.extended_count(query, span, kmer);
        }
        match self.cuts.count(query, span.clone()) {
            0 => self
                .first_rare(query, &span)
                .map_or(0, |kmer| self.extended_count(query, span, kmer)),
            count => count,
        }
    }

    /// Up to `limit` occurrences of the whole of `query`, in no order. Neither is 0.
    pub(crate) fn locate(&mut self, query: &Query, limit: usize) -> io::Result<Vec<Occurrence>> {
        let (among, mut found, mut room) =
            ((&self.index.store, self.goal.both_strands), Vec::new(), Ok(()));
        let stop = self.stop;
        self.each_set(query, 0..query.len, u64::MAX, |set| {
            set.each_occurrence(among, query.len, &mut |occurrence| {
                room = reserve(&mut found, 1).map(|()| found.push(occurrence));
                until(
                    found.len() == limit
                        || room.is_err()
                        || stop.is_some_and(|stop| stop.load(Relaxed)),
                )
            })
        });
        room.map(|()| found)
    }

    /// Passes the sets of `span`, which is not empty, to `each` until that breaks. Of those in one
    /// run-length rule, which are in the same genomes, it passes up to `most_copies`.
    pub(crate) fn each_set(
        &mut self,
        query: &Query,
        span: Range<usize>,
        most_copies: u64,
        each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        let rows = self.rows(query, span.start..span.end.min(span.start + self.kmer_len));
        self.each_set_from(
            query,
            span.clone(),
            Start { kmer: span.start, rows, positions: &[] },
            most_copies,
            each,
        );
    }

    /// The same, given the first k-mer of `span` or all of it.
    pub(super) fn each_set_from(
        &mut self,
        query: &Query,
        span: Range<usize>,
        start: Start,
        most_copies: u64,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) {
        if span.len() < self.kmer_len {
            let mut known = start
                .positions
                .iter()
                .filter_map(|&position| self.weigher.set(position, span.len()));
            let rest = Rows::between(start.rows.start + start.positions.len(), start.rows.end());
            if known.try_for_each(&mut each).is_continue() {
                let _ = self.weigher.each_set(rest, span.len(), each);
            }
            return;
        }
        let kmer = self.find_rare(query, &span, start).or_else(|| {
            let is_among_repeats = self.cuts.sets(query, span.clone(), most_copies, &mut each);
            (!is_among_repeats).then(|| self.first_rare(query, &span))?
        });
        kmer.into_iter().for_each(|kmer| self.extend_sets(query, span.clone(), kmer, &mut each));
    }
}
