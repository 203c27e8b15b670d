//! Finds the points of an anchor.

use std::ops::Range;

use stringkin_grammar::raw::{Depth, OVERLAP, Parent, Signed, Symbols, WINDOW};

use super::bucket::Bucket;
use super::cache::Anchor;
use super::point::{LEFT, Point, RIGHT};
use super::slice::Slice;
use crate::Index;

impl Anchor {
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
            let before = Slice { from: start, backward: true, len: at };
            let after = Slice { from: end, backward: false, len: range.end - end };
            for (side, slice) in [(LEFT, before), (RIGHT, after)] {
                let side = side ^ usize::from(leaf.is_flipped());
                heads[side].push(slice.head(&store));
                longest[side] = longest[side].max(slice.len as u64);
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
                junctions_after(symbols, leaf, both_strands, Depth::default(), &mut points);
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
fn junctions_after(
    symbols: &Symbols,
    symbol: Signed,
    both_strands: bool,
    depth: Depth,
    out: &mut Vec<Point>,
) {
    for parent in symbols.parents(symbol.id()) {
        let Parent::Rule { rule: id, slot } = parent else { continue };
        let (rule, holds_flipped) = symbols.rule_above(symbol.id(), id, slot);
        let parent = id.signed(holds_flipped != symbol.is_flipped());
        if !both_strands && symbols.count(parent) == 0 {
            continue;
        }
        let after = slot + usize::from(!parent.is_flipped());
        let is_inside = 0 < after && after < rule.size();
        if is_inside || rule.is_run() {
            out.push(Point { symbol: parent, at: after.max(1) as u32 });
        }
        if !is_inside {
            junctions_after(symbols, parent, both_strands, depth.next(), out);
        }
    }
}
