//! Compact indexes, and large ones of which only a part is read.

use stringkin_testkit::words::Random;

use crate::support::{EXAMPLE_ROWS, Folder, fasta, numbered};

#[test]
fn every_command_opens_a_compact_index_and_merge_restores_it() {
    let folder = Folder::with_example();
    folder.run("index -o full.skn ref.fa");
    folder.run("index --compact -o small.skn ref.fa");
    assert_eq!(folder.run("mem small.skn query.fa"), EXAMPLE_ROWS);
    for command in
        ["verify REF", "extract REF", "stats REF", "stats --genomes REF", "which REF query.fa"]
    {
        let [full, small] =
            ["full.skn", "small.skn"].map(|file| folder.run(&command.replace("REF", file)));
        assert!(full == small && !full.is_empty(), "{command}");
    }
    folder.run("merge -o restored.skn small.skn");
    folder.run("merge --compact -o packed.skn full.skn");
    assert!(folder.read("restored.skn") == folder.read("full.skn"));
    assert!(folder.read("packed.skn") == folder.read("small.skn"));
}

#[test]
fn a_compact_index_takes_two_bits_a_new_base_and_a_few_bytes_a_variant() {
    let (folder, random) = (Folder::new(), &mut Random::new(1));
    let mut records = vec![random.word(b"ACGT", 40_000); 20];
    for record in &mut records {
        (0..50).for_each(|_| record[random.below(40_000)] = b'A');
    }
    folder.write("all.fa", numbered(&records, 0));
    folder.run("index --compact -o small.skn all.fa");
    assert!(folder.read("small.skn").len() < 40_000 / 4 + 20 * 50 * 12);
    assert!(folder.bytes("extract small.skn") == folder.read("all.fa"));
}

#[test]
fn extract_checks_what_it_reads_of_a_large_index_and_reads_no_more() {
    let (folder, genome) = (Folder::new(), Random::new(2).word(b"ACGT", 1_500_000));
    folder.write("genome.fa", fasta([("chr", &genome)]));
    folder.run("index -o genome.skn genome.fa");
    let mut file = folder.read("genome.skn");
    let store = file.windows(4).position(|tag| tag == b"LEAF").unwrap();
    // A base in the middle of the store, and a byte in the middle of the FM-index.
    for at in [store + 200_000, file.len() / 2] {
        file[at] ^= 1;
    }
    folder.write("genome.skn", file);
    assert_eq!(folder.run("stats --records genome.skn"), "chr\t1500000\n");
    let start = fasta([("chr:100-5000", &genome[100..5000].to_vec())]);
    assert!(folder.bytes("extract genome.skn chr 100 5000") == start);
    folder.refuses("extract genome.skn chr 790000 810000", "genome.skn: the index is damaged");
    folder.refuses("count genome.skn ACGT", "its checksum does not match");
}
