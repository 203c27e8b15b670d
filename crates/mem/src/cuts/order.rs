//! Sorts the contexts on one side of some points, and finds the common prefixes of neighbours.

use stringkin_core::{Packed, reverse_complement_word};
use stringkin_grammar::raw::{OVERLAP, Signed, Symbols, mix};

use super::point::{Arm, Point};

/// A stretch of the store, read forward or backward. Backward in DNA it is complemented.
#[derive(Clone, Copy, Debug, Default)]
struct Piece {
    from: usize,
    backward: bool,
    len: usize,
}

impl Piece {
    #[inline(always)]
    fn skip(self, len: usize) -> Self {
        let from = if self.backward { self.from - len } else { self.from + len };
        Self { from, len: self.len - len, ..self }
    }

    /// Its first `len` symbols, at most a chunk, with the first in the highest bits.
    #[inline(always)]
    fn word(self, store: &Packed<&[u8]>, len: usize) -> u64 {
        let word = match (self.backward, store.is_dna()) {
            (true, true) => !store.word_before(self.from),
            (true, false) => store.word_before(self.from),
            (false, true) => !reverse_complement_word(store.word(self.from)),
            (false, false) => store.word(self.from).swap_bytes(),
        };
        word & !(u64::MAX >> (len * bits(store)))
    }
}

#[inline(always)]
fn bits(store: &Packed<&[u8]>) -> usize {
    if store.is_dna() { 2 } else { 8 }
}

/// The points' indices in the order of their contexts on `side`, and for each but the last the
/// length that it shares with the next.
pub(super) fn sort_side(
    symbols: &Symbols,
    seed_len: usize,
    points: &[Point],
    side: usize,
) -> (Vec<u32>, Vec<u32>) {
    let piece = |point: &Point| match point.arm(symbols, seed_len, side) {
        Arm::Store { from, backward, len } => Some(Piece { from, backward, len }),
        _ => None,
    };
    match points.iter().map(piece).collect::<Option<Vec<Piece>>>() {
        Some(pieces) => sort_pieces(&symbols.store().view(), &pieces),
        None => sort_arms(symbols, seed_len, points, side),
    }
}

/// A radix sort whose digits are whole words.
fn sort_pieces(store: &Packed<&[u8]>, pieces: &[Piece]) -> (Vec<u32>, Vec<u32>) {
    let mut items: Vec<(u64, u32)> = (0..pieces.len() as u32).map(|index| (0, index)).collect();
    let mut shared = vec![0; pieces.len()];
    let mut groups = vec![(0..pieces.len(), 0)];
    while let Some((group, depth)) = groups.pop() {
        // The lowest byte of a key is its length, which puts a prefix first.
        for (key, index) in &mut items[group.clone()] {
            let rest = pieces[*index as usize].skip(depth);
            let len = rest.len.min(store.chunk_len());
            *key = rest.word(store, len) | len as u64;
        }
        items[group.clone()].sort_unstable_by_key(|item| item.0);
        let mut start = group.start;
        for equal in items[group.clone()].chunk_by(|a, b| a.0 == b.0) {
            let (key, end) = (equal[0].0, start + equal.len());
            let len = key as u8 as usize;
            if len < store.chunk_len() {
                shared[start..end - 1].fill((depth + len) as u32);
            } else if equal.len() > 1 {
                groups.push((start..end, depth + len));
            }
            if end < group.end {
                let agree = (key ^ items[end].0).leading_zeros() as usize / bits(store);
                shared[end - 1] = (depth + agree.min(len)) as u32;
            }
            start = end;
        }
    }
    (items.into_iter().map(|item| item.1).collect(), shared)
}

/// A position in a context that is spelled by symbols of the grammar.
#[derive(Debug, Default)]
struct Cursor {
    piece: Piece,
    /// The symbols after the piece, with their numbers of copies. The next is on top.
    stack: Vec<(Signed, u64)>,
}

impl Cursor {
    #[inline]
    fn start(&mut self, arm: &Arm) {
        self.stack.clear();
        self.piece = Piece::default();
        match *arm {
            Arm::Store { from, backward, len } => self.piece = Piece { from, backward, len },
            Arm::Copies(symbol, count) => self.stack.push((symbol, count)),
            Arm::Children(rule, first) => {
                self.stack.extend((first..rule.size()).rev().map(|slot| (rule.child(slot), 1)))
            }
        }
    }

    #[inline(always)]
    fn drop_copies(&mut self, count: u64) {
        match self.stack.last_mut() {
            Some(top) if top.1 > count => top.1 -= count,
            _ => drop(self.stack.pop()),
        }
    }

    /// Replaces the next symbol by its children or, if it is a leaf, makes it the piece.
    #[inline(always)]
    fn open(&mut self, symbols: &Symbols, symbol: Signed) {
        self.drop_copies(1);
        let backward = symbol.is_flipped();
        match symbols.rule(symbol.id()) {
            Some(rule) => {
                let count = rule.repeats();
                self.stack.extend(
                    (0..rule.size()).rev().map(|index| (rule.child_on(index, backward), count)),
                );
            }
            None => {
                let leaf = symbols.leaf(symbol.id());
                let from = if backward { leaf.end } else { leaf.start };
                self.piece = Piece { from, backward, len: leaf.len() }.skip(OVERLAP);
            }
        }
    }

    #[inline(always)]
    fn next_symbol(&self) -> Option<(Signed, u64)> {
        self.stack.last().copied().filter(|_| self.piece.len == 0)
    }
}

/// The common length of two contexts, and the next symbol of each plus one, or 0 at its end. Equal
/// symbols of the grammar are skipped unread.
fn compare(symbols: &Symbols, a: &mut Cursor, b: &mut Cursor) -> (u64, [u64; 2]) {
    let (store, mut common) = (symbols.store().view(), 0);
    loop {
        match (a.next_symbol(), b.next_symbol()) {
            (Some((x, x_copies)), Some((y, y_copies))) if x == y => {
                let copies = x_copies.min(y_copies);
                common += copies * symbols.windows(x.id());
                a.drop_copies(copies);
                b.drop_copies(copies);
            }
            (Some((x, _)), Some((y, _))) if symbols.span(x.id()) < symbols.span(y.id()) => {
                b.open(symbols, y)
            }
            (Some((x, _)), _) => a.open(symbols, x),
            (None, Some((y, _))) => b.open(symbols, y),
            (None, None) => loop {
                let len = a.piece.len.min(b.piece.len).min(store.chunk_len());
                let unequal = a.piece.word(&store, len) ^ b.piece.word(&store, len);
                let agree = len.min(unequal.leading_zeros() as usize / bits(&store));
                (a.piece, b.piece) = (a.piece.skip(agree), b.piece.skip(agree));
                common += agree as u64;
                if len == 0 || agree < len {
                    let next = |piece: Piece| match piece.len {
                        0 => 0,
                        _ => (piece.word(&store, 1) >> 56) + 1,
                    };
                    return (common, [next(a.piece), next(b.piece)]);
                }
                if a.piece.len == 0 || b.piece.len == 0 {
                    break;
                }
            },
        }
    }
}

/// A quicksort that splits a group by where, and how, each context first departs from the pivot's.
/// Contexts that are variants of one another separate in a few rounds, however long they are.
fn sort_arms(
    symbols: &Symbols,
    seed_len: usize,
    points: &[Point],
    side: usize,
) -> (Vec<u32>, Vec<u32>) {
    const SYMBOL_BITS: u32 = 9;
    const EQUAL: u64 = 1 << 62;
    let arm = |index: u32| points[index as usize].arm(symbols, seed_len, side);
    // Keys below `EQUAL` rise with the common length, and keys above it fall.
    let common_of = |key: u64| match key.cmp(&EQUAL) {
        std::cmp::Ordering::Less => key >> SYMBOL_BITS,
        std::cmp::Ordering::Equal => u64::MAX,
        std::cmp::Ordering::Greater => !key >> SYMBOL_BITS,
    };
    let capped = |len: u64| len.min(u64::from(u32::MAX)) as u32;
    let mut items: Vec<(u64, u32)> = (0..points.len() as u32).map(|index| (0, index)).collect();
    let mut shared = vec![0; points.len()];
    let (mut cursor, mut pivot_cursor) = (Cursor::default(), Cursor::default());
    let mut groups = Vec::from_iter(Some(0..points.len()));
    while let Some(group) = groups.pop() {
        let chosen =
            items[group.start + mix(group.start as u64, group.end as u64) as usize % group.len()].1;
        let (pivot, mut pivot_len) = (arm(chosen), 0);
        for (key, index) in &mut items[group.clone()] {
            *key = EQUAL;
            if *index == chosen {
                continue;
            }
            cursor.start(&arm(*index));
            pivot_cursor.start(&pivot);
            let (common, [next, pivot_next]) = compare(symbols, &mut cursor, &mut pivot_cursor);
            match next.cmp(&pivot_next) {
                std::cmp::Ordering::Less => *key = common << SYMBOL_BITS | next,
                std::cmp::Ordering::Equal => pivot_len = common,
                std::cmp::Ordering::Greater => *key = !common << SYMBOL_BITS | next,
            }
        }
        items[group.clone()].sort_unstable_by_key(|item| item.0);
        let mut start = group.start;
        for equal in items[group.clone()].chunk_by(|a, b| a.0 == b.0) {
            let (key, end) = (equal[0].0, start + equal.len());
            if key.trailing_zeros() >= SYMBOL_BITS {
                shared[start..end - 1].fill(capped(if key == EQUAL {
                    pivot_len
                } else {
                    common_of(key)
                }));
            } else if equal.len() > 1 {
                groups.push(start..end);
            }
            if end < group.end {
                shared[end - 1] = capped(common_of(key).min(common_of(items[end].0)));
            }
            start = end;
        }
    }
    (items.into_iter().map(|item| item.1).collect(), shared)
}
