//! The `REF` operand: an index file, or a sequence or text file to index in memory.

use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use stringkin_mem::{Grammar, Index};

use super::Assembly;
use crate::input::{Alphabet, AlphabetArg, Reader, Source, label};
use crate::{Context, rlz};

#[derive(clap::Args)]
pub(crate) struct ReferenceArgs {
    /// An index, or a FASTA, FASTQ or text file that is then indexed in memory
    #[arg(value_name = "REF")]
    pub(crate) reference: PathBuf,

    #[command(flatten)]
    alphabet: AlphabetArg,

    /// How to read a file that is no index, if `--alphabet` does not say.
    #[arg(skip)]
    pub(crate) unless_index: Option<Alphabet>,
}

impl ReferenceArgs {
    /// The collection with its search tables.
    pub(crate) fn index(&self, context: &Context) -> Result<Index> {
        let opened = Opened::new(&self.reference)?;
        let index = if opened.is_index() {
            opened.into_index(context.threads())?
        } else {
            Index::with_threads(self.build(opened, context)?, context.threads())
        };
        self.check_alphabet(index.grammar())?;
        Ok(index)
    }

    /// The collection alone.
    pub(crate) fn grammar(&self, context: &Context) -> Result<Grammar> {
        let opened = Opened::new(&self.reference)?;
        let grammar =
            if opened.is_index() { opened.into_grammar()? } else { self.build(opened, context)? };
        self.check_alphabet(&grammar)?;
        Ok(grammar)
    }

    /// Opens a file to look for in `grammar`, which must have the same alphabet.
    pub(crate) fn open_query(&self, path: &Path, grammar: &Grammar) -> Result<Reader> {
        let opened = Opened::new(path)?;
        if opened.is_index() {
            bail!("{}: this is an index, which can only be REF, the first operand", label(path));
        }
        match self.alphabet.alphabet {
            None => Reader::expecting(opened.source, alphabet_of(grammar), &label(&self.reference)),
            forced => Reader::new(opened.source, forced),
        }
    }

    fn build(&self, opened: Opened, context: &Context) -> Result<Grammar> {
        let mut assembly =
            Assembly::new(self.alphabet.alphabet.or(self.unless_index), context.threads());
        assembly.add(opened)?;
        assembly.finish()
    }

    fn check_alphabet(&self, grammar: &Grammar) -> Result<()> {
        let held = alphabet_of(grammar);
        match self.alphabet.alphabet {
            Some(asked) if asked != held => {
                bail!(
                    "{}: the index holds {held}, but --alphabet says {asked}",
                    label(&self.reference)
                )
            }
            _ => Ok(()),
        }
    }
}

pub(crate) fn alphabet_of(grammar: &Grammar) -> Alphabet {
    match grammar.alphabet() {
        stringkin_mem::Alphabet::Dna => Alphabet::Dna,
        stringkin_mem::Alphabet::Protein => Alphabet::Protein,
        _ => Alphabet::Text,
    }
}

/// A file that may be an index.
pub(crate) struct Opened<'p> {
    pub(super) path: &'p Path,
    pub(super) source: Source,
}

impl<'p> Opened<'p> {
    /// Refuses an index whose first bytes are damaged, which would otherwise pass as text.
    pub(crate) fn new(path: &'p Path) -> Result<Self> {
        let opened = Self { path, source: Source::open(path)? };
        let (head, name) = (opened.source.head(), opened.source.label());
        let magic = &stringkin_mem::MAGIC;
        let agreeing = head.iter().zip(magic).filter(|(a, b)| a == b).count();
        if head.starts_with(rlz::MAGIC) {
            bail!("{name}: this is an RLZ file; unpack it with `stringkin rlz decompress`");
        } else if !head.is_empty() && head.len() < magic.len() && agreeing == head.len() {
            bail!("{name}: the index is cut off");
        } else if !opened.is_index()
            && (agreeing + 2 >= magic.len() || head.starts_with(&magic[..4]))
        {
            bail!("{name}: the index is damaged in its first bytes; was it copied as text?");
        }
        Ok(opened)
    }

    pub(crate) fn is_index(&self) -> bool {
        self.source.head().starts_with(&stringkin_mem::MAGIC)
    }

    /// Fails unless this is an index.
    pub(crate) fn expect_index(self) -> Result<Self> {
        if self.source.head().is_empty() {
            bail!("{}: the file is empty", self.source.label());
        } else if !self.is_index() {
            bail!("{}: this is not an index; make one with `stringkin index`", self.source.label());
        }
        Ok(self)
    }

    pub(crate) fn into_index(self, threads: usize) -> Result<Index> {
        let plain = self.source.is_plain_file();
        let index = if plain {
            Index::open_with_threads(self.path, threads)
        } else {
            Index::read_from(self.source)
        };
        index.with_context(|| label(self.path))
    }

    pub(super) fn into_grammar(self) -> Result<Grammar> {
        let plain = self.source.is_plain_file();
        let grammar =
            if plain { Grammar::open(self.path) } else { Grammar::read_from(self.source) };
        grammar.with_context(|| label(self.path))
    }
}
