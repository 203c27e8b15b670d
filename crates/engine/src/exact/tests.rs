//! The bound of the default search, checked by counting its steps with the sizes that a large genome
//! gets.

use stringkin_testkit::Sample;
use stringkin_testkit::mem::haplotypes;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use stringkin_grammar::{Alphabet, Builder};

use crate::{Index, Request, Tuning};

/// The grid queries and the extended rows for each letter of `query`.
fn steps(alphabet: Alphabet, records: &[Vec<u8>], query: &[u8], k: u64) -> [f64; 2] {
    let mut builder = Builder::new(alphabet);
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    let index =
        Index::new(builder.finish().unwrap(), 1, Tuning::of_large_genome(), &mut |_, _, _| Ok(()))
            .unwrap();
    let mut search = index.search(Request { count: true, min_count: k, ..Request::new(19) });
    assert!(!search.mems(query).unwrap().is_empty());
    [search.exact.cuts.grid_queries(), search.exact.extended_rows]
        .map(|steps| steps as f64 / query.len() as f64)
}

#[test]
fn an_array_goes_through_the_cuts_whose_queries_for_a_letter_grow_with_a_logarithm() {
    let sample = Sample::one_in(5);
    let random = &mut Random::new(4);
    let (flank, unit) = (random.word(b"ACGT", 150_000), random.word(b"ACGT", 60));
    let words: [&dyn Fn(usize) -> Vec<u8>; 4] = [
        &|len| vec![b'A'; len],
        &|len| periodic(b"AAGAG", len),
        &|len| periodic(&unit, len),
        &|len| fibonacci(b'A', b'C', len),
    ];
    // One genome shares no piece, and four do.
    let cases = [
        (Alphabet::Dna, 1, 1),
        (Alphabet::Dna, 4, 1),
        (Alphabet::Dna, 4, 3),
        (Alphabet::Text, 4, 1),
    ];
    for (word, (alphabet, genomes, k)) in
        sample.of(words.iter().flat_map(|word| cases.map(|case| (word, case))))
    {
        // A query that is longer than any array has a MEM in every period.
        for len in [8_000_usize, 80_000] {
            let genome = |number: usize| [&flank[..], &word(len + len / 20 * number)].concat();
            let records = Vec::from_iter((0..genomes).map(genome));
            let [queries, rows] = steps(alphabet, &records, &word(len + len / 4), k);
            let case =
                format!("{alphabet:?}, {genomes} genomes of {len}, k = {k}: {queries} and {rows}");
            assert!(queries <= f64::from(len.ilog2()) && rows < 300.0 / len as f64, "{case}");
            assert!(queries > 0.0 || len < 80_000, "{case}");
        }
    }
}

#[test]
fn the_steps_do_not_follow_the_number_of_haplotypes() {
    let mut random = Random::new(9);
    let first = random.word(b"ACGT", 3000);
    let records = haplotypes(&mut random, first, 3010);
    let query = records[3000..].concat();
    let [few, many] = [300, 3000]
        .map(|count| steps(Alphabet::Dna, &records[..count], &query, 1).iter().sum::<f64>());
    assert!(many <= 1.5 * few, "{few} then {many}");
}
