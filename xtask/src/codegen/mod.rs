//! `cargo xtask codegen`: the generated files, and the machine code of the vector kernels.

mod example;
mod kernels;
mod walkthrough;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use tempfile::TempDir;

use crate::workspace::{self, cargo, files_under};

/// The files, and the folders, that hold nothing but what is generated.
const GENERATED: [&str; 4] = ["docs/commands.md", "docs/design.svg", "example", "share"];

#[derive(clap::Args)]
pub struct Args {
    /// Write nothing; fail if a generated file is out of date
    #[arg(long)]
    check: bool,

    /// Leave out the check of the kernels, which needs a release build and objdump
    #[arg(long)]
    skip_kernels: bool,
}

pub fn run(args: Args) -> Result<()> {
    let fresh = TempDir::new()?;
    example::write(&fresh.path().join("example"))?;
    let manuals = ["run", "--quiet", "--package", "stringkin-manuals", "--"];
    workspace::run(cargo().args(manuals).arg(fresh.path()))?;
    walkthrough::write(fresh.path())?;

    let stale = stale_files(fresh.path(), workspace::root())?;
    for (name, content) in &stale {
        let path = workspace::root().join(name);
        match content {
            _ if args.check => eprintln!("out of date: {}", name.display()),
            Some(content) => {
                fs::create_dir_all(path.parent().expect("it lies in the checkout"))?;
                fs::write(path, content)?;
                println!("wrote {}", name.display());
            }
            None => {
                fs::remove_file(path)?;
                println!("removed {}", name.display());
            }
        }
    }
    ensure!(!args.check || stale.is_empty(), "run `cargo xtask codegen` and commit the result");
    println!("The generated files are current.");
    if args.skip_kernels { Ok(()) } else { kernels::check() }
}

/// Each file in which `checkout` differs from `fresh`, with the content that it should have.
fn stale_files(fresh: &Path, checkout: &Path) -> Result<Vec<(PathBuf, Option<Vec<u8>>)>> {
    let (wanted, present) = (generated_files(fresh)?, generated_files(checkout)?);
    let extra = present.keys().filter(|name| !wanted.contains_key(*name)).map(|name| (name, None));
    let changed = wanted.iter().filter(|&(name, content)| present.get(name) != Some(content));
    let stale = changed.map(|(name, content)| (name, Some(content))).chain(extra);
    Ok(stale.map(|(name, content)| (name.clone(), content.cloned())).collect())
}

fn generated_files(root: &Path) -> Result<BTreeMap<PathBuf, Vec<u8>>> {
    let mut files = BTreeMap::new();
    for place in GENERATED {
        // Indexes and plots made by trying the example are the user's, not ours to remove.
        let names = example::FILES.iter().chain(&walkthrough::FILES);
        let is_ours =
            |path: &PathBuf| place != "example" || names.clone().any(|name| path.ends_with(name));
        for path in files_under(&root.join(place))?.into_iter().filter(is_ours) {
            files.insert(path.strip_prefix(root)?.into(), fs::read(&path)?);
        }
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folder(files: &[(&str, &str)]) -> TempDir {
        let root = TempDir::new().unwrap();
        for (name, content) in files {
            let path = root.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        root
    }

    #[test]
    fn changed_missing_and_left_over_files_are_stale_but_a_users_own_are_not() {
        let fresh = folder(&[("share/a", "1"), ("share/b", "2"), ("share/man/c", "3")]);
        let checkout =
            folder(&[("share/a", "1"), ("share/b", "0"), ("share/d", "4"), ("example/my.fa", "")]);
        let expected = [("share/b", Some("2")), ("share/man/c", Some("3")), ("share/d", None)];
        assert_eq!(
            stale_files(fresh.path(), checkout.path()).unwrap(),
            expected.map(|(name, content)| (name.into(), content.map(Vec::from)))
        );
    }
}
