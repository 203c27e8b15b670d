//! Where leaves end: at each junction whose hash is no larger than any within `RADIUS` places.
//!
//! Ties all cut, so a stretch of short period is cut in every period and becomes a run-length rule.

use std::ops::Range;

use stringkin_core::Packed;

use super::hashes::{LONG, gram_hashes};
use super::lengths::{MIN_KMER_LEN, OVERLAP};

/// How far a junction's hash competes with its neighbours'.
pub(crate) const RADIUS: usize = 32;
const STEP: usize = 4096;

/// Sets `out[i]` to the hash of the junction at `from + i`: that of its 16 middle letters. `out`
/// is as for [`gram_hashes`].
#[inline]
pub(super) fn junction_hashes(text: &Packed<&[u8]>, from: usize, out: &mut [u16]) {
    gram_hashes(text, from + (OVERLAP - LONG) / 2, LONG, out);
}

/// Appends `base + i` for each `i` at which `hashes[RADIUS + i]` is a local minimum. `hashes` is
/// whole blocks of `RADIUS`, of which the first and last only compete.
///
/// All of a block lies within reach of each of its places, so only its smallest hash can win.
mod local_minima {
    use super::RADIUS;

    #[inline]
    pub(super) fn run(hashes: &[u16], base: usize, cuts: &mut Vec<usize>) {
        #[cfg(target_arch = "x86_64")]
        if stringkin_core::vector::has_avx2() {
            // SAFETY: the processor has AVX2, which is all that `avx2` asks for.
            return unsafe { avx2(hashes, base, cuts) };
        }
        portable(hashes, base, cuts);
    }

    #[inline(never)]
    pub(super) fn portable(hashes: &[u16], base: usize, cuts: &mut Vec<usize>) {
        let least = |values: &[u16]| values.iter().fold(u16::MAX, |least, &value| least.min(value));
        for start in (0..hashes.len() - 2 * RADIUS).step_by(RADIUS) {
            let smallest = least(&hashes[start + RADIUS..][..RADIUS]);
            let wins = |&i: &usize| {
                hashes[i + RADIUS] == smallest && least(&hashes[i..=i + 2 * RADIUS]) == smallest
            };
            cuts.extend((start..start + RADIUS).filter(wins).map(|i| base + i));
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[inline(never)]
    fn avx2(hashes: &[u16], base: usize, cuts: &mut Vec<usize>) {
        use std::arch::x86_64::*;
        let halves = |block: &[u16; RADIUS]| -> [__m256i; 2] { bytemuck::cast(*block) };
        // Turns the two halves of a comparison into one bit for each hash.
        let set_of = |[low, high]: [__m256i; 2]| {
            _mm256_movemask_epi8(_mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(
                low, high,
            ))) as u32
        };
        let not_below = |[low, high]: [__m256i; 2], bound: __m256i| {
            let test = |half: __m256i| _mm256_cmpeq_epi16(_mm256_max_epu16(half, bound), half);
            set_of([test(low), test(high)])
        };
        let (blocks, _) = hashes.as_chunks::<RADIUS>();
        for (start, around) in (base..).step_by(RADIUS).zip(blocks.windows(3)) {
            let [low, high] = halves(&around[1]);
            let least = _mm256_min_epu16(low, high);
            let least =
                _mm_min_epu16(_mm256_castsi256_si128(least), _mm256_extracti128_si256::<1>(least));
            let smallest = _mm256_broadcastw_epi16(_mm_minpos_epu16(least));
            let equal =
                set_of([_mm256_cmpeq_epi16(low, smallest), _mm256_cmpeq_epi16(high, smallest)]);
            // Place i is beaten by a smaller hash from place i on in the block before, or up to
            // place i in the block after.
            let before = !not_below(halves(&around[0]), smallest);
            let after = !not_below(halves(&around[2]), smallest);
            let beaten =
                u32::MAX.unbounded_shr(before.leading_zeros()) | after | after.wrapping_neg();
            let mut winners = equal & !beaten;
            // Half of all blocks have one winner, so the first is stored without a branch.
            let len = cuts.len() + usize::from(winners != 0);
            cuts.push(start + winners.trailing_zeros() as usize);
            cuts.truncate(len);
            while winners & winners.wrapping_sub(1) != 0 {
                winners &= winners - 1;
                cuts.push(start + winners.trailing_zeros() as usize);
            }
        }
    }
}

/// Appends, in order, the cuts of `text[segment]` that lie in `within`. `hashes` is scratch space.
pub(crate) fn find_cuts(
    text: &Packed<&[u8]>,
    segment: Range<usize>,
    within: Range<usize>,
    hashes: &mut Vec<u16>,
    cuts: &mut Vec<usize>,
) {
    // A cut leaves at least one k-mer on each side.
    let valid = segment.start + 1..(segment.end + 1).saturating_sub(MIN_KMER_LEN);
    let within = within.start.max(valid.start)..within.end.min(valid.end);
    for start in within.clone().step_by(STEP) {
        let end = within.end.min(start + STEP);
        let seen = start.saturating_sub(RADIUS).max(valid.start)..valid.end.min(end + RADIUS);
        let blank = RADIUS - (start - seen.start);
        let len = (end - start).next_multiple_of(RADIUS) + 2 * RADIUS;
        hashes.resize(hashes.len().max(len + 16), 0);
        junction_hashes(text, seen.start, &mut hashes[blank..][..seen.len().next_multiple_of(16)]);
        hashes[..blank].fill(u16::MAX);
        hashes[blank + seen.len()..len].fill(u16::MAX);
        let known = cuts.len();
        local_minima::run(&hashes[..len], start, cuts);
        while cuts.len() > known && cuts[cuts.len() - 1] >= end {
            cuts.pop();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    #[test]
    fn cuts_are_the_local_minima_of_the_segment() {
        let random = Random::new(2).word(b"ACGT", 9000);
        for letters in [random, fibonacci(b'A', b'C', 900), periodic(b"AT", 300), vec![b'C'; 99]] {
            for dna in [true, false] {
                let mut text = Packed::new(dna);
                text.extend_letters(&letters);
                let mut all = vec![0; (letters.len() - OVERLAP).next_multiple_of(16)];
                junction_hashes(&text.view(), 0, &mut all);
                let valid = 8..letters.len() - 3 - OVERLAP;
                let wins = |&r: &usize| {
                    let near = r.saturating_sub(RADIUS)..=r + RADIUS;
                    near.filter(|other| valid.contains(other)).all(|other| all[other] >= all[r])
                };
                let mut cuts = Vec::new();
                for within in [0..50, 50..usize::MAX] {
                    find_cuts(
                        &text.view(),
                        7..letters.len() - 3,
                        within,
                        &mut Vec::new(),
                        &mut cuts,
                    );
                }
                assert_eq!(cuts, valid.clone().filter(wins).collect::<Vec<_>>());
            }
        }
    }

    #[test]
    fn both_twins_find_the_same_minima() {
        let hashes = Random::new(3).word(&(0..90).collect::<Vec<u16>>(), 640);
        let (mut chosen, mut portable) = (Vec::new(), Vec::new());
        local_minima::run(&hashes, 0, &mut chosen);
        local_minima::portable(&hashes, 0, &mut portable);
        assert!(!chosen.is_empty());
        assert_eq!(chosen, portable);
    }
}
