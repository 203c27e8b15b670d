//! Follows one path: to its next sample, or to spell a part of its segment.

use std::ops::{ControlFlow, Range};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use stringkin_sections::Error;

use crate::events::Kind;
use crate::letters::Letters;
use crate::paths::Paths;
use crate::shape::BLOCK;

impl Paths {
    /// Takes a visit on for `steps` k-mers. `copy` gets each stretch of those, with the steps before it,
    /// and `sample` gets the visit's own position from each of its samples, until it breaks. `None` if
    /// the path is wrong.
    #[inline(always)]
    fn follow<B>(
        &self,
        (mut start, mut rank): (usize, u32),
        steps: usize,
        mut copy: impl FnMut(Range<usize>, usize),
        sample: impl Fn(u64) -> ControlFlow<B>,
    ) -> Option<ControlFlow<B>> {
        let (mut walked, mut awaited) = (0, None);
        'copies: loop {
            let to = start + (steps - walked);
            for block in start / BLOCK..=to.min(self.sizes.text) / BLOCK {
                let bytes = self.block(block);
                let events = self.events(block, &bytes).filter(|event| event.kmer >= start);
                for event in events.take_while(|event| event.kmer <= to) {
                    if let Some(from) = awaited {
                        if event.kind == Kind::Join && event.partner() == from {
                            (rank, awaited) = (event.mask.select(true, rank)?, None);
                        }
                    } else if event.kind < Kind::Sample {
                        if walked > 0 || event.kmer > start {
                            rank = event.mask.select(false, rank)?;
                        }
                    } else {
                        let before = walked + (event.kmer - start);
                        match (event.kind, event.mask.rank(rank)) {
                            (Kind::Sample, (true, own)) => {
                                let sampled = sample(
                                    event.position(own, &self.sizes).wrapping_sub(before as u64),
                                );
                                if sampled.is_break() {
                                    return Some(sampled);
                                }
                            }
                            (Kind::Sample, _) => {}
                            (_, (false, own)) => rank = own,
                            _ if before == steps => {}
                            (Kind::Fork, (_, own)) => {
                                copy(start..event.kmer + 1, walked);
                                (awaited, start, rank, walked) =
                                    (Some(event.kmer), event.partner(), own, before + 1);
                                continue 'copies;
                            }
                            _ => return None,
                        }
                    }
                    if event.kmer == to && event.kind > Kind::Sample {
                        break;
                    }
                }
            }
            copy(start..to + 1, walked);
            return Some(ControlFlow::Continue(()));
        }
    }

    /// The position in the collection of the visit of `kmer` that has `rank`.
    pub fn position(&self, kmer: usize, rank: u32) -> u64 {
        let found = self.follow(
            (kmer, rank),
            self.shape.longest_unsampled(),
            |_, _| {},
            ControlFlow::Break,
        );
        found.and_then(ControlFlow::break_value).unwrap_or_else(|| {
            self.damage.note("a path has no sample");
            0
        })
    }

    /// The index of the last entry at or before `position`.
    fn entry_up_to(&self, position: u64) -> Option<usize> {
        self.entries[0].count_up_to(position).checked_sub(1)
    }

    /// Whether `kmer` has a visit of `rank`, as `entry` says. Every match that reaches the end of a segment
    /// asks, so each entry is checked once.
    fn is_visit(&self, entry: usize, kmer: usize, rank: u64) -> bool {
        let zeros = || (0..self.entries[0].len().div_ceil(64)).map(|_| AtomicU64::new(0)).collect();
        let (word, bit) = (&self.checked.get_or_init(zeros)[entry / 64], 1 << (entry % 64));
        if word.load(Relaxed) & bit != 0 {
            return true;
        }
        let is_there = self.has(kmer) && rank < self.depth(kmer).into();
        word.fetch_or(if is_there { bit } else { 0 }, Relaxed);
        is_there
    }

    /// The k-mer and the rank of the visit at `position` of the collection, which is the first or the
    /// last of its segment. `None` only in a file that is wrong.
    #[doc(hidden)]
    pub fn visit_at_edge(&self, position: u64) -> Option<(usize, u32)> {
        let [positions, kmers, ranks] = &self.entries;
        let entry = self.entry_up_to(position).filter(|&entry| positions.get(entry) == position);
        let visit = entry.and_then(|entry| {
            let (kmer, rank) = (kmers.at(entry), ranks.get(entry).checked_sub(1)?);
            self.is_visit(entry, kmer, rank).then_some((kmer, rank))
        });
        if visit.is_none() {
            self.damage.note("a segment has no path");
        }
        visit.map(|(kmer, rank)| (kmer, rank as u32))
    }

    /// Appends the letters of `range` of the collection, which lies in one segment.
    pub(crate) fn spell(
        &self,
        store: &Letters,
        range: Range<u64>,
        out: &mut Vec<u8>,
    ) -> Result<(), Error> {
        let no_path = || Error::Damaged("a segment has no path".into());
        let entry = self.entry_up_to(range.start).ok_or_else(no_path)?;
        let [first, start, rank] = self.entries.each_ref().map(|field| field.get(entry));
        let (start, kmer_len, mut done) = (start as usize, self.kmer_len(), Ok(()));
        let (mut next, end) = ((range.start - first) as usize, (range.end - first) as usize);
        if next > self.shape.longest_unsampled() + kmer_len {
            return Err(no_path());
        }
        // Takes the k-mers `copy`, the first of which is `walked` from the entry.
        let mut take = |copy: Range<usize>, walked: usize| {
            let stop = end.min(walked + copy.len() + kmer_len - 1);
            if next < stop && done.is_ok() {
                done =
                    store.unpack(copy.start + (next - walked)..copy.start + (stop - walked), out);
                next = stop;
            }
        };
        match rank.checked_sub(1) {
            None => take(start..start + 1, 0),
            Some(rank) => {
                let (visit, go_on) = ((start, rank as u32), |_| ControlFlow::<()>::Continue(()));
                _ = self
                    .follow(visit, end.saturating_sub(kmer_len), take, go_on)
                    .ok_or_else(no_path)?;
            }
        }
        done
    }
}
