//! The reader of FASTA, FASTQ, lines and text: batches from large reads against records from small ones.
#![no_main]

use std::io::{Cursor, Read};

use libfuzzer_sys::fuzz_target;
use stringkin_seqio::{Alphabet, Batch, ReadOptions, Reader, Record, Source};

/// Gives at most `step` bytes in a read.
struct Trickle {
    bytes: Cursor<Vec<u8>>,
    step: usize,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let len = buffer.len().min(self.step);
        self.bytes.read(&mut buffer[..len])
    }
}

fuzz_target!(|data: &[u8]| {
    let Some((&options, file)) = data.split_first() else { return };
    let forced = [None, None, Some(Alphabet::Dna), Some(Alphabet::Text)][usize::from(options & 3)];
    let by_lines = options & 24 == 24;
    let forced = ReadOptions::new().alphabet(forced).lines(by_lines);
    // The first 16 KiB are read at once, so only what follows them is cut into small reads.
    let len = (16 << 10) - usize::from(options >> 5);
    let padding = match (options & 28, file.first()) {
        (0, Some(b'@')) => format!("@p\n{0}\n+\n{0}\n", "A".repeat(len / 2)),
        (0, _) => format!(">p\n{}\n", "A".repeat(len)),
        _ => String::new(),
    };
    let file = [padding.as_bytes(), file].concat();
    let open = |step| Source::from_stream("in", Trickle { bytes: Cursor::new(file.clone()), step });

    let Ok(source) = open(usize::MAX) else { return };
    let is_compressed = source.compression().is_some();
    let Ok(mut reader) = Reader::new(source, forced) else { return };
    if is_compressed {
        // A few bytes can unpack to gigabytes.
        let _ = reader.next_record().and_then(|_| reader.next_chunk().map(drop));
        return;
    }
    let (mut batch, mut batched) = (Batch::default(), Vec::new());
    let batch_fault = loop {
        match reader.read_batch(&mut batch, 200) {
            Ok(true) => {}
            end => break end.err().map(|fault| fault.to_string()),
        }
        batched.extend(batch.iter().map(|(name, sequence)| Record::new(name, sequence)));
    };

    let mut reader = Reader::new(open(1 + usize::from(options >> 6)).unwrap(), forced).unwrap();
    let mut records = Vec::new();
    let fault = loop {
        match reader.read_record() {
            Ok(Some(record)) => records.push(record),
            end => break end.err().map(|fault| fault.to_string()),
        }
    };
    assert_eq!((&records, &fault), (&batched, &batch_fault));

    for Record { name, sequence, .. } in &records {
        assert!(!name.iter().any(u8::is_ascii_whitespace));
        if reader.alphabet() == Alphabet::Text {
            assert!(if by_lines { !sequence.contains(&b'\n') } else { *sequence == file });
        } else {
            assert!(sequence.iter().all(|&symbol| symbol.is_ascii_uppercase() || symbol == b'*'));
        }
    }
});
