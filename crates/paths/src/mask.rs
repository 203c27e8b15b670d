//! The visits that an event is about.

use crate::bits::ranks_in;
use crate::numbers::{number, write_number};

/// Up to this many visits are one word of bits.
const FEW_VISITS: u32 = 64;

/// Some *members* among `depth` visits. It is a bit for each visit or, if that is shorter, a list of the
/// members or of the others, whichever are fewer. Its bytes may be any, as a file may be wrong.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mask<'a> {
    members: u32,
    depth: u32,
    bytes: &'a [u8],
}

/// The memory for applying masks to lists.
#[derive(Debug, Default)]
pub(crate) struct Scratch {
    bits: Vec<u64>,
    ranks: Vec<u32>,
}

impl<'a> Mask<'a> {
    /// The bytes of one rank in a list.
    #[inline(always)]
    fn rank_bytes(&self) -> usize {
        1 + [1 << 8, 1 << 16, 1 << 24].into_iter().filter(|&most| self.depth > most).count()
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
    pub(crate) fn take(members: u32, depth: u32, bytes: &mut &'a [u8]) -> Option<Self> {
        let mut mask = Self { members, depth, bytes: &[] };
        let (list, bits) = mask.lens();
        mask.bytes = bytes.split_off(..list.min(bits))?;
        Some(mask)
    }

    /// `members` ascend.
    pub(crate) fn write(members: &[u32], depth: u32, out: &mut Vec<u8>) {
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
    pub(crate) fn is_full(&self) -> bool {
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
    pub(crate) fn unpack(&self, out: &mut Vec<u64>) {
        out.clear();
        let Some(list) = self.list() else { return out.extend(self.words()) };
        out.resize(
            self.depth.div_ceil(64) as usize,
            if self.lists_members() { 0 } else { u64::MAX },
        );
        for rank in list {
            if let Some(word) = out.get_mut(rank as usize / 64) {
                *word ^= 1 << (rank % 64);
            }
        }
    }

    /// The ranks in its list, unless they do not ascend below its depth.
    #[inline]
    fn listed<'s>(&self, ranks: &'s mut Vec<u32>) -> Option<&'s [u32]> {
        ranks.clear();
        ranks.extend(self.list()?);
        (ranks.is_sorted_by(|a, b| a < b) && ranks.last() < Some(&self.depth)).then_some(ranks)
    }

    /// Takes its members out of `all`, which has an item for each visit. `None` if they do not fit.
    #[inline]
    pub(crate) fn remove(&self, all: &mut Vec<u32>, scratch: &mut Scratch) -> Option<()> {
        if all.len() != self.depth as usize {
            return None;
        } else if self.is_sparse() {
            remove_ranks(all, self.listed(&mut scratch.ranks)?);
        } else if self.is_full() {
            all.clear();
        } else {
            self.unpack(&mut scratch.bits);
            let mut kept = 0;
            for at in 0..all.len() {
                all[kept] = all[at];
                kept += (!scratch.bits[at / 64] >> (at % 64) & 1) as usize;
            }
            all.truncate(kept);
        }
        Some(())
    }

    /// Puts an item for each member into `all`, which has those of the others. `None` if they do not fit.
    #[inline]
    pub(crate) fn insert(
        &self,
        all: &mut Vec<u32>,
        members: &[u32],
        scratch: &mut Scratch,
    ) -> Option<()> {
        if all.len() + members.len() != self.depth as usize {
            return None;
        } else if self.is_sparse() {
            insert_ranks(all, self.listed(&mut scratch.ranks)?, |index| members[index]);
        } else if self.is_full() {
            members.clone_into(all);
        } else {
            self.unpack(&mut scratch.bits);
            let (both, mut next) = (&mut scratch.ranks, [0, all.len()]);
            both.clear();
            both.extend_from_slice(all);
            both.extend_from_slice(members);
            all.resize(both.len(), 0);
            for (at, item) in all.iter_mut().enumerate() {
                let bit = (scratch.bits[at / 64] >> (at % 64) & 1) as usize;
                *item = *both.get(std::hint::select_unpredictable(bit == 1, next[1], next[0]))?;
                next = [next[0] + 1 - bit, next[1] + bit];
            }
        }
        Some(())
    }

    /// Whether `count()` visits pass it sooner one by one than as bits.
    #[inline(always)]
    pub(crate) fn suits_few(&self, count: impl FnOnce() -> usize) -> bool {
        let (list, bits) = self.lens();
        // To rank one among bits takes a fraction of the time that a whole set of them does.
        self.depth > FEW_VISITS && (list + 1).min(bits / 4) * count() < bits
    }

    /// Whether it is a list of its members.
    #[inline(always)]
    fn is_sparse(&self) -> bool {
        self.list().is_some() && self.lists_members()
    }

    /// The number of its members.
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        self.members as usize
    }

    /// Whether the visit of this `rank` is a member, and its rank among its own kind.
    #[inline(always)]
    pub(crate) fn rank(&self, rank: u32) -> (bool, u32) {
        let (is_member, members) = match self.list() {
            Some(list) => {
                let (before, is_listed) = list.fold((0, false), |(before, is_listed), other| {
                    (before + u32::from(other < rank), is_listed | (other == rank))
                });
                (
                    is_listed == self.lists_members(),
                    if self.lists_members() { before } else { rank.saturating_sub(before) },
                )
            }
            None => {
                let below = |(word, first): (u64, u32)| {
                    (word & !u64::MAX.unbounded_shl(rank - first)).count_ones()
                };
                let members = self.words().zip((0..rank).step_by(64)).map(below).sum();
                let byte = self.bytes.get(rank as usize / 8);
                (byte.is_some_and(|byte| byte >> (rank % 8) & 1 == 1), members)
            }
        };
        (is_member, if is_member { members } else { rank.saturating_sub(members) })
    }

    /// The rank among all of the visit that has `rank` among the members, or else among the others.
    /// `None` if there is no such visit.
    #[inline(always)]
    pub(crate) fn select(&self, is_member: bool, mut rank: u32) -> Option<u32> {
        let found = match self.list() {
            Some(mut list) if is_member == self.lists_members() => list.nth(rank as usize),
            Some(list) => {
                Some(list.fold(rank, |rank, other| rank.saturating_add((other <= rank).into())))
            }
            None => (0..).step_by(64).zip(self.words()).find_map(|(first, word)| {
                let own = if is_member { word } else { !word };
                match rank.checked_sub(own.count_ones()) {
                    Some(rest) => rank = rest,
                    None => return Some(first + ranks_in(&[own]).nth(rank as usize)?),
                }
                None
            }),
        };
        found.filter(|&rank| rank < self.depth)
    }
}

/// Takes the items that have `ranks`, which ascend, out of `all`.
#[inline]
pub(crate) fn remove_ranks(all: &mut Vec<u32>, ranks: &[u32]) {
    for (gone, &rank) in ranks.iter().enumerate() {
        let end = ranks.get(gone + 1).map_or(all.len(), |&next| next as usize);
        all.copy_within(rank as usize + 1..end, rank as usize - gone);
    }
    all.truncate(all.len() - ranks.len());
}

/// Puts `item(i)` into `all` so that it gets the rank `ranks[i]`. Those ascend.
#[inline]
pub(crate) fn insert_ranks(all: &mut Vec<u32>, ranks: &[u32], item: impl Fn(usize) -> u32) {
    let mut end = all.len();
    all.resize(end + ranks.len(), 0);
    for (earlier, &rank) in ranks.iter().enumerate().rev() {
        let start = rank as usize - earlier;
        all.copy_within(start..std::mem::replace(&mut end, start), rank as usize + 1);
        all[rank as usize] = item(earlier);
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
                let mask = Mask::take(members.len() as u32, depth, &mut rest).unwrap();
                mask.unpack(&mut bits);
                assert!(rest.is_empty());
                let (scratch, mut all) = (&mut Scratch::default(), Vec::from_iter(0..depth));
                mask.remove(&mut all, scratch).unwrap();
                assert!(
                    all.iter()
                        .copied()
                        .eq((0..depth).filter(|rank| members.binary_search(rank).is_err()))
                );
                mask.insert(&mut all, &members, scratch).unwrap();
                assert!(all.into_iter().eq(0..depth));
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
                        ((is_member, own), Some(rank))
                    );
                }
            }
        }
    }
}
