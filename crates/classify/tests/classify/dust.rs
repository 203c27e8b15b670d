//! Symmetric DUST.

use proptest::prelude::*;
use stringkin_classify::{low_complexity, unmasked_stretch};
use stringkin_testkit::classify::{dust, stretches};
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic, thue_morse};
use stringkin_testkit::{effort, seeded};

#[track_caller]
fn check(dna: &[u8]) {
    let (masked, shown) = (dust(dna), String::from_utf8_lossy(dna));
    assert_eq!(low_complexity(dna), stretches(&masked), "{shown}");
    assert!(!masked[unmasked_stretch(dna)].contains(&true), "{shown}");
}

/// Random bases, skewed ones, tandem repeats with changes, and N.
fn patchwork(random: &mut Random) -> Vec<u8> {
    let mut dna = Vec::new();
    for _ in 0..random.below(8) {
        let (len, period) = (random.below(70), 1 + random.below(14));
        match random.below(7) {
            0 => dna.push(b'N'),
            1 => dna.extend(random.word(b"ACGT", len)),
            2 => dna.extend(random.word(b"AAAATTTCG", len)),
            3 => dna.extend(random.word(b"AT", len)),
            4 => dna.extend(periodic(&random.word(b"ACGT", 1), period)),
            _ => dna.extend(periodic(&random.word(b"ACGT", period), len)),
        }
    }
    for _ in 0..random.below(1 + dna.len() / 20) {
        let at = random.below(dna.len());
        dna[at] = b"ACGT"[random.below(4)];
    }
    dna
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_perfect_stretches_are_masked_on_either_strand(seed: u64) {
        let dna = patchwork(&mut Random::new(seed));
        check(&dna);
        let turned = low_complexity(&reverse_complement(&dna)).into_iter().rev();
        let turned = Vec::from_iter(turned.map(|at| dna.len() - at.end..dna.len() - at.start));
        prop_assert_eq!(turned, low_complexity(&dna));
    }
}

#[test]
fn empty_unary_periodic_and_fibonacci_strings_are_masked_as_defined() {
    for len in (0..20).chain([63, 64, 65, 66, 67, 130, 159, 160, 161, 162, 330]) {
        for root in ["A", "CA", "AAT", "ACGT", "TTAGGG", "AACCGGTTACGTA", "AAAAAAAN"] {
            check(&periodic(root.as_bytes(), len));
        }
        check(&fibonacci(b'A', b'C', len));
        check(&thue_morse(b'G', b'T', len));
    }
    all_words(b"AC", effort(10, 15)).iter().for_each(|word| check(word));
}

#[test]
fn seven_equal_bases_are_masked_and_six_are_not_in_any_case() {
    assert_eq!(low_complexity(b"CGaaAAaaGCNTtUuTTT-TTTTTTT"), [11..18, 19..26]);
}
