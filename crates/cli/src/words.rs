//! Operands that are whole words, such as `U V`, and `-f` to read them from files.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use anyhow::{Result, ensure};
use stringkin_seqio::{Alphabet, ReadOptions, Reader};

use crate::context::Context;
use crate::operands::InputFormat;

/// The operands `U V`.
#[derive(clap::Args)]
pub(crate) struct Pair {
    /// The first word, or its file with -f
    u: OsString,

    /// The second word, or its file with -f
    v: OsString,
}

impl Pair {
    pub(crate) fn operands(&self) -> [&OsStr; 2] {
        [&self.u, &self.v]
    }
}

/// How operands become words.
#[derive(clap::Args)]
pub(crate) struct WordSource {
    /// Read each word from a file: one sequence, or for text every byte, a last newline too
    #[arg(short = 'f', long = "file")]
    from_files: bool,

    #[command(flatten)]
    format: InputFormat,
}

impl WordSource {
    /// The words, in upper case if they are sequences.
    pub(crate) fn read<const N: usize>(
        &self,
        operands: [&OsStr; N],
        context: &Context,
    ) -> Result<[Vec<u8>; N]> {
        self.read_as(self.format.alphabet(), operands, context)
    }

    /// As [`WordSource::read`], in `alphabet` whatever the options say.
    pub(crate) fn read_as<const N: usize>(
        &self,
        alphabet: Option<Alphabet>,
        operands: [&OsStr; N],
        context: &Context,
    ) -> Result<[Vec<u8>; N]> {
        let piped = operands.iter().filter(|&&operand| self.from_files && operand == "-").count();
        ensure!(piped < 2, "only one word can come from standard input");
        context.protect(if self.from_files { &operands } else { &[][..] })?;
        let reading = self.format.reading(context).alphabet(alphabet);
        let mut words = [const { Vec::new() }; N];
        for (word, operand) in words.iter_mut().zip(operands) {
            *word = match alphabet {
                _ if self.from_files => only_record(Path::new(operand), reading)?,
                None | Some(Alphabet::Text) => operand.as_encoded_bytes().to_vec(),
                Some(_) => operand.as_encoded_bytes().to_ascii_uppercase(),
            };
        }
        Ok(words)
    }
}

fn only_record(path: &Path, reading: ReadOptions) -> Result<Vec<u8>> {
    let mut reader = Reader::open(path, reading)?;
    let word = reader.read_record()?.unwrap_or_default().sequence;
    let has_more = reader.next_record()?;
    ensure!(!has_more, "{}: holds several records, and a word must be one", reader.label());
    Ok(word)
}
