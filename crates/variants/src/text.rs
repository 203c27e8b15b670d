//! The records of a grammar back to back, as symbols or as letters.
//!
//! A position on the reverse strand is *mirrored*: it counts back from the end of the last record.

use std::io;
use std::ops::Range;

use stringkin_core::internal::strands::reverse_complement;
use stringkin_core::internal::{reserve, with_capacity, zeros};
use stringkin_grammar::graph::{Signed, SymbolId, Symbols};
use stringkin_grammar::parse::MIN_KMER_LEN;
use stringkin_grammar::{Error, Grammar, RecordId};

pub(crate) struct Text<'g> {
    pub(crate) symbols: &'g Symbols,
    /// Where each stretch of bases starts, and its symbol.
    segments: Vec<(u64, Signed)>,
    /// Where each record starts, and then the end of the last.
    record_starts: Vec<u64>,
    /// For each symbol, the most rules on a way down to a leaf.
    heights: Vec<u8>,
}

impl<'g> Text<'g> {
    pub(crate) fn new(grammar: &'g Grammar) -> Result<Self, Error> {
        let symbols = grammar.symbols()?;
        let mut segments = with_capacity(symbols.roots().len())?;
        segments.extend((0..symbols.roots().len()).map(|index| symbols.segment(index)));
        let mut record_starts = with_capacity(grammar.records().len() + 1)?;
        record_starts.extend(grammar.records().map(|record| record.start()).chain([grammar.len()]));
        let mut heights = zeros::<u8>(symbols.len())?;
        for (id, rule) in symbols.ids().filter_map(|id| Some((id, symbols.rule(id)?))) {
            let below = (0..rule.size()).map(|slot| heights[rule.child(slot).id().index()]);
            heights[id.index()] = 1 + below.max().unwrap_or(0);
        }
        Ok(Self { symbols, segments, record_starts, heights })
    }

    #[inline]
    pub(crate) fn height(&self, id: SymbolId) -> usize {
        self.heights[id.index()].into()
    }

    /// `span`, mirrored if `is_reverse`.
    #[inline]
    pub(crate) fn turned(&self, span: Range<u64>, is_reverse: bool) -> Range<u64> {
        if !is_reverse {
            return span;
        }
        let len = self.record_starts[self.record_starts.len() - 1];
        len - span.end..len - span.start
    }

    pub(crate) fn record_at(&self, position: u64) -> RecordId {
        RecordId::new(self.record_starts.partition_point(|&start| start <= position) - 1)
    }

    pub(crate) fn span_of(&self, record: RecordId) -> Range<u64> {
        self.record_starts[record.index()]..self.record_starts[record.index() + 1]
    }

    /// The segments of a record that hold a k-mer.
    pub(crate) fn roots(&self, record: RecordId) -> impl Iterator<Item = (u64, Signed)> {
        let span = self.span_of(record);
        let [first, end] =
            [span.start, span.end].map(|edge| self.segments.partition_point(|own| own.0 < edge));
        let roots = self.segments[first..end].iter().copied();
        roots.filter(|own| self.symbols.span(own.1.id()) >= MIN_KMER_LEN as u64)
    }

    /// Sets `out` to the letters of a `span` of one strand, with N for any that is no base.
    pub(crate) fn spell(
        &self,
        span: Range<u64>,
        is_reverse: bool,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        let span = self.turned(span, is_reverse);
        let len = (span.end - span.start) as usize;
        out.clear();
        reserve(out, len)?;
        let first = self.segments.partition_point(|own| own.0 <= span.start).saturating_sub(1);
        for &(start, root) in self.segments[first..].iter().take_while(|own| own.0 < span.end) {
            let (from, to) =
                (start.max(span.start), span.end.min(start + self.symbols.span(root.id())));
            if from < to {
                out.resize((from - span.start) as usize, b'N');
                self.symbols.spell(root, from - start..to - start, out);
            }
        }
        out.resize(len, b'N');
        if is_reverse {
            reverse_complement(out);
        }
        Ok(())
    }
}
