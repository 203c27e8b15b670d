//! Files that are cut off or altered are refused, and those of format 1 open for ever.

use stringkin_testkit::effort;
use stringkin_testkit::words::Random;

use crate::support::{EXAMPLE_ROWS, Folder, check};

/// Every cut of `file`, a byte too many, and `flips` copies with one bit flipped. A short run
/// takes some of these.
fn damaged(file: &[u8], flips: usize) -> impl Iterator<Item = Vec<u8>> {
    let mut random = Random::new(8);
    let flipped = (0..flips).map(move |i| {
        // The first bytes say what the file is, so each of their bits has its turn.
        let bit = if i < 256 { i } else { random.below(8 * file.len()) };
        let mut copy = file.to_vec();
        copy[bit / 8] ^= 1 << (bit % 8);
        copy
    });
    let cut = (0..file.len()).map(|len| file[..len].to_vec());
    std::iter::once([file, b"\0"].concat()).chain(cut).chain(flipped).step_by(effort(37, 1))
}

#[test]
fn every_cut_and_bit_flip_of_an_index_is_refused() {
    let folder = Folder::with_example();
    folder.run("index -o x.skn ref.fa");
    assert_eq!(folder.run("verify x.skn"), "status\tok\nalphabet\tdna\nrecords\t2\nsymbols\t280\n");
    for bad in damaged(&folder.read("x.skn"), 10_000) {
        folder.write("bad.skn", bad);
        folder.refuses("verify bad.skn", "bad.skn: ");
        folder.refuses("mem -t1 bad.skn query.fa", "bad.skn: ");
    }
}

#[test]
fn a_damaged_index_is_not_searched_as_text() {
    let folder = Folder::new();
    folder.write("t.txt", "an index holds the names and the bytes of its texts");
    folder.run("index -o x.skn t.txt");
    for bad in damaged(&folder.read("x.skn"), 256) {
        folder.write("bad.skn", bad);
        folder.refuses("count bad.skn t", "bad.skn: ");
    }
}

#[test]
fn every_cut_and_bit_flip_of_an_rlz_file_is_refused() {
    let folder = Folder::with_example();
    folder.run("index -o x.skn ref.fa");
    folder.run("rlz compress -o x.rlz x.skn query.fa");
    for bad in damaged(&folder.read("x.rlz"), 2000) {
        folder.write("bad.rlz", bad);
        folder.refuses("rlz decompress -o out.fa x.skn bad.rlz", "bad.rlz: ");
    }
    assert_eq!(folder.names(), ["bad.rlz", "query.fa", "ref.fa", "x.rlz", "x.skn"]);
}

#[test]
fn a_newer_file_asks_for_a_newer_release() {
    let folder = Folder::with_example();
    folder.run("index -o x.skn ref.fa");
    folder.run("rlz compress -o x.rlz ref.fa query.fa");
    for (name, line) in [("x.skn", "verify x.skn"), ("x.rlz", "rlz decompress ref.fa x.rlz")] {
        let mut file = folder.read(name);
        file[8] += 1;
        folder.write(name, file);
        folder.refuses(line, "newer");
    }
}

/// Never make these files again: they stand for the ones that users keep.
#[test]
fn the_files_of_format_1_still_open() {
    let folder = Folder::with_example();
    folder.write("old.skn", include_bytes!("../fixtures/format1.skn"));
    folder.write("old.rlz", include_bytes!("../fixtures/format1.rlz"));
    assert!(folder.run("verify old.skn").starts_with("status\tok\n"));
    assert_eq!(folder.run("mem old.skn query.fa"), EXAMPLE_ROWS);
    let records = include_bytes!("../fixtures/format1.fa");
    assert_eq!(folder.bytes("extract old.skn"), records);

    folder.write("old.fa", records);
    for reference in ["old.skn", "old.fa"] {
        let original = folder.bytes(&format!("rlz decompress {reference} old.rlz"));
        assert_eq!(original, include_bytes!("../fixtures/format1.unpacked"));
    }
}

#[test]
fn merging_upgrades_an_index_of_format_1() {
    let folder = Folder::with_example();
    folder.write("old.skn", include_bytes!("../fixtures/format1.skn"));
    folder.write("old.rlz", include_bytes!("../fixtures/format1.rlz"));
    folder.run("merge -o new.skn old.skn");
    assert_eq!(folder.read("new.skn")[8..12], stringkin_mem::FORMAT_VERSION.to_le_bytes());
    check(
        &folder,
        "stringkin mem old.skn query.fa",
        0,
        EXAMPLE_ROWS,
        "merge -o NEW OLD` upgrades it",
    );
    check(&folder, "stringkin mem new.skn query.fa", 0, EXAMPLE_ROWS, "");
    assert!(folder.run("verify new.skn").starts_with("status\tok\n"));
    for command in ["mem -l 5 --count REF query.fa", "extract REF", "rlz decompress REF old.rlz"] {
        let [old, new] =
            ["old.skn", "new.skn"].map(|file| folder.bytes(&command.replace("REF", file)));
        assert!(old == new && !old.is_empty(), "{command}");
    }
}
