//! A grammar of `stringkin-grammar` as plain rules on letters.
//!
//! Neighbouring symbols there share letters, so each becomes a rule for what it has after its
//! first junction. A segment is a start symbol, with its first junction spelled out, and the reverse
//! strand is a second set of start symbols.

use std::ops::Range;

use stringkin_core::Query;
use stringkin_grammar::Occurrence;
use stringkin_grammar::graph::{Signed, Symbols};
use stringkin_grammar::parse::OVERLAP;

use crate::any_grammar::{Place, Rule, RuleIndex, Symbol};
use crate::search::Found;

/// The search for [any grammar](crate::any_grammar), on some [`Symbols`]. Each call takes those again.
#[derive(Debug)]
pub struct PlainRules {
    /// Text i is segment i, and the reverse strands follow in the same order.
    index: RuleIndex,
}

impl PlainRules {
    /// `None` if the rules would be more than a [`RuleIndex`] takes.
    pub fn new(symbols: &Symbols, both_strands: bool) -> Option<Self> {
        if symbols.store().len() > 1 << 29 {
            return None;
        }
        let letters = |symbol: Signed, range: Range<u64>| {
            let mut letters = Vec::new();
            symbols.spell(symbol, range, &mut letters);
            letters.into_iter().map(Symbol::Letter).collect::<Vec<_>>()
        };
        let mut rules = Vec::new();
        let mut numbers = vec![[None; 2]; symbols.len()];
        let plain = |numbers: &[[Option<Symbol>; 2]], symbol: Signed| {
            numbers[symbol.id().index()][usize::from(symbol.is_flipped())]
        };
        for symbol in symbols.ids().flat_map(|id| [id.signed(false), id.signed(true)]) {
            let (span, flipped) = (symbols.span(symbol.id()), symbol.is_flipped());
            if symbols.weight(symbol, both_strands) == 0 || span <= OVERLAP as u64 {
                continue;
            }
            rules.push(match symbols.rule(symbol.id()) {
                None => Rule::Sequence(letters(symbol, OVERLAP as u64..span)),
                Some(rule) => {
                    let child = |index| plain(&numbers, rule.child_on(index, flipped));
                    match rule.is_run() {
                        true => Rule::Run(child(0)?, rule.repeats()),
                        false => {
                            Rule::Sequence((0..rule.size()).map(child).collect::<Option<_>>()?)
                        }
                    }
                }
            });
            numbers[symbol.id().index()][usize::from(flipped)] =
                Some(Symbol::Rule(rules.len() as u32 - 1));
        }
        let mut starts = Vec::new();
        for reverse in [false, true].into_iter().take(1 + usize::from(both_strands)) {
            for root in symbols.roots().map(|root| root.flipped_if(reverse)) {
                let mut children = letters(root, 0..symbols.span(root.id()).min(OVERLAP as u64));
                children.extend(plain(&numbers, root));
                starts.push(Symbol::Rule(rules.len() as u32));
                rules.push(Rule::Sequence(children));
            }
        }
        RuleIndex::new(&rules, &starts).ok().map(|index| Self { index })
    }

    /// As [`RuleIndex::mems`].
    pub fn mems(
        &self,
        symbols: &Symbols,
        query: &Query,
        min_len: usize,
        min_count: u64,
    ) -> impl Iterator<Item = Found> {
        self.index.mems(&spelled(query), min_len, min_count).into_iter().map(|mem| {
            let occurrence = Some(occurrence(symbols, mem.place(), mem.span().len()));
            Found { span: mem.span(), occurrence, count: mem.count() }
        })
    }

    /// The number of occurrences of a segment.
    pub fn count(&self, query: &Query) -> u64 {
        self.index.count(&spelled(query))
    }

    /// Up to `limit` occurrences of a segment.
    pub fn locate(&self, symbols: &Symbols, query: &Query, limit: usize) -> Vec<Occurrence> {
        let places = self.index.locate(&spelled(query)).take(limit).collect::<Vec<_>>();
        places.into_iter().map(|at| occurrence(symbols, at, query.len)).collect()
    }
}

/// A segment in the letters that the grammar spells.
fn spelled(query: &Query) -> Vec<u8> {
    let mut letters = Vec::new();
    query.text.unpack(0..query.len, &mut letters);
    letters
}

fn occurrence(symbols: &Symbols, place: Place, len: usize) -> Occurrence {
    let segments = symbols.roots().len();
    let ((start, root), reverse) =
        (symbols.segment(place.text() % segments), place.text() >= segments);
    let offset =
        if reverse { symbols.span(root.id()) - place.start() - len as u64 } else { place.start() };
    symbols.occurrence_at(start + offset, reverse)
}
