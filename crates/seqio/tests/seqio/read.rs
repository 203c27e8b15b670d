//! The reader gives the clean file's records for untidy files, or names the cause.

use std::io::{Read, Write};

use proptest::prelude::*;
use stringkin_seqio::{Alphabet, Batch, Error, ReadOptions, Reader, Record, Source};
use stringkin_testkit::{seeded, words::Random};

/// Hands over at most `step` bytes in a read, as a pipe may.
struct Trickle {
    bytes: std::io::Cursor<Vec<u8>>,
    step: usize,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let len = buffer.len().min(self.step);
        self.bytes.read(&mut buffer[..len])
    }
}

fn open(bytes: &[u8], step: usize) -> Result<Reader, Error> {
    let trickle = Trickle { bytes: std::io::Cursor::new(bytes.to_vec()), step };
    Reader::new(Source::from_stream("in", trickle)?, ReadOptions::new())
}

fn read_all(reader: &mut Reader) -> Result<Vec<Record>, Error> {
    reader.records().collect()
}

fn read(bytes: &[u8]) -> Vec<Record> {
    read_all(&mut open(bytes, usize::MAX).unwrap()).unwrap()
}

fn refusal(bytes: &[u8]) -> String {
    let records = open(bytes, usize::MAX).and_then(|mut reader| read_all(&mut reader));
    format!("{:#}", records.expect_err("the input is refused"))
}

fn record(name: &str, sequence: &[u8]) -> Record {
    Record::new(name, sequence)
}

fn records(random: &mut Random, count: usize, max_len: usize) -> Vec<Record> {
    let one = |i| {
        // The first record shows the alphabet; later ones may be empty.
        let len = if i == 0 { 40 } else { 0 } + random.below(max_len) * random.below(8).min(1);
        record(&format!("r{}", i % 5), &random.word(b"ACGTACGTACGTN", len))
    };
    (0..count).map(one).collect()
}

/// Writes the records with each kind of untidiness that `faults` has a bit for.
fn untidy(records: &[Record], fastq: bool, faults: u32, random: &mut Random) -> Vec<u8> {
    let has = |bit: u32| faults >> bit & 1 == 1;
    let end = ["\n", "\r\n", "\r", "\n"][faults as usize & 3];
    let width = if has(2) { 1 + random.below(90) } else { usize::MAX };
    let blank = if has(3) { format!(" {end}{end}") } else { String::new() };
    let mut text = String::new();
    for record in records {
        text += &blank;
        if has(4) {
            text += &format!("; a > comment + 1{end}");
        }
        if has(5) {
            text = if text.trim().is_empty() || text.starts_with(';') {
                text
            } else {
                text + "\u{feff}"
            };
        }
        text += if fastq { "@" } else { ">" };
        text += std::str::from_utf8(&record.name).unwrap();
        text += if has(6) { "\tstrain é 𝒳 >@+" } else { "" };
        text += end;
        for (i, line) in record.sequence.chunks(width).enumerate() {
            if has(7) && !fastq {
                text += &format!("{:4} ", i % 9);
            }
            for &base in line {
                text.push(char::from(if has(8) { base | 0x20 } else { base }));
                if has(9) && !fastq && random.below(20) == 0 {
                    text += ["-", "...", " "][random.below(3)];
                }
            }
            text += end;
            text += &blank;
        }
        if fastq {
            text += &format!("+{end}");
            for line in random.word(b"@+>;I!~", record.sequence.len()).chunks(width) {
                text += std::str::from_utf8(line).unwrap();
                text += end;
            }
        }
    }
    if has(10) {
        text.truncate(text.trim_end().len());
    }
    if has(11) {
        text.insert(0, '\u{feff}');
    }
    match faults >> 12 & 7 {
        0 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        1 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        2 => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        _ => text.into_bytes(),
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn an_untidy_file_gives_its_records_however_it_is_cut_into_reads(
        seed: u64, fastq: bool, faults: u32, long: bool, step in prop::sample::select(&[1, 7, 1 << 20][..]),
    ) {
        let mut random = Random::new(seed);
        let expected = if long { records(&mut random, 150, 400) } else { records(&mut random, 3, 99) };
        let file = untidy(&expected, fastq, faults, &mut random);

        let mut reader = open(&file, step).unwrap();
        prop_assert_eq!(reader.alphabet(), Alphabet::Dna);
        prop_assert_eq!(&read_all(&mut reader).unwrap(), &expected);

        let (mut reader, mut batch, mut batched) = (open(&file, step).unwrap(), Batch::default(), vec![]);
        while reader.read_batch(&mut batch, 500).unwrap() {
            batched.extend(batch.iter().map(|(n, s)| Record::new(n, s)));
        }
        prop_assert_eq!(&batched, &expected);
    }

    #[test]
    fn a_fault_is_reported_on_its_line(seed: u64, faults in 0..1_u32 << 11, step in 1..9_usize) {
        let mut random = Random::new(seed);
        let mut file = untidy(&records(&mut random, 120, 400), false, faults | 7 << 12, &mut random);
        file.extend_from_slice(b"\n>last\nACGT#");
        let text = String::from_utf8(file.clone()).unwrap().replace("\r\n", "\n");
        let line = text.matches(['\n', '\r']).count() + 1;
        let fault = read_all(&mut open(&file, step).unwrap()).unwrap_err().to_string();
        prop_assert!(fault.starts_with(&format!("in, line {line}: '#'")), "{}", fault);
    }

    #[test]
    fn batches_and_single_records_agree_on_a_damaged_file(seed: u64, fastq: bool, faults in 0..8_u32) {
        let mut random = Random::new(seed);
        let mut file = untidy(&records(&mut random, 300, 200), fastq, faults | 7 << 12, &mut random);
        for _ in 0..2 {
            let at = file.len() - 1 - random.below(file.len() / 3);
            file[at] = random.word(b"\n\r>@+; A#\xef", 1)[0];
        }
        let (mut reader, mut batch, mut batched) = (open(&file, 5000).unwrap(), Batch::default(), vec![]);
        let batch_end = loop {
            match reader.read_batch(&mut batch, 2000) {
                Ok(true) => batched.extend(batch.iter().map(|(n, s)| (n.to_vec(), s.to_vec()))),
                end => break end.err().map(|fault| fault.to_string()),
            }
        };
        let (mut reader, mut single) = (open(&file, 3).unwrap(), vec![]);
        let single_end = loop {
            match reader.read_record() {
                Ok(Some(record)) => single.push((record.name, record.sequence)),
                end => break end.err().map(|fault| fault.to_string()),
            }
        };
        prop_assert_eq!(batch_end, single_end);
        prop_assert!(batched == single);
    }

    #[test]
    fn random_bytes_are_text(seed: u64, first in prop::sample::select(&b">@;A\0\xff"[..])) {
        let bytes = Random::new(seed).word(&Vec::from_iter(0..=255), 3000);
        let bytes = [&[first], &bytes[..]].concat();
        prop_assert_eq!(read(&bytes), [record("in", &bytes)]);
    }
}

#[test]
fn a_long_line_comes_in_small_chunks() {
    let bases = Random::new(1).word(b"ACGT", 1_000_000);
    let file = [&b">long "[..], &[b'x'; 100_000], b"\n", &bases].concat();
    let mut reader = open(&file, usize::MAX).unwrap();
    assert!(reader.next_record().unwrap());
    assert_eq!((reader.name(), !reader.is_blank()), (&b"long"[..], true));
    let mut joined = Vec::new();
    while let Some(chunk) = reader.next_chunk().unwrap() {
        assert!((1..=64 << 10).contains(&chunk.len()));
        joined.extend_from_slice(chunk);
    }
    assert!(joined == bases && !reader.next_record().unwrap());
}

type Packer = fn(&[u8]) -> Vec<u8>;

fn packers() -> [(&'static str, Packer); 4] {
    [
        ("gzip", |bytes| {
            let mut packer = flate2::write::GzEncoder::new(Vec::new(), Default::default());
            packer.write_all(bytes).unwrap();
            packer.finish().unwrap()
        }),
        ("zstd", |bytes| zstd::encode_all(bytes, 1).unwrap()),
        ("xz", |bytes| liblzma::encode_all(bytes, 0).unwrap()),
        ("bzip2", |bytes| {
            let mut packer = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
            packer.write_all(bytes).unwrap();
            packer.finish().unwrap()
        }),
    ]
}

#[test]
fn every_member_of_a_compressed_file_is_read() {
    for (name, pack) in packers() {
        let file = [pack(b""), pack(b">a\nAC"), pack(b"GT\n>b\nTT\n"), pack(b"")].concat();
        assert_eq!(read(&file), [record("a", b"ACGT"), record("b", b"TT")], "{name}");
    }
}

#[test]
fn padding_with_zeros_is_skipped_and_other_trailing_bytes_are_refused() {
    for (name, pack) in packers() {
        let file = [pack(b">a\nAC"), vec![0; 509], pack(b"GT\n"), vec![0; 70_001]].concat();
        assert_eq!(read(&file), [record("a", b"ACGT")], "{name}");
        assert!(refusal(&[&file[..], b"and then some more"].concat()).contains(name), "{name}");
    }
}

#[test]
fn zstd_is_read_after_each_kind_of_skippable_frame() {
    for kind in 0x50..=0x5F {
        let frame = [kind, 0x2A, 0x4D, 0x18, 3, 0, 0, 0, 7, 7, 7];
        let file = [&frame[..], &zstd::encode_all(&b">a\nACGT\n"[..], 1).unwrap(), &frame].concat();
        assert_eq!(read(&file), [record("a", b"ACGT")]);
    }
}

#[test]
fn bgzip_must_end_with_its_empty_block() {
    let block = |bytes: &[u8]| {
        let builder = flate2::GzBuilder::new().extra(*b"BC\x02\0\0\0");
        let mut packer = builder.write(Vec::new(), Default::default());
        packer.write_all(bytes).unwrap();
        packer.finish().unwrap()
    };
    let (data, end) = (block(b">a\nACGT\n"), block(b""));
    assert_eq!(read(&[&data[..], &end, &data, &end].concat()).len(), 2);
    for after in [Vec::new(), vec![0; 99], [&end[..], &data].concat(), packers()[0].1(b">b\nAC\n")]
    {
        assert!(refusal(&[&data[..], &after].concat()).contains("lacks its end marker"));
    }
}

#[test]
fn a_cut_off_compressed_file_is_refused() {
    for (name, pack) in packers() {
        let file = pack(&[&b">a\n"[..], &Random::new(2).word(b"ACGT", 500)].concat());
        for len in 10..file.len() {
            assert!(refusal(&file[..len]).contains(name), "{name} cut at {len}");
        }
    }
}

#[test]
fn the_alphabet_is_told_from_the_content() {
    let protein = "MKVLAAGIVGLLLAQPSFAEWYHDNTRCMKVLAAGIVG";
    for (file, alphabet) in [
        (">a\nACGUacgu\n", Alphabet::Dna),
        (">a\nNNNNNNNNNNRYKM\n", Alphabet::Dna),
        ("ACGTTGCA\nGGCA\n", Alphabet::Dna),
        ("   1 gatcctccat atacaacggt\n", Alphabet::Dna),
        (">p\nMKV*\n", Alphabet::Protein),
        (">word\nabaababa\n", Alphabet::Protein),
        (protein, Alphabet::Protein),
        ("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", Alphabet::Text),
        ("a cat", Alphabet::Text),
        ("ABRACADABRA", Alphabet::Text),
        ("> A quotation\nand the answer to it\n", Alphabet::Text),
        ("@echo off\ncopy a.txt b.txt\n", Alphabet::Text),
        ("@@ -1 +1 @@\n-let x = 1;\n+let y = 2;\n", Alphabet::Text),
        ("; Lisp\n(car x)\n", Alphabet::Text),
    ] {
        let mut reader = open(file.as_bytes(), 9).unwrap();
        assert_eq!(reader.alphabet(), alphabet, "{file:?}");
        let records = read_all(&mut reader).unwrap();
        assert!(alphabet != Alphabet::Text || records == [record("in", file.as_bytes())]);
    }
}

#[test]
fn text_in_utf16_keeps_its_bytes() {
    let file: Vec<u8> = "\u{feff}Dear reader,".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(&file), [record("in", &file)]);
}

#[test]
fn an_empty_file_has_no_record() {
    assert_eq!(read(b""), []);
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    let bases = "GATTACAGATTACACCGGTTAACCGGTTAGCTAGCTAGGA";
    for (file, message) in [
        (format!("Strains\n\n>a\n{bases}\n"), "in, line 1: text stands before the first header"),
        (format!("{bases}\n>a\n{bases}\n"), "in, line 1: text stands before the first header"),
        (format!("Reads\n@a\n{bases}\n+\n{bases}\n"), "in, line 1: text stands before"),
        (format!(">a\n{bases}>b\n{bases}\n"), "in, line 2: '>' is not a sequence letter; a line"),
        (format!(">a\n{bases}\nAC\0\0\0\0"), "in, line 3: '\\x00' is not a sequence letter"),
        (format!(">a\n{bases}\n@b\nAC\n+\nII\n"), "in, line 3: '@' is not a sequence letter"),
        (format!("@a\n{bases}\n+\nIII\n"), "in, line 4: 40 bases but 3 quality values; the"),
        ("@a\nACGT\n+\nIII\n@b\nAC\n+\nII\n".into(), "in, line 4: 4 bases but 3 quality values"),
        ("@a\nACGT\n+\nIIIII\n".into(), "in, line 4: 4 bases but 5 quality values"),
        ("@a\nACGT\n+\nIIII\n@b\nAC".into(), "in, line 6: the record has no quality values"),
        ("@a\nACGT\n+\nIIII\n>b\nAC".into(), "in, line 5: a header must begin with '@'"),
        (format!(">{}\nACGT\n", "n".repeat(65_536)), "in, line 1: the name is longer than 65535"),
        (">a\n40 40 38\n".into(), "in: the records hold numbers"),
        (format!("# a remark\n>p\nMKVLE{}\n", "X".repeat(40)), "in, line 1: text stands before"),
        (format!("# a remark\n>p\n{}\n", "mkvle".repeat(9)), "in, line 1: text stands before"),
        (format!("{}>a\n{bases}\n", "# a long licence\n".repeat(2000)), "in, line 1: text stands"),
        (format!("@a\n{bases}\n{}\n@b\n", "#".repeat(40)), "in, line 3: '#' is not a sequence"),
        (format!(">a\n{bases}\n+\n{}\n", "#".repeat(40)), "in, line 3: '+' is not a sequence"),
        (format!("a\n{bases}\n+\n{}\n", "#".repeat(40)), "in, line 2: this is FASTQ, but"),
        (format!("read1\t{bases}\nread2\t{bases}\n"), "in: this holds DNA, but is not FASTA"),
    ] {
        let refusal = refusal(file.as_bytes());
        assert!(refusal.starts_with(message), "{refusal:?} is not {message:?}");
    }
}

#[test]
fn the_records_before_a_fault_are_handed_out() {
    let mut reader = open(b"@a\nACGT\n+\nIIII\n@b\nACGT\n+\nII", 99).unwrap();
    let mut batch = Batch::default();
    assert!(reader.read_batch(&mut batch, 1000).unwrap());
    assert_eq!(Vec::from_iter(batch.iter()), [(&b"a"[..], &b"ACGT"[..])]);
    assert!(reader.read_batch(&mut batch, 1000).is_err());
}
