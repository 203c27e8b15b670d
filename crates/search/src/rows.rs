//! The kinds of row that a [`Search`](crate::Search) hands to a [sink](stringkin_seqio::rows::Sink).
//!
//! A field is named as its column. Positions are from 0 and half-open, and `target_start` is on the
//! target's forward strand. The fields `count`, `genome` and `genome_count` of a row that may do without
//! them are `None` unless the search asks for them.

use stringkin_align::Cigar;
use stringkin_mem::{RecordId, Strand};
use stringkin_seqio::columns;
use stringkin_seqio::rows::{Cell, Cells, Kind};

#[inline]
pub(crate) fn sign(strand: Strand) -> char {
    if strand == Strand::Forward { '+' } else { '-' }
}

#[inline]
fn sign_if_any(strand: Option<Strand>) -> Option<char> {
    strand.map(sign)
}

/// A stretch of a query, and one place where it occurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Match<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Its first position in the query.
    pub start: usize,
    /// The position after its last.
    pub end: usize,
    /// The name of the record that holds it.
    pub target: &'a [u8],
    /// Where it starts there.
    pub target_start: u64,
    /// The strand that holds it.
    pub strand: Strand,
    /// Its occurrences in all.
    pub count: Option<u64>,
    /// The name of the target's genome.
    pub genome: Option<&'a [u8]>,
    /// The genomes that hold it.
    pub genome_count: Option<usize>,
    /// The target in the index. It is no column.
    pub record: RecordId,
}
columns!(Match { query, start, end, target, target_start, strand as sign; count, genome, genome_count });

/// The longest match that starts at a position of a query. It has no place if its length is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MatchingStatistic<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Where it starts in the query.
    pub position: usize,
    /// Its letters.
    pub length: usize,
    /// The name of the record that holds it.
    pub target: Option<&'a [u8]>,
    /// Where it starts there.
    pub target_start: Option<u64>,
    /// The strand that holds it.
    pub strand: Option<Strand>,
    /// The name of the target's genome.
    pub genome: Option<&'a [u8]>,
}
columns!(MatchingStatistic { query, position, length, target, target_start, strand as sign_if_any; genome });

/// A stretch of a query that the collection holds, or without a place, a letter that it lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Phrase<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Its first position in the query.
    pub start: usize,
    /// The position after its last.
    pub end: usize,
    /// The name of the record that holds it.
    pub target: Option<&'a [u8]>,
    /// Where it starts there.
    pub target_start: Option<u64>,
    /// The strand that holds it.
    pub strand: Option<Strand>,
    /// The name of the target's genome.
    pub genome: Option<&'a [u8]>,
}
columns!(Phrase { query, start, end, target, target_start, strand as sign_if_any; genome });

/// How often a pattern occurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count<'a> {
    /// The pattern's name, or the letters of one that is a line.
    pub pattern: &'a [u8],
    /// Its occurrences on the strands searched.
    pub count: u64,
    /// The genomes that hold it.
    pub genome_count: Option<usize>,
}
columns!(Count { pattern, count; genome_count });

/// An occurrence of a pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location<'a> {
    /// The pattern's name, or the letters of one that is a line.
    pub pattern: &'a [u8],
    /// The name of the record that holds it.
    pub target: &'a [u8],
    /// Where it starts there.
    pub target_start: u64,
    /// The strand that holds it.
    pub strand: Strand,
    /// Where it ends there. This and the next are columns only in a search
    /// [with errors](crate::Search::tolerance).
    pub target_end: u64,
    /// Its mismatches or edits.
    pub errors: usize,
    /// The name of the target's genome.
    pub genome: Option<&'a [u8]>,
}
columns!(Location { pattern, target, target_start, strand as sign; target_end, errors, genome });

/// How much of a query the collection covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cover<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// The letters that lie in matches.
    pub covered: usize,
    /// The letters of the query.
    pub length: usize,
}
columns!(Cover { query, covered, length });

/// A stretch of a query that is not covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Its first position in the query.
    pub start: usize,
    /// The position after its last.
    pub end: usize,
}
columns!(Gap { query, start, end });

/// How much of a query one genome covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenomeCover<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// The genome's name.
    pub genome: &'a [u8],
    /// The letters that lie in matches with it.
    pub covered: u64,
    /// The letters of the query.
    pub length: u64,
}
columns!(GenomeCover { query, genome, covered, length });

/// How much of all queries one genome covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GenomeSum<'a> {
    /// The genome's name.
    pub genome: &'a [u8],
    /// The queries of which it covers any.
    pub queries: u64,
    /// The letters that lie in matches with it.
    pub covered: u64,
    /// The letters of all queries.
    pub length: u64,
}
columns!(GenomeSum { genome, queries, covered, length });

/// The part of a sample that comes from one genome.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Share<'a> {
    /// The name of the genome or its group, or `*` for the reads that fit none.
    pub genome: &'a [u8],
    /// The reads or pairs that it is estimated to have given.
    pub reads: f64,
    /// Those over all of the sample.
    pub share: f64,
    /// The reads or pairs that fit it and no other.
    pub unique: u64,
}
columns!(Share { genome, reads, share, unique });

/// A genome that a read or a pair fits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Assignment<'a> {
    /// The name of the read, or of the first mate.
    pub read: &'a [u8],
    /// The name of the genome or its group.
    pub genome: &'a [u8],
    /// The letters that lie in matches with the genome.
    pub covered: u64,
    /// The letters of the read, or of both mates.
    pub length: u64,
    /// That it comes from there, given the shares in the sample.
    pub probability: f64,
}
columns!(Assignment { read, genome, covered, length, probability });

/// A suffix of one record that is a prefix of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overlap<'a> {
    /// The name of the record with the suffix.
    pub from: &'a [u8],
    /// The name of the record with the prefix.
    pub to: &'a [u8],
    /// The letters that they share.
    pub length: usize,
    /// The strand of `from` that has the suffix.
    pub from_strand: Strand,
    /// The strand of `to` that has the prefix.
    pub to_strand: Strand,
}
columns!(Overlap { from, to, length, from_strand as sign, to_strand as sign });

/// One place of a local alignment of a query.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Aligned<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Its first position in the query.
    pub start: usize,
    /// The position after its last.
    pub end: usize,
    /// The name of the record that holds it.
    pub target: &'a [u8],
    /// Where it starts there.
    pub target_start: u64,
    /// The strand that holds it.
    pub strand: Strand,
    /// Where it ends there.
    pub target_end: u64,
    /// The name of the target's genome.
    pub genome: &'a [u8],
    /// The share of its columns that are matches.
    pub identity: f64,
    /// The share of the query that is aligned.
    pub cover: f64,
    /// Its [score](stringkin_align::Alignment::score). This and the next two are columns only
    /// [on request](crate::Aligning::with_details).
    pub score: u64,
    /// Its columns, along the query.
    pub cigar: &'a Cigar,
    /// The letters of the target, turned as the query is.
    pub sequence: &'a [u8],
    /// The target in the index. It is no column.
    pub record: RecordId,
}
columns!(Aligned {
    query, start, end, target, target_start, strand as sign, target_end, genome, identity, cover;
    score, cigar as Spelled, sequence
});

struct Spelled<'a>(&'a Cigar);

impl Cell for Spelled<'_> {
    const KIND: Kind = Kind::Text;

    fn put(self, cells: &mut impl Cells) {
        cells.text(self.0.to_string().as_bytes());
    }
}

/// A distinct target sequence that a query aligns with.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Allele<'a> {
    /// The query's name.
    pub query: &'a [u8],
    /// Its number among those of the query, from 1, the highest score first.
    pub allele: usize,
    /// The genomes that have it.
    pub genomes: usize,
    /// Its places in them.
    pub places: usize,
    /// The share of its alignment's columns that are matches.
    pub identity: f64,
    /// The share of the query that is aligned.
    pub cover: f64,
    /// Its letters, turned as the query is.
    pub sequence: &'a [u8],
}
columns!(Allele { query, allele, genomes, places, identity, cover, sequence });

/// A product of a pair of primers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Amplicon<'a> {
    /// The pair's name.
    pub name: &'a [u8],
    /// The name of the record that holds it.
    pub target: &'a [u8],
    /// Where its left primer starts there.
    pub start: u64,
    /// Where its right one ends.
    pub end: u64,
    /// Forward if the forward primer is on the left.
    pub strand: Strand,
    /// The name of the target's genome.
    pub genome: &'a [u8],
    /// The mismatches of the forward primer.
    pub forward_errors: usize,
    /// Those of the reverse one.
    pub reverse_errors: usize,
    /// Its letters from the forward primer on, if they are [asked for](crate::Pcr::with_sequence).
    pub sequence: Option<&'a [u8]>,
}
columns!(Amplicon { name, target, start, end, strand as sign, genome, forward_errors, reverse_errors; sequence });

/// What a pair of primers gives in one genome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AmpliconSummary<'a> {
    /// The pair's name.
    pub name: &'a [u8],
    /// The genome's name.
    pub genome: &'a [u8],
    /// Its products.
    pub products: u64,
    /// The bases of the shortest, if it has any.
    pub shortest: Option<u64>,
    /// Those of the longest.
    pub longest: Option<u64>,
    /// The sites of the forward primer, on both strands.
    pub forward_sites: u64,
    /// Those of the reverse one.
    pub reverse_sites: u64,
}
columns!(AmpliconSummary {
    name,
    genome,
    products,
    shortest,
    longest,
    forward_sites,
    reverse_sites
});
