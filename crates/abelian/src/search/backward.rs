//! Ruling out many windows by reading a little of one.
//!
//! The filter reads a window's k-mers from the right. Once they hold more surplus than is allowed, no
//! window that contains them all can match. It counts k-mers by a hash of their last few letters,
//! which is cheap for any k. Lumping k-mers together can hide a surplus but not make one, so no
//! match is ever ruled out.

use std::hint::select_unpredictable;

use stringkin_core::Letter;

use crate::criteria::Criteria;
use crate::kmers::Alphabet;
use crate::steps;

/// The filter gives up before it would read more letters than this for each window that it skips.
const READS_PER_SKIP: usize = 4;
/// The letters that are hashed have this many more bits than it takes to count a window's k-mers.
const SPARE_BITS: u32 = 10;
const FEWEST_SLOTS: usize = 1024;
/// 2⁶⁴ divided by the golden ratio; odd.
const SCRAMBLE: u64 = 0x9E37_79B9_7F4A_7C15;

#[derive(Clone, Debug)]
pub(super) struct BackwardFilter {
    hash: GramHash,
    /// The most k-mers that are read.
    most_read: usize,
    width: usize,
    budget: usize,
    /// The pattern's count for each hash value.
    quota: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
struct GramHash {
    codes: usize,
    code_bits: u32,
    /// Ends in so many zeros that earlier letters are shifted out of the product.
    multiplier: u64,
    drop_bits: u32,
}

/// The filter's counts. Each window starts above all that came before, so they need no clearing.
#[derive(Clone, Debug, Default)]
pub(super) struct Tally {
    base: u64,
    levels: Vec<u64>,
}

impl GramHash {
    /// The hash of each stretch of `self.letters` in `text`, from right to left.
    #[inline(always)]
    fn backward<S: Letter>(self, alphabet: &Alphabet, text: &[S]) -> impl Iterator<Item = usize> {
        let shift_in = move |word: u64, &letter: &S| {
            (word << self.code_bits).wrapping_add(alphabet.code(letter).into())
        };
        let (starts, tail) = text.split_at(text.len() + 1 - self.codes);
        let mut word = tail.iter().rev().fold(0, shift_in);
        starts.iter().rev().map(move |letter| {
            word = shift_in(word, letter);
            (word.wrapping_mul(self.multiplier) >> self.drop_bits) as usize
        })
    }
}

impl BackwardFilter {
    /// `None` if the distance allowed is too large for the filter ever to succeed.
    pub fn new<S: Letter>(pattern: &[S], alphabet: &Alphabet, criteria: &Criteria) -> Option<Self> {
        let &Criteria { k, width, budget, .. } = criteria;
        let code_bits = alphabet.code_bits();
        let wanted = (width.ilog2() + SPARE_BITS).div_ceil(code_bits);
        let codes = k.min(wanted.min(64 / code_bits) as usize);
        // Reading r k-mers costs r + letters − 1 letters, and skips width − r + 1 windows.
        let allowance = READS_PER_SKIP.saturating_mul(width + 1).saturating_sub(codes - 1);
        let most_read = width.min(allowance / (READS_PER_SKIP + 1));
        if most_read <= budget {
            return None;
        }
        let gram_bits = code_bits * codes as u32;
        let slot_bits = gram_bits.min((2 * width).max(FEWEST_SLOTS).next_power_of_two().ilog2());
        let multiplier = SCRAMBLE << (64 - gram_bits);
        let hash = GramHash { codes, code_bits, multiplier, drop_bits: 64 - slot_bits };
        let mut quota = vec![0; 1 << slot_bits];
        hash.backward(alphabet, &pattern[k - codes..]).for_each(|slot| quota[slot] += 1);
        Some(Self { hash, most_read, width, budget, quota })
    }

    pub fn tally(&self) -> Tally {
        Tally { base: 0, levels: vec![0; self.quota.len()] }
    }

    /// How many windows, from `window` on, cannot match; `None` if it cannot tell.
    #[inline(never)]
    pub fn skip<S: Letter>(
        &self,
        alphabet: &Alphabet,
        window: &[S],
        tally: &mut Tally,
    ) -> Option<usize> {
        let base = tally.base;
        tally.base += self.most_read as u64;
        let levels = &mut tally.levels[..self.quota.len()];
        let right_part = &window[window.len() + 1 - self.hash.codes - self.most_read..];
        let mut surplus = 0;
        let read = self.hash.backward(alphabet, right_part).position(|slot| {
            steps::note(1);
            let level = select_unpredictable(levels[slot] > base, levels[slot], base) + 1;
            levels[slot] = level;
            surplus += usize::from(level - base > self.quota[slot].into());
            surplus > self.budget
        })?;
        Some(self.width - read)
    }
}
