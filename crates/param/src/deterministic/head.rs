//! The first 64 symbols of the pattern as a shift-and automaton, of constant size.
//!
//! On most text the match stays short and fails at random, which makes a prefix table
//! mispredict a branch at almost every symbol. A set of prefixes in one word has no such branch.

use crate::code::agree;

const WIDTH: usize = 64;
/// The head holds at most 64 labels, and they are numbered in order of appearance.
const LOWEST: i64 = -(WIDTH as i64) - 1;
const HIGHEST: i64 = WIDTH as i64;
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
                *prefixes |= u64::from(agree(code, expected.into(), offset)) << offset;
            }
            if offset > 0 {
                head.borders[offset] = head.borders[borders[offset]] | 1 << (offset - 1);
            }
        }
        head
    }

    /// The prefixes that match where the longest has length `matched`, below the head's.
    #[inline(always)]
    pub(super) fn prefixes(&self, matched: usize) -> u64 {
        self.borders[matched]
    }

    #[inline(always)]
    pub(super) fn step(&self, prefixes: u64, code: i64) -> u64 {
        (prefixes << 1 | 1) & self.endings[(code.clamp(LOWEST, HIGHEST) - LOWEST) as usize]
    }
}
