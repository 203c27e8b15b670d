//! The records of several files, or from memory, as one stream of batches.

use std::fmt;
use std::ops::Range;
use std::panic::RefUnwindSafe;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use stringkin_mem::Alphabet;
use stringkin_seqio::{
    AlignmentHeader, Alignments, Batch, FileFormat, InFile, Inputs, ReadOptions, Reader, Record,
    Result, TableColumn, TableRow, TemplateReader, is_table, label, list_files, read_table, refuse,
};

use crate::opened::Opened;

/// Adds the record with a number to a batch.
type Push = dyn Fn(usize, &mut Batch) -> Result<()> + Send + Sync + RefUnwindSafe;

/// What a [`Search`](crate::Search) looks for.
#[derive(Clone)]
pub struct Queries {
    paths: Vec<PathBuf>,
    /// The numbers of the records in memory, and what gives those.
    records: (Range<usize>, Arc<Push>),
    kind: Kind,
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
        // A misspelt name is found before any long work.
        for path in paths.iter().filter(|&path| path != "-") {
            path.metadata().in_file(&label(path))?;
        }
        Ok(Self { paths, ..Self::records([]) })
    }

    /// Records in memory.
    pub fn records(records: impl IntoIterator<Item = Record>) -> Self {
        let records = Vec::from_iter(records);
        Self::try_from_fn(records.len(), move |i, batch| {
            batch.try_push(&records[i].name, &records[i].sequence)
        })
    }

    /// `count` records that stay where they are until their turn. Then `push` is called with the number
    /// of each, from 0, and [adds](Batch::push) it to a batch.
    ///
    /// ```
    /// use stringkin_search::{Index, Options, Queries, Search};
    /// use stringkin_seqio::Alphabet;
    ///
    /// let (index, mut out) = (Index::from_records(Alphabet::Dna, [("a", "GATTACAGG")])?, Vec::new());
    /// let words = [b"TACA", b"CCCC"];
    /// let patterns = Queries::from_fn(2, move |i, batch| batch.push(words[i], words[i]));
    /// Search::new(&index, Options::new()).write_counts(patterns, &mut out)?;
    /// assert_eq!(out, b"TACA\t1\nCCCC\t0\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn from_fn(
        count: usize,
        push: impl Fn(usize, &mut Batch) + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        Self::try_from_fn(count, move |number, batch| {
            push(number, batch);
            Ok(())
        })
    }

    /// As [`Queries::from_fn`], where an error of `push`, as of [`Batch::try_push`], ends the search.
    pub fn try_from_fn(
        count: usize,
        push: impl Fn(usize, &mut Batch) -> Result<()> + Send + Sync + RefUnwindSafe + 'static,
    ) -> Self {
        Self { paths: Vec::new(), records: (0..count, Arc::new(push)), kind: Kind::default() }
    }

    pub(crate) fn of_kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub(crate) fn is_one_record(&self) -> bool {
        self.records.0.len() == 1
    }

    pub(crate) fn title(&self) -> String {
        Vec::from_iter(self.paths.iter().map(label)).join(", ")
    }
}

impl fmt::Debug for Queries {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let records = self.records.0.len();
        f.debug_struct("Queries").field("paths", &self.paths).field("records", &records).finish()
    }
}

/// What a file of queries may be, beside the records of a [`Reader`].
#[derive(Clone, Copy, Default)]
pub(crate) enum Kind {
    #[default]
    Records,
    /// A table of names and sequences.
    Patterns,
    /// SAM or BAM, by templates. Where it `keeps_records`, nothing else will do.
    Reads { keeps_records: bool, has_mates: bool },
}

/// Queries that are being read for a collection of some alphabet and name.
pub(crate) struct Feed<'a> {
    paths: std::vec::IntoIter<PathBuf>,
    inputs: Inputs,
    records: (Range<usize>, Arc<Push>),
    reader: Option<(PathBuf, Input)>,
    /// The files that have been opened.
    pub(crate) files: usize,
    /// That of the first file, if records are kept.
    pub(crate) header: Option<AlignmentHeader>,
    kind: Kind,
    alphabet: Alphabet,
    collection: &'a str,
    options: ReadOptions,
}

impl<'a> Feed<'a> {
    pub(crate) fn new(
        queries: Queries,
        alphabet: Alphabet,
        collection: &'a str,
        options: ReadOptions,
    ) -> Result<Self> {
        let inputs = Inputs::new(&queries.paths);
        Self::among(inputs, queries, alphabet, collection, options)
    }

    /// As [`Feed::new`], where `inputs` has those of another feed too.
    pub(crate) fn among(
        inputs: Inputs,
        Queries { paths, records, kind }: Queries,
        alphabet: Alphabet,
        collection: &'a str,
        options: ReadOptions,
    ) -> Result<Self> {
        let paths = list_files(paths, options.alphabet(alphabet))?.into_iter();
        Ok(Self {
            paths,
            inputs,
            records,
            reader: None,
            files: 0,
            header: None,
            kind,
            alphabet,
            collection,
            options,
        })
    }

    /// The bytes of the files that are still to be opened, of which a pipe has none. For reads and
    /// genomes that is about their letters, within a factor of three.
    pub(crate) fn bytes_ahead(&self) -> u64 {
        self.paths.as_slice().iter().filter_map(|path| Some(path.metadata().ok()?.len())).sum()
    }

    pub(crate) fn has_files_ahead(&self) -> bool {
        self.paths.len() > 0
    }

    /// The file that the last batch came from.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.reader.as_ref().map(|(path, _)| &**path)
    }

    pub(crate) fn is_by_lines(&self) -> bool {
        matches!(&self.reader, Some((_, Input::Records(reader))) if reader.is_by_lines())
    }

    /// The format in which the last batch has its text.
    pub(crate) fn text_format(&self) -> FileFormat {
        match &self.reader {
            Some((_, Input::Records(reader))) => reader.text_format(),
            _ => FileFormat::Fastq,
        }
    }

    /// Refills `batch` with about `len` bytes. Returns `false` at the end of the last file.
    pub(crate) fn read_batch(&mut self, batch: &mut Batch, len: usize) -> Result<bool> {
        self.read_aligned(batch, &mut Alignments::default(), len)
    }

    /// As [`Feed::read_batch`], and refills `alignments` if it reads templates.
    pub(crate) fn read_aligned(
        &mut self,
        batch: &mut Batch,
        alignments: &mut Alignments,
        len: usize,
    ) -> Result<bool> {
        self.options.check_stop()?;
        batch.clear();
        alignments.clear();
        let (numbers, push) = &mut self.records;
        while batch.size() < len.max(1)
            && let Some(number) = numbers.next()
        {
            push(number, batch)?;
        }
        if !batch.is_empty() {
            return Ok(true);
        }
        loop {
            if let Some((_, reader)) = &mut self.reader
                && reader.read_batch(batch, alignments, len)?
            {
                return Ok(true);
            } else if !self.open_next()? {
                return Ok(false);
            }
        }
    }

    /// Moves to the next file. Returns `false` if there is none.
    pub(crate) fn open_next(&mut self) -> Result<bool> {
        self.reader = None;
        let Some(path) = self.paths.next() else { return Ok(false) };
        self.reader = Some((path.clone(), self.open(&path)?));
        self.files += 1;
        Ok(true)
    }

    fn open(&mut self, path: &Path) -> Result<Input> {
        let opened = Opened::among(&self.inputs, path, self.options)?;
        if opened.is_index() {
            refuse!(UnexpectedIndex, label(path), "this is an index");
        }
        let (source, alphabet) =
            (opened.source, self.options.asked_alphabet().unwrap_or(self.alphabet));
        match self.kind {
            Kind::Patterns if is_table(&source, alphabet) => {
                let columns = [TableColumn::NAME, TableColumn::new(SEQUENCE_TITLES, alphabet)];
                Ok(Input::Table(read_table(source, &columns, self.options)?.into_iter()))
            }
            Kind::Reads { keeps_records, has_mates }
                if alphabet == Alphabet::Dna && TemplateReader::takes(&source) =>
            {
                let reader = TemplateReader::new(source, self.options, keeps_records, has_mates)?;
                if keeps_records
                    && !self
                        .header
                        .get_or_insert_with(|| reader.header().clone())
                        .fits(reader.header())
                {
                    refuse!(
                        Unsupported,
                        label(path),
                        "its references or read groups are not those of the first file; join them with `samtools merge`"
                    );
                }
                Ok(Input::Templates(Box::new(reader)))
            }
            Kind::Reads { keeps_records: true, .. } => {
                refuse!(BadOutput, label(path), "this is no SAM or BAM of DNA")
            }
            _ => Ok(Input::Records(Box::new(Reader::expecting(
                source,
                self.options,
                self.alphabet,
                self.collection,
            )?))),
        }
    }
}

/// What the header of a table may call its patterns.
const SEQUENCE_TITLES: &[&str] = &[
    "sequence",
    "seq",
    "sequences",
    "pattern",
    "peptide",
    "bases",
    "spacer",
    "motif",
    "kmer",
    "barcode",
    "primer",
    "oligo",
    "probe",
    "guide",
];

/// One file of queries.
enum Input {
    Records(Box<Reader>),
    Templates(Box<TemplateReader>),
    Table(std::vec::IntoIter<TableRow>),
}

impl Input {
    fn read_batch(
        &mut self,
        batch: &mut Batch,
        alignments: &mut Alignments,
        len: usize,
    ) -> Result<bool> {
        match self {
            Self::Templates(reader) => reader.read_batch(batch, alignments, len),
            Self::Records(reader) => reader.read_batch(batch, len),
            Self::Table(rows) => {
                while batch.size() < len.max(1)
                    && let Some(row) = rows.next()
                {
                    batch.try_push(row.cell(0), row.cell(1))?;
                }
                Ok(!batch.is_empty())
            }
        }
    }
}
