//! k-abelian equivalence from its definition, and search problems that are rich in matches.

use std::collections::{BTreeMap, BTreeSet};

use crate::words::{Random, fibonacci, periodic, thue_morse};

/// Which windows match.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rule {
    /// The length of the factors that are counted.
    pub k: usize,
    /// Whether the first and last k − 1 letters are free.
    pub extended: bool,
    /// The largest distance.
    pub delta: usize,
    /// Whether the sets of factors must be equal.
    pub same_factors: bool,
}

/// The L1 distance between the counts of the factors of length `k`.
pub fn distance<T: Ord>(u: &[T], v: &[T], k: usize) -> usize {
    let mut difference = BTreeMap::new();
    u.windows(k).for_each(|factor| *difference.entry(factor).or_insert(0_isize) += 1);
    v.windows(k).for_each(|factor| *difference.entry(factor).or_insert(0) -= 1);
    difference.values().map(|count| count.unsigned_abs()).sum()
}

/// Whether every word of up to `k` letters occurs equally often in both.
pub fn equivalent<T: Ord>(u: &[T], v: &[T], k: usize) -> bool {
    (1..=k.min(u.len().max(v.len()))).all(|len| distance(u, v, len) == 0)
}

/// The largest k that makes the words equivalent; `None` if every k does.
pub fn max_k<T: Ord>(u: &[T], v: &[T]) -> Option<usize> {
    (1..=u.len().max(v.len())).find(|&len| distance(u, v, len) > 0).map(|len| len - 1)
}

/// For each factor of length `k`, how many distinct ones are smaller.
pub fn encoding<T: Ord>(word: &[T], k: usize) -> Vec<u32> {
    let distinct: BTreeSet<_> = word.windows(k).collect();
    word.windows(k).map(|factor| distinct.range::<&[T], _>(..factor).count() as u32).collect()
}

/// The start and distance of each window of `text` that matches.
pub fn matches<T: Ord>(pattern: &[T], text: &[T], rule: Rule) -> Vec<(usize, usize)> {
    let (len, k) = (pattern.len(), rule.k);
    let end_len = if rule.extended { 0 } else { len.min(k - 1) };
    let factors: BTreeSet<_> = pattern.windows(k).collect();
    let judge = |start: usize| {
        let window = &text[start..start + len];
        let allowed = window.starts_with(&pattern[..end_len])
            && window.ends_with(&pattern[len - end_len..])
            && (!rule.same_factors || window.windows(k).collect::<BTreeSet<_>>() == factors);
        let distance = allowed.then(|| distance(window, pattern, k))?;
        (distance <= rule.delta).then_some((start, distance))
    };
    (0..(text.len() + 1).saturating_sub(len)).filter_map(judge).collect()
}

/// The start and block length of each run of `exponent` equivalent blocks, in that order.
pub fn powers<T: Ord>(word: &[T], k: usize, exponent: usize) -> Vec<(usize, usize)> {
    let mut found = Vec::new();
    for start in 0..word.len() {
        for len in 1..=(word.len() - start) / exponent {
            let blocks = &word[start..start + exponent * len];
            if blocks.chunks(len).all(|block| equivalent(block, &blocks[..len], k)) {
                found.push((start, len));
            }
        }
    }
    found
}

/// A word that is k-abelian equivalent to `word` and, where it can be, different: two adjacent
/// stretches that begin at copies of the same k − 1 letters, and end at one, change places.
pub fn rearranged<T: Copy + Eq>(word: &[T], k: usize, random: &mut Random) -> Vec<T> {
    let mut word = word.to_vec();
    let starts = (word.len() + 1).saturating_sub(k - 1);
    for _ in 0..starts.min(4) {
        let joint = &word[random.below(starts)..][..k - 1];
        let copies: Vec<_> = (0..starts).filter(|&i| word[i..].starts_with(joint)).collect();
        let mut cuts = [0; 3].map(|_| copies[random.below(copies.len())]);
        cuts.sort_unstable();
        word[cuts[0]..cuts[2]].rotate_left(cuts[1] - cuts[0]);
    }
    word
}

/// A search problem.
#[derive(Clone, Debug)]
pub struct Case<T> {
    /// What is searched for.
    pub pattern: Vec<T>,
    /// Copies of the pattern, some rearranged, cut or altered, with noise between them.
    pub text: Vec<T>,
    /// Which windows match.
    pub rule: Rule,
}

impl<T: Copy + Eq + TryFrom<u64>> Case<T> {
    /// A problem whose pattern has up to `max_len` symbols. Words may be empty, unary, periodic,
    /// Fibonacci or Thue-Morse; alphabets small or large, dense or sparse; k up to and above the
    /// pattern's length.
    pub fn draw(seed: u64, max_len: usize) -> Self {
        let random = &mut Random::new(seed);
        let size = [1, 2, 2, 3, 4, 4, 20, 300][random.below(8)];
        let stride = [1, 0x9E37_79B9_7F4A_7C15][random.below(2)];
        let mask = u64::MAX >> (64 - 8 * size_of::<T>());
        let symbol = |i: u64| T::try_from(i.wrapping_mul(stride) & mask).ok();
        // The last symbol is for the text alone.
        let symbols: Vec<T> = (0..=size as u64).filter_map(symbol).collect();
        let letters = &symbols[..size];

        let len = random.below(max_len + 1);
        let pattern = match random.below(8) {
            0 => fibonacci(letters[0], letters[size - 1], len),
            1 => thue_morse(letters[0], letters[size - 1], len),
            2 => periodic(&random.word(letters, 1 + len % 7), len),
            _ => random.word(letters, len),
        };
        let k = match random.below(8) {
            0 => 1,
            1 => (len + random.below(4)).saturating_sub(1).max(1),
            2 | 3 => 1 + random.below(len),
            _ => 1 + random.below(5),
        };
        let rule = Rule {
            k,
            extended: random.below(2) == 0,
            delta: [0, 0, 1, 2, 5, 16, len, usize::MAX][random.below(8)],
            same_factors: random.below(6) == 0,
        };
        let mut text = Vec::new();
        for _ in 0..random.below(9) {
            let (from, count) = (random.below(len + 1), random.below(2 * len + 4));
            match random.below(6) {
                0 => text.extend(random.word(letters, count)),
                1 => text.extend(random.word(&symbols, count / 4)),
                2 => text.extend(pattern[from..].iter().take(count)),
                3 => text.extend(rearranged(&pattern, k.saturating_sub(1).max(1), random)),
                _ => text.extend(rearranged(&pattern, k, random)),
            }
            if !text.is_empty() && random.below(4) == 0 {
                let position = random.below(text.len());
                text[position] = symbols[random.below(symbols.len())];
            }
        }
        Self { pattern, text, rule }
    }
}
