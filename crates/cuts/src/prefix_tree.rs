//! Prefix search among sorted strings, from the places at which neighbours differ.
//!
//! It is the paper's Patricia tree, cut into paths. A path leads to the median of a range of ranks,
//! so each branch off it holds at most half of them and a search compares O(log n) strings. Where
//! most strings are variants of one, that one is the median, and most searches end on the first
//! path. A path is laid out when a search first takes it, in time linear in its range. Finding
//! a range or a common length takes a binary search on each path, so O(log² n) steps at worst.

use std::ops::Range;
use std::sync::OnceLock;

use crate::median::{Median, Mismatch};

/// A path with more branches than this has a table of them by depth, down to `TABLED_DEPTHS`.
const FEW_BRANCHES: usize = 8;
const TABLED_DEPTHS: usize = 160;

/// How two neighbours in sorted order differ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Split {
    pub(crate) shared: u32,
    /// The next letter of each plus one, or 0 at its end.
    pub(crate) symbols: [u16; 2],
}

impl Split {
    /// No query tells the two apart.
    pub(crate) const NONE: Self = Self { shared: u32::MAX, symbols: [0; 2] };
}

/// Where a string falls among the sorted ones.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Insertion {
    /// The number of smaller strings.
    pub(crate) rank: usize,
    /// The most that it shares with any of the strings, and the rank of one such.
    pub(crate) longest: usize,
    closest: usize,
    /// The branch that it takes off the first path, or that path's middle.
    first_branch: usize,
}

/// The strings from rank `start` on that leave a path after `shared` letters, with one letter.
#[derive(Debug)]
struct Branch {
    start: u32,
    shared: u32,
    symbol: u16,
    path: OnceLock<Box<Path>>,
}

impl Branch {
    #[inline(always)]
    fn new(start: usize, shared: u32, symbol: u16) -> Self {
        Self { start: start as u32, shared, symbol, path: OnceLock::new() }
    }
}

#[derive(Debug)]
struct Path {
    median: Median,
    /// In the order of ranks, and then one that marks the end.
    branches: Box<[Branch]>,
    /// The branch of the median and its equals, and its first rank.
    middle: u32,
    middle_start: u32,
    /// By depth: how many branches have left earlier, before the middle and after it.
    departed: Box<[[u16; 2]]>,
}

impl Path {
    fn new(splits: &[Split], ranks: Range<usize>, median_at: impl Fn(usize) -> Median) -> Self {
        let median = ranks.start + ranks.len() / 2;
        let mut branches = Vec::with_capacity(ranks.len().min(32) + 1);
        let (mut shared, mut symbol) = (u32::MAX, 0);
        for (rank, split) in (ranks.start..median).zip(&splits[ranks.start..median]).rev() {
            if split.shared <= shared.min(u32::MAX - 1) {
                branches.push(Branch::new(rank + 1, shared, symbol));
                (shared, symbol) = (split.shared, split.symbols[0]);
            }
        }
        branches.push(Branch::new(ranks.start, shared, symbol));
        branches.reverse();
        let (middle, mut least) = (branches.len() - 1, u32::MAX - 1);
        for (start, split) in (median + 1..).zip(&splits[median..ranks.end - 1]) {
            if split.shared <= least {
                least = split.shared;
                branches.push(Branch::new(start, least, split.symbols[1]));
            }
        }
        let departed = Self::table(&branches, middle);
        branches.push(Branch::new(ranks.end, 0, 0));
        Self {
            median: median_at(median),
            middle: middle as u32,
            middle_start: branches[middle].start,
            branches: branches.into(),
            departed,
        }
    }

    /// At most 256 branches leave at one depth, so the counts fit.
    fn table(branches: &[Branch], middle: usize) -> Box<[[u16; 2]]> {
        if branches.len() <= FEW_BRANCHES {
            return Box::default();
        }
        let mut table = vec![[0; 2]; TABLED_DEPTHS];
        for (index, branch) in branches.iter().enumerate() {
            if (branch.shared as usize) < TABLED_DEPTHS - 1 {
                table[branch.shared as usize + 1][usize::from(index > middle)] += 1;
            }
        }
        for depth in 1..TABLED_DEPTHS {
            table[depth] = [0, 1].map(|side| table[depth][side] + table[depth - 1][side]);
        }
        table.into()
    }

    #[inline(always)]
    fn start(&self, branch: usize) -> usize {
        self.branches[branch].start as usize
    }

    /// The branches that follow the path for at least `depth` letters.
    #[inline(always)]
    fn reaching(&self, depth: u32) -> Range<usize> {
        let (middle, end) = (self.middle as usize, self.branches.len() - 1);
        if let Some(&[before, after]) = self.departed.get(depth as usize) {
            return usize::from(before)..end - usize::from(after);
        }
        self.branches[..middle].partition_point(|branch| branch.shared < depth)
            ..middle + self.branches[middle..end].partition_point(|branch| branch.shared >= depth)
    }

    #[inline(always)]
    fn branch_of(&self, rank: usize) -> &Branch {
        &self.branches[self.branches.partition_point(|branch| branch.start as usize <= rank) - 1]
    }
}

#[derive(Debug)]
pub(crate) struct PrefixTree {
    /// Between each rank and the next.
    splits: Vec<Split>,
    root: Path,
}

impl PrefixTree {
    /// `splits` has an entry for each rank, though the last is not read.
    pub(crate) fn new(splits: Vec<Split>, median_at: impl Fn(usize) -> Median) -> Self {
        Self { root: Path::new(&splits, 0..splits.len(), median_at), splits }
    }

    /// Finds the insertion of a string, which `compare` compares with a median.
    #[inline(always)]
    pub(crate) fn search(
        &self,
        median_at: impl Fn(usize) -> Median,
        mut compare: impl FnMut(&Median) -> Mismatch,
    ) -> Insertion {
        let (mut path, mut first_branch) = (&self.root, None);
        loop {
            let Mismatch { shared, symbol, is_greater } = compare(&path.median);
            let depth = shared as u32;
            let siblings = match is_greater {
                true => path.reaching(depth + 1).end..path.reaching(depth).end,
                false => path.reaching(depth).start..path.reaching(depth + 1).start,
            };
            let index = siblings.start
                + path.branches[siblings.clone()].partition_point(|branch| branch.symbol < symbol);
            let (branch, rank) = (&path.branches[index], path.start(index));
            if symbol == 0 || index == siblings.end || branch.symbol != symbol {
                let first_branch = first_branch.unwrap_or(path.middle as usize);
                return Insertion {
                    rank,
                    longest: shared,
                    closest: path.middle_start as usize,
                    first_branch,
                };
            }
            first_branch.get_or_insert(index);
            path = branch.path.get_or_init(|| {
                Box::new(Path::new(&self.splits, rank..path.start(index + 1), &median_at))
            });
        }
    }

    /// The paths that the search for `insertion` took, each with the depth at which it left.
    #[inline(always)]
    fn paths(&self, insertion: &Insertion) -> impl Iterator<Item = (&Path, usize)> {
        let (mut next, mut first_branch) = (Some(&self.root), Some(insertion.first_branch));
        std::iter::from_fn(move || {
            let path = next.take()?;
            if path.middle_start as usize == insertion.closest {
                return Some((path, insertion.longest));
            }
            let branch = match first_branch.take() {
                Some(index) => &path.branches[index],
                None => path.branch_of(insertion.closest),
            };
            next = branch.path.get().map(|path| &**path);
            Some((path, branch.shared as usize))
        })
    }

    /// The ranks that share at least `len` letters with the string at `insertion`.
    #[inline]
    pub(crate) fn sharing(&self, insertion: &Insertion, len: usize) -> Range<usize> {
        let Some((path, _)) = self.paths(insertion).find(|&(_, depth)| depth >= len) else {
            return insertion.rank..insertion.rank;
        };
        let branches = path.reaching(len as u32);
        path.start(branches.start)..path.start(branches.end)
    }

    /// The common length of the string at `insertion` and the one of rank `rank`.
    #[inline]
    pub(crate) fn shared_with(&self, insertion: &Insertion, rank: usize) -> usize {
        let holds =
            |path: &Path| (path.start(0)..path.start(path.branches.len() - 1)).contains(&rank);
        if rank == insertion.closest {
            return insertion.longest;
        }
        let last = self.paths(insertion).take_while(|(path, _)| holds(path)).last();
        last.map_or(0, |(path, depth)| depth.min(path.branch_of(rank).shared as usize))
    }
}
