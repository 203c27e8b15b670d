//! Parameterized matching by its definition, and inputs that strain its streaming algorithms.

use crate::words::{Random, fibonacci, periodic};

/// The length of the longest prefixes that a one-to-one renaming makes equal, where a fixed
/// symbol can only stand for itself.
pub fn common_prefix<T: Eq>(a: &[T], b: &[T], is_fixed: impl Fn(&T) -> bool) -> usize {
    let mut renaming: Vec<(&T, &T)> = Vec::new();
    let fits = |&(x, y): &(_, _)| match renaming.iter().find(|&&(from, to)| from == x || to == y) {
        Some(&pair) => pair == (x, y),
        None => {
            renaming.push((x, y));
            x == y || !is_fixed(x) && !is_fixed(y)
        }
    };
    std::iter::zip(a, b).take_while(fits).count()
}

/// Whether a one-to-one renaming of the symbols that are not fixed turns `a` into `b`.
pub fn is_match<T: Eq>(a: &[T], b: &[T], is_fixed: impl Fn(&T) -> bool) -> bool {
    a.len() == b.len() && common_prefix(a, b, is_fixed) == a.len()
}

/// The start of every window of `text` that p-matches `pattern`.
pub fn find_all<T: Eq>(pattern: &[T], text: &[T], is_fixed: impl Fn(&T) -> bool) -> Vec<usize> {
    let matches =
        |&start: &usize| common_prefix(pattern, &text[start..], &is_fixed) == pattern.len();
    (0..=text.len()).filter(matches).collect()
}

/// For each symbol, how far back the same one is, or 0.
pub fn predecessors<T: Eq>(text: &[T]) -> Vec<usize> {
    (0..text.len())
        .map(|at| (1..=at).find(|&back| text[at - back] == text[at]).unwrap_or(0))
        .collect()
}

/// The least shift by which `text` p-matches itself, or 0 if it is empty.
pub fn period<T: Eq>(text: &[T]) -> usize {
    let fits = |&shift: &usize| is_match(&text[..text.len() - shift], &text[shift..], |_| false);
    (1..=text.len()).find(fits).unwrap_or(0)
}

/// The letters below `letters` in a random order.
fn permutation(random: &mut Random, letters: u8) -> Vec<u8> {
    let mut order: Vec<u8> = (0..letters).collect();
    for last in (1..order.len()).rev() {
        order.swap(last, random.below(last + 1));
    }
    order
}

/// `word`, whose letters are below `letters`, under a random renaming.
pub fn renamed(random: &mut Random, word: &[u8], letters: u8) -> Vec<u8> {
    let names = permutation(random, letters);
    word.iter().map(|&letter| names[usize::from(letter)]).collect()
}

/// `len` letters in which each repeat of `root` is the one before under the same renaming.
fn p_periodic(root: &[u8], names: &[u8], len: usize) -> Vec<u8> {
    let mut word = root.to_vec();
    while word.len() < len {
        word.push(names[usize::from(word[word.len() - root.len()])]);
    }
    word.truncate(len);
    word
}

/// How many kinds of word [`hard_case`] knows.
pub const KINDS: usize = 8;

/// A long word of the given kind, over the letters below `letters`, which is at least 2.
fn word_of_kind(
    random: &mut Random,
    kind: usize,
    letters: u8,
    scale: usize,
    len: usize,
) -> Vec<u8> {
    let alphabet: Vec<u8> = (0..letters).collect();
    let root_len = 1 + (random.below(scale / 6 + 1) >> random.below(3));
    match kind {
        0 => random.word(&alphabet, len),
        1 => fibonacci(0, 1, len),
        2 => vec![0; len],
        3 => periodic(&random.word(&alphabet, root_len % 7 + 1), len),
        4 => p_periodic(&random.word(&alphabet, root_len), &permutation(random, letters), len),
        // A period whose letters come in one by one, each far from its previous occurrence.
        5 => {
            let mut root = random.word(&alphabet[..2], root_len);
            root[0] = letters - 1;
            let mut names = alphabet;
            names[2..].rotate_left(usize::from(letters > 2));
            p_periodic(&root, &names, len)
        }
        // Two letters, with the others few and far between.
        6 => {
            let mut word = random.word(&alphabet[..2], len);
            for _ in 0..2 * len / scale * alphabet.len() {
                word[random.below(len)] = alphabet[random.below(alphabet.len())];
            }
            word
        }
        // Periods within periods.
        _ => {
            let mut word = random.word(&alphabet, 2);
            while word.len() < len {
                let longer = word.len() * (2 + random.below(4));
                word = p_periodic(&word, &permutation(random, letters), longer);
                word.push(alphabet[random.below(alphabet.len())]);
            }
            word.truncate(len);
            word
        }
    }
}

/// A pattern of `len` letters (at least 1) below `letters` (2 to 200), and a text full of its
/// matches, its near misses, overlapping matches of its prefixes, and bursts of foreign letters.
pub fn hard_case(random: &mut Random, kind: usize, letters: u8, len: usize) -> (Vec<u8>, Vec<u8>) {
    let word = word_of_kind(random, kind, letters, len, 3 * len);
    let mut pattern = word[..len].to_vec();
    let flaw = random.below(2 * len);
    if flaw < len {
        pattern[flaw] = (pattern[flaw] + 1) % letters;
    }
    let word_period = period(&word[..len]);
    let mut text = Vec::new();
    for piece in 0..10 {
        let mut piece = match if piece == 7 { 0 } else { random.below(7) } {
            0 | 1 => pattern.clone(),
            2 => {
                let mut near_miss = pattern.clone();
                let from_end = random.below(len) >> random.below(8);
                near_miss[len - 1 - from_end] = random.below(usize::from(letters) + 1) as u8;
                near_miss
            }
            3 => pattern[..random.below(len)].to_vec(),
            4 => word[..random.below(3 * len)].to_vec(),
            // The pattern, after more of the word that it begins with.
            5 => {
                let shift = word_period * random.below(9) % (2 * len);
                let mut shifted = word[..shift + len].to_vec();
                if flaw < len {
                    let mut same = (0..len).filter(|&at| word[at] == pattern[flaw]);
                    shifted[shift + flaw] = same.next().map_or(letters, |at| word[shift + at]);
                }
                shifted
            }
            _ => {
                text.extend((0..random.below(100)).map(|at| 255 - (at % 50) as u8));
                continue;
            }
        };
        if random.below(2) == 0 {
            piece = renamed(random, &piece, letters + 2);
        }
        text.extend(piece);
    }
    (pattern, text)
}

/// The names of the [`workload`]s.
pub const WORKLOADS: [&str; 8] =
    ["short", "random", "bytes", "copies", "periodic", "fibonacci", "unary", "almost-unary"];

/// A pattern of `pattern_len` symbols (16 for `short`) and a text of `len`, for timing.
pub fn workload(name: &str, pattern_len: usize, len: usize) -> (Vec<u8>, Vec<u8>) {
    let mut random = Random::new(6);
    let text = match name {
        "short" | "random" => random.word(&[0, 1, 2, 3], len),
        "bytes" => random.word(&Vec::from_iter(0..=255), len),
        "copies" => {
            let word = random.word(&[0, 1, 2, 3], pattern_len);
            std::iter::repeat_with(|| renamed(&mut random, &word, 4)).flatten().take(len).collect()
        }
        "periodic" => p_periodic(&random.word(&[0, 1, 2, 3], 300), &[1, 2, 3, 0], len),
        "fibonacci" => fibonacci(0, 1, len),
        "unary" | "almost-unary" => vec![0; len],
        _ => panic!("no workload is named {name}"),
    };
    let mut pattern = text[..if name == "short" { 16 } else { pattern_len }].to_vec();
    if name == "almost-unary" {
        pattern[pattern_len - 1] = 1;
    }
    (pattern, text)
}

/// The search of Knuth, Morris and Pratt over predecessor strings, with full tables.
pub struct PlainKmp {
    predecessors: Vec<u32>,
    borders: Vec<u32>,
}

impl PlainKmp {
    /// `pattern` is not empty.
    pub fn new(pattern: &[u8]) -> Self {
        let inside = |(at, distance)| if distance > at { 0 } else { distance as u32 };
        let predecessors = distances(pattern).enumerate().map(inside).collect();
        let mut kmp = Self { predecessors, borders: vec![0, 0] };
        for at in 1..pattern.len() {
            let border = kmp.step(kmp.borders[at] as usize, kmp.predecessors[at] as usize);
            kmp.borders.push(border as u32);
        }
        kmp
    }

    #[inline]
    fn step(&self, mut matched: usize, distance: usize) -> usize {
        while self.predecessors[matched] as usize != if distance > matched { 0 } else { distance } {
            matched = self.borders[matched] as usize;
        }
        matched + 1
    }

    /// Calls `found` with the end of each match.
    pub fn search(&self, text: &[u8], mut found: impl FnMut(usize)) {
        let mut matched = 0;
        for (at, distance) in distances(text).enumerate() {
            matched = self.step(matched, distance);
            if matched == self.predecessors.len() {
                found(at + 1);
                matched = self.borders[matched] as usize;
            }
        }
    }
}

/// As [`predecessors`], but a first occurrence reaches back to just before the text.
#[inline]
fn distances(text: &[u8]) -> impl Iterator<Item = usize> {
    let mut last = [0; 256];
    (1..).zip(text).map(move |(at, &byte)| at - std::mem::replace(&mut last[usize::from(byte)], at))
}
