//! Seeded random numbers, and the families of words that strain string algorithms.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};

/// A seeded source of numbers and words.
#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// The same seed gives the same stream on every platform.
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// 64 random bits.
    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`, or 0 if `bound` is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.bits()) * bound as u128) >> 64) as usize
    }

    /// A word of `len` letters drawn evenly from `alphabet`.
    pub fn word<T: Copy>(&mut self, alphabet: &[T], len: usize) -> Vec<T> {
        (0..len).map(|_| alphabet[self.below(alphabet.len())]).collect()
    }
}

/// The first `len` symbols of `root` repeated without end.
pub fn periodic<T: Copy>(root: &[T], len: usize) -> Vec<T> {
    root.iter().copied().cycle().take(len).collect()
}

/// The first `len` letters of the Fibonacci word over `a` and `b`.
pub fn fibonacci<T: Copy>(a: T, b: T, len: usize) -> Vec<T> {
    let mut word = vec![a, b];
    let mut previous = 1;
    while word.len() < len {
        let current = word.len();
        word.extend_from_within(..previous);
        previous = current;
    }
    word.truncate(len);
    word
}

/// The first `len` letters of the Thue-Morse word over `a` and `b`.
pub fn thue_morse<T: Copy>(a: T, b: T, len: usize) -> Vec<T> {
    (0..len).map(|i| if i.count_ones() % 2 == 0 { a } else { b }).collect()
}

/// Every word over `alphabet` of up to `max_len` letters, the shortest first.
pub fn all_words<T: Copy>(alphabet: &[T], max_len: usize) -> Vec<Vec<T>> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while next < words.len() && words[next].len() < max_len {
        for &letter in alphabet {
            words.push([&words[next][..], &[letter]].concat());
        }
        next += 1;
    }
    words
}
