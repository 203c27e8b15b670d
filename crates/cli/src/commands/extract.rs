//! `stringkin extract`

use std::ffi::OsString;
use std::ops::Range;

use anyhow::{Result, bail};
use stringkin_mem::{Grammar, Record};

use crate::Context;
use crate::collection::{ReferenceArgs, alphabet_of};
use crate::input::{Alphabet, label};
use crate::output::{Table, escape};

/// Symbols taken from the grammar at a time.
const PIECE_LEN: u64 = 64 << 10;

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
    let width = if args.width == 0 { usize::MAX } else { args.width };
    let width = (alphabet_of(&grammar) != Alphabet::Text).then_some(width);
    let mut table = context.table(&[]);
    for record in chosen() {
        if width.is_some() {
            let span = part.as_ref().map(|part| format!(":{}-{}", part.start, part.end));
            table.row(([b">", record.name(), span.unwrap_or_default().as_bytes()].concat(),))?;
        }
        print(&grammar, &record, part.clone().unwrap_or(0..record.len()), width, &mut table)?;
    }
    table.finish()
}

/// Prints the symbols in lines of `width`, or as they are.
fn print(
    grammar: &Grammar,
    record: &Record,
    range: Range<u64>,
    width: Option<usize>,
    table: &mut Table,
) -> Result<()> {
    let (mut piece, mut column) = (Vec::new(), 0);
    for start in range.clone().step_by(PIECE_LEN as usize) {
        piece.clear();
        grammar.extract(record.id(), start..range.end.min(start + PIECE_LEN), &mut piece)?;
        let mut rest = &piece[..];
        while let Some(width) = width
            && let Some(line) = rest.split_off(..width - column)
        {
            table.row((line,))?;
            column = 0;
        }
        table.write(rest)?;
        column += rest.len();
    }
    if width.is_some() && column > 0 { table.write(b"\n") } else { Ok(()) }
}
