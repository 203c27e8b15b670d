//! Genomes by name: `which`, `cover`, and the columns and plots that show them.

use proptest::prelude::*;
use stringkin_testkit::mem::{Collection, Mode, haplotypes, mosaic, reverse_complement};
use stringkin_testkit::seeded;
use stringkin_testkit::words::Random;

use crate::support::{Folder, check, example_records, fasta, numbered};

/// `x.skn` has the genomes `one` (first and last), `none` (empty) and `two` (first), whose records are
/// all named `contig`.
fn with_genomes() -> Folder {
    let (folder, [first, last]) = (Folder::with_example(), example_records());
    folder.write("one.fasta", fasta([("contig", &first), ("contig", &last)]));
    folder.write("none.fa", "");
    folder.write("two.fna.zst", zstd::encode_all(&fasta([("contig", &first)])[..], 1).unwrap());
    let index = "stringkin index -o x.skn one.fasta none.fa two.fna.zst";
    check(&folder, index, 0, "", "the record name 'contig' repeats across files (--genome");
    folder
}

pub fn covered(collection: &Collection, query: &[u8], min_len: usize) -> Vec<bool> {
    let mems = collection.mems(query, min_len, 1);
    (0..query.len()).map(|at| mems.iter().any(|mem| mem.contains(&at))).collect()
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn which_and_cover_equal_the_oracle(seed: u64, min_len in 10..50_usize, top in 1..5_usize, tenths in 0..11_usize) {
        let (folder, random) = (Folder::new(), &mut Random::new(seed));
        let ancestor = random.word(b"ACGT", 400);
        let records = haplotypes(random, ancestor, 8);
        let genomes = [&records[..3], &[], &records[3..4], &records[4..]];
        for (number, genome) in genomes.iter().enumerate() {
            folder.write(&format!("g{number}.fa"), numbered(genome, 0));
        }
        let queries = [200, 0, 90, 300].map(|len| mosaic(random, Mode::Dna, &records, len).to_ascii_uppercase());
        folder.write("q.fa", numbered(&queries, 0));
        folder.run("index -o x.skn g0.fa g1.fa g2.fa g3.fa");
        let run = |command: &str| folder.run(&format!("{command} --alphabet dna -l {min_len} x.skn q.fa"));
        let count = |records: &[Vec<u8>], query: &[u8]| {
            covered(&Collection::new(Mode::Dna, records), query, min_len).into_iter().filter(|&is| is).count()
        };
        let ranked = |covered: &dyn Fn(usize) -> usize, len: usize| {
            let mut kept = Vec::from_iter((0..4).filter(|&g| covered(g) > 0 && 10 * covered(g) >= tenths * len));
            kept.sort_by_key(|&genome| usize::MAX - covered(genome));
            kept.into_iter().take(top)
        };
        let table = Vec::from_iter(queries.iter().map(|query| genomes.map(|genome| count(genome, query))));
        let [mut which, mut sums, mut cover, mut gaps] = [const { String::new() }; 4];
        for (i, query) in queries.iter().enumerate() {
            let len = query.len();
            which.extend(ranked(&|g| table[i][g], len).map(|g| format!("{i}\tg{g}\t{}\t{len}\n", table[i][g])));
            cover += &format!("{i}\t{}\t{len}\n", count(&records, query));
            let mut start = 0;
            for run in covered(&Collection::new(Mode::Dna, &records), query, min_len).chunk_by(|a, b| a == b) {
                gaps.extend((!run[0] && run.len() >= top).then(|| format!("{i}\t{start}\t{}\n", start + run.len())));
                start += run.len();
            }
        }
        let (sum, len) = (|g: usize| table.iter().map(|row| row[g]).sum(), queries.concat().len());
        let hits = |g: usize| table.iter().filter(|row| row[g] > 0).count();
        sums.extend(ranked(&sum, len).map(|g| format!("g{g}\t{}\t{}\t{len}\n", hits(g), sum(g))));
        let ranking = format!("which --top {top} --min-cover {}e-1", tenths);
        prop_assert_eq!([run(&ranking), run(&format!("{ranking} --sum"))], [which, sums]);
        prop_assert_eq!([run("cover"), run(&format!("cover --gaps {top}"))], [cover, gaps]);
    }
}

#[test]
fn genomes_are_named_by_their_files_through_merges_and_appends() {
    let folder = with_genomes();
    assert_eq!(folder.run("stats --genomes x.skn"), "one\t2\t280\nnone\t0\t0\ntwo\t1\t150\n");
    let script = "mkdir d; cp query.fa d/two.fa; stringkin index --append -o x.skn d/two.fa && \
                  stringkin index --allow-empty -o e.skn none.fa && stringkin merge -o - e.skn x.skn | \
                  stringkin stats --genomes - | cut -f1 | tr '\\n' ' '";
    check(&folder, script, 0, "none.fa one none.fa two.fna.zst d/two.fa ", "records");
    folder.write("p.fa", ">a#1#x\nACGT\n>a#2#x\nAC\n>a#1#y\nGG\n>plain\nT\n");
    assert_eq!(
        folder.run("stats --genomes --by pansn p.fa"),
        "a#1\t2\t6\na#2\t1\t2\nplain\t1\t1\n"
    );
    assert_eq!(folder.run("extract --by pansn --genome a#1 p.fa"), ">a#1#x\nACGT\n>a#1#y\nGG\n");
}

#[test]
fn the_genomes_of_a_format_1_index_are_numbered_and_searched() {
    let folder = Folder::new();
    folder.write("old.skn", include_bytes!("../fixtures/format1.skn"));
    folder.write("q.fa", include_bytes!("../fixtures/format1.fa"));
    let genomes = folder.rows("stats --genomes old.skn");
    assert!((1..).zip(&genomes).all(|(number, row)| row[0] == format!("genome{number}")));
    for row in &genomes {
        folder.write(
            &format!("{}.fa", row[0]),
            folder.bytes(&format!("extract old.skn --genome {}", row[0])),
        );
    }
    let files = Vec::from_iter(genomes.iter().map(|row| format!("{}.fa", row[0])));
    folder.run(&format!("index -o new.skn {}", files.join(" ")));
    for command in [
        "which",
        "which --by record",
        "cover",
        "mem --format bed --genome-count --min-genomes 2 --by record",
    ] {
        let rows = folder.run(&format!("{command} old.skn q.fa"));
        assert!(
            !rows.is_empty() && rows == folder.run(&format!("{command} new.skn q.fa")),
            "{command}"
        );
    }
}

#[test]
fn columns_tell_the_genome_and_their_number() {
    let (folder, [first, _]) = (with_genomes(), example_records());
    let pattern = str::from_utf8(&first[30..60]).unwrap();
    let tails = |line: &str, from: usize| {
        Vec::from_iter(folder.rows(line).iter().map(|row| row[from..].join(" ")))
    };
    let all = "--header -p all --with-filename --genome-count --genome --count x.skn query.fa";
    let expected = [
        "count genome genome_count file",
        "2 one 2 query.fa",
        "2 two 2 query.fa",
        "1 one 1 query.fa",
    ];
    assert_eq!(tails(&format!("mem {all}"), 6), expected);
    assert_eq!(tails(&format!("mum --format paf {all}"), 16)[1], "gn:Z:one gc:i:1 qf:Z:query.fa");
    assert_eq!(tails(&format!("locate --genome x.skn {pattern}"), 4), ["one", "two"]);
    assert_eq!(tails(&format!("count --genome-count x.skn {pattern}"), 1), ["2 2"]);
    assert_eq!(tails(&format!("count --genome-count --degenerate x.skn N{pattern}"), 1), ["2 2"]);
    folder.write("n.fa", format!(">n\nN{pattern}"));
    assert_eq!(tails("ms --genome x.skn n.fa", 6)[0], "*");
    for command in ["mem --min-genomes 2", "mum --min-genomes 2", "mem --every=file"] {
        assert_eq!(tails(&format!("{command} --format bed x.skn query.fa"), 0), ["q1 0 80 2"]);
    }
    folder.refuses("mem --format bed --genome x.skn query.fa", "--genome");
    folder.refuses("mum --format mummer --genome-count x.skn query.fa", "--genome-count");
}

#[test]
fn extract_keeps_to_a_genome() {
    let (folder, [first, _]) = (with_genomes(), example_records());
    assert_eq!(folder.bytes("extract x.skn --genome one"), folder.read("one.fasta"));
    assert_eq!(folder.run("extract x.skn --genome none"), "");
    assert_eq!(
        folder.bytes("extract x.skn --genome two -r contig:2-4"),
        fasta([("contig:2-4", &first[1..4].to_vec())])
    );
    folder.refuses(
        "extract x.skn --genome three",
        "no genome is named 'three' (`stringkin stats --genomes`",
    );
}

#[test]
fn a_plot_names_genomes_and_arranges_contigs_into_a_diagonal() {
    let folder = with_genomes();
    folder.run("mem --plot p.svg x.skn query.fa");
    let svg = String::from_utf8(folder.read("p.svg")).unwrap();
    assert!(
        [">one<", ">two<", ">100 bp<"].iter().all(|text| svg.contains(text))
            && !svg.contains("contig")
    );

    let genome = Random::new(4).word(b"ACGT", 2000);
    folder.write("whole.fa", fasta([("whole", &genome)]));
    let contigs =
        [genome[1500..].to_vec(), reverse_complement(&genome[400..1500]), genome[..400].to_vec()];
    folder.write("draft.fa", numbered(&contigs, 0));
    let rows = folder.run("mem --plot p.svg --arrange whole.fa draft.fa");
    assert_eq!(rows, folder.run("mem whole.fa draft.fa"));
    let svg = String::from_utf8(folder.read("p.svg")).unwrap();
    assert!(
        svg.contains("M0.0 -0.0L144.0 -144.0M144.0 -144.0L540.0 -540.0M540.0 -540.0L720.0 -720.0")
            && svg.contains(">1 (-)<")
    );
}

#[test]
fn sums_with_file_names_are_those_of_each_file_alone() {
    let folder = Folder::with_example();
    folder.write("many.fa", folder.read("query.fa").repeat(9000));
    let (which, files) =
        ("which -t 3 --by record --sum", ["many.fa", "ref.fa", "ref.fa", "query.fa"]);
    let alone = files.map(|file| {
        folder.run(&format!("{which} ref.fa {file}")).replace('\n', &format!("\t{file}\n"))
    });
    assert!(alone[0].starts_with("first\t9000\t720000\t1440000\tmany.fa\n"));
    assert_eq!(
        folder.run(&format!("{which} --with-filename ref.fa {}", files.join(" "))),
        alone.concat()
    );
}

#[test]
fn the_minus_strand_comes_as_the_reverse_complement_with_its_codes() {
    let folder = Folder::new();
    let long = "AAC".repeat(30_000);
    folder.write("g.fa", format!(">a\nAACGTRYKMBDHVNSWACGTACGT\n>long\n{long}G\n"));
    folder.write("g.bed", "a\t0\t16\t\t0\t-\r\na 0 3 x 0 +\na\t0\t3\n");
    let parts = ">a:0-16(-)\nWSNBDHVKMRYACGTT\n>a:0-3(+)\nAAC\n>a:0-3()\nAAC\n";
    assert_eq!(folder.run("extract g.fa --bed g.bed --strand"), parts);
    let turned = format!(">long/rc\nC{}\n", "GTT".repeat(30_000));
    assert!(folder.run("extract -w 0 g.fa --reverse-complement").ends_with(&turned));
    folder.write("g.bed", "a\t0\t3\tx\t0\tminus\n");
    folder.refuses(
        "extract g.fa --bed g.bed --strand",
        "g.bed, line 1: the sixth column must be a strand",
    );
    folder.refuses("extract --alphabet protein g.fa --reverse-complement", "only one strand");
}

#[test]
fn a_region_may_have_units_and_must_not_be_a_name_too() {
    let folder = Folder::new();
    folder.write("g.fa", format!(">c\n{}\n>c:1-4\nTTGG\n", "ACG".repeat(1000)));
    let letters = |region: &str| {
        let output = folder.shell(&format!("stringkin extract -w 0 g.fa -r '{region}' | tail -1"));
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    for region in ["c:1k-2K", "c:1e3-0.002M", "c:1.0k-2,000"] {
        assert_eq!(letters(region), "ACG".repeat(334)[..1001].to_owned() + "\n");
    }
    assert!(letters("c:1.0005k").contains("is not NAME:FROM-TO"));
    assert!(
        letters("c:1-4")
            .contains("ambiguous: write {c:1-4} for the record of that name, or {c}:1-4")
    );
    assert_eq!([letters("{c:1-4}"), letters("{c}:1-4")], ["TTGG\n", "ACGA\n"]);
}
