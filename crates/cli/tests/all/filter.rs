//! Keeping and depleting reads and pairs.

use proptest::prelude::*;
use stringkin_testkit::mem::{Collection, Mode, mosaic};
use stringkin_testkit::words::Random;
use stringkin_testkit::{effort, seeded};

use crate::genomes::covered;
use crate::support::{Folder, check, example_records, fasta};

/// A record as FASTQ, or as FASTA in short lines, with a comment and a line end that must all be kept.
fn record(name: &str, letters: &[u8], style: usize) -> String {
    let (letters, end) = (str::from_utf8(letters).unwrap(), ["\n", "\r\n"][style / 2]);
    match style % 2 {
        0 => {
            format!("@{name} a b{end}{letters}{end}+{name}{end}{}{end}", "@".repeat(letters.len()))
        }
        _ => format!(">{name}\tc{end}{}{end}", letters.replace("AAA", &format!("aaa{end}"))),
    }
}

proptest! {
    #![proptest_config(seeded(effort(3, 24)))]

    #[test]
    fn reads_and_pairs_are_kept_byte_for_byte_as_the_oracle_says(
        seed: u64, style in 0..4_usize, min_len in 15..40_usize, quarters in 0..5_usize, deplete: bool,
    ) {
        let (folder, random) = (Folder::new(), &mut Random::new(seed));
        let genome = vec![random.word(b"ACGT", 600)];
        folder.write("g.fa", fasta([("g", &genome[0])]));
        let collection = Collection::new(Mode::Dna, &genome);
        let read = |_| {
            let (len, is_own) = (random.below(120), random.below(2) == 0);
            let read = if is_own { mosaic(random, Mode::Dna, &genome, len) } else { random.word(b"ACGT", len) };
            let read = Vec::from_iter(read.into_iter().filter(u8::is_ascii_alphabetic));
            let covered = covered(&collection, &read, min_len).into_iter().filter(|&is| is).count();
            (read, covered)
        };
        let kinds = Vec::from_iter((0..40).map(read));
        // Enough for several batches.
        let pairs = Vec::from_iter((0..9000).map(|_| [(); 2].map(|()| &kinds[random.below(40)])));
        let text = |mates: &[usize], judged: &[usize]| {
            let is_kept = |pair: &[&(Vec<u8>, usize); 2]| {
                let sum = |of: fn(&(Vec<u8>, usize)) -> usize| judged.iter().map(|&mate| of(pair[mate])).sum::<usize>();
                let (covered, len) = (sum(|read| read.1), sum(|read| read.0.len()));
                judged.is_empty() || (covered > 0 && 4 * covered >= quarters * len) != deplete
            };
            let kept = pairs.iter().enumerate().filter(|(_, pair)| is_kept(pair));
            let records = kept.flat_map(|(i, pair)| mates.iter().map(move |&m| record(&format!("r{i}/{}", m + 1), &pair[m].0, style)));
            String::from_iter(records).into_bytes()
        };
        folder.write("1.in", text(&[0], &[]));
        folder.write("2.in", zstd::encode_all(&text(&[1], &[])[..], 1).unwrap());
        folder.write("both.in", text(&[0, 1], &[]));
        let flag = if deplete { "--deplete" } else { "" };
        let filter = format!("filter {flag} --alphabet dna -t {} -l {min_len} --min-cover {}e-2 g.fa", 1 + seed % 3, 25 * quarters);
        let run = |operands: &str| folder.bytes(&format!("{filter} {operands}"));
        prop_assert!(run("1.in") == text(&[0], &[0]));
        for operands in ["--interleaved both.in", "--interleaved 1.in 2.in"] {
            prop_assert!(run(operands) == text(&[0, 1], &[0, 1]));
        }
        run("1.in 2.in -o 1.out -O 2.zst");
        prop_assert!(folder.read("1.out") == text(&[0], &[0, 1]));
        prop_assert!(zstd::decode_all(&folder.read("2.zst")[..]).unwrap() == text(&[1], &[0, 1]));
    }
}

fn with_mates() -> (Folder, impl Fn(&[&str]) -> String) {
    let reads = |names: &[&str]| {
        names.iter().map(|name| record(name, &example_records()[0][..50], 0)).collect()
    };
    (Folder::with_example(), reads)
}

#[test]
fn mates_out_of_step_or_unequal_in_number_are_named_and_leave_no_file() {
    let (folder, reads) = with_mates();
    folder.write("1.fq", reads(&["a/1", "b/1"]));
    for (second, message) in [
        (reads(&["a/2", "c/2"]), "2.fq: the mates of pair 2 are out of step: 'b/1' meets 'c/2'"),
        (reads(&["a/2"]), "2.fq: it ends before the mate of 'b/1', in pair 2"),
        (reads(&["a/2", "b/2", "c/2"]), "2.fq: 'c/2', in pair 3, has no first mate"),
        (reads(&["a/2"]) + "@b/2\nACGT\n+\nI\n", "2.fq, line 8: 4 bases but 1"),
    ] {
        folder.write("2.fq", second);
        folder.refuses("filter ref.fa 1.fq 2.fq -o 1.out -O 2.out", message);
    }
    folder.write("2.fq", reads(&["a/1", "a/2", "b/1"]));
    folder.refuses("filter --interleaved ref.fa 2.fq", "it ends before the mate of 'b/1'");
    folder.refuses("filter ref.fa 1.fq 2.fq", "-O");
    folder.refuses("filter ref.fa 1.fq 2.fq -o x.out -O x.out", "two outputs");
    folder.refuses("filter ref.fa 1.fq 2.fq -O 2.fq", "would overwrite an input");
    assert_eq!(folder.names(), ["1.fq", "2.fq", "query.fa", "ref.fa"]);
}

#[test]
fn sam_gives_fastq_and_a_missing_line_end_is_added_only_between_records() {
    let (folder, reads) = with_mates();
    let bases = String::from_utf8(example_records()[0][..50].to_vec()).unwrap();
    folder.write("r.sam", format!("r\t4\t*\t0\t0\t*\t*\t0\t0\t{bases}\t{bases}\n"));
    let summary = "kept 1 of 1 reads (100.00%), and 50 of 50 symbols";
    check(
        &folder,
        "stringkin filter ref.fa r.sam",
        0,
        &format!("@r\n{bases}\n+\n{bases}\n"),
        summary,
    );
    folder.write("r.fq", reads(&["r"]).trim_end());
    assert_eq!(folder.bytes("filter ref.fa r.fq"), folder.read("r.fq"));
    assert_eq!(folder.run("filter --interleaved ref.fa r.fq r.fq"), reads(&["r", "r"]).trim_end());
}

#[test]
fn a_long_compressed_output_is_the_same_for_any_number_of_threads() {
    let script = "yes \"$(< query.fa)\" | head -n 300000 > many.fa; \
                  for t in 1 3; do stringkin filter -t $t -o $t.fa.gz ref.fa many.fa; done; \
                  cmp 1.fa.gz 3.fa.gz && gzip -dc 3.fa.gz | cmp - many.fa";
    check(&Folder::with_example(), script, 0, "", "kept 100000 of 100000");
}
