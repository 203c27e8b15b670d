//! Indexes of every tuning, and the checks that each result must pass.

use stringkin_align::{Aligner, Alignments, Options};
use stringkin_mem::{Alphabet, Builder, Index, Strand, Tuning};
use stringkin_testkit::align::{is_match, replay};
use stringkin_testkit::mem::reverse_complement;

pub fn index(records: &[Vec<u8>], tuning: Tuning) -> Index {
    let mut builder = Builder::new(Alphabet::Dna);
    records.iter().for_each(|record| builder.add_record(b"r", record).unwrap());
    Index::tuned(builder.finish().unwrap(), 1, tuning)
}

pub fn everything() -> Options {
    Options::new().min_identity(0.0).min_cover(0.0).effort(u64::MAX)
}

/// The record, the span there, whether that is reversed, the span in the query, and the score.
pub type Row = (usize, std::ops::Range<usize>, bool, std::ops::Range<usize>, u64);

/// The rows, each of which is checked on the letters of `records`.
pub fn rows(found: &Alignments, records: &[Vec<u8>], query: &[u8]) -> Vec<Row> {
    let rows = Vec::from_iter(found.iter().map(|(own, at)| {
        let span = at.start() as usize..at.start() as usize + own.target().len();
        let (letters, reverse) =
            (&records[at.record().index()][span.clone()], at.strand() == Strand::Reverse);
        let letters = if reverse { reverse_complement(letters) } else { letters.to_vec() };
        assert_eq!(
            replay(&own.cigar().to_string(), &query[own.span()], &letters),
            Some(own.score() as i64)
        );
        assert!(
            letters
                .iter()
                .zip(own.target())
                .all(|(&a, &b)| is_match(a, b) || !is_match(a, a) && !is_match(b, b))
        );
        (at.record().index(), span, reverse, own.span(), own.score())
    }));
    assert!(rows.is_sorted_by_key(|row| (u64::MAX - row.4, row.0, row.1.start)));
    rows
}

pub fn aligned(records: &[Vec<u8>], query: &[u8], options: Options) -> Vec<Row> {
    let index = index(records, Tuning::shipped());
    rows(&Aligner::new(&index, options).unwrap().align(query).unwrap(), records, query)
}
