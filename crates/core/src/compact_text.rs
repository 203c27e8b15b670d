//! The renaming of a text's letters to dense ranks.

use crate::error::{TextTooLong, check_len};
use crate::letter::Letter;

/// A text in which each letter is replaced by its rank among the letters that occur.
///
/// ```
/// let compact = stringkin_core::CompactText::new(&[700_u64, 5, 700, 9])?;
/// assert_eq!(compact.ranks(), [2, 0, 2, 1]);
/// assert_eq!(compact.alphabet(), [5, 9, 700]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompactText<S> {
    ranks: Vec<u32>,
    alphabet: Vec<S>,
}

impl<S: Letter> CompactText<S> {
    /// Renames the letters of `text`, keeping their order, in linear time.
    ///
    /// # Errors
    /// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
    pub fn new(text: &[S]) -> Result<Self, TextTooLong> {
        check_len(text.len())?;
        let largest = text.iter().max().map_or(0, |&letter| letter.to_u64());
        Ok(if largest < 256 + 2 * text.len() as u64 {
            Self::by_table(text, largest as usize)
        } else {
            Self::by_radix_sort(text, largest)
        })
    }

    fn by_table(text: &[S], largest: usize) -> Self {
        let slot = |letter: S| letter.to_u64() as usize;
        // First one more than a position of each letter, then its rank.
        let mut table = vec![0; largest + 1];
        for (&letter, after) in text.iter().zip(1_u32..) {
            table[slot(letter)] = after;
        }
        let mut alphabet = Vec::new();
        for entry in table.iter_mut().filter(|entry| **entry > 0) {
            alphabet.push(text[*entry as usize - 1]);
            *entry = alphabet.len() as u32 - 1;
        }
        Self { ranks: text.iter().map(|&letter| table[slot(letter)]).collect(), alphabet }
    }

    fn by_radix_sort(text: &[S], largest: u64) -> Self {
        let mut sorted: Vec<(S, u32)> = text.iter().copied().zip(0..).collect();
        let mut spare = sorted.clone();
        for shift in (0..=largest.ilog2()).step_by(8) {
            let digit = |letter: S| usize::from((letter.to_u64() >> shift) as u8);
            let mut next = [0; 257];
            sorted.iter().for_each(|&(letter, _)| next[digit(letter) + 1] += 1);
            (1..next.len()).for_each(|d| next[d] += next[d - 1]);
            for &entry in &sorted {
                spare[next[digit(entry.0)]] = entry;
                next[digit(entry.0)] += 1;
            }
            std::mem::swap(&mut sorted, &mut spare);
        }
        let mut compact = Self { ranks: vec![0; text.len()], alphabet: Vec::new() };
        for (letter, position) in sorted {
            if compact.alphabet.last() != Some(&letter) {
                compact.alphabet.push(letter);
            }
            compact.ranks[position as usize] = compact.alphabet.len() as u32 - 1;
        }
        compact
    }

    /// The renamed text.
    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    /// The renamed text, without a copy.
    pub fn into_ranks(self) -> Vec<u32> {
        self.ranks
    }

    /// The distinct letters, ascending: rank `r` stands for `alphabet()[r]`.
    pub fn alphabet(&self) -> &[S] {
        &self.alphabet
    }

    /// The rank of `letter`, if the text has it. Takes logarithmic time.
    pub fn rank_of(&self, letter: S) -> Option<u32> {
        self.alphabet.binary_search(&letter).ok().map(|rank| rank as u32)
    }
}
