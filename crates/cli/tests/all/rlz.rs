//! RLZ files are small, and give back every byte.

use proptest::prelude::*;
use stringkin_testkit::mem::{Mode, mosaic, related_records, reverse_complement};
use stringkin_testkit::{seeded, words::Random};

use crate::support::{Folder, example_records, fasta, numbered};

/// Returns the size of the RLZ file.
fn round_trip(folder: &Folder, options: &str, input: &[u8]) -> usize {
    folder.write("input.any", input);
    folder.run(&format!("rlz compress {options} -o x.rlz ref.fa input.any"));
    assert!(folder.bytes("rlz decompress ref.fa x.rlz") == input);
    folder.read("x.rlz").len()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_bytes_come_back(seed: u64, alphabet in 0..3_usize) {
        let (folder, mut random) = (Folder::new(), Random::new(seed));
        let (mode, alphabet) = [(Mode::Dna, "dna"), (Mode::Protein, "protein"), (Mode::Dna, "text")][alphabet];
        let mut records = related_records(&mut random, mode, 4, 400);
        records.push(mosaic(&mut random, mode, &records, 100));
        folder.write("ref.fa", numbered(&records, 0));
        let mut input = numbered(&[mosaic(&mut random, mode, &records, 900), records.concat()], 0);
        for _ in 0..random.below(40) {
            let odd: [&[u8]; 9] = [b"\r\n", b"\n+\n", b"\n@", b"NNNNnn", b"u", b"-", b" 1 ", b"\0\xff", b"\n\n"];
            let at = random.below(input.len() + 1);
            input.splice(at..at, odd[random.below(odd.len())].iter().copied());
        }
        input.truncate(input.len() - random.below(3));
        round_trip(&folder, &format!("--alphabet {alphabet}"), &input);
        round_trip(&folder, &format!("--alphabet {alphabet} --fewest"), &input);
    }
}

#[test]
fn odd_inputs_come_back() {
    let folder = Folder::with_example();
    let noise = Random::new(1).word(&Vec::from_iter(0..=255), 50_000);
    for input in [&b""[..], b"A", b"\n", b"u", b"NNNN", &b"a\nU\n".repeat(999), &noise] {
        round_trip(&folder, "", input);
    }
}

#[test]
fn a_substitution_costs_about_three_bytes_on_either_strand() {
    let (folder, mut random) = (Folder::new(), Random::new(2));
    let mut genome = random.word(b"ACGT", 200_000);
    folder.write("ref.fa", fasta([("ref", &genome)]));
    for _ in 0..200 {
        let at = random.below(genome.len());
        genome[at] = if genome[at] == b'A' { b'C' } else { b'A' };
    }
    genome[5000..9000].fill(b'N');
    for mut copy in [genome.clone(), reverse_complement(&genome)] {
        copy[100_000..150_000].make_ascii_lowercase();
        for options in ["", "--fewest"] {
            let size = round_trip(&folder, options, &fasta([("copy", &copy)]));
            assert!(size < 300 + 3 * 200, "{size} bytes");
        }
    }
    let size = round_trip(&folder, "", &fasta([("unrelated", &random.word(b"ACGT", 40_000))]));
    assert!(size < 300 + 40_000 / 4, "{size} bytes");
}

#[test]
fn several_blocks_give_one_file_for_any_number_of_threads() {
    let folder = Folder::with_example();
    let record = [b">", &[b'x'; 99_999][..], b"\n", &example_records()[0], b"\n"].concat();
    let input = record.repeat((8 << 20) / record.len() + 9);
    let files = ["-t1", "-t3"].map(|threads| {
        round_trip(&folder, threads, &input);
        folder.read("x.rlz")
    });
    assert_eq!(files[0], files[1]);
}

#[test]
fn a_compressed_input_is_unpacked_unless_it_is_taken_raw() {
    let folder = Folder::with_example();
    let packed = zstd::encode_all(&folder.read("query.fa")[..], 1).unwrap();
    round_trip(&folder, "--raw", &packed);
    folder.run("rlz compress -o x.rlz ref.fa input.any");
    folder.run("rlz decompress -o out.fa ref.fa x.rlz");
    assert_eq!(folder.read("out.fa"), folder.read("query.fa"));
}

#[test]
fn only_the_same_records_are_the_right_reference() {
    let (folder, [mut first, last]) = (Folder::with_example(), example_records());
    folder.run("rlz compress -o x.rlz ref.fa query.fa");
    folder.write("renamed.fa", fasta([("a", &first.to_ascii_lowercase()), ("b", &last)]));
    folder.run("index -o renamed.skn renamed.fa");
    assert_eq!(folder.bytes("rlz decompress renamed.skn x.rlz"), folder.read("query.fa"));

    let (swapped, shorter) = (fasta([("a", &last), ("b", &first)]), fasta([("a", &first)]));
    // No phrase uses this base.
    first[0] = if first[0] == b'A' { b'C' } else { b'A' };
    for wrong in [swapped, shorter, fasta([("a", &first), ("b", &last)])] {
        folder.write("wrong.fa", wrong);
        folder.refuses("rlz decompress wrong.fa x.rlz", "x.rlz: wrong.fa is the wrong reference");
    }
    folder.refuses("rlz decompress x.rlz ref.fa", "ref.fa: this is not an RLZ file");
    folder.refuses("mem ref.fa x.rlz", "x.rlz: this is an RLZ file");
}
