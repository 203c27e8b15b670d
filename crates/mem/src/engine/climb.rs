//! Follows a match from its leaf up through every parent in which it may go on.
//!
//! A match that ends inside its symbol on both sides is a primary occurrence: it stands for every
//! place of that symbol. One that touches an edge continues, in each parent, into the siblings.

use std::ops::{ControlFlow, Range, RangeInclusive};

use stringkin_grammar::raw::{OVERLAP, Parent, Place, Signed, Symbols, WINDOW};

use super::fm::OccurrenceSet;
use super::matcher::{Matcher, Ray};
use super::text::Text;
use crate::Mem;

/// A maximal match between the query and the string of one symbol.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    /// Flipped if the query reads as its reverse complement.
    pub(crate) symbol: Signed,
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// The symbol's letters before and after the match, in the query's direction.
    pub(crate) before: u64,
    pub(crate) after: u64,
}

impl Match {
    /// Its part `span`.
    #[inline]
    pub(crate) fn part(&self, span: Range<usize>) -> Self {
        let (before, after) = ((span.start - self.start) as u64, (self.end - span.end) as u64);
        Self {
            symbol: self.symbol,
            start: span.start,
            end: span.end,
            before: self.before + before,
            after: self.after + after,
        }
    }

    #[inline]
    fn place(&self) -> Place {
        Place {
            symbol: self.symbol,
            offset: if self.symbol.is_flipped() { self.after } else { self.before },
        }
    }

    /// Its part `span`, at one place of its symbol.
    #[inline]
    pub(crate) fn mem(&self, symbols: &Symbols, span: Range<usize>, both_strands: bool) -> Mem {
        let occurrence = symbols.first_occurrence(
            self.part(span.clone()).place(),
            span.len() as u64,
            both_strands,
        );
        Mem { start: span.start, end: span.end, occurrence, count: None }
    }
}

/// A leaf laid on the query.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    pub(crate) leaf: Signed,
    /// Its position `offset`, in the query's direction, lies on position `at` of the query.
    pub(crate) offset: usize,
    pub(crate) at: usize,
}

impl Hit {
    /// Lays the window at `position` of the text on `at`, if that is at a leaf's home.
    #[inline(always)]
    pub(crate) fn of_window(
        text: &Text,
        symbols: &Symbols,
        position: usize,
        at: usize,
    ) -> Option<Self> {
        let (start, reverse) = text.in_store(position, WINDOW);
        let (id, leaf) = symbols
            .leaves_around(start..start + WINDOW)
            .next()
            .filter(|_| position + WINDOW <= text.len())?;
        let offset = if reverse { leaf.end - start - WINDOW } else { start - leaf.start };
        Some(Self { leaf: id.signed(reverse), offset, at })
    }

    /// The match around `at` inside the leaf.
    #[inline(always)]
    pub(crate) fn extend(self, matcher: &Matcher) -> Match {
        let Self { leaf, offset, at } = self;
        let (range, flipped, query) =
            (matcher.symbols.leaf(leaf.id()), leaf.is_flipped(), &matcher.query);
        let (from, rest) =
            (if flipped { range.end - offset } else { range.start + offset }, range.len() - offset);
        let left = matcher.store(from, !flipped, offset, Ray::leftward(query, at)).len;
        let right = matcher.store(from, flipped, rest, Ray::rightward(query, at)).len;
        let (before, after) = ((offset - left) as u64, (rest - right) as u64);
        Match { symbol: leaf, start: at - left, end: at + right, before, after }
    }
}

/// Where a climb has ended.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Primary {
    /// Inside the symbol, so at each of its places.
    Inside,
    /// At the edge of the one segment that starts at this position, on the reverse strand or not.
    Segment { start: u64, reverse: bool },
}

impl Primary {
    /// The occurrences that `found` stands for.
    #[inline]
    pub(crate) fn set<'a>(self, symbols: &'a Symbols, found: &Match) -> OccurrenceSet<'a> {
        match self {
            Self::Inside => OccurrenceSet::Symbol(symbols, found.place()),
            Self::Segment { start, reverse } => {
                let offset = if reverse { found.after } else { found.before };
                OccurrenceSet::Single(symbols.occurrence_at(start + offset, reverse))
            }
        }
    }
}

/// Steers a climb and takes its results.
pub(crate) trait Visitor {
    /// Why a climb may be cut short.
    type Stop;

    /// Sees each match on the way. `Continue(false)` drops it, with all that would grow from it.
    fn step(&mut self, matcher: &Matcher, found: &Match) -> ControlFlow<Self::Stop, bool>;

    /// Which copies of a run, numbered up to `last` in the query's direction, to follow `found` in.
    fn copies(&self, _matcher: &mut Matcher, _found: &Match, last: u64) -> RangeInclusive<u64> {
        0..=last
    }

    /// Whether `found` need not grow, even if it could.
    #[inline(always)]
    fn is_enough(&self, _matcher: &Matcher, _found: &Match) -> bool {
        false
    }

    /// Takes a match that is enough, or a maximal one between the query and the collection.
    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        primary: Primary,
    ) -> ControlFlow<Self::Stop>;
}

#[inline]
pub(crate) fn climb<V: Visitor>(
    matcher: &mut Matcher,
    both_strands: bool,
    found: &Match,
    visitor: &mut V,
) -> ControlFlow<V::Stop> {
    let is_on_strand = both_strands || matcher.symbols.count(found.symbol) > 0;
    if !visitor.step(matcher, found)? || !is_on_strand {
        return ControlFlow::Continue(());
    }
    let is_closed = (found.before > 0 || found.start == 0)
        && (found.after > 0 || found.end == matcher.query.len);
    if is_closed || visitor.is_enough(matcher, found) {
        return visitor.arrive(matcher, found, Primary::Inside);
    }
    let below = matcher.depth;
    matcher.depth = below.next();
    let flow = climb_parents(matcher, both_strands, found, visitor);
    matcher.depth = below;
    flow
}

fn climb_parents<V: Visitor>(
    matcher: &mut Matcher,
    both_strands: bool,
    found: &Match,
    visitor: &mut V,
) -> ControlFlow<V::Stop> {
    let symbols = matcher.symbols;
    let len = (found.end - found.start) as u64;
    let windows = found.before + len + found.after - OVERLAP as u64;
    let leftward = (found.before == 0).then(|| Ray::leftward(&matcher.query, found.start));
    let rightward = (found.after == 0).then(|| Ray::rightward(&matcher.query, found.end));
    for parent in symbols.parents(found.symbol.id()) {
        let (id, slot) = match parent {
            Parent::Rule { rule, slot } => (rule, slot),
            Parent::Segment { start, flipped } => {
                let reverse = flipped != found.symbol.is_flipped();
                if visitor.step(matcher, found)? && (both_strands || !reverse) {
                    visitor.arrive(matcher, found, Primary::Segment { start, reverse })?;
                }
                continue;
            }
        };
        let (rule, holds_flipped) = symbols.rule_above(found.symbol.id(), id, slot);
        let flipped = holds_flipped != found.symbol.is_flipped();
        let siblings = symbols.windows(id) - windows;
        let grown = |ahead: u64, left: usize, right: usize| Match {
            symbol: id.signed(flipped),
            start: found.start - left,
            end: found.end + right,
            before: ahead + found.before - left as u64,
            after: siblings - ahead + found.after - right as u64,
        };
        if rule.is_run() {
            let (others, mirrored) = (siblings / windows, found.symbol.flipped_if(true));
            for copy in visitor.copies(matcher, found, others) {
                let left = leftward.map_or(0, |ray| matcher.copies(mirrored, copy, ray).len);
                let right =
                    rightward.map_or(0, |ray| matcher.copies(found.symbol, others - copy, ray).len);
                climb(matcher, both_strands, &grown(copy * windows, left, right), visitor)?;
            }
            continue;
        }
        let (index, offset) =
            (if flipped { rule.size() - 1 - slot } else { slot }, rule.offset(slot));
        let left = leftward
            .map_or(0, |ray| matcher.children(&rule, !flipped, rule.size() - index, ray).len);
        let right = rightward.map_or(0, |ray| matcher.children(&rule, flipped, index + 1, ray).len);
        let ahead = if flipped { siblings - offset } else { offset };
        climb(matcher, both_strands, &grown(ahead, left, right), visitor)?;
    }
    ControlFlow::Continue(())
}
