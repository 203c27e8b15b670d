//! Variants that were planted in a chromosome, which is then cut, shuffled and partly reversed.

use std::collections::HashSet;

use anyhow::{Context, Result};
use stringkin_testkit::assemblies::{Edit, apply, draft, normalized, plant};
use stringkin_testkit::words::Random;

use super::calls::{assembly, check_with_bcftools, rows, variants};
use crate::harness::{Bench, Goal, Goals, Table};

const PLANTED: [usize; 2] = [20_000, 2_000];
const CONTIGS: usize = 200;

pub fn run(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let mut table = Table::new("Planted variants", &["chromosome", "kind", "found", "right"]);
    for set in
        ["staph", "ecoli-k12"].into_iter().filter(|set| bench.wants(&format!("planted-{set}")))
    {
        let (random, genome) = (&mut Random::new(1), bench.sequences(set)?.swap_remove(0));
        let planted = plant(random, &genome, PLANTED, 1);
        let sample = draft(random, &apply(&genome, &planted), CONTIGS);
        let files = [
            assembly(bench, "planted-reference", std::slice::from_ref(&genome))?,
            assembly(bench, "planted", &sample)?,
        ];
        check_with_bcftools(bench, &files).context(set)?;
        let vcf = variants(bench, &files)?.output()?;
        let called = Vec::from_iter(
            rows(&vcf)?.into_iter().map(|row| (row.1 - 1, row.2.into(), row.3.into())),
        );
        let planted = Vec::from_iter(planted.into_iter().map(|edit| normalized(&genome, edit)));
        for (kind, is_substitution) in [("substitutions", true), ("indels", false)] {
            let of_kind = |edit: &&Edit| (edit.1.len() == edit.2.len()) == is_substitution;
            let [planted, called] = [&planted, &called]
                .map(|all| HashSet::<&Edit>::from_iter(all.iter().filter(of_kind)));
            let [found, right] = [&planted, &called]
                .map(|all| 100.0 * planted.intersection(&called).count() as f64 / all.len() as f64);
            table.row([set, kind, &format!("{found:.2}%"), &format!("{right:.2}%")]);
            if is_substitution {
                goals.add(
                    format!("planted-{set}: % of substitutions missed"),
                    100.0 - found,
                    Goal::AtMost(2.0),
                );
                goals.add(
                    format!("planted-{set}: % of called substitutions wrong"),
                    100.0 - right,
                    Goal::AtMost(0.2),
                );
            }
        }
    }
    table.print();
    Ok(())
}
