//! The check of the crates' sizes and imports.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use crate::workspace;

#[derive(clap::Args)]
pub struct Args {
    /// The checkout to look at [default: this one]
    folder: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<()> {
    let root = args.folder.as_deref().unwrap_or(workspace::root());
    let (report, faults) = stringkin_layout::check(root)?;
    print!("{report}");
    ensure!(faults.is_empty(), "{}", faults.join("; "));
    Ok(())
}
