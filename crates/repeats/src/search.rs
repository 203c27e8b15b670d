//! The settings of a search, and its calls.

use std::io::Write;

use stringkin_core::RunOptions;
use stringkin_core::internal::with_capacity;
use stringkin_seqio::rows::{Layout, Rows, SinkOf, Tsv, fill_sink};
use stringkin_seqio::{Alphabet, ReadOptions, Reader, Result};

use crate::finder::Finder;
use crate::formats::{Features, RepeatFormat};
use crate::jobs::{Job, Jobs};
use crate::pieces::Cutter;
use crate::repeat::{Repeat, RepeatRow};

/// The letters that a thread takes at a time.
pub(crate) const JOB_LEN: usize = 128 << 10;

/// A search for exact tandem repeats, on the forward strand.
///
/// Repeats come by start, then period. In DNA, U reads as T, and a repeat stops at any letter but a
/// base.
///
/// ```
/// use stringkin_repeats::{RepeatFormat, RepeatSearch, RunOptions};
/// use stringkin_seqio::{ReadOptions, Reader, Source};
///
/// let source = Source::from_stream("in.fa", &b">chr\nTTcagcagcagcagcagcaTT\n"[..])?;
/// let (mut reader, mut bed) = (Reader::new(source, ReadOptions::new())?, Vec::new());
/// let search = RepeatSearch::new(RunOptions::new().min_copies_by_period([10, 6, 5, 5, 5, 5]));
/// search.format(RepeatFormat::Bed).write(&mut reader, &mut bed)?;
/// assert_eq!(bed, b"chr\t2\t19\tCAG\t5\t.\n");
/// # Ok::<(), stringkin_seqio::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct RepeatSearch {
    options: RunOptions,
    #[cfg(feature = "subrepetitions")]
    delta: Option<f64>,
    format: RepeatFormat,
    has_motif: bool,
    has_header: bool,
}

impl RepeatSearch {
    /// Finds the runs that meet `options`, and writes them as TSV without a header.
    pub fn new(options: RunOptions) -> Self {
        Self { options, ..Self::default() }
    }

    /// Finds [subrepetitions](stringkin_ipm::Index::subrepetitions) in place of runs: repeats at least
    /// 1 + `delta` times as long as their period. A search fails unless `delta` is above 0.
    #[cfg(feature = "subrepetitions")]
    pub fn delta(self, delta: impl Into<Option<f64>>) -> Self {
        Self { delta: delta.into(), ..self }
    }

    /// The layout of the rows.
    pub fn format(self, format: RepeatFormat) -> Self {
        Self { format, ..self }
    }

    /// Whether there are the columns `motif` and `copies`. BED and GFF3 always hold both.
    pub fn with_motif(self, has_motif: bool) -> Self {
        Self { has_motif, ..self }
    }

    /// Whether the rows follow the names of the columns.
    pub fn header(self, has_header: bool) -> Self {
        Self { has_header, ..self }
    }

    /// Calls `each` with the repeats of one `sequence`, on this thread. Unless it is text, its case is
    /// ignored.
    ///
    /// ```
    /// use stringkin_repeats::{RepeatSearch, RunOptions};
    /// use stringkin_seqio::Alphabet;
    ///
    /// let mut found = Vec::new();
    /// let search = RepeatSearch::new(RunOptions::new().min_copies(3));
    /// search.find_with(b"NNNNgaugaugaugCC", Alphabet::Dna, |repeat| {
    ///     found.push((repeat.span(), repeat.motif().to_vec(), repeat.copies()));
    /// })?;
    /// assert_eq!(found, [(4..14, b"GAT".to_vec(), 3)]);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the sequence, or in DNA a stretch of bases, has 2³¹ letters or more.
    pub fn find_with(
        &self,
        sequence: &[u8],
        alphabet: Alphabet,
        mut each: impl FnMut(Repeat<'_>),
    ) -> Result<()> {
        self.check()?;
        let is_folded = alphabet != Alphabet::Text;
        let mut upper = with_capacity(if is_folded { sequence.len() } else { 0 })?;
        if is_folded {
            upper.extend(sequence.iter().map(u8::to_ascii_uppercase));
        }
        self.finder(alphabet, ReadOptions::new()).whole(
            if is_folded { &upper } else { sequence },
            |repeat| {
                each(repeat);
                Ok(())
            },
        )
    }

    /// Hands `sink` the repeats of the records that `reader` has left, found on the threads of its
    /// [`ReadOptions`].
    ///
    /// If the options limit the period, records of any length pass through in pieces, and threads
    /// share one record. Otherwise, and for subrepetitions, each thread holds a whole record.
    ///
    /// ```
    /// use stringkin_repeats::{RepeatRow, RepeatSearch, RunOptions};
    /// use stringkin_seqio::{ReadOptions, Reader, Source, rows::Collect};
    ///
    /// let source = Source::from_stream("in.fa", &b">chr\nTGcagcagcagcaTG\n"[..])?;
    /// let mut found = Collect::new(|row: &RepeatRow| (row.start, row.copies));
    /// let search = RepeatSearch::new(RunOptions::new().min_copies(3));
    /// search.find_in(&mut Reader::new(source, ReadOptions::new())?, &mut found)?;
    /// assert_eq!(found.into_vec(), [(1, 4)]);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of the reader and of `sink`, and those of [`Self::find_with`] for a record that is held
    /// whole. The rows until then are right.
    pub fn find_in(
        &self,
        reader: &mut Reader,
        sink: &mut impl for<'r> SinkOf<RepeatRow<'r>>,
    ) -> Result<()> {
        self.find_in_jobs(reader, sink, JOB_LEN)
    }

    /// Writes the rows of [`Self::find_in`] to `out`, in the [format](Self::format).
    ///
    /// # Errors
    ///
    /// Those of [`Self::find_in`].
    pub fn write(&self, reader: &mut Reader, out: impl Write + Send) -> Result<()> {
        self.write_in_jobs(reader, out, JOB_LEN)
    }

    pub(crate) fn write_in_jobs(
        &self,
        reader: &mut Reader,
        out: impl Write + Send,
        len: usize,
    ) -> Result<()> {
        if self.format == RepeatFormat::Tsv {
            return self.find_in_jobs(reader, &mut Tsv::new(out).header(self.has_header), len);
        }
        let is_gff = self.format == RepeatFormat::Gff;
        self.find_in_jobs(reader, &mut Features::new(out, is_gff, self.has_header), len)
    }

    fn find_in_jobs(
        &self,
        reader: &mut Reader,
        sink: &mut impl for<'r> SinkOf<RepeatRow<'r>>,
        len: usize,
    ) -> Result<()> {
        self.check()?;
        let (alphabet, options) = (reader.alphabet(), reader.options());
        let mut jobs = Jobs::new(reader, Cutter::new(self.longest_period(), len, alphabet), len);
        let worker = || {
            let mut finder = self.finder(alphabet, options);
            move |job: &mut Job, rows: &mut Rows<_>| job.run(&mut finder, rows)
        };
        let layout = Layout::of::<RepeatRow>(|_| self.has_motif);
        fill_sink(sink, layout, options, |job| jobs.refill(job), worker)
    }

    fn finder(&self, alphabet: Alphabet, reading: ReadOptions) -> Finder<'_> {
        let finder = Finder::new(&self.options, alphabet, reading);
        #[cfg(feature = "subrepetitions")]
        let finder = finder.delta(self.delta);
        finder
    }

    /// The period by which records are cut into pieces. Subrepetitions need the whole record.
    fn longest_period(&self) -> usize {
        #[cfg(feature = "subrepetitions")]
        if self.delta.is_some() {
            return usize::MAX;
        }
        *self.options.periods().end()
    }

    fn check(&self) -> Result<()> {
        #[cfg(feature = "subrepetitions")]
        if let Some(delta) = self.delta.filter(|&delta| delta.is_nan() || delta <= 0.0) {
            stringkin_seqio::refuse!(BadOption, _, "delta must be above 0, but it is {delta}");
        }
        Ok(())
    }
}
