//! The occurrences of a pattern in a text that is at hand.

use std::borrow::Cow;
use std::io;
use std::ops::Range;

use stringkin_core::internal::reserve;

use crate::letters::Pattern;
use crate::myers::Myers;

/// The starts whose mismatches are counted together.
const TOGETHER: usize = 512;

/// Where some occurrence ends, and the fewest errors of any that does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct End {
    pub(crate) at: usize,
    pub(crate) errors: usize,
}

impl End {
    /// The better of two ends has the lower rank.
    pub(crate) fn rank(&self) -> (usize, usize) {
        (self.errors, self.at)
    }
}

#[derive(Debug)]
pub(crate) struct Matcher {
    pub(crate) pattern: Pattern,
    /// With indels: for its free letters, and for those backwards.
    edits: Option<[Myers; 2]>,
}

impl Matcher {
    pub(crate) fn new(pattern: Pattern) -> Self {
        let free = || pattern.codes[pattern.free.clone()].iter().copied();
        let edits = pattern
            .has_indels
            .then(|| [Myers::new(&pattern, free()), Myers::new(&pattern, free().rev())]);
        Self { pattern, edits }
    }

    /// Sets `out` to the ends in the codes `text`, ascending.
    pub(crate) fn ends(&self, text: &[u8], out: &mut Vec<End>) -> io::Result<()> {
        out.clear();
        let (mut offset, mut room) = (0, Ok(()));
        for segment in text.split(|&code| self.pattern.is_dna && code == 0) {
            let each = |at: usize, errors: usize| {
                if room.is_ok() {
                    room = reserve(out, 1).map(|()| out.push(End { at: offset + at, errors }));
                }
            };
            match &self.edits {
                _ if segment.len() + self.pattern.slack() < self.pattern.len() => {}
                Some(edits) => self.with_indels(edits, segment, each),
                None => self.without_indels(segment, each),
            }
            offset += segment.len() + 1;
        }
        room
    }

    /// About the nanoseconds that [`Matcher::ends`] takes for so many letters of near copies.
    pub(crate) fn cost(&self, letters: usize) -> u64 {
        let (len, slack) = (self.pattern.len(), self.pattern.slack());
        let diagonals = (letters + 2 * slack + 1).saturating_sub(len);
        (if slack > 0 {
            3 * letters * (1 + diagonals.min(len) / 64)
        } else {
            len * (1 + diagonals / 8)
        }) as u64
    }

    /// Counts the mismatches of many starts at once, one letter of the pattern after another.
    fn without_indels(&self, text: &[u8], mut each: impl FnMut(usize, usize)) {
        let (pattern, all) = (&self.pattern, text.len() + 1 - self.pattern.len());
        let too_many = u32::try_from(pattern.most + 1).unwrap_or(u32::MAX);
        let mut counts = vec![0; all.min(TOGETHER)];
        for first in (0..all).step_by(TOGETHER) {
            let counts = &mut counts[..TOGETHER.min(all - first)];
            counts.fill(0);
            let alive = pattern.codes.iter().enumerate().all(|(at, &own)| {
                let both = counts.iter_mut().zip(&text[first + at..]);
                match (pattern.free.contains(&at), pattern.is_dna) {
                    (true, true) => {
                        both.for_each(|(count, &code)| *count += u32::from(own & code == 0))
                    }
                    (true, false) => {
                        both.for_each(|(count, &code)| *count += u32::from(own != code))
                    }
                    _ => both
                        .filter(|both| !pattern.fits(own, *both.1))
                        .for_each(|both| *both.0 = too_many),
                }
                at % 16 < 15 || counts.iter().any(|&count| count < too_many)
            });
            for (start, &count) in (first..).zip(&*counts).filter(|own| alive && *own.1 < too_many)
            {
                each(start + pattern.len(), count as usize);
            }
        }
    }

    fn with_indels(
        &self,
        [forward, backward]: &[Myers; 2],
        text: &[u8],
        mut each: impl FnMut(usize, usize),
    ) {
        let (pattern, tail) = (&self.pattern, self.pattern.free.end..self.pattern.len());
        forward.each::<false>(text.iter().copied(), |at, errors| {
            if pattern.matches(tail.clone(), &text[at..]) {
                let fewest = match pattern.free.start {
                    0 => Some(errors),
                    _ => self.shortest(backward, &text[..at]).map(|own| own.0),
                };
                fewest.into_iter().for_each(|errors| each(at + tail.len(), errors));
            }
        });
    }

    /// The fewest errors of a copy of the pattern, but for its fixed end, at the end of `text`, and the length
    /// of the shortest that has those.
    fn shortest(&self, backward: &Myers, text: &[u8]) -> Option<(usize, usize)> {
        let (pattern, head, mut best) = (&self.pattern, self.pattern.free.start, None);
        let text = &text[text.len().saturating_sub(pattern.free.end + pattern.most)..];
        let text = text.rsplit(|&code| pattern.is_dna && code == 0).next()?;
        backward.each::<true>(text.get(head..)?.iter().rev().copied(), |len, errors| {
            if best.is_none_or(|best: (usize, _)| errors < best.0)
                && pattern.matches(0..head, &text[text.len() - head - len..])
            {
                best = Some((errors, head + len));
            }
        });
        best
    }

    /// The shortest span of `text` with the errors of one of its [ends](Matcher::ends).
    pub(crate) fn span(&self, text: &[u8], end: End) -> Range<usize> {
        let tail = self.pattern.len() - self.pattern.free.end;
        let found =
            self.edits.as_ref().and_then(|edits| self.shortest(&edits[1], &text[..end.at - tail]));
        end.at - found.map_or(self.pattern.len(), |own| own.1 + tail)..end.at
    }

    /// The *clusters* of `ends`: those that follow each other closely enough for one to drop the next.
    pub(crate) fn clusters<'e>(&self, ends: &'e [End]) -> impl Iterator<Item = &'e [End]> {
        ends.chunk_by(|a, b| b.at - a.at <= self.pattern.slack())
    }

    /// The ends of one cluster that are kept.
    pub(crate) fn kept<'e>(&self, cluster: &'e [End]) -> io::Result<Cow<'e, [End]>> {
        if cluster.len() == 1 {
            return Ok(cluster.into());
        }
        let (mut order, mut is_dropped) = (Vec::new(), Vec::new());
        reserve(&mut order, cluster.len())
            .and_then(|()| reserve(&mut is_dropped, cluster.len()))?;
        order.extend(cluster.iter().copied());
        order.sort_unstable_by_key(End::rank);
        is_dropped.resize(cluster.len(), false);
        order.retain(|end| {
            let index = |at: usize| cluster.partition_point(|other| other.at < at);
            let (is_kept, slack) = (!is_dropped[index(end.at)], self.pattern.slack());
            if is_kept {
                is_dropped[index(end.at.saturating_sub(slack))..index(end.at + slack + 1)]
                    .fill(true);
            }
            is_kept
        });
        Ok(order.into())
    }
}
