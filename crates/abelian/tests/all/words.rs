//! Encodings, comparisons of two words and powers, against the definitions.

use proptest::prelude::*;
use stringkin_abelian::{Encoding, Error, Letter, MaxK, distance, equivalent, largest_k, powers};
use stringkin_testkit::abelian::{self as oracle, Case, rearranged};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, all_words};

fn check_pair<S: Letter>(u: &[S], v: &[S], k: usize) {
    assert_eq!(distance(u, v, k), Ok(oracle::distance(u, v, k)), "{u:?} {v:?} {k}");
    assert_eq!(equivalent(u, v, k), Ok(oracle::equivalent(u, v, k)), "{u:?} {v:?} {k}");
    assert_eq!(
        largest_k(u, v),
        Ok(oracle::max_k(u, v).map_or(MaxK::Infinite, MaxK::Finite)),
        "{u:?} {v:?}"
    );
}

fn check_encoding<S: Letter>(word: &[S], k: usize) {
    let (encoding, expected) = (Encoding::new(word, k).unwrap(), oracle::encoding(word, k));
    assert_eq!(encoding.ranks(), expected);
    assert_eq!(encoding.distinct(), expected.iter().max().map_or(0, |&rank| rank as usize + 1));
}

fn check_powers<S: Letter>(word: &[S], k: usize, exponent: usize) {
    let spans = |lens: std::ops::Range<usize>| -> Vec<_> {
        let found = powers(word, k, exponent, lens).unwrap();
        found.map(|power| (power.span(), power.block_len())).collect()
    };
    let mut expected: Vec<_> = oracle::powers(word, k, exponent)
        .into_iter()
        .map(|(start, len)| (start..start + exponent * len, len))
        .collect();
    assert_eq!(spans(0..usize::MAX), expected, "{word:?} {k} {exponent}");
    expected.retain(|(_, len)| (3..8).contains(len));
    assert_eq!(spans(3..8), expected);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn comparisons_equal_brute_force(seed: u64) {
        let Case { pattern, text, rule } = Case::<u32>::draw(seed, 60);
        let copy = rearranged(&pattern, rule.k, &mut Random::new(seed));
        for k in [rule.k, rule.k + 1] {
            check_pair(&pattern, &copy, k);
            check_pair(&pattern, &text, k);
            check_pair(&text[..text.len().min(pattern.len())], &pattern, k);
        }
    }

    #[test]
    fn encodings_equal_brute_force(seed: u64) {
        let Case { pattern, text, rule } = Case::<u64>::draw(seed, 30);
        check_encoding(&pattern, rule.k);
        check_encoding(&text, rule.k);
    }

    #[test]
    fn powers_equal_brute_force(seed: u64, exponent in 2_usize..5) {
        let Case { text, rule, .. } = Case::<u8>::draw(seed, 12);
        check_powers(&text, rule.k, exponent);
    }
}

#[test]
fn all_pairs_of_short_binary_words_equal_brute_force() {
    let words = all_words(b"ab", 6);
    for u in &words {
        for v in words.iter().filter(|v| v.len() == u.len() || v.len() < 2) {
            check_pair(u, v, 1 + (u.len() + usize::from(v.ends_with(b"a"))) % 4);
        }
    }
}

#[test]
fn words_of_256_and_more_distinct_letters_equal_brute_force() {
    fn check_alphabet<S: Letter>(alphabet: &[S]) {
        let random = &mut Random::new(9);
        let word = [alphabet, &random.word(&alphabet[..2], 60)].concat();
        for k in [1, 2, 4] {
            check_encoding(&word, k);
            check_pair(&word, &rearranged(&word, k, random), k);
        }
        check_powers(&word, 2, 6);
    }
    check_alphabet(&(0..=u8::MAX).collect::<Vec<_>>());
    check_alphabet(&(0..300).map(|i| u64::MAX - (i << 40)).collect::<Vec<_>>());
}

#[test]
fn equal_encodings_do_not_make_words_equivalent() {
    let (u, v) = ([1_u8, 2, 3, 6], [1_u8, 4, 5, 6]);
    assert_eq!(Encoding::new(&u, 1), Encoding::new(&v, 1));
    assert_eq!(equivalent(&u, &v, 1), Ok(false));
}

#[test]
fn moving_one_letter_between_two_runs_keeps_the_shorter_run_and_one_more() {
    let word = |left, right| [vec![b'a'; left], vec![b'b'], vec![b'a'; right]].concat();
    assert_eq!(largest_k(&word(50_000, 50_001), &word(50_001, 50_000)), Ok(MaxK::Finite(50_001)));
}

#[test]
fn arguments_out_of_range_are_refused() {
    assert_eq!(Encoding::new(b"a", 0), Err(Error::ZeroK));
    assert_eq!(distance(b"a", b"a", 0), Err(Error::ZeroK));
    assert_eq!(equivalent(b"a", b"ab", 0), Err(Error::ZeroK));
    assert_eq!(powers(b"aa", 0, 2, ..).err(), Some(Error::ZeroK));
    assert_eq!(powers(b"aa", 1, 1, ..).err(), Some(Error::ExponentTooSmall(1)));
}

#[test]
fn the_largest_arguments_overflow_nothing() {
    assert_eq!(equivalent(b"ab", b"ba", usize::MAX), Ok(false));
    assert_eq!(powers(b"aa", usize::MAX, 2, ..).unwrap().count(), 1);
    assert_eq!(powers(b"aa", 1, usize::MAX, ..).unwrap().count(), 0);
    assert_eq!(powers(b"aa", 1, 2, usize::MAX..).unwrap().count(), 0);
}
