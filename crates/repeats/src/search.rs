//! The settings of a search, and its calls.

use std::io::Write;

use stringkin_core::RunOptions;
use stringkin_seqio::rows::{Rows, Table, in_order};
use stringkin_seqio::{Alphabet, Reader, Result};

use crate::finder::Finder;
use crate::formats::{Printer, RepeatFormat};
use crate::jobs::{Job, Jobs};
use crate::pieces::Cutter;
use crate::repeat::Repeat;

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
    printer: Printer,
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
        Self { printer: Printer { format, ..self.printer }, ..self }
    }

    /// Whether TSV has the columns `motif` and `copies`. The other formats always hold both.
    pub fn with_motif(self, has_motif: bool) -> Self {
        Self { printer: Printer { has_motif, ..self.printer }, ..self }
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
        let upper = is_folded.then(|| sequence.to_ascii_uppercase());
        self.finder(alphabet).whole(upper.as_deref().unwrap_or(sequence), |repeat| {
            each(repeat);
            Ok(())
        })
    }

    /// Writes the repeats of the records that `reader` has left, on the threads of its
    /// [`ReadOptions`](stringkin_seqio::ReadOptions).
    ///
    /// If the options limit the period, records of any length pass through in pieces, and threads
    /// share one record. Otherwise, and for subrepetitions, each thread holds a whole record.
    ///
    /// # Errors
    ///
    /// Those of the reader and of `out`, and those of [`Self::find_with`] for a record that is held
    /// whole. The rows written until then are right.
    pub fn write(&self, reader: &mut Reader, out: impl Write + Send) -> Result<()> {
        self.write_in_jobs(reader, out, JOB_LEN)
    }

    pub(crate) fn write_in_jobs(
        &self,
        reader: &mut Reader,
        out: impl Write + Send,
        len: usize,
    ) -> Result<()> {
        self.check()?;
        let (alphabet, threads) = (reader.alphabet(), reader.options().thread_count());
        let mut table = Table::new(out, &[]);
        self.printer.begin(self.has_header, table.buffer());
        let cutter = Cutter::new(self.longest_period(), len, alphabet);
        let mut jobs = Jobs::new(reader, cutter, len);
        let worker = || {
            let mut finder = self.finder(alphabet);
            move |job: &mut Job, rows: &mut Rows| job.run(&mut finder, self.printer, rows)
        };
        in_order(threads, &mut table, |job| jobs.refill(job), worker)?;
        table.finish()
    }

    fn finder(&self, alphabet: Alphabet) -> Finder<'_> {
        let finder = Finder::new(&self.options, alphabet);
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
