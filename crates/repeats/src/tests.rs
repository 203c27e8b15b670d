//! Searches in small pieces against the definition, and the spelling of rows.

use std::io::{self, Cursor, Read};
use std::ops::Range;

use proptest::prelude::*;
use stringkin_core::RunOptions;
use stringkin_seqio::{Alphabet, ErrorKind, ReadOptions, Reader, Source};
use stringkin_testkit::repetitions::{self, repetitive_text};
use stringkin_testkit::words::{Random, fibonacci, periodic};
use stringkin_testkit::{Sample, seeded};

use crate::formats::RepeatFormat;
use crate::pieces::{Cutter, Piece};
use crate::repeat::Repeat;
use crate::search::{JOB_LEN, RepeatSearch};

/// A stream that gives at most so many bytes at a time.
struct Trickle(Cursor<Vec<u8>>, usize);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = buffer.len().min(self.1);
        self.0.read(&mut buffer[..len])
    }
}

fn open(name: &str, file: &[u8], alphabet: Alphabet, threads: usize, read_len: usize) -> Reader {
    let source = Source::from_stream(name, Trickle(Cursor::new(file.to_vec()), read_len)).unwrap();
    Reader::new(source, ReadOptions::new().alphabet(alphabet).threads(threads)).unwrap()
}

fn fasta(records: &[Vec<u8>]) -> Vec<u8> {
    let mut file = Vec::new();
    for (number, record) in records.iter().enumerate() {
        file.extend(format!(">{number}\n").bytes());
        record.chunks(70).for_each(|line| file.extend([line, b"\n"].concat()));
    }
    file
}

/// The rows of `--motif` by the definition. In DNA, each letter but a base is made unlike all others.
fn rows_of(records: &[Vec<u8>], alphabet: Alphabet, max_period: usize, min_len: usize) -> String {
    let mut rows = String::new();
    for (number, record) in records.iter().enumerate() {
        let letter = |(at, letter): (usize, &u8)| match (alphabet, letter.to_ascii_uppercase()) {
            (Alphabet::Dna, b'U') => usize::from(b'T'),
            (Alphabet::Dna, other) if !b"ACGT".contains(&other) => 256 + at,
            (_, letter) => usize::from(letter),
        };
        let letters = Vec::from_iter(record.iter().enumerate().map(letter));
        for (Range { start, end }, period) in repetitions::runs(&letters) {
            let motif =
                String::from_iter(letters[start..][..period].iter().map(|&l| l as u8 as char));
            if period <= max_period && end - start >= min_len {
                let copies = (end - start) / period;
                rows += &format!("{number}\t{start}\t{end}\t{period}\t{motif}\t{copies}\n");
            }
        }
    }
    rows
}

fn check(records: &[Vec<u8>], max_period: usize, min_len: usize, job_len: usize) {
    let options = RunOptions::new().max_period(max_period).min_len(min_len);
    let search = RepeatSearch::new(options).with_motif(true);
    // A comment takes the bytes that are read at once to tell the format.
    let file = [&[b';'; 20_000][..], b"\n", &fasta(records)].concat();
    for alphabet in [Alphabet::Dna, Alphabet::Protein] {
        let expected = rows_of(records, alphabet, max_period, min_len);
        for (threads, read_len) in [(1, 7), (3, usize::MAX)] {
            let (mut reader, mut out) = (open("in", &file, alphabet, threads, read_len), vec![]);
            search.write_in_jobs(&mut reader, &mut out, job_len).unwrap();
            assert_eq!(
                String::from_utf8(out).unwrap(),
                expected,
                "{alphabet:?}, {threads} threads"
            );
        }
        let mut found = String::new();
        for (number, record) in records.iter().enumerate() {
            let print = |repeat: Repeat| {
                let (Range { start, end }, motif) = (repeat.span(), repeat.motif().escape_ascii());
                let (period, copies) = (repeat.period(), repeat.copies());
                found += &format!("{number}\t{start}\t{end}\t{period}\t{motif}\t{copies}\n");
            };
            search.find_with(record, alphabet, print).unwrap();
        }
        assert_eq!(found, expected);
    }
}

#[test]
fn a_run_may_start_and_end_anywhere_in_a_piece() {
    let sample = Sample::one_in(17);
    // Pieces have 48 letters, and start 42 apart.
    for (motif, after) in [(&b"A"[..], &b""[..]), (b"AAC", b"G"), (b"TU", b"NN"), (b"AN", b"CC")] {
        let record = |start: usize, len: usize| {
            [&fibonacci(b'G', b'c', start)[..], &periodic(motif, len), after].concat()
        };
        let lens = (2..14).chain([47, 48, 49, 84, 90, 91, 150]);
        let records = lens.flat_map(|len| (0..50).map(move |start| record(start, len)));
        let records = Vec::from_iter(sample.of(records));
        check(&records, 3, 0, 1);
        check(&records, 3, 85, 1);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn records_of_any_length_have_the_runs_of_the_definition(
        seed: u64,
        lens in prop::collection::vec(prop_oneof![0..40_usize, 0..600_usize], 1..6),
        max_period in prop_oneof![0..8_usize, 8..30_usize, Just(usize::MAX)],
        min_len in prop_oneof![Just(0), 0..200_usize],
        job_len in 1..300_usize,
    ) {
        let random = &mut Random::new(seed);
        let mut record = |len| {
            // Each letter of the text has two spellings.
            let spellings = [b"AaTuCcNG", b"TUGgRRAa", b"CCNnAATU"][random.below(3)];
            let spell = |letter: &u8| spellings[2 * usize::from(letter - b'a') + random.below(2)];
            Vec::from_iter(repetitive_text(&mut Random::new(seed ^ len as u64), len).iter().map(spell))
        };
        check(&Vec::from_iter(lens.into_iter().map(&mut record)), max_period, min_len, job_len);
    }
}

#[test]
fn the_letters_of_a_long_run_are_not_kept() {
    let len = 5_000_000;
    let file = fasta(&[periodic(b"GATTACA", len)]);
    let mut reader = open("in", &file, Alphabet::Dna, 1, usize::MAX);
    let (mut cutter, mut piece) = (Cutter::new(7, JOB_LEN, Alphabet::Dna), Piece::default());
    assert!(reader.next_record().unwrap());
    cutter.cut(&mut reader, &mut piece).unwrap();
    assert_eq!(piece.unfinished_run().unwrap().span(), 0..len as u64);
    while cutter.is_in_record() {
        assert!(piece.letters().len() == JOB_LEN && cutter.ahead.capacity() <= 2 * JOB_LEN);
        cutter.cut(&mut reader, &mut piece).unwrap();
        assert_eq!(piece.unfinished_run(), None);
    }
}

#[test]
fn a_fault_in_a_long_record_comes_after_the_same_right_rows_however_it_is_read() {
    let search = RepeatSearch::new(RunOptions::new().max_period(4));
    let random = Random::new(5).word(b"ACGT", 21_000);
    for ending in [&b""[..], &[b'A'; 700]] {
        let sound = fasta(&[b"CACA".to_vec(), [&random[..], ending].concat()]);
        let run = |file: &[u8], threads, read_len| {
            let (mut reader, mut out) =
                (open("in", file, Alphabet::Dna, threads, read_len), vec![]);
            (search.write_in_jobs(&mut reader, &mut out, 200).err(), out)
        };
        let (faulty, all) = ([&sound[..], b"AA#\n"].concat(), run(&sound, 1, usize::MAX).1);
        let outs = [(1, usize::MAX), (1, 13), (4, 1000)].map(|(threads, read_len)| {
            let (error, out) = run(&faulty, threads, read_len);
            let line = 1 + memchr::memchr_iter(b'\n', &sound).count() as u64;
            assert!(error.is_some_and(|error| {
                (error.kind(), error.file(), error.line())
                    == (ErrorKind::Malformed, Some("in"), Some(line))
            }));
            out
        });
        assert!(outs.iter().all(|out| *out == outs[0]));
        assert!(all.starts_with(&outs[0]) && outs[0].len() > all.len() * 9 / 10);
    }
}

/// The rows of the text file `name`, with a bar for each tab.
fn spelt(format: RepeatFormat, name: &str, text: &[u8], period: usize) -> String {
    let search = RepeatSearch::new(RunOptions::new().min_period(period).max_period(period));
    let (mut reader, mut out) = (open(name, text, Alphabet::Text, 1, usize::MAX), vec![]);
    search.format(format).with_motif(true).write(&mut reader, &mut out).unwrap();
    String::from_utf8(out).unwrap().replace('\t', "|")
}

#[test]
fn each_format_escapes_what_its_columns_cannot_hold() {
    let text = "a\t\n %;=&,é".repeat(2);
    let row = |format| spelt(format, "s#1 é>", text.as_bytes(), 11);
    assert_eq!(row(RepeatFormat::Tsv), "s#1 é>|0|22|11|a\\t\\n %;=&,é|2\n");
    assert_eq!(row(RepeatFormat::Bed), "s#1%20é>|0|22|a%09%0A%20%25;=&,%C3%A9|2|.\n");
    assert_eq!(
        row(RepeatFormat::Gff),
        "##gff-version 3\ns%231%20%C3%A9%3E|stringkin|tandem_repeat|1|22|.|.|.|\
         Name=a%09%0A%20%25%3B%3D%26%2C%C3%A9;period=11;copies=2\n"
    );
}

#[test]
fn no_row_of_bed_reads_as_a_heading_or_lacks_its_name() {
    for (name, chrom) in [("#1", "%231"), ("track1", "%74rack1"), ("browser", "%62rowser")] {
        assert_eq!(spelt(RepeatFormat::Bed, name, b"aa", 1), format!("{chrom}|0|2|a|2|.\n"));
    }
    let (mut reader, mut out) = (open("in", b">\nAA\n", Alphabet::Dna, 1, 99), vec![]);
    RepeatSearch::default().format(RepeatFormat::Bed).write(&mut reader, &mut out).unwrap();
    assert_eq!(out, b".\t0\t2\tA\t2\t.\n");
}

#[test]
fn bed_keeps_within_its_longest_name_and_its_highest_score() {
    let name = |motif: String| {
        let row = spelt(RepeatFormat::Bed, "t", motif.repeat(2).as_bytes(), motif.len());
        row.split('|').nth(3).unwrap().to_owned()
    };
    let a = |len| "a".repeat(len);
    assert_eq!(name(a(254) + "b"), a(254) + "b");
    assert_eq!(name(a(255) + "b"), a(252) + "...");
    assert_eq!(name(a(249) + "   "), a(249) + "%20...");
    assert_eq!(name(a(250) + "  "), a(250) + "...");
    assert_eq!(name(a(251) + "  "), a(251) + "...");
    assert_eq!(spelt(RepeatFormat::Bed, "t", &[b'a'; 1001], 1), "t|0|1001|a|1000|.\n");
}

#[cfg(feature = "subrepetitions")]
#[test]
fn a_delta_that_is_not_above_zero_is_refused() {
    for delta in [0.0, -1.0, f64::NAN] {
        let found = RepeatSearch::default().delta(delta).find_with(b"aa", Alphabet::Text, |_| {});
        assert_eq!(found.unwrap_err().kind(), ErrorKind::BadOption);
    }
}
