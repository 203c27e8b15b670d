//! The variants of one sample, from its parts.
//!
//! Each indel first moves left as far as the reference lets it, as in Tan, Abecasis and Kang, "Unified
//! representation of genetic variants". It may pass a substitution, which then lies behind it, or join another
//! indel. So no two calls of a sample overlap, and together they spell it.

use std::io;
use std::ops::Range;

use stringkin_align::internal::push_columns;
use stringkin_align::{Cigar, Op};
use stringkin_core::common_prefix;
use stringkin_core::internal::reserve;

use crate::pair::Part;
use crate::text::Text;

/// One base for another, at a position of the cohort's [`Text`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Substitution {
    pub(crate) position: u64,
    /// That of the reference, and that of the sample.
    pub(crate) bases: [u8; 2],
}

/// An indel behind the base at a position.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Indel {
    pub(crate) position: u64,
    is_insertion: bool,
    /// That base of the reference, and then those that are inserted or deleted.
    bases: Box<[u8]>,
}

impl Indel {
    /// That of the reference, and that of the sample.
    pub(crate) fn alleles(&self) -> [&[u8]; 2] {
        let [short, long] = [&self.bases[..1], &self.bases];
        if self.is_insertion { [short, long] } else { [long, short] }
    }

    /// The position of the reference's next base behind it.
    pub(crate) fn end(&self) -> u64 {
        self.position + self.alleles()[0].len() as u64
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Aligned {
    /// In the reference, and on the forward strand of the sample.
    pub(crate) spans: [Range<u64>; 2],
    pub(crate) is_reverse: bool,
    pub(crate) cigar: Cigar,
}

/// Once it is [sorted](Sample::sort), each list is by position in the reference.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sample {
    pub(crate) parts: Vec<Aligned>,
    pub(crate) substitutions: Vec<Substitution>,
    pub(crate) indels: Vec<Indel>,
}

/// Columns without a gap: where they start in the letters of a part, and their number.
type Block = ([usize; 2], usize);

impl Sample {
    /// Adds a part whose first genome is the reference. `letters` is scratch space.
    pub(crate) fn add(
        &mut self,
        text: &Text,
        part: Part,
        letters: &mut [Vec<u8>; 2],
    ) -> io::Result<()> {
        let blocks = part.blocks(text);
        let (origin, (last, len)) = (blocks[0].0, blocks[blocks.len() - 1]);
        text.spell(origin[0]..last[0] + len, false, &mut letters[0])?;
        text.spell(origin[1]..last[1] + len, part.is_reverse, &mut letters[1])?;
        let [reference, sample] = &*letters;
        let blocks = blocks.iter().map(|&(at, len)| {
            ([0, 1].map(|side| (at[side] - origin[side]) as usize), len as usize)
        });
        let blocks = left_aligned(blocks, [reference, sample]);
        let (mut cigar, mut at) = (Cigar::default(), blocks[0].0);
        for &(start, len) in &blocks {
            if start != at {
                let is_insertion = start[1] > at[1];
                let (op, side) = if is_insertion { (Op::Insertion, 1) } else { (Op::Deletion, 0) };
                let bases =
                    [&reference[at[0] - 1..at[0]], &letters[side][at[side]..start[side]]].concat();
                push_columns(&mut cigar, op, bases.len() - 1);
                reserve(&mut self.indels, 1)?;
                self.indels.push(Indel {
                    position: origin[0] + at[0] as u64 - 1,
                    is_insertion,
                    bases: bases.into(),
                });
            }
            at = start;
            loop {
                let equal = common_prefix(&reference[at[0]..start[0] + len], &sample[at[1]..]);
                push_columns(&mut cigar, Op::Match, equal);
                at = at.map(|at| at + equal);
                if at[0] == start[0] + len {
                    break;
                }
                push_columns(&mut cigar, Op::Mismatch, 1);
                reserve(&mut self.substitutions, 1)?;
                self.substitutions.push(Substitution {
                    position: origin[0] + at[0] as u64,
                    bases: [reference[at[0]], sample[at[1]]],
                });
                at = at.map(|at| at + 1);
            }
        }
        let [first, second] = [0, 1]
            .map(|side| origin[side] + blocks[0].0[side] as u64..origin[side] + at[side] as u64);
        reserve(&mut self.parts, 1)?;
        self.parts.push(Aligned {
            spans: [first, text.turned(second, part.is_reverse)],
            is_reverse: part.is_reverse,
            cigar,
        });
        Ok(())
    }

    pub(crate) fn sort(&mut self) {
        self.parts.sort_unstable_by_key(|part| part.spans[0].start);
        self.substitutions.sort_unstable();
        self.indels.sort_unstable();
    }

    /// The number of its bases that align with one of the reference.
    pub(crate) fn compared(&self) -> u64 {
        self.parts
            .iter()
            .map(|part| (part.cigar.count(Op::Match) + part.cigar.count(Op::Mismatch)) as u64)
            .sum()
    }
}

/// The blocks of the same letters, with one indel between each two that cannot move left. One that reaches the
/// start is left out.
fn left_aligned(blocks: impl Iterator<Item = Block>, letters: [&[u8]; 2]) -> Vec<Block> {
    let mut done = Vec::<Block>::new();
    for (mut at, mut len) in blocks {
        while let Some(last) = done.last_mut() {
            let end = last.0.map(|start| start + last.1);
            // An insertion beside a deletion is columns, as far as both go.
            let both = (at[0] - end[0]).min(at[1] - end[1]);
            (at, len) = (at.map(|at| at - both), len + both);
            if at == end {
                (at, len) = (last.0, last.1 + len);
                done.pop();
                break;
            }
            let side = usize::from(at[1] > end[1]);
            if letters[side][at[side] - 1] != letters[0][end[0] - 1] {
                break;
            }
            (at, len, last.1) = (at.map(|at| at - 1), len + 1, last.1 - 1);
            done.pop_if(|last| last.1 == 0);
        }
        done.push((at, len));
    }
    done
}
