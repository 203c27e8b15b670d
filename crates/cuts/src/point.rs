//! The points of the grid: places in the grammar with a context on each side (Navarro,
//! Definition 9).

use stringkin_core::Agreement;
use stringkin_grammar::graph::{Place, Rule, Signed, Symbols};
use stringkin_grammar::parse::MINIMIZER_LEN;

use crate::matcher::{Matcher, Ray};

pub(crate) const LEFT: usize = 0;
pub(crate) const RIGHT: usize = 1;

/// A minimizer inside a leaf, or a junction inside a rule.
///
/// As stored, a minimizer has the rest of its leaf on both sides. A junction has one child before it
/// and all later children after it, so an occurrence belongs to the first junction that it crosses.
/// A run-length rule has one point, between its first copy and the others.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Point {
    /// Flipped if the stored sides are swapped.
    pub(crate) symbol: Signed,
    /// The minimizer's offset in its leaf, or the slot of the child after the junction.
    pub(crate) at: u32,
}

/// One context of a point, read outward. Whatever is read backward is a flipped symbol.
pub(crate) enum Context<'a> {
    Store { from: usize, backward: bool, len: usize },
    Copies(Signed, u64),
    Children(Rule<'a>, usize),
}

impl Point {
    /// The side on which the stored symbol goes on to its end.
    #[inline(always)]
    fn tail_side(self) -> usize {
        if self.symbol.is_flipped() { LEFT } else { RIGHT }
    }

    #[inline(always)]
    pub(crate) fn flipped_if(self, flip: bool) -> Self {
        Self { symbol: self.symbol.flipped_if(flip), ..self }
    }

    #[inline(always)]
    pub(crate) fn context(self, symbols: &Symbols, side: usize) -> Context<'_> {
        let (at, is_tail) = (self.at as usize, side == self.tail_side());
        match symbols.rule(self.symbol.id()) {
            None => {
                let leaf = symbols.leaf(self.symbol.id());
                let from = leaf.start + at + if is_tail { MINIMIZER_LEN } else { 0 };
                Context::Store {
                    from,
                    backward: !is_tail,
                    len: if is_tail { leaf.end - from } else { at },
                }
            }
            Some(rule) if !is_tail => Context::Copies(rule.child(at - 1).flipped_if(true), 1),
            Some(rule) if rule.is_run() => Context::Copies(rule.child(0), rule.repeats() - 1),
            Some(rule) => Context::Children(rule, at),
        }
    }

    /// Compares the context on `side` with the query.
    #[inline]
    pub(crate) fn compare(self, matcher: &mut Matcher, side: usize, ray: Ray) -> Agreement {
        match self.context(matcher.symbols, side) {
            Context::Store { from, backward, len } => matcher.store(from, backward, len, ray),
            Context::Copies(symbol, 1) => matcher.symbol(symbol, ray),
            Context::Copies(symbol, count) => matcher.copies(symbol, count, ray),
            Context::Children(rule, first) => matcher.children(&rule, false, first, ray),
        }
    }

    /// For a run whose one copy lies on `side`: how far the query agrees there with all the copies
    /// that are left when `lens` has taken its share on the other side.
    pub(crate) fn slide(
        self,
        matcher: &mut Matcher,
        lens: [usize; 2],
        side: usize,
        ray: Ray,
    ) -> Option<usize> {
        let rule = matcher
            .symbols
            .rule(self.symbol.id())
            .filter(|rule| rule.is_run() && side != self.tail_side())?;
        let spare = rule.repeats() - (lens[1 - side] as u64).div_ceil(rule.offset(1));
        Some(matcher.copies(rule.child(0).flipped_if(true), spare, ray).len)
    }

    /// The length of the context on `side`.
    #[inline]
    pub(crate) fn context_len(self, symbols: &Symbols, side: usize) -> u64 {
        match self.context(symbols, side) {
            Context::Store { len, .. } => len as u64,
            Context::Copies(symbol, count) => count * symbols.advance(symbol.id()),
            Context::Children(rule, first) => {
                symbols.advance(self.symbol.id()) - rule.offset(first)
            }
        }
    }

    pub(crate) fn is_run(self, symbols: &Symbols) -> bool {
        symbols.rule(self.symbol.id()).is_some_and(|rule| rule.is_run())
    }

    /// The primary occurrences of a string that reaches `lens` into the two contexts: the first,
    /// their number, and their distance. Only a run has more than one.
    #[inline]
    pub(crate) fn places(self, symbols: &Symbols, lens: [usize; 2]) -> (Place, u64, u64) {
        let (head, tail) = (lens[1 - self.tail_side()] as u64, lens[self.tail_side()] as u64);
        let (key, count, step) = match symbols.rule(self.symbol.id()) {
            None => (u64::from(self.at), 1, 0),
            Some(rule) if rule.is_run() => {
                let period = rule.offset(1);
                let before = head.div_ceil(period);
                (before * period, rule.repeats() - tail.div_ceil(period) - (before - 1), period)
            }
            Some(rule) => (rule.offset(self.at as usize), 1, 0),
        };
        (Place { symbol: self.symbol, offset: key - head }, count, step)
    }

    /// The number of occurrences in the collection that [`Point::places`] stand for.
    #[inline]
    pub(crate) fn weight(self, symbols: &Symbols, lens: [usize; 2], both_strands: bool) -> u64 {
        let places = if self.is_run(symbols) { self.places(symbols, lens).1 } else { 1 };
        places * symbols.weight(self.symbol, both_strands)
    }
}
