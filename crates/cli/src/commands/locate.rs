//! `stringkin locate`

use anyhow::Result;
use stringkin_mem::Options;

use crate::Context;
use crate::collection::{ReferenceArgs, for_each_pattern, parse_limit, place};
use crate::parallel::JobOutput;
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
    let index = args.reference.index(context)?;
    let grammar = index.grammar();
    let mut table = context.table(&["pattern", "target", "target_start", "strand"]);
    for_each_pattern(&args.patterns, (&args.reference, grammar), context, &mut table, || {
        let mut searcher = index.searcher(Options::new().forward_only(args.forward));
        move |name: &[u8], pattern: &[u8], out: &mut JobOutput| {
            searcher.locate(pattern, args.positions).into_iter().try_for_each(|occurrence| {
                let (target, at, strand) = place(grammar, occurrence);
                out.row((name, target, at, strand))
            })
        }
    })?;
    table.finish()
}
