//! Matches that many genomes share (Navarro, Section 8.2, where it is all of them), in one index.
//!
//! The paper searches an index of each text and intersects the lists. Here a stretch that occurs k
//! times in each of t genomes has to lie in a kt-MEM of the whole, and mostly is one. If not, its
//! ends are found by doubling, since a longer stretch is in no more genomes.

use std::num::NonZeroU64;
use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_fm::raw::Query;
use stringkin_grammar::raw::Owners;
use stringkin_grammar::{GenomeId, Grouping};

use crate::engine::exact::Exact;
use crate::engine::genomes::{GenomeSet, Holders};
use crate::engine::occurrence_set::OccurrenceSet;
use crate::engine::{most, until};
use crate::{Mem, Searcher};

/// Tests the stretches of one segment.
struct Judge<'j, 'a> {
    exact: &'j mut Exact<'a>,
    query: Query<'j>,
    holders: Holders<'a>,
    owners: &'j mut Owners,
    /// The genomes that must hold a stretch, and how often each.
    needed: (usize, u64),
    genomes: &'j mut GenomeSet,
    counts: FxHashMap<GenomeId, u64>,
}

impl Judge<'_, '_> {
    fn is_shared(&mut self, span: Range<usize>) -> bool {
        let Self { holders, needed: (needed, each), .. } = *self;
        let (len, both_strands, mut found) = (span.len(), self.exact.goal().both_strands, 0);
        self.genomes.clear();
        self.counts.clear();
        self.exact.each_set(&self.query, span, each, |set| {
            let mut count = |genome| {
                let count = self.counts.entry(genome).or_default();
                *count += 1;
                found += usize::from(*count == each);
                until(found >= needed)
            };
            match set {
                _ if each == 1 => holders
                    .each_chunk(self.owners, set, |chunk| found += self.genomes.insert(chunk)),
                // The genomes of a symbol do not tell how often each of them has it.
                OccurrenceSet::Symbol(..) => set.each_occurrence(len, both_strands, &mut |at| {
                    count(holders.genomes.of(at.record()))
                })?,
                _ => holders.each_record(self.owners, set, |records| {
                    records.iter().for_each(|&record| _ = count(holders.genome_of(record)))
                }),
            }
            until(found >= needed)
        });
        found >= needed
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
    /// Sets `mems` to the matches of `query` that `needed` genomes share.
    pub(crate) fn find_shared(&mut self, query: &[u8], (grouping, needed): (Grouping, usize)) {
        let (options, holders) = (self.options, self.holders(grouping));
        let total = options.min_count.saturating_mul(needed as u64);
        let is_enough = needed == 1 && (total == 1 || holders.most() <= 1);
        let frequent = self
            .with(options.anywhere().min_count(total).count(options.count))
            .mems(query)
            .to_vec();
        if is_enough {
            self.mems = frequent;
            return;
        }
        let Self { exact, segments, owners, genome_set: genomes, mems, .. } = self;
        mems.clear();
        for run in frequent.chunk_by(|left, right| right.start < left.end) {
            let offset = run[0].start;
            exact.forget();
            let query = segments.only(&query[offset..run[run.len() - 1].end]);
            let needed = (needed, options.min_count);
            let mut judge = Judge {
                exact,
                query,
                holders,
                owners,
                needed,
                genomes,
                counts: FxHashMap::default(),
            };
            let mut spans: Vec<Range<usize>> = Vec::new();
            for (index, whole) in run.iter().enumerate() {
                let starts = whole.start - offset
                    ..run.get(index + 1).map_or(whole.end, |next| next.start) - offset;
                let (known, reached) = (spans.len(), spans.last().map_or(0, |last| last.end));
                judge.add_stretches(
                    starts,
                    (reached, whole.end - offset),
                    options.min_len,
                    &mut spans,
                );
                for span in &spans[known..] {
                    let (start, end) = (offset + span.start, offset + span.end);
                    let count = match whole.count {
                        Some(_) if whole.span() != (start..end) => {
                            NonZeroU64::new(judge.exact.count(&judge.query, span.clone()))
                        }
                        count => count,
                    };
                    mems.push(Mem {
                        start,
                        end,
                        occurrence: whole.occurrence_of(start..end),
                        count,
                    });
                }
            }
        }
    }
}
