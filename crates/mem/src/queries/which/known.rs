//! The windows that a searcher has met, in *blocks* of neighbours.
//!
//! A match is cut into parts that are stretches of blocks, in one of two ways. *By place*, the blocks
//! are a grid on the collection, so a look-up needs no letters. But a window is then in a block for
//! each genome that a match was placed in. *By letters*, what no block has becomes a new one. So a
//! window that many genomes share is in one block, and a variant adds only the windows that hold it.

use std::ops::Range;

use memmap2::MmapMut;
use rustc_hash::FxHashMap;
use stringkin_core::common_prefix;
use stringkin_core::vector::prefetch_item;
use stringkin_grammar::raw::damaged;
use stringkin_grammar::{Alphabet, Grammar, Occurrence, RecordId};

use crate::engine::fm::aligned_zeros;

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
    /// The blocks of the grid, by their record and their number there.
    by_place: FxHashMap<(RecordId, u64), usize>,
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
        let (letters, ends, by_place, hashes) = Default::default();
        Self { len, block_len, letters, ends, by_place, slots, offset_bits, power, hashes }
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

    /// Appends parts that make up the first `windows` of the collection from `start` on, in order.
    pub(super) fn cut_by_place(
        &mut self,
        grammar: &Grammar,
        start: Occurrence,
        windows: usize,
        parts: &mut Vec<Part>,
    ) {
        let (record, block_len, mut done) = (start.record(), self.block_len as u64, 0);
        while done < windows {
            let at = start.start() + done as u64;
            let (number, mut offset) = (at / block_len, (at % block_len) as usize);
            let count = (windows - done).min(self.block_len - offset);
            let block = self.by_place.get(&(record, number)).copied().unwrap_or_else(|| {
                if self.spell(grammar, record, number * block_len, self.block_len) {
                    self.by_place.insert((record, number), self.ends.len() - 1);
                } else if self.spell(grammar, record, at, count) {
                    // The grid's block has a gap, so this part has one of its own.
                    offset = 0;
                } else {
                    damaged("a match lies in a gap");
                }
                self.ends.len() - 1
            });
            parts.push(Part { start: done, block, in_block: offset..offset + count });
            done += count;
        }
    }

    /// Adds the block of up to `windows` from `start` of `record` on, unless it has a gap.
    fn spell(&mut self, grammar: &Grammar, record: RecordId, start: u64, windows: usize) -> bool {
        let (first, end) = (self.letters.len(), start + (windows + self.len - 1) as u64);
        let spelled = grammar.extract(
            record,
            start..end.min(grammar.record(record).len()),
            &mut self.letters,
        );
        let is_gap = |letter: &u8| !matches!(letter, b'A' | b'C' | b'G' | b'T');
        let has_gap = grammar.alphabet() == Alphabet::Dna
            && self.letters[first..].iter().fold(false, |any, letter| any | is_gap(letter));
        if spelled.is_err() || has_gap {
            self.letters.truncate(first);
            return false;
        }
        self.ends.push(self.letters.len());
        true
    }

    /// Prepares for cutting `letters`.
    #[inline]
    pub(super) fn prefetch(&self, letters: &[u8]) {
        prefetch_item(self.slots(), self.slot(self.hash(letters)).0);
    }

    /// Appends parts that make up all windows of `letters`, in order.
    pub(super) fn cut_by_letters(&mut self, letters: &[u8], parts: &mut Vec<Part>) {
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
