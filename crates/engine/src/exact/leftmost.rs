//! The question of the lanes: of the matches that end at one place, which starts first?

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::convert::Infallible;
use std::num::NonZeroU64;
use std::ops::{ControlFlow, Range};

use stringkin_fm::Query;

use super::state::Exact;
use crate::extension::{Bounds, Extended};
use crate::goal::Goal;
use crate::mem::Mem;
use crate::occurrence_set::{LazyOccurrence, origin};
use stringkin_core::internal::most;
use stringkin_core::internal::until;
use stringkin_cuts::LONGEST_QUERY;
use stringkin_grammar::Strand;

/// Where does the longest match start that ends at `end`?
#[derive(Clone, Copy, Debug)]
pub(crate) struct Question<'k> {
    pub(crate) end: usize,
    /// It starts no earlier.
    pub(crate) lower_bound: usize,
    /// Some match that holds the k-mer before `end`.
    pub(crate) lead: Option<Mem>,
    /// The start of a stretch up to `end`, and the positions of all its rows, if those are few.
    pub(crate) known: Option<(usize, &'k [usize])>,
    /// Whether the match must also be extended as far as it goes, if a path extension finds it.
    pub(crate) is_thorough: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Answer {
    /// Not before `start`, which makes it too short.
    Short { start: usize },
    /// The same, as its last k-mer is among the repeats but not often enough. The next one is likely
    /// to be so too.
    Rare { start: usize },
    /// Where `mem` does, which reaches `end`.
    Match { mem: Mem, is_maximal: bool },
    /// The same, and it goes on for as long as its k-mers are frequent.
    Repeat { mem: Mem },
}

impl Exact<'_> {
    pub(crate) fn answer(&mut self, query: &Query, question: Question) -> Answer {
        let Question { end, mut lower_bound, known, .. } = question;
        if let Some((start, positions)) = known
            && !positions.iter().any(|&position| self.index.is_frequent(position))
        {
            let is_enough = self.weigher.weight_at(positions, end - start) >= self.goal.min_count;
            positions.clone_into(&mut self.positions);
            match is_enough.then(|| self.first_match(query, start, lower_bound, end)).flatten() {
                Some(mem) if end - mem.start < self.goal.min_len => {
                    return Answer::Short { start: mem.start };
                }
                Some(mem) => return Answer::Match { mem, is_maximal: true },
                None => lower_bound = lower_bound.max(start + 1),
            }
        }
        let long = (end - lower_bound >= self.kmer_len)
            .then(|| self.answer_by_kmers(query, Question { lower_bound, ..question }));
        long.flatten().unwrap_or_else(|| {
            self.answer_by_rows(
                query,
                lower_bound.max((end + 1).saturating_sub(self.kmer_len))..end,
            )
        })
    }

    /// The answer, if the match is at least k letters long.
    fn answer_by_kmers(&mut self, query: &Query, question: Question) -> Option<Answer> {
        let Question { end, lower_bound, lead, is_thorough, .. } = question;
        let (kmer, lead) = (end - self.kmer_len, lead.filter(|_| self.goal.min_count == 1));
        let extended = |mem: Mem| Answer::Match { mem, is_maximal: true };
        let has_cuts = query.len <= LONGEST_QUERY;
        // Among the repeats, a lead is carried on beyond its piece.
        let carry_on =
            |lead: Mem| self.cuts.along(query, kmer, lead.occurrence_of(kmer..end), lower_bound);
        let carried = lead.filter(|_| has_cuts).and_then(carry_on);
        if let Some(mem) = carried.or(lead).filter(|_| !is_thorough) {
            let led = Answer::Match { mem, is_maximal: false };
            if mem.start <= lower_bound {
                return Some(led);
            }
            // Any match that starts earlier holds the k-mer across the lead's start, which is mostly
            // absent.
            let across = self.start_at(query, mem.start - 1);
            if self.locate_if_rare(query, across) {
                return Some(
                    self.first_match(query, across.kmer, lower_bound, end).map_or(led, extended),
                );
            }
        }
        // Frequent k-mers come in runs, and the cuts soon tell one.
        let is_likely = std::mem::take(&mut self.was_rare) && has_cuts;
        let count = if is_likely { self.cuts.count(query, kmer..end) } else { 0 };
        if carried.is_none() && count == 0 {
            let last = self.start_at(query, kmer);
            if self.locate_if_rare(query, last) {
                return self.first_match(query, kmer, lower_bound, end).map(extended);
            }
        }
        let is_enough = count == 0 || count >= self.goal.min_count;
        let Some(mem) =
            is_enough.then(|| self.cuts.first_mem(query, kmer, lower_bound, carried)).flatten()
        else {
            self.was_rare = self.goal.min_len >= self.kmer_len && self.goal.weighed;
            return self.was_rare.then_some(Answer::Rare { start: kmer + 1 });
        };
        if mem.start > lower_bound {
            let across = self.start_at(query, mem.start - 1);
            if self.locate_if_rare(query, across)
                && let Some(mem) = self.first_match(query, across.kmer, lower_bound, end)
            {
                return Some(extended(mem));
            }
        }
        Some(Answer::Repeat { mem })
    }

    /// Of the matches from `kmer`, whose rows have been located, to `end` or beyond, the one that
    /// starts first, but not before `lower_bound`; and of those the longest. With a least count, the
    /// same of the stretches that are so frequent.
    fn first_match(
        &mut self,
        query: &Query,
        kmer: usize,
        lower_bound: usize,
        end: usize,
    ) -> Option<Mem> {
        if self.goal.min_count > 1 {
            return self.first_k_mem(query, kmer..end, lower_bound);
        }
        self.first_holding(query, kmer, lower_bound, kmer..end)
    }

    /// The same of the matches that hold `needed`.
    fn first_holding(
        &mut self,
        query: &Query,
        kmer: usize,
        lower_bound: usize,
        needed: Range<usize>,
    ) -> Option<Mem> {
        let (mut best, both_strands) =
            (None::<(Range<usize>, LazyOccurrence)>, self.goal.both_strands);
        let rank = |span: &Range<usize>| (span.start, Reverse(span.end));
        let bounds = Bounds { within: lower_bound..query.len, needed };
        let _ = self.extend_on_paths(query, kmer, bounds, |Extended { span, set, .. }, bounds| {
            if best.as_ref().is_none_or(|(best, _)| rank(&span) < rank(best)) {
                bounds.needed.start = span.start;
                best = Some((span.clone(), set.first_occurrence(span.len(), both_strands)));
            }
            until(span == bounds.within)
        });
        let (Range { start, end }, first_occurrence) = best?;
        Some(Mem {
            start,
            end,
            occurrence: first_occurrence.occurrence(&self.index.store, &self.index.text()),
            count: None,
        })
    }

    /// One genome may go on with the query far beyond the k-MEM, so the path extension is kept to a
    /// radius, which grows until the k-MEM ends inside it.
    fn first_k_mem(
        &mut self,
        query: &Query,
        needed: Range<usize>,
        lower_bound: usize,
    ) -> Option<Mem> {
        let Goal { both_strands, min_count, .. } = self.goal;
        let (mut radius, mut matches) = (self.index.tuning.first_radius, Vec::new());
        loop {
            let within = lower_bound.max(needed.start.saturating_sub(radius))
                ..query.len.min(needed.end + radius);
            let bounds = Bounds { within: within.clone(), needed: needed.clone() };
            matches.clear();
            let ControlFlow::<Infallible>::Continue(()) = self.extend_on_paths(
                query,
                needed.start,
                bounds,
                |Extended { span, set, .. }, _| {
                    matches.push((
                        span.clone(),
                        set.first_occurrence(span.len(), both_strands),
                        set.weight(both_strands),
                    ));
                    ControlFlow::Continue(())
                },
            );
            let (span, (around, first_occurrence), count) =
                first_frequent(&mut matches, min_count)?;
            if (span.start > within.start || span.start == lower_bound)
                && (span.end < within.end || span.end == query.len)
            {
                let occurrence = first_occurrence.occurrence(&self.index.store, &self.index.text());
                let whole = Mem { start: around.start, end: around.end, occurrence, count: None };
                let (occurrence, count) =
                    (whole.occurrence_of(span.clone()), NonZeroU64::new(count));
                return Some(Mem { start: span.start, end: span.end, occurrence, count });
            }
            radius *= 4;
        }
    }

    /// The answer among the matches inside `span` that end with it, which is shorter than k.
    /// Each end is found by doubling.
    fn answer_by_rows(&mut self, query: &Query, span: Range<usize>) -> Answer {
        let (Goal { min_len, min_count, .. }, fm, end) =
            (self.goal, &self.index.tables.fm, span.end);
        if span.len() < min_len {
            return Answer::Short { start: span.start };
        }
        let mut is_frequent =
            |span: Range<usize>| self.weigher.weight(fm.find(query, span), min_count) >= min_count;

        // A longer string has fewer rows to weigh.
        let start =
            span.start + most(span.len(), |skipped| !is_frequent(span.start + skipped - 1..end));
        if end < start + min_len {
            return Answer::Short { start };
        }
        let limit = query.len.min(start + self.kmer_len);
        let end = end + most(limit - end, |gain| is_frequent(start..end + gain));
        match self.weigher.first(fm.find(query, start..end), end - start) {
            Some(occurrence) => Answer::Match {
                mem: Mem { start, end, occurrence, count: None },
                is_maximal: end - start < self.kmer_len,
            },
            None => Answer::Short { start: span.end + 1 - min_len },
        }
    }

    /// Looks briefly for a match that holds `wanted`, through the last k-mer of `span` of the query,
    /// which matches the text at `position`.
    pub(crate) fn follow(
        &mut self,
        query: &Query,
        position: usize,
        span: Range<usize>,
        wanted: Range<usize>,
    ) -> Option<Mem> {
        let (kmer, position) = (span.end - self.kmer_len, position + span.len() - self.kmer_len);
        if kmer < wanted.start {
            return None;
        }
        let found = origin(&self.index.text(), position, self.kmer_len);
        if let Some(mem) = self.cuts.along(query, kmer, found, wanted.start) {
            let is_on_strand = self.goal.both_strands || found.strand() == Strand::Forward;
            return (is_on_strand && mem.start == wanted.start && mem.end >= wanted.end)
                .then_some(mem);
        }
        self.positions.clear();
        self.positions.push(position);
        self.first_holding(query, kmer, wanted.start, wanted)
    }
}

/// A match, with its span.
type Spanned<W> = (Range<usize>, W);

/// The first maximal stretch that `matches` of a total weight of at least `k` cover, one of those,
/// and that weight.
///
/// All matches share a k-mer, so for each start the farthest end is the k-th largest end among
/// the matches that start no later.
fn first_frequent<W: Copy>(
    matches: &mut [(Range<usize>, W, u64)],
    k: u64,
) -> Option<(Range<usize>, Spanned<W>, u64)> {
    matches.sort_by_key(|(span, ..)| span.start);
    let (mut by_end, mut total) = (BTreeMap::<usize, (usize, W, u64)>::new(), 0);
    for group in matches.chunk_by(|a, b| a.0.start == b.0.start) {
        for (span, found, weight) in group {
            by_end.entry(span.end).or_insert((span.start, *found, 0)).2 += weight;
            total += weight;
        }
        while let Some(shortest) = by_end.first_entry().filter(|entry| total - entry.get().2 >= k) {
            total -= shortest.remove().2;
        }
        if total >= k {
            let (&end, &(start, first_occurrence, _)) = by_end.first_key_value()?;
            return Some((group[0].0.start..end, (start..end, first_occurrence), total));
        }
    }
    None
}
