//! Tells most reads that have a match, with one look-up.
//!
//! A *witness* is a string of 32 bases in a piece, on either strand, that starts with TC. A hash table
//! keeps them whole, so a hit is a match. A miss says nothing, and a witness may lose its slot.

use bytes::Bytes;
use stringkin_core::internal::huge_zeros;
use stringkin_core::vector::prefetch_item;
use stringkin_core::{Packed, reverse_complement_word};
use stringkin_fm::raw::Text;

/// The bases of a witness.
pub(crate) const LEN: usize = 32;
/// A witness spares about the search of this many letters, however long the query.
pub(crate) const SPARED: usize = 150;
/// About twice the witnesses, of which both strands together have one in 8 bases.
const BASES_PER_SLOT: usize = 4;
/// The look-ups that a read gets.
const TRIES: usize = 4;
/// The witnesses whose slots are on their way while the table is built.
const AHEAD: usize = 16;
/// The codes of TC, and of its reverse complement.
const MARKERS: [u64; 2] = [0b01_11, 0b00_10];

#[derive(Debug)]
pub(crate) struct Witnesses {
    /// Of 64 bits each. An empty one is 0, which is no witness.
    slots: Bytes,
}

#[inline(always)]
fn slot(witness: u64, slots: usize) -> usize {
    (((witness.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) * slots as u64) >> 32) as usize
}

#[inline(always)]
fn string_at(bases: &Packed<&[u8]>, at: usize) -> u64 {
    bases.chunk(at, LEN / 2) | bases.chunk(at + LEN / 2, LEN / 2) << LEN
}

/// Bit 2i is set if bases i and i + 1 of `word` are `marker`, for i below `starts`.
#[inline(always)]
fn marked(word: u64, marker: u64, starts: usize) -> u64 {
    const LOW: u64 = 0x5555_5555_5555_5555;
    let differs = (word ^ (LOW * (marker & 3))) | (word >> 2 ^ (LOW * (marker >> 2)));
    !(differs | differs >> 1) & LOW & ((1 << (2 * starts)) - 1)
}

impl Witnesses {
    /// `None` if there is no memory for them.
    pub(crate) fn new(text: &Text) -> Option<Self> {
        let (store, step) = (&text.store, text.store.chunk_len() - 1);
        let mut bytes = huge_zeros(8 * (store.len() / BASES_PER_SLOT + 1)).ok()?;
        let slots = bytes.as_chunks_mut::<8>().0;
        let (mut waiting, mut added) = ([0_u64; AHEAD], 0);
        let mut add = |witness: u64| {
            prefetch_item(slots, slot(witness, slots.len()));
            let due = std::mem::replace(&mut waiting[added % AHEAD], witness);
            slots[slot(due, slots.len())] = due.to_ne_bytes();
            added += 1;
        };
        for piece in text.pieces.all().iter().map(|piece| piece.range()) {
            let end = (piece.end + 1).saturating_sub(LEN);
            for first in (piece.start..end).step_by(step) {
                for (marker, offset) in MARKERS.into_iter().zip([0, LEN - 2]) {
                    let mut left =
                        marked(store.word(first + offset), marker, step.min(end - first));
                    while left != 0 {
                        let string = string_at(store, first + left.trailing_zeros() as usize / 2);
                        add(if offset == 0 { string } else { reverse_complement_word(string) });
                        left &= left - 1;
                    }
                }
            }
        }
        (0..AHEAD).for_each(|_| add(0));
        Some(Self { slots: Bytes::from_owner(bytes) })
    }

    /// Takes those of `open` out whose query is found to hold a witness.
    pub(crate) fn settle(&self, queries: &[&[u8]], open: &mut Vec<usize>) {
        let (slots, mut packer) = (self.slots.as_chunks::<8>().0, Packed::new(true));
        // Each query, where its next try starts, and the string of its last one.
        let mut trying = Vec::from_iter(open.drain(..).map(|i| (i, 0, 0)));
        for _ in 0..TRIES {
            trying.retain_mut(|(i, from, string)| {
                let rest = &queries[*i][*from..];
                let Some(at) = rest.windows(LEN).position(|letters| letters.starts_with(b"TC"))
                else {
                    open.push(*i);
                    return false;
                };
                packer.clear();
                let is_whole = packer.extend_letters(&rest[at..at + LEN]) == LEN;
                *string = if is_whole { string_at(&packer.view(), 0) } else { 0 };
                prefetch_item(slots, slot(*string, slots.len()));
                *from += at + LEN / 2;
                true
            });
            trying.retain(|&(.., string)| {
                string == 0 || u64::from_ne_bytes(slots[slot(string, slots.len())]) != string
            });
        }
        open.extend(trying.into_iter().map(|(i, ..)| i));
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::mem::reverse_complement;
    use stringkin_testkit::words::Random;

    use super::*;
    use crate::{Alphabet, Index};

    #[test]
    fn most_reads_are_settled_on_both_strands_and_none_that_is_one_letter_short() {
        let bases = Random::new(1).word(b"ACGT", 20_000);
        let records = bases.chunks(1000).map(|record| ("r", record));
        let index = Index::from_records(Alphabet::Dna, records).unwrap();
        let witnesses = Witnesses::new(&index.text()).unwrap();
        let open = |queries: &[Vec<u8>]| {
            let mut open = Vec::from_iter(0..queries.len());
            witnesses.settle(&Vec::from_iter(queries.iter().map(Vec::as_slice)), &mut open);
            open.len()
        };
        for strand in [bases.clone(), reverse_complement(&bases)] {
            let mut reads = Vec::from_iter(strand.chunks(200).map(<[u8]>::to_vec));
            assert!(open(&reads) < 5);
            // An N has the code of a base.
            reads.iter_mut().flatten().step_by(LEN).for_each(|letter| *letter = b'N');
            assert_eq!(open(&reads), reads.len());
            let across = (1..20).flat_map(|record| (1..LEN).map(move |left| 1000 * record - left));
            let across = Vec::from_iter(across.map(|at| strand[at..at + LEN].to_vec()));
            assert_eq!(open(&across), across.len());
        }
    }
}
