//! Files and pipes on their way in and out.

use crate::support::{EXAMPLE_ROWS, Folder, example_records, fasta};

const PROTEIN: &str = ">p\nMKVLAAGIVGLLLAQPSFAEWYHDNTRCMKVLAAGIVG\n";

#[test]
fn an_untidy_collection_or_query_gives_the_clean_rows() {
    let folder = Folder::with_example();
    let in_sequence = |text: &str, edit: fn(&str) -> String| {
        let line = |line: &str| if line.starts_with('>') { line.into() } else { edit(line) } + "\n";
        String::from_iter(text.lines().map(line)).into_bytes()
    };
    for (name, line) in [("ref.fa", "mem odd.fa query.fa"), ("query.fa", "mem ref.fa odd.fa")] {
        let clean = String::from_utf8(folder.read(name)).unwrap();
        let (front, back) = clean.as_bytes().split_at(100);
        for odd in [
            clean.replace('\n', "\r\n").into_bytes(),
            clean.replace('\n', "\r").into_bytes(),
            format!("\n;comment\n>empty\n{}", clean.replace('\n', " \n\n").trim_end()).into_bytes(),
            format!("\u{feff}{clean}").into_bytes(),
            format!("\u{feff}{clean}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            in_sequence(&clean, str::to_lowercase),
            in_sequence(&clean, |line| line.replace('T', "U")),
            in_sequence(&clean, |line| format!("  61 {}", line.replace("AC", "A--C "))),
            [front, back].map(|part| zstd::encode_all(part, 1).unwrap()).concat(),
        ] {
            folder.write("odd.fa", &odd);
            assert_eq!(folder.run(line), EXAMPLE_ROWS, "{}", odd.escape_ascii());
        }
    }
}

#[test]
fn alphabets_that_differ_are_named() {
    let folder = Folder::with_example();
    folder.write("p.fa", PROTEIN);
    folder.write("t.txt", "Call me what you like.");
    folder.run("index -o dna.skn ref.fa");
    folder.run("index -o p.skn p.fa");
    for (line, message) in [
        ("mem dna.skn p.fa", "p.fa: this is protein, but dna.skn holds DNA"),
        ("ms dna.skn t.txt", "t.txt: this is text, but dna.skn holds DNA"),
        ("mum p.skn query.fa", "query.fa: this is DNA, but p.skn holds protein"),
        ("mem t.txt query.fa", "query.fa: this is a DNA sequence file, but t.txt holds text"),
        ("count dna.skn MKVLE", "the pattern is protein or text, but dna.skn holds DNA"),
        ("locate dna.skn AC,GT", "the pattern holds ','"),
        ("index -o x.skn ref.fa p.fa", "p.fa: this is protein, but ref.fa holds DNA"),
        ("merge -o x.skn dna.skn p.skn", "p.skn: the index holds protein, but dna.skn holds DNA"),
        ("mem --alphabet text dna.skn t.txt", "the index holds DNA, but text was asked for"),
        ("mem query.fa dna.skn", "dna.skn: this is an index"),
        ("verify ref.fa", "ref.fa: this is not an index"),
    ] {
        folder.refuses(line, message);
    }
    assert_eq!(folder.run("mem --alphabet dna dna.skn p.fa"), "");
    assert_eq!(folder.run("count --alphabet text ref.fa >last"), ">last\t1\n");
}

#[test]
fn an_empty_query_has_no_rows_and_an_empty_collection_is_refused() {
    let folder = Folder::with_example();
    for content in ["", " \n\n"] {
        folder.write("empty.fa", content);
        assert_eq!(folder.run("mem ref.fa empty.fa query.fa empty.fa"), EXAMPLE_ROWS);
        assert_eq!(folder.run("ms ref.fa empty.fa"), "");
        folder.run("index -o x.skn empty.fa ref.fa empty.fa");
        assert_eq!(folder.run("mem x.skn query.fa"), EXAMPLE_ROWS);
    }
    for content in ["", "\n", ">header\n"] {
        folder.write("empty.fa", content);
        folder.refuses("index -o y.skn empty.fa", "empty.fa: empty");
    }
    assert!(!folder.path("y.skn").exists());
}

#[test]
fn merging_and_appending_give_the_index_built_in_one_go() {
    let (folder, [first, last]) = (Folder::with_example(), example_records());
    folder.write("a.fa", fasta([("first", &first)]));
    folder.write("b.fa", fasta([("last", &last)]));
    for line in ["index -o all.skn a.fa b.fa", "index -o a.skn a.fa", "index -o b.skn b.fa"] {
        folder.run(line);
    }
    folder.run("merge -o merged.skn a.skn b.skn");
    folder.run("index --append -o a.skn b.fa");
    assert!(folder.read("merged.skn") == folder.read("all.skn"));
    assert!(folder.read("a.skn") == folder.read("all.skn"));
    assert_eq!(folder.run("mem merged.skn query.fa"), EXAMPLE_ROWS);
    folder.run("index --append -o new.skn b.fa");
    assert!(folder.read("new.skn") == folder.read("b.skn"));
    folder.refuses("index --append -o b.fa a.fa", "b.fa: the output would replace a sequence");
    folder.refuses("index --append --force -o b.fa a.fa", "b.fa: this is not an index");
}

#[cfg(unix)]
mod shell {
    use super::*;
    use crate::support::check;

    #[test]
    fn pipes_work_in_place_of_files() {
        let folder = Folder::with_example();
        let piped = "cat ref.fa | stringkin index -o - - | stringkin mem - <(cat query.fa)";
        check(&folder, piped, 0, EXAMPLE_ROWS, "2 records, 280 symbols of DNA");
        check(&folder, "stringkin mem <(cat ref.fa) - < query.fa", 0, EXAMPLE_ROWS, "");
        check(&folder, "stringkin mem - - < ref.fa", 2, "", "only once");
    }

    #[test]
    fn a_fault_gives_the_rows_before_it_a_message_and_status_2() {
        let folder = Folder::with_example();
        let script = "printf '>bad\\nAC#T\\n' >> query.fa; stringkin mem ref.fa query.fa";
        check(&folder, script, 2, EXAMPLE_ROWS, "error: query.fa, line 8: '#' is not");
        check(&folder, "stringkin mem ref.fa absent.fa", 2, "", "error: absent.fa: No such file");
        check(
            &folder,
            "mkdir no; stringkin mem ref.fa no",
            2,
            "",
            "no: the folder holds no sequence",
        );
        check(&folder, "stringkin mem ref.fa", 2, "", "<QUERY>");
    }

    #[test]
    fn a_closed_pipe_ends_an_endless_run_quietly() {
        let folder = Folder::with_example();
        for threads in [1, 3] {
            let script =
                format!("stringkin mem -t{threads} ref.fa <(yes \"$(< query.fa)\") | head -2");
            check(&folder, &script, 0, EXAMPLE_ROWS, "");
        }
    }

    #[test]
    fn a_tab_in_a_path_or_a_pattern_adds_no_column() {
        let script = r"printf 'one\ttwo' > $'a\tb'; stringkin locate $'a\tb' $'e\tt'";
        check(&Folder::new(), script, 0, "e\\tt\ta\\tb\t2\t+\n", "");
    }
}
