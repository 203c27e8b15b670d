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
use stringkin_core::internal::in_order;

use super::cover::Cover;
use super::suffix::first_letters;
use super::{aligned_zeros, freeze};
use crate::Tuning;
use crate::engine::text::Text;

/// Up to this many suffixes are compared with one another.
const FEW: usize = 6;
/// The suffixes between asking for memory and reading it.
const AHEAD: usize = 16;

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
    cover: OnceLock<Cover>,
}

impl<'a> Ties<'a> {
    pub(super) fn new(text: &'a Text<'a>, tuning: &Tuning, threads: usize) -> Self {
        let mut letters = Packed::new(text.store.is_dna());
        letters.extend_from(&text.store, 0..text.store.len());
        if letters.is_dna() {
            letters.extend_with_reverse_complement();
        }
        // They are read at random, which huge pages make much faster.
        let (bytes, mut memory) = (letters.as_bytes(), aligned_zeros(letters.as_bytes().len()));
        memory[..bytes.len()].copy_from_slice(bytes);
        let letters =
            Packed::from_bytes(freeze(memory, bytes.len()), letters.len(), letters.is_dna())
                .expect("a string's own buffer has its size");
        Self { text, letters, root: tuning.cover_root, threads, cover: OnceLock::new() }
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
    /// end of a piece.
    #[inline(always)]
    pub(super) fn order(
        &self,
        suffixes: &mut [u64],
        groups: &[Range<usize>],
        known: usize,
        position: impl Fn(u64) -> usize,
        ties: &mut Vec<Tie>,
    ) {
        ties.clear();
        for group in groups {
            let tie = |&value| Tie { position: position(value), len: 0, key: Key(0), value };
            ties.extend(suffixes[group.clone()].iter().map(tie));
        }
        let (mut next, mut done) = (0, 0);
        for group in groups {
            // Each suffix passes three stages, so that its memory arrives while others are sorted.
            while next < done + group.len() + 2 * AHEAD {
                if let Some(tie) = ties.get(next) {
                    self.text.prefetch_directory(tie.position);
                }
                if let Some(tie) = ties.get(next.wrapping_sub(AHEAD)) {
                    self.text.prefetch_piece(tie.position);
                    self.letters.prefetch(tie.position + known);
                    self.letters.prefetch(tie.position + known + 3 * self.letters.chunk_len());
                }
                if let Some(tie) = ties.get_mut(next.wrapping_sub(2 * AHEAD)) {
                    *tie = self.tie(tie.position, tie.value);
                }
                next += 1;
            }
            let own = &mut ties[done..][..group.len()];
            done += group.len();
            if let [a, b] = own {
                let sorted = select_unpredictable(
                    self.rank(a, b, known, true).is_gt(),
                    [b.value, a.value],
                    [a.value, b.value],
                );
                suffixes[group.start..][..2].copy_from_slice(&sorted);
            } else {
                self.sort(own, known, true);
                suffixes[group.clone()]
                    .iter_mut()
                    .zip(own)
                    .for_each(|(suffix, tie)| *suffix = tie.value);
            }
        }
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
        self.cover.get_or_init(|| self.make_cover()).compare(a.position, b.position)
    }

    /// Sorts the samples a bucket at a time, as those of a genome would not fit into memory as ties.
    fn make_cover(&self) -> Cover {
        let (mut cover, letters) = (Cover::new(self.letters.len(), self.root), &self.letters());
        let bits = if letters.len() < 1 << 20 { 2 } else { 12 };
        let head =
            |position: usize| first_letters(letters, position, self.text.piece_at(position).1.end);
        let (mut buckets, position) = (vec![Vec::new(); 1 << bits], cover.positions());
        for (position, sample) in
            cover.samples().take_while(|&(position, _)| position < letters.len())
        {
            buckets[(head(position) >> (64 - bits)) as usize].push(sample);
        }
        let sort = |samples: Vec<u32>| {
            let mut ties = Vec::from_iter(samples.iter().enumerate().map(|(index, &sample)| {
                samples.get(index + AHEAD).inspect(|&&later| letters.prefetch(position(later)));
                Tie {
                    key: Key(head(position(sample))),
                    ..self.tie(position(sample), sample.into())
                }
            }));
            ties.sort_unstable_by_key(|tie| tie.key);
            let mut lens = Vec::with_capacity(ties.len());
            for same_head in ties.chunk_by_mut(|a, b| a.key == b.key) {
                self.sort(same_head, 0, false);
                lens.extend(
                    same_head.chunk_by(|a, b| self.compare(a, b, 0).is_eq()).map(<[_]>::len),
                );
            }
            (Vec::from_iter(ties.iter().map(|tie| tie.value as u32)), lens)
        };
        in_order(self.threads, buckets.into_iter(), sort, |(samples, lens)| {
            let mut rest = &samples[..];
            lens.into_iter()
                .map_while(|len| rest.split_off(..len))
                .for_each(|equal| cover.add(equal));
        });
        cover.finish()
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
