//! Suffix arrays, range minima, fingerprints and succinct arrays against their definitions.

use proptest::collection::vec;
use proptest::prelude::*;
use stringkin_core::{
    CompactText, KarpRabin, Lce, Letter, RangeMin, RankSelect, Residue, SuffixArray, common_prefix,
    common_suffix, sort_suffixes,
};
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic};
use stringkin_testkit::{seeded, suffixes};

fn check_suffixes<S: Letter>(text: &[S]) {
    let expected = suffixes::sorted(text);
    let array = SuffixArray::new(text).unwrap();
    assert!(array.suffixes().iter().map(|&start| start as usize).eq(expected.iter().copied()));
    assert_eq!(sort_suffixes(text).unwrap(), array.suffixes());
    let lce = Lce::new(text).unwrap();
    for i in 0..=text.len() {
        for j in (i % 3..=text.len()).step_by(3) {
            let shared = suffixes::common_prefix(&text[i..], &text[j..]);
            assert_eq!(lce.get(i, j), shared);
            assert_eq!(common_prefix(&text[i..], &text[j..]), shared);
            let (a, b) = (&text[..i], &text[..j]);
            assert_eq!(common_suffix(a, b), suffixes::common_suffix(a, b));
        }
    }
}

#[test]
fn suffixes_sort_and_extend_for_every_letter_type() {
    all_words(&[0_u8, 255], 7).iter().for_each(|word| check_suffixes(word));
    all_words(&[0_u64, u64::MAX], 5).iter().for_each(|word| check_suffixes(word));
    check_suffixes(&[0_u8; 200]);
    check_suffixes(&[9_u32; 200]);
    check_suffixes(&fibonacci(1_u16 << 8, 1, 300));
    check_suffixes(&periodic(&[7_u32, 1 << 31, 7, 7, 3], 300));
    check_suffixes(&Random::new(1).word(&[1_u64 << 63, 1 << 40, 2, 0], 400));
    check_suffixes(&Random::new(2).word(b"ACGT", 700));
}

#[cfg(target_pointer_width = "64")]
#[test]
fn a_text_beyond_the_limit_is_refused() {
    // Zeroed pages that are never read take no memory.
    let text = vec![0_u8; stringkin_core::MAX_TEXT_LEN + 1];
    assert_eq!(SuffixArray::new(&text).unwrap_err().len, 1 << 31);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn compaction_keeps_order(text in vec(any::<u64>(), 0..200), shift in 0..64) {
        let text: Vec<u64> = text.iter().chain(&text).map(|letter| letter >> shift).collect();
        let compact = CompactText::new(&text).unwrap();
        let mut alphabet = text.clone();
        alphabet.sort_unstable();
        alphabet.dedup();
        prop_assert_eq!(compact.alphabet(), &alphabet);
        for (&letter, &rank) in text.iter().zip(compact.ranks()) {
            prop_assert_eq!(alphabet[rank as usize], letter);
            prop_assert_eq!(compact.rank_of(letter), Some(rank));
        }
    }

    #[test]
    fn range_minima_equal_a_scan(values in vec(0..1000_u32, 0..1200), seed: u64) {
        let (minima, mut random) = (RangeMin::new(values.clone()), Random::new(seed));
        for _ in 0..200 {
            let (i, j) = (random.below(values.len() + 1), random.below(values.len() + 1));
            if let Some(&least) = values[i.min(j)..i.max(j)].iter().min() {
                prop_assert_eq!(minima.min(i.min(j)..i.max(j)), least);
            }
            let bound = random.below(12) as u32;
            let below = |&at: &usize| values[at] < bound;
            prop_assert_eq!(minima.next_below(i, bound), (i..values.len()).find(below));
            prop_assert_eq!(minima.previous_below(i, bound), (0..i).rfind(below));
        }
    }

    #[test]
    fn fingerprints_are_polynomials(u in vec(any::<u64>(), 0..20), v in vec(any::<u64>(), 0..20), seed: u64) {
        let hash = KarpRabin::new(seed);
        let whole = [&u[..], &v].concat();
        let base = u128::from(hash.base().value());
        let expected = whole.iter().fold(0, |sum, &s| (sum * base + u128::from(s)) % ((1 << 61) - 1));
        prop_assert_eq!(u128::from(hash.of(&whole).value()), expected);
        let power = hash.power(v.len());
        prop_assert_eq!(hash.powers().nth(v.len()), Some(power));
        prop_assert_eq!(power * power.inverse().unwrap(), Residue::ONE);
        prop_assert_eq!(hash.concatenate(hash.of(&u), hash.of(&v), power), hash.of(&whole));
        prop_assert_eq!(hash.subtract_prefix(hash.of(&whole), hash.of(&u), power), hash.of(&v));
    }

    #[test]
    fn rank_and_select_count_bits(bits in prop_oneof![vec(any::<bool>(), 0..3), vec(any::<bool>(), 0..3000)]) {
        let (ones, zeros): (Vec<usize>, Vec<usize>) = (0..bits.len()).partition(|&at| bits[at]);
        let vector = RankSelect::from_ones(bits.len(), ones.iter().rev().copied());
        prop_assert_eq!(&vector, &bits.iter().copied().collect());
        let mut words = vec![u64::MAX; bits.len() / 64 + 1];
        zeros.iter().for_each(|at| words[at / 64] ^= 1 << (at % 64));
        prop_assert_eq!(&vector, &RankSelect::from_words(bits.len(), &words));
        for at in 0..=bits.len() {
            prop_assert_eq!(vector.rank1(at), ones.partition_point(|&one| one < at));
            prop_assert_eq!(vector.select1(at), ones.get(at).copied());
            prop_assert_eq!(vector.select0(at), zeros.get(at).copied());
        }
    }

    #[allow(deprecated)]
    #[test]
    fn packed_integers_read_back(values in vec(any::<u64>(), 0..100), shift in 0..64) {
        let values: Vec<u64> = values.iter().map(|value| value >> shift).collect();
        prop_assert!(stringkin_core::PackedInts::from_slice(&values).iter().eq(values));
    }
}
