//! The `PATTERN` argument, and `-f FILE` in its place.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use stringkin_search::{Options, Queries, Search, Tolerance, stray_letter};
use stringkin_seqio::{Alphabet, Reader, Record, label};

use crate::context::Context;
use crate::operands::{FileLists, GroupingArg, InputFormat, SearchArgs};

/// `REF PATTERN` or `REF -f FILE`.
#[derive(clap::Args)]
pub(crate) struct PatternArgs {
    #[command(flatten)]
    search: SearchArgs,

    /// The pattern itself
    #[arg(required_unless_present_any = ["pattern_file", "files_from"])]
    #[arg(conflicts_with_all = ["pattern_file", "files_from"])]
    pattern: Option<OsString>,

    /// Read patterns from FILE: each record, each row of a table of names and sequences, each line
    /// with --lines, or else the whole file
    #[arg(short = 'f', long = "file", value_name = "FILE")]
    pattern_file: Option<PathBuf>,

    /// Let IUPAC codes in a pattern, such as R, Y and N, match their bases, and I (inosine) any base
    #[arg(long)]
    degenerate: bool,

    /// Find every start and strand at which at most K letters differ
    #[arg(long, value_name = "K")]
    mismatches: Option<usize>,

    /// Allow K substitutions, insertions and deletions. On each strand, the ends in the target are
    /// taken by fewest errors, then from the left, and one within K of a kept one is dropped; each
    /// gets the shortest span with its errors
    #[arg(long, value_name = "K", conflicts_with = "mismatches")]
    edits: Option<usize>,

    /// Allow no error in the pattern's last N letters: a primer's 3' end, or a guide's PAM
    #[arg(long, value_name = "N")]
    fixed_end: Option<usize>,
}

impl PatternArgs {
    /// Loads the collection, and hands a search of it and the patterns to `run`. A pattern on the
    /// command line is its own name.
    pub(crate) fn run(
        &self,
        grouping: GroupingArg,
        context: &Context,
        run: impl FnOnce(Search, Queries) -> Result<(), stringkin_seqio::Error>,
    ) -> Result<()> {
        let files = match self.pattern {
            None => Queries::files(self.search.lists.after(&self.pattern_file, context)?)?,
            Some(_) => Queries::records([]),
        };
        self.search.run(Options::new().group_by(grouping.get()), context, |search, alphabet| {
            let tolerance = self.tolerance();
            let search =
                tolerance.into_iter().fold(search.degenerate(self.degenerate), Search::tolerance);
            let Some(pattern) = &self.pattern else { return Ok(run(search, files)?) };
            let letters = literal(pattern, alphabet)?;
            if stray_letter(&letters, alphabet).is_some() {
                let reference = label(&self.search.reference.reference);
                bail!("the pattern is protein or text, but {reference} holds DNA");
            }
            Ok(run(search, Queries::records([Record::new(pattern.as_encoded_bytes(), letters)]))?)
        })
    }

    fn tolerance(&self) -> Option<Tolerance> {
        let errors =
            self.mismatches.map(Tolerance::mismatches).or(self.edits.map(Tolerance::edits));
        self.fixed_end.map(|len| errors.unwrap_or_default().fixed_end(len)).or(errors)
    }
}

/// `PATTERN INPUT` or `-f FILE INPUT`.
#[derive(clap::Args)]
pub(crate) struct PatternAndInput {
    /// The pattern itself; left out with -f
    #[arg(value_name = "PATTERN", required_unless_present_all = ["pattern_file", "files_from"])]
    first_operand: Option<OsString>,

    /// The sequence or text file to search, or a folder; `-` is standard input
    #[arg(value_name = "INPUT", conflicts_with = "pattern_file")]
    #[arg(required_unless_present_any = ["pattern_file", "files_from"])]
    second_operand: Option<PathBuf>,

    /// Read the pattern from FILE: one sequence, or for text every byte, a last newline too
    #[arg(short = 'f', long = "file", value_name = "FILE")]
    pattern_file: Option<PathBuf>,

    #[command(flatten)]
    lists: FileLists,

    #[command(flatten)]
    pub(crate) format: InputFormat,
}

impl PatternAndInput {
    /// The files and folders to search.
    pub(crate) fn inputs(&self, context: &Context) -> Result<Vec<PathBuf>> {
        let first = self.first_operand.as_deref().filter(|_| self.pattern_file.is_some());
        let named = self.second_operand.as_deref().or(first.map(Path::new));
        context.protect(named.as_slice())?;
        self.lists.after(named, context)
    }

    /// The pattern, never empty, for an input in `alphabet`: in upper case unless that is text.
    pub(crate) fn pattern(&self, alphabet: Alphabet, context: &Context) -> Result<Vec<u8>> {
        let Some(path) = &self.pattern_file else {
            return literal(self.first_operand.as_deref().unwrap_or_default(), alphabet);
        };
        let mut reader = Reader::open(path, self.format.reading(context).alphabet(alphabet))?;
        let Some(record) = reader.read_record()?.filter(|record| !record.sequence.is_empty())
        else {
            bail!("{}: the pattern is empty", label(path));
        };
        if reader.next_record()? {
            bail!("{}: holds several records, and the pattern must be one", label(path));
        }
        Ok(record.sequence)
    }
}

fn literal(pattern: &OsStr, alphabet: Alphabet) -> Result<Vec<u8>> {
    let bytes = pattern.as_encoded_bytes();
    if bytes.is_empty() {
        bail!("the pattern is empty");
    }
    if alphabet == Alphabet::Text {
        return Ok(bytes.to_vec());
    }
    if let Some(at) = stray_letter(bytes, Alphabet::Protein) {
        let hint = if Path::new(pattern).is_file() { "; to read a file, use -f" } else { "" };
        bail!(
            "the pattern holds '{}', but {} is searched, which has only letters{hint}",
            bytes[at].escape_ascii(),
            alphabet.name()
        );
    }
    Ok(bytes.to_ascii_uppercase())
}
