//! Project tasks, run as `cargo xtask TASK`.

mod bench;
mod codegen;
mod layout;
mod package;

use std::process::ExitCode;

use clap::Parser;
use stringkin_data::{answers, fasta, genomes, humanlike};
use stringkin_harness::{self as harness, workspace};

/// Tasks for the development of stringkin
#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask")]
enum Task {
    /// Measure stringkin beside its peers, check the answers, and print the figures
    Bench(bench::Args),
    /// Write the completions, man pages, command reference and example; check the vector kernels
    Codegen(codegen::Args),
    Genome(humanlike::Args),
    /// Count the lines of each crate, and look for files that import each other in a ring
    Layout(layout::Args),
    /// Package the crates, and check their contents and dependencies
    Package(package::Args),
    #[command(hide = true)]
    Measure(harness::MeasureArgs),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Bench(args) => bench::run(args),
        Task::Codegen(args) => codegen::run(args),
        Task::Genome(args) => humanlike::run(args),
        Task::Layout(args) => layout::run(args),
        Task::Package(args) => package::run(args),
        Task::Measure(args) => harness::measure(args),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
