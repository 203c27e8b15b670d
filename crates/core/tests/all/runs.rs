//! Runs and Lyndon words against their definitions.

use proptest::prelude::*;
use stringkin_core::{
    Letter, RunFinder, RunOptions, long_runs, lyndon_array, lyndon_factors, runs,
};
use stringkin_testkit::repetitions::{self, is_lyndon, longest_lyndon_prefix, repetitive_text};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};

fn check_runs<S: Letter>(text: &[S]) {
    let found = runs(text).unwrap();
    let spans: Vec<_> = found.iter().map(|run| (run.span(), run.period())).collect();
    assert_eq!(spans, repetitions::runs(text), "{text:?}");
    for run in &found {
        let root = run.lyndon_root();
        assert!((run.start()..run.start() + run.period()).contains(&root.start));
        assert!(root.len() == run.period() && is_lyndon(&text[root]), "{run:?} in {text:?}");
    }
    let long: Vec<_> = found.into_iter().filter(|run| run.span().len() >= 7).collect();
    assert_eq!(long_runs(text, 7).unwrap(), long);
}

fn check_lyndon<S: Letter>(text: &[S]) {
    let expected = (0..text.len()).map(|start| longest_lyndon_prefix(&text[start..]) as u32);
    assert_eq!(lyndon_array(text).unwrap(), expected.collect::<Vec<_>>(), "{text:?}");
    let factors: Vec<&[S]> = lyndon_factors(text).map(|span| &text[span]).collect();
    assert_eq!(factors.concat(), text);
    assert!(factors.iter().all(|factor| is_lyndon(factor)));
    assert!(factors.is_sorted_by(|a, b| a >= b));
}

#[test]
fn every_short_word_has_the_runs_and_lyndon_words_of_the_definition() {
    // One 64-bit letter fills a machine word, so even short words copy earlier comparisons.
    for word in all_words(&[0, u64::MAX], 14).into_iter().chain(all_words(&[1, 2, 3], 9)) {
        check_runs(&word);
        check_lyndon(&word);
    }
    all_words(&[0_u8, 255], 12).iter().for_each(|word| check_runs(word));
}

#[test]
fn a_fibonacci_word_has_the_known_number_of_runs() {
    // Kolpakov and Kucherov: the word of length F(n) has 2 F(n - 2) - 3 runs.
    assert_eq!(runs(&fibonacci(0_u8, 1, 832_040)).unwrap().len(), 2 * 317_811 - 3);
}

#[test]
fn a_finder_keeps_the_runs_that_meet_its_limits_whichever_method_it_takes() {
    let (random, len) = (&mut Random::new(3), 70_000);
    let mut texts = vec![vec![], vec![7; len], periodic(b"aab", len), fibonacci(0, 1, len)];
    texts.extend([periodic(&random.word(b"ab", 171), len), random.word(b"acgt", len)]);
    texts.extend((0..6).map(|_| repetitive_text(random, len)));
    for (min_period, max_period, min_len) in [(1, 6, 0), (3, 200, 30), (2, 9000, 20_000)] {
        let options = RunOptions::new().min_period(min_period).max_period(max_period);
        let mut finder = RunFinder::new(options.min_len(min_len));
        for text in &texts {
            let mut expected = long_runs(text, min_len).unwrap();
            expected.retain(|run| (min_period..=max_period).contains(&run.period()));
            assert!(finder.find(text).unwrap() == expected, "periods up to {max_period}");
        }
    }
}

#[test]
fn limits_that_nothing_can_meet_give_no_runs() {
    let any = RunOptions::new;
    for options in [
        any().max_period(0),
        any().min_period(usize::MAX),
        any().min_len(usize::MAX),
        any().min_copies(usize::MAX),
        any().min_copies_by_period([]),
        any().min_copies_by_period([usize::MAX; 2]),
        any().min_copies_by_period([2, 2]).min_period(3),
    ] {
        assert!(!options.admits(6, 2) && !options.admits(6, 0));
        assert_eq!(RunFinder::new(options).find(b"aabababaab").unwrap(), []);
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_period_needs_its_own_number_of_copies(
        seed: u64,
        len in 0..300_usize,
        copies in prop::collection::vec(0..12_usize, 0..9),
    ) {
        let text = repetitive_text(&mut Random::new(seed), len);
        let mut expected = repetitions::runs(&text);
        expected.retain(|(span, p)| copies.get(p - 1).is_some_and(|&c| span.len() >= c * p));
        let mut finder = RunFinder::new(RunOptions::new().min_copies_by_period(copies));
        let bytes = finder.find(&text).unwrap().to_vec();
        prop_assert_eq!(Vec::from_iter(bytes.iter().map(|run| (run.span(), run.period()))), expected);
        let wide = Vec::from_iter(text.iter().map(|&letter| char::from(letter)));
        prop_assert_eq!(finder.find(&wide).unwrap(), bytes);
    }

    #[test]
    fn repetitive_texts_have_the_runs_of_the_definition(seed: u64, len in 0..600_usize) {
        let text = repetitive_text(&mut Random::new(seed), len);
        check_runs(&text);
        check_runs(&text.iter().map(|&s| u16::from(s).wrapping_mul(40_503)).collect::<Vec<_>>());
        check_runs(&text.iter().map(|&s| u32::from(s) << 24).collect::<Vec<_>>());
        check_lyndon(&text[..len.min(150)]);
    }
}
