//! The examples run on the example data, and agree with the program.

use std::process::Command;

fn example(program: &str, args: &[&str]) -> String {
    stringkin_testkit::enter_example_folder();
    let output = Command::new(program).args(args).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn stringkin(line: &str) -> String {
    String::from_utf8(stringkin_cli::run_captured(line.split(' ')).unwrap()).unwrap()
}

#[test]
fn paf_prints_what_the_program_does() {
    let rows = example(env!("CARGO_BIN_EXE_paf"), &["genomes.fa", "reads.fa"]);
    assert!(rows.lines().count() >= 50);
    assert_eq!(rows, stringkin("mem --format paf genomes.fa reads.fa"));
}

#[test]
fn painting_names_the_source_of_each_part_of_a_recombinant() {
    let folder = tempfile::tempdir().unwrap();
    let part = |place: &str| stringkin(&format!("extract -w 0 genomes.fa {place}"));
    stringkin_testkit::enter_example_folder();
    let parts = ["strain_a 0 6000", "strain_b 6000 11000"].map(part);
    let [first, second] = parts.each_ref().map(|fasta| fasta.lines().nth(1).unwrap());
    let path = folder.path().join("mosaic.fa");
    std::fs::write(&path, format!(">m\n{first}N{second}\n")).unwrap();
    let rows = example(env!("CARGO_BIN_EXE_painting"), &["genomes.fa", path.to_str().unwrap()]);
    assert_eq!(rows, "m\t0\t6000\tstrain_a\nm\t6001\t11001\tstrain_b\n");
}

#[test]
fn repeats_finds_the_runs_of_the_program() {
    let rows = example(env!("CARGO_BIN_EXE_repeats"), &["genomes.fa"]);
    assert!(rows.lines().count() > 1);
    assert_eq!(rows, stringkin("runs --format bed --min-len 12 --max-period 100 genomes.fa"));
}
