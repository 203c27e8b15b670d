//! The fit of reads, their classes, and expectation maximisation.

use proptest::prelude::*;
use stringkin_classify::{Classes, Fit};
use stringkin_testkit::classify::{Class, expected_reads, log_likelihood};
use stringkin_testkit::seeded;
use stringkin_testkit::words::Random;

fn counted<'a>(classes: impl IntoIterator<Item = &'a Class>) -> Classes {
    let mut all = Classes::new();
    for (set, near, reads) in classes {
        let class = all.add(&Vec::from_iter(set.iter().rev().copied()), near, *reads);
        assert!(all.genomes(class).eq(set.iter().copied()));
    }
    all
}

/// Lengths, and sets of some of the genomes with their reads. A set may be empty, or come twice.
fn sample(random: &mut Random) -> (Vec<u64>, Vec<Class>) {
    let genomes = [1, 2, 5, 70, 300][random.below(5)];
    let lens = Vec::from_iter((0..genomes).map(|_| 1000 + random.below(2000) as u64));
    let used = Vec::from_iter((0..genomes).filter(|_| random.below(genomes) < 10));
    let classes = (0..random.below(14)).map(|_| {
        let odds = 1 + random.below(4);
        let set = used.iter().copied().filter(|_| random.below(5) < odds).collect();
        (set, Vec::new(), [0, 1, 7, 300, 20_000][random.below(5)])
    });
    (lens, classes.collect())
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_read_fits_the_genomes_that_cover_most_of_its_mates(
        reads in prop::collection::vec((prop::collection::vec(prop::array::uniform5(0..4_u64), 0..4), 1..8_u64), 0..4),
    ) {
        let mut fit = Fit::new();
        for (mates, least) in reads {
            for mate in &mates {
                fit.add((0..5).map(|genome| (genome, mate[genome])).filter(|by| by.1 > 0));
            }
            let sum = |genome: usize| mates.iter().map(|mate| mate[genome]).sum::<u64>();
            let most = (0..5).map(sum).max().unwrap();
            let best = Vec::from_iter((0..5).filter(|&genome| sum(genome) == most && most >= least));
            let near = Vec::from_iter((0..5).filter(|&genome| sum(genome) > 0 && (1..=2).contains(&(most - sum(genome))) && most >= least));
            prop_assert_eq!(fit.finish(least, 2), (most, &best[..], &near[..]));
        }
    }

    #[test]
    fn no_plain_steps_find_likelier_shares(seed: u64) {
        let (lengths, classes) = sample(&mut Random::new(seed));
        let (mixture, genomes) = (counted(&classes).estimate(&lengths), 0..lengths.len());
        let sets_with = |genome| Vec::from_iter(classes.iter().map(|(set, _, reads)| *reads > 0 && set.contains(&genome)));
        let columns = Vec::from_iter(genomes.clone().map(sets_with));
        let kind = |genome: usize| Vec::from_iter(genomes.clone().filter(|&other| columns[other] == columns[genome]));
        let fitted = Vec::from_iter(genomes.clone().filter(|&genome| columns[genome].contains(&true)));
        prop_assert!(genomes.clone().filter(|&genome| mixture.has_reads(genome)).eq(fitted.clone()));
        let alike = fitted.iter().filter(|&&genome| kind(genome)[0] == genome).map(|&genome| kind(genome));
        prop_assert_eq!(mixture.alike(), Vec::from_iter(alike.filter(|kind| kind.len() > 1)));

        let mean = |kind: Vec<usize>| kind.iter().map(|&genome| lengths[genome] as f64).sum::<f64>() / kind.len() as f64;
        let lens = Vec::from_iter(genomes.clone().map(kind).map(mean));
        let ours = Vec::from_iter(genomes.clone().map(|genome| mixture.reads(genome)));
        let [found, plain] = [&ours, &expected_reads(&classes, &lens, 3000)].map(|reads| log_likelihood(&classes, &lens, reads));
        prop_assert!(found >= plain - 0.011, "{found} is below {plain}");

        let mut divided = vec![0.0; lens.len()];
        for (set, _, reads) in classes.iter().filter(|class| class.2 > 0) {
            mixture.probabilities(set.iter().copied()).for_each(|(genome, odds)| divided[genome] += *reads as f64 * odds);
        }
        let total = classes.iter().filter(|class| !class.0.is_empty()).map(|class| class.2).sum::<u64>();
        prop_assert!((ours.iter().sum::<f64>() - total as f64).abs() < 1e-6);
        for genome in genomes.clone() {
            prop_assert!((divided[genome] - ours[genome]).abs() < 1e-6);
            prop_assert_eq!(ours[genome], ours[kind(genome)[0]]);
        }
    }

    #[test]
    fn with_genomes_that_are_near_the_reads_are_divided_as_after_plain_steps(seed: u64) {
        let random = &mut Random::new(seed);
        let lengths = Vec::from_iter((0..4).map(|_| 1000 + random.below(2000) as u64));
        // Each genome has reads of its own, so there is one maximum.
        let mut classes = Vec::from_iter((0..4).map(|genome| (vec![genome], vec![], 50)));
        for _ in 0..8 {
            let kinds = [(); 4].map(|()| random.below(3));
            let [set, near] = [0, 1].map(|kind| Vec::from_iter((0..4).filter(|&genome| kinds[genome] == kind)));
            classes.push((set, near, [1, 30, 2000][random.below(3)]));
        }
        let lens = Vec::from_iter(lengths.iter().map(|&len| len as f64));
        let (plain, mut expected) = (expected_reads(&classes, &lens, 1000), [0.0; 4]);
        for (set, _, reads) in &classes {
            let sum = set.iter().map(|&genome| plain[genome] / lens[genome]).sum::<f64>();
            set.iter().for_each(|&genome| expected[genome] += *reads as f64 * plain[genome] / lens[genome] / sum);
        }
        let mixture = counted(&classes).estimate(&lengths);
        for (genome, expected) in expected.into_iter().enumerate() {
            prop_assert!((mixture.reads(genome) - expected).abs() < 0.5, "{mixture:?} lacks {expected}");
        }
    }

    #[test]
    fn neither_the_order_of_the_reads_nor_their_division_changes_a_bit(seed: u64) {
        let (lengths, classes) = sample(&mut Random::new(seed));
        let (first, second) = classes.split_at(classes.len() / 2);
        let (mut merged, other) = (counted(second.iter().rev()), counted(first));
        for (class, number) in merged.merge(&other).into_iter().enumerate() {
            prop_assert!(merged.genomes(number).eq(other.genomes(class)));
        }
        let [whole, merged] = [counted(&classes), merged].map(|all| all.estimate(&lengths));
        prop_assert!((0..lengths.len()).all(|genome| whole.reads(genome) == merged.reads(genome)));
    }
}

#[test]
fn a_genome_within_a_longer_one_gets_the_reads_that_the_longer_does_not_explain() {
    // The longer has 1% of its own. So its 300 reads there stand for 30,000.
    let classes = counted(&[(vec![0, 1], vec![], 99_700), (vec![1], vec![], 300)]);
    let mixture = classes.estimate(&[990_000, 1_000_000]);
    assert!((mixture.reads(1) - 30_000.0).abs() < 100.0, "{}", mixture.reads(1));
}

#[test]
fn reads_that_fit_a_relative_by_an_error_do_not_stand_for_more() {
    // One read in 200 has the base in which the two differ, and two of those have it wrong.
    let sample = |near: &[usize]| {
        [(vec![0, 1], vec![], 199_000), (vec![0], vec![1], 998), (vec![1], near.to_vec(), 2)]
    };
    let [wary, naive] =
        [&[0][..], &[]].map(|near| counted(&sample(near)).estimate(&[30_000; 2]).reads(1));
    assert!(wary < 3.0 && naive > 390.0, "{wary}, {naive}");
}

#[test]
fn a_failed_check_ends_the_estimate() {
    let classes = counted(&[(vec![0, 1], vec![], 9), (vec![1], vec![], 3)]);
    assert_eq!(classes.try_estimate(&[5, 5], || Err("stop")).unwrap_err(), "stop");
}
