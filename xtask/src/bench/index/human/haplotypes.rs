//! Haplotypes of `human`, streamed into the index through a pipe.

use std::fs;

use anyhow::{Result, ensure};
use rustc_hash::FxHashMap;
use stringkin_testkit::words::Random;

use super::suite::{Built, Suite};
use crate::answers::{self, Match, Sequences};
use crate::bench::index::collections::{record_name, record_number};
use crate::bench::index::{Workload, index_path, primers};
use crate::harness::Goal::AtMost;
use crate::{fasta, genomes};

/// One site in so many varies.
const SITE_GAP: usize = 125;
/// The matches whose counts are compared with a scan of all haplotypes.
const COUNTED: usize = 1000;

struct Haplotypes {
    root: Vec<u8>,
    changes: Vec<Vec<(usize, u8)>>,
}

impl Haplotypes {
    /// Most variants are in few haplotypes. Who has one says nothing of who has the next, which is the
    /// hardest case: real neighbours are inherited together.
    fn new(root: Vec<u8>, count: usize) -> Self {
        let (random, mut changes) = (&mut Random::new(2), vec![Vec::new(); count]);
        for (at, &base) in root.iter().enumerate() {
            if random.below(SITE_GAP) == 0 && base != b'N' {
                let (change, share) = (
                    (at, genomes::other_base(random, base)),
                    random.below(1 << 20) as f64 / 1048576.0,
                );
                let mut missing = (count as f64).powf(share * share) as usize;
                for (left, own) in (1..=count).rev().zip(&mut changes) {
                    if random.below(left) < missing {
                        own.push(change);
                        missing -= 1;
                    }
                }
            }
        }
        Self { root, changes }
    }

    fn get(&self, number: usize) -> Option<Vec<u8>> {
        let mut bases = self.root.clone();
        self.changes.get(number)?.iter().for_each(|&(at, base)| bases[at] = base);
        Some(bases)
    }

    fn all(&self) -> impl Iterator<Item = Vec<u8>> {
        (0..).map_while(|number| self.get(number))
    }

    /// Fails unless some `matches`, of 16 bases or more, occur as often as they say.
    fn check_counts(&self, matches: &[Match], reads: &Sequences) -> Result<()> {
        let key_after = |key: u32, base: &u8| key << 2 | u32::from(base >> 1 & 3);
        let sample = Vec::from_iter(matches.iter().step_by(matches.len().div_ceil(COUNTED)));
        let (mut by_start, mut is_known) =
            (FxHashMap::<u32, Vec<_>>::default(), vec![false; 1 << 20]);
        for (number, row) in sample.iter().enumerate() {
            let forward = reads.get(row.span.0)?[row.range()].to_vec();
            for pattern in [genomes::reverse_complement(&forward), forward] {
                let key = pattern[..16].iter().fold(0, key_after);
                is_known[key as usize % (1 << 20)] = true;
                by_start.entry(key).or_default().push((number, pattern));
            }
        }
        let mut counts = vec![0; sample.len()];
        for bases in self.all() {
            let mut key = bases[..15].iter().fold(0, key_after);
            for (start, base) in bases[15..].iter().enumerate() {
                key = key_after(key, base);
                if is_known[key as usize % (1 << 20)] {
                    for (number, pattern) in by_start.get(&key).into_iter().flatten() {
                        counts[*number] += u64::from(bases[start..].starts_with(pattern));
                    }
                }
            }
        }
        let counted = sample.iter().zip(counts).map(|(row, count)| (row.span, Some(count)));
        answers::check_equal(
            ["mem --count", "a scan"],
            sample.iter().map(|row| (row.span, row.count)),
            counted,
        )
    }
}

/// Returns the builds of the one genome and of its haplotypes, if they are to run.
pub(super) fn measure(suite: &mut Suite) -> Result<Option<[Built; 2]>> {
    let (bench, scale) = (suite.bench, suite.scale);
    if !bench.wants("haplotypes") {
        return Ok(None);
    }
    let mut root = bench.sequences("human")?.swap_remove(0);
    root.truncate(scale.haplotype_len);
    let (haplotypes, queries) =
        (Haplotypes::new(root, scale.haplotypes), bench.data("human-reads")?);
    let [one, all] = ["human", "haplotypes"].map(|name| {
        let collection = bench.path(&format!("streamed-{name}.fa"));
        Workload { name: name.into(), collection, queries: queries.clone(), min_len: 19 }
    });
    let mut build = |workload: &Workload, records: &mut dyn Iterator<Item = Vec<u8>>| {
        let (index, mut letters) = (index_path(&workload.collection), 0);
        let usage = bench.stringkin()?.args(["index", "-", "-o"]).arg(&index).run_fed(|pipe| {
            records.enumerate().try_for_each(|(number, bases)| {
                letters += bases.len();
                writeln!(pipe, ">{}", record_name(number))?;
                pipe.write_all(&bases).and_then(|()| writeln!(pipe))
            })
        })?;
        suite.add_build(&workload.name, letters, usage, &index)
    };
    let built = [
        build(&one, &mut [haplotypes.root.clone()].into_iter())?,
        build(&all, &mut haplotypes.all())?,
    ];
    suite.goals.add("haplotypes: index in MB", built[1].bytes / 1e6, AtMost(240.0));

    let (reads, mut spans) = (fasta::read(&queries)?, Vec::new());
    for (flags, most) in [(&["-t1"][..], 2.0), (&["-t1", "--count"], 4.0)] {
        let ((alone, alone_rows), (search, rows)) =
            (one.mem(bench, flags)?, all.mem(bench, flags)?);
        let alone_rows = alone_rows.with_extension("alone");
        let [alone, usage] = bench.in_turns([&alone.stdout(&alone_rows), &search])?;
        let (rows, command) =
            (fs::read_to_string(rows)?, [&["mem"], &flags[1..]].concat().join(" "));
        let (matches, reads) = (answers::matches(&rows)?, &Sequences::new(&reads));
        answers::check_places_in(&matches, reads, |name| haplotypes.get(record_number(name)?))?;
        spans.push(Vec::from_iter(matches.iter().map(|row| (row.span.0.to_owned(), row.range()))));
        suite.add_search("human", &command, fs::read_to_string(alone_rows)?.lines().count(), alone);
        suite.add_search("haplotypes", &command, matches.len(), usage);
        suite.goals.add(
            format!("haplotypes ÷ human: time of {command}"),
            usage.seconds / alone.seconds,
            AtMost(most),
        );
        if flags.contains(&"--count") {
            haplotypes.check_counts(&matches, reads)?;
            let multiple = usage.peak_bytes as f64 / built[1].bytes;
            suite.goals.add(
                format!("haplotypes: memory of {command} ÷ index"),
                multiple,
                AtMost(1.5),
            );
        }
    }
    ensure!(spans[0] == spans[1], "mem finds other matches with --count");
    count_guides(suite, [&one, &all])?;
    Ok(Some(built))
}

/// Counts guides of another human sequence, with edits, in the one genome and in its haplotypes.
fn count_guides(suite: &mut Suite, workloads: [&Workload; 2]) -> Result<()> {
    let (bench, command) = (suite.bench, "count --edits 3");
    let guides =
        primers::patterns(bench, "guides.fa", &bench.sequences("mhc-chm13")?, primers::GUIDE_LEN)?;
    let rows = workloads.map(|own| bench.path(&format!("guides-{}.tsv", own.name)));
    let search = |at: usize| {
        primers::search(bench, command, [&index_path(&workloads[at].collection), &guides])
            .map(|own| own.stdout(&rows[at]))
    };
    let usages = bench.in_turns([&search(0)?, &search(1)?])?;
    for ((workload, rows), usage) in workloads.iter().zip(&rows).zip(usages) {
        suite.add_search(
            &workload.name,
            &format!("{command}, 100 guides"),
            primers::total(rows)?,
            usage,
        );
    }
    let what = format!("haplotypes ÷ human: time of {command}");
    suite.goals.add(what, usages[1].seconds / usages[0].seconds, AtMost(3.0));
    Ok(())
}
