//! *Path extension*: extends a match without gaps along the [paths](Paths) that visit one place of the
//! text.
//!
//! The query is compared with the text by words, and the visits slide along. Those that jump are
//! followed if the letter that they jump with is the query's. That goes first to the left, and then
//! to the right for each group that has got equally far. So the cost is that of the letters and the
//! events in the match, for each distinct way through them, however many genomes take that way. A
//! segment that is one piece is only compared.

use std::cmp::Reverse;
use std::ops::{ControlFlow, Range};

use stringkin_fm::{Query, Text};
use stringkin_grammar::store::Store;
use stringkin_paths::{Arrival, Paths, Slider, fill_ranks};

use crate::occurrence_set::{OccurrenceSet, Visits, origin, position_of};

/// The matches that a path extension looks for.
#[derive(Clone, Debug)]
pub(crate) struct Bounds {
    /// They are cut off at the ends of this,
    pub(crate) within: Range<usize>,
    /// and hold this. Whoever takes a match may ask for more.
    pub(crate) needed: Range<usize>,
}

/// A match that is maximal within the bounds, at each of some places.
pub(crate) struct Extended<'s> {
    pub(crate) span: Range<usize>,
    pub(crate) set: OccurrenceSet<'s>,
    /// Whether their segments start with it. At the bound, this may be false though they do.
    pub(crate) starts_segment: bool,
}

/// Some of the places that a row stands for.
pub(crate) enum Source<'a> {
    /// This position of the text, whose piece is all of its segment.
    Piece(usize),
    Visitors(Visitors<'a>),
}

/// Visits of one k-mer, on which the query or, if `reverse`, its reverse complement is laid.
pub(crate) struct Visitors<'a> {
    pub(crate) paths: &'a Paths,
    pub(crate) kmer: usize,
    pub(crate) visits: Range<u32>,
    pub(crate) reverse: bool,
    /// The letters of the k-mer that lie before the gap from which the path extension starts.
    pub(crate) offset: usize,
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
        ranks.iter().for_each(|&word| self.ranks.push(word));
        self.groups.push(Group { len, is_at_edge, ranks: first..self.ranks.len() });
    }
}

/// One side of a path extension: from the gap `at` of the query's text, for between `least` and `most`
/// letters.
#[derive(Clone, Copy)]
struct Ray {
    at: usize,
    least: usize,
    most: usize,
}

#[derive(Debug)]
pub(crate) struct Extender<'a> {
    store: &'a Store,
    paths: Option<&'a Paths>,
    text: Text<'a>,
    both_strands: bool,
    slider: Slider,
    ranks: Vec<u64>,
    sides: [Side; 2],
}

impl<'a> Extender<'a> {
    pub(crate) fn new(store: &'a Store, text: Text<'a>, both_strands: bool) -> Self {
        let (slider, ranks, sides) = Default::default();
        Self { store, paths: store.paths(), text, both_strands, slider, ranks, sides }
    }

    /// Asks for the memory of path extensions from `positions`.
    #[inline]
    pub(crate) fn prefetch(&self, positions: &[usize]) {
        let Some(paths) = self.paths else {
            return positions.iter().for_each(|&position| {
                self.text.prefetch_directory(position);
                self.text.prefetch_around(position);
            });
        };
        let kmers = positions.iter().flat_map(|&position| [position, paths.mirror(position)]);
        kmers.clone().for_each(|kmer| paths.prefetch_directory(kmer));
        positions.iter().for_each(|&position| self.text.prefetch_around(position));
        kmers.for_each(|kmer| paths.prefetch(kmer));
    }

    /// The places that the row of `position` stands for, from `skipped` letters into it, unless they
    /// differ from `wanted` of the query within the row's k-mer.
    #[inline(always)]
    pub(crate) fn sources(
        &self,
        query: &Query,
        wanted: Range<usize>,
        position: usize,
        skipped: usize,
    ) -> [Option<Source<'a>>; 2] {
        let (text, from) = (&self.text, position + skipped);
        let Some(paths) = self.paths else {
            return [
                (self.both_strands || position < text.store.len()).then_some(Source::Piece(from)),
                None,
            ];
        };
        let shared = (paths.kmer_len() - skipped).min(wanted.len());
        let room = text.strand(position).end - from;
        if text.agree_after(from, query, wanted.start, shared.min(room)) < shared {
            return [None, None];
        }
        let kmers = [position, paths.mirror(position)];
        let depths = kmers.map(|kmer| paths.depth(kmer));
        if depths == [0; 2] && from < text.piece_at(position).1.end {
            return [self.source_at_edge(from, true), None];
        }
        [false, true].map(|reverse| {
            let (kmer, visits) = (kmers[usize::from(reverse)], 0..depths[usize::from(reverse)]);
            let offset = if reverse { paths.kmer_len() - skipped } else { skipped };
            (visits.end > 0 && (self.both_strands || !reverse))
                .then_some(Source::Visitors(Visitors { paths, kmer, visits, reverse, offset }))
        })
    }

    /// The same for the places at which a match starts with `wanted`, as the row has another letter
    /// before it or none.
    #[inline]
    pub(crate) fn sources_of_start(
        &self,
        query: &Query,
        wanted: Range<usize>,
        position: usize,
    ) -> [Option<Source<'a>>; 2] {
        let before = wanted.start.min(1);
        match self.paths.is_some() && position < self.text.piece_at(position).1.start + before {
            true => [self.source_at_edge(position, false), None],
            false if self.paths.is_none() => self.sources(query, wanted, position, 0),
            false => self.sources(query, wanted, position - before, before),
        }
    }

    /// The one segment, if any, that has `position` within a k-mer of its start or, if `is_end`, of
    /// its end, in a piece of its own.
    #[inline(never)]
    fn source_at_edge(&self, position: usize, is_end: bool) -> Option<Source<'a>> {
        let text = &self.text;
        let ((piece, range), reverse) = (text.piece_at(position), position >= text.store.len());
        if !piece.is_at_edge(is_end != reverse) || reverse && !self.both_strands {
            return None;
        }
        let Some(paths) = self.paths.filter(|_| !piece.is_at_edge(is_end == reverse)) else {
            return Some(Source::Piece(position));
        };
        let to_edge = if is_end { range.end - position } else { position - range.start };
        let rest = paths.kmer_len().checked_sub(to_edge)?;
        let offset = if is_end == reverse { to_edge } else { rest };
        let gap = position_of(self.store, origin(text, position, 1)) + u64::from(reverse);
        let (kmer, rank) = paths.visit_at_edge(gap.wrapping_sub(offset as u64))?;
        Some(Source::Visitors(Visitors { paths, kmer, visits: rank..rank + 1, reverse, offset }))
    }

    /// Passes on the matches through `at` of the query at each place that the row of `position` stands
    /// for, until `each` breaks.
    pub(crate) fn extend_on_paths<B>(
        &mut self,
        query: &Query,
        at: usize,
        position: usize,
        bounds: &mut Bounds,
        each: &mut impl FnMut(Extended, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let sources = self.sources(query, at..bounds.needed.end, position, 0);
        sources
            .into_iter()
            .flatten()
            .try_for_each(|source| self.extend_from(query, at, source, bounds, each))
    }

    /// The same at the places of `source`.
    #[inline(always)]
    pub(crate) fn extend_from<B>(
        &mut self,
        query: &Query,
        at: usize,
        source: Source,
        bounds: &mut Bounds,
        each: &mut impl FnMut(Extended, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match source {
            Source::Visitors(visitors) => self.spread(query, at, visitors, bounds, each),
            Source::Piece(position) => {
                let (text, Bounds { within, needed }) = (&self.text, &*bounds);
                let (before, starts_segment) =
                    text.match_before(position, query, at, at - within.start);
                if at - before > needed.start {
                    return ControlFlow::Continue(());
                }
                let room = (text.piece_at(position).1.end - position).min(within.end - at);
                let span = at - before..at + text.agree_after(position, query, at, room);
                if span.end < needed.end {
                    return ControlFlow::Continue(());
                }
                let set = OccurrenceSet::Single(origin(text, position - before, span.len()));
                each(Extended { span, set, starts_segment }, bounds)
            }
        }
    }

    #[inline(always)]
    fn spread<B>(
        &mut self,
        query: &Query,
        at: usize,
        Visitors { paths, kmer, visits, reverse, offset }: Visitors,
        bounds: &mut Bounds,
        each: &mut impl FnMut(Extended, &mut Bounds) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Self { text, slider, ranks, sides: [left, right], .. } = self;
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
            let first = (slider.begin(kmer, ranks), offset);
            match rightward != reverse {
                true => extend::<true>((paths, text, query), slider, first, ray, out),
                false => extend::<false>((paths, text, query), slider, first, ray, out),
            }
            if out.groups.len() > 1 {
                out.groups.sort_by_key(|group| Reverse(group.len));
            }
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
                let set = OccurrenceSet::Visits(Visits { paths, kmer, ranks, inset, reverse });
                each(
                    Extended {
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

/// Parts the slider's set by how far it agrees with the query, from `offset` of its `first` k-mer on.
fn extend<const RIGHT: bool>(
    (paths, text, query): (&Paths, &Text, &Query),
    slider: &mut Slider,
    (first, offset): (Arrival, usize),
    Ray { at, least, most }: Ray,
    out: &mut Side,
) {
    let kmer_len = paths.kmer_len();
    let mut add = |len: usize, is_at_edge: bool, ranks: &[u64]| {
        if len >= least {
            out.add(len, is_at_edge, ranks);
        }
    };
    let mut first = Some((first, 0));
    while let Some((start, done)) = first.take().or_else(|| slider.next_set()) {
        let inside = if start.from.is_some() {
            0
        } else if RIGHT {
            kmer_len - offset
        } else {
            offset
        };
        // The comparison may run off its piece, but no visit follows it there.
        let strand = text.strand(start.kmer);
        let agreed = if RIGHT {
            let from = start.kmer + kmer_len - inside;
            text.agree_after(from, query, at + done, (most - done).min(strand.end - from))
        } else {
            let from = start.kmer + inside;
            text.agree_before(from, query, at - done, (most - done).min(from - strand.start))
        };
        let len_at = |kmer: usize| done + inside + kmer.abs_diff(start.kmer);
        let goes_on = |letter: u8, len: usize| {
            letter == query.text.get(if RIGHT { at + len } else { at - len - 1 })
        };
        // Most sets meet no exit, or cannot get far enough whichever they take.
        let (mut farthest, mut is_promising) = (None, done + agreed >= least);
        if let Some(steps) = agreed.checked_sub(inside + usize::from(done + agreed == most)) {
            let to = if RIGHT { start.kmer + steps } else { start.kmer - steps };
            paths.each_exit::<RIGHT>(start.kmer, to, |exit| {
                farthest = if RIGHT { Some(exit.kmer) } else { farthest.or(Some(exit.kmer)) };
                is_promising |=
                    exit.letter.is_some_and(|letter| goes_on(letter, len_at(exit.kmer)));
            });
        }
        if let Some(to) = farthest.filter(|_| is_promising) {
            paths.slide::<RIGHT>(slider, start, to, |exit, ranks| {
                let len = len_at(exit.kmer);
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
