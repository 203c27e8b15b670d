//! Numbering k-mers that fit a machine word: the word is the k-mer itself, not a hash of it.

use super::FOREIGN;
use super::word_map::{WordMap, number_distinct};

#[derive(Clone, Debug)]
pub(super) struct PackedFactors {
    shape: Shape,
    ids: WordMap,
    distinct: usize,
}

/// The letters read so far, the latest in the lowest bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Word {
    letters: u64,
    /// Nonzero in the place of each foreign letter. Those have no code of their own, so that DNA
    /// takes two bits a letter.
    foreign: u64,
}

#[derive(Clone, Copy, Debug)]
struct Shape {
    letter_bits: u32,
    /// The bits of the last k letters.
    mask: u64,
}

impl Shape {
    #[inline(always)]
    fn shift_in(self, word: &mut Word, letter: u32) {
        word.letters = word.letters << self.letter_bits | u64::from(letter.saturating_sub(1));
        word.foreign = word.foreign << self.letter_bits | u64::from(letter == FOREIGN);
    }
}

impl PackedFactors {
    /// `None` if k letters need more than 64 bits.
    pub fn new(letters: &[u32], alphabet_size: usize, k: usize) -> Option<Self> {
        let letter_bits = alphabet_size.max(2).next_power_of_two().ilog2();
        let spare_bits = 64_usize.checked_sub(k.checked_mul(letter_bits as usize)?)?;
        let shape = Shape { letter_bits, mask: u64::MAX >> spare_bits };
        let words = letters.iter().scan(Word::default(), |word, &letter| {
            shape.shift_in(word, letter);
            Some(word.letters & shape.mask)
        });
        let entries = number_distinct(words.skip(k - 1));
        Some(Self { shape, ids: WordMap::new(&entries, shape.mask), distinct: entries.len() })
    }

    pub fn bound(&self) -> usize {
        self.distinct + 1
    }

    #[inline(always)]
    pub fn shift_in(&self, word: &mut Word, letter: u32) {
        self.shape.shift_in(word, letter);
    }

    /// The number of the last k letters of `word`.
    #[inline(always)]
    pub fn id(&self, word: Word) -> u32 {
        let id = self.ids.get(word.letters & self.shape.mask);
        std::hint::select_unpredictable(word.foreign & self.shape.mask == 0, id, FOREIGN)
    }
}
