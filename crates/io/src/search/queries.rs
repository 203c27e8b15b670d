//! The records of several files, or from memory, as one stream of batches.

use std::path::{Path, PathBuf};

use stringkin_mem::Alphabet;

use crate::Result;
use crate::error::refuse;
use crate::inputs::list_files;
use crate::names::{check_exist, label};
use crate::opened::Opened;
use crate::options::ReadOptions;
use crate::read::{Batch, Reader, Record};

/// What a [`Search`](crate::Search) looks for.
#[derive(Clone, Debug)]
pub struct Queries {
    paths: Vec<PathBuf>,
    records: Vec<Record>,
}

impl Queries {
    /// The records of files and [folders](list_files). Each file is opened in its turn, and `-`
    /// is standard input.
    ///
    /// # Errors
    ///
    /// If a file does not exist.
    pub fn files(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Self> {
        let paths = Vec::from_iter(paths.into_iter().map(|path| path.as_ref().to_owned()));
        check_exist(&paths)?;
        Ok(Self { paths, records: Vec::new() })
    }

    /// Records in memory.
    pub fn records(records: impl IntoIterator<Item = Record>) -> Self {
        Self { paths: Vec::new(), records: records.into_iter().collect() }
    }

    pub(super) fn is_one_record(&self) -> bool {
        self.records.len() == 1
    }

    pub(super) fn title(&self) -> String {
        Vec::from_iter(self.paths.iter().map(label)).join(", ")
    }
}

/// Queries that are being read for a collection of some alphabet and name.
pub(super) struct Feed<'a> {
    paths: std::vec::IntoIter<PathBuf>,
    records: std::vec::IntoIter<Record>,
    reader: Option<(PathBuf, Reader)>,
    alphabet: Alphabet,
    collection: &'a str,
    options: ReadOptions,
}

impl<'a> Feed<'a> {
    pub(super) fn new(
        queries: Queries,
        alphabet: Alphabet,
        collection: &'a str,
        options: ReadOptions,
    ) -> Result<Self> {
        let paths = list_files(queries.paths, options.alphabet(alphabet))?.into_iter();
        let records = queries.records.into_iter();
        Ok(Self { paths, records, reader: None, alphabet, collection, options })
    }

    /// The file that the last batch came from.
    pub(super) fn path(&self) -> Option<&Path> {
        self.reader.as_ref().map(|(path, _)| &**path)
    }

    pub(super) fn is_by_lines(&self) -> bool {
        self.reader.as_ref().is_some_and(|(_, reader)| reader.is_by_lines())
    }

    /// Refills `batch` with about `len` bytes. Returns `false` at the end of the last file.
    pub(super) fn read_batch(&mut self, batch: &mut Batch, len: usize) -> Result<bool> {
        self.options.check_stop()?;
        if batch.refill(&mut self.records, len) {
            return Ok(true);
        }
        loop {
            if let Some((_, reader)) = &mut self.reader
                && reader.read_batch(batch, len)?
            {
                return Ok(true);
            }
            self.reader = None;
            let Some(path) = self.paths.next() else { return Ok(false) };
            self.reader = Some((path.clone(), self.open(&path)?));
        }
    }

    fn open(&self, path: &Path) -> Result<Reader> {
        let opened = Opened::new(path, self.options)?;
        if opened.is_index() {
            refuse!(UnexpectedIndex, label(path), "this is an index");
        }
        Reader::expecting(opened.source, self.options, self.alphabet, self.collection)
    }
}
