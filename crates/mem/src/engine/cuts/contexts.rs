//! Finds the points of an anchor, and keeps the buckets that searches have sorted.
//!
//! Two contexts can both match only if their anchors are equal, so the paper's one grid falls apart
//! into a small grid for each anchor. Each is built when a query first needs it, and shared by all
//! threads. When it is built never shows in a result.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::{Gram, OVERLAP, Parent, Signed, Symbols, WINDOW};

use super::bucket::Bucket;
use super::piece::Piece;
use super::point::{LEFT, Point, RIGHT};
use crate::Index;
use crate::engine::Goal;
use crate::engine::query::Query;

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

    /// Gathers the points of a seed of `len` letters, which lies at `positions` of the text.
    pub(super) fn seed_bucket(
        index: &Index,
        symbols: &Symbols,
        positions: &[usize],
        len: usize,
        both_strands: bool,
    ) -> Bucket {
        let store = symbols.store().view();
        let (mut points, mut longest) = (Vec::with_capacity(positions.len()), [0; 2]);
        let mut heads = [LEFT, RIGHT].map(|_| Vec::with_capacity(positions.len()));
        each_leaf(index, symbols, positions, len, |leaf, range, start| {
            if !both_strands && symbols.count(leaf) == 0 {
                return;
            }
            let (at, end) = (start - range.start, start + len);
            points.push(Point { symbol: leaf, at: at as u32 });
            let before = Piece { from: start, backward: true, len: at };
            let after = Piece { from: end, backward: false, len: range.end - end };
            for (side, piece) in [(LEFT, before), (RIGHT, after)] {
                let side = side ^ usize::from(leaf.is_flipped());
                heads[side].push(piece.head(&store));
                longest[side] = longest[side].max(piece.len as u64);
            }
        });
        points.shrink_to_fit();
        heads.iter_mut().for_each(Vec::shrink_to_fit);
        Bucket::of_seed(symbols, points, heads, longest, &index.tuning)
    }

    /// Gathers the points of a junction, whose letters lie at `positions` of the text.
    pub(super) fn junction_bucket(
        index: &Index,
        symbols: &Symbols,
        positions: &[usize],
        both_strands: bool,
    ) -> Bucket {
        let mut points = Vec::new();
        each_leaf(index, symbols, positions, OVERLAP, |leaf, range, start| {
            let last_junction = if leaf.is_flipped() { range.start } else { range.end - OVERLAP };
            if start == last_junction && range.len() >= WINDOW {
                junctions_after(symbols, leaf, both_strands, &mut points);
            }
        });
        Bucket::of_junction(symbols, points)
    }
}

/// Visits each leaf that holds the `len` letters at one of `positions`, with its place in the store
/// and theirs. They lie all over the store, so it asks for memory ahead.
#[inline(always)]
fn each_leaf(
    index: &Index,
    symbols: &Symbols,
    positions: &[usize],
    len: usize,
    mut each: impl FnMut(Signed, Range<usize>, usize),
) {
    const AHEAD: usize = 8;
    let text = index.text();
    for (i, &position) in positions.iter().enumerate() {
        if let Some(&later) = positions.get(i + 2 * AHEAD) {
            symbols.prefetch_position(text.in_store(later, len).0);
        }
        if let Some(&later) = positions.get(i + AHEAD) {
            symbols.prefetch_leaf_at(text.in_store(later, len).0);
        }
        let (start, reverse) = text.in_store(position, len);
        for (id, range) in symbols.leaves_around(start..start + len) {
            each(id.signed(reverse), range, start);
        }
    }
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

/// The buckets that the searches through cuts have built for one index. When they hold too many
/// points they are all dropped, and a new *generation* begins.
#[derive(Debug, Default)]
pub(crate) struct Contexts {
    kept: Mutex<Kept>,
    generation: AtomicUsize,
}

#[derive(Debug, Default)]
struct Kept {
    /// By anchor, and by whether both strands are searched and whether weights are kept.
    buckets: FxHashMap<(Anchor, bool, bool), Arc<Bucket>>,
    points: usize,
}

impl Contexts {
    #[inline]
    pub(super) fn generation(&self) -> usize {
        self.generation.load(Relaxed)
    }

    /// The bucket of an anchor. If there is none yet, `make` runs, and without the lock.
    pub(super) fn bucket(
        &self,
        anchor: Anchor,
        goal: &Goal,
        most_points: usize,
        make: impl FnOnce() -> Bucket,
    ) -> Arc<Bucket> {
        /// An empty bucket takes the room of this many points.
        const OVERHEAD: usize = 4;
        let lock = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (anchor, goal.both_strands, goal.weighed);
        let known = lock().buckets.get(&key).cloned();
        known.unwrap_or_else(|| {
            let (made, mut kept) = (Arc::new(make()), lock());
            if kept.points > most_points {
                *kept = Kept::default();
                self.generation.fetch_add(1, Relaxed);
            }
            kept.points += made.points.len() + OVERHEAD;
            Arc::clone(kept.buckets.entry(key).or_insert(made))
        })
    }
}
