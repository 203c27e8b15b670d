//! Sorts some suffixes by the letters that they carry.
//!
//! It sorts words of letters and an index, not the suffixes themselves: with the first letters, and where
//! those are equal, with the next.

use std::ops::Range;

use stringkin_core::internal::width_of;

use super::radix::{find_groups, sort_words};
use super::suffix::{Format, Suffix};

/// Memory that serves one sort after another.
#[derive(Default)]
pub(super) struct Keys {
    words: Vec<u64>,
    spare: Vec<u64>,
    counts: Vec<u32>,
    groups: Vec<Range<usize>>,
}

impl Keys {
    /// Returns the [places](Suffix::place) of `suffixes`, whose highest `skipped` bits are equal, in order,
    /// and the number of letters that it has compared. The groups that are equal in those go to `ties`.
    #[inline(always)]
    pub(super) fn sort(
        &mut self,
        (suffixes, skipped): (&[Suffix], u32),
        format: Format,
        ties: &mut Vec<Range<usize>>,
    ) -> (&mut [u64], usize) {
        let Self { words, spare, counts, groups } = self;
        let index_bits = (width_of(suffixes.len() as u64) as u32).max(skipped + 1);
        let (mask, key_bits) = ((1 << index_bits) - 1, 64 - index_bits);
        words.clear();
        words.extend(
            (0..suffixes.len()).map(|at| suffixes[at].head() << skipped & !mask | at as u64),
        );
        sort_words(words, spare, counts);
        groups.clear();
        find_groups(words, index_bits, groups);
        ties.clear();
        for group in groups.iter() {
            let own = &mut words[group.clone()];
            for word in own.iter_mut() {
                let index = *word & mask;
                let letters = format.letters_after(suffixes[index as usize], skipped + key_bits);
                *word = letters & !mask | index;
            }
            match own {
                [a, b] => (*a, *b) = (*a.min(b), *a.max(b)),
                _ => own.sort_unstable(),
            }
            let mut start = group.start;
            for equal in own.chunk_by(|a, b| a ^ b <= mask) {
                ties.extend((equal.len() > 1).then_some(start..start + equal.len()));
                start += equal.len();
            }
        }
        words.iter_mut().for_each(|word| *word = suffixes[(*word & mask) as usize].place());
        (words, format.letters_within(skipped + 2 * key_bits))
    }
}
