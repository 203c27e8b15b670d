//! Matches that many genomes share (Navarro, Section 8.2, where it is all of them), on the one grammar.
//!
//! The paper searches an index of each text and intersects the lists. Here a long stretch that occurs
//! k times in each of t genomes first has to lie in a kt-MEM of the whole. Inside those, the maximal
//! pairs are each genome's list. They come as sets with the same span, and one sweep finds how far t
//! genomes reach from each start. Stretches shorter than a window have too many pairs, and are tested
//! [one by one](short).

mod reaches;
mod short;

use std::num::NonZeroU64;
use std::ops::Range;

use reaches::Reaches;
use short::Verdicts;
use stringkin_grammar::raw::{Place, WINDOW};
use stringkin_grammar::{Grouping, Occurrence};

use crate::engine::fm::OccurrenceSet;
use crate::engine::genomes::Holders;
use crate::{Mem, Searcher};

/// What a searcher keeps from one query to the next.
#[derive(Debug, Default)]
pub(crate) struct Shared {
    reaches: Reaches,
    verdicts: Verdicts,
}

/// An [`OccurrenceSet`] that can wait.
#[derive(Clone, Copy)]
enum Places {
    Symbol(Place),
    Single(Occurrence),
}

impl<'a> Searcher<'a> {
    /// Sets `mems` to the matches of `query` that `needed` genomes share.
    pub(crate) fn find_shared(&mut self, query: &[u8], (grouping, needed): (Grouping, usize)) {
        let (options, holders) = (self.options, self.holders(grouping));
        let total = options.min_count.saturating_mul(needed as u64);
        let in_all = options.anywhere().min_count(total);
        if needed == 1 && (total == 1 || holders.most() <= 1) {
            self.mems = self.with(in_all.count(options.count)).mems(query).to_vec();
            return;
        }
        let frequent = self.with(in_all.min_len(options.min_len.max(WINDOW))).mems(query);
        let runs = frequent.chunk_by(|left, right| right.start < left.end);
        let regions: Vec<_> = runs.map(|run| run[0].start..run[run.len() - 1].end).collect();

        let mut mems = Vec::new();
        for region in regions {
            let known = mems.len();
            self.add_long(&query[region.clone()], holders, needed, &mut mems);
            mems[known..].iter_mut().for_each(|mem| mem.shift(region.start));
        }
        if options.min_len < WINDOW {
            mems = self.with_short(query, mems, holders, needed);
        }
        for mem in mems.iter_mut().filter(|_| options.count) {
            mem.count = NonZeroU64::new(self.count(&query[mem.span()]));
        }
        self.mems = mems;
    }

    /// Appends the maximal long stretches of a segment that lie in `min_count` pairs of each of
    /// `needed` genomes.
    fn add_long(
        &mut self,
        segment: &[u8],
        holders: Holders<'a>,
        needed: usize,
        mems: &mut Vec<Mem>,
    ) {
        let (min_len, k) = (self.options.min_len.max(WINDOW), self.options.min_count);
        let (both_strands, mut pairs) = (self.exact.goal().both_strands, Vec::new());
        self.each_pair_set(segment, min_len, &mut |span, set| match set {
            // A set of genomes does not tell how often each of them has the match.
            OccurrenceSet::Symbol(_, place) if k == 1 => pairs.push((span, Places::Symbol(place))),
            _ => set.for_each(span.len(), both_strands, |at| {
                pairs.push((span.clone(), Places::Single(at)))
            }),
        });
        pairs.sort_unstable_by_key(|(span, _)| span.start);
        let grammar = self.index.grammar();
        let set_of = |places| match places {
            Places::Single(occurrence) => OccurrenceSet::Single(occurrence),
            Places::Symbol(place) => {
                OccurrenceSet::Symbol(grammar.symbols().expect("it was climbed"), place)
            }
        };
        let (reaches, mut reached) = (&mut self.shared.reaches, 0);
        let Some(mut farthest) = pairs.first() else { return };
        reaches.begin(holders.genomes.all().len(), segment.len());
        for together in pairs.chunk_by(|a, b| a.0.start == b.0.start) {
            for pair @ (span, places) in together {
                holders.each_chunk(set_of(*places), |chunk| {
                    chunk.genomes().for_each(|genome| reaches.add(genome, span.end, k));
                });
                farthest = if span.end > farthest.0.end { pair } else { farthest };
            }
            let (start, end) = (together[0].0.start, reaches.of_enough(needed));
            if end > reached && end >= start + min_len {
                let (span, places): &(Range<usize>, _) = farthest;
                let occurrence = set_of(*places).first(span.len(), both_strands);
                let whole = Mem { start: span.start, end: span.end, occurrence, count: None };
                mems.push(Mem {
                    start,
                    end,
                    occurrence: whole.occurrence_of(start..end),
                    count: None,
                });
                reached = end;
            }
        }
    }
}
