//! Every matcher against the definition.

use proptest::prelude::*;
use stringkin_param::{Algorithm, Error, Matcher, Options, TokenMatcher};
use stringkin_testkit::param::{self as oracle, KINDS};
use stringkin_testkit::words::{Random, all_words, fibonacci};
use stringkin_testkit::{Sample, effort, seeded};

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Deterministic, Algorithm::Randomized];

/// Feeds `text` in slices and single bytes, of sizes below `piece`.
fn starts(matcher: &mut Matcher, len: usize, mut text: &[u8], piece: usize) -> Vec<usize> {
    let mut random = Random::new(piece as u64);
    let mut starts = Vec::new();
    while !text.is_empty() {
        let size = random.below(piece).min(text.len());
        matcher.feed_with(&text[..size], |span| {
            assert_eq!(span.end - span.start, len as u64);
            starts.push(span.start as usize);
        });
        text = &text[size..];
        if let Some(&byte) = text.split_off_first()
            && matcher.push(byte)
        {
            starts.push(matcher.position() as usize - len);
        }
    }
    starts
}

/// Returns the number of levels of the randomised matcher, and the number of matches.
fn check(pattern: &[u8], text: &[u8], fixed: &[u8]) -> (usize, usize) {
    let expected = oracle::find_all(pattern, text, |byte| fixed.contains(byte));
    if fixed.is_empty() {
        assert_eq!(stringkin_param::find_all(pattern, text), expected);
    }
    let mut levels = 0;
    for algorithm in ALGORITHMS {
        let options = Options::new().algorithm(algorithm).seed(text.len() as u64);
        let mut bytes = Matcher::build_fixed(pattern, fixed, options).unwrap();
        for piece in [1, 9, 1 << 16] {
            let found = starts(&mut bytes, pattern.len(), text, piece);
            assert_eq!(found, expected, "{algorithm:?} in pieces below {piece}");
            // A match that is under way must not outlive the reset.
            bytes.feed_with(&pattern[..pattern.len() * piece.min(10) / 11], |_| {});
            bytes.reset();
        }
        let is_fixed = |byte: &u8| fixed.contains(byte);
        let mut tokens = TokenMatcher::build_fixed(pattern, is_fixed, options).unwrap();
        tokens.feed_with(&pattern[1..], |_| {});
        tokens.reset();
        let mut found = Vec::new();
        tokens.feed_with(text, |span| found.push(span.start as usize));
        assert_eq!(found, expected, "{algorithm:?} on tokens");
        levels = bytes.levels().min(tokens.levels());
    }
    (levels, expected.len())
}

#[test]
fn all_short_patterns_are_found_among_all_short_words() {
    let sample = Sample::one_in(17);
    let text = all_words(&[0, 1, 2], 5).concat();
    for pattern in sample.of(&all_words(&[0, 1, 2], 5)[1..]) {
        check(pattern, &text, &[]);
        check(pattern, &text, &[1]);
        check(pattern, &[], &[]);
    }
}

#[test]
fn long_patterns_are_found_through_several_levels() {
    let sample = Sample::one_in(13);
    let mut random = Random::new(1);
    for fixed in [&[][..], &[0], &[1, 3, 250], &[0, 1, 2, 3, 4, 5, 6]] {
        let (mut deep, mut matches, mut flat) = (0, 0, 0);
        for case in sample.of(0..3 * KINDS) {
            let letters = 2 + random.below(4) as u8;
            let len = 1500 + random.below(1000);
            let (pattern, text) = oracle::hard_case(&mut random, case % KINDS, letters, len);
            match check(&pattern, &text, fixed) {
                (3.., found) => (deep, matches) = (deep + 1, matches + found),
                (levels, _) => flat += usize::from(levels == 0),
            }
        }
        let is_enough = effort(deep >= 1 && matches >= 1, deep >= 10 && matches >= 15 && flat >= 1);
        assert!(is_enough, "{fixed:?}: {deep} {matches} {flat}");
    }
}

#[test]
fn a_period_may_break_anywhere_in_the_pattern() {
    // This takes the shortest prefix through every length: with levels, without, and without a tail.
    let len = 420;
    for flaw in (0..len).rev().step_by(effort(19, 1)) {
        let mut pattern: Vec<u8> = (0..len).map(|at| (at % 2) as u8).collect();
        pattern[flaw] ^= 1;
        let text = [&pattern[..flaw / 2 * 2], &pattern, &pattern[..len - 1], &pattern].concat();
        let (_, matches) = check(&pattern, &text, &[]);
        assert!(matches >= 2);
    }
}

#[test]
fn any_wrong_letter_spoils_a_match() {
    let mut random = Random::new(3);
    let mut pattern = random.word(&[0, 1], 1500);
    (pattern[300], pattern[700], pattern[1490]) = (2, 3, 4);
    let options = Options::new().algorithm(Algorithm::Randomized).seed(3);
    let mut matcher = Matcher::build(&pattern, options).unwrap();
    assert!(matcher.levels() >= 3);
    for at in 0..pattern.len() {
        let mut text = pattern.clone();
        text[at] = (text[at] + 1 + random.below(4) as u8) % 5;
        let mut found = false;
        matcher.feed_with(&text, |_| found = true);
        assert!(!found, "a change at {at}");
        matcher.feed_with(&pattern, |_| found = true);
        assert!(found, "after a change at {at}");
    }
}

#[test]
fn tokens_can_outnumber_bytes() {
    let mut random = Random::new(4);
    let names: Vec<u32> = (0..300).collect();
    let mut pattern = random.word(&names, 90_000);
    pattern[89_999] = 299;
    let mut text: Vec<u32> = (1000..9000).collect();
    text.extend(pattern.iter().map(|&name| if name < 280 { name } else { name + 5000 }));
    text.extend(&pattern[..89_999]);
    text.push(300);
    let words = |names: &[u32]| names.iter().map(u32::to_string).collect::<Vec<_>>();
    for fixed_below in [0, 280, 281] {
        let is_fixed = |word: &String| word.parse::<u32>().unwrap() < fixed_below;
        let mut matcher =
            TokenMatcher::build_fixed(&words(&pattern), is_fixed, Options::new()).unwrap();
        assert!(matcher.levels() >= 2);
        let mut found = Vec::new();
        matcher.feed_with(&words(&text), |span| found.push(span.start));
        assert_eq!(found, if fixed_below <= 280 { vec![8000] } else { vec![] });
    }
}

#[test]
fn the_pattern_decides_the_algorithm_unless_one_is_named() {
    let runs = |pattern: &[u8], options: Options| {
        let algorithm = Matcher::build(pattern, options).unwrap().algorithm();
        assert_eq!(TokenMatcher::build(pattern, options).unwrap().algorithm(), algorithm);
        algorithm
    };
    let [deterministic, randomized] = ALGORITHMS;
    let (long, medium, unary) = (fibonacci(0, 1, 20_000), fibonacci(0, 1, 2000), [0; 20_000]);
    assert_eq!(runs(&long, Options::new()), randomized);
    assert_eq!(runs(&medium, Options::new()), deterministic);
    assert_eq!(runs(&long, Options::new().algorithm(deterministic)), deterministic);
    assert_eq!(runs(&medium, Options::new().algorithm(randomized)), randomized);
    assert_eq!(runs(&unary, Options::new().algorithm(randomized)), deterministic);
}

#[test]
fn an_empty_pattern_is_refused_on_a_stream_and_matches_everywhere_offline() {
    assert_eq!(Matcher::new(b"").unwrap_err(), Error::EmptyPattern);
    assert_eq!(TokenMatcher::<String>::new(&[]).unwrap_err(), Error::EmptyPattern);
    assert_eq!(stringkin_param::find_all(b"", b"ab"), [0, 1, 2]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn matchers_equal_brute_force(
        seed: u64,
        kind in 0..KINDS,
        letters in prop_oneof![2..6u8, 2..100u8],
        len in prop_oneof![1..70usize, 60..600usize],
        fixed in prop_oneof![Just(vec![]), prop::collection::vec(0..8u8, 1..6), Just((0..90).collect())],
    ) {
        let (pattern, text) = oracle::hard_case(&mut Random::new(seed), kind, letters, len);
        check(&pattern, &text, &fixed);
    }

    #[test]
    fn offline_functions_equal_their_definitions(
        a in prop::collection::vec(0..3u8, 0..12),
        b in prop::collection::vec(0..3u8, 0..12),
    ) {
        prop_assert_eq!(stringkin_param::predecessors(&a), oracle::predecessors(&a));
        prop_assert_eq!(stringkin_param::period(&a), oracle::period(&a));
        for len in 0..=a.len().min(b.len()) {
            let (a, b) = (&a[..len], &b[..len]);
            prop_assert_eq!(stringkin_param::is_match(a, b), oracle::is_match(a, b, |_| false));
        }
        prop_assert_eq!(stringkin_param::is_match(&a, &b), oracle::is_match(&a, &b, |_| false));
    }
}
