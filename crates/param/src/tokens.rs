//! The streaming matcher for any hashable token (Jalsenius, Porat and Sach, Theorem 3).
//!
//! A window with more distinct parameters than the pattern cannot match. So a filter remembers
//! only the most recently seen ones, one more than the pattern has, and calls all others new.

use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::num::NonZeroUsize;
use std::ops::Range;

use lru::LruCache;

use crate::batch::{BATCH, Ends};
use crate::code::{FIRST, FOREIGN, distances, label};
use crate::engine::{Engine, Engines};
use crate::error::{Error, check_pattern_len};
use crate::options::{Algorithm, Options};

/// Finds a pattern in a stream of tokens, up to a one-to-one renaming of those that are not fixed.
///
/// ```
/// use stringkin_param::{Options, TokenMatcher};
///
/// let pattern = ["t", "=", "a", ";", "a", "=", "b", ";", "b", "=", "t"];
/// let is_fixed = |token: &&str| ["=", ";"].contains(token);
/// let mut swaps = TokenMatcher::build_fixed(&pattern, is_fixed, Options::new())?;
/// let text: Vec<&str> = "n = 0 ; old = left ; left = right ; right = old".split(' ').collect();
/// let mut found = Vec::new();
/// swaps.feed_with(&text, |span| found.push(span));
/// assert_eq!(found, [4..15]);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
///
/// # Complexity
///
/// That of the [`Algorithm`], plus a constant number of hash table operations for each token. It
/// keeps one copy of each distinct fixed token of the pattern, and at most σ + 1 of the text's
/// parameters, however many the text has.
#[derive(Clone)]
pub struct TokenMatcher<T: Hash + Eq, F = fn(&T) -> bool> {
    engines: Engines,
    is_fixed: F,
    fixed_labels: HashMap<T, i32>,
    parameter_label: i32,
    /// The paper's filter: when each of the most recent parameters came last.
    recent: LruCache<T, u64>,
    last_fixed: Option<u64>,
    pattern_len: u64,
    position: u64,
}

impl<T: Hash + Eq + Clone> TokenMatcher<T> {
    /// A matcher in which every token can be renamed. It picks the algorithm from the pattern.
    ///
    /// # Errors
    ///
    /// If the pattern is empty or longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[T]) -> Result<Self, Error> {
        Self::build(pattern, Options::new())
    }

    /// As [`new`](Self::new), with a choice of algorithm and seed.
    pub fn build(pattern: &[T], options: Options) -> Result<Self, Error> {
        let mut matcher = Self::build_fixed(pattern, |_| false, options)?;
        matcher.engines.exact = None;
        Ok(matcher)
    }
}

impl<T: Hash + Eq + Clone, F: Fn(&T) -> bool> TokenMatcher<T, F> {
    /// As [`build`](TokenMatcher::build), but each token for which `is_fixed` holds
    /// matches only itself, and no other token can be renamed to it.
    pub fn build_fixed(pattern: &[T], is_fixed: F, options: Options) -> Result<Self, Error> {
        check_pattern_len(pattern.len())?;
        let parameters = pattern.iter().map(|token| (!is_fixed(token)).then_some(token));
        let codes: Vec<i32> = distances(parameters)
            .map(|distance| distance.map_or(FIRST, |distance| distance as i32))
            .collect();
        let renamed = Engine::new(&codes, &options);
        let distinct = std::iter::zip(pattern, codes)
            .filter(|&(token, code)| code == FIRST && !is_fixed(token))
            .count();

        let mut labels = HashMap::new();
        let codes: Vec<i32> = (pattern.iter())
            .map(|token| {
                let unused = label(labels.len());
                *labels.entry(is_fixed(token).then_some(token)).or_insert(unused)
            })
            .collect();
        Ok(Self {
            engines: Engines { renamed, exact: Some(Engine::new(&codes, &options)) },
            is_fixed,
            parameter_label: labels.get(&None).copied().unwrap_or(FOREIGN),
            fixed_labels: (labels.into_iter())
                .filter_map(|(token, label)| Some((token?.clone(), label)))
                .collect(),
            recent: LruCache::new(NonZeroUsize::MIN.saturating_add(distinct)),
            last_fixed: None,
            pattern_len: pattern.len() as u64,
            position: 0,
        })
    }

    /// Reads one token, and tells whether a match ends with it.
    pub fn push(&mut self, token: &T) -> bool {
        let (distance, label) = self.encode(token);
        self.engines.push(distance, label, &mut 0)
    }

    /// The distance and label of the next token.
    fn encode(&mut self, token: &T) -> (i32, i32) {
        let now = self.position;
        self.position += 1;
        let (previous, label) = if (self.is_fixed)(token) {
            let label = self.fixed_labels.get(token).copied().unwrap_or(FOREIGN);
            (self.last_fixed.replace(now), label)
        } else if let Some(last_seen) = self.recent.get_mut(token) {
            (Some(std::mem::replace(last_seen, now)), self.parameter_label)
        } else {
            self.recent.push(token.clone(), now);
            (None, self.parameter_label)
        };
        (previous.and_then(|previous| (now - previous).try_into().ok()).unwrap_or(FIRST), label)
    }

    /// Reads a slice, and calls `found` with each match that ends in it, as stream positions.
    pub fn feed_with(&mut self, text: &[T], mut found: impl FnMut(Range<u64>)) {
        let (mut codes, mut ends) = ([[0; BATCH]; 2], Ends::new());
        for batch in text.chunks(BATCH) {
            let start = self.position;
            for (at, token) in batch.iter().enumerate() {
                (codes[0][at], codes[1][at]) = self.encode(token);
            }
            self.engines.scan(&codes, batch.len(), &mut ends);
            ends.take_spans(start, self.pattern_len).for_each(&mut found);
        }
    }

    /// Forgets the stream, so that the next token is at position 0 of a new one.
    pub fn reset(&mut self) {
        self.engines.reset();
        self.recent.clear();
        self.last_fixed = None;
        self.position = 0;
    }

    /// How many tokens of the stream have been read.
    pub fn position(&self) -> u64 {
        self.position
    }

    /// The algorithm that runs.
    pub fn algorithm(&self) -> Algorithm {
        self.engines.algorithm()
    }

    /// How many prefixes of the pattern are checked by fingerprint. With none, no answer is wrong.
    pub fn levels(&self) -> usize {
        self.engines.levels()
    }
}

impl<T: Hash + Eq, F> fmt::Debug for TokenMatcher<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokenMatcher")
            .field("algorithm", &self.engines.algorithm())
            .field("pattern_len", &self.pattern_len)
            .field("position", &self.position)
            .finish_non_exhaustive()
    }
}
