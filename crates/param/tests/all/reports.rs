//! A search's pairs, groups, totals and baseline against their definitions.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

use proptest::prelude::*;
use stringkin_param::Error;
use stringkin_param::clones::{
    Baseline, Fragment, Group, Language, Member, Options, Pair, Report, Source, find, search,
};
use stringkin_testkit::param::is_match;
use stringkin_testkit::words::Random;
use stringkin_testkit::{effort, seeded};

type Word = &'static str;
type File = Vec<Word>;

const NAMES: [Word; 4] = ["a", "b", "c", "d"];
const FIXED: [Word; 8] = [",", ";", "*", "=", "if", "while", "int", "char"];
const CODE: [Word; 9] = ["a", "b", "c", ",", ";", "*", "=", "if", "while"];

fn is_fixed(word: &Word) -> bool {
    FIXED.contains(word)
}

/// Puts each word on a line of its own.
fn source(file: &[Word]) -> Source {
    Source::new(Language::C, file.join("\n").as_bytes()).unwrap()
}

fn report(files: &[File], options: Options) -> Report {
    search(files.iter().enumerate().map(|(at, file)| (at.to_string(), source(file))), options)
        .unwrap()
}

fn words(random: &mut Random, choices: &[Word], len: usize) -> File {
    (0..len).map(|_| choices[random.below(choices.len())]).collect()
}

fn renamed(random: &mut Random, file: &[Word]) -> File {
    let shift = random.below(NAMES.len());
    let rank = |word| NAMES.iter().position(|&name| name == word);
    file.iter().map(|&word| rank(word).map_or(word, |at| NAMES[(at + shift) % 4])).collect()
}

/// Files that are patched together from renamed parts of `stock`.
fn patchwork(random: &mut Random, stock: &[Word], count: usize) -> Vec<File> {
    let mut part = |_| {
        let start = random.below(stock.len());
        let end = stock.len().min(start + random.below(30));
        renamed(random, &stock[start..end])
    };
    (0..count).map(|_| (0..3).flat_map(&mut part).collect()).collect()
}

fn text<'f>(files: &'f [File], fragment: &Fragment) -> &'f [Word] {
    &files[fragment.source()][fragment.tokens()]
}

fn holds(outer: &Fragment, source: usize, tokens: Range<usize>) -> bool {
    outer.source() == source
        && outer.tokens().start <= tokens.start
        && tokens.end <= outer.tokens().end
}

fn members(report: &Report) -> impl Iterator<Item = &Member> {
    report.groups().iter().flat_map(|group| group.members())
}

/// The file with empty lines for its tables, and if asked, a keyword for each kind of literal.
fn rewritten(file: &[Word], any_literals: bool) -> File {
    let is_literal = |word: &Word| word.starts_with(['1', '2', '"']);
    let is_table = |run: &[Word]| {
        let ends_in_literals = is_literal(&run[0]) && is_literal(&run[run.len() - 1]);
        ends_in_literals
            && run.iter().all(|word| is_literal(word) || *word == ",")
            && run.iter().filter(|word| is_literal(word)).count() >= 8
    };
    let word = |at: usize| match file[at] {
        _ if (0..=at).any(|from| (at..file.len()).any(|to| is_table(&file[from..=to]))) => "",
        "1" | "2" if any_literals => "int",
        "\"x\"" | "\"y\"" if any_literals => "char",
        word => word,
    };
    (0..file.len()).map(word).collect()
}

fn is_list(window: &[Word]) -> bool {
    let outline = Vec::from_iter(window.iter().map(|word| is_fixed(word).then_some(word)));
    let shapes = HashSet::<_>::from_iter(outline.windows(4)).len();
    shapes < outline.windows(4).len().min(47) * 30 / 47
}

/// Each window in a member once, with its file.
fn windows<'f>(files: &'f [File], report: &Report, width: usize) -> Vec<(usize, &'f [Word])> {
    let starts = |member: &Member| {
        let (source, tokens) = (member.fragment().source(), member.fragment().tokens());
        (tokens.start..=tokens.end - width).map(move |start| (source, start))
    };
    let places = BTreeSet::from_iter(members(report).flat_map(starts));
    places.into_iter().map(|(file, start)| (file, &files[file][start..start + width])).collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn pairs_are_those_of_the_text_without_its_tables(seed: u64, width in 1..12usize, any: bool) {
        let mut random = Random::new(seed);
        let stock = words(&mut random, &["1", "2", "\"x\"", "\"y\"", "1", ",", ",", "a", ";"], 60);
        let files = patchwork(&mut random, &stock, 3);
        let options = Options::new().min_tokens(width).keep_lists(true).any_literals(any);
        let report = report(&files, options.threads(random.below(4)));
        let plain = Vec::from_iter(files.iter().map(|file| rewritten(file, any)));
        let expected = find(&Vec::from_iter(plain.iter().map(|file| source(file))), width).unwrap();
        let row = |pair: &Pair| {
            [pair.original(), pair.copy()].map(|it| (it.source(), it.lines(), it.compared_tokens()))
        };
        prop_assert!(report.pairs().map(|pair| row(&pair)).eq(expected.iter().map(row)));

        let lines = |pair: &Pair| {
            let source = pair.copy().source();
            pair.copy().lines().map(move |line| (source, line))
        };
        let mut copied = BTreeSet::from_iter(expected.iter().flat_map(lines));
        copied.retain(|&(source, line)| !plain[source][line - 1].is_empty());
        prop_assert_eq!(report.summary().copied_lines(), copied.len());
        prop_assert_eq!(report.summary().lines(), files.iter().map(Vec::len).sum::<usize>());
    }

    #[test]
    fn a_window_in_a_list_matches_only_its_own_spelling(
        seed: u64, width in 1..70usize, choices in 4..=CODE.len(),
    ) {
        let mut random = Random::new(seed);
        let first = words(&mut random, &CODE[..choices], width);
        let files = [first.clone(), renamed(&mut random, &first)];
        let is_clone = !is_list(&first) || files[0] == files[1];
        let found = report(&files, Options::new().min_tokens(width)).pairs().len();
        prop_assert_eq!(found, usize::from(is_clone));
    }

    #[test]
    fn one_varied_window_makes_the_whole_match_a_clone(
        seed: u64, width in 8..30usize, choices in 4..7usize,
    ) {
        let mut random = Random::new(seed);
        let first = words(&mut random, &CODE[..choices], width + 7);
        let files = [first.clone(), renamed(&mut random, &first)];
        let mut windows = first.windows(width).zip(files[1].windows(width));
        let is_clone = windows.any(|(a, b)| !is_list(a) || a == b);
        let report = report(&files, Options::new().min_tokens(width));
        let is_whole = |pair: Pair| pair.copy().compared_tokens() == first.len();
        prop_assert_eq!(report.pairs().any(is_whole), is_clone);
    }

    #[test]
    fn groups_hold_every_pair_and_their_members_share_a_stretch(seed: u64, width in 3..12usize) {
        let mut random = Random::new(seed);
        let stock = words(&mut random, &CODE, 40);
        let files = patchwork(&mut random, &stock, 6);
        let report = report(&files, Options::new().min_tokens(width));
        for pair in report.pairs() {
            let has = |members: &[Member], side: &Fragment| {
                members.iter().any(|member| holds(member.fragment(), side.source(), side.tokens()))
            };
            let mut groups = report.groups().iter().map(|group| group.members());
            prop_assert!(groups.any(|group| has(group, pair.original()) && has(group, pair.copy())));
        }
        for group in report.groups() {
            let (len, members) = (group.shared_tokens(), group.members());
            let stretches = |member: &Member| text(&files, member.fragment()).windows(len);
            let is_in_all = |core: &[Word]| {
                members.iter().all(|it| stretches(it).any(|other| is_match(core, other, is_fixed)))
            };
            prop_assert!(2 * len >= width && members.len() >= 2);
            prop_assert!(stretches(&members[0]).any(is_in_all));
        }
    }

    #[test]
    fn copies_among_other_code_are_one_group(seed: u64, count in 2..40usize) {
        let mut random = Random::new(seed);
        let piece = words(&mut random, &CODE, 40);
        let mut file = |_| {
            let [before, after] = [(); 2].map(|()| words(&mut random, &CODE[2..5], 8));
            [before, renamed(&mut random, &piece), after].concat()
        };
        let files: Vec<File> = (0..count).map(&mut file).collect();
        let report = report(&files, Options::new().min_tokens(30).keep_lists(true));
        // The code around two of them may match too, under another renaming.
        let has_all = |group: &Group| {
            let holds_copy = |(source, it): (usize, &Member)| holds(it.fragment(), source, 8..48);
            group.members().iter().enumerate().filter(|&it| holds_copy(it)).count() == count
        };
        prop_assert!(report.groups().iter().any(has_all));
    }

    #[test]
    fn a_member_is_new_if_known_windows_leave_a_gap(seed: u64, width in 3..10usize) {
        let mut random = Random::new(seed);
        let stock = words(&mut random, &CODE, 40);
        let old_files = patchwork(&mut random, &stock, 4);
        let mut files = old_files.clone();
        files.swap(0, random.below(4));
        files.splice(random.below(5).., patchwork(&mut random, &stock, 1));
        let options = Options::new().min_tokens(width);
        let (old, all) = (report(&old_files, options), report(&files, options));
        let (before, now) = (windows(&old_files, &old, width), windows(&files, &all, width));
        let is_known = |file: usize, window: &[Word]| [None, Some(file)].into_iter().any(|only| {
            let counts = |&&(its_file, other): &&(usize, &[Word])| {
                only.is_none_or(|file| file == its_file) && is_match(window, other, is_fixed)
            };
            now.iter().filter(counts).count() <= before.iter().filter(counts).count()
        });
        let is_new = |fragment: &&Fragment| {
            let mut covered = vec![false; fragment.tokens().len()];
            for (start, window) in text(&files, fragment).windows(width).enumerate() {
                if is_known(fragment.source(), window) {
                    covered[start..start + width].fill(true);
                }
            }
            covered.windows(width).any(|stretch| !stretch.contains(&true))
        };
        let expected = Vec::from_iter(members(&all).map(Member::fragment).filter(is_new));

        let mut baseline = Baseline::new(options);
        members(&old).for_each(|it| baseline.add(&old.file_name(it), it.offset(), &old.pattern(it)));
        let left = all.clone().without(&baseline).unwrap();
        let found = members(&left).filter(|member| member.is_new()).map(Member::fragment);
        prop_assert_eq!(Vec::from_iter(found), expected);
        prop_assert!(old.without(&baseline).unwrap().pairs().len() == 0);
    }
}

#[test]
fn a_baseline_survives_every_change_but_more_copying() {
    let mut random = Random::new(1);
    let [piece, other, extra] = [200, 200, 60].map(|len| words(&mut random, &CODE, len));
    let baseline = report(&[piece.clone(), piece.clone()], Options::new()).baseline();
    // The sources of the new members, and the lines that count.
    let new = |files: &[&[&[Word]]]| {
        let files = Vec::from_iter(files.iter().map(|parts| parts.concat()));
        let report = report(&files, Options::new()).without(&baseline).unwrap();
        let new = members(&report).filter(|it| it.is_new()).map(|it| it.fragment().source());
        (Vec::from_iter(new), report.summary().copied_lines())
    };
    let none = (vec![], 0);
    assert_eq!(new(&[&[&other, &piece], &[&piece]]), none, "moved down");
    assert_eq!(new(&[&[], &[], &[&piece], &[&renamed(&mut random, &piece)]]), none, "elsewhere");
    assert_eq!(new(&[&[&piece], &[&piece[..100], &extra, &piece[100..]]]), none, "split");
    assert_eq!(new(&[&[&piece, &extra[..49]], &[&piece, &extra[..49]]]), none, "grown a little");
    assert_eq!(new(&[&[&piece, &extra], &[&piece, &extra]]), (vec![0, 1], 260), "grown");
    assert_eq!(new(&[&[&piece], &[&piece], &[&piece]]), (vec![2], 200), "a third copy");
    assert_eq!(new(&[&[&piece], &[&piece], &[&piece[70..120]]]), (vec![2], 50), "of a part");
    assert_eq!(new(&[&[&piece], &[&piece], &[&other], &[&other]]), (vec![2, 3], 200), "another");
}

#[test]
fn a_new_copy_that_comes_first_counts_once() {
    let piece = source(&words(&mut Random::new(2), &CODE, 80));
    let run = |names: &[&str]| {
        search(names.iter().map(|name| (name, piece.clone())), Options::new()).unwrap()
    };
    let report =
        run(&["a", "b", "c", "d"]).without(&run(&["./b", "./c", "./d"]).baseline()).unwrap();
    assert!(members(&report).map(Member::is_new).eq([true, false, false, false]));
    let summary = "1 group of new clones in 4 files: 80 of 320 lines copied (25.00%); \
                   0 more in the baseline";
    assert_eq!(report.summary().to_string(), summary);
}

#[test]
fn the_number_of_threads_does_not_show() {
    let mut random = Random::new(4);
    let stock = words(&mut random, &CODE, 100_000);
    let files = patchwork(&mut random, &stock, 3000);
    let run = |threads| report(&files, Options::new().min_tokens(12).threads(threads));
    let alone = run(1);
    assert!(alone.pairs().len() > 100 && alone.pairs().eq(run(3).pairs()));
}

#[test]
fn a_baseline_of_other_options_is_refused() {
    let baseline = Baseline::new(Options::new().any_literals(true));
    let error = report(&[], Options::new()).without(&baseline).unwrap_err();
    assert!(matches!(error, Error::OtherOptions { .. }));
    assert!(error.to_string().contains("clones of 50 tokens or more, any literals, but"));
}

#[test]
fn a_piece_pasted_many_times_in_a_row_is_one_group() {
    let copies = effort(1000, 5000);
    let piece = words(&mut Random::new(3), &CODE, 70);
    let report = report(&[piece.repeat(copies)], Options::new().threads(3));
    assert_eq!((report.groups().len(), members(&report).count()), (1, copies));
    assert_eq!(report.summary().copied_lines(), 70 * (copies - 1));
}
