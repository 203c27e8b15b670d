//! Reads and compares contexts that are spelled by symbols of the grammar.

use stringkin_grammar::graph::{Signed, Symbols};
use stringkin_grammar::parse::OVERLAP;

use crate::point::Context;
use crate::slice::{Slice, bits, symbol_after};

/// A position in a context that is spelled by symbols of the grammar.
#[derive(Debug, Default)]
pub(crate) struct Reader {
    slice: Slice,
    /// The symbols after the slice, with their numbers of copies. The next is on top.
    stack: Vec<(Signed, u64)>,
}

impl Reader {
    #[inline]
    pub(crate) fn start(&mut self, context: &Context) {
        self.stack.clear();
        self.slice = Slice::default();
        match *context {
            Context::Store { from, backward, len } => self.slice = Slice { from, backward, len },
            Context::Copies(symbol, count) => self.stack.push((symbol, count)),
            Context::Children(rule, first) => {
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

    /// Replaces the next symbol by its children or, if it is a leaf, makes it the slice.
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
                self.slice = Slice { from, backward, len: leaf.len() }.skip(OVERLAP);
            }
        }
    }

    #[inline(always)]
    fn next_symbol(&self) -> Option<(Signed, u64)> {
        self.stack.last().copied().filter(|_| self.slice.len == 0)
    }

    /// Moves past the next chunk, and returns it as [`Slice::head`] does.
    pub(crate) fn take_head(&mut self, symbols: &Symbols) -> u64 {
        let (store, mut word, mut len) = (symbols.store().view(), 0, 0);
        while len < store.chunk_len() {
            while let Some((symbol, _)) = self.next_symbol() {
                self.open(symbols, symbol);
            }
            let more = self.slice.len.min(store.chunk_len() - len);
            if more == 0 {
                break;
            }
            word |= self.slice.word(&store, more) >> (len * bits(&store));
            (self.slice, len) = (self.slice.skip(more), len + more);
        }
        word | len as u64
    }
}

/// The common length of two contexts, and the next symbol of each plus one, or 0 at its end. Equal
/// symbols of the grammar are skipped unread. `None` if they are equal, or share `depth` symbols.
pub(crate) fn compare(
    symbols: &Symbols,
    a: &mut Reader,
    b: &mut Reader,
    depth: u32,
) -> Option<(u32, [u16; 2])> {
    let (store, mut common) = (symbols.store().view(), 0);
    while common < u64::from(depth) {
        match (a.next_symbol(), b.next_symbol()) {
            (Some((x, x_copies)), Some((y, y_copies))) if x == y => {
                let copies = x_copies.min(y_copies);
                common += copies * symbols.advance(x.id());
                a.drop_copies(copies);
                b.drop_copies(copies);
            }
            (Some((x, _)), Some((y, _))) if symbols.span(x.id()) < symbols.span(y.id()) => {
                b.open(symbols, y)
            }
            (Some((x, _)), _) => a.open(symbols, x),
            (None, Some((y, _))) => b.open(symbols, y),
            (None, None) => loop {
                let len = a.slice.len.min(b.slice.len).min(store.chunk_len());
                let unequal = a.slice.word(&store, len) ^ b.slice.word(&store, len);
                let agree = len.min(unequal.leading_zeros() as usize / bits(&store));
                (a.slice, b.slice) = (a.slice.skip(agree), b.slice.skip(agree));
                common += agree as u64;
                if len == 0 || agree < len {
                    let next =
                        [a.slice, b.slice].map(|slice| symbol_after(&store, slice.head(&store), 0));
                    return (common < u64::from(depth) && next != [0; 2])
                        .then_some((common as u32, next));
                }
                if a.slice.len == 0 || b.slice.len == 0 {
                    break;
                }
            },
        }
    }
    None
}
