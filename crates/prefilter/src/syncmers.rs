//! The k-mers that the prefilter keeps: *closed syncmers* (Edgar, "Syncmers are more sensitive than
//! minimizers for selecting conserved k-mers in biological sequences").
//!
//! Hash w + 1 neighbouring short strings in the middle of a k-mer. It is a syncmer if the first or the
//! last of them has the least hash. Of any w neighbouring k-mers, one is: that which starts or ends
//! with the least hash of them all. The choice depends on the k-mer alone and not on its strand, and
//! ties only choose more. About 2 in w + 1 are chosen.

use stringkin_core::vector::Instructions;
use stringkin_core::{Packed, reverse_complement_word};

#[cfg(target_arch = "x86_64")]
use crate::choose;
use crate::hashes::{BLOCK, MIRRORED, PAIRS};

/// A hashed string has up to this many letters, of which the first and the last four count.
const LONGEST_HASHED: usize = 9;
/// Shorter ones would often tie.
const SHORTEST_HASHED: usize = 5;
/// So that a k-mer has room for those strings.
const SHORTEST_LMER: usize = SHORTEST_HASHED + 1;
/// One load holds so many bases.
const LONGEST_KMER: usize = 28;
/// A choice of closed syncmers: their length, and how many neighbouring k-mers surely have one.
#[derive(Clone, Copy, Debug)]
pub struct Syncmers {
    pub(crate) k: usize,
    pub(crate) w: usize,
    /// The letters of a k-mer before its first hashed string, and after its last.
    margin: usize,
}

impl Syncmers {
    /// Those of which each string of `lmer_len` letters, at most 32, holds one. Few strings of
    /// `rare_len` letters occur by chance. `None` if the L-mer is too short.
    pub fn new(lmer_len: usize, rare_len: usize) -> Option<Self> {
        let longest =
            Some(lmer_len.min(LONGEST_KMER)).filter(|&longest| longest >= SHORTEST_LMER)?;
        // Where every k-mer would be a syncmer, a shorter one saves more look-ups than it passes by
        // chance.
        let rare_len = rare_len - usize::from(lmer_len <= rare_len);
        // A k-mer needs room for the strings that tell whether it is one.
        let k = rare_len.max((lmer_len + SHORTEST_LMER) / 2).clamp(SHORTEST_LMER, longest);
        let w = (lmer_len - k + 1).min(k - SHORTEST_HASHED);
        Some(Self { k, w, margin: (k - w).saturating_sub(LONGEST_HASHED).div_ceil(2) })
    }

    /// The shortest strings that surely hold one.
    pub(crate) fn lmer_len(self) -> usize {
        self.k + self.w - 1
    }

    /// About how many there are among `len` k-mers.
    pub fn among(self, len: usize) -> usize {
        2 * len / (self.w + 1)
    }

    /// The letters between the start of a hashed string and its last four.
    fn gap(self) -> usize {
        self.k - self.w - 2 * self.margin - 4
    }

    /// A bit for each syncmer among the `count` k-mers from `first` on, which are 1 to [`BLOCK`].
    #[inline(always)]
    pub(crate) fn choose(
        self,
        bases: &Packed<&[u8]>,
        first: usize,
        count: usize,
        instructions: Instructions,
    ) -> u64 {
        let chosen = match instructions.has_avx2() {
            // SAFETY: the processor has AVX2 and BMI2, which is all that `avx2` asks for.
            #[cfg(target_arch = "x86_64")]
            true => unsafe {
                choose::avx2((self.w, self.gap()), bases, first + self.margin, count)
            },
            _ => self.choose_portably(bases, first, count),
        };
        chosen & u64::MAX >> (BLOCK - count)
    }

    #[inline(always)]
    fn choose_portably(self, bases: &Packed<&[u8]>, first: usize, count: usize) -> u64 {
        let mut hashes = [0; BLOCK + 16];
        for (at, hash) in (first + self.margin..).zip(&mut hashes[..count + self.w]) {
            let word = bases.word(at) as usize;
            let last = word >> (2 * self.gap());
            let parts = [
                PAIRS[0][word & 15],
                PAIRS[1][word >> 4 & 15],
                MIRRORED[1][last & 15],
                MIRRORED[0][last >> 4 & 15],
            ];
            *hash = parts.into_iter().fold(0, u8::wrapping_add);
        }
        let mut inner = [u8::MAX; BLOCK];
        for offset in 1..self.w {
            inner
                .iter_mut()
                .zip(&hashes[offset..])
                .for_each(|(least, &hash)| *least = hash.min(*least));
        }
        let is_chosen = |at: usize| hashes[at].min(hashes[at + self.w]) <= inner[at];
        (0..count).fold(0, |chosen, at| chosen | u64::from(is_chosen(at)) << at)
    }

    /// The [`BLOCK`] k-mers from `first` on.
    #[inline(always)]
    pub(crate) fn kmers(self, bases: &Packed<&[u8]>, first: usize) -> Kmers {
        let mut strands = [[0; 4]; 2];
        for (at, bytes) in bases.bytes_from(first)[..24].as_chunks().0.iter().enumerate() {
            let word = u64::from_le_bytes(*bytes);
            (strands[0][at], strands[1][2 - at]) =
                (word.to_le(), reverse_complement_word(word).to_le());
        }
        Kmers { strands: bytemuck::cast(strands), first: first % 4, k: self.k }
    }
}

/// Some neighbouring k-mers, in 96 bases and their reverse complement.
pub(crate) struct Kmers {
    strands: [[u8; 32]; 2],
    first: usize,
    k: usize,
}

impl Kmers {
    /// The lesser of k-mer `at` and its reverse complement.
    #[inline(always)]
    pub(crate) fn canonical(&self, at: usize) -> u64 {
        let kmer = |strand: usize, at: usize| {
            let bytes =
                self.strands[strand][at / 4..].first_chunk().expect("padding follows the bases");
            u64::from_le_bytes(*bytes) >> (at % 4 * 2) & ((1 << (2 * self.k)) - 1)
        };
        kmer(0, self.first + at).min(kmer(1, 96 - self.k - self.first - at))
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::mem::reverse_complement;
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use super::*;

    /// Whether each k-mer of `letters` is chosen, and its canonical form.
    fn judged(
        syncmers: Syncmers,
        letters: &[u8],
        block: usize,
        with: Instructions,
    ) -> Vec<(bool, u64)> {
        let (mut bases, count) = (Packed::new(true), letters.len() + 1 - syncmers.k);
        bases.extend_letters(letters);
        let of_block = |first: usize| {
            let len = block.min(count - first);
            let (chosen, kmers) = (
                syncmers.choose(&bases.view(), first, len, with),
                syncmers.kmers(&bases.view(), first),
            );
            (0..len).map(move |at| (chosen >> at & 1 == 1, kmers.canonical(at)))
        };
        (0..count).step_by(block).flat_map(of_block).collect()
    }

    #[test]
    fn both_twins_choose_alike_on_both_strands_and_leave_no_lmer_without() {
        let random = &mut Random::new(1);
        let words = [
            random.word(b"ACGT", 3000),
            vec![b'A'; 99],
            periodic(b"ACGTT", 200),
            fibonacci(b'C', b'T', 300),
        ];
        for (lmer_len, rare_len) in
            (SHORTEST_LMER..=32).flat_map(|lmer_len| [5, 12, 17, 30].map(|rare| (lmer_len, rare)))
        {
            let syncmers = Syncmers::new(lmer_len, rare_len).unwrap();
            assert!(syncmers.lmer_len() <= lmer_len);
            for (index, word) in words.iter().enumerate() {
                let kmers = judged(syncmers, word, BLOCK, Instructions::detect());
                assert_eq!(
                    kmers,
                    judged(syncmers, word, 1 + random.below(BLOCK), Instructions::detect())
                );
                let mut mirrored =
                    judged(syncmers, &reverse_complement(word), 37, Instructions::PORTABLE);
                mirrored.reverse();
                assert_eq!(kmers, mirrored);
                assert!(kmers.windows(syncmers.w).all(|kmers| kmers.iter().any(|kmer| kmer.0)));
                let chosen = kmers.iter().filter(|kmer| kmer.0).count();
                assert!(index > 0 || chosen <= syncmers.among(kmers.len()) * 5 / 4);
            }
        }
        assert!(Syncmers::new(SHORTEST_LMER - 1, 4).is_none());
    }
}
