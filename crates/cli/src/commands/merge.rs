//! `stringkin merge`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_io::{AtomicFile, Collector, check_exist};

use crate::context::Context;

/// Join indexes into one, without their input
///
/// The result answers as one index of all their files, in this order, does. The indexes must have
/// the same alphabet. One index alone is rewritten in the newest format. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The indexes to join
    #[arg(value_name = "INDEX", required = true)]
    indexes: Vec<PathBuf>,

    /// The index file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    check_exist(&args.indexes)?;
    let file = AtomicFile::create(&args.output, &args.indexes)?;
    let mut collector = Collector::new(context.reading());
    args.indexes.iter().try_for_each(|index| collector.add_index(index))?;
    super::index::save(collector, file, context)
}
