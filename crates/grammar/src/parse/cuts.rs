//! Where leaves end: at each junction whose hash is no larger than any within `RADIUS` places.
//!
//! Ties all cut, so a stretch of short period is cut in every period and becomes a run-length rule.

use std::ops::Range;

use stringkin_core::{Packed, vectorized};

use super::hashes::{LONGEST, gram_hashes};
use super::{OVERLAP, WINDOW};

/// How far a junction's hash competes with its neighbours'.
pub const RADIUS: usize = 32;
const STEP: usize = 4096;

/// Sets `out[i]` to the hash of the junction at `from + i`: that of its 16 middle symbols. `out`
/// is as for [`gram_hashes`].
#[inline]
pub fn junction_hashes(text: &Packed<&[u8]>, from: usize, out: &mut [u16]) {
    gram_hashes(text, from + (OVERLAP - LONGEST) / 2, LONGEST, out);
}

vectorized! {
    /// Appends `base + i` for each `i` at which `hashes[RADIUS + i]` is a local minimum. `hashes`
    /// is whole blocks of `RADIUS`, of which the first and last only compete.
    fn local_minima(hashes: &[u16], base: usize, cuts: &mut Vec<usize>) {
        fn least<const N: usize>(values: &[u16]) -> u16 {
            values[..N].iter().fold(u16::MAX, |least, &value| least.min(value))
        }
        for start in (0..hashes.len() - 2 * RADIUS).step_by(RADIUS) {
            // All of a block lies within reach, so only its smallest hash can win.
            let around = &hashes[start..start + 3 * RADIUS];
            let block = &around[RADIUS..2 * RADIUS];
            let smallest = least::<RADIUS>(block);
            let mut places = (0..RADIUS).fold(0u32, |set, i| set | u32::from(block[i] == smallest) << i);
            while places != 0 {
                let i = places.trailing_zeros() as usize;
                places &= places - 1;
                let rivals = least::<{ 2 * RADIUS }>(&around[i..]).min(around[i + 2 * RADIUS]);
                cuts.push(base + start + i);
                cuts.truncate(cuts.len() - usize::from(rivals < smallest));
            }
        }
    }
}

/// Appends, in order, the cuts of `text[segment]` that lie in `within`. `hashes` is scratch space.
pub fn find_cuts(
    text: &Packed<&[u8]>,
    segment: Range<usize>,
    within: Range<usize>,
    hashes: &mut Vec<u16>,
    cuts: &mut Vec<usize>,
) {
    // A cut leaves at least one window on each side.
    let valid = segment.start + 1..(segment.end + 1).saturating_sub(WINDOW);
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
