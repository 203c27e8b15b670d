//! Joins the pairs that are about the same piece of code.
//!
//! The pairs of one piece differ at their ends, where each takes in a few tokens that match by
//! chance. So a group keeps its *core*: the stretch that all its pairs share. Two groups with a
//! place in common are joined if their cores overlap there in half of their longest pair. A
//! union-find holds how each pair lies against its group, so joining moves no member.
//!
//! For p pairs it takes O(p log p) time, times the number of cores that overlap in one token.

use std::ops::Range;

use super::Fragment;
use super::repeats::Repeat;

/// The share of its longest pair that a core must keep, in each round. Close matches go first, so
/// that a loose one cannot shrink a core and then keep them apart.
const PERCENTS: [u64; 3] = [90, 70, 50];

/// A piece of code and its copies.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Group {
    pub(super) shared_tokens: usize,
    pub(super) members: Vec<Member>,
}

impl Group {
    /// The length of a stretch that p-matches in all members: at least half of the longest pair. A
    /// member is longer where it shares more with some of the others.
    pub fn shared_tokens(&self) -> usize {
        self.shared_tokens
    }

    /// Two or more places, in the order of the sources.
    pub fn members(&self) -> &[Member] {
        &self.members
    }
}

/// One of the places of a [`Group`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Member {
    pub(super) fragment: Fragment,
    pub(super) offset: usize,
    pub(super) is_new: bool,
}

impl Member {
    /// Where it lies.
    pub fn fragment(&self) -> &Fragment {
        &self.fragment
    }

    /// How many tokens of its source were compared before it.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// False if a [`Baseline`](super::Baseline) accounts for it.
    pub fn is_new(&self) -> bool {
        self.is_new
    }
}

/// A group, by positions in the stream.
pub(super) struct Joined {
    pub(super) core_len: usize,
    pub(super) spans: Vec<Range<usize>>,
}

/// The groups in order, and for each side of each repeat its group and its member there.
pub(super) fn join(repeats: &[Repeat]) -> (Vec<Joined>, Vec<[(usize, usize); 2]>) {
    let mut sides: Vec<Side> = (repeats.iter().enumerate())
        .flat_map(|(pair, repeat)| [repeat.original, repeat.copy].map(|start| Side { start, pair }))
        .collect();
    sides.sort_unstable();
    let mut forest = Forest::new(repeats);
    PERCENTS.into_iter().for_each(|percent| forest.sweep(&sides, percent));

    sides.sort_by_cached_key(|&side| forest.place(side));
    let mut sets: Vec<&[Side]> =
        sides.chunk_by(|&a, &b| forest.place(a).root == forest.place(b).root).collect();
    sets.sort_by_key(|set| set[0]);
    let (mut groups, mut members) = (Vec::new(), vec![[(0, 0); 2]; repeats.len()]);
    for set in sets {
        let mut spans = Vec::new();
        for member in set.chunk_by(|&a, &b| forest.place(a) == forest.place(b)) {
            let mut span = member[0].start..0;
            for &Side { start, pair } in member {
                span.end = span.end.max(start + repeats[pair].len);
                members[pair][usize::from(start == repeats[pair].copy)] =
                    (groups.len(), spans.len());
            }
            spans.push(span);
        }
        groups.push(Joined { core_len: forest.core(set[0]).len(), spans });
    }
    (groups, members)
}

/// The original or the copy of a pair.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Side {
    start: usize,
    pair: usize,
}

/// One member of a group: the pair at the group's root, laid over the stream from `origin` on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Place {
    root: usize,
    origin: isize,
}

struct Node {
    parent: usize,
    /// How far the pair starts after its parent.
    shift: isize,
    /// These three hold at a root. The core counts from the root's start.
    core: Range<isize>,
    longest: usize,
    size: usize,
}

struct Forest {
    nodes: Vec<Node>,
}

impl Forest {
    fn new(repeats: &[Repeat]) -> Self {
        let node = |(parent, &Repeat { len, .. })| Node {
            parent,
            shift: 0,
            core: 0..len as isize,
            longest: len,
            size: 1,
        };
        Self { nodes: repeats.iter().enumerate().map(node).collect() }
    }

    fn place(&self, side: Side) -> Place {
        let (mut root, mut origin) = (side.pair, side.start as isize);
        while self.nodes[root].parent != root {
            origin -= self.nodes[root].shift;
            root = self.nodes[root].parent;
        }
        Place { root, origin }
    }

    /// Where the core of its group lies at this side.
    fn core(&self, side: Side) -> Range<isize> {
        let Place { root, origin } = self.place(side);
        origin + self.nodes[root].core.start..origin + self.nodes[root].core.end
    }

    /// Joins what it can of the groups that meet at `sides`, which are in order.
    fn sweep(&mut self, sides: &[Side], percent: u64) {
        // A side for each place whose core may still overlap that of a later side.
        let mut open: Vec<Side> = Vec::new();
        for &side in sides {
            open.retain(|&earlier| self.core(earlier).end > side.start as isize);
            open.iter().for_each(|&earlier| self.try_join(earlier, side, percent));
            open.retain(|&earlier| self.place(earlier) != self.place(side));
            open.push(side);
        }
    }

    fn try_join(&mut self, a: Side, b: Side, percent: u64) {
        let (core_a, core_b) = (self.core(a), self.core(b));
        let shared = core_a.start.max(core_b.start)..core_a.end.min(core_b.end);
        // The smaller tree goes under the larger, which keeps paths short.
        let mut places = [self.place(a), self.place(b)];
        places.sort_by_key(|place| self.nodes[place.root].size);
        let [lower, upper] = places;
        let Ok([child, parent]) = self.nodes.get_disjoint_mut([lower.root, upper.root]) else {
            return;
        };
        let longest = child.longest.max(parent.longest);
        if shared.len() as u64 * 100 >= longest as u64 * percent {
            (child.parent, child.shift) = (upper.root, lower.origin - upper.origin);
            parent.core = shared.start - upper.origin..shared.end - upper.origin;
            (parent.longest, parent.size) = (longest, parent.size + child.size);
        }
    }
}
