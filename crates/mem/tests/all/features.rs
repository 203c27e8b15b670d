//! Every feature of the index, through each strategy in turn, against the oracles.

use std::ops::Range;

use proptest::prelude::{prop, proptest};
use stringkin_mem::{
    Alphabet, Builder, Every, Index, Mem, Occurrence, Options, Strand, Strategy, Tuning,
};
use stringkin_testkit::mem::{
    self as oracle, Collection, Mode, Place, mosaic, related_records, reverse_complement,
};
use stringkin_testkit::words::{Random, fibonacci, periodic};

const STRATEGIES: [Strategy; 4] =
    [Strategy::Auto, Strategy::Seeds, Strategy::Cuts, Strategy::AnyGrammar];

/// A collection, as an index and as its oracle. Each source has two records.
struct Case {
    mode: Mode,
    records: Vec<Vec<u8>>,
    index: Index,
    oracle: Collection,
}

fn place(found: Occurrence) -> Place {
    (found.record().index(), found.start() as usize, found.strand() == Strand::Reverse)
}

fn spans(mems: &[Mem]) -> Vec<Range<usize>> {
    mems.iter().map(Mem::span).collect()
}

impl Case {
    fn new(mode: Mode, records: Vec<Vec<u8>>, tuning: Tuning) -> Self {
        let mut builder = Builder::new(match mode {
            Mode::Dna | Mode::DnaForward => Alphabet::Dna,
            Mode::Protein => Alphabet::Protein,
            Mode::Text => Alphabet::Text,
        });
        for source in records.chunks(2) {
            builder.start_source();
            source.iter().for_each(|record| builder.add_record(b"", record).unwrap());
        }
        let index = Index::tuned(builder.finish().unwrap(), 1, tuning);
        Self { mode, oracle: Collection::new(mode, &records), records, index }
    }

    /// A collection of one of several kinds, and a query that is related to it.
    fn random(seed: u64, mode: Mode) -> (Self, Vec<u8>) {
        let random = &mut Random::new(seed);
        let tuning = Tuning::all()[random.below(4)];
        let (len, count) = [(40, 6), (300, 8), (900, 4), (3000, 2)][random.below(4)];
        let longest = [2, 12, 90][random.below(3)];
        let period = 1 + random.below(longest);
        let unit = random.word(b"ACGT", period);
        let ancestor = match random.below(10) {
            0..=2 => {
                let (count, query_len) = (random.below(count + 1), random.below(len.min(900)));
                let records = related_records(random, mode, count, len);
                let query = mosaic(random, mode, &records, query_len);
                return (Self::new(mode, records, tuning), query);
            }
            3 => periodic(&unit, len.min(900)),
            4 => periodic(&[unit.clone(), reverse_complement(&unit)].concat(), len.min(900)),
            5 => fibonacci(b'A', b"CT"[random.below(2)], len.min(900)),
            6 | 7 => mosaic(random, mode, &[], len),
            _ => random.word(b"ACGT", len),
        };
        let descendant = |random: &mut Random| {
            let mut copy = ancestor.clone();
            for _ in 0..random.below(5) {
                let at = random.below(copy.len());
                let part = at..copy.len().min(at + 1 + random.below(70));
                match random.below(7) {
                    0 if part.len() < copy.len() => drop(copy.drain(part)),
                    1 => copy.extend_from_within(part),
                    2 => copy.extend(reverse_complement(&copy[part])),
                    3 if mode == Mode::Dna => copy = reverse_complement(&copy),
                    _ => copy[at] = b"ACGTN"[random.below(5)],
                }
            }
            copy
        };
        let records = (0..=random.below(count)).map(|_| descendant(random)).collect();
        let mut query = descendant(random);
        query.drain(..query.len().saturating_sub(1200));
        (Self::new(mode, records, tuning), query)
    }

    /// The options for each strategy.
    fn each(&self, options: Options) -> [Options; 4] {
        STRATEGIES.map(|s| options.forward_only(self.mode == Mode::DnaForward).strategy(s))
    }

    /// Checks the spans and occurrences of all `mems`, and the counts of a sample.
    #[track_caller]
    fn check(&self, query: &[u8], mems: &[Mem], expected: &[Range<usize>], counted: bool) {
        assert_eq!(spans(mems), expected);
        assert!(
            mems.iter().all(|m| self.oracle.occurs_at(&query[m.span()], place(m.occurrence())))
        );
        for mem in mems.iter().step_by(mems.len() / 6 + 1) {
            assert_eq!(mem.count(), counted.then(|| self.oracle.count(&query[mem.span()])));
        }
    }

    fn check_overlaps(&self, min_len: usize) {
        let all = self.oracle.overlaps(min_len);
        let mut longest = all.clone();
        longest.reverse();
        longest.dedup_by_key(|overlap| (overlap.0, overlap.1, overlap.2, overlap.3));
        longest.reverse();
        for options in self.each(Options::new().min_len(min_len)) {
            let mut search = self.index.searcher(options);
            for (is_all, expected) in [(true, &all), (false, &longest)] {
                let found = self.index.grammar().records().flat_map(|record| match is_all {
                    true => search.all_overlaps(record.id()),
                    false => search.overlaps(record.id()),
                });
                let reversed = |strand| strand == Strand::Reverse;
                let mut found: Vec<_> = found
                    .map(|o| {
                        let (from, to) = (o.from().index(), o.to().index());
                        (from, reversed(o.from_strand()), to, reversed(o.to_strand()), o.len())
                    })
                    .collect();
                found.sort_unstable();
                assert_eq!(&found, expected);
            }
        }
    }
}

fn modes() -> prop::sample::Select<Mode> {
    prop::sample::select(&[Mode::Dna, Mode::Dna, Mode::DnaForward, Mode::Protein, Mode::Text][..])
}

fn min_lens() -> prop::sample::Select<usize> {
    prop::sample::select(&[1, 4, 9, 18, 19, 19, 20, 31, 70][..])
}

fn counts() -> prop::sample::Select<u64> {
    prop::sample::select(&[1, 1, 1, 2, 3, 7][..])
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(60))]

    #[test]
    fn mems_counts_and_occurrences_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in counts(), counted: bool) {
        let (case, query) = Case::random(seed, mode);
        let expected = case.oracle.mems(&query, min_len, k);
        let patterns = [0, 1, 5, 18, 19, 40, 300].map(|len| &query[query.len().saturating_sub(len)..]);
        let places = patterns.map(|pattern| case.oracle.occurrences(pattern));
        for options in case.each(Options::new().min_len(min_len).min_count(k).count(counted)) {
            let mut search = case.index.searcher(options);
            case.check(&query, search.mems(&query), &expected, counted);
            for (pattern, places) in patterns.iter().zip(&places) {
                assert_eq!(search.count(pattern), places.len() as u64);
                assert!(search.locate(pattern, usize::MAX).into_iter().map(place).eq(places.iter().copied()));
                assert_eq!(search.locate(pattern, 3).len(), places.len().min(3));
            }
        }
    }

    #[test]
    fn each_strand_is_judged_as_if_it_were_the_only_one(seed: u64, min_len in 1..30_usize, at_most in 1..4_u64) {
        let (case, query) = Case::random(seed, Mode::DnaForward);
        let (turned, len, mut expected) = (reverse_complement(&query), query.len(), Vec::new());
        for (strand, is_reverse) in [(&query, false), (&turned, true)] {
            for span in case.oracle.rare_mems(strand, min_len, at_most) {
                let found = case.oracle.occurrences(&strand[span.clone()]).into_iter();
                let span = if is_reverse { len - span.end..len - span.start } else { span };
                expected.push((span, Vec::from_iter(found.map(|at| (at.0, at.1, is_reverse)))));
            }
        }
        expected.sort_by_key(|(span, _)| (span.start, span.end));
        let mut search = case.index.searcher(Options::new().min_len(min_len).each_strand(true));
        let mems = search.rare_mems(&query, at_most).to_vec();
        let row = |mem: &Mem| {
            let all = search.locate_rare(&query, mem, usize::MAX);
            assert!(all.contains(&mem.occurrence()));
            (mem.span(), Vec::from_iter(all.into_iter().map(place)))
        };
        assert_eq!(Vec::from_iter(mems.iter().map(row)), expected);
    }

    #[test]
    fn rare_mems_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), at_most in counts(), counted: bool) {
        let (case, query) = Case::random(seed, mode);
        let k = 1 + seed % 5 / 4;
        let expected = oracle::rare_in_every(std::slice::from_ref(&case.oracle), &query, min_len, k, at_most);
        for options in case.each(Options::new().min_len(min_len).min_count(k).count(counted)) {
            let mut search = case.index.searcher(options);
            case.check(&query, search.rare_mems(&query, at_most), &expected, counted);
            assert_eq!(search.rare_mems(&query, 0), []);
        }
    }

    #[test]
    fn matching_statistics_and_phrases_equal_the_oracle(seed: u64, mode in modes()) {
        let (case, query) = Case::random(seed, mode);
        let (lengths, fewest) = (case.oracle.longest_matches(&query, 1), case.oracle.fewest_phrases(&query));
        for options in case.each(Options::new()) {
            let mut search = case.index.searcher(options);
            let found: Vec<_> = search.matching_statistics(&query).collect();
            assert_eq!(found.iter().map(|found| found.0).collect::<Vec<_>>(), lengths);
            for (start, (len, occurrence)) in found.into_iter().enumerate() {
                assert_eq!(occurrence.is_some(), len > 0);
                assert!(occurrence.is_none_or(|at| case.oracle.occurs_at(&query[start..][..len], place(at))));
            }
            let (phrases, mut end) = (search.phrases(&query), 0);
            assert_eq!(phrases.len(), fewest);
            for phrase in phrases {
                assert_eq!(phrase.span().start, std::mem::replace(&mut end, phrase.span().end));
                match phrase.occurrence() {
                    Some(at) => assert!(case.oracle.occurs_at(&query[phrase.span()], place(at))),
                    None => assert_eq!((phrase.span().len(), lengths[end - 1]), (1, 0)),
                }
            }
            assert_eq!(end, query.len());
        }
    }

    #[test]
    fn maximal_pairs_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens()) {
        let (case, mut query) = Case::random(seed, mode);
        query.truncate(25 * min_len * min_len);
        let mut expected = case.oracle.maximal_pairs(&query, min_len);
        expected.sort_unstable_by_key(|pair| (pair.0, pair.2, pair.1));
        for options in case.each(Options::new().min_len(min_len)) {
            let mut search = case.index.searcher(options);
            let found = search.maximal_pairs(&query).iter();
            let found: Vec<_> = found.map(|m| (m.span().start, m.span().end, place(m.occurrence()))).collect();
            assert_eq!(found, expected);
        }
    }

    #[test]
    fn matches_in_every_text_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens(), k in counts(), at_most in counts(), counted: bool) {
        let (case, query) = Case::random(seed, mode);
        let (every, size) = [(Every::Record, 1), (Every::Source, 2)][seed as usize % 2];
        let texts: Vec<_> = case.records.chunks(size).map(|text| Collection::new(mode, text)).collect();
        let at_most = at_most + k - 1;
        let mems = oracle::mems_in_every(&texts, &query, min_len, k);
        let rare = oracle::rare_in_every(&texts, &query, min_len, k, at_most);
        for options in case.each(Options::new().min_len(min_len).min_count(k).count(counted).every(every)) {
            let mut search = case.index.searcher(options);
            case.check(&query, search.mems(&query), &mems, counted);
            case.check(&query, search.rare_mems(&query, at_most), &rare, counted);
        }
    }

    #[test]
    fn overlaps_equal_the_oracle(seed: u64, mode in modes(), min_len in min_lens()) {
        let (case, query) = Case::random(seed, mode);
        let random = &mut Random::new(seed);
        let genome = [&query[..query.len().min(500)], &case.records.concat()[..]].concat();
        let longest = [25, 120, 500][random.below(3)];
        let reads = (0..random.below(14)).map(|_| {
            let rest = &genome[random.below(genome.len().min(longest))..];
            let read = &rest[..rest.len().min(random.below(longest))];
            if random.below(3) == 0 { reverse_complement(read) } else { read.to_vec() }
        });
        Case::new(mode, reads.collect(), Tuning::all()[seed as usize % 4]).check_overlaps(min_len);
    }

    #[test]
    fn delta_equals_the_oracle(seed: u64, mode in modes(), count in 0..5_usize) {
        let case = Case::new(mode, related_records(&mut Random::new(seed), mode, count, 120), Tuning::shipped());
        let grammar = case.index.grammar();
        let mut stored = vec![Vec::new(); count];
        for (record, letters) in grammar.records().zip(&mut stored) {
            grammar.extract(record.id(), 0..record.len(), letters).unwrap();
        }
        let delta = case.index.delta();
        assert_eq!((delta.value(), delta.is_exact()), (oracle::delta(&stored), true));
    }
}

#[test]
fn the_random_cases_reach_several_levels_of_the_grammar() {
    let heights = (0..40).map(|seed| Case::random(seed, Mode::Dna).0.index.grammar().height());
    assert!(heights.filter(|&height| height >= 4).count() >= 4);
}

#[test]
fn short_matches_in_each_of_many_texts_equal_the_oracle() {
    let random = &mut Random::new(2);
    let query = random.word(b"ACGT", 200);
    let variant = |at: usize| {
        let mut copy = query.clone();
        copy[at % 5 * 30 + at % 2 * 7] = b'N';
        if at.is_multiple_of(3) { reverse_complement(&copy) } else { copy }
    };
    let case = Case::new(Mode::Dna, (0..150).map(variant).collect(), Tuning::all()[1]);
    let texts: Vec<_> =
        case.records.chunks(1).map(|text| Collection::new(Mode::Dna, text)).collect();
    for k in [1, 2] {
        let expected = oracle::mems_in_every(&texts, &query, 1, k);
        let mut search =
            case.index.searcher(Options::new().min_len(1).min_count(k).every(Every::Record));
        // The second search finds the verdicts of the first.
        (0..2).for_each(|_| case.check(&query, search.mems(&query), &expected, false));
    }
}

#[test]
fn a_mum_is_unique_on_both_strands_of_the_query() {
    let word = Random::new(1).word(b"ACGT", 60);
    let query = [&word[..], b"N", &reverse_complement(&word[10..40])].concat();
    let twice = [&word[..], b"N", &reverse_complement(&word)].concat();
    let index = Case::new(Mode::Dna, vec![word], Tuning::shipped()).index;
    let mut search = index.searcher(Options::new());
    assert_eq!(spans(search.mems(&query)), [0..60, 61..91]);
    assert_eq!(spans(search.rare_mems(&query, 1)), vec![0..60; 1]);
    assert_eq!(spans(search.rare_mems(&twice, 1)), []);
    assert_eq!(spans(search.rare_mems(&twice, 2)), [0..60, 61..121]);
}

#[test]
fn unary_strings_have_one_pair_on_each_diagonal() {
    let (len, min_len) = (200_000, 20);
    let index = Case::new(Mode::Dna, vec![vec![b'A'; len]], Tuning::shipped()).index;
    let mut search = index.searcher(Options::new().min_len(min_len));
    assert_eq!(search.maximal_pairs(&vec![b'T'; len]).len(), 2 * (len - min_len) + 1);
}

#[test]
fn periodic_reads_overlap_in_every_period() {
    let reads =
        [(b"AAA", 300), (b"AAA", 40), (b"TTT", 90), (b"ACG", 200), (b"CGA", 101), (b"CGT", 19)];
    for tuning in Tuning::all() {
        let case =
            Case::new(Mode::Dna, reads.map(|(root, len)| periodic(root, len)).to_vec(), tuning);
        [1, 19, 35].into_iter().for_each(|min_len| case.check_overlaps(min_len));
    }
}
