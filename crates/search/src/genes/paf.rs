//! An alignment as a line of PAF.

use std::io::Write;
use std::ops::Range;

use stringkin_align::internal::score;
use stringkin_align::{Cigar, Op};
use stringkin_mem::Strand;
use stringkin_seqio::rows::{Field, Row};

use crate::formats::PAF_COLUMNS;
use crate::rows::sign;

/// The names of the fields of a [`PafAlignment`].
pub fn paf_columns() -> Vec<&'static str> {
    [&PAF_COLUMNS[..], &["type", "edits", "score", "cigar", "genome", "secondary"]].concat()
}

/// It prints as the twelve columns and their tags.
#[derive(Clone, Debug)]
pub struct PafAlignment<'a> {
    /// The name and the length of its record, and its span there.
    pub query: (&'a [u8], u64, Range<u64>),
    /// The strand of the query that aligns with the target's forward one.
    pub strand: Strand,
    /// As `query`.
    pub target: (&'a [u8], u64, Range<u64>),
    /// Along the target's forward strand.
    pub cigar: &'a Cigar,
    /// That of the target.
    pub genome: &'a [u8],
}

impl Field for PafAlignment<'_> {
    fn push_to(&self, out: &mut Vec<u8>) {
        let Self {
            query: (query, query_len, span),
            strand,
            target: (target, len, place),
            cigar,
            genome,
        } = self.clone();
        let (matches, columns) = (cigar.count(Op::Match), cigar.columns());
        (
            query,
            query_len,
            span.start,
            span.end,
            sign(strand),
            target,
            len,
            place.start,
            place.end,
            matches,
            columns,
            "255",
        )
            .push_fields(out);
        let _ = write!(
            out,
            "\ttp:A:P\tNM:i:{}\tAS:i:{}\tcg:Z:{cigar}\tgn:Z:",
            columns - matches,
            score(cigar)
        );
        genome.push_to(out);
        // paftools takes a row without the score of a secondary alignment for one itself.
        out.extend_from_slice(b"\ts2:i:0");
    }
}
