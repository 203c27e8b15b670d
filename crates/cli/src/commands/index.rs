//! `stringkin index`

use std::io::BufWriter;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use stringkin_io::{AtomicFile, Collector, Index, check_exist};

use crate::context::Context;
use crate::operands::AlphabetArg;
use crate::output::note;

/// Index a collection of genomes, proteins or texts
///
/// The inputs are streamed into a grammar, so memory follows what is new in them and not their
/// length. The index holds the records themselves: `extract` gives them back. It is the same file
/// for any number of threads. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// FASTA, FASTQ or text, plain or compressed, or an index; `-` is standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,

    /// The index file to write; the usual ending is .skn
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// Add the inputs to the index that OUT already is
    #[arg(long)]
    append: bool,

    #[command(flatten)]
    alphabet: AlphabetArg,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    if args.append && args.output == Path::new("-") {
        bail!("--append needs a file to add to, not standard output");
    }
    check_exist(&args.inputs)?;
    let file = AtomicFile::create(&args.output, &args.inputs)?;
    let mut collector = Collector::new(args.alphabet.reading(context));
    if args.append {
        collector.add_index(&args.output)?;
    }
    args.inputs.iter().try_for_each(|input| collector.add_file(input))?;
    save(collector, file, context)
}

/// Writes the collection as an index, and a summary on standard error.
pub(super) fn save(collector: Collector, mut file: AtomicFile, context: &Context) -> Result<()> {
    let (empty, name) = (collector.empty_files().to_vec(), file.label().to_owned());
    let grammar = collector.finish()?;
    empty.iter().for_each(|name| note(format_args!("warning: {name}: empty")));
    let (records, letters, alphabet) =
        (grammar.records().len(), grammar.len(), grammar.alphabet().name());
    let index = Index::with_threads(grammar, context.threads());
    let bytes = index.write_to(BufWriter::with_capacity(64 << 10, &mut file))?;
    file.commit()?;
    let plural = if records == 1 { "" } else { "s" };
    note(format_args!(
        "{name}: {records} record{plural}, {letters} symbols of {alphabet}, in {bytes} bytes"
    ));
    Ok(())
}
