//! Drives the searches along a query: which window to probe next, and with which search.

use std::fmt;
use std::num::NonZeroU64;
use std::ops::ControlFlow;

use stringkin_grammar::raw::{OVERLAP, WINDOW};
use stringkin_grammar::{Alphabet, Occurrence};

use crate::cuts::{self, Cuts};
use crate::every::Census;
use crate::matcher::Matcher;
use crate::mem::{Found, Goal, Source};
use crate::query::Query;
use crate::seeded::{Budget, Heavy, Lookahead, Seeded};
use crate::{Index, Mem, Options, Strategy};

/// A search of one [`Index`] with fixed [`Options`], and its working memory.
///
/// Queries are letters as the index's [`Alphabet`] reads them, without line breaks.
pub struct Searcher<'a> {
    pub(crate) index: &'a Index,
    pub(crate) options: Options,
    pub(crate) goal: Goal,
    pub(crate) matcher: Matcher<'a>,
    seeded: Seeded<'a>,
    pub(crate) cuts: Cuts<'a>,
    /// The search through cuts with weights, for [`Searcher::count`], if `cuts` has none.
    counter: Option<Box<Cuts<'a>>>,
    found: Vec<Found>,
    pub(crate) mems: Vec<Mem>,
    /// Searches with other options, for what is derived from their MEMs.
    others: Vec<Searcher<'a>>,
    pub(crate) census: Census,
}

impl<'a> Searcher<'a> {
    pub(crate) fn new(index: &'a Index, options: Options) -> Self {
        let alphabet = index.grammar().alphabet();
        let goal = Goal {
            both_strands: alphabet == Alphabet::Dna && !options.forward_only,
            min_len: options.min_len.clamp(WINDOW, isize::MAX as usize),
            min_count: options.min_count,
            weighed: options.count || options.min_count > 1,
        };
        Self {
            index,
            options,
            goal,
            matcher: Matcher::new(index.symbols(), Query::new(alphabet)),
            seeded: Seeded::new(&index.seeds, goal),
            cuts: Cuts::new(index, goal),
            counter: None,
            found: Vec::new(),
            mems: Vec::new(),
            others: Vec::new(),
            census: Census::default(),
        }
    }

    /// A search of the same index with `options`, which is kept for the next call.
    pub(crate) fn with(&mut self, options: Options) -> &mut Self {
        if options == self.options {
            return self;
        }
        let known = self.others.iter().position(|other| other.options == options);
        let at = known.unwrap_or_else(|| {
            self.others.push(Self::new(self.index, options));
            self.others.len() - 1
        });
        &mut self.others[at]
    }

    /// The maximal exact matches of `query`, by start: the stretches that occur in the collection
    /// and, if extended either way, no longer do.
    ///
    /// # Complexity
    ///
    /// A match that few contexts share costs one look-up, then runs at the speed of comparing
    /// words. At worst, a query of m symbols takes O(m log m) grid queries and O(m) searches
    /// among sorted contexts, of O(log² n) amortised time each. The contexts of a heavy seed are
    /// sorted once for an [`Index`], by the first query that needs them.
    pub fn mems(&mut self, query: &[u8]) -> &[Mem] {
        if let Some(every) = self.options.every {
            return self.mems_in_every(query, every);
        }
        self.mems.clear();
        let mut offset = 0;
        while query.len().saturating_sub(offset) >= self.options.min_len {
            let len = self.load(&query[offset..]);
            if let Some(rules) = self.plain_rules() {
                rules.add_mems(self, offset);
            } else if len >= self.options.min_len {
                self.find_long();
                self.report(offset);
            }
            offset += len + 1;
        }
        &self.mems
    }

    /// Calls `each` with the index and the [MEMs](Searcher::mems) of every query, in order. On
    /// short queries this is the faster call, as it looks up the next ones while it searches.
    pub fn mems_of_each(&mut self, queries: &[&[u8]], mut each: impl FnMut(usize, &[Mem])) {
        let mut lookahead = Lookahead::new(self.index);
        for (current, query) in queries.iter().enumerate() {
            lookahead.advance(self.index, queries, current, self.goal.min_len - WINDOW);
            each(current, self.mems(query));
        }
    }

    /// Turns to the segment that `letters` start with, and returns its length.
    #[inline]
    pub(crate) fn load(&mut self, letters: &[u8]) -> usize {
        self.matcher.load(letters);
        let len = self.matcher.query.len;
        let is_unlimited = self.options.strategy == Strategy::Seeds || len > cuts::LONGEST_SEGMENT;
        self.seeded.reset(match self.options.strategy {
            _ if is_unlimited => Budget::UNLIMITED,
            Strategy::Cuts => Budget::NONE,
            _ => Budget::balanced(&self.goal, len),
        });
        self.cuts.reset();
        len
    }

    /// Sets `found` to the segment's MEMs of at least a window.
    ///
    /// Every MEM that ends before `end` has been found. The others contain the window that ends
    /// there or start after it, so probing that window misses none.
    fn find_long(&mut self) {
        let Self { matcher, seeded, cuts, found, goal, .. } = self;
        found.clear();
        let mut end = goal.min_len;
        while end <= matcher.query.len {
            let (window, known) = (end - WINDOW, found.len());
            let mut searched_to = window;
            if let Err(Heavy { lead }) = seeded.probe(matcher, window, found) {
                let first = cuts.probe(matcher, seeded, window, lead);
                searched_to = first.map_or(window, |first| first.start);
                found.extend(first);
            }
            let reached = found[known..].last().map_or(end, |last| last.end);
            end = (reached + 1).max(searched_to + 1 + goal.min_len);
        }
        found.retain(|mem| mem.end - mem.start >= goal.min_len);
    }

    /// Turns `found` into MEMs of the query, and adds the short ones between them.
    fn report(&mut self, offset: usize) {
        let (symbols, wants_short) = (self.index.symbols(), self.options.min_len < WINDOW);
        let (mut from, mut reached) = (0, 0);
        for index in 0..self.found.len() {
            let Found { start, end, place, count } = self.found[index];
            if wants_short {
                self.report_short(offset, from..start, reached);
                (from, reached) = (end - OVERLAP, end);
            }
            self.mems.push(Mem {
                start: offset + start,
                end: offset + end,
                occurrence: symbols.first_occurrence(
                    place,
                    (end - start) as u64,
                    self.goal.both_strands,
                ),
                count: NonZeroU64::new(count).filter(|_| self.options.count),
            });
        }
        if wants_short {
            self.report_short(offset, from..self.matcher.query.len, reached);
        }
    }

    /// Adds the MEMs that start in `starts`, where no window occurs, given that earlier ones end at
    /// `reached`. This is the suffix tree's sliding window (Navarro, Algorithm 1).
    fn report_short(&mut self, offset: usize, starts: std::ops::Range<usize>, mut reached: usize) {
        let (symbols, query) = (self.index.symbols(), &self.matcher.query);
        let Goal { both_strands, min_count, .. } = self.goal;
        for start in starts {
            let known = reached.max(start + self.options.min_len - 1);
            let is_frequent = |&end: &usize| {
                self.index.short().is_frequent(symbols, query, start..end, both_strands, min_count)
            };
            let Some(end) =
                (known + 1..=query.len.min(start + OVERLAP)).take_while(is_frequent).last()
            else {
                continue;
            };
            let short = self.index.short();
            let count = if self.options.count {
                short.count(symbols, query, start..end, both_strands)
            } else {
                0
            };
            self.mems.extend(short.first(symbols, query, start..end, both_strands).map(
                |occurrence| Mem {
                    start: offset + start,
                    end: offset + end,
                    occurrence,
                    count: NonZeroU64::new(count),
                },
            ));
            reached = end;
        }
    }

    /// The number of occurrences of `pattern` on the strands searched, found without listing them.
    /// The empty pattern has none.
    pub fn count(&mut self, pattern: &[u8]) -> u64 {
        let (index, goal, len) = (self.index, self.goal, self.load(pattern));
        if len < pattern.len() || len == 0 {
            return 0;
        }
        if let Some(rules) = self.plain_rules() {
            return rules.count(self);
        }
        if len < WINDOW {
            return index.short().count(
                index.symbols(),
                &self.matcher.query,
                0..len,
                goal.both_strands,
            );
        }
        let mut count = 0;
        let add = |_, weight: u64| {
            count += weight;
            ControlFlow::Continue(())
        };
        if self.seeded.sources(&mut self.matcher, add).is_ok() {
            return count;
        }
        let cuts = match goal.weighed {
            true => &mut self.cuts,
            false => self
                .counter
                .get_or_insert_with(|| Box::new(Cuts::new(index, Goal { weighed: true, ..goal }))),
        };
        cuts.reset();
        cuts.count(&mut self.matcher, 0..len)
    }

    /// Up to `limit` occurrences of `pattern` on the strands searched, sorted. Each takes time for
    /// one path through the grammar.
    pub fn locate(&mut self, pattern: &[u8], limit: usize) -> Vec<Occurrence> {
        let (index, both_strands, len) = (self.index, self.goal.both_strands, self.load(pattern));
        let mut found = Vec::new();
        if len < pattern.len() || len == 0 || limit == 0 {
            return found;
        }
        if let Some(rules) = self.plain_rules() {
            return rules.locate(self, limit);
        }
        let until = |is_done: bool| {
            if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let mut add = |occurrence: Occurrence| {
            found.push(occurrence);
            until(found.len() == limit)
        };
        if len < WINDOW {
            index.short().each_occurrence(
                index.symbols(),
                &self.matcher.query,
                0..len,
                both_strands,
                &mut add,
            );
        } else {
            let mut expand = |source: Source| {
                source.each_occurrence(index.symbols(), len, both_strands, &mut add)
            };
            // The seeded search may give up half way, so its sources wait until it has finished.
            let (mut sources, mut total) = (Vec::new(), 0);
            let keep = |source: Source, weight: u64| {
                sources.push(source);
                total += weight;
                until(total >= limit as u64)
            };
            match self.seeded.sources(&mut self.matcher, keep) {
                Ok(()) => drop(sources.into_iter().try_for_each(&mut expand)),
                Err(_) => self.cuts.sources(&mut self.matcher, expand),
            }
        }
        found.sort_unstable();
        found
    }
}

impl fmt::Debug for Searcher<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Searcher").field("options", &self.options).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests;
