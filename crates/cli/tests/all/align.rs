//! `align` and its formats.

use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

use crate::support::{Folder, check, fasta, tabs};

/// `x.skn` has the genomes `one` (the gene), `two` (a variant, reversed, and the gene) and `none`. `genes.fa`
/// has both alleles and a stranger. Returns the gene and the variant too.
fn with_genes() -> (Folder, String, String) {
    let (folder, random) = (Folder::new(), &mut Random::new(3));
    let mut gene = random.word(b"ACGT", 200);
    gene[99..103].copy_from_slice(b"ACCT");
    gene[40] = b'A';
    let variant = [&gene[..40], b"C", &gene[41..100], &gene[102..]].concat();
    let inside = |part: &[u8]| [&[b'N'; 50], part, &[b'N'; 30]].concat();
    folder.write("one.fa", fasta([("c1", &inside(&gene))]));
    folder.write(
        "two.fa",
        fasta([("c2", &inside(&reverse_complement(&variant))), ("c3", &inside(&gene))]),
    );
    folder.write("none.fa", fasta([("c4", &random.word(b"ACGT", 300))]));
    folder.write("gene.fa", fasta([("g-1", &gene)]));
    folder.write(
        "genes.fa",
        fasta([("g-1", &gene), ("h", &random.word(b"ACGT", 90)), ("g-2", &variant)]),
    );
    folder.run("index -o x.skn one.fa two.fa none.fa");
    let [gene, variant] = [gene, variant].map(|letters| String::from_utf8(letters).unwrap());
    (folder, gene, variant)
}

#[test]
fn each_place_has_a_row_and_the_best_allele_is_named() {
    let (folder, ..) = with_genes();
    let rows = "query start end target target_start strand target_end genome identity cover\n\
                g-1 0 200 c1 50 + 250 one 1.0000 1.0000\n\
                g-1 0 200 c3 50 + 250 two 1.0000 1.0000\n\
                g-1 0 200 c2 50 - 248 two 0.9850 1.0000\n";
    assert_eq!(folder.run("align --header x.skn gene.fa"), tabs(rows));
    assert_eq!(folder.rows("align --forward x.skn gene.fa").len(), 2);
    assert_eq!(folder.rows("align --min-identity 1 x.skn gene.fa").len(), 2);
    assert_eq!(folder.rows("align -l 99 x.skn gene.fa").len(), 2);
    let best = "g-1 0 200 c1 50 + 250 c1 1.0000 1.0000 genes.fa\n\
                g-1 0 200 c3 50 + 250 c3 1.0000 1.0000 genes.fa\n\
                g-2 0 198 c2 50 - 248 c2 1.0000 1.0000 genes.fa\n";
    for threads in [1, 3] {
        let line = format!("align -t {threads} --best --by record --with-filename x.skn genes.fa");
        assert_eq!(folder.run(&line), tabs(best));
    }
}

#[test]
fn paf_runs_along_the_target_and_blast_counts_from_one() {
    let (folder, ..) = with_genes();
    let last =
        |format: &str| folder.rows(&format!("align --format {format} x.skn gene.fa"))[2].join(" ");
    let paf = "g-1 200 0 200 - c2 278 50 248 197 200 255 tp:A:P NM:i:3 AS:i:382 cg:Z:98=2I59=1X40= gn:Z:two s2:i:0";
    assert_eq!(last("paf"), paf);
    // That is the row which blastn 2.12 prints for these files.
    assert_eq!(last("blast"), "g-1 c2 98.500 200 1 1 1 200 248 51 1.72e-99 345");
}

#[test]
fn alleles_sequences_and_the_matrix_tell_the_genomes_apart() {
    let (folder, gene, variant) = with_genes();
    let alleles = format!(
        "query allele genomes places identity cover sequence\n\
         g-1 1 2 2 1.0000 1.0000 {gene}\ng-1 2 1 1 0.9850 1.0000 {variant}\n"
    );
    assert_eq!(folder.run("align --alleles --header x.skn gene.fa"), tabs(&alleles));
    let last =
        format!(">c2:50-248(-) query=g-1 genome=two identity=0.9850 cover=1.0000\n{variant}\n");
    assert!(folder.run("align --sequences x.skn gene.fa").ends_with(&last));
    let matrix = |g2| {
        tabs(&format!("genome g-1 g-2\none 1.0000 {g2}\ntwo 1.0000 1.0000\nnone 0.0000 0.0000\n"))
    };
    assert_eq!(folder.run("align --matrix x.skn genes.fa"), matrix("0.9850"));
    assert_eq!(folder.run("align --matrix --best x.skn genes.fa"), matrix("0.0000"));
}

#[test]
fn what_cannot_be_aligned_is_refused() {
    let (folder, ..) = with_genes();
    folder.write("p.faa", ">p\nMKVLEEGIVGLLPQRSTWYFFHHEEPLIQ\n");
    folder.write("t.txt", "Some words, and no sequence.\n");
    folder.refuses("align p.faa gene.fa", "p.faa: it holds protein, and only DNA can be aligned");
    folder.refuses("align t.txt t.txt", "t.txt: it holds text, and only DNA can be aligned");
    folder.refuses("align x.skn p.faa", "protein");
    folder.refuses("align --min-cover 80 x.skn gene.fa", "a share from 0 to 1");
    folder.refuses("align --alleles --matrix x.skn gene.fa", "cannot be used with");
    folder.refuses("align --sequences --format paf x.skn gene.fa", "cannot be used with");
}

#[test]
fn a_search_that_is_cut_short_says_so() {
    let folder = Folder::new();
    folder.write("array.fa", fasta([("array", &b"GGAAT".repeat(6000))]));
    folder.write("q.fa", fasta([("q", &b"GGAAT".repeat(4000))]));
    let warning = "the query 'q' lies in repeats with very many copies; the most frequent seeds were left \
                   out, so rows may be missing (--effort allows more)";
    check(
        &folder,
        "stringkin align array.fa q.fa | cut -f3,9 | sed -n 1p",
        0,
        "20000\t1.0000\n",
        warning,
    );
}
