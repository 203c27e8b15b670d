//! The symbols that wait to be parsed, and their cutting into leaves on several threads. Those also
//! look the leaves up, which in a large collection is most of the work.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::map_parts;

use crate::dictionary::{Dictionary, Draft};
use crate::parse::{Item, Leaf, MIN_KMER_LEN, OVERLAP, RADIUS, find_cuts};

/// The leaves whose places in the dictionary are asked for together.
const FETCHED: usize = 32;

/// One thread's share of a batch.
#[derive(Debug, Default)]
struct Part {
    hashes: Vec<u16>,
    cuts: Vec<usize>,
    /// Each leaf's end, and whether that ends its segment. The leaf itself is left out where it
    /// starts in an earlier part.
    leaves: Vec<(usize, bool, Option<Leaf>)>,
    /// The index of each that was known before the batch.
    found: Vec<Option<u32>>,
}

/// Segments back to back. The first may have begun in an earlier batch, and the last may go on.
#[derive(Debug)]
pub(super) struct Batch {
    text: Packed,
    segment_ends: Vec<usize>,
    /// Where the leaf starts that has not ended yet.
    leaf_start: usize,
    /// The cuts before this place are known.
    decided: usize,
    parts: Vec<Part>,
}

impl Batch {
    pub(super) fn new(dna: bool) -> Self {
        let parts = vec![Part::default()];
        Self { text: Packed::new(dna), segment_ends: Vec::new(), leaf_start: 0, decided: 0, parts }
    }

    pub(super) fn set_threads(&mut self, threads: usize) {
        self.parts.resize_with(threads.clamp(1, 16), Part::default);
    }

    /// Takes letters up to the first that is no symbol, and returns their number.
    pub(super) fn extend(&mut self, letters: &[u8]) -> usize {
        self.text.extend_letters(letters)
    }

    pub(super) fn end_segment(&mut self) {
        if self.text.len() > self.open_start() {
            self.segment_ends.push(self.text.len());
        }
    }

    fn open_start(&self) -> usize {
        self.segment_ends.last().copied().unwrap_or(0)
    }

    /// The letters that wait.
    pub(super) fn waiting(&self) -> usize {
        self.text.len() - self.decided
    }

    /// Whether each thread would get `share` letters.
    pub(super) fn is_full(&self, share: usize) -> bool {
        self.waiting() >= share * self.parts.len()
    }

    /// Hands over each finished leaf, with its names and whether it ends its segment, and forgets it.
    pub(super) fn drain(
        &mut self,
        dictionary: &mut Dictionary,
        mut each: impl FnMut(&mut Dictionary, Item<[Draft; 2]>, bool),
    ) {
        // A cut is known once every rival to its right has arrived.
        let known = self
            .text
            .len()
            .saturating_sub(RADIUS + MIN_KMER_LEN)
            .max(self.open_start())
            .max(self.decided);
        let (text, ends) = (self.text.view(), &self.segment_ends[..]);
        map_parts(self.decided..known, &mut self.parts, |range, part| {
            part.cut(&text, ends, range);
            for some in part.leaves.chunks(FETCHED) {
                let leaves = some.iter().map(|(.., leaf)| leaf.as_ref());
                leaves.clone().flatten().for_each(|leaf| dictionary.prefetch_leaf(leaf));
                part.found.extend(leaves.map(|leaf| dictionary.find_leaf(&text, leaf?)));
            }
        });
        for part in &mut self.parts {
            for (some, found) in part.leaves.chunks_mut(FETCHED).zip(part.found.chunks(FETCHED)) {
                let new = some.iter().zip(found).filter(|(_, found)| found.is_none());
                new.flat_map(|((.., leaf), _)| leaf)
                    .for_each(|leaf| dictionary.prefetch_leaf(leaf));
                for (&mut (end, is_last, ref mut leaf), &found) in some.iter_mut().zip(found) {
                    let leaf =
                        leaf.take().unwrap_or_else(|| Leaf::new(&text, self.leaf_start..end));
                    let names = dictionary.leaf(&text, &leaf, found);
                    each(dictionary, leaf.item(&text, names), is_last);
                    self.leaf_start = if is_last { end } else { end - OVERLAP };
                }
            }
            part.leaves.clear();
            part.found.clear();
        }
        let keep = self.leaf_start.min(known.saturating_sub(RADIUS + 1)).max(self.open_start());
        let mut rest = Packed::new(text.is_dna());
        rest.extend_from(&text, keep..text.len());
        self.text.clear();
        self.text.extend_from(&rest, 0..rest.len());
        self.segment_ends.clear();
        (self.leaf_start, self.decided) = (self.leaf_start - keep, known - keep);
    }
}

impl Part {
    /// Lists the leaves whose closing cut, or whose segment's last symbol, lies in `range`.
    fn cut(&mut self, text: &Packed<&[u8]>, segment_ends: &[usize], range: Range<usize>) {
        for index in segment_ends.partition_point(|&end| end <= range.start).. {
            let start = index.checked_sub(1).map_or(0, |before| segment_ends[before]);
            let closed_at = segment_ends.get(index).copied();
            self.cuts.clear();
            let segment = start..closed_at.unwrap_or(text.len());
            find_cuts(text, segment, range.clone(), &mut self.hashes, &mut self.cuts);
            let mut leaf_start = (start > range.start).then_some(start);
            for &cut in &self.cuts {
                let leaf = leaf_start.replace(cut).map(|from| Leaf::new(text, from..cut + OVERLAP));
                self.leaves.push((cut + OVERLAP, false, leaf));
            }
            let Some(end) = closed_at.filter(|&end| end <= range.end) else { break };
            self.leaves.push((end, true, leaf_start.map(|from| Leaf::new(text, from..end))));
        }
    }
}
