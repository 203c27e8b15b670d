//! `cargo xtask package`: what users get from the packaged crates, and from the repository.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use flate2::read::GzDecoder;
use tempfile::TempDir;

use crate::answers::{self, Sequences};
use crate::fasta;
use crate::workspace::{cargo, output, root, run as execute};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const PROGRAM: &str = "stringkin-cli";
const UMBRELLA: &str = "stringkin";

/// The libraries, by their names after `stringkin-`. Each may depend only on those before it.
#[rustfmt::skip]
const LAYERS: &[&str] = &[
    "core", "sections", "fm", "paths", "prefilter", "grammar", "cuts", "engine", "approx", "mem", "align",
    "classify", "ipm", "abelian", "param", "simon",
    "codecs", "seqio", "search", "rlz", "variants", "repeats", "clones", "io",
];
/// The libraries that build without the grammar, and so without the index.
const WITHOUT_GRAMMAR: &[&str] = &[
    "classify",
    "codecs",
    "sections",
    "fm",
    "paths",
    "prefilter",
    "ipm",
    "abelian",
    "param",
    "simon",
    "seqio",
    "repeats",
    "clones",
];
/// The first of the layers that know of files.
const FILES: &str = "codecs";

/// How the names of command-line crates begin, and those of parsing and compression crates.
const COMMAND_LINE: [&str; 6] = [PROGRAM, "anstream", "anyhow", "clap", "console", "indicatif"];
#[rustfmt::skip]
const FILE_FORMATS: [&str; 14] = [
    "bzip2", "csv", "flate2", "gb-io", "libbz2", "libdeflate", "liblzma", "miniz", "needletail",
    "noodles", "serde_json", "xz", "zlib", "zstd",
];
/// The crates that need a C compiler.
const COMPILED: [&str; 2] = ["cc ", "libsais"];
/// The parsers that only the features `sam` and `genbank` bring.
const OPTIONAL_FORMATS: [&str; 2] = ["gb-io", "noodles"];

/// The files of the search on the README's first screen.
const EXAMPLE: [&str; 2] = ["example/genomes.fa", "example/query.fa"];

#[derive(clap::Args)]
pub struct Args {
    /// Also install outside the checkout, from the packages and from the last commit, and run the
    /// README's example
    #[arg(long)]
    install: bool,
}

/// A package, unpacked outside the checkout.
struct Package {
    name: String,
    folder: PathBuf,
}

pub fn run(args: Args) -> Result<()> {
    let outside = TempDir::new()?;
    let packages = unpack(outside.path())?;
    for package in &packages {
        check_contents(package).with_context(|| package.name.clone())?;
        check_dependencies(&package.name)?;
        println!("{} packages with its licences and front page.", package.name);
    }
    if args.install { install(outside.path(), &packages) } else { Ok(()) }
}

/// Packages every crate that is published, and unpacks it in `outside`.
fn unpack(outside: &Path) -> Result<Vec<Package>> {
    let mut names = Vec::new();
    for entry in fs::read_dir(root().join("crates"))? {
        let manifest = fs::read_to_string(entry?.path().join("Cargo.toml"))?;
        if !manifest.contains("\npublish = false") {
            let name = manifest.lines().find_map(|line| line.strip_prefix("name = "));
            names.push(name.context("a manifest has no name")?.trim_matches('"').to_owned());
        }
    }
    names.sort();
    let mut command = cargo();
    command
        .args(["package", "--quiet", "--no-verify", "--allow-dirty", "--target-dir"])
        .arg(outside);
    execute(command.args(names.iter().flat_map(|name| ["--package", name])))?;

    let unpack = |name: String| {
        let archive = File::open(outside.join(format!("package/{name}-{VERSION}.crate")))?;
        tar::Archive::new(GzDecoder::new(archive)).unpack(outside)?;
        Ok(Package { folder: outside.join(format!("{name}-{VERSION}")), name })
    };
    names.into_iter().map(unpack).collect()
}

fn check_contents(package: &Package) -> Result<()> {
    let read = |name| {
        fs::read_to_string(package.folder.join(name)).with_context(|| format!("it lacks {name}"))
    };
    for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
        ensure!(read(licence)? == fs::read_to_string(root().join(licence))?, "{licence} differs");
    }
    let front_page = read("README.md")?;
    if package.name != PROGRAM {
        let is_tested = read("src/lib.rs")?.contains(r#"include_str!("../README.md")"#);
        ensure!(front_page.contains("```rust\n") && is_tested, "its README has no tested example");
    }
    Ok(())
}

/// How the names of the crates begin that the library called `name` may not pull in.
fn barred_from(name: &str) -> Result<Vec<String>> {
    let place = |name| LAYERS.iter().position(|&layer| layer == name);
    let own = place(name).with_context(|| format!("{name} has no place among the layers"))?;
    let below =
        LAYERS[own + 1..].iter().chain(WITHOUT_GRAMMAR.contains(&name).then_some(&"grammar"));
    let others = [
        (true, &COMMAND_LINE[..]),
        (Some(own) < place(FILES), &FILE_FORMATS),
        (!["seqio", "io"].contains(&name), &OPTIONAL_FORMATS),
        (["param", "simon"].contains(&name), &COMPILED),
    ];
    let others = others.into_iter().filter(|&(applies, _)| applies).flat_map(|(_, names)| names);
    let below = below.map(|layer| format!("stringkin-{layer} "));
    Ok(below.chain(others.map(|&name| name.to_owned())).collect())
}

/// The layers hold, and the program reads files through the libraries alone.
fn check_dependencies(package: &str) -> Result<()> {
    let (depth, barred) = match package {
        PROGRAM => {
            // It names libdeflater only to choose that one's allocator.
            let formats = FILE_FORMATS.into_iter().filter(|&name| name != "libdeflate");
            ("1", formats.map(String::from).collect())
        }
        UMBRELLA => ("99", COMMAND_LINE.map(String::from).to_vec()),
        _ => ("99", barred_from(package.trim_start_matches("stringkin-"))?),
    };
    let flags = ["--all-features", "--edges", "normal,build", "--prefix", "none", "--depth", depth];
    for line in output(cargo().args(["tree", "--package", package]).args(flags))?.lines() {
        let is_barred = barred.iter().any(|name| line.starts_with(name));
        ensure!(!is_barred, "{package} pulls in {line}, which it may not use");
    }
    Ok(())
}

fn install(outside: &Path, packages: &[Package]) -> Result<()> {
    let cargo_outside = |task| {
        let mut command = cargo();
        command.current_dir(outside).env("CARGO_TARGET_DIR", outside.join("target")).arg(task);
        command
    };
    // Until they are published, the packages stand in for the registry's copies of each other.
    let from_packages = |task, name| {
        let mut command = cargo_outside(task);
        for Package { name, folder } in packages.iter().filter(|package| package.name != name) {
            command.arg("--config").arg(format!("patch.crates-io.{name}.path={folder:?}"));
        }
        (command, outside.join(format!("{name}-{VERSION}")))
    };

    let (mut packaged, folder) = from_packages("install", PROGRAM);
    packaged.arg("--path").arg(folder);
    let mut cloned = cargo_outside("install");
    let commit = output(Command::new("git").current_dir(root()).args(["rev-parse", "HEAD"]))?;
    let url = format!("file://{}", root().display());
    cloned.args(["--locked", "--git", &url, "--rev", commit.trim(), PROGRAM]);
    for (source, mut command) in [("the packages", packaged), ("git", cloned)] {
        let prefix = TempDir::new_in(outside)?;
        execute(command.arg("--root").arg(prefix.path()))?;
        check_example(&prefix.path().join("bin/stringkin"))
            .with_context(|| format!("from {source}"))?;
        println!("Installed from {source}, stringkin runs the example.");
    }

    let (mut test, folder) = from_packages("test", UMBRELLA);
    execute(test.args(["--release", "--doc", "--manifest-path"]).arg(folder.join("Cargo.toml")))?;
    println!("The packaged libraries run the front page of {UMBRELLA}.");
    Ok(())
}

/// Fails unless `program` finds the example's inversion, and every match is where it says.
fn check_example(program: &Path) -> Result<()> {
    let [genomes, query] = EXAMPLE.map(|name| root().join(name));
    let rows = output(Command::new(program).arg("mem").args([&genomes, &query]))?;
    print!("{rows}");
    let (matches, genomes, query) =
        (answers::matches(&rows)?, fasta::read(&genomes)?, fasta::read(&query)?);
    ensure!(matches.iter().any(|row| row.reverse), "the inversion was not found");
    answers::check_places(&matches, &Sequences::new(&query), &Sequences::new(&genomes))
}
