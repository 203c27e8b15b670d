//! `stringkin overlap`

use std::num::NonZeroUsize;

use anyhow::Result;
use stringkin_mem::{Options, RecordId};

use crate::Context;
use crate::collection::{ReferenceArgs, sign};
use crate::output::progress::Progress;
use crate::parallel::{JobOutput, in_order};

/// Reads in a job.
const JOB_LEN: usize = 64;

/// Find every suffix of a read that is a prefix of another
///
/// Columns: from, to, length, from_strand, to_strand. The last `length` symbols of `from` are the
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
    let index = args.reads.index(context)?;
    let grammar = index.grammar();
    let options = Options::new().min_len(args.min_len.get()).forward_only(args.forward);
    let mut table = context.table(&["from", "to", "length", "from_strand", "to_strand"]);
    let mut progress = Progress::new("overlaps", Some(grammar.len()));
    let mut reads = grammar.records();
    let read = |job: &mut Vec<RecordId>| {
        job.clear();
        for read in reads.by_ref().take(JOB_LEN) {
            progress.advance(read.len() as usize);
            job.push(read.id());
        }
        Ok(!job.is_empty())
    };
    in_order(context.threads(), &mut table, read, || {
        let mut searcher = index.searcher(options);
        move |job: &mut Vec<RecordId>, out: &mut JobOutput| {
            for &read in &*job {
                let found =
                    if args.all { searcher.all_overlaps(read) } else { searcher.overlaps(read) };
                for overlap in found {
                    let [from, to] =
                        [overlap.from(), overlap.to()].map(|id| grammar.record(id).name());
                    let strands = [overlap.from_strand(), overlap.to_strand()].map(sign);
                    out.row((from, to, overlap.len(), strands[0], strands[1]))?;
                }
            }
            Ok(())
        }
    })?;
    table.finish()
}
