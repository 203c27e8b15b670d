//! `stringkin mem`

use std::num::{NonZeroU64, NonZeroUsize};

use anyhow::Result;
use stringkin_search::{Matches, Options};

use super::matches::MatchArgs;
use crate::context::Context;

/// Find the maximal exact matches (MEMs) of queries in a collection
///
/// A MEM is a stretch of the query that occurs in the collection and cannot be extended either way
/// and still occur; bwa and ropebwt3 say SMEM. DNA is searched on both strands, and letters other
/// than A, C, G, T and U match nothing. No match crosses from one record into the next.
///
/// Columns: query, start, end, target, target_start, strand.
///
/// target_start is where the occurrence starts on the target's forward strand. On strand `-`, the
/// target holds there the reverse complement of the query from start to end.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shortest match to report; any length from 1 works on any index
    #[arg(short = 'l', long, value_name = "N", default_value = "19")]
    min_len: NonZeroUsize,

    /// Find k-MEMs: maximal among the stretches that occur at least K times
    #[arg(short = 'k', long, value_name = "K", default_value = "1")]
    min_count: NonZeroU64,

    /// Print every maximal pair of a query position and a target position, as `mummer -maxmatch`
    #[arg(long, conflicts_with_all = ["min_count", "positions", "every", "min_genomes"])]
    maxmatch: bool,

    #[command(flatten)]
    matches: MatchArgs,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let matches = if args.maxmatch { Matches::Pairs } else { Matches::Mems };
    let options = Options::new().min_len(args.min_len.get()).min_count(args.min_count.get());
    args.matches.run(matches, options, context)
}
