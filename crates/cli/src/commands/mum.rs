//! `stringkin mum`

use std::num::{NonZeroU64, NonZeroUsize};

use anyhow::Result;
use stringkin_search::{Matches, Options};

use super::matches::MatchArgs;
use crate::context::Context;

/// Find the maximal unique matches (MUMs) of queries in a collection
///
/// A MUM is a MEM that occurs once in the collection and once in its query record, on the strands
/// searched. With --min-genomes or --every, no genome holds it twice. `mum --forward` gives the matches
/// of `mummer -mum -n`, and `mum --each-strand` those of `mummer -mum -b -n`.
///
/// Columns: query, start, end, target, target_start, strand, as for `mem`.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The shortest match to report
    #[arg(short = 'l', long, value_name = "N", default_value = "20")]
    min_len: NonZeroUsize,

    /// Allow up to K occurrences in the collection, and as many in the query record
    #[arg(long, value_name = "K", default_value = "1")]
    rare: NonZeroU64,

    /// Judge each strand of the query by itself, as MUMmer does: what occurs once on each is kept
    #[arg(long, conflicts_with = "forward")]
    each_strand: bool,

    #[command(flatten)]
    matches: MatchArgs,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let options = Options::new().min_len(args.min_len.get()).each_strand(args.each_strand);
    args.matches.run(Matches::Rare(args.rare.get()), options, context)
}
