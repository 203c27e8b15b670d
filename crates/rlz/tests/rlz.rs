//! What only a library user meets. The program's tests cover files of every kind.

use std::io;

use stringkin_mem::{Alphabet, Index};
use stringkin_rlz as rlz;
use stringkin_seqio::{ErrorKind, Source};

const GENOME: &str = "TTGACCGATTACAGGCATCGGATTACAGG";

fn index() -> Index {
    Index::from_records(Alphabet::Dna, [("chr", GENOME)]).unwrap()
}

#[test]
fn an_rlz_file_refuses_another_collection() {
    let (source, mut packed) = (Source::from_stream("in", GENOME.as_bytes()).unwrap(), Vec::new());
    rlz::compress(&index(), source, rlz::Options::new(), &mut packed).unwrap();
    let archive = rlz::Archive::new(Source::from_stream("x.rlz", io::Cursor::new(packed)).unwrap());
    let other = Index::from_records(Alphabet::Dna, [("chr", &GENOME[1..])]).unwrap();
    let error = archive.unwrap().decompress(other.grammar(), io::sink()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::WrongReference);
}
