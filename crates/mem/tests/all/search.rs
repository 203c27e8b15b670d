//! MEMs, counts and occurrences against the oracle, with the shipped tuning and with tiny ones, in
//! which small inputs reach every path.

use proptest::prelude::{prop, prop_assert, prop_assert_eq, proptest};
use stringkin_mem::{Alphabet, Builder, Index, Mem, Occurrence, Options, Strand, Tuning};
use stringkin_testkit::mem::{
    Collection, Mode, Place, haplotypes, mosaic, related_records, reverse_complement,
};
use stringkin_testkit::words::{Random, fibonacci, periodic};

fn index(mode: Mode, records: &[Vec<u8>], tuning: Tuning) -> Index {
    let mut builder = Builder::new(match mode {
        Mode::Dna | Mode::DnaForward => Alphabet::Dna,
        Mode::Protein => Alphabet::Protein,
        Mode::Text => Alphabet::Text,
    });
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    Index::tuned(builder.finish().unwrap(), 2, tuning)
}

fn place(found: Occurrence) -> Place {
    (found.record().index(), found.start() as usize, found.strand() == Strand::Reverse)
}

fn check(mode: Mode, records: &[Vec<u8>], query: &[u8], min_len: usize, k: u64, tuning: Tuning) {
    let (index, oracle) = (index(mode, records, tuning), Collection::new(mode, records));
    let spans = oracle.mems(query, min_len, k);
    let step = spans.len() / 12 + 1;
    let places: Vec<Vec<Place>> =
        spans.iter().step_by(step).map(|span| oracle.occurrences(&query[span.clone()])).collect();
    for count in [false, true] {
        let options = Options::new().min_len(min_len).min_count(k).count(count);
        let mut search = index.searcher(options.forward_only(mode == Mode::DnaForward));
        let mems = search.mems(query).to_vec();
        assert_eq!(mems.iter().map(Mem::span).collect::<Vec<_>>(), spans);
        assert!(
            mems.iter().all(|mem| oracle.occurs_at(&query[mem.span()], place(mem.occurrence())))
        );
        for (mem, places) in mems.iter().step_by(step).zip(&places) {
            let (pattern, total) = (&query[mem.span()], places.len());
            assert_eq!(mem.count(), count.then_some(total as u64));
            assert_eq!(search.count(pattern), total as u64);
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

fn modes() -> prop::sample::Select<Mode> {
    prop::sample::select(&[Mode::Dna, Mode::Dna, Mode::DnaForward, Mode::Protein, Mode::Text][..])
}

fn tunings() -> prop::sample::Select<Tuning> {
    prop::sample::select(Tuning::all().to_vec())
}

fn min_lens() -> prop::sample::Select<usize> {
    prop::sample::select(&[1, 7, 18, 19, 19, 20, 31, 90][..])
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(200))]

    #[test]
    fn mosaics_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in 0..4u64, tuning in tunings()) {
        let mut random = Random::new(seed);
        let (count, query_len) = (random.below(7), random.below(700));
        let records = related_records(&mut random, mode, count, 900);
        let query = mosaic(&mut random, mode, &records, query_len);
        check(mode, &records, &query, min_len, k.max(1), tuning);
    }

    #[test]
    fn haplotypes_of_hard_words_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in 0..5u64, tuning in tunings()) {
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
        check(mode, &records, &query, min_len, k.max(1).pow(2), tuning);
    }

    #[test]
    fn a_batch_gives_what_its_queries_give_alone(seed: u64, mode in modes(), min_len in min_lens(), tuning in tunings()) {
        let mut random = Random::new(seed);
        let records = related_records(&mut random, mode, 4, 500);
        let queries: Vec<Vec<u8>> = (0..12).map(|i| mosaic(&mut random, mode, &records, i * i)).collect();
        let queries: Vec<&[u8]> = queries.iter().map(Vec::as_slice).collect();
        let (options, mut together) = (Options::new().min_len(min_len), Vec::new());
        index(mode, &records, tuning).searcher(options).mems_of_each(&queries, |i, mems| together.push((i, mems.to_vec())));
        let fresh = index(mode, &records, tuning);
        prop_assert!(fresh.verify().is_ok());
        let alone = queries.iter().map(|query| fresh.searcher(options).mems(query).to_vec());
        prop_assert_eq!(together, alone.enumerate().collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(16))]

    /// Copies of a short repeat that vary at the same sites spell one string in several ways, of which
    /// some lie in one piece and some jump.
    #[test]
    fn a_count_has_the_copies_that_variants_have_made_equal(seed: u64) {
        let random = &mut Random::new(seed);
        let (element, spacers) = (random.word(b"ACGT", 120), [(); 10].map(|()| random.word(b"ACGT", 400)));
        let varied = |random: &mut Random| {
            let mut copy = element.clone();
            (10..120).step_by(25).for_each(|site| copy[site] = b"AC"[usize::from(random.below(3) == 0)]);
            copy
        };
        let records = [(); 5].map(|()| spacers.each_ref().map(|spacer| [&spacer[..], &varied(random)].concat()).concat());
        let query = [(); 4].map(|()| [varied(random), b"N".to_vec()].concat()).concat();
        check(Mode::Dna, &records, &query, 19, 1, Tuning::shipped());
    }
}
