//! Spells out any part of the collection, in time for the part and one path from the root.

use std::ops::Range;

use crate::parse::OVERLAP;
use crate::symbols::{Signed, Symbols};

impl Symbols {
    /// Appends the letters of `range`, which counts through all records back to back.
    pub(crate) fn extract(&self, range: Range<u64>, out: &mut Vec<u8>) {
        let (stored, mut at) = (&self.stored, range.start);
        while at < range.end {
            let gap = stored.gap_starts.count_up_to(at).checked_sub(1);
            let gap_end =
                gap.map_or(0, |gap| stored.gap_starts.get(gap) + stored.gap_lens.get(gap));
            if let Some(gap) = gap.filter(|_| at < gap_end) {
                let end = gap_end.min(range.end);
                out.resize(out.len() + (end - at) as usize, stored.gap_letters.get(gap) as u8);
                at = end;
            } else {
                let (start, root) = self.segment(self.tables.segment_starts.count_up_to(at) - 1);
                let end = range.end.min(start + self.span(root.id()));
                self.spell(root, at - start..end - start, out);
                at = end;
            }
        }
    }

    /// Appends the letters of `range` of a symbol's string.
    pub fn spell(&self, symbol: Signed, range: Range<u64>, out: &mut Vec<u8>) {
        let Some(rule) = self.rule(symbol.id()) else { return self.spell_leaf(symbol, range, out) };
        let (mut at, mut start) = (range.start, 0);
        if rule.is_run() {
            let child = rule.child_on(0, symbol.is_flipped());
            let period = self.windows(child.id());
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
        out[first..].reverse();
        for base in &mut out[first..] {
            // C and G have the second bit set; A and T do not.
            *base ^= if *base & 2 != 0 { b'C' ^ b'G' } else { b'A' ^ b'T' };
        }
    }
}
