//! `stringkin amplicon`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_search::{AmpliconFormat, Options, Pcr, PrimerPair};
use stringkin_seqio::Content;

use crate::context::Context;
use crate::operands::{GroupingArg, SearchArgs};

/// Find the PCR products of pairs of primers in every genome
///
/// Columns: name, target, start, end, strand, genome, forward_errors, reverse_errors.
///
/// A product includes both primers, which face each other and do not overlap. It may hold N, but a
/// primer's site may not. Its strand is `+` where the forward primer is on the left.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The mismatches that each primer may have
    #[arg(long, value_name = "K", default_value_t = 0)]
    mismatches: usize,

    /// Allow no mismatch in the last N bases of a primer, its 3' end
    #[arg(long, value_name = "N", default_value_t = 0)]
    fixed_end: usize,

    /// The most bases of a product
    #[arg(long, value_name = "N", default_value_t = 5000)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    max_len: u64,

    #[command(flatten)]
    search: SearchArgs,

    /// Tables of name, forward and reverse, with both primers from 5' to 3' and with IUPAC codes;
    /// `-` is standard input
    #[arg(value_name = "PAIRS", required_unless_present = "files_from")]
    pairs: Vec<PathBuf>,

    #[command(flatten)]
    grouping: GroupingArg,

    /// Print the products as FASTA, each from its forward primer on
    #[arg(long)]
    sequences: bool,

    /// Print a row for each pair and each genome, also those without a product: name, genome,
    /// products, shortest, longest, forward_sites, reverse_sites
    #[arg(long, conflicts_with = "sequences")]
    summary: bool,
}

impl Args {
    pub(crate) fn prints(&self) -> Content {
        if self.sequences { Content::Sequences } else { Content::Other }
    }
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let format = match (args.sequences, args.summary) {
        (true, _) => AmpliconFormat::Sequences,
        (_, true) => AmpliconFormat::Summary,
        _ => AmpliconFormat::Tsv,
    };
    let pcr =
        Pcr::new().mismatches(args.mismatches).fixed_end(args.fixed_end).max_len(args.max_len);
    let mut pairs = Vec::new();
    for path in args.search.lists.after(&args.pairs, context)? {
        pairs.extend(PrimerPair::read(path, context.reading())?);
    }
    args.search.run(Options::new().group_by(args.grouping.get()), context, |search, _| {
        Ok(search.write_amplicons(&pairs, pcr, format, context.stdout())?)
    })
}
