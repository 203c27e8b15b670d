//! The windows that a searcher has met, in *blocks* of neighbours.
//!
//! A match is cut into parts that are stretches of blocks, and what no block has becomes a new one.
//! So a window that many genomes or copies share is in one block, and a variant adds only the windows
//! that hold it.

use std::ops::Range;

use memmap2::MmapMut;

use stringkin_core::common_prefix;
use stringkin_core::vector::prefetch_item;
use stringkin_fm::raw::aligned_zeros;

/// The base of the rolling hash, modulo 2⁶⁴. A collision costs time, never a result.
const BASE: u64 = 0x9E37_79B9_7F4A_7C15;
/// The bits of a hash that its slot keeps, which spare most look-ups of a wrong block.
const TAG_BITS: u32 = 6;

/// Neighbouring windows of some letters, from `start` on, that are `in_block` of a block.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub(super) start: usize,
    pub(super) block: usize,
    pub(super) in_block: Range<usize>,
}

#[derive(Debug)]
pub(super) struct Known {
    /// The letters of a window, and the most windows of a block.
    len: usize,
    block_len: usize,
    /// The letters of all blocks, and where each ends.
    letters: Vec<u8>,
    ends: Vec<usize>,
    /// By hash, the last window that had it, in 32 bits: 1 more than its block, then `offset_bits` for
    /// its place there, then its tag.
    slots: MmapMut,
    offset_bits: u32,
    /// The weight of a letter that leaves a window.
    power: u64,
    /// Those of the windows that are being looked for.
    hashes: Vec<u64>,
}

impl Known {
    /// `slots` is a power of two.
    pub(super) fn new(len: usize, block_len: usize, slots: usize) -> Self {
        let offset_bits = block_len.next_power_of_two().ilog2();
        let (slots, power) = (aligned_zeros(4 * slots), BASE.wrapping_pow(len as u32));
        let (letters, ends, hashes) = Default::default();
        Self { len, block_len, letters, ends, slots, offset_bits, power, hashes }
    }

    pub(super) fn block_count(&self) -> usize {
        self.ends.len()
    }

    /// Whether it has so many windows that they would push each other out of the slots.
    pub(super) fn is_full(&self) -> bool {
        self.letters.len() > 4 * self.slots().len()
    }

    #[inline]
    pub(super) fn letters(&self, block: usize) -> &[u8] {
        &self.letters[block.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[block]]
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

    /// Prepares for cutting `letters`.
    #[inline]
    pub(super) fn prefetch(&self, letters: &[u8]) {
        prefetch_item(self.slots(), self.slot(self.hash(letters)).0);
    }

    /// Appends parts that make up all windows of `letters`, in order.
    pub(super) fn cut(&mut self, letters: &[u8], parts: &mut Vec<Part>) {
        let (len, windows, mut done) = (self.len, letters.len() + 1 - self.len, 0);
        // Blocks that were made one after another mostly follow each other.
        let mut next_block = None;
        while done < windows {
            let guess = next_block.and_then(|block| self.part_of(block, 0, letters, done..done));
            let found = guess.or_else(|| self.search(letters, done));
            let new = found.as_ref().map_or_else(|| self.hashes.len(), |part| part.start - done);
            if new > 0 {
                let block = self.add(&letters[done..done + new + len - 1]);
                parts.push(Part { start: done, block, in_block: 0..new });
            }
            done += new + found.as_ref().map_or(0, |part| part.in_block.len());
            next_block =
                found.as_ref().map(|part| part.block + 1).filter(|&block| block < self.ends.len());
            parts.extend(found);
        }
    }

    /// The part that has the first known one of a block's worth of windows from `first` on. Leaves
    /// the hashes of the windows before it, and those of all if there is none.
    #[inline(always)]
    fn search(&mut self, letters: &[u8], first: usize) -> Option<Part> {
        let mut hash = self.hash(&letters[first..]);
        if let Some(part) = self.find(letters, first..first, hash) {
            return Some(part);
        }
        self.hashes.clear();
        self.hashes.push(hash);
        for (&leaving, &entering) in
            letters[first..].iter().zip(&letters[first + self.len..]).take(self.block_len - 1)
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

    /// As [`Known::part_of`] the window that has had `hash` last.
    #[inline(always)]
    fn find(&self, letters: &[u8], skipped: Range<usize>, hash: u64) -> Option<Part> {
        let (slot, tag) = self.slot(hash);
        let entry = Some(self.slots()[slot] ^ tag).filter(|entry| entry % (1 << TAG_BITS) == 0)?
            >> TAG_BITS;
        let block = (entry >> self.offset_bits).checked_sub(1)?;
        self.part_of(block as usize, entry as usize % (1 << self.offset_bits), letters, skipped)
    }

    /// The longest part that lays window `offset` of `block` on the one after `skipped` of `letters`,
    /// if they are equal. It takes in those of `skipped` that have only lost their slots.
    #[inline(always)]
    fn part_of(
        &self,
        block: usize,
        offset: usize,
        letters: &[u8],
        skipped: Range<usize>,
    ) -> Option<Part> {
        let ((before, from), at) = (self.letters(block).split_at(offset), skipped.end);
        let windows = (common_prefix(from, &letters[at..]) + 1)
            .checked_sub(self.len)
            .filter(|&count| count > 0)?;
        let earlier = before
            .iter()
            .rev()
            .zip(letters[skipped].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        Some(Part { start: at - earlier, block, in_block: offset - earlier..offset + windows })
    }

    /// Adds the block of `letters`, whose windows have the first of `hashes`.
    fn add(&mut self, letters: &[u8]) -> usize {
        self.letters.extend_from_slice(letters);
        self.ends.push(self.letters.len());
        // A block that has no number here is still used once.
        if let Ok(first) = u32::try_from((self.ends.len() as u64) << (self.offset_bits + TAG_BITS))
        {
            for window in 0..=letters.len() - self.len {
                let (slot, tag) = self.slot(self.hashes[window]);
                bytemuck::cast_slice_mut(&mut self.slots)[slot] =
                    first | (window as u32) << TAG_BITS | tag;
            }
        }
        self.ends.len() - 1
    }
}
