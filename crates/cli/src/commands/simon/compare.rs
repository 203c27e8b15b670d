//! `simon normal`, `equal` and `max-k`: questions about whole words.

use std::ffi::OsStr;
use std::path::Path;

use anyhow::Result;
use stringkin_seqio::rows::escape;
use stringkin_seqio::{Alphabet, label};
use stringkin_simon::{congruent, distinguish, largest_k, normal_form};

use super::tokens::{Vocabulary, decode};
use crate::context::Context;
use crate::words::WordSource;

/// How operands become words.
#[derive(clap::Args)]
pub(super) struct Reading {
    #[command(flatten)]
    source: WordSource,

    /// Take each word between white space as one letter
    #[arg(long, conflicts_with = "alphabet")]
    tokens: bool,
}

pub(super) struct Words<const N: usize> {
    symbols: [Vec<u32>; N],
    /// `None` if the letters are bytes.
    vocabulary: Option<Vocabulary>,
}

impl Reading {
    pub(super) fn read<const N: usize>(
        &self,
        operands: [&OsStr; N],
        context: &Context,
    ) -> Result<Words<N>> {
        if !self.tokens {
            let widen = |word: Vec<u8>| word.into_iter().map(u32::from).collect();
            return Ok(Words {
                symbols: self.source.read(operands, context)?.map(widen),
                vocabulary: None,
            });
        }
        let words = self.source.read_as(Some(Alphabet::Text), operands, context)?;
        let text = |(word, operand)| decode(word, &label(Path::new(operand)));
        let texts = words.into_iter().zip(operands).map(text).collect::<Result<Vec<_>>>()?;
        let vocabulary = Vocabulary::of(&texts);
        let symbols = std::array::from_fn(|i| vocabulary.encode(&texts[i]));
        Ok(Words { symbols, vocabulary: Some(vocabulary) })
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
    context.print_row(&["normal_form"], (words.spell(&normal_form(&words.symbols[0], k)),))
}

pub(super) fn equal(words: &Words<2>, k: usize, context: &Context) -> Result<()> {
    let [u, v] = &words.symbols;
    context.print_row(&["equal"], (if congruent(u, v, k) { "yes" } else { "no" },))
}

pub(super) fn max_k(words: &Words<2>, witness: bool, context: &Context) -> Result<()> {
    let [u, v] = &words.symbols;
    if !witness {
        return context.print_row(&["k"], (largest_k(u, v).to_string(),));
    }
    let columns = ["k", "subsequence", "word"];
    let Some(difference) = distinguish(u, v) else {
        return context.print_row(&columns, ("inf", '*', '*'));
    };
    let owner = if difference.is_in_first() { 'U' } else { 'V' };
    context.print_row(&columns, (difference.max_k(), words.spell(difference.subsequence()), owner))
}
