//! The RLZ file: any input comes back, and no file or block makes the reader panic.
#![no_main]

use std::io::Cursor;
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use stringkin_mem::{Alphabet, Index};
use stringkin_rlz::{Archive, Options, compress};
use stringkin_seqio::Source;
use xxhash_rust::xxh3::xxh3_64_with_seed;

const SYMBOLS: &[u8] =
    b"AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGATTACANNCCGGTCAGTACGTTTGACCACACACACA";
/// The parts of a file, as docs/rlz.md lays them out: the header, the numbers before a block's
/// streams, and the checksum after the header and after each block.
const HEADER_LEN: usize = 32;
const NUMBERS_LEN: usize = 16;
const CHECKSUM_LEN: usize = 8;

static REFERENCES: LazyLock<[Index; 3]> = LazyLock::new(|| {
    [Alphabet::Dna, Alphabet::Protein, Alphabet::Text]
        .map(|alphabet| Index::from_records(alphabet, [("ref", SYMBOLS)]).unwrap())
});

fn source(bytes: &[u8]) -> Option<Source> {
    Source::from_stream("in", Cursor::new(bytes.to_vec())).ok()
}

fn pack(input: Source, is_fewest: bool, reference: &Index) -> Vec<u8> {
    let mut file = Vec::new();
    compress(reference, input, Options::new().fewest(is_fewest).threads(1), &mut file).unwrap();
    file
}

fn unpack(file: &[u8], reference: &Index) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    Archive::new(source(file)?).ok()?.decompress(reference.grammar(), &mut bytes).ok()?;
    Some(bytes)
}

/// A file with right checksums around any block.
fn framed(block: &[u8], reference: &Index) -> Vec<u8> {
    let empty = pack(source(b"").unwrap(), false, reference);
    let (mut file, mut checksum) = (Vec::new(), 0);
    for part in [&empty[..HEADER_LEN], block, &[0; NUMBERS_LEN]] {
        checksum = xxh3_64_with_seed(part, checksum);
        file.extend([part, &checksum.to_le_bytes()].concat());
    }
    file
}

fuzz_target!(|data: &[u8]| {
    let [options, at, flip, bytes @ ..] = data else { return };
    let reference = &REFERENCES[usize::from(options % 3)];
    unpack(bytes, reference);
    let lens = [u32::from(*at) << (flip % 17), bytes.len() as u32].map(u32::to_le_bytes);
    unpack(&framed(&[lens.as_flattened(), &[0; 8], bytes].concat(), reference), reference);

    if !bytes.is_empty()
        && options & 0xC0 == 0
        && let Some(input) = source(bytes).filter(|input| input.compression().is_none())
    {
        let file = pack(input, options & 0x20 == 0, reference);
        assert_eq!(unpack(&file, reference).as_deref(), Some(bytes));

        let end = file.len() - NUMBERS_LEN - 2 * CHECKSUM_LEN;
        let mut block = file[HEADER_LEN + CHECKSUM_LEN..end].to_vec();
        assert_eq!(framed(&block, reference), file);
        let at = NUMBERS_LEN + usize::from(*at) % (block.len() - NUMBERS_LEN);
        block[at] ^= flip;
        assert!(unpack(&framed(&block, reference), reference).is_none_or(|back| back == bytes));
    }
});
