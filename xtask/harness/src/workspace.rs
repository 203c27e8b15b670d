//! The checkout that the tasks work on, and the programs that they call there.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// The root of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .ancestors()
        .nth(2)
        .expect("xtask lies inside the workspace")
}

/// A call of cargo at the root of the checkout.
pub fn cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(root());
    command
}

/// Runs `command`, and fails if it does.
pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}

/// Runs `command`, and returns what it printed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?} ended with {}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

/// The files at or below `path`, of which there are none if it does not exist.
pub fn files_under(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(Vec::from_iter(path.exists().then(|| path.into())));
    }
    let mut files = Vec::new();
    for entry in fs::read_dir(path)? {
        files.extend(files_under(&entry?.path())?);
    }
    Ok(files)
}

/// The release build of the program, brought up to date first if cargo started this task.
pub fn stringkin() -> Result<PathBuf> {
    if env::var_os("CARGO").is_some() {
        run(cargo().args(["build", "--release", "--package", "stringkin-cli"]))?;
    }
    let xtask = env::current_exe()?;
    let target = xtask.ancestors().nth(2).context("xtask lies outside a target folder")?;
    let program = target.join("release/stringkin");
    ensure!(program.is_file(), "{} is missing; run `cargo build --release`", program.display());
    Ok(program)
}
