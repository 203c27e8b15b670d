//! A report on each crate, with a fault for each that is too long or has a ring.

use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::names::imports;
use crate::rings::rings;
use crate::source::Source;

/// The most lines that a crate may have without its tests.
const MAX_LINES: usize = 7_000;

/// The folders at or in which the crates lie.
const CRATE_FOLDERS: [&str; 2] = ["crates", "xtask"];

/// The report on the crates of a checkout, and what is wrong with them.
pub fn check(root: &Path) -> Result<(String, Vec<String>)> {
    let (mut report, mut faults) = (String::new(), Vec::new());
    for folder in crates(root)? {
        let name = folder.strip_prefix(root)?.display();
        let source = Source::read(&folder.join("src"))?;
        writeln!(report, "{:>6}  {name}", source.lines)?;
        if source.lines > MAX_LINES {
            faults.push(format!("{name} has {} lines, over {MAX_LINES}", source.lines));
        }
        let imports = imports(&source.modules);
        for ring in rings(imports.keys().copied()) {
            faults.push(format!("{name} has a ring of {} files", ring.len()));
            writeln!(report, "        a ring of {} files:", ring.len())?;
            for ((from, to), items) in &imports {
                if ring.contains(from) && ring.contains(to) {
                    let items = Vec::from_iter(items.iter().copied()).join(", ");
                    writeln!(report, "          {from} -> {to}: {items}")?;
                }
            }
        }
    }
    Ok((report, faults))
}

fn crates(root: &Path) -> Result<Vec<PathBuf>> {
    let mut folders = Vec::new();
    for outer in CRATE_FOLDERS.map(|name| root.join(name)) {
        let entries =
            fs::read_dir(&outer).with_context(|| format!("cannot list {}", outer.display()))?;
        for entry in entries {
            folders.push(entry?.path());
        }
        folders.push(outer);
    }
    folders.retain(|folder| folder.join("Cargo.toml").is_file());
    folders.sort();
    Ok(folders)
}
