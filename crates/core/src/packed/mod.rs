//! Strings packed at two bits a base or eight bits a byte, and compared a machine word at a time.
//!
//! Letters fill each byte from its low end, and zero bytes pad both ends of the buffer. So one
//! unaligned load gives the next 56 bits at any position, with no special case at the edges.

mod letters;

use std::ops::Range;

const FRONT: usize = 8;
const BACK: usize = 24;
/// The bits that one load is sure to deliver.
const CHUNK_BITS: usize = 56;

/// A string of bases (A, C, G, T as 0 to 3) or of bytes, packed without gaps.
///
/// Positions past the end are a caller's error: the methods then panic or read padding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packed<B = Vec<u8>> {
    bytes: B,
    len: usize,
    /// A letter takes `1 << shift` bits.
    shift: u32,
}

/// How far two strings agree, and how they then differ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Agreement {
    /// The number of equal letters.
    pub len: usize,
    /// The exclusive or of the first unequal letters, or 0 if the comparison reached its limit.
    /// Complementing both strings leaves it unchanged.
    pub difference: u8,
}

/// The reverse complement of the 32 bases in `word`.
#[inline(always)]
pub fn reverse_complement_word(word: u64) -> u64 {
    let x = !word.swap_bytes();
    let x = (x >> 4) & 0x0F0F_0F0F_0F0F_0F0F | (x & 0x0F0F_0F0F_0F0F_0F0F) << 4;
    (x >> 2) & 0x3333_3333_3333_3333 | (x & 0x3333_3333_3333_3333) << 2
}

fn padded_len(len: usize, shift: u32) -> Option<usize> {
    Some(FRONT + len.checked_mul(1 << shift)?.div_ceil(8) + BACK)
}

impl<B: AsRef<[u8]>> Packed<B> {
    /// Wraps what [`Packed::as_bytes`] gave for a string of `len` bases (if `dna`) or bytes.
    /// `None` if the size does not fit.
    pub fn from_bytes(bytes: B, len: usize, dna: bool) -> Option<Self> {
        let shift = if dna { 1 } else { 3 };
        (padded_len(len, shift)? == bytes.as_ref().len()).then_some(Self { bytes, len, shift })
    }

    /// The buffer: 8 zero bytes, the letters, 24 zero bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        self.bytes.as_ref()
    }

    /// The owner of the buffer that [`Packed::as_bytes`] shows.
    pub fn buffer(&self) -> &B {
        &self.bytes
    }

    /// The same string, borrowed.
    #[inline]
    pub fn view(&self) -> Packed<&[u8]> {
        Packed { bytes: self.as_bytes(), len: self.len, shift: self.shift }
    }

    /// The number of letters.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no letter.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Whether the letters are bases.
    #[inline]
    pub fn is_dna(&self) -> bool {
        self.shift == 1
    }

    /// The number of letters in a [chunk](Packed::chunk): 28 bases or 7 bytes.
    #[inline]
    pub fn chunk_len(&self) -> usize {
        CHUNK_BITS >> self.shift
    }

    /// The buffer from the byte on that holds the letter `at`.
    #[doc(hidden)]
    #[inline(always)]
    pub fn bytes_from(&self, at: usize) -> &[u8] {
        &self.as_bytes()[FRONT + (at << self.shift) / 8..]
    }

    #[inline(always)]
    fn load(&self, byte: usize) -> u64 {
        let bytes = self.as_bytes()[byte..byte + 8].first_chunk();
        bytes.map_or(0, |bytes| u64::from_le_bytes(*bytes))
    }

    /// The letters from `at` on, the first in the lowest bits. At least 56 bits are valid.
    #[inline(always)]
    pub fn word(&self, at: usize) -> u64 {
        let bit = at << self.shift;
        self.load(FRONT + bit / 8) >> (bit % 8)
    }

    /// As [`Packed::word`], with all 64 bits valid.
    #[doc(hidden)]
    #[inline(always)]
    pub fn whole_word(&self, at: usize) -> u64 {
        let bytes = self.as_bytes()[FRONT + (at << self.shift) / 8..][..16].first_chunk();
        (bytes.map_or(0, |bytes| u128::from_le_bytes(*bytes)) >> ((at << self.shift) % 8)) as u64
    }

    /// The letters before `end`, the last in the highest bits. At least 56 bits are valid.
    #[inline(always)]
    pub fn word_before(&self, end: usize) -> u64 {
        let bit = end << self.shift;
        let unused = bit.wrapping_neg() % 8;
        self.load(FRONT - 8 + (bit + unused) / 8) << unused
    }

    /// The `len` letters from `at`, where `len` is at most [`Packed::chunk_len`].
    #[inline(always)]
    pub fn chunk(&self, at: usize, len: usize) -> u64 {
        self.word(at) & ((1 << (len << self.shift)) - 1)
    }

    /// The reverse complement of the `len` bases before `end`, where `len` is at most 28.
    #[inline(always)]
    pub fn reverse_complement_chunk(&self, end: usize, len: usize) -> u64 {
        reverse_complement_word(self.word_before(end)) & ((1 << (2 * len)) - 1)
    }

    /// The code of the letter at `at`.
    #[inline]
    pub fn get(&self, at: usize) -> u8 {
        self.chunk(at, 1) as u8
    }

    /// Asks for the cache line of the letter at `at`.
    #[inline]
    pub fn prefetch(&self, at: usize) {
        crate::vector::prefetch(self.as_bytes(), FRONT + (at << self.shift) / 8);
    }

    /// Compares up to `limit` letters from `at` with those of `other` from `other_at`.
    #[inline(always)]
    pub fn common_prefix<C: AsRef<[u8]>>(
        &self,
        at: usize,
        other: &Packed<C>,
        other_at: usize,
        limit: usize,
    ) -> Agreement {
        let mut len = 0;
        while len < limit {
            let unequal = (self.word(at + len) ^ other.word(other_at + len)) << (64 - CHUNK_BITS);
            if unequal != 0 {
                let equal = (unequal.trailing_zeros() as usize - (64 - CHUNK_BITS)) >> self.shift;
                if len + equal >= limit {
                    break;
                }
                let rest = unequal >> (64 - CHUNK_BITS + (equal << self.shift));
                return Agreement { len: len + equal, difference: self.lowest_letter(rest) };
            }
            len += self.chunk_len();
        }
        Agreement { len: limit, difference: 0 }
    }

    /// Compares up to `limit` letters before `end` with those of `other` before `other_end`.
    #[inline(always)]
    pub fn common_suffix<C: AsRef<[u8]>>(
        &self,
        end: usize,
        other: &Packed<C>,
        other_end: usize,
        limit: usize,
    ) -> Agreement {
        let mut len = 0;
        while len < limit {
            let unequal = self.word_before(end - len) ^ other.word_before(other_end - len);
            if unequal >> (64 - CHUNK_BITS) != 0 {
                let equal = unequal.leading_zeros() as usize >> self.shift;
                if len + equal >= limit {
                    break;
                }
                let rest = unequal >> (64 - ((equal + 1) << self.shift));
                return Agreement { len: len + equal, difference: self.lowest_letter(rest) };
            }
            len += self.chunk_len();
        }
        Agreement { len: limit, difference: 0 }
    }

    #[inline(always)]
    fn lowest_letter(&self, word: u64) -> u8 {
        (word & ((1 << (1 << self.shift)) - 1)) as u8
    }

    /// Appends the letters of `range` to `out`: upper-case bases, or the bytes.
    pub fn unpack(&self, range: Range<usize>, out: &mut Vec<u8>) {
        if !self.is_dna() {
            return out.extend_from_slice(&self.as_bytes()[FRONT..][range]);
        }
        const BASES: [[u8; 4]; 256] = {
            let (mut table, mut at) = ([[0; 4]; 256], 0);
            while at < 1024 {
                table[at / 4][at % 4] = b"ACGT"[(at / 4) >> (at % 4 * 2) & 3];
                at += 1;
            }
            table
        };
        for at in range.clone().step_by(self.chunk_len()) {
            let bases = self.word(at).to_le_bytes().map(|byte| BASES[usize::from(byte)]);
            out.extend_from_slice(&bases.as_flattened()[..self.chunk_len().min(range.end - at)]);
        }
    }
}

impl Packed {
    /// The zero bytes of a buffer.
    #[doc(hidden)]
    pub const PADDING: usize = FRONT + BACK;

    /// An empty string of bases (if `dna`) or bytes.
    pub fn new(dna: bool) -> Self {
        Self { bytes: vec![0; FRONT + BACK], len: 0, shift: if dna { 1 } else { 3 } }
    }

    /// Gives up the buffer that [`Packed::as_bytes`] shows.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Empties the string and keeps its memory.
    #[inline]
    pub fn clear(&mut self) {
        self.bytes.clear();
        self.bytes.resize(FRONT + BACK, 0);
        self.len = 0;
    }

    /// Takes the memory for `more` letters now, unless the system refuses it.
    pub fn try_reserve(&mut self, more: usize) -> std::io::Result<()> {
        crate::internal::reserve(&mut self.bytes, (more << self.shift).div_ceil(8))
    }

    #[inline]
    fn make_room(&mut self, more: usize) {
        self.bytes.resize(FRONT + ((self.len + more) << self.shift).div_ceil(8) + BACK, 0);
    }

    /// Appends `count` letters, which `chunk(self, offset, len)` gives a chunk at a time.
    #[inline(always)]
    fn extend_by(&mut self, count: usize, chunk: impl Fn(&Self, usize, usize) -> u64) {
        self.make_room(count);
        let bit = self.len << self.shift;
        let mut byte = FRONT + bit / 8;
        let mut carry = u64::from(self.bytes[byte]);
        let mut done = 0;
        while done < count {
            let len = self.chunk_len().min(count - done);
            let word = carry | chunk(self, done, len) << (bit % 8);
            self.bytes[byte..byte + 8].copy_from_slice(&word.to_le_bytes());
            (carry, byte, done) = (word >> CHUNK_BITS, byte + CHUNK_BITS / 8, done + len);
        }
        self.len += count;
    }

    /// Appends `range` of `other`, which holds the same kind of letter.
    #[inline]
    pub fn extend_from<C: AsRef<[u8]>>(&mut self, other: &Packed<C>, range: Range<usize>) {
        self.extend_by(range.len(), |_, done, len| other.chunk(range.start + done, len));
    }

    /// Appends the reverse complement of the bases `range` of `other`.
    #[inline]
    pub fn extend_reversed_from<C: AsRef<[u8]>>(&mut self, other: &Packed<C>, range: Range<usize>) {
        self.extend_by(range.len(), |_, done, len| {
            other.reverse_complement_chunk(range.end - done, len)
        });
    }

    /// Appends the reverse complement of all the bases, which doubles the length.
    #[inline]
    pub fn extend_with_reverse_complement(&mut self) {
        let end = self.len;
        self.extend_by(end, |this, done, len| this.reverse_complement_chunk(end - done, len));
    }

    /// The number of bases that `letters` start with.
    #[doc(hidden)]
    #[inline]
    pub fn leading_bases(letters: &[u8]) -> usize {
        letters::count_bases::run(letters)
    }

    /// Appends to `out` the [buffer](Packed::as_bytes) of a string of `bases` and their reverse complement.
    #[doc(hidden)]
    #[inline]
    pub fn append_strands(bases: &[u8], out: &mut Vec<u8>) {
        let (start, len) = (out.len(), bases.len());
        out.resize(start + FRONT + len.div_ceil(2) + BACK, 0);
        letters::pack_bases::run(bases, &mut out[start + FRONT..]);
        // The word before the first is padding. The last one that is not full has `odd` bits.
        let (words, full, odd) = (out[start..].as_chunks_mut::<8>().0, len / 32, 2 * (len % 32));
        let last = u64::from_le_bytes(words[full + 1]);
        let both = |high: u64, low: u64| u128::from(high) << 64 | u128::from(low);
        let (mut later, mut carry) = (last, last);
        for at in 0..len.div_ceil(32) {
            let earlier = u64::from_le_bytes(words[full - at]);
            let reverse = reverse_complement_word((both(later, earlier) >> odd) as u64);
            let reverse = if at == full { reverse & ((1 << odd) - 1) } else { reverse };
            let shifted = u128::from(reverse) << odd;
            words[full + 1 + at] = (carry | shifted as u64).to_le_bytes();
            (later, carry) = (earlier, (shifted >> 64) as u64);
        }
        words[full + 1 + len.div_ceil(32)] = carry.to_le_bytes();
    }

    /// Appends `letters` and returns how many it took. A string of bases reads either case, takes
    /// U for T, and stops before any other letter.
    #[inline]
    pub fn extend_letters(&mut self, letters: &[u8]) -> usize {
        if !self.is_dna() {
            self.make_room(letters.len());
            self.bytes[FRONT + self.len..][..letters.len()].copy_from_slice(letters);
            self.len += letters.len();
            return letters.len();
        }
        let count = letters::count_bases::run(letters);
        self.make_room(count);
        let (ragged, aligned) = letters[..count].split_at(count.min(self.len.wrapping_neg() % 4));
        for (at, letter) in (self.len..).zip(ragged) {
            self.bytes[FRONT + at / 4] |= ((letter >> 1 ^ letter >> 2) & 3) << (at % 4 * 2);
        }
        letters::pack_bases::run(aligned, &mut self.bytes[FRONT + self.len.div_ceil(4)..]);
        self.len += count;
        count
    }
}
