//! The occurrences in the collection that rows stand for.
//!
//! In a whole store each row is one occurrence. In any other, this holds for strings of up to a
//! window: an occurrence belongs to the leaf that holds the window which starts with it, so the row
//! at that leaf's home stands for it. Within a window of a segment's end there is no such leaf, but
//! there the store has a row of its own. All other rows stand for nothing.

use std::ops::ControlFlow;

use stringkin_grammar::raw::{OVERLAP, Place, Symbols, WINDOW};
use stringkin_grammar::{Grammar, Occurrence, Strand};

use crate::engine::text::Text;

/// Some of a pattern's occurrences. The sets of one pattern share none.
#[derive(Clone, Copy, Debug)]
pub(crate) enum OccurrenceSet<'a> {
    /// A primary occurrence: one for each place of its symbol.
    Symbol(&'a Symbols, Place),
    /// A single occurrence.
    Single(Occurrence),
}

impl<'a> OccurrenceSet<'a> {
    /// What the `len` letters at `position` of the text stand for. `symbols` is `None` in a whole
    /// store; in any other, `len` is at most a window.
    #[inline(always)]
    pub(crate) fn at(
        text: &Text,
        symbols: Option<&'a Symbols>,
        position: usize,
        len: usize,
    ) -> Option<Self> {
        let Some(symbols) = symbols else {
            return Some(Self::Single(text.occurrence(position, len)));
        };
        let (window, reverse) = text.in_store(position, WINDOW);
        if position + WINDOW <= text.len()
            && let Some((id, leaf)) = symbols.leaves_around(window..window + WINDOW).next()
        {
            let offset = (text.in_store(position, len).0 - leaf.start) as u64;
            return Some(Self::Symbol(symbols, Place { symbol: id.signed(reverse), offset }));
        }
        let (piece, range) = text.piece_at(position);
        (range.end - position <= OVERLAP && piece.is_at_edge(!reverse))
            .then(|| Self::Single(text.occurrence(position, len)))
    }

    /// The number of its occurrences.
    #[inline(always)]
    pub(crate) fn weight(self, both_strands: bool) -> u64 {
        match self {
            Self::Symbol(symbols, place) => symbols.weight(place.symbol, both_strands),
            Self::Single(occurrence) => {
                (both_strands || occurrence.strand() == Strand::Forward).into()
            }
        }
    }

    /// One of its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn first(self, len: usize, both_strands: bool) -> Occurrence {
        match self {
            Self::Symbol(symbols, place) => {
                symbols.first_occurrence(place, len as u64, both_strands)
            }
            Self::Single(occurrence) => occurrence,
        }
    }

    /// Visits all its occurrences of a pattern of `len` letters. It must have a weight.
    #[inline]
    pub(crate) fn for_each(self, len: usize, both_strands: bool, mut each: impl FnMut(Occurrence)) {
        let _ = self.each_occurrence::<()>(len, both_strands, &mut |occurrence| {
            each(occurrence);
            ControlFlow::Continue(())
        });
    }

    /// The same, until `each` breaks.
    pub(crate) fn each_occurrence<B>(
        self,
        len: usize,
        both_strands: bool,
        each: &mut impl FnMut(Occurrence) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self {
            Self::Symbol(symbols, place) => {
                symbols.each_occurrence(place, len as u64, both_strands, each)
            }
            Self::Single(occurrence) => each(occurrence),
        }
    }
}

/// The leaves and rules, if rows need them to be weighed.
pub(super) fn symbols_to_weigh(grammar: &Grammar) -> Option<&Symbols> {
    (!Text::new(grammar).is_whole()).then(|| grammar.symbols().ok())?
}
