//! The grammar as a graph to walk: down through rules to leaves. Its shape has been checked, so
//! every walk ends and stays inside the tables.

use std::ops::Range;

use bytes::Bytes;
use stringkin_core::Packed;
use stringkin_core::internal::Ints;
use stringkin_paths::Layout;

use crate::Error;
use crate::catalogue::Occurrence;
use crate::leaf_starts::{LeafStarts, SAMPLE};
use crate::parse::OVERLAP;
use crate::stored::{Size, Stored};
use crate::tables::{Tables, offsets};

/// A leaf or a rule. Leaves come first, and a rule comes after its children.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(u32);

impl SymbolId {
    /// Its place among all symbols.
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// This symbol as stored, or its reverse complement.
    #[inline(always)]
    pub fn signed(self, flipped: bool) -> Signed {
        Signed(self.0 << 1 | u32::from(flipped))
    }
}

/// A symbol, or its reverse complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signed(u32);

impl Signed {
    /// The symbol, whichever way it is read.
    #[inline(always)]
    pub fn id(self) -> SymbolId {
        SymbolId(self.0 >> 1)
    }

    /// Twice its symbol's index, plus 1 if it is flipped.
    #[inline(always)]
    pub(crate) fn number(self) -> u32 {
        self.0
    }

    /// Whether it is the reverse complement of the stored symbol.
    #[inline(always)]
    pub fn is_flipped(self) -> bool {
        self.0 & 1 != 0
    }

    /// Its reverse complement if `flip`, else itself.
    #[inline(always)]
    pub fn flipped_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }
}

/// The right side of a rule. Neighbouring children share `OVERLAP` letters.
#[derive(Clone, Copy, Debug)]
pub struct Rule<'a> {
    symbols: &'a Symbols,
    id: SymbolId,
    first: usize,
    size: usize,
}

impl Rule<'_> {
    /// The number of stored children: 1 for a run-length rule, else at least 2.
    #[inline(always)]
    pub fn size(&self) -> usize {
        self.size
    }

    /// Whether it repeats one child.
    #[inline(always)]
    pub fn is_run(&self) -> bool {
        self.size == 1
    }

    /// Child `slot` of the rule as stored.
    #[inline(always)]
    pub fn child(&self, slot: usize) -> Signed {
        Signed(self.symbols.stored.children.get(self.first + slot) as u32)
    }

    /// Child `index` of the rule as stored, or of its reverse complement.
    #[inline(always)]
    pub fn child_on(&self, index: usize, flipped: bool) -> Signed {
        self.child(if flipped { self.size - 1 - index } else { index }).flipped_if(flipped)
    }

    /// How often the children repeat: 1 unless this is a run-length rule.
    #[inline]
    pub fn repeats(&self) -> u64 {
        if !self.is_run() {
            return 1;
        }
        self.symbols.advance(self.id) / self.symbols.advance(self.child(0).id())
    }

    /// Where child `slot` starts in the rule's string.
    #[inline(always)]
    pub fn offset(&self, slot: usize) -> u64 {
        let mut offset = 0;
        for before in 0..slot {
            offset += self.symbols.advance(self.child(before).id());
        }
        offset
    }
}

/// All leaves and rules, with their derived tables.
#[derive(Clone, Debug)]
pub struct Symbols {
    pub(crate) stored: Stored,
    pub(crate) rule_starts: Ints,
    leaf_starts: LeafStarts,
    pub(crate) tables: Tables,
}

impl Symbols {
    /// Checks `stored`, and derives its tables. A `layout` is one of format 2, which holds the leaves.
    pub(crate) fn new(stored: Stored, layout: Option<&Layout>) -> Result<Self, Error> {
        let rule_starts = offsets(&stored.rule_sizes, stored.children.len())?;
        let tables = Tables::derive(&stored, &rule_starts)?;
        Self::assemble(stored, rule_starts, tables, layout)
    }

    /// The `tables` have been derived or checked.
    pub(crate) fn assemble(
        stored: Stored,
        rule_starts: Ints,
        tables: Tables,
        layout: Option<&Layout>,
    ) -> Result<Self, Error> {
        Ok(Self {
            leaf_starts: LeafStarts::new(&stored, layout, &tables)?,
            stored,
            rule_starts,
            tables,
        })
    }

    /// The number of leaves and rules.
    pub fn len(&self) -> usize {
        self.leaf_count() + self.stored.rule_sizes.len()
    }

    /// Whether there is no symbol.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The number of leaves, whose ids are the lowest.
    #[inline(always)]
    pub fn leaf_count(&self) -> usize {
        self.stored.leaf_lens.len()
    }

    /// The symbol of this index.
    #[inline(always)]
    pub fn id(&self, index: usize) -> SymbolId {
        SymbolId(index as u32)
    }

    /// All symbols, children before their parents.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = SymbolId> + use<> {
        (0..self.len() as u32).map(SymbolId)
    }

    /// The symbol of each segment, in order.
    pub fn roots(&self) -> impl ExactSizeIterator<Item = Signed> {
        (0..self.stored.roots.len()).map(|segment| self.segment(segment).1)
    }

    /// Where a segment starts in the collection, and its symbol.
    #[inline]
    pub fn segment(&self, index: usize) -> (u64, Signed) {
        (self.tables.segment_starts.get(index), Signed(self.stored.roots.get(index) as u32))
    }

    /// The letters of the distinct leaves.
    #[inline(always)]
    #[doc(hidden)]
    pub fn store(&self) -> &Packed<Bytes> {
        &self.stored.store
    }

    /// Where a leaf lies in the store.
    #[inline(always)]
    #[doc(hidden)]
    pub fn leaf(&self, id: SymbolId) -> Range<usize> {
        let start = self.leaf_starts.starts.at(id.index());
        start..start + self.stored.leaf_lens.at(id.index())
    }

    /// The last leaf that starts at or before position `at` of the store.
    #[inline(always)]
    #[doc(hidden)]
    pub fn leaf_up_to(&self, at: usize) -> SymbolId {
        let starts = &self.leaf_starts.starts;
        let mut leaf = self.leaf_starts.samples.at(at / SAMPLE);
        leaf += usize::from(starts.at(leaf + 1) <= at);
        while starts.at(leaf + 1) <= at {
            leaf += 1;
        }
        SymbolId(leaf as u32)
    }

    pub(crate) fn size(&self) -> Size {
        Size { height: self.tables.height as u64, ..self.stored.size() }
    }

    /// Where a symbol first occurs in the collection.
    pub(crate) fn first_position(&self, id: SymbolId) -> u64 {
        self.tables.firsts.get(id.index()) >> 1
    }

    /// The rule of a symbol, or `None` for a leaf.
    #[inline(always)]
    pub fn rule(&self, id: SymbolId) -> Option<Rule<'_>> {
        let slots = self.rule_starts.range(id.index().checked_sub(self.leaf_count())?);
        Some(Rule { symbols: self, id, first: slots.start, size: slots.end - slots.start })
    }

    /// The length of a symbol's string.
    #[inline(always)]
    pub fn span(&self, id: SymbolId) -> u64 {
        match id.index().checked_sub(self.leaf_count()) {
            Some(rule) => self.tables.rule_spans.get(rule),
            None => self.stored.leaf_lens.get(id.index()),
        }
    }

    /// The number of k-mers in a symbol that is not shorter than a junction: what it adds to the
    /// length of a rule.
    #[inline(always)]
    pub fn advance(&self, id: SymbolId) -> u64 {
        self.span(id) - OVERLAP as u64
    }

    /// How often a symbol, with its sign, occurs in the parse of the collection.
    #[inline(always)]
    pub fn count(&self, symbol: Signed) -> u64 {
        self.tables.counts.get(symbol.0 as usize)
    }

    /// The occurrences that a match inside `symbol` stands for, on one strand or on both.
    #[inline(always)]
    pub fn weight(&self, symbol: Signed, both_strands: bool) -> u64 {
        self.count(symbol) + if both_strands { self.count(symbol.flipped_if(true)) } else { 0 }
    }

    /// The occurrence that starts at `position` of the whole collection.
    #[inline]
    #[doc(hidden)]
    pub fn occurrence_at(&self, position: u64, reverse: bool) -> Occurrence {
        Occurrence::at(&self.stored.catalogue.record_starts, position, reverse)
    }
}
