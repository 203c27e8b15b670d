//! Follows one path: to its next mark, or to spell a part of its segment.

use std::ops::{ControlFlow, Range};

use super::events::{Events, Kind};
use super::{BLOCK, Paths};
use crate::damage::damaged;
use crate::extract::Letters;

impl Paths {
    /// Takes a visit on for `steps` windows. `copy` gets each stretch of those, with the steps before it,
    /// and `mark` gets the visit's own position from each of its marks, until it breaks.
    #[inline(always)]
    fn follow<B>(
        &self,
        (mut start, mut rank): (usize, u32),
        steps: usize,
        mut copy: impl FnMut(Range<usize>, usize),
        mark: impl Fn(u64) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (mut walked, mut awaited) = (0, None);
        'copies: loop {
            let to = start + (steps - walked);
            for block in start / BLOCK..=to.min(self.sizes.text) / BLOCK {
                let bytes = self.block(block);
                let events =
                    Events::new(self, block, &bytes).skip_while(|event| event.window < start);
                for event in events.take_while(|event| event.window <= to) {
                    if let Some(from) = awaited {
                        if event.kind == Kind::Join && event.partner() == from {
                            (rank, awaited) = (event.mask.select(true, rank), None);
                        }
                    } else if event.kind < Kind::Mark {
                        if walked > 0 || event.window > start {
                            rank = event.mask.select(false, rank);
                        }
                    } else {
                        let before = walked + (event.window - start);
                        match (event.kind, event.mask.rank(rank)) {
                            (Kind::Mark, (true, own)) => {
                                mark(event.position(own, &self.sizes).wrapping_sub(before as u64))?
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
                            _ => damaged("a path ends before its segment"),
                        }
                    }
                    if event.window == to && event.kind > Kind::Mark {
                        break;
                    }
                }
            }
            copy(start..to + 1, walked);
            return ControlFlow::Continue(());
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
        found.break_value().unwrap_or_else(|| damaged("a path has no mark"))
    }

    /// The index of the last entry at or before `position`.
    fn entry_up_to(&self, position: u64) -> usize {
        let entry = self.entries[0].count_up_to(position).checked_sub(1);
        entry.unwrap_or_else(|| damaged("a segment has no path"))
    }

    /// The window and the rank of the visit at `position` of the collection, which is the first or the
    /// last of its segment.
    pub fn visit_at_edge(&self, position: u64) -> (usize, u32) {
        let ([positions, windows, ranks], entry) = (&self.entries, self.entry_up_to(position));
        match ranks.get(entry).checked_sub(1).filter(|_| positions.get(entry) == position) {
            Some(rank) => (windows.at(entry), rank as u32),
            None => damaged("a segment has no path"),
        }
    }

    /// Appends the letters of `range` of the collection, which lies in one segment.
    pub(crate) fn spell(&self, store: &Letters, range: Range<u64>, out: &mut Vec<u8>) {
        let ([positions, windows, ranks], entry) = (&self.entries, self.entry_up_to(range.start));
        let (first, window, len) = (positions.get(entry), self.window(), self.sizes.store);
        let (mut next, end) = ((range.start - first) as usize, (range.end - first) as usize);
        // Takes the windows `copy`, the first of which is `walked` from the entry.
        let mut take = |copy: Range<usize>, walked: usize| {
            let stop = end.min(walked + copy.len() + window - 1);
            if next < stop {
                let part = copy.start + (next - walked)..copy.start + (stop - walked);
                store.unpack_text(part, len, out);
                next = stop;
            }
        };
        let (start, steps) = (windows.at(entry), end.saturating_sub(window));
        let Some(rank) = ranks.get(entry).checked_sub(1) else { return take(start..start + 1, 0) };
        if range.start - first > (self.shape.longest_unmarked() + window) as u64 {
            damaged("a path has no mark");
        }
        let _ = self.follow::<()>((start, rank as u32), steps, take, |_| ControlFlow::Continue(()));
    }
}
