//! The paths while they are chosen: a store that grows, and the stretches of it that each segment
//! copies.
//!
//! The store's final length is not known yet, so its positions are [signed](strands) here.

use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::internal::strands;

use crate::part::Part;
use crate::piecework::Piecework;
use crate::shape::BLOCK;

/// Neighbouring k-mers that a segment visits in turn, up to the position of the next copy.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Copied {
    pub(crate) kmer: i64,
    /// Where its first visit lies in the collection.
    pub(crate) position: u64,
}

impl Copied {
    /// The k-mer of an empty copy after the last one of each segment.
    pub(crate) const END: i64 = i64::MIN;
}

/// The k-mers from one on, and their number.
pub(crate) type Stretch = (i64, usize);

pub(crate) struct Graph {
    pub(crate) pieces: Piecework,
    kmer_len: usize,
    /// Where a path first jumped to from a k-mer, for each letter. A jump is also one between the mirror
    /// images, by which it is followed leftward.
    jumps: FxHashMap<(i64, u8), i64>,
    /// The copies that have been taken from each block of the store.
    loads: Vec<u32>,
}

impl Graph {
    pub(crate) fn new(dna: bool, kmer_len: usize) -> Self {
        Self {
            pieces: Piecework::new(dna),
            kmer_len,
            jumps: FxHashMap::default(),
            loads: Vec::new(),
        }
    }

    pub(crate) fn into_pieces(self) -> Piecework {
        self.pieces
    }

    fn mirror(&self, kmer: i64) -> i64 {
        -kmer - self.kmer_len as i64
    }

    /// Where `kmer` or its mirror image lies in the store.
    pub(crate) fn in_store(&self, kmer: i64) -> usize {
        (if kmer < 0 { self.mirror(kmer) } else { kmer }) as usize
    }

    /// Whether `deepest` copies have been taken from the block of `kmer`.
    pub(crate) fn is_full(&self, kmer: i64, deepest: u32) -> bool {
        self.loads.get(self.in_store(kmer) / BLOCK).is_some_and(|&load| load >= deepest)
    }

    /// Takes a copy of as much of a stretch as lies before the first full block, and returns its
    /// length.
    pub(crate) fn take(&mut self, (kmer, count): Stretch, deepest: u32) -> usize {
        self.loads.resize(self.pieces.store.len() / BLOCK + 1, 0);
        let mut taken = 0;
        while taken < count && !self.is_full(kmer + taken as i64, deepest) {
            let at = self.in_store(kmer + taken as i64);
            self.loads[at / BLOCK] += 1;
            taken += if kmer < 0 { at % BLOCK + 1 } else { BLOCK - at % BLOCK };
        }
        taken.min(count)
    }

    fn complement(&self, letter: u8) -> u8 {
        if self.pieces.store.is_dna() { 3 - letter } else { letter }
    }

    fn letter(&self, at: i64) -> u8 {
        let store = &self.pieces.store;
        if at < 0 { self.complement(store.get(!at as usize)) } else { store.get(at as usize) }
    }

    /// The piece that holds the letter `at`, on that strand.
    fn piece(&self, at: i64) -> Option<Range<i64>> {
        let Range { start, end } = self.pieces.around(if at < 0 { !at } else { at } as usize)?;
        Some(if at < 0 { -(end as i64)..-(start as i64) } else { start as i64..end as i64 })
    }

    pub(crate) fn add_jump(&mut self, from: i64, to: i64) {
        let letters =
            [self.letter(to + self.kmer_len as i64 - 1), self.complement(self.letter(from))];
        let (back_from, back_to) = (self.mirror(to), self.mirror(from));
        self.jumps.entry((from, letters[0])).or_insert(to);
        self.jumps.entry((back_from, letters[1])).or_insert(back_to);
    }

    /// How many of `limit` letters from `from` on equal those of `part` from `at` on.
    fn agree_after(&self, from: i64, part: &Part, at: usize, limit: usize) -> usize {
        strands::agree_after(&self.pieces.store, from, (&part.text, part.len), at, limit)
    }

    /// The same before `end` and before `at`, where `end` belongs to a k-mer.
    fn agree_before(&self, end: i64, part: &Part, at: usize, limit: usize) -> usize {
        let store = &self.pieces.store;
        match usize::try_from(end) {
            Ok(end) => store.common_suffix(end, &part.text, at, limit).len,
            Err(_) => store.common_prefix(-end as usize, &part.text, 2 * part.len - at, limit).len,
        }
    }

    /// Whether there is such a `kmer`, and it equals the one at `at` of `part`.
    pub(crate) fn holds(&self, kmer: i64, part: &Part, at: usize) -> bool {
        (kmer >= 0 || self.pieces.store.is_dna())
            && self.piece(kmer).is_some_and(|piece| kmer + self.kmer_len as i64 <= piece.end)
            && self.agree_after(kmer, part, at, self.kmer_len) == self.kmer_len
    }

    /// Appends the stretches that follow `kmer`, which equals the one at `at` of `part`, for as long as
    /// the text and the known jumps agree with `part`. Returns the number of their k-mers.
    pub(crate) fn follow_right(
        &self,
        mut kmer: i64,
        part: &Part,
        at: usize,
        out: &mut Vec<Stretch>,
    ) -> usize {
        let (mut end, mut first) = (at + self.kmer_len, kmer + 1);
        loop {
            let after = kmer + self.kmer_len as i64;
            let room = self.piece(kmer).map_or(0, |piece| (piece.end - after) as usize);
            let more = self.agree_after(after, part, end, room.min(part.len - end));
            (kmer, end) = (kmer + more as i64, end + more);
            out.extend((first <= kmer).then(|| (first, (kmer + 1 - first) as usize)));
            match (end < part.len).then(|| self.jumps.get(&(kmer, part.text.get(end)))).flatten() {
                Some(&next) => (kmer, first, end) = (next, next, end + 1),
                None => return end - self.kmer_len - at,
            }
        }
    }

    /// The same leftward, no farther than the k-mer at `lower_bound`, and with `kmer` itself. The last
    /// stretch comes first.
    pub(crate) fn follow_left(
        &self,
        mut kmer: i64,
        part: &Part,
        Range { start: lower_bound, end: at }: Range<usize>,
        out: &mut Vec<Stretch>,
    ) -> usize {
        let mut start = at;
        loop {
            let room = self.piece(kmer).map_or(0, |piece| (kmer - piece.start) as usize);
            let more = self.agree_before(kmer, part, start, room.min(start - lower_bound));
            (kmer, start) = (kmer - more as i64, start - more);
            out.push((kmer, more + 1));
            let key = || (self.mirror(kmer), self.complement(part.text.get(start - 1)));
            match (start > lower_bound).then(|| self.jumps.get(&key())).flatten() {
                Some(&next) => (kmer, start) = (self.mirror(next), start - 1),
                None => return at + 1 - start,
            }
        }
    }
}
