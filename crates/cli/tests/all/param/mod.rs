//! The `param` commands, from arguments and files to rows.

mod clones;
mod reports;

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
