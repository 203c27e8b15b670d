//! The record of each visit of a k-mer, found without locating any.
//!
//! Ranks follow the order of the records, so the records of a k-mer's visits are an ascending list.
//! It is stored at the start of each block, and each event that brings visits has the list of those.
//! From there it is carried through the events. A list is its gaps in Elias's gamma code, which gives
//! a run of neighbouring records one bit each.

use std::collections::BTreeMap;

use stringkin_core::internal::Ints;
use stringkin_core::vector::prefetch;
use stringkin_sections::Blob;

use crate::events::Kind;
use crate::mask::Scratch;
use crate::paths::Paths;
use crate::shape::BLOCK;

/// The blocks whose last list is remembered.
const RECENT: usize = 1 << 8;
/// Within a block, a list is kept after this many events, until all that are kept have
/// `MOST_KEPT` records.
const EVENTS_APART: usize = 32;

const MOST_KEPT: usize = 1 << 23;

/// The lists while they are written.
#[derive(Default)]
pub(crate) struct Lists {
    starts: Vec<u64>,
    bytes: Vec<u8>,
    /// The bits that do not fill a byte yet, and their number.
    pending: (u128, u32),
}

impl Lists {
    pub(crate) fn start_block(&mut self) {
        self.starts.push(8 * self.bytes.len() as u64 + u64::from(self.pending.1));
    }

    /// `records` ascend.
    pub(crate) fn push(&mut self, records: impl Iterator<Item = u32>) {
        let (mut last, (bits, len)) = (u32::MAX, &mut self.pending);
        for record in records {
            let code = code_of(record.wrapping_sub(std::mem::replace(&mut last, record)));
            let zeros = code.ilog2();
            *bits |= (u128::from(code ^ 1 << zeros) << 1 | 1) << zeros << *len;
            *len += 2 * zeros + 1;
            self.bytes.extend_from_slice(&bits.to_le_bytes()[..*len as usize / 8]);
            (*bits, *len) = (*bits >> (*len & !7), *len % 8);
        }
    }

    pub(crate) fn finish(mut self) -> (Ints, Blob) {
        self.bytes.extend(self.pending.0.to_le_bytes());
        (Ints::pack(self.starts.into_iter()), bytes::Bytes::from(self.bytes).into())
    }
}

/// The gaps 1, 0, 2, 3, … have the codes 1, 2, 3, 4, …
#[inline(always)]
fn code_of(gap: u32) -> u64 {
    u64::from(if gap < 2 { gap ^ 1 } else { gap }) + 1
}

/// Sets `out` to the `count` records from `bit` of `bytes` on, and moves `bit` past them. `None` unless
/// there are so many, all below `records`.
#[inline]
fn read_list(
    (bytes, records): (&[u8], usize),
    bit: &mut usize,
    count: usize,
    out: &mut Vec<u32>,
) -> Option<()> {
    let (mut last, mut done) = (-1_i64, 0);
    // A run is written eight at a time, so it may go past the end.
    out.resize(count + 8, 0);
    while done < count {
        let word = u128::from_le_bytes(*bytes.get(*bit / 8..)?.first_chunk()?) >> (*bit % 8);
        let run = ((word as u64).trailing_ones() as usize).min(count - done).min(48);
        for first in (0..run.max(1)).step_by(8) {
            let next = std::array::from_fn::<_, 8, _>(|index| {
                (last as u32).wrapping_add((first + index + 1) as u32)
            });
            out[done + first..][..8].copy_from_slice(&next);
        }
        (last, done, *bit) = (last + run as i64, done + run, *bit + run);
        let (word, zeros) = (word >> run, ((word >> run) as u64).trailing_zeros());
        if zeros > 32 && done < count {
            return None;
        } else if zeros > 0 && done < count {
            let gap = ((word >> (zeros + 1)) as u64 & ((1 << zeros) - 1) | 1 << zeros) - 1;
            last = last
                .checked_add(if gap == 1 { 0 } else { gap as i64 })
                .filter(|&last| last >= 0)?;
            (out[done], done, *bit) = (last as u32, done + 1, *bit + 2 * zeros as usize + 1);
        }
    }
    out.truncate(count);
    (last < records as i64).then_some(())
}

/// A list on its way through the events.
#[derive(Clone, Debug, Default)]
struct Carried {
    /// It has passed those whose [`step`] is lower. 0 if it is no list yet.
    step: usize,
    /// Where the next stored list starts.
    bit: usize,
    records: Vec<u32>,
}

/// Numbers the entrances of a k-mer, and then its exits.
#[inline(always)]
fn step(kmer: usize, is_exit: bool) -> usize {
    2 * kmer + usize::from(is_exit) + 1
}

/// Finds the records of visits, and remembers what makes the next ones cheaper.
#[derive(Debug, Default)]
pub struct Owners {
    /// By the number of their block.
    recent: Vec<Carried>,
    /// By their step, with the number of all their records.
    kept: BTreeMap<usize, Carried>,
    kept_records: usize,
    members: Vec<u32>,
    scratch: Scratch,
}

impl Paths {
    /// Where the lists of each block start, and all lists.
    #[inline(always)]
    fn lists(&self) -> Option<(&Ints, &[u8])> {
        let (starts, bytes) = self.owners.as_ref()?;
        Some((starts, bytes.loaded()?))
    }
}

impl Owners {
    /// Asks for the memory that the records of `kmers` take.
    #[inline]
    #[doc(hidden)]
    pub fn prefetch(paths: &Paths, kmers: impl Iterator<Item = usize> + Clone) {
        let Some((starts, bytes)) = paths.lists() else { return };
        let blocks = kmers.map(|kmer| kmer / BLOCK).filter(|&block| block < starts.len());
        blocks.clone().for_each(|block| starts.prefetch(block));
        blocks.for_each(|block| prefetch(bytes, starts.at(block) / 8 + 16));
    }

    /// The record of each visit of `kmer`, by rank. It has some. That takes time for each of them
    /// at each event since the block's start, or at up to 32 events once the block has been passed.
    ///
    /// # Panics
    ///
    /// If the paths are read by pages, or are of format 2.
    pub fn of(&mut self, paths: &Paths, kmer: usize) -> &[u32] {
        if self.carry_to(paths, kmer).is_none() {
            paths.damage.note("the records of its paths do not fit their visits");
            self.recent.fill(Carried::default());
        }
        &self.recent[kmer / BLOCK % RECENT].records
    }

    fn carry_to(&mut self, paths: &Paths, kmer: usize) -> Option<()> {
        let (block, target) = (kmer / BLOCK, step(kmer, true));
        let (starts, bytes) = paths.lists().expect("the paths are loaded, and have their records");
        let (first, bytes) = (step(block * BLOCK, false), (bytes, paths.sizes.records));
        self.recent.resize_with(RECENT, Carried::default);
        let list = &mut self.recent[block % RECENT];
        if list.step == target {
            return Some(());
        }
        let (events, is_before) = (paths.block(block), (first..target).contains(&list.step));
        let events = paths.events(block, &events);
        match self.kept.range(first..=target).next_back() {
            Some((&step, kept)) if !is_before || step > list.step => {
                (list.step, list.bit) = (step, kept.bit);
                list.records.clone_from(&kept.records);
            }
            _ if is_before => {}
            _ => {
                (list.step, list.bit) = (first, (block < starts.len()).then(|| starts.at(block))?);
                read_list(bytes, &mut list.bit, events.depth as usize, &mut list.records)?;
            }
        }
        let mut passed = 0;
        for event in events {
            let at = step(event.kmer, event.kind > Kind::Sample);
            if at >= target {
                break;
            } else if at < list.step || event.kind == Kind::Sample {
                continue;
            }
            if std::mem::replace(&mut list.step, at) < at && passed >= EVENTS_APART {
                if self.kept_records > MOST_KEPT {
                    (self.kept, self.kept_records) = (BTreeMap::new(), 0);
                }
                (self.kept_records, passed) = (self.kept_records + list.records.len(), 0);
                self.kept.insert(at, list.clone());
            }
            passed += 1;
            if event.kind > Kind::Sample {
                event.mask.remove(&mut list.records, &mut self.scratch)?;
            } else {
                read_list(bytes, &mut list.bit, event.mask.count(), &mut self.members)?;
                event.mask.insert(&mut list.records, &self.members, &mut self.scratch)?;
            }
        }
        list.step = target;
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_with_any_gaps_are_read_back() {
        let lists =
            [vec![], vec![0, 0, 1, 3, 3, 900], Vec::from_iter(5..300), vec![u32::MAX - 1; 2]];
        let mut written = Lists::default();
        lists.iter().for_each(|list| written.push(list.iter().copied()));
        let (bytes, mut bit, mut read) = (written.finish().1, 0, Vec::new());
        for list in lists {
            let all = (&bytes.loaded().unwrap()[..], u32::MAX as usize);
            read_list(all, &mut bit, list.len(), &mut read).unwrap();
            assert_eq!(read, list);
        }
    }
}
