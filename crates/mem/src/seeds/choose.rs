//! Kernels that choose the seeds of 16 windows at once from the hashes of their t-mers.
//!
//! A key is a hash with its lowest four bits replaced by its place in the window, so that one
//! minimum gives both. The place is inverted to prefer the rightmost of equal hashes.

use super::{BLOCK, Shape};

const LEFTMOST: u16 = 0;
const RIGHTMOST: u16 = 15;

fn offset(hashes: &[u16], shape: Shape, tie: u16) -> u16 {
    let keys = (0..).zip(&hashes[..shape.choosers()]).map(|(place, hash)| hash & !15 | place ^ tie);
    (keys.fold(u16::MAX, u16::min) & 15 ^ tie) % shape.choices() as u16
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
#[inline]
fn block_offsets<const TIE: u16>(hashes: &[u16], shape: Shape) -> std::arch::x86_64::__m256i {
    use std::arch::x86_64::*;
    let all = |value: u16| _mm256_set1_epi16(value as i16);
    let hashes = &hashes[..2 * BLOCK];
    let key = |place: usize| {
        // SAFETY: `place` is below 16, so the 16 lanes lie inside the 32 hashes.
        let shifted = unsafe { _mm256_loadu_si256(hashes.as_ptr().add(place % BLOCK).cast()) };
        _mm256_or_si256(_mm256_and_si256(shifted, all(!15)), all(place as u16 ^ TIE))
    };
    let mut least = key(0);
    for place in 1..BLOCK - 1 {
        if place < 12 || place < shape.choosers() {
            least = _mm256_min_epu16(least, key(place));
        }
    }
    // Below 16, a product and a shift divide exactly.
    let place = _mm256_xor_si256(_mm256_and_si256(least, all(15)), all(TIE));
    let inverse = [0, 256, 128, 86, 64, 52, 43, 37][shape.choices() % 8];
    let quotient = _mm256_srli_epi16::<8>(_mm256_mullo_epi16(place, all(inverse)));
    _mm256_sub_epi16(place, _mm256_mullo_epi16(quotient, all(shape.choices() as u16)))
}

/// Sets each of `offsets`, which is whole blocks, to where the seed of that window starts in it.
pub(super) mod leftmost_seeds {
    use super::*;

    #[inline]
    pub(crate) fn run(hashes: &[u16], shape: Shape, offsets: &mut [u16]) {
        #[cfg(target_arch = "x86_64")]
        if stringkin_core::vector::has_avx2() {
            // SAFETY: the processor has AVX2, which is all that `avx2` asks for.
            return unsafe { avx2(hashes, shape, offsets) };
        }
        portable(hashes, shape, offsets);
    }

    #[inline(never)]
    pub(super) fn portable(hashes: &[u16], shape: Shape, offsets: &mut [u16]) {
        for (window, slot) in offsets.iter_mut().enumerate() {
            *slot = offset(&hashes[window..], shape, LEFTMOST);
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[inline(never)]
    fn avx2(hashes: &[u16], shape: Shape, offsets: &mut [u16]) {
        for (i, block) in offsets.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            *block = bytemuck::cast(block_offsets::<LEFTMOST>(&hashes[i * BLOCK..], shape));
        }
    }
}

/// The starts of the seeds of the first `count` windows, on either strand, as a set of bits.
pub(super) mod seed_set {
    use super::*;

    #[inline]
    pub(crate) fn run(hashes: &[u16], shape: Shape, count: usize) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if stringkin_core::vector::has_avx2() {
            // SAFETY: the processor has AVX2, which is all that `avx2` asks for.
            return unsafe { avx2(hashes, shape, count) };
        }
        portable(hashes, shape, count)
    }

    #[inline(never)]
    pub(super) fn portable(hashes: &[u16], shape: Shape, count: usize) -> u64 {
        let bit = |window: usize, tie: u16| {
            1 << (window + usize::from(offset(&hashes[window..], shape, tie)))
        };
        (0..count).fold(0, |set, window| set | bit(window, LEFTMOST) | bit(window, RIGHTMOST))
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[inline(never)]
    fn avx2(hashes: &[u16], shape: Shape, count: usize) -> u64 {
        use std::arch::x86_64::*;
        let windows = _mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        let (zero, one, mut set) = (_mm256_setzero_si256(), _mm256_set1_epi32(1), 0);
        for start in (0..count).step_by(BLOCK) {
            // A window past the last gets a shift so large that its bit drops out.
            let is_past =
                _mm256_cmpgt_epi16(windows, _mm256_set1_epi16((count - start - 1) as i16));
            let bits = |offsets: __m256i| {
                let starts = _mm256_or_si256(_mm256_add_epi16(offsets, windows), is_past);
                let low = _mm256_sllv_epi32(one, _mm256_unpacklo_epi16(starts, zero));
                _mm256_or_si256(low, _mm256_sllv_epi32(one, _mm256_unpackhi_epi16(starts, zero)))
            };
            let left = bits(block_offsets::<LEFTMOST>(&hashes[start..], shape));
            let both =
                _mm256_or_si256(left, bits(block_offsets::<RIGHTMOST>(&hashes[start..], shape)));
            set |= u64::from(
                bytemuck::cast::<_, [u32; 8]>(both).into_iter().fold(0, |all, lane| all | lane),
            ) << start;
        }
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::Random;

    #[test]
    fn both_twins_take_the_smallest_chooser_modulo_the_choices() {
        let hashes = Random::new(4).word(&[16, 32, 48, 64, 80, 96, 112], 64);
        for shape in Shape::ALL {
            let seed = |window: usize, rightmost: bool| {
                let key = |&j: &usize| (hashes[window + j], if rightmost { !j } else { j });
                (0..shape.choosers()).min_by_key(key).unwrap() % shape.choices()
            };
            let (mut chosen, mut portable) = ([0; 32], [0; 32]);
            leftmost_seeds::run(&hashes, shape, &mut chosen);
            leftmost_seeds::portable(&hashes, shape, &mut portable);
            assert_eq!(chosen, std::array::from_fn(|window| seed(window, false) as u16));
            assert_eq!(chosen, portable);

            let set = (0..41)
                .fold(0, |set, w| set | 1 << (w + seed(w, false)) | 1 << (w + seed(w, true)));
            assert_eq!(seed_set::run(&hashes, shape, 41), set);
            assert_eq!(seed_set::portable(&hashes, shape, 41), set);
        }
    }
}
