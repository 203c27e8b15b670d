//! The columns of an alignment, as runs.

use std::fmt;
use std::ops::Range;

use crate::score::{EXTEND, MATCH, MISMATCH, OPEN};

/// A kind of column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Both have the same base: `=`.
    Match,
    /// They differ, or one has a letter that is no base: `X`.
    Mismatch,
    /// Only the query has a letter: `I`.
    Insertion,
    /// Only the target has one: `D`.
    Deletion,
}

impl Op {
    /// Its letter in a CIGAR string.
    pub fn letter(self) -> char {
        match self {
            Self::Match => '=',
            Self::Mismatch => 'X',
            Self::Insertion => 'I',
            Self::Deletion => 'D',
        }
    }

    /// The letters of the query and of the target in `len` such columns.
    #[inline]
    pub(crate) fn letters(self, len: usize) -> [usize; 2] {
        [Self::Deletion, Self::Insertion].map(|other| if self == other { 0 } else { len })
    }

    #[inline]
    fn score(self, len: usize) -> i64 {
        match self {
            Self::Match => i64::from(MATCH) * len as i64,
            Self::Mismatch => i64::from(MISMATCH) * len as i64,
            _ => -i64::from(OPEN) - i64::from(EXTEND) * len as i64,
        }
    }
}

/// A run of one kind of column: its length times four, plus its kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Run(u32);

impl Run {
    #[inline(always)]
    fn get(self) -> (Op, usize) {
        (
            [Op::Match, Op::Mismatch, Op::Insertion, Op::Deletion][self.0 as usize & 3],
            self.0 as usize >> 2,
        )
    }
}

/// The columns of an alignment. It prints as in `120=1X30=2I47=`.
#[derive(Default, PartialEq, Eq, Hash)]
pub struct Cigar(Vec<Run>);

impl Clone for Cigar {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }

    #[inline]
    fn clone_from(&mut self, source: &Self) {
        self.0.clone_from(&source.0);
    }
}

impl Cigar {
    /// Each run of one kind of column, with its length.
    #[inline]
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = (Op, usize)> + ExactSizeIterator {
        self.0.iter().map(|run| run.get())
    }

    /// The same columns from the last to the first, as the other strand has them.
    #[must_use]
    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().copied().collect())
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.0.iter().map(|run| run.0 >> 2).sum::<u32>() as usize
    }

    /// The number of columns of one kind.
    pub fn count(&self, op: Op) -> usize {
        self.0.iter().map(|run| if run.0 & 3 == op as u32 { run.0 >> 2 } else { 0 }).sum::<u32>()
            as usize
    }

    /// The number of gaps.
    pub fn gaps(&self) -> usize {
        self.0.iter().map(|run| run.0 >> 1 & 1).sum::<u32>() as usize
    }

    pub(crate) fn score(&self) -> i64 {
        let [matches, mismatches] = [Op::Match, Op::Mismatch].map(|op| self.count(op));
        let in_gaps = (self.columns() - matches - mismatches) as i64;
        Op::Match.score(matches) + Op::Mismatch.score(mismatches)
            - i64::from(OPEN) * self.gaps() as i64
            - i64::from(EXTEND) * in_gaps
    }

    /// The letters of the query and of the target.
    pub(crate) fn letters(&self) -> [usize; 2] {
        let columns = self.columns();
        [Op::Deletion, Op::Insertion].map(|op| columns - self.count(op))
    }

    /// `left` backwards, so many `matches`, and `right`.
    pub(crate) fn joined(left: &Self, matches: usize, right: &Self) -> Self {
        let mut all = Self(Vec::with_capacity(left.0.len() + 1 + right.0.len()));
        all.0.extend(left.0.iter().rev());
        all.push(Op::Match, matches);
        all.append(right);
        all
    }

    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub(crate) fn push(&mut self, op: Op, len: usize) {
        match self.0.last_mut() {
            _ if len == 0 => {}
            Some(last) if last.get().0 == op => last.0 += 4 * len as u32,
            _ => self.0.push(Run(4 * len as u32 + op as u32)),
        }
    }

    #[inline]
    pub(crate) fn append(&mut self, other: &Self) {
        if let Some((first, rest)) = other.0.split_first() {
            self.push(first.get().0, first.get().1);
            self.0.extend_from_slice(rest);
        }
    }

    pub(crate) fn reverse(&mut self) {
        self.0.reverse();
    }

    /// Its runs, and the length of the last. [`Cigar::go_back`] returns there.
    #[inline]
    pub(crate) fn mark(&self) -> (usize, usize) {
        (self.0.len(), self.0.last().map_or(0, |last| last.get().1))
    }

    pub(crate) fn go_back(&mut self, (runs, len): (usize, usize)) {
        self.0.truncate(runs);
        self.0.last_mut().into_iter().for_each(|last| last.0 = 4 * len as u32 + last.0 % 4);
    }

    /// The part that has these columns.
    pub(crate) fn slice(&self, columns: Range<usize>) -> Self {
        let (mut part, mut start) = (Self::default(), 0);
        for (op, len) in self.runs() {
            part.push(op, columns.end.min(start + len).saturating_sub(columns.start.max(start)));
            start += len;
        }
        part
    }

    /// Its parts that score `least` or more and that no wider part beats, each with the letters of the
    /// query and the target before it. The best is taken out, and then the best on either side.
    pub(crate) fn best_parts(&self, least: i64) -> Vec<([usize; 2], Self)> {
        let (mut parts, mut rests) = (Vec::new(), Vec::from_iter(Some(0..self.0.len())));
        while let Some(rest) = rests.pop() {
            let (mut start, mut score, mut best) = (rest.start, 0, (0, 0..0));
            for at in rest.clone() {
                score += self.0[at].get().0.score(self.0[at].get().1);
                if score <= 0 {
                    (start, score) = (at + 1, 0);
                } else if score > best.0 {
                    best = (score, start..at + 1);
                }
            }
            if let (score, runs) = best
                && score >= least.max(1)
            {
                rests.extend([rest.start..runs.start, runs.end..rest.end]);
                let before = Self(self.0[..runs.start].to_vec()).letters();
                parts.push((before, Self(self.0[runs].to_vec())));
            }
        }
        parts
    }
}

/// The most columns at the start of `runs` that have no more than so many letters of the query and the
/// target.
pub(crate) fn columns_within(
    runs: impl Iterator<Item = (Op, usize)>,
    mut room: [usize; 2],
) -> usize {
    let mut columns = 0;
    for (op, len) in runs {
        let sides = op.letters(1).into_iter().zip(room).filter(|side| side.0 > 0);
        let taken = sides.map(|side| side.1).fold(len, usize::min);
        columns += taken;
        room = [0, 1].map(|side| room[side] - op.letters(taken)[side]);
        if taken < len {
            break;
        }
    }
    columns
}

impl fmt::Display for Cigar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.runs().try_for_each(|(op, len)| write!(f, "{len}{}", op.letter()))
    }
}

impl fmt::Debug for Cigar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Cigar({self})")
    }
}
