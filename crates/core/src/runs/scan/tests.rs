//! The scan by itself, with each kernel and with small blocks.

use proptest::prelude::*;
use stringkin_testkit::repetitions::{self, is_lyndon, repetitive_text};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};

use super::*;

/// Scans with limits that are spelt out here, so that the expectation does not rest on `RunOptions`.
fn check(text: &[u8], limits: &[(usize, usize, usize)]) {
    let all = repetitions::runs(text);
    for &(max_period, min_len, min_copies) in limits {
        let mut expected = all.clone();
        expected.retain(|(span, period)| {
            *period <= max_period && span.len() >= min_len && span.len() / period >= min_copies
        });
        let options = RunOptions::new().max_period(max_period).min_len(min_len);
        let options = options.min_copies(min_copies);
        let cpus = [Instructions::PORTABLE, Instructions::detect()];
        for (cpu, block_len) in cpus.into_iter().flat_map(|cpu| [(cpu, 1), (cpu, 101), (cpu, 999)])
        {
            let (mut scanner, mut found) = (Scanner { cpu, block_len, ..Scanner::new() }, vec![]);
            assert!(scanner.scan(text, &options, Budget::UNLIMITED, &mut found));
            let spans = Vec::from_iter(found.iter().map(|run| (run.span(), run.period())));
            assert_eq!(spans, expected, "{options:?}, {cpu:?}, {block_len}, {text:?}");
            for run in found {
                let root = run.lyndon_root();
                assert!(run.motif().contains(&root.start) && is_lyndon(&text[root]), "{run:?}");
            }
        }
    }
}

#[test]
fn every_short_word_has_the_runs_of_the_definition() {
    // Short texts are padded with zeros, which must not lengthen a run of zeros.
    for word in all_words(&[0, 0x80], 11).into_iter().chain(all_words(&[1, 0x7F, 0xFF], 6)) {
        check(&word, &[(usize::MAX, 0, 0), (2, 0, 3)]);
    }
}

#[test]
fn a_run_that_is_just_long_enough_is_found_at_every_position() {
    // With 1, 16, 17, 23, 24 and 40 matches, which are the limits of windows and of probes.
    for (period, len) in [(1, 2), (3, 19), (3, 20), (23, 46), (2, 26), (40, 80)] {
        for start in 0..130 {
            for after in [0, 1, 110] {
                let mut text = Vec::from_iter((0..start + len + after).map(|at| at as u8));
                (start + period..start + len).for_each(|at| text[at] = text[at - period]);
                check(&text, &[(period, len, 0), (period, len + 1, 0)]);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn repetitive_texts_have_the_runs_of_the_definition(
        seed: u64,
        len in 0..700_usize,
        limits in (1..45_usize, 0..70_usize, 0..7_usize),
    ) {
        let text = repetitive_text(&mut Random::new(seed), len);
        check(&text, &[limits, (limits.0, 0, 0), (usize::MAX, limits.1, 0)]);
    }
}

#[test]
fn the_scan_takes_short_periods_on_any_text_and_long_ones_only_where_they_are_cheap() {
    let scans = |text: &[u8], max_period| {
        let options = RunOptions::new().max_period(max_period);
        Scanner::new().scan_if_cheaper(text, &options, &mut Vec::new())
    };
    let random = Random::new(1).word(b"ACGT", 400_000);
    assert!(scans(&random, 6) && scans(&random, 5000) && !scans(&random, usize::MAX));
    assert!(scans(&random[..150], usize::MAX));
    for text in [vec![b'A'; 50_000], periodic(b"AAC", 50_000), fibonacci(b'A', b'C', 50_000)] {
        assert!(scans(&text, 6) && !scans(&text, 20_000));
    }
}
