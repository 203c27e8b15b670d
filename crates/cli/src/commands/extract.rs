//! `stringkin extract`

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Context as _, Result};
use stringkin_search::{Selection, write_record};
use stringkin_seqio::{Error, Source, label};

use crate::context::Context;
use crate::operands::{GroupingArg, ReferenceArgs};

/// Print a collection, or genomes, records and regions of it
///
/// Sequence comes as FASTA, in upper case and with T for U; a part is named NAME:START-END. Text
/// comes as its raw bytes. If several records have the name, all of them are printed. Of a large
/// index, only the parts that are needed are read and checked.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The record to print [default: all]
    name: Option<OsString>,

    /// The first position of the part, from 0
    #[arg(requires = "end")]
    start: Option<u64>,

    /// The position after the last one of the part
    end: Option<u64>,

    /// Print this region, as `samtools faidx` does: from 1, with both ends; may be repeated
    #[arg(short, long, value_name = "NAME:FROM-TO")]
    region: Vec<OsString>,

    /// Print the parts that the first three columns of a BED file give; may be repeated
    #[arg(long, value_name = "FILE")]
    bed: Vec<PathBuf>,

    /// Print a part whose sixth column in BED is `-` as its reverse complement, as
    /// `bedtools getfasta -s` does
    #[arg(long, requires = "bed")]
    strand: bool,

    /// Print every part as its reverse complement, with /rc after its name
    #[arg(long, conflicts_with = "strand")]
    reverse_complement: bool,

    /// Print this genome, or look for the records and regions only in it
    #[arg(long, value_name = "NAME")]
    genome: Option<OsString>,

    #[command(flatten)]
    grouping: GroupingArg,

    /// Letters on a line of FASTA; 0 for one line
    #[arg(short, long, value_name = "N", default_value_t = 60)]
    width: usize,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let beds = args.bed.iter().map(|bed| Source::open(bed, context.reading()));
    let beds = beds.collect::<Result<Vec<_>, _>>()?;
    let (grammar, mut table) = (args.reference.grammar(context)?, context.table(&[]));
    let file = || label(&args.reference.reference);
    // Damage in a large index shows only when that part of it is read.
    let named = |error: Error| match error.index_error() {
        Some(_) => anyhow::Error::new(error).context(file()),
        None => error.into(),
    };
    let takes_all = args.name.is_none() && args.region.is_empty() && beds.is_empty();
    if takes_all && args.genome.is_none() && !args.reverse_complement {
        for record in grammar.records() {
            write_record(&grammar, record.id(), None, args.width, &mut table).map_err(named)?;
        }
        return Ok(table.finish()?);
    }
    let mut selection = Selection::new(&grammar, context.reading());
    if let Some(genome) = &args.genome {
        selection
            .keep_to_genome(args.grouping.get(), genome.as_encoded_bytes())
            .with_context(file)?;
    }
    if takes_all {
        selection.add_all();
    }
    if let Some(name) = &args.name {
        let part = args.start.zip(args.end).map(|(start, end)| start..end);
        selection.add_record(name.as_encoded_bytes(), part).with_context(file)?;
    }
    for region in &args.region {
        selection.add_region(region.as_encoded_bytes()).with_context(file)?;
    }
    let add_bed = if args.strand { Selection::add_stranded_bed } else { Selection::add_bed };
    beds.into_iter().try_for_each(|bed| add_bed(&mut selection, bed))?;
    if args.reverse_complement {
        selection.reverse_complement().with_context(file)?;
    }
    selection.write(args.width, table).map_err(named)
}
