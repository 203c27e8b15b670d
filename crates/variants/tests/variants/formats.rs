//! The files of several samples.

use noodles_vcf::variant::record_buf::samples::sample::Value;
use stringkin_grammar::{Alphabet, Builder, Grouping};
use stringkin_seqio::{ErrorKind, ReadOptions, Result};
use stringkin_testkit::assemblies::apply;
use stringkin_testkit::words::Random;
use stringkin_variants::{Comparison, RowLayout};

use crate::support::comparison;

/// The reference `g0` has two records, and ACGTCAGTAC at 500 and at 800 of the second. `g3` lacks that from 700 on.
fn samples() -> Comparison {
    let [first, mut second] = [1, 2].map(|seed| Random::new(seed).word(b"ACGT", 1000));
    [500, 800].into_iter().for_each(|at| second[at..at + 10].copy_from_slice(b"ACGTCAGTAC"));
    let with = |edits: &[(usize, &str, &str)]| {
        let edits = edits
            .iter()
            .map(|&(at, reference, alternative)| (at, reference.into(), alternative.into()));
        vec![first.clone(), apply(&second, &Vec::from_iter(edits))]
    };
    let a = with(&[(500, "A", "T"), (504, "C", "G"), (802, "G", "GCC")]);
    let b = with(&[(500, "A", "C"), (805, "A", "T")]);
    let mut c = with(&[(502, "GTC", "G")]);
    c[1].truncate(698);
    comparison(&[&with(&[]), &a, &b, &c])
}

fn text(write: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> String {
    let mut out = Vec::new();
    write(&mut out).unwrap();
    String::from_utf8(out).unwrap().replace('\t', " ")
}

#[test]
fn a_sample_has_no_allele_where_it_is_not_aligned_or_has_lost_the_base() {
    let rows = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT g1 g2 g3\n\
                1 501 . A C,T . PASS . GT 2 1 0\n\
                1 503 . GTC G . PASS . GT 0 0 1\n\
                1 505 . C G . PASS . GT 1 0 .\n\
                1 803 . G GCC . PASS . GT 1 0 .\n\
                1 806 . A T . PASS . GT 0 1 .\n";
    for threads in [1, 3] {
        let variants = samples()
            .read_options(ReadOptions::new().threads(threads))
            .variants_against("g0")
            .unwrap();
        let vcf = text(|out| variants.write_vcf(out));
        assert!(vcf.ends_with(rows), "{vcf}");
        assert_eq!(
            text(|out| variants.write_core(out).map(|sites| assert_eq!(sites, 1))),
            ">g0\nA\n>g1\nT\n>g2\nC\n>g3\nA\n"
        );
        let bed = "0 0 1000 g1\n1 0 1000 g1\n0 0 1000 g2\n1 0 1000 g2\n0 0 1000 g3\n1 0 700 g3\n";
        assert_eq!(text(|out| variants.write_bed(out)), bed);
        let last = "1 698 0 698 + 1 1000 0 700 698 700 255 tp:A:P NM:i:2 AS:i:1387 cg:Z:503=2D195= gn:Z:g0 s2:i:0 sn:Z:g3\n";
        assert!(text(|out| variants.write_paf(RowLayout::new(), out)).ends_with(last));
    }
}

#[test]
fn noodles_reads_the_same_genotypes() {
    let mut vcf = Vec::new();
    samples().variants_against("g0").unwrap().write_vcf(&mut vcf).unwrap();
    let mut reader = noodles_vcf::io::Reader::new(&vcf[..]);
    let header = reader.read_header().unwrap();
    assert!(header.sample_names().iter().eq(["g1", "g2", "g3"]));
    assert_eq!(header.contigs()["1"].length(), Some(1000));
    let alleles = reader.record_bufs(&header).map(|record| {
        Vec::from_iter(record.unwrap().samples().values().map(|sample| match sample.get("GT") {
            Some(Some(Value::Genotype(genotype))) => genotype.as_ref()[0].position(),
            _ => None,
        }))
    });
    let expected = [
        [Some(2), Some(1), Some(0)],
        [Some(0), Some(0), Some(1)],
        [Some(1), Some(0), None],
        [Some(1), Some(0), None],
        [Some(0), Some(1), None],
    ];
    assert_eq!(Vec::from_iter(alleles), expected);
}

#[test]
fn the_list_and_the_matrix_have_the_same_distances() {
    let rows = "a b snps compared\ng0 g3 0 1698\ng1 g3 1 1698\ng2 g3 1 1698\ng0 g1 2 2000\ng0 g2 2 2000\ng1 g2 3 2000\n";
    assert_eq!(text(|out| samples().distances()?.write(RowLayout::new().header(true), out)), rows);
    assert_eq!(samples().distances_within(1).unwrap().iter().len(), 3);
    let matrix = "genome g0 g1 g2 g3\ng0 0 2 2 0\ng1 2 0 3 1\ng2 2 3 0 1\ng3 0 1 1 0\n";
    assert_eq!(text(|out| samples().distance_matrix()?.write(out)), matrix);
}

#[test]
fn names_that_vcf_cannot_hold_are_refused_before_a_byte_is_written() {
    let cases = [
        (["a,b", "c", "d"], "a,b", "cannot name the record 'a,b'"),
        (["#a", "c", "d"], "#a", "cannot name the record '#a'"),
        (["a", "c", "c"], "a", "two samples are named 'c'"),
    ];
    for (names, reference, message) in cases {
        let mut builder = Builder::new(Alphabet::Dna);
        names.iter().for_each(|name| builder.add_record(name.as_bytes(), b"ACGT").unwrap());
        let variants = Comparison::new(&builder.finish().unwrap())
            .group_by(Grouping::Record)
            .variants_against(reference)
            .unwrap();
        let mut out = Vec::new();
        let error = variants.write_vcf(&mut out).unwrap_err();
        assert!(error.to_string().contains(message) && out.is_empty(), "{error}");
    }
}

#[test]
fn a_reference_and_a_sample_are_needed() {
    assert_eq!(samples().variants().unwrap_err().kind(), ErrorKind::NoReference);
    assert_eq!(samples().variants_against("g4").unwrap_err().kind(), ErrorKind::NoSuchGenome);
    assert_eq!(
        comparison(&[&vec![b"ACGT".into()]]).variants().unwrap_err().kind(),
        ErrorKind::NoSample
    );
    let proteins = Builder::new(Alphabet::Protein).finish().unwrap();
    assert_eq!(
        Comparison::new(&proteins).distances().unwrap_err().kind(),
        ErrorKind::WrongAlphabet
    );
}
