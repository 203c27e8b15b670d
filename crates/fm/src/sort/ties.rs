//! Orders the suffixes whose first letters are equal.
//!
//! A few are compared directly. Many are compared once with the longest, and sorted by where and how
//! they leave it. Neither way reads far past the period of the [`Cover`], whose ranks decide from
//! there, so long repeats cost no more than short ones.

use std::cmp::Ordering;
use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::OnceLock;

use stringkin_core::Packed;
use stringkin_core::internal::{in_order, map_parts};

use super::cover::Cover;
use super::radix::{find_groups, sort_words};
use super::suffix::first_letters;
use crate::settings::Settings;
use crate::storage::freeze;
use crate::text::Text;
use std::io;
use stringkin_core::internal::huge_zeros;

/// Up to this many suffixes are compared with one another.
const FEW: usize = 6;
/// The suffixes between asking for memory and reading it.
const AHEAD: usize = 16;
/// The suffixes whose memory is asked for together.
const FETCHED: usize = 64;
/// The letters of so many groups are still at hand once all of them are sorted.
const GROUPS_IN_CACHE: usize = 256;

#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    position: usize,
    /// The letters up to the end of its piece.
    len: usize,
    key: Key,
    /// The caller's own.
    value: u64,
}

/// Orders suffixes by how they differ from one of them, the *pivot*. From the highest bits: the
/// letters shared with it, or their complement in a greater suffix (16 bits); the next letters (40);
/// and the number of those.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Key(u64);

impl Key {
    /// `head` has `len` letters in its highest bits.
    #[inline(always)]
    fn new(shared: usize, is_greater: bool, head: u64, len: usize) -> Self {
        let side = shared as u16 ^ u16::from(is_greater).wrapping_neg();
        Self(u64::from(side) << 48 | head >> 16 | len as u64)
    }

    /// The letters that suffixes with this key share, unless they end before `head_len` of its own.
    #[inline(always)]
    fn depth(self, head_len: usize) -> Option<usize> {
        let side = (self.0 >> 48) as u16;
        (usize::from(self.0 as u8) == head_len).then_some(usize::from(side.min(!side)) + head_len)
    }
}

pub(super) struct Ties<'a> {
    text: &'a Text<'a>,
    /// The text, written out.
    letters: Packed<bytes::Bytes>,
    root: usize,
    threads: usize,
    /// Made once two suffixes prove equal for a period.
    cover: OnceLock<Option<Cover>>,
}

impl<'a> Ties<'a> {
    pub(super) fn new(text: &'a Text<'a>, settings: &Settings, threads: usize) -> io::Result<Self> {
        let mut letters = Packed::new(text.store.is_dna());
        letters.try_reserve(text.len())?;
        letters.extend_from(&text.store, 0..text.store.len());
        if letters.is_dna() {
            letters.extend_with_reverse_complement();
        }
        // They are read at random, which huge pages make much faster.
        let (bytes, mut memory) = (letters.as_bytes(), huge_zeros(letters.as_bytes().len())?);
        memory[..bytes.len()].copy_from_slice(bytes);
        let letters =
            Packed::from_bytes(freeze(memory, bytes.len()), letters.len(), letters.is_dna())
                .expect("a string's own buffer has its size");
        Ok(Self { text, letters, root: settings.cover_root, threads, cover: OnceLock::new() })
    }

    /// Fails if there was no memory for the cover, so that some suffixes are not in order.
    pub(super) fn check(&self) -> io::Result<()> {
        match self.cover.get() {
            Some(None) => Err(io::ErrorKind::OutOfMemory.into()),
            _ => Ok(()),
        }
    }

    #[inline(always)]
    pub(super) fn letters(&self) -> Packed<&[u8]> {
        self.letters.view()
    }

    #[inline(always)]
    fn period(&self) -> usize {
        self.root * self.root
    }

    #[inline(always)]
    fn tie(&self, position: usize, value: u64) -> Tie {
        Tie { position, len: self.text.piece_at(position).1.end - position, key: Key(0), value }
    }

    /// Sorts each of `groups` of `suffixes`, whose first `known` letters are equal if zeros follow the
    /// end of a piece, [`to_the_end`](Ties::sort) or not. `ties` then has those of all groups, sorted
    /// unless they are two.
    #[inline(always)]
    pub(super) fn order(
        &self,
        suffixes: &mut [u64],
        groups: &[Range<usize>],
        (known, to_the_end): (usize, bool),
        position: impl Fn(u64) -> usize,
        ties: &mut Vec<Tie>,
    ) {
        ties.clear();
        for group in groups {
            let tie = |&value| Tie { position: position(value), len: 0, key: Key(0), value };
            ties.extend(suffixes[group.clone()].iter().map(tie));
        }
        let (mut ready, mut done) = (0, 0);
        for group in groups {
            while ready < done + group.len() {
                let end = ties.len().min(ready + FETCHED);
                self.fetch(&mut ties[std::mem::replace(&mut ready, end)..end], known);
            }
            let own = &mut ties[done..][..group.len()];
            done += group.len();
            if let [a, b] = own {
                let sorted = select_unpredictable(
                    self.rank(a, b, known, to_the_end).is_gt(),
                    [b.value, a.value],
                    [a.value, b.value],
                );
                suffixes[group.start..][..2].copy_from_slice(&sorted);
            } else {
                self.sort(own, known, to_the_end);
                suffixes[group.clone()]
                    .iter_mut()
                    .zip(own)
                    .for_each(|(suffix, tie)| *suffix = tie.value);
            }
        }
    }

    /// Finds the lengths of `ties`, and asks for their letters from `depth` on. The processor looks up
    /// several pages at a time only if nothing comes between the requests.
    #[inline(always)]
    fn fetch(&self, ties: &mut [Tie], depth: usize) {
        let letters = &self.letters();
        ties.iter().for_each(|tie| letters.prefetch(tie.position + depth));
        ties.iter().for_each(|tie| self.text.prefetch_directory(tie.position));
        for tie in ties.iter() {
            self.text.prefetch_piece(tie.position);
            letters.prefetch(tie.position + depth + 3 * letters.chunk_len());
        }
        ties.iter_mut().for_each(|tie| *tie = self.tie(tie.position, tie.value));
    }

    /// As [`Ties::compare`], but with `to_the_end` never `Equal`.
    #[inline(always)]
    fn rank(&self, a: &Tie, b: &Tie, depth: usize, to_the_end: bool) -> Ordering {
        match self.compare(a, b, depth) {
            Ordering::Equal if to_the_end => self.by_cover(a, b),
            order => order,
        }
    }

    #[inline(never)]
    fn by_cover(&self, a: &Tie, b: &Tie) -> Ordering {
        match self.cover.get_or_init(|| self.make_cover().ok()) {
            Some(cover) => cover.compare(a.position, b.position),
            None => a.position.cmp(&b.position),
        }
    }

    /// Sorts the samples a bucket at a time. Each is a word: its first letters after those of its
    /// bucket, and in the lower half its number.
    fn make_cover(&self) -> io::Result<Cover> {
        let (mut cover, letters) = (Cover::new(self.letters.len(), self.root)?, &self.letters());
        let bits = if letters.len() < 1 << 20 { 2 } else { 10 };
        let mut shares = vec![vec![Vec::new(); 1 << bits]; self.threads];
        map_parts(cover.periods(), &mut shares, |periods, buckets| {
            let mut end = 0;
            for (position, sample) in cover.samples(periods).take_while(|it| it.0 < letters.len()) {
                if position >= end {
                    end = self.text.piece_at(position).1.end;
                }
                let head = first_letters(letters, position, end);
                let word = head << bits & u64::MAX << 32 | u64::from(sample);
                buckets[(head >> (64 - bits)) as usize].push(word);
            }
        });
        let known = (bits + 32) / if letters.is_dna() { 2 } else { 8 };
        let position = cover.positions();
        let sort = |parts: Vec<Vec<u64>>| self.sort_samples(parts.concat(), known, &position);
        let buckets = (0..1 << bits).map(|bucket| {
            Vec::from_iter(shares.iter_mut().map(|all| std::mem::take(&mut all[bucket])))
        });
        in_order(self.threads, buckets, sort, |(samples, equal)| cover.add(&samples, &equal));
        Ok(cover.finish())
    }

    /// Returns the samples of a bucket in order, and the ranges of those that are equal for a period. Each
    /// of its `words` has `known` letters with those of the bucket.
    fn sort_samples(
        &self,
        mut words: Vec<u64>,
        known: usize,
        position: impl Fn(u32) -> usize,
    ) -> (Vec<u32>, Vec<Range<usize>>) {
        let (mut groups, mut ties, mut equal) = (Vec::new(), Vec::new(), Vec::new());
        sort_words(&mut words, &mut Vec::new(), &mut Vec::new());
        find_groups(&words, 32, &mut groups);
        for some in groups.chunks(GROUPS_IN_CACHE) {
            self.order(&mut words, some, (known, false), |word| position(word as u32), &mut ties);
            let mut done = 0;
            for group in some {
                let (own, mut start) = (&ties[done..][..group.len()], group.start);
                for same in own.chunk_by(|a, b| self.compare(a, b, known).is_eq()) {
                    equal.extend((same.len() > 1).then_some(start..start + same.len()));
                    start += same.len();
                }
                done += group.len();
            }
        }
        (words.iter().map(|&word| word as u32).collect(), equal)
    }

    /// Sorts `ties`, which are equal for `depth` letters. Without `to_the_end`, it leaves those that
    /// are equal for a period in any order.
    #[inline(always)]
    fn sort(&self, ties: &mut [Tie], depth: usize, to_the_end: bool) {
        let (mut groups, mut next) = (Vec::new(), Some((0..ties.len(), depth)));
        while let Some((range, depth)) = next.take().or_else(|| groups.pop()) {
            let (mut start, group) = (range.start, &mut ties[range]);
            if group.len() <= FEW {
                for index in 1..group.len() {
                    let mut at = index;
                    while at > 0 && self.rank(&group[at], &group[at - 1], depth, to_the_end).is_lt()
                    {
                        group.swap(at, at - 1);
                        at -= 1;
                    }
                }
                continue;
            }
            if depth >= self.period() {
                group.sort_unstable_by(|a, b| self.rank(a, b, depth, to_the_end));
                continue;
            }
            let pivot = *group.iter().max_by_key(|tie| tie.len).expect("the group has several");
            for index in 0..group.len() {
                group
                    .get(index + AHEAD)
                    .inspect(|later| self.letters.prefetch(later.position + depth));
                group[index].key = self.key(&group[index], &pivot, depth);
            }
            group.sort_unstable_by_key(|tie| tie.key);
            for equal in group.chunk_by_mut(|a, b| a.key == b.key) {
                if equal.len() > 1 {
                    match equal[0].key.depth(self.head_len()) {
                        Some(depth) => {
                            groups.extend(next.replace((start..start + equal.len(), depth)))
                        }
                        None => equal.sort_unstable_by_key(|tie| tie.position),
                    }
                }
                start += equal.len();
            }
        }
    }

    /// The letters in a [`Key`].
    #[inline(always)]
    fn head_len(&self) -> usize {
        if self.letters.is_dna() { 20 } else { 5 }
    }

    /// Where `tie` stands beside `pivot`, which is no shorter and equal to it for `depth` letters.
    #[inline(always)]
    fn key(&self, tie: &Tie, pivot: &Tie, depth: usize) -> Key {
        let (letters, limit) = (&self.letters(), tie.len.min(self.period()));
        let known = depth.min(limit);
        let more = letters.common_prefix(
            tie.position + known,
            letters,
            pivot.position + known,
            limit - known,
        );
        let shared = known + more.len;
        let (at, len) = (tie.position + shared, (tie.len - shared).min(self.head_len()));
        let own = letters.get(at);
        Key::new(shared, own > own ^ more.difference, first_letters(letters, at, at + len), len)
    }

    /// Compares two suffixes that are equal for `depth` letters. `Equal` if they share a period and
    /// both go on.
    #[inline(always)]
    fn compare(&self, a: &Tie, b: &Tie, depth: usize) -> Ordering {
        let (letters, len) = (&self.letters(), a.len.min(b.len));
        let limit = len.min(self.period());
        if depth < limit {
            let agreement = letters.common_prefix(
                a.position + depth,
                letters,
                b.position + depth,
                limit - depth,
            );
            if agreement.difference != 0 {
                let own = letters.get(a.position + depth + agreement.len);
                return own.cmp(&(own ^ agreement.difference));
            }
        }
        if len > limit { Ordering::Equal } else { (a.len, a.position).cmp(&(b.len, b.position)) }
    }
}
