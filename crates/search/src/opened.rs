//! A file that may be an index, told by its first bytes.

use std::path::Path;

use stringkin_core::index_file::{FORMAT_VERSION, MAGIC, format_version};
use stringkin_mem::{Grammar, Index};
use stringkin_seqio::{InFile, Inputs, ReadOptions, Result, Source, WarningKind, refuse};

pub(crate) struct Opened<'p> {
    pub(crate) path: &'p Path,
    pub(crate) source: Source,
    options: ReadOptions,
}

impl<'p> Opened<'p> {
    pub(crate) fn new(path: &'p Path, options: ReadOptions) -> Result<Self> {
        Self::among(&Inputs::default(), path, options)
    }

    pub(crate) fn among(inputs: &Inputs, path: &'p Path, options: ReadOptions) -> Result<Self> {
        Ok(Self { path, source: inputs.open(path, options)?, options })
    }

    pub(crate) fn with_options(self, options: ReadOptions) -> Self {
        Self { options, ..self }
    }

    pub(crate) fn is_index(&self) -> bool {
        self.source.head().starts_with(&MAGIC)
    }

    /// Fails unless this is an index.
    pub(crate) fn expect_index(self) -> Result<Self> {
        if self.source.head().is_empty() {
            refuse!(Empty, self.source.label(), "the file is empty");
        } else if !self.is_index() {
            refuse!(NotAnIndex, self.source.label(), "this is not an index");
        }
        Ok(self)
    }

    pub(crate) fn into_index(self) -> Result<Index> {
        let name = self.source.label().to_owned();
        warn_if_old(self.source.head(), Some(&name), self.options);
        let (threads, stages) = (self.options.thread_count(), self.options.stages());
        let index = match self.source.is_plain_file() {
            true => Index::open_with_progress(self.path, threads, stages),
            false => Index::read_with_progress(self.source, threads, stages),
        };
        let index = index.in_file(&name)?;
        check_alphabet(index.grammar(), self.options).in_file(&name)?;
        Ok(index)
    }

    pub(crate) fn into_grammar(self) -> Result<Grammar> {
        self.into_grammar_by(|path| Grammar::open(path))
    }

    /// `open` reads a plain file.
    pub(crate) fn into_grammar_by(
        self,
        open: fn(&Path) -> Result<Grammar, stringkin_mem::Error>,
    ) -> Result<Grammar> {
        let name = self.source.label().to_owned();
        let grammar = match self.source.is_plain_file() {
            true => open(self.path),
            false => Grammar::read_from(self.source),
        };
        let grammar = grammar.in_file(&name)?;
        check_alphabet(&grammar, self.options).in_file(&name)?;
        Ok(grammar)
    }
}

/// As [`open_index`](crate::open_index), from the bytes of a file that is not compressed.
///
/// # Errors
///
/// Those of [`open_index`](crate::open_index), with no file's name.
pub fn index_from_bytes(file: &[u8], options: ReadOptions) -> Result<Index> {
    warn_if_old(file, None, options);
    let index = Index::read_with_progress(file, options.thread_count(), options.stages())?;
    check_alphabet(index.grammar(), options).map(|()| index)
}

fn warn_if_old(head: &[u8], file: Option<&str>, options: ReadOptions) {
    if let Some(version @ 1..FORMAT_VERSION) = format_version(head) {
        let message = format!(
            "this index has format {version}, so it is built anew each time; `stringkin merge -o NEW OLD` upgrades it"
        );
        options.warn(WarningKind::OldFormat, file, message);
    }
}

fn check_alphabet(grammar: &Grammar, options: ReadOptions) -> Result<()> {
    let held = grammar.alphabet();
    if let Some(asked) = options.asked_alphabet().filter(|&asked| asked != held) {
        refuse!(
            WrongAlphabet,
            _,
            "the index holds {}, but {} was asked for",
            held.name(),
            asked.name()
        );
    }
    Ok(())
}
