//! The rows of every search equal those of the brute-force oracle.

use std::ops::Range;

use proptest::prelude::*;
use stringkin_testkit::mem::{
    Collection, Mode, Place, delta, mems_in_every, mosaic, rare_in_every, related_records,
    reverse_complement,
};
use stringkin_testkit::{seeded, words::Random};

use crate::support::{Folder, numbered};

struct Case {
    folder: Folder,
    mode: Mode,
    records: Vec<Vec<u8>>,
    oracle: Collection,
    queries: Vec<Vec<u8>>,
    /// The options that go with the mode, and the index.
    reference: String,
}

fn number(field: &str) -> usize {
    field.parse().unwrap()
}

fn place(fields: &[String]) -> Place {
    (number(&fields[0]), number(&fields[1]), fields[2] == "-")
}

impl Case {
    /// The records go into the index from two files of two records.
    fn new(seed: u64, mode: Mode) -> Self {
        let mut random = Random::new(seed);
        let mut records = related_records(&mut random, mode, 3, 300);
        records.push(mosaic(&mut random, mode, &records, 200));
        let queries =
            Vec::from_iter((0..3).map(|i| mosaic(&mut random, mode, &records, 70 * i + 9)));
        let folder = Folder::new();
        folder.write("a.fa", numbered(&records[..2], 0));
        folder.write("b.fa", numbered(&records[2..], 2));
        folder.write("q.fa", numbered(&queries, 0));
        let alphabet = if mode == Mode::Protein { "--alphabet protein" } else { "--alphabet dna" };
        folder.run(&format!("index {alphabet} -o x.skn a.fa b.fa"));
        let strands = if mode == Mode::DnaForward { "--forward" } else { "" };
        let reference = format!("{alphabet} {strands} x.skn");
        Self { folder, mode, oracle: Collection::new(mode, &records), records, queries, reference }
    }

    fn rows(&self, command: &str) -> Vec<Vec<String>> {
        self.folder.rows(&format!("{command} {} q.fa", self.reference))
    }

    /// The query and the span of each row, whose place must hold the match.
    fn spans(&self, command: &str) -> Vec<(usize, Range<usize>)> {
        let check = |row: &Vec<String>| {
            let (query, span) = (number(&row[0]), number(&row[1])..number(&row[2]));
            let symbols = &self.queries[query][span.clone()];
            assert!(self.oracle.occurs_at(symbols, place(&row[3..])), "{command}: {row:?}");
            if command.contains("--count") {
                assert_eq!(row[6], self.oracle.count(symbols).to_string(), "{command}: {row:?}");
            }
            (query, span)
        };
        self.rows(command).iter().map(check).collect()
    }

    fn expected<T>(&self, find: impl Fn(&[u8]) -> Vec<T>) -> Vec<(usize, T)> {
        let each = self.queries.iter().enumerate();
        each.flat_map(|(i, query)| find(query).into_iter().map(move |found| (i, found))).collect()
    }

    /// The query, start, end and place of each row, sorted.
    fn pairs(&self, command: &str) -> Vec<(usize, (usize, usize, Place))> {
        let pair = |row: &Vec<String>| {
            (number(&row[0]), (number(&row[1]), number(&row[2]), place(&row[3..])))
        };
        let mut pairs = Vec::from_iter(self.rows(command).iter().map(pair));
        pairs.sort();
        pairs
    }

    fn texts(&self, records_each: usize) -> Vec<Collection> {
        self.records.chunks(records_each).map(|text| Collection::new(self.mode, text)).collect()
    }
}

fn cases() -> impl Strategy<Value = (u64, Mode, usize)> {
    let mode = prop::sample::select(&[Mode::Dna, Mode::DnaForward, Mode::Protein][..]);
    (any::<u64>(), mode, prop::sample::select(&[1, 7, 19, 25][..]))
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn mem_prints_the_mems((seed, mode, len) in cases(), k in 1..4_u64) {
        let case = Case::new(seed, mode);
        let expected = case.expected(|query| case.oracle.mems(query, len, k));
        prop_assert_eq!(&case.spans(&format!("mem -l {len} -k {k}")), &expected);
        prop_assert_eq!(&case.spans(&format!("mem -l {len} -k {k} --count")), &expected);

        let occurrences = |most: usize| case.expected(|query| {
            let mems = case.oracle.mems(query, len, k).into_iter();
            mems.flat_map(|mem| {
                let places = case.oracle.occurrences(&query[mem.clone()]).into_iter().take(most);
                places.map(move |place| (mem.start, mem.end, place))
            }).collect()
        });
        prop_assert_eq!(case.pairs(&format!("mem -l {len} -k {k} -p all")), occurrences(usize::MAX));
        let two = Vec::from_iter(occurrences(2).into_iter().map(|(i, (start, end, _))| (i, start..end)));
        prop_assert_eq!(case.spans(&format!("mem -l {len} -k {k} -p 2 --count")), two);
    }

    #[test]
    fn maxmatch_prints_the_maximal_pairs((seed, mode, len) in cases()) {
        let (case, len) = (Case::new(seed, mode), len.max(5));
        let expected = case.expected(|query| case.oracle.maximal_pairs(query, len));
        prop_assert_eq!(case.pairs(&format!("mem --maxmatch -l {len}")), expected);
        case.spans(&format!("mem --maxmatch --count -l {}", len.max(12)));
    }

    #[test]
    fn mum_prints_the_rare_mems((seed, mode, len) in cases(), k in 1..4_u64) {
        let case = Case::new(seed, mode);
        let expected = case.expected(|query| case.oracle.rare_mems(query, len, k));
        prop_assert_eq!(case.spans(&format!("mum -l {len} --rare {k} --count")), expected);
    }

    #[test]
    fn mum_can_judge_each_strand_by_itself((seed, _, len) in cases()) {
        let case = Case::new(seed, Mode::Dna);
        let forward = Collection::new(Mode::DnaForward, &case.records);
        let expected = case.expected(|query| {
            let turned = forward.rare_mems(&reverse_complement(query), len, 1).into_iter();
            let mut mums = forward.rare_mems(query, len, 1);
            mums.extend(turned.map(|mum| query.len() - mum.end..query.len() - mum.start));
            mums.sort_by_key(|mum| (mum.start, mum.end));
            mums
        });
        prop_assert_eq!(case.spans(&format!("mum -l {len} --each-strand")), expected);
    }

    #[test]
    fn every_keeps_what_each_text_holds((seed, mode, len) in cases(), k in 1..3_u64) {
        let (case, len) = (Case::new(seed, mode), len.min(7));
        for (every, texts) in [("--every", case.texts(1)), ("--every=file", case.texts(2))] {
            let mems = case.expected(|query| mems_in_every(&texts, query, len, k));
            prop_assert_eq!(case.spans(&format!("mem {every} -l {len} -k {k}")), mems);
            let mums = case.expected(|query| rare_in_every(&texts, query, len, 1, k));
            prop_assert_eq!(case.spans(&format!("mum {every} -l {len} --rare {k}")), mums);
        }
    }

    #[test]
    fn ms_prints_the_longest_match_at_each_position((seed, mode, _) in cases()) {
        let case = Case::new(seed, mode);
        let mut printed = Vec::new();
        for row in case.rows("ms") {
            let (query, start, len) = (number(&row[0]), number(&row[1]), number(&row[2]));
            let symbols = &case.queries[query][start..start + len];
            let placed = if len == 0 { row[3..] == ["*"; 3] } else { case.oracle.occurs_at(symbols, place(&row[3..])) };
            prop_assert!(placed, "{:?}", row);
            printed.push((query, (start, len)));
        }
        let expected = case.expected(|query| case.oracle.longest_matches(query, 1).into_iter().enumerate().collect());
        prop_assert_eq!(printed, expected);
    }

    #[test]
    fn the_phrases_are_the_fewest_that_cover_the_query((seed, mode, _) in cases()) {
        let case = Case::new(seed, mode);
        let rows = case.rows("rlz phrases");
        for (i, query) in case.queries.iter().enumerate() {
            let (mut done, mut phrases) = (0, 0);
            for row in rows.iter().filter(|row| number(&row[0]) == i) {
                prop_assert_eq!(number(&row[1]), done);
                let symbols = &query[done..number(&row[2])];
                if row[3..] == ["*"; 3] {
                    prop_assert_eq!((symbols.len(), case.oracle.count(symbols)), (1, 0));
                } else {
                    prop_assert!(case.oracle.occurs_at(symbols, place(&row[3..])));
                }
                (done, phrases) = (done + symbols.len(), phrases + 1);
            }
            prop_assert_eq!((done, phrases), (query.len(), case.oracle.fewest_phrases(query)));
        }
    }

    #[test]
    fn count_and_locate_find_every_occurrence((seed, mode, len) in cases()) {
        let mut case = Case::new(seed, mode);
        case.queries = case.records[3].chunks(len + 1).take(9).map(Vec::from).collect();
        case.folder.write("q.fa", numbered(&case.queries, 0));
        let run = |command: &str| case.folder.rows(&format!("{command} {} -f q.fa", case.reference));
        let counts = Vec::from_iter(run("count").iter().map(|row| (number(&row[0]), number(&row[1]) as u64)));
        prop_assert_eq!(counts, case.expected(|pattern| vec![case.oracle.count(pattern)]));
        let places = Vec::from_iter(run("locate").iter().map(|row| (number(&row[0]), place(&row[1..]))));
        prop_assert_eq!(places, case.expected(|pattern| case.oracle.occurrences(pattern)));

        let pattern = String::from_utf8(case.queries[0].clone()).unwrap();
        let printed = case.folder.run(&format!("count {} {pattern}", case.reference));
        prop_assert_eq!(printed, format!("{pattern}\t{}\n", case.oracle.count(pattern.as_bytes())));
    }

    #[test]
    fn overlap_prints_suffixes_that_are_prefixes((seed, mode, len) in cases()) {
        let case = Case::new(seed, mode);
        let mut random = Random::new(seed);
        let read = |_| {
            let start = random.below(150);
            let read = &case.records[3][start..start + 1 + random.below(50)];
            if mode == Mode::Dna && random.below(2) == 0 { reverse_complement(read) } else { read.to_vec() }
        };
        let reads = Vec::from_iter((0..12).map(read));
        case.folder.write("reads.fa", numbered(&reads, 0));
        let run = |all: &str| {
            let line = format!("overlap -l {len} {all} {}", case.reference.replace("x.skn", "reads.fa"));
            let overlap = |row: &Vec<String>| (number(&row[0]), row[3] == "-", number(&row[1]), row[4] == "-", number(&row[2]));
            let mut overlaps = Vec::from_iter(case.folder.rows(&line).iter().map(overlap));
            overlaps.sort();
            overlaps
        };
        let all = Collection::new(mode, &reads).overlaps(len);
        prop_assert_eq!(&run("--all"), &all);
        let mut longest = all.clone();
        longest.retain(|a| !all.iter().any(|b| (a.0, a.1, a.2, a.3) == (b.0, b.1, b.2, b.3) && b.4 > a.4));
        prop_assert_eq!(run(""), longest);
    }
}

#[test]
fn text_is_searched_byte_for_byte() {
    let (folder, mut random) = (Folder::new(), Random::new(3));
    let text = random.word(&Vec::from_iter(0..=255), 2000);
    folder.write("book.bin", &text);
    folder.write("quote.bin", [&text[700..750], &text[..30]].concat());
    let rows = "quote.bin\t0\t50\tbook.bin\t700\t+\nquote.bin\t50\t80\tbook.bin\t0\t+\n";
    assert_eq!(folder.run("mem book.bin quote.bin"), rows);
    assert_eq!(folder.run("count book.bin -f quote.bin"), "quote.bin\t0\n");

    folder.write("pets.txt", "A CAT, a cat and an ACT");
    folder.write("word.txt", "CAT");
    assert_eq!(folder.run("locate pets.txt cat"), "cat\tpets.txt\t9\t+\n");
    assert_eq!(folder.run("mem -l 3 pets.txt word.txt"), "word.txt\t0\t3\tpets.txt\t2\t+\n");
}

#[test]
fn stats_gives_the_size_and_delta() {
    let (folder, records) = (Folder::with_example(), crate::support::example_records());
    folder.run("index -o x.skn ref.fa");
    let (stats, bytes) = (folder.run("stats x.skn"), folder.read("x.skn").len());
    assert!(stats.starts_with("alphabet\tdna\nfiles\t1\nrecords\t2\nsymbols\t280\n"), "{stats}");
    assert!(
        stats.contains(&format!("delta\t{:.2}\ndelta_method\texact\n", delta(&records))),
        "{stats}"
    );
    assert!(stats.ends_with(&format!("index_bytes\t{bytes}\n")), "{stats}");
    assert_eq!(folder.run("stats --records x.skn"), "first\t150\nlast\t130\n");
}

#[test]
fn any_number_of_threads_gives_the_same_index_and_rows() {
    let (folder, mut random) = (Folder::new(), Random::new(4));
    let genome = random.word(b"ACGT", 300_000);
    let read = |_| {
        let start = random.below(genome.len() - 100);
        genome[start..start + 100].to_vec()
    };
    folder.write("reads.fa", numbered(&Vec::from_iter((0..6000).map(read)), 0));
    folder.write("ref.fa", numbered(&[genome[..200_000].to_vec(), genome[100_000..].to_vec()], 0));
    let outputs = [1, 2, 5].map(|threads| {
        folder.run(&format!("index -t {threads} -o x.skn ref.fa"));
        let rows = folder.run(&format!("mem -t {threads} --plot x.svg x.skn reads.fa"));
        (folder.read("x.skn"), rows, folder.read("x.svg"))
    });
    assert!(outputs[0] == outputs[1] && outputs[0] == outputs[2]);
    let names = outputs[0].1.lines().map(|row| number(row.split('\t').next().unwrap()));
    assert!(names.eq(0..6000));
}

#[test]
fn inosine_matches_any_base_wherever_the_primer_comes_from() {
    let folder = Folder::with_example();
    let mut primer = crate::support::example_records()[0][10..40].to_vec();
    primer.iter_mut().step_by(3).for_each(|base| *base = b'I');
    let primer = String::from_utf8(primer).unwrap();
    assert_eq!(
        folder.run(&format!("count --degenerate ref.fa {primer}")),
        format!("{primer}\t1\n")
    );
    for (file, name) in [
        (format!(">p\n{primer}\n"), "p"),
        (format!("Name,Sequence\r\n\"p, 1\",{}\r\n", primer.to_lowercase()), "p, 1"),
        (format!("{primer}\n"), &primer),
    ] {
        folder.write("primers.txt", file);
        let rows = folder.run("locate --lines --degenerate ref.fa -f primers.txt");
        assert_eq!(rows, format!("{name}\tfirst\t10\t+\n"));
        assert_eq!(folder.run("count --lines ref.fa -f primers.txt"), format!("{name}\t0\n"));
    }
}
