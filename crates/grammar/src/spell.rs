//! Spells out any part of a symbol, in time for the part and one path from the root.

use std::ops::Range;

use stringkin_core::internal::strands::reverse_complement;

use crate::parse::OVERLAP;
use crate::symbols::{Signed, Symbols};

impl Symbols {
    /// Appends the letters of `range`, which lies in one segment.
    pub(crate) fn spell_segment(&self, range: Range<u64>, out: &mut Vec<u8>) {
        let (start, root) = self.segment(self.tables.segment_starts.count_up_to(range.start) - 1);
        self.spell(root, range.start - start..range.end - start, out);
    }

    /// Appends the letters of `range` of a symbol's string.
    ///
    /// # Panics
    ///
    /// If it has no such range.
    pub fn spell(&self, symbol: Signed, range: Range<u64>, out: &mut Vec<u8>) {
        assert!(
            range.start <= range.end && range.end <= self.span(symbol.id()),
            "the range lies in the symbol"
        );
        let Some(rule) = self.rule(symbol.id()) else { return self.spell_leaf(symbol, range, out) };
        let (mut at, mut start) = (range.start, 0);
        if rule.is_run() {
            let child = rule.child_on(0, symbol.is_flipped());
            let period = self.advance(child.id());
            let (phase, len) = (at % period, range.end - at);
            let (first, done) = (out.len(), len.min(period - phase));
            self.spell(child, phase..phase + done, out);
            self.spell(child, 0..phase.min(len - done), out);
            while out.len() - first < len as usize {
                let have = out.len() - first;
                out.extend_from_within(first..first + have.min(len as usize - have));
            }
            return;
        }
        for index in 0..rule.size() {
            let child = rule.child_on(index, symbol.is_flipped());
            let end = start + self.span(child.id());
            if at < end.min(range.end) {
                self.spell(child, at - start..end.min(range.end) - start, out);
                at = end;
            }
            start = end - OVERLAP as u64;
        }
    }

    fn spell_leaf(&self, symbol: Signed, range: Range<u64>, out: &mut Vec<u8>) {
        let (leaf, from, to) = (self.leaf(symbol.id()), range.start as usize, range.end as usize);
        if !symbol.is_flipped() {
            return self.store().unpack(leaf.start + from..leaf.start + to, out);
        }
        let first = out.len();
        self.store().unpack(leaf.end - to..leaf.end - from, out);
        reverse_complement(&mut out[first..]);
    }
}
