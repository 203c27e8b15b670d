//! Scores against those of Smith, Waterman and Gotoh.

use proptest::prelude::*;
use stringkin_align::Aligner;
use stringkin_mem::Tuning;
use stringkin_testkit::align::{local_scores, mutated};
use stringkin_testkit::mem::{Mode, haplotypes, mosaic, related_records, reverse_complement};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::support::{everything, index, rows};

/// On each strand of each record whose best alignment holds a seed, the first row has its score. The rows
/// are the same however the index is laid out, and whatever was aligned before.
fn check(records: &[Vec<u8>], queries: &[Vec<u8>], min_len: usize) {
    let indexes = Tuning::all().map(|tuning| index(records, tuning));
    let mut aligners =
        indexes.each_ref().map(|index| Aligner::new(index, everything().min_len(min_len)).unwrap());
    let mut forward =
        Aligner::new(&indexes[2], everything().min_len(min_len).forward_only(true)).unwrap();
    for query in queries {
        let mut found =
            aligners.each_mut().map(|own| rows(&own.align(query).unwrap(), records, query));
        found[1..].iter().for_each(|other| assert_eq!(*other, found[0]));
        for (record, letters) in records.iter().enumerate() {
            for (reverse, letters) in
                [(false, letters.clone()), (true, reverse_complement(letters))]
            {
                let (best, seeded) = local_scores(query, &letters, min_len);
                let own = found[0]
                    .iter()
                    .find(|row| (row.0, row.2) == (record, reverse))
                    .map(|row| row.4 as i64);
                assert_eq!(own.is_some(), seeded.is_some());
                assert!(own <= Some(best));
                assert!(
                    seeded != Some(best) || own == seeded,
                    "record {record}, {reverse}: {own:?}, not {best}"
                );
            }
        }
        found[0].retain(|row| !row.2);
        assert_eq!(rows(&forward.align(query).unwrap(), records, query), found[0]);
    }
}

#[test]
fn empty_unary_periodic_and_fibonacci_strings_get_their_best_scores() {
    let mut words =
        vec![Vec::new(), b"A".to_vec(), vec![b'A'; 90], vec![b'N'; 40], periodic(b"ACGT", 130)];
    words.extend([
        periodic(b"AACCAGT", 200),
        fibonacci(b'A', b'C', 233),
        fibonacci(b'A', b'C', 100),
    ]);
    for min_len in [1, 7, 19, 40] {
        check(&words, &words, min_len);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_changed_gene_gets_the_best_score_in_each_haplotype(seed: u64, len in 30..700_usize, min_len in 9..30_usize) {
        let random = &mut Random::new(seed);
        let genome = random.word(b"ACGT", len);
        let records = haplotypes(random, genome, 6);
        let queries = [(); 2].map(|()| {
            let source = &records[random.below(records.len())];
            let (gap, longest) = ([5, 9, 20, 100][random.below(4)], [3, 20, 190][random.below(3)]);
            let start = random.below(source.len()) / 2;
            mutated(random, &source[start..], gap, longest)
        });
        check(&records, &queries, min_len);
    }

    #[test]
    fn repeats_gaps_and_both_strands_get_the_best_score(seed: u64, len in 1..400_usize, min_len in 8..30_usize) {
        let random = &mut Random::new(seed);
        let records = related_records(random, Mode::Dna, 5, len);
        let query = mosaic(random, Mode::Dna, &records, len);
        let changed = mutated(random, &query, 15, 10);
        check(&records, &[query, changed], min_len);
    }

    #[test]
    fn chains_over_long_gaps_get_the_best_score(seed: u64, gaps in 1..4_usize) {
        let (random, mut both) = (&mut Random::new(seed), [Vec::new(), Vec::new()]);
        for gap in 0..=gaps {
            let len = 250 + random.below(400);
            let part = random.word(b"ACGT", len);
            both[1].extend(mutated(random, &part, 40, 4));
            both[0].extend(part);
            for letters in both.iter_mut().filter(|_| gap < gaps) {
                let len = random.below(450) * random.below(2);
                letters.extend(random.word(b"ACGT", len));
            }
        }
        let [query, target] = both;
        check(&[if seed % 2 == 0 { target } else { reverse_complement(&target) }], &[query], 19);
    }
}
