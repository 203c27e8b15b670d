//! `stringkin count`

use anyhow::Result;

use crate::context::Context;
use crate::operands::GroupingArg;
use crate::pattern::PatternArgs;

/// Count the occurrences of a pattern in a collection
///
/// DNA is counted on both strands, and a palindrome counts once on each. With errors, it counts the
/// rows that `locate` would print.
///
/// Columns: pattern, count. With -f, the first is the name of a record or a row, the letters of
/// a line under --lines, or else the file's path.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    patterns: PatternArgs,

    /// Add a column with the number of genomes that hold the pattern
    #[arg(long)]
    genome_count: bool,

    #[command(flatten)]
    grouping: GroupingArg,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    args.patterns.run(args.grouping, context, |search, patterns| {
        search.with_genome_count(args.genome_count).write_counts(patterns, context.stdout())
    })
}
