//! Where a few letters in a row equal those one period later, from 64 comparisons at a time.
//!
//! Bit i of a window tells whether its letter i equals the one a period later. Shifting the bits
//! onto themselves leaves those that begin enough ones in a row, and a zero before such a bit makes
//! it a start. Windows overlap by that many letters, so none needs anything of its neighbours.

use std::ops::Range;

use crate::vector::Instructions;

/// The letters of a window.
const WIDTH: usize = 64;
/// The most matches in a row that a window looks for.
const MAX_MATCHES: usize = 16;
/// The starts that one window settles, at least.
pub(super) const STRIDE: usize = WIDTH - MAX_MATCHES;
/// The longest period.
pub(super) const MAX_PERIOD: usize = 32;
/// The bytes that hold a window and its partner, whatever the period.
pub(super) const ROOM: usize = WIDTH + MAX_PERIOD;

/// One search through the windows of a text.
pub(super) struct Windows<'a> {
    /// The text, and any bytes after it that make this at least [`ROOM`] long.
    pub(super) padded: &'a [u8],
    /// The length of the text, which is more than the period.
    pub(super) len: usize,
    pub(super) period: usize,
    /// At least 1.
    pub(super) matches: usize,
}

impl Windows<'_> {
    /// Appends each position in `block` from which `matches` letters equal those a period later,
    /// while the one before does not. Positions with only [`MAX_MATCHES`] are appended too.
    #[inline]
    pub(super) fn starts(&self, cpu: Instructions, block: Range<usize>, starts: &mut Vec<u32>) {
        if cpu.has_avx2() {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `Instructions::detect` has found each feature that `avx2` asks for.
            return unsafe { avx2(self, block, starts) };
        }
        self.starts_by(block, starts, equal_bits);
    }

    #[inline(always)]
    fn starts_by(
        &self,
        block: Range<usize>,
        starts: &mut Vec<u32>,
        equal_bits: impl Fn(&[u8; WIDTH], &[u8; WIDTH]) -> u64,
    ) {
        let Self { padded, len, period, .. } = *self;
        let matches = self.matches.min(MAX_MATCHES);
        // Each shift doubles the ones in a row that a bit stands for, until there are enough.
        let shifts = [1, 2, 4, 8].map(|known: usize| matches.saturating_sub(known).min(known));
        let in_a_row = |bits: u64| shifts.iter().fold(bits, |bits, shift| bits & bits >> shift);
        let (compared, later) = (len - period, &padded[period..]);
        let earlier = &padded[..later.len()];
        let whole = |at: usize| {
            let window = |text: &'_ [u8]| *text[at..at + WIDTH].as_array().expect("it is so long");
            equal_bits(&window(earlier), &window(later))
        };
        let partial = |at: usize| {
            let from = at.min(later.len() - WIDTH);
            whole(from) >> (at - from) & u64::MAX >> WIDTH.saturating_sub(compared - at)
        };
        // Bit 0 of a window only tells whether bit 1 is a start, so it is that of `first - 1`.
        let mut report = |first: usize, bits: u64| {
            let mut found = (in_a_row(bits) & !(bits << 1)) >> 1;
            while found != 0 {
                starts.push(first as u32 + found.trailing_zeros());
                found &= found - 1;
            }
        };
        let (mut first, end, stride) = (block.start, block.end.min(compared), WIDTH - matches);
        if first == 0 {
            report(0, partial(0) << 1);
            first = stride;
        }
        let whole_end = end.min((compared + 2).saturating_sub(WIDTH));
        while first < whole_end {
            report(first, whole(first - 1));
            first += stride;
        }
        while first < end {
            report(first, partial(first - 1));
            first += stride;
        }
        while starts.pop_if(|start| *start as usize >= block.end).is_some() {}
    }
}

/// Bit i tells whether `a[i] == b[i]`.
#[inline(always)]
fn equal_bits(a: &[u8; WIDTH], b: &[u8; WIDTH]) -> u64 {
    const LOW_BITS: u64 = u64::from_ne_bytes([0x7F; 8]);
    /// Multiplying by it gathers the top bits of eight bytes in the top byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    a.as_chunks().0.iter().zip(b.as_chunks().0).rfold(0, |bits, (&a, &b)| {
        let difference = u64::from_le_bytes(a) ^ u64::from_le_bytes(b);
        let is_zero = !(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
        bits << 8 | is_zero.wrapping_mul(GATHER) >> 56
    })
}

/// Written by hand, since the compiler does not turn comparisons into a mask of bits by itself.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2")]
#[inline(never)]
fn avx2(windows: &Windows, block: Range<usize>, starts: &mut Vec<u32>) {
    use std::arch::x86_64::{__m256i, _mm256_cmpeq_epi8, _mm256_movemask_epi8};

    windows.starts_by(block, starts, |a, b| {
        let [a, b]: [[__m256i; 2]; 2] = [bytemuck::cast(*a), bytemuck::cast(*b)];
        let half = |i: usize| u64::from(_mm256_movemask_epi8(_mm256_cmpeq_epi8(a[i], b[i])) as u32);
        half(0) | half(1) << 32
    });
}
