//! Rankers, coordinates, arches, normal forms and distinguishing words against their definitions.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::vec;
use proptest::prelude::*;
use stringkin_simon::{
    ArchFactorization, MaxK, Rankers, congruent, distinguish, largest_k, normal_form,
    universality_index, x_coordinates, y_coordinates,
};
use stringkin_testkit::effort;
use stringkin_testkit::simon::{self as oracle, is_subsequence, subsequences};
use stringkin_testkit::words::{Random, all_words, fibonacci, periodic, thue_morse};

fn short_words(binary: usize, ternary: usize) -> [Vec<Vec<u8>>; 2] {
    [all_words(b"ab", binary), all_words(b"abc", ternary)]
}

fn reversed<T: Copy>(word: &[T]) -> Vec<T> {
    word.iter().rev().copied().collect()
}

#[test]
fn rankers_find_the_tightest_embedding() {
    let chains = all_words(b"abcd", 2);
    for word in all_words(b"abc", 5) {
        let rankers = Rankers::new(&word);
        for (from, chain) in (0..=word.len()).flat_map(|i| chains.iter().map(move |c| (i, c))) {
            let end = (from..=word.len()).find(|&end| is_subsequence(chain, &word[from..end]));
            let start = (0..=from).rfind(|&start| is_subsequence(chain, &word[start..from]));
            assert_eq!((rankers.x_chain(from, chain), rankers.y_chain(from, chain)), (end, start));
        }
    }
}

#[test]
fn coordinates_are_the_lengths_of_the_shortest_new_subsequences() {
    for word in short_words(8, 6).concat() {
        let expected = oracle::x_coordinates(&word);
        assert_eq!(x_coordinates(&word), expected, "{word:?}");
        assert_eq!(y_coordinates(&reversed(&word)), reversed(&expected), "{word:?}");
    }
}

#[test]
fn arches_are_minimal_and_count_the_universality() {
    for word in short_words(9, 7).concat() {
        let letters = |part: &[u8]| part.iter().collect::<BTreeSet<_>>().len();
        let all = letters(&word);
        let is_universal = |k: usize| {
            subsequences(&word, k).iter().filter(|s| s.len() == k).count() == all.pow(k as u32)
        };
        let expected = (1..=word.len()).take_while(|&k| is_universal(k)).count();
        assert_eq!(universality_index(&word), expected, "{word:?}");

        let factorization = ArchFactorization::new(&word);
        let mut end = 0;
        for (arch, &last) in factorization.arches().zip(factorization.modus()) {
            assert_eq!(arch.start, end);
            end = arch.end;
            assert_eq!((letters(&word[arch.start..end - 1]), word[end - 1]), (all - 1, last));
            assert_eq!(letters(&word[arch]), all);
        }
        assert_eq!(factorization.rest(), end..word.len());
    }
}

#[test]
fn arches_follow_a_given_alphabet() {
    assert!(ArchFactorization::over(b"axbbxa", b"ba").arches().eq([0..3, 3..6]));
    assert_eq!(ArchFactorization::over(b"abab", b"abc").rest(), 0..4);
    assert_eq!(ArchFactorization::over(b"abab", b"").rest(), 0..4);
}

#[test]
fn the_normal_form_is_the_first_word_of_its_class() {
    // The words come in ShortLex order.
    for words in short_words(effort(8, 10), effort(5, 7)) {
        for k in 0..=5 {
            let mut firsts = BTreeMap::new();
            for word in &words {
                let first = *firsts.entry(subsequences(word, k)).or_insert(word);
                assert_eq!(&normal_form(word, k), first, "{word:?} at {k}");
            }
        }
    }
}

fn count_classes(alphabet: &[u8], k: usize) -> usize {
    let mut forms = BTreeSet::from([Vec::new()]);
    let mut unexplored = vec![Vec::new()];
    while let Some(word) = unexplored.pop() {
        for &letter in alphabet {
            let form = normal_form(&[&word, &[letter][..]].concat(), k);
            if forms.insert(form.clone()) {
                unexplored.push(form);
            }
        }
    }
    forms.len()
}

#[test]
fn class_counts_are_those_of_oeis_a228950_and_a229954() {
    let binary = [0, 1, 2, 3, 4, 5, 6].map(|k| count_classes(b"ab", k));
    assert_eq!(binary, [1, 4, 16, 68, 312, 1560, 8528]);
    assert_eq!(
        [1, 2, 3, 4].map(|letters| count_classes(&b"abcd"[..letters], 2)),
        [3, 16, 152, 2326]
    );
}

#[test]
fn a_huge_k_changes_nothing() {
    assert_eq!(normal_form(b"bbaab", usize::MAX), b"bbaab");
    assert!(!congruent(b"ab", b"ba", usize::MAX));
}

/// Checks all that the crate says about a pair, given the largest k at which it is congruent.
fn check_pair(u: &[u8], v: &[u8], expected: Option<usize>) {
    assert_eq!(largest_k(u, v), expected.map_or(MaxK::Infinite, MaxK::Finite), "{u:?} {v:?}");
    let difference = distinguish(u, v);
    assert_eq!(difference.as_ref().map(|difference| difference.max_k()), expected);
    let Some(difference) = difference else { return };
    let (k, witness) = (difference.max_k(), difference.subsequence());
    assert_eq!(is_subsequence(witness, u), difference.is_in_first());
    assert_eq!(is_subsequence(witness, v), !difference.is_in_first());
    assert!(congruent(u, v, k) && !congruent(u, v, k + 1), "{u:?} {v:?}");
}

#[test]
fn every_short_pair_parts_where_its_subsequences_do() {
    for words in short_words(effort(5, 7), effort(3, 5)) {
        let sets: Vec<_> = words.iter().map(|word| subsequences(word, word.len())).collect();
        for (i, u) in words.iter().enumerate() {
            for (j, v) in words.iter().enumerate().take(i + 1) {
                let shortest = sets[i].symmetric_difference(&sets[j]).map(Vec::len).min();
                check_pair(u, v, shortest.map(|len| len - 1));
            }
        }
    }
}

#[test]
fn long_words_part_where_their_normal_forms_do() {
    let mut random = Random::new(1);
    let runs = (0..30).flat_map(|i| vec![b"abc"[i % 3]; 1 + random.below(40)]).collect();
    let noise = random.word(b"abcdefg", 600);
    let (fibonacci, thue_morse) = (fibonacci(b'a', b'b', 400), thue_morse(b'a', b'b', 400));
    for u in [vec![b'a'; 300], periodic(b"abcab", 300), fibonacci, thue_morse, runs, noise] {
        for _ in 0..20 {
            let mut v = u.clone();
            for _ in 0..=random.below(3) {
                let letter = v.remove(random.below(v.len()));
                if random.below(2) == 0 {
                    v.insert(random.below(v.len()), letter);
                }
            }
            let ks: Vec<usize> = (1..=u.len()).collect();
            check_pair(&u, &v, (u != v).then(|| ks.partition_point(|&k| congruent(&u, &v, k))));
        }
    }
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(300))]

    #[test]
    fn wide_letters_are_ordered_by_value(word in vec(0..4_usize, 0..12), k in 0..4_usize) {
        let word: Vec<u64> = word.iter().map(|&i| [u64::MAX, 255, 256, 0][i]).collect();
        prop_assert_eq!(normal_form(&word, k), oracle::normal_form(&word, k));
    }

    #[test]
    fn words_with_common_ends_part_where_their_subsequences_do(
        [front, u, v, back] in [vec(0..3_u8, 0..10), vec(0..3, 0..5), vec(0..3, 0..5), vec(0..3, 0..10)],
    ) {
        let [u, v] = [u, v].map(|middle| [&front[..], &middle, &back].concat());
        check_pair(&u, &v, if u == v { None } else { oracle::max_k(&u, &v) });
    }
}
