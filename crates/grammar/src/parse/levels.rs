//! The levels above the leaves, as a stream: runs, then blocks, then the next level.
//!
//! A level first joins equal neighbours into runs. It then ends a block at each junction whose
//! priority is below that of both neighbouring junctions, so every level at least halves the
//! length. This is the parse of Christiansen, Ettienne, Kociumaka, Navarro and Prezza as Navarro's
//! Section 5 describes it, without paused symbols, and with priorities on junctions instead of
//! symbols so that both strands parse alike.

use std::cmp::Ordering;

use stringkin_core::internal::mix;

/// A symbol on its way up.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Item<T> {
    /// Hashes of the content as it reads here, and of its reverse complement.
    pub(crate) hashes: [u64; 2],
    /// The hash of the junction at its right end.
    pub(crate) junction: u64,
    pub(crate) name: T,
}

/// Gives names to the runs and blocks that the parse forms.
pub(crate) trait Namer {
    type Name: Copy;

    /// Whether two symbols with equal hashes are equal.
    fn same(&self, a: Self::Name, b: Self::Name) -> bool;
    /// Names `count` copies, of which `last` is the last. `flipped` tells the canonical strand.
    fn run(&mut self, last: Self::Name, count: u64, flipped: bool) -> Self::Name;
    /// Names a block of at least two symbols.
    fn block(&mut self, items: &[Item<Self::Name>], flipped: bool) -> Self::Name;
    /// Sees each symbol of each stage in order: stage `2k` enters level `k`, and stage `2k + 1` is
    /// what its runs leave.
    fn observe(&mut self, _stage: usize, _name: Self::Name) {}
}

#[derive(Debug)]
struct Level<T> {
    run: Option<(Item<T>, u64)>,
    block: Vec<Item<T>>,
    /// Whether the last junction's priority is below that of the one before it.
    fell: bool,
}

/// The unfinished right edge of a parse. It holds O(log n) symbols.
#[derive(Debug)]
pub(crate) struct Levels<T> {
    levels: Vec<Level<T>>,
    /// The number of levels that the current segment has reached.
    height: usize,
    one_sided: bool,
}

impl<T> Default for Levels<T> {
    fn default() -> Self {
        Self { levels: Vec::new(), height: 0, one_sided: false }
    }
}

impl<T: Copy> Levels<T> {
    /// Whether the strand has broken a tie, so that the other strand may parse differently.
    pub(crate) fn is_one_sided(&self) -> bool {
        self.one_sided
    }

    /// Takes the next leaf of the segment.
    #[inline]
    pub(crate) fn push(&mut self, item: Item<T>, namer: &mut impl Namer<Name = T>) {
        self.enter(0, item, namer);
    }

    fn enter(&mut self, depth: usize, item: Item<T>, namer: &mut impl Namer<Name = T>) {
        if depth == self.levels.len() {
            self.levels.push(Level { run: None, block: Vec::new(), fell: false });
        }
        self.height = self.height.max(depth + 1);
        namer.observe(2 * depth, item.name);
        match &mut self.levels[depth].run {
            Some((last, count))
                if last.hashes == item.hashes && namer.same(last.name, item.name) =>
            {
                (*last, *count) = (item, *count + 1);
            }
            run => {
                if let Some((last, count)) = run.replace((item, 1)) {
                    self.end_run(depth, last, count, namer);
                }
            }
        }
    }

    #[inline]
    fn end_run(
        &mut self,
        depth: usize,
        mut item: Item<T>,
        count: u64,
        namer: &mut impl Namer<Name = T>,
    ) {
        if count > 1 {
            item.hashes = item.hashes.map(|hash| mix(mix(hash, 0), count));
            item.name = namer.run(item.name, count, item.hashes[1] < item.hashes[0]);
        }
        namer.observe(2 * depth + 1, item.name);
        let level = &mut self.levels[depth];
        let [.., before, left] = &level.block[..] else { return level.block.push(item) };
        let (order, is_one_sided) = compare_junctions(depth, [before, left, &item]);
        self.one_sided |= is_one_sided;
        if !(std::mem::replace(&mut level.fell, order.is_gt()) && order.is_lt()) {
            return level.block.push(item);
        }
        let left = *left;
        let block = join(&level.block[..level.block.len() - 1], namer);
        level.block.clear();
        level.block.extend([left, item]);
        self.enter(depth + 1, block, namer);
    }

    /// Ends the segment and returns the one symbol that spells it, if it had any leaf.
    pub(crate) fn finish(&mut self, namer: &mut impl Namer<Name = T>) -> Option<T> {
        let mut depth = 0;
        while depth < self.height {
            if let Some((last, count)) = self.levels[depth].run.take() {
                self.end_run(depth, last, count, namer);
            }
            let level = &mut self.levels[depth];
            level.fell = false;
            if let [root] = level.block[..] {
                level.block.clear();
                self.height = 0;
                return Some(root.name);
            }
            let block = join(&level.block, namer);
            level.block.clear();
            depth += 1;
            self.enter(depth, block, namer);
        }
        None
    }
}

/// Compares the priorities of the two junctions between three symbols, and tells whether the strand
/// had a say.
///
/// A junction's own letters decide first, so a change elsewhere in its neighbours moves no block
/// end. Then comes a hash of both neighbours that ignores the strand, and last one that does not: it
/// alone can split an alternation of two palindromes.
#[inline(always)]
fn compare_junctions<T>(depth: usize, [a, b, c]: [&Item<T>; 3]) -> (Ordering, bool) {
    if a.junction != b.junction {
        let priority = |left: &Item<T>| (mix(left.junction, depth as u64), left.junction);
        return (priority(a).cmp(&priority(b)), false);
    }
    let priority = |left: &Item<T>, right: &Item<T>| {
        let forward = mix(left.hashes[0], right.hashes[0]);
        (forward.min(mix(right.hashes[1], left.hashes[1])), forward)
    };
    let (first, second) = (priority(a, b), priority(b, c));
    (first.cmp(&second), first.0 == second.0)
}

#[inline]
fn join<T: Copy>(items: &[Item<T>], namer: &mut impl Namer<Name = T>) -> Item<T> {
    let forward = items.iter().fold(1, |hash, item| mix(hash, item.hashes[0]));
    let reverse = items.iter().rev().fold(1, |hash, item| mix(hash, item.hashes[1]));
    let name = namer.block(items, reverse < forward);
    Item { hashes: [forward, reverse], junction: items[items.len() - 1].junction, name }
}
