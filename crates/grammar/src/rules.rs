//! A grammar with what a search needs: the uses of each symbol, and the places of its minimizers.
//!
//! The uses lead from a primary occurrence, which lies inside one symbol, to its secondary occurrences:
//! one for each place of that symbol in the collection (Navarro, Section 3.3).

use std::ops::{ControlFlow, Range};

use stringkin_core::Query;
use stringkin_sections::{Damage, Section, Sections};

use crate::Error;
use crate::catalogue::{Occurrence, Strand};
use crate::minimizers::Minimizers;
use crate::stored::Stored;
use crate::symbols::{Rule, Signed, SymbolId, Symbols};
use crate::tables::{Tables, offsets};

/// A use of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parent {
    /// It is child `slot` of `rule`; in a run-length rule, every copy.
    Rule {
        /// The parent.
        rule: SymbolId,
        /// Its place among the children.
        slot: usize,
    },
    /// It spells the whole segment that starts at `start` of the collection.
    Segment {
        /// Where the segment starts, with all records end to end.
        start: u64,
        /// Whether the segment is its reverse complement.
        flipped: bool,
    },
}

/// A string that lies inside a symbol: from `offset` on, the symbol as stored holds the string or,
/// if `symbol` is flipped, its reverse complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The symbol that holds the string.
    pub symbol: Signed,
    /// The letters of the symbol as stored that stand before the string.
    pub offset: u64,
}

/// The [`Symbols`] of a grammar, with the tables for a search of it.
#[derive(Debug)]
pub struct Rules {
    symbols: Symbols,
    minimizers: Minimizers,
    kmer_len: usize,
    damage: Damage,
}

impl Rules {
    /// Those for strings of `kmer_len` letters or more. It takes time linear in the size of the grammar.
    pub(crate) fn new(
        mut symbols: Symbols,
        kmer_len: usize,
        damage: Damage,
    ) -> Result<Self, Error> {
        symbols.tables.add_parents(&symbols.stored, &symbols.rule_starts)?;
        Ok(Self { minimizers: Minimizers::new(&symbols, kmer_len), symbols, kmer_len, damage })
    }

    /// The tables that a file holds beside `stored`, each of whose records is one segment.
    pub(crate) fn read(
        sections: &mut Sections,
        stored: Stored,
        kmer_len: usize,
        damage: Damage,
    ) -> Result<Self, Error> {
        let rule_starts = offsets(&stored.rule_sizes, stored.children.len())?;
        let tables = Tables::read(sections, &stored)?;
        tables.check(&stored, &rule_starts)?;
        let symbols = Symbols::assemble(stored, rule_starts, tables, None)?;
        Ok(Self { symbols, minimizers: Minimizers::read(sections)?, kmer_len, damage })
    }

    pub(crate) fn sections(&self) -> Vec<Section> {
        [self.symbols.tables.sections(), self.minimizers.sections().into()].concat()
    }

    /// The leaves and rules.
    #[inline(always)]
    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    /// The letters of the shortest strings that they can find.
    #[inline(always)]
    pub fn kmer_len(&self) -> usize {
        self.kmer_len
    }

    /// Calls `each` with every place of the [store](Symbols::store) at which `span` of the query's text
    /// is a [minimizer](crate::parse::minimizer_of) or a junction of a leaf, and with whether that has
    /// its reverse complement.
    #[inline]
    pub fn each_place(&self, query: &Query, span: Range<usize>, each: impl FnMut(usize, bool)) {
        self.minimizers.each(
            &self.symbols.store().view(),
            (&query.text, span.start, span.len()),
            each,
        );
    }

    /// Every use of a symbol.
    #[inline(always)]
    pub fn parents(&self, id: SymbolId) -> impl Iterator<Item = Parent> {
        let Symbols { stored, tables, .. } = &self.symbols;
        let (rules, segments) = (stored.rule_sizes.len(), stored.roots.len());
        tables.parent_starts.range(id.index()).filter_map(move |entry| {
            let entry = tables.parents.at(entry);
            let owner = entry >> tables.slot_bits;
            let Some(segment) = owner.checked_sub(rules) else {
                let rule = self.symbols.id(self.symbols.leaf_count() + owner);
                return Some(Parent::Rule { rule, slot: entry ^ owner << tables.slot_bits });
            };
            let root = (segment < segments).then(|| self.symbols.segment(segment));
            let (start, root) =
                root.filter(|root| root.1.id() == id).or_else(|| self.lacks_use())?;
            Some(Parent::Segment { start, flipped: root.is_flipped() })
        })
    }

    /// The rule of a [`Parent::Rule`] of `child`, and whether it holds `child` flipped. `None` only in a
    /// file that is wrong.
    #[inline(always)]
    pub fn rule_above(
        &self,
        child: SymbolId,
        rule: SymbolId,
        slot: usize,
    ) -> Option<(Rule<'_>, bool)> {
        let holds = |rule: &Rule| slot < rule.size() && rule.child(slot).id() == child;
        let rule = self.symbols.rule(rule).filter(holds).or_else(|| self.lacks_use())?;
        Some((rule, rule.child(slot).is_flipped()))
    }

    #[cold]
    fn lacks_use<T>(&self) -> Option<T> {
        self.damage.note("a symbol is not in its parent");
        None
    }

    /// `place`, whose string has `len` letters, where its symbol stands at `start`.
    #[inline]
    fn occurrence_in(&self, place: Place, len: u64, start: u64, flipped: bool) -> Occurrence {
        let offset = if flipped {
            self.symbols.span(place.symbol.id()) - place.offset - len
        } else {
            place.offset
        };
        self.symbols.occurrence_at(start + offset, flipped != place.symbol.is_flipped())
    }

    /// One occurrence of the `len` letters at `place`. Unless `both_strands`, it is a forward one,
    /// and the symbol must have a forward [weight](Symbols::weight).
    #[inline]
    pub fn first_occurrence(&self, place: Place, len: u64, both_strands: bool) -> Occurrence {
        let first = self.symbols.tables.firsts.get(place.symbol.id().index());
        let found = self.occurrence_in(place, len, first >> 1, first & 1 != 0);
        if both_strands || found.strand() == Strand::Forward {
            return found;
        }
        self.each_occurrence(place, len, false, &mut ControlFlow::Break)
            .break_value()
            .unwrap_or(found)
    }

    /// Visits the occurrences of the `len` letters at `place`, in O(height) time for each.
    pub fn each_occurrence<B>(
        &self,
        place: Place,
        len: u64,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let id = place.symbol.id();
        for parent in self.parents(id) {
            match parent {
                Parent::Segment { start, flipped } => {
                    if both_strands || flipped == place.symbol.is_flipped() {
                        each(self.occurrence_in(place, len, start, flipped))?;
                    }
                }
                Parent::Rule { rule: parent, slot } => {
                    let Some((rule, flipped)) = self.rule_above(id, parent, slot) else { break };
                    let symbol = parent.signed(flipped != place.symbol.is_flipped());
                    if self.symbols.weight(symbol, both_strands) == 0 {
                        continue;
                    }
                    let inset = if flipped {
                        self.symbols.span(id) - place.offset - len
                    } else {
                        place.offset
                    };
                    for copy in 0..rule.repeats() {
                        let offset = rule.offset(slot) + copy * self.symbols.advance(id) + inset;
                        self.each_occurrence(Place { symbol, offset }, len, both_strands, each)?;
                    }
                }
            }
        }
        ControlFlow::Continue(())
    }
}
