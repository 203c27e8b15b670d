//! The `runs` and `query` commands, from arguments and files to rows.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use stringkin_testkit::words::Random;
use stringkin_testkit::{effort, repetitions};

/// Runs `command` on a file called `text`, with `questions` in a file called `questions`.
fn attempt(command: &str, text: &[u8], questions: &[u8]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    let prefix = format!("{}{}", folder.path().display(), std::path::MAIN_SEPARATOR);
    let mut args: Vec<String> = command.split(' ').map(String::from).collect();
    for (name, content) in [("text", text), ("questions", questions)] {
        std::fs::write(folder.path().join(name), content).unwrap();
    }
    args.push(format!("{prefix}text"));
    if command.starts_with("query") {
        args.push(format!("--queries={prefix}questions"));
    }
    let outcome = stringkin_cli::run_captured(args).map(|rows| String::from_utf8(rows).unwrap());
    let tidy = |message: String| message.replace(&prefix, "");
    outcome.map(tidy).map_err(|error| tidy(format!("{error:#}")))
}

fn runs(command: &str, text: &[u8]) -> String {
    attempt(command, text, b"").unwrap().replace('\t', " ")
}

#[test]
fn runs_come_by_start_then_period_and_obey_each_filter() {
    let text = b"mississippi";
    let all = "name start end period\ntext 1 8 3\ntext 2 4 1\ntext 5 7 1\ntext 8 10 1\n";
    assert_eq!(runs("runs --header", text), all);
    assert_eq!(runs("runs --header --delta 1", text), all);
    assert_eq!(runs("runs --min-len 7", text), "text 1 8 3\n");
    assert_eq!(runs("runs --min-len 8", text), "");
    assert_eq!(runs("runs --min-period 3 --max-period 3", text), "text 1 8 3\n");
    assert_eq!(runs("runs --max-period 2", text), "text 2 4 1\ntext 5 7 1\ntext 8 10 1\n");
    assert_eq!(runs("runs --delta 0.3 --min-len 4", text), "text 1 8 3\ntext 7 11 3\n");
    assert_eq!(runs("runs", b""), "");
}

#[test]
fn a_repeat_in_dna_holds_no_ambiguous_letter_and_reads_u_as_t() {
    let dna = b">r\nACacNNNNNGTGUANCANCARRG\n";
    assert_eq!(runs("runs", dna), "r 0 4 2\nr 9 13 2\n");
    assert_eq!(runs("runs --delta 0.2", dna), "r 0 4 2\nr 9 13 2\n");
    assert_eq!(runs("runs --alphabet protein", dna), "r 0 4 2\nr 4 9 1\nr 13 20 3\nr 20 22 1\n");
}

#[test]
fn the_repeats_of_many_records_equal_brute_force_on_any_number_of_threads() {
    let mut random = Random::new(2);
    // Enough for several jobs. In a short run few are distinct, which spares the oracle.
    let distinct = Vec::from_iter((0..effort(199, 5000)).map(|_| random.word(b"ACGT", 60)));
    let records = Vec::from_iter(distinct.iter().cycle().take(5000).cloned());
    let fasta =
        |(i, record): (usize, &Vec<u8>)| [format!(">{i}\n").as_bytes(), record, b"\n"].concat();
    let file: Vec<u8> = records.iter().enumerate().flat_map(fasta).collect();
    for (options, halves) in [("-t1", 2), ("-t3", 2), ("-t2 --delta 0.5", 1)] {
        let mut expected = String::new();
        let oracle = |record: &Vec<u8>| repetitions::subrepetitions(record, halves, 2);
        let found = Vec::from_iter(distinct.iter().map(oracle));
        for (i, found) in found.iter().cycle().take(records.len()).enumerate() {
            for (span, period) in found {
                expected += &format!("{i} {} {} {period}\n", span.start, span.end);
            }
        }
        assert!(runs(&format!("runs {options}"), &file) == expected, "{options}");
    }
}

#[test]
fn min_copies_is_a_list_by_period_or_one_number_for_all() {
    let dna = b">r\nAAAAAAGcacacaTGATGATGC\n";
    let [a, ca, atg] = ["r 0 6 1 A 6\n", "r 7 13 2 CA 3\n", "r 12 21 3 ATG 3\n"];
    for (copies, rows) in [
        ("3", &[a, ca, atg][..]),
        ("4", &[a]),
        ("6,3", &[a, ca]),
        ("6,4,3", &[a, atg]),
        // Six A are not three AA.
        ("7,3,2", &[ca, atg]),
        ("3,3,3 --min-period 2 --max-period 2", &[ca]),
        ("3,3,3 --min-len 7", &[atg]),
        ("7,3,2 --delta 0.5", &[ca, atg]),
    ] {
        assert_eq!(runs(&format!("runs --motif --min-copies {copies}"), dna), rows.concat());
    }
}

#[test]
fn each_format_has_its_header_and_its_way_to_count() {
    let print = |format| runs(&format!("runs --header {format}"), b">chr 1\nTTuCAGCAGCAT\n");
    assert_eq!(
        print("--motif"),
        "name start end period motif copies\nchr 0 3 1 T 3\nchr 3 11 3 CAG 2\n"
    );
    assert_eq!(
        print("--format bed"),
        "#name start end motif copies strand\nchr 0 3 T 3 .\nchr 3 11 CAG 2 .\n"
    );
    assert_eq!(
        print("--format gff"),
        "##gff-version 3\n#seqid source type start end score strand phase attributes\n\
         chr stringkin tandem_repeat 1 3 . . . Name=T;period=1;copies=3\n\
         chr stringkin tandem_repeat 4 11 . . . Name=CAG;period=3;copies=2\n"
    );
    assert_eq!(print("--format bed --motif"), print("--format bed"));
    assert_eq!(runs("runs --format gff", b""), "##gff-version 3\n");
}

#[test]
fn a_repeat_of_many_pieces_is_one_row_before_those_inside_it() {
    let copies = 150_000;
    let file = format!(">r\nG{}T\n", "AAC".repeat(copies));
    let inner = (0..copies).map(|copy| format!("r {} {} 1\n", 3 * copy + 1, 3 * copy + 3));
    let mut expected = Vec::from_iter(inner);
    expected.insert(1, format!("r 1 {} 3\n", 3 * copies + 1));
    for options in ["-t1 --max-period 6", "-t3 --max-period 6", "-t2"] {
        assert!(
            runs(&format!("runs {options}"), file.as_bytes()) == expected.concat(),
            "{options}"
        );
    }
}

#[test]
fn runs_refuses_options_that_nothing_can_meet() {
    for (options, cause) in [
        ("--delta 0", "a number above 0"),
        ("--delta -1", "a number above 0"),
        ("--delta NaN", "a number above 0"),
        ("--min-period 3 --max-period 2", "--max-period 2 is below --min-period 3"),
        ("--min-copies 0", "a number from 1"),
        ("--min-copies 10,,5", "a list such as"),
        ("--min-copies 1-10", "a list such as"),
        ("--min-copies 9,5 --min-period 3", "--min-copies ends at period 2"),
        ("--format paf", "tsv, bed, gff"),
    ] {
        assert!(attempt(&format!("runs {options}"), b"aa", b"").unwrap_err().contains(cause));
    }
}

#[test]
fn each_question_has_its_answer_as_a_list_and_as_progressions() {
    for (question, list, groups) in [
        ("find 0 3 0 16", "0 3 5 8 11 13", "0:3:2 5:3:3 13:1:1"),
        ("find 0 3 1 5", "-", "-"),
        ("borders 0 8 0 11 3", "3 6", "3:3:2"),
        ("periods 0 11", "5 8 10 11", "5:3:2 10:1:2"),
        ("period 0 11", "5", "5"),
        ("period 0 5", "-", "-"),
        ("primitive 0 5", "yes", "yes"),
        ("primitive 0 6", "no", "no"),
        ("rotations 0 6 6 12", "1 4", "1:3:2"),
        ("rotations 0 6 0 5", "-", "-"),
        ("lcp 0 5", "6", "6"),
        ("interval-lcp 0 16 4 9", "8", "8"),
        ("bounded-lcp 0 16 4 9", "4", "4"),
        ("lz 0 11 0 0", "1 1 1 3 5", "1 1 1 3 5"),
        ("", "", ""),
    ] {
        let line = format!("{question}\n");
        let ask = |command| attempt(command, b"abaababaabaababa", line.as_bytes()).unwrap();
        assert_eq!(ask("query --alphabet text"), format!("{list}\n"), "{question}");
        assert_eq!(
            ask("query --alphabet text --progressions"),
            format!("{groups}\n"),
            "{question}"
        );
    }
}

#[test]
fn query_picks_its_record_and_lets_no_n_match_another() {
    let fasta = b">one\nACGUACGT\n>two words\nACNNACNNAC\n";
    let ask = |command| attempt(command, fasta, "\u{FEFF}lcp\t0  4\r\nfind 2 3 3 8".as_bytes());
    assert_eq!(ask("query").unwrap(), "4\n6\n");
    assert_eq!(ask("query --record two").unwrap(), "2\n-\n");
    assert_eq!(ask("query --record two --alphabet protein").unwrap(), "6\n3 6 7\n");
    let missing = "text: no record is named three; the first is one";
    assert_eq!(ask("query --record three").unwrap_err(), missing);
}

#[test]
fn a_bad_line_is_named_with_its_cause() {
    for (line, cause) in [
        (&b"find 0 3 2 99"[..], "the range [2, 99) is out of bounds: the text has 6 symbols"),
        (b"periods 4 2", "the range [4, 2) ends before it starts"),
        (b"lcp 0 7", "position 7 is out of bounds"),
        (b"lcp 0", "`lcp a c` takes 2 numbers, but `lcp 0` has 1"),
        (b"lcp 0 1 2", "`lcp a c` takes 2 numbers, but `lcp 0 1 2` has 3"),
        (b"lcp 0 -1", "`-1` is not a whole number"),
        (b"lcp 0 99999999999999999999", "`99999999999999999999` is too large"),
        (b"fnd 0 1 0 1", "`fnd` is not a question; these are: find, borders"),
        (b"lcp 0 1\rlcp 0 2\r", "lines must end in LF or CR LF"),
        (b"l\0c\0p\0", "this is not plain text"),
        (&[b' '; 5000], "over 4096 bytes"),
    ] {
        let error = attempt("query", b"banana", &[b"lcp 1 3\n", line].concat()).unwrap_err();
        assert!(error.starts_with(&format!("questions, line 2: {cause}")), "{error}");
    }
}

#[test]
fn each_answer_comes_before_the_next_question_is_sent() {
    let mut text = tempfile::NamedTempFile::new().unwrap();
    text.write_all(b"banana").unwrap();
    let mut child = Command::new(env!("CARGO_BIN_EXE_stringkin"))
        .arg("query")
        .arg(text.path())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut questions = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (question, answer) in [("lcp 1 3\n", "3"), ("period 1 6\n", "2")] {
        questions.write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    questions.write_all(b"period 1 7\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"error: standard input, line 3: the range [1, 7)"));
}

#[test]
fn standard_input_cannot_be_the_text_and_the_questions() {
    let error = stringkin_cli::run_captured(["query", "-"]).unwrap_err();
    assert!(error.to_string().contains("use --queries FILE"));
}
