//! A file that may be an index, told by its first bytes.

use std::path::Path;

use stringkin_mem::{FORMAT_VERSION, Grammar, Index, MAGIC};

use crate::error::{InFile, refuse};
use crate::inputs::warn_if_list;
use crate::options::ReadOptions;
use crate::read::Source;
use crate::{Result, WarningKind, rlz};

pub(crate) struct Opened<'p> {
    pub(crate) path: &'p Path,
    pub(crate) source: Source,
    options: ReadOptions,
}

impl<'p> Opened<'p> {
    /// Refuses an index whose first bytes are damaged, which would otherwise pass as text.
    pub(crate) fn new(path: &'p Path, options: ReadOptions) -> Result<Self> {
        let opened = Self { path, source: Source::open(path, options.live(false))?, options };
        let (head, name) = (opened.source.head(), opened.source.label());
        let agreeing = head.iter().zip(MAGIC).filter(|&(&a, b)| a == b).count();
        if head.starts_with(rlz::MAGIC) {
            refuse!(UnexpectedRlz, name, "this is an RLZ file");
        } else if !head.is_empty() && head.len() < MAGIC.len() && agreeing == head.len() {
            refuse!(Malformed, name, "the index is cut off");
        } else if !opened.is_index()
            && (agreeing + 2 >= MAGIC.len() || head.starts_with(&MAGIC[..4]))
        {
            refuse!(
                Malformed,
                name,
                "the index is damaged in its first bytes; was it copied as text?"
            );
        }
        warn_if_list(path, &opened.source, options);
        Ok(opened)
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
        let version = self.source.head().get(MAGIC.len()..).and_then(<[u8]>::first_chunk);
        if let Some(version @ 1..FORMAT_VERSION) = version.copied().map(u32::from_le_bytes) {
            let message = format!(
                "this index has format {version}, so it is built anew each time; `stringkin merge -o NEW OLD` upgrades it"
            );
            self.options.warn(WarningKind::OldFormat, name.as_str(), message);
        }
        let index = match self.source.is_plain_file() {
            true => Index::open_with_threads(self.path, self.options.thread_count()),
            false => Index::read_from(self.source),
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

fn check_alphabet(grammar: &Grammar, options: ReadOptions) -> Result<()> {
    let held = grammar.alphabet();
    if let Some(asked) = options.alphabet.filter(|&asked| asked != held) {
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
