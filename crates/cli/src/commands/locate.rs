//! `stringkin locate`

use anyhow::Result;

use crate::context::Context;
use crate::operands::{GenomeColumn, parse_limit};
use crate::pattern::PatternArgs;

/// List the occurrences of a pattern in a collection
///
/// Columns: pattern, target, target_start, strand, in the order of the collection. With -f, the
/// first is as for `count`. On strand `-`, the target holds the
/// reverse complement of the pattern from target_start on.
///
/// With --mismatches, --edits or --fixed-end, target_end and errors follow strand. No occurrence is
/// lost, and none holds a letter of the collection that matches nothing, such as N.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    patterns: PatternArgs,

    /// Print up to N occurrences of each pattern, or `all`
    #[arg(short, long, value_name = "N", default_value = "all", value_parser = parse_limit)]
    positions: usize,

    #[command(flatten)]
    column: GenomeColumn,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    args.patterns.run(args.column.grouping, context, |search, patterns| {
        search.with_genome(args.column.genome).write_occurrences(
            patterns,
            args.positions,
            context.stdout(),
        )
    })
}
