//! `stringkin dist`

use anyhow::Result;

use crate::context::Context;
use crate::operands::AssemblyArgs;

/// Count the SNPs between each two genomes
///
/// Columns: a, b, snps, compared. Each pair of REF's genomes has a row or, with queries, each query
/// file and each genome. The nearest come first.
///
/// `compared` is the number of bases that align one to one, and `snps` the number of those that
/// differ. Neither depends on the other genomes, nor on which of the two comes first. Where under
/// half of the shorter genome is compared, `snps` is NA, and the pair comes last.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    operands: AssemblyArgs,

    /// Print only the pairs within N SNPs, and so none with NA
    #[arg(long, value_name = "N")]
    max_snps: Option<u64>,

    /// Print a square table of the SNPs among all genomes and queries, with their names, as
    /// snp-dists does
    #[arg(long, conflicts_with_all = ["max_snps", "with_filename"])]
    matrix: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let comparison = args.operands.comparison(context)?;
    let distances = match args.max_snps {
        _ if args.matrix => return Ok(comparison.distance_matrix()?.write(context.stdout())?),
        Some(most) => comparison.distances_within(most)?,
        None => comparison.distances()?,
    };
    Ok(distances.write(args.operands.layout(context), context.stdout())?)
}
