//! The `classify` suite: mixtures of known shares, and host removal with `--dust` and `--long-reads`.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use stringkin_data::samples::{self, Genome};
use stringkin_testkit::words::Random;

use super::{build, index_path};
use crate::harness::{Bench, Cmd, Goal, Goals, Table, figure, megabytes, seconds};
use crate::{fasta, genomes};

/// A workload, the data sets of its genomes, and that of the tenth of its reads that is foreign.
const MIXTURES: [(&str, &[&str], &str); 6] = [
    ("mix-staph", &["staph"], "ecoli-k12"),
    ("mix-salmonella", &["salmonella"], "human"),
    ("mix-both", &["staph", "salmonella"], "ecoli-k12"),
    ("mix-ecoli", &["ecoli-k12", "ecoli-536"], "human"),
    ("mix-mhc", &["mhc"], "ecoli-k12"),
    ("mix-cov", &["cov"], "human"),
];
const READS: f64 = 200_000.0;
const SAMPLES: u64 = 20;

pub fn run(bench: &Bench) -> Result<()> {
    let mut goals = Goals::new("Goals");
    let outcome = mixtures(bench, &mut goals)
        .and_then(|()| scatter(bench))
        .and_then(|()| host_removal(bench, &mut goals));
    goals.print();
    outcome
}

fn call(bench: &Bench, words: &str, files: [&Path; 2]) -> Result<Cmd> {
    let command = bench.stringkin()?.args(words.split(' ')).arg("-t1");
    Ok(command.args(files))
}

/// An index of `all`, each of which is named by its number.
fn indexed(bench: &Bench, name: &str, all: &[Genome]) -> Result<PathBuf> {
    let file = bench.generated(&format!("{name}.fa"), |out| {
        let mut records = (0..).zip(all).flat_map(|(g, own)| own.iter().map(move |one| (g, one)));
        records.try_for_each(|(genome, one)| fasta::write(out, &format!("{genome}#"), one))
    })?;
    build(bench, &file)?.run().map(|_| index_path(&file))
}

/// The share of each genome.
fn shares(rows: &str) -> Result<HashMap<usize, f64>> {
    let rows = rows.lines().map(|row| Vec::from_iter(row.split('\t'))).filter(|row| row[0] != "*");
    rows.map(|row| Ok((row[0].parse()?, row[2].parse()?))).collect()
}

fn mixtures(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let columns = [
        "workload",
        "present",
        "worst error",
        "most if absent",
        "CPU time",
        "over `mem`",
        "peak memory",
    ];
    let mut table = Table::new("Mixtures, with errors in points", &columns);
    for (name, sets, foreign) in MIXTURES.into_iter().filter(|case| bench.wants(case.0)) {
        let all = sets.iter().map(|set| bench.genomes(set)).collect::<Result<Vec<_>>>()?.concat();
        let (index, foreign) = (indexed(bench, name, &all)?, bench.sequences(foreign)?);
        let (mut worst, rows) = ([0.0_f64; 3], bench.path("shares.tsv"));
        for count in 2..=all.len().min(5) {
            let random = &mut Random::new(count as u64);
            let truth = HashMap::<_, _>::from_iter(samples::mixture(random, all.len(), count));
            let reads = bench.generated(&format!("{name}-{count}.fa"), |out| {
                let parts = (0..all.len()).filter_map(|at| Some((&all[at], *truth.get(&at)?)));
                parts.chain([(&foreign, 0.1)]).try_for_each(|(genome, share)| {
                    let count = (share * READS).round() as usize;
                    genomes::write_even_reads(out, random, genome, count, genomes::READ_LEN)
                })
            })?;
            let ours = call(bench, "classify --by pansn", [&index, &reads])?.stdout(&rows);
            let mem = call(bench, "mem -l 31", [&index, &reads])?.stdout(bench.path("mem.tsv"));
            let [ours, mem] = bench.in_turns([&ours, &mem])?;
            let found = shares(&fs::read_to_string(&rows)?)?;
            let error = |at| {
                100.0 * (found.get(&at).unwrap_or(&0.0) - truth.get(&at).unwrap_or(&0.0)).abs()
            };
            let most = |is_present| {
                (0..all.len())
                    .filter(|at| truth.contains_key(at) == is_present)
                    .map(error)
                    .fold(0.0, f64::max)
            };
            let figures = [most(true), most(false), ours.cpu_seconds / mem.cpu_seconds];
            worst = [0, 1, 2].map(|at| worst[at].max(figures[at]));
            let ([error, absent, ratio], count) =
                (figures.map(figure), format!("{count} of {}", all.len()));
            table.row([
                name,
                &count,
                &error,
                &absent,
                &seconds(ours.cpu_seconds),
                &ratio,
                &megabytes(ours.peak_bytes),
            ]);
        }
        goals.add(format!("{name}: worst error, in points"), worst[0], Goal::AtMost(1.0));
        goals.add(format!("{name}: most for an absent genome"), worst[1], Goal::AtMost(1.0));
        goals.add(
            format!("{name}: CPU time over that of `mem -l 31`"),
            worst[2],
            Goal::AtMost(3.0),
        );
    }
    table.print();
    for set in ["staph", "salmonella"].into_iter().filter(|_| bench.wants("mix-unknown")) {
        let index = indexed(bench, &format!("mix-{set}"), &bench.genomes(set)?)?;
        let rows =
            call(bench, "classify --by pansn", [&index, &bench.data(&format!("{set}-reads"))?])?
                .output()?;
        println!("### A strain that {set} lacks\n\n```text\n{rows}```\n");
    }
    Ok(())
}

/// One mixture, read again and again without errors. What is left is the chance of which reads tell relatives apart.
fn scatter(bench: &Bench) -> Result<()> {
    if !bench.wants("mix-scatter") {
        return Ok(());
    }
    let all = bench.genomes("salmonella")?;
    let (index, mut truth) = (
        indexed(bench, "mix-salmonella", &all)?,
        samples::mixture(&mut Random::new(5), all.len(), 5),
    );
    truth.sort_by_key(|own| own.0);
    let mut errors = vec![Vec::new(); truth.len()];
    for seed in 0..SAMPLES {
        let (random, mut text, reads) =
            (&mut Random::new(seed), Vec::new(), bench.path("scatter.fa"));
        for &(genome, share) in &truth {
            let count = (share * READS).round() as usize;
            genomes::write_even_pieces(
                &mut text,
                random,
                &all[genome],
                count,
                genomes::READ_LEN,
                genomes::piece,
            )?;
        }
        fs::write(&reads, text)?;
        let found = shares(&call(bench, "classify --by pansn", [&index, &reads])?.output()?)?;
        // These samples have no foreign tenth.
        for (errors, (genome, share)) in errors.iter_mut().zip(&truth) {
            errors.push(100.0 * (0.9 * found.get(genome).unwrap_or(&0.0) - share));
        }
    }
    let mut table = Table::new(
        "Errors of samples of one mixture, in points",
        &["genome", "share", "mean", "standard deviation"],
    );
    for (errors, (genome, share)) in errors.iter().zip(truth) {
        let mean = errors.iter().sum::<f64>() / SAMPLES as f64;
        let variance =
            errors.iter().map(|error| (error - mean).powi(2)).sum::<f64>() / (SAMPLES - 1) as f64;
        table.row([
            genome.to_string(),
            share.to_string(),
            format!("{mean:+.2}"),
            format!("{:.2}", variance.sqrt()),
        ]);
    }
    table.print();
    Ok(())
}

fn host_removal(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let [has_dust, has_long] = ["dust", "long-reads"].map(|name| bench.wants(name));
    if !has_dust && !has_long {
        return Ok(());
    }
    let (host, index) = bench.data("human").map(|host| (host.clone(), index_path(&host)))?;
    build(bench, &host)?.run()?;
    let filter =
        |flags: &str, reads: &Path| call(bench, format!("filter {flags}").trim(), [&index, reads]);
    let found = |flags: &str, reads: &Path| {
        anyhow::Ok(filter(flags, reads)?.output()?.matches('>').count() as f64)
    };
    if has_dust {
        let (microbe, own) = (bench.sequences("ecoli-k12")?, bench.data("human-reads")?);
        let tailed = bench.generated("tailed.fa", |out| {
            samples::write_tailed_reads(out, &microbe, READS as usize)
        })?;
        let mut table = Table::new(
            "Reads taken for human",
            &["reads", "plain", "`--dust`", "CPU time with over without"],
        );
        for (name, reads) in [
            ("tailed", &tailed),
            ("human-reads", &own),
            ("ecoli-reads", &bench.data("ecoli-reads")?),
        ] {
            let [plain, dust] = ["--deplete", "--deplete --dust"]
                .map(|flags| anyhow::Ok(filter(flags, reads)?.stdout(bench.path("kept.fa"))));
            let [plain, dust] = bench.in_turns([&plain?, &dust?])?;
            let (ratio, counts) = (
                dust.cpu_seconds / plain.cpu_seconds,
                [found("", reads)?, found("--dust", reads)?],
            );
            table.row([name, &counts[0].to_string(), &counts[1].to_string(), &figure(ratio)]);
            goals.add(
                format!("dust: CPU time over that without, on {name}"),
                ratio,
                Goal::AtMost(1.5),
            );
        }
        table.print();
        goals.add(
            "dust: % of tailed reads kept",
            100.0 - 100.0 * found("--dust", &tailed)? / READS,
            Goal::AtLeast(99.5),
        );
        goals.add(
            "dust: % of human-reads found",
            100.0 * found("--dust", &own)? / READS,
            Goal::AtLeast(98.5),
        );
        beside_dustmasker(bench)?;
    }
    if has_long {
        let (human, mut files) = (bench.sequences("human")?, vec![bench.data("ecoli-pacbio")?]);
        for kind @ (len, errors) in [(5000, 10), (5000, 15), (1000, 10)] {
            let name = format!("human-{len}-{errors}.fa");
            files.push(
                bench
                    .generated(&name, |out| samples::write_noisy_reads(out, &human, 2000, kind))?,
            );
        }
        let columns = ["flags", "ecoli-pacbio", "human, 5 kbp, 10%", "5 kbp, 15%", "1 kbp, 10%"];
        let mut table = Table::new("Long reads taken for human, of 2,000", &columns);
        let grid = [21, 23, 25, 31].map(|len| {
            [0.0, 0.05, 0.07, 0.09, 0.12].map(|cover| format!("-l {len} --min-cover {cover}"))
        });
        for flags in grid.as_flattened().iter().map(String::as_str).chain([
            "--long-reads",
            "--long-reads --dust",
            "--long-reads --dust --min-cover 0.03",
        ]) {
            let counts = files.iter().map(|reads| Ok(found(flags, reads)?.to_string()));
            table.row(
                [Ok(format!("`{flags}`"))].into_iter().chain(counts).collect::<Result<Vec<_>>>()?,
            );
        }
        table.print();
        goals.add(
            "long-reads: ecoli-pacbio taken for human",
            found("--long-reads", &files[0])?,
            Goal::AtMost(2.0),
        );
        goals.add(
            "long-reads: % of human reads found",
            found("--long-reads", &files[1])? / 20.0,
            Goal::AtLeast(99.0),
        );
    }
    Ok(())
}

/// Counts the bases that each masks, and those that only one does.
fn beside_dustmasker(bench: &Bench) -> Result<()> {
    let mut table =
        Table::new("Masked bases", &["data set", "by both", "only here", "only by dustmasker"]);
    for name in ["ecoli-k12", "staph", "human", "human-reads"] {
        let Some(peer) = bench.peer("dustmasker") else { break };
        let theirs = peer.args(["-outfmt", "fasta", "-in"]).arg(bench.data(name)?).output()?;
        let (mut theirs, mut counts) = (theirs.split('>').skip(1), [0; 4]);
        for record in bench.sequences(name)? {
            let mut ours = vec![false; record.len()];
            stringkin_classify::low_complexity(&record)
                .into_iter()
                .for_each(|at| ours[at].fill(true));
            let letters = theirs
                .next()
                .context("dustmasker has lost a record")?
                .lines()
                .skip(1)
                .flat_map(str::bytes);
            for (letter, ours) in letters.zip(ours).filter(|it| b"ACGTacgt".contains(&it.0)) {
                counts[usize::from(ours) + 2 * usize::from(letter.is_ascii_lowercase())] += 1;
            }
        }
        table.row([
            name.into(),
            counts[3].to_string(),
            counts[1].to_string(),
            counts[2].to_string(),
        ]);
    }
    table.print();
    Ok(())
}
