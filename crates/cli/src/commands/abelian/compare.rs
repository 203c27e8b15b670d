//! `abelian equal` and `max-k`: questions about two whole words.

use anyhow::Result;
use stringkin_abelian::{distance, equivalent, largest_k};

use super::numbers::KmerLen;
use crate::context::Context;
use crate::words::{Pair, WordSource};

/// Tell whether two words are K-abelian equivalent: `yes` or `no`
#[derive(clap::Args)]
pub(super) struct EqualArgs {
    #[command(flatten)]
    kmer_len: KmerLen,

    /// Compare only the K-mers, and let the first and last K − 1 letters differ
    #[arg(long)]
    extended: bool,

    #[command(flatten)]
    pair: Pair,

    #[command(flatten)]
    source: WordSource,
}

pub(super) fn equal(args: &EqualArgs, context: &Context) -> Result<()> {
    let ([u, v], k) = (args.source.read(args.pair.operands(), context)?, args.kmer_len.k);
    let is_equal = if args.extended { distance(&u, &v, k)? == 0 } else { equivalent(&u, &v, k)? };
    context.print_row(&["equal"], (if is_equal { "yes" } else { "no" },))
}

/// Print the largest K for which two words are equivalent: 0 if none, `inf` if they are equal
#[derive(clap::Args)]
pub(super) struct MaxKArgs {
    #[command(flatten)]
    pair: Pair,

    #[command(flatten)]
    source: WordSource,
}

pub(super) fn max_k(args: &MaxKArgs, context: &Context) -> Result<()> {
    let [u, v] = args.source.read(args.pair.operands(), context)?;
    context.print_row(&["k"], (largest_k(&u, &v)?.to_string(),))
}
