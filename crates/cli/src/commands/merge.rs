//! `stringkin merge`

use std::path::PathBuf;

use anyhow::Result;

use crate::Context;
use crate::collection::{Assembly, Opened, Queries};
use crate::output::AtomicFile;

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
    Queries::check_exist(&args.indexes)?;
    let file = AtomicFile::create(&args.output, &args.indexes)?;
    let mut assembly = Assembly::new(None, context.threads());
    for index in &args.indexes {
        assembly.add(Opened::new(index)?.expect_index()?)?;
    }
    assembly.save(file)
}
