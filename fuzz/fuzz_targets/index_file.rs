//! The index file: no file makes the reader panic, and one that verifies answers rightly.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_core::internal::Ints;
use stringkin_mem::{Alphabet, Builder, FORMAT_VERSION, Index, MAGIC, Mem, Options, Strategy};
use stringkin_testkit::mem::{Collection, Mode, reverse_complement};
use stringkin_testkit::words::{Random, periodic};

/// The tables that only a large grammar keeps in its file.
const TABLES: [&[u8; 4]; 7] = [b"tspn", b"tcnt", b"tfst", b"tpst", b"tpar", b"tsst", b"tdim"];
/// A file may rightly describe a collection that is too long to spell out.
const MOST_LETTERS: u64 = 5000;

/// A section's tag and flags, and its payload.
type Section = (Vec<u8>, Vec<u8>);

fn records(seed: u8) -> Vec<Vec<u8>> {
    let mut random = Random::new(seed.into());
    let (genome, unit) = (random.word(b"ACGT", 150), random.word(b"ACGT", 1 + usize::from(seed)));
    let copy = [&genome[..90], b"NN", &reverse_complement(&genome)].concat();
    vec![[genome, periodic(&unit, 200)].concat(), Vec::new(), copy, b"GATTACA".to_vec()]
}

fn split(file: &[u8]) -> Vec<Section> {
    let (mut rest, mut sections) = (&file[24..file.len() - 8], Vec::new());
    while !rest.is_empty() {
        let len = u64::from_le_bytes(rest[8..16].try_into().unwrap()) as usize;
        sections.push((rest[..8].to_vec(), rest[16..16 + len].to_vec()));
        rest = &rest[16 + len.next_multiple_of(8)..];
    }
    sections
}

/// A file with the right size and checksum around any body.
fn sealed(sections: u32, body: &[u8]) -> Vec<u8> {
    let len = (body.len() as u64 + 32).to_le_bytes();
    let mut file =
        [&MAGIC[..], &FORMAT_VERSION.to_le_bytes(), &sections.to_le_bytes(), &len, body].concat();
    file.extend(xxhash_rust::xxh3::xxh3_64(&file).to_le_bytes());
    file
}

fn join(sections: &[Section]) -> Vec<u8> {
    let mut body = Vec::new();
    for (head, payload) in sections {
        body.extend([head, &(payload.len() as u64).to_le_bytes()[..], payload].concat());
        body.resize(body.len().next_multiple_of(8), 0);
    }
    sealed(sections.len() as u32, &body)
}

/// Changes a bit, a value or a whole section.
fn edit(sections: &mut Vec<Section>, [which, step, at, value, shift]: [u8; 5]) {
    let (which, at) = (usize::from(which) % sections.len(), usize::from(at));
    let payload = &mut sections[which].1;
    let ints = Ints::from_bytes(payload.clone().into());
    let mut values: Vec<u64> = ints.iter().flat_map(Ints::iter).collect();
    let (len, other) = (values.len(), usize::from(value));
    match step % 8 {
        0 | 1 if !payload.is_empty() => {
            let at = (at << 8 | other) % payload.len();
            return payload[at] ^= shift;
        }
        2 => return drop(sections.remove(which)),
        3 => {
            let payload = payload.clone();
            let pair = Ints::pack(values.into_iter().take(2)).bytes().to_vec();
            let content = |tag| if tag == b"tdim" { pair.clone() } else { payload.clone() };
            return sections.extend(TABLES.map(|tag| ([*tag, [0; 4]].concat(), content(tag))));
        }
        4 => values.insert(at % (len + 1), value.into()),
        5 if len > 0 => values[at % len] = u64::from(value) << (shift % 50),
        6 if len > 0 => drop(values.remove(at % len)),
        7 if len > 0 => values.swap(at % len, other % len),
        _ => return,
    }
    *payload = Ints::pack(values.into_iter()).bytes().to_vec();
}

/// Opens `file` and, if it verifies, compares its answers with those of the records it spells.
fn check(file: Vec<u8>, query: &[u8], options: Options, min_len: usize) {
    let Ok(index) = Index::from_bytes(file) else { return };
    let grammar = index.grammar();
    if grammar.len() > MOST_LETTERS || index.verify().is_err() {
        return;
    }
    let spell = |record: stringkin_mem::Record| {
        let mut letters = Vec::new();
        grammar.extract(record.id(), 0..record.len(), &mut letters).unwrap();
        assert_eq!(letters.len() as u64, record.len());
        assert!(record.source() < grammar.source_count());
        letters
    };
    let records: Vec<_> = grammar.records().map(spell).collect();
    let mode = match grammar.alphabet() {
        Alphabet::Dna => Mode::Dna,
        Alphabet::Protein => Mode::Protein,
        _ => Mode::Text,
    };
    let whole = Collection::new(mode, &records);
    let mut search = index.searcher(options.min_len(min_len).count(true));
    let spans: Vec<_> = search.mems(query).iter().map(Mem::span).collect();
    assert_eq!(spans, whole.mems(query, min_len, 1));
    assert_eq!(search.locate(&query[..25], usize::MAX).len() as u64, whole.count(&query[..25]));
    Builder::new(grammar.alphabet()).append(grammar).unwrap();
}

fuzz_target!(|input: ([u8; 4], &[u8])| {
    let ([seed, kind, from, min_len], bytes) = input;
    let strategies = [Strategy::Auto, Strategy::Seeds, Strategy::Cuts, Strategy::AnyGrammar];
    let options = Options::new().strategy(strategies[usize::from(kind / 8 % 4)]);
    let (records, min_len) = (records(seed), 1 + usize::from(min_len % 40));
    let query = &records[0][from.into()..][..90];
    check(bytes.to_vec(), query, options, min_len);
    check(sealed(seed.into(), bytes), query, options, min_len);

    let alphabets = [Alphabet::Dna, Alphabet::Dna, Alphabet::Protein, Alphabet::Text];
    let mut builder = Builder::new(alphabets[usize::from(kind % 4)]);
    records.iter().for_each(|record| builder.add_record(b"name", record).unwrap());
    let (grammar, mut file) = (builder.finish().unwrap(), Vec::new());
    // A stored FM-index would give away nearly every change to the grammar.
    match kind & 4 {
        0 => grammar.write_to(&mut file).unwrap(),
        _ => Index::new(grammar).write_to(&mut file).unwrap(),
    };
    let mut sections = split(&file);
    bytes.as_chunks().0.iter().take(8).for_each(|&step| edit(&mut sections, step));
    check(join(&sections), query, options, min_len);
});
