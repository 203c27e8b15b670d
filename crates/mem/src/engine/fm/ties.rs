//! Orders the suffixes whose first letters are equal.
//!
//! A few are compared directly, and many are sorted a word at a time. Neither reads past the period
//! of the [`Cover`], whose ranks decide from there, so long repeats cost no more than short ones.

use std::cmp::Ordering;
use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::OnceLock;

use stringkin_core::Packed;

use super::cover::Cover;
use super::scatter::first_letters;
use crate::Tuning;
use crate::engine::text::Text;

/// Up to this many suffixes are compared with one another.
const FEW: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(super) struct Tie {
    pub(super) position: usize,
    /// The letters up to the end of its piece.
    pub(super) len: usize,
    /// Its next chunk of letters, above their number.
    head: u64,
    /// The caller's own.
    pub(super) value: u64,
}

pub(super) struct Ties<'a> {
    text: &'a Text<'a>,
    /// The text, written out.
    letters: Packed,
    root: usize,
    /// Made once two suffixes prove equal for a period.
    cover: OnceLock<Cover>,
}

impl<'a> Ties<'a> {
    pub(super) fn new(text: &'a Text<'a>, tuning: &Tuning) -> Self {
        let mut letters = Packed::new(text.store.is_dna());
        letters.extend_from(&text.store, 0..text.store.len());
        if letters.is_dna() {
            letters.extend_with_reverse_complement();
        }
        Self { text, letters, root: tuning.cover_root, cover: OnceLock::new() }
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
    pub(super) fn tie(&self, position: usize, value: u64) -> Tie {
        Tie { position, len: self.text.piece_at(position).1.end - position, head: 0, value }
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
            for &value in &suffixes[group.clone()] {
                let position = position(value);
                self.letters.prefetch(position + known);
                self.text.prefetch_directory(position);
                ties.push(Tie { position, len: 0, head: 0, value });
            }
        }
        for tie in ties.iter_mut() {
            *tie = self.tie(tie.position, tie.value);
        }
        let mut rest = &mut ties[..];
        for group in groups {
            let own;
            (own, rest) = rest.split_at_mut(group.len());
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
        self.cover.get_or_init(|| Cover::new(self, self.root)).compare(a.position, b.position)
    }

    /// Sorts `ties`, which are equal for `depth` letters. Without `to_the_end`, it leaves those that
    /// are equal for a period in any order.
    #[inline(always)]
    pub(super) fn sort(&self, ties: &mut [Tie], depth: usize, to_the_end: bool) {
        let (letters, mut groups, mut next) =
            (&self.letters(), Vec::new(), Some((0..ties.len(), depth)));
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
            for tie in group.iter_mut() {
                let done = depth.min(tie.len);
                let len = (tie.len - done).min(letters.chunk_len());
                tie.head = first_letters(letters, tie.position + done, tie.position + tie.len)
                    | len as u64;
            }
            group.sort_unstable_by_key(|tie| tie.head);
            for equal in group.chunk_by_mut(|a, b| a.head == b.head) {
                if equal.len() > 1 && usize::from(equal[0].head as u8) < letters.chunk_len() {
                    equal.sort_unstable_by_key(|tie| (tie.len, tie.position));
                } else if equal.len() > 1 {
                    groups.extend(
                        next.replace((start..start + equal.len(), depth + letters.chunk_len())),
                    );
                }
                start += equal.len();
            }
        }
    }

    /// Compares two suffixes that are equal for `depth` letters. `Equal` if they share a period and
    /// both go on.
    #[inline(always)]
    pub(super) fn compare(&self, a: &Tie, b: &Tie, depth: usize) -> Ordering {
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
