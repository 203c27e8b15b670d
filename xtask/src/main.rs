//! Project tasks, run as `cargo xtask TASK`.

mod bench;
mod fasta;
mod genomes;
mod harness;
mod workspace;

use std::process::ExitCode;

use clap::Parser;

/// Tasks for the development of stringkin
#[derive(Parser)]
#[command(name = "cargo xtask", bin_name = "cargo xtask")]
enum Task {
    /// Measure stringkin beside its peers, check the answers, and print the figures
    Bench(bench::Args),
    #[command(hide = true)]
    Measure(harness::MeasureArgs),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Bench(args) => bench::run(args),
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
