//! `stringkin classify`

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use stringkin_search::{Classifying, Groups, Reads};
use stringkin_seqio::Content;

use crate::app::ignore_closed_pipe;
use crate::context::Context;
use crate::operands::{GroupingArg, ReadArgs, parse_share};

/// Estimate the share of each genome in a sample of reads
///
/// Columns: genome, reads, share, unique. Each genome that any read fits has a row, the largest
/// share first. The last row, `*`, has the reads that fit none.
///
/// A read or a pair fits the genomes that cover most of it. `unique` counts those that fit one
/// genome alone, and `reads` adds its part of the others, by expectation maximisation. `share` is
/// of all reads, and a pair counts as one. Genomes that the reads cannot tell apart get equal
/// shares, and a warning names them.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    operands: ReadArgs,

    #[command(flatten)]
    grouping: GroupingArg,

    /// A read or a pair fits no genome unless one covers this share of it [default: 0.5]
    #[arg(long, value_name = "F", value_parser = parse_share)]
    min_cover: Option<f64>,

    /// Each read is followed by its mate
    #[arg(long, conflicts_with = "mates")]
    interleaved: bool,

    /// Take the files of --files-from two at a time, as first and second mates
    #[arg(long, requires = "files_from", conflicts_with = "interleaved")]
    paired: bool,

    /// A table of genomes and their groups, such as species or lineages; the rows are then groups
    #[arg(long, value_name = "FILE")]
    groups: Option<PathBuf>,

    /// Write a row for each genome that a read fits to FILE: read, genome, covered, length,
    /// probability
    #[arg(long, value_name = "FILE")]
    assignments: Option<PathBuf>,

    /// Take each file, or pair of files, as a sample, and add a last column with its name
    #[arg(long)]
    with_filename: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let (operands, mut classifying) = (&args.operands, Classifying::new());
    let (paths, mates) = (operands.paths(context)?, operands.mates.as_deref());
    let lanes = match args.paired {
        true => Reads::in_pairs(&paths)?,
        false => vec![Reads::new(&paths, mates, args.interleaved, mates.is_some())?],
    };
    if let Some(min_cover) = operands.min_cover(args.min_cover) {
        classifying = classifying.min_cover(min_cover);
    }
    if let Some(path) = &args.groups {
        classifying = classifying.groups(Groups::read(path, context.reading())?);
    }
    let mut file =
        context.create_beside("--assignments", args.assignments.as_deref(), Content::Other)?;
    // The shares are few. They wait, so that a reader who leaves early does not cost the file.
    let mut shares = Vec::new();
    operands.search(args.grouping.get(), context, |search| {
        let (search, file) = (search.with_filename(args.with_filename), file.as_mut());
        Ok(search.write_shares(&lanes, &classifying, &mut shares, file.map(|file| file as _))?)
    })?;
    file.into_iter().for_each(|file| context.commit_with_rows(file));
    ignore_closed_pipe(context.stdout().write_all(&shares))
}
