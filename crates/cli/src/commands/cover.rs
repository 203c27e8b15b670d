//! `stringkin cover`

use anyhow::Result;

use crate::context::Context;
use crate::operands::{CoverArgs, QueryArgs};

/// Tell how much of each query the collection covers, or what it lacks
///
/// Columns: query, covered, length.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    cover: CoverArgs,

    #[command(flatten)]
    operands: QueryArgs,

    /// Print the uncovered stretches of at least N letters instead, as query, start, end
    #[arg(long, value_name = "N")]
    gaps: Option<usize>,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let queries = args.operands.queries(context)?;
    args.operands.search.run(args.cover.options(), context, |search, _| match args.gaps {
        Some(min_gap) => {
            Ok(search.dust(args.cover.dust).write_gaps(queries, min_gap, context.stdout())?)
        }
        None => Ok(search.dust(args.cover.dust).write_cover(queries, context.stdout())?),
    })
}
