//! Saving and opening an index, and the room that its format leaves for later releases.

use stringkin_core::internal::Ints;
use stringkin_grammar::raw::{Section, write_sections};
use stringkin_mem::{Alphabet, Builder, Error, Grammar, Index, Mem, Options};
use stringkin_testkit::words::Random;

fn genome() -> Vec<u8> {
    Random::new(1).word(b"ACGT", 700_000)
}

fn grammar() -> Grammar {
    let mut builder = Builder::new(Alphabet::Dna);
    builder.add_record(b"genome", &genome()).unwrap();
    builder.finish().unwrap()
}

fn file(index: &Index) -> Vec<u8> {
    let mut bytes = Vec::new();
    index.write_to(&mut bytes).unwrap();
    bytes
}

fn assert_finds_a_read(index: &Index) {
    let mems = index.searcher(Options::new()).mems(&genome()[5000..5150]).to_vec();
    let row = |mem: &Mem| (mem.span(), mem.occurrence().start());
    assert_eq!(mems.iter().map(row).collect::<Vec<_>>(), [(0..150, 5000)]);
}

#[test]
fn saving_replaces_the_old_file_and_leaves_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("genome.skn");
    std::fs::write(&path, "old").unwrap();
    Index::new(grammar()).save(&path).unwrap();
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
    let index = Index::open(&path).unwrap();
    index.verify().unwrap();
    assert_finds_a_read(&index);
}

#[test]
fn the_bytes_are_the_same_for_any_number_of_threads() {
    assert!(file(&Index::new(grammar())) == file(&Index::with_threads(grammar(), 3)));
}

#[test]
fn missing_tables_are_derived_and_unknown_ones_skipped() {
    let mut sections = grammar().sections();
    sections.push(Section::optional(*b"next", Ints::pack([1, 2, 3].into_iter()).bytes()));
    let mut bytes = Vec::new();
    write_sections(&sections, &mut bytes).unwrap();
    assert_finds_a_read(&Index::read_from(&bytes[..]).unwrap());
}

#[test]
fn a_newer_format_and_a_cut_are_told_from_damage() {
    let sound = file(&Index::new(grammar()));
    let altered = |at: usize| {
        let mut bytes = sound.clone();
        bytes[at] += 1;
        Index::from_bytes(bytes)
    };
    assert!(matches!(altered(1), Err(Error::NotAnIndex)));
    assert!(matches!(altered(8), Err(Error::NewerFormat { version: 3, .. })));
    assert!(matches!(altered(24), Err(Error::Damaged(_))));
    assert!(matches!(Index::read_from(&sound[..99]), Err(Error::CutOff { found: 99, .. })));
}
