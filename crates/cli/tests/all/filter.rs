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
        run("1.in 2.in -o 1.out -O 2.zst --rest 1.rest --rest-mates 2.rest");
        let other = if deplete { filter.replace(flag, "") } else { format!("{filter} --deplete") };
        folder.run(&format!("{other} 1.in 2.in -o 1.other -O 2.other"));
        prop_assert!(folder.read("1.rest") == folder.read("1.other") && folder.read("2.rest") == folder.read("2.other"));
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
    folder.write("s.fq", folder.read("r.fq"));
    assert_eq!(folder.run("filter --interleaved ref.fa r.fq s.fq"), reads(&["r", "r"]).trim_end());
}

#[test]
fn a_long_compressed_output_is_the_same_for_any_number_of_threads() {
    let script = "yes \"$(< query.fa)\" | head -n 300000 > many.fa; \
                  for t in 1 3; do stringkin filter -t $t -o $t.fa.gz ref.fa many.fa; done; \
                  cmp 1.fa.gz 3.fa.gz && gzip -dc 3.fa.gz | cmp - many.fa";
    check(&Folder::with_example(), script, 0, "", "kept 100000 of 100000");
}

#[test]
fn the_first_pair_shows_how_mates_are_named_and_holds_for_the_rest() {
    let (folder, reads) = with_mates();
    let run = |names: &str| {
        folder.write("both.fq", reads(&Vec::from_iter(names.split(' '))));
        folder.try_run("filter --interleaved ref.fa both.fq")
    };
    for names in [
        "a#AC/1 a#AC/3 bb#GT/1 bb#GT/3",
        "r9_R1_001 r9_R2_001 r10_R1_001 r10_R2_001",
        "r1/1_AC r1/2_AC r22/1_AC-GT r22/2_AC-GT",
        "s.1.2 s.1.1 s.2.2 s.2.1",
        "r71 r72 r81 r82",
        "a.f a.r b.f b.r",
    ] {
        assert!(run(names) == Ok(folder.read("both.fq")), "{names}");
        check(
            &folder,
            "stringkin filter ref.fa both.fq > /dev/null",
            0,
            "",
            "(--interleaved judges",
        );
    }
    for names in [
        "s.1 s.2 s.3 s.4",
        "a/1 a/3 b/1 b/2",
        "s.1.1 s.1.2 s.1.3 s.2.3",
        "a a b/1 b/2",
        "a/1 a/2 b/1 b/1",
    ] {
        assert!(run(names).is_err_and(|error| error.contains("pair 2 are out of step")), "{names}");
    }
    assert!(run("x:14 x:15").is_err_and(|error| error.contains("pair 1 are out of step")));
    folder.write("single.fq", reads(&["s.1", "s.2", "s.3", "s.4"]));
    check(&folder, "stringkin filter ref.fa single.fq 2>&1 | grep -c warning", 1, "0\n", "");
}

#[test]
fn one_file_is_not_its_own_mates() {
    let folder = Folder::with_example();
    let filter = "stringkin filter --interleaved ref.fa query.fa";
    check(
        &folder,
        &format!("ln query.fa link; {filter} link"),
        2,
        "",
        "link: this is the same file as query.fa",
    );
    check(
        &folder,
        &format!("{filter} <(cat query.fa) > /dev/null"),
        0,
        "",
        "the same reads as query.fa",
    );
}
