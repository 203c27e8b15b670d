//! Prefix search among sorted strings, from the places at which neighbours differ.
//!
//! It is the paper's Patricia tree, cut into paths. A path leads to the median of a range of ranks,
//! so each branch off it holds at most half of them and a search compares O(log n) strings. Where
//! most strings are variants of one, that one is the median, and most searches end on the first
//! path. A path is laid out when a search first takes it, in time linear in its range.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::OnceLock;

use super::point::Point;

/// How two neighbours in sorted order differ.
#[derive(Clone, Copy, Debug)]
pub(super) struct Split {
    pub(super) shared: u32,
    /// The next symbol of each plus one, or 0 at its end.
    pub(super) symbols: [u16; 2],
}

impl Split {
    /// No query tells the two apart.
    pub(super) const NONE: Self = Self { shared: u32::MAX, symbols: [0; 2] };
}

/// How a string differs from one of the sorted ones.
pub(super) struct Departure {
    pub(super) shared: usize,
    /// Its next symbol plus one, or 0 at its end.
    pub(super) symbol: u16,
    pub(super) is_greater: bool,
}

/// Where a string falls among the sorted ones.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Gap {
    /// The number of smaller strings.
    pub(super) rank: usize,
    /// The most that it shares with any of the strings, and the rank of one such.
    pub(super) longest: usize,
    closest: usize,
}

/// The strings from rank `start` on that leave a path after `shared` symbols, with one symbol.
#[derive(Clone, Copy, Debug)]
struct Branch {
    start: u32,
    shared: u32,
    symbol: u16,
}

#[derive(Debug)]
struct Path {
    median: Point,
    /// In the order of ranks, and then one that marks the end.
    branches: Box<[Branch]>,
    /// The branch of the median and its equals.
    middle: usize,
    children: Box<[OnceLock<Box<Path>>]>,
}

impl Path {
    fn new(splits: &[Split], ranks: Range<usize>, point: impl Fn(usize) -> Point) -> Self {
        let median = ranks.start + ranks.len() / 2;
        let mut branches = Vec::with_capacity(ranks.len().min(32) + 1);
        let mut open = Branch { start: ranks.start as u32, shared: u32::MAX, symbol: 0 };
        for (rank, split) in (ranks.start..median).zip(&splits[ranks.start..median]).rev() {
            if split.shared <= open.shared.min(u32::MAX - 1) {
                branches.push(Branch { start: rank as u32 + 1, ..open });
                (open.shared, open.symbol) = (split.shared, split.symbols[0]);
            }
        }
        branches.push(open);
        branches.reverse();
        let (middle, mut least) = (branches.len() - 1, u32::MAX - 1);
        for (start, split) in (median as u32 + 1..).zip(&splits[median..ranks.end - 1]) {
            if split.shared <= least {
                least = split.shared;
                branches.push(Branch { start, shared: least, symbol: split.symbols[1] });
            }
        }
        let children = branches.iter().map(|_| OnceLock::new()).collect();
        branches.push(Branch { start: ranks.end as u32, shared: 0, symbol: 0 });
        Self { median: point(median), branches: branches.as_slice().into(), middle, children }
    }

    #[inline(always)]
    fn start(&self, branch: usize) -> usize {
        self.branches[branch].start as usize
    }

    /// The branches before the median's, and those after it.
    #[inline(always)]
    fn sides(&self) -> (&[Branch], &[Branch]) {
        (&self.branches[..self.middle], &self.branches[self.middle + 1..self.children.len()])
    }

    #[inline(always)]
    fn branch_of(&self, rank: usize) -> usize {
        if rank == self.start(self.middle) {
            return self.middle;
        }
        self.branches.partition_point(|branch| branch.start as usize <= rank) - 1
    }

    #[inline(always)]
    fn child(&self, branch: usize) -> Option<&Self> {
        self.children[branch].get().map(|child| &**child)
    }
}

#[derive(Debug)]
pub(super) struct PrefixTree {
    /// Between each rank and the next.
    splits: Vec<Split>,
    root: Path,
}

impl PrefixTree {
    /// `splits` has an entry for each rank, though the last is not read. `point` gives a rank's.
    pub(super) fn new(splits: Vec<Split>, point: impl Fn(usize) -> Point) -> Self {
        Self { root: Path::new(&splits, 0..splits.len(), point), splits }
    }

    /// Finds the gap of a string, which `compare` compares with a point's.
    #[inline]
    pub(super) fn search(
        &self,
        point: impl Fn(usize) -> Point,
        mut compare: impl FnMut(Point) -> Departure,
    ) -> Gap {
        let mut path = &self.root;
        loop {
            let Departure { shared, symbol, is_greater } = compare(path.median);
            let (own, (lower, upper)) = (shared as u32, path.sides());
            let index = match is_greater {
                true => {
                    let is_before =
                        |b: &Branch| (Reverse(b.shared), b.symbol) < (Reverse(own), symbol);
                    path.middle + 1 + upper.partition_point(is_before)
                }
                false => lower.partition_point(|b| (b.shared, b.symbol) < (own, symbol)),
            };
            let (branch, rank) = (path.branches[index], path.start(index));
            if symbol == 0 || (branch.shared, branch.symbol) != (own, symbol) {
                return Gap { rank, longest: shared, closest: path.start(path.middle) };
            }
            path = path.children[index].get_or_init(|| {
                Box::new(Path::new(&self.splits, rank..path.start(index + 1), &point))
            });
        }
    }

    /// The ranks that share `len` symbols, at most `gap.longest`, with the string at `gap`.
    #[inline]
    pub(super) fn sharing(&self, gap: &Gap, len: usize) -> Range<usize> {
        let (mut path, len) = (&self.root, len as u32);
        loop {
            let index = path.branch_of(gap.closest);
            if path.branches[index].shared < len
                && let Some(child) = path.child(index)
            {
                path = child;
                continue;
            }
            let (lower, upper) = path.sides();
            let first = lower.partition_point(|branch| branch.shared < len);
            let end = path.middle + 1 + upper.partition_point(|branch| branch.shared >= len);
            return path.start(first)..path.start(end);
        }
    }

    /// The common length of the string at `gap` and the one of rank `rank`.
    #[inline]
    pub(super) fn shared_with(&self, gap: &Gap, rank: usize) -> usize {
        let mut path = &self.root;
        loop {
            let (own, other) = (path.branch_of(gap.closest), path.branch_of(rank));
            if own == other
                && let Some(child) = path.child(own)
            {
                path = child;
                continue;
            }
            let shared = path.branches[own].shared.min(path.branches[other].shared);
            return gap.longest.min(shared as usize);
        }
    }
}
