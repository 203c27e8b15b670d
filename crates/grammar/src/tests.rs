//! Building, laying out and storing, with a tuning in which batches are tiny and small grammars
//! count as large.

use std::collections::HashSet;

use proptest::prelude::*;
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::{Random, fibonacci, periodic};

use stringkin_core::internal::Ints;
use stringkin_paths::{Load, Owners, PathShape};
use stringkin_sections::{Section, Sections, write_sections};

use crate::store::Store;
use crate::tuning::Tuning;
use crate::{Alphabet, Builder, Error, Grammar, Record};

/// The shape of the paths, and whether they share pieces.
type Sharing = (PathShape, bool);

const TINY: Tuning = Tuning { share: 100, large_grammar: 40, spelled: 50 };

/// Records glued from random, periodic, Fibonacci and unknown stretches, and copies of each other.
fn collection(seed: u64) -> Vec<Vec<u8>> {
    let mut random = Random::new(seed);
    let mut records: Vec<Vec<u8>> = Vec::new();
    for _ in 0..random.below(7) {
        let mut record = Vec::new();
        for _ in 0..random.below(6) {
            let len = [3, 40, 1500][random.below(3)];
            let (len, period) = (random.below(len), 1 + random.below(len / 3));
            record.extend(match random.below(7) {
                0 => periodic(&random.word(b"ACGT", period), len),
                1 => fibonacci(b'A', b'T', len),
                2 => random.word(b"NNNNR", len.min(9)),
                3 if !records.is_empty() => records[random.below(records.len())].clone(),
                4 => reverse_complement(&record),
                _ => random.word(b"ACGT", len),
            });
        }
        records.push(record);
    }
    records
}

fn build(alphabet: Alphabet, records: &[Vec<u8>], piece: usize, threads: usize) -> Grammar {
    let mut builder = Builder::tuned(alphabet, TINY).threads(threads);
    for record in records {
        builder.start_source();
        builder.start_record(record.len().to_string().as_bytes()).unwrap();
        record.chunks(piece).for_each(|piece| builder.push(piece).unwrap());
    }
    builder.finish().unwrap()
}

fn file(grammar: &Grammar) -> Vec<u8> {
    let mut bytes = Vec::new();
    assert_eq!(grammar.write_to(&mut bytes).unwrap(), bytes.len() as u64);
    bytes
}

fn alphabets() -> impl Strategy<Value = Alphabet> {
    prop::sample::select(&[Alphabet::Dna, Alphabet::Dna, Alphabet::Text][..])
}

fn kinds() -> impl Strategy<Value = Sharing> {
    let paths = |kmer_len, sample_shift, shortest_repeat, deepest| {
        let mut shape = PathShape::of(kmer_len);
        (shape.sample_shift, shape.shortest_repeat, shape.deepest) =
            (sample_shift, shortest_repeat, deepest);
        (shape, true)
    };
    let whole = (PathShape::of(24), false);
    prop::sample::select(vec![
        whole,
        paths(19, 2, 1, 1000),
        paths(19, 2, 1, 3),
        paths(24, 3, 30, 40),
        paths(48, 9, 256, 1000),
    ])
}

fn laid_out(grammar: &Grammar, kind: Sharing) -> Store {
    Store::new(grammar, kind, 2, &mut |_, _, _| Ok(())).unwrap().0
}

proptest! {
    #![proptest_config(stringkin_testkit::seeded(150))]

    #[test]
    fn a_file_gives_back_every_part_of_every_record(seed: u64, alphabet in alphabets(), kind in prop::option::of(kinds()), is_compact: bool) {
        let records = collection(seed);
        let built = build(alphabet, &records, 999, 1);
        let stored = kind.map_or(built.clone(), |kind| laid_out(&built, kind).grammar().clone());
        let stored = if is_compact { stored.compact().unwrap() } else { stored };
        let grammar = Grammar::from_bytes(file(&stored)).unwrap();
        prop_assert!(!is_compact || file(&grammar) == file(&built.compact().unwrap()));
        prop_assert_eq!((grammar.digest(), grammar.size(), grammar.height()), (built.digest(), built.size(), built.height()));
        grammar.verify().unwrap();
        prop_assert_eq!(grammar.records().len(), records.len());
        let mut random = Random::new(seed);
        for (record, letters) in grammar.records().zip(&records) {
            prop_assert_eq!(record.name(), letters.len().to_string().into_bytes());
            for round in 0..20 {
                let end = if round == 0 { letters.len() } else { random.below(letters.len() + 1) };
                let start = if round == 0 { 0 } else { random.below(end + 1) };
                let mut out = b"x".to_vec();
                grammar.extract(record.id(), start as u64..end as u64, &mut out).unwrap();
                prop_assert_eq!(&out[1..], &letters[start..end]);
            }
            prop_assert!(grammar.extract(record.id(), 0..record.len() + 1, &mut Vec::new()).is_err());
        }
    }

    #[test]
    fn pieces_are_copies_that_hold_every_string_within_their_reach(seed: u64, alphabet in alphabets(), kind in kinds()) {
        let (records, is_dna) = (collection(seed), alphabet == Alphabet::Dna);
        let store = laid_out(&build(alphabet, &records, 999, 1), kind);
        let complete_len = kind.1.then_some(kind.0.kmer_len);
        let mut held = Vec::new();
        for piece in store.layout().pieces() {
            let ((record, start), mut letters) = (piece.origin, Vec::new());
            store.letters().unpack(piece.range, &mut letters);
            prop_assert!(records[record as usize][start as usize..].starts_with(&letters));
            held.extend(is_dna.then(|| reverse_complement(&letters)).into_iter().chain([letters]));
        }
        let segments = records.iter().flat_map(|record| record.split(|letter| is_dna && !b"ACGT".contains(letter)));
        for segment in segments.filter(|segment| !segment.is_empty()) {
            let len = complete_len.unwrap_or(usize::MAX).min(segment.len());
            let strings: HashSet<&[u8]> = held.iter().flat_map(|piece| piece.windows(len)).collect();
            prop_assert!(segment.windows(len).all(|string| strings.contains(string)));
        }
    }

    #[test]
    fn the_visits_of_all_kmers_are_each_kmer_of_the_collection_once(seed: u64, alphabet in alphabets(), kind in kinds()) {
        let (records, is_dna) = (collection(seed), alphabet == Alphabet::Dna);
        let store = laid_out(&build(alphabet, &records, 999, 1), kind);
        let Some(paths) = store.paths() else { return Ok(()) };
        let (all, len, mut text, mut visited) = (records.concat(), paths.kmer_len(), Vec::new(), Vec::new());
        store.letters().unpack(0..store.letters().len(), &mut text);
        let (owners, record_at) = (&mut Owners::default(), |at| store.occurrence_at(at, false).record().index() as u32);
        text.extend(if is_dna { reverse_complement(&text) } else { Vec::new() });
        for (kmer, letters) in text.windows(len).enumerate().filter(|&(kmer, _)| paths.depth(kmer) > 0) {
            let positions = Vec::from_iter((0..paths.depth(kmer)).map(|rank| paths.position(kmer, rank) as usize));
            prop_assert!(positions.is_sorted() && positions.iter().all(|&at| all[at..].starts_with(letters)));
            let mut together = Vec::new();
            paths.locate_all(kmer, &mut together);
            prop_assert!(together.iter().map(|&at| at as usize).eq(positions.iter().copied()));
            prop_assert_eq!(owners.of(paths, kmer), Vec::from_iter(together.into_iter().map(record_at)));
            visited.extend(positions);
        }
        visited.sort_unstable();
        let is_kmer = |letters: &[u8]| !is_dna || letters.iter().all(|letter| b"ACGT".contains(letter));
        let kmers = store.grammar().records().zip(&records).flat_map(|(record, letters)| {
            (record.start() as usize..).zip(letters.windows(len)).filter(|(_, kmer)| is_kmer(kmer))
        });
        prop_assert_eq!(visited, Vec::from_iter(kmers.map(|(at, _)| at)));
    }

    #[test]
    fn the_repeats_are_the_stretches_of_the_chosen_kmers_and_spell_them(seed: u64, alphabet in alphabets(), kind in kinds(), words in 0..9_u32) {
        let (records, random) = (collection(seed), &mut Random::new(seed));
        let built = build(alphabet, &records, 999, 1);
        let (store, routes) = Store::new(&built, kind, 1, &mut |_, _, _| Ok(())).unwrap();
        let (len, mut is_chosen) = (kind.0.kmer_len, vec![false; store.letters().len() + 1]);
        routes.each_busy(Load::new(words, 4), 30, |kmers| is_chosen[kmers].fill(true));
        for piece in store.layout().pieces().filter(|piece| piece.range.len() >= len) {
            let skipped = random.below(2) * random.below(piece.range.len() + 2 - len);
            is_chosen[piece.range.start + skipped..=piece.range.end - len].fill(true);
        }
        let edges = Vec::from_iter((0..is_chosen.len()).filter(|&at| is_chosen[at] != (at > 0 && is_chosen[at - 1])));
        let repeats = store.parse_repeats(&routes, (&edges, None), 1, &mut |_, _, _| Ok(())).unwrap();
        let taken_over = store.parse_repeats(&routes, (&edges, built.symbols().ok()), 2, &mut |_, _, _| Ok(())).unwrap();
        prop_assert!(repeats.sections() == taken_over.sections());
        let mut bytes = Vec::new();
        write_sections(&[store.sections(), repeats.sections()].concat(), &mut bytes).unwrap();
        let grammar = Grammar::from_bytes(bytes).unwrap();
        let store = Store::of(&grammar).unwrap();
        let (repeats, ids) = (store.repeats().unwrap(), Vec::from_iter(grammar.records().map(|record| record.id())));
        for piece in store.layout().pieces() {
            for inset in 0..(piece.range.len() + 1).saturating_sub(len) {
                let (record, start) = (piece.origin.0 as usize, piece.origin.1 as usize + inset);
                let found = repeats.stretch_of(crate::Occurrence::new(ids[record], start as u64, crate::Strand::Forward), len);
                prop_assert_eq!(found.is_some(), is_chosen[piece.range.start + inset]);
                if let Some((stretch, offset)) = found {
                    let (symbols, mut letters) = (repeats.rules().unwrap().symbols(), Vec::new());
                    symbols.spell(symbols.segment(stretch).1, offset..offset + len as u64, &mut letters);
                    prop_assert_eq!(&letters, &records[record][start..start + len]);
                }
            }
        }
        for (&id, letters) in ids.iter().zip(&records) {
            let (start, mut out) = (random.below(letters.len() + 1), Vec::new());
            grammar.extract(id, start as u64.., &mut out).unwrap();
            prop_assert_eq!(&out, &letters[start..]);
        }
    }

    #[test]
    fn pieces_threads_and_merging_leave_the_file_unchanged(seed: u64, alphabet in alphabets(), piece in 1..80usize, split in 0..7usize, kind in kinds()) {
        let records = collection(seed);
        let whole = file(&build(alphabet, &records, 999, 1));
        prop_assert_eq!(&file(&build(alphabet, &records, piece, 3)), &whole);
        let (left, right) = records.split_at(split.min(records.len()));
        let mut merged = Builder::tuned(alphabet, TINY);
        merged.append(&laid_out(&build(alphabet, left, 999, 1), kind).grammar().clone()).unwrap();
        merged.append(&build(alphabet, right, 999, 1).compact().unwrap()).unwrap();
        prop_assert_eq!(file(&merged.finish().unwrap()), whole);
    }
}

#[test]
fn a_reversed_copy_adds_no_symbol() {
    let genome = Random::new(5).word(b"ACGT", 50_000);
    let both = build(Alphabet::Dna, &[genome.clone(), reverse_complement(&genome)], 999, 1);
    assert_eq!(both.size(), build(Alphabet::Dna, &[genome], 999, 1).size() + 1);
}

#[test]
fn ten_times_a_repetitive_word_hardly_grows_the_grammar() {
    let unit = Random::new(6).word(b"ACGT", 171);
    let words: [&dyn Fn(usize) -> Vec<u8>; 5] = [
        &|len| vec![b'G'; len],
        &|len| periodic(b"AT", len),
        &|len| periodic(b"CAG", len),
        &|len| periodic(&unit, len),
        &|len| fibonacci(b'A', b'C', len),
    ];
    for word in words {
        let size = |len| build(Alphabet::Dna, &[word(len)], 999, 1).size();
        assert!(size(200_000) < size(20_000) + 200);
    }
}

#[test]
fn grammars_of_two_alphabets_do_not_merge() {
    let text = build(Alphabet::Text, &[b"words".to_vec()], 9, 1);
    assert!(matches!(
        Builder::new(Alphabet::Dna).append(&text),
        Err(Error::AlphabetMismatch { .. })
    ));
}

#[test]
fn a_forged_file_is_refused_or_is_the_grammar_of_its_records() {
    let sound = file(&build(Alphabet::Dna, &collection(3), 999, 1));
    let (mut random, mut refused) = (Random::new(7), 0);
    for _ in 0..3000 {
        let mut bytes = sound.clone();
        let end = bytes.len() - 8;
        bytes[random.below(end)] ^= 1 << random.below(8);
        assert!(Grammar::from_bytes(bytes.clone()).is_err());
        let checksum = xxhash_rust::xxh3::xxh3_64(&bytes[..end]);
        bytes[end..].copy_from_slice(&checksum.to_le_bytes());
        let Some(grammar) = Grammar::from_bytes(bytes).ok().filter(|g| g.verify().is_ok()) else {
            refused += 1;
            continue;
        };
        let spell = |record: Record| {
            let mut out = Vec::new();
            grammar.extract(record.id(), 0..record.len(), &mut out).unwrap();
            out
        };
        let records: Vec<_> = grammar.records().map(spell).collect();
        assert_eq!(grammar.digest(), build(grammar.alphabet(), &records, 999, 1).digest());
    }
    assert!((100..3000).contains(&refused));
}

#[test]
fn a_table_of_the_wrong_length_is_refused() {
    let grammar =
        build(Alphabet::Dna, &[Random::new(8).word(b"ACGT", 9000), b"A".to_vec()], 999, 1);
    let (symbols, short) = (grammar.symbols().unwrap(), Ints::pack([0].into_iter()));
    let mut tables = symbols.tables.clone();
    tables.add_parents(&symbols.stored, &symbols.rule_starts).unwrap();
    for tag in crate::tables::TAGS.into_iter().chain([*b"none"]) {
        // Of two sections with one tag, the first is read.
        let mut bytes = Vec::new();
        write_sections(
            &[vec![Section::optional(tag, short.bytes())], tables.sections()].concat(),
            &mut bytes,
        )
        .unwrap();
        let read = crate::tables::Tables::read(
            &mut Sections::parse(bytes.into()).unwrap(),
            &symbols.stored,
        );
        assert_eq!(matches!(read, Err(Error::Damaged(_))), tag != *b"none");
    }
}

#[test]
fn leaves_out_of_order_are_refused_on_opening() {
    let grammar = build(Alphabet::Text, &[b"left".to_vec(), b"next".to_vec()], 999, 1);
    let mut sections = vec![Section::required(*b"ROOT", Ints::pack([2, 0].into_iter()).bytes())];
    let sound = grammar.0.contents.sections();
    let root = Section::required(*b"ROOT", Ints::pack([0, 2].into_iter()).bytes());
    sections.extend(sound.into_iter().filter(|section| *section != root));
    let mut bytes = Vec::new();
    write_sections(&sections, &mut bytes).unwrap();
    let error = Grammar::from_bytes(bytes).unwrap_err().to_string();
    assert!(error.contains("not in the order of their first occurrences"), "{error}");
}

#[test]
fn a_large_file_with_an_unknown_required_section_is_refused_before_it_is_read() {
    let (folder, mut sections) =
        (tempfile::tempdir().unwrap(), build(Alphabet::Dna, &[], 1, 1).0.contents.sections());
    sections.push(Section::required(*b"NEXT", &vec![0; 1 << 20].into()));
    let path = folder.path().join("next.skn");
    write_sections(&sections, std::fs::File::create(&path).unwrap()).unwrap();
    assert!(Grammar::open_lazily(path).unwrap_err().to_string().contains("NEXT is unknown"));
}
