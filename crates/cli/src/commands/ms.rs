//! `stringkin ms`

use anyhow::Result;
use stringkin_search::Options;

use crate::context::Context;
use crate::operands::{GenomeColumn, QueryArgs};

/// Print matching statistics: the longest match that starts at each position of the queries
///
/// Columns: query, position, length, target, target_start, strand. The last three give one
/// occurrence, as for `mem`, and are `*` where the length is 0.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    operands: QueryArgs,

    #[command(flatten)]
    column: GenomeColumn,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let queries = args.operands.queries(context)?;
    args.operands.search.run(
        Options::new().group_by(args.column.grouping.get()),
        context,
        |search, _| {
            Ok(search
                .with_genome(args.column.genome)
                .write_matching_statistics(queries, context.stdout())?)
        },
    )
}
