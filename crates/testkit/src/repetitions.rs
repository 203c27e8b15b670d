//! Oracles for periods, Lyndon words and runs, and texts that are rich in them.

use std::ops::Range;

use crate::words::{Random, fibonacci, periodic, thue_morse};

/// Every period of `word`, ascending, its length included.
pub fn periods<T: Eq>(word: &[T]) -> impl Iterator<Item = usize> {
    (1..=word.len()).filter(|&period| word[period..] == word[..word.len() - period])
}

/// Whether `word` is not empty and smaller than each of its proper suffixes.
pub fn is_lyndon<T: Ord>(word: &[T]) -> bool {
    !word.is_empty() && (1..word.len()).all(|start| word < &word[start..])
}

/// The length of the longest Lyndon word that `text` starts with.
pub fn longest_lyndon_prefix<T: Ord>(text: &[T]) -> usize {
    (1..=text.len()).rfind(|&len| is_lyndon(&text[..len])).unwrap_or(0)
}

/// The span and shortest period of each fragment that this period extends no further, and whose
/// exponent is at least 1 + `numerator` / `denominator`. Ordered by start, then period.
pub fn subrepetitions<T: Eq>(
    text: &[T],
    numerator: usize,
    denominator: usize,
) -> Vec<(Range<usize>, usize)> {
    let mut found = Vec::new();
    for start in 0..text.len() {
        for period in 1..text.len() - start {
            if start > 0 && text[start - 1] == text[start - 1 + period] {
                continue;
            }
            let excess = crate::suffixes::common_prefix(&text[start..], &text[start + period..]);
            let span = start..start + period + excess;
            if excess * denominator >= period * numerator
                && periods(&text[span.clone()]).next() == Some(period)
            {
                found.push((span, period));
            }
        }
    }
    found
}

/// The span and period of each run, ordered by start, then period.
pub fn runs<T: Eq>(text: &[T]) -> Vec<(Range<usize>, usize)> {
    subrepetitions(text, 1, 1)
}

/// A text of `len` letters from a family that `random` picks: random, unary, periodic, Fibonacci,
/// Thue-Morse, or pasted together from copies of itself; half of them with a few letters changed.
pub fn repetitive_text(random: &mut Random, len: usize) -> Vec<u8> {
    let alphabet = &b"abcd"[..2 + random.below(3)];
    let mut text = match random.below(8) {
        0 => random.word(alphabet, len),
        1 => vec![b'a'; len],
        2 => {
            let longest = 2 << random.below(8);
            let period = 1 + random.below(longest);
            periodic(&random.word(alphabet, period), len)
        }
        3 => fibonacci(b'a', b'b', len),
        4 => thue_morse(b'a', b'b', len),
        _ => {
            let mut text = random.word(alphabet, 2);
            while text.len() < len {
                let reach = text.len().min(1 << random.below(12));
                let distance = 1 + random.below(reach);
                for _ in 0..random.below(len / 4 + 2) {
                    text.push(text[text.len() - distance]);
                }
                let fresh = random.below(3);
                text.extend(random.word(alphabet, fresh));
            }
            text.truncate(len);
            text
        }
    };
    for _ in 0..random.below(2) * random.below(8).min(len) {
        text[random.below(len)] = alphabet[random.below(alphabet.len())];
    }
    text
}
