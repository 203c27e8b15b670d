//! `stringkin align`

use std::num::NonZeroUsize;

use anyhow::Result;
use stringkin_search::{Aligning, AlignmentFormat, Options};
use stringkin_seqio::Content;

use crate::context::Context;
use crate::operands::{GroupingArg, QueryArgs, parse_limit, parse_share};

/// Align genes, plasmids or long reads with every genome
///
/// Columns: query, start, end, target, target_start, strand, target_end, genome, identity, cover. A
/// query has a row for each place in each genome, the highest score first, then in the order of
/// the index.
///
/// The score is blastn's: 2 for a match, -3 for a mismatch, -(5 + 2n) for a gap of n. Identity is
/// matches over the alignment's columns, and cover is the aligned share of the query. Any letter
/// other than A, C, G, T and U is a mismatch.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The exact match that an alignment must hold to be found
    #[arg(short = 'l', long, value_name = "N", default_value = "19")]
    min_len: NonZeroUsize,

    /// The least identity
    #[arg(long, value_name = "F", default_value_t = 0.8, value_parser = parse_share)]
    min_identity: f64,

    /// The least cover; where an alignment of 100 bases or more runs into a record's end, the
    /// query's bases beyond that do not count against it
    #[arg(long, value_name = "F", default_value_t = 0.8, value_parser = parse_share)]
    min_cover: f64,

    /// Of all queries' rows at one locus, keep those with the highest identity × cover, and then
    /// the highest score
    #[arg(long)]
    best: bool,

    #[command(flatten)]
    operands: QueryArgs,

    #[command(flatten)]
    grouping: GroupingArg,

    /// The layout of the rows
    #[arg(long, default_value = "tsv", group = "layout")]
    format: Format,

    /// Print the targets' parts as FASTA, turned as the query is
    #[arg(long, group = "layout")]
    sequences: bool,

    /// Print a row for each distinct target sequence of a query: query, allele, genomes, places,
    /// identity, cover, sequence
    #[arg(long, group = "layout")]
    alleles: bool,

    /// Print a header, a row for each genome and a column for each query that is found, with the
    /// best identity × cover, or 0
    #[arg(long, group = "layout", conflicts_with = "with_filename")]
    matrix: bool,

    /// Let a query in repeats take N times the work, or `all` that it needs, before its most
    /// frequent seeds are left out
    #[arg(long, value_name = "N", default_value = "1", value_parser = parse_limit)]
    effort: usize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The columns above
    Tsv,
    /// The 12 columns of PAF and the tags tp, NM, AS, cg, gn and s2; a file is the tag qf
    Paf,
    /// The 12 columns of `blastn -outfmt 6`; positions count from 1
    Blast,
}

impl Args {
    pub(crate) fn prints(&self) -> Content {
        if self.sequences { Content::Sequences } else { Content::Other }
    }
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let format = match args.format {
        _ if args.sequences => AlignmentFormat::Sequences,
        _ if args.alleles => AlignmentFormat::Alleles,
        _ if args.matrix => AlignmentFormat::Matrix,
        Format::Tsv => AlignmentFormat::Tsv,
        Format::Paf => AlignmentFormat::Paf,
        Format::Blast => AlignmentFormat::Blast,
    };
    let aligning = Aligning::new().min_identity(args.min_identity).min_cover(args.min_cover);
    let aligning = aligning.best(args.best).effort(args.effort as u64);
    let queries = args.operands.queries(context)?;
    let options = Options::new().min_len(args.min_len.get()).group_by(args.grouping.get());
    args.operands.search.run(options, context, |search, _| {
        Ok(search.write_alignments(queries, aligning, format, context.stdout())?)
    })
}
