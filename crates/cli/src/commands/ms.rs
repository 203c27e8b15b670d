//! `stringkin ms`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_mem::Options;

use crate::Context;
use crate::collection::{BATCH_LEN, Queries, ReferenceArgs, place};
use crate::input::Batch;
use crate::parallel::{JobOutput, in_order};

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
    Queries::check_exist(&args.queries)?;
    let index = args.reference.index(context)?;
    let grammar = index.grammar();
    let mut queries = Queries::new(&args.reference, grammar, &args.queries);
    let mut table =
        context.table(&["query", "position", "length", "target", "target_start", "strand"]);
    // A symbol gives a whole row, and the rows of a job should fit in memory while they wait.
    let read = |batch: &mut Batch| queries.read_batch(batch, BATCH_LEN / 8);
    in_order(context.threads(), &mut table, read, || {
        let mut searcher = index.searcher(Options::new().min_len(1).forward_only(args.forward));
        move |batch: &mut Batch, out: &mut JobOutput| {
            let mut printed = Ok(());
            searcher.matching_statistics_of_each(&Vec::from_iter(batch.sequences()), |i, found| {
                let name = batch.name(i);
                if printed.is_ok() {
                    printed = found.enumerate().try_for_each(|(position, (len, occurrence))| {
                        match occurrence.map(|occurrence| place(grammar, occurrence)) {
                            Some((target, at, strand)) => {
                                out.row((name, position, len, target, at, strand))
                            }
                            None => out.row((name, position, len, '*', '*', '*')),
                        }
                    });
                }
            });
            printed
        }
    })?;
    table.finish()
}
