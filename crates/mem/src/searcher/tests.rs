//! These run inside the crate, where budgets, buckets and shards are tiny, so that small inputs
//! reach every code path.

use proptest::prelude::{prop, prop_assert, prop_assert_eq, proptest};
use stringkin_grammar::{Builder, Strand};
use stringkin_testkit::mem::{
    Collection, Mode, Place, mosaic, related_records, reverse_complement,
};
use stringkin_testkit::words::{Random, fibonacci, periodic};

use super::*;
use crate::seeds::{Seeds, Shape};

const STRATEGIES: [Strategy; 3] = [Strategy::Auto, Strategy::Seeds, Strategy::Cuts];

fn index(mode: Mode, records: &[Vec<u8>], shape: Shape) -> Index {
    let mut builder = Builder::new(match mode {
        Mode::Dna | Mode::DnaForward => Alphabet::Dna,
        Mode::Protein => Alphabet::Protein,
        Mode::Text => Alphabet::Text,
    });
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    let grammar = builder.finish().unwrap();
    let seeds = Seeds::with_shape(grammar.symbols(), shape, 2);
    Index::assemble(grammar, seeds)
}

fn place(found: Occurrence) -> Place {
    (found.record().index(), found.start() as usize, found.strand() == Strand::Reverse)
}

fn check(mode: Mode, records: &[Vec<u8>], query: &[u8], min_len: usize, k: u64, shape: Shape) {
    let (index, oracle) = (index(mode, records, shape), Collection::new(mode, records));
    let spans = oracle.mems(query, min_len, k);
    let step = spans.len() / 12 + 1;
    let places: Vec<Vec<Place>> =
        spans.iter().step_by(step).map(|span| oracle.occurrences(&query[span.clone()])).collect();
    for (strategy, count) in STRATEGIES.into_iter().flat_map(|s| [(s, false), (s, true)]) {
        let options = Options::new().min_len(min_len).min_count(k).count(count);
        let mut search =
            index.searcher(options.forward_only(mode == Mode::DnaForward).strategy(strategy));
        let mems = search.mems(query).to_vec();
        assert_eq!(mems.iter().map(Mem::span).collect::<Vec<_>>(), spans, "{strategy:?}");
        assert!(
            mems.iter().all(|mem| oracle.occurs_at(&query[mem.span()], place(mem.occurrence())))
        );
        for (mem, places) in mems.iter().step_by(step).zip(&places) {
            let (pattern, total) = (&query[mem.span()], places.len());
            assert_eq!(mem.count(), count.then_some(total as u64), "{strategy:?}");
            assert_eq!(search.count(pattern), total as u64, "{strategy:?}");
            assert_eq!(
                &search.locate(pattern, usize::MAX).into_iter().map(place).collect::<Vec<_>>(),
                places
            );
            let few = search.locate(pattern, 2);
            assert!(
                few.len() == total.min(2)
                    && few.into_iter().all(|found| places.contains(&place(found)))
            );
        }
    }
}

/// Copies of `first`, each made from an earlier one with one change, some of them reversed.
fn haplotypes(random: &mut Random, first: Vec<u8>, count: usize) -> Vec<Vec<u8>> {
    let mut records = vec![first];
    while records.len() < count {
        let mut copy = records[random.below(records.len())].clone();
        let at = random.below(copy.len());
        match random.below(6) {
            0 => drop(copy.drain(at..(at + random.below(60)).min(copy.len() - 1))),
            1 => copy = reverse_complement(&copy),
            _ => copy[at] = b"ACGT"[random.below(4)],
        }
        records.push(copy);
    }
    records
}

fn modes() -> prop::sample::Select<Mode> {
    prop::sample::select(&[Mode::Dna, Mode::Dna, Mode::DnaForward, Mode::Protein, Mode::Text][..])
}

fn min_lens() -> prop::sample::Select<usize> {
    prop::sample::select(&[1, 7, 18, 19, 19, 20, 31, 90][..])
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(120))]

    #[test]
    fn mosaics_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in 0..4u64, shape in 0..6usize) {
        let mut random = Random::new(seed);
        let (count, query_len) = (random.below(7), random.below(700));
        let records = related_records(&mut random, mode, count, 900);
        let query = mosaic(&mut random, mode, &records, query_len);
        check(mode, &records, &query, min_len, k.max(1), Shape::ALL[shape]);
    }

    #[test]
    fn haplotypes_of_hard_words_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in 0..5u64, shape in 0..6usize) {
        let mut random = Random::new(seed);
        let (len, count) = [(150, 90), (500, 20), (2500, 5)][random.below(3)];
        let period = 1 + random.below([3, 12, 90][seed as usize % 3]);
        let unit = random.word(b"ACGT", period);
        let first = match random.below(6) {
            0 => periodic(&unit, len),
            1 => periodic(&[&unit[..], &reverse_complement(&unit)].concat(), len),
            2 => fibonacci(b'A', b"CT"[random.below(2)], len),
            _ => random.word(b"ACGT", len),
        };
        let mut records = haplotypes(&mut random, first, count);
        let query = records.split_off(count - 2).concat();
        check(mode, &records, &query, min_len, k.max(1).pow(2), Shape::ALL[shape]);
    }

    #[test]
    fn a_batch_gives_what_its_queries_give_alone(seed: u64, mode in modes(), min_len in min_lens()) {
        let mut random = Random::new(seed);
        let records = related_records(&mut random, mode, 4, 500);
        let queries: Vec<Vec<u8>> = (0..12).map(|i| mosaic(&mut random, mode, &records, i * i)).collect();
        let queries: Vec<&[u8]> = queries.iter().map(Vec::as_slice).collect();
        let (options, mut together) = (Options::new().min_len(min_len), Vec::new());
        index(mode, &records, Shape::ALL[0]).searcher(options).mems_of_each(&queries, |i, mems| together.push((i, mems.to_vec())));
        let fresh = index(mode, &records, Shape::ALL[0]);
        prop_assert!(fresh.verify().is_ok());
        let alone = queries.iter().map(|query| fresh.searcher(options).mems(query).to_vec());
        prop_assert_eq!(together, alone.enumerate().collect::<Vec<_>>());
    }
}

/// The grid queries for each symbol of `query`.
fn grid_queries(records: &[Vec<u8>], query: &[u8]) -> f64 {
    let index = index(Mode::Dna, records, Shape::ALL[0]);
    let mut search = index.searcher(Options::new().count(true).strategy(Strategy::Cuts));
    assert!(!search.mems(query).is_empty());
    search.cuts.queries as f64 / query.len() as f64
}

#[test]
fn grid_queries_for_a_symbol_grow_with_the_logarithm_of_the_matches() {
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
