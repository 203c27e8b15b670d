//! `stringkin files`

use anyhow::Result;
use stringkin_seqio::{describe_file, list_files, path_name};

use crate::context::Context;
use crate::operands::InputArgs;

/// List the files that folders and lists stand for
///
/// They are those that the other commands would read, in their order. Columns: file.
#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    inputs: InputArgs,

    /// Add the columns format and compression, as a file's first bytes tell them; `*` for a pipe
    #[arg(long)]
    long: bool,

    /// End each row with a zero byte, and leave tabs and line ends in a path as they are
    #[arg(short = '0', long)]
    null: bool,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let files = list_files(args.inputs.paths(context)?, args.inputs.format.reading(context))?;
    let (mut table, end) = (context.table(&[]), if args.null { 0 } else { b'\n' });
    if context.header {
        let columns = if args.long { "file\tformat\tcompression" } else { "file" };
        table.write(&[columns.as_bytes(), &[end]].concat())?;
    }
    for file in files {
        let mut row =
            if args.null { file.as_os_str().as_encoded_bytes().to_vec() } else { path_name(&file) };
        if args.long {
            let known = describe_file(&file)?
                .map(|(format, packing)| (format.name(), packing.unwrap_or("none")));
            let (format, compression) = known.unwrap_or(("*", "*"));
            row.extend(format!("\t{format}\t{compression}").bytes());
        }
        row.push(end);
        table.write(&row)?;
    }
    Ok(table.finish()?)
}
