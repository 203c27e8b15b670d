//! The streaming matcher for bytes: it turns each byte into codes for the engines.

use std::ops::Range;

use crate::code::{FIRST, FOREIGN, label, narrow};
use crate::engine::{Engine, Engines};
use crate::error::{Error, check_pattern_len};
use crate::options::{Algorithm, Options};

/// A byte that never came counts as seen this long before the stream, too long ago to matter.
const LONG_AGO: i64 = FIRST as i64;

/// With fixed bytes, the two engines take turns on pieces of this length.
const PIECE: usize = 4096;

/// Finds a pattern in a stream of bytes, up to a one-to-one renaming.
///
/// ```
/// use stringkin_param::{Matcher, Options};
///
/// let mut matcher = Matcher::with_fixed(b"x=x+y", b"=+", &Options::new())?;
/// let mut found = Vec::new();
/// matcher.feed(b"a=b+c; n=n+1; i=i+i", |span| found.push(span));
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

#[derive(Clone, Debug)]
struct Alphabet {
    /// When each slot's byte came last.
    last_seen: [i64; 256],
    /// All fixed bytes share a slot; a parameter has its own.
    slots: [u8; 256],
    /// All parameters share a label; a fixed byte of the pattern has its own.
    labels: [i32; 256],
}

impl Alphabet {
    fn new(pattern: &[u8], fixed: &[u8]) -> Self {
        let mut slots = std::array::from_fn(|byte| byte as u8);
        let mut labels = [FOREIGN; 256];
        if let Some(&shared) = fixed.first() {
            // The class of a byte is itself if it is fixed, and 256 if it is a parameter.
            let mut classes = [256; 256];
            for &byte in fixed {
                slots[usize::from(byte)] = shared;
                classes[usize::from(byte)] = usize::from(byte);
            }
            let mut class_labels = [FOREIGN; 257];
            let mut rank = 0;
            for &byte in pattern {
                let class_label = &mut class_labels[classes[usize::from(byte)]];
                if *class_label == FOREIGN {
                    *class_label = label(rank);
                    rank += 1;
                }
            }
            labels = classes.map(|class| class_labels[class]);
        }
        Self { last_seen: [-LONG_AGO; 256], slots, labels }
    }

    #[inline(always)]
    fn distance_in_slot(&mut self, slot: u8, now: i64) -> i64 {
        now - std::mem::replace(&mut self.last_seen[usize::from(slot)], now)
    }

    #[inline(always)]
    fn distance(&mut self, byte: u8, now: i64) -> i64 {
        self.distance_in_slot(self.slots[usize::from(byte)], now)
    }

    #[inline(always)]
    fn label(&self, byte: u8) -> i32 {
        self.labels[usize::from(byte)]
    }

    fn forget(&mut self) {
        self.last_seen.fill(-LONG_AGO);
    }
}

impl Matcher {
    /// A matcher in which every byte can be renamed. It picks the algorithm from the pattern.
    ///
    /// # Errors
    ///
    /// If the pattern is empty or longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn new(pattern: &[u8]) -> Result<Self, Error> {
        Self::with_options(pattern, &Options::new())
    }

    /// As [`new`](Self::new), with a choice of algorithm and seed.
    pub fn with_options(pattern: &[u8], options: &Options) -> Result<Self, Error> {
        Self::with_fixed(pattern, &[], options)
    }

    /// As [`with_options`](Self::with_options), but each byte in `fixed` matches only itself, and
    /// no other byte can be renamed to it.
    pub fn with_fixed(pattern: &[u8], fixed: &[u8], options: &Options) -> Result<Self, Error> {
        check_pattern_len(pattern.len())?;
        let mut alphabet = Box::new(Alphabet::new(pattern, fixed));
        let engine = |code: &mut dyn FnMut((i64, &u8)) -> i32| {
            Engine::new(&(0..).zip(pattern).map(code).collect::<Vec<_>>(), options)
        };
        let engines = Engines {
            renamed: engine(&mut |(at, &byte)| narrow(alphabet.distance(byte, at))),
            exact: (!fixed.is_empty()).then(|| engine(&mut |(_, &byte)| alphabet.label(byte))),
        };
        alphabet.forget();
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
        let distance = self.alphabet.distance(byte, self.position as i64);
        self.position += 1;
        let mut steps = 0;
        (self.engines.push(distance, self.alphabet.label(byte), &mut steps), steps)
    }

    /// Reads a slice, and calls `found` with each match that ends in it, as stream positions.
    ///
    /// The answers are those of [`push`](Self::push), but come faster. The two can be mixed.
    pub fn feed(&mut self, text: &[u8], mut found: impl FnMut(Range<u64>)) {
        let (alphabet, len) = (&mut *self.alphabet, self.pattern_len);
        let mut report = |end: u64| found(end - len..end);
        let Engines { renamed, exact } = &mut self.engines;
        let Some(exact) = exact else {
            let start = self.position;
            self.position += text.len() as u64;
            return renamed.scan(
                text,
                move |at, byte| alphabet.distance_in_slot(byte, start as i64 + at as i64),
                move |end| report(start + end as u64),
            );
        };
        for piece in text.chunks(PIECE) {
            let start = self.position;
            self.position += piece.len() as u64;
            let mut exact_ends = [0u64; PIECE / 64 + 1];
            exact.scan(
                piece,
                |_, byte| alphabet.label(byte).into(),
                |end| exact_ends[end / 64] |= 1 << (end % 64),
            );
            renamed.scan(
                piece,
                |at, byte| alphabet.distance(byte, start as i64 + at as i64),
                |end| {
                    if exact_ends[end / 64] >> (end % 64) & 1 == 1 {
                        report(start + end as u64);
                    }
                },
            );
        }
    }

    /// Forgets the stream, so that the next byte is at position 0 of a new one.
    pub fn reset(&mut self) {
        self.engines.reset();
        self.alphabet.forget();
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
