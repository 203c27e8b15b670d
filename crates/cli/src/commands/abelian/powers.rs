//! `abelian powers`: adjacent blocks with the same k-mer content.

use anyhow::{Context as _, Result, ensure};
use stringkin_abelian::powers;

use super::numbers::{KmerLen, at_least};
use crate::context::Context;
use crate::operands::InputArgs;
use crate::output::note;

/// With more starts times block lengths than this, a record takes minutes.
const MANY_CANDIDATES: u128 = 200_000_000_000;

/// Find adjacent blocks that are K-abelian equivalent
///
/// Rows are `name start end block_length`, by start, then length. The time is the record's length
/// times the longest block, so give --max-block for a genome.
#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    kmer_len: KmerLen,

    /// The number of blocks
    #[arg(long, value_name = "E", default_value_t = 2)]
    #[arg(allow_negative_numbers = true, value_parser = at_least::<2>)]
    exponent: usize,

    /// The shortest block
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(allow_negative_numbers = true, value_parser = at_least::<1>)]
    min_block: usize,

    /// The longest block [default: no limit]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = at_least::<1>)]
    max_block: Option<usize>,

    #[command(flatten)]
    inputs: InputArgs,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<()> {
    let (shortest, longest) = (args.min_block, args.max_block.unwrap_or(usize::MAX));
    ensure!(shortest <= longest, "--min-block {shortest} is above --max-block {longest}");
    let mut reader = args.inputs.open(context)?;
    let mut table = context.table(&["name", "start", "end", "block_length"]);
    while let Some(record) = reader.read_record()? {
        let place = || format!("{}, record {}", reader.label(), record.name.escape_ascii());
        let len = record.sequence.len();
        if args.max_block.is_none() && len as u128 * (len / args.exponent) as u128 > MANY_CANDIDATES
        {
            note(format_args!(
                "warning: {}: trying every block length in {len} letters takes minutes or more; \
                 --max-block shortens that",
                place()
            ));
        }
        let found = powers(&record.sequence, args.kmer_len.k, args.exponent, shortest..=longest);
        for power in found.with_context(place)? {
            table.row((&record.name, power.start(), power.end(), power.block_len()))?;
        }
    }
    Ok(table.finish()?)
}
