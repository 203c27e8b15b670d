//! `stringkin stats`

use anyhow::Result;
use stringkin_search::stats;
use stringkin_seqio::{InFile, label};

use crate::context::Context;
use crate::operands::{GroupingArg, ReferenceArgs};

/// Describe a collection and its grammar
///
/// Columns: key, value. The keys:
///
///   alphabet      dna, protein or text
///   files         files that were indexed
///   records       records in them
///   symbols       letters in all records
///   leaves        distinct strings at the bottom of the grammar
///   leaf_symbols  letters stored in the leaves
///   rules         rules above the leaves
///   grammar_size  the sum of the rules' sizes
///   height        levels of rules
///   delta         the most distinct substrings of any one length k, divided by k:
///                 a lower bound on the size of any grammar
///   delta_method  exact, or estimate on a large collection
///   seeds         positions that the FM-index keeps
///   seed_length   letters by which the search through cuts groups its points
///   index_bytes   the size of the index file, with its search tables
#[derive(clap::Args)]
#[command(verbatim_doc_comment)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// List the records instead, with the columns name and length
    #[arg(long)]
    records: bool,

    /// List the genomes instead, with the columns genome, records and length
    #[arg(long, conflicts_with = "records")]
    genomes: bool,

    #[command(flatten)]
    grouping: GroupingArg,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    if args.records {
        let grammar = args.reference.grammar(context)?;
        let mut table = context.table(&["name", "length"]);
        grammar.records().try_for_each(|record| table.row((record.name(), record.len())))?;
        return Ok(table.finish()?);
    }
    if args.genomes {
        let grammar = args.reference.grammar(context)?;
        let mut table = context.table(&["genome", "records", "length"]);
        for genome in grammar.genomes(args.grouping.get()).all() {
            table.row((genome.name(), genome.record_count(), genome.len()))?;
        }
        return Ok(table.finish()?);
    }
    let index = args.reference.index(context)?;
    let all = stats(&index, context.reading()).in_file(&label(&args.reference.reference))?;
    let mut table = context.table(&["key", "value"]);
    all.iter().try_for_each(|(key, value)| table.row((key, value.to_string())))?;
    Ok(table.finish()?)
}
