//! The FM-index against a plain sort of all suffixes.

use std::ops::Range;

use proptest::prelude::{prop, prop_assert_eq, proptest};
use stringkin_core::vector::Instructions;
use stringkin_testkit::mem::{Collection, Mode, haplotypes, related_records};
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::FmIndex;
use crate::{Bwt, Column, IN_FLIGHT, Locator, Rows, Settings, Text};

fn records(random: &mut Random, mode: Mode) -> Vec<Vec<u8>> {
    let (len, period) = (random.below(1500), 1 + random.below(40));
    match random.below(6) {
        0 => vec![vec![b'G'; len], Vec::new(), vec![b'G'; len / 2]],
        1 => vec![periodic(&random.word(b"ACGT", period), len); 2],
        2 => vec![fibonacci(b'T', b'C', len)],
        3 => {
            let first = random.word(b"ACGT", len + 1);
            haplotypes(random, first, 12)
        }
        _ => related_records(random, mode, period % 7, 1200),
    }
}

fn index(mode: Mode, records: &[Vec<u8>], settings: Settings) -> FmIndex {
    FmIndex::new(mode != Mode::Text, records, &settings).unwrap()
}

fn settings() -> [Settings; 3] {
    let portable =
        Settings { instructions: Instructions::PORTABLE, prefixes: 2, ..Settings::tiny() };
    [Settings::default(), Settings::tiny(), portable]
}

/// The letters of the text, on all strands.
fn letters(text: &Text) -> Vec<u8> {
    let mut letters = Vec::new();
    text.store.unpack(0..text.store.len(), &mut letters);
    if text.store.is_dna() {
        letters.extend(stringkin_testkit::mem::reverse_complement(&letters));
    }
    letters
}

/// Each suffix of each piece, with its position.
fn sorted_suffixes<'a>(text: &Text, letters: &'a [u8]) -> Vec<(&'a [u8], usize)> {
    let suffixes = |piece: Range<usize>| piece.clone().map(move |at| (&letters[at..piece.end], at));
    let mut sorted = Vec::from_iter(text.each_piece().flat_map(suffixes));
    sorted.sort_unstable();
    sorted
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(120))]

    #[test]
    fn rows_are_the_sorted_suffixes_and_patterns_are_where_the_oracle_finds_them(
        seed: u64,
        mode in prop::sample::select(&[Mode::Dna, Mode::Dna, Mode::Text][..]),
        settings in prop::sample::select(settings().to_vec()),
    ) {
        let random = &mut Random::new(seed);
        let records = records(random, mode);
        let (index, oracle) = (index(mode, &records, settings), Collection::new(mode, &records));
        let (fm, text) = (&index.fm, &index.text());
        let (letters, empty, mut locator) = (&letters(text), text.piece_count(), Locator::default());
        let sorted = sorted_suffixes(text, letters);

        let mut positions = Vec::from_iter(empty..fm.all().len);
        locator.locate_each(fm, text, &mut positions);
        prop_assert_eq!(&positions, &Vec::from_iter(sorted.iter().map(|suffix| suffix.1)));

        let mut patterns = vec![Vec::new(), b"ANA".to_vec()];
        for _ in 0..sorted.len().min(60) {
            let suffix = sorted[random.below(sorted.len())].0;
            let mut pattern = suffix[..suffix.len().min(1 + random.below(19))].to_vec();
            if random.below(3) == 0 {
                pattern[0] = b"ACGT"[random.below(4)];
            }
            let first = sorted.partition_point(|suffix| suffix.0 < &pattern[..]);
            let end = first + sorted[first..].partition_point(|suffix| suffix.0.starts_with(&pattern));
            let rows = index.rows(&pattern);
            let hits = index.locate(&pattern).into_iter().map(|hit| (hit.string(), hit.start() as usize, hit.is_reverse()));
            prop_assert_eq!(Vec::from_iter(hits), oracle.occurrences(&pattern));
            prop_assert_eq!(rows.len, end - first);
            if rows.len > 0 {
                prop_assert_eq!(rows, Rows::between(empty + first, empty + end));
                let mut expected = Vec::from_iter(sorted[first..end].iter().map(|suffix| suffix.1));
                expected.sort_unstable();
                locator.locate(fm, text, rows, &mut positions);
                prop_assert_eq!(&positions, &expected);
            }
            patterns.push(pattern);
        }
        let patterns = Vec::from_iter(patterns.iter().map(Vec::as_slice));
        let counts = patterns.iter().map(|pattern| if pattern.is_empty() { 0 } else { oracle.count(pattern) as usize });
        prop_assert_eq!(index.count_each(&patterns), Vec::from_iter(counts));
    }
}

#[test]
fn a_genome_with_repeats_of_all_lengths_is_sorted_in_any_number_of_passes() {
    let random = &mut Random::new(5);
    let (mut genome, family) = (Vec::new(), random.word(b"ACGT", 300));
    while genome.len() < 540_000 {
        let len = random.below(600);
        genome.extend(random.word(b"AAACGTT", len));
        genome.extend(family.iter().map(|&base| if random.below(40) == 0 { b'A' } else { base }));
    }
    genome.extend_from_within(1000..11_000);
    genome.extend(periodic(b"ATTCC", 9000));
    let records = Vec::from_iter(genome.chunks(400_001).map(<[u8]>::to_vec));
    for (mode, pass_rows) in
        [(Mode::Dna, 1 << 20), (Mode::Dna, 1 << 17), (Mode::Dna, 1 << 12), (Mode::Text, 1 << 14)]
    {
        let settings =
            Settings { pass_rows, part_rows: 100, fewest_samples: 1 << 17, ..Settings::default() };
        let index = index(mode, &records, settings);
        let (fm, text) = (&index.fm, &index.text());

        let mut positions = Vec::from_iter(text.piece_count()..fm.all().len);
        Locator::default().locate_each(fm, text, &mut positions);
        let letters = letters(text);
        assert!(
            positions.into_iter().eq(sorted_suffixes(text, &letters).into_iter().map(|it| it.1))
        );
    }
}

#[test]
fn many_rows_at_once_step_as_each_does_alone() {
    let random = &mut Random::new(4);
    for (len, record_len) in [(0, 1), (300, 7), (40_000, 30), (40_000, 900)] {
        let genome = random.word(b"ACGGT", len);
        let records = Vec::from_iter(genome.chunks(record_len).map(<[u8]>::to_vec));
        let fm = &index(Mode::Dna, &records, Settings::default()).fm;
        for count in (0..=IN_FLIGHT).cycle().take(1000) {
            // The places past `count` hold what earlier steps left, which may be anything.
            let mut any = || Column(std::array::from_fn(|_| random.below(usize::MAX) as u64));
            let (mut from, letters) = ([any(), any()], any());
            for at in 0..count {
                let (start, most) = (random.below(fm.rows + 1), 1 << random.below(10));
                (from[0].0[at], from[1].0[at]) =
                    (start as u64, fm.rows.min(start + random.below(most)) as u64);
            }
            let (mut ranges, mut rows) = ([Column::default(); 2], Column::default());
            with_bwt!(fm, |bwt| {
                bwt.extend_each(&from, &letters, count, &mut ranges);
                let at_start = bwt.lf_each(&from[0], count, &mut rows);
                for at in 0..count {
                    let (given, row) = (Rows::at(&from, at), rows.0[at] as usize);
                    assert_eq!(Rows::at(&ranges, at), bwt.extend(given, letters.0[at]));
                    let back = if at_start.contains(at) { Err(row) } else { Ok(row) };
                    assert_eq!(back, bwt.lf(given.start));
                }
            });
        }
    }
}

#[test]
fn a_text_of_many_groups_of_lines_finds_each_of_its_strings_once() {
    let genome = Random::new(3).word(b"ACGT", 120_000);
    for mode in [Mode::Dna, Mode::Text] {
        let index = index(
            mode,
            &Vec::from_iter(genome.chunks(1000).map(<[u8]>::to_vec)),
            Settings::default(),
        );
        let mut positions = Vec::new();
        for at in (0..genome.len()).step_by(25) {
            let rows = index.rows(&genome[at..at + 25]);
            Locator::default().locate(&index.fm, &index.text(), rows, &mut positions);
            assert_eq!(positions, [at]);
        }
    }
}
