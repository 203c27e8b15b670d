//! `stringkin locate`

use anyhow::Result;
use stringkin_io::Options;

use crate::context::Context;
use crate::operands::{ReferenceArgs, parse_limit};
use crate::pattern::PatternArgs;

/// List the occurrences of a pattern in a collection
///
/// Columns: pattern, target, target_start, strand, in the order of the collection. With -f, the
/// first is the record's name, or the path of a text file. On strand `-`, the target holds the
/// reverse complement of the pattern from target_start on.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    #[command(flatten)]
    patterns: PatternArgs,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,

    /// Print up to N occurrences of each pattern, or `all`
    #[arg(short, long, value_name = "N", default_value = "all", value_parser = parse_limit)]
    positions: usize,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    args.reference.search(Options::new().forward_only(args.forward), context, |search, alphabet| {
        let patterns = args.patterns.queries(alphabet, &args.reference.reference)?;
        Ok(search.write_occurrences(patterns, args.positions, context.stdout())?)
    })
}
