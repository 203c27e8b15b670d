//! Which files `param clones` reads, and the rows that it finds in them.

use stringkin_param::clones::{Language, tokenize};

use super::{attempt, rows};

/// 51 tokens.
pub(crate) const MEAN: &str = "\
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

#[test]
fn exclude_takes_globs_as_a_gitignore_does() {
    let names = ["a.py", "gen/b.py", "src/c_test.py", "src/gen/d.py", "src/keep_test.py"];
    let files = names.map(|name| (name, MEAN.as_bytes()));
    let copies = |args: &str| {
        let printed = rows(&format!("clones|{args}"), &files);
        Vec::from_iter(printed.lines().map(|row| row.split(' ').nth(3).unwrap())).join(" ")
    };
    assert_eq!(copies("--exclude|gen/|@"), "src/c_test.py src/keep_test.py");
    assert_eq!(copies("--exclude|/gen|--exclude|*_test.py|@"), "src/gen/d.py");
    assert_eq!(copies("--exclude|./gen|--exclude|src/**/d.py|@"), "src/c_test.py src/keep_test.py");
    assert_eq!(copies("--exclude|*_test.py|--exclude|!keep*|@src"), "src/keep_test.py");
    assert_eq!(copies("--exclude|/gen|--no-ignore|@src"), "src/keep_test.py");
    assert_eq!(copies("--exclude|*_test.py|@a.py|@src/c_test.py|@gen/b.py"), "gen/b.py");
    let error = attempt("clones|--exclude|{a|@", &files).unwrap_err();
    assert!(error.starts_with("--exclude: ") && error.contains("'{a'"), "{error}");
}

#[test]
fn any_literals_finds_a_copy_with_two_constants_changed() {
    let changed = MEAN.replace("0, 0", "0.0, 1");
    let files = [("a.py", MEAN.as_bytes()), ("b.py", changed.as_bytes())];
    assert_eq!(rows("clones|@", &files), "");
    assert_eq!(rows("clones|--any-literals|@", &files), "a.py 1 7 b.py 1 7 51\n");
}

#[test]
fn tables_imports_and_lists_are_reported_on_request() {
    let tables = ("py", "a = [", "#, ", "]", "tables");
    let imports = ("java", "", "import a.B#;\n", "", "imports");
    for (extension, head, item, tail, kind) in [tables, imports] {
        let text = |from: usize| {
            let items = (from..from + 26).map(|at| item.replace('#', &at.to_string()));
            format!("{head}{}{tail}", String::from_iter(items))
        };
        let [first, other] = [0, 100].map(text);
        let names = ["a", "b", "c"].map(|name| format!("{name}.{extension}"));
        let texts = [&first, &first, &other].map(|text| text.as_bytes());
        let files = Vec::from_iter(names.iter().map(String::as_str).zip(texts));
        let copies = |keep: &str| {
            let printed = rows(&format!("clones|{keep}@"), &files);
            names.each_ref().map(|name| printed.contains(name))
        };
        assert_eq!(copies(""), [false; 3]);
        assert_eq!(copies(&format!("--keep|{kind}|")), [true, true, false]);
        assert_eq!(copies(&format!("--keep|{kind},lists|")), [true; 3]);
        assert_eq!(copies("--keep|all|"), [true; 3]);
    }
}

#[test]
fn the_scripts_of_a_component_are_read_on_their_own_lines() {
    let code = "function mean(rows, key) {\n  let total = 0, count = 0;\n  for (const row of rows) \
                if (key in row) { total += row[key]; count += 1; }\n  return total / Math.max(count, 1);\n}\n";
    let vue = format!(
        "<template><p>it's `</p></template>\n<!-- <script> -->\n<script src=\"x\" />\n\
         <script setup generic=\"T extends A<B>\">\n{code}</script>\n{code}"
    );
    let all = tokenize(Language::JavaScript, code.as_bytes()).count();
    let svelte = format!("{{@html '<script>`'}}\n<script>{code}</script>");
    let files =
        [("a.js", code.as_bytes()), ("b.vue", vue.as_bytes()), ("c.svelte", svelte.as_bytes())];
    assert_eq!(
        rows("clones|@", &files),
        format!("a.js 1 5 b.vue 5 9 {all}\na.js 1 5 c.svelte 2 6 {all}\n")
    );
}

#[cfg(unix)]
#[test]
fn a_pattern_excludes_from_each_path_from_the_current_folder_and_as_the_path_was_typed() {
    use crate::support::{Folder, check};

    let folder = Folder::new();
    folder.write("a.py", MEAN);
    check(
        &folder,
        "mkdir -p src/gen other; for f in src/b src/gen/c src/gen/d; do cp a.py $f.py; done",
        0,
        "",
        "",
    );
    for (arguments, left) in [
        ("--exclude 'src/gen/**' src", "b"),
        ("--exclude 'gen/**' src", "b"),
        ("--exclude ./src/gen/ ./src/", "b"),
        ("--exclude src/gen \"$PWD/src\"", "b"),
        ("--exclude \"$PWD/src/gen\" \"$PWD/src\"", "b"),
        ("--exclude src/gen other/../src", "b"),
        ("--exclude src/gen src/*", "b"),
        ("--exclude 'gen/*' --exclude '!src/gen/d.py' src", "bd"),
        ("--exclude '!src/gen/d.py' --exclude 'gen/*' src", "b"),
        ("--exclude 'other/gen/**' src", "bcd"),
    ] {
        let script = format!(
            "stringkin param clones a.py {arguments} 2> /dev/null | cut -f4 | sed 's|.*/||; s/.py//' | tr -d '\\n'"
        );
        check(&folder, &script, 0, left, "");
    }
}
