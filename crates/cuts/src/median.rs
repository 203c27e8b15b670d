//! The context that a path of a prefix tree leads to, with its start copied out of the grammar.

use stringkin_grammar::graph::Symbols;

use crate::matcher::{Matcher, Ray};
use crate::point::Point;
use crate::reader::Reader;
use crate::slice::{Slice, common_len, symbol_after};

/// Enough chunks of DNA to settle a comparison with a read.
const HEADS: usize = 5;

/// How the query differs from a context.
pub(crate) struct Mismatch {
    pub(crate) shared: usize,
    /// Its next symbol plus one, or 0 at its end.
    pub(crate) symbol: u16,
    pub(crate) is_greater: bool,
}

#[derive(Debug)]
pub(crate) struct Median {
    point: Point,
    /// The context's first chunks, each with its length.
    heads: [u64; HEADS],
}

impl Median {
    pub(crate) fn new(symbols: &Symbols, side: usize, point: Point) -> Self {
        let mut reader = Reader::default();
        reader.start(&point.context(symbols, side));
        Self { point, heads: std::array::from_fn(|_| reader.take_head(symbols)) }
    }

    /// Compares the context with the query, of which `slice` and `ray` are the same stretch.
    #[inline(always)]
    pub(crate) fn compare(
        &self,
        matcher: &mut Matcher,
        side: usize,
        (slice, ray): (Slice, Ray),
    ) -> Mismatch {
        let (text, mut shared) = (matcher.query.text.clone(), 0);
        for &head in &self.heads {
            let own = slice.skip(shared).head(&text);
            let common = common_len(&text, own, head);
            shared += common;
            if common < text.chunk_len() {
                let symbol = symbol_after(&text, own, common);
                return Mismatch { shared, symbol, is_greater: own > head };
            }
        }
        let found = self.point.compare(matcher, side, ray);
        if found.len == ray.room() {
            return Mismatch { shared: found.len, symbol: 0, is_greater: false };
        }
        let own = ray.symbol(&matcher.query, found.len);
        let is_greater = own ^ found.difference <= own;
        Mismatch { shared: found.len, symbol: u16::from(own) + 1, is_greater }
    }
}
