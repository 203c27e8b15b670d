//! The letters of the leaves, as new letters and copies of earlier ones.
//!
//! The leaves are written on a *tape* as they first read, and neighbours share their junction there, so
//! a genome without relatives lies end to end. A copy is expected to come from what followed the leaf
//! before, and only the difference from that is coded. Positions on the tape are [signed](strands).

use rustc_hash::FxHashMap;
use stringkin_core::Packed;
use stringkin_core::index_file::Progress;
use stringkin_core::internal::strands;

use super::rules::Debut;
use crate::parse::{Gram, OVERLAP};
use crate::stored::Stored;
use crate::symbols::Symbols;
use crate::{Error, numbers};

/// The shortest copy from the expected place, and from any other.
const SHORTEST: [usize; 2] = [6, 16];

struct Tape<'a> {
    letters: Packed,
    debuts: &'a [Debut],
    /// For each leaf so far: where it starts and ends, and where what follows it is expected.
    places: Vec<[i64; 3]>,
}

impl<'a> Tape<'a> {
    fn new(is_dna: bool, debuts: &'a [Debut]) -> Self {
        Self { letters: Packed::new(is_dna), debuts, places: Vec::with_capacity(debuts.len()) }
    }

    /// The letters that there are from `from` on.
    fn room(&self, from: i64) -> usize {
        match usize::try_from(from) {
            Ok(from) => self.letters.len().saturating_sub(from),
            Err(_) if self.letters.is_dna() && from >= -(self.letters.len() as i64) => {
                -from as usize
            }
            Err(_) => 0,
        }
    }

    fn copy(&self, from: i64, len: usize, out: &mut Packed) -> Result<(), Error> {
        Error::unless(
            (1..=self.room(from)).contains(&len),
            "its compressed letters copy what they lack",
        )?;
        match usize::try_from(from) {
            Ok(from) => out.extend_from(&self.letters, from..from + len),
            Err(_) => out.extend_reversed_from(&self.letters, -from as usize - len..-from as usize),
        }
        Ok(())
    }

    /// Sets `leaf` to the letters that the next leaf shares with the one before, and ends the tape with
    /// them. Returns where its other letters are expected.
    fn begin(&mut self, leaf: &mut Packed) -> Result<i64, Error> {
        leaf.clear();
        let Some((before, is_joined)) = self.debuts[self.places.len()].after else { return Ok(0) };
        let [start, end, onward] = self.places[before as usize >> 1];
        let is_as_read = (before & 1 == 1) == self.debuts[before as usize >> 1].is_flipped;
        let (end, onward) = if is_as_read { (end, onward) } else { (-start, -start) };
        if is_joined {
            self.copy(end - OVERLAP as i64, OVERLAP, leaf)?;
            if end != self.letters.len() as i64 {
                self.letters.extend_from(leaf, 0..OVERLAP);
            }
        }
        Ok(onward)
    }

    /// Appends `own` of a leaf. If it has a copy, more is `expected` after that.
    fn end(&mut self, leaf: &Packed, own: std::ops::Range<usize>, expected: Option<i64>) {
        self.letters.extend_from(leaf, own.clone());
        let end = self.letters.len() as i64;
        self.places.push([end - own.end as i64, end, expected.unwrap_or(end)]);
    }

    /// How many of the `len` letters of `leaf` from `at` on stand at `from`. In DNA, the leaf has its
    /// reverse complement after it.
    fn agreement(&self, from: i64, leaf: &Packed, at: usize, len: usize) -> usize {
        match self.room(from).min(len - at) {
            0 => 0,
            limit => strands::agree_after(&self.letters, from, (leaf, len), at, limit),
        }
    }
}

pub(super) fn encode(
    symbols: &Symbols,
    debuts: &[Debut],
    progress: Progress,
) -> Result<[Vec<u8>; 4], Error> {
    let (store, is_dna) = (symbols.store().view(), symbols.stored.is_dna());
    let (mut tape, [mut leaf, mut literals]) =
        (Tape::new(is_dna, debuts), [(); 2].map(|()| Packed::new(is_dna)));
    let [mut fresh, mut copied, mut shifts] = [(); 3].map(|()| Vec::new());
    // Where each junction first stands, by its hash.
    let mut junctions = FxHashMap::<u64, i64>::default();
    for (id, debut) in symbols.ids().zip(debuts) {
        let (expected, in_store) = (tape.begin(&mut leaf)?, symbols.leaf(id));
        let (shared, len) = (leaf.len(), in_store.len());
        strands::append(&mut leaf, &store, in_store.clone(), debut.is_flipped, shared..len);
        if is_dna {
            leaf.extend_with_reverse_complement();
        }
        let ends = len
            .checked_sub(OVERLAP)
            .map(|last| [0, last].map(|at| (at, Gram::canonical_hash(&leaf, at, OVERLAP))));
        // A diagonal is where the leaf's start would lie.
        let diagonal_of = |&(at, hash): &(usize, u64)| {
            let &from = junctions.get(&hash)?;
            let is_same = tape.agreement(from, &leaf, at, len) >= OVERLAP;
            Some(if is_same { from } else { -from - OVERLAP as i64 } - at as i64)
        };
        let others = ends.map_or([None; 2], |ends| ends.each_ref().map(diagonal_of));
        let (mut diagonal, mut at, mut done) = (expected - shared as i64, shared, shared);
        while at < len {
            let gain = |other: i64| {
                let agreed = tape.agreement(other + at as i64, &leaf, at, len);
                (agreed.saturating_sub(SHORTEST[usize::from(other != diagonal)] - 1), agreed, other)
            };
            let best = others.into_iter().flatten().map(gain).fold(gain(diagonal), Ord::max);
            let (1.., agreed, best) = best else {
                at += 1;
                continue;
            };
            literals.extend_from(&leaf, done..at);
            numbers::push(&mut fresh, (at - done + 1) as u64);
            numbers::push(&mut copied, if at + agreed == len { 0 } else { agreed as u64 });
            numbers::push_signed(&mut shifts, best - diagonal);
            (diagonal, at, done) = (best, at + agreed, at + agreed);
        }
        if done < len {
            literals.extend_from(&leaf, done..len);
            numbers::push(&mut fresh, 0);
        }
        tape.end(&leaf, shared..len, (done > shared).then_some(diagonal + len as i64));
        if let Some([_, (_, hash)]) = ends {
            junctions.entry(hash).or_insert((tape.letters.len() - OVERLAP) as i64);
        }
        if id.index().is_multiple_of(1 << 12) {
            progress("coding the letters", in_store.start as u64, store.len() as u64)?;
        }
    }
    Ok([fresh, copied, shifts, literals.into_bytes()])
}

/// The leaves of `plain`, back to back.
pub(super) fn decode(
    [fresh, copied, shifts, literals]: &[Vec<u8>; 4],
    plain: &Stored,
    debuts: &[Debut],
) -> Result<Packed, Error> {
    let ([mut fresh, mut copied, mut shifts], is_dna) =
        ([fresh, copied, shifts].map(|all| &all[..]), plain.is_dna());
    let room = literals.len().saturating_sub(Packed::PADDING) << (2 * usize::from(is_dna));
    let wrong = || Error::Damaged("its compressed letters do not fill its leaves".into());
    let (literals, mut used) =
        (Packed::from_bytes(&literals[..], room, is_dna).ok_or_else(wrong)?, 0);
    let (mut tape, [mut leaf, mut store]) =
        (Tape::new(is_dna, debuts), [(); 2].map(|()| Packed::new(is_dna)));
    for (len, debut) in plain.leaf_lens.iter().map(|len| len as usize).zip(debuts) {
        let expected = tape.begin(&mut leaf)?;
        let (shared, mut diagonal) = (leaf.len(), None);
        while leaf.len() < len {
            let given = (numbers::take(&mut fresh)? as usize).checked_sub(1);
            let count = given.unwrap_or(len - leaf.len());
            if count > (room - used).min(len - leaf.len()) {
                return Err(wrong());
            }
            leaf.extend_from(&literals, used..used + count);
            used += count;
            if given.is_some() {
                let count = Some(numbers::take(&mut copied)? as usize).filter(|&count| count > 0);
                let shift = numbers::take_signed(&mut shifts)?;
                let from = shift.saturating_add(diagonal.unwrap_or(expected - shared as i64));
                let (at, rest) = (from.saturating_add(leaf.len() as i64), len - leaf.len());
                tape.copy(at, count.unwrap_or(rest).min(rest), &mut leaf)?;
                diagonal = Some(from);
            }
        }
        tape.end(&leaf, shared..len, diagonal.map(|diagonal| diagonal + len as i64));
        store.try_reserve(len)?;
        strands::append(&mut store, &leaf, 0..len, debut.is_flipped, 0..len);
    }
    Ok(store)
}
