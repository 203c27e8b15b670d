//! `stringkin count`

use anyhow::Result;
use stringkin_mem::Options;

use crate::Context;
use crate::collection::{ReferenceArgs, for_each_pattern};
use crate::parallel::JobOutput;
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
    let index = args.reference.index(context)?;
    let mut table = context.table(&["pattern", "count"]);
    for_each_pattern(
        &args.patterns,
        (&args.reference, index.grammar()),
        context,
        &mut table,
        || {
            let mut searcher = index.searcher(Options::new().forward_only(args.forward));
            move |name: &[u8], pattern: &[u8], out: &mut JobOutput| {
                out.row((name, searcher.count(pattern)))
            }
        },
    )?;
    table.finish()
}
