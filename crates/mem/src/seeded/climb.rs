//! Follows a match from its leaf up through every parent in which it may go on.
//!
//! A match that ends inside its symbol on both sides is a primary occurrence: it stands for every
//! place of that symbol. One that touches an edge continues, in each parent, into the siblings.

use std::ops::{ControlFlow, RangeInclusive};

use stringkin_grammar::raw::{OVERLAP, Parent, Place, Signed, Symbols};

use crate::matcher::{Matcher, Ray};
use crate::mem::Source;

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
    /// The place of its part `start..end`.
    #[inline]
    pub(crate) fn place(&self, start: usize, end: usize) -> Place {
        let offset = match self.symbol.is_flipped() {
            false => self.before + (start - self.start) as u64,
            true => self.after + (self.end - end) as u64,
        };
        Place { symbol: self.symbol, offset }
    }
}

/// Where a climb has ended.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Summit {
    /// Inside the symbol, so at each of its places.
    Inside,
    /// At the edge of the one segment that starts at this position, on the reverse strand or not.
    Segment { start: u64, reverse: bool },
}

impl Summit {
    /// The number of occurrences that `found` stands for.
    #[inline]
    pub(crate) fn weight(self, symbols: &Symbols, found: &Match, both_strands: bool) -> u64 {
        match self {
            Self::Inside => symbols.weight(found.symbol, both_strands),
            Self::Segment { .. } => 1,
        }
    }

    /// The occurrences that `found` stands for.
    #[inline]
    pub(crate) fn source(self, symbols: &Symbols, found: &Match) -> Source {
        match self {
            Self::Inside => Source::Symbol(found.place(found.start, found.end)),
            Self::Segment { start, reverse } => {
                let offset = if reverse { found.after } else { found.before };
                Source::Text(symbols.occurrence_at(start + offset, reverse))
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

    /// Takes a maximal match between the query and the collection.
    fn arrive(
        &mut self,
        matcher: &Matcher,
        found: &Match,
        summit: Summit,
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
    if (found.before > 0 || found.start == 0) && (found.after > 0 || found.end == matcher.query.len)
    {
        return visitor.arrive(matcher, found, Summit::Inside);
    }
    climb_parents(matcher, both_strands, found, visitor)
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
                    visitor.arrive(matcher, found, Summit::Segment { start, reverse })?;
                }
                continue;
            }
        };
        let Some(rule) = symbols.rule(id) else { continue };
        let flipped = rule.child(slot).is_flipped() != found.symbol.is_flipped();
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
