//! The RLZ file: any input comes back, and no file or block makes the reader panic.
#![no_main]

use std::ops::Range;

use libfuzzer_sys::fuzz_target;
use stringkin_io::Alphabet;
use stringkin_io::rlz::raw::{Block, FileReader, FileWriter, Phrase, Reference};
use stringkin_testkit::mem::reverse_complement;

const SYMBOLS: &[u8] =
    b"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGATTACANNCCGGTCAGTACGTTTGACCACACACACA";

struct Plain(Alphabet);

impl Reference for Plain {
    fn alphabet(&self) -> Alphabet {
        self.0
    }

    fn total_len(&self) -> u64 {
        SYMBOLS.len() as u64
    }

    fn fingerprint(&self) -> u64 {
        0
    }

    fn append(&self, range: Range<u64>, out: &mut Vec<u8>) {
        out.extend_from_slice(&SYMBOLS[range.start as usize..range.end as usize]);
    }
}

/// The longest match at each step, by trying every place.
fn parse(symbols: &[u8], both_strands: bool) -> Vec<Phrase> {
    let strands = [SYMBOLS.to_vec(), reverse_complement(SYMBOLS)];
    let (mut phrases, mut done) = (Vec::new(), 0);
    while done < symbols.len() {
        let mut best = (0, 0, false);
        for (strand, reverse) in strands.iter().zip([false, true]) {
            for at in (0..strand.len()).filter(|_| both_strands || !reverse) {
                let len =
                    strand[at..].iter().zip(&symbols[done..]).take_while(|(a, b)| a == b).count();
                best = best.max((len, if reverse { strand.len() - at - len } else { at }, reverse));
            }
        }
        let (len, position, reverse) = best;
        if len > 0 {
            phrases.push(Phrase { span: done..done + len, position: position as u64, reverse });
        }
        done += len.max(1);
    }
    phrases
}

fn unpack(file: &[u8], reference: &Plain) -> Option<Vec<u8>> {
    let mut reader = FileReader::new(file).ok()?;
    reader.check_reference(reference, "ref").ok()?;
    let (mut block, mut bytes) = (Block::default(), Vec::new());
    while reader.read_block(&mut block).ok()? {
        block.unpack(reference, &mut bytes).ok()?;
    }
    Some(bytes)
}

/// A file with right checksums around any block.
fn framed(block: &Block, reference: &Plain) -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = FileWriter::new(&mut file, reference).unwrap();
    writer.push(&block.frame()).unwrap();
    writer.finish().unwrap();
    file
}

fuzz_target!(|data: &[u8]| {
    let [options, at, flip, bytes @ ..] = data else { return };
    let alphabet = [Alphabet::Dna, Alphabet::Protein, Alphabet::Text][usize::from(options % 3)];
    let reference = Plain(alphabet);
    unpack(bytes, &reference);
    let forged = Block { len: usize::from(*at) << (flip % 17), hash: 0, payload: bytes.to_vec() };
    unpack(&framed(&forged, &reference), &reference);

    if !bytes.is_empty() && options & 0xC0 == 0 {
        let both_strands = alphabet == Alphabet::Dna;
        let mut block =
            Block::pack(bytes, &reference, |symbols| parse(symbols, both_strands)).unwrap();
        assert_eq!(unpack(&framed(&block, &reference), &reference).as_deref(), Some(bytes));

        let at = usize::from(*at) % block.payload.len();
        block.payload[at] ^= flip;
        assert!(unpack(&framed(&block, &reference), &reference).is_none_or(|back| back == bytes));
    }
});
