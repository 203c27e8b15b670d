//! Simon's congruence: the matcher at ten times the text, beside the normal form, on text that nearly
//! matches everywhere, and beside the quadratic matcher.

use std::hint::black_box;
use std::time::Instant;

use anyhow::{Result, ensure};
use stringkin_simon::{Letter, Pattern, distinguish, normal_form, universality_index};
use stringkin_testkit::simon::{ends_by_start, quadratic_matches, repeat_with_defects};
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::harness::{Bench, Goal, Goals, Table, figure, seconds};

const GENERATED_LEN: usize = 4_000_000;
const DENSE_LEN: usize = 500_000;
const ARCH_LEN: usize = 10_000;

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    if bench.wants("simon-ecoli") {
        let genome = bench.sequences("ecoli-k12")?.concat();
        let ratio = scaling(bench, "E. coli", &genome, &mut goals)?;
        goals.add("E. coli, k = 5: matching / normal form", ratio, Goal::AtMost(10.0));
        whole_words(bench, &genome);
    }
    if bench.wants("simon-periodic") {
        let ratio = scaling(bench, "periodic", &periodic(b"GATTACA", GENERATED_LEN), &mut goals)?;
        goals.add("periodic, k = 5: matching / normal form", ratio, Goal::AtMost(10.0));
    }
    // Candidates are as dense here as in periodic text, but no batch of them has a short period.
    if bench.wants("simon-fibonacci") {
        scaling(bench, "Fibonacci", &fibonacci(b'A', b'C', GENERATED_LEN), &mut goals)?;
    }
    if bench.wants("simon-defects") {
        long_patterns(bench, &mut goals)?;
    }
    if bench.wants("simon-alphabets") {
        large_alphabets(bench);
    }
    if bench.wants("simon-arches") {
        long_arches(bench, &mut goals)?;
    }
    goals.print();
    Ok(())
}

/// Times three patterns of each length, and returns the slowest at k = 5 over the normal form.
fn scaling(bench: &Bench, name: &str, text: &[u8], goals: &mut Goals) -> Result<f64> {
    ensure!(text.len() >= 10_000, "{name} is too short to cut patterns from");
    let tenth = &text[..text.len() / 10];
    let mut table = Table::new(
        &format!("{name}, {} symbols: ns per symbol, for the slowest of 3 patterns", text.len()),
        &["pattern", "k", "a tenth", "whole", "growth", "normal form", "matching / normal form"],
    );
    let (mut most_growth, mut most_ratio) = (0.0_f64, 0.0_f64);
    for (len, k) in [20, 200].into_iter().flat_map(|len| [2, 5, 10, 50].map(|k| (len, k))) {
        let mut slowest = [0.0; 3];
        for quarter in 1..=3 {
            let pattern = &tenth[quarter * tenth.len() / 4..][..len];
            let count = |text| black_box(Pattern::new(pattern, k).count(black_box(text)));
            ensure!(count(tenth) > 0, "a pattern does not match where it was cut");
            // Ten rounds make the two measurements equally long, and so equally disturbed.
            let times = bench.time_in_turns([
                &mut || (0..10).for_each(|_| _ = count(tenth)),
                &mut || _ = count(text),
                &mut || _ = black_box(normal_form(text, k)),
            ]);
            let [small, whole, normal] = times.map(|time| time * 1e9 / text.len() as f64);
            most_growth = most_growth.max(whole / small);
            if k == 5 {
                most_ratio = most_ratio.max(whole / normal);
            }
            if whole > slowest[1] {
                slowest = [small, whole, normal];
            }
        }
        let [small, whole, normal] = slowest;
        let figures = [small, whole, whole / small, normal, whole / normal].map(figure);
        table.row([len.to_string(), k.to_string()].into_iter().chain(figures));
    }
    table.print();
    goals.add(format!("{name}: most growth at ten times the text"), most_growth, Goal::AtMost(1.5));
    Ok(most_ratio)
}

fn nanoseconds_per_letter<S: Letter>(bench: &Bench, pattern: &[S], k: usize, text: &[S]) -> f64 {
    let (time, _) = bench.time(|| black_box(Pattern::new(pattern, k).count(black_box(text))));
    time * 1e9 / text.len() as f64
}

/// Texts in which most candidates agree with the pattern for most of its arches.
fn long_patterns(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let mut table = Table::new(
        "Text that nearly matches everywhere: ns per symbol, for the slowest k and spacing of defects",
        &["text", "m = 20", "m = 200", "m = 2,000", "m = 20,000"],
    );
    let golden = fibonacci(b'a', b'b', DENSE_LEN);
    for name in ["ab", "ACGT", "GATTACA", "abcdefghijklmnopqrst", "Fibonacci"] {
        let root = if name == "Fibonacci" { &golden } else { name.as_bytes() };
        let mut times = [0.0_f64; 4];
        for (slowest, len) in times.iter_mut().zip([20, 200, 2000, 20_000]) {
            let pattern = periodic(root, len);
            for gap in [len / 4, len, 5 * len] {
                let text = repeat_with_defects(root, DENSE_LEN, gap, &mut Random::new(8));
                for k in [universality_index(&pattern) + 1, len] {
                    *slowest = slowest.max(nanoseconds_per_letter(bench, &pattern, k, &text));
                }
                // At such a k, a word is congruent to itself alone.
                let copies = text.windows(len).filter(|&window| window == pattern).count();
                let found = Pattern::new(&pattern, len + 1).count(&text);
                ensure!(found == copies as u128, "{name}: {found} matches, but {copies} copies");
            }
        }
        table.row([name.to_owned()].into_iter().chain(times.map(figure)));
        goals.add(format!("{name}: growth at ten times m"), times[3] / times[2], Goal::AtMost(3.0));
    }
    table.print();
    Ok(())
}

/// Every letter ends an arch that may be the pattern's, and is followed by letters of its last link.
fn large_alphabets(bench: &Bench) {
    let mut table = Table::new(
        "σ letters in turn, with defects; all of them and then all but the first, k = 2",
        &["σ", "ns per symbol"],
    );
    for letters in [16, 256, 4096] {
        let root = Vec::from_iter(0..letters);
        let gap = 1000.max(4 * root.len());
        let text = repeat_with_defects::<u16>(&root, DENSE_LEN, gap, &mut Random::new(9));
        let pattern = [&root, &root[1..]].concat();
        table.row([letters.to_string(), figure(nanoseconds_per_letter(bench, &pattern, 2, &text))]);
    }
    table.print();
}

fn whole_words(bench: &Bench, genome: &[u8]) {
    let mut edited = genome.to_vec();
    edited.remove(genome.len() / 2);
    let mut table = Table::new("E. coli as one word", &["task", "time"]);
    let (normal, _) = bench.time(|| normal_form(genome, genome.len()));
    table.row(["normal form at a k that keeps every base", &seconds(normal)]);
    let (apart, _) = bench.time(|| distinguish(genome, &edited));
    table.row(["largest k and witness, against itself less one base", &seconds(apart)]);
    table.print();
}

fn long_arches(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let mut text = Random::new(7).word(b"ACG", 5 * ARCH_LEN);
    text.iter_mut().skip(ARCH_LEN - 1).step_by(ARCH_LEN).for_each(|base| *base = b'T');
    let (pattern, k) = (&text[ARCH_LEN / 2..][..2 * ARCH_LEN], 5);

    let (linear, blocks) = bench.time(|| Vec::from_iter(Pattern::new(pattern, k).blocks(&text)));
    let start = Instant::now();
    let expected = quadratic_matches(pattern, &text, k);
    let quadratic = start.elapsed().as_secs_f64();
    let found = ends_by_start(blocks.iter().map(|block| (block.starts(), block.ends())));
    ensure!(!found.is_empty() && found == expected, "the two matchers disagree");

    let title = format!("Five arches of {ARCH_LEN} symbols, a pattern of two, k = {k}");
    let mut table = Table::new(&title, &["matcher", "time"]);
    table.row(["X- and Y-trees", &seconds(linear)]);
    table.row(["quadratic, one run", &seconds(quadratic)]);
    table.print();
    goals.add("long arches: quadratic / trees", quadratic / linear, Goal::AtLeast(100.0));
    Ok(())
}
