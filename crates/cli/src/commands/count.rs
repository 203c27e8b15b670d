//! `stringkin count`

use anyhow::Result;

use crate::context::Context;
use crate::pattern::PatternArgs;

/// Count the occurrences of a pattern in a collection
///
/// DNA is counted on both strands, and a palindrome counts once on each.
///
/// Columns: pattern, count. With -f, the first is the record's name, the letters of a line
/// under --lines, or else the file's path.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    patterns: PatternArgs,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    args.patterns.run(context, |search, patterns| search.write_counts(patterns, context.stdout()))
}
