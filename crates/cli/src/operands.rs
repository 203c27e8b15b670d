//! The operands and options that several commands share.

use std::path::{Path, PathBuf};

use anyhow::Result;
use stringkin_io::{Alphabet, Grammar, Index, Options, ReadOptions, Reader, Search, label};

use crate::context::Context;

#[derive(Clone, Copy, clap::ValueEnum)]
enum AlphabetName {
    /// Nucleotides, in either case
    Dna,
    /// Amino acids or other letters, in either case
    Protein,
    /// The whole file as one record, every byte as it is
    Text,
}

/// The `--alphabet` option.
#[derive(Clone, Copy, clap::Args)]
pub(crate) struct AlphabetArg {
    /// How to read the input [default: by its content]
    #[arg(long, value_enum)]
    alphabet: Option<AlphabetName>,
}

impl AlphabetArg {
    pub(crate) fn get(self) -> Option<Alphabet> {
        self.alphabet.map(|name| match name {
            AlphabetName::Dna => Alphabet::Dna,
            AlphabetName::Protein => Alphabet::Protein,
            AlphabetName::Text => Alphabet::Text,
        })
    }

    pub(crate) fn reading(self, context: &Context) -> ReadOptions {
        context.reading().alphabet(self.get())
    }

    pub(crate) fn open(self, path: &Path, context: &Context) -> Result<Reader> {
        Ok(Reader::open(path, self.reading(context))?)
    }
}

#[derive(clap::Args)]
pub(crate) struct ReferenceArgs {
    /// An index, or a FASTA, FASTQ or text file that is then indexed in memory
    #[arg(value_name = "REF")]
    pub(crate) reference: PathBuf,

    #[command(flatten)]
    pub(crate) alphabet: AlphabetArg,
}

impl ReferenceArgs {
    /// The collection with its search tables.
    pub(crate) fn index(&self, context: &Context) -> Result<Index> {
        Ok(stringkin_io::load_index(&self.reference, self.alphabet.reading(context))?)
    }

    /// The collection alone.
    pub(crate) fn grammar(&self, context: &Context) -> Result<Grammar> {
        Ok(stringkin_io::load_grammar(&self.reference, self.alphabet.reading(context))?)
    }

    /// Loads the collection, and hands a search of it to `run`.
    pub(crate) fn search<T>(
        &self,
        options: Options,
        context: &Context,
        run: impl FnOnce(Search, Alphabet) -> Result<T>,
    ) -> Result<T> {
        let (index, name) = (self.index(context)?, label(&self.reference));
        let search = Search::new(&index, options).read_options(self.alphabet.reading(context));
        run(search.collection_name(&name).header(context.header), index.grammar().alphabet())
    }
}

/// Parses a number from 1, or `all`.
pub(crate) fn parse_limit(text: &str) -> Result<usize, &'static str> {
    let number = if text == "all" { Some(usize::MAX) } else { text.parse().ok() };
    number.filter(|&number| number > 0).ok_or("give a number from 1, or `all`")
}
