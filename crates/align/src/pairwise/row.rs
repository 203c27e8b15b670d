//! One row of the recurrences of Gotoh, "An improved algorithm for matching biological sequences".
//!
//! With `EXTEND` added for each column, a gap along the row costs the same at any length. So the best one
//! that ends in each cell is a running maximum, which a vector finds in three steps.

use stringkin_core::vector::Instructions;

use crate::score::{EXTEND, MATCH, MISMATCH, OPEN};

pub(super) const LANES: usize = 8;
/// The scores of neighbouring cells.
pub(super) type Block = [i32; LANES];
/// Lower than any score, and far from an overflow.
pub(super) const NONE: i32 = i32::MIN / 2;

/// Some blocks of a row. The three lists are equally long.
pub(super) struct Work<'a> {
    /// The letter of the row, and those of its columns, which may be fewer than its cells.
    pub(super) letter: u8,
    pub(super) letters: &'a [u8],
    /// The cell before the first, in the row above and in this one.
    pub(super) before: [i32; 2],
    pub(super) above: &'a [Block],
    /// The best scores that end in a gap down each column: of the row above, and then of this one.
    pub(super) gaps: &'a mut [Block],
    pub(super) out: &'a mut [Block],
}

/// Fills the row, and returns its highest score.
#[inline(always)]
pub(super) fn fill(instructions: Instructions, work: Work) -> i32 {
    #[cfg(target_arch = "x86_64")]
    if instructions.has_avx2() {
        // SAFETY: `Instructions` has found AVX2, which is all that `avx2::fill` asks for.
        return unsafe { avx2::fill(work) };
    }
    let _ = instructions;
    portable(work)
}

/// The letters of a block. Those past the end match nothing.
#[inline(always)]
fn letters_of(letters: &[u8], block: usize) -> [u8; LANES] {
    #[cold]
    fn padded(rest: &[u8]) -> [u8; LANES] {
        std::array::from_fn(|lane| rest.get(lane).copied().unwrap_or(u8::MAX))
    }
    match letters.as_chunks().0.get(block) {
        Some(&all) => all,
        None => padded(letters.get(block * LANES..).unwrap_or_default()),
    }
}

fn portable(Work { letter, letters, before: [mut corner, left], above, gaps, out }: Work) -> i32 {
    let (mut along, mut highest) = (left - OPEN - EXTEND, NONE);
    for (block, ((above, gaps), out)) in above.iter().zip(gaps).zip(out).enumerate() {
        let letters = letters_of(letters, block);
        for lane in 0..LANES {
            let diagonal = if lane == 0 { corner } else { above[lane - 1] };
            gaps[lane] = gaps[lane].max(above[lane] - OPEN) - EXTEND;
            out[lane] =
                gaps[lane].max(diagonal + if letters[lane] == letter { MATCH } else { MISMATCH });
        }
        corner = above[LANES - 1];
        for cell in out {
            highest = highest.max(*cell);
            (*cell, along) = (along.max(*cell), along.max(*cell - OPEN) - EXTEND);
        }
    }
    highest
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    use super::{EXTEND, LANES, MATCH, MISMATCH, NONE, OPEN, Work, letters_of};

    #[inline]
    #[target_feature(enable = "avx2")]
    pub(super) fn fill(Work { letter, letters, before, above, gaps, out }: Work) -> i32 {
        let (all, max, add, sub) = (
            |number| _mm256_set1_epi32(number),
            |a, b| _mm256_max_epi32(a, b),
            |a, b| _mm256_add_epi32(a, b),
            |a, b| _mm256_sub_epi32(a, b),
        );
        let pick = |vector, lanes: [i32; LANES]| _mm256_permutevar8x32_epi32(vector, cast(lanes));
        let ramp: __m256i = cast([0, 1, 2, 3, 4, 5, 6, 7].map(|lane| lane * EXTEND));
        let (mut corner, mut carried) = (all(before[0]), all(before[1] - EXTEND));
        let mut highest = all(NONE);
        for (block, ((above, gaps), out)) in above.iter().zip(gaps).zip(out).enumerate() {
            let letters = _mm_cvtsi64_si128(i64::from_le_bytes(letters_of(letters, block)));
            let is_match = _mm256_cmpeq_epi32(_mm256_cvtepu8_epi32(letters), all(letter.into()));
            let gain = add(_mm256_and_si256(is_match, all(MATCH - MISMATCH)), all(MISMATCH));
            let turned = pick(cast(*above), [7, 0, 1, 2, 3, 4, 5, 6]);
            let diagonal = _mm256_blend_epi32::<1>(turned, std::mem::replace(&mut corner, turned));
            let down = sub(max(cast(*gaps), sub(cast(*above), all(OPEN))), all(EXTEND));
            let cells = max(add(diagonal, gain), down);
            highest = max(highest, cells);

            let mut best = add(cells, ramp);
            best = max(best, _mm256_shuffle_epi32::<0b10_01_00_00>(best));
            best = max(best, _mm256_shuffle_epi32::<0b01_00_01_00>(best));
            best = max(best, pick(best, [0, 1, 2, 3, 3, 3, 3, 3]));
            let along = sub(max(best, carried), add(ramp, all(OPEN)));
            carried = sub(max(carried, pick(best, [7; LANES])), all(LANES as i32 * EXTEND));
            (*gaps, *out) = (cast(down), cast(max(cells, along)));
        }
        highest = max(highest, _mm256_permute2x128_si256::<1>(highest, highest));
        highest = max(highest, _mm256_shuffle_epi32::<0b01_00_11_10>(highest));
        _mm256_cvtsi256_si32(max(highest, _mm256_shuffle_epi32::<0b10_11_00_01>(highest)))
    }
}
