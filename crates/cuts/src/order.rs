//! Sorts the contexts on one side of some points, and finds where neighbours differ.

use rustc_hash::FxHashMap;
use stringkin_core::internal::mix;
use stringkin_grammar::graph::{Signed, Symbols};

use crate::point::{Context, Point};
use crate::prefix_tree::Split;
use crate::reader::{Reader, compare};
use crate::slice::{Slice, common_len, head_len, symbol_after};

/// The points' indices in the order of their contexts, and how each differs from the next.
pub(crate) type Order = (Vec<u32>, Vec<Split>);

/// Sorts the contexts of a minimizer, given their heads: a radix sort whose digits are whole words.
pub(crate) fn sort_minimizers(
    symbols: &Symbols,
    points: &[Point],
    heads: &[u64],
    side: usize,
) -> Order {
    let store = &symbols.store().view();
    let mut items: Vec<(u64, u32)> = heads.iter().copied().zip(0..).collect();
    let mut splits = vec![Split::NONE; points.len()];
    let mut groups = vec![(0..points.len(), 0)];
    while let Some((group, depth)) = groups.pop() {
        if depth > 0 {
            for (head, index) in &mut items[group.clone()] {
                if let Context::Store { from, backward, len } =
                    points[*index as usize].context(symbols, side)
                {
                    *head = Slice { from, backward, len }.skip(depth).head(store);
                }
            }
        }
        items[group.clone()].sort_unstable_by_key(|item| item.0);
        let mut start = group.start;
        for equal in items[group.clone()].chunk_by(|a, b| a.0 == b.0) {
            let (head, end) = (equal[0].0, start + equal.len());
            if equal.len() > 1 && head_len(head) == store.chunk_len() {
                groups.push((start..end, depth + store.chunk_len()));
            }
            if end < group.end {
                let common = common_len(store, head, items[end].0);
                splits[end - 1] = Split {
                    shared: u32::try_from(depth + common).unwrap_or(u32::MAX),
                    symbols: [head, items[end].0].map(|head| symbol_after(store, head, common)),
                };
            }
            start = end;
        }
    }
    (items.into_iter().map(|item| item.1).collect(), splits)
}

/// Sorts the contexts of a junction by their first `depth` letters. Those that one symbol of the
/// grammar spells that far are sorted as one.
pub(crate) fn sort_junctions(
    symbols: &Symbols,
    points: &[Point],
    side: usize,
    depth: u32,
) -> Order {
    let (mut arms, mut known) = (Vec::new(), FxHashMap::default());
    let mut add = |context| {
        arms.push(context);
        arms.len() as u32 - 1
    };
    let mut arm_of = Vec::with_capacity(points.len());
    for point in points {
        let context = point.context(symbols, side);
        arm_of.push(match sole_symbol(symbols, &context, depth) {
            Some(symbol) => known.get(&symbol).copied().unwrap_or_else(|| {
                let lowest = lowest_prefix(symbols, symbol, depth);
                let index = *known.entry(lowest).or_insert_with(|| add(Context::Copies(lowest, 1)));
                known.insert(symbol, index);
                index
            }),
            None => add(context),
        });
    }
    let (sorted, arm_splits) = sort_arms(symbols, &arms, depth);

    // A counting sort of the points by their arms' ranks.
    let mut next = vec![0u32; arms.len()];
    arm_of.iter().for_each(|&arm| next[arm as usize] += 1);
    let (mut splits, mut end) = (vec![Split::NONE; points.len()], 0);
    for (arm, split) in sorted.into_iter().zip(arm_splits) {
        let start = end;
        end += std::mem::replace(&mut next[arm as usize], start);
        splits[end as usize - 1] = split;
    }
    let mut order = vec![0; points.len()];
    for (index, arm) in (0..).zip(arm_of) {
        order[next[arm as usize] as usize] = index;
        next[arm as usize] += 1;
    }
    (order, splits)
}

/// The first symbol of an context, if it is all of the context or at least `depth` long.
#[inline]
fn sole_symbol(symbols: &Symbols, context: &Context, depth: u32) -> Option<Signed> {
    let (first, is_all) = match *context {
        Context::Store { .. } => return None,
        Context::Copies(symbol, count) => (symbol, count == 1),
        Context::Children(rule, slot) => (rule.child(slot), slot + 1 == rule.size()),
    };
    (is_all || symbols.advance(first.id()) >= u64::from(depth)).then_some(first)
}

/// The lowest symbol that spells the first `depth` letters of `symbol`.
#[inline]
fn lowest_prefix(symbols: &Symbols, mut symbol: Signed, depth: u32) -> Signed {
    while let Some(rule) = symbols.rule(symbol.id())
        && let first = rule.child_on(0, symbol.is_flipped())
        && symbols.advance(first.id()) >= u64::from(depth)
    {
        symbol = first;
    }
    symbol
}

/// Where and how a context departs from a pivot, as a number that sorts as the contexts do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key(u64);

impl Key {
    const EQUAL: Self = Self((u32::MAX as u64) << 24);

    /// Keys below `EQUAL` rise with the common length, and keys above it fall.
    fn new(shared: u32, [own, pivot]: [u16; 2]) -> Self {
        let place = if own < pivot { u64::from(shared) } else { 1 << 32 | u64::from(!shared) };
        Self(place << 24 | u64::from(own) << 12 | u64::from(pivot))
    }

    fn shared(self) -> u32 {
        let place = (self.0 >> 24) as u32;
        if self > Self::EQUAL { !place } else { place }
    }

    fn own_symbol(self) -> u16 {
        (self.0 >> 12) as u16 & 0xFFF
    }

    fn split(self, next: Self) -> Split {
        let first = if self.shared() < next.shared() { self } else { next };
        let symbol = |key: Self| match key.shared() == first.shared() {
            true => key.own_symbol(),
            false => first.0 as u16 & 0xFFF,
        };
        Split { shared: first.shared(), symbols: [self, next].map(symbol) }
    }
}

/// A quicksort that splits a group by where, and how, each context first departs from the pivot's.
/// Contexts that are variants of one another separate in a few rounds, however long they are.
fn sort_arms(symbols: &Symbols, arms: &[Context], depth: u32) -> Order {
    let mut items: Vec<(Key, u32)> =
        (0..arms.len() as u32).map(|index| (Key::EQUAL, index)).collect();
    let mut splits = vec![Split::NONE; arms.len()];
    let (mut reader, mut pivot) = (Reader::default(), Reader::default());
    let mut groups = Vec::from_iter(Some(0..arms.len()));
    while let Some(group) = groups.pop() {
        let chosen =
            items[group.start + mix(group.start as u64, group.end as u64) as usize % group.len()].1;
        for (key, index) in &mut items[group.clone()] {
            *key = Key::EQUAL;
            if *index == chosen {
                continue;
            }
            reader.start(&arms[*index as usize]);
            pivot.start(&arms[chosen as usize]);
            if let Some((shared, next)) = compare(symbols, &mut reader, &mut pivot, depth) {
                *key = Key::new(shared, next);
            }
        }
        items[group.clone()].sort_unstable_by_key(|item| item.0);
        let mut start = group.start;
        for equal in items[group.clone()].chunk_by(|a, b| a.0 == b.0) {
            let (key, end) = (equal[0].0, start + equal.len());
            if equal.len() > 1 && key.own_symbol() != 0 {
                groups.push(start..end);
            }
            if end < group.end {
                splits[end - 1] = key.split(items[end].0);
            }
            start = end;
        }
    }
    (items.into_iter().map(|item| item.1).collect(), splits)
}
