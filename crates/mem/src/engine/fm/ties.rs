//! Orders the suffixes whose first letters are equal.
//!
//! A few are compared directly, and many are sorted a word at a time. Neither reads past the period
//! of the [`Cover`], whose ranks decide from there, so long repeats cost no more than short ones.

use std::cmp::Ordering;
use std::sync::OnceLock;

use stringkin_core::Packed;

use super::cover::Cover;
use super::sort::first_letters;
use crate::Tuning;
use crate::engine::text::Text;

/// Up to this many suffixes are compared with one another.
const FEW: usize = 3;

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
    pub(super) fn prefetch(&self, position: usize) {
        self.letters.prefetch(position);
    }

    #[inline(always)]
    fn period(&self) -> usize {
        self.root * self.root
    }

    #[inline(always)]
    pub(super) fn tie(&self, position: usize, value: u64) -> Tie {
        Tie { position, len: self.text.piece_at(position).1.end - position, head: 0, value }
    }

    /// Sorts `suffixes`, whose first `known` letters are equal if zeros follow the end of a piece.
    #[inline(always)]
    pub(super) fn order(
        &self,
        suffixes: &mut [u64],
        known: usize,
        position: impl Fn(u64) -> usize,
        ties: &mut Vec<Tie>,
    ) {
        ties.clear();
        for &suffix in suffixes.iter() {
            ties.push(self.tie(position(suffix), suffix));
        }
        self.sort(ties, known, true);
        suffixes.iter_mut().zip(ties).for_each(|(suffix, tie)| *suffix = tie.value);
    }

    /// Sorts `ties`, which are equal for `depth` letters. Without `to_the_end`, it leaves those that
    /// are equal for a period in any order.
    #[inline(always)]
    pub(super) fn sort(&self, ties: &mut [Tie], depth: usize, to_the_end: bool) {
        let (letters, mut groups, mut next) =
            (&self.letters(), Vec::new(), Some((0..ties.len(), depth)));
        while let Some((range, depth)) = next.take().or_else(|| groups.pop()) {
            let (mut start, group) = (range.start, &mut ties[range]);
            let order = |a: &Tie, b: &Tie| match self.compare(a, b, depth) {
                Ordering::Equal if to_the_end => self
                    .cover
                    .get_or_init(|| Cover::new(self, self.root))
                    .compare(a.position, b.position),
                order => order,
            };
            if group.len() <= FEW {
                for index in 1..group.len() {
                    let mut at = index;
                    while at > 0 && order(&group[at], &group[at - 1]).is_lt() {
                        group.swap(at, at - 1);
                        at -= 1;
                    }
                }
                continue;
            }
            if depth >= self.period() {
                group.sort_unstable_by(order);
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
