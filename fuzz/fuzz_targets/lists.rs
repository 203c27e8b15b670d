//! Regions, BED files, tables, lists of paths, and the look at a file that is no input.
#![no_main]

use std::io::Cursor;
use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use stringkin_search::{Index, Selection};
use stringkin_seqio::rows::Table;
use stringkin_seqio::{
    Alphabet, Content, ReadOptions, Source, TableColumn, is_table, read_file_list, read_table,
};

const LETTERS: &str = "GATTACAGGC";

static INDEX: LazyLock<Index> = LazyLock::new(|| {
    let names = ["a", "a", "a:1", "{a}", "#", "track", "b c"];
    Index::from_records(Alphabet::Dna, names.map(|name| (name, LETTERS))).unwrap()
});
static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());

fuzz_target!(|data: &[u8]| {
    let (mut selection, mut fasta) =
        (Selection::new(INDEX.grammar(), ReadOptions::new()), Vec::new());
    let _ = selection.add_region(data);
    let _ = selection.add_record(data, None);
    // A few bytes can unpack to gigabytes.
    let Ok(bed) = Source::from_stream("in", Cursor::new(data.to_vec())) else { return };
    if bed.compression().is_some() {
        return;
    }
    let _ = selection.add_bed(bed);
    selection.write(0, Table::new(&mut fasta, &[])).unwrap();
    for line in String::from_utf8_lossy(&fasta).lines() {
        assert!(line.starts_with('>') || LETTERS.contains(line));
    }

    let table = Source::from_stream("in", Cursor::new(data.to_vec())).unwrap();
    is_table(&table, Alphabet::Dna);
    let columns = [TableColumn::NAME, TableColumn::new(&["sequence"], Alphabet::Dna)];
    for row in read_table(table, &columns, ReadOptions::new()).iter().flatten() {
        assert!(!row.cell(0).is_empty() && row.cell(1).iter().all(u8::is_ascii_uppercase));
    }

    let path = FOLDER.path().join("list");
    let _ = std::fs::remove_file(&path);
    std::fs::write(&path, data).unwrap();
    Content::of(&path);
    assert!(read_file_list(&path).iter().flatten().all(|path| path.exists()));
});
