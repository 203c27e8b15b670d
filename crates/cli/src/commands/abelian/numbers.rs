//! The numbers that several subcommands take.

#[derive(clap::Args)]
pub(super) struct KmerLen {
    /// The length of the K-mers that are counted; with 1, words match their anagrams
    #[arg(short, value_name = "K", allow_negative_numbers = true, value_parser = at_least::<1>)]
    pub(super) k: usize,
}

pub(super) fn at_least<const LEAST: usize>(value: &str) -> Result<usize, String> {
    let number = value.parse().ok().filter(|&number| number >= LEAST);
    number.ok_or_else(|| format!("expected a whole number from {LEAST} to {}", usize::MAX))
}
