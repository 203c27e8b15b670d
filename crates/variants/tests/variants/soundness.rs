//! What holds for any two genomes, however repetitive.

use proptest::prelude::*;
use stringkin_testkit::align::{mutated, replay, scores};
use stringkin_testkit::assemblies::draft;
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::support::{Genome, called, distance};

/// Unique stretches, copies of earlier ones on either strand, tandem arrays, and letters that are no bases.
fn tangled(random: &mut Random, pieces: usize) -> Vec<u8> {
    let mut genome = random.word(b"ACGT", 400);
    for _ in 0..pieces {
        let len = 1 + random.below(400);
        let earlier = genome[random.below(genome.len() - len + 1)..][..len].to_vec();
        genome.extend(match random.below(10) {
            0 => mutated(random, &earlier, 30, 5),
            1 => reverse_complement(&earlier),
            2 => periodic(&earlier[..len.min(1 + len % 7)], len),
            3 => periodic(&earlier[..len.min(70)], 2 * len),
            4 => vec![b"NRY"[len % 3]; [1, 2, len][len / 3 % 3]],
            _ => random.word(b"ACGT", 2 * len),
        });
    }
    genome
}

/// A draft of a mutated `genome`, of which a stretch is inverted, and one is lost or doubled.
fn relative(random: &mut Random, genome: &[u8], gap: usize) -> Genome {
    let genome = mutated(random, genome, gap, 60);
    let mut cuts = [(); 4].map(|()| random.below(genome.len()));
    cuts.sort_unstable();
    let [a, b, c, d] = cuts;
    let copies = genome[c..d].repeat(random.below(3));
    let genome =
        [&genome[..a], &reverse_complement(&genome[a..b]), &genome[b..c], &copies, &genome[d..]]
            .concat();
    let contigs = 1 + random.below(5);
    draft(random, &genome, contigs)
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn parts_spell_the_sample_and_a_distance_depends_on_its_pair_alone(
        seed: u64,
        pieces in 0..40_usize,
        gap in prop::sample::select(&[8, 20, 60, 500, 20_000][..]),
    ) {
        let random = &mut Random::new(seed);
        let root = tangled(random, pieces);
        let [a, b, other] = [(); 3].map(|()| relative(random, &root, gap));
        called(&a, &b);
        called(&b, &a);
        prop_assert_eq!(distance(&[&a, &b], [0, 1]), distance(&[&other, &b, &a], [1, 2]));
    }

    #[test]
    fn relatives_that_share_their_ends_get_about_the_best_global_score(seed: u64, gap in 25..200_usize) {
        let random = &mut Random::new(seed);
        let [left, middle, right] = [100, 400, 100].map(|len| random.word(b"ACGT", len));
        let reference = [&left[..], &middle, &right].concat();
        let sample = [left, mutated(random, &middle, gap, 10), right].concat();
        let variants = called(&vec![reference.clone()], &vec![sample.clone()]);
        let parts = Vec::from_iter(variants.parts());
        let score = replay(&parts[0].cigar.to_string(), &sample, &reference);
        let best = scores(&sample, &reference, false)[sample.len()][reference.len()];
        // An anchor may hold a gap in a slightly worse place.
        prop_assert!(score >= Some(best - 7), "{score:?} of {best}");
    }
}

#[test]
fn a_genome_without_a_unique_stretch_is_not_compared_even_with_itself() {
    let unit = Random::new(1).word(b"ACGT", 171);
    let words = [
        vec![],
        b"ACGT".into(),
        vec![b'N'; 500],
        vec![b'A'; 5000],
        periodic(b"ACG", 5000),
        unit.repeat(40),
        fibonacci(b'A', b'C', 5000),
    ];
    for word in &words {
        for other in &words {
            assert_eq!(called(&vec![word.clone()], &vec![other.clone()]).parts().count(), 0);
        }
        assert_eq!(distance(&[&vec![], &vec![word.clone()]], [0, 1]), (None, 0));
    }
}

#[test]
fn unique_flanks_place_any_repeat_between_them() {
    let random = &mut Random::new(2);
    let [left, right, unit] = [2000, 2000, 171].map(|len| random.word(b"ACGT", len));
    for word in
        [vec![b'A'; 5000], periodic(b"ACG", 5000), unit.repeat(40), fibonacci(b'A', b'C', 5000)]
    {
        let reference = [&left[..], &word, &right].concat();
        let mut sample = reference.clone();
        sample[4000] = if sample[4000] == b'T' { b'G' } else { b'T' };
        let len = reference.len() as u64;
        let pair = [&vec![reference], &vec![reverse_complement(&sample)]];
        assert_eq!(
            called(pair[0], pair[1]).iter().map(|own| own.start).collect::<Vec<_>>(),
            [4000]
        );
        assert_eq!(distance(&pair, [0, 1]), (Some(1), len));
    }
}
