//! `stringkin cover`

use anyhow::Result;

use crate::context::Context;
use crate::operands::{CoverLen, QueryArgs};

/// Tell how much of each query the collection covers, or what it lacks
///
/// Columns: query, covered, length.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    len: CoverLen,

    #[command(flatten)]
    operands: QueryArgs,

    /// Print the uncovered stretches of at least N letters instead, as query, start, end
    #[arg(long, value_name = "N")]
    gaps: Option<usize>,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let queries = args.operands.queries(context)?;
    args.operands.search.run(args.len.options(), context, |search, _| match args.gaps {
        Some(min_gap) => Ok(search.write_gaps(queries, min_gap, context.stdout())?),
        None => Ok(search.write_cover(queries, context.stdout())?),
    })
}
