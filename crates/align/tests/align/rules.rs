//! Which alignments are reported, and what limits the work.

use std::sync::atomic::AtomicBool;

use stringkin_align::{Aligner, Error, Options, keep_best};
use stringkin_mem::{Alphabet, Index, Tuning};
use stringkin_testkit::align::mutated;
use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::{Random, periodic};

use crate::support::{aligned, everything, index, rows};

fn bases(seed: u64, len: usize) -> Vec<u8> {
    Random::new(seed).word(b"ACGT", len)
}

/// `letters` with another base at each of `places`.
fn changed(letters: &[u8], places: impl IntoIterator<Item = usize>) -> Vec<u8> {
    let mut copy = letters.to_vec();
    places.into_iter().for_each(|at| copy[at] = if copy[at] == b'A' { b'C' } else { b'A' });
    copy
}

/// `gene` between 300 letters that match nothing.
fn inside(gene: &[u8]) -> Vec<u8> {
    [&[b'N'; 300], gene, &[b'N'; 300]].concat()
}

#[test]
fn identity_and_cover_count_from_their_exact_values() {
    let gene = bases(1, 500);
    let records = [inside(&changed(&gene, (0..50).map(|at| 100 + 6 * at))), inside(&gene[100..])];
    let found = |identity, cover| {
        let options = Options::new().min_identity(identity).min_cover(cover);
        Vec::from_iter(aligned(&records, &gene, options).into_iter().map(|row| row.0))
    };
    assert_eq!(
        [found(0.9, 0.8), found(0.9001, 0.8), found(0.9, 0.8001)],
        [vec![1, 0], vec![1], vec![0]]
    );
}

#[test]
fn what_lies_beyond_the_end_of_a_record_does_not_count_against_the_cover() {
    let (gene, flank) = (bases(1, 1000), [b'N'; 200]);
    let records = [
        [&flank, &gene[..300]].concat(),
        reverse_complement(&[&gene[300..], &flank].concat()),
        gene[400..500].to_vec(),
        [&flank, &gene[..300], &flank[..10]].concat(),
        // Too short, too far from the end, and with the other end missing.
        [&flank, &gene[..99]].concat(),
        [&flank, &gene[..300], &flank[..11]].concat(),
        [&flank, &gene[200..500]].concat(),
    ];
    let found = aligned(&records, &gene, Options::new()).into_iter().map(|row| (row.0, row.3));
    assert_eq!(Vec::from_iter(found), [(1, 300..1000), (0, 0..300), (3, 0..300), (2, 400..500)]);
}

#[test]
fn each_copy_of_a_gene_has_a_row_and_each_sequence_is_one_allele() {
    let (gene, spacer) = (bases(1, 400), bases(2, 500));
    let variant = changed(&gene, [5, 200]);
    let twice = [&gene[..], &spacer, &reverse_complement(&gene), &gene].concat();
    let records = [inside(&variant), twice.clone(), twice, reverse_complement(&variant)];
    for tuning in Tuning::all() {
        let index = index(&records, tuning);
        let found = Aligner::new(&index, Options::new()).unwrap().align(&gene).unwrap();
        let places =
            rows(&found, &records, &gene).into_iter().map(|row| (row.0, row.1.start, row.2));
        let copies =
            [1, 2].map(|record| [(record, 0, false), (record, 900, true), (record, 1300, false)]);
        assert_eq!(
            Vec::from_iter(places),
            [copies.as_flattened(), &[(0, 300, false), (3, 0, true)]].concat()
        );
        let alleles =
            found.alleles().into_iter().map(|own| (own.alignment.target(), own.places.len()));
        assert_eq!(Vec::from_iter(alleles), [(&gene[..], 6), (&variant[..], 2)]);
    }
}

#[test]
fn a_code_is_a_mismatch_and_is_turned_with_its_strand() {
    let mut gene = bases(1, 100);
    gene[50] = b'R';
    let mut record = reverse_complement(&gene);
    record[49] = b'Y';
    let index = index(&[record], Tuning::shipped());
    let found =
        Aligner::new(&index, Options::new()).unwrap().align(&gene.to_ascii_lowercase()).unwrap();
    let found =
        Vec::from_iter(found.iter().map(|(own, _)| (own.cigar().to_string(), own.target())));
    assert_eq!(found, [("50=1X49=".into(), &gene[..])]);
}

#[test]
fn a_plasmid_with_a_transposon_more_or_a_longer_array_has_one_row() {
    let (plasmid, unit) = (bases(1, 20_000), bases(3, 900));
    let with = |middle: &[u8]| [&plasmid[..9000], middle, &plasmid[9000..]].concat();
    let spans = |record: Vec<u8>, query: &[u8]| {
        Vec::from_iter(
            aligned(&[record], query, Options::new()).into_iter().map(|row| (row.3, row.4)),
        )
    };
    assert_eq!(spans(with(&bases(2, 1300)), &plasmid), [(0..20_000, 40_000 - 2605)]);
    assert_eq!(
        spans(with(&unit.repeat(15)), &with(&unit.repeat(17))),
        [(0..35_300, 67_000 - 3605)]
    );
    // Where the gap takes the identity too low, the parts stand.
    let parts = aligned(&[with(&bases(2, 6000))], &plasmid, Options::new().min_cover(0.4));
    assert!(parts.len() == 2 && parts.iter().all(|row| row.1.len() == row.3.len()));
}

#[test]
fn the_best_query_of_each_locus_stays_with_its_ties() {
    let (a, b) = (bases(1, 600), bases(2, 600));
    let records = [inside(&[&a[..], &b].concat()), reverse_complement(&changed(&a, [100]))];
    let queries = [
        changed(&a, [100]),
        a.clone(),
        reverse_complement(&a),
        // As good as `b` in identity × cover, but with a lower score.
        b[100..].to_vec(),
        b.clone(),
        // It has just half in common with each, so it is at a locus of its own.
        changed(&[&a[300..], &b[..300]].concat(), [7, 99]),
    ];
    let index = index(&records, Tuning::shipped());
    let mut aligner = Aligner::new(&index, Options::new().min_cover(0.9)).unwrap();
    let mut all = queries.map(|query| aligner.align(&query).unwrap());
    keep_best(&mut all);
    let records = all.map(|own| Vec::from_iter(own.iter().map(|(_, at)| at.record().index())));
    assert_eq!(records, [vec![1], vec![0], vec![0], vec![], vec![0], vec![0]]);
}

#[test]
fn a_query_in_a_long_array_is_cut_short_and_still_found() {
    let (flanks, array) = ([bases(1, 500), bases(2, 500)], periodic(b"GGAAT", 30_000));
    let record = [&flanks[0][..], &array, &flanks[1]].concat();
    let records = [record.clone(), changed(&record, [200]), changed(&record, [30_700])];
    let index = index(&records, Tuning::shipped());
    let mut aligner = Aligner::new(&index, Options::new()).unwrap();
    // Its one seed in the flank starts in the array.
    for (query, least) in [(&record[10_000..], 3), (&array[..20_000], 1)] {
        let found = aligner.align(query).unwrap();
        let whole =
            rows(&found, &records, query).into_iter().filter(|row| row.3.len() == query.len());
        assert!(!found.is_complete() && whole.count() >= least);
    }
    assert!(aligner.align(&record[..400]).unwrap().is_complete());
}

#[test]
fn many_genomes_are_no_reason_to_cut_a_search_short() {
    let (random, gene) = (&mut Random::new(1), bases(1, 600));
    let records = Vec::from_iter(
        (0..1500).map(|_| [&gene[..30], &mutated(random, &gene[30..], 10, 2)].concat()),
    );
    let index = index(&records, Tuning::shipped());
    let found = Aligner::new(&index, Options::new()).unwrap().align(&gene).unwrap();
    assert!(found.is_complete() && found.iter().len() == records.len());
}

#[test]
fn other_alphabets_and_a_stop_are_errors() {
    let proteins = Index::from_records(Alphabet::Protein, [("p", "MKVLAAGIVG")]).unwrap();
    assert!(matches!(Aligner::new(&proteins, everything()), Err(Error::NotDna(Alphabet::Protein))));
    let (index, flag) = (index(&[bases(1, 100)], Tuning::shipped()), AtomicBool::new(true));
    let stopped = Aligner::new(&index, everything()).unwrap().stop_on(&flag).align(&bases(1, 100));
    assert!(matches!(stopped, Err(Error::Index(stringkin_mem::Error::Stopped))));
}
