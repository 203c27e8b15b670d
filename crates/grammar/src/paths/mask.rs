//! The visits that an event is about.

use super::bits::ranks_in;
use super::events::{number, write_number};
use crate::damage::damaged;

/// Some *members* among `depth` visits. It is a bit for each visit or, if that is shorter, a list of the
/// members or of the others, whichever are fewer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mask<'a> {
    members: u32,
    depth: u32,
    bytes: &'a [u8],
}

impl<'a> Mask<'a> {
    /// The bytes of one rank in a list.
    #[inline(always)]
    fn rank_bytes(&self) -> usize {
        (self.depth.saturating_sub(1) | 1).ilog2() as usize / 8 + 1
    }

    #[inline(always)]
    fn lists_members(&self) -> bool {
        self.members <= self.depth / 2
    }

    /// The bytes of the list, and of the bits.
    #[inline(always)]
    fn lens(&self) -> (usize, usize) {
        let listed = self.members.min(self.depth.wrapping_sub(self.members));
        (listed as usize * self.rank_bytes(), self.depth.div_ceil(8) as usize)
    }

    #[inline(always)]
    pub(super) fn take(members: u32, depth: u32, bytes: &mut &'a [u8]) -> Self {
        let mut mask = Self { members, depth, bytes: &[] };
        let (list, bits) = mask.lens();
        (mask.bytes, *bytes) = bytes.split_at(list.min(bits));
        mask
    }

    /// `members` ascend.
    pub(super) fn write(members: &[u32], depth: u32, out: &mut Vec<u8>) {
        let mask = Self { members: members.len() as u32, depth, bytes: &[] };
        let ((list, bits), start) = (mask.lens(), out.len());
        if bits <= list {
            out.resize(start + bits, 0);
            return members
                .iter()
                .for_each(|rank| out[start + *rank as usize / 8] |= 1 << (rank % 8));
        }
        let mut put = |rank: u32| write_number(rank.into(), mask.rank_bytes(), out);
        if mask.lists_members() {
            return members.iter().copied().for_each(put);
        }
        let mut next = 0;
        for &member in members.iter().chain([&depth]) {
            (std::mem::replace(&mut next, member.wrapping_add(1))..member).for_each(&mut put);
        }
    }

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.members == self.depth
    }

    /// Its list, if it is one.
    #[inline(always)]
    fn list(&self) -> Option<impl Iterator<Item = u32>> {
        let (list, bits) = self.lens();
        (list < bits)
            .then(|| self.bytes.chunks_exact(self.rank_bytes()).map(|bytes| number(bytes) as u32))
    }

    /// Its bits, if it is no list.
    #[inline(always)]
    fn words(&self) -> impl Iterator<Item = u64> {
        self.bytes
            .chunks(8)
            .map(|bytes| bytes.try_into().map_or_else(|_| number(bytes), u64::from_le_bytes))
    }

    /// Sets `out` to a bit for each visit. The bits after those may be anything.
    #[inline(always)]
    pub(super) fn unpack(&self, out: &mut Vec<u64>) {
        out.clear();
        let Some(list) = self.list() else { return out.extend(self.words()) };
        out.resize(
            self.depth.div_ceil(64) as usize,
            if self.lists_members() { 0 } else { u64::MAX },
        );
        list.for_each(|rank| out[rank as usize / 64] ^= 1 << (rank % 64));
    }

    /// Whether the visit of this `rank` is a member, and its rank among its own kind.
    #[inline(always)]
    pub(super) fn rank(&self, rank: u32) -> (bool, u32) {
        let (is_member, members) = match self.list() {
            Some(list) => {
                let (before, is_listed) = list.fold((0, false), |(before, is_listed), other| {
                    (before + u32::from(other < rank), is_listed | (other == rank))
                });
                (
                    is_listed == self.lists_members(),
                    if self.lists_members() { before } else { rank - before },
                )
            }
            None => {
                let below = |(word, first): (u64, u32)| {
                    (word & !u64::MAX.unbounded_shl(rank - first)).count_ones()
                };
                let members = self.words().zip((0..rank).step_by(64)).map(below).sum();
                (self.bytes[rank as usize / 8] >> (rank % 8) & 1 == 1, members)
            }
        };
        (is_member, if is_member { members } else { rank - members })
    }

    /// The rank among all of the visit that has `rank` among the members, or else among the others.
    #[inline(always)]
    pub(super) fn select(&self, is_member: bool, mut rank: u32) -> u32 {
        let found = match self.list() {
            Some(mut list) if is_member == self.lists_members() => list.nth(rank as usize),
            Some(list) => Some(list.fold(rank, |rank, other| rank + u32::from(other <= rank))),
            None => (0..).step_by(64).zip(self.words()).find_map(|(first, word)| {
                let own = if is_member { word } else { !word };
                match rank.checked_sub(own.count_ones()) {
                    Some(rest) => rank = rest,
                    None => return Some(first + ranks_in(&[own]).nth(rank as usize)?),
                }
                None
            }),
        };
        found.unwrap_or_else(|| damaged("an event lacks a visit"))
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;

    #[test]
    fn a_mask_of_any_form_ranks_visits_among_their_kind_and_back() {
        let random = &mut Random::new(1);
        for depth in [1, 2, 8, 64, 100, 128, 256, 257, 70_000] {
            for share in [0, 1, 10, 500, 990, 999, 1000] {
                let members = Vec::from_iter((0..depth).filter(|_| random.below(1000) < share));
                let (mut bytes, mut bits) = (Vec::new(), Vec::new());
                Mask::write(&members, depth, &mut bytes);
                let mut rest = &bytes[..];
                let mask = Mask::take(members.len() as u32, depth, &mut rest);
                mask.unpack(&mut bits);
                assert!(rest.is_empty());
                assert!(
                    ranks_in(&bits).take_while(|&rank| rank < depth).eq(members.iter().copied())
                );
                for rank in (0..depth).step_by(1 + depth as usize / 300) {
                    let (is_member, own) = match members.binary_search(&rank) {
                        Ok(before) => (true, before as u32),
                        Err(before) => (false, rank - before as u32),
                    };
                    assert_eq!(
                        (mask.rank(rank), mask.select(is_member, own)),
                        ((is_member, own), rank)
                    );
                }
            }
        }
    }
}
