//! The index: a grammar, its seeds, and the tables that searches build when they first need them.

use std::fmt;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;
use std::sync::OnceLock;

use stringkin_grammar::raw::{Sections, Symbols, write_sections};
use stringkin_grammar::{Error, Grammar};

use crate::cuts::Contexts;
use crate::overlaps::Heads;
use crate::plain_rules::PlainRules;
use crate::seeds::Seeds;
use crate::short::ShortIndex;
use crate::{Options, Searcher};

/// A collection, ready to be searched. One index serves any number of threads.
pub struct Index {
    grammar: Grammar,
    pub(crate) seeds: Seeds,
    pub(crate) contexts: Contexts,
    short: OnceLock<ShortIndex>,
    heads: OnceLock<Heads>,
    /// For the forward strand, and for both.
    plain_rules: [OnceLock<Option<PlainRules>>; 2],
}

impl Index {
    /// Indexes a grammar, in time linear in its size.
    pub fn new(grammar: Grammar) -> Self {
        Self::with_threads(grammar, 1)
    }

    /// As [`Index::new`], with the same result, on up to `threads` threads.
    pub fn with_threads(grammar: Grammar, threads: usize) -> Self {
        let seeds = Seeds::new(grammar.symbols(), threads);
        Self::assemble(grammar, seeds)
    }

    pub(crate) fn assemble(grammar: Grammar, seeds: Seeds) -> Self {
        Self {
            grammar,
            seeds,
            contexts: Contexts::default(),
            short: OnceLock::new(),
            heads: OnceLock::new(),
            plain_rules: Default::default(),
        }
    }

    /// Reads an index file and checks its checksum.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, is no index, is cut off or altered, or has a newer format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from_sections(Sections::open(path.as_ref())?)
    }

    /// As [`Index::open`], from a stream.
    pub fn read_from(reader: impl Read) -> Result<Self, Error> {
        Self::from_sections(Sections::read_from(reader)?)
    }

    /// As [`Index::open`], from a file's content.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, Error> {
        Self::from_sections(Sections::parse(bytes.into())?)
    }

    fn from_sections(mut sections: Sections) -> Result<Self, Error> {
        let grammar = Grammar::from_sections(&mut sections)?;
        Ok(match Seeds::read(&mut sections)? {
            Some(seeds) => Self::assemble(grammar, seeds),
            None => Self::new(grammar),
        })
    }

    /// Writes the index file and returns its size. The same collection gives the same bytes.
    ///
    /// # Errors
    ///
    /// Those of `writer`.
    pub fn write_to(&self, writer: impl Write) -> io::Result<u64> {
        write_sections(&[self.grammar.sections(), self.seeds.sections()].concat(), writer)
    }

    /// Writes the index file under a temporary name, then renames it to `path`. A failure leaves
    /// an older file at `path` whole.
    ///
    /// # Errors
    ///
    /// If the file cannot be written or renamed.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let file = tempfile::Builder::new()
            .make_in(folder.unwrap_or(Path::new(".")), |path| std::fs::File::create_new(path))?;
        self.write_to(BufWriter::new(file.as_file()))?;
        file.as_file().sync_all()?;
        file.persist(path).map_err(io::Error::from)?;
        Ok(())
    }

    /// Builds the grammar and every table again, and compares. Opening a file checks its checksum;
    /// this finds a file that was written wrongly.
    ///
    /// # Errors
    ///
    /// [`Error::Damaged`].
    pub fn verify(&self) -> Result<(), Error> {
        self.grammar.verify()?;
        Error::unless(self.seeds.fit(self.symbols()), "its seeds do not fit its grammar")
    }

    /// The collection: its records and their letters.
    #[inline]
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The number of positions in the seed table.
    pub fn seed_count(&self) -> usize {
        self.seeds.len()
    }

    /// The length of a seed. It grows with the grammar and never changes a result.
    pub fn seed_len(&self) -> usize {
        self.seeds.shape().len
    }

    /// A search with its own working memory. Reuse it for many queries.
    pub fn searcher(&self, options: Options) -> Searcher<'_> {
        Searcher::new(self, options)
    }

    #[inline(always)]
    pub(crate) fn symbols(&self) -> &Symbols {
        self.grammar.symbols()
    }

    pub(crate) fn heads(&self) -> &Heads {
        self.heads.get_or_init(|| Heads::new(&self.grammar))
    }

    pub(crate) fn plain_rules(&self, both_strands: bool) -> Option<&PlainRules> {
        let build = || PlainRules::new(self.symbols(), both_strands);
        self.plain_rules[usize::from(both_strands)].get_or_init(build).as_ref()
    }

    pub(crate) fn short(&self) -> &ShortIndex {
        self.short.get_or_init(|| ShortIndex::new(self.symbols()))
    }
}

impl fmt::Debug for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Index").field("grammar", &self.grammar).finish_non_exhaustive()
    }
}
