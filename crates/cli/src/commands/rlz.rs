//! `stringkin rlz`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_io::{AtomicFile, Options, Queries, Source, rlz};

use crate::context::Context;
use crate::operands::ReferenceArgs;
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

    /// Write to this file, once all is checked, instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

/// Print the fewest phrases from the reference that cover each record
///
/// Columns: query, start, end, target, target_start, strand, as for `mem`. The last three are `*`
/// for a letter that the reference lacks.
#[derive(clap::Args)]
struct Phrases {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// FASTA, FASTQ or text, plain or compressed; `-` is standard input
    input: PathBuf,

    /// Take phrases only from the forward strand
    #[arg(long)]
    forward: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    match args.action {
        Action::Compress(args) => compress(&args, context),
        Action::Decompress(args) => decompress(&args, context),
        Action::Phrases(args) => phrases(&args, context),
    }
}

fn compress(args: &Compress, context: &Context) -> Result<()> {
    let mut file = AtomicFile::create(&args.output, [&args.reference.reference, &args.input])?;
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
    let ReferenceArgs { reference, alphabet } = &args.reference;
    let output = args.output.as_deref().filter(|&path| path != "-");
    let file = output.map(|path| AtomicFile::create(path, [reference, &args.file])).transpose()?;
    let archive = rlz::Archive::new(Source::open(&args.file, context.reading())?)?;
    let grammar = archive.load_reference(reference, alphabet.reading(context))?;
    let Some(mut file) = file else { return Ok(archive.decompress(&grammar, context.stdout())?) };
    archive.decompress(&grammar, &mut file)?;
    Ok(file.commit()?)
}

fn phrases(args: &Phrases, context: &Context) -> Result<()> {
    let queries = Queries::files([&args.input])?;
    args.reference.search(Options::new().forward_only(args.forward), context, |search, _| {
        Ok(search.write_phrases(queries, context.stdout())?)
    })
}
