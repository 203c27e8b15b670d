//! The questions about genomes, against an oracle for each genome by itself.

use std::ops::Range;

use proptest::prelude::*;
use stringkin_mem::{Alphabet, Builder, Grouping, Index, Mem, Options, Strand, Tuning};
use stringkin_testkit::mem::{Collection, Mode, haplotypes, mosaic, related_records};
use stringkin_testkit::words::{Random, fibonacci, periodic};
use stringkin_testkit::{effort, seeded};

struct Case {
    mode: Mode,
    index: Index,
    options: Options,
    whole: Collection,
    genomes: Vec<Collection>,
    queries: Vec<Vec<u8>>,
}

impl Case {
    /// Some files have no record, names of records repeat, and PanSN's genomes are interleaved.
    fn new(seed: u64) -> Self {
        let random = &mut Random::new(seed);
        if seed.is_multiple_of(16) {
            return Self::of_format_1(random);
        }
        let modes = [Mode::Dna, Mode::Dna, Mode::Dna, Mode::DnaForward, Mode::Protein, Mode::Text];
        let (mode, period, count) =
            (modes[random.below(6)], 1 + random.below(30), 1 + random.below(7));
        let ancestor = match random.below(6) {
            0 => periodic(b"A", 300),
            1 => periodic(&random.word(b"ACGT", period), 500),
            2 => fibonacci(b'A', b'C', 400),
            _ => random.word(b"ACGT", 400),
        };
        let mut records = match random.below(8) {
            0 | 1 => related_records(random, mode, count - 1, 500),
            // More genomes than a word has bits.
            2 => haplotypes(random, ancestor[..150].to_vec(), 140),
            _ => haplotypes(random, ancestor, count),
        };
        records.push(mosaic(random, mode, &records, 200));
        records.insert(random.below(records.len()), Vec::new());
        let grouping = [Grouping::File, Grouping::Record, Grouping::PanSn][random.below(3)];
        let mut builder = Builder::new(match mode {
            Mode::Dna | Mode::DnaForward => Alphabet::Dna,
            Mode::Protein => Alphabet::Protein,
            Mode::Text => Alphabet::Text,
        });
        let (mut groups, mut files) = (Vec::<Vec<&[u8]>>::new(), 0);
        for (number, record) in records.iter().enumerate() {
            while files == 0 || random.below(5) < 2 {
                builder.start_genome(b"file", &[files as u8]);
                files += 1;
            }
            builder.add_record(format!("s#{}#contig", number % 3).as_bytes(), record).unwrap();
            let genome = match grouping {
                Grouping::File => files - 1,
                Grouping::Record => number,
                _ => number % 3,
            };
            groups.resize(groups.len().max(genome + 1), Vec::new());
            groups[genome].push(record);
        }
        let index = Index::tuned(builder.finish().unwrap(), 1, Tuning::all()[random.below(4)]);
        Self::with_queries(random, mode, index, (grouping, &records, &groups))
    }

    /// Genomes whose tandem arrays differ in length, with the sizes of a large genome. The queries
    /// have longer arrays.
    fn of_arrays(seed: u64) -> Self {
        let random = &mut Random::new(seed);
        let (mode, period) = (
            [Mode::Dna, Mode::DnaForward, Mode::Dna, Mode::Text][seed as usize % 4],
            [1, 5, 6, 23, 3][seed as usize % 5],
        );
        let (flanks, unit) =
            ([0; 2].map(|_| random.word(b"ACGT", 900)), random.word(b"ACGT", period));
        let substituted = |random: &mut Random, mut letters: Vec<u8>, gap: usize| {
            letters.iter_mut().for_each(|letter| {
                if random.below(gap) == 0 {
                    *letter = b"ACGT"[random.below(4)]
                }
            });
            letters
        };
        let satellite = periodic(&random.word(b"ACGT", 17), 1800);
        let satellite = substituted(random, satellite, 150);
        let genome = |random: &mut Random, len: usize| {
            let units = substituted(random, satellite[17 * (len % 7)..].to_vec(), 500);
            [
                substituted(random, flanks[0].clone(), 300),
                periodic(&unit, len),
                flanks[1].clone(),
                units,
            ]
            .concat()
        };
        let records = Vec::from_iter(
            (0..[1, 6, 6][seed as usize % 3]).map(|number| genome(random, 1500 + 61 * number)),
        );
        let mut builder =
            Builder::new(if mode == Mode::Text { Alphabet::Text } else { Alphabet::Dna });
        records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
        let index = Index::tuned(builder.finish().unwrap(), 1, Tuning::of_large_genome());
        let new = genome(random, 2100);
        let groups = Vec::from_iter(records.iter().map(|record| vec![&record[..]]));
        let case = Self::with_queries(random, mode, index, (Grouping::Record, &records, &groups));
        let options = case.options.min_len([31, 19, 60][random.below(3)]);
        Self { queries: vec![substituted(random, new[700..].to_vec(), 1000)], options, ..case }
    }

    /// An index as the first release wrote it.
    fn of_format_1(random: &mut Random) -> Self {
        let index = Index::from_bytes(include_bytes!("../fixtures/format1.skn").into()).unwrap();
        let records = include_str!("../fixtures/format1.fa").split('>').skip(1);
        let records =
            Vec::from_iter(records.map(|record| String::from_iter(record.lines().skip(1))));
        let records = Vec::from_iter(records.iter().map(String::as_bytes));
        let (grouping, size) =
            [(Grouping::File, records.len()), (Grouping::Record, 1)][random.below(2)];
        let groups = Vec::from_iter(records.chunks(size).map(<[_]>::to_vec));
        let index = index.retuned(Tuning::all()[random.below(4)]);
        Self::with_queries(random, Mode::Dna, index, (grouping, &records, &groups))
    }

    fn with_queries(
        random: &mut Random,
        mode: Mode,
        index: Index,
        (grouping, records, groups): (Grouping, &[impl AsRef<[u8]>], &[Vec<&[u8]>]),
    ) -> Self {
        let records = Vec::from_iter(records.iter().map(|record| record.as_ref().to_vec()));
        let min_len = [1, 4, 12, 18, 19, 20, 31, 31, 45, 130][random.below(10)];
        let options = Options::new().min_len(min_len).group_by(grouping);
        let query = |len| mosaic(random, mode, &records, len);
        Self {
            mode,
            index,
            options: options.forward_only(mode == Mode::DnaForward),
            whole: Collection::new(mode, &records),
            genomes: groups.iter().map(|group| Collection::new(mode, group)).collect(),
            queries: [250, 0, 60, 150].map(query).into(),
        }
    }

    fn queries(&self) -> Vec<&[u8]> {
        self.queries.iter().map(|query| &query[..]).collect()
    }

    /// Whether each position of `query` lies in a match with `collection`.
    fn covered(&self, collection: &Collection, query: &[u8]) -> Vec<bool> {
        let mut covered = vec![false; query.len()];
        for (start, len) in collection.longest_matches(query, 1).into_iter().enumerate() {
            covered[start..start + len]
                .iter_mut()
                .for_each(|is| *is |= len >= self.options.shortest());
        }
        covered
    }

    /// The maximal stretches that `needed` genomes hold `k` times each.
    fn shared(&self, query: &[u8], needed: usize, k: u64) -> Vec<Range<usize>> {
        let longest =
            Vec::from_iter(self.genomes.iter().map(|genome| genome.longest_matches(query, k)));
        let end = |start: usize| {
            let mut lens = Vec::from_iter(longest.iter().map(|lens| lens[start]));
            lens.sort_unstable();
            start + lens.into_iter().rev().nth(needed - 1).unwrap_or(0)
        };
        let maximal = (0..query.len()).filter(|&start| start == 0 || end(start - 1) < end(start));
        maximal
            .map(|start| start..end(start))
            .filter(|span| span.len() >= self.options.shortest())
            .collect()
    }
}

fn count(flags: Vec<bool>) -> usize {
    flags.into_iter().filter(|&is| is).count()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_genome_covers_what_it_would_alone(seed: u64) {
        let case = Case::new(seed);
        let mut expected = Vec::from_iter(case.queries.iter().map(|query| {
            let covered = case.genomes.iter().map(|genome| count(case.covered(genome, query)));
            Vec::from_iter(covered.enumerate().filter(|&(_, covered)| covered > 0))
        }));
        let rows = |found: &[stringkin_mem::Coverage]| Vec::from_iter(found.iter().map(|by| (by.genome().index(), by.covered())));
        let (mut search, mut found) = (case.index.searcher(case.options), Vec::new());
        search.which_of_each(&case.queries(), |i, all| found.push((i, rows(all))));
        prop_assert_eq!(found, Vec::from_iter(expected.iter().cloned().enumerate()));
        expected[0].sort_by_key(|&(genome, covered)| (usize::MAX - covered, genome));
        prop_assert_eq!(&rows(&search.which(&case.queries[0])), &expected[0]);
    }

    #[test]
    fn the_cover_and_its_early_end_equal_the_oracle(seed: u64, enough in prop::array::uniform4(0..90_usize)) {
        let case = Case::new(seed);
        let mut search = case.index.searcher(case.options);
        let mut totals = Vec::new();
        for query in &case.queries {
            let (stretches, expected) = (search.cover(query), case.covered(&case.whole, query));
            prop_assert!(stretches.is_sorted_by(|a, b| a.end < b.start));
            let is_covered = |at| stretches.iter().any(|stretch| stretch.contains(&at));
            prop_assert_eq!(&Vec::from_iter((0..query.len()).map(is_covered)), &expected);
            totals.push(count(expected));
        }
        for enough in [enough, [1; 4], [32; 4], [33; 4], [usize::MAX; 4]] {
            let expected = Vec::from_iter(totals.iter().zip(enough).map(|(&total, most)| total.min(most)));
            prop_assert_eq!(search.covered_up_to(&case.queries(), &enough), expected);
        }
    }

    #[test]
    fn the_genomes_of_a_pattern_are_those_that_hold_it(seed: u64) {
        let case = Case::new(seed);
        let (mut search, query) = (case.index.searcher(case.options), &case.queries[0]);
        let longest = case.whole.longest_matches(query, 1);
        for start in (0..query.len()).step_by(23) {
            for len in [0, 3, 19, 20, longest[start], longest[start] + 1] {
                let pattern = &query[start..query.len().min(start + len)];
                let holds = |&genome: &usize| !pattern.is_empty() && case.genomes[genome].count(pattern) > 0;
                let expected = Vec::from_iter((0..case.genomes.len()).filter(holds));
                prop_assert_eq!(search.genome_count(pattern), expected.len());
                prop_assert!(search.genomes_with(pattern).iter().map(|genome| genome.index()).eq(expected));
            }
        }
    }

    #[test]
    fn shared_matches_equal_the_oracle(seed: u64, share in 0..12_usize, k in prop::sample::select(&[1, 1, 1, 2, 3][..])) {
        let case = Case::new(seed);
        let needed = 1 + share * case.genomes.len() / 11;
        let mut search = case.index.searcher(case.options.min_genomes(needed).min_count(k).count(true));
        for query in &case.queries {
            let (mems, expected) = (search.mems(query).to_vec(), case.shared(query, needed, k));
            prop_assert_eq!(&Vec::from_iter(mems.iter().map(Mem::span)), &expected);
            for (mem, at) in mems.iter().map(|mem| (mem, mem.occurrence())).take(20) {
                let place = (at.record().index(), at.start() as usize, at.strand() == Strand::Reverse);
                prop_assert!(case.whole.occurs_at(&query[mem.span()], place));
                prop_assert_eq!(mem.count(), Some(case.whole.count(&query[mem.span()])));
            }
            let itself = Collection::new(case.mode, &[query]);
            let is_rare = |span: &&Range<usize>| case.genomes.iter().chain([&itself]).all(|text| text.count(&query[(*span).clone()]) <= k);
            let rare = Vec::from_iter(search.rare_mems(query, k).iter().map(Mem::span));
            prop_assert_eq!(rare, Vec::from_iter(expected.iter().filter(is_rare).cloned()));
        }
    }
}

#[test]
fn names_outlive_the_file_and_a_merge_and_become_paths_when_they_meet() {
    let part = |files: &[(&str, &str, usize)]| {
        let mut builder = Builder::new(Alphabet::Dna);
        for &(name, path, records) in files {
            match name {
                "" => builder.start_source(),
                _ => builder.start_genome(name.as_bytes(), path.as_bytes()),
            }
            (0..records).for_each(|_| builder.add_record(b"contig", b"GATTACA").unwrap());
        }
        let mut file = Vec::new();
        Index::new(builder.finish().unwrap()).write_to(&mut file).unwrap();
        Index::from_bytes(file).unwrap()
    };
    let mut builder = Builder::new(Alphabet::Dna);
    for index in [
        part(&[("x", "a/x.fa", 2), ("none", "none.fa", 0)]),
        part(&[("", "", 1)]),
        part(&[("x", "b/x.fa", 1)]),
    ] {
        builder.append(index.grammar()).unwrap();
    }
    let grammar = builder.finish().unwrap();
    let all = grammar.genomes(Grouping::File).all().iter();
    let found = Vec::from_iter(all.map(|genome| {
        (str::from_utf8(genome.name()).unwrap(), genome.record_count(), genome.len())
    }));
    assert_eq!(found, [("a/x.fa", 2, 14), ("none", 0, 0), ("genome3", 1, 7), ("b/x.fa", 1, 7)]);
    assert_eq!(grammar.source_count(), 3);
}

#[test]
fn arrays_and_satellites_equal_the_oracles_at_the_shipped_sizes() {
    let (count_of_cases, mut with_paths) = (effort(2, 12), 0);
    for case in (0..count_of_cases).map(Case::of_arrays) {
        let (query, min_len, grammar) =
            (&case.queries[0], case.options.shortest(), case.index.grammar());
        let store = stringkin_grammar::store::Store::of(grammar).unwrap();
        let repeats = store.repeats().unwrap();
        assert!(repeats.kmer_len() >= 32 && !repeats.rules().unwrap().symbols().is_empty());
        with_paths += usize::from(store.paths().is_some());
        for k in [1, 3] {
            let mut search = case.index.searcher(case.options.min_count(k).count(true));
            let mems = search.mems(query).to_vec();
            assert_eq!(
                Vec::from_iter(mems.iter().map(Mem::span)),
                case.whole.mems(query, min_len, k)
            );
            for mem in mems.iter().step_by(mems.len() / 20 + 1) {
                let at = mem.occurrence();
                let place =
                    (at.record().index(), at.start() as usize, at.strand() == Strand::Reverse);
                let places = case.whole.occurrences(&query[mem.span()]);
                assert!(places.contains(&place) && mem.count() == Some(places.len() as u64));
            }
        }
        let covered = case.genomes.iter().map(|genome| count(case.covered(genome, query)));
        let mut search = case.index.searcher(case.options);
        search.which_of_each(&[query], |_, found| {
            assert!(found.iter().map(|by| by.covered()).eq(covered.clone()))
        });
        let pairs =
            search.maximal_pairs(query).iter().map(|pair| (pair.span().start, pair.span().end));
        let mut expected = Vec::from_iter(
            case.whole.maximal_pairs(query, min_len).iter().map(|pair| (pair.0, pair.1)),
        );
        let mut pairs = Vec::from_iter(pairs);
        pairs.sort_unstable();
        expected.sort_unstable();
        assert!(pairs == expected);
        let spans = Vec::from_iter(case.whole.mems(query, min_len, 1).into_iter().step_by(9));
        let holders = |span: &Range<usize>| {
            case.genomes.iter().filter(|genome| genome.count(&query[span.clone()]) > 0).count()
        };
        assert_eq!(
            search.genome_counts(query, spans.clone()),
            Vec::from_iter(spans.iter().map(holders))
        );
        let needed = case.genomes.len().div_ceil(2);
        let shared = case.index.searcher(case.options.min_genomes(needed)).mems(query).to_vec();
        assert_eq!(Vec::from_iter(shared.iter().map(Mem::span)), case.shared(query, needed, 1));
    }
    assert!(effort(1..3, 4..12).contains(&with_paths));
}
