//! Writes what derives from the program's command line into the folder that it is given.
//!
//! `cargo xtask codegen` runs this. It is a package of its own so that xtask does not link the
//! program that it measures.

mod reference;

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};
use clap_complete::Shell;

fn main() -> Result<()> {
    let root = PathBuf::from(env::args_os().nth(1).context("expected a folder to write to")?);
    let folder = |name| fs::create_dir_all(root.join(name)).map(|()| root.join(name));

    for shell in [Shell::Bash, Shell::Zsh, Shell::Fish] {
        let (command, folder) = (&mut stringkin_cli::command(), folder("share/completions")?);
        clap_complete::generate_to(shell, command, "stringkin", folder)?;
    }
    clap_mangen::generate_to(stringkin_cli::command(), folder("share/man")?)?;
    fs::write(folder("docs")?.join("commands.md"), reference::markdown(stringkin_cli::command()))?;
    Ok(())
}
