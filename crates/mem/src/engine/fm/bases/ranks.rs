//! Rank queries with AVX2, four at a time. [`View::plain_rank`] is the portable twin.
//!
//! A single query is a long chain of dependent instructions, which the processor cannot overlap with
//! more than the next one. Here the words of four lines are turned into columns, so that every later
//! instruction serves four rows, and no branch depends on them.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_mut, cast_ref, pod_read_unaligned};

use super::{COUNTS_AT, GROUP_LINES, HALF_ROWS, HAS_START, LINE_ROWS, PLANE_BYTES, View, WORD_ROWS};
use crate::engine::fm::{Column, IN_FLIGHT, Transform};

/// Fewer rows than this are sooner ranked one by one.
pub(super) const WORTHWHILE: usize = 3;

type Quads = [__m256i; IN_FLIGHT / 4];

#[target_feature(enable = "avx2")]
#[inline]
fn all(value: usize) -> __m256i {
    _mm256_set1_epi64x(value as i64)
}

/// The first words of four pairs, and their second words.
#[target_feature(enable = "avx2")]
#[inline]
fn columns(pairs: [&[u8]; 4]) -> [__m256i; 2] {
    let load = |pair: &[u8]| pod_read_unaligned::<__m128i>(&pair[..16]);
    let even = _mm256_set_m128i(load(pairs[2]), load(pairs[0]));
    let odd = _mm256_set_m128i(load(pairs[3]), load(pairs[1]));
    [_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)]
}

/// `high` where the highest bit of `choice` is set, else `low`.
#[target_feature(enable = "avx2")]
#[inline]
fn choose(choice: __m256i, low: __m256i, high: __m256i) -> __m256i {
    cast(_mm256_blendv_pd(cast(low), cast(high), cast(choice)))
}

/// The ones in each byte.
#[target_feature(enable = "avx2")]
#[inline]
fn ones(words: __m256i) -> __m256i {
    let table = _mm256_broadcastsi128_si256(cast([0u8, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4]));
    let low = |words| _mm256_shuffle_epi8(table, _mm256_and_si256(words, _mm256_set1_epi8(15)));
    _mm256_add_epi8(low(words), low(_mm256_srli_epi16::<4>(words)))
}

/// Sets the first `len` of `to` to the plain ranks of `from`, and asks for their lines. The bases are
/// the lowest of `letters` or, if `OWN`, those before the rows. Returns a bit for each rank that has
/// to be mended.
#[target_feature(enable = "avx2,bmi1,bmi2")]
#[inline(never)]
pub(super) fn avx2<const OWN: bool>(
    view: View,
    from: &Column,
    letters: &Column,
    len: usize,
    to: &mut Column,
) -> u64 {
    let (zero, full, quads) = (_mm256_setzero_si256(), all(usize::MAX), len.div_ceil(4).min(IN_FLIGHT / 4));
    let (from, letters): (&Quads, &Quads) = (cast_ref(from), cast_ref(letters));
    let last = all(view.lines.len() - 1);
    // Rows take at most 36 bits, and a line has 32 times 7. The places past `len` may hold anything.
    let line_of = |rows| {
        let product = _mm256_mul_epu32(_mm256_srli_epi64::<5>(rows), all((1usize << 34).div_ceil(7)));
        _mm256_min_epu32(_mm256_srli_epi64::<34>(product), last)
    };
    let mut flags = 0;
    for quad in 0..quads {
        let index = line_of(from[quad]);
        let offset = _mm256_sub_epi64(from[quad], _mm256_mul_epu32(index, all(LINE_ROWS)));
        let is_late = _mm256_cmpgt_epi64(offset, all(HALF_ROWS - 1));
        let bit = _mm256_sub_epi64(offset, _mm256_and_si256(is_late, all(HALF_ROWS)));
        let index: [usize; 4] = *std::hint::black_box(cast_ref(&index));
        let half: [usize; 4] = *std::hint::black_box(cast_ref(&is_late));

        let line = |i: usize| &view.lines[index[i]];
        let plane = |i: usize, at: usize| &line(i)[(half[i] & (2 * PLANE_BYTES)) + at..];
        let group = |i: usize, at: usize| &bytemuck::bytes_of(&view.groups[index[i] / GROUP_LINES])[at..];
        let low = columns([plane(0, 0), plane(1, 0), plane(2, 0), plane(3, 0)]);
        let high = columns([plane(0, PLANE_BYTES), plane(1, PLANE_BYTES), plane(2, PLANE_BYTES), plane(3, PLANE_BYTES)]);
        let tail = |i: usize| &line(i)[COUNTS_AT - 8..];
        let [_, counts] = columns([tail(0), tail(1), tail(2), tail(3)]);
        let [a, c] = columns([group(0, 0), group(1, 0), group(2, 0), group(3, 0)]);
        let [g, t] = columns([group(0, 16), group(1, 16), group(2, 16), group(3, 16)]);

        // A shift by 64 or more, or by a negative number, gives 0.
        let (is_low, is_high) = if OWN {
            let own = |[first, second]: [__m256i; 2]| {
                let in_first = _mm256_sllv_epi64(first, _mm256_sub_epi64(all(63), bit));
                let in_second = _mm256_sllv_epi64(second, _mm256_sub_epi64(all(127), bit));
                _mm256_cmpgt_epi64(zero, _mm256_or_si256(in_first, in_second))
            };
            (own(low), own(high))
        } else {
            let has = |mask| _mm256_cmpeq_epi64(_mm256_and_si256(letters[quad], mask), mask);
            (has(all(1)), has(all(2)))
        };
        // The rows from `bit` on, or in a late half those before it.
        let first = _mm256_xor_si256(_mm256_sllv_epi64(full, bit), is_late);
        let second = _mm256_xor_si256(_mm256_sllv_epi64(full, _mm256_subs_epu16(bit, all(64))), is_late);
        let second = _mm256_and_si256(second, all((1 << (HALF_ROWS - 64)) - 1));
        let matching = |word: usize, mask| {
            let unequal = _mm256_or_si256(_mm256_xor_si256(low[word], is_low), _mm256_xor_si256(high[word], is_high));
            ones(_mm256_andnot_si256(unequal, mask))
        };
        let between = _mm256_sad_epu8(_mm256_add_epi8(matching(0, first), matching(1, second)), zero);

        let shift = _mm256_or_si256(_mm256_and_si256(is_low, all(16)), _mm256_and_si256(is_high, all(32)));
        let count = _mm256_and_si256(_mm256_srlv_epi64(counts, shift), all(HAS_START - 1));
        let middle = _mm256_add_epi64(count, choose(is_high, choose(is_low, a, c), choose(is_low, g, t)));
        let negated = _mm256_sub_epi64(_mm256_xor_si256(between, is_late), is_late);
        cast_mut::<_, Quads>(to)[quad] = _mm256_sub_epi64(middle, negated);
        let of_half = choose(is_late, _mm256_slli_epi64::<32>(counts), counts);
        let flag = choose(_mm256_sub_epi64(bit, all(WORD_ROWS)), of_half, _mm256_slli_epi64::<16>(of_half));
        let is_flagged = _mm256_and_si256(flag, _mm256_andnot_si256(is_low, is_high));
        flags |= (_mm256_movemask_pd(cast(is_flagged)) as u64) << (4 * quad);

        // The ranks of the quad before are surely known by now.
        if let Some(before) = quad.checked_sub(1) {
            to.0[4 * before..][..4].iter().for_each(|&row| view.prefetch(row as usize));
        }
    }
    to.0[4 * quads.saturating_sub(1)..len].iter().for_each(|&row| view.prefetch(row as usize));
    flags & u64::MAX.unbounded_shr((IN_FLIGHT - len) as u32)
}
