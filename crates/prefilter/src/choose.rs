//! Chooses syncmers with AVX2, 32 at a time. `Syncmers::choose_portably` is the twin.

use std::arch::x86_64::*;

use bytemuck::cast;
use stringkin_core::Packed;

use crate::hashes::{BLOCK, MIRRORED, PAIRS};

const WIDTH: usize = 32;
/// Enough for the hashes of a block.
const VECTORS: usize = BLOCK / WIDTH + 1;

/// The four bases from each of the 32 positions from `at` on, as a byte each.
#[target_feature(enable = "avx2,bmi2")]
#[inline]
fn fours(bases: &Packed<&[u8]>, at: usize) -> __m256i {
    let bytes = bases.bytes_from(at).first_chunk::<16>().expect("padding follows the letters");
    // Each half gets the bytes of its 16 positions, and each pair of positions the two bytes that it needs.
    let halves = _mm256_permutevar8x32_epi32(
        _mm256_castsi128_si256(cast(*bytes)),
        _mm256_setr_epi32(0, 1, 0, 0, 1, 2, 0, 0),
    );
    let halves = _mm256_srl_epi64(halves, _mm_cvtsi32_si128(2 * (at % 4) as i32));
    let order =
        _mm256_broadcastsi128_si256(cast([0_u8, 1, 0, 1, 1, 2, 1, 2, 2, 3, 2, 3, 3, 4, 3, 4]));
    let pairs = _mm256_shuffle_epi8(halves, order);
    let even = _mm256_mullo_epi16(pairs, _mm256_set1_epi32(16 << 16 | 256));
    let odd = _mm256_mullo_epi16(pairs, _mm256_set1_epi32(4 << 16 | 64));
    _mm256_or_si256(_mm256_srli_epi16::<8>(even), _mm256_and_si256(odd, _mm256_set1_epi16(-256)))
}

/// What the first pair of each byte adds by `tables[0]`, and the second by `tables[1]`.
#[target_feature(enable = "avx2")]
#[inline]
fn hashes(fours: __m256i, tables: [[u8; 16]; 2]) -> __m256i {
    let of_low = |table: [u8; 16], bytes| {
        _mm256_shuffle_epi8(
            _mm256_broadcastsi128_si256(cast(table)),
            _mm256_and_si256(bytes, _mm256_set1_epi8(15)),
        )
    };
    _mm256_add_epi8(of_low(tables[0], fours), of_low(tables[1], _mm256_srli_epi16::<4>(fours)))
}

/// The bytes from the one at `by` on, which is below 16. A load from memory would wait for their stores.
#[target_feature(enable = "avx2")]
#[inline]
fn shifted([a, b, c]: [__m256i; VECTORS], by: usize) -> [__m256i; VECTORS] {
    let places = _mm256_broadcastsi128_si256(cast([
        0_u8, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
    ]));
    // A shuffle gives 0 where the highest bit is set.
    let own = _mm256_add_epi8(places, _mm256_set1_epi8(0x70 + by as i8));
    let next = _mm256_xor_si256(own, _mm256_set1_epi8(i8::MIN));
    let join = |low, high| {
        let later = _mm256_permute2x128_si256::<0x21>(low, high);
        _mm256_or_si256(_mm256_shuffle_epi8(low, own), _mm256_shuffle_epi8(later, next))
    };
    [join(a, b), join(b, c), join(c, c)]
}

/// As `Syncmers::choose`, from the `first` hashed string on. The bits past `count` may be anything.
#[target_feature(enable = "avx2,bmi2")]
#[inline(never)]
pub(crate) fn avx2(
    (w, gap): (usize, usize),
    bases: &Packed<&[u8]>,
    first: usize,
    count: usize,
) -> u64 {
    let (w, mut all) = (w % 16, [_mm256_setzero_si256(); VECTORS]);
    for (vector, done) in all.iter_mut().zip((0..count + w).step_by(WIDTH)) {
        let at = first + done;
        let last = hashes(fours(bases, at + gap), [MIRRORED[1], MIRRORED[0]]);
        *vector = _mm256_add_epi8(hashes(fours(bases, at), PAIRS), last);
    }
    let [first, last] = [all, shifted(all, w)];
    // Each round doubles the number of hashes that the least is taken of.
    let (mut least, mut taken) = (all, 1);
    while taken <= w {
        let more = taken.min(w + 1 - taken);
        let later = shifted(least, more);
        least = [
            _mm256_min_epu8(least[0], later[0]),
            _mm256_min_epu8(least[1], later[1]),
            _mm256_min_epu8(least[2], later[2]),
        ];
        taken += more;
    }
    let outer = [_mm256_min_epu8(first[0], last[0]), _mm256_min_epu8(first[1], last[1])];
    let chosen = |half: usize| {
        u64::from(_mm256_movemask_epi8(_mm256_cmpeq_epi8(least[half], outer[half])) as u32)
    };
    chosen(0) | chosen(1) << WIDTH
}
