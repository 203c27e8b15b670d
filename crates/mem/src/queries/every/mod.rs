//! Matches against every text of a collection (Navarro, Section 8.2), on the one shared grammar.
//!
//! The paper searches an index of each text and intersects the lists. Here a long stretch that occurs
//! k times in each of t texts first has to lie in a kt-MEM of the whole. Inside those, the maximal
//! pairs of a text are its list, and one sweep intersects them all. Stretches shorter than a window
//! have too many pairs: they are tested one by one, by a [`ShortCounts`].

mod short_counts;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::num::NonZeroU64;

pub(crate) use short_counts::ShortCounts;
use stringkin_grammar::raw::{OVERLAP, WINDOW};
use stringkin_grammar::{Grammar, RecordId};

use crate::{Every, Mem, Options, Searcher};

impl Every {
    pub(crate) fn text_count(self, grammar: &Grammar) -> usize {
        match self {
            Self::Record => grammar.records().len(),
            Self::Source => grammar.source_count(),
        }
    }

    #[inline]
    pub(crate) fn text_of(self, grammar: &Grammar, record: RecordId) -> usize {
        match self {
            Self::Record => record.index(),
            Self::Source => grammar.record(record).source(),
        }
    }
}

impl Searcher<'_> {
    /// Sets `mems` to the matches of `query` in every text.
    pub(crate) fn find_in_every(&mut self, query: &[u8], every: Every) {
        let options = self.options;
        let texts = every.text_count(self.index.grammar());
        let total = options.min_count.saturating_mul(texts as u64);
        let in_all = Options { every: None, ..options }.min_count(total);
        if texts <= 1 {
            self.mems = self.with(in_all).mems(query).to_vec();
            return;
        }
        let long_len = options.min_len.max(WINDOW);
        let frequent = self.with(in_all.count(false).min_len(long_len)).mems(query);
        let runs = frequent.chunk_by(|left, right| right.start < left.end);
        let regions: Vec<_> = runs.map(|run| run[0].start..run[run.len() - 1].end).collect();

        let (mut mems, mut pairs) = (Vec::new(), Vec::new());
        for region in regions {
            let known = mems.len();
            pairs.clear();
            self.add_pairs(&query[region.clone()], long_len, &mut pairs);
            mems.append(&mut self.intersect(&mut pairs, every));
            mems[known..].iter_mut().for_each(|mem| mem.shift(region.start));
        }
        if options.min_len < WINDOW {
            mems = self.with_short(query, mems, every);
        }
        for mem in mems.iter_mut().filter(|_| options.count) {
            mem.count = NonZeroU64::new(self.count(&query[mem.span()]));
        }
        self.mems = mems;
    }

    /// The maximal long stretches that lie in `min_count` pairs of each text.
    fn intersect(&self, pairs: &mut [Mem], every: Every) -> Vec<Mem> {
        let (grammar, k) = (self.index.grammar(), self.options.min_count);
        pairs.sort_unstable_by_key(|pair| pair.start);
        let Some(mut farthest) = pairs.first() else { return Vec::new() };
        // For each text, the k farthest ends so far. The nearest of those is how far the text reaches.
        let mut ends = vec![BinaryHeap::new(); every.text_count(grammar)];
        let reach = |ends: &BinaryHeap<Reverse<usize>>| {
            ends.peek().filter(|_| ends.len() as u64 == k).map_or(0, |end| end.0)
        };
        // The texts by their reach, which is brought up to date only when a text comes first.
        let mut laggards: BinaryHeap<_> = (0..ends.len()).map(|text| Reverse((0, text))).collect();
        let (mut mems, mut reached) = (Vec::new(), 0);
        for together in pairs.chunk_by(|a, b| a.start == b.start) {
            for pair in together {
                let ends = &mut ends[every.text_of(grammar, pair.occurrence.record())];
                ends.push(Reverse(pair.end));
                if ends.len() as u64 > k {
                    ends.pop();
                }
                if pair.end > farthest.end {
                    farthest = pair;
                }
            }
            let end = loop {
                let mut first = laggards.peek_mut().expect("there are texts");
                let Reverse((known, text)) = *first;
                if known == reach(&ends[text]) {
                    break known;
                }
                *first = Reverse((reach(&ends[text]), text));
            };
            let start = together[0].start;
            if end > reached && end >= start + self.options.min_len.max(WINDOW) {
                mems.push(Mem {
                    start,
                    end,
                    occurrence: farthest.occurrence_of(start..end),
                    count: None,
                });
                reached = end;
            }
        }
        mems
    }

    /// Puts the matches that are shorter than a window between the `long` ones.
    fn with_short(&mut self, query: &[u8], long: Vec<Mem>, every: Every) -> Vec<Mem> {
        let (index, min_len) = (self.index, self.options.min_len);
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
                let is_in_every = |&end: &usize| {
                    self.short_counts.is_in_every(
                        index,
                        &mut self.exact,
                        segment,
                        start..end,
                        every,
                    )
                };
                if let Some(end) = ends.take_while(is_in_every).last() {
                    let first =
                        self.exact.weigher.first(index.fm.find(segment, start..end), end - start);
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
