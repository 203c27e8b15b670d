//! Patterns with IUPAC codes, against a comparison at every position.

use proptest::prelude::*;
use stringkin_mem::{Alphabet, Builder, Index, Options, Strand, Tuning};
use stringkin_testkit::mem::{Mode, related_records, reverse_complement};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, fibonacci, periodic};

const CODES: [(u8, &str); 17] = [
    (b'A', "A"),
    (b'C', "C"),
    (b'G', "G"),
    (b'T', "T"),
    (b'U', "T"),
    (b'R', "AG"),
    (b'Y', "CT"),
    (b'S', "CG"),
    (b'W', "AT"),
    (b'K', "GT"),
    (b'M', "AC"),
    (b'B', "CGT"),
    (b'D', "AGT"),
    (b'H', "ACT"),
    (b'V', "ACG"),
    (b'N', "ACGT"),
    (b'X', "ACGT"),
];

fn allows(code: u8, base: u8) -> bool {
    let is_code = |known: u8| known == code.to_ascii_uppercase();
    CODES.iter().any(|&(known, bases)| is_code(known) && bases.as_bytes().contains(&base))
}

fn occurrences(records: &[Vec<u8>], pattern: &[u8], both: bool) -> Vec<(usize, u64, bool)> {
    let mut found = Vec::new();
    for (record, letters) in records.iter().enumerate() {
        let base = |letter: &u8| {
            if letter.eq_ignore_ascii_case(&b'U') { b'T' } else { letter.to_ascii_uppercase() }
        };
        let letters = Vec::from_iter(letters.iter().map(base));
        for (start, kmer) in (0..).zip(letters.windows(pattern.len())) {
            for (is_reverse, read) in [(false, kmer.to_vec()), (true, reverse_complement(kmer))] {
                let fits = pattern.iter().zip(read).all(|(&code, base)| allows(code, base));
                found
                    .extend((fits && (both || !is_reverse)).then_some((record, start, is_reverse)));
            }
        }
    }
    found
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn each_code_matches_its_bases(seed: u64, both: bool, tuning in 0..4_usize, kind in 0..6, coded in 1..12_usize) {
        let random = &mut Random::new(seed);
        let records = match kind {
            0 => vec![Vec::new(), periodic(b"A", 400)],
            1 => vec![periodic(&random.word(b"ACGT", 5), 600)],
            2 => vec![fibonacci(b'A', b'C', 600)],
            _ => related_records(random, Mode::Dna, 5, 900),
        };
        let source = records.concat();
        let longest = [6, 25, 150][random.below(3)];
        let (start, len) = (random.below(source.len() + 1), 1 + random.below(longest));
        let mut pattern = Vec::from_iter(source[start..].iter().copied().chain([b'G']).take(len));
        for letter in &mut pattern {
            let wider = Vec::from_iter(CODES.iter().map(|code| code.0).filter(|&code| allows(code, *letter)));
            if random.below(coded) == 0 && !wider.is_empty() {
                *letter = wider[random.below(wider.len())] | [0, 0x20][random.below(2)];
            }
        }
        let mut builder = Builder::new(Alphabet::Dna);
        records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
        let index = Index::tuned(builder.finish().unwrap(), 1, Tuning::all()[tuning]);
        let mut search = index.searcher(Options::new().forward_only(!both));
        let expected = occurrences(&records, &pattern, both);

        prop_assert_eq!(search.count_degenerate(&pattern), expected.len() as u64);
        for limit in [0, 2, usize::MAX] {
            let found = search.locate_degenerate(&pattern, limit).into_iter();
            let found = Vec::from_iter(found.map(|at| (at.record().index(), at.start(), at.strand() == Strand::Reverse)));
            prop_assert_eq!(found.len(), expected.len().min(limit));
            prop_assert!(found.is_sorted_by(|a, b| a < b) && found.iter().all(|at| expected.binary_search(at).is_ok()));
        }
    }
}

#[test]
fn the_empty_pattern_and_other_alphabets_have_no_codes() {
    let index = Index::from_records(Alphabet::Protein, [("p", "MKNAK")]).unwrap();
    let mut search = index.searcher(Options::new());
    assert_eq!([&b"N"[..], b""].map(|pattern| search.count_degenerate(pattern)), [1, 0]);
}
