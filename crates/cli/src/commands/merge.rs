//! `stringkin merge`

use std::path::PathBuf;

use anyhow::Result;
use stringkin_search::Collector;
use stringkin_seqio::Content;

use crate::context::Context;
use crate::operands::FileLists;

/// Join indexes into one, without their input
///
/// The result answers as one index of all their files, in this order, does. The indexes must have
/// the same alphabet. One index alone is rewritten in the newest format, which gives a compact one its
/// search tables. A summary goes to standard error.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The indexes to join, or folders of them
    #[arg(value_name = "INDEX", required_unless_present = "files_from")]
    indexes: Vec<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    /// The index file to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    #[command(flatten)]
    form: super::index::Form,
}

pub(crate) fn run(args: Args, context: &Context) -> Result<()> {
    let indexes = args.lists.after(&args.indexes, context)?;
    let file = context.create(&args.output, Content::Index)?;
    let mut collector = Collector::new(context.reading());
    collector.add_indexes(indexes)?;
    super::index::save(collector.finish()?, args.form, file, context)
}
