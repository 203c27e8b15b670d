//! Symmetric DUST, of Morgulis, Gertz, Schäffer and Agarwala, "A fast and symmetric DUST implementation to mask
//! low-complexity DNA sequences".
//!
//! A stretch of s + 1 triplets has s *steps*, and its *score* is its pairs of equal triplets over s. A stretch of
//! up to 64 bases is *perfect* if its score is above 2, and no part of it has a higher one. Those are masked.
//!
//! For each m up to s, the last m triplets of a perfect stretch make at least m × its score pairs with earlier
//! ones, or it would score higher without them. To count pairs over a fixed distance of s or more only finds more,
//! and can be done for many positions at once. That rules out nearly every end. From each other end, a scan goes
//! back for as long as the same bound allows. The time is linear, and highest within repeats.

use std::ops::Range;

use stringkin_core::vectorized;

/// The most steps of a stretch: those of 64 bases.
const MOST_STEPS: usize = 61;
/// The score that a stretch must pass. Other programs call it 20.
const THRESHOLD: u8 = 2;
/// Stretches are ruled out in classes, each from more steps than the one before up to these.
const CLASSES: [usize; 4] = [7, 15, 31, MOST_STEPS];
/// With fewer steps, even equal triplets do not pass the threshold.
const FEWEST_STEPS: usize = 4;

/// The positions that are worked on at once, in five vectors, and those that are kept of the block before.
const BLOCK: usize = 160;
const KEPT: usize = 64;
/// What stands for a triplet with another letter than a base, or one that begins before the sequence.
const NO_TRIPLET: u8 = u8::MAX;

/// The stretches of `dna` that symmetric DUST masks with a window of 64 and a threshold of 20, in order and
/// with gaps between them. Case does not matter, and U is T. Any other letter parts the sequence.
///
/// ```
/// assert_eq!(stringkin_classify::low_complexity(b"GTcacacacacacacacaGNTTTTTTT"), [2..18, 20..27]);
/// ```
pub fn low_complexity(dna: &[u8]) -> Vec<Range<usize>> {
    let (mut block, mut best) = (Block::new(), [0; KEPT + BLOCK]);
    let mut masked = Vec::<Range<usize>>::new();
    for (start, letters) in (0..).step_by(BLOCK).zip(dna.chunks(BLOCK)) {
        if start > 0 {
            block.advance();
            best.copy_within(BLOCK.., 0);
            best[KEPT..].fill(0);
        }
        block.each_end(letters, |block, last, class| {
            if let Some(steps) = block.longest_perfect(KEPT + last, class, &mut best) {
                join(&mut masked, start + last - steps - 2..start + last + 1);
            }
        });
    }
    masked
}

/// A stretch among the first 160 letters of which [`low_complexity`] masks nothing, found in a fraction of that
/// time. It may be empty, and it is all of `dna` for most short reads. A match in it spares masking the rest.
///
/// ```
/// assert_eq!(stringkin_classify::unmasked_stretch(b"GATTACAGGCTTCA"), 0..14);
/// ```
pub fn unmasked_stretch(dna: &[u8]) -> Range<usize> {
    // A stretch that ends after the block may begin in it.
    let end = if dna.len() <= BLOCK { dna.len() } else { BLOCK - MOST_STEPS - 2 };
    let (mut doubts, mut start, mut longest) = (Vec::new(), 0, 0..0);
    Block::new().each_end(&dna[..dna.len().min(BLOCK)], |_, last, class| {
        join(&mut doubts, last.saturating_sub(CLASSES[class] + 2)..last + 1);
    });
    for doubt in doubts.into_iter().chain(std::iter::once(end..end)) {
        let gap = std::mem::replace(&mut start, doubt.end)..doubt.start.min(end);
        longest = if gap.len() > longest.len() { gap } else { longest };
    }
    longest
}

/// Adds a stretch that ends after all of `stretches`.
#[inline]
fn join(stretches: &mut Vec<Range<usize>>, mut new: Range<usize>) {
    while let Some(old) = stretches.pop_if(|old| old.end >= new.start) {
        new.start = new.start.min(old.start);
    }
    stretches.push(new);
}

/// Some positions, after the last [`KEPT`] before them. A triplet has the position of its last base.
struct Block {
    letters: [u8; KEPT + BLOCK],
    triplets: [u8; KEPT + BLOCK],
    /// For each class, how often a triplet comes within the class's steps before itself.
    pairs: [[u8; KEPT + BLOCK]; CLASSES.len()],
}

/// The entries of `row` that lie `back` before the positions of its block.
#[inline(always)]
fn before(row: &[u8; KEPT + BLOCK], back: usize) -> &[u8; BLOCK] {
    row[KEPT - back..].first_chunk().expect("a row has a whole block")
}

vectorized! {
    /// Finds the triplets and pairs of `block`. Gives for each position 0 if no perfect stretch ends there, and
    /// otherwise 1 more than the highest class that one may have.
    fn possible_ends(block: &mut Block) -> [u8; BLOCK] {
        let Block { letters, triplets, pairs, .. } = block;
        let mut codes = [0; KEPT + BLOCK];
        for (code, letter) in codes[KEPT / 2..].iter_mut().zip(&letters[KEPT / 2..]) {
            let is = |base: u8| letter | 0x20 == base;
            let is_base = is(b'a') | is(b'c') | is(b'g') | (letter | 0x21 == b'u');
            *code = (letter >> 1 & 3) | u8::from(!is_base).wrapping_neg();
        }
        for at in KEPT..KEPT + BLOCK {
            let [a, b, c] = [codes[at - 2], codes[at - 1], codes[at]];
            triplets[at] = a << 4 | b << 2 | c | u8::from(a | b | c > 3).wrapping_neg();
        }
        let (own, mut counts, mut done) = (*before(triplets, 0), [0_u8; BLOCK], 0);
        for (pairs, steps) in pairs.iter_mut().zip(CLASSES) {
            for back in std::mem::replace(&mut done, steps)..steps {
                let earlier = before(triplets, back + 1);
                for i in 0..BLOCK {
                    counts[i] = counts[i].wrapping_add(u8::from(earlier[i] == own[i]));
                }
            }
            pairs[KEPT..].copy_from_slice(&counts);
        }
        let (mut ends, mut fewest) = ([0; BLOCK], FEWEST_STEPS);
        for (class, (pairs, steps)) in (1..).zip(pairs.iter().zip(CLASSES)) {
            // By how much the pairs of the last m triplets pass m × `THRESHOLD`, and the least of that for any
            // m. A sum that saturates cannot fall to 0 within the steps.
            let (mut sums, mut least) = ([0_u8; BLOCK], [u8::MAX; BLOCK]);
            for back in 0..std::mem::replace(&mut fewest, steps + 1) {
                let pairs = before(pairs, back);
                for i in 0..BLOCK {
                    sums[i] = sums[i].saturating_add(pairs[i]).saturating_sub(THRESHOLD);
                    least[i] = least[i].min(sums[i]);
                }
            }
            for i in 0..BLOCK {
                ends[i] = ends[i].max(class & u8::from((least[i] > 0) & (own[i] != NO_TRIPLET)).wrapping_neg());
            }
        }
        ends
    }
}

/// 2³² over each number of steps, rounded up.
const RECIPROCALS: [u64; MOST_STEPS + 1] = {
    let (mut all, mut steps) = ([0; MOST_STEPS + 1], 1);
    while steps <= MOST_STEPS {
        all[steps] = (1_u64 << 32).div_ceil(steps as u64);
        steps += 1;
    }
    all
};

/// `pairs` over `steps`, with 12 binary places and rounded down, which is exact for fewer than 2¹⁴ pairs. Two
/// such quotients that differ do so by more than 2⁻¹², so this keeps their order.
#[inline(always)]
fn score(pairs: u32, steps: usize) -> u32 {
    ((u64::from(pairs) * RECIPROCALS[steps]) >> 20) as u32
}

impl Block {
    #[inline]
    fn new() -> Self {
        let (zeros, triplets) = ([0; KEPT + BLOCK], [NO_TRIPLET; KEPT + BLOCK]);
        Self { letters: zeros, triplets, pairs: [zeros; CLASSES.len()] }
    }

    /// Moves on to the next positions.
    fn advance(&mut self) {
        for row in self.pairs.iter_mut().chain([&mut self.letters, &mut self.triplets]) {
            row.copy_within(BLOCK.., 0);
        }
    }

    /// Takes `letters`, and calls `each` with those at which a perfect stretch may end, and its highest class.
    #[inline]
    fn each_end(&mut self, letters: &[u8], mut each: impl FnMut(&Self, usize, usize)) {
        self.letters[KEPT..][..letters.len()].copy_from_slice(letters);
        let ends = possible_ends::run(self);
        for (word, bytes) in ends.as_chunks::<16>().0.iter().enumerate() {
            let mut rest = u128::from_le_bytes(*bytes);
            while rest != 0 {
                let byte = rest.trailing_zeros() as usize / 8;
                rest &= !(0xFF << (8 * byte));
                if 16 * word + byte < letters.len() {
                    each(self, 16 * word + byte, usize::from(bytes[byte] - 1));
                }
            }
        }
    }

    /// The steps of the longest perfect stretch that ends at `last`, which is in no higher `class`. `best`
    /// has for each triplet the highest [`score`] that has been found from there, which no perfect stretch to an
    /// earlier end exceeds.
    fn longest_perfect(
        &self,
        last: usize,
        class: usize,
        best: &mut [u32; KEPT + BLOCK],
    ) -> Option<usize> {
        let triplets: &[u8; MOST_STEPS + 1] = self.triplets[..=last].last_chunk()?;
        let bounds: &[u8; MOST_STEPS + 1] = self.pairs[class][..=last].last_chunk()?;
        let best: &mut [u32; MOST_STEPS + 1] = best[..=last].last_chunk_mut()?;
        let (mut counts, mut pairs, mut bound, mut longest) = ([0_u8; 64], 0, 0, 0);
        *counts.get_mut(usize::from(triplets[MOST_STEPS]))? = 1;
        // A part with the highest score is perfect itself, so only those need to be compared.
        let (mut highest, mut ceiling) = (score(THRESHOLD.into(), 1) + 1, u32::MAX);
        for steps in 1..CLASSES[class].min(MOST_STEPS) + 1 {
            let first = MOST_STEPS - steps;
            let Some(count) = counts.get_mut(usize::from(triplets[first])) else { break };
            (*count, pairs) = (*count + 1, pairs + u32::from(*count));
            bound += u32::from(bounds[first + 1]);
            (ceiling, highest) = (ceiling.min(score(bound, steps)), highest.max(best[first]));
            if ceiling < highest {
                break;
            }
            let own = score(pairs, steps);
            longest = std::hint::select_unpredictable(own >= highest, steps, longest);
            (highest, best[first]) = (highest.max(own), best[first].max(own));
        }
        (longest > 0).then_some(longest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_score_is_the_quotient_rounded_down() {
        for steps in 1..=MOST_STEPS {
            assert!((0..1 << 14).all(|pairs| score(pairs, steps) == (pairs << 12) / steps as u32));
        }
    }
}
