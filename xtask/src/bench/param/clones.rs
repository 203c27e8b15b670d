//! `param clones` beside jscpd, on Python's standard library.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use stringkin_param::clones::{Language, tokenize};

use crate::harness::{Bench, Goal, Goals, Table, megabytes, seconds};

const JSCPD_OPTIONS: &str = "-k 50 -m weak --ignore-identifiers=consistent --ignore-literals";

pub fn run(bench: &Bench, goals: &mut Goals) -> Result<()> {
    let Some(python) = bench.peer("python3") else { return Ok(()) };
    let library = python.args(["-c", "import sysconfig; print(sysconfig.get_path('stdlib'))"]);
    let (library, tree) = (library.output()?, bench.path("param-python"));
    let bytes = copy_sources(Path::new(library.trim_end()), &tree)?;
    let planted_lines = plant(&tree)?;

    let mut table = Table::new(
        &format!("Clones in {} of Python's standard library", megabytes(bytes)),
        &["program", "threads", "time", "CPU time", "memory"],
    );
    let rows = bench.path("param-clones.tsv");
    let jscpd = bench.peer("jscpd").map(|jscpd| jscpd.args(JSCPD_OPTIONS.split(' ')).arg(&tree));
    let ours = bench.stringkin()?.args(["param", "clones"]).arg(&tree).stdout(&rows);
    let single = ours.clone().arg("-t1");
    let log = bench.path("param-clones.sarif");
    let sarif = ours.clone().args(["--any-literals", "--format", "sarif"]).stdout(log);
    let ([ours, single, sarif], [theirs]) =
        bench.beside([&ours, &single, &sarif], [jscpd.as_ref()])?;
    for (program, threads, usage) in [
        ("stringkin", "all", Some(ours)),
        ("stringkin", "1", Some(single)),
        ("stringkin --any-literals --format sarif", "all", Some(sarif)),
        ("jscpd", "all", theirs),
    ] {
        let Some(usage) = usage else { continue };
        let times = [usage.seconds, usage.cpu_seconds].map(seconds);
        table.row([program, threads, &times[0], &times[1], &megabytes(usage.peak_bytes)]);
    }
    table.print();

    let rows = fs::read_to_string(rows)?;
    let is_whole_copy = |name: &str| rows.contains(&format!("{name}\t1\t{planted_lines}\t"));
    ensure!(is_whole_copy("planted_renamed.py"), "the renamed copy was not found");
    ensure!(!is_whole_copy("planted_merged.py"), "a copy that merges two names was joined");
    println!("{} clones; the planted copies are told apart.\n", rows.lines().count());

    let speed = theirs.map(|theirs| theirs.seconds / ours.seconds);
    let like_for_like = theirs.map(|theirs| theirs.seconds / sarif.seconds);
    let memory = theirs.map(|theirs| ours.peak_bytes as f64 / theirs.peak_bytes as f64);
    goals.add("clones: jscpd's time / ours", speed, Goal::AtLeast(8.0));
    goals.add("clones: the same with any literals, as SARIF", like_for_like, Goal::AtLeast(8.0));
    goals.add("clones: our memory / jscpd's", memory, Goal::AtMost(0.5));
    Ok(())
}

/// Copies the Python files but for installed packages, so that both programs see the same ones.
fn copy_sources(from: &Path, to: &Path) -> Result<u64> {
    fs::create_dir_all(to)?;
    let mut bytes = 0;
    for entry in fs::read_dir(from).with_context(|| from.display().to_string())? {
        let entry = entry?;
        let (name, kind) = (entry.file_name(), entry.file_type()?);
        if kind.is_dir() && name != "site-packages" && name != "__pycache__" {
            bytes += copy_sources(&entry.path(), &to.join(name))?;
        } else if kind.is_file() && name.as_encoded_bytes().ends_with(b".py") {
            bytes += fs::copy(entry.path(), to.join(name))?;
        }
    }
    Ok(bytes)
}

/// Adds two copies of a module with every name changed; one of them gives two names the same new
/// one. Returns the number of lines of each.
fn plant(tree: &Path) -> Result<usize> {
    let original = fs::read(tree.join("bisect.py"))?;
    let mut lines = 0;
    for (file, merges) in [("planted_renamed.py", false), ("planted_merged.py", true)] {
        let (mut copy, mut line) = (Vec::new(), 1);
        for token in tokenize(Language::Python, &original) {
            copy.push(if *token.lines().start() > line { b'\n' } else { b' ' });
            line = *token.lines().end();
            let text = if merges && token.text() == b"hi" { b"lo" } else { token.text() };
            if !token.is_fixed() && text[0].is_ascii_alphabetic() {
                copy.extend(b"my_");
            }
            copy.extend(text);
        }
        lines = copy.split(|&byte| byte == b'\n').count();
        fs::write(tree.join(file), copy)?;
    }
    Ok(lines)
}
