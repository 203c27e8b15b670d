//! Finds the places at which up to three given bases stand, a word at a time.

use std::ops::Range;

use stringkin_core::Packed;

const LOW_BITS: u64 = 0x5555_5555_5555_5555;
/// The places that one word shows three bases of.
const STEP: usize = 26;
/// The places that are written whether they exist or not, which spares a branch for each.
const UNROLLED: usize = 6;

pub(super) struct Prefix {
    /// Each base repeated through a word, and all ones if the prefix has that base.
    bases: [(u64, u64); 3],
}

impl Prefix {
    /// The most places that one call looks at, and the room that its results need.
    pub(super) const BLOCK: usize = 40 * STEP;
    pub(super) const ROOM: usize = Self::BLOCK + UNROLLED;

    /// The bases in the lowest `bits` of `digits`, the first highest.
    pub(super) fn new(digits: usize, bits: u32) -> Self {
        let base = |shift: u32| ((digits >> shift & 3) as u64 * LOW_BITS, u64::MAX);
        Self { bases: [2, 4, 6].map(|used| bits.checked_sub(used).map_or((0, 0), base)) }
    }

    /// The lower bit of each of the first places of `rest` that starts with the prefix.
    #[inline(always)]
    fn in_word(&self, letters: &Packed<&[u8]>, rest: Range<usize>) -> u64 {
        let (word, mut unequal) = (letters.chunk(rest.start, rest.len().min(STEP + 2)), 0);
        for (i, (base, mask)) in self.bases.into_iter().enumerate() {
            unequal |= (word >> (2 * i) ^ base) & mask;
        }
        !(unequal | unequal >> 1) & LOW_BITS & ((1 << (2 * rest.len().min(STEP))) - 1)
    }

    /// Writes the offsets in the first block of `rest` that start with the prefix, in no order, and
    /// returns their number. A stands for the bases past the end.
    #[inline(always)]
    pub(super) fn find(
        &self,
        letters: &Packed<&[u8]>,
        rest: Range<usize>,
        found: &mut [u16; Self::ROOM],
    ) -> usize {
        let (mut offset, mut count) = (0, 0);
        while offset < rest.len().min(Self::BLOCK) {
            let first = rest.start + offset;
            let second = rest.end.min(first + STEP);
            let mut hits = self.in_word(letters, first..rest.end)
                | self.in_word(letters, second..rest.end) << 1;
            let mut slot = count;
            count += hits.count_ones() as usize;
            loop {
                for place in &mut found[slot..slot + UNROLLED] {
                    let bit = hits.trailing_zeros() as usize;
                    *place = (offset + bit / 2 + bit % 2 * STEP) as u16;
                    hits &= hits.wrapping_sub(1);
                }
                if hits == 0 {
                    break;
                }
                slot += UNROLLED;
            }
            offset += 2 * STEP;
        }
        count
    }
}
