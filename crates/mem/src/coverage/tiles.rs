//! The L-mers that a searcher has met, in *tiles* of neighbours.
//!
//! A match is cut into parts that are stretches of tiles, and what no tile has becomes a new one.
//! So an L-mer that many genomes or copies share is in one tile, and a variant adds only the L-mers
//! that hold it.

use std::io;
use std::ops::Range;

use memmap2::MmapMut;
use stringkin_core::common_prefix;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch_item;

/// The base of the rolling hash, modulo 2⁶⁴. A collision costs time, never a result.
const BASE: u64 = 0x9E37_79B9_7F4A_7C15;
/// The bits of a hash that its slot keeps, which spare most look-ups of a wrong tile.
const TAG_BITS: u32 = 6;
/// Most parts have more L-mers than this, and so a hint.
const LEAST_HINT_STEP: usize = 16;

/// Neighbouring L-mers of some letters, from `start` on, that are `in_tile` of a tile.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub(super) start: usize,
    pub(super) tile: usize,
    pub(super) in_tile: Range<usize>,
}

/// A tile, and a place there, that may have one of the evenly spaced L-mers of a stretch.
pub(super) type Hint = Option<(usize, usize)>;

#[derive(Debug)]
pub(super) struct Tiles {
    /// The letters of an L-mer, and the most L-mers of a tile.
    len: usize,
    tile_len: usize,
    /// The letters of all tiles, and where each ends.
    letters: Vec<u8>,
    ends: Vec<usize>,
    /// By hash, the last L-mer that had it, in 32 bits: 1 more than its tile, then `offset_bits` for
    /// its place there, then its tag.
    slots: MmapMut,
    offset_bits: u32,
    /// The weight of a letter that leaves an L-mer.
    power: u64,
    /// Those of the L-mers that are being looked for.
    hashes: Vec<u64>,
}

impl Tiles {
    /// `slots` is a power of two.
    pub(super) fn new(len: usize, tile_len: usize, slots: usize) -> io::Result<Self> {
        let offset_bits = tile_len.next_power_of_two().ilog2();
        let (slots, power) = (huge_zeros(4 * slots)?, BASE.wrapping_pow(len as u32));
        let (letters, ends, hashes) = Default::default();
        Ok(Self { len, tile_len, letters, ends, slots, offset_bits, power, hashes })
    }

    pub(super) fn count(&self) -> usize {
        self.ends.len()
    }

    /// Whether it has so many L-mers that they would push each other out of the slots.
    pub(super) fn is_full(&self) -> bool {
        self.letters.len() > 4 * self.slots().len()
    }

    #[inline]
    pub(super) fn letters(&self, tile: usize) -> &[u8] {
        &self.letters[tile.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[tile]]
    }

    #[inline(always)]
    fn slots(&self) -> &[u32] {
        bytemuck::cast_slice(&self.slots)
    }

    /// The slot of a hash, and its tag.
    #[inline(always)]
    fn slot(&self, hash: u64) -> (usize, u32) {
        let mixed = (hash ^ hash >> 32).wrapping_mul(BASE);
        ((mixed >> 32) as usize & (self.slots().len() - 1), (mixed >> (64 - TAG_BITS)) as u32)
    }

    #[inline(always)]
    fn hash(&self, letters: &[u8]) -> u64 {
        // Four letters at a time, so that the multiplications do not wait for each other.
        const POWERS: [u64; 4] = [BASE.wrapping_pow(3), BASE.wrapping_pow(2), BASE, 1];
        let (quads, rest) = letters[..self.len].as_chunks::<4>();
        let hash = quads.iter().fold(0_u64, |hash, quad| {
            let terms =
                quad.iter().zip(POWERS).map(|(&letter, power)| power.wrapping_mul(letter.into()));
            hash.wrapping_mul(const { BASE.wrapping_pow(4) })
                .wrapping_add(terms.fold(0, u64::wrapping_add))
        });
        rest.iter().fold(hash, |hash, &letter| hash.wrapping_mul(BASE).wrapping_add(letter.into()))
    }

    /// Sets `hints` to those of some `stretches`, one after another, and asks for their tiles. A slot, the end of a
    /// tile and its letters each wait for memory, so all stretches take each of those steps together.
    pub(super) fn foresee<'l>(
        &self,
        stretches: impl Iterator<Item = &'l [u8]>,
        hints: &mut Vec<Hint>,
    ) {
        hints.clear();
        for letters in stretches {
            hints.extend((0..self.hint_count(letters)).map(|hint| {
                let (slot, tag) = self.slot(self.hash(&letters[hint * self.hint_step()..]));
                prefetch_item(self.slots(), slot);
                Some((slot, tag as usize))
            }));
        }
        for hint in &mut *hints {
            *hint = hint.and_then(|(slot, tag)| self.entry(slot, tag as u32));
            prefetch_item(&self.ends, hint.map_or(0, |(tile, _)| tile));
        }
        for &(tile, _) in hints.iter().flatten() {
            let letters = self.letters(tile);
            prefetch_item(letters, 0);
            prefetch_item(letters, letters.len() - 1);
        }
    }

    /// The L-mers from one hint to the next. To hash them costs a few times the letters of a stretch.
    #[inline(always)]
    fn hint_step(&self) -> usize {
        LEAST_HINT_STEP.max(self.len / 2)
    }

    /// The number of hints that a stretch has.
    #[inline]
    pub(super) fn hint_count(&self, letters: &[u8]) -> usize {
        (letters.len() + 1 - self.len).div_ceil(self.hint_step())
    }

    /// Appends parts that make up all L-mers of `letters`, in order.
    pub(super) fn cut(&mut self, letters: &[u8], hints: &[Hint], parts: &mut Vec<Part>) {
        let (len, lmers, mut done) = (self.len, letters.len() + 1 - self.len, 0);
        // Tiles that were made one after another mostly follow each other.
        let mut next_tile = None;
        while done < lmers {
            let guess = || next_tile.and_then(|tile| self.part_of(tile, 0, letters, done..done));
            let hinted = || {
                let hint = done.div_ceil(self.hint_step());
                let (tile, offset) = (*hints.get(hint)?)?;
                self.part_of(
                    tile,
                    offset.checked_sub(hint * self.hint_step() - done)?,
                    letters,
                    done..done,
                )
            };
            let found = hinted().or_else(guess).or_else(|| self.search(letters, done));
            let new = found.as_ref().map_or_else(|| self.hashes.len(), |part| part.start - done);
            if new > 0 {
                let tile = self.add(&letters[done..done + new + len - 1]);
                parts.push(Part { start: done, tile, in_tile: 0..new });
            }
            done += new + found.as_ref().map_or(0, |part| part.in_tile.len());
            next_tile =
                found.as_ref().map(|part| part.tile + 1).filter(|&tile| tile < self.ends.len());
            parts.extend(found);
        }
    }

    /// The part that has the first known one of a tile's worth of L-mers from `first` on. Leaves
    /// the hashes of the L-mers before it, and those of all if there is none.
    #[inline(always)]
    fn search(&mut self, letters: &[u8], first: usize) -> Option<Part> {
        let mut hash = self.hash(&letters[first..]);
        if let Some(part) = self.find(letters, first..first, hash) {
            return Some(part);
        }
        self.hashes.clear();
        self.hashes.push(hash);
        for (&leaving, &entering) in
            letters[first..].iter().zip(&letters[first + self.len..]).take(self.tile_len - 1)
        {
            hash = hash.wrapping_mul(BASE).wrapping_add(
                u64::from(entering).wrapping_sub(self.power.wrapping_mul(leaving.into())),
            );
            prefetch_item(self.slots(), self.slot(hash).0);
            self.hashes.push(hash);
        }
        (first..)
            .zip(&self.hashes)
            .skip(1)
            .find_map(|(at, &hash)| self.find(letters, first..at, hash))
    }

    /// As [`Tiles::part_of`] the L-mer that has had `hash` last.
    #[inline(always)]
    fn find(&self, letters: &[u8], skipped: Range<usize>, hash: u64) -> Option<Part> {
        let (slot, tag) = self.slot(hash);
        let (tile, offset) = self.entry(slot, tag)?;
        self.part_of(tile, offset, letters, skipped)
    }

    /// The L-mer of a slot, if it has this `tag`.
    #[inline(always)]
    fn entry(&self, slot: usize, tag: u32) -> Hint {
        let entry = Some(self.slots()[slot] ^ tag).filter(|entry| entry % (1 << TAG_BITS) == 0)?
            >> TAG_BITS;
        let tile = (entry >> self.offset_bits).checked_sub(1)?;
        Some((tile as usize, entry as usize % (1 << self.offset_bits)))
    }

    /// The longest part that lays L-mer `offset` of `tile` on the one after `skipped` of `letters`,
    /// if they are equal. It takes in those of `skipped` that have only lost their slots.
    #[inline(always)]
    fn part_of(
        &self,
        tile: usize,
        offset: usize,
        letters: &[u8],
        skipped: Range<usize>,
    ) -> Option<Part> {
        let ((before, from), at) = (self.letters(tile).split_at(offset), skipped.end);
        let lmers = (common_prefix(from, &letters[at..]) + 1)
            .checked_sub(self.len)
            .filter(|&count| count > 0)?;
        let earlier = before
            .iter()
            .rev()
            .zip(letters[skipped].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        Some(Part { start: at - earlier, tile, in_tile: offset - earlier..offset + lmers })
    }

    /// Adds the tile of `letters`, whose L-mers have the first of `hashes`.
    fn add(&mut self, letters: &[u8]) -> usize {
        self.letters.extend_from_slice(letters);
        self.ends.push(self.letters.len());
        // A tile that has no number here is still used once.
        if let Ok(first) = u32::try_from((self.ends.len() as u64) << (self.offset_bits + TAG_BITS))
        {
            for lmer in 0..=letters.len() - self.len {
                let (slot, tag) = self.slot(self.hashes[lmer]);
                bytemuck::cast_slice_mut(&mut self.slots)[slot] =
                    first | (lmer as u32) << TAG_BITS | tag;
            }
        }
        self.ends.len() - 1
    }
}
