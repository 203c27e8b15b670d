//! Which part of a k-mer is its *minimizer*: the cut of the matches that lie inside a leaf.
//!
//! It is the 16 letters whose hash is the largest, since the smallest are runs of one
//! letter. Neighbouring k-mers mostly agree on it, and so do both strands but for ties.

use std::ops::Range;

use stringkin_core::Packed;

use super::hashes::{LONG, gram_hashes};

/// The letters of a minimizer.
pub const MINIMIZER_LEN: usize = LONG;

/// Where the minimizer of `kmer` of `text` starts. A k-mer has at most 256 letters.
#[inline]
pub fn minimizer_of(text: &Packed<&[u8]>, kmer: Range<usize>) -> usize {
    let (count, mut hashes) = (kmer.len() + 1 - MINIMIZER_LEN, [0; 256]);
    gram_hashes(text, kmer.start, MINIMIZER_LEN, &mut hashes[..count.next_multiple_of(16)]);
    let keys = (0..).zip(&hashes[..count]).map(|(offset, &hash)| u32::from(hash) << 8 | offset);
    kmer.start + (keys.fold(0, u32::max) & 0xFF) as usize
}

/// Appends in order the starts of all minimizers that the k-mers of `len` letters in `range` of `text`
/// can have, on either strand. `hashes` is scratch space.
pub(crate) fn add_minimizers(
    text: &Packed<&[u8]>,
    (range, len): (Range<usize>, usize),
    hashes: &mut Vec<u16>,
    out: &mut Vec<usize>,
) {
    let Some(last) = range.len().checked_sub(len) else { return };
    let rivals = len + 1 - MINIMIZER_LEN;
    hashes.resize((last + rivals).next_multiple_of(16), 0);
    gram_hashes(text, range.start, MINIMIZER_LEN, hashes);
    // The last place of the largest hash in the k-mer before, which has been listed.
    let mut winner: Option<usize> = None;
    for first in 0..=last {
        let end = first + rivals;
        let (from, largest) = match winner {
            Some(at) if at >= first => (end - 1, hashes[at].max(hashes[end - 1])),
            _ => (first, hashes[first..end].iter().fold(0, |largest, &hash| hash.max(largest))),
        };
        for at in (from..end).filter(|&at| hashes[at] == largest) {
            out.push(range.start + at);
            winner = Some(at);
        }
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use super::*;

    #[test]
    fn the_minimizer_of_each_kmer_is_listed_once_on_either_strand() {
        let random = Random::new(1).word(b"ACGT", 900);
        for letters in [random, fibonacci(b'A', b'C', 300), periodic(b"AAT", 99), vec![b'G'; 60]] {
            let mut text = Packed::new(true);
            let len = text.extend_letters(&letters);
            text.extend_with_reverse_complement();
            for kmer_len in [MINIMIZER_LEN, 22, 48] {
                let (text, mut listed) = (&text.view(), Vec::new());
                add_minimizers(text, (0..len, kmer_len), &mut Vec::new(), &mut listed);
                assert!(listed.is_sorted_by(|a, b| a < b));
                for start in 0..=len - kmer_len {
                    let mirrored = minimizer_of(text, len + start..len + start + kmer_len);
                    assert!(listed.contains(&minimizer_of(text, start..start + kmer_len)));
                    assert!(listed.contains(&(2 * len - MINIMIZER_LEN - mirrored)));
                }
            }
        }
    }
}
