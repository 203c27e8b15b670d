//! Simon's congruence from its definition, sets of subsequences, and a quadratic matcher.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Range, RangeInclusive};

use crate::words::Random;

/// A tandem repeat of `root` in which, every `gap` letters on average, a letter is left out, doubled
/// or replaced by one of the root's. Nearly every place then nearly matches a part of the text.
pub fn repeat_with_defects<T: Copy>(
    root: &[T],
    len: usize,
    gap: usize,
    random: &mut Random,
) -> Vec<T> {
    let mut text = Vec::with_capacity(len + 1);
    for letter in root.iter().copied().cycle() {
        match random.below(3 * gap) {
            _ if text.len() >= len => break,
            0 => {}
            1 => text.extend([letter; 2]),
            2 => text.push(root[random.below(root.len())]),
            _ => text.push(letter),
        }
    }
    text.truncate(len);
    text
}

/// Every subsequence of `word` of up to `k` symbols.
pub fn subsequences<T: Copy + Ord>(word: &[T], k: usize) -> BTreeSet<Vec<T>> {
    let mut set = BTreeSet::from([Vec::new()]);
    word.iter().for_each(|&symbol| append(&mut set, symbol, k));
    set
}

fn append<T: Copy + Ord>(set: &mut BTreeSet<Vec<T>>, symbol: T, k: usize) {
    let short = set.iter().filter(|word| word.len() < k);
    let longer: Vec<_> = short.map(|word| [word, &[symbol][..]].concat()).collect();
    set.extend(longer);
}

/// Whether `part` is a subsequence of `word`.
pub fn is_subsequence<T: Eq>(part: &[T], word: &[T]) -> bool {
    word.iter().fold(0, |done, symbol| done + usize::from(part.get(done) == Some(symbol)))
        == part.len()
}

/// The least of the shortest words with the subsequences of `word`, by breadth-first search.
pub fn normal_form<T: Copy + Ord>(word: &[T], k: usize) -> Vec<T> {
    let goal = subsequences(word, k);
    let alphabet: BTreeSet<T> = word.iter().copied().collect();
    let mut seen = BTreeSet::new();
    let mut queue = std::collections::VecDeque::from([(Vec::new(), subsequences(&[], k))]);
    loop {
        let (prefix, set) = queue.pop_front().expect("the word itself is a candidate");
        if set == goal {
            return prefix;
        }
        for &symbol in &alphabet {
            let mut grown = set.clone();
            append(&mut grown, symbol, k);
            if grown.is_subset(&goal) && seen.insert(grown.clone()) {
                queue.push_back(([&prefix, &[symbol][..]].concat(), grown));
            }
        }
    }
}

/// The largest k at which the sets of subsequences agree, or `None` for equal words.
pub fn max_k<T: Copy + Ord>(u: &[T], v: &[T]) -> Option<usize> {
    (0..u.len().max(v.len())).find(|k| subsequences(u, k + 1) != subsequences(v, k + 1))
}

/// For each index, the length of the shortest subsequence that first fits when it is reached.
pub fn x_coordinates<T: Copy + Ord>(word: &[T]) -> Vec<usize> {
    let is_new = |i: usize, k| subsequences(&word[..i], k) != subsequences(&word[..=i], k);
    (0..word.len()).map(|i| (1..=i).find(|&k| is_new(i, k)).unwrap_or(i + 1)).collect()
}

/// Every range of `text` with the subsequences of `pattern`, by start and then by end.
pub fn matches<T: Copy + Ord>(pattern: &[T], text: &[T], k: usize) -> Vec<Range<usize>> {
    let goal = subsequences(pattern, k);
    let mut found = Vec::new();
    for start in 0..=text.len() {
        let mut set = subsequences(&[], k);
        for end in start..=text.len() {
            if set == goal {
                found.push(start..end);
            }
            if end == text.len() || !set.is_subset(&goal) {
                break;
            }
            append(&mut set, text[end], k);
        }
    }
    found
}

/// The least length of a subsequence of `text` that is congruent to `pattern`, and the length of
/// the shortest prefix that holds one so short.
pub fn shortest_subsequence<T: Copy + Ord>(
    pattern: &[T],
    text: &[T],
    k: usize,
) -> Option<(usize, usize)> {
    let goal = subsequences(pattern, k);
    let mut best = BTreeMap::from([(subsequences(&[], k), (0, 0))]);
    for (&symbol, end) in text.iter().zip(1..) {
        for (mut set, (len, _)) in best.clone() {
            append(&mut set, symbol, k);
            if set.is_subset(&goal) {
                let entry = best.entry(set).or_insert((len + 1, end));
                *entry = (*entry).min((len + 1, end));
            }
        }
    }
    best.get(&goal).copied()
}

/// Kim, Ko and Han's Algorithm 1: one normal form for each start. Returns each start that has
/// matches, with the first and the last of their ends.
pub fn quadratic_matches<T: Copy + Ord>(
    pattern: &[T],
    text: &[T],
    k: usize,
) -> Vec<(usize, usize, usize)> {
    let mut alphabet = pattern.to_vec();
    alphabet.sort_unstable();
    alphabet.dedup();
    // All symbols that the pattern lacks are one more letter.
    let letters = alphabet.len() + 1;
    let rename = |word: &[T]| -> Vec<usize> {
        word.iter().map(|s| alphabet.binary_search(s).unwrap_or(letters - 1)).collect()
    };
    let (pattern, text) = (rename(pattern), rename(text));
    let stack = groups(&pattern, letters, k);
    let changes_class = |&l: &usize| groups(&[&pattern, &[l][..]].concat(), letters, k) != stack;
    let stoppers: Vec<usize> = (0..letters).filter(changes_class).collect();

    let never = text.len() + 1;
    let mut rankers = vec![vec![never; never + 1]; letters];
    for (letter, ranker) in rankers.iter_mut().enumerate() {
        for i in (0..text.len()).rev() {
            ranker[i] = if text[i] == letter { i + 1 } else { ranker[i + 1] };
        }
    }

    let mut found = Vec::new();
    for start in 0..=text.len() {
        let pop = |at: usize, group: &Vec<usize>| {
            group.iter().map(|&letter| rankers[letter][at]).fold(at, usize::max)
        };
        let end = stack.iter().fold(start, pop);
        if end < never && groups(&text[start..end], letters, k) == stack {
            let stop = stoppers.iter().map(|&letter| rankers[letter][end]).fold(never, usize::min);
            found.push((start, end, stop - 1));
        }
    }
    found
}

/// Intervals of starts and of ends, in the shape that [`quadratic_matches`] returns.
pub fn ends_by_start(
    blocks: impl Iterator<Item = (RangeInclusive<usize>, RangeInclusive<usize>)>,
) -> Vec<(usize, usize, usize)> {
    blocks.flat_map(|(starts, ends)| starts.map(move |i| (i, *ends.start(), *ends.end()))).collect()
}

/// Fleischer and Kufleitner's normal form, with coordinate vectors, as sorted groups of letters.
fn groups(word: &[usize], letters: usize, k: usize) -> Vec<Vec<usize>> {
    let step = |vector: &mut [usize], letter: usize| {
        let coordinate = vector[letter];
        vector.iter_mut().for_each(|cell| *cell = (*cell).min(coordinate + 1));
        vector[letter] = coordinate + 1;
        coordinate
    };
    let mut vector = vec![1; letters];
    let xs: Vec<usize> = word.iter().map(|&letter| step(&mut vector, letter)).collect();
    vector.fill(1);
    let mut kept = Vec::new();
    for (&letter, &x) in word.iter().zip(&xs).rev() {
        if x + vector[letter] - 1 <= k {
            kept.push((letter, x, step(&mut vector, letter)));
        }
    }
    let sorted = |group: &[(usize, usize, usize)]| {
        let mut group: Vec<usize> = group.iter().map(|entry| entry.0).collect();
        group.sort_unstable();
        group
    };
    kept.chunk_by(|a, b| (a.1, a.2) == (b.1, b.2) && a.1 + a.2 - 1 == k).rev().map(sorted).collect()
}
