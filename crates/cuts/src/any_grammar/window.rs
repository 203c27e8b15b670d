//! The sliding window of Navarro's Algorithm 2, with Algorithm 4 for k-MEMs (Theorems 1, 5 and 7).
//!
//! The window is the longest suffix of the query so far that occurs at least k times. A cut in it
//! is active while some boundary of the grammar has the rest of the window on its right and the
//! letter before the cut on its left. Each active cut keeps its rectangle: a new letter narrows the
//! rows, and the left side then gives way until the rectangle has a point again.
//!
//! The paper lets a cut stand at the window's end, to find matches of one letter. Here those come
//! from the letters' own counts, so that no occurrence is in two rectangles.

use std::ops::Range;

use super::index::{Rectangle, RuleIndex};
use super::occurrences::Place;
use super::patricia::ROOT;
use super::reader::Reader;

/// A maximal match between a query and the texts of a [`RuleIndex`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct RuleMem {
    start: usize,
    end: usize,
    place: Place,
    count: u64,
}

impl RuleMem {
    /// Its positions in the query.
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Where one of its occurrences starts.
    pub fn place(&self) -> Place {
        self.place
    }

    /// The number of its occurrences.
    pub fn count(&self) -> u64 {
        self.count
    }
}

#[derive(Clone, Copy, Debug)]
struct Cut {
    /// The position in the query of the first letter on its right.
    at: usize,
    /// The end of the longest stretch of the query from `at` on that starts a right context.
    reach: usize,
    rectangle: Rectangle,
}

impl Cut {
    /// The leftmost start of an occurrence through this cut.
    fn start(&self) -> usize {
        self.at - self.rectangle.left_len
    }
}

/// The rectangles that hold the occurrences of the window, if it starts at `start`.
fn reaching(cuts: &[Cut], start: usize) -> impl Iterator<Item = Rectangle> {
    cuts.iter().filter(move |cut| cut.start() == start).map(|cut| cut.rectangle)
}

impl RuleIndex {
    /// The maximal stretches of `query` that occur at least `min_count` times and have at least
    /// `min_len` letters, by start. With a `min_count` of 1 these are the MEMs. 0 counts as 1.
    ///
    /// # Complexity
    /// O(m² log g + m h) time at worst, and O(m + h) space. A count also takes O(log g) for each run
    /// with a primary occurrence that it visits: fewer than `min_count` to test a window, and all
    /// of them for a match that is reported.
    pub fn mems(&self, query: &[u8], min_len: usize, min_count: u64) -> Vec<RuleMem> {
        let (min_len, min_count) = (min_len.max(1), min_count.max(1));
        let mut reader = Reader::new(&self.rules);
        let (mut cuts, mut next_cuts) = (Vec::new(), Vec::new());
        let mut mems = Vec::new();
        let mut start = 0;
        for (end, &letter) in query.iter().enumerate() {
            let newest = self.cut(&mut reader, query, start, end);
            let all = cuts.iter().chain(&newest);
            next_cuts.clear();
            next_cuts.extend(all.filter_map(|&cut| self.extend(cut, end, letter)));
            let next_start = self
                .frequent_start(&mut next_cuts, min_count)
                .unwrap_or_else(|| end + usize::from(self.counts[usize::from(letter)] < min_count));
            if next_start > start && end - start >= min_len {
                mems.push(self.report(&cuts, query, start..end));
            }
            start = next_start;
            std::mem::swap(&mut cuts, &mut next_cuts);
        }
        if query.len() - start >= min_len {
            mems.push(self.report(&cuts, query, start..query.len()));
        }
        mems
    }

    /// The cut at the end of the window `start..at`, with nothing yet on its right.
    fn cut(&self, reader: &mut Reader<'_>, query: &[u8], start: usize, at: usize) -> Option<Cut> {
        let (left, left_len) = self.lefts.descend(reader, query[start..at].iter().rev());
        (left_len > 0).then(|| Cut {
            at,
            reach: at + self.rights.descend(reader, query[at..].iter()).1,
            rectangle: Rectangle { left, left_len, right: ROOT, right_len: 0 },
        })
    }

    /// Appends `letter`, the one at `end`, to the right side of `cut`, if it then stays active.
    fn extend(&self, mut cut: Cut, end: usize, letter: u8) -> Option<Cut> {
        if cut.reach <= end {
            return None;
        }
        let rectangle = &mut cut.rectangle;
        rectangle.right_len += 1;
        // Inside an edge the rows stay as they are, and `reach` vouches for the letter.
        if self.rights.depth(rectangle.right) < rectangle.right_len as u64 {
            rectangle.right = self.rights.child(rectangle.right, letter)?;
            while self.rows(*rectangle).next().is_none() {
                rectangle.left = self.lefts.parent(rectangle.left);
                rectangle.left_len = self.lefts.depth(rectangle.left) as usize;
            }
        }
        (rectangle.left_len > 0).then_some(cut)
    }

    /// The leftmost start from which `cuts` give `min_count` occurrences. Trims them to it.
    fn frequent_start(&self, cuts: &mut Vec<Cut>, min_count: u64) -> Option<usize> {
        loop {
            let start = cuts.iter().map(Cut::start).min()?;
            let mut missing = min_count;
            let suffices = |rectangle| {
                missing = missing.saturating_sub(self.count_up_to(rectangle, missing));
                missing == 0
            };
            if min_count == 1 || reaching(cuts, start).any(suffices) {
                return Some(start);
            }
            cuts.retain_mut(|cut| {
                if cut.start() == start {
                    let Rectangle { left, left_len, .. } = &mut cut.rectangle;
                    *left_len -= 1;
                    *left = self.lefts.shorten(*left, *left_len);
                }
                cut.rectangle.left_len > 0
            });
        }
    }

    fn report(&self, cuts: &[Cut], query: &[u8], Range { start, end }: Range<usize>) -> RuleMem {
        if let [letter] = query[start..end] {
            let letter = usize::from(letter);
            return RuleMem { start, end, place: self.places[letter], count: self.counts[letter] };
        }
        let place = reaching(cuts, start).find_map(|rectangle| self.any_place(rectangle));
        let count = reaching(cuts, start).map(|found| self.count_up_to(found, u64::MAX)).sum();
        RuleMem { start, end, place: place.expect("the window occurs"), count }
    }
}
