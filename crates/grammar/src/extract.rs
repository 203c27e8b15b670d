//! Spells out any part of the collection, in time for the part and one path from the root.

use std::ops::Range;

use crate::Error;
use crate::damage::{Depth, damaged};
use crate::layout::Layout;
use crate::parse::OVERLAP;
use crate::stored::Stored;
use crate::symbols::{Signed, Symbols};

impl Stored {
    /// Appends the letters of `range`, which counts through all records back to back. For a part
    /// that starts in a segment, `spell` appends what that segment has of it.
    pub(crate) fn extract(
        &self,
        range: Range<u64>,
        out: &mut Vec<u8>,
        spell: impl Fn(Range<u64>, &mut Vec<u8>),
    ) -> Result<(), Error> {
        let mut at = range.start;
        while at < range.end {
            let (gap, known) = (self.gap_starts.count_up_to(at).checked_sub(1), out.len());
            let gap_end = gap.map_or(0, |gap| self.gap_starts.get(gap) + self.gap_lens.get(gap));
            match gap.filter(|_| at < gap_end) {
                Some(gap) => {
                    let len = (gap_end.min(range.end) - at) as usize;
                    out.resize(known + len, self.gap_letters.get(gap) as u8);
                }
                None => spell(at..range.end, out),
            }
            Error::unless(out.len() > known, "its pieces do not spell its records")?;
            at += (out.len() - known) as u64;
        }
        Ok(())
    }

    /// Appends the letters of `range` up to the end of the piece that it starts in.
    pub(crate) fn spell_piece(&self, layout: &Layout, range: Range<u64>, out: &mut Vec<u8>) {
        let Some(piece) = layout.origins.count_up_to(range.start << 2 | 3).checked_sub(1) else {
            return;
        };
        let stretch = layout.starts.range(piece);
        let at = |position: u64| {
            stretch.start + (position - layout.origin(piece)).min(stretch.len() as u64) as usize
        };
        self.store.unpack(at(range.start)..at(range.end), out);
    }
}

impl Symbols {
    /// Appends the letters of `range` up to the end of the segment that it starts in.
    pub(crate) fn spell_segment(&self, range: Range<u64>, out: &mut Vec<u8>) {
        let (start, root) = self.segment(self.tables.segment_starts.count_up_to(range.start) - 1);
        self.spell(root, range.start - start..(range.end - start).min(self.span(root.id())), out);
    }

    /// Appends the letters of `range` of a symbol's string.
    pub fn spell(&self, symbol: Signed, range: Range<u64>, out: &mut Vec<u8>) {
        self.spell_below(symbol, range, Depth::default(), out);
    }

    fn spell_below(&self, symbol: Signed, range: Range<u64>, depth: Depth, out: &mut Vec<u8>) {
        if range.start > range.end || range.end > self.span(symbol.id()) {
            damaged("a symbol is shorter than its place");
        }
        let Some(rule) = self.rule(symbol.id()) else { return self.spell_leaf(symbol, range, out) };
        let (mut at, mut start) = (range.start, 0);
        if rule.is_run() {
            let child = rule.child_on(0, symbol.is_flipped());
            let period = self.windows(child.id());
            let (phase, len) = (at % period, range.end - at);
            let (first, done) = (out.len(), len.min(period - phase));
            self.spell_below(child, phase..phase + done, depth.next(), out);
            self.spell_below(child, 0..phase.min(len - done), depth.next(), out);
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
                self.spell_below(child, at - start..end.min(range.end) - start, depth.next(), out);
                at = end;
            }
            start = end - OVERLAP as u64;
        }
        if at < range.end {
            damaged("a rule is longer than its children");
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
