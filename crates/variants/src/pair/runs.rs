//! An alignment as its runs of matches and of mismatches. The gaps lie between them.

use std::io;
use std::ops::Range;

use stringkin_core::internal::reserve;

/// Columns without a gap, in all of which the two bases are equal, or in none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    /// Where it starts in each genome. On the reverse strand, the second is mirrored.
    pub(crate) at: [u64; 2],
    pub(crate) len: u64,
    pub(crate) is_match: bool,
    /// Whether it starts a *part*: what lies between it and the run before is not aligned, and is no indel.
    pub(crate) starts_part: bool,
}

impl Run {
    #[inline]
    pub(crate) fn end(&self) -> [u64; 2] {
        self.at.map(|start| start + self.len)
    }
}

/// The letters of each genome from the first of `runs` to the last.
pub(crate) fn spans(runs: &[Run]) -> [Range<u64>; 2] {
    let (start, end) =
        runs.first().zip(runs.last()).map_or(([0; 2], [0; 2]), |(a, b)| (a.at, b.end()));
    [0, 1].map(|side| start[side]..end[side])
}

/// The number of columns, and of those that are mismatches.
pub(super) fn counts(runs: &[Run]) -> [u64; 2] {
    let add = |[all, unequal]: [u64; 2], run: &Run| {
        [all + run.len, unequal + if run.is_match { 0 } else { run.len }]
    };
    runs.iter().fold([0; 2], add)
}

pub(crate) fn parts(runs: &[Run]) -> impl Iterator<Item = &[Run]> {
    runs.chunk_by(|_, next| !next.starts_part)
}

/// Appends a run, as more of the last one if it goes on from that.
#[inline]
pub(super) fn push(runs: &mut Vec<Run>, run: Run) -> io::Result<()> {
    match runs.last_mut() {
        Some(last)
            if (last.end(), last.is_match, false) == (run.at, run.is_match, run.starts_part) =>
        {
            last.len += run.len
        }
        _ => {
            reserve(runs, 1)?;
            runs.push(run);
        }
    }
    Ok(())
}
