//! Hashes of the short substrings at consecutive positions. In DNA both strands hash alike.

use stringkin_core::Packed;

const SALT: u32 = 0x5BD1_E995;
const MULTIPLIER: u32 = 0x9E37_79B1;
/// At this length, a substring of one repeated symbol hashes to 0.
pub(super) const LONGEST: usize = 16;

/// Scrambles two words into one.
#[inline(always)]
pub fn mix(a: u64, b: u64) -> u64 {
    let fold = |x: u64, y: u64| {
        let product = u128::from(x) * u128::from(y);
        product as u64 ^ (product >> 64) as u64
    };
    fold(fold(a ^ 0x243F_6A88_85A3_08D3, 0x9E37_79B9_7F4A_7C15) ^ b, 0xD6E8_FEB8_6659_FD93)
}

/// Sets `out[i]` to the hash of the `len` symbols at `from + i`, where `len` is 1 to 16.
///
/// The length of `out` is a multiple of 16. It may reach up to 31 places past the last substring,
/// and those hashes mean nothing.
#[inline]
pub fn gram_hashes(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
    if text.is_dna() {
        dna_hashes::run(text, from, len, out)
    } else {
        byte_hashes(text, from, len, out)
    }
}

fn byte_hashes(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
    for (at, hash) in (from..text.len()).zip(out) {
        let gram =
            (u128::from(text.word(at + 8)) << 64 | u128::from(text.word(at))) << (128 - 8 * len);
        let unary = len == LONGEST && gram == gram.rotate_left(8);
        *hash = if unary { 0 } else { (mix(gram as u64, (gram >> 64) as u64) >> 48) as u16 };
    }
}

mod dna_hashes {
    use super::*;

    /// The canonical codes that hash to 0: poly-A and poly-C, or one that cannot occur.
    fn unary_codes(len: usize) -> [u32; 2] {
        if len == LONGEST { [0, 0x5555_5555] } else { [u32::MAX; 2] }
    }

    #[inline]
    pub(super) fn run(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
        #[cfg(target_arch = "x86_64")]
        if stringkin_core::vector::has_avx2() {
            // SAFETY: the processor has AVX2, which is all that `avx2` asks for.
            return unsafe { avx2(text, from, len, out) };
        }
        portable(text, from, len, out);
    }

    pub(super) fn portable(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
        let unary = unary_codes(len);
        let mask = u32::MAX >> (32 - 2 * len);
        for (i, hashes) in out.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let forward = text.word(from + 8 * i);
            let reverse = stringkin_core::reverse_complement_word(forward) >> (2 * (25 - len));
            for (j, hash) in hashes.iter_mut().enumerate() {
                let code = ((forward >> (2 * j)) as u32 & mask)
                    .min((reverse >> (14 - 2 * j)) as u32 & mask);
                let scrambled = (code ^ SALT).wrapping_mul(MULTIPLIER) >> 16;
                *hash = if unary.contains(&code) { 0 } else { scrambled as u16 };
            }
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[inline(never)]
    fn avx2(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
        use std::arch::x86_64::*;
        let all = |value: u32| _mm256_set1_epi32(value as i32);
        let rising = _mm256_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14);
        let falling = _mm256_sub_epi32(all(14), rising);
        let mask = all(u32::MAX >> (32 - 2 * len));
        let unary = unary_codes(len);
        let codes = |word: u64, shifts: __m256i| {
            let low = _mm256_srlv_epi32(all(word as u32), shifts);
            let high =
                _mm256_sllv_epi32(all((word >> 32) as u32), _mm256_sub_epi32(all(32), shifts));
            _mm256_and_si256(_mm256_or_si256(low, high), mask)
        };
        let eight = |at: usize| {
            let forward = text.word(at);
            let reverse = stringkin_core::reverse_complement_word(forward) >> (2 * (25 - len));
            let code = _mm256_min_epu32(codes(forward, rising), codes(reverse, falling));
            let product = _mm256_mullo_epi32(_mm256_xor_si256(code, all(SALT)), all(MULTIPLIER));
            let is_unary = _mm256_or_si256(
                _mm256_cmpeq_epi32(code, all(unary[0])),
                _mm256_cmpeq_epi32(code, all(unary[1])),
            );
            _mm256_andnot_si256(is_unary, _mm256_srli_epi32::<16>(product))
        };
        for (i, hashes) in out.as_chunks_mut::<16>().0.iter_mut().enumerate() {
            let pairs = _mm256_packus_epi32(eight(from + 16 * i), eight(from + 16 * i + 8));
            *hashes = bytemuck::cast(_mm256_permute4x64_epi64::<0b11_01_10_00>(pairs));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::Random;

    #[test]
    fn both_twins_hash_both_strands_alike() {
        let mut text = Packed::new(true);
        text.extend_letters(&Random::new(1).word(b"ACGT", 120));
        text.extend_letters(&[b'G'; 40]);
        text.extend_with_reverse_complement();
        for len in 1..=LONGEST {
            let (mut chosen, mut portable) = ([0; 320], [0; 320]);
            dna_hashes::run(&text.view(), 0, len, &mut chosen);
            dna_hashes::portable(&text.view(), 0, len, &mut portable);
            assert_eq!(chosen, portable);
            assert!((0..=320 - len).all(|at| chosen[at] == chosen[320 - len - at]));
            assert_eq!(chosen[130] == 0, len == LONGEST);
        }
    }
}
