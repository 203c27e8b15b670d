//! Reads and compares contexts that are spelled by symbols of the grammar.

use stringkin_grammar::raw::{OVERLAP, Signed, Symbols};

use super::piece::{Piece, bits, symbol_after};
use super::point::Arm;

/// A position in a context that is spelled by symbols of the grammar.
#[derive(Debug, Default)]
pub(super) struct Cursor {
    piece: Piece,
    /// The symbols after the piece, with their numbers of copies. The next is on top.
    stack: Vec<(Signed, u64)>,
}

impl Cursor {
    #[inline]
    pub(super) fn start(&mut self, arm: &Arm) {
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
                for index in (0..rule.size()).rev() {
                    self.stack.push((rule.child_on(index, backward), count));
                }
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

    /// Moves past the next chunk, and returns it as [`Piece::head`] does.
    pub(super) fn take_head(&mut self, symbols: &Symbols) -> u64 {
        let (store, mut word, mut len) = (symbols.store().view(), 0, 0);
        while len < store.chunk_len() {
            while let Some((symbol, _)) = self.next_symbol() {
                self.open(symbols, symbol);
            }
            let more = self.piece.len.min(store.chunk_len() - len);
            if more == 0 {
                break;
            }
            word |= self.piece.word(&store, more) >> (len * bits(&store));
            (self.piece, len) = (self.piece.skip(more), len + more);
        }
        word | len as u64
    }
}

/// The common length of two contexts, and the next symbol of each plus one, or 0 at its end. Equal
/// symbols of the grammar are skipped unread. `None` if they are equal, or share `depth` symbols.
pub(super) fn compare(
    symbols: &Symbols,
    a: &mut Cursor,
    b: &mut Cursor,
    depth: u32,
) -> Option<(u32, [u16; 2])> {
    let (store, mut common) = (symbols.store().view(), 0);
    while common < u64::from(depth) {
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
                    let next =
                        [a.piece, b.piece].map(|piece| symbol_after(&store, piece.head(&store), 0));
                    return (common < u64::from(depth) && next != [0; 2])
                        .then_some((common as u32, next));
                }
                if a.piece.len == 0 || b.piece.len == 0 {
                    break;
                }
            },
        }
    }
    None
}
