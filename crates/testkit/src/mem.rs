//! Maximal exact matches and their relatives, by comparing every query position with every
//! position of a collection, and seeded collections that are hard on an index.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::words::{Random, fibonacci, periodic};

/// Which symbols match, and on which strands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Both strands. Case is folded, U is T, and any letter but ACGT matches nothing.
    Dna,
    /// As [`Mode::Dna`], on the forward strand alone.
    DnaForward,
    /// Case is folded.
    Protein,
    /// Each byte matches itself.
    Text,
}

/// Where a string occurs: its record, its start on the forward strand, and whether it is the
/// reverse complement that stands there.
pub type Place = (usize, usize, bool);

/// The `len` last symbols of one oriented record are the first of another:
/// `(from, from_reversed, to, to_reversed, len)`.
pub type Overlap = (usize, bool, usize, bool, usize);

/// Stands for a symbol of a query that matches nothing.
const DEAD_IN_QUERY: u16 = 256;
/// Stands for a symbol of a record that matches nothing.
const DEAD_IN_RECORD: u16 = 257;

/// The other strand of `dna`, in upper case. Letters other than ACGTU stay as they are.
pub fn reverse_complement(dna: &[u8]) -> Vec<u8> {
    let complement = |letter: &u8| match letter.to_ascii_uppercase() {
        b'A' => b'T',
        b'C' => b'G',
        b'G' => b'C',
        b'T' | b'U' => b'A',
        other => other,
    };
    dna.iter().rev().map(complement).collect()
}

impl Mode {
    /// Every mode.
    pub const ALL: [Self; 4] = [Self::Dna, Self::DnaForward, Self::Protein, Self::Text];

    fn encode(self, word: &[u8], dead: u16) -> Vec<u16> {
        let encode = |&byte: &u8| match (self, byte.to_ascii_uppercase()) {
            (Self::Text, _) => byte.into(),
            (Self::Protein, upper) | (_, upper @ (b'A' | b'C' | b'G' | b'T')) => upper.into(),
            (_, b'U') => b'T'.into(),
            _ => dead,
        };
        word.iter().map(encode).collect()
    }
}

/// One strand of one record.
#[derive(Clone, Debug)]
struct Strand {
    record: usize,
    reversed: bool,
    symbols: Vec<u16>,
}

impl Strand {
    fn place(&self, start: usize, len: usize) -> Place {
        let start = if self.reversed { self.symbols.len() - start - len } else { start };
        (self.record, start, self.reversed)
    }

    /// Calls `each(i, row)` for i from the last position of `query` down, where `row[j]` is the
    /// length of the common prefix of `query[i..]` and `symbols[j..]`.
    fn common_prefixes(&self, query: &[u16], mut each: impl FnMut(usize, &[u32])) {
        // One cell for each diagonal, so that a row is the row before it, shifted.
        let mut diagonals = vec![0_u32; query.len() + self.symbols.len()];
        for (i, &symbol) in query.iter().enumerate().rev() {
            let row = &mut diagonals[query.len() - 1 - i..][..self.symbols.len()];
            for (cell, &other) in row.iter_mut().zip(&self.symbols) {
                *cell = (*cell + 1) * u32::from(other == symbol);
            }
            each(i, row);
        }
    }
}

/// A collection of records, kept whole.
#[derive(Clone, Debug)]
pub struct Collection {
    mode: Mode,
    strands: Vec<Strand>,
}

impl Collection {
    /// The collection of `records`, as `mode` reads them.
    pub fn new(mode: Mode, records: &[impl AsRef<[u8]>]) -> Self {
        let mut strands = Vec::new();
        for (record, word) in records.iter().map(AsRef::as_ref).enumerate() {
            let symbols = mode.encode(word, DEAD_IN_RECORD);
            strands.push(Strand { record, reversed: false, symbols });
            if mode == Mode::Dna {
                let symbols = mode.encode(&reverse_complement(word), DEAD_IN_RECORD);
                strands.push(Strand { record, reversed: true, symbols });
            }
        }
        Self { mode, strands }
    }

    /// Every occurrence of `pattern`, sorted. A palindrome has one on each strand, and the empty
    /// pattern has none.
    pub fn occurrences(&self, pattern: &[u8]) -> Vec<Place> {
        let pattern = self.mode.encode(pattern, DEAD_IN_QUERY);
        let mut found = Vec::new();
        for strand in self.strands.iter().filter(|_| !pattern.is_empty()) {
            for (start, window) in strand.symbols.windows(pattern.len()).enumerate() {
                if window[0] == pattern[0] && window == pattern {
                    found.push(strand.place(start, pattern.len()));
                }
            }
        }
        found.sort_unstable();
        found
    }

    /// The number of occurrences of `pattern`.
    pub fn count(&self, pattern: &[u8]) -> u64 {
        self.occurrences(pattern).len() as u64
    }

    /// Whether `pattern` occurs at `place`.
    pub fn occurs_at(&self, pattern: &[u8], (record, start, reversed): Place) -> bool {
        let mut strands = self.strands.iter();
        strands.find(|s| (s.record, s.reversed) == (record, reversed)).is_some_and(|strand| {
            start + pattern.len() <= strand.symbols.len()
                && strand.symbols[strand.place(start, pattern.len()).1..]
                    .starts_with(&self.mode.encode(pattern, DEAD_IN_QUERY))
        })
    }

    /// For each position of `query`, the length of the longest string that starts there and occurs
    /// at least `k` times. For `k` = 1 these are the matching statistics.
    pub fn longest_matches(&self, query: &[u8], k: u64) -> Vec<usize> {
        let query = self.mode.encode(query, DEAD_IN_QUERY);
        let k = k.max(1) as usize;
        // For each position, the lengths that may still be among the k largest, and a floor for them.
        let mut best = vec![(Vec::new(), 0); query.len()];
        let prune = |(lengths, floor): &mut (Vec<u32>, u32)| {
            if lengths.len() >= k {
                lengths.sort_unstable_by(|a, b| b.cmp(a));
                lengths.truncate(k);
                *floor = lengths[k - 1];
            }
        };
        for strand in &self.strands {
            strand.common_prefixes(&query, |i, row| {
                let best = &mut best[i];
                for &len in row {
                    if len > best.1 {
                        best.0.push(len);
                        if best.0.len() / 2 >= k {
                            prune(best);
                        }
                    }
                }
            });
        }
        best.iter_mut().for_each(prune);
        best.iter().map(|best| best.1 as usize).collect()
    }

    /// The maximal stretches of `query` that occur at least `k` times and have at least `min_len`
    /// symbols, by start. For `k` = 1 these are the MEMs.
    pub fn mems(&self, query: &[u8], min_len: usize, k: u64) -> Vec<Range<usize>> {
        maximal(&self.longest_matches(query, k), min_len)
    }

    /// The MEMs that occur at most `at_most` times in the collection and in `query`, on the strands
    /// of the mode.
    pub fn rare_mems(&self, query: &[u8], min_len: usize, at_most: u64) -> Vec<Range<usize>> {
        rare_in_every(std::slice::from_ref(self), query, min_len, 1, at_most)
    }

    /// Every match of at least `min_len` symbols between a place in `query` and one in the
    /// collection that extends neither way, as `(start, end, place)`, sorted.
    pub fn maximal_pairs(&self, query: &[u8], min_len: usize) -> Vec<(usize, usize, Place)> {
        let query = self.mode.encode(query, DEAD_IN_QUERY);
        let mut found = Vec::new();
        for strand in &self.strands {
            strand.common_prefixes(&query, |i, row| {
                for (j, len) in row.iter().map(|&len| len as usize).enumerate() {
                    if len >= min_len.max(1)
                        && (i == 0 || j == 0 || query[i - 1] != strand.symbols[j - 1])
                    {
                        found.push((i, i + len, strand.place(j, len)));
                    }
                }
            });
        }
        found.sort_unstable();
        found
    }

    /// The fewest pieces that make up `query`, if a piece occurs in the collection or is one symbol.
    pub fn fewest_phrases(&self, query: &[u8]) -> usize {
        let longest = self.longest_matches(query, 1);
        let mut fewest = vec![0; query.len() + 1];
        for i in (0..query.len()).rev() {
            fewest[i] = 1 + fewest[i + 1..=i + longest[i].max(1)].iter().min().expect("not empty");
        }
        fewest[0]
    }

    /// Every suffix of at least `min_len` symbols of one oriented record that is a prefix of another
    /// record, sorted. Either may be the whole record.
    pub fn overlaps(&self, min_len: usize) -> Vec<Overlap> {
        let mut found = Vec::new();
        for from in &self.strands {
            for to in self.strands.iter().filter(|to| to.record != from.record) {
                for len in min_len.max(1)..=from.symbols.len().min(to.symbols.len()) {
                    let suffix = &from.symbols[from.symbols.len() - len..];
                    if to.symbols.starts_with(suffix) && !suffix.contains(&DEAD_IN_RECORD) {
                        found.push((from.record, from.reversed, to.record, to.reversed, len));
                    }
                }
            }
        }
        found.sort_unstable();
        found
    }
}

fn maximal(longest: &[usize], min_len: usize) -> Vec<Range<usize>> {
    let is_maximal = |&i: &usize| i == 0 || longest[i - 1] <= longest[i];
    let starts = (0..longest.len()).filter(|&i| longest[i] >= min_len.max(1)).filter(is_maximal);
    starts.map(|i| i..i + longest[i]).collect()
}

/// The maximal stretches of `query` that occur at least `k` times in each of `texts`. There are
/// none if there is no text.
pub fn mems_in_every(
    texts: &[Collection],
    query: &[u8],
    min_len: usize,
    k: u64,
) -> Vec<Range<usize>> {
    let shorter = |a: Vec<usize>, b: Vec<usize>| a.iter().zip(b).map(|(&a, b)| a.min(b)).collect();
    let longest = texts.iter().map(|text| text.longest_matches(query, k)).reduce(shorter);
    maximal(&longest.unwrap_or_default(), min_len)
}

/// Those of [`mems_in_every`] that occur at most `at_most` times in each text and in `query`.
pub fn rare_in_every(
    texts: &[Collection],
    query: &[u8],
    min_len: usize,
    k: u64,
    at_most: u64,
) -> Vec<Range<usize>> {
    let own = texts.first().map(|text| Collection::new(text.mode, &[query]));
    let mut mems = mems_in_every(texts, query, min_len, k);
    mems.retain(|mem| own.iter().chain(texts).all(|t| t.count(&query[mem.clone()]) <= at_most));
    mems
}

/// The largest ratio, over all lengths, of the number of distinct substrings of `records` to their
/// length. Every byte counts as itself.
pub fn delta(records: &[impl AsRef<[u8]>]) -> f64 {
    let total: usize = records.iter().map(|record| record.as_ref().len()).sum();
    let mut best = 0.0_f64;
    for len in 1..=total {
        if total as f64 / len as f64 <= best {
            break;
        }
        let distinct: BTreeSet<_> = records.iter().flat_map(|r| r.as_ref().windows(len)).collect();
        best = best.max(distinct.len() as f64 / len as f64);
    }
    best
}

/// A word of `len` symbols for `mode`, pieced together from edited copies out of `earlier` and out
/// of itself, fresh symbols, tandem repeats and Fibonacci words. DNA also gets reverse complements,
/// palindromes, N, U and lower case.
pub fn mosaic(random: &mut Random, mode: Mode, earlier: &[Vec<u8>], len: usize) -> Vec<u8> {
    let is_dna = matches!(mode, Mode::Dna | Mode::DnaForward);
    let letters: &[u8] = match mode {
        Mode::Dna | Mode::DnaForward => b"ACGT",
        Mode::Protein => b"ACDEFGHIKLMNPQRSTVWY",
        Mode::Text => b"ab\0\xffAN \n",
    };
    let mut word: Vec<u8> = Vec::new();
    while word.len() < len {
        let longest = 1 + (len >> random.below(5));
        let size = 1 + random.below(longest);
        let mut piece = match random.below(if earlier.is_empty() { 8 } else { 20 }) {
            0..=2 => random.word(letters, size),
            3 => {
                let longest = [1, 3, 12, 90][random.below(4)];
                let period = 1 + random.below(longest);
                periodic(&random.word(letters, period), size)
            }
            4 => fibonacci(letters[0], letters[1 + random.below(3)], size),
            5 if is_dna => reverse_complement(&word[word.len().saturating_sub(size)..]),
            6 if is_dna => vec![b"NNNR"[random.below(4)]; 1 + random.below(size) / 4],
            kind => {
                let source = if kind < 8 { &word } else { &earlier[random.below(earlier.len())] };
                let start = random.below(source.len()) * random.below(4).min(1);
                source[start..source.len().min(start + 2 * size)].to_vec()
            }
        };
        if is_dna && random.below(4) == 0 {
            piece = reverse_complement(&piece);
        }
        for _ in 0..random.below(4).min(piece.len()) {
            let at = random.below(piece.len());
            piece[at] = match random.below(8) {
                0 => b'N',
                1 => b'U',
                2 => piece[at].to_ascii_lowercase(),
                _ => letters[random.below(letters.len())],
            };
        }
        word.append(&mut piece);
    }
    word.truncate(len);
    word
}

/// `count` related records of up to `max_len` symbols: mosaics of the earlier ones, with some
/// whole copies, near copies and empty records among them.
pub fn related_records(
    random: &mut Random,
    mode: Mode,
    count: usize,
    max_len: usize,
) -> Vec<Vec<u8>> {
    let mut records: Vec<Vec<u8>> = Vec::new();
    for _ in 0..count {
        let record = match random.below(16) {
            0 => Vec::new(),
            kind @ 1..=7 if !records.is_empty() => {
                let mut copy = records[random.below(records.len())].clone();
                for _ in 0..random.below(5).min(copy.len()) {
                    let (to, from) = (random.below(copy.len()), random.below(copy.len()));
                    copy[to] = copy[from];
                }
                if kind == 1 && mode == Mode::Dna { reverse_complement(&copy) } else { copy }
            }
            _ => {
                let len = max_len - random.below(max_len) * random.below(2);
                mosaic(random, mode, &records, len)
            }
        };
        records.push(record);
    }
    records
}

/// Copies of `first`, each made from an earlier one with one change, some of them reversed.
pub fn haplotypes(random: &mut Random, first: Vec<u8>, count: usize) -> Vec<Vec<u8>> {
    let mut records = vec![first];
    while records.len() < count {
        let mut copy = records[random.below(records.len())].clone();
        let at = random.below(copy.len());
        match random.below(6) {
            0 => drop(copy.drain(at..(at + random.below(60)).min(copy.len() - 1))),
            1 => copy = reverse_complement(&copy),
            _ => copy[at] = b"ACGT"[random.below(4)],
        }
        records.push(copy);
    }
    records
}
