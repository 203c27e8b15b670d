//! Hashes of the short substrings at consecutive positions. In DNA both strands hash alike.

use stringkin_core::Packed;
use stringkin_core::internal::mix;

/// The length that junctions are hashed at. There, one repeated letter hashes to 0.
pub(super) const LONG: usize = 16;
const SALT: u16 = 0x5BD1;
const MULTIPLIERS: [u16; 2] = [0x9E37, 0x79B9];

/// Sets `out[i]` to the hash of the `len` letters at `from + i`, where `len` is 1 to 8, or 16.
///
/// The length of `out` is a multiple of 16. It may reach up to 31 places past the last substring,
/// and those hashes mean nothing.
#[inline]
pub(super) fn gram_hashes(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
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
        let unary = len == LONG && gram == gram.rotate_left(8);
        *hash =
            if unary { 0 } else { (mix(mix(gram as u64, 0), (gram >> 64) as u64) >> 48) as u16 };
    }
}

/// Eight bases fill a 16-bit lane. A short gram hashes the lesser of its two strands. A long one
/// hashes the first halves of its two strands, as an unordered pair.
mod dna_hashes {
    use super::*;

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
        let scramble = |code: u16| (code ^ SALT).wrapping_mul(MULTIPLIERS[0]);
        let mask = u16::MAX >> (16 - 2 * len.min(8));
        for (i, hashes) in out.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            let word = text.word(from + 8 * i);
            let mirrored = stringkin_core::reverse_complement_word(word) >> (2 * (25 - len));
            for (j, hash) in hashes.iter_mut().enumerate() {
                let gram = (word >> (2 * j)) as u32;
                let (forward, reverse) =
                    (gram as u16 & mask, (mirrored >> (14 - 2 * j)) as u16 & mask);
                let lesser = scramble(forward.min(reverse));
                *hash = match len {
                    LONG if gram == gram.rotate_left(2) => 0,
                    LONG => (lesser ^ lesser >> 7)
                        .wrapping_add(forward.max(reverse))
                        .wrapping_mul(MULTIPLIERS[1]),
                    _ => lesser,
                };
            }
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[inline(never)]
    fn avx2(text: &Packed<&[u8]>, from: usize, len: usize, out: &mut [u16]) {
        use std::arch::x86_64::*;
        let all = |value: u16| _mm256_set1_epi16(value as i16);
        let lanes = |lanes: [u16; 16]| -> __m256i { bytemuck::cast(lanes) };
        let table = |bytes: [u8; 16]| -> __m256i { bytemuck::cast([bytes; 2]) };
        // Lane j takes the bytes from j / 4 on; a product stands in for a shift that differs by lane.
        let bytes_from =
            |first: u16| lanes(std::array::from_fn(|j| (j as u16 / 4 + first) * 0x101 + 0x100));
        let shifts = lanes(std::array::from_fn(|j| 256 >> (j % 4 * 2)));
        let octets = |at: usize| {
            let word = _mm256_set1_epi64x(text.word(at) as i64);
            let part = |first: u16| {
                _mm256_mullo_epi16(_mm256_shuffle_epi8(word, bytes_from(first)), shifts)
            };
            _mm256_or_si256(_mm256_srli_epi16::<8>(part(0)), part(1))
        };
        let pairs: [u8; 16] = std::array::from_fn(|pair| !(pair << 2 | pair >> 2) as u8 & 15);
        let mirror = |codes: __m256i| {
            let swapped = _mm256_shuffle_epi8(codes, table(std::array::from_fn(|i| i as u8 ^ 1)));
            let low = _mm256_and_si256(swapped, all(0x0F0F));
            let high = _mm256_and_si256(_mm256_srli_epi16::<4>(swapped), all(0x0F0F));
            _mm256_or_si256(
                _mm256_slli_epi16::<4>(_mm256_shuffle_epi8(table(pairs), low)),
                _mm256_shuffle_epi8(table(pairs), high),
            )
        };
        let scramble = |codes: __m256i| {
            _mm256_mullo_epi16(_mm256_xor_si256(codes, all(SALT)), all(MULTIPLIERS[0]))
        };
        let blocks = (from..).step_by(16).zip(out.as_chunks_mut::<16>().0);
        if len < LONG {
            let (mask, unused) =
                (all(u16::MAX >> (16 - 2 * len)), _mm_cvtsi32_si128(16 - 2 * len as i32));
            for (at, hashes) in blocks {
                let codes = octets(at);
                let lesser = _mm256_min_epu16(
                    _mm256_and_si256(codes, mask),
                    _mm256_srl_epi16(mirror(codes), unused),
                );
                *hashes = bytemuck::cast(scramble(lesser));
            }
            return;
        }
        let mut next = octets(from);
        for (at, hashes) in blocks {
            let forward = std::mem::replace(&mut next, octets(at + 16));
            let second_half = _mm256_permute2x128_si256::<0x21>(forward, next);
            let reverse = mirror(second_half);
            let lesser = scramble(_mm256_min_epu16(forward, reverse));
            let folded = _mm256_xor_si256(lesser, _mm256_srli_epi16::<7>(lesser));
            let sum = _mm256_add_epi16(folded, _mm256_max_epu16(forward, reverse));
            let repeated = _mm256_mullo_epi16(_mm256_and_si256(forward, all(3)), all(0x5555));
            let is_unary = _mm256_and_si256(
                _mm256_cmpeq_epi16(forward, repeated),
                _mm256_cmpeq_epi16(second_half, repeated),
            );
            *hashes = bytemuck::cast(_mm256_andnot_si256(
                is_unary,
                _mm256_mullo_epi16(sum, all(MULTIPLIERS[1])),
            ));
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
        for (len, from) in (1..=8).chain([LONG]).zip([0, 1, 2, 3].into_iter().cycle()) {
            let (mut chosen, mut portable) = ([0; 320], [0; 320]);
            dna_hashes::run(&text.view(), from, len, &mut chosen);
            dna_hashes::portable(&text.view(), from, len, &mut portable);
            assert_eq!(chosen, portable);
            assert!(
                (from..=320 - len - from)
                    .all(|at| chosen[at - from] == chosen[320 - len - at - from])
            );
            assert_eq!(chosen[130] == 0, len == LONG);
        }
    }
}
