//! `stringkin ms`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_io::{Options, Queries};

use crate::context::Context;
use crate::operands::ReferenceArgs;

/// Print matching statistics: the longest match that starts at each position of the queries
///
/// Columns: query, position, length, target, target_start, strand. The last three give one
/// occurrence, as for `mem`, and are `*` where the length is 0.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// FASTA, FASTQ or text, plain or compressed; `-` is standard input
    #[arg(value_name = "QUERY", required = true)]
    queries: Vec<PathBuf>,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let queries = Queries::files(&args.queries)?;
    args.reference.search(Options::new().forward_only(args.forward), context, |search, _| {
        Ok(search.write_matching_statistics(queries, context.stdout())?)
    })
}
