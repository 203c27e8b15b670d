//! Lyndon words: the factorization of a text, and the longest one at each position.
//!
//! A Lyndon word is smaller than each of its proper suffixes. The longest one at a position ends
//! where the next smaller suffix starts. A stack finds those from left to right, and a comparison
//! that falls inside an earlier match copies its result from there, so the time is linear (Ellert,
//! "Lyndon Arrays Simplified").

use std::ops::Range;

use crate::error::{TextTooLong, check_len};
use crate::letter::as_bytes;
use crate::{Letter, common_prefix};

/// The length of the longest Lyndon word at each position, in linear time.
///
/// ```
/// assert_eq!(stringkin_core::lyndon_array(b"banana")?, [1, 2, 1, 2, 1, 1]);
/// # Ok::<(), stringkin_core::TextTooLong>(())
/// ```
///
/// # Errors
/// If the text is longer than [`MAX_TEXT_LEN`](crate::MAX_TEXT_LEN).
pub fn lyndon_array<S: Letter>(text: &[S]) -> Result<Vec<u32>, TextTooLong> {
    check_len(text.len())?;
    let mut words = Vec::new();
    find_words::<S, false>(text, &mut words);
    Ok(words.iter().zip(0..).map(|(word, start)| word.end - start).collect())
}

/// The one way to cut `text` into Lyndon words that never increase, by Duval's algorithm: linear
/// time in all, and constant space.
///
/// ```
/// assert!(stringkin_core::lyndon_factors(b"banana").eq([0..1, 1..3, 3..5, 5..6]));
/// ```
pub fn lyndon_factors<T: Ord>(text: &[T]) -> impl Iterator<Item = Range<usize>> {
    // `text[start..scanned]` is a prefix of a power of a Lyndon word of length `len`.
    let (mut start, mut len, mut scanned) = (0, 1, 0);
    std::iter::from_fn(move || {
        if start == text.len() {
            return None;
        }
        if start + len > scanned {
            (len, scanned) = (1, start + 1);
            while scanned < text.len() && text[scanned - len] <= text[scanned] {
                if text[scanned - len] < text[scanned] {
                    len = scanned + 1 - start;
                }
                scanned += 1;
            }
        }
        start += len;
        Some(start - len..start)
    })
}

/// The longest Lyndon word at one position.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Word {
    /// Where the next smaller suffix starts. Until that is known, where the previous one starts.
    pub(crate) end: u32,
    /// How far the suffixes at the word's start and end agree.
    pub(crate) ahead: u32,
    /// How far this suffix and the previous smaller one agree. Later passes reuse the field.
    pub(crate) scratch: u32,
}

const NO_SMALLER: u32 = u32::MAX;

/// How many letters a machine word holds.
pub(crate) const fn per_word<S>() -> usize {
    8 / size_of::<S>()
}

/// The letters from `start` on that fit a machine word, the first one in the highest bits.
#[inline(always)]
pub(crate) fn packed<S: Letter>(text: &[S], start: usize) -> u64 {
    let letters = &text[start..start + per_word::<S>()];
    if let Some(bytes) = as_bytes(letters) {
        u64::from_be(bytemuck::pod_read_unaligned(bytes))
    } else {
        let bits = 8 * size_of::<S>() as u32;
        letters.iter().fold(0, |word: u64, &letter| word.unbounded_shl(bits) | letter.to_u64())
    }
}

/// The match that reaches furthest right: up to `end`, the text repeats what is `shift` before.
#[derive(Default)]
struct FurthestMatch {
    end: usize,
    shift: usize,
}

impl FurthestMatch {
    /// How far the suffixes at `left` and `right` agree, given that it is at least `known` and
    /// that every suffix between them is larger than both.
    #[inline]
    fn extend<S: Letter>(
        &mut self,
        text: &[S],
        words: &[Word],
        (left, right): (usize, usize),
        mut known: usize,
    ) -> usize {
        if right + known < self.end {
            // The same pair was compared one shift earlier, and one of the two kept the result.
            let (left_copy, right_copy) = (words[left - self.shift], right - self.shift);
            let ends_there = left_copy.end as usize == right_copy;
            let copied = if ends_there { left_copy.ahead } else { words[right_copy].scratch };
            if right + (copied as usize) < self.end {
                return copied as usize;
            }
            known = self.end - right;
        }
        let shared = known + common_prefix(&text[left + known..], &text[right + known..]);
        *self = Self { end: right + shared, shift: right - left };
        shared
    }
}

/// Fills `words` for each position, with the order of the letters turned round if `REVERSED`.
/// In either order a suffix is smaller than the longer ones that it is a prefix of.
pub(crate) fn find_words<S: Letter, const REVERSED: bool>(text: &[S], words: &mut Vec<Word>) {
    words.clear();
    words.reserve_exact(text.len());
    let mut furthest = FurthestMatch::default();
    let mut top = NO_SMALLER;
    for right in 0..text.len() {
        let head = (right + per_word::<S>() <= text.len()).then(|| packed(text, right));
        // What the suffix popped last shares with the one at `right`, and with the new top.
        let (mut shared, mut below) = (0, 0);
        while top != NO_SMALLER {
            let left = top as usize;
            let left_is_larger = match head.map(|head| (packed(text, left), head)) {
                Some((a, b)) if a != b => {
                    shared = (a ^ b).leading_zeros() as usize / (8 * size_of::<S>());
                    (a > b) != REVERSED
                }
                _ => {
                    shared = if shared == below {
                        furthest.extend(text, words, (left, right), shared)
                    } else {
                        shared.min(below)
                    };
                    text.get(right + shared).is_none_or(|&b| (text[left + shared] > b) != REVERSED)
                }
            };
            if !left_is_larger {
                break;
            }
            let word = &mut words[left];
            (top, below) = (word.end, word.scratch as usize);
            (word.end, word.ahead) = (right as u32, shared as u32);
        }
        words.push(Word { end: top, ahead: 0, scratch: shared as u32 });
        top = right as u32;
    }
    while top != NO_SMALLER {
        top = std::mem::replace(&mut words[top as usize].end, text.len() as u32);
    }
}
