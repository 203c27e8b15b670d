//! The table from a seed to its positions in the store of distinct leaves.
//!
//! A seed's hash picks a slot, whose entries lie together, those of frequent leaves first. An entry
//! is a position with a few more bits of the hash. The store itself confirms a hit and tells its
//! strand.

mod shape;

use std::ops::Range;

pub(crate) use shape::{BLOCK, Shape};
use stringkin_core::Packed;
use stringkin_grammar::Error;
use stringkin_grammar::raw::{
    Gram, Ints, IntsMut, OVERLAP, Section, Sections, SymbolId, Symbols, map_parts,
};

const TAGS: [[u8; 4]; 3] = [*b"sdim", *b"sdir", *b"spos"];
/// The leaves that one thread scans at a time.
const SHARE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Layout {
    shape: Shape,
    slots: usize,
    check_bits: usize,
}

/// Where in the table a seed belongs.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Key {
    slot: usize,
    check: usize,
}

impl Layout {
    #[inline(always)]
    fn key(&self, text: &Packed<&[u8]>, at: usize) -> Key {
        let hash = Gram::canonical_hash(text, at, self.shape.len);
        let slot = ((u128::from(hash) * self.slots as u128) >> 64) as usize;
        Key { slot, check: hash as usize & ((1 << self.check_bits) - 1) }
    }

    /// Visits every seed of `leaves` in order, as its slot and its entry.
    fn scan(
        &self,
        symbols: &Symbols,
        leaves: &[SymbolId],
        threads: usize,
        mut each: impl FnMut(&[(usize, u64)]),
    ) {
        let store = symbols.store().view();
        let mut parts = vec![Vec::new(); threads.clamp(1, 16)];
        for batch in leaves.chunks(SHARE * parts.len()) {
            map_parts(0..batch.len(), &mut parts, |range, seeds| {
                seeds.clear();
                for &leaf in &batch[range] {
                    self.shape.each_seed(&store, symbols.leaf(leaf), |at| {
                        let key = self.key(&store, at);
                        seeds.push((key.slot, (at << self.check_bits | key.check) as u64));
                    });
                }
            });
            parts.iter().for_each(|seeds| each(seeds));
        }
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Seeds {
    layout: Layout,
    slot_starts: Ints,
    entries: Ints,
}

impl Seeds {
    pub(crate) fn new(symbols: &Symbols, threads: usize) -> Self {
        let store = symbols.store();
        let windows = store.len().saturating_sub(OVERLAP * symbols.leaf_count());
        Self::with_shape(symbols, Shape::for_windows(windows as u64, store.is_dna()), threads)
    }

    pub(crate) fn with_shape(symbols: &Symbols, shape: Shape, threads: usize) -> Self {
        // A false hit costs a cache miss once the store has outgrown the caches.
        let seeds = shape.expected_seeds(symbols.store().len());
        let check_bits = if seeds < 1 << 23 { 4 } else { 7 };
        Self::build(symbols, Layout { shape, slots: seeds / 10 + 1, check_bits }, threads)
    }

    /// A counting sort that finds the seeds twice, so that it holds nothing but the table.
    fn build(symbols: &Symbols, layout: Layout, threads: usize) -> Self {
        const AHEAD: usize = 16;
        let leaves = symbols.leaves_by_frequency();
        let mut next = vec![0usize; layout.slots + 1];
        layout.scan(symbols, &leaves, threads, |seeds| {
            seeds.iter().for_each(|&(slot, _)| next[slot + 1] += 1)
        });
        for slot in 0..layout.slots {
            next[slot + 1] += next[slot];
        }
        let len = next[layout.slots];
        let slot_starts =
            Ints::pack_up_to(next.len(), len as u64, next.iter().map(|&start| start as u64));
        let mut entries = IntsMut::zeros(len, (symbols.store().len() as u64) << layout.check_bits);
        layout.scan(symbols, &leaves, threads, |seeds| {
            for (i, &(slot, entry)) in seeds.iter().enumerate() {
                if let Some(&(later, _)) = seeds.get(i + AHEAD) {
                    entries.prefetch(next[later]);
                }
                entries.set(next[slot], entry);
                next[slot] += 1;
            }
        });
        Self { layout, slot_starts, entries: entries.freeze() }
    }

    /// Whether these are the seeds of `symbols`.
    pub(crate) fn fit(&self, symbols: &Symbols) -> bool {
        *self == Self::build(symbols, self.layout, 1)
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let Layout { shape, check_bits, .. } = self.layout;
        let dimensions =
            Ints::pack([shape.len, shape.chooser_len, check_bits].map(|n| n as u64).into_iter());
        let arrays = [&dimensions, &self.slot_starts, &self.entries];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    /// The seeds of a file, if it has any that this release can use.
    pub(crate) fn read(sections: &mut Sections) -> Result<Option<Self>, Error> {
        if !TAGS.iter().all(|&tag| sections.has(tag)) {
            return Ok(None);
        }
        let [dimensions, slot_starts, entries] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, slot_starts, entries) = (dimensions?, slot_starts?, entries?);
        Error::unless(
            dimensions.len() == 3 && slot_starts.len() > 1,
            "its seeds have the wrong size",
        )?;
        let shape = Shape { len: dimensions.at(0), chooser_len: dimensions.at(1) };
        let layout = Layout { shape, slots: slot_starts.len() - 1, check_bits: dimensions.at(2) };
        let is_known = Shape::ALL.contains(&shape) && layout.check_bits <= 8;
        Ok(is_known.then_some(Self { layout, slot_starts, entries }))
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    #[inline(always)]
    pub(crate) fn shape(&self) -> Shape {
        self.layout.shape
    }

    /// The key of the seed at `at` of `text`. It asks for the slot's cache line.
    #[inline(always)]
    pub(crate) fn key(&self, text: &Packed<&[u8]>, at: usize) -> Key {
        let key = self.layout.key(text, at);
        self.slot_starts.prefetch(key.slot);
        key
    }

    /// The entries of a key's slot. It asks for their first cache line.
    #[inline(always)]
    pub(crate) fn slot(&self, key: Key) -> Range<usize> {
        let entries = self.slot_starts.range(key.slot);
        self.entries.prefetch(entries.start);
        entries
    }

    /// The positions among `entries` that may hold the seed of `key`, on either strand.
    #[inline(always)]
    pub(crate) fn positions(&self, key: Key, entries: Range<usize>) -> impl Iterator<Item = usize> {
        let bits = self.layout.check_bits;
        entries
            .map(move |index| self.entries.at(index))
            .filter(move |entry| entry & ((1 << bits) - 1) == key.check)
            .map(move |entry| entry >> bits)
    }
}
