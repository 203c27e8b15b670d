//! The index's own grammar as plain rules on letters, for [`Strategy::AnyGrammar`].
//!
//! Neighbouring symbols of the index share letters, so each becomes a rule for what it has after its
//! first junction. A segment is a start symbol, with its first junction spelled out, and the reverse
//! strand is a second set of start symbols.

use std::num::NonZeroU64;
use std::ops::Range;

use stringkin_grammar::Occurrence;
use stringkin_grammar::raw::{OVERLAP, Signed, Symbols};

use crate::any_grammar::{Place, Rule, RuleIndex, Symbol};
use crate::{Mem, Searcher, Strategy};

#[derive(Debug)]
pub(crate) struct PlainRules {
    /// Text i is segment i, and the reverse strands follow in the same order.
    index: RuleIndex,
}

impl PlainRules {
    /// `None` if the rules would be more than a [`RuleIndex`] takes.
    pub(crate) fn new(symbols: &Symbols, both_strands: bool) -> Option<Self> {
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

    /// Appends the MEMs of the segment that `search` has loaded, which starts at `offset`.
    pub(crate) fn add_mems(&self, search: &mut Searcher, offset: usize) {
        let (options, symbols) = (search.options, search.index.symbols());
        let found = self.index.mems(&loaded(search), options.min_len, options.min_count);
        search.mems.extend(found.iter().map(|mem| Mem {
            start: offset + mem.span().start,
            end: offset + mem.span().end,
            occurrence: occurrence(symbols, mem.place(), mem.span().len()),
            count: NonZeroU64::new(mem.count()).filter(|_| options.count),
        }));
    }

    /// The number of occurrences of the segment that `search` has loaded.
    pub(crate) fn count(&self, search: &Searcher) -> u64 {
        self.index.count(&loaded(search))
    }

    /// Up to `limit` occurrences of the segment that `search` has loaded, sorted.
    pub(crate) fn locate(&self, search: &Searcher, limit: usize) -> Vec<Occurrence> {
        let (symbols, pattern) = (search.index.symbols(), loaded(search));
        let places = self.index.locate(&pattern).take(limit);
        let mut found: Vec<_> = places.map(|at| occurrence(symbols, at, pattern.len())).collect();
        found.sort_unstable();
        found
    }
}

/// The loaded segment, in the letters that the grammar spells.
fn loaded(search: &Searcher) -> Vec<u8> {
    let (query, mut letters) = (&search.matcher.query, Vec::new());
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

impl<'a> Searcher<'a> {
    /// The plain rules, if this search is to use them.
    #[inline]
    pub(crate) fn plain_rules(&self) -> Option<&'a PlainRules> {
        (self.options.strategy == Strategy::AnyGrammar)
            .then(|| self.index.plain_rules(self.goal.both_strands))?
    }
}
