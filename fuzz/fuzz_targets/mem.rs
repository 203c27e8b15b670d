//! The index and all that derives from its MEMs, through each strategy, against the oracles.
#![no_main]

use libfuzzer_sys::fuzz_target;
use stringkin_mem::{Alphabet, Builder, Every, Index, Mem, Occurrence, Options, Strand, Strategy};
use stringkin_testkit::mem::{self as oracle, Collection, Mode, Place, reverse_complement};
use stringkin_testkit::words::Random;

const MOST_LETTERS: usize = 1500;
const MOST_RECORDS: usize = 8;

/// Each three bytes add to the last record, or start another. Raw bytes would seldom repeat.
fn records(recipe: &[u8]) -> Vec<Vec<u8>> {
    let (mut text, mut starts) = (Vec::new(), vec![0]);
    for &[step, place, len] in recipe.as_chunks().0 {
        let (from, len) = (text.len() * usize::from(place) / 256, usize::from(len));
        let source = from..text.len().min(from + 2 * len);
        match step % 8 {
            0 => text.extend(Random::new(place.into()).word(b"ACGT", len)),
            1 => text.push(b"ACGTNua\0"[len % 8]),
            2 | 3 => text.extend_from_within(source),
            4 => text.extend(reverse_complement(&text[source])),
            5 if text.len() > usize::from(place) => {
                (0..len).for_each(|_| text.push(text[text.len() - 1 - usize::from(place)]));
            }
            6 if starts.len() < MOST_RECORDS => starts.push(text.len()),
            _ => text.push(place),
        }
        text.truncate(MOST_LETTERS);
    }
    starts.push(text.len());
    starts.windows(2).map(|ends| text[ends[0]..ends[1]].to_vec()).collect()
}

fn place(found: Occurrence) -> Place {
    (found.record().index(), found.start() as usize, found.strand() == Strand::Reverse)
}

fuzz_target!(|input: ([u8; 5], &[u8])| {
    let ([mode, strategy, feature, min_len, counts], recipe) = input;
    let mode = Mode::ALL[usize::from(mode % 4)];
    let strategies = [Strategy::Auto, Strategy::Seeds, Strategy::Cuts, Strategy::AnyGrammar];
    let (min_len, counted) = (1 + usize::from(min_len % 40), counts >= 128);
    let (k, at_most) = (u64::from(counts % 4).max(1), u64::from(counts / 4 % 4));
    let mut records = records(recipe);
    let query = &records.pop().unwrap()[..];

    let mut builder = Builder::new(match mode {
        Mode::Dna | Mode::DnaForward => Alphabet::Dna,
        Mode::Protein => Alphabet::Protein,
        Mode::Text => Alphabet::Text,
    });
    records.iter().for_each(|record| builder.add_record(b"", record).unwrap());
    let mut file = Vec::new();
    Index::new(builder.finish().unwrap()).write_to(&mut file).unwrap();
    let index = Index::from_bytes(file).unwrap();

    let whole = Collection::new(mode, &records);
    let options = Options::new().min_len(min_len).min_count(k).count(counted);
    let options = options.forward_only(mode == Mode::DnaForward);
    let options = options.strategy(strategies[usize::from(strategy % 4)]);
    let mut search = index.searcher(options);
    let check = |mems: &[Mem], expected| {
        assert_eq!(mems.iter().map(Mem::span).collect::<Vec<_>>(), expected);
        assert!(mems.iter().all(|m| whole.occurs_at(&query[m.span()], place(m.occurrence()))));
        for mem in mems.iter().take(8) {
            assert_eq!(mem.count(), counted.then(|| whole.count(&query[mem.span()])));
        }
    };
    match feature % 8 {
        0 | 1 => check(search.mems(query), whole.mems(query, min_len, k)),
        2 => {
            let texts = std::slice::from_ref(&whole);
            let expected = oracle::rare_in_every(texts, query, min_len, k, at_most);
            check(search.rare_mems(query, at_most), expected);
        }
        3 => {
            let texts: Vec<_> = records.chunks(1).map(|text| Collection::new(mode, text)).collect();
            let mut search = index.searcher(options.every(Every::Record));
            check(search.mems(query), oracle::mems_in_every(&texts, query, min_len, k));
            let expected = oracle::rare_in_every(&texts, query, min_len, k, at_most);
            check(search.rare_mems(query, at_most), expected);
        }
        4 => {
            let places = whole.occurrences(query);
            assert_eq!(search.count(query), places.len() as u64);
            assert!(search.locate(query, usize::MAX).into_iter().map(place).eq(places));
        }
        5 => {
            let lengths = search.matching_statistics(query).map(|(len, _)| len);
            assert!(lengths.eq(whole.longest_matches(query, k)));
            let phrases = index.searcher(options.min_count(1)).phrases(query);
            assert_eq!(phrases.len(), whole.fewest_phrases(query));
        }
        6 => {
            let row = |m: &Mem| (m.span().start, m.span().end, place(m.occurrence()));
            let mut pairs: Vec<_> = search.maximal_pairs(query).iter().map(row).collect();
            pairs.sort_unstable();
            assert_eq!(pairs, whole.maximal_pairs(query, min_len));
        }
        _ => {
            let reversed = |strand| strand == Strand::Reverse;
            let overlaps =
                index.grammar().records().flat_map(|from| search.all_overlaps(from.id()));
            let mut rows: Vec<_> = overlaps
                .map(|o| {
                    let (from, to) = (o.from().index(), o.to().index());
                    (from, reversed(o.from_strand()), to, reversed(o.to_strand()), o.len())
                })
                .collect();
            rows.sort_unstable();
            assert_eq!(rows, whole.overlaps(min_len));
        }
    }
});
