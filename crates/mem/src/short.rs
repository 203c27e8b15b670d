//! Strings shorter than a window. Each lies inside a leaf, so a suffix array of the leaves finds
//! them all: a count takes O(log n) comparisons.
//!
//! Leaves are laid out as they read on the collection's forward strand, and the reverse strand is
//! searched with the pattern's reverse complement. An occurrence belongs to the leaf in whose own
//! part it starts: that is all but the symbols shared with the next leaf, if there is one.

use std::ops::{ControlFlow, Range};
use std::sync::OnceLock;

use stringkin_core::sort_suffixes;
use stringkin_grammar::raw::{Ints, OVERLAP, Place, Signed, Symbols};
use stringkin_grammar::{Occurrence, Strand};

use crate::query::Query;

/// A suffix array covers about this many symbols at most, to stay within 32-bit positions.
const SHARD: usize = if cfg!(test) { 700 } else { 1 << 30 };

#[derive(Debug, Default)]
struct Shard {
    /// The leaves, with each symbol's code plus one, and 0 after each leaf.
    text: Vec<u16>,
    leaves: Vec<Signed>,
    leaf_starts: Vec<u32>,
    suffixes: Vec<u32>,
    /// The suffixes before each prefix of `prefix_len` digits of base `base`.
    prefix_starts: Vec<u32>,
    prefix_len: usize,
    base: usize,
    /// The occurrences that the suffixes before each rank stand for.
    weights: OnceLock<Ints>,
}

#[derive(Debug)]
pub(crate) struct ShortIndex {
    shards: Vec<Shard>,
    /// The last leaf of each segment and the segment's end, sorted.
    segment_ends: Vec<(Signed, u64)>,
}

impl ShortIndex {
    pub(crate) fn new(symbols: &Symbols) -> Self {
        let (store, mut shards, mut shard) = (symbols.store(), Vec::new(), Shard::default());
        let leaves = symbols
            .ids()
            .take(symbols.leaf_count())
            .flat_map(|id| [id.signed(false), id.signed(true)]);
        for leaf in leaves.filter(|&leaf| symbols.count(leaf) > 0) {
            if shard.text.len() >= SHARD {
                shards.push(std::mem::take(&mut shard).sorted());
            }
            shard.leaves.push(leaf);
            shard.leaf_starts.push(shard.text.len() as u32);
            let codes = symbols.leaf(leaf.id()).map(|at| u16::from(store.get(at)));
            match leaf.is_flipped() {
                false => shard.text.extend(codes.map(|code| code + 1)),
                true => shard.text.extend(codes.rev().map(|code| 4 - code)),
            }
            shard.text.push(0);
        }
        shards.push(shard.sorted());
        let mut segment_ends: Vec<(Signed, u64)> = (0..symbols.roots().len())
            .map(|segment| {
                let (start, mut last) = symbols.segment(segment);
                let end = start + symbols.span(last.id());
                while let Some(rule) = symbols.rule(last.id()) {
                    last = rule.child_on(rule.size() - 1, last.is_flipped());
                }
                (last, end)
            })
            .collect();
        segment_ends.sort_unstable();
        Self { shards, segment_ends }
    }

    /// The segments that end with `leaf`.
    pub(crate) fn ended_by(&self, leaf: Signed) -> &[(Signed, u64)] {
        let from = &self.segment_ends[self.segment_ends.partition_point(|end| end.0 < leaf)..];
        &from[..from.partition_point(|end| end.0 == leaf)]
    }

    /// Visits the suffixes that start with `span` of the query, for each shard and strand.
    #[inline]
    fn each_range<B>(
        &self,
        query: &Query,
        span: Range<usize>,
        both_strands: bool,
        mut each: impl FnMut(&Shard, Range<usize>, Strand) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let reverse = both_strands.then(|| (query.mirror(span.end), Strand::Reverse));
        for (start, strand) in [(span.start, Strand::Forward)].into_iter().chain(reverse) {
            let mut pattern = [0; OVERLAP];
            let pattern = &mut pattern[..span.len()];
            for (at, code) in (start..).zip(pattern.iter_mut()) {
                *code = u16::from(query.text.get(at)) + 1;
            }
            self.shards.iter().try_for_each(|shard| each(shard, shard.find(pattern), strand))?;
        }
        ControlFlow::Continue(())
    }

    /// Whether `span` of the query occurs at least `k` times.
    #[inline]
    pub(crate) fn is_frequent(
        &self,
        symbols: &Symbols,
        query: &Query,
        span: Range<usize>,
        both_strands: bool,
        k: u64,
    ) -> bool {
        if k > 1 {
            return self.count(symbols, query, span, both_strands) >= k;
        }
        let stop_if_any = |_: &Shard, ranks: Range<usize>, _| {
            if ranks.is_empty() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        self.each_range(query, span, both_strands, stop_if_any).is_break()
    }

    pub(crate) fn count(
        &self,
        symbols: &Symbols,
        query: &Query,
        span: Range<usize>,
        both_strands: bool,
    ) -> u64 {
        let mut count = 0;
        let _ = self.each_range::<()>(query, span, both_strands, |shard, ranks, _| {
            let weights = shard.weights.get_or_init(|| self.weigh(symbols, shard));
            count += weights.get(ranks.end) - weights.get(ranks.start);
            ControlFlow::Continue(())
        });
        count
    }

    fn weigh(&self, symbols: &Symbols, shard: &Shard) -> Ints {
        let mut by_position: Vec<u64> = Vec::with_capacity(shard.text.len());
        for &leaf in &shard.leaves {
            let (first, len) = (by_position.len(), symbols.span(leaf.id()) as usize);
            by_position.resize(first + len.saturating_sub(OVERLAP), symbols.count(leaf));
            by_position.resize(first + len, self.ended_by(leaf).len() as u64);
            by_position.push(0);
        }
        Ints::offsets(
            shard.suffixes.iter().map(|&at| by_position[at as usize]),
            by_position.iter().sum(),
        )
    }

    /// Visits each leaf that holds `span` of the query on the forward strand, with its offset there.
    pub(crate) fn each_leaf<B>(
        &self,
        query: &Query,
        span: Range<usize>,
        mut each: impl FnMut(Signed, u64) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.each_range(query, span, false, |shard, ranks, _| {
            ranks.map(|rank| shard.leaf_of(rank)).try_for_each(|(leaf, offset)| each(leaf, offset))
        })
    }

    /// One occurrence of `span` of the query.
    pub(crate) fn first(
        &self,
        symbols: &Symbols,
        query: &Query,
        span: Range<usize>,
        both_strands: bool,
    ) -> Option<Occurrence> {
        let len = span.len() as u64;
        let found = self.each_range(query, span, both_strands, |shard, mut ranks, strand| {
            let Some(rank) = ranks.next() else { return ControlFlow::Continue(()) };
            let (leaf, offset) = shard.leaf_of(rank);
            ControlFlow::Break(on(
                strand,
                symbols.first_occurrence(place(symbols, leaf, offset, len), len, false),
            ))
        });
        found.break_value()
    }

    /// Visits every occurrence of `span` of the query, until `each` breaks.
    pub(crate) fn each_occurrence(
        &self,
        symbols: &Symbols,
        query: &Query,
        span: Range<usize>,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<()>,
    ) {
        let len = span.len() as u64;
        let _ = self.each_range(query, span, both_strands, |shard, ranks, strand| {
            ranks.map(|rank| shard.leaf_of(rank)).try_for_each(|(leaf, offset)| {
                let rest = symbols.span(leaf.id()) - offset;
                if rest > OVERLAP as u64 {
                    let place = place(symbols, leaf, offset, len);
                    return symbols
                        .each_occurrence(place, len, false, &mut |found| each(on(strand, found)));
                }
                let at_end = |&(_, end): &(Signed, u64)| {
                    symbols.occurrence_at(end - rest, strand == Strand::Reverse)
                };
                self.ended_by(leaf).iter().map(at_end).try_for_each(&mut *each)
            })
        });
    }
}

fn on(strand: Strand, found: Occurrence) -> Occurrence {
    Occurrence::new(found.record(), found.start(), strand)
}

/// The place of the `len` symbols at `offset` of `leaf` as it reads with its sign.
fn place(symbols: &Symbols, leaf: Signed, offset: u64, len: u64) -> Place {
    Place {
        symbol: leaf,
        offset: if leaf.is_flipped() { symbols.span(leaf.id()) - offset - len } else { offset },
    }
}

impl Shard {
    fn sorted(mut self) -> Self {
        self.base = usize::from(self.text.iter().fold(1, |most, &code| code.max(most))) + 1;
        let sorted = match self.base <= 256 {
            true => sort_suffixes(&self.text.iter().map(|&code| code as u8).collect::<Vec<u8>>()),
            false => sort_suffixes(&self.text),
        };
        self.suffixes = sorted.expect("a shard is shorter than a suffix array's limit");
        self.prefix_len =
            ((self.text.len() / 4).max(self.base).ilog(self.base) as usize).min(OVERLAP);
        let highest = self.base.pow(self.prefix_len as u32 - 1);
        self.prefix_starts = vec![0; highest * self.base + 1];
        let digit = |at: usize| self.text.get(at).map_or(0, |&code| usize::from(code));
        let mut prefix = (0..self.prefix_len).fold(0, |prefix, at| prefix * self.base + digit(at));
        for at in 0..self.text.len() {
            self.prefix_starts[prefix + 1] += 1;
            prefix = (prefix - digit(at) * highest) * self.base + digit(at + self.prefix_len);
        }
        for prefix in 1..self.prefix_starts.len() {
            self.prefix_starts[prefix] += self.prefix_starts[prefix - 1];
        }
        self
    }

    /// The ranks of the suffixes that start with `pattern`.
    #[inline]
    fn find(&self, pattern: &[u16]) -> Range<usize> {
        let head = &pattern[..pattern.len().min(self.prefix_len)];
        if head.iter().any(|&code| usize::from(code) >= self.base) {
            return 0..0;
        }
        let prefix = head.iter().fold(0, |prefix, &code| prefix * self.base + usize::from(code));
        let width = self.base.pow((self.prefix_len - head.len()) as u32);
        let [first, last] =
            [prefix, prefix + 1].map(|prefix| self.prefix_starts[prefix * width] as usize);
        if head.len() == pattern.len() {
            return first..last;
        }
        let rest = &pattern[head.len()..];
        let order =
            |&at: &u32| self.text[at as usize + head.len()..].iter().take(rest.len()).cmp(rest);
        let start = first + self.suffixes[first..last].partition_point(|at| order(at).is_lt());
        if start == last || order(&self.suffixes[start]).is_ne() {
            return start..start;
        }
        start..start + self.suffixes[start..last].partition_point(|at| order(at).is_eq())
    }

    /// The leaf of a suffix, and its offset there.
    fn leaf_of(&self, rank: usize) -> (Signed, u64) {
        let at = self.suffixes[rank];
        let leaf = self.leaf_starts.partition_point(|&start| start <= at) - 1;
        (self.leaves[leaf], u64::from(at - self.leaf_starts[leaf]))
    }
}
