//! Folders, lists, lines, primers and regions.

use crate::support::{EXAMPLE_ROWS, Folder, check, example_records, fasta};

/// The example, with its records also as `first.fa` and `last.fa`.
fn with_parts() -> Folder {
    let (folder, [first, last]) = (Folder::with_example(), example_records());
    folder.write("first.fa", fasta([("first", &first)]));
    folder.write("last.fa", fasta([("last", &last)]));
    folder
}

fn first(range: std::ops::Range<usize>) -> String {
    String::from_utf8(example_records()[0][range].to_vec()).unwrap()
}

#[test]
fn a_folder_stands_for_its_sequence_files_in_order_of_path() {
    let folder = with_parts();
    let setup = "mkdir -p g/a g/b q; cp first.fa g/a/no-ending; gzip < last.fa > g/b/last.fna.gz; \
                 ln -s .. g/b/loop; cp query.fa g/._hidden.fa; printf '> Note\\nHello\\n' > g/README; \
                 printf 'first\\t150\\t7\\t60\\t61\\n' > g/x.fa.fai; cp query.fa q; \
                 stringkin index -o g/old.skn query.fa";
    check(&folder, setup, 0, "", "records");
    let skipped = "g: skipped 5 of 7 files";
    check(&folder, "stringkin mem g q", 0, EXAMPLE_ROWS, skipped);
    check(&folder, "stringkin extract g | cmp - ref.fa", 0, "", skipped);
    check(&folder, "stringkin runs g | cmp - <(stringkin runs ref.fa)", 0, "", skipped);
    check(&folder, "stringkin merge -o - g | cmp - g/old.skn", 0, "", "no index");
    check(&folder, "echo oops, > g/c.fa; stringkin stats g", 2, "", "g/c.fa: its name says");
    check(&folder, "ln -s gone q/z.fq; stringkin mem ref.fa q", 2, "", "q/z.fq: No such file");
    check(&folder, "mkdir t; echo to be > t/a; stringkin count t be", 2, "", "--alphabet text");
    check(&folder, "stringkin locate --alphabet text t be", 0, "be\tt/a\t3\t+\n", "");
}

#[test]
fn a_list_names_more_inputs() {
    let folder = with_parts();
    for list in
        [r"first.fa \r\n\nlast.fa", r"first.fa\0last.fa\0", r"\xef\xbb\xbffirst.fa\nlast.fa\n"]
    {
        let script = format!(
            "printf '{list}' | stringkin index -o - --files-from - | stringkin mem - query.fa"
        );
        check(&folder, &script, 0, EXAMPLE_ROWS, "2 records");
    }
    folder.write("list", "last.fa\n");
    for command in [
        "mem ref.fa",
        "ms ref.fa",
        "runs",
        "abelian match -k1 AC",
        "simon match -k1 AC",
        "param match AC",
    ] {
        let script = format!(
            "stringkin {command} first.fa --files-from list | cmp - <(stringkin {command} ref.fa)"
        );
        check(&folder, &script, 0, "", "");
    }
    let index = "stringkin index -o x --files-from";
    check(
        &folder,
        &format!("echo gone.fa >> list; {index} list"),
        2,
        "",
        "list, line 2: 'gone.fa': No such",
    );
    check(&folder, &format!("{index} /dev/null"), 2, "", "the list names no file");
    check(&folder, "ls *.fa > list; stringkin index -o x list", 0, "", "(--files-from reads them)");
    check(&folder, "stringkin mem ref.fa list", 2, "", "(--files-from reads them)");
}

#[test]
fn more_files_are_read_than_can_be_open() {
    let script = "mkdir g; for i in {1..300}; do echo -e \">$i\\nGATTACA\" > g/$i.fa; done; ulimit -n 20; \
                  stringkin count g GATTACA; ls g/* | stringkin count ref.fa --files-from - | grep -c .";
    check(&Folder::with_example(), script, 0, "GATTACA\t300\n300\n", "");
}

#[test]
fn each_line_is_a_pattern_on_request() {
    let (folder, [a, b]) = (Folder::with_example(), [first(5..30), first(60..85)]);
    folder.write("p.txt", format!("{a}\n\n{b}\n"));
    check(&folder, "stringkin count ref.fa -f p.txt", 0, "p.txt\t0\n", "--lines");
    check(&folder, "stringkin count --lines ref.fa -f p.txt", 0, &format!("{a}\t1\n{b}\t1\n"), "");
    let rows = "1\t0\t25\tfirst\t5\t+\n3\t0\t25\tfirst\t60\t+\n";
    check(&folder, "stringkin mem --lines ref.fa p.txt", 0, rows, "");
    folder.write("t.txt", "to be or not to be");
    folder.write("w.txt", "to be\nnot\n");
    check(&folder, "stringkin count t.txt -f w.txt", 0, "w.txt\t0\n", "--lines");
    check(&folder, "stringkin count --lines t.txt -f w.txt", 0, "to be\t2\nnot\t1\n", "");
}

#[test]
fn a_primer_matches_with_its_codes_and_what_cannot_match_gets_a_hint() {
    let (folder, primer) = (Folder::with_example(), format!("{}N{}", first(20..30), first(31..40)));
    let locate = format!("stringkin locate ref.fa {primer}");
    check(&folder, &format!("{locate} --degenerate"), 0, &format!("{primer}\tfirst\t20\t+\n"), "");
    check(&folder, &locate, 0, "", "holds 'N', which matches nothing (--degenerate");
    folder.write("p.faa", ">p\nMKVLEWYHDPQ\n");
    folder.refuses("count --degenerate p.faa MKX", "IUPAC codes stand for bases");
    check(&folder, "stringkin mem p.faa p.faa", 0, "", "1 of 1 queries is shorter than 19 letters");
    check(&folder, "stringkin overlap p.faa", 0, "", "(lower -l, or --min-len)");
}

#[test]
fn the_file_of_a_query_is_the_last_column() {
    let folder = Folder::with_example();
    let search = |flags: &str| folder.rows(&format!("{flags} --header --with-filename"));
    for command in ["mem --count", "mum --format bed", "ms", "rlz phrases"] {
        let rows = search(&format!("{command} ref.fa query.fa ref.fa"));
        let mut files = Vec::from_iter(rows.iter().map(|row| &row[rows[0].len() - 1][..]));
        files.dedup();
        assert_eq!(files, ["file", "query.fa", "ref.fa"], "{command}");
    }
    assert_eq!(search("count ref.fa -f query.fa")[1], ["q1", "1", "query.fa"]);
    assert_eq!(search("count ref.fa GATTACAGATTACA")[1], ["GATTACAGATTACA", "0", "*"]);
    let tags = ["oc:i:1", "tp:A:P", "NM:i:0", "cg:Z:80M", "qf:Z:query.fa"];
    assert_eq!(search("mem --format paf --count ref.fa query.fa")[1][12..], tags);
    assert_eq!(search("mem --format bed ref.fa query.fa")[0][0], "#query");
}

#[test]
fn regions_count_from_one_and_bed_from_zero() {
    let folder = Folder::with_example();
    let extract = |flags: &str| folder.run(&format!("extract -w 0 ref.fa {flags}"));
    for (region, part) in [
        ("first:11-30", 10..30),
        ("first:1,1-3,0", 10..30),
        ("first:141", 140..150),
        ("{first}:-3", 0..3),
        ("first:149-999", 148..150),
        ("first", 0..150),
    ] {
        assert_eq!(extract(&format!("--region {region}")), format!(">{region}\n{}\n", first(part)));
    }
    folder.write("r.bed", "track name=x\n# a remark\nfirst\t10\t30\tgene\r\nfirst 0 2\n");
    let parts = format!(
        ">first:1-1\n{}\n>first:10-30\n{}\n>first:0-2\n{}\n",
        first(0..1),
        first(10..30),
        first(0..2)
    );
    assert_eq!(extract("--region first:1-1 --bed r.bed"), parts);
    folder.write("far.bed", "first\t0\t9\nlast\t0\t131\n");
    for (flags, message) in [
        ("first:11-30", "is a region, not a name; give it with --region"),
        ("--region first:0-5", "with positions from 1"),
        ("--region first:9-5", "ends before it starts"),
        ("--region first:151-160", "reaches beyond the record's 150"),
        ("--region other:1-5", "no record is named 'other'"),
        ("--bed far.bed", "far.bed, line 2: END 131 lies beyond 'last'"),
        ("--bed query.fa", "query.fa, line 1: a line of BED needs"),
    ] {
        folder.refuses(&format!("extract ref.fa {flags}"), message);
    }
    folder.write("hla.fa", ">A:01:2\nGATTACA\n");
    assert_eq!(
        folder.run("extract hla.fa -r A:01:2 -r A:01:2:2-3"),
        ">A:01:2\nGATTACA\n>A:01:2:2-3\nAT\n"
    );
}

#[test]
fn fastq_without_the_end_marker_of_bgzip_is_read_with_a_warning_if_its_last_record_is_whole() {
    let folder = Folder::with_example();
    let read = format!("@r\n{0}\n+\n{0}\n", "GATTACA".repeat(9));
    let cut = |name: &str, text: &str| {
        folder.write("text.in", text);
        folder.run("extract --alphabet text --force text.in -o whole.gz");
        let whole = folder.read("whole.gz");
        folder.write(name, &whole[..whole.len() - 28]);
    };
    for reads in [1, 5000] {
        cut("cut.gz", &read.repeat(reads));
        for (input, times) in [("cut.gz", 1), ("<(cat cut.gz; gzip < text.in)", 2)] {
            let script = format!("stringkin cover -t 2 ref.fa {input} | grep -c ^r");
            check(
                &folder,
                &script,
                0,
                &format!("{}\n", times * reads),
                "end marker; the file may be cut off",
            );
        }
        cut("cut.gz", &(read.repeat(reads) + &read[..90]));
        folder.refuses("cover ref.fa cut.gz", "quality values; the file may be cut off");
        cut("cut.gz", &">r\nGATTACAGATTACA\n".repeat(reads));
        folder.refuses("cover ref.fa cut.gz", "lacks its end marker; the file is cut off");
    }
    folder.write("r.sam", "r\t4\t*\t0\t0\t*\t*\t0\t0\tGATTACA\t*\n");
    let script = "stringkin filter --deplete ref.fa r.sam -o r.bam; head -c -28 r.bam > cut.bam; stringkin filter ref.fa cut.bam";
    check(&folder, script, 2, "", "lacks its end marker");
}

#[test]
fn files_lists_what_a_folder_stands_for_and_a_long_line_of_a_list_is_cut_short() {
    let folder = Folder::with_example();
    let script = "mkdir d; gzip < ref.fa > d/a.fsa_nt.bgz; cp query.fa 'd/b\tc'; echo note > d/README; \
                  stringkin files --long d; stringkin files -0 d";
    let rows = "d/a.fsa_nt.bgz\tFASTA\tgzip\nd/b\\tc\tFASTA\tnone\nd/a.fsa_nt.bgz\0d/b\tc\0";
    check(&folder, script, 0, rows, "skipped 1 of 3");
    folder.write("list.txt", "ACGT".repeat(100_000));
    let error = folder.try_run("files --files-from list.txt").unwrap_err();
    assert!(error.starts_with("list.txt, line 1: 'ACGT") && error.len() < 300, "{error}");
}
