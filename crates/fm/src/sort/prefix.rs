//! Finds the places at which up to three given bases stand on the other strand, some words at a time.

use std::hint::select_unpredictable;

const LOW_BITS: u64 = 0x5555_5555_5555_5555;
/// The bases in a word.
const WORD: usize = 32;
/// The words of flags for one block. Each stands for two words of the text, one in each half.
const FLAGS: usize = 128;
const RING: usize = 2 * FLAGS;

pub(super) struct Prefix {
    /// The reverse complement of three bases, each repeated through a word, and all ones if the prefix has it.
    bases: [(u64, u64); 3],
    flags: [u64; FLAGS],
    /// A ring of the words that still have a flag, each with its first place.
    queue: [(u64, usize); RING],
    found: Box<[u16; Self::BLOCK]>,
}

impl Prefix {
    /// The most places that one call looks at.
    pub(super) const BLOCK: usize = 2 * WORD * FLAGS;

    /// The bases in the lowest `bits` of `digits`, the first highest.
    pub(super) fn new(digits: usize, bits: u32) -> Self {
        let base = |shift: u32| ((!digits >> shift & 3) as u64 * LOW_BITS, u64::MAX);
        Self {
            bases: [6, 4, 2].map(|used| bits.checked_sub(used).map_or((0, 0), base)),
            flags: [0; FLAGS],
            queue: [(0, 0); RING],
            found: Box::new([0; Self::BLOCK]),
        }
    }

    /// The lower bit of each base of `word` that starts the three, once `skipped` bits are taken off it
    /// and filled from `next`.
    #[inline(always)]
    fn in_word(bases: [(u64, u64); 3], [word, next]: [[u8; 8]; 2], skipped: usize) -> u64 {
        let (word, next, mut unequal) =
            (u64::from_le_bytes(word), u64::from_le_bytes(next) << 1, 0);
        for (i, (base, mask)) in bases.into_iter().enumerate() {
            let shift = skipped + 2 * i;
            unequal |= ((word >> shift | next << (63 - shift)) ^ base) & mask;
        }
        !(unequal | unequal >> 1) & LOW_BITS
    }

    /// The places from which the other strand has the prefix, in no order: all below `len`, which is at most
    /// a block, and maybe some more. They count from the base `first`, which is in the first of `bytes`.
    /// `None` if those end too soon after.
    #[inline(always)]
    pub(super) fn find(&mut self, bytes: &[u8], first: usize, len: usize) -> Option<&[u16]> {
        let (half, skipped) = (len.div_ceil(2 * WORD), 2 * (first % 4));
        let words = bytes.as_chunks::<8>().0.get(..=2 * half)?;
        let (flags, bases) = (&mut self.flags[..half], self.bases);
        let [a, b, c, d] = [0, 1, half, half + 1].map(|first| &words[first..][..half]);
        for i in 0..half {
            flags[i] = Self::in_word(bases, [a[i], b[i]], skipped)
                | Self::in_word(bases, [c[i], d[i]], skipped) << 1;
        }
        // No branch depends on a flag: a word goes to the back of the queue until it is empty.
        let (mut front, mut back) = (0, 0);
        for (index, &word) in flags.iter().enumerate() {
            self.queue[back % RING] = (word, WORD * index);
            back += usize::from(word != 0);
        }
        while front < back {
            let (word, first) = self.queue[front % RING];
            let (bit, rest) = (word.trailing_zeros() as usize, word & (word - 1));
            let place = first + select_unpredictable(bit % 2 == 1, WORD * half, 0) + bit / 2;
            self.queue[back % RING] = (rest, first);
            self.found[front % Self::BLOCK] = place as u16;
            back += usize::from(rest != 0);
            front += 1;
        }
        Some(&self.found[..front])
    }
}
