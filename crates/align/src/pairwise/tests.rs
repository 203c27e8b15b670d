use proptest::prelude::*;
use stringkin_core::vector::Instructions;
use stringkin_testkit::align::{mutated, replay, scores};
use stringkin_testkit::mem::{Mode, mosaic};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};

use super::{Extender, Extension, Limits, Memory, Outcome, Target};
use crate::score::folded;

const UNLIMITED: Limits = Limits { credit: 1 << 20, drop: 1 << 20, known: 0 };

fn twins() -> [Extender; 2] {
    [Instructions::detect(), Instructions::PORTABLE].map(|own| Extender::tuned(own, usize::MAX))
}

fn extend(
    extender: &mut Extender,
    query: &[u8],
    target: Target,
    limits: Limits,
) -> (Outcome, Extension) {
    let (mut out, memory) = (Extension::default(), &mut Memory::default());
    (extender.extend((query, target), (limits, &|_, _| false), memory, &mut out).unwrap(), out)
}

fn whole(letters: &[u8]) -> Target<'_> {
    Target { letters, is_whole: true }
}

fn replayed(found: &Extension, query: &[u8], target: &[u8]) -> Option<i64> {
    let [rows, columns] = found.cigar.letters();
    replay(&found.cigar.to_string(), &query[..rows], &target[..columns])
}

fn check(query: &[u8], target: &[u8]) {
    let table = scores(query, target, false);
    let mut cigars = Vec::new();
    for extender in &mut twins() {
        let (outcome, found) = extend(extender, query, whole(target), UNLIMITED);
        assert_eq!(outcome, Outcome::Ended);
        assert_eq!(Some(&found.score.into()), table.iter().flatten().max());
        assert_eq!(replayed(&found, query, target), Some(found.score.into()));

        let mut all = Extension::default();
        assert_eq!(extender.fill(query, target, &mut all).unwrap(), Outcome::Ended);
        assert_eq!(
            replay(&all.cigar.to_string(), query, target),
            Some(table[query.len()][target.len()])
        );
        cigars.push([found.cigar, all.cigar]);
    }
    assert_eq!(cigars[0], cigars[1]);
}

fn pair(random: &mut Random, len: usize) -> [Vec<u8>; 2] {
    let query = Vec::from_iter(mosaic(random, Mode::Dna, &[], len).into_iter().map(folded));
    let (gap, longest) = ([3, 8, 20, 60][random.below(4)], [2, 10, 60][random.below(3)]);
    let mut target = mutated(random, &query, gap, longest);
    target.iter_mut().filter(|letter| **letter == folded(b'N')).for_each(|letter| *letter = b'N');
    let more = random.below(30);
    target.extend(random.word(b"ACGT", more));
    [query, target]
}

#[test]
fn short_unary_periodic_and_fibonacci_strings_get_the_scores_of_the_whole_table() {
    let mut words = all_words(b"AC", 4);
    words.extend([
        vec![b'A'; 70],
        periodic(b"AAC", 61),
        periodic(b"ACAAC", 80),
        fibonacci(b'A', b'C', 89),
    ]);
    words.iter().for_each(|query| words.iter().for_each(|target| check(query, target)));
}

#[test]
fn the_work_follows_the_differences_and_not_the_length() {
    let work = |len: usize| {
        let (query, extender) = (Random::new(1).word(b"ACGT", len), &mut Extender::new());
        let mut target = query.clone();
        (1..=50).for_each(|change| target[change * len / 52] = b'N');
        let (_, found) =
            extend(extender, &query, whole(&target), Limits { drop: 100, ..UNLIMITED });
        assert_eq!(found.score as usize, 2 * len - 5 * 50);
        u64::MAX - extender.allowance
    };
    assert!(work(100_000) < work(10_000) * 5 / 4);
}

#[test]
fn a_table_that_grows_too_large_starts_anew_and_still_gives_an_alignment() {
    let [query, target] = [1, 2].map(|seed| Random::new(seed).word(b"ACGT", 300));
    let mut found = Extension::default();
    Extender::tuned(Instructions::detect(), 200).fill(&query, &target, &mut found).unwrap();
    let score = replay(&found.cigar.to_string(), &query, &target);
    assert!(score.is_some() && score < Some(scores(&query, &target, false)[300][300]));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn extensions_and_fills_get_the_scores_of_the_whole_table(seed: u64, len in 0..250_usize) {
        let [query, target] = pair(&mut Random::new(seed), len);
        check(&query, &target);
    }

    #[test]
    fn a_known_score_and_a_memory_change_no_score(seed: u64, len in 0..400_usize, drop in 10..150) {
        let (random, extender) = (&mut Random::new(seed), &mut Extender::new());
        let ([query, first], memory) = (pair(random, len), &mut Memory::default());
        let best = extend(extender, &query, whole(&first), UNLIMITED).1.score;
        let narrowed = extend(extender, &query, whole(&first), Limits { known: best, ..UNLIMITED });
        prop_assert_eq!(narrowed.1.score, best);
        let limits = Limits { credit: 50, drop, known: 0 };
        for target in [(); 4].map(|()| mutated(random, &first, 200, 3)) {
            let mut found = Extension::default();
            extender.extend((&query, whole(&target)), (limits, &|_, _| false), memory, &mut found).unwrap();
            prop_assert_eq!(replayed(&found, &query, &target), Some(found.score.into()));
            prop_assert_eq!(found.cigar, extend(extender, &query, whole(&target), limits).1.cigar);
        }
    }

    #[test]
    fn the_letters_that_an_extension_has_read_decide_it(seed: u64, len in 0..400_usize, drop in 10..150) {
        let (random, extender) = (&mut Random::new(seed), &mut Extender::new());
        let ([query, target], limits) = (pair(random, len), Limits { credit: 50, drop, known: 0 });
        let (_, found) = extend(extender, &query, whole(&target), limits);
        for cut in [found.read, found.read.saturating_sub(1), random.below(len + 1)] {
            let Some(letters) = target.get(..cut) else { continue };
            let (outcome, other) = extend(extender, &query, Target { letters, is_whole: false }, limits);
            prop_assert_eq!(outcome == Outcome::Cut, cut < found.read);
            prop_assert!(outcome == Outcome::Cut || other.cigar == found.cigar);
        }
    }
}
