//! The streaming matchers, beside a plain search over predecessor strings.

use std::fs;
use std::hint::black_box;
use std::io;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use stringkin_param::{Algorithm, Matcher, Options};
use stringkin_testkit::param::{PlainKmp, WORKLOADS, workload};

use super::heap;
use crate::harness::{Bench, Goal, Goals, Table, figure, seconds};

const TEXT_LEN: usize = 1 << 24;
const PATTERN_LEN: usize = 1 << 16;

/// The number of matches and the sum of their ends.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Digest(u64, u64);

impl Digest {
    #[inline]
    fn add(&mut self, end: u64) {
        *self = Self(self.0 + 1, self.1 + end);
    }

    fn of_plain(kmp: &PlainKmp, text: &[u8]) -> Self {
        let mut digest = Self::default();
        kmp.search(black_box(text), |end| digest.add(end as u64));
        digest
    }

    fn of_slice(matcher: &mut Matcher, text: &[u8]) -> Self {
        let mut digest = Self::default();
        matcher.reset();
        matcher.feed_with(black_box(text), |span| digest.add(span.end));
        digest
    }
}

fn matcher(pattern: &[u8], algorithm: Algorithm) -> Result<Matcher> {
    Ok(Matcher::build(pattern, Options::new().algorithm(algorithm).seed(1))?)
}

pub fn speed(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let mut table = Table::new(
        &format!("Slices of {TEXT_LEN} symbols: ns per symbol"),
        &["text", "m", "matches", "plain KMP", "deterministic", "randomised", "levels"],
    );
    let mut worst = [0.0_f64; 3];
    for name in WORKLOADS {
        let (pattern, text) = workload(name, PATTERN_LEN, TEXT_LEN);
        let kmp = PlainKmp::new(&pattern);
        let mut deterministic = matcher(&pattern, Algorithm::Deterministic)?;
        let mut randomized = matcher(&pattern, Algorithm::Randomized)?;
        let [mut expected, mut first, mut second] = [Digest::default(); 3];
        let times = bench.time_in_turns([
            &mut || expected = Digest::of_plain(&kmp, &text),
            &mut || first = Digest::of_slice(&mut deterministic, &text),
            &mut || second = Digest::of_slice(&mut randomized, &text),
        ]);
        ensure!([first, second] == [expected; 2], "{name}: the matchers disagree");
        let ratios = [times[1] / times[0], times[2] / times[0], times[2] / times[1]];
        worst = std::array::from_fn(|at| worst[at].max(ratios[at]));
        let sizes = [name.into(), pattern.len().to_string(), expected.0.to_string()];
        let times = times.map(|time| figure(time * 1e9 / TEXT_LEN as f64));
        table.row(sizes.into_iter().chain(times).chain([randomized.levels().to_string()]));
    }
    table.print();
    goals.add("deterministic / plain KMP, worst text", worst[0], Goal::AtMost(1.0));
    goals.add("randomised / plain KMP, worst text", worst[1], Goal::AtMost(15.0));
    goals.add("randomised / deterministic, worst text", worst[2], Goal::AtMost(15.0));
    Ok(())
}

struct Cost {
    bytes: isize,
    steps: u32,
    levels: usize,
}

/// The most that a matcher holds after any symbol, and the most steps that one takes.
fn cost(pattern: &[u8], text: &[u8], algorithm: Algorithm, expected: Digest) -> Result<Cost> {
    let before = heap::held();
    let mut matcher = Box::new(matcher(pattern, algorithm)?);
    let mut cost = Cost { bytes: 0, steps: 0, levels: matcher.levels() };
    let mut digest = Digest::default();
    for &byte in text {
        let (matched, steps) = matcher.push_counted(byte);
        if matched {
            digest.add(matcher.position());
        }
        cost.steps = cost.steps.max(steps);
        cost.bytes = cost.bytes.max(heap::held() - before);
    }
    ensure!(digest == expected && digest.0 > 0, "the {algorithm:?} matcher disagrees");
    Ok(cost)
}

pub fn space_and_steps(goals: &mut Goals) -> Result<()> {
    let mut table = Table::new(
        "Four letters, one symbol at a time: bytes held, and most steps for a symbol",
        &["text", "m", "levels", "randomised", "steps", "deterministic", "steps"],
    );
    let (mut most_bytes, mut most_growth, mut most_steps) = (0.0_f64, 0.0_f64, [0; 2]);
    for name in ["copies", "periodic"] {
        let mut held = Vec::new();
        for exponent in [12, 16, 20, 24] {
            let len = 1 << exponent;
            let (pattern, mut text) = workload(name, len, 2 * len + (1 << 20));
            // A mismatch after a long match is what costs the most shifts.
            text[2 * len + len.min(1 << 20) - 2] ^= 1;
            let expected = Digest::of_plain(&PlainKmp::new(&pattern), &text);
            let randomized = cost(&pattern, &text, Algorithm::Randomized, expected)?;
            let deterministic = cost(&pattern, &text, Algorithm::Deterministic, expected)?;
            ensure!(randomized.levels >= 3, "{name}: too few levels to measure");
            held.push(randomized.bytes as f64);
            most_steps =
                [most_steps[0].max(randomized.steps), most_steps[1].max(deterministic.steps)];
            let case = [name.into(), format!("2^{exponent}"), randomized.levels.to_string()];
            let costs = [randomized, deterministic].map(|cost| [cost.bytes, cost.steps as isize]);
            table.row(case.into_iter().chain(costs.as_flattened().iter().map(isize::to_string)));
        }
        most_bytes = most_bytes.max(held[3]);
        most_growth = most_growth.max(held[3] / held[0]);
    }
    table.print();
    goals.add("randomised, m = 2^24: KB held", most_bytes / 1e3, Goal::AtMost(128.0));
    goals.add("randomised: held at 2^24 / at 2^12", most_growth, Goal::AtMost(4.0));
    goals.add("randomised: steps for a symbol", f64::from(most_steps[0]), Goal::AtMost(23.0));
    goals.add("deterministic: steps for a symbol", f64::from(most_steps[1]), Goal::AtMost(6.0));
    Ok(())
}

/// Writes a match to an open pipe, and waits for its row before it writes the next.
pub fn latency(bench: &Bench) -> Result<()> {
    let rows = bench.path("param-live.tsv");
    let command = bench.stringkin()?.args(["param", "match", "xyyx", "-"]).stdout(&rows);
    let mut waits = Vec::new();
    command.run_fed(|pipe| {
        for _ in 0..101 {
            let printed = fs::metadata(&rows)?.len();
            let start = Instant::now();
            pipe.write_all(b"it is noon")?;
            pipe.flush()?;
            while fs::metadata(&rows)?.len() == printed {
                if start.elapsed() > Duration::from_secs(10) {
                    return Err(io::Error::other("a match was not printed"));
                }
                std::thread::yield_now();
            }
            waits.push(start.elapsed().as_secs_f64());
        }
        Ok(())
    })?;
    let first = waits.remove(0);
    waits.sort_by(f64::total_cmp);
    let mut table = Table::new(
        "On an open pipe: from a match's last byte to its row",
        &["first, with start-up", "median of the next 100"],
    );
    table.row([first, waits[waits.len() / 2]].map(seconds));
    table.print();
    Ok(())
}
