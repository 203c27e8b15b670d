//! Every plan against a table for each start.

use proptest::prelude::*;
use stringkin_engine::{Index, Request, Tuning};
use stringkin_grammar::{Alphabet, Builder, Error, Strand};
use stringkin_testkit::align::mutated;
use stringkin_testkit::approx::Rule;
use stringkin_testkit::mem::{Mode, haplotypes, mosaic, related_records, reverse_complement};
use stringkin_testkit::seeded;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use crate::automaton::Head;
use crate::finder::Tally;
use crate::letters::{IUPAC, Pattern};
use crate::plan::{Method, Plan, Planner};
use crate::{Amplification, Finder, Hit, Tolerance};

fn alphabet(mode: Mode) -> Alphabet {
    match mode {
        Mode::Dna | Mode::DnaForward => Alphabet::Dna,
        Mode::Protein => Alphabet::Protein,
        Mode::Text => Alphabet::Text,
    }
}

fn index(mode: Mode, records: &[Vec<u8>], tuning: Tuning) -> Index {
    let mut builder = Builder::new(alphabet(mode));
    records.iter().for_each(|record| builder.add_record(b"r", record).unwrap());
    Index::new(builder.finish().unwrap(), 1, tuning, &mut |_, _, _| Ok(())).unwrap()
}

fn tolerance(rule: Rule) -> Tolerance {
    let errors = if rule.has_indels { Tolerance::edits } else { Tolerance::mismatches };
    errors(rule.most).fixed_end(rule.fixed_end).degenerate(rule.degenerate)
}

fn plain(hits: &[Hit]) -> Vec<stringkin_testkit::approx::Hit> {
    let plain = |hit: &Hit| {
        let at = hit.occurrence();
        (
            at.record().index(),
            at.start() as usize,
            at.strand() == Strand::Reverse,
            hit.end() as usize,
            hit.errors(),
        )
    };
    hits.iter().map(plain).collect()
}

/// A scan of the records; and for some numbers of stretches, a scan of the store, a search with a random
/// scheme, and some that run out of time, steps or rows.
fn plans(index: &Index, pattern: &Pattern, random: &mut Random) -> Vec<Plan> {
    let shape = Pattern { codes: vec![1; pattern.len()], ..pattern.clone() };
    let with = |count| Some(Planner::default().with_stretches(index, &shape, count)?.1);
    let mut possible = (1..=pattern.len()).filter_map(with);
    let mut plans = vec![Plan::default()];
    for plan in [possible.next(), possible.nth(random.below(4))].into_iter().flatten() {
        let by = |method: &mut dyn FnMut(usize) -> Method| {
            let stretches =
                plan.stretches.iter().map(|own| (own.0.clone(), method(own.0.len()))).collect();
            Plan {
                stretches,
                most: plan.most,
                most_steps: usize::MAX,
                most_rows: usize::MAX,
                allowance: u64::MAX,
            }
        };
        plans.push(by(&mut |_| Method::Scan));
        if pattern.is_dna {
            let search =
                by(&mut |all| match (random.below(all + 1), random.below(plan.most + 2)) {
                    (len, most) if most < plan.most => Method::Search(
                        [Head { len, most }, Head { len: all - len, most: plan.most - 1 - most }]
                            .map(Some),
                    ),
                    (_, most) if most == plan.most => Method::Search([Some(Head::NONE), None]),
                    _ => Method::Search([None, Some(Head::NONE)]),
                });
            plans.extend([
                Plan { allowance: random.below(9000) as u64, ..search.clone() },
                Plan { most_steps: 5, most_rows: random.below(40), ..search.clone() },
                search,
            ]);
        }
    }
    plans
}

fn check(records: &[Vec<u8>], indexes: &[Index], letters: &[u8], rule: Rule, random: &mut Random) {
    let (expected, tolerance) = (rule.hits(records, letters), tolerance(rule));
    let (pattern, mut request) =
        (Pattern::new(letters, alphabet(rule.mode), tolerance), Request::new(1));
    request.forward_only = rule.mode == Mode::DnaForward;
    for index in indexes {
        let (search, mut finder) = (&mut index.search(request), Finder::default());
        let what = format!("{} {rule:?}", letters.escape_ascii());
        for plan in plans(index, &pattern, random) {
            let mut tallies =
                [None, Some((Vec::new(), usize::MAX))].map(|list| Tally { count: 0, list });
            tallies.iter_mut().for_each(|tally| _ = tally.find(search, &pattern, &plan).unwrap());
            let mut hits = tallies[1].list.take().unwrap().0;
            hits.sort_unstable();
            assert_eq!(plain(&hits), expected, "{what} {plan:?}");
            assert_eq!(tallies[0].count, expected.len() as u64, "{what} {plan:?}");
        }
        assert_eq!(
            finder.count(search, letters, tolerance).unwrap(),
            expected.len() as u64,
            "{what}"
        );
        for limit in [0, 3, usize::MAX] {
            let some = plain(&finder.locate(search, letters, tolerance, limit).unwrap());
            assert!(some.len() == limit.min(expected.len()) && some.is_sorted(), "{what}");
            assert!(some.iter().all(|hit| expected.contains(hit)), "{what}");
        }
    }
}

/// A changed part of a record, with a rule that suits it.
fn question(random: &mut Random, mode: Mode, records: &[Vec<u8>], len: usize) -> (Vec<u8>, Rule) {
    let source = &records[random.below(records.len())];
    let start = [0, source.len().saturating_sub(len), random.below(source.len() + 1)]
        [random.below(4).min(2)];
    let mut letters =
        mutated(random, &source[start..source.len().min(start + len)], 4 + len / 2, 2);
    if letters.len() < 2 {
        letters = mosaic(random, mode, records, len + 1);
    }
    let degenerate = random.below(3) == 0;
    for _ in 0..random.below(4) * usize::from(degenerate) {
        let at = random.below(letters.len());
        letters[at] = IUPAC[1 + random.below(15)];
    }
    let bound = [3, 6, 1 + len / 2][random.below(3)];
    let most = random.below(letters.len().min(bound));
    let fixed_end = [0, 0, 3, random.below(letters.len() + 2)][random.below(4)];
    (
        letters,
        Rule { most, has_indels: random.below(3) > 0 && most > 0, fixed_end, degenerate, mode },
    )
}

fn all_indexes(mode: Mode, records: &[Vec<u8>]) -> [Index; 4] {
    Tuning::all().map(|tuning| index(mode, records, tuning))
}

#[test]
fn unary_periodic_fibonacci_and_palindromic_strings_have_the_hits_of_the_definition() {
    let mut records =
        vec![Vec::new(), b"A".to_vec(), vec![b'A'; 90], b"AAAANAAAAANNAACGTT".to_vec()];
    records.extend([periodic(b"ACGT", 130), periodic(b"AACCAGT", 150), fibonacci(b'A', b'C', 144)]);
    records.extend(records.clone());
    let (indexes, random) = (all_indexes(Mode::Dna, &records), &mut Random::new(1));
    for (source, len) in [(2, 5), (2, 30), (4, 8), (4, 24), (5, 16), (6, 21), (6, 70)] {
        for (most, has_indels, fixed_end) in
            [(0, false, 0), (2, false, 2), (1, true, 0), (3, true, 0), (3, true, 4)]
        {
            let rule = Rule { most, has_indels, fixed_end, degenerate: false, mode: Mode::Dna };
            check(&records, &indexes, &records[source][..len], rule, random);
        }
    }
}

#[test]
fn a_pattern_must_have_more_letters_than_errors() {
    let index = index(Mode::Dna, &[b"ACGT".to_vec()], Tuning::default());
    for (pattern, k) in [("", 0), ("ACG", 3), ("ACG", usize::MAX)] {
        let refused = Finder::default().count(
            &mut index.search(Request::new(1)),
            pattern.as_bytes(),
            Tolerance::edits(k),
        );
        assert!(matches!(refused, Err(Error::TooManyErrors { .. })));
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_plan_finds_the_hits_of_the_definition(seed: u64, size in 1..250_usize, kind in 0..7_usize) {
        let (random, mode) = (&mut Random::new(seed), [Mode::Protein, Mode::Text, Mode::DnaForward, Mode::Dna][kind.min(3)]);
        let records = related_records(random, mode, 5, size);
        let indexes = all_indexes(mode, &records);
        for len in [6, 14, 25, 50] {
            let (letters, rule) = question(random, mode, &records, len);
            check(&records, &indexes, &letters, rule, random);
        }
    }

    #[test]
    fn the_products_are_those_of_the_definition(seed: u64, size in 30..300_usize, max_len in 10..300_usize) {
        let random = &mut Random::new(seed);
        let records = related_records(random, Mode::Dna, 4, size);
        let (forward, rule) = question(random, Mode::Dna, &records, 9);
        let reverse = reverse_complement(&question(random, Mode::Dna, &records, 7).0);
        let rule = Rule { has_indels: false, degenerate: true, most: rule.most.min(reverse.len() - 1).min(2), ..rule };
        let index = index(Mode::Dna, &records, Tuning::default());
        let sites = [&forward, &reverse].map(|primer| {
            Finder::default().locate(&mut index.search(Request::new(1)), primer, tolerance(rule), usize::MAX).unwrap()
        });
        let mut found = Vec::new();
        Amplification::new(sites, max_len as u64).each_product(|own| {
            let (span, reverse) = (own.span(), own.strand() == Strand::Reverse);
            found.push((own.record().index(), span.start as usize, span.end as usize, reverse, own.errors()));
            Ok::<(), Error>(())
        }).unwrap();
        prop_assert_eq!(found, rule.products(&records, [&forward, &reverse], max_len));
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_long_pattern_is_found_across_variants(seed: u64, len in 20..220_usize) {
        let random = &mut Random::new(seed);
        let genome = random.word(b"ACGT", len + 40);
        let records = haplotypes(random, genome, 5);
        let (letters, rule) = question(random, Mode::Dna, &records, len);
        check(&records, &all_indexes(Mode::Dna, &records)[1..3], &letters, rule, random);
    }
}
