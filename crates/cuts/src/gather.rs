//! Finds the points of a key.

use std::ops::Range;

use stringkin_grammar::graph::{Parent, Rules, Signed, Symbols};
use stringkin_grammar::parse::{MIN_KMER_LEN, MINIMIZER_LEN, OVERLAP};

use crate::bucket::Bucket;
use crate::cache::Key;
use crate::point::{LEFT, Point, RIGHT};
use crate::slice::Slice;
use crate::tuning::Tuning;

impl Key {
    /// Gathers the points of a minimizer, which lies at `places` of the store, each on some strand.
    pub(crate) fn minimizer_bucket(
        symbols: &Symbols,
        places: &[(usize, bool)],
        both_strands: bool,
        tuning: &Tuning,
    ) -> Bucket {
        let store = symbols.store().view();
        let (mut points, mut longest) = (Vec::with_capacity(places.len()), [0; 2]);
        let mut heads = [LEFT, RIGHT].map(|_| Vec::with_capacity(places.len()));
        each_leaf(symbols, places, MINIMIZER_LEN, |leaf, range, start| {
            if !both_strands && symbols.count(leaf) == 0 {
                return;
            }
            let (at, end) = (start - range.start, start + MINIMIZER_LEN);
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
        Bucket::of_minimizer(symbols, points, heads, longest, tuning)
    }

    /// The same for a junction.
    pub(crate) fn junction_bucket(
        rules: &Rules,
        places: &[(usize, bool)],
        both_strands: bool,
    ) -> Bucket {
        let (symbols, mut points) = (rules.symbols(), Vec::new());
        each_leaf(symbols, places, OVERLAP, |leaf, range, start| {
            let last_junction = if leaf.is_flipped() { range.start } else { range.end - OVERLAP };
            if start == last_junction && range.len() >= MIN_KMER_LEN {
                junctions_after(rules, leaf, both_strands, &mut points);
            }
        });
        Bucket::of_junction(symbols, points)
    }
}

/// Visits each leaf that holds the `len` letters at one of `places`, with its place in the store and
/// theirs.
#[inline(always)]
fn each_leaf(
    symbols: &Symbols,
    places: &[(usize, bool)],
    len: usize,
    mut each: impl FnMut(Signed, Range<usize>, usize),
) {
    for &(start, reverse) in places {
        let id = symbols.leaf_up_to(start);
        if start + len <= symbols.leaf(id).end {
            each(id.signed(reverse), symbols.leaf(id), start);
        }
    }
}

/// Appends every junction that follows `symbol`, or a rule that ends with it.
fn junctions_after(rules: &Rules, symbol: Signed, both_strands: bool, out: &mut Vec<Point>) {
    for parent in rules.parents(symbol.id()) {
        let Parent::Rule { rule: id, slot } = parent else { continue };
        let Some((rule, holds_flipped)) = rules.rule_above(symbol.id(), id, slot) else { return };
        let parent = id.signed(holds_flipped != symbol.is_flipped());
        if !both_strands && rules.symbols().count(parent) == 0 {
            continue;
        }
        let after = slot + usize::from(!parent.is_flipped());
        let is_inside = 0 < after && after < rule.size();
        if is_inside || rule.is_run() {
            out.push(Point { symbol: parent, at: after.max(1) as u32 });
        }
        if !is_inside {
            junctions_after(rules, parent, both_strands, out);
        }
    }
}
