//! `stringkin rlz`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_rlz as rlz;
use stringkin_search::Options;
use stringkin_seqio::{Content, Source};

use crate::context::Context;
use crate::operands::{QueryArgs, ReferenceArgs};
use crate::output::note;

/// Compress a file as copies from a reference collection (relative Lempel-Ziv)
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Compress(Compress),
    Decompress(Decompress),
    Phrases(Phrases),
}

/// Compress a file against a reference
///
/// Any file comes back byte for byte: headers, line breaks, case, N and quality values too. A gzip,
/// zstd, xz or bzip2 file is unpacked first, and its content is what comes back. The reference is
/// needed again to decompress. A summary goes to standard error.
#[derive(clap::Args)]
struct Compress {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The file to compress; `-` is standard input
    input: PathBuf,

    /// The RLZ file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// For DNA too, start from the fewest phrases rather than from the MEMs of 19 bases or more;
    /// slower, and seldom smaller
    #[arg(long)]
    fewest: bool,

    /// Take a compressed input as it is, without unpacking it
    #[arg(long)]
    raw: bool,
}

/// Print the bytes that an RLZ file was made from
///
/// The reference may be an index or a sequence file, whichever was used to compress: its records
/// must have the same letters in the same order. Any other reference is refused, and so is a file
/// that is cut off or altered.
#[derive(clap::Args)]
struct Decompress {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The RLZ file; `-` is standard input
    file: PathBuf,
}

/// Print the fewest phrases from the reference that cover each record
///
/// Columns: query, start, end, target, target_start, strand, as for `mem`. The last three are `*`
/// for a letter that the reference lacks.
#[derive(clap::Args)]
struct Phrases {
    #[command(flatten)]
    operands: QueryArgs,
}

impl Args {
    pub(crate) fn prints(&self) -> Option<Content> {
        match self.action {
            Action::Compress(_) => None,
            Action::Decompress(_) => Some(Content::Sequences),
            Action::Phrases(_) => Some(Content::Other),
        }
    }
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.action {
        Action::Compress(args) => compress(&args, context),
        Action::Decompress(args) => decompress(&args, context),
        Action::Phrases(args) => phrases(&args, context),
    }
}

fn compress(args: &Compress, context: &Context) -> Result<()> {
    let mut file = context.create(&args.output, Content::Rlz)?;
    let source = match args.raw {
        true => Source::open_raw(&args.input, context.reading())?,
        false => Source::open(&args.input, context.reading())?,
    };
    let index = args.reference.index(context)?;
    let (name, unpacked) = (file.label().to_owned(), source.compression());
    let options = rlz::Options::new().fewest(args.fewest).threads(context.threads());
    let sizes = rlz::compress(&index, source, options, &mut file)?;
    file.commit()?;
    let unpacked = unpacked.map(|codec| format!(" (unpacked from {codec})")).unwrap_or_default();
    note(format_args!("{name}: {} bytes{unpacked} in {}", sizes.input_len(), sizes.file_len()));
    Ok(())
}

fn decompress(args: &Decompress, context: &Context) -> Result<()> {
    let ReferenceArgs { reference, format } = &args.reference;
    let archive = rlz::Archive::new(Source::open(&args.file, context.reading())?)?;
    let grammar = archive.load_reference(reference, format.reading(context))?;
    Ok(archive.decompress(&grammar, context.stdout())?)
}

fn phrases(args: &Phrases, context: &Context) -> Result<()> {
    let queries = args.operands.queries(context)?;
    args.operands.search.run(Options::new(), context, |search, _| {
        Ok(search.write_phrases(queries, context.stdout())?)
    })
}
