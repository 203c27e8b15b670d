//! The shared matches that are shorter than a window. Such a string lies inside leaves, so its
//! genomes are theirs.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::{Gram, OVERLAP};

use crate::engine::exact::{Exact, until};
use crate::engine::genomes::{GenomeSet, Holders};
use crate::engine::query::Query;
use crate::{Index, Mem, Searcher};

/// Fewer steps than this are not worth a shortcut: neither a kept verdict nor a test of the total.
const FEW_STEPS: usize = 128;
/// When this many verdicts are kept, they are all dropped.
const MOST_KEPT: usize = 1 << 20;

/// Whether strings are shared, by their letters and length.
pub(super) type Verdicts = FxHashMap<(Gram, usize), bool>;

/// Tests the stretches of one segment.
struct Judge<'j, 'a> {
    index: &'a Index,
    exact: &'j mut Exact<'a>,
    holders: Holders<'a>,
    needed: usize,
    verdicts: &'j mut Verdicts,
    genomes: &'j mut GenomeSet,
}

impl Judge<'_, '_> {
    fn is_shared(&mut self, query: &Query, span: Range<usize>) -> bool {
        let Self { index, holders, needed, .. } = *self;
        let (goal, len) = (self.exact.goal(), span.len());
        let key = (Gram::at(&query.text, span.start, len), len);
        if let Some(&known) = self.verdicts.get(&key) {
            return known;
        }
        let (rows, total) =
            (index.fm.find(query, span), goal.min_count.saturating_mul(needed as u64));
        if (needed >= FEW_STEPS || index.text().is_whole())
            && self.exact.weigher.weight(rows, total) < total
        {
            return false;
        }
        let (mut counts, mut found, mut steps) = (FxHashMap::default(), 0, 0);
        self.genomes.clear();
        let searched = self.exact.weigher.each_set(rows, len, |set| {
            steps += 1;
            if goal.min_count == 1 {
                holders.each_chunk(set, |chunk| found += self.genomes.insert(chunk));
                return until(found >= needed);
            }
            set.each_occurrence(len, goal.both_strands, &mut |occurrence| {
                let count = counts.entry(holders.genomes.of(occurrence.record())).or_insert(0);
                (*count, steps) = (*count + 1, steps + 1);
                found += usize::from(*count == goal.min_count);
                until(found >= needed)
            })
        });
        if steps >= FEW_STEPS {
            if self.verdicts.len() >= MOST_KEPT {
                self.verdicts.clear();
            }
            self.verdicts.insert(key, searched.is_break());
        }
        searched.is_break()
    }
}

impl<'a> Searcher<'a> {
    /// Puts the matches that are shorter than a window between the `long` ones.
    pub(super) fn with_short(
        &mut self,
        query: &[u8],
        long: Vec<Mem>,
        holders: Holders<'a>,
        needed: usize,
    ) -> Vec<Mem> {
        let (index, min_len) = (self.index, self.options.min_len);
        let (verdicts, genomes) = (&mut self.shared.verdicts, &mut self.genome_set);
        let mut judge = Judge { index, exact: &mut self.exact, holders, needed, verdicts, genomes };
        let (mut long, mut mems) = (long.into_iter().peekable(), Vec::new());
        let mut offset = 0;
        while offset < query.len() {
            let segment = &self.segments.only(&query[offset..]);
            let (len, mut start, mut reached) = (segment.len, 0, 0);
            while start < len {
                if let Some(mem) = long.next_if(|mem| mem.start == offset + start) {
                    // The next long match may start inside this one.
                    let next = long.peek().map_or(usize::MAX, |next| next.start);
                    (start, reached) = (next.min(mem.end - OVERLAP) - offset, mem.end - offset);
                    mems.push(mem);
                    continue;
                }
                let ends = (reached + 1).max(start + min_len)..=len.min(start + OVERLAP);
                if let Some(end) =
                    ends.take_while(|&end| judge.is_shared(segment, start..end)).last()
                {
                    let first =
                        judge.exact.weigher.first(index.fm.find(segment, start..end), end - start);
                    mems.extend(first.map(|occurrence| Mem {
                        start: offset + start,
                        end: offset + end,
                        occurrence,
                        count: None,
                    }));
                    reached = end;
                }
                start += 1;
            }
            offset += len + 1;
        }
        mems
    }
}
