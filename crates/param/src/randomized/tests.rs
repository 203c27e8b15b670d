//! Looks inside the matcher, to show that the hard cases reach what is hard in it.

use stringkin_testkit::effort;
use stringkin_testkit::param::{self, KINDS};
use stringkin_testkit::words::Random;

use super::queue::{Candidate, MatchQueue};
use super::*;
use crate::code::{borders, distances};

fn codes(text: &[u8]) -> Vec<i32> {
    distances(text).map(|distance| distance.map_or(FIRST, |distance| distance as i32)).collect()
}

fn matcher(pattern: &[u8]) -> Option<Randomized> {
    let codes = codes(pattern);
    Randomized::new(&codes, &borders(codes.len(), |at| codes[at].into()), &Options::new().seed(1))
}

#[test]
fn hard_cases_fill_progressions_and_need_zeroing_at_several_levels() {
    let mut random = Random::new(6);
    let (mut longest_progression, mut most_progressions) = (0, 0);
    let (mut compressed_levels, mut zeroed_levels) = (0u32, 0u32);
    let (mut matches, mut overlapping, mut has_paused) = (0, 0, false);
    for case in 0..effort(6, 20) * KINDS {
        let letters = 2 + random.below(4) as u8;
        let len = 2000 + random.below(4000);
        let (pattern, text) = param::hard_case(&mut random, case % KINDS, letters, len);
        // Case 41 is the first in which a check outlasts its turn.
        if effort(case >= 2 * KINDS && case != 41, false) {
            continue;
        }
        let Some(mut matcher) = matcher(&pattern).filter(|matcher| matcher.levels() >= 3) else {
            continue;
        };
        let text_codes = codes(&text);
        let mut starts = Vec::new();
        for (at, &code) in text_codes.iter().enumerate() {
            if matcher.push(code, &mut 0) {
                starts.push(at + 1 - len);
            }
            let levels = &matcher.extender.levels.as_ref().unwrap().levels;
            // Nothing has ended by position 0, so this work is a check under way.
            has_paused |= levels.iter().any(|level| level.has_work(0));
            for (index, level) in levels.iter().enumerate().filter(|_| at % 64 == 0) {
                let longest = level.queue.counts().max().unwrap_or(0);
                longest_progression = longest_progression.max(longest);
                most_progressions = most_progressions.max(level.queue.counts().count());
                compressed_levels |= u32::from(longest >= 3) << index;
            }
        }
        assert_eq!(starts, param::find_all(&pattern, &text, |_| false));
        matches += starts.len();
        overlapping += starts.windows(2).filter(|pair| pair[1] - pair[0] < len).count();
        for [level, next] in matcher.extender.levels.unwrap().levels.array_windows() {
            let reaches_out = |start: usize| {
                (level.shorter as usize..next.shorter as usize).any(|offset| {
                    (offset + 1..len).contains(&(text_codes[start + offset] as usize))
                })
            };
            let doublings = (level.shorter / (matcher.opening_len as u64 + 1)).ilog2();
            zeroed_levels |= u32::from(starts.iter().copied().any(reaches_out)) << doublings;
        }
    }
    assert!(
        matches >= effort(20, 200) && overlapping >= effort(2, 20),
        "{matches} matches, {overlapping} overlapping"
    );
    assert!(has_paused);
    assert!(longest_progression >= 8, "{longest_progression}");
    assert!(most_progressions >= 2, "{most_progressions}");
    assert!(compressed_levels.count_ones() >= 3, "{compressed_levels:b}");
    assert!(zeroed_levels.count_ones() >= 3, "{zeroed_levels:b}");
}

#[test]
fn a_queue_returns_what_it_was_given_whether_or_not_that_is_a_progression() {
    let mut generator = Options::new().seed(2).generator();
    let mut random = Random::new(2);
    let base = Field127::random(&mut generator);
    let mut queue = MatchQueue::new(5, base, 1000);
    let mut plain = std::collections::VecDeque::new();
    let (mut last, mut gain) = (Candidate::default(), base);
    for _ in 0..3000 {
        gain = if random.below(9) == 0 {
            Field127::random(&mut generator)
        } else {
            gain * base.pow(5)
        };
        last.end += if random.below(9) == 0 { 7 } else { 5 };
        last.fingerprint = last.fingerprint + gain;
        queue.push(last);
        plain.push_back(last);
        while random.below(2) == 0 {
            assert_eq!(queue.pop(), plain.pop_front());
        }
    }
}

#[test]
fn prefixes_grow_by_at_least_three_delays_and_less_than_threefold() {
    for (shortest, len) in (31..200).flat_map(|shortest| (200..900).map(move |len| (shortest, len)))
    {
        let lengths = prefix_lengths(shortest, len, 10);
        assert!(lengths.windows(2).all(|pair| pair[0] + 30 <= pair[1] && pair[1] < 3 * pair[0]));
        let tail = len - lengths[lengths.len() - 1];
        assert!(if lengths.len() > 1 { tail == 40 } else { tail < 70 });
    }
}
