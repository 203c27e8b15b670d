//! Queries in memory, writers that fail, and the kinds of errors.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use stringkin_search::{
    Collector, Format, Index, Options, Queries, Report, Search, index_files, index_from_bytes,
    open_index, try_index_grammar, write_record,
};
use stringkin_seqio::rows::Table;
use stringkin_seqio::{Alphabet, ErrorKind, ReadOptions, Record, WarningKind};
use tempfile::TempDir;

const GENOME: &str = "TTGACCGATTACAGGCATCGGATTACAGG";

fn index() -> Index {
    Index::from_records(Alphabet::Dna, [("chr", GENOME)]).unwrap()
}

fn file(folder: &TempDir, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    path
}

fn rows(queries: impl IntoIterator<Item = Record>, report: Report, threads: usize) -> String {
    let (index, mut out) = (index(), Vec::new());
    let search = Search::new(&index, Options::new().min_len(9));
    let search = search.read_options(ReadOptions::new().threads(threads));
    search.write_matches(Queries::records(queries), report, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn queries_in_memory_keep_their_order_over_many_batches() {
    let queries = (0..40_000).map(|i| Record::new(format!("q\t{i}"), &GENOME[i % 3..20]));
    let row = |i| format!("q\\t{i}\t0\t{}\tchr\t{}\t+\n", 20 - i % 3, i % 3);
    assert!(rows(queries, Report::new(), 3) == String::from_iter((0..40_000).map(row)));
}

#[test]
fn positions_do_not_repeat_a_row_of_bed() {
    let (query, all) = ([Record::new("q", "gattacagg")], Report::new().positions(usize::MAX));
    assert_eq!(rows(query.clone(), all, 1), "q\t0\t9\tchr\t6\t+\nq\t0\t9\tchr\t20\t+\n");
    assert_eq!(rows(query, all.format(Format::Bed), 1), "q\t0\t9\t2\n");
}

#[test]
fn the_error_of_a_writer_comes_back() {
    struct Closed;
    impl Write for Closed {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let (index, queries) = (index(), Queries::records(vec![Record::new("q", GENOME); 50_000]));
    let error = Search::new(&index, Options::new()).write_matches(queries, Report::new(), Closed);
    assert_eq!(error.unwrap_err().io_error().map(io::Error::kind), Some(io::ErrorKind::BrokenPipe));
}

#[test]
fn each_fault_has_its_kind_and_its_file() {
    let (folder, options) = (TempDir::new().unwrap(), ReadOptions::new());
    let dna = file(&folder, "dna.fa", format!(">a\n{GENOME}\n"));
    for (name, content, kind) in [
        ("protein.fa", &b">p\nMKVLAAGIVGLLLAQPSFAEWYHDNTRC\n"[..], ErrorKind::WrongAlphabet),
        ("stray.fa", b">a\nACGTACGTACGTACGTACGT\nAC#\n", ErrorKind::Malformed),
        ("cut.gz", b"\x1f\x8b\x08\0\0\0\0\0\0\0", ErrorKind::Malformed),
        ("x.nex", b"#NEXUS\n", ErrorKind::Unsupported),
        ("x.rlz", b"\x89RLZSKN\n", ErrorKind::UnexpectedRlz),
        ("cut.skn", &stringkin_mem::MAGIC, ErrorKind::Index),
    ] {
        let error = index_files([&dna, &file(&folder, name, content)], options).unwrap_err();
        assert_eq!(error.kind(), kind, "{error}");
        assert!(
            error.file().unwrap().ends_with(name) && !error.to_string().contains("--"),
            "{error}"
        );
    }
    assert_eq!(open_index(&dna, options).unwrap_err().kind(), ErrorKind::NotAnIndex);
    assert_eq!(Queries::files([folder.path().join("none")]).unwrap_err().kind(), ErrorKind::Io);
    assert_eq!(Collector::new(options).finish().unwrap_err().kind(), ErrorKind::Empty);
}

#[test]
fn progress_counts_the_bytes_of_each_file() {
    static LEFT: AtomicU64 = AtomicU64::new(1);
    let options = ReadOptions::new().progress(|_, total| {
        LEFT.store(total.unwrap(), Relaxed);
        Box::new(|bytes| _ = LEFT.fetch_sub(bytes, Relaxed))
    });
    let folder = TempDir::new().unwrap();
    index_files([file(&folder, "a.fa", format!(">a\n{GENOME}\n").repeat(9000))], options).unwrap();
    assert_eq!(LEFT.load(Relaxed), 0);
}

#[test]
fn a_part_beyond_its_record_writes_nothing() {
    let (index, mut out) = (index(), Vec::new());
    let id = index.grammar().records().next().unwrap().id();
    let error = write_record(index.grammar(), id, Some(5..99), 0, &mut Table::new(&mut out, &[]));
    assert_eq!((error.unwrap_err().kind(), out.len()), (ErrorKind::Index, 0));
}

#[test]
fn the_stop_flag_ends_indexing_and_searching() {
    static STOP: AtomicBool = AtomicBool::new(true);
    let (index, options) = (index(), ReadOptions::new().stop_on(&STOP));
    let folder = TempDir::new().unwrap();
    let search = Search::new(&index, Options::new()).read_options(options);
    for done in [
        try_index_grammar(index.grammar().clone(), options).map(drop),
        index_files([file(&folder, "a.fa", format!(">a\n{GENOME}\n"))], options).map(drop),
        search.write_cover(Queries::records([Record::new("a", "ACGT")]), io::sink()),
        search.write_overlaps(io::sink()),
    ] {
        assert_eq!(done.unwrap_err().kind(), ErrorKind::Stopped);
    }
}

#[test]
fn an_old_index_gives_a_warning_from_memory_too() {
    static WARNED: AtomicU64 = AtomicU64::new(0);
    let options = ReadOptions::new().warnings(|warning| {
        WARNED.fetch_add(u64::from(warning.kind() == WarningKind::OldFormat), Relaxed);
    });
    let mut new = Vec::new();
    index().write_to(&mut new).unwrap();
    index_from_bytes(&new, options).unwrap();
    assert_eq!(WARNED.load(Relaxed), 0);
    let old = concat!(env!("CARGO_MANIFEST_DIR"), "/../cli/tests/fixtures/format1.skn");
    index_from_bytes(&std::fs::read(old).unwrap(), options).unwrap();
    assert_eq!(WARNED.load(Relaxed), 1);
}
