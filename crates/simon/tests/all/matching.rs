//! The matcher against sets of subsequences and, on long texts, against the quadratic matcher.

use std::collections::BTreeMap;
use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use stringkin_simon::{Letter, MaxK, Pattern, threshold};
use stringkin_testkit::simon::{self as oracle, repeat_with_defects, subsequences};
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic, thue_morse};
use stringkin_testkit::{Sample, effort};

fn check_matches<S: Letter>(pattern: &Pattern<S>, text: &[S], expected: &[Range<usize>]) {
    assert_eq!(pattern.matches(text).collect::<Vec<_>>(), expected, "in {text:?}");
    assert_eq!(pattern.count(text), expected.len() as u128);
    let leftmost = |len: Option<usize>| expected.iter().find(|m| Some(m.len()) == len).cloned();
    assert_eq!(pattern.longest(text), leftmost(expected.iter().map(Range::len).max()));
    assert_eq!(pattern.shortest(text), leftmost(expected.iter().map(Range::len).min()));
}

/// Returns the number of starts that have a match.
fn check_against_quadratic<S: Letter>(pattern: &[S], text: &[S], k: usize) -> usize {
    let prepared = Pattern::new(pattern, k);
    let found = oracle::ends_by_start(prepared.blocks(text).map(|b| (b.starts(), b.ends())));
    assert!(found == oracle::quadratic_matches(pattern, text, k), "{pattern:?} at {k}");
    found.len()
}

#[test]
fn every_short_pattern_matches_by_the_definition_in_every_short_text() {
    for (alphabet, pattern_len, text_len) in
        [(&b"ab"[..], effort(5, 6), effort(6, 8)), (b"abc", effort(3, 4), effort(4, 6))]
    {
        let words = all_words(alphabet, text_len);
        for k in 0..=4 {
            let mut numbers = BTreeMap::new();
            let mut number = |word| {
                let fresh = numbers.len();
                *numbers.entry(subsequences(word, k)).or_insert(fresh)
            };
            let class: BTreeMap<&[u8], usize> = words.iter().map(|w| (&w[..], number(w))).collect();
            let patterns = words.iter().filter(|word| word.len() <= pattern_len);
            let patterns: Vec<_> = patterns.map(|p| (Pattern::new(p, k), class[&p[..]])).collect();
            for text in &words {
                let ranges = (0..=text.len()).flat_map(|i| (i..=text.len()).map(move |j| i..j));
                let mut by_class = vec![Vec::new(); numbers.len()];
                ranges.for_each(|range| by_class[class[&text[range.clone()]]].push(range));
                for (pattern, class) in &patterns {
                    assert!(pattern.matches(text).eq(by_class[*class].iter().cloned()), "{text:?}");
                }
            }
        }
    }
}

fn check_subsequence(pattern: &[u8], text: &[u8], k: usize) {
    let found = Pattern::new(pattern, k).shortest_subsequence(text);
    let extent = found.as_ref().map(|found| (found.len(), found.last().map_or(0, |i| i + 1)));
    assert_eq!(extent, oracle::shortest_subsequence(pattern, text, k), "{pattern:?} {text:?} {k}");
    if let Some(found) = found {
        assert!(found.is_sorted_by(|a, b| a < b));
        let word: Vec<u8> = found.iter().map(|&index| text[index]).collect();
        assert_eq!(subsequences(&word, k), subsequences(pattern, k));
    }
}

fn check_thresholds(pattern: &[u8], text: &[u8]) {
    let ks = 0..=pattern.len() + 2;
    let counts: Vec<usize> = ks.map(|k| oracle::matches(pattern, text, k).len()).collect();
    for at_least in counts.iter().flat_map(|&count| [count, count + 1]) {
        let largest = counts.iter().rposition(|&count| count >= at_least);
        let expected =
            largest.map(|k| if k + 1 == counts.len() { MaxK::Infinite } else { MaxK::Finite(k) });
        assert_eq!(threshold(pattern, text, at_least as u128), expected, "{pattern:?} {text:?}");
    }
}

#[test]
fn the_variants_follow_their_definitions_on_all_short_words() {
    let sample = Sample::one_in(17);
    for (alphabet, pattern_len, text_len) in [(&b"ab"[..], 4, 5), (b"abc", 3, 4)] {
        for pattern in all_words(alphabet, pattern_len) {
            for text in sample.of(all_words(alphabet, text_len)) {
                check_thresholds(&pattern, &text);
                for k in 0..=3 {
                    check_subsequence(&pattern, &text, k);
                    let expected = oracle::matches(&pattern, &text, k);
                    check_matches(&Pattern::new(&pattern, k), &text, &expected);
                }
            }
        }
    }
}

#[test]
fn texts_of_many_batches_agree_with_the_quadratic_matcher() {
    let sample = Sample::one_in(5);
    let mut random = Random::new(2);
    let len = 6000;
    let mut broken = random.word(b"abc", len);
    (0..12).for_each(|_| broken[random.below(len)] = b'#');
    let mut mutated = periodic(b"abcdeacebd", len);
    (0..100).for_each(|_| mutated[random.below(len)] = b"abcde"[random.below(5)]);
    let texts = [
        vec![b'a'; len],
        periodic(b"abcd", len),
        periodic(b"aabcabd", len),
        fibonacci(b'a', b'b', len),
        thue_morse(b'a', b'b', len),
        random.word(b"ACGT", 2 * len),
        random.word(b"abcdef", 2 * len),
        broken,
        mutated,
    ];
    for text in texts {
        for (pattern_len, k) in
            sample.of([(5, 0), (5, 2), (12, 3), (20, 5), (40, 2), (40, 9), (60, 50)])
        {
            let start = random.below(text.len() - pattern_len);
            assert!(check_against_quadratic(&text[start..start + pattern_len], &text, k) > 0);
        }
        assert_eq!(check_against_quadratic(b"", &text, 1), text.len() + 1);
    }
}

#[test]
fn tandem_repeats_with_flanks_agree_with_the_quadratic_matcher() {
    let mut random = Random::new(5);
    for round in 0..effort(12, 60) {
        let letters = &b"abcde"[..2 + round % 4];
        let root = [letters, &random.word(letters, round % 9)].concat();
        let repeat = periodic(&root, 4000 + random.below(4000));
        let text = [random.word(letters, round % 7), repeat, random.word(letters, 30)].concat();
        let pattern = &text[round % 13..][..2 + random.below(30)];
        let k = stringkin_simon::universality_index(pattern) + 1 + round % 3;
        assert!(check_against_quadratic(pattern, &text, k) > 0);
    }
}

#[test]
fn tandem_repeats_with_defects_agree_with_the_quadratic_matcher() {
    let sample = Sample::one_in(11);
    let random = &mut Random::new(6);
    for root in [&b"ab"[..], b"aab", b"abc", b"GATTACA", b"abcdefg"] {
        for gap in [15, 150, 1500] {
            let text = repeat_with_defects(root, 5000, gap, random);
            for pattern in sample.of([&periodic(root, 90)[..], &text[2000..2150]]) {
                let arches = stringkin_simon::universality_index(pattern);
                let starts = [arches + 1, arches + 2, pattern.len()]
                    .map(|k| check_against_quadratic(pattern, &text, k));
                assert!(starts[2] > 0 || gap < pattern.len());
            }
        }
    }
}

#[test]
fn a_pattern_may_span_more_nodes_than_a_batch() {
    let text = fibonacci(0_u8, 1, 5000);
    for k in [550, 700].into_iter().take(effort(1, 2)) {
        assert!(check_against_quadratic(&text[7..1507], &text, k) > 1);
    }
}

#[test]
fn more_distinct_pieces_than_are_remembered_change_nothing() {
    // Every piece passes the cheap tests: its links are runs and noise of the right letters.
    let mut random = Random::new(3);
    let unit = |_| [&b"c"[..], &random.word(b"ab", 16)].concat();
    let text: Vec<u8> = (0..6000).flat_map(unit).collect();
    assert!(check_against_quadratic(b"abababcababab", &text, 4) > 5000);
}

#[test]
fn large_alphabets_of_wide_letters_agree_with_the_quadratic_matcher() {
    let mut random = Random::new(4);
    let events: Vec<u32> = (0..40).map(|i| i * 1_000_003).collect();
    let mut text = periodic(&events, 3000);
    for _ in 0..60 {
        let at = random.below(text.len() - 1);
        text.swap(at, at + 1);
    }
    for k in 1..=6 {
        assert!(check_against_quadratic(&text[100..230], &text, k) > 0);
    }
}

#[test]
fn a_huge_k_asks_for_the_pattern_itself() {
    check_matches(&Pattern::new(b"aba", usize::MAX), b"ababaab", &[0..3, 2..5]);
}

#[test]
fn billions_of_matches_are_counted_without_being_listed() {
    let len = 200_000_u128;
    assert_eq!(Pattern::new(b"aa", 2).count(&vec![b'a'; len as usize]), len * (len - 1) / 2);
}

/// Words of up to `runs` short runs: these have congruent neighbours more often than noise has.
fn word(letters: u8, runs: usize) -> impl Strategy<Value = Vec<u8>> {
    vec((0..letters, 1..4_usize), 0..=runs)
        .prop_map(|runs| runs.into_iter().flat_map(|(letter, len)| vec![letter; len]).collect())
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(400))]

    #[test]
    fn both_matchers_follow_the_definition(
        text in (2..5_u8).prop_flat_map(|letters| word(letters, 14)),
        (skip, len) in (0..8_usize, 0..14_usize),
        k in 0..5_usize,
    ) {
        let pattern: Vec<u8> = text.iter().copied().skip(skip).take(len).collect();
        check_matches(&Pattern::new(&pattern, k), &text, &oracle::matches(&pattern, &text, k));
        check_against_quadratic(&pattern, &text, k);
    }

    #[test]
    fn patterns_just_short_of_universal_agree_with_the_quadratic_matcher(
        text in (2..7_u8).prop_flat_map(|letters| word(letters, 200)),
        (skip, len) in (0..20_usize, 1..60_usize),
        slack in 0..4_usize,
    ) {
        let pattern: Vec<u8> = text.iter().copied().skip(skip).take(len).collect();
        let k = stringkin_simon::universality_index(&pattern) + slack;
        prop_assert!(check_against_quadratic(&pattern, &text, k) > 0);
    }

    #[test]
    fn subsequences_and_thresholds_follow_the_definition(
        pattern in word(3, 3), text in word(4, 9), k in 0..4_usize,
    ) {
        check_subsequence(&pattern, &text, k);
        check_thresholds(&pattern, &text);
    }
}
