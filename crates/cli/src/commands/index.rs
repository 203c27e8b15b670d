//! `stringkin index`

use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use crate::Context;
use crate::collection::{Assembly, Opened, Queries};
use crate::input::AlphabetArg;
use crate::output::AtomicFile;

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
    Queries::check_exist(&args.inputs)?;
    let file = AtomicFile::create(&args.output, &args.inputs)?;
    let mut assembly = Assembly::new(args.alphabet.alphabet, context.threads());
    if args.append {
        assembly.add(Opened::new(&args.output)?.expect_index()?)?;
    }
    for input in &args.inputs {
        assembly.add(Opened::new(input)?)?;
    }
    assembly.save(file)
}
