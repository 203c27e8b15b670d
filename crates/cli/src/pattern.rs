//! The `PATTERN` argument, and `-f FILE` in its place.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use stringkin_io::{Alphabet, Queries, ReadOptions, Reader, Record, label};

/// `PATTERN` or `-f FILE`, as the last operand of a command.
#[derive(clap::Args)]
pub(crate) struct PatternArgs {
    /// The pattern itself
    #[arg(required_unless_present = "pattern_file", conflicts_with = "pattern_file")]
    pattern: Option<OsString>,

    /// Read the pattern from FILE; each record of a FASTA or FASTQ file is one pattern
    #[arg(short = 'f', long = "file", value_name = "FILE")]
    pattern_file: Option<PathBuf>,
}

impl PatternArgs {
    /// The patterns for a search of `reference`, which holds `alphabet`. One on the command line is its
    /// own name.
    pub(crate) fn queries(&self, alphabet: Alphabet, reference: &Path) -> Result<Queries> {
        let Some(pattern) = &self.pattern else { return Ok(Queries::files(&self.pattern_file)?) };
        let letters = literal(pattern, alphabet)?;
        if alphabet == Alphabet::Dna && letters.iter().any(|letter| b"EFIJLOPQZ*".contains(letter))
        {
            bail!("the pattern is protein or text, but {} holds DNA", label(reference));
        }
        Ok(Queries::records([Record::new(pattern.as_encoded_bytes(), letters)]))
    }
}

/// `PATTERN INPUT` or `-f FILE INPUT`.
#[derive(clap::Args)]
pub(crate) struct PatternAndInput {
    /// The pattern itself; left out with -f
    #[arg(value_name = "PATTERN")]
    first_operand: OsString,

    /// FASTA, FASTQ or text to search, plain or compressed; `-` is standard input
    #[arg(value_name = "INPUT")]
    #[arg(required_unless_present = "pattern_file", conflicts_with = "pattern_file")]
    second_operand: Option<PathBuf>,

    /// Read the pattern from FILE: one sequence, or for text every byte, a last newline too
    #[arg(short = 'f', long = "file", value_name = "FILE")]
    pattern_file: Option<PathBuf>,
}

impl PatternAndInput {
    /// The file to search.
    pub(crate) fn input(&self) -> &Path {
        self.second_operand.as_deref().unwrap_or(Path::new(&self.first_operand))
    }

    /// The pattern, never empty, for an input in `alphabet`: in upper case unless that is text.
    pub(crate) fn pattern(&self, alphabet: Alphabet) -> Result<Vec<u8>> {
        let Some(path) = &self.pattern_file else { return literal(&self.first_operand, alphabet) };
        let mut reader = Reader::open(path, ReadOptions::new().alphabet(alphabet))?;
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
    if let Some(byte) = bytes.iter().find(|&&byte| !byte.is_ascii_alphabetic() && byte != b'*') {
        let hint = if Path::new(pattern).is_file() { "; to read a file, use -f" } else { "" };
        bail!(
            "the pattern holds '{}', but {} is searched, which has only letters{hint}",
            byte.escape_ascii(),
            alphabet.name()
        );
    }
    Ok(bytes.to_ascii_uppercase())
}
