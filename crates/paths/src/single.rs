//! Follows one path: to its next mark, or to spell a part of its segment.

use std::ops::{ControlFlow, Range};

use stringkin_sections::Error;

use crate::events::Kind;
use crate::letters::Letters;
use crate::paths::Paths;
use crate::shape::BLOCK;

impl Paths {
    /// Takes a visit on for `steps` windows. `copy` gets each stretch of those, with the steps before it,
    /// and `mark` gets the visit's own position from each of its marks, until it breaks. `None` if
    /// the path is wrong.
    #[inline(always)]
    fn follow<B>(
        &self,
        (mut start, mut rank): (usize, u32),
        steps: usize,
        mut copy: impl FnMut(Range<usize>, usize),
        mark: impl Fn(u64) -> ControlFlow<B>,
    ) -> Option<ControlFlow<B>> {
        let (mut walked, mut awaited) = (0, None);
        'copies: loop {
            let to = start + (steps - walked);
            for block in start / BLOCK..=to.min(self.sizes.text) / BLOCK {
                let bytes = self.block(block);
                let events = self.events(block, &bytes).filter(|event| event.window >= start);
                for event in events.take_while(|event| event.window <= to) {
                    if let Some(from) = awaited {
                        if event.kind == Kind::Join && event.partner() == from {
                            (rank, awaited) = (event.mask.select(true, rank)?, None);
                        }
                    } else if event.kind < Kind::Mark {
                        if walked > 0 || event.window > start {
                            rank = event.mask.select(false, rank)?;
                        }
                    } else {
                        let before = walked + (event.window - start);
                        match (event.kind, event.mask.rank(rank)) {
                            (Kind::Mark, (true, own)) => {
                                let marked = mark(
                                    event.position(own, &self.sizes).wrapping_sub(before as u64),
                                );
                                if marked.is_break() {
                                    return Some(marked);
                                }
                            }
                            (Kind::Mark, _) => {}
                            (_, (false, own)) => rank = own,
                            _ if before == steps => {}
                            (Kind::Fork, (_, own)) => {
                                copy(start..event.window + 1, walked);
                                (awaited, start, rank, walked) =
                                    (Some(event.window), event.partner(), own, before + 1);
                                continue 'copies;
                            }
                            _ => return None,
                        }
                    }
                    if event.window == to && event.kind > Kind::Mark {
                        break;
                    }
                }
            }
            copy(start..to + 1, walked);
            return Some(ControlFlow::Continue(()));
        }
    }

    /// The position in the collection of the visit of `window` that has `rank`.
    pub fn position(&self, window: usize, rank: u32) -> u64 {
        let found = self.follow(
            (window, rank),
            self.shape.longest_unmarked(),
            |_, _| {},
            ControlFlow::Break,
        );
        found.and_then(ControlFlow::break_value).unwrap_or_else(|| {
            self.damage.note("a path has no mark");
            0
        })
    }

    /// The index of the last entry at or before `position`.
    fn entry_up_to(&self, position: u64) -> Option<usize> {
        self.entries[0].count_up_to(position).checked_sub(1)
    }

    /// The window and the rank of the visit at `position` of the collection, which is the first or the
    /// last of its segment. `None` only in a file that is wrong.
    pub fn visit_at_edge(&self, position: u64) -> Option<(usize, u32)> {
        let [positions, windows, ranks] = &self.entries;
        let entry = self.entry_up_to(position).filter(|&entry| positions.get(entry) == position);
        let visit =
            entry.and_then(|entry| Some((windows.at(entry), ranks.get(entry).checked_sub(1)?)));
        let visit =
            visit.filter(|&(window, rank)| self.has(window) && rank < self.depth(window).into());
        if visit.is_none() {
            self.damage.note("a segment has no path");
        }
        visit.map(|(window, rank)| (window, rank as u32))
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
        let (start, window, mut done) = (start as usize, self.window(), Ok(()));
        let (mut next, end) = ((range.start - first) as usize, (range.end - first) as usize);
        if next > self.shape.longest_unmarked() + window {
            return Err(no_path());
        }
        // Takes the windows `copy`, the first of which is `walked` from the entry.
        let mut take = |copy: Range<usize>, walked: usize| {
            let stop = end.min(walked + copy.len() + window - 1);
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
                    .follow(visit, end.saturating_sub(window), take, go_on)
                    .ok_or_else(no_path)?;
            }
        }
        done
    }
}
