//! One run, and lists of them in order.

use std::hint::select_unpredictable;
use std::ops::Range;

/// A fragment at least twice as long as its shortest period, which ends on both sides where that
/// period does. Runs are ordered by start, then period.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Run {
    pub(super) start: u32,
    pub(super) period: u32,
    pub(super) end: u32,
    pub(super) root: u32,
}

impl Run {
    #[inline]
    pub(super) fn new(span: Range<usize>, root: Range<usize>) -> Self {
        let [start, period, end, root] =
            [span.start, root.end - root.start, span.end, root.start].map(|number| number as u32);
        Self { start, period, end, root }
    }

    /// The first position.
    #[inline]
    pub fn start(&self) -> usize {
        self.start as usize
    }

    /// The position after the last.
    #[inline]
    pub fn end(&self) -> usize {
        self.end as usize
    }

    /// The positions covered.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The shortest period.
    #[inline]
    pub fn period(&self) -> usize {
        self.period as usize
    }

    /// The positions of its first period.
    #[inline]
    pub fn motif(&self) -> Range<usize> {
        self.start()..self.start() + self.period()
    }

    /// How many whole periods it holds: at least 2.
    #[inline]
    pub fn copies(&self) -> usize {
        self.span().len() / self.period()
    }

    /// The first occurrence in the run of its Lyndon root, the smallest rotation of its period.
    #[inline]
    pub fn lyndon_root(&self) -> Range<usize> {
        self.root as usize..self.root as usize + self.period()
    }

    #[inline]
    pub(super) fn key(&self) -> u64 {
        u64::from(self.start) << 32 | u64::from(self.period)
    }
}

/// Merges two ascending lists, in the memory of the first.
pub(super) fn merge(mut runs: Vec<Run>, mut others: &[Run]) -> Vec<Run> {
    let mut unmoved = runs.len();
    runs.reserve_exact(others.len());
    runs.extend_from_slice(others);
    while let (Some(other), 1..) = (others.last(), unmoved) {
        let own = &runs[unmoved - 1];
        let own_is_last = own.key() > other.key();
        runs[unmoved + others.len() - 1] = *select_unpredictable(own_is_last, own, other);
        unmoved -= usize::from(own_is_last);
        others = &others[..others.len() - usize::from(!own_is_last)];
    }
    runs[..others.len()].copy_from_slice(others);
    runs
}
