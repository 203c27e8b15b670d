//! Saving and opening an index, and the room that its format leaves for later releases.

use stringkin_core::internal::Ints;
use stringkin_mem::{Alphabet, Builder, Error, Grammar, Index, Mem, Options, Tuning};
use stringkin_testkit::effort;
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

use crate::forgery::{join, split};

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
    let mut bytes = Vec::new();
    grammar().write_to(&mut bytes).unwrap();
    let mut sections = split(&bytes);
    sections.push((b"next\0\0\0\0".to_vec(), Ints::pack([1, 2, 3].into_iter()).bytes().to_vec()));
    assert_finds_a_read(&Index::read_from(&join(&sections)[..]).unwrap());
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
    assert!(matches!(altered(8), Err(Error::NewerFormat { version: 4, .. })));
    assert!(matches!(altered(24), Err(Error::Damaged(_))));
    assert!(matches!(Index::read_from(&sound[..99]), Err(Error::CutOff { found: 99, .. })));
}

#[test]
fn each_layout_is_spelled_and_indexed_from_a_file_that_is_opened_lazily() {
    let (folder, mut variant) = (tempfile::tempdir().unwrap(), genome());
    variant.iter_mut().step_by(901).for_each(|base| *base = b'C');
    let records = [genome(), reverse_complement(&variant), variant];
    let mut builder = Builder::new(Alphabet::Dna);
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    let (grammar, path) = (builder.finish().unwrap(), folder.path().join("all.skn"));
    for tuning in &Tuning::all()[effort(2, 1)..] {
        let index = Index::tuned(grammar.clone(), 2, *tuning);
        index.save(&path).unwrap();
        let lazy = Grammar::open_lazily(&path).unwrap();
        for (record, letters) in lazy.records().zip(&records) {
            let mut part = Vec::new();
            lazy.extract(record.id(), 250_000..280_000, &mut part).unwrap();
            assert!(part == letters[250_000..280_000]);
        }
        assert_eq!((lazy.digest(), lazy.size()), (grammar.digest(), grammar.size()));
        assert!(file(&Index::tuned(lazy, 1, *tuning)) == file(&index));
    }
}

#[test]
fn a_file_that_is_opened_lazily_keeps_its_digest_when_its_letters_are_damaged() {
    let (folder, letters) = (tempfile::tempdir().unwrap(), Random::new(5).word(b"ACGT", 5 << 20));
    let (mut builder, path) = (Builder::new(Alphabet::Dna), folder.path().join("one.skn"));
    builder.add_record(b"", &letters).unwrap();
    let grammar = builder.finish().unwrap();
    let mut compact = Vec::new();
    grammar.compact().unwrap().write_to(&mut compact).unwrap();
    for mut bytes in [file(&Index::new(grammar.clone())), compact] {
        bytes[500_000] ^= 1;
        std::fs::write(&path, bytes).unwrap();
        let lazy = Grammar::open_lazily(&path).unwrap();
        assert_eq!(lazy.digest(), grammar.digest());
        let id = lazy.records().next().unwrap().id();
        assert!(matches!(lazy.extract(id, .., &mut Vec::new()), Err(Error::Damaged(_))));
    }
    // Without an index or streams, a file states no digest.
    let mut plain = Vec::new();
    grammar.write_to(&mut plain).unwrap();
    plain[500_000] ^= 1;
    std::fs::write(&path, plain).unwrap();
    assert!(matches!(Grammar::open_lazily(&path), Err(Error::Damaged(_))));
}

#[test]
fn each_stage_reports_its_progress_up_to_its_end() {
    let mut stages: Vec<(String, u64, u64)> = Vec::new();
    Index::with_progress(grammar(), 2, |stage, done, all| {
        let last = stages.pop_if(|last| last.0 == stage);
        assert!(last.is_none_or(|last| last.1 <= done));
        stages.push((stage.into(), done, all));
    });
    assert!(stages.len() == 3 && stages.iter().all(|(_, done, all)| done == all), "{stages:?}");
}

/// One file for each kind of store, for DNA and for text, and a compact one.
#[test]
fn the_files_of_formats_2_and_3_still_open() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let old = Index::open(folder.join("format1.skn")).unwrap();
    let spelled = |grammar: &Grammar| {
        let mut letters = Vec::new();
        grammar
            .records()
            .for_each(|record| grammar.extract(record.id(), .., &mut letters).unwrap());
        letters
    };
    let (letters, records) = (spelled(old.grammar()), old.grammar().records().len());
    let second =
        ["whole", "leaves", "paths", "text", "compact"].map(|kind| format!("format2-{kind}.skn"));
    let third = ["whole", "repeats", "paths", "text", "shipped", "compact"]
        .map(|kind| format!("format3-{kind}.skn"));
    for kind in second.iter().chain(&third) {
        let index = Index::open(folder.join(kind)).unwrap();
        index.verify().unwrap();
        assert!(spelled(index.grammar()) == letters && index.grammar().records().len() == records);
        let options = Options::new().count(true).forward_only(true);
        let rows = |index: &Index, query| {
            Vec::from_iter(
                index.searcher(options).mems(query).iter().map(|mem| (mem.span(), mem.count())),
            )
        };
        for query in letters.split(|letter| !b"ACGT".contains(letter)) {
            assert_eq!(rows(&index, query), rows(&old, query), "{kind}");
        }
    }
}
