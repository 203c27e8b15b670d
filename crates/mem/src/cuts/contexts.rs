//! Finds the points of an anchor, and keeps the buckets that searches have sorted.
//!
//! Two contexts can both match only if their anchors are equal, so the paper's one grid falls apart
//! into a small grid for each anchor. Each is built when a query first needs it, and shared by all
//! threads. When it is built never shows in a result.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::{Gram, Ints, IntsMut, OVERLAP, Parent, Signed, Symbols, WINDOW};

use super::bucket::Bucket;
use super::point::Point;
use crate::Index;
use crate::mem::Goal;
use crate::query::Query;
use crate::seeded::Lookup;

/// The symbols that all points of a bucket have between their contexts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Anchor {
    gram: Gram,
    /// A seed if true, else a junction.
    is_seed: bool,
}

impl Anchor {
    /// The anchor of the `len` symbols at `at`, and whether its bucket reads on the other strand.
    #[inline]
    pub(super) fn at(
        query: &Query,
        at: usize,
        len: usize,
        is_seed: bool,
        both_strands: bool,
    ) -> (Self, bool) {
        let forward = Gram::at(&query.text, at, len);
        let gram =
            if both_strands { forward.min(Gram::mirrored(&query.text, at, len)) } else { forward };
        (Self { gram, is_seed }, gram != forward)
    }

    /// The signs under which the `len` symbols at `at` of the store read as this anchor.
    #[inline]
    fn flips(
        &self,
        symbols: &Symbols,
        at: usize,
        len: usize,
    ) -> impl Iterator<Item = bool> + use<> {
        let store = symbols.store();
        let forward = Gram::at(store, at, len) == self.gram;
        let reverse = store.is_dna() && Gram::mirrored(store, at, len) == self.gram;
        forward.then_some(false).into_iter().chain(reverse.then_some(true))
    }

    /// Appends the points of a seed.
    pub(super) fn seed_points(
        &self,
        index: &Index,
        seed: &Lookup,
        both_strands: bool,
        out: &mut Vec<Point>,
    ) {
        let symbols = index.symbols();
        for position in index.seeds.positions(seed.key, seed.entries.clone()) {
            for flipped in self.flips(symbols, position, index.seed_len()) {
                let (id, leaf) = symbols.leaf_at(position);
                if both_strands || symbols.count(id.signed(flipped)) > 0 {
                    out.push(Point {
                        symbol: id.signed(flipped),
                        at: (position - leaf.start) as u32,
                    });
                }
            }
        }
    }

    /// Appends the points of a junction, given the leaves that may end with it.
    pub(super) fn junction_points(
        &self,
        symbols: &Symbols,
        leaves: impl Iterator<Item = Signed>,
        both_strands: bool,
        out: &mut Vec<Point>,
    ) {
        for leaf in leaves {
            if self
                .flips(symbols, last_junction(symbols, leaf), OVERLAP)
                .any(|flipped| flipped == leaf.is_flipped())
            {
                junctions_after(symbols, leaf, both_strands, out);
            }
        }
    }
}

/// Where in the store the junction lies that `leaf` ends with.
#[inline]
fn last_junction(symbols: &Symbols, leaf: Signed) -> usize {
    let range = symbols.leaf(leaf.id());
    if leaf.is_flipped() { range.start } else { range.end - OVERLAP }
}

/// Appends every junction that follows `symbol`, or a rule that ends with it.
fn junctions_after(symbols: &Symbols, symbol: Signed, both_strands: bool, out: &mut Vec<Point>) {
    for parent in symbols.parents(symbol.id()) {
        let Parent::Rule { rule: id, slot } = parent else { continue };
        let Some(rule) = symbols.rule(id) else { continue };
        let parent = id.signed(rule.child(slot).is_flipped() != symbol.is_flipped());
        if !both_strands && symbols.count(parent) == 0 {
            continue;
        }
        let after = slot + usize::from(!parent.is_flipped());
        let is_inside = 0 < after && after < rule.size();
        if is_inside || rule.is_run() {
            out.push(Point { symbol: parent, at: after.max(1) as u32 });
        }
        if !is_inside {
            junctions_after(symbols, parent, both_strands, out);
        }
    }
}

/// The leaves, with their signs, by the hash of the junction that they end with.
#[derive(Debug)]
pub(super) struct LeafEnds {
    slot_starts: Ints,
    leaves: Ints,
}

fn slot_of(hash: u64, slots: usize) -> usize {
    ((u128::from(hash) * slots as u128) >> 64) as usize
}

impl LeafEnds {
    fn new(symbols: &Symbols) -> Self {
        let (store, slots) = (symbols.store(), symbols.leaf_count() / 2 + 1);
        let signs = if store.is_dna() { 1 } else { 2 };
        let slot = |code: usize| {
            let leaf = Self::decode(symbols, code);
            let is_child = symbols.leaf(leaf.id()).len() >= WINDOW;
            is_child.then(|| {
                slot_of(Gram::canonical_hash(store, last_junction(symbols, leaf), OVERLAP), slots)
            })
        };
        let ends = || {
            (0..2 * symbols.leaf_count())
                .step_by(signs)
                .filter_map(|code| Some((code, slot(code)?)))
        };
        let mut next = vec![0u32; slots + 1];
        ends().for_each(|(_, slot)| next[slot + 1] += 1);
        for slot in 0..slots {
            next[slot + 1] += next[slot];
        }
        let slot_starts = Ints::pack(next.iter().map(|&start| u64::from(start)));
        let mut leaves = IntsMut::zeros(next[slots] as usize, 2 * symbols.leaf_count() as u64);
        for (code, slot) in ends() {
            leaves.set(next[slot] as usize, code as u64);
            next[slot] += 1;
        }
        Self { slot_starts, leaves: leaves.freeze() }
    }

    #[inline(always)]
    fn decode(symbols: &Symbols, code: usize) -> Signed {
        symbols.id(code / 2).signed(code % 2 == 1)
    }

    /// The leaves that may end with the junction at `at` of the query, on either strand.
    #[inline]
    pub(super) fn near<'a>(
        &'a self,
        symbols: &'a Symbols,
        query: &Query,
        at: usize,
    ) -> impl ExactSizeIterator<Item = Signed> + use<'a> {
        let slot =
            slot_of(Gram::canonical_hash(&query.text, at, OVERLAP), self.slot_starts.len() - 1);
        self.slot_starts.range(slot).map(|index| Self::decode(symbols, self.leaves.at(index)))
    }
}

/// A bucket that some thread may be building.
pub(super) type SharedBucket = Arc<OnceLock<Bucket>>;

/// What the searches through cuts have built for one index.
#[derive(Debug, Default)]
pub(crate) struct Contexts {
    leaf_ends: OnceLock<LeafEnds>,
    /// By anchor, and by whether both strands are searched and whether weights are kept.
    buckets: Mutex<FxHashMap<(Anchor, bool, bool), SharedBucket>>,
}

impl Contexts {
    #[inline]
    pub(super) fn leaf_ends(&self, symbols: &Symbols) -> &LeafEnds {
        self.leaf_ends.get_or_init(|| LeafEnds::new(symbols))
    }

    pub(super) fn bucket(&self, anchor: Anchor, goal: &Goal) -> SharedBucket {
        let mut buckets = self.buckets.lock().unwrap_or_else(PoisonError::into_inner);
        Arc::clone(buckets.entry((anchor, goal.both_strands, goal.weighed)).or_default())
    }
}
