//! Spells the whole collection in order, packed, and on several threads.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::{strands, try_in_order};
use stringkin_paths::{Anchor, Part};

use crate::Error;
use crate::parse::OVERLAP;
use crate::symbols::{Signed, Symbols};

/// How a segment is cut into parts.
#[derive(Clone, Copy)]
pub(crate) struct Spelling {
    /// The letters from one part's start to the next one's.
    pub(crate) step: usize,
    /// The letters that neighbouring parts share. Unless that is 0, the parts come with their leaves
    /// and, in DNA, with their reverse complement after them.
    pub(crate) shared: usize,
    pub(crate) threads: usize,
}

/// One part of a segment.
struct Spelled {
    text: Packed,
    len: usize,
    /// Where it starts in the collection.
    position: u64,
    /// Whether it starts its segment, and whether it ends it.
    edges: [bool; 2],
    /// Each leaf that it has a letter from.
    leaves: Vec<Anchor>,
}

impl Spelling {
    /// Hands all parts of a grammar to `each`, until that fails.
    pub(crate) fn each(
        self,
        symbols: &Symbols,
        progress: Progress,
        mut each: impl FnMut(&Part) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (step, shared) = (self.step as u64, self.shared as u64);
        let mut parts = (0..symbols.roots().len()).flat_map(|segment| {
            let len = symbols.span(symbols.segment(segment).1.id());
            let starts = (0..len.saturating_sub(shared).max(1)).step_by(self.step);
            starts.map(move |start| (segment, start..len.min(start + step + shared)))
        });
        // Short segments come many at a time.
        let batches = std::iter::from_fn(|| {
            let (mut batch, mut letters) = (Vec::new(), 0);
            while let Some((segment, range)) = (letters < step).then(|| parts.next()).flatten() {
                letters += range.end - range.start;
                batch.push((segment, range));
            }
            (letters > 0).then_some(batch)
        });
        let spell =
            |batch: Vec<_>| Vec::from_iter(batch.into_iter().map(|part| self.part(symbols, part)));
        let threads = if symbols.stored.len() > 4 * step { self.threads } else { 1 };
        try_in_order(threads, batches, spell, |batch| {
            batch.iter().try_for_each(|Spelled { text, len, position, edges, leaves }| {
                each(&Part::new(text.view(), *len, *position, *edges).anchors(leaves))?;
                progress("laying out the letters", position + *len as u64, symbols.stored.len())
            })
        })
    }

    fn part(self, symbols: &Symbols, (segment, range): (usize, Range<u64>)) -> Spelled {
        let (position, root) = symbols.segment(segment);
        let (mut text, mut leaves) = (Packed::new(symbols.stored.is_dna()), Vec::new());
        symbols.spell_packed(root, &range, &mut text, |leaf, start, len| {
            let start = start as i64 - range.start as i64;
            leaves.extend((self.shared > 0).then_some(Anchor::new(
                leaf.id().index(),
                leaf.is_flipped(),
                start,
                len,
            )));
        });
        let len = text.len();
        if self.shared > 0 && text.is_dna() {
            text.extend_with_reverse_complement();
        }
        let edges = [range.start == 0, range.end == symbols.span(root.id())];
        Spelled { text, len, position: position + range.start, edges, leaves }
    }
}

impl Symbols {
    /// Appends the letters `range` of `symbol`, and tells of each leaf that has one of them, where that
    /// starts and how long it is.
    fn spell_packed(
        &self,
        symbol: Signed,
        range: &Range<u64>,
        out: &mut Packed,
        mut each: impl FnMut(Signed, u64, usize),
    ) {
        let (store, mut next) = (self.store().view(), range.start);
        self.each_leaf(symbol, 0, range, &mut |leaf, start| {
            let in_store = self.leaf(leaf.id());
            let end = range.end.min(start + in_store.len() as u64);
            let part = (next - start) as usize..(end - start) as usize;
            each(leaf, start, in_store.len());
            strands::append(out, &store, in_store, leaf.is_flipped(), part);
            next = end;
        });
    }

    /// Visits in order the leaves that have a letter in `range`, of a `symbol` that stands at `start`.
    fn each_leaf(
        &self,
        symbol: Signed,
        mut start: u64,
        range: &Range<u64>,
        each: &mut impl FnMut(Signed, u64),
    ) {
        let Some(rule) = self.rule(symbol.id()) else { return each(symbol, start) };
        let (mut index, count) = (0, rule.size() as u64 * rule.repeats());
        if rule.is_run() {
            let period = self.advance(rule.child(0).id());
            index = range.start.saturating_sub(start + OVERLAP as u64) / period;
            start += index * period;
        }
        while index < count && start < range.end {
            let child =
                rule.child_on(if rule.is_run() { 0 } else { index as usize }, symbol.is_flipped());
            let end = start + self.span(child.id());
            if range.start < end {
                self.each_leaf(child, start, range, each);
            }
            (index, start) = (index + 1, end - OVERLAP as u64);
        }
    }
}
