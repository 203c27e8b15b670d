//! The `abelian` commands, from arguments and files to rows.

use stringkin_testkit::abelian::{self as oracle, Rule};
use stringkin_testkit::effort;
use stringkin_testkit::words::Random;

/// Runs `abelian` in a folder, called `~`, that holds `a` and `b`. Tabs come back as spaces.
fn abelian(line: &str, a: &[u8], b: &[u8]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a"), a).unwrap();
    std::fs::write(folder.path().join("b"), b).unwrap();
    let home = folder.path().to_str().unwrap();
    let words = ["abelian"].into_iter().chain(line.split(' ')).map(|word| word.replace('~', home));
    stringkin_cli::run_captured(words)
        .map(|rows| String::from_utf8(rows).unwrap().replace(home, "~").replace('\t', " "))
        .map_err(|error| format!("{error:#}").replace(home, "~"))
}

fn answer(line: &str) -> String {
    abelian(line, b"", b"").unwrap()
}

const GENES: &[u8] = b">one x\nTTAGA\ncagTT\n>left\nACA\n>right\nGA\n>unknown\nANAGA\n";

#[test]
fn match_finds_rearranged_windows_inside_records() {
    let rows = |line| abelian(line, GENES, b">template\nACA\nGA\n").unwrap();
    assert_eq!(rows("match --header -k 2 acaga ~/a"), "name start end distance\none 2 7 0\n");
    assert_eq!(rows("match -k 2 -f ~/b ~/a"), "one 2 7 0\n");
    assert_eq!(rows("match -k 2 --extended ACAGA ~/a"), "one 2 7 0\none 3 8 0\n");
    assert_eq!(rows("match -k 2 --delta 4 ACAGA ~/a"), "one 2 7 0\nunknown 0 5 4\n");
    assert_eq!(rows("match -k 2 --delta 4 --same-kmers ACAGA ~/a"), "one 2 7 0\n");
    assert_eq!(rows("match -k 2 --real-time ACAGA ~/a"), "one 2 7 0\n");
    assert_eq!(rows("match -k 3 ACAGA ~/a"), "");
}

#[test]
fn n_matches_itself_and_a_large_k_means_equality() {
    assert_eq!(abelian("match -k 2 AGANA ~/a", GENES, b"").unwrap(), "unknown 0 5 0\n");
    assert_eq!(abelian("match -k 99 AGA ~/a", GENES, b"").unwrap(), "one 2 5 0\nunknown 2 5 0\n");
}

#[test]
fn text_is_one_record_with_its_case_and_spaces() {
    let text = b"Be silent, Listen, enlist!\n";
    assert_eq!(abelian("match -k 1 listen ~/a", text, b"").unwrap(), "~/a 3 9 0\n~/a 19 25 0\n");
}

#[test]
fn matches_across_the_readers_chunks_equal_brute_force() {
    let len = effort(70_000, 200_000);
    let text = Random::new(11).word(b"ACGT", len);
    let lines: Vec<_> = text.chunks(70).collect();
    let fasta = [&b">long\n"[..], &lines.join(&b'\n')].concat();
    let rule = Rule { k: 2, extended: true, delta: 12, same_factors: false };
    let expected: String = oracle::matches(b"ACGTTGCAAGCT", &text, rule)
        .iter()
        .map(|(start, distance)| format!("long {start} {} {distance}\n", start + 12))
        .collect();
    assert!(expected.lines().count() > len / 4);
    for engine in ["", " --real-time"] {
        let line = format!("match -k 2 --extended --delta 12{engine} ACGTTGCAAGCT ~/a");
        assert!(abelian(&line, &fasta, b"").unwrap() == expected);
    }
}

#[test]
fn locate_names_the_pattern_of_each_match() {
    let patterns = b">p\nACAGA\n>absent\nCCC\n>q\nAGA\n";
    assert_eq!(
        abelian("locate --header -k 2 ~/b ~/a", GENES, patterns).unwrap(),
        "pattern name start end distance\np one 2 7 0\nq one 2 5 0\nq unknown 2 5 0\n"
    );
}

#[test]
fn equal_and_max_k_compare_words_and_files() {
    assert_eq!(answer("equal -k 2 abaca acaba"), "yes\n");
    assert_eq!(answer("equal -k 3 abaca acaba"), "no\n");
    assert_eq!(answer("equal -k 2 abca bcab"), "no\n");
    assert_eq!(answer("equal -k 2 --extended abca bcab"), "yes\n");
    assert_eq!(answer("max-k abaca acaba"), "2\n");
    assert_eq!(answer("max-k ab abc"), "0\n");
    assert_eq!(answer("max-k acgt ACGT"), "0\n");
    assert_eq!(answer("max-k --alphabet dna acgt ACGT"), "inf\n");
    assert_eq!(abelian("max-k -f ~/a ~/b", b">u\nACA\nGA\n", b">v\nagaca\n").unwrap(), "2\n");
}

#[test]
fn powers_come_by_start_and_then_length() {
    let rows = |line| abelian(line, b">w\nACCAAC\n>short\nA\n", b"").unwrap();
    assert_eq!(rows("powers -k 1 ~/a"), "w 0 4 2\nw 1 3 1\nw 2 6 2\nw 3 5 1\n");
    assert_eq!(rows("powers -k 2 ~/a"), "w 1 3 1\nw 3 5 1\n");
    assert_eq!(rows("powers -k 1 --exponent 3 ~/a"), "w 0 6 2\n");
    assert_eq!(rows("powers -k 1 --min-block 2 ~/a"), "w 0 4 2\nw 2 6 2\n");
    assert_eq!(rows("powers -k 1 --max-block 1 ~/a"), "w 1 3 1\nw 3 5 1\n");
}

#[test]
fn bad_arguments_are_refused_with_their_cause() {
    for (line, cause) in [
        ("match -k 0 ACG ~/a", "a whole number from 1"),
        ("match -k 2 --delta -1 ACG ~/a", "a whole number from 0"),
        ("match -k 2 -f ~/a ~/a", "several records"),
        ("locate -k 2 ~/b ~/a", "~/b: the pattern blank is empty"),
        ("powers -k 2 --exponent 1 ~/a", "a whole number from 2"),
        ("powers -k 2 --min-block 5 --max-block 4 ~/a", "--min-block 5 is above"),
        ("equal -k 2 -f ~/a ~/a", "~/a: holds several records"),
        ("max-k -f - -", "only one word"),
    ] {
        let error = abelian(line, GENES, b">p\nACG\n>blank\n").unwrap_err();
        assert!(error.contains(cause), "{line}: {error}");
    }
}
