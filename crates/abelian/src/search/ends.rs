//! Finding the windows that begin and end with the pattern's first and last k − 1 letters.
//!
//! A few letters are compared for a block of windows at once, in a loop that compiles to vector
//! code. The full test remembers what it has compared, as the Z algorithm does, so that tests from
//! left to right take linear time in all, however large k is.

use stringkin_core::Letter;

use crate::steps;

const BLOCK: usize = 32;
/// How many letters the block filter compares: half of them at each end.
const FILTER_LETTERS: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Ends<S> {
    head: Needle<S>,
    tail: Needle<S>,
    tail_offset: usize,
    /// Offsets in the window, and the letters that belong there. `None` if the ends are free.
    filter: Option<[(usize, S); FILTER_LETTERS]>,
}

/// What earlier tests have seen of one text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct EndsMemo {
    head: Seen,
    tail: Seen,
}

impl<S: Letter> Ends<S> {
    pub fn new(pattern: &[S], end_len: usize) -> Self {
        let tail_offset = pattern.len() - end_len;
        let outermost = |i: usize| {
            let inward = i / 2 % end_len;
            let offset = if i.is_multiple_of(2) { inward } else { pattern.len() - 1 - inward };
            (offset, pattern[offset])
        };
        Self {
            head: Needle::new(&pattern[..end_len]),
            tail: Needle::new(&pattern[tail_offset..]),
            tail_offset,
            filter: (end_len > 0).then(|| std::array::from_fn(outermost)),
        }
    }

    /// Whether the window at `start` has the right ends. With one `memo`, starts may not decrease.
    #[inline]
    pub fn agree(&self, text: &[S], start: usize, memo: &mut EndsMemo) -> bool {
        self.filter.is_none()
            || self.head.occurs_at(text, start, &mut memo.head)
                && self.tail.occurs_at(text, start + self.tail_offset, &mut memo.tail)
    }

    /// The first window with the right ends that starts in `from..stop`.
    #[inline]
    pub fn find(&self, text: &[S], from: usize, stop: usize, memo: &mut EndsMemo) -> Option<usize> {
        let Some(filter) = &self.filter else { return (from < stop).then_some(from) };
        let mut block = from;
        while block + BLOCK <= stop {
            let (skipped, passed) = filter_blocks(filter, &text[block..], (stop - block) / BLOCK);
            block += skipped * BLOCK;
            for (lanes, first) in passed.as_chunks().0.iter().zip((block..).step_by(8)) {
                let mut lanes = u64::from_le_bytes(*lanes);
                while lanes != 0 {
                    let start = first + lanes.trailing_zeros() as usize / 8;
                    if self.agree(text, start, memo) {
                        return Some(start);
                    }
                    lanes &= lanes - 1;
                }
            }
            block += BLOCK;
        }
        (block..stop).find(|&start| self.agree(text, start, memo))
    }
}

/// The first of `blocks` blocks in which a window passes the filter, or else the last; and 1 for
/// each window that passes. Inlined, it would have too few registers.
#[inline(never)]
fn filter_blocks<S: Letter>(
    filter: &[(usize, S); FILTER_LETTERS],
    text: &[S],
    blocks: usize,
) -> (usize, [u8; BLOCK]) {
    let mut columns: [&[[S; BLOCK]]; FILTER_LETTERS] = [&[]; _];
    for (column, &(offset, _)) in columns.iter_mut().zip(filter) {
        *column = &text[offset..].as_chunks().0[..blocks];
    }
    for block in 0..blocks {
        steps::note(FILTER_LETTERS);
        let mut passed = [1; BLOCK];
        for (column, &(_, wanted)) in columns.iter().zip(filter) {
            for (lane, &letter) in passed.iter_mut().zip(&column[block]) {
                *lane &= u8::from(letter == wanted);
            }
        }
        if passed != [0; BLOCK] {
            return (block, passed);
        }
    }
    (blocks - 1, [0; BLOCK])
}

#[derive(Clone, Debug)]
struct Needle<S> {
    word: Vec<S>,
    /// For each shift, the common prefix length of the word and the shifted word.
    self_overlap: Vec<u32>,
}

/// The text from `start` to `end` is a prefix of the needle.
#[derive(Clone, Copy, Debug, Default)]
struct Seen {
    start: usize,
    end: usize,
}

impl<S: Letter> Needle<S> {
    fn new(word: &[S]) -> Self {
        let mut needle = Self { word: word.to_vec(), self_overlap: vec![word.len() as u32] };
        let mut seen = Seen::default();
        for shift in 1..word.len() {
            let overlap = needle.common_prefix(word, shift, &mut seen);
            needle.self_overlap.push(overlap as u32);
        }
        needle
    }

    #[inline]
    fn occurs_at(&self, text: &[S], start: usize, seen: &mut Seen) -> bool {
        self.common_prefix(text, start, seen) == self.word.len()
    }

    #[inline]
    fn common_prefix(&self, text: &[S], start: usize, seen: &mut Seen) -> usize {
        steps::note(1);
        let known = seen.end.saturating_sub(start);
        if known > 0 {
            let overlap = self.self_overlap[start - seen.start] as usize;
            if overlap < known {
                return overlap;
            }
        }
        let pairs = self.word[known..].iter().zip(&text[start + known..]);
        let further = pairs.take_while(|(wanted, found)| wanted == found).count();
        steps::note(further);
        *seen = Seen { start, end: start + known + further };
        known + further
    }
}
