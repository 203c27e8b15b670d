//! `stringkin which`

use anyhow::Result;
use stringkin_search::Ranking;

use crate::context::Context;
use crate::operands::{CoverArgs, GroupingArg, QueryArgs, parse_limit, parse_share};

/// Tell how much of each query each genome covers
///
/// Columns: query, genome, covered, length. A query has a row for each genome that covers any of it,
/// the most covered first, then in the order of the index. It measures shared pieces, which need not lie
/// side by side; `align` finds genes and their alleles.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    cover: CoverArgs,

    #[command(flatten)]
    operands: QueryArgs,

    #[command(flatten)]
    grouping: GroupingArg,

    /// Keep the genomes that cover at least this share of the length
    #[arg(long, value_name = "F", default_value_t = 0.0, value_parser = parse_share)]
    min_cover: f64,

    /// Keep the first N genomes
    #[arg(long, value_name = "N", default_value = "all", value_parser = parse_limit)]
    top: usize,

    /// Keep the genomes too that tie with the Nth of --top; without this, a warning counts the
    /// queries whose tie is cut
    #[arg(long, requires = "top")]
    ties: bool,

    /// Take all queries as one, with the columns genome, queries (those of which it covers any),
    /// covered, length; with --with-filename, those of each file. It ranks by shared genes; `dist`
    /// finds the nearest relative by SNPs
    #[arg(long)]
    sum: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let (queries, options) =
        (args.operands.queries(context)?, args.cover.options().group_by(args.grouping.get()));
    let ranking =
        Ranking::new().min_cover(args.min_cover).top(args.top).ties(args.ties).sum(args.sum);
    args.operands.search.run(options, context, |search, _| {
        Ok(search.dust(args.cover.dust).write_which(queries, ranking, context.stdout())?)
    })
}
