//! Follows a match along the [paths](Paths) that visit one place of the text.
//!
//! The query is compared with the text by words, and the visits slide along. Those that jump are followed
//! if the letter that they jump with is the query's. That goes first to the left, and then to the right
//! for each group that has got equally far. So the cost is that of the letters and the events in the
//! match, for each distinct way through them, however many genomes take that way.

use std::cmp::Reverse;
use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::{Paths, Slider, fill_ranks};

use super::fm::{OccurrenceSet, Visits};
use super::query::Query;
use super::text::Text;

/// The matches that a trace looks for.
#[derive(Clone, Debug)]
pub(crate) struct Bounds {
    /// They are cut off at the ends of this,
    pub(crate) within: Range<usize>,
    /// and hold this. Whoever takes a match may ask for more.
    pub(crate) needed: Range<usize>,
}

/// A match that is maximal within the bounds, at each of some places.
pub(crate) struct Traced<'s> {
    pub(crate) span: Range<usize>,
    pub(crate) set: OccurrenceSet<'s>,
    /// Whether their segments start with it. At the bound, this may be false though they do.
    pub(crate) starts_segment: bool,
}

/// Visits of one window, on which the query or, if `reverse`, its reverse complement is laid.
struct Source {
    window: usize,
    visits: Range<u32>,
    reverse: bool,
    /// The letters of the window that lie before the gap from which the trace starts.
    offset: usize,
}

/// Visits that agree with the query equally far on one side.
#[derive(Clone, Debug)]
struct Group {
    len: usize,
    is_at_edge: bool,
    /// Where their ranks lie among those of the side.
    ranks: Range<usize>,
}

/// The groups of one side, whose visits have their ranks at the source.
#[derive(Debug, Default)]
struct Side {
    groups: Vec<Group>,
    ranks: Vec<u64>,
}

impl Side {
    #[inline(always)]
    fn add(&mut self, len: usize, is_at_edge: bool, ranks: &[u64]) {
        let first = self.ranks.len();
        self.ranks.extend(ranks.iter().copied());
        self.groups.push(Group { len, is_at_edge, ranks: first..self.ranks.len() });
    }
}

/// One side of a trace: from the gap `at` of the query's text, for between `least` and `most` letters.
#[derive(Clone, Copy)]
struct Ray {
    at: usize,
    least: usize,
    most: usize,
}

#[derive(Debug)]
pub(crate) struct Tracer<'a> {
    pub(crate) paths: &'a Paths,
    text: Text<'a>,
    both_strands: bool,
    slider: Slider,
    ranks: Vec<u64>,
    sides: [Side; 2],
}

impl<'a> Tracer<'a> {
    pub(crate) fn new(paths: &'a Paths, text: Text<'a>, both_strands: bool) -> Self {
        let (slider, ranks, sides) = Default::default();
        Self { paths, text, both_strands, slider, ranks, sides }
    }

    /// Asks for the memory of traces from `positions`.
    #[inline]
    pub(crate) fn prefetch(&self, positions: &[usize]) {
        let windows =
            positions.iter().flat_map(|&position| [position, self.paths.mirror(position)]);
        windows.clone().for_each(|window| self.paths.prefetch_directory(window));
        positions.iter().for_each(|&position| self.text.prefetch_around(position));
        windows.for_each(|window| self.paths.prefetch(window));
    }

    /// Passes on the matches through `at` of the query at each place that the row of `position` stands
    /// for, until `each` breaks. With `skipped` 1, they start one letter into that row.
    pub(crate) fn trace<B>(
        &mut self,
        query: &Query,
        (at, position, skipped): (usize, usize, usize),
        bounds: &mut Bounds,
        each: &mut impl FnMut(Traced, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let shared = (self.paths.window() - skipped).min(bounds.needed.end.saturating_sub(at));
        let room = self.text.strand(position).end - (position + skipped);
        if self.text.agree_after(position + skipped, query, at, shared.min(room)) < shared {
            return ControlFlow::Continue(());
        }
        let (windows, mut is_window) = ([position, self.paths.mirror(position)], false);
        for (window, reverse) in windows.into_iter().zip([false, true]) {
            let visits = 0..self.paths.depth(window);
            is_window |= visits.end > 0;
            if visits.end > 0 && (self.both_strands || !reverse) {
                let offset = if reverse { self.paths.window() - skipped } else { skipped };
                self.spread(query, at, Source { window, visits, reverse, offset }, bounds, each)?;
            }
        }
        match is_window || position + skipped == self.text.piece_at(position).1.end {
            true => ControlFlow::Continue(()),
            false => self.trace_at_edge(query, (at, position + skipped), true, bounds, each),
        }
    }

    /// The same for the one segment, if any, that has `position` within a window of its start or, if
    /// `is_end`, of its end, in a piece of its own.
    #[inline(never)]
    pub(crate) fn trace_at_edge<B>(
        &mut self,
        query: &Query,
        (at, position): (usize, usize),
        is_end: bool,
        bounds: &mut Bounds,
        each: &mut impl FnMut(Traced, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (text, window) = (&self.text, self.paths.window());
        let ((piece, range), reverse) = (text.piece_at(position), position >= text.store.len());
        if !piece.is_at_edge(is_end != reverse) || reverse && !self.both_strands {
            return ControlFlow::Continue(());
        }
        if piece.is_at_edge(is_end == reverse) {
            let (before, starts_segment) =
                text.match_before(position, query, at, at - bounds.within.start);
            let after = text.agree_after(
                position,
                query,
                at,
                (range.end - position).min(bounds.within.end - at),
            );
            let span = at - before..at + after;
            if span.is_empty() || span.start > bounds.needed.start || span.end < bounds.needed.end {
                return ControlFlow::Continue(());
            }
            let set = OccurrenceSet::Single(text.occurrence(position - before, span.len()));
            return each(Traced { span, set, starts_segment }, bounds);
        }
        let to_edge = if is_end { range.end - position } else { position - range.start };
        let offset = if is_end == reverse { to_edge } else { window - to_edge };
        let gap = self.paths.position_of(text.occurrence(position, 1)) + u64::from(reverse);
        let (window, rank) = self.paths.visit_at_edge(gap - offset as u64);
        self.spread(
            query,
            at,
            Source { window, visits: rank..rank + 1, reverse, offset },
            bounds,
            each,
        )
    }

    #[inline(always)]
    fn spread<B>(
        &mut self,
        query: &Query,
        at: usize,
        source: Source,
        bounds: &mut Bounds,
        each: &mut impl FnMut(Traced, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Self { paths, text, slider, ranks, sides: [left, right], .. } = self;
        let Source { window, visits, reverse, offset } = source;
        let gap = if reverse { query.mirror(at) } else { at };
        let mut extend = |rightward: bool, ranks: &[u64], bounds: &Bounds, out: &mut Side| {
            let Bounds { within, needed } = bounds;
            let ray = match rightward {
                true => {
                    Ray { at: gap, least: needed.end.saturating_sub(at), most: within.end - at }
                }
                false => {
                    Ray { at: gap, least: at.saturating_sub(needed.start), most: at - within.start }
                }
            };
            out.groups.clear();
            out.ranks.clear();
            slider.begin(window, ranks);
            match rightward != reverse {
                true => extend::<true>((paths, text, query), slider, offset, ray, out),
                false => extend::<false>((paths, text, query), slider, offset, ray, out),
            }
            out.groups.sort_by_key(|group| Reverse(group.len));
        };
        fill_ranks(visits, ranks);
        extend(false, ranks, bounds, left);
        for before in &left.groups {
            if at - before.len > bounds.needed.start {
                break;
            }
            extend(true, &left.ranks[before.ranks.clone()], bounds, right);
            for after in &right.groups {
                let inset = offset as i64 - if reverse { after.len } else { before.len } as i64;
                let ranks = &right.ranks[after.ranks.clone()];
                let set = OccurrenceSet::Visits(Visits {
                    paths,
                    window,
                    ranks,
                    inset,
                    reverse,
                    positions: None,
                });
                each(
                    Traced {
                        span: at - before.len..at + after.len,
                        set,
                        starts_segment: before.is_at_edge,
                    },
                    bounds,
                )?;
            }
        }
        ControlFlow::Continue(())
    }
}

/// Parts the slider's set by how far it agrees with the query, from `offset` of its window on.
fn extend<const RIGHT: bool>(
    (paths, text, query): (&Paths, &Text, &Query),
    slider: &mut Slider,
    offset: usize,
    Ray { at, least, most }: Ray,
    out: &mut Side,
) {
    let window = paths.window();
    let mut add = |len: usize, is_at_edge: bool, ranks: &[u64]| {
        if len >= least {
            out.add(len, is_at_edge, ranks);
        }
    };
    while let Some((start, done)) = slider.next_set() {
        let inside = if start.from.is_some() {
            0
        } else if RIGHT {
            window - offset
        } else {
            offset
        };
        // The comparison may run off its piece, but no visit follows it there.
        let strand = text.strand(start.window);
        let agreed = if RIGHT {
            let from = start.window + window - inside;
            text.agree_after(from, query, at + done, (most - done).min(strand.end - from))
        } else {
            let from = start.window + inside;
            text.agree_before(from, query, at - done, (most - done).min(from - strand.start))
        };
        let len_at = |window: usize| done + inside + window.abs_diff(start.window);
        let goes_on = |letter: u8, len: usize| {
            letter == query.text.get(if RIGHT { at + len } else { at - len - 1 })
        };
        // Most sets meet no exit, or cannot get far enough whichever they take.
        let (mut farthest, mut is_promising) = (None, done + agreed >= least);
        if let Some(steps) = agreed.checked_sub(inside + usize::from(done + agreed == most)) {
            let to = if RIGHT { start.window + steps } else { start.window - steps };
            paths.each_exit::<RIGHT>(start.window, to, |exit| {
                farthest = if RIGHT { Some(exit.window) } else { farthest.or(Some(exit.window)) };
                is_promising |=
                    exit.letter.is_some_and(|letter| goes_on(letter, len_at(exit.window)));
            });
        }
        if let Some(to) = farthest.filter(|_| is_promising) {
            paths.slide::<RIGHT>(slider, start, to, |exit, ranks| {
                let len = len_at(exit.window);
                if exit.letter.is_some_and(|letter| goes_on(letter, len)) {
                    return Some(len + 1);
                }
                add(len, exit.letter.is_none(), ranks);
                None
            });
        }
        if let Some(ranks) = slider.labels() {
            add(done + agreed, false, ranks);
        }
    }
}
