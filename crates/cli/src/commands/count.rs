//! `stringkin count`

use anyhow::Result;
use stringkin_io::Options;

use crate::context::Context;
use crate::operands::ReferenceArgs;
use crate::pattern::PatternArgs;

/// Count the occurrences of a pattern in a collection
///
/// DNA is counted on both strands, and a palindrome counts once on each.
///
/// Columns: pattern, count. With -f, the first is the record's name, or the path of a text file.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    #[command(flatten)]
    patterns: PatternArgs,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    args.reference.search(Options::new().forward_only(args.forward), context, |search, alphabet| {
        let patterns = args.patterns.queries(alphabet, &args.reference.reference)?;
        Ok(search.write_counts(patterns, context.stdout())?)
    })
}
