//! `stringkin filter`

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use stringkin_search::{BadSetting, Filter, Reads};
use stringkin_seqio::{AtomicFile, Content};

use crate::context::Context;
use crate::operands::{CoverLen, FileLists, ReferenceArgs, parse_share};
use crate::output::note;

/// Keep or deplete the reads that the collection covers
///
/// The reads of which any part is covered are written in order and byte for byte; SAM and BAM give
/// FASTQ. A pair is judged as one and stays together. Its mates must have the same name, but for a
/// last /1 and /2. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    len: CoverLen,

    #[command(flatten)]
    reference: ReferenceArgs,

    /// The reads, or the first mates; `-` is standard input
    #[arg(required_unless_present = "files_from")]
    reads: Option<PathBuf>,

    /// The second mates
    #[arg(conflicts_with = "files_from")]
    mates: Option<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    /// Write the other reads instead, as to remove those of a host
    #[arg(long)]
    deplete: bool,

    /// Count a read or a pair as covered only if at least this share of it is
    #[arg(long, value_name = "F", default_value_t = 0.0, value_parser = parse_share)]
    min_cover: f64,

    /// Each read is followed by its mate: in READS unless MATES is given, and in the output unless
    /// -O is
    #[arg(long)]
    interleaved: bool,

    /// Write the second mates to FILE, and only the first to -o
    #[arg(short = 'O', long, value_name = "FILE")]
    mates_output: Option<PathBuf>,

    /// Search only the forward strand
    #[arg(long)]
    forward: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    ensure!(
        args.mates_output.as_ref().is_none_or(|path| path != "-"),
        "-O needs a file; only -o can be `-`"
    );
    let paths = args.lists.after(&args.reads, context)?;
    let is_split = args.mates_output.is_some();
    let reads = match Reads::new(&paths, args.mates.as_deref(), args.interleaved, is_split) {
        Err(BadSetting::Unpaired) => bail!(
            "pairs need MATES and -O for the second mates, or --interleaved for both in one file"
        ),
        reads => reads?,
    };
    let create = |path: &PathBuf| context.create(path, Content::Sequences);
    let mut second = args.mates_output.as_ref().map(create).transpose()?;
    let filter = Filter::new().min_cover(args.min_cover).deplete(args.deplete);
    let options = args.len.options().forward_only(args.forward);
    let done = args.reference.search(options, context, |search, _| {
        let second = second.as_mut().map(|file| file as &mut (dyn Write + Send));
        Ok(search.filter(reads, filter, context.stdout(), second)?)
    })?;
    second.map(AtomicFile::commit).transpose()?;
    let percent = |part: u64, all: u64| 100.0 * part as f64 / all.max(1) as f64;
    note(format_args!(
        "kept {} of {} reads ({:.2}%), and {} of {} symbols ({:.2}%)",
        done.kept_reads,
        done.reads,
        percent(done.kept_reads, done.reads),
        done.kept_letters,
        done.letters,
        percent(done.kept_letters, done.letters)
    ));
    Ok(())
}
