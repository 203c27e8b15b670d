//! The table from a seed to its positions in the store of distinct leaves.
//!
//! A seed's hash picks a slot, whose entries lie together, those of frequent leaves first. An entry
//! is a position with a few more bits of the hash. The store itself confirms a hit and tells its
//! strand.

mod choose;
mod positions;
mod shape;

use std::ops::Range;

use positions::Positions;
pub(crate) use shape::{BLOCK, Shape};
use stringkin_core::Packed;
use stringkin_grammar::Error;
use stringkin_grammar::raw::{
    Gram, Ints, IntsMut, OVERLAP, Section, Sections, SymbolId, Symbols, map_parts,
};

const TAGS: [[u8; 4]; 4] = [*b"sdim", *b"sdir", *b"schk", *b"spos"];
/// Up to this many seeds are kept between the two passes of the build, and more are found twice.
const MOST_KEPT: usize = if cfg!(test) { 100 } else { 1 << 21 };
/// The leaves that one thread scans at a time.
const SHARE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Layout {
    shape: Shape,
    slots: usize,
    /// 4 or 8.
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

    /// Visits every seed of `leaves` in order, a list at a time, which `each` may take away.
    fn scan(
        &self,
        symbols: &Symbols,
        leaves: &[SymbolId],
        threads: usize,
        mut each: impl FnMut(&mut Vec<Seed>),
    ) {
        let store = symbols.store().view();
        let mut parts = vec![Vec::new(); threads.clamp(1, 16)];
        for batch in leaves.chunks(SHARE * parts.len()) {
            map_parts(0..batch.len(), &mut parts, |range, seeds| {
                seeds.clear();
                seeds.reserve(16 * range.len());
                for &leaf in &batch[range] {
                    self.shape.each_seed(&store, symbols.leaf(leaf), |at| {
                        let Key { slot, check } = self.key(&store, at);
                        seeds.push(Seed {
                            slot: slot as u32,
                            check_and_position: (at as u64) << 8 | check as u64,
                        });
                    });
                }
            });
            parts.iter_mut().for_each(&mut each);
        }
    }
}

/// A seed on its way into the table.
#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
struct Seed {
    slot: u32,
    check_and_position: u64,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Seeds {
    layout: Layout,
    slot_starts: Ints,
    checks: Ints,
    positions: Ints,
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
        let check_bits = if seeds < 1 << 23 { 4 } else { 8 };
        Self::build(
            symbols,
            Layout { shape, slots: (seeds / 10 + 1).min(u32::MAX as usize), check_bits },
            threads,
        )
    }

    /// A counting sort by slot.
    fn build(symbols: &Symbols, layout: Layout, threads: usize) -> Self {
        const AHEAD: usize = 16;
        let (leaves, store_len) = (symbols.leaves_by_frequency(), symbols.store().len());
        let mut kept = (layout.shape.expected_seeds(store_len) <= MOST_KEPT).then(Vec::new);
        let mut next = vec![0usize; layout.slots + 1];
        layout.scan(symbols, &leaves, threads, |seeds| {
            seeds.iter().for_each(|seed| next[seed.slot as usize + 1] += 1);
            if let Some(kept) = &mut kept {
                kept.push(std::mem::take(seeds));
            }
        });
        for slot in 0..layout.slots {
            next[slot + 1] += next[slot];
        }
        let len = next[layout.slots];
        let slot_starts =
            Ints::pack_up_to(next.len(), len as u64, next.iter().map(|&start| start as u64));
        let mut checks = IntsMut::zeros(len, (1 << layout.check_bits) - 1);
        let mut positions = IntsMut::zeros(len, store_len as u64);
        let place = |seeds: &mut Vec<Seed>| {
            for (i, &Seed { slot, check_and_position }) in seeds.iter().enumerate() {
                if let Some(later) = seeds.get(i + AHEAD) {
                    checks.prefetch(next[later.slot as usize]);
                    positions.prefetch(next[later.slot as usize]);
                }
                let entry = &mut next[slot as usize];
                checks.set(*entry, check_and_position & 0xFF);
                positions.set(*entry, check_and_position >> 8);
                *entry += 1;
            }
        };
        match kept {
            Some(mut kept) => kept.iter_mut().for_each(place),
            None => layout.scan(symbols, &leaves, threads, place),
        }
        Self { layout, slot_starts, checks: checks.freeze(), positions: positions.freeze() }
    }

    /// Whether these are the seeds of `symbols`.
    pub(crate) fn fit(&self, symbols: &Symbols) -> bool {
        *self == Self::build(symbols, self.layout, 1)
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        let shape = self.layout.shape;
        let dimensions = Ints::pack([shape.len, shape.chooser_len].map(|n| n as u64).into_iter());
        let arrays = [&dimensions, &self.slot_starts, &self.checks, &self.positions];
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
        let [dimensions, slot_starts, checks, positions] = TAGS.map(|tag| sections.ints(tag));
        let (dimensions, slot_starts, checks, positions) =
            (dimensions?, slot_starts?, checks?, positions?);
        Error::unless(
            dimensions.len() == 2 && (2..=1 << 32).contains(&(slot_starts.len() as u64)),
            "its seeds have the wrong size",
        )?;
        let shape = Shape { len: dimensions.at(0), chooser_len: dimensions.at(1) };
        let layout = Layout { shape, slots: slot_starts.len() - 1, check_bits: checks.width() };
        let is_known = Shape::ALL.contains(&shape) && [4, 8].contains(&layout.check_bits);
        Ok(is_known.then_some(Self { layout, slot_starts, checks, positions }))
    }

    pub(crate) fn len(&self) -> usize {
        self.positions.len()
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
        self.checks.prefetch(entries.start);
        self.positions.prefetch(entries.start);
        entries
    }

    /// The position of one entry.
    #[inline(always)]
    pub(crate) fn position(&self, entry: usize) -> usize {
        self.positions.at(entry)
    }

    /// The positions among `entries` that may hold the seed of `key`, on either strand.
    #[inline(always)]
    pub(crate) fn positions(&self, key: Key, entries: Range<usize>) -> Positions<'_> {
        Positions::new(self, key.check, entries)
    }
}
