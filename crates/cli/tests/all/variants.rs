//! `variants` and `dist`.

use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

use crate::support::{Folder, check, fasta, tabs};

/// `a.fa` is a chromosome. `b.fa` is a draft of it with a substitution and a deletion, `c.fa` has another
/// substitution, and `z.fa` is a stranger. All name their first record `c1`.
fn with_isolates() -> Folder {
    let (folder, random) = (Folder::new(), &mut Random::new(5));
    let mut a = random.word(b"ACGT", 3000);
    (a[500], a[900]) = (b'A', b'A');
    a[2000..2005].copy_from_slice(b"CTTTG");
    let (mut b, mut c) = (a.clone(), a.clone());
    (b[500], c[900]) = (b'G', b'C');
    b.remove(2003);
    folder.write("a.fa", fasta([("c1", &a)]));
    folder.write(
        "b.fa",
        fasta([("c1", &reverse_complement(&b[1500..])), ("c2", &b[..1500].to_ascii_lowercase())]),
    );
    folder.write("c.fa", fasta([("c1", &c)]));
    folder.write("z.fa", fasta([("c1", &random.word(b"ACGT", 3000))]));
    folder.run("index -o x.skn z.fa a.fa b.fa c.fa");
    folder
}

#[test]
fn queries_and_indexed_genomes_give_the_same_variants() {
    let folder = with_isolates();
    let rows = "#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT b c\n\
                c1 501 . A G . PASS . GT 1 0\n\
                c1 901 . A C . PASS . GT 0 1\n\
                c1 2001 . CT C . PASS . GT 1 0\n";
    let vcf = folder.run("variants a.fa b.fa c.fa --aligned parts.bed --core core.fa");
    assert!(vcf.contains("##contig=<ID=c1,length=3000>\n") && vcf.ends_with(&tabs(rows)), "{vcf}");
    assert_eq!(
        folder.read("parts.bed"),
        tabs("c1 0 1500 b\nc1 1500 3000 b\nc1 0 3000 c\n").as_bytes()
    );
    assert_eq!(folder.read("core.fa"), b">a\nAA\n>b\nGA\n>c\nAC\n");
    folder.run("index -o y.skn b.fa a.fa c.fa");
    folder.run("index --compact -o compact.skn b.fa a.fa c.fa");
    for operands in ["-t 1 y.skn", "-t 3 compact.skn", "x.skn b.fa c.fa"] {
        assert_eq!(folder.run(&format!("variants --against a {operands}")), vcf);
    }
    let paf = "c1 1499 0 1499 - c1 3000 1500 3000 1499 1500 255 tp:A:P NM:i:1 AS:i:2991 cg:Z:501=1D998= gn:Z:a s2:i:0 sn:Z:b qf:Z:b.fa\n";
    assert!(folder.run("variants --format paf --with-filename a.fa b.fa").ends_with(&tabs(paf)));
    let rows = folder.rows("variants --format paf --header a.fa b.fa");
    assert!(rows.len() == 3 && rows.iter().all(|row| row.len() == 19));
}

#[test]
fn the_nearest_pairs_come_first_and_strangers_last() {
    let folder = with_isolates();
    let near = "a b snps compared\na b 1 2999\na c 1 3000\n";
    assert_eq!(
        folder.run("dist --header x.skn"),
        tabs(&format!("{near}b c 2 2999\nz a NA 0\nz b NA 0\nz c NA 0\n"))
    );
    assert_eq!(folder.run("dist --header --max-snps 1 x.skn"), tabs(near));
    assert_eq!(
        folder.run("dist --with-filename x.skn c.fa"),
        tabs("c c 0 3000 c.fa\nc a 1 3000 c.fa\nc b 2 2999 c.fa\nc z NA 0 c.fa\n")
    );
    assert_eq!(
        folder.run("dist --matrix a.fa b.fa z.fa"),
        tabs("genome a b z\na 0 1 NA\nb 1 0 NA\nz NA NA 0\n")
    );
}

#[cfg(unix)]
#[test]
fn folders_lists_and_pipes_are_assemblies_and_doubts_are_told() {
    let folder = with_isolates();
    check(
        &folder,
        "mkdir d e; cp [abc].fa d; cp c.fa e; stringkin dist d | head -1",
        0,
        &tabs("a b 1 2999\n"),
        "",
    );
    check(
        &folder,
        "echo e/c.fa | stringkin dist a.fa c.fa --files-from - | cut -f1",
        0,
        "c.fa\ne/c.fa\n",
        "",
    );
    check(&folder, "gzip < b.fa | stringkin dist a.fa - | cut -f3", 0, "1\n", "");
    check(&folder, "stringkin dist a.fa", 0, "", "one genome, so there is no pair (--by record");
    check(
        &folder,
        "stringkin variants --against a x.skn | tail -1 | cut -f10-",
        0,
        ".\t1\t0\n",
        "under half of the sample 'z'",
    );
    check(
        &folder,
        "stringkin variants a.fa z.fa --core k.fa -o z.vcf",
        0,
        "",
        "has only their names",
    );
    check(
        &folder,
        ": > none.fa; stringkin dist a.fa none.fa",
        0,
        &tabs("none a NA 0\n"),
        "none.fa: empty",
    );
}

#[test]
fn what_cannot_be_meant_is_refused_and_leaves_no_file() {
    let folder = with_isolates();
    folder.write("p.fa", ">p\nMKWVTFISLLFLFSSAYSRGVFRRDAHKSEVAHRFKDLGEENFK\n");
    folder.write("twice.fa", ">c1\nACGT\n>c1\nACGA\n");
    let names = folder.names();
    for (line, message) in [
        (
            "variants x.skn b.fa",
            "x.skn: it has 4 genomes, and one must be named as the reference (--against",
        ),
        ("variants --against q x.skn", "no genome is named 'q'"),
        ("variants a.fa", "there is no sample (--by record"),
        ("variants twice.fa b.fa --aligned out.bed", "two records of the reference are named 'c1'"),
        ("variants a.fa b.fa b.fa", "two samples are named"),
        ("variants a.fa b.fa --core b.fa", "b.fa"),
        ("variants a.fa b.fa --core same.txt --aligned same.txt", "same.txt"),
        ("variants a.fa b.fa --aligned -", "--aligned needs a file"),
        ("variants a.fa b.fa --with-filename", "VCF has no column"),
        ("dist p.fa", "p.fa: it holds protein, and only DNA can be compared"),
        ("dist a.fa p.fa", "a.fa holds DNA"),
        ("dist a.fa x.skn", "x.skn: this is an index"),
        ("dist a.fa missing.fa", "missing.fa"),
        ("dist --matrix --max-snps 3 x.skn", "cannot be used with"),
    ] {
        folder.refuses(line, message);
    }
    assert_eq!(folder.names(), names);
}
