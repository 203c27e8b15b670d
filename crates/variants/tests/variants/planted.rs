//! The variants that were put into a genome come out again.

use proptest::prelude::*;
use stringkin_grammar::Strand;
use stringkin_testkit::assemblies::{Edit, apply, draft, normalized, plant};
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::seeded;
use stringkin_testkit::words::Random;

use crate::support::{called, distance, edits};

fn bases(seed: u64, len: usize) -> Vec<u8> {
    Random::new(seed).word(b"ACGT", len)
}

fn substitution(genome: &[u8], at: usize) -> Edit {
    (at, vec![genome[at]], vec![if genome[at] == b'A' { b'C' } else { b'A' }])
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_whole_chromosome_gives_exactly_what_was_planted(seed: u64, substitutions in 0..60_usize, indels in 0..20_usize) {
        let random = &mut Random::new(seed);
        let genome = random.word(b"ACGT", 20_000);
        let planted = plant(random, &genome, [substitutions, indels], 50);
        let sample = apply(&genome, &planted);
        let sample = if seed % 2 == 0 { sample } else { reverse_complement(&sample) };
        let expected = Vec::from_iter(planted.into_iter().map(|edit| normalized(&genome, edit)));
        prop_assert_eq!(edits(&called(&vec![genome], &vec![sample]), 0), expected);
    }

    #[test]
    fn two_drafts_lose_only_what_lies_at_their_cuts(seed: u64) {
        let random = &mut Random::new(seed);
        let genome = random.word(b"ACGT", 30_000);
        let planted = plant(random, &genome, [100, 0], 20);
        let (a, b) = (draft(random, &genome, 6), draft(random, &apply(&genome, &planted), 6));
        called(&a, &b);
        let (snps, compared) = distance(&[&a, &b], [0, 1]);
        prop_assert!(matches!(snps, Some(97..=100)) && compared > 29_600, "{snps:?} in {compared}");
    }
}

#[test]
fn an_inversion_and_another_start_of_the_circle_are_parts_of_their_own() {
    let genome = bases(1, 9000);
    let planted = [1000, 3300, 8000].map(|at| substitution(&genome, at));
    let own = apply(&genome, &planted);
    let sample =
        [&own[7000..], &own[..3000], &reverse_complement(&own[3000..3600]), &own[3600..7000]]
            .concat();
    let variants = called(&vec![genome], &vec![sample]);
    assert_eq!(edits(&variants, 0), planted);
    let parts = Vec::from_iter(
        variants
            .parts()
            .map(|part| ((part.target_span.end + 20) / 100, part.strand == Strand::Reverse)),
    );
    assert_eq!(parts, [(30, false), (36, true), (70, false), (90, false)]);
}

#[test]
fn letters_that_are_no_bases_are_neither_called_nor_compared() {
    let mut genome = bases(2, 6000);
    let planted = [999, 1001, 2200, 3500, 5000].map(|at| substitution(&genome, at));
    let mut sample = apply(&genome, &planted);
    (sample[1000], genome[4000]) = (b'R', b'Y');
    // The gap of a scaffold stands for 150 bases, and those of an amplicon for as many as it has.
    sample[3000..3300].fill(b'N');
    sample.splice(2000..2150, [b'N'; 100]);
    let pair = [&vec![genome], &vec![sample]];
    assert_eq!(edits(&called(pair[0], pair[1]), 0), planted);
    assert_eq!(distance(&pair, [0, 1]), (Some(5), 6000 - 2 - 450));
}

#[test]
fn an_indel_of_up_to_a_thousand_bases_is_called_and_a_longer_one_ends_a_part() {
    let genome = bases(3, 9000);
    for (len, is_called) in [(300, true), (1000, true), (1001, false), (5000, false)] {
        let deletion =
            normalized(&genome, (2000, genome[2000..=2000 + len].into(), vec![genome[2000]]));
        let pair = [vec![genome.clone()], vec![apply(&genome, std::slice::from_ref(&deletion))]];
        let variants = called(&pair[0], &pair[1]);
        assert_eq!(edits(&variants, 0), Vec::from_iter(is_called.then_some(deletion)));
        assert_eq!(variants.parts().count(), if is_called { 1 } else { 2 });
        assert_eq!(called(&pair[1], &pair[0]).iter().count(), usize::from(is_called));
    }
}

#[test]
fn unrelated_letters_between_two_flanks_give_no_substitution() {
    for (seed, lens) in
        (10..).zip([[100, 100], [200, 150], [500, 500], [3000, 800], [15_000, 15_000]])
    {
        let [left, right] = [0, 1].map(|side| bases(side, 20_000));
        let pair = [0, 1].map(|side| {
            vec![[&left[..], &bases(2 * seed + side as u64, lens[side]), &right].concat()]
        });
        called(&pair[0], &pair[1]);
        let (snps, compared) = distance(&pair.each_ref(), [0, 1]);
        assert!(
            snps <= Some(2) && (40_000..40_030).contains(&compared),
            "{lens:?}: {snps:?} in {compared}"
        );
    }
}

#[test]
fn a_copy_of_a_repeat_is_called_only_where_its_flanks_place_it() {
    let (unique, repeat) = ([4, 5, 6].map(|seed| bases(seed, 3000)), bases(7, 2000));
    let other_copy = apply(&repeat, &[500, 1500].map(|at| substitution(&repeat, at)));
    let genome = [&unique[0][..], &repeat, &unique[1], &other_copy, &unique[2]].concat();
    let planted = [substitution(&genome, 4000)];
    let whole = apply(&genome, &planted);
    assert_eq!(edits(&called(&vec![genome.clone()], &vec![whole]), 0), planted);
    // An assembler has made one contig of both copies, with a variant of each.
    let collapsed = apply(&repeat, &[substitution(&repeat, 500)]);
    let variants = called(&vec![genome], &[&unique[..], &[collapsed]].concat());
    assert_eq!((variants.iter().count(), variants.parts().count()), (0, 3));
}

#[test]
fn two_paralogues_do_not_align_where_each_draft_lacks_the_other() {
    let (unique, gene) = ([4, 5, 6].map(|seed| bases(seed, 3000)), bases(7, 3000));
    let paralogue =
        apply(&gene, &Vec::from_iter((7..3000).step_by(30).map(|at| substitution(&gene, at))));
    let genome = [&unique[0][..], &gene, &unique[1], &paralogue, &unique[2]].concat();
    let without = |start: usize| vec![genome[..start].to_vec(), genome[start + 600..].to_vec()];
    assert_eq!(distance(&[&without(4000), &without(10_000)], [0, 1]), (Some(0), 15_000 - 1200));
}

#[test]
fn cuts_in_a_prophage_do_not_make_its_inserted_relative_its_partner() {
    let (unique, prophage) = ([4, 5, 6].map(|seed| bases(seed, 5000)), bases(7, 10_000));
    let relative = apply(
        &prophage,
        &Vec::from_iter((4500..8400).step_by(50).map(|at| substitution(&prophage, at))),
    );
    let plain = vec![unique[0].clone(), prophage.clone(), unique[1].clone(), unique[2].clone()];
    for (cut, lost) in (1000..4400).step_by(170).zip([0, 400].into_iter().cycle()) {
        let mut other =
            vec![[&unique[0][..], &prophage[..cut]].concat(), prophage[cut + lost..8450].to_vec()];
        other.extend([
            [&prophage[8450..], &unique[1]].concat(),
            [&unique[2][..], &relative].concat(),
        ]);
        assert_eq!(distance(&[&plain, &other], [0, 1]).0, Some(0), "cut at {cut}");
    }
}

#[test]
fn a_gene_of_two_different_phages_does_not_count_between_close_relatives() {
    let (genome, gene) = (bases(4, 300_000), bases(5, 600));
    let other_form =
        apply(&gene, &Vec::from_iter((7..600).step_by(20).map(|at| substitution(&gene, at))));
    let with = |genome: &[u8], gene: &[u8], at: usize| {
        vec![
            [
                &genome[..at],
                &bases(at as u64, 2000),
                gene,
                &bases(at as u64 + 1, 2000),
                &genome[at..],
            ]
            .concat(),
        ]
    };
    let a = with(&genome, &gene, 50_000);
    assert_eq!(distance(&[&a, &with(&genome, &other_form, 200_000)], [0, 1]).0, Some(0));
    // Where the genomes themselves differ in one base of a thousand, the gene does not stand out.
    let distant = apply(
        &genome,
        &Vec::from_iter((500..300_000).step_by(1000).map(|at| substitution(&genome, at))),
    );
    assert_eq!(distance(&[&a, &with(&distant, &other_form, 200_000)], [0, 1]).0, Some(330));
}

#[test]
fn under_half_of_the_shorter_genome_makes_strangers() {
    let genome = bases(8, 4000);
    for (shared, snps) in [(2000, Some(0)), (1999, None)] {
        let other = vec![genome[..shared].to_vec(), bases(9, 9000)];
        assert_eq!(distance(&[&vec![genome.clone()], &other], [0, 1]), (snps, shared as u64));
    }
}
