//! The paper's bound, checked by counting grid queries.

use stringkin_testkit::mem::haplotypes;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::{Alphabet, Builder, Index, Options, Strategy, Tuning};

/// The grid queries for each letter of `query`.
fn grid_queries(records: &[Vec<u8>], query: &[u8]) -> f64 {
    let mut builder = Builder::new(Alphabet::Dna);
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    let index = Index::tuned(builder.finish().unwrap(), 1, Tuning::all()[1]);
    let mut search = index.searcher(Options::new().count(true).strategy(Strategy::Cuts));
    assert!(!search.mems(query).is_empty());
    search.exact.cuts.queries as f64 / query.len() as f64
}

#[test]
fn grid_queries_for_a_letter_grow_with_the_logarithm_of_the_matches() {
    // Against a text of a tenth of its length, a periodic query has a MEM in every period.
    let words: [&dyn Fn(usize) -> Vec<u8>; 3] =
        [&|len| vec![b'A'; len], &|len| periodic(b"CAGT", len), &|len| fibonacci(b'A', b'C', len)];
    for word in words {
        let [short, long] = [4_000, 40_000].map(|len| grid_queries(&[word(len / 10)], &word(len)));
        assert!(long <= 1.5 * short, "{short} then {long}");
    }
}

#[test]
fn grid_queries_do_not_follow_the_number_of_haplotypes() {
    let mut random = Random::new(9);
    let first = random.word(b"ACGT", 3000);
    let records = haplotypes(&mut random, first, 3010);
    let query = records[3000..].concat();
    let [few, many] = [300, 3000].map(|count| grid_queries(&records[..count], &query));
    assert!(many <= 1.5 * few, "{few} then {many}");
}
