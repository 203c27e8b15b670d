//! Numbering k-mers that fit a machine word: the word is the k-mer itself, not a hash of it.

use super::foreign::FOREIGN;
use super::word_map::{WordMap, number_distinct};

#[derive(Clone, Debug)]
pub(super) struct PackedKmers {
    shape: Shape,
    ids: WordMap,
    distinct: usize,
}

/// The letters read so far, the latest in the lowest bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Word {
    codes: u64,
    /// Nonzero in the place of each foreign letter. Those have no code of their own, so that DNA
    /// takes two bits a letter.
    foreign: u64,
}

#[derive(Clone, Copy, Debug)]
struct Shape {
    code_bits: u32,
    /// The bits of the last k letters.
    mask: u64,
}

impl Shape {
    #[inline(always)]
    fn shift_in(self, word: &mut Word, code: u32) {
        word.codes = word.codes << self.code_bits | u64::from(code.saturating_sub(1));
        word.foreign = word.foreign << self.code_bits | u64::from(code == FOREIGN);
    }
}

impl PackedKmers {
    /// `None` if k letters need more than 64 bits.
    pub fn new(codes: &[u32], code_bits: u32, k: usize) -> Option<Self> {
        let spare_bits = 64_usize.checked_sub(k.checked_mul(code_bits as usize)?)?;
        let shape = Shape { code_bits, mask: u64::MAX >> spare_bits };
        let words = codes.iter().scan(Word::default(), |word, &code| {
            shape.shift_in(word, code);
            Some(word.codes & shape.mask)
        });
        let entries = number_distinct(words.skip(k - 1));
        Some(Self { shape, ids: WordMap::new(&entries, shape.mask), distinct: entries.len() })
    }

    pub fn bound(&self) -> usize {
        self.distinct + 1
    }

    /// Adds `codes` to `word`.
    #[inline]
    pub fn read(&self, word: &mut Word, codes: impl Iterator<Item = u32>) {
        codes.for_each(|code| self.shape.shift_in(word, code));
    }

    /// Fills `ids` with the number of the k-mer that ends at each of `codes`, which follow `word`.
    /// Returns the word after them.
    #[inline]
    pub fn number(
        &self,
        mut word: Word,
        codes: impl Iterator<Item = u32>,
        ids: &mut [u32],
    ) -> Word {
        let shape = self.shape;
        for (id, code) in ids.iter_mut().zip(codes) {
            shape.shift_in(&mut word, code);
            let known = self.ids.get(word.codes & shape.mask);
            *id = std::hint::select_unpredictable(word.foreign & shape.mask == 0, known, FOREIGN);
        }
        word
    }
}
