//! The SNPs of real pairs, beside those of dnadiff and minimap2.

use std::collections::HashSet;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::calls::{Snp, assembly, check_with_bcftools, snps, variants};
use crate::bench::index::{peer_seconds, speed_up};
use crate::harness::{Bench, Goal, Goals, Table, megabytes, seconds};

/// A data set of genomes, one of a further assembly, and pairs of those by their numbers. The further one is last.
const SPECIES: [(&str, &str, &[[usize; 2]]); 4] = [
    ("staph", "staph-contigs", &[[0, 8], [4, 8], [5, 4], [0, 2]]),
    ("salmonella", "salmonella-contigs", &[[1, 2], [5, 6], [3, 7], [0, 9]]),
    ("mhc", "mhc-chm13", &[[5, 8], [1, 0], [6, 7]]),
    ("ecoli-k12", "ecoli-536", &[[0, 1]]),
];

pub fn run(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let columns = ["pair", "SNPs", "found", "confirmed", "`variants`", "peak memory", "minimap2"];
    let mut table = Table::new("Real pairs", &columns);
    for (set, further, pairs) in
        SPECIES.into_iter().filter(|own| bench.wants(&format!("pairs-{}", own.0)))
    {
        let genomes = [bench.genomes(set)?, vec![bench.sequences(further)?]].concat();
        let (mut sums, mut slowest) = (Some([[0; 2]; 2]), None::<f64>);
        for &[a, b] in pairs {
            let name = format!("{set}-{a}-{b}");
            let files = [
                assembly(bench, "reference", &genomes[a])?,
                assembly(bench, "sample", &genomes[b])?,
            ];
            check_with_bcftools(bench, &files).with_context(|| name.clone())?;
            let ours = variants(bench, &files)?;
            let peer =
                bench.peer("minimap2").map(|peer| peer.args(["-t1", "-cx", "asm20"]).args(&files));
            let ([usage], [theirs]) = bench.beside([&ours], [peer.as_ref()])?;
            slowest = speed_up(usage, theirs)
                .map(|ratio| slowest.map_or(ratio, |least| least.min(ratio)));
            let called = snps(&ours.output()?)?;
            let aligned =
                peer.map(|peer| minimap2_snps(&peer.arg("--cs").output()?)).transpose()?;
            let counts =
                aligned.zip(dnadiff_snps(bench, &name, &files)?).map(|([all, once], other)| {
                    let agreed = &once & &other;
                    [
                        [(&agreed & &called).len(), agreed.len()],
                        [(&called & &(&all | &other)).len(), called.len()],
                    ]
                });
            sums = sums.zip(counts).map(|(sums, own)| {
                [0, 1].map(|at| [0, 1].map(|side| sums[at][side] + own[at][side]))
            });
            let [found, confirmed] = [0, 1]
                .map(|at| counts.map_or("-".into(), |own| format!("{:.1}%", percent(own[at]))));
            table.row([
                name,
                called.len().to_string(),
                found,
                confirmed,
                seconds(usage.seconds),
                megabytes(usage.peak_bytes),
                peer_seconds(theirs),
            ]);
        }
        for (at, what) in
            ["% found of the SNPs on which the peers agree", "% of ours that a peer has"]
                .into_iter()
                .enumerate()
        {
            goals.add(
                format!("pairs-{set}: {what}"),
                sums.map(|sums| percent(sums[at])),
                Goal::AtLeast(95.0),
            );
        }
        goals.add(
            format!("pairs-{set}: minimap2's time over ours, at least"),
            slowest,
            Goal::AtLeast(2.0),
        );
    }
    table.print();
    Ok(())
}

fn percent([some, all]: [usize; 2]) -> f64 {
    100.0 * some as f64 / all as f64
}

/// The SNPs of the primary alignments with any mapping quality, and those where just one of them lies.
fn minimap2_snps(paf: &str) -> Result<[HashSet<Snp>; 2]> {
    let (mut all, mut spans) = (HashSet::<Snp>::new(), Vec::<(&str, Range<usize>)>::new());
    for cells in paf.lines().map(|line| Vec::from_iter(line.split('\t'))) {
        if cells.contains(&"tp:A:S") || cells[11] == "0" {
            continue;
        }
        let (mut at, mut rest) = (
            cells[7].parse()?,
            cells.iter().find_map(|cell| cell.strip_prefix("cs:Z:")).context("no tag cs")?,
        );
        spans.push((cells[5], at..cells[8].parse()?));
        while let Some((kind, tail)) = rest.split_at_checked(1) {
            let value;
            (value, rest) = tail.split_at(tail.find([':', '*', '+', '-']).unwrap_or(tail.len()));
            at += match kind {
                ":" => value.parse()?,
                "-" => value.len(),
                _ => usize::from(kind == "*"),
            };
            if kind == "*" && !value.contains('n') {
                all.insert((cells[5].into(), at, value.as_bytes()[1].to_ascii_uppercase()));
            }
        }
    }
    let depth = |snp: &Snp| {
        spans.iter().filter(|own| own.0 == snp.0 && own.1.contains(&(snp.1 - 1))).count()
    };
    let once = all.iter().filter(|snp| depth(snp) == 1).cloned().collect();
    Ok([all, once])
}

/// The work folder keeps dnadiff's answer. On human DNA its own call of nucmer takes ten minutes, so it gets the
/// alignments of `nucmer --mum` there.
fn dnadiff_snps(bench: &Bench, name: &str, files: &[PathBuf; 2]) -> Result<Option<HashSet<Snp>>> {
    let prefix = bench
        .path(&format!("dnadiff-{name}{}", if bench.has_real_data() { "" } else { "-synthetic" }));
    let [report, snps, delta] =
        ["report", "snps", "delta"].map(|ending| prefix.with_added_extension(ending));
    if !report.exists() {
        let Some((dnadiff, nucmer)) = bench.peer("dnadiff").zip(bench.peer("nucmer")) else {
            return Ok(None);
        };
        let dnadiff = dnadiff.arg("-p").arg(&prefix);
        if name.starts_with("mhc") {
            nucmer.args(["--mum", "-p"]).arg(&prefix).args(files).run()?;
            dnadiff.arg("-d").arg(delta).run()?;
        } else {
            dnadiff.args(files).run()?;
        }
    }
    let (text, is_base) =
        (fs::read_to_string(snps)?, |cell: &str| ["A", "C", "G", "T"].contains(&cell));
    let rows = text
        .lines()
        .map(|line| Vec::from_iter(line.split('\t')))
        .filter(|cells| is_base(cells[1]) && is_base(cells[2]));
    rows.map(|cells| Ok((cells[cells.len() - 2].into(), cells[0].parse()?, cells[2].as_bytes()[0])))
        .collect::<Result<_>>()
        .map(Some)
}
