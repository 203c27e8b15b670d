//! The first 64 letters of the pattern as a shift-and automaton, of constant size.
//!
//! On most text the match stays short and fails at random, which makes a prefix table
//! mispredict a branch at almost every letter. A set of prefixes in one word has no such branch.

use crate::code::agree;

const WIDTH: usize = 64;
/// The head holds at most 64 labels, and they are numbered in order of appearance.
const LOWEST: i32 = -(WIDTH as i32);
/// Stands for all longer distances too, and for all lower labels, as no pattern has both kinds.
const HIGHEST: i32 = WIDTH as i32;
const CODES: usize = (HIGHEST - LOWEST + 1) as usize;

/// In a set of prefixes, bit i stands for the prefix of length i + 1.
#[derive(Clone, Debug)]
pub(super) struct Head {
    pub(super) len: usize,
    /// For each code, the prefixes that can end with it.
    endings: [u64; CODES],
    /// For each length, that prefix and its borders.
    borders: [u64; WIDTH],
}

impl Head {
    pub(super) fn new(pattern: &[i32], borders: &[usize]) -> Self {
        let len = pattern.len().min(WIDTH);
        let mut head = Self { len, endings: [0; CODES], borders: [0; WIDTH] };
        for (offset, &expected) in pattern[..len].iter().enumerate() {
            for (code, prefixes) in (LOWEST..).zip(&mut head.endings) {
                *prefixes |= u64::from(agree(code, expected, offset)) << offset;
            }
            if offset > 0 {
                head.borders[offset] = head.borders[borders[offset]] | 1 << (offset - 1);
            }
        }
        head
    }

    /// Goes on from a match of `matched` letters, fewer than the head has, and returns the length
    /// of the match after the last code. If `whole`, which hears of each match of the whole head,
    /// returns false, it stops there.
    #[inline(always)]
    pub(super) fn scan(
        &self,
        matched: usize,
        codes: &[i32],
        at: &mut usize,
        mut whole: impl FnMut(usize) -> bool,
    ) -> usize {
        let longest = 1 << (self.len - 1);
        let mut prefixes = self.borders[matched];
        for (index, &code) in codes.iter().enumerate().skip(*at) {
            let row = code.wrapping_sub(LOWEST) as u32 as usize;
            let row = std::hint::select_unpredictable(row < CODES, row, CODES - 1);
            prefixes = (prefixes << 1 | 1) & self.endings[row];
            if prefixes & longest != 0 && !whole(index + 1) {
                *at = index + 1;
                return self.len;
            }
        }
        *at = codes.len();
        (u64::BITS - (prefixes & !longest).leading_zeros()) as usize
    }
}
