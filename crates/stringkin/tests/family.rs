//! What the crates have in common: the types of letters, ranges, chunks, and serde.

use std::fmt::Debug;
use std::ops::Bound;

use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use stringkin::core::{self, Letter, MaxK};
use stringkin::{abelian, ipm, mem, param, simon};
use stringkin_testkit::words::Random;
use stringkin_testkit::{self as oracle, seeded};

/// Runs each crate on words over `letters`, whose order the results depend on.
fn check_letters<L: Letter>(letters: &[L], seed: u64) {
    let random = &mut Random::new(seed);
    let shape = oracle::repetitions::repetitive_text(random, 150);
    let text = Vec::from_iter(shape.iter().map(|&at| letters[usize::from(at) % letters.len()]));
    let (u, v, pattern) = (&random.word(letters, 7), &random.word(letters, 7), &text[20..26]);

    let sorted = core::sort_suffixes(&text).unwrap().into_iter().map(|start| start as usize);
    assert_eq!(Vec::from_iter(sorted), oracle::suffixes::sorted(&text));
    let runs = core::runs(&text).unwrap();
    let spans = Vec::from_iter(runs.iter().map(|run| (run.span(), run.period())));
    assert_eq!(spans, oracle::repetitions::runs(&text));
    assert!(runs.iter().all(|run| oracle::repetitions::is_lyndon(&text[run.lyndon_root()])));

    let periods = ipm::Index::new(&text).unwrap().periods(..).unwrap();
    assert!(periods.into_iter().flatten().eq(oracle::repetitions::periods(&text)));

    let matcher = abelian::Matcher::new(pattern, 2, abelian::Options::new()).unwrap();
    let is_match = |&at: &usize| oracle::abelian::equivalent(pattern, &text[at..at + 6], 2);
    assert!(
        matcher.matches(&text).map(|found| found.start()).eq((0..text.len() - 5).filter(is_match))
    );

    let as_max_k = |k: Option<usize>| k.map_or(MaxK::Infinite, MaxK::Finite);
    assert_eq!(abelian::largest_k(u, v), Ok(as_max_k(oracle::abelian::max_k(u, v))));
    assert_eq!(simon::largest_k(u, v), as_max_k(oracle::simon::max_k(u, v)));
    assert_eq!(simon::normal_form(u, 2), oracle::simon::normal_form(u, 2));
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn characters_and_all_integers_are_letters(seed: u64) {
        check_letters(&['a', 'ß', '𝒳'], seed);
        check_letters(&[0, 300, usize::MAX], seed);
        check_letters(&[i8::MAX, -1, 0, i8::MIN], seed);
        check_letters(&[1_i16, -300, 0], seed);
        check_letters(&[-1, i32::MAX, i32::MIN], seed);
        check_letters(&[i64::MAX, -1, i64::MIN], seed);
        check_letters(&[0_isize, -1], seed);
    }
}

#[test]
fn a_fragment_is_any_range() {
    let index = ipm::Index::new(b"abaababa").unwrap();
    let starts = |found: Vec<ipm::Progression>| Vec::from_iter(found.into_iter().flatten());
    assert_eq!(starts(index.find_all(..=2, ..).unwrap().collect()), [0, 3, 5]);
    assert_eq!(
        starts(index.find_all(5.., (Bound::Excluded(0), Bound::Included(5))).unwrap().collect()),
        [3]
    );
    assert!(matches!(index.periods(..=8), Err(ipm::QueryError::RangeOutOfBounds { .. })));
    assert!(matches!(index.periods(..=usize::MAX), Err(ipm::QueryError::RangeOutOfBounds { .. })));
    assert!(matches!(index.periods(9..), Err(ipm::QueryError::Reversed { .. })));

    let index = mem::Index::from_records(mem::Alphabet::Dna, [("a", "GATTACA")]).unwrap();
    let (first, mut letters) = (index.grammar().records().next().unwrap().id(), Vec::new());
    index.grammar().extract(first, 4.., &mut letters).unwrap();
    index.grammar().extract(first, ..=1, &mut letters).unwrap();
    assert_eq!(letters, b"ACAGA");
}

#[test]
fn every_streaming_matcher_takes_chunks_alike() {
    let (pattern, options, mut ends) = (b"aab", abelian::Options::new(), Vec::new());
    let matcher = abelian::Matcher::new(pattern, 3, options).unwrap();
    let mut stream = matcher.stream();
    let mut real_time = abelian::RealTimeMatcher::new(pattern, 3, options).unwrap();
    let mut amortised = abelian::AmortisedMatcher::new(pattern, 3, options).unwrap();
    let mut bytes = param::Matcher::build(pattern, param::Options::new()).unwrap();
    let mut tokens = param::TokenMatcher::build(pattern, param::Options::new()).unwrap();
    for chunk in [&b"aba"[..], b"a", b"ba"] {
        stream.feed_with(chunk, |found| ends.push(found.end()));
        real_time.feed_with(chunk, |found| ends.push(found.end()));
        amortised.feed_with(chunk, |found| ends.push(found.end()));
        bytes.feed_with(chunk, |found| ends.push(found.end as usize));
        tokens.feed_with(chunk, |found| ends.push(found.end as usize));
    }
    stream.finish_with(|found| ends.push(found.end()));
    assert_eq!(ends, [5; 5]);
}

#[track_caller]
fn assert_json<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
}

#[test]
fn results_keep_their_form_in_json() {
    let index = mem::Index::from_records(mem::Alphabet::Dna, [("a", "GATTACA")]).unwrap();
    assert_json(
        index.searcher(mem::Options::new().min_len(4).count(true)).mems(b"GTAAT")[0],
        r#"{"start":0,"end":5,"occurrence":{"record":0,"start":1,"strand":"Reverse"},"count":1}"#,
    );
    assert_json(core::runs(b"cbaba").unwrap()[0], r#"{"start":1,"period":2,"end":5,"root":2}"#);
    assert_json(
        ipm::Index::new(b"aaaa").unwrap().find(..2, ..).unwrap(),
        r#"{"first":0,"step":1,"len":3}"#,
    );
    let matcher = abelian::Matcher::new(b"ab", 1, abelian::Options::new()).unwrap();
    assert_json(matcher.matches(b"cba").next().unwrap(), r#"{"start":1,"end":3,"distance":0}"#);
    assert_json(simon::distinguish(b"a", b"").unwrap(), r#"{"subsequence":[97],"in_first":true}"#);
    assert_json(
        simon::Pattern::new(b"ab", 2).blocks(b"ab").next().unwrap(),
        r#"{"first_start":0,"last_start":0,"first_end":2,"last_end":2}"#,
    );
    assert_json(MaxK::Finite(2), r#"{"Finite":2}"#);
}

#[test]
fn json_that_no_search_could_give_is_refused() {
    assert!(serde_json::from_str::<ipm::Progression>(r#"{"first":0,"step":0,"len":3}"#).is_err());
    let block = r#"{"first_start":1,"last_start":0,"first_end":2,"last_end":2}"#;
    assert!(serde_json::from_str::<simon::Block>(block).is_err());
    assert!(
        serde_json::from_str::<simon::Difference<u8>>(r#"{"subsequence":[],"in_first":true}"#)
            .is_err()
    );
}
