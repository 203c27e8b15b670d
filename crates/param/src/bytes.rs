//! The streaming matcher for bytes.

use std::ops::Range;

use crate::alphabet::Alphabet;
use crate::batch::{BATCH, Ends};
use crate::engine::{Engine, Engines};
use crate::error::{Error, check_pattern_len};
use crate::options::{Algorithm, Options};

/// Finds a pattern in a stream of bytes, up to a one-to-one renaming.
///
/// ```
/// use stringkin_param::{Matcher, Options};
///
/// let mut matcher = Matcher::build_fixed(b"x=x+y", b"=+", Options::new())?;
/// let mut found = Vec::new();
/// matcher.feed_with(b"a=b+c; n=n+1; i=i+i", |span| found.push(span));
/// assert_eq!(found, [7..12]);
/// # Ok::<(), stringkin_param::Error>(())
/// ```
///
/// # Complexity
///
/// Building takes O(m) time and 12 bytes of scratch space for each pattern byte. After that, see
/// [`Algorithm`]. Bytes of the text that the pattern lacks cost nothing extra.
#[derive(Clone, Debug)]
pub struct Matcher {
    engines: Engines,
    alphabet: Box<Alphabet>,
    pattern_len: u64,
    position: u64,
}

impl Matcher {
    /// A matcher in which every byte can be renamed. It picks the algorithm from the pattern.
    ///
    /// # Errors
    ///
    /// If the pattern is empty or longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[u8]) -> Result<Self, Error> {
        Self::build(pattern, Options::new())
    }

    /// As [`new`](Self::new), with a choice of algorithm and seed.
    pub fn build(pattern: &[u8], options: Options) -> Result<Self, Error> {
        Self::build_fixed(pattern, &[], options)
    }

    /// As [`build`](Self::build), but each byte in `fixed` matches only itself, and
    /// no other byte can be renamed to it.
    pub fn build_fixed(pattern: &[u8], fixed: &[u8], options: Options) -> Result<Self, Error> {
        check_pattern_len(pattern.len())?;
        let alphabet = Box::new(Alphabet::new(pattern, fixed));
        let labels = || Vec::from_iter(pattern.iter().map(|&byte| alphabet.label(byte)));
        let renamed = Engine::new(&alphabet.pattern_distances(pattern), &options);
        let exact = (!fixed.is_empty()).then(|| Engine::new(&labels(), &options));
        let engines = Engines { renamed, exact };
        Ok(Self { engines, alphabet, pattern_len: pattern.len() as u64, position: 0 })
    }

    /// Reads one byte, and tells whether a match ends with it. Constant time in the worst case.
    #[inline]
    pub fn push(&mut self, byte: u8) -> bool {
        self.push_counted(byte).0
    }

    /// As [`push`](Self::push), and also counts the constant-time steps that the byte took:
    /// comparisons, shifts, and operations on queues and fingerprints.
    #[inline]
    pub fn push_counted(&mut self, byte: u8) -> (bool, u32) {
        let distance = self.alphabet.distance(byte);
        self.position += 1;
        let mut steps = 0;
        (self.engines.push(distance, self.alphabet.label(byte), &mut steps), steps)
    }

    /// Reads a slice, and calls `found` with each match that ends in it, as stream positions.
    ///
    /// The answers are those of [`push`](Self::push), but come faster. The two can be mixed.
    pub fn feed_with(&mut self, text: &[u8], mut found: impl FnMut(Range<u64>)) {
        let (mut codes, mut ends) = ([[0; BATCH]; 2], Ends::new());
        for batch in text.chunks(BATCH) {
            let start = self.position;
            self.position += batch.len() as u64;
            if self.engines.exact.is_none() {
                self.alphabet.encode(batch, &mut codes[0]);
            } else {
                self.alphabet.encode_fixed(batch, &mut codes);
            }
            self.engines.scan(&codes, batch.len(), &mut ends);
            ends.take_spans(start, self.pattern_len).for_each(&mut found);
        }
    }

    /// Forgets the stream, so that the next byte is at position 0 of a new one.
    pub fn reset(&mut self) {
        self.engines.reset();
        self.alphabet.reset();
        self.position = 0;
    }

    /// How many bytes of the stream have been read.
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
