//! The index on a caller's grammar, against the oracles on the expanded texts.

use proptest::prelude::*;
use stringkin_cuts::any_grammar::{Rule, RuleError, RuleIndex, Symbol};
use stringkin_testkit::mem::{Collection, Mode};
use stringkin_testkit::words::{Random, fibonacci, periodic};

use Symbol::Letter;

fn letters(word: &[u8]) -> Rule {
    Rule::Sequence(word.iter().copied().map(Letter).collect())
}

fn of_rules(rules: &[u32]) -> Rule {
    Rule::Sequence(rules.iter().copied().map(Symbol::Rule).collect())
}

fn expand(rules: &[Rule], symbol: Symbol) -> Vec<u8> {
    match symbol {
        Letter(letter) => vec![letter],
        Symbol::Rule(rule) => match &rules[rule as usize] {
            Rule::Sequence(symbols) => symbols.iter().flat_map(|&s| expand(rules, s)).collect(),
            Rule::Run(symbol, copies) => expand(rules, *symbol).repeat(*copies as usize),
        },
    }
}

/// Rules that refer to later ones, with unit rules, runs of runs, twins and unused rules among them.
fn random_grammar(
    random: &mut Random,
    alphabet: &[u8],
    longest: usize,
) -> (Vec<Rule>, Vec<Symbol>) {
    let count = random.below(30);
    let mut rules = vec![letters(b"a"); count];
    let pick = |random: &mut Random, from: usize| match random.below(4) {
        1.. if from < count => {
            let choices = ((count - from) >> random.below(3)).max(1);
            Symbol::Rule((from + random.below(choices)) as u32)
        }
        _ => Letter(alphabet[random.below(alphabet.len())]),
    };
    for at in (0..count).rev() {
        loop {
            rules[at] = match random.below(3) {
                0 => Rule::Run(pick(random, at + 1), 1 + random.below(9) as u64),
                _ => Rule::Sequence((0..=random.below(4)).map(|_| pick(random, at + 1)).collect()),
            };
            if expand(&rules, Symbol::Rule(at as u32)).len() <= longest {
                break;
            }
        }
    }
    let starts = (0..random.below(5)).map(|_| pick(random, 0)).collect();
    (rules, starts)
}

fn check(rules: &[Rule], starts: &[Symbol], queries: &[Vec<u8>], min_counts: &[u64]) {
    let texts: Vec<_> = starts.iter().map(|&start| expand(rules, start)).collect();
    let oracle = Collection::new(Mode::Text, &texts);
    let index = RuleIndex::new(rules, starts).unwrap();
    for query in queries {
        for (min_len, &k) in (1..).zip(min_counts) {
            let mems = index.mems(query, min_len % 3, k);
            let spans: Vec<_> = mems.iter().map(|mem| mem.span()).collect();
            assert_eq!(spans, oracle.mems(query, min_len % 3, k), "k = {k}");
            for mem in mems {
                let (pattern, place) = (&query[mem.span()], mem.place());
                assert_eq!(mem.count(), oracle.count(pattern));
                assert!(oracle.occurs_at(pattern, (place.text(), place.start() as usize, false)));
            }
        }
        for len in [0, 1, 2, 3, 5, 9, 17, 40, query.len()] {
            let pattern = &query[..len.min(query.len())];
            let places = index.locate(pattern).map(|at| (at.text(), at.start() as usize, false));
            let mut places: Vec<_> = places.collect();
            places.sort_unstable();
            assert_eq!(places, oracle.occurrences(pattern));
            assert_eq!(index.count(pattern), places.len() as u64);
        }
    }
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(400))]

    #[test]
    fn random_grammars_agree_with_their_expansions(seed: u64, size in 1..4_usize) {
        let random = &mut Random::new(seed);
        let alphabet = &b"\0a\xffb"[..size];
        let longest = [30, 300, 3000][random.below(3)];
        let (rules, starts) = random_grammar(random, alphabet, longest);
        let text: Vec<u8> = starts.iter().flat_map(|&start| expand(&rules, start)).collect();
        let mut query = Vec::new();
        for _ in 0..3 {
            query.extend(text[random.below(text.len())..].iter().take(random.below(50)));
            let noise = random.below(3);
            query.extend(random.word(b"\0a\xffb", noise));
        }
        let queries = [query, random.word(alphabet, 20)];
        check(&rules, &starts, &queries, &[1, 2, 3 + random.below(40) as u64]);
    }
}

/// Rule i spells a Fibonacci word, of length 1, 2, 3, 5 and so on.
fn fibonacci_rules(count: u32) -> Vec<Rule> {
    let longer = (2..count).map(|rule| of_rules(&[rule - 1, rule - 2]));
    [letters(b"a"), letters(b"ab")].into_iter().chain(longer).collect()
}

#[test]
fn a_fibonacci_word_agrees_with_its_expansion() {
    let queries = [fibonacci(b'a', b'b', 300)[7..].to_vec(), periodic(b"aab", 40), Vec::new()];
    check(&fibonacci_rules(16), &[Symbol::Rule(15)], &queries, &[1, 2, 30, 5000]);
}

#[test]
fn one_string_spelled_in_several_ways_sorts_rightly() {
    // No two of these share a symbol in step, so only fingerprints can compare them.
    let mut rules = vec![letters(b"ab"), letters(b"ba"), letters(b"abab")];
    let mut starts = Vec::new();
    for (root, copies) in [(0, 700), (1, 700), (2, 350), (1, 699), (0, 701), (2, 351)] {
        rules.push(Rule::Run(Symbol::Rule(root), copies));
        let run = Symbol::Rule(rules.len() as u32 - 1);
        for [before, after] in [*b"aa", *b"cb", *b"ac"] {
            rules.push(Rule::Sequence(vec![Letter(before), run, Letter(after)]));
            starts.push(Symbol::Rule(rules.len() as u32 - 1));
        }
    }
    let query = |head: &[u8], len| [head, &periodic(b"ab", len), b"c"].concat();
    let queries = [query(b"a", 1400), query(b"c", 1402), query(b"cb", 1399)];
    let index = RuleIndex::new(&rules, &starts).unwrap();
    let texts: Vec<_> = starts.iter().map(|&start| expand(&rules, start)).collect();
    let oracle = Collection::new(Mode::Text, &texts);
    for pattern in queries.iter().chain(&texts) {
        assert_eq!(index.count(pattern), oracle.count(pattern));
    }
    check(&rules, &starts, &queries[..1], &[1]);
}

#[test]
fn texts_of_nearly_two_to_the_64_letters_are_searched() {
    let mut rules = fibonacci_rules(91);
    let index = RuleIndex::new(&rules, &[Symbol::Rule(90)]).unwrap();
    // The word has F(92) letters, of which F(90) are b. None is followed by another.
    assert_eq!(index.count(b"ab"), 2_880_067_194_370_816_120);
    assert_eq!(index.count(b"bb"), 0);

    rules = vec![Rule::Run(Letter(b'a'), u64::MAX - 1)];
    rules.push(Rule::Sequence(vec![Symbol::Rule(0), Letter(b'b')]));
    let index = RuleIndex::new(&rules, &[Symbol::Rule(1)]).unwrap();
    assert_eq!(index.count(b"aaaa"), u64::MAX - 4);
    assert_eq!(index.locate(b"aab").map(|at| at.start()).collect::<Vec<_>>(), [u64::MAX - 3]);
    assert_eq!(index.locate(b"aa").take(5).count(), 5);
    let spans: Vec<_> = index.mems(b"aaaab", 1, u64::MAX - 3).iter().map(|m| m.span()).collect();
    assert_eq!(spans, [0..3, 1..4]);
}

#[test]
fn a_chain_of_many_rules_needs_no_deep_stack() {
    let mut rules: Vec<_> = (1..200_000).map(|next| of_rules(&[next])).collect();
    rules.push(letters(b"abcab"));
    let index = RuleIndex::new(&rules, &[Symbol::Rule(0)]).unwrap();
    assert_eq!(index.locate(b"ab").count(), 2);
}

#[test]
fn each_fault_of_a_grammar_has_its_error() {
    let error = |rules: &[Rule], starts: &[u32]| {
        let starts: Vec<_> = starts.iter().copied().map(Symbol::Rule).collect();
        RuleIndex::new(rules, &starts).unwrap_err()
    };
    let half = Rule::Run(Letter(b'a'), 1 << 63);
    assert_eq!(error(&[], &[0]), RuleError::Undefined(0));
    assert_eq!(error(&[of_rules(&[u32::MAX])], &[]), RuleError::Undefined(u32::MAX));
    assert_eq!(error(&[letters(b"a"), letters(b"")], &[0]), RuleError::Empty(1));
    assert_eq!(error(&[Rule::Run(Letter(b'a'), 0)], &[0]), RuleError::Empty(0));
    assert_eq!(error(&[of_rules(&[1]), of_rules(&[2]), of_rules(&[1])], &[0]), RuleError::Cycle(1));
    assert_eq!(error(&[half.clone(), of_rules(&[0, 0])], &[0]), RuleError::RuleTooLong(1));
    assert_eq!(error(&[half], &[0, 0]), RuleError::TextsTooLong);
}
