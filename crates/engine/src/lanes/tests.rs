//! The prefilter and the lookup tables change the work of the lanes, and nothing that they find.

use proptest::prelude::{prop, prop_assert, prop_assert_eq, proptest};
use stringkin_testkit::mem::{Mode, haplotypes, mosaic};
use stringkin_testkit::words::Random;

use stringkin_grammar::{Alphabet, Builder};

use crate::{Index, Mem, Request, Tally, Tuning};

fn index(records: &[Vec<u8>], tuning: Tuning) -> Index {
    let mut builder = Builder::new(Alphabet::Dna);
    records.iter().for_each(|record| builder.add_record(b"r", record).unwrap());
    Index::new(builder.finish().unwrap(), 1, tuning, &mut |_, _, _| Ok(())).unwrap()
}

fn search(index: &Index, request: Request, queries: &[Vec<u8>]) -> (Vec<Vec<Mem>>, Tally) {
    let (mut searcher, mut found) = (index.search(request), Vec::new());
    let queries = Vec::from_iter(queries.iter().map(Vec::as_slice));
    searcher
        .each_query(&queries, &[], &mut |_, mems| {
            found.push(mems.unwrap().to_vec());
            Ok(())
        })
        .unwrap();
    (found, searcher.tally())
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(100))]

    #[test]
    fn a_prefilter_changes_no_match_and_no_position(
        seed: u64,
        tuning in prop::sample::select(Tuning::all().to_vec()),
        min_len in 6..=19_usize,
        longer in 0..14_usize,
        (k, forward_only) in (1..3_u64, prop::bool::weighted(0.2)),
    ) {
        let random = &mut Random::new(seed);
        let first = random.word(b"ACGT", 6000);
        let records = haplotypes(random, first, 1 + seed as usize % 6);
        let mut query = |len| {
            let mut query = mosaic(random, Mode::Dna, &records, len);
            for _ in 0..query.len() / 25 {
                let at = random.below(query.len());
                query[at] = b"ACGT"[random.below(4)];
            }
            [query, random.word(b"ACGT", len / 4)].concat()
        };
        let queries = [1500, 150, 150, 40].map(&mut query);
        let [with, without] = [true, false].map(|has| index(&records, Tuning { has_prefilter: Some(has), read_prefilter_store: 0, ..tuning }));
        with.tables.fm.expect_searches(usize::MAX);
        // The second length takes the filter that the first has built.
        for len in [min_len, min_len + longer] {
            let request = Request { min_count: k, forward_only, count: seed % 2 == 0, ..Request::new(len) };
            let ((found, used), (expected, plain)) = (search(&with, request, &queries), search(&without, request, &queries));
            prop_assert_eq!(found, expected);
            prop_assert!(plain.lookups == 0 && (used.lookups > 0 || len > 19));
        }
    }
}

#[test]
fn foreign_reads_earn_a_prefilter_and_reads_of_the_collection_do_not() {
    let random = &mut Random::new(1);
    let records = [random.word(b"ACGT", 200_000)];
    let own = Vec::from_iter(records[0].chunks(100).map(<[u8]>::to_vec));
    let foreign = Vec::from_iter((0..9000).map(|_| random.word(b"ACGT", 1000)));
    let (index, request) = (index(&records, Tuning::default()), Request::new(15));
    index.expect_queries(1 << 40);
    assert_eq!(search(&index, request, &own).1.lookups, 0);
    let Tally { letters, searches, lookups, .. } = search(&index, request, &foreign).1;
    // Without one, a search passes about six letters.
    assert!(
        lookups > letters / 8 && searches < letters / 16,
        "{searches} searches of {letters} letters"
    );
}
