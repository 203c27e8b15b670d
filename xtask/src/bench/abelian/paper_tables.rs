//! Figures 1 to 3 of Ehlers, Manea, Mercaş and Nowotka, "k-Abelian Pattern Matching", measured
//! again and set beside their E. coli values.

use anyhow::Result;
use stringkin_abelian::{Encoding, Matcher, Options};

use super::patterns::patterns;
use crate::harness::Table;

const PATTERNS: usize = 100;
const PATTERN_LEN: usize = 100;
const KS: [usize; 3] = [3, 6, 9];
const DELTAS: [usize; 9] = [0, 2, 4, 8, 16, 32, 64, 128, 256];

/// The paper's mean numbers of further matches: a row for each k, an entry for each Δ.
type Means = [[f64; DELTAS.len()]; KS.len()];

const FIGURE_1: Means = [
    [0.04, 0.04, 0.04, 0.06, 0.1, 0.16, 353.2, 18576.09, 18715.59],
    [0.04, 0.04, 0.04, 0.04, 0.05, 0.05, 0.05, 0.04, 7.32],
    [0.04, 0.04, 0.04, 0.04, 0.04, 0.05, 0.05, 0.05, 0.05],
];
const FIGURE_2: [usize; 9] = [5, 18, 67, 260, 1011, 4102, 16390, 65371, 256_559];
const FIGURE_3: Means = [
    [0.07, 2.34, 4.74, 9.38, 20.44, 48.06, 78747.81, 4594162.28, 4638591.0],
    [0.04, 2.12, 4.2, 8.36, 16.76, 33.74, 68.12, 139.14, 4638591.0],
    [0.04, 2.12, 4.2, 8.36, 16.68, 33.47, 67.19, 135.21, 4638591.0],
];

pub fn print(genome: &[u8]) -> Result<()> {
    println!("The genome has {} bases; the paper's has 4638690.\n", genome.len());
    print_means("Figure 1: further matches, plain form", genome, false, &FIGURE_1)?;

    let columns = ["k", "distinct k-mers", "with the separator", "paper", "4^k + k"];
    let mut table = Table::new("Figure 2: letters of the k-encoding", &columns);
    for (k, paper) in (1..).zip(FIGURE_2) {
        // The paper encodes text, separator and pattern, and k factors hold the separator.
        let distinct = Encoding::new(genome, k)?.distinct();
        table.row([k, distinct, distinct + k, paper, (1 << (2 * k)) + k]);
    }
    table.print();

    print_means("Figure 3: further matches, extended form", genome, true, &FIGURE_3)?;
    print_spread(genome)
}

/// Shows how much of the means is due to the few patterns that lie in repeats.
fn print_spread(genome: &[u8]) -> Result<()> {
    let columns = ["matches", "total", "median", "five largest"];
    let mut table = Table::new("Further matches of single patterns", &columns);
    for (name, k, delta) in [("exact copies", PATTERN_LEN, 0), ("extended, k = 9, Δ = 128", 9, 128)]
    {
        let options = Options::new().extended(true).delta(delta);
        let mut counts = Vec::new();
        for pattern in patterns(genome, PATTERN_LEN, PATTERNS) {
            counts.push(Matcher::new(pattern, k, options)?.matches(genome).count() - 1);
        }
        counts.sort_unstable();
        let (total, median) = (counts.iter().sum::<usize>(), counts[PATTERNS / 2]);
        let largest = format!("{:?}", &counts[PATTERNS - 5..]);
        table.row([name.into(), total.to_string(), median.to_string(), largest]);
    }
    table.print();
    Ok(())
}

fn print_means(title: &str, genome: &[u8], extended: bool, paper: &Means) -> Result<()> {
    let options = Options::new().extended(extended).delta(DELTAS[DELTAS.len() - 1]);
    let mut by_distance = [[0_usize; 2 * PATTERN_LEN + 1]; KS.len()];
    for pattern in patterns(genome, PATTERN_LEN, PATTERNS) {
        for (counts, k) in by_distance.iter_mut().zip(KS) {
            let matcher = Matcher::new(pattern, k, options)?;
            matcher.matches(genome).for_each(|found| counts[found.distance()] += 1);
        }
    }
    let mut table = Table::new(title, &["Δ", "k = 3", "paper", "k = 6", "paper", "k = 9", "paper"]);
    for (row, delta) in DELTAS.into_iter().enumerate() {
        let cells = by_distance.iter().zip(paper).flat_map(|(counts, paper)| {
            // As in the paper, the place that each pattern was taken from is left out.
            let further = counts.iter().take(delta + 1).sum::<usize>() - PATTERNS;
            [further as f64 / PATTERNS as f64, paper[row]].map(|mean| format!("{mean:.2}"))
        });
        table.row([delta.to_string()].into_iter().chain(cells));
    }
    table.print();
    Ok(())
}
