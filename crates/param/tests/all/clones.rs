//! The clone finder against the definition of a maximal p-match.

use proptest::prelude::*;
use stringkin_param::clones::{self, Fragment, Language, Source};
use stringkin_testkit::param::{KINDS, common_prefix, hard_case, is_match};
use stringkin_testkit::seeded;
use stringkin_testkit::words::Random;

fn is_fixed(token: &u8) -> bool {
    matches!(token, 1 | 3)
}

/// Puts each token on a line of its own.
fn source(tokens: &[u8]) -> Source {
    let line = |token: &u8| match token {
        1 => "+\n".to_owned(),
        3 => "while\n".to_owned(),
        _ => format!("v{token}\n"),
    };
    Source::new(Language::C, tokens.iter().map(line).collect::<String>().as_bytes()).unwrap()
}

/// For each start, the farthest end of a stretch that matches itself at a shift below the match.
fn repetition_ends(file: &[u8], width: usize) -> Vec<usize> {
    let end = |from: usize, shift: usize| {
        let len = common_prefix(&file[from..], &file[from + shift..], is_fixed);
        if len >= width && len > shift { from + shift + len } else { 0 }
    };
    let shifts = |from: usize| 1..(file.len() - from).div_ceil(2);
    (0..file.len())
        .map(|from| shifts(from).map(|shift| end(from, shift)).max().unwrap_or(0))
        .collect()
}

fn check(files: &[&[u8]], width: usize) {
    let sources: Vec<Source> = files.iter().map(|file| source(file)).collect();
    let pairs = clones::find(&sources, width).unwrap();
    let reaches: Vec<Vec<usize>> = files.iter().map(|file| repetition_ends(file, width)).collect();
    let in_repetition = |file: usize, start: usize, end: usize| {
        reaches[file][..=start].iter().any(|&far| far >= end)
    };
    for pair in &pairs {
        let (original, copy) = (pair.original(), pair.copy());
        let widened = |fragment: &Fragment, left, right| {
            let tokens = fragment.tokens();
            files[fragment.source()].get(tokens.start.checked_sub(left)?..tokens.end + right)
        };
        let matches = |left, right| {
            let both = widened(original, left, right).zip(widened(copy, left, right));
            both.is_some_and(|(a, b)| is_match(a, b, is_fixed))
        };
        assert!(copy.tokens().len() >= width && matches(0, 0));
        assert_eq!(copy.lines(), copy.tokens().start + 1..=copy.tokens().end);
        assert!((original.source(), original.tokens().end) <= (copy.source(), copy.tokens().start));
        if matches(1, 0) || matches(0, 1) {
            assert_eq!(original.source(), copy.source());
            assert!(in_repetition(copy.source(), original.tokens().start, copy.tokens().end));
        }
    }
    assert!(pairs.windows(2).all(|two| two[0] != two[1]));
    let mut earlier: Vec<&[u8]> = Vec::new();
    for (index, file) in files.iter().enumerate() {
        for (start, window) in file.windows(width).enumerate() {
            let covers = |copy: &Fragment| {
                let tokens = copy.tokens();
                copy.source() == index && tokens.start <= start && start + width <= tokens.end
            };
            if earlier.iter().any(|before| is_match(before, window, is_fixed)) {
                let reported = pairs.iter().any(|pair| covers(pair.copy()));
                assert!(reported || in_repetition(index, start, start + width), "{index}: {start}");
            }
            earlier.push(window);
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn pairs_are_maximal_matches_and_cover_every_repeated_window(
        seed: u64, kind in 0..KINDS, letters in 2..9u8, len in 1..24usize, width in 1..16usize,
    ) {
        let mut random = Random::new(seed);
        let (pattern, text) = hard_case(&mut random, kind, letters, len);
        let (left, right) = text.split_at(random.below(text.len()));
        check(&[&pattern, &[], left, right], width);
    }
}

/// Tokens that have no repeat of their own, with only the parameters 0, 2 and 4.
fn body(len: usize) -> Vec<u8> {
    Random::new(len as u64).word(&[0, 1, 2, 3, 4], len)
}

/// The source and first token of each original and copy, and their length.
fn found(files: &[&[u8]], width: usize) -> Vec<[usize; 5]> {
    let sources: Vec<Source> = files.iter().map(|file| source(file)).collect();
    let row = |pair: &clones::Pair| {
        let (a, b) = (pair.original(), pair.copy());
        [a.source(), a.tokens().start, b.source(), b.tokens().start, b.tokens().len()]
    };
    clones::find(&sources, width).unwrap().iter().map(row).collect()
}

#[test]
fn a_copy_that_maps_two_names_to_one_is_not_joined() {
    let original = body(200);
    let rename =
        |names: [u8; 5]| original.iter().map(|&t| names[usize::from(t)]).collect::<Vec<_>>();
    let (renamed, merged) = (rename([9, 1, 0, 3, 2]), rename([9, 1, 9, 3, 2]));
    assert_eq!(found(&[&original, &merged, &renamed], 50), [[0, 0, 2, 0, 200]]);
    assert!(found(&[&merged, &original], 50).is_empty());
}

#[test]
fn many_copies_make_one_pair_each() {
    let original = body(80);
    let expected: Vec<_> = (1..500).map(|copy| [0, 0, copy, 0, 80]).collect();
    assert_eq!(found(&[&original[..]; 500], 80), expected);
    assert!(found(&[&original[..]; 500], 81).is_empty());
    assert!(found(&[&original[..]; 2], usize::MAX).is_empty());
}

#[test]
fn a_copy_is_paired_with_the_original_that_matches_farthest() {
    let original = body(300);
    let pairs = found(&[&original[..60], &original, &original], 50);
    assert_eq!(pairs, [[0, 0, 1, 0, 60], [1, 0, 2, 0, 300]]);
}

#[test]
fn a_repetition_is_cut_into_its_units_or_halves() {
    assert_eq!(found(&[&body(70).repeat(3)], 50), [[0, 0, 0, 70, 70], [0, 70, 0, 140, 70]]);
    assert_eq!(found(&[&[0, 1].repeat(50_000)], 50), [[0, 0, 0, 50_000, 50_000]]);
    assert!(found(&[&[0, 1].repeat(49)], 50).is_empty());
}

#[test]
fn a_clone_ends_on_the_last_line_of_its_last_token() {
    let source = Source::new(Language::Python, b"\nx = '''\n\n'''\n").unwrap();
    assert_eq!(clones::find(&[source.clone(), source], 3).unwrap()[0].copy().lines(), 2..=4);
}
