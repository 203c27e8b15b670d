//! Small cohorts, and the check of what is called for them.

use stringkin_align::Op;
use stringkin_grammar::{Alphabet, Builder, Strand};
use stringkin_testkit::align::replay;
use stringkin_testkit::assemblies::{Edit, apply, normalized};
use stringkin_testkit::mem::reverse_complement;
use stringkin_variants::{Comparison, Variants};

pub type Genome = Vec<Vec<u8>>;

/// The genomes are `g0`, `g1` and so on, and the records of each `0`, `1` and so on.
pub fn comparison(genomes: &[&Genome]) -> Comparison {
    let mut builder = Builder::new(Alphabet::Dna);
    for (number, records) in genomes.iter().enumerate() {
        builder.start_genome(format!("g{number}").as_bytes(), b"");
        for (number, letters) in records.iter().enumerate() {
            builder.add_record(number.to_string().as_bytes(), letters).unwrap();
        }
    }
    Comparison::new(&builder.finish().unwrap())
}

fn number(name: &[u8]) -> usize {
    str::from_utf8(name).unwrap().parse().unwrap()
}

/// The variants of the only sample in one record of the reference.
pub fn edits(variants: &Variants, record: usize) -> Vec<Edit> {
    let own = variants.iter().filter(|own| number(own.target) == record);
    own.map(|own| (own.start as usize, own.reference.into(), own.alternative.into())).collect()
}

/// The SNPs and the compared bases of the two genomes of these numbers.
pub fn distance(genomes: &[&Genome], [a, b]: [usize; 2]) -> (Option<u64>, u64) {
    let (distances, names) =
        (comparison(genomes).distances().unwrap(), [a, b].map(|at| format!("g{at}")));
    let mut pairs =
        distances.iter().filter(|own| own.a == names[0].as_bytes() && own.b == names[1].as_bytes());
    pairs.next().map(|own| (own.snps, own.compared)).unwrap()
}

/// Calls `sample` against `reference`, and checks all that holds of any result: the parts are one to one and of bases
/// alone, their variants are normalized and spell the sample, and the distance counts those parts.
pub fn called(reference: &Genome, sample: &Genome) -> Variants {
    let variants = comparison(&[reference, sample]).variants_against("g0").unwrap();
    let mut is_used = [reference, sample]
        .map(|genome| Vec::from_iter(genome.iter().map(|own| vec![false; own.len()])));
    let (mut compared, mut snps, mut explained) = (0, 0, 0);
    for part in variants.parts() {
        let records = [part.target, part.query].map(number);
        let spans =
            [&part.target_span, &part.span].map(|span| span.start as usize..span.end as usize);
        for side in 0..2 {
            let own = &mut is_used[side][records[side]][spans[side].clone()];
            assert!(!own.contains(&true), "{part:?} is not one to one");
            own.fill(true);
        }
        let (whole, own) = (&reference[records[0]], &sample[records[1]][spans[1].clone()]);
        let target = &whole[spans[0].clone()];
        assert!(target.iter().chain(own).all(|letter| b"ACGT".contains(letter)), "{part:?}");
        let own = if part.strand == Strand::Reverse { reverse_complement(own) } else { own.into() };
        assert!(replay(&part.cigar.to_string(), &own, target).is_some(), "{part:?}");
        let mut within = edits(&variants, records[0]);
        within.retain(|edit| spans[0].contains(&edit.0));
        within.iter().for_each(|edit| assert_eq!(*edit, normalized(whole, edit.clone())));
        within.iter_mut().for_each(|edit| edit.0 -= spans[0].start);
        assert!(apply(target, &within) == own, "{part:?} has {within:?}");
        explained += within.len();
        snps += within.iter().filter(|edit| edit.1.len() == edit.2.len()).count() as u64;
        compared += (part.cigar.count(Op::Match) + part.cigar.count(Op::Mismatch)) as u64;
    }
    assert_eq!(explained, variants.iter().count());
    // An indel that moves left changes the counts only where it meets one of the other kind, or mends a mismatch.
    let (counted, columns) = distance(&[reference, sample], [0, 1]);
    assert!((columns..=columns + columns / 20).contains(&compared), "{compared} of {columns}");
    assert!(
        counted.is_none_or(|counted| counted.abs_diff(snps) <= 2 + 2 * (compared - columns)),
        "{snps} for {counted:?}"
    );
    variants
}
