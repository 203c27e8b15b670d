//! `stringkin verify`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_search::open_index;
use stringkin_seqio::{InFile, label};

use crate::context::Context;

/// Check that an index is whole
///
/// Checks the checksum, then indexes the records again and compares, which takes about as long as
/// `index -t 1`. A damaged index gives the reason and exit status 2.
///
/// Columns: key, value. The keys are status (ok), alphabet, records and symbols.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The index to check
    index: PathBuf,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let index = open_index(&args.index, context.reading())?;
    index.verify_with_progress(context.reading().stages()).in_file(&label(&args.index))?;
    let grammar = index.grammar();
    let mut table = context.table(&["key", "value"]);
    table.row(("status", "ok"))?;
    table.row(("alphabet", grammar.alphabet().to_string()))?;
    table.row(("records", grammar.records().len()))?;
    table.row(("symbols", grammar.len()))?;
    Ok(table.finish()?)
}
