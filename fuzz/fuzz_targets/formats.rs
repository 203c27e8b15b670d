//! SAM, BAM, GenBank, EMBL and GFF3: any bytes at any place of a sound file.
#![no_main]

use std::io::Cursor;

use libfuzzer_sys::fuzz_target;
use stringkin_seqio::{Alphabet, ReadOptions, Reader, Source};

const FILES: [&[u8]; 5] = [
    b"@HD\tVN:1.6\nr\t65\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\nr\t145\t*\t0\t0\t*\t*\t0\t0\tGG\t*\n",
    b"BAM\x01\0\0\0\0\0\0\0\0\x28\0\0\0\xff\xff\xff\xff\xff\xff\xff\xff\x02\0\0\0\0\0\x10\0\x04\0\0\0\
      \xff\xff\xff\xff\xff\xff\xff\xff\0\0\0\0r\0\x12\x48\x1e\x1e\x1e\x1e",
    b"LOCUS       a 4 bp DNA\nACCESSION   A\nVERSION     A.1\nFEATURES  \nORIGIN\n  1 acgt\n//\n",
    b"ID   a; SV 1; 4 BP.\nXX\nAC   A;\nSQ   Sequence\n     acgt 4\n//\n",
    b"##gff-version 3\na\tx\tgene\t1\t4\t.\t+\t.\tID=g\n##FASTA\n>a\nACGT\n",
];

fuzz_target!(|input: ([u8; 3], &[u8])| {
    let ([kind, at, replaced], bytes) = input;
    let sound = FILES[usize::from(kind) % FILES.len()];
    let (front, back) = sound.split_at(usize::from(at) % (sound.len() + 1));
    let file = [front, bytes, back.get(replaced.into()..).unwrap_or_default()].concat();
    let Ok(source) = Source::from_stream("in", Cursor::new(file)) else { return };
    if source.compression().is_some() {
        return;
    }
    let Ok(mut reader) = Reader::new(source, ReadOptions::new()) else { return };
    let is_text = reader.alphabet() == Alphabet::Text;
    for record in reader.records().flatten() {
        assert!(!record.name.iter().any(u8::is_ascii_whitespace));
        assert!(
            is_text
                || record
                    .sequence
                    .iter()
                    .all(|&letter| letter.is_ascii_uppercase() || letter == b'*')
        );
    }
});
