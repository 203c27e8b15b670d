//! `stringkin abelian`: its subcommands.

mod compare;
mod numbers;
mod powers;
mod search;

use anyhow::Result;

use crate::context::Context;

/// Search and compare by k-mer content
///
/// Two words are K-abelian equivalent when each word of up to K letters occurs equally often in
/// both: they have the same K-mers, in any order, and the same first and last K − 1 letters. One
/// strand is searched, and every letter, N too, stands for itself.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Match(search::MatchArgs),
    Locate(search::LocateArgs),
    Equal(compare::EqualArgs),
    MaxK(compare::MaxKArgs),
    Powers(powers::Args),
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.command {
        Command::Match(args) => search::stream(&args, context),
        Command::Locate(args) => search::locate(&args, context),
        Command::Equal(args) => compare::equal(&args, context),
        Command::MaxK(args) => compare::max_k(&args, context),
        Command::Powers(args) => powers::run(&args, context),
    }
}
