//! `abelian equal` and `max-k`: questions about two whole words.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use anyhow::{Result, ensure};
use stringkin_abelian::{distance, equivalent};

use super::FactorLen;
use crate::Context;
use crate::input::{Alphabet, AlphabetArg, Reader};

#[derive(clap::Args)]
struct Pair {
    /// The first word, or its file with -f
    u: OsString,

    /// The second word, or its file with -f
    v: OsString,

    /// Read each word from a file: one sequence, or for text every byte, a last newline too
    #[arg(short = 'f', long = "file")]
    from_files: bool,

    #[command(flatten)]
    alphabet: AlphabetArg,
}

impl Pair {
    fn words(&self) -> Result<[Vec<u8>; 2]> {
        let both_piped = self.from_files && self.u == "-" && self.v == "-";
        ensure!(!both_piped, "only one word can come from standard input");
        Ok([self.word(&self.u)?, self.word(&self.v)?])
    }

    fn word(&self, operand: &OsStr) -> Result<Vec<u8>> {
        if !self.from_files {
            return Ok(match self.alphabet.alphabet {
                None | Some(Alphabet::Text) => operand.as_encoded_bytes().to_vec(),
                Some(_) => operand.as_encoded_bytes().to_ascii_uppercase(),
            });
        }
        let mut reader = Reader::open(Path::new(operand), self.alphabet.alphabet)?;
        let word = reader.read_record()?.unwrap_or_default().sequence;
        let has_more = reader.next_record()?;
        ensure!(!has_more, "{}: holds several records, and a word must be one", reader.label());
        Ok(word)
    }
}

/// Tell whether two words are K-abelian equivalent: `yes` or `no`
#[derive(clap::Args)]
pub(super) struct EqualArgs {
    #[command(flatten)]
    factor_len: FactorLen,

    /// Compare only the K-mers, and let the first and last K − 1 letters differ
    #[arg(long)]
    extended: bool,

    #[command(flatten)]
    pair: Pair,
}

pub(super) fn equal(args: &EqualArgs, context: &Context) -> Result<()> {
    let ([u, v], k) = (args.pair.words()?, args.factor_len.k);
    let is_equal = if args.extended { distance(&u, &v, k)? == 0 } else { equivalent(&u, &v, k)? };
    answer(context, "equal", if is_equal { "yes" } else { "no" })
}

/// Print the largest K for which two words are equivalent: 0 if none, `inf` if they are equal
#[derive(clap::Args)]
pub(super) struct MaxKArgs {
    #[command(flatten)]
    pair: Pair,
}

pub(super) fn max_k(args: &MaxKArgs, context: &Context) -> Result<()> {
    let [u, v] = args.pair.words()?;
    let largest = stringkin_abelian::max_k(&u, &v)?;
    answer(context, "k", &largest.map_or("inf".into(), |k| k.to_string()))
}

fn answer(context: &Context, column: &str, value: &str) -> Result<()> {
    let mut table = context.table(&[column]);
    table.row((value,))?;
    table.finish()
}
