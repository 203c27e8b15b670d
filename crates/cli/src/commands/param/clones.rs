//! `stringkin param clones`: renamed copies in source trees.

use std::collections::HashSet;
use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use rayon::prelude::*;
use stringkin_io::path_name;
use stringkin_param::clones::{self, Language, Source};

use super::files::{self, SourceFile};
use crate::context::Context;
use crate::operands::FileLists;
use crate::output::note;

/// Find code that was copied, with its names and literals changed consistently
///
/// Rows are `file first_line last_line file first_line last_line tokens`, with lines counted from
/// 1: a piece of code, and then a later copy. Keywords and punctuation must be the same; comments
/// and layout are ignored. Folders are searched for C, C++, Objective-C, C#, Go, Java, JavaScript,
/// TypeScript, Kotlin, Swift, Rust and Python, except in hidden, binary and git-ignored files.
#[derive(clap::Args)]
pub(super) struct Args {
    /// Shortest clone reported, in tokens
    #[arg(long, value_name = "N", default_value_t = 50)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    min_tokens: u32,

    /// Language of the files that are named directly [default: by their extension]
    #[arg(long, value_parser = language_parser())]
    language: Option<Language>,

    /// Also search hidden files, and those that .gitignore or .ignore rule out
    #[arg(long)]
    no_ignore: bool,

    /// Source files and folders; `-` is standard input
    #[arg(required_unless_present = "files_from", value_name = "PATH")]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    lists: FileLists,
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    let all = || Language::ALL.iter().copied();
    PossibleValuesParser::new(all().map(Language::name))
        .try_map(move |name| all().find(|language| language.name() == name).ok_or("unknown"))
}

const COLUMNS: [&str; 7] =
    ["file", "first_line", "last_line", "file", "first_line", "last_line", "tokens"];

pub(super) fn run(args: Args, context: &Context) -> Result<()> {
    let files =
        files::list(&args.lists.after(&args.paths, context)?, args.language, !args.no_ignore)?;
    context.protect(&Vec::from_iter(files.iter().map(|file| &file.path)))?;
    if files.is_empty() {
        note("no source files found; `--help` lists the languages and what is skipped");
    }
    let pairs = clones::find(&read_all(&files, context.threads())?, args.min_tokens as usize)?;
    let names: Vec<Vec<u8>> = files.iter().map(|file| path_name(&file.path)).collect();
    let mut table = context.table(&COLUMNS);
    // Different tokens on the same long lines would make the same row.
    let mut printed = HashSet::new();
    for pair in &pairs {
        let [(a, a_first, a_last), (b, b_first, b_last)] = [pair.original(), pair.copy()]
            .map(|piece| (&names[piece.source()], *piece.lines().start(), *piece.lines().end()));
        let row = (a, a_first, a_last, b, b_first, b_last, pair.copy().tokens().len());
        if printed.insert(row) {
            table.row(row)?;
        }
    }
    Ok(table.finish()?)
}

fn read_all(files: &[SourceFile], threads: usize) -> Result<Vec<Source>> {
    let read = |text: &mut Vec<u8>, file: &SourceFile| file.read(text);
    let threads = threads.min(files.len());
    let pool = (threads > 1).then(|| rayon::ThreadPoolBuilder::new().num_threads(threads).build());
    let Some(Ok(pool)) = pool else {
        return files.iter().scan(Vec::new(), |text, file| Some(read(text, file))).collect();
    };
    // All are read, so that the error is the first file's for any number of threads.
    pool.install(|| files.par_iter().map_init(Vec::new, read).collect::<Vec<_>>())
        .into_iter()
        .collect()
}
