//! The `simon` commands, from arguments and files to rows.

use std::fmt::Write as _;

use stringkin_testkit::effort;
use stringkin_testkit::simon as oracle;
use stringkin_testkit::words::Random;

/// Runs `simon` with the arguments between `|`s. `@0`, `@1` name files that hold `files`.
fn attempt(args: &str, files: &[&[u8]]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let prefix = folder.path().join("file").to_str().unwrap().to_owned();
    for (i, content) in files.iter().enumerate() {
        std::fs::write(format!("{prefix}{i}"), content).unwrap();
    }
    let args = format!("simon|{args}").replace('@', &prefix);
    match stringkin_cli::run_captured(args.split('|')) {
        Ok(rows) => Ok(String::from_utf8(rows).unwrap().replace(&prefix, "@")),
        Err(error) => Err(format!("{error:#}").replace(&prefix, "@")),
    }
}

fn rows(args: &str, files: &[&[u8]]) -> String {
    attempt(args, files).unwrap()
}

const GENES: &[u8] = b">one\nCAAAC\nccCA\n>none\nGGNN\n>two\nAACCNAACC\n";
const LOG: &str = "boot\nopen read\r\nread \u{A0}read close\nopen close\n";

#[test]
fn match_prints_blocks_and_their_summaries() {
    let run = |option: &str| rows(&format!("match|--header|-k|2|{option}aacc|@0"), &[GENES]);
    let header = "name\tstart_min\tstart_max\tend_min\tend_max\n";
    assert_eq!(run(""), format!("{header}one\t1\t2\t6\t8\ntwo\t0\t0\t4\t4\ntwo\t5\t5\t9\t9\n"));
    assert_eq!(run("--longest|"), "name\tstart\tend\none\t1\t8\ntwo\t0\t4\n");
    assert_eq!(run("--shortest|"), "name\tstart\tend\none\t2\t6\ntwo\t0\t4\n");
    assert_eq!(run("--count|"), "name\tcount\none\t6\nnone\t0\ntwo\t2\n");
}

#[test]
fn every_match_of_many_records_comes_in_order_on_any_number_of_threads() {
    let mut random = Random::new(7);
    let (mut fasta, mut expected) = (String::new(), String::new());
    let case = |_| {
        let text = random.word(b"AACCN", 16);
        (oracle::matches(b"ACCNA", &text, 2), text)
    };
    let cases = Vec::from_iter((0..effort(499, 12_000)).map(case));
    for (name, (ranges, text)) in cases.iter().cycle().take(12_000).enumerate() {
        writeln!(fasta, ">{name}\n{}", text.escape_ascii()).unwrap();
        for range in ranges {
            writeln!(expected, "{name}\t{}\t{}", range.start, range.end).unwrap();
        }
    }
    assert!(expected.len() > 1000);
    for threads in [1, 3] {
        let args = format!("match|--all|-t|{threads}|-k|2|-f|@1|@0");
        assert!(rows(&args, &[fasta.as_bytes(), b">p\nACC\nNA\n"]) == expected);
    }
}

#[test]
fn subsequence_lists_positions() {
    assert_eq!(rows("subsequence|-k|2|AAACCC|@0", &[GENES]), "one\t1,2,4,5\ntwo\t0,1,2,3\n");
    assert_eq!(rows("subsequence|-k|0|A|@0", &[b">r\nCC\n"]), "r\t-\n");
}

#[test]
fn threshold_gives_each_record_its_largest_k() {
    let run = |at_least: u32| rows(&format!("threshold|--at-least|{at_least}|AACC|@0"), &[GENES]);
    assert_eq!(run(2), "one\t2\nnone\t0\ntwo\tinf\n");
    assert_eq!(run(16), "one\t1\ntwo\t0\n");
}

#[test]
fn words_are_compared_as_given_or_from_files() {
    assert_eq!(rows("normal|-k|2|babaabacaabba", &[]), "abcab\n");
    assert_eq!(rows("normal|-k|0|abc", &[]), "\n");
    assert_eq!(rows("normal|-k|1|-f|@0", &[b"b, a\n"]), "\\n ,ab\n");
    assert_eq!(rows("equal|-k|2|ababb|baba", &[]), "yes\n");
    assert_eq!(rows("equal|-k|3|ababb|baba", &[]), "no\n");
    assert_eq!(rows("equal|-k|1|a|A", &[]), "no\n");
    assert_eq!(rows("equal|-k|1|--alphabet|dna|a|A", &[]), "yes\n");
    assert_eq!(rows("max-k|ababb|baba", &[]), "2\n");
    assert_eq!(rows("max-k||", &[]), "inf\n");
    assert_eq!(rows("max-k|--witness|ab|ab", &[]), "inf\t*\t*\n");
    assert_eq!(rows("max-k|--witness|-f|@0|@1", &[b">u\naa\n", b">v\nAA\nA\n"]), "2\tAAA\tV\n");
}

#[test]
fn tokens_are_symbols_in_any_marked_encoding() {
    let marked = format!("\u{FEFF}{LOG}");
    let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    for log in [LOG.as_bytes(), marked.as_bytes(), &little, &big] {
        assert_eq!(rows("match|--tokens|-k|2|open read read close|@0", &[log]), "@0\t1\t1\t6\t6\n");
        assert_eq!(
            rows("subsequence|--tokens|-k|2|-f|@1|@0", &[log, b"boot close\n"]),
            "@0\t0,5\n"
        );
        assert_eq!(rows("normal|--tokens|-k|1|-f|@0", &[log]), "boot close open read\n");
    }
    assert_eq!(
        rows("max-k|--tokens|--witness|up down up|up down down up", &[]),
        "1\tdown down\tV\n"
    );
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let cases: [(&str, &[u8], &str); 8] = [
        ("match|-k|1|--count|--longest|A|@0", GENES, "cannot be used with"),
        ("match|-k|-1|A|@0", GENES, "invalid value '-1'"),
        ("match|--tokens|-k|1| |@0", b"a b", "the pattern is empty"),
        ("match|--tokens|-k|1|a|@0", b"a\nb\0", "@0, line 2: a NUL byte"),
        ("normal|--tokens|-k|1|-f|@0", b"\xFF\xFEa\0b", "@0: starts as UTF-16"),
        ("normal|-k|1|-f|@0", GENES, "@0: holds several records"),
        ("equal|-k|1|-f|-|-", b"", "only one word"),
        ("match|--tokens|-k|1|café|@0", b"a\n\ncaf\xE9", "@0, line 3: not UTF-8"),
    ];
    for (args, file, cause) in cases {
        let error = attempt(args, &[file]).unwrap_err();
        assert!(error.contains(cause), "{args}: {error}");
    }
}
