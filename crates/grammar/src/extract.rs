//! Spells out any part of the collection, in time for the part and one path from the root.

use std::ops::Range;
use std::sync::OnceLock;

use stringkin_core::Packed;

use crate::Error;
use crate::damage::{Depth, damaged};
use crate::file::{Blob, Sections};
use crate::layout::Layout;
use crate::parse::OVERLAP;
use crate::repeats::Repeats;
use crate::stored::Stored;
use crate::symbols::{Signed, Symbols};

impl Stored {
    /// Appends the letters of `range`, which counts through all records back to back. `spell` appends
    /// those of a part that lies in one segment.
    pub(crate) fn extract(
        &self,
        range: Range<u64>,
        out: &mut Vec<u8>,
        spell: impl Fn(Range<u64>, &mut Vec<u8>),
    ) -> Result<(), Error> {
        let (Self { gap_starts, record_starts, .. }, mut at) = (self, range.start);
        while at < range.end {
            let (gaps, known) = (gap_starts.count_up_to(at), out.len());
            let gap_end =
                gaps.checked_sub(1).map_or(0, |gap| gap_starts.get(gap) + self.gap_lens.get(gap));
            let next_gap = if gaps < gap_starts.len() { gap_starts.get(gaps) } else { u64::MAX };
            let end;
            if at < gap_end {
                end = range.end.min(gap_end);
                out.resize(known + (end - at) as usize, self.gap_letters.get(gaps - 1) as u8);
            } else {
                end = range.end.min(next_gap).min(record_starts.get(record_starts.count_up_to(at)));
                if at < end {
                    spell(at..end, out);
                }
            }
            let is_spelled = at < end && (out.len() - known) as u64 == end - at;
            Error::unless(is_spelled, "its pieces do not spell its records")?;
            at = end;
        }
        Ok(())
    }

    /// What spells the collection without its rules, if anything does.
    pub(crate) fn speller(&self) -> Option<Speller> {
        let letters = Letters { bytes: self.store.buffer().clone().into(), is_dna: self.is_dna() };
        Speller::new(self.layout.clone()?, letters)
    }
}

/// The store, in memory or in a file.
pub(crate) struct Letters {
    pub(crate) bytes: Blob,
    pub(crate) is_dna: bool,
}

impl Letters {
    pub(crate) fn unpack(&self, range: Range<usize>, out: &mut Vec<u8>) {
        // The letters around a part that starts with a byte stand in for the zeros around a string.
        let per_byte = if self.is_dna { 4 } else { 1 };
        let (first, skipped) = (range.start / per_byte, range.start % per_byte);
        let len = skipped + range.len();
        let bytes = self.bytes.get(first..first + len.div_ceil(per_byte) + Packed::PADDING);
        let part = Packed::from_bytes(&bytes[..], len, self.is_dna);
        part.expect("it has that size").unpack(skipped..len, out);
    }

    /// The same for `range` of the text, which lies on one strand of a store of `len` letters.
    pub(crate) fn unpack_text(&self, range: Range<usize>, len: usize, out: &mut Vec<u8>) {
        if range.start < len {
            return self.unpack(range, out);
        }
        let first = out.len();
        self.unpack(2 * len - range.end..2 * len - range.start, out);
        reverse_complement(&mut out[first..]);
    }
}

fn reverse_complement(bases: &mut [u8]) {
    bases.reverse();
    for base in bases {
        // C and G have the second bit set; A and T do not.
        *base ^= if *base & 2 != 0 { b'C' ^ b'G' } else { b'A' ^ b'T' };
    }
}

/// A store of pieces, unless it is one of leaves, which format 2 had.
pub(crate) struct Speller {
    layout: Layout,
    letters: Letters,
    /// Set once they are known.
    pub(crate) repeats: OnceLock<Repeats>,
}

impl Speller {
    pub(crate) fn new(layout: Layout, letters: Letters) -> Option<Self> {
        (layout.reach.is_none() || layout.paths.is_some()).then(|| Self {
            layout,
            letters,
            repeats: OnceLock::new(),
        })
    }

    /// Takes the repeats from the rest of its file, if that has any.
    pub(crate) fn read_repeats(
        &self,
        sections: &mut Sections,
        catalogue: &Stored,
    ) -> Result<(), Error> {
        if let Some(repeats) = Repeats::read(sections, catalogue, &self.layout)? {
            self.repeats.get_or_init(|| repeats);
        }
        Ok(())
    }

    /// As [`Stored::extract`].
    pub(crate) fn extract(
        &self,
        catalogue: &Stored,
        range: Range<u64>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        catalogue.extract(range, out, |part, out| match (&self.layout.paths, self.repeats.get()) {
            (Some(paths), Some(repeats)) => {
                repeats.spell(part, out, |part, out| paths.spell(&self.letters, part, out))
            }
            (Some(paths), None) => paths.spell(&self.letters, part, out),
            (None, _) => self.spell_piece(part, out),
        })
    }

    fn spell_piece(&self, range: Range<u64>, out: &mut Vec<u8>) {
        let layout = &self.layout;
        let Some(piece) = layout.origins.count_up_to(range.start << 2 | 3).checked_sub(1) else {
            return;
        };
        let stretch = layout.starts.range(piece);
        let at = |position: u64| {
            stretch.start + (position - layout.origin(piece)).min(stretch.len() as u64) as usize
        };
        self.letters.unpack(at(range.start)..at(range.end), out);
    }
}

impl Symbols {
    /// Appends the letters of `range`, which lies in one segment.
    pub(crate) fn spell_segment(&self, range: Range<u64>, out: &mut Vec<u8>) {
        let (start, root) = self.segment(self.tables.segment_starts.count_up_to(range.start) - 1);
        self.spell(root, range.start - start..range.end - start, out);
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
        reverse_complement(&mut out[first..]);
    }
}
