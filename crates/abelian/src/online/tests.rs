//! Tests that choose the automaton's layout, or count steps.

use proptest::prelude::*;
use stringkin_testkit::abelian::{self as oracle, Rule};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use super::window::OnlineWindow;
use super::{AmortisedMatcher, RealTimeMatcher};
use crate::kmers::Layout;
use crate::{Match, Options, steps};

const LAYOUTS: [Layout; 3] = [Layout::Table, Layout::Lists, Layout::Hashed];

fn found(text: &[u32], push: impl FnMut(u32) -> Option<Match>) -> Vec<(usize, usize)> {
    text.iter().copied().filter_map(push).map(|found| (found.start(), found.distance())).collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn every_layout_equals_brute_force(seed: u64) {
        let oracle::Case { pattern, text, rule } = oracle::Case::<u32>::draw(seed, 40);
        let Rule { k, extended, delta, same_factors } = rule;
        let options = Options::new().extended(extended).delta(delta).same_factors(same_factors);
        let mut expected = oracle::matches(&pattern, &text, rule);
        expected.retain(|&(start, _)| start + pattern.len() > 0);
        for layout in LAYOUTS {
            let window = OnlineWindow::new(&pattern, k, options, Some(layout)).unwrap();
            let mut real_time = RealTimeMatcher::with_window(window.clone());
            let mut amortised = AmortisedMatcher::with_window(window);
            prop_assert_eq!(&found(&text, |letter| real_time.push(letter)), &expected);
            prop_assert_eq!(&found(&text, |letter| amortised.push(letter)), &expected);
        }
    }
}

/// The most steps that any one letter takes, and the mean.
fn most_and_mean(text: &[u32], mut push: impl FnMut(u32) -> Option<Match>) -> (usize, usize) {
    let counts: Vec<_> = text.iter().map(|&letter| steps::count(|| _ = push(letter))).collect();
    (*counts.iter().max().unwrap(), counts.iter().sum::<usize>().div_ceil(text.len()))
}

/// After k zeros, a 1 fails at each of the k suffixes in turn.
fn long_fall(k: usize) -> (Vec<u32>, Vec<u32>) {
    let pattern = [vec![1], vec![0; k]].concat();
    let text = periodic(&pattern, 20 * k);
    (pattern, text)
}

#[test]
fn a_real_time_letter_takes_a_bounded_number_of_steps() {
    for k in [10, 100, 1000] {
        let golden = fibonacci(0, 1, 4 * k);
        let spliced = [&golden[..], &golden[1..], &golden[k..]].concat();
        for (pattern, text) in [long_fall(k), (golden, spliced)] {
            for (layout, bound) in [(Layout::Table, 4), (Layout::Lists, 12), (Layout::Hashed, 9)] {
                for options in [Options::new(), Options::new().extended(true)] {
                    let window = OnlineWindow::new(&pattern, k, options, Some(layout)).unwrap();
                    let mut matcher = RealTimeMatcher::with_window(window);
                    let (most, _) = most_and_mean(&text, |letter| matcher.push(letter));
                    assert!(most <= bound, "{most} steps with k = {k} and {layout:?}");
                }
            }
        }
    }
}

#[test]
fn the_amortised_matcher_stalls_on_the_same_input_but_keeps_its_mean() {
    for k in [10, 100, 1000] {
        let (pattern, text) = long_fall(k);
        for layout in [Layout::Lists, Layout::Hashed] {
            let window =
                OnlineWindow::new(&pattern, k, Options::new().extended(true), Some(layout));
            let mut matcher = AmortisedMatcher::with_window(window.unwrap());
            let (most, mean) = most_and_mean(&text, |letter| matcher.push(letter));
            assert!(most >= k && mean <= 7, "{most} and {mean} with k = {k} and {layout:?}");
        }
    }
}

#[test]
fn the_layout_follows_alphabet_and_pattern_and_keeps_the_bound() {
    let mut random = Random::new(3);
    let letters = |count: u32| (0..count).collect::<Vec<_>>();
    for (pattern, layout, bound) in [
        (random.word(&letters(4), 50_000), Layout::Table, 4),
        (random.word(&letters(100), 100), Layout::Table, 4),
        (random.word(&letters(3000), 1000), Layout::Lists, 18),
        (random.word(&letters(100), 5000), Layout::Hashed, 9),
    ] {
        let window = OnlineWindow::new(&pattern, 8, Options::new(), None).unwrap();
        assert_eq!(window.automaton.as_ref().unwrap().layout(), layout);
        let pieces = (0..500).flat_map(|_| &pattern[random.below(pattern.len() - 9)..][..9]);
        let text: Vec<u32> = pieces.chain(&pattern).copied().collect();
        let mut matcher = RealTimeMatcher::with_window(window);
        let (most, _) = most_and_mean(&text, |letter| matcher.push(letter));
        assert!(most <= bound, "{most} steps with {layout:?}");
    }
}
