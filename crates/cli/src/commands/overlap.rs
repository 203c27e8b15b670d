//! `stringkin overlap`

use std::num::NonZeroUsize;

use anyhow::Result;
use stringkin_search::Options;

use crate::context::Context;
use crate::operands::ReferenceArgs;

/// Find every suffix of a read that is a prefix of another
///
/// Columns: from, to, length, from_strand, to_strand. The last `length` letters of `from` are the
/// first of `to`, where strand `-` stands for a read's reverse complement.
///
/// The longest overlap is printed for each ordered pair of reads and their strands. On both strands
/// an overlap thus shows from each side: `a b + +` is also `b a - -`. An overlap may be a whole read.
#[derive(clap::Args)]
#[command(mut_arg("reference", |arg| arg.value_name("READS")))]
pub(crate) struct Args {
    #[command(flatten)]
    reads: ReferenceArgs,

    /// The shortest overlap to report
    #[arg(short = 'l', long, value_name = "N", default_value = "20")]
    min_len: NonZeroUsize,

    /// Take the reads only as they are given
    #[arg(long)]
    forward: bool,

    /// Print every overlap of a pair, the longest first
    #[arg(long)]
    all: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let options = Options::new().min_len(args.min_len.get()).forward_only(args.forward);
    args.reads.search(options, context, |search, _| match args.all {
        true => Ok(search.write_all_overlaps(context.stdout())?),
        false => Ok(search.write_overlaps(context.stdout())?),
    })
}
