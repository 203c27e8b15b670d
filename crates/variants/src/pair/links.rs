//! Aligns the letters between the anchors of a chain, and beyond its ends.
//!
//! A short link is aligned whole. A long one is entered from both sides until the score drops, and only a
//! short rest is aligned whole. So unrelated letters cost a bounded table, however many they are.

use std::io;

use stringkin_align::internal::{self, Pairwise};
use stringkin_align::{Cigar, Op};
use stringkin_core::{common_prefix, common_suffix};

use super::anchors::Anchor;
use super::chains::{Chain, LONGEST_LINK};
use super::runs::{Run, push};
use crate::text::Text;

/// The most letters of an indel. A longer gap ends a part.
const LONGEST_INDEL: usize = 1000;
/// The most cells of a table that is filled whole.
const MOST_CELLS: usize = 1 << 18;
/// So many N in a row are a gap of the assembly, whose length tells nothing.
const SCAFFOLD_GAP: usize = 10;
/// How far a chain is extended for each point of its score. That bounds the work of all chains in a tandem array.
const REACH: u64 = 64;
/// What stands for any letter that is no base in each genome, so that it matches nothing.
const UNKNOWN: [u8; 2] = *b"N?";

/// The working memory for the links of chains.
#[derive(Debug, Default)]
pub(super) struct Linker {
    pairwise: Pairwise,
    letters: [Vec<u8>; 2],
    /// Some of those, backwards.
    backward: [Vec<u8>; 2],
    path: Path,
}

/// The alignment so far.
#[derive(Debug, Default)]
struct Path {
    runs: Vec<Run>,
    at: [u64; 2],
    starts_part: bool,
}

impl Linker {
    /// Begins the alignment of a chain, up to its `first` anchor.
    pub(super) fn begin(&mut self, text: &Text, chain: &Chain, first: Anchor) -> io::Result<()> {
        let starts = edges(text, chain).map(|edges| edges[0]);
        let lens = reach(chain, [0, 1].map(|side| first.at[side] - starts[side]));
        self.spell(text, chain, [[0, 1].map(|side| first.at[side] - lens[side]), first.at])?;
        let Self { pairwise, letters, backward, path } = self;
        let (columns, taken) =
            extend_backward(pairwise, letters.each_ref().map(|own| &own[..]), backward)?;
        path.runs.clear();
        (path.at, path.starts_part) =
            ([0, 1].map(|side| first.at[side] - taken[side].len() as u64), true);
        path.append(&columns, taken)
    }

    /// Aligns up to the end of the next anchor.
    pub(super) fn add(&mut self, text: &Text, chain: &Chain, anchor: Anchor) -> io::Result<()> {
        let overlap = [0, 1].map(|side| self.path.at[side].saturating_sub(anchor.at[side]));
        let overlap = overlap[0].max(overlap[1]);
        let start = anchor.at.map(|start| start + overlap);
        self.spell(text, chain, [self.path.at, start])?;
        let Self { pairwise, letters: [first, second], backward, path } = self;
        let before = common_prefix(first, second);
        let after = common_suffix(&first[before..], &second[before..]);
        path.push(before as u64, true)?;
        let mut rest = [&*first, &*second].map(|own| &own[before..own.len() - after]);
        let mut from_right = None;
        if !is_short(rest) {
            let taken = path.extend(pairwise, rest)?;
            rest = [0, 1].map(|side| &rest[side][taken[side]..]);
            let (columns, taken) = extend_backward(pairwise, rest, backward)?;
            rest = [0, 1].map(|side| &rest[side][..rest[side].len() - taken[side].len()]);
            from_right = Some((columns, taken));
        }
        match is_short(rest) {
            true => path.append(pairwise.fill(rest[1], rest[0])?, rest)?,
            false => path.skip(rest.map(<[u8]>::len), true),
        }
        from_right.into_iter().try_for_each(|(columns, taken)| path.append(&columns, taken))?;
        path.push(after as u64 + anchor.len - overlap, true)
    }

    /// Aligns beyond the last anchor, and returns all runs.
    pub(super) fn finish(&mut self, text: &Text, chain: &Chain) -> io::Result<&[Run]> {
        let (at, ends) = (self.path.at, edges(text, chain).map(|edges| edges[1]));
        let lens = reach(chain, [0, 1].map(|side| ends[side] - at[side]));
        self.spell(text, chain, [at, [0, 1].map(|side| at[side] + lens[side])])?;
        self.path.extend(&mut self.pairwise, self.letters.each_ref().map(|own| &own[..]))?;
        Ok(&self.path.runs)
    }

    fn spell(&mut self, text: &Text, chain: &Chain, [from, to]: [[u64; 2]; 2]) -> io::Result<()> {
        let [first, second] = &mut self.letters;
        text.spell(from[0]..to[0], false, first)?;
        text.spell(from[1]..to[1], chain.is_reverse, second)?;
        second
            .iter_mut()
            .for_each(|letter| *letter = if *letter == b'N' { UNKNOWN[1] } else { *letter });
        Ok(())
    }
}

/// The start and the end of each record of a chain, along its strand.
fn edges(text: &Text, chain: &Chain) -> [[u64; 2]; 2] {
    [0, 1].map(|side| {
        let span = chain.turned(text, side, text.span_of(chain.records[side]));
        [span.start, span.end]
    })
}

/// The letters of each genome that an end of `chain` may be extended over, where their records have this `room`.
fn reach(chain: &Chain, room: [u64; 2]) -> [u64; 2] {
    let most = LONGEST_LINK.min(REACH * chain.score).min(2 * room[0].min(room[1]) + 32);
    room.map(|room| room.min(most))
}

fn is_short(letters: [&[u8]; 2]) -> bool {
    letters[0].len() * letters[1].len() <= MOST_CELLS
        && letters.iter().all(|own| before_gap(own).len() == own.len())
}

/// The letters before the first gap of the assembly.
fn before_gap(letters: &[u8]) -> &[u8] {
    let is_unknown = |at: usize| letters.get(at).is_some_and(|letter| UNKNOWN.contains(letter));
    // Such a gap holds one of these places.
    let starts = (0..letters.len()).step_by(SCAFFOLD_GAP).filter(|&at| is_unknown(at));
    let mut starts = starts.map(|at| at - (0..at).rev().take_while(|&at| is_unknown(at)).count());
    &letters[..starts
        .find(|&start| (start..start + SCAFFOLD_GAP).all(is_unknown))
        .unwrap_or(letters.len())]
}

/// The best alignment of two suffixes of `letters`, and those suffixes.
fn extend_backward<'l>(
    pairwise: &mut Pairwise,
    letters: [&'l [u8]; 2],
    backward: &mut [Vec<u8>; 2],
) -> io::Result<(Cigar, [&'l [u8]; 2])> {
    for (backward, letters) in backward.iter_mut().zip(letters) {
        letters.clone_into(backward);
        backward.reverse();
    }
    let columns = pairwise.extend(before_gap(&backward[1]), before_gap(&backward[0]))?.reversed();
    let taken = letters_of(&columns);
    Ok((columns, [0, 1].map(|side| &letters[side][letters[side].len() - taken[side]..])))
}

/// The letters of each genome in `columns`, whose query is the second.
fn letters_of(columns: &Cigar) -> [usize; 2] {
    let [query, target] = internal::letters(columns);
    [target, query]
}

impl Path {
    fn push(&mut self, len: u64, is_match: bool) -> io::Result<()> {
        if len > 0 {
            let starts_part = std::mem::take(&mut self.starts_part);
            push(&mut self.runs, Run { at: self.at, len, is_match, starts_part })?;
            self.at = self.at.map(|at| at + len);
        }
        Ok(())
    }

    fn skip(&mut self, lens: [usize; 2], ends_part: bool) {
        self.at = [0, 1].map(|side| self.at[side] + lens[side] as u64);
        self.starts_part |= ends_part;
    }

    /// Appends the best alignment of two prefixes of `letters`, and returns their lengths.
    fn extend(&mut self, pairwise: &mut Pairwise, letters: [&[u8]; 2]) -> io::Result<[usize; 2]> {
        let columns = pairwise.extend(before_gap(letters[1]), before_gap(letters[0]))?;
        self.append(columns, letters).map(|()| letters_of(columns))
    }

    /// Appends the `columns` that start with these `letters`. One with an unknown letter ends a part.
    fn append(&mut self, columns: &Cigar, letters: [&[u8]; 2]) -> io::Result<()> {
        let start = self.at;
        let has_unknown = |at: [u64; 2], lens: [usize; 2]| {
            (0..2).any(|side| {
                letters[side][(at[side] - start[side]) as usize..][..lens[side]]
                    .contains(&UNKNOWN[side])
            })
        };
        for (op, len) in columns.runs() {
            match op {
                Op::Match => self.push(len as u64, true)?,
                Op::Mismatch => {
                    for _ in 0..len {
                        match has_unknown(self.at, [1; 2]) {
                            true => self.skip([1; 2], true),
                            false => self.push(1, false)?,
                        }
                    }
                }
                Op::Deletion | Op::Insertion => {
                    let lens = if op == Op::Deletion { [len, 0] } else { [0, len] };
                    self.skip(lens, len > LONGEST_INDEL || has_unknown(self.at, lens));
                }
            }
        }
        Ok(())
    }
}
