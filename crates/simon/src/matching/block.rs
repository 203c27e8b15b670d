//! The unit in which matches are reported.

use std::ops::{Range, RangeInclusive};

/// An interval of starts and an interval of ends: `text[start..end]` is a match for each pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(try_from = "Unchecked"))]
pub struct Block {
    pub(super) first_start: usize,
    pub(super) last_start: usize,
    pub(super) first_end: usize,
    pub(super) last_end: usize,
}

#[cfg(feature = "serde")]
#[derive(serde::Deserialize)]
struct Unchecked {
    first_start: usize,
    last_start: usize,
    first_end: usize,
    last_end: usize,
}

#[cfg(feature = "serde")]
impl TryFrom<Unchecked> for Block {
    type Error = &'static str;

    fn try_from(
        Unchecked { first_start, last_start, first_end, last_end }: Unchecked,
    ) -> Result<Self, Self::Error> {
        let is_sound = [first_start, last_start, first_end, last_end, usize::MAX - 1].is_sorted();
        is_sound
            .then_some(Self { first_start, last_start, first_end, last_end })
            .ok_or("the starts and ends of a block are out of order")
    }
}

impl Block {
    /// Where the matches start. Never empty, and no start lies beyond an end.
    #[inline]
    pub fn starts(&self) -> RangeInclusive<usize> {
        self.first_start..=self.last_start
    }

    /// Where the matches end. Never empty.
    #[inline]
    pub fn ends(&self) -> RangeInclusive<usize> {
        self.first_end..=self.last_end
    }

    /// The number of matches.
    #[inline]
    pub fn count(&self) -> u128 {
        let starts = self.last_start - self.first_start + 1;
        let ends = self.last_end - self.first_end + 1;
        starts as u128 * ends as u128
    }

    /// The match that holds all the others.
    #[inline]
    pub fn longest(&self) -> Range<usize> {
        self.first_start..self.last_end
    }

    /// The match that all the others hold.
    #[inline]
    pub fn shortest(&self) -> Range<usize> {
        self.last_start..self.first_end
    }

    /// Each match, by start and then by end.
    pub fn matches(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let ends = self.ends();
        self.starts().flat_map(move |start| ends.clone().map(move |end| start..end))
    }

    #[inline]
    pub(super) fn shifted(&self, by: usize) -> Self {
        Self {
            first_start: self.first_start + by,
            last_start: self.last_start + by,
            first_end: self.first_end + by,
            last_end: self.last_end + by,
        }
    }
}
