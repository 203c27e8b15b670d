//! Grows equal windows into maximal clones.
//!
//! One sweep visits each window that has an earlier equal and is not yet inside a clone. It tries
//! a few of those equals, takes the one that matches farthest to the right, and extends it left.

use std::ops::Range;

use super::links::Links;
use crate::code::{FOREIGN, agree};

/// Stands before and after each source, and matches nothing.
pub(super) const BOUNDARY: i32 = FOREIGN;

/// How many of a window's nearest equals are tried, besides its first.
const NEAREST: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Repeat {
    pub(super) original: usize,
    pub(super) copy: usize,
    pub(super) len: usize,
}

impl Repeat {
    /// Where the original and the copy lie.
    pub(super) fn spans(&self) -> [Range<usize>; 2] {
        [self.original, self.copy].map(|start| start..start + self.len)
    }
}

/// The codes in `start..end` p-match those `shift` before them.
#[derive(Clone, Copy, Default)]
struct Stretch {
    start: usize,
    end: usize,
    shift: usize,
}

/// The repeats in order. `codes` begins and ends with a boundary.
pub(super) fn repeats(codes: &[i32], links: &Links, width: usize) -> Vec<Repeat> {
    let mut repeats = Vec::new();
    let mut last = Stretch::default();
    for at in 0..codes.len() {
        if links.first(at) == 0 || at + width <= last.end {
            continue;
        }
        let (end, shift) = (originals(links, at).map(|original| at - original))
            .map(|shift| (extend_right(codes, at, shift), shift))
            .max()
            .unwrap_or_default();
        if end >= at + width {
            let stretch = Stretch { start: extend_left(codes, end, shift, last), end, shift };
            cut(stretch, width, last.end, &mut repeats);
            last = stretch;
        }
    }
    repeats.sort_unstable();
    repeats
}

fn originals(links: &Links, at: usize) -> impl Iterator<Item = usize> {
    let first = links.first(at);
    let nearest = move |&at: &usize| Some(links.nearest(at)).filter(|&start| start > first);
    std::iter::successors(nearest(&at), nearest).take(NEAREST).chain([first])
}

/// The end of the longest match from `start`.
fn extend_right(codes: &[i32], start: usize, shift: usize) -> usize {
    let pairs = std::iter::zip(&codes[start - shift..], &codes[start..]).enumerate();
    let matches =
        |&(offset, (&a, &b)): &(usize, (&i32, &i32))| b != BOUNDARY && agree(a, b, offset);
    start + pairs.take_while(matches).count()
}

/// The start of the longest match up to `end`. `known` is such a match that ends earlier.
fn extend_left(codes: &[i32], end: usize, shift: usize, known: Stretch) -> usize {
    let mut start = 0;
    let mut at = end;
    while at > start {
        if at == known.end && shift == known.shift {
            return start.max(known.start);
        }
        at -= 1;
        let (a, b) = (codes[at - shift], codes[at]);
        if a != b || a == BOUNDARY {
            // Two distances that differ must both reach back past the start.
            start = start.max((at + 1).saturating_sub(a.min(b).max(0) as usize));
        }
    }
    start
}

/// Adds a stretch as pairs that do not overlap, but for those that end at `covered` or before.
fn cut(stretch: Stretch, width: usize, covered: usize, repeats: &mut Vec<Repeat>) {
    let Stretch { start, end, shift } = stretch;
    if shift < width {
        // Every multiple of a p-period is one too.
        let original = start - shift;
        let len = (end - original) / 2 / shift * shift;
        if len >= width && original + 2 * len > covered {
            repeats.push(Repeat { original, copy: original + len, len });
        }
        return;
    }
    let first = start + covered.saturating_sub(start) / shift * shift;
    for copy in (first..=end - width).step_by(shift) {
        repeats.push(Repeat { original: copy - shift, copy, len: shift.min(end - copy) });
    }
}
