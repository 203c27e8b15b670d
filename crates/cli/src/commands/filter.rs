//! `stringkin filter`

use std::path::PathBuf;

use anyhow::{Result, bail, ensure};
use stringkin_search::{BadSetting, Filter, FilterFiles, Grouping, Reads};
use stringkin_seqio::{AtomicFile, Content};

use crate::context::Context;
use crate::operands::{ReadArgs, parse_share};
use crate::output::note;

/// Keep or deplete the reads that the collection covers
///
/// The reads of which any part is covered are written in order and byte for byte. SAM and BAM give
/// FASTQ, or in an output that ends in .sam or .bam, their records with header and tags. A pair is
/// judged as one and stays together. Its mates have the same name but for one digit, such as /1 and
/// /2; in SAM and BAM they are flagged, and must lie together. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    operands: ReadArgs,

    /// Write the other reads instead, as to remove those of a host
    #[arg(long)]
    deplete: bool,

    /// Count a read or a pair as covered only if at least this share of it is [default: 0]
    #[arg(long, value_name = "F", value_parser = parse_share)]
    min_cover: Option<f64>,

    /// Each read is followed by its mate: in READS unless MATES is given, and in the output unless
    /// -O is
    #[arg(long)]
    interleaved: bool,

    /// Write to FILE, which appears when it is whole; .gz, .zst, .xz or .bz2 compresses
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Write the second mates to FILE, and only the first to -o
    #[arg(short = 'O', long, value_name = "FILE")]
    mates_output: Option<PathBuf>,

    /// Write the reads that -o and -O do not get to FILE, in the same pass
    #[arg(long, value_name = "FILE")]
    rest: Option<PathBuf>,

    /// Write the second mates of those to FILE, and only the first to --rest
    #[arg(long, value_name = "FILE", requires = "rest")]
    rest_mates: Option<PathBuf>,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let others =
        [("-O", &args.mates_output), ("--rest", &args.rest), ("--rest-mates", &args.rest_mates)];
    for (flag, path) in others {
        ensure!(
            path.as_ref().is_none_or(|path| path != "-"),
            "{flag} needs a file; only -o can be `-`"
        );
    }
    let paths = args.operands.paths(context)?;
    let reads = |second: &Option<PathBuf>, flag: &str| match Reads::new(
        &paths,
        args.operands.mates.as_deref(),
        args.interleaved,
        second.is_some(),
    ) {
        Err(BadSetting::Unpaired) => bail!(
            "pairs need MATES and {flag} for the second mates, or --interleaved for both in one file"
        ),
        reads => Ok(reads?),
    };
    if args.rest.is_some() {
        reads(&args.rest_mates, "--rest-mates")?;
    }
    let reads = reads(&args.mates_output, "-O")?;
    let create = |path: &Option<PathBuf>| {
        let path = path.as_ref().filter(|&path| path != "-");
        path.map(|path| context.create(path, Content::Sequences)).transpose()
    };
    let first =
        create(&args.output)?.unwrap_or_else(|| AtomicFile::standard_output(context.stdout()));
    let mut files = FilterFiles::new(first, create(&args.mates_output)?)?;
    if let Some(rest) = create(&args.rest)? {
        files = files.with_rest(rest, create(&args.rest_mates)?)?;
    }
    let min_cover = args.operands.min_cover(args.min_cover).unwrap_or(0.0);
    let filter = Filter::new().min_cover(min_cover).deplete(args.deplete);
    let done = args.operands.search(Grouping::File, context, |search| {
        Ok(search.filter_to(reads, filter, &mut files)?)
    })?;
    files.commit()?;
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
