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

fn columns(rows: &str, count: usize) -> Vec<Vec<&str>> {
    rows.lines().map(|row| row.split('\t').take(count).collect()).collect()
}

#[test]
fn paf_prints_what_the_program_does() {
    let rows = example(env!("CARGO_BIN_EXE_paf"), &["genomes.fa", "reads.fa"]);
    assert!(rows.lines().count() >= 50);
    assert_eq!(rows, stringkin("mem --format paf genomes.fa reads.fa"));
}

#[test]
fn classify_covers_a_genome_with_itself_and_names_it() {
    let rows = example(env!("CARGO_BIN_EXE_classify"), &["genomes.fa", "genomes.fa"]);
    assert_eq!(
        columns(&rows, 3),
        ["strain_a", "strain_b", "strain_c"].map(|name| [name, "1.00", name])
    );
}

#[test]
fn repeats_finds_the_runs_of_the_program() {
    let rows = example(env!("CARGO_BIN_EXE_repeats"), &["genomes.fa"]);
    assert!(rows.lines().count() > 1);
    assert_eq!(rows, stringkin("runs --format bed --min-len 12 --max-period 100 genomes.fa"));
}
