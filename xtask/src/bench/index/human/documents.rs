//! Releases of one body of source code, a text each. The last is searched in the others.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use stringkin_testkit::words::Random;

use super::suite::Suite;
use crate::answers;
use crate::harness::Goal::AtMost;

const SEEDED_RELEASES: u64 = 8;

/// Writes the Python files in and below `folder` in order, without installed packages.
fn write_sources(folder: &Path, out: &mut dyn Write) -> io::Result<()> {
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    for path in paths.iter().filter(|path| !path.ends_with("site-packages")) {
        if path.is_dir() {
            write_sources(path, out)?;
        } else if path.extension().is_some_and(|ending| ending == "py") {
            out.write_all(&fs::read(path)?)?;
        }
    }
    Ok(())
}

/// Indented lines of words, few of which are frequent. Each release rewrites one line in 40.
fn write_seeded(release: u64, lines: u64, out: &mut dyn Write) -> io::Result<()> {
    for line in 0..lines {
        let is_rewritten = |release: &u64| Random::new(line << 8 | release).below(40) == 0;
        let random =
            &mut Random::new(!(line << 8 | (1..=release).rfind(is_rewritten).unwrap_or(0)));
        out.write_all(&b"    ".repeat(random.below(4)))?;
        for _ in 0..1 + random.below(9) {
            let bits = random.below(16);
            let word = &mut Random::new(random.below(1 << bits) as u64);
            let len = 2 + word.below(7);
            out.write_all(&[word.word(b"etaoinsrlcdmpuf_", len), word.word(b" .(,", 1)].concat())?;
        }
        writeln!(out)?;
    }
    Ok(())
}

pub(super) fn measure(suite: &mut Suite) -> Result<()> {
    let bench = suite.bench;
    if !bench.wants("documents") {
        return Ok(());
    }
    let lines = if bench.is_small() { 40_000 } else { 750_000 };
    let seeded = |release| {
        bench.generated(&format!("release-{lines}-{release}.txt"), |out| {
            write_seeded(release, lines, out)
        })
    };
    let real = |(number, folder): (usize, &PathBuf)| {
        bench.generated(&format!("python-{number}.txt"), |out| write_sources(folder, out))
    };
    let releases: Vec<PathBuf> = match bench.python_releases() {
        [] => (0..SEEDED_RELEASES).map(seeded).collect::<Result<_>>()?,
        folders => folders.iter().enumerate().map(real).collect::<Result<_>>()?,
    };
    let texts = releases.iter().map(fs::read).collect::<io::Result<Vec<_>>>()?;
    let ((query, earlier), index) =
        (releases.split_last().expect("there is one"), bench.path("documents.skn"));
    ensure!(!earlier.is_empty(), "--python needs two releases or more");
    let [usage] = bench.in_turns([&bench
        .stringkin()?
        .args(["index", "--alphabet", "text", "-o"])
        .arg(&index)
        .args(earlier)])?;
    let built = suite.add_build(
        "documents",
        texts[..earlier.len()].iter().map(Vec::len).sum(),
        usage,
        &index,
    )?;

    let rows = bench.path("documents.tsv");
    let [usage] = bench.in_turns([&bench
        .stringkin()?
        .args(["mem", "-t1"])
        .args([&index, query])
        .stdout(&rows)])?;
    let (rows, query) = (fs::read_to_string(rows)?, &texts[earlier.len()]);
    let matches = answers::matches(&rows)?;
    ensure!(!matches.is_empty(), "nothing was found");
    for row in &matches {
        let target = earlier.iter().position(|path| path.ends_with(row.target));
        row.check_place(query, target.map_or(&[], |target| &texts[target]))?;
    }
    suite.add_search("documents", "mem, the next release", matches.len(), usage);
    suite.goals.add("documents: index ÷ input", built.bytes / built.letters, AtMost(0.25));
    suite.goals.add(
        "documents: ns for a byte of the query",
        1e9 * usage.seconds / query.len() as f64,
        AtMost(20.0),
    );
    Ok(())
}
