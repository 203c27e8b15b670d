//! The `human` suite: a whole genome, a hundred haplotypes, archives and documents.

mod archives;
mod documents;
pub(super) mod genome;
mod haplotypes;
mod suite;

use anyhow::{Context, Result};

use self::suite::{Built, FULL, SMALL, Suite};
use crate::harness::{Bench, Goals, Table, megabytes, seconds};

pub fn run(bench: &Bench) -> Result<()> {
    let builds =
        ["collection", "letters", "time", "processor time", "peak memory", "file", "bits a letter"];
    let mut suite = Suite {
        bench,
        scale: if bench.is_small() { &SMALL } else { &FULL },
        builds: Table::new("Building, on all cores", &builds),
        searches: Table::new(
            "Commands, on one thread",
            &["collection", "command", "rows", "time", "peak memory"],
        ),
        goals: Goals::new(if bench.is_small() {
            "Goals, which are for the full size"
        } else {
            "Goals"
        }),
    };
    let mut measure = || {
        archives::measure(&mut suite).context("archives")?;
        documents::measure(&mut suite).context("documents")?;
        let variants = haplotypes::measure(&mut suite).context("haplotypes")?;
        anyhow::Ok(variants.zip(genome::measure(&mut suite)?))
    };
    let outcome = measure();
    suite.builds.print();
    suite.searches.print();
    suite.goals.print();
    if let Some(([one, all], whole)) = outcome? {
        let derived = |figure: fn(Built) -> f64| {
            figure(whole) + (figure(all) - figure(one)) * whole.letters / one.letters
        };
        println!(
            "As many whole genomes as haplotypes: an index of {}, built in {} and {}.\n",
            megabytes(derived(|built| built.bytes) as u64),
            seconds(derived(|built| built.usage.seconds)),
            megabytes(derived(|built| built.usage.peak_bytes as f64) as u64),
        );
    }
    Ok(())
}
