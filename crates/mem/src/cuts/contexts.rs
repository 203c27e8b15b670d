//! Finds the points of an anchor, and keeps the buckets that searches have sorted.
//!
//! Two contexts can both match only if their anchors are equal, so the paper's one grid falls apart
//! into a small grid for each anchor. Each is built when a query first needs it, and shared by all
//! threads. When it is built never shows in a result.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::{Gram, OVERLAP, Parent, Signed, Symbols, WINDOW};

use super::bucket::Bucket;
use super::piece::Piece;
use super::point::{LEFT, Point, RIGHT};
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

    /// Whether the `len` symbols at `at` of the store read as this anchor: as stored, and flipped.
    #[inline(always)]
    fn flips(&self, symbols: &Symbols, at: usize, len: usize) -> [bool; 2] {
        let store = symbols.store();
        [
            Gram::at(store, at, len) == self.gram,
            store.is_dna() && Gram::mirrored(store, at, len) == self.gram,
        ]
    }

    /// Gathers the points of a seed. They lie all over the store, so it asks for memory ahead.
    pub(super) fn seed_bucket(&self, index: &Index, seed: &Lookup, both_strands: bool) -> Bucket {
        const AHEAD: usize = 8;
        let (symbols, len) = (index.symbols(), index.seed_len());
        let store = symbols.store().view();
        let positions: Vec<usize> = index.seeds.positions(seed.key, seed.entries.clone()).collect();
        let (mut points, mut longest) = (Vec::with_capacity(positions.len()), [0; 2]);
        let mut heads = [LEFT, RIGHT].map(|_| Vec::with_capacity(positions.len()));
        positions.iter().take(2 * AHEAD).for_each(|&first| symbols.prefetch_position(first));
        for (i, &position) in positions.iter().enumerate() {
            if let Some(&later) = positions.get(i + 2 * AHEAD) {
                symbols.prefetch_position(later);
            }
            if let Some(&later) = positions.get(i + AHEAD) {
                symbols.prefetch_leaf_at(later);
            }
            let reads = self.flips(symbols, position, len);
            for flipped in [false, true].into_iter().filter(|&flipped| reads[usize::from(flipped)])
            {
                let (id, leaf) = symbols.leaf_at(position);
                if !both_strands && symbols.count(id.signed(flipped)) == 0 {
                    continue;
                }
                let (at, end) = (position - leaf.start, position + len);
                points.push(Point { symbol: id.signed(flipped), at: at as u32 });
                let before = Piece { from: position, backward: true, len: at };
                let after = Piece { from: end, backward: false, len: leaf.end - end };
                for (side, piece) in [(LEFT, before), (RIGHT, after)] {
                    let side = side ^ usize::from(flipped);
                    heads[side].push(piece.head(&store));
                    longest[side] = longest[side].max(piece.len as u64);
                }
            }
        }
        points.shrink_to_fit();
        heads.iter_mut().for_each(Vec::shrink_to_fit);
        Bucket::of_seed(symbols, points, heads, longest)
    }

    /// Gathers the points of a junction, given the leaves that may end with it.
    pub(super) fn junction_bucket(
        &self,
        symbols: &Symbols,
        leaves: impl Iterator<Item = Signed>,
        both_strands: bool,
    ) -> Bucket {
        let mut points = Vec::new();
        for leaf in leaves {
            if self.flips(symbols, last_junction(symbols, leaf), OVERLAP)
                [usize::from(leaf.is_flipped())]
            {
                junctions_after(symbols, leaf, both_strands, &mut points);
            }
        }
        Bucket::of_junction(symbols, points)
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
    slot_starts: Vec<u32>,
    /// The lowest byte of each leaf's hash.
    checks: Vec<u8>,
    leaves: Vec<Signed>,
}

#[inline(always)]
fn slot_of(hash: u64, slots: usize) -> usize {
    ((u128::from(hash) * slots as u128) >> 64) as usize
}

impl LeafEnds {
    fn new(symbols: &Symbols) -> Self {
        let (store, slots) = (symbols.store().view(), symbols.leaf_count() / 2 + 1);
        let each_end = |each: &mut dyn FnMut(Signed, u64)| {
            for id in symbols
                .ids()
                .take(symbols.leaf_count())
                .filter(|&id| symbols.span(id) >= WINDOW as u64)
            {
                for leaf in [id.signed(false), id.signed(true)]
                    .into_iter()
                    .take(1 + usize::from(store.is_dna()))
                {
                    each(leaf, Gram::canonical_hash(&store, last_junction(symbols, leaf), OVERLAP));
                }
            }
        };
        // Counts stand two places on, so that filling the slots leaves their starts behind.
        let mut slot_starts = vec![0u32; slots + 2];
        each_end(&mut |_, hash| slot_starts[slot_of(hash, slots) + 2] += 1);
        for slot in 1..slot_starts.len() {
            slot_starts[slot] += slot_starts[slot - 1];
        }
        let len = slot_starts[slots + 1] as usize;
        let (mut checks, mut leaves) = (vec![0; len], vec![Signed::default(); len]);
        each_end(&mut |leaf, hash| {
            let next = &mut slot_starts[slot_of(hash, slots) + 1];
            (checks[*next as usize], leaves[*next as usize]) = (hash as u8, leaf);
            *next += 1;
        });
        slot_starts.pop();
        Self { slot_starts, checks, leaves }
    }

    /// The leaves that may end with the junction at `at` of the query, on either strand. `None` if
    /// there is none.
    #[inline]
    pub(super) fn near<'a>(
        &'a self,
        query: &Query,
        at: usize,
    ) -> Option<impl Iterator<Item = Signed> + use<'a>> {
        let hash = Gram::canonical_hash(&query.text, at, OVERLAP);
        let slot = slot_of(hash, self.slot_starts.len() - 1);
        let entries = self.slot_starts[slot] as usize..self.slot_starts[slot + 1] as usize;
        let agreeing = entries.clone().filter(move |&entry| self.checks[entry] == hash as u8);
        self.checks[entries]
            .contains(&(hash as u8))
            .then(|| agreeing.map(|entry| self.leaves[entry]))
    }
}

/// What the searches through cuts have built for one index.
#[derive(Debug, Default)]
pub(crate) struct Contexts {
    leaf_ends: OnceLock<LeafEnds>,
    /// By anchor, and by whether both strands are searched and whether weights are kept.
    buckets: Mutex<FxHashMap<(Anchor, bool, bool), Arc<Bucket>>>,
}

impl Contexts {
    #[inline]
    pub(super) fn leaf_ends(&self, symbols: &Symbols) -> &LeafEnds {
        self.leaf_ends.get_or_init(|| LeafEnds::new(symbols))
    }

    /// The bucket of an anchor. If there is none yet, `make` runs, and without the lock.
    pub(super) fn bucket(
        &self,
        anchor: Anchor,
        goal: &Goal,
        make: impl FnOnce() -> Bucket,
    ) -> Arc<Bucket> {
        let buckets = || self.buckets.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (anchor, goal.both_strands, goal.weighed);
        let known = buckets().get(&key).cloned();
        known.unwrap_or_else(|| {
            let made = Arc::new(make());
            Arc::clone(buckets().entry(key).or_insert(made))
        })
    }
}
