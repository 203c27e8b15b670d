//! The `param` commands, from arguments and files to rows.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use stringkin_testkit::param::{find_all, hard_case};
use stringkin_testkit::words::Random;

/// Runs `param` with the arguments between `|`s. `@` is a folder that holds `files`.
fn attempt(args: &str, files: &[(&str, &[u8])]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    let prefix = format!("{}/", folder.path().display());
    let printed =
        stringkin_cli::run_captured(format!("param|{args}").replace('@', &prefix).split('|'));
    let short = |text: &str| text.replace(&prefix, "").replace('\t', " ");
    printed
        .map(|rows| short(str::from_utf8(&rows).unwrap()))
        .map_err(|error| short(&format!("{error:#}")))
}

fn rows(args: &str, files: &[(&str, &[u8])]) -> String {
    attempt(args, files).unwrap()
}

#[test]
fn match_renames_all_but_the_fixed_characters() {
    let log = [("log", &b"a=b-c; n=n-1; i:i+2"[..])];
    assert_eq!(rows("match|--header|x=x-y|@log", &log), "name start end\nlog 7 12\nlog 14 19\n");
    assert_eq!(rows("match|--fixed|-=|x=x-y|@log", &log), "log 7 12\n");
    assert!(attempt("match|--fixed|é|x|@log", &log).unwrap_err().contains("single bytes"));
    assert_eq!(attempt("match||@log", &log).unwrap_err(), "the pattern is empty");
}

#[test]
fn a_match_crosses_lines_but_not_records_and_ignores_case() {
    let genes = [("genes", &b">one\nAC\nca\nG\n>two\nGATNNT\n"[..])];
    assert_eq!(rows("match|xyYx|@genes", &genes), "one 0 4\ntwo 2 6\n");
    assert_eq!(rows("match|--fixed|n|xnnx|@genes", &genes), "two 2 6\n");
}

#[test]
fn every_algorithm_finds_a_long_pattern_across_chunks() {
    let (pattern, text) = hard_case(&mut Random::new(1), 6, 5, 30_000);
    let row = |start| format!("text {start} {}\n", start + pattern.len());
    let expected: String = find_all(&pattern, &text, |_| false).into_iter().map(row).collect();
    assert!(!expected.is_empty() && text.len() > 1 << 17);
    for option in ["", "--deterministic|", "--randomized|--seed|7|"] {
        let args = format!("match|--alphabet|text|{option}-f|@pattern|@text");
        assert_eq!(rows(&args, &[("pattern", &pattern), ("text", &text)]), expected);
    }
}

#[test]
fn a_match_is_printed_while_the_stream_stays_open() {
    for (first, second, name) in [("noon", " and deed", "-"), (">r\nACCA", "GTCAGTTG", "r")] {
        let mut child = Command::new(env!("CARGO_BIN_EXE_stringkin"))
            .args(["param", "match", "xyyx", "-"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, printed) = mpsc::channel();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.unwrap())));
        let mut end = 0;
        for piece in [first, second] {
            child.stdin.as_mut().unwrap().write_all(piece.as_bytes()).unwrap();
            end += piece.lines().last().unwrap().len();
            // The wait only keeps a failure from hanging.
            let row = printed.recv_timeout(Duration::from_secs(200)).unwrap();
            assert_eq!(row, format!("{name}\t{}\t{end}", end - 4));
        }
        assert!(child.wait().unwrap().success());
    }
}

/// 51 tokens.
const MEAN: &str = "\
def mean(rows, key):
    total, count = 0, 0
    for row in rows:
        if key in row and row[key] is not None:
            total += row[key]
            count += 1
    return total / max(count, 1)
";

fn renamed() -> String {
    let names = MEAN.replace("total", "s").replace("row", "x").replace('1', "'one'");
    format!("import os\n\n{}", names.replace(":\n", ":  # note\n").replace(", ", ","))
}

#[test]
fn clones_joins_a_renamed_copy_but_not_one_that_merges_two_names() {
    let (renamed, merged) = (renamed(), MEAN.replace("count", "total"));
    let files =
        [("a.py", MEAN.as_bytes()), ("b/c.py", renamed.as_bytes()), ("d.py", merged.as_bytes())];
    let header = "file first_line last_line file first_line last_line tokens\n";
    for threads in ["1", "3"] {
        let printed = rows(&format!("clones|--header|-t|{threads}|@"), &files);
        assert_eq!(printed, format!("{header}a.py 1 7 b/c.py 3 9 51\n"));
    }
    assert_eq!(rows("clones|--min-tokens|52|@", &files), "");
    assert_eq!(rows("clones|@b|@|@a.py", &files), "b/c.py 3 9 a.py 1 7 51\n");
}

#[test]
fn clones_reads_c_and_rust() {
    let files: [(&str, &[u8]); 4] = [
        ("a.c", b"int f(int a) { return a + 1; }"),
        ("b.hpp", b"/* {\n */ int g(int b)\n{\n  return b+2; // }\n}"),
        ("c.rs", b"fn f<'a>(s: &'a str) -> char { '\"' }"),
        ("d.rs", b"/// \"\nfn g<'b>(t: &'b Path) -> u8 { b'x' }"),
    ];
    assert_eq!(
        rows("clones|--min-tokens|13|@", &files),
        "a.c 1 1 b.hpp 2 5 13\nc.rs 1 1 d.rs 2 2 17\n"
    );
}

#[test]
fn clones_skips_ignored_hidden_binary_and_unknown_files() {
    let (code, binary) = (MEAN.as_bytes(), [b"\0\0\0\0", MEAN.as_bytes()].concat());
    let files = [
        (".git/HEAD", &b""[..]),
        (".gitignore", b"build/\n"),
        ("a.py", code),
        ("b.py", &binary),
        ("build/c.py", code),
        (".cache/d.py", code),
        ("e.txt", code),
    ];
    assert_eq!(rows("clones|@", &files), "");
    assert_eq!(rows("clones|@", &files[1..]), "");
    assert_eq!(rows("clones|@a.py|@build/c.py", &files), "a.py 1 7 build/c.py 1 7 51\n");
    assert_eq!(rows("clones|--no-ignore|@", &files).lines().count(), 2);
    assert_eq!(rows("clones|--language|python|@|@e.txt", &files), "a.py 1 7 e.txt 1 7 51\n");
    assert!(attempt("clones|@e.txt", &files).unwrap_err().ends_with("give --language"));
    assert!(attempt("clones|@gone", &files).unwrap_err().starts_with("gone: "));
}

#[test]
fn clones_reads_files_as_people_save_them() {
    let windows = format!("\u{feff}{}", MEAN.replace('\n', "\r\n"));
    let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [windows.as_bytes(), &wide, MEAN.replace('\n', "\r").as_bytes()] {
        let printed = rows("clones|@", &[("a.py", MEAN.as_bytes()), ("b\t.PY", content)]);
        assert_eq!(printed, "a.py 1 7 b\\t.PY 1 7 51\n");
    }
    let script = format!("#!/usr/bin/env python3\n{MEAN}");
    let files = [("a.py", MEAN.as_bytes()), ("run", script.as_bytes())];
    assert_eq!(rows("clones|@a.py|@run", &files), "a.py 1 7 run 2 8 51\n");
}
