//! `stringkin index`

use std::io::BufWriter;
use std::path::PathBuf;

use anyhow::Result;
use stringkin_search::{Collector, Grammar, compact_grammar, try_index_grammar};
use stringkin_seqio::{AtomicFile, Content};

use crate::context::Context;
use crate::operands::InputArgs;
use crate::output::note;
use crate::progress;

/// Index a collection of genomes, proteins or texts
///
/// The inputs are streamed into a grammar, so memory follows what is new in them and not their
/// length. The index holds the records themselves: `extract` gives them back. It is the same file
/// for any number of threads. An input may be an index too. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    inputs: InputArgs,

    /// The index file to write; the usual ending is .skn
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// Add the inputs to the index OUT, or create it; several processes take turns
    #[arg(long)]
    append: bool,

    /// Write an index even if no input has a letter, as for one part of a collection
    #[arg(long)]
    allow_empty: bool,

    #[command(flatten)]
    form: Form,
}

/// The `--compact` option.
#[derive(Clone, Copy, clap::Args)]
pub(super) struct Form {
    /// Leave out the search tables, for a small file to keep or send; a search then builds them first
    #[arg(long)]
    compact: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let (inputs, reading) = (args.inputs.paths(context)?, args.inputs.format.reading(context));
    let mut file = context.create(&args.output, Content::Index)?;
    let mut collector = match args.append {
        true => Collector::appending(&mut file, reading)?,
        false => Collector::new(reading),
    };
    collector.add_files(inputs)?;
    let grammar =
        if args.allow_empty { collector.finish_even_if_empty() } else { collector.finish() };
    let replaced =
        (!args.append && file.replaces() == Some(Content::Index)).then(|| file.label().to_owned());
    save(grammar?, args.form, file, context)?;
    if let Some(name) = replaced {
        note(format_args!(
            "{name}: the earlier index is replaced (--append adds to it, and --files-from takes any \
             number of files)"
        ));
    }
    Ok(())
}

/// Writes the collection as an index, and a summary on standard error.
pub(super) fn save(
    grammar: Grammar,
    form: Form,
    mut file: AtomicFile,
    context: &Context,
) -> Result<()> {
    let name = file.label().to_owned();
    let (records, letters, alphabet) =
        (grammar.records().len(), grammar.len(), grammar.alphabet().name());
    let (reading, writer) = (context.reading(), BufWriter::with_capacity(64 << 10, &mut file));
    let bytes = match form.compact {
        true => compact_grammar(&grammar, reading)?.write_to(writer)?,
        false => {
            try_index_grammar(grammar, reading)?.write_to(progress::Writer::new(&name, writer))?
        }
    };
    file.commit()?;
    let plural = if records == 1 { "" } else { "s" };
    note(format_args!(
        "{name}: {records} record{plural}, {letters} symbols of {alphabet}, in {bytes} bytes"
    ));
    Ok(())
}
