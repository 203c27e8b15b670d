//! `stringkin param`: its subcommands.

mod clones;
mod search;

use anyhow::Result;

use crate::context::Context;

/// Search up to a one-to-one renaming of letters
///
/// `abbca` matches `bddcb`, but not `bddbb`. This finds text under a substitution cipher, and code
/// that was copied and had its names changed.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Match(search::Args),
    Clones(clones::Args),
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.command {
        Command::Match(args) => search::run(args, context),
        Command::Clones(args) => clones::run(args, context),
    }
}
