//! Every query against its definition.

use std::ops::Range;

use proptest::prelude::*;
use stringkin_ipm::{Index, Letter, Prefix, Progression, QueryError};
use stringkin_testkit::repetitions::{self, repetitive_text};
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic, thue_morse};
use stringkin_testkit::{Sample, effort, internal, seeded, suffixes};

fn list(progressions: impl IntoIterator<Item = Progression>) -> Vec<usize> {
    progressions.into_iter().flatten().collect()
}

fn check_one<S: Letter>(index: &Index<S>, x: &Range<usize>) {
    let word = &index.text()[x.clone()];
    let periods: Vec<usize> = repetitions::periods(word).collect();
    assert_eq!(list(index.periods(x.clone()).unwrap()), periods, "{word:?}");
    let short = periods.first().copied().filter(|period| 2 * period <= word.len());
    assert_eq!(index.short_period(x.clone()), Ok(short), "{word:?}");
    assert_eq!(index.is_primitive(x.clone()), Ok(internal::is_primitive(word)), "{word:?}");
}

fn check_pair<S: Letter>(index: &Index<S>, x: &Range<usize>, y: &Range<usize>, min_lens: &[usize]) {
    let text = index.text();
    let (u, v) = (&text[x.clone()], &text[y.clone()]);
    let (x, y) = (|| x.clone(), || y.clone());
    let case = || format!("x = {:?}, y = {:?} in {text:?}", x(), y());

    let starts = internal::occurrences(text, x(), y());
    assert_eq!(list(index.find_all(x(), y()).unwrap()), starts, "{}", case());
    if v.len() <= 2 * u.len() {
        assert_eq!(list(index.find(x(), y())), starts, "{}", case());
    }
    for &min_len in min_lens {
        let lengths = internal::prefix_suffixes(u, v, min_len);
        assert_eq!(list(index.prefix_suffixes(x(), y(), min_len)), lengths, "{}", case());
    }
    assert_eq!(list(index.rotations(x(), y())), internal::rotations(u, v), "{}", case());
    let shared = suffixes::common_prefix(&text[x().start..], &text[y().start..]);
    assert_eq!(index.lcp(x().start, y().start), Ok(shared));

    let check_prefix = |prefix: Prefix, within: &[S]| {
        assert_eq!(prefix.len, internal::interval_lcp(u, within, y()), "{}", case());
        assert_eq!(prefix.source.is_some(), prefix.len > 0);
        let occurs = |at| y().contains(&at) && within[at..].starts_with(&u[..prefix.len]);
        assert!(prefix.source.is_none_or(occurs), "{}", case());
    };
    check_prefix(index.interval_lcp(x(), y()).unwrap(), text);
    check_prefix(index.bounded_lcp(x(), y()).unwrap(), &text[..y().end]);
}

fn check_parse<S: Letter>(index: &Index<S>, x: &Range<usize>, y: &Range<usize>) {
    let text = index.text();
    let phrases: Vec<_> = index.lz_phrases(x.clone(), y.clone()).unwrap().collect();
    let lengths: Vec<_> = phrases.iter().map(|phrase| phrase.span.len()).collect();
    assert_eq!(lengths, internal::lz_lengths(&text[x.clone()], &text[y.clone()]));
    for phrase in phrases {
        let (earlier, word) = (x.start..phrase.span.start, &text[phrase.span]);
        assert!(match phrase.source {
            Some(at) if earlier.contains(&at) => text[at..].starts_with(word),
            Some(at) => y.contains(&at) && text[at..y.end].starts_with(word),
            None => !text[earlier].contains(&word[0]) && !text[y.clone()].contains(&word[0]),
        });
    }
}

fn check_subrepetitions(text: &[u8], numerator: usize, denominator: usize) {
    let index = Index::new(text).unwrap();
    let mut expected = repetitions::subrepetitions(text, numerator, denominator);
    for periods in [0..usize::MAX, 3..21] {
        expected.retain(|(_, period)| periods.contains(period));
        let found = index.subrepetitions(numerator as f64 / denominator as f64, periods).unwrap();
        let found: Vec<_> = found.iter().map(|found| (found.span(), found.period())).collect();
        assert_eq!(found, expected, "{numerator}/{denominator} in {text:?}");
    }
}

/// Queries of every scale, of which many have a match.
fn check_random_queries<S: Letter>(text: &[S], random: &mut Random, count: usize) {
    let index = Index::with_seed(text, random.bits()).unwrap();
    for round in 0..count {
        let longest = text.len() >> random.below(5);
        let len = random.below(longest + 1);
        let start = random.below(text.len() - len + 1);
        let x = start..start + len;
        let copies = internal::occurrences(text, start..start + len / 2, 0..text.len());
        let copy = copies[random.below(copies.len())];
        let y_start = copy.saturating_sub(random.below(2) * random.below(len + 1));
        let y_len = [len, 2 * len, random.below(2 * len + 1), random.below(text.len())][round % 4];
        let y = y_start..text.len().min(y_start + y_len);
        check_one(&index, &x);
        check_pair(&index, &x, &y, &[(y.end.saturating_sub(copy)).div_ceil(2), random.below(len)]);
        if round % 7 == 0 {
            check_parse(&index, &x, &y);
        }
    }
}

#[test]
fn every_query_on_every_short_binary_string_equals_brute_force() {
    for text in all_words(b"ab", effort(4, 8)) {
        let index = Index::new(&text).unwrap();
        let ranges: Vec<_> =
            (0..=text.len()).flat_map(|end| (0..=end).map(move |s| s..end)).collect();
        for x in &ranges {
            for y in &ranges {
                check_pair(&index, x, y, &[0, 1, 2, 3, 4, 5, 6, 7, 8]);
                check_parse(&index, x, y);
            }
        }
    }
}

#[test]
fn every_cut_of_a_longer_binary_string_equals_brute_force() {
    let sample = Sample::one_in(37);
    for text in sample.of(all_words(b"ab", 14)) {
        let index = Index::new(&text).unwrap();
        check_one(&index, &(0..text.len()));
        for cut in 0..text.len() {
            check_pair(&index, &(0..cut), &(cut..text.len()), &[2, 3, 4]);
        }
    }
}

#[test]
fn short_binary_strings_have_the_subrepetitions_of_the_definition() {
    let sample = Sample::one_in(13);
    for text in all_words(b"ab", 11) {
        for (numerator, denominator) in sample.of([(1, 10), (1, 3), (1, 2), (1, 1), (3, 2)]) {
            check_subrepetitions(&text, numerator, denominator);
        }
    }
}

#[test]
fn the_classic_families_equal_brute_force_at_sampled_lengths() {
    let mut random = Random::new(4);
    let len = 2100;
    let texts = [random.word(b"ab", len), periodic(b"aabab", len), vec![b'a'; len]];
    for text in texts.into_iter().chain([fibonacci(0, 1, len), thue_morse(0, 1, len)]) {
        check_random_queries(&text, &mut random, effort(15, 300));
    }
}

#[test]
fn x_may_keep_a_period_for_longer_than_the_text_before_its_break_in_y() {
    check_pair(&Index::new(b"aaaaaabbaaaaaaaa").unwrap(), &(8..16), &(0..8), &[4]);
}

#[test]
fn every_rotation_of_a_nearly_periodic_word_is_found() {
    let sample = Sample::one_in(61);
    for (root, len, flaw) in [(&b"a"[..], 150, 9), (b"aab", 300, 299), (b"ab", 201, 0)] {
        let mut word = periodic(root, len);
        word[flaw] = b'b';
        let index = Index::new(&word.repeat(2)).unwrap();
        for (from, to) in sample.of((0..len).step_by(7).flat_map(|a| (0..len).map(move |b| (a, b))))
        {
            let (x, y) = (from..from + len, to..to + len);
            let expected = internal::rotations(&index.text()[x.clone()], &index.text()[y.clone()]);
            assert_eq!(list(index.rotations(x, y)), expected);
        }
    }
}

#[test]
fn arms_of_thousands_of_letters_end_where_they_differ() {
    let mut random = Random::new(8);
    let arm = random.word(b"ACGT", 9000);
    let text = [&random.word(b"ACGT", 99)[..], b"<", &arm, b"-", &arm, b">"].concat();
    let found = Index::new(&text).unwrap().subrepetitions(0.9, 100..).unwrap();
    let found: Vec<_> = found.iter().map(|found| (found.span(), found.period())).collect();
    assert_eq!(found, [(100..18_101, 9001)]);
}

#[test]
fn progressions_are_as_long_as_they_can_be() {
    let index = Index::new(b"aaaaaaa-a-a-a--a").unwrap();
    let groups: Vec<_> = index.find_all(0..1, 0..16).unwrap().map(|p| p.to_string()).collect();
    assert_eq!(groups, ["0:1:7", "8:2:3", "15:1:1"]);
    let found = index.find(0..3, 1..7).unwrap();
    assert!(found.iter().rev().eq([4, 3, 2, 1]));
    assert_eq!((found.iter().nth(2), found.iter().len(), found.last()), (Some(3), 4, Some(4)));
}

#[test]
fn the_range_successor_table_is_built_only_for_queries_that_need_it() {
    let index = Index::new(&fibonacci(0_u8, 1, 5000)).unwrap();
    let bytes = index.heap_bytes();
    index.periods(0..5000).unwrap();
    index.subrepetitions(0.5, ..).unwrap();
    assert_eq!(index.heap_bytes(), bytes);
    index.bounded_lcp(0..100, 1000..5000).unwrap();
    assert!(index.heap_bytes() > bytes);
}

#[test]
fn a_bad_query_is_named_in_its_error() {
    let index = Index::new(b"banana").unwrap();
    let message = |error: QueryError| error.to_string();
    assert_eq!(
        index.periods(2..7).map_err(message),
        Err("the range [2, 7) is out of bounds: the text has 6 symbols".into())
    );
    assert_eq!(
        index.rotations(0..1, Range { start: 4, end: 3 }).map_err(message),
        Err("the range [4, 3) ends before it starts".into())
    );
    assert_eq!(index.lcp(0, 7), Err(QueryError::PositionOutOfBounds { position: 7, text_len: 6 }));
    assert_eq!(index.find(0..2, 0..5), Err(QueryError::WindowTooLong { x_len: 2, y_len: 5 }));
    assert_eq!(index.prefix_suffixes(0..6, 0..6, usize::MAX), Ok(Progression::EMPTY));
    for delta in [0.0, -1.0, f64::NAN] {
        assert!(matches!(index.subrepetitions(delta, ..), Err(QueryError::BadDelta { .. })));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn queries_on_repetitive_texts_equal_brute_force(seed: u64, len in 0..1200_usize) {
        let mut random = Random::new(seed);
        let text = repetitive_text(&mut random, len);
        check_random_queries(&text, &mut random, effort(20, 50));
        let wide: Vec<u64> = text.iter().map(|&letter| u64::from(letter) << 50).collect();
        check_random_queries(&wide, &mut random, 8);
    }

    #[test]
    fn repetitive_texts_have_the_subrepetitions_of_the_definition(
        seed: u64, len in 0..900_usize, tenths in 1..12_usize
    ) {
        check_subrepetitions(&repetitive_text(&mut Random::new(seed), len), tenths, 10);
    }
}
