//! Matches that many genomes share (Navarro, Section 8.2, where it is all of them), in one index.
//!
//! The paper searches an index of each text and intersects the lists. Here a stretch that occurs k
//! times in each of t genomes has to lie in a kt-MEM of the whole, and mostly is one. If not, its
//! ends are found by doubling, since a longer stretch is in no more genomes.

use std::ops::Range;

use stringkin_core::internal::most;
use stringkin_engine::{Mem, Segment};
use stringkin_grammar::{Error, Grouping};

use crate::searcher::Searcher;

/// Tests the stretches of one segment.
struct Judge<'j, 's, 'a> {
    segment: &'j mut Segment<'s, 'a>,
    /// The genomes that must hold a stretch, and how often each.
    needed: (usize, u64),
}

impl Judge<'_, '_, '_> {
    fn is_shared(&mut self, span: Range<usize>) -> bool {
        self.segment.is_shared(span, self.needed.0, self.needed.1)
    }

    /// Appends the maximal shared stretches of `min_len` or more that start in `starts`, and end
    /// after `reached` but no later than `limit`.
    fn add_stretches(
        &mut self,
        starts: Range<usize>,
        (mut reached, limit): (usize, usize),
        min_len: usize,
        out: &mut Vec<Range<usize>>,
    ) {
        let mut start = starts.start;
        if reached < limit && self.is_shared(start..limit) {
            return out.push(start..limit);
        }
        while let end = (reached + 1).max(start + min_len)
            && start < starts.end
            && end <= limit
        {
            // A longer string has fewer occurrences to look at.
            start += most(end - start, |skipped| !self.is_shared(start + skipped - 1..end));
            if start < starts.end && start + min_len <= end {
                reached = end + most(limit - end, |gain| self.is_shared(start..end + gain));
                out.push(start..reached);
                start += 1;
            }
        }
    }
}

impl Searcher<'_> {
    /// The matches of `query` that `needed` genomes share.
    pub(super) fn shared_mems(
        &mut self,
        query: &[u8],
        (grouping, needed): (Grouping, usize),
    ) -> Result<&[Mem], Error> {
        let options = self.options;
        let total = options.min_count.saturating_mul(needed as u64);
        let frequent = self.with(options.anywhere().min_count(total).count(options.count));
        let frequent = frequent.search.mems(query)?.to_vec();
        if needed == 1 && (total == 1 || self.search.most_genomes(grouping) <= 1) {
            self.mems = frequent;
            return Ok(&self.mems);
        }
        self.mems.clear();
        for run in frequent.chunk_by(|left, right| right.span().start < left.span().end) {
            let offset = run[0].span().start;
            self.search.with_segment(
                &query[offset..run[run.len() - 1].span().end],
                grouping,
                |segment| {
                    let mut judge = Judge { segment, needed: (needed, options.min_count) };
                    let mut spans: Vec<Range<usize>> = Vec::new();
                    for (index, whole) in run.iter().enumerate() {
                        let Range { start, end } = whole.span();
                        let next = run.get(index + 1).map_or(end, |next| next.span().start);
                        let (known, reached) =
                            (spans.len(), spans.last().map_or(0, |last| last.end));
                        judge.add_stretches(
                            start - offset..next - offset,
                            (reached, end - offset),
                            options.min_len,
                            &mut spans,
                        );
                        for span in &spans[known..] {
                            let own = offset + span.start..offset + span.end;
                            let count = match whole.count() {
                                Some(_) if own != whole.span() => {
                                    Some(judge.segment.count(span.clone()))
                                }
                                count => count,
                            };
                            self.mems.push(Mem::new(own.clone(), whole.occurrence_of(own), count));
                        }
                    }
                },
            )?;
        }
        Ok(&self.mems)
    }
}
