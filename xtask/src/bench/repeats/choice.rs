//! Whether `RunFinder` chooses well between its scan and the search for all runs.

use std::hint::black_box;

use anyhow::{Context, Result, ensure};
use stringkin_core::{RunFinder, RunOptions, long_runs};
use stringkin_testkit::words::{fibonacci, periodic};

use crate::harness::{Bench, Goal, Goals, Table, figure, seconds};

const LEN: usize = 500_000;
const MIN_LEN: usize = 12;
const MAX_PERIODS: [usize; 5] = [6, 100, 1000, 10_000, LEN];

pub fn run(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let ecoli = bench.sequences("ecoli-k12")?.into_iter().next().context("ecoli-k12 is empty")?;
    let texts = [
        ("ecoli", periodic(&ecoli, LEN)),
        ("unary", vec![b'A'; LEN]),
        ("period 171", periodic(&ecoli[..171], LEN)),
        ("unary, cut every 300", periodic(&[&[b'A'; 299][..], b"C"].concat(), LEN)),
        ("fibonacci", fibonacci(b'A', b'C', LEN)),
    ];
    let limits = MAX_PERIODS.map(|period| format!("periods to {period}"));
    let columns = ["text", "all runs, a letter"].into_iter().chain(limits.iter().map(|l| &**l));
    let mut table = Table::new("Time over that for all runs", &Vec::from_iter(columns));
    let mut worst = 0.0_f64;
    for (name, text) in texts {
        let (mut least, mut ratios) = (f64::INFINITY, Vec::new());
        for period in MAX_PERIODS {
            let mut finder = RunFinder::new(RunOptions::new().min_len(MIN_LEN).max_period(period));
            let mut expected = long_runs(&text, MIN_LEN)?;
            expected.retain(|run| run.period() <= period);
            ensure!(finder.find(&text)? == expected, "{name}: the methods differ up to {period}");
            let [chosen, all] =
                bench.time_in_turns([&mut || _ = black_box(finder.find(&text)), &mut || {
                    drop(black_box(long_runs(&text, MIN_LEN)));
                }]);
            (least, worst) = (least.min(all), worst.max(chosen / all));
            ratios.push(figure(chosen / all));
        }
        table.row([name.into(), seconds(least / LEN as f64)].into_iter().chain(ratios));
    }
    table.print();
    goals.add("choice: the worst time over that for all runs", worst, Goal::AtMost(2.5));
    Ok(())
}
