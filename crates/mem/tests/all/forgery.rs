//! Index files that are changed under a right checksum, and all that can be asked of them. The fuzz
//! target `index_file` shares this module.

use std::ops::ControlFlow;

use stringkin_align::Aligner;
use stringkin_core::internal::Ints;
use stringkin_mem::{
    Alphabet, Builder, Error, Every, FORMAT_VERSION, Grammar, Index, MAGIC, Mem, Options, Strategy,
    Tolerance, Tuning,
};
use stringkin_sections::Sections;
use stringkin_testkit::mem::{Collection, Mode, reverse_complement};
use stringkin_testkit::words::{Random, periodic};

/// A file may rightly describe a collection that is too long to spell out.
const MOST_LETTERS: u64 = 20_000;

/// The kinds of question.
const QUESTIONS: usize = 16;

/// A section's tag and flags, and its payload.
pub type Section = (Vec<u8>, Vec<u8>);

pub fn split(file: &[u8]) -> Vec<Section> {
    let (mut rest, mut sections) = (&file[24..file.len() - 8], Vec::new());
    while !rest.is_empty() {
        let len = u64::from_le_bytes(rest[8..16].try_into().unwrap()) as usize;
        sections.push((rest[..8].to_vec(), rest[16..16 + len].to_vec()));
        rest = &rest[16 + len.next_multiple_of(8)..];
    }
    sections.retain(|(head, _)| !head.starts_with(b"zero"));
    sections
}

/// A file with the right size and checksum around any body.
pub fn sealed(sections: u32, body: &[u8]) -> Vec<u8> {
    let len = (body.len() as u64 + 32).to_le_bytes();
    let mut file =
        [&MAGIC[..], &FORMAT_VERSION.to_le_bytes(), &sections.to_le_bytes(), &len, body].concat();
    file.extend(xxhash_rust::xxh3::xxh3_64(&file).to_le_bytes());
    file
}

pub fn join(sections: &[Section]) -> Vec<u8> {
    let mut body = Vec::new();
    for (head, payload) in sections {
        body.extend([head, &(payload.len() as u64).to_le_bytes()[..], payload].concat());
        body.resize(body.len().next_multiple_of(8), 0);
    }
    sealed(sections.len() as u32, &body)
}

/// Changes a bit, some values or a whole section.
pub fn edit(sections: &mut Vec<Section>, [which, step, high, low, value, shift]: [u8; 6]) {
    let (which, at) =
        (usize::from(which) % sections.len(), usize::from(high) << 8 | usize::from(low));
    let (head, payload) = &mut sections[which];
    // The rules of the repeats are a file of their own, with its own checksum.
    if head.starts_with(b"rgrm") && step >= 64 && Sections::parse(payload.clone().into()).is_ok() {
        let mut inner = split(payload);
        edit(&mut inner, [value ^ low, step, high, low, value, shift]);
        return *payload = join(&inner);
    }
    let ints = Ints::from_bytes(payload.clone().into());
    let mut values: Vec<u64> = ints.iter().flat_map(Ints::iter).collect();
    let (len, other, bytes) = (values.len(), usize::from(value), payload.len());
    match step % 12 {
        0 => return drop(sections.remove(which)),
        1 if bytes > 0 => return payload.swap(at % bytes, (at + other) % bytes),
        2 if bytes > 0 => {
            return payload[at % bytes..]
                .iter_mut()
                .take(shift.into())
                .for_each(|byte| *byte = value);
        }
        _ if len == 0 || step % 12 == 3 => {
            return payload
                .iter_mut()
                .skip(at % bytes.max(1))
                .take(1)
                .for_each(|byte| *byte ^= shift);
        }
        4 => values.insert(at % (len + 1), value.into()),
        5 => values[at % len] = u64::from(value) << (shift % 50),
        6 => _ = values.remove(at % len),
        7 => values.swap(at % len, (at + other) % len),
        8 => {
            values[at % len] =
                values[at % len].saturating_add_signed((value as i8).into()) % (1 << 57)
        }
        9 => values.rotate_left(at % len),
        10 => values[at % len..].iter_mut().take(shift.into()).for_each(|old| *old = value.into()),
        _ => values = vec![values[at % len]; len],
    }
    *payload = Ints::pack(values.into_iter()).bytes().to_vec();
}

fn spell(grammar: &Grammar) -> Option<Vec<Vec<u8>>> {
    let spell = |record: stringkin_mem::Record| {
        let mut letters = Vec::new();
        assert!(record.source() < grammar.source_count());
        grammar.extract(record.id(), .., &mut letters).ok().map(|()| letters)
    };
    grammar.records().map(spell).collect()
}

/// A sound file, and a query with matches of all kinds in it.
pub struct Original {
    pub sections: Vec<Section>,
    pub query: Vec<u8>,
    tuning: Tuning,
}

impl Original {
    /// The bits of `kind` choose the alphabet, the layout, and the tables that the file holds.
    pub fn new(seed: u8, kind: u8) -> Self {
        let mut random = Random::new(seed.into());
        let (genome, unit) =
            (random.word(b"ACGT", 300), random.word(b"ACGT", 1 + usize::from(seed)));
        let variant = |at: usize| [&genome[..at], b"T", &genome[at + 1..]].concat();
        let copy = [&genome[..90], b"NN", &reverse_complement(&variant(200))].concat();
        let records = [
            [&genome[..], &periodic(&unit, 400)].concat(),
            Vec::new(),
            copy,
            variant(70),
            variant(130),
            b"GATTACA".to_vec(),
        ];
        let query = [
            &variant(100)[40..],
            &periodic(&unit, 60),
            b"N",
            &reverse_complement(&genome[150..220]),
        ]
        .concat();

        let alphabets = [Alphabet::Dna, Alphabet::Dna, Alphabet::Dna, Alphabet::Text];
        let mut builder = Builder::new(alphabets[usize::from(kind % 4)]);
        for records in records.chunks(2) {
            builder.start_genome(b"name", b"path");
            records.iter().for_each(|record| builder.add_record(b"name", record).unwrap());
        }
        let (grammar, tuning) =
            (builder.finish().unwrap(), Tuning::all()[usize::from(kind / 4 % 4)]);
        let (index, mut file) = (Index::tuned(grammar.clone(), 1, tuning), Vec::new());
        let tables = kind / 16 % 8;
        match tables {
            0 => grammar.write_to(&mut file).unwrap(),
            2 if kind % 2 == 1 || seed % 2 == 1 => {
                grammar.compact().unwrap().write_to(&mut file).unwrap()
            }
            1 => index.grammar().write_to(&mut file).unwrap(),
            _ => index.write_to(&mut file).unwrap(),
        };
        Self { sections: split(&file), query, tuning }
    }

    /// Asks all kinds of question of `file`, with options by the bits of `choice`. Returns the index if
    /// it opens. If it verifies too, the answers must be those of the records that it spells.
    pub fn ask(&self, file: Vec<u8>, [choice, min_len]: [u8; 2]) -> Option<Index> {
        let grammar = Grammar::from_bytes(file.clone()).ok().filter(|g| g.len() <= MOST_LETTERS)?;
        spell(&grammar);
        let mut merged = Builder::new(grammar.alphabet());
        if choice % 8 == 7
            && merged.append(&grammar).is_ok()
            && let Ok(merged) = merged.finish()
        {
            Index::new(merged).searcher(Options::new()).mems(&self.query);
        }

        let index = Index::from_bytes(file.clone()).ok()?.retuned(self.tuning);
        let (query, min_len) = (&self.query[..], 1 + usize::from(min_len % 40));
        let (is_forward, k) = (choice & 8 != 0, 1 + u64::from(choice & 48 == 48));
        let options = Options::new()
            .min_len(min_len)
            .count(choice & 64 != 0)
            .forward_only(is_forward)
            .min_count(k);
        let options = options.strategy(if (min_len as u8 ^ choice) % 6 == 5 {
            Strategy::AnyGrammar
        } else {
            Strategy::Auto
        });
        let mut search = index.searcher(options);
        // What has proved damaged answers nothing more, so each kind of question must come first at times.
        let first = usize::from(choice % 8) + if choice >= 128 { 8 } else { 0 };
        let has_failed = self.question(&index, options, first % QUESTIONS).is_err();
        let (mems, found) = (search.mems(query).to_vec(), search.locate(&query[..25], usize::MAX));
        for (mem, at) in mems.iter().map(|mem| (mem, mem.occurrence())) {
            assert!(
                at.start() + mem.span().len() as u64 <= index.grammar().record(at.record()).len()
            );
        }
        if has_failed || index.check().is_err() {
            for question in 0..QUESTIONS {
                assert!(
                    matches!(self.question(&index, options, question), Err(Error::Damaged(_))),
                    "{question}"
                );
            }
            assert!(
                search.mems(query).is_empty()
                    && index.verify().is_err()
                    && index.write_to(Vec::new()).is_err()
            );
        }
        drop(search);

        if Index::from_bytes(file).unwrap().verify().is_ok() {
            index.check().unwrap();
            let mode = match grammar.alphabet() {
                Alphabet::Dna if is_forward => Mode::DnaForward,
                Alphabet::Dna => Mode::Dna,
                Alphabet::Protein => Mode::Protein,
                _ => Mode::Text,
            };

            let whole = Collection::new(mode, &spell(index.grammar()).unwrap());
            assert_eq!(Vec::from_iter(mems.iter().map(Mem::span)), whole.mems(query, min_len, k));
            assert_eq!(found.len() as u64, whole.count(&query[..25]));
        }
        Some(index)
    }

    /// Asks one of the kinds of question, of a searcher that knows nothing yet.
    fn question(&self, index: &Index, options: Options, which: usize) -> Result<(), Error> {
        let (query, mut search) = (&self.query[..], index.searcher(options));
        let pattern = &query[..options.shortest()];
        match which {
            0 => _ = search.try_maximal_pairs(query)?,
            1 => _ = search.try_rare_mems(query, 2)?,
            2 => {
                _ = index.searcher(options.every(Every::Source).min_count(2)).try_phrases(query)?
            }
            3 => _ = index.searcher(options.every(Every::Record)).try_mems(query)?,
            4 => {
                search.try_count(pattern)?;
                index
                    .grammar()
                    .records()
                    .try_for_each(|record| search.try_all_overlaps(record.id()).map(drop))?;
            }
            5 => _ = search.try_locate(pattern, usize::MAX)?,
            6 => _ = search.try_locate_degenerate(b"GNTNACNNA", 50)?,
            7 => _ = index.try_delta(|_, _, _| ControlFlow::Continue(()))?,
            8 => _ = search.try_which(query)?,
            9 => _ = search.try_genome_count(pattern)?,
            10 => _ = search.try_covered_up_to(&[query], &[40])?,
            11 => _ = search.try_matching_statistics(query)?.count(),
            14 => {
                let tolerance = [Tolerance::edits, Tolerance::mismatches][options.shortest() % 2](
                    options.shortest() / 9,
                );
                search.try_count_within(pattern, tolerance)?;
                search.try_locate_within(pattern, tolerance, usize::MAX)?;
            }
            15 => {
                let settings =
                    stringkin_align::Options::new().min_len(8 + options.shortest()).min_cover(0.0);
                match Aligner::new(index, settings).and_then(|mut own| own.align(query)) {
                    Err(stringkin_align::Error::Index(error)) => return Err(error),
                    _ => index.check()?,
                }
            }
            12 => {
                // Many reads bring the lookup tables and the prefilters.
                index.expect_queries(1 << 30);
                let reads = Vec::from_iter(query.windows(45).step_by(3));
                search.try_mems_of_each(&reads, |_, _| Ok::<(), Error>(()))?;
            }
            _ => _ = search.try_mems(query)?,
        }
        Ok(())
    }
}
