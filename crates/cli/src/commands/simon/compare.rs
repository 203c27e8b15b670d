//! `simon normal`, `equal` and `max-k`: questions about whole words.

use std::ffi::OsString;
use std::path::Path;

use anyhow::{Result, ensure};
use stringkin_simon::{congruent, distinguish, normal_form};

use super::tokens::{Vocabulary, decode};
use crate::Context;
use crate::input::{Alphabet, AlphabetArg, Reader, label};
use crate::output::{Row, escape};

/// How operands become words.
#[derive(clap::Args)]
pub(super) struct Reading {
    /// Read each word from a file: one sequence, or for text every byte, a last newline too
    #[arg(short = 'f', long = "file")]
    from_files: bool,

    #[command(flatten)]
    alphabet: AlphabetArg,

    /// Take each word between white space as one symbol
    #[arg(long, conflicts_with = "alphabet")]
    tokens: bool,
}

pub(super) struct Words<const N: usize> {
    symbols: [Vec<u32>; N],
    /// `None` if the symbols are bytes.
    vocabulary: Option<Vocabulary>,
}

impl Reading {
    pub(super) fn read<const N: usize>(&self, operands: [&OsString; N]) -> Result<Words<N>> {
        let mut symbols = [const { Vec::new() }; N];
        if !self.tokens {
            for (word, operand) in symbols.iter_mut().zip(operands) {
                word.extend(self.bytes(operand)?.into_iter().map(u32::from));
            }
            return Ok(Words { symbols, vocabulary: None });
        }
        let text = |operand: &OsString| decode(self.bytes(operand)?, &label(Path::new(operand)));
        let texts = operands.into_iter().map(text).collect::<Result<Vec<_>>>()?;
        let vocabulary = Vocabulary::of(&texts);
        symbols = std::array::from_fn(|i| vocabulary.encode(&texts[i]));
        Ok(Words { symbols, vocabulary: Some(vocabulary) })
    }

    fn bytes(&self, operand: &OsString) -> Result<Vec<u8>> {
        let alphabet = if self.tokens { Some(Alphabet::Text) } else { self.alphabet.alphabet };
        let path = Path::new(operand);
        Ok(if self.from_files {
            let mut reader = Reader::open(path, alphabet)?;
            let record = reader.read_record()?.unwrap_or_default();
            let is_alone = !reader.next_record()?;
            ensure!(is_alone, "{}: holds several records, and a word must be one", label(path));
            record.sequence
        } else if matches!(alphabet, Some(Alphabet::Dna | Alphabet::Protein)) {
            operand.as_encoded_bytes().to_ascii_uppercase()
        } else {
            operand.as_encoded_bytes().to_vec()
        })
    }
}

impl<const N: usize> Words<N> {
    fn spell(&self, symbols: &[u32]) -> Vec<u8> {
        match &self.vocabulary {
            Some(vocabulary) => vocabulary.spell(symbols),
            None => escape(&symbols.iter().map(|&byte| byte as u8).collect::<Vec<u8>>()),
        }
    }
}

pub(super) fn normal(words: &Words<1>, k: usize, context: &Context) -> Result<()> {
    print(context, &["normal_form"], (words.spell(&normal_form(&words.symbols[0], k)),))
}

pub(super) fn equal(words: &Words<2>, k: usize, context: &Context) -> Result<()> {
    let [u, v] = &words.symbols;
    print(context, &["equal"], (if congruent(u, v, k) { "yes" } else { "no" },))
}

pub(super) fn max_k(words: &Words<2>, witness: bool, context: &Context) -> Result<()> {
    let [u, v] = &words.symbols;
    if !witness {
        return print(context, &["k"], (stringkin_simon::max_k(u, v).to_string(),));
    }
    let columns = ["k", "subsequence", "word"];
    let Some(difference) = distinguish(u, v) else {
        return print(context, &columns, ("inf", '*', '*'));
    };
    let owner = if difference.is_in_first() { 'U' } else { 'V' };
    print(context, &columns, (difference.max_k(), words.spell(difference.subsequence()), owner))
}

fn print(context: &Context, columns: &[&str], row: impl Row) -> Result<()> {
    let mut table = context.table(columns);
    table.row(row)?;
    table.finish()
}
