//! Abelian matching of numbered k-mers: a window of counts that moves in constant time
//! (Ehlers et al., Theorem 1 and Remark 1).

use std::ops::Range;

use crate::criteria::Criteria;
use crate::steps;

/// A window of the text that matches the pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Match {
    start: usize,
    end: usize,
    distance: usize,
}

impl Match {
    #[inline]
    pub(crate) fn new(start: usize, len: usize, distance: usize) -> Self {
        Self { start, end: start + len, distance }
    }

    /// The same match in a text that has `offset` more letters in front.
    #[inline]
    pub(crate) fn shifted(self, offset: usize) -> Self {
        Self { start: self.start + offset, end: self.end + offset, ..self }
    }

    /// The position of the window's first letter, counted from 0.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// The position after the window's last letter.
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// From [`start`](Self::start) to [`end`](Self::end).
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The L1 distance between the window's and the pattern's counts of k-mers.
    #[inline]
    pub fn distance(&self) -> usize {
        self.distance
    }
}

/// How a multiset of k-mer numbers differs from the pattern's.
#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    /// For each number, the pattern's count less the window's.
    room: Vec<i32>,
    /// The sum of the negative entries of `room`, without its sign.
    surplus: usize,
    budget: usize,
    /// The pattern's counts; empty unless the sets of k-mers are compared too.
    quota: Vec<i32>,
    /// How many numbers occur in just one of window and pattern; 0 if that is of no interest.
    unshared: isize,
}

impl Window {
    /// An empty window, for numbers below `bound`.
    pub fn new(pattern: &[u32], bound: usize, criteria: &Criteria) -> Self {
        let mut room = vec![0; bound];
        pattern.iter().for_each(|&id| room[id as usize] += 1);
        let quota = if criteria.same_factors { room.clone() } else { Vec::new() };
        let unshared = quota.iter().filter(|&&count| count > 0).count() as isize;
        Self { room, surplus: 0, budget: criteria.budget, quota, unshared }
    }

    #[inline(always)]
    pub fn add(&mut self, id: u32) {
        steps::note(1);
        let room = self.room[id as usize];
        self.room[id as usize] = room - 1;
        self.surplus += usize::from(room <= 0);
        if self.quota.get(id as usize) == Some(&room) {
            self.unshared += if room == 0 { 1 } else { -1 };
        }
    }

    #[inline(always)]
    pub fn remove(&mut self, id: u32) {
        steps::note(1);
        let room = self.room[id as usize] + 1;
        self.room[id as usize] = room;
        self.surplus -= usize::from(room <= 0);
        if self.quota.get(id as usize) == Some(&room) {
            self.unshared -= if room == 0 { 1 } else { -1 };
        }
    }

    /// The distance of a full window, if its counts match.
    #[inline(always)]
    pub fn distance(&self) -> Option<usize> {
        // Window and pattern have equally many k-mers, so the lack equals the surplus.
        (self.surplus <= self.budget && self.unshared == 0).then_some(2 * self.surplus)
    }

    /// Completes the window with each of `entering`, judges it, and removes the next of `leaving`,
    /// until one matches. Returns how many were judged, and the distance of that match.
    #[inline]
    pub fn slide(&mut self, entering: &[u32], leaving: &[u32]) -> (usize, Option<usize>) {
        let mut judged =
            if self.quota.is_empty() { self.pass_misses(entering, leaving) } else { 0 };
        for (&last, &first) in entering[judged..].iter().zip(&leaving[judged..]) {
            self.add(last);
            let distance = self.distance();
            self.remove(first);
            judged += 1;
            if distance.is_some() {
                return (judged, distance);
            }
        }
        (judged, None)
    }

    /// The hot loop of [`Self::slide`]: passes the windows that are over budget, and counts them.
    #[inline]
    fn pass_misses(&mut self, entering: &[u32], leaving: &[u32]) -> usize {
        let (room, budget, mut surplus) = (self.room.as_mut_slice(), self.budget, self.surplus);
        let mut passed = 0;
        for (&last, &first) in entering.iter().zip(leaving) {
            steps::note(2);
            let full = surplus + usize::from(room[last as usize] <= 0);
            if full <= budget {
                break;
            }
            room[last as usize] -= 1;
            room[first as usize] += 1;
            surplus = full - usize::from(room[first as usize] <= 0);
            passed += 1;
        }
        self.surplus = surplus;
        passed
    }
}
