//! The cost of a pair.

use stringkin_grammar::{Alphabet, Builder, Grouping};
use stringkin_seqio::ReadOptions;
use stringkin_testkit::assemblies::{apply, draft, plant};
use stringkin_testkit::words::Random;

use super::anchors::Descent;
use crate::cohort::Cohort;

/// The symbols that are looked at for a genome, and a draft of it in ten contigs that has so many `snps`.
fn symbols(genome: &[u8], snps: usize) -> usize {
    let (random, mut builder) = (&mut Random::new(1), Builder::new(Alphabet::Dna));
    builder.add_record(b"whole", genome).unwrap();
    builder.start_source();
    let sample = apply(genome, &plant(random, genome, [snps, 0], 1));
    draft(random, &sample, 10).iter().for_each(|contig| builder.add_record(b"", contig).unwrap());
    let cohort = Cohort::new(&builder.finish().unwrap(), Grouping::File, "").unwrap();
    let (prepared, profiles) = cohort.prepare(&[0, 1], ReadOptions::new()).unwrap();
    let (mut descent, pair) = (Descent::default(), [&profiles[0], &profiles[1]]);
    descent.find((&prepared.text, &prepared.seeds), pair, &mut Vec::new()).unwrap();
    descent.symbols()
}

#[test]
fn the_work_of_a_pair_follows_its_differences_and_hardly_its_length() {
    let long = Random::new(2).word(b"ACGT", 1_000_000);
    let [of_short, of_long] = [&long[..100_000], &long].map(|genome| symbols(genome, 20));
    assert!(of_long < 2 * of_short, "{of_long} symbols, and {of_short} at a tenth of the length");
    assert!(symbols(&long, 300) > 4 * of_long);
}

#[test]
fn a_tandem_array_is_not_opened() {
    let [left, unit, right] = [3, 4, 5].map(|seed| Random::new(seed).word(b"ACGT", 171));
    let [few, many] =
        [600, 6000].map(|copies| symbols(&[&left[..], &unit.repeat(copies), &right].concat(), 20));
    assert!(many < 2 * few, "{many} symbols, and {few} with a tenth of the copies");
}
