//! `filter` on SAM and BAM: pairs by their flags, and records as they came.

use stringkin_testkit::words::Random;

use crate::support::{Folder, check, example_records};

const HEADER: &str = "@HD\tVN:1.6\tGO:query\n@SQ\tSN:c\tLN:900\n@RG\tID:g\n";

/// A record of the collection's bases if it `is_own`, and otherwise of others.
fn record(name: &str, flags: u16, is_own: bool) -> String {
    let own = example_records()[0][..50].to_vec();
    let bases =
        String::from_utf8(if is_own { own } else { Random::new(1).word(b"ACGT", 50) }).unwrap();
    let place = if flags & 4 == 0 { "c\t7\t60\t50M" } else { "*\t0\t0\t*" };
    format!(
        "{name}\t{flags}\t{place}\t*\t0\t0\t{bases}\t{}\tRX:Z:AC-GT\tML:B:C,3,255\n",
        "I".repeat(50)
    )
}

/// The records of `host`, whose second mate is covered, and those of the others.
fn records() -> [String; 2] {
    let host = [("host", 73, false), ("host", 2121, false), ("host", 133, true)];
    let others =
        [("pair", 137, false), ("pair", 393, false), ("pair", 69, false), ("one", 4, false)];
    [&host[..], &others]
        .map(|all| all.iter().map(|&(name, flags, is_own)| record(name, flags, is_own)).collect())
}

fn names(fastq: &str) -> Vec<&str> {
    fastq.lines().step_by(4).collect()
}

#[test]
fn flagged_mates_are_judged_as_one_and_their_records_come_out_as_they_came() {
    let (folder, [host, others]) = (Folder::with_example(), records());
    folder.write("in.sam", [HEADER, &host.repeat(2), &others.replace('\n', " \r\n")].concat());
    folder.run("filter -l 1 ref.fa in.sam -o in.bam");
    assert!(folder.shell("gzip -dc in.bam").stdout.starts_with(b"BAM\x01"));
    for input in ["in.sam", "in.bam"] {
        assert_eq!(
            names(&folder.run(&format!("filter --deplete ref.fa {input}"))),
            ["@pair/1", "@pair/2", "@one"]
        );
        folder.run(&format!("filter --deplete ref.fa {input} -o kept.sam --rest rest.bam"));
        assert_eq!(folder.read("kept.sam"), [HEADER, &others].concat().as_bytes());
        folder.run("filter -l 1 ref.fa rest.bam -o rest.sam --rest none.bam");
        assert_eq!(folder.read("rest.sam"), [HEADER, &host, &host].concat().as_bytes());
        folder.run("filter ref.fa none.bam -o none.sam");
        assert_eq!(folder.read("none.sam"), HEADER.as_bytes());
    }
}

#[test]
fn flagged_mates_can_go_to_two_files_unless_a_read_has_none() {
    let (folder, [host, others]) = (Folder::with_example(), records());
    folder.write("in.sam", [HEADER, &host].concat());
    folder.run("filter ref.fa in.sam -o 1.fq -O 2.fq");
    let [first, second] =
        ["1.fq", "2.fq"].map(|name| String::from_utf8(folder.read(name)).unwrap());
    assert_eq!([names(&first), names(&second)], [["@host/1"], ["@host/2"]]);
    folder.run("filter ref.fa in.sam -o 1.sam -O 2.sam");
    assert_eq!(folder.read("2.sam"), [HEADER, &record("host", 133, true)].concat().as_bytes());
    assert_eq!(
        names(&folder.run("filter --interleaved ref.fa 1.sam 2.sam")),
        ["@host/1", "@host/2"]
    );
    folder.write("in.sam", [HEADER, &others].concat());
    folder.refuses("filter ref.fa in.sam -o 1.fq -O 2.fq", "it ends before the mate of 'one'");
}

#[test]
fn records_that_lie_apart_are_refused_and_a_mate_that_is_absent_gives_a_warning() {
    let folder = Folder::with_example();
    let [a1, b1, a2] =
        [("a", 77), ("b", 77), ("a", 141)].map(|(name, flags)| record(name, flags, true));
    for (file, output) in [
        ([&*a1, &b1, &a2].concat(), ""),
        (["@HD\tSO:coordinate\n", &a1].concat(), ""),
        (
            [record("c", 4, true), record("d", 4, true), record("c", 2052, false)].concat(),
            "-o x.sam",
        ),
    ] {
        folder.write("in.sam", file);
        folder.refuses(&format!("filter ref.fa in.sam {output}"), "samtools collate");
    }
    folder.write("in.sam", [b1, record("e/1", 77, false), record("e/2", 141, true)].concat());
    check(&folder, "stringkin filter ref.fa in.sam | grep -c ^@", 0, "3\n", "judged alone: 1");
}

#[test]
fn no_output_has_another_format_than_its_name_or_two_formats() {
    let (folder, [host, _]) = (Folder::with_example(), records());
    folder.write("old.bam", "old");
    folder.write("a.sam", [HEADER, &host].concat());
    folder.write("b.sam", [&HEADER.replace("SN:c", "SN:d"), &host[..]].concat());
    let list = |files: [&str; 2]| {
        folder.write(
            "list.txt",
            files.map(|file| folder.path(file).display().to_string()).join("\n"),
        );
    };
    folder.refuses(
        "filter ref.fa query.fa -o old.bam",
        "query.fa: this is no SAM or BAM of DNA, so old.bam",
    );
    folder.refuses("filter ref.fa query.fa --rest x.sam.gz", "no SAM or BAM");
    folder.refuses("filter ref.fa a.sam -o x.cram", "only FASTA, FASTQ, SAM and BAM");
    folder.refuses("filter ref.fa a.sam -o x.bam -O y.fq", "the format of the first");
    for command in
        ["extract ref.fa -o old.bam", "extract ref.fa -o x.gbk", "mem ref.fa query.fa -o x.sam"]
    {
        folder.refuses(command, "its ending promises a format that is not written here");
    }
    list(["a.sam", "b.sam"]);
    folder.refuses("filter ref.fa --files-from list.txt -o old.bam", "b.sam: its references");
    list(["a.sam", "query.fa"]);
    folder.refuses("filter ref.fa --files-from list.txt", "it gives FASTA and a.sam gives FASTQ");
    assert_eq!(folder.read("old.bam"), b"old");
    check(&folder, "stringkin filter ref.fa query.fa -o x.fq", 0, "", "x.fq: it gets FASTA");
}
