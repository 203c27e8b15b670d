//! Every matcher against the definition.

use proptest::prelude::*;
use stringkin_abelian::{
    AmortisedMatcher, Error, Index, Letter, Match, Matcher, Options, RealTimeMatcher,
    matches_by_encoding,
};
use stringkin_testkit::abelian::{self as oracle, Case, Rule, rearranged};
use stringkin_testkit::words::{Random, all_words};
use stringkin_testkit::{Sample, seeded};

fn options(rule: Rule) -> Options {
    Options::new().extended(rule.extended).delta(rule.delta).same_factors(rule.same_factors)
}

/// Returns the number of matches.
fn check<S: Letter>(pattern: &[S], text: &[S], rule: Rule) -> usize {
    let (k, options) = (rule.k, options(rule));
    let expected: Vec<_> = oracle::matches(pattern, text, rule)
        .into_iter()
        .map(|(start, distance)| (start..start + pattern.len(), distance))
        .collect();
    let compare = |name: &str, found: Vec<Match>, expected: &[_]| {
        let found: Vec<_> = found.iter().map(|found| (found.span(), found.distance())).collect();
        assert_eq!(found, expected, "{name}: {pattern:?} in {text:?} by {rule:?}");
    };

    let matcher = Matcher::new(pattern, k, options).unwrap();
    compare("matcher", matcher.matches(text).collect(), &expected);
    compare("encoding", matches_by_encoding(pattern, text, k, options).unwrap(), &expected);

    let index = Index::new(text, k).unwrap();
    compare("index", index.matches(pattern, options).unwrap(), &expected);
    assert_eq!(index.contains(pattern, options), Ok(!expected.is_empty()));

    // One stream serves several texts, and no match is later than its last letter.
    let mut stream = matcher.stream();
    for chunk_len in [1, 7, 2 * pattern.len() + 3] {
        let (mut found, mut fed) = (Vec::new(), 0);
        for chunk in text.chunks(chunk_len) {
            stream.feed_with(chunk, |one| found.push(one));
            fed += chunk.len();
            assert_eq!(found.len(), expected.partition_point(|(span, _)| span.end <= fed));
        }
        stream.finish_with(|one| found.push(one));
        compare("stream", found, &expected);
    }
    // A match that is not taken comes again.
    #[allow(deprecated)]
    for (chunk_len, taken) in [(1, usize::MAX), (7, 1), (5 * pattern.len() + 1, 3), (61, 1000)] {
        let mut found = Vec::new();
        text.chunks(chunk_len).for_each(|chunk| found.extend(stream.feed(chunk).take(taken)));
        found.extend(stream.finish());
        compare("stream", found, &expected);
        stream.feed(text).take(1).for_each(drop);
        stream.finish().take(1).for_each(drop);
    }

    let online = &expected[usize::from(pattern.is_empty())..];
    let mut real_time = RealTimeMatcher::new(pattern, k, options).unwrap();
    let mut amortised = AmortisedMatcher::new(pattern, k, options).unwrap();
    for _ in 0..2 {
        compare("real time", text.iter().filter_map(|&s| real_time.push(s)).collect(), online);
        compare("amortised", text.iter().filter_map(|&s| amortised.push(s)).collect(), online);
        real_time.reset();
        amortised.reset();
    }
    expected.len()
}

fn check_case<S: Letter + TryFrom<u64>>(seed: u64, max_len: usize) {
    let Case { pattern, text, rule } = Case::<S>::draw(seed, max_len);
    check(&pattern, &text, rule);
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn short_patterns_equal_brute_force(seed: u64) {
        check_case::<u8>(seed, 12);
        check_case::<u16>(!seed, 30);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn long_patterns_equal_brute_force(seed: u64) {
        check_case::<u8>(seed, 130);
        check_case::<u64>(!seed, 130);
    }
}

#[test]
fn all_short_binary_patterns_equal_brute_force() {
    let sample = Sample::one_in(7);
    let text = all_words(b"ab", 4).concat();
    for pattern in all_words(b"ab", 5) {
        for k in 1..=pattern.len() + 2 {
            for (extended, delta) in sample.of([(false, 0), (false, 2), (true, 0), (true, 2)]) {
                check(&pattern, &text, Rule { k, extended, delta, same_factors: false });
            }
        }
    }
}

#[test]
fn patterns_of_256_and_more_distinct_letters_equal_brute_force() {
    fn check_alphabet<S: Letter>(alphabet: &[S], common: usize) {
        let random = &mut Random::new(6);
        let pattern = [alphabet, &random.word(&alphabet[..common], 200)].concat();
        for (k, extended, delta) in [(1, false, 0), (2, true, 6), (8, false, 4), (9, true, 20)] {
            let copy = rearranged(&pattern, k, random);
            let text = [&random.word(alphabet, 30), &copy, &pattern[..40]].concat();
            assert!(check(&pattern, &text, Rule { k, extended, delta, same_factors: false }) > 0);
        }
    }
    for common in [30, 256] {
        check_alphabet(&(0..=u8::MAX).collect::<Vec<_>>(), common);
        check_alphabet(&(0..500).map(|i| u32::MAX - 77_777 * i).collect::<Vec<_>>(), common);
    }
}

#[test]
fn factors_at_the_edge_of_a_machine_word_are_told_apart_by_every_letter() {
    for (letters, fits) in [(&b"ab"[..], 64), (b"ACGT", 32), (b"ACGTN", 21)] {
        for k in [fits - 1, fits, fits + 1] {
            let pattern = [letters, &Random::new(7).word(letters, k)].concat();
            let mut text = pattern.clone();
            for position in [0, 1, k / 2, pattern.len() - 1] {
                for &letter in [letters, b"?"].concat().iter() {
                    text.extend(&pattern);
                    let changed = text.len() - 1 - position;
                    text[changed] = letter;
                }
            }
            check(&pattern, &text, Rule { k, extended: true, delta: 2, same_factors: false });
        }
    }
}

#[test]
fn a_long_text_gives_the_same_matches_by_jumping_sliding_and_anchors() {
    let random = &mut Random::new(8);
    let pattern = random.word(b"ACGT", 100);
    for k in [1, 3, 6, 9, 50] {
        let mut text = Vec::new();
        for gap in [5000, 0, 1, 99, 100, 20_000, 3] {
            text.extend(random.word(b"ACGT", gap));
            text.extend(rearranged(&pattern, k, random));
        }
        let index = Index::new(&text, k).unwrap();
        for (extended, delta) in [(false, 0), (false, 200), (true, 0), (true, 16), (true, 70)] {
            let options = Options::new().extended(extended).delta(delta);
            let expected = matches_by_encoding(&pattern, &text, k, options).unwrap();
            assert!(expected.len() >= 7);
            let matcher = Matcher::new(&pattern, k, options).unwrap();
            assert_eq!(matcher.matches(&text).collect::<Vec<_>>(), expected);
            assert_eq!(index.matches(&pattern, options).unwrap(), expected);
        }
    }
}

#[test]
fn the_largest_k_and_distance_overflow_nothing() {
    for extended in [false, true] {
        let rule = Rule { k: usize::MAX, extended, delta: usize::MAX, same_factors: false };
        assert_eq!(check(b"ab", b"abba", rule), if extended { 3 } else { 1 });
    }
}

#[test]
fn a_k_of_zero_is_refused() {
    let options = Options::new();
    assert_eq!(Matcher::new(b"a", 0, options).err(), Some(Error::ZeroK));
    assert_eq!(RealTimeMatcher::new(b"a", 0, options).err(), Some(Error::ZeroK));
    assert_eq!(AmortisedMatcher::new(b"a", 0, options).err(), Some(Error::ZeroK));
    assert_eq!(Index::new(b"a", 0).err(), Some(Error::ZeroK));
    assert_eq!(matches_by_encoding(b"a", b"a", 0, options), Err(Error::ZeroK));
}
