//! `stringkin extract`

use std::ffi::OsString;
use std::ops::Range;

use anyhow::{Result, bail};
use stringkin_io::rows::escape;
use stringkin_io::{label, write_record};

use crate::context::Context;
use crate::operands::ReferenceArgs;

/// Print a collection, one record, or a part of one
///
/// Sequence comes as FASTA, in upper case and with T for U; a part is named NAME:START-END. Text
/// comes as its raw bytes. If several records have the name, all of them are printed.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    reference: ReferenceArgs,

    /// The record to print [default: all]
    name: Option<OsString>,

    /// The first position of the part, from 0
    #[arg(requires = "end")]
    start: Option<u64>,

    /// The position after the last one of the part
    end: Option<u64>,

    /// Letters on a line of FASTA; 0 for one line
    #[arg(short, long, value_name = "N", default_value_t = 60)]
    width: usize,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let grammar = args.reference.grammar(context)?;
    let file = label(&args.reference.reference);
    let name = args.name.map(|name| escape(name.as_encoded_bytes()));
    let shown = String::from_utf8_lossy(name.as_deref().unwrap_or_default());
    let chosen = || grammar.records().filter(|r| name.as_ref().is_none_or(|name| r.name() == name));
    let Some(shortest) = chosen().map(|record| record.len()).min() else {
        bail!("{file}: no record is named '{shown}' (`stringkin stats --records` lists them)");
    };
    let part = args.start.zip(args.end).map(|(start, end)| start..end);
    match part {
        Some(Range { start, end }) if start > end => bail!("START {start} lies after END {end}"),
        Some(Range { end, .. }) if end > shortest => {
            bail!("{file}: END {end} lies beyond '{shown}', which has {shortest} symbols")
        }
        _ => {}
    }
    let mut table = context.table(&[]);
    for record in chosen() {
        write_record(&grammar, record.id(), part.clone(), args.width, &mut table)?;
    }
    Ok(table.finish()?)
}
