//! The commands that answer while their input stays open.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use stringkin_testkit::abelian::{self as oracle, Rule};
use stringkin_testkit::words::Random;

/// The program, between two pipes.
struct Conversation {
    child: Child,
    printed: Receiver<String>,
}

impl Conversation {
    fn start(line: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_stringkin"));
        command.args(line.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let (sender, printed) = mpsc::channel();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.unwrap())));
        Self { child, printed }
    }

    fn send(&mut self, bytes: impl AsRef<[u8]>) {
        self.child.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    /// The next row, with spaces for tabs. The time limit only keeps a failure from hanging.
    fn row(&self) -> String {
        self.printed.recv_timeout(Duration::from_secs(200)).unwrap().replace('\t', " ")
    }

    fn end_without_more_rows(mut self) {
        assert!(self.child.wait().unwrap().success());
        assert_eq!(self.printed.recv().ok(), None);
    }
}

const ABELIAN_ENGINES: [&str; 2] = ["", "--real-time"];

#[test]
fn abelian_match_answers_in_the_middle_of_a_line() {
    // FASTQ is known by its `+`. Any other piece ends with the last letter of a match.
    let formats = [
        ("", [("to AGACA", "- 3 8 0"), (" or\nACAGA", "- 12 17 0")]),
        ("", [(">r\nTTAG\naca", "r 2 7 0"), ("\n>s\nGACAGA", "s 1 6 0")]),
        ("", [("@r\nAGACA\n+", "r 0 5 0"), ("\nIIIII\n@s\nTACAGA\n+\nIIIIII", "s 1 6 0")]),
        ("--lines", [("to AGACA", "1 3 8 0"), ("\nGA or ACAGA", "2 6 11 0")]),
        ("--alphabet dna", [("agaca", "- 0 5 0"), ("TACAGA", "- 6 11 0")]),
    ];
    for engine in ABELIAN_ENGINES {
        for (format, pieces) in formats {
            let line = format!("abelian match -k 2 {engine} {format} ACAGA -");
            let mut program = Conversation::start(&line);
            for (piece, row) in pieces {
                program.send(piece);
                assert_eq!(program.row(), row, "{line}");
            }
            program.end_without_more_rows();
        }
    }
}

#[test]
fn abelian_match_gives_each_row_of_brute_force_before_the_next_letter_is_sent() {
    let text = Random::new(1).word(b"ACGT", 5000);
    let pattern = str::from_utf8(&text[2000..2040]).unwrap();
    let rule = Rule { k: 2, extended: true, delta: 18, same_factors: false };
    let expected = oracle::matches(pattern.as_bytes(), &text, rule);
    assert!(expected.len() > 100);
    for engine in ABELIAN_ENGINES {
        let line =
            format!("abelian match --header -k 2 --extended --delta 18 {engine} {pattern} -");
        let mut program = Conversation::start(&line);
        program.send(">r\n");
        assert_eq!(program.row(), "name start end distance");
        let mut sent = 0;
        for &(start, distance) in &expected {
            let end = start + pattern.len();
            program.send(&text[std::mem::replace(&mut sent, end)..end]);
            assert_eq!(program.row(), format!("r {start} {end} {distance}"));
        }
        program.send(&text[sent..]);
        program.end_without_more_rows();
    }
}

#[test]
fn param_match_answers_while_the_stream_stays_open() {
    for pieces in [
        [("noon", "- 0 4"), (" and deed", "- 9 13")],
        [(">r\nACCA", "r 0 4"), ("GTCAGTTG", "r 8 12")],
    ] {
        let mut program = Conversation::start("param match xyyx -");
        for (piece, row) in pieces {
            program.send(piece);
            assert_eq!(program.row(), row);
        }
        program.end_without_more_rows();
    }
}
