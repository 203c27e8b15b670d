//! Chooses the [pieces](crate::pieces) of a store of leaves: the first occurrence of each leaf, and both
//! ends of each segment.

use std::ops::Range;

use crate::layout::Piecework;
use crate::parse::OVERLAP;
use crate::symbols::{Signed, Symbols};

/// A piece costs about as much as this many letters, so stretches this close become one.
const BRIDGED: u64 = 12;

/// The walk that chooses which stretches of each segment to keep.
struct Chooser<'a> {
    symbols: &'a Symbols,
    is_visited: Vec<bool>,
    /// The stretches of the segment that are kept so far.
    kept: Vec<Range<u64>>,
}

impl Chooser<'_> {
    fn stretches_of(&mut self, root: Signed) -> Vec<Range<u64>> {
        let len = self.symbols.span(root.id());
        self.keep(0..len.min(OVERLAP as u64));
        self.visit(root, 0);
        self.keep(len.saturating_sub(OVERLAP as u64)..len);
        std::mem::take(&mut self.kept)
    }

    fn keep(&mut self, mut range: Range<u64>) {
        while let Some(last) = self.kept.pop_if(|last| range.start <= last.end + BRIDGED) {
            range = range.start.min(last.start)..range.end.max(last.end);
        }
        self.kept.push(range);
    }

    fn visit(&mut self, symbol: Signed, mut at: u64) {
        let symbols = self.symbols;
        if std::mem::replace(&mut self.is_visited[symbol.id().index()], true) {
            return;
        }
        let Some(rule) = symbols.rule(symbol.id()) else {
            return self.keep(at..at + symbols.span(symbol.id()));
        };
        for index in 0..rule.size() {
            let child = rule.child_on(index, symbol.is_flipped());
            self.visit(child, at);
            at += symbols.windows(child.id());
        }
    }
}

pub(crate) fn lay_out_leaves(symbols: &Symbols) -> Piecework {
    let mut chooser = Chooser { symbols, is_visited: vec![false; symbols.len()], kept: Vec::new() };
    let mut pieces = Piecework::new(symbols.stored.is_dna());
    for (position, root) in (0..symbols.roots().len()).map(|segment| symbols.segment(segment)) {
        for kept in chooser.stretches_of(root) {
            pieces.begin(position + kept.start, kept.start == 0);
            symbols.spell_packed(root, &kept, &mut pieces.store, |_, _| {});
        }
        pieces.end_segment();
    }
    pieces
}
