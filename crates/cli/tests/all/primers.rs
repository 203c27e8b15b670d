//! `count` and `locate` with errors, and `amplicon`.

use stringkin_testkit::mem::reverse_complement;
use stringkin_testkit::words::Random;

use crate::support::{Folder, check, fasta, tabs};

fn text(letters: &[u8]) -> &str {
    str::from_utf8(letters).unwrap()
}

#[test]
fn a_hit_with_errors_has_its_end_and_its_errors() {
    let folder = Folder::new();
    folder.write("a.fa", ">exact\nCCGATTACAGGCTCC\n>changed\nGATAACAGGCT\n>gap\nGATTNCAGGCT\n");
    folder.write("b.fa", ">shorter\nTTAGCCGTAATCTT\n>end\nGATTACAGGCA\n");
    folder.run("index -o x.skn a.fa b.fa");
    let rows = |flags: &str| {
        folder.run(&format!("locate x.skn GATTACAGGCT {flags}")).replace("GATTACAGGCT\t", "")
    };
    let header = "pattern target target_start strand target_end errors genome\n";
    let expected = format!("{header}exact 2 + 13 0 a\nchanged 0 + 11 1 a\nend 0 + 11 1 b\n");
    assert_eq!(rows("--mismatches 1 --header --genome"), tabs(&expected));
    assert_eq!(
        rows("--edits 1"),
        tabs("exact 2 + 13 0\nchanged 0 + 11 1\nshorter 2 - 12 1\nend 0 + 10 1\n")
    );
    assert_eq!(rows("--edits 1 --fixed-end 5"), tabs("exact 2 + 13 0\nchanged 0 + 11 1\n"));
    assert_eq!(rows("--mismatches 0"), tabs("exact 2 + 13 0\n"));
    assert_eq!(
        folder.run("count x.skn GATTACAGGCT --edits 1 --genome-count"),
        tabs("GATTACAGGCT 4 2\n")
    );
    assert_eq!(
        folder.run("count x.skn GATWACAGGCT --mismatches 0 --degenerate"),
        tabs("GATWACAGGCT 2\n")
    );
    assert_eq!(folder.run("count x.skn GATTACAGGCT --edits 1 --forward"), tabs("GATTACAGGCT 3\n"));
}

#[test]
fn proteins_and_text_may_have_errors_too() {
    let folder = Folder::new();
    folder.write("p.faa", ">p\nMKVLEEGIVGLLPQRSTWYFFHHEEPLIQ\n");
    folder.write("t.txt", "A stitch in time saves nine.\n");
    assert_eq!(folder.run("locate p.faa givllpq --edits 1"), tabs("givllpq p 6 + 14 1\n"));
    assert_eq!(folder.run("locate t.txt Swaves --edits 2"), tabs("Swaves t.txt 18 + 22 2\n"));
}

#[test]
fn a_pattern_must_have_more_letters_than_errors() {
    let folder = Folder::with_example();
    folder.write("p.tsv", "long\tACGTACGTAC\nshort\tACG\n");
    let cause = "it has 3 letters, and must have more than the 3 errors that are allowed";
    folder.refuses(
        "count ref.fa -f p.tsv --edits 3",
        &format!("p.tsv: the pattern 'short': {cause}"),
    );
    folder.refuses("locate ref.fa ACGT --edits 1 --mismatches 1", "cannot be used with");
    folder.write("pairs.tsv", "p\tACGTACGTAC\tACGTACGTAC\nq\tACGTACGTAC\tACG\n");
    let message = format!("pairs.tsv, line 2: the reverse primer of 'q': {cause}");
    folder.refuses("amplicon ref.fa pairs.tsv --mismatches 3", &message);
}

/// The records of `x.fa` have a product of 300 bases: as it is, reversed with an N inside, with a mismatch at
/// the 3' end of the reverse primer, with an N in that primer's site, and cut off. Returns the product too.
fn with_assay() -> (Folder, Vec<u8>) {
    let (folder, mut genome) = (Folder::new(), Random::new(5).word(b"ACGT", 900));
    (genome[105], genome[380]) = (b'A', b'A');
    let with = |at: usize, letter: u8| [&genome[..at], &[letter], &genome[at + 1..]].concat();
    let records = [
        genome.clone(),
        reverse_complement(&with(200, b'N')),
        with(380, b'C'),
        with(390, b'N'),
        genome[..350].to_vec(),
    ];
    folder.write(
        "x.fa",
        fasta(["plain", "turned", "changed", "gap", "cut"].into_iter().zip(&records)),
    );
    let (forward, reverse) = (with(105, b'R'), reverse_complement(&genome[380..400]));
    let (forward, reverse) = (text(&forward[100..120]), text(&reverse).to_lowercase());
    folder.write("pairs.tsv", format!("p {forward} {reverse}\n"));
    let sheet = format!(
        "\u{feff}Reverse primer;Name;Tm;Forward primer\r\n{reverse};\"p\";58,1;{forward}\r\n;;;\r\n"
    );
    folder.write("pairs.csv", sheet);
    (folder, genome[100..400].to_vec())
}

#[test]
fn a_product_runs_from_one_primer_to_the_other_on_either_strand() {
    let (folder, product) = with_assay();
    let rows = "name target start end strand genome forward_errors reverse_errors\n\
                p plain 100 400 + x 0 0\np turned 500 800 - x 0 0\n";
    for table in ["pairs.tsv", "pairs.csv"] {
        assert_eq!(folder.run(&format!("amplicon --header x.fa {table}")), tabs(rows));
    }
    let count = |flags: &str| folder.rows(&format!("amplicon x.fa pairs.tsv {flags}")).len();
    let flags = [
        "--max-len 300",
        "--max-len 299",
        "--forward",
        "--mismatches 1",
        "--mismatches 1 --fixed-end 1",
    ];
    assert_eq!(flags.map(count), [2, 0, 1, 3, 2]);
    let last = folder.run("amplicon x.fa pairs.tsv --mismatches 1 --with-filename --by record");
    assert!(last.ends_with(&tabs("p changed 100 400 + changed 0 1 pairs.tsv\n")));
    let (whole, holed) = (text(&product), [text(&product[..100]), text(&product[101..])].join("N"));
    let fasta = format!(
        ">plain:100-400(+) name=p genome=x\n{whole}\n>turned:500-800(-) name=p genome=x\n{holed}\n"
    );
    assert_eq!(folder.run("amplicon x.fa pairs.tsv --sequences"), fasta);
}

#[test]
fn the_summary_has_every_genome_and_counts_those_that_could_hide_a_product() {
    let rows = "p plain 1 300 300 1 1\np turned 1 300 300 1 1\np changed 0 * * 1 0\np gap 0 * * 1 0\np cut 0 * * 1 0\n";
    let message = "in 2 of 3 rows without a product, an N or a contig's end could hide one";
    check(
        &with_assay().0,
        "stringkin amplicon --summary --by record x.fa pairs.csv",
        0,
        &tabs(rows),
        message,
    );
}

#[test]
fn a_table_without_pairs_and_a_collection_of_proteins_are_refused() {
    let (folder, _) = with_assay();
    folder.write("empty.tsv", "name\tforward\treverse\n");
    folder.write("one.tsv", "p\tACGTACGTACGT\tACGTACGTACGT\nq\tACGTACGTACGT\n");
    folder.write("p.faa", ">p\nMKVLEEGIVGLLPQRSTWYFFHHEEPLIQ\n");
    folder.refuses("amplicon x.fa empty.tsv", "empty.tsv: the table has no pair of primers");
    folder.refuses("amplicon x.fa one.tsv", "one.tsv, line 2: the row has no reverse");
    folder.refuses("amplicon x.fa x.fa", "x.fa: this is a sequence file");
    folder.refuses(
        "amplicon p.faa pairs.tsv",
        "p.faa: it holds protein, and only DNA can be amplified",
    );
}
