//! Keeps or depletes the reads that a collection covers.

use std::io::Write;
use std::sync::Mutex;

use stringkin_core::internal::{lock, reserve};
use stringkin_mem::Searcher;
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Rows, in_order};

use crate::coverage::letters_needed;
use crate::mates::{MateFeed, Reads, Templates};
use crate::runner::{Lengths, Search};

/// Which reads [`Search::filter`] writes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
pub struct Filter {
    min_cover: f64,
    deplete: bool,
}

impl Filter {
    /// Those of which any part is covered.
    pub fn new() -> Self {
        Self::default()
    }

    /// Those of which at least this share is covered too, from 0 to 1.
    pub fn min_cover(self, min_cover: f64) -> Self {
        Self { min_cover, ..self }
    }

    /// Whether to write the other reads instead.
    pub fn deplete(self, deplete: bool) -> Self {
        Self { deplete, ..self }
    }

    /// The covered letters that each template still lacks after its reads have been searched. A mate
    /// is searched only if the read before it has not decided.
    fn lacking(self, templates: &Templates, searcher: &mut Searcher) -> Result<Vec<usize>> {
        let letters = |i| templates.reads(i).map(|(batch, at)| batch.sequence(at));
        let needed =
            |i| letters_needed(self.min_cover, letters(i).map(|read| read.len() as u64).sum());
        let mut lacking = Vec::from_iter((0..templates.len()).map(|i| needed(i) as usize));
        for mate in 0..2 {
            let open = (0..templates.len()).filter(|&i| lacking[i] > 0);
            let (open, reads): (Vec<_>, Vec<_>) =
                open.filter_map(|i| Some((i, letters(i).nth(mate)?))).unzip();
            let enough = Vec::from_iter(open.iter().map(|&i| lacking[i]));
            for (i, covered) in open.into_iter().zip(searcher.try_covered_up_to(&reads, &enough)?) {
                lacking[i] -= covered;
            }
        }
        Ok(lacking)
    }
}

/// What [`Search::filter`] has read and written. Each mate counts as a read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filtered {
    /// The reads of the input.
    pub reads: u64,
    /// Their letters.
    pub letters: u64,
    /// The reads that were written.
    pub kept_reads: u64,
    /// Their letters.
    pub kept_letters: u64,
}

impl Search<'_> {
    /// Writes the reads that are [covered](Searcher::covered_up_to), in order and with the bytes that
    /// they have once their file is unpacked, as `stringkin filter` does. SAM and BAM give FASTQ.
    ///
    /// A pair is judged as one. Second mates go to `mates_out` if there is one, and otherwise each
    /// follows its first.
    ///
    /// ```
    /// use stringkin_search::{Filter, Options, Reads, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut others) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let (search, deplete) = (Search::new(&index, Options::new().min_len(31)), Filter::new().deplete(true));
    /// let done = search.filter(Reads::single(["reads.fa"]), deplete, &mut others, None)?;
    /// assert_eq!(done.reads, 50);
    /// assert_eq!(done.kept_reads, others.iter().filter(|&&byte| byte == b'>').count() as u64);
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of every search, and if mates are out of step or unequal in number.
    pub fn filter(
        self,
        reads: Reads,
        filter: Filter,
        mut out: impl Write + Send,
        mates_out: Option<&mut (dyn Write + Send)>,
    ) -> Result<Filtered> {
        let (mut feed, mut lengths) = (MateFeed::new(reads, self)?, Lengths::default());
        let (is_split, done) = (mates_out.is_some(), Mutex::new(Filtered::default()));
        let (mut first, mut second) =
            (Output(&mut out, true), mates_out.map(|out| Output(out, true)));
        let output = |(reads, mates): &mut Kept| {
            first.write(reads)?;
            second.iter_mut().try_for_each(|second| second.write(mates))
        };
        let read = |templates: &mut Templates| {
            let has_more = feed.read(templates)?;
            templates.batches.iter().for_each(|batch| lengths.add(batch, self.options));
            Ok(has_more)
        };
        in_order(self.reading.thread_count(), &Kept::default(), output, read, || {
            let (mut searcher, done) = (self.searcher(self.options), &done);
            move |templates: &mut Templates, rows: &mut Rows<Kept>| {
                let lacking =
                    filter.lacking(templates, &mut searcher).map_err(|error| self.named(error))?;
                let ((text, mates), mut counts) = (rows.part(), Filtered::default());
                for (i, lacking) in lacking.into_iter().enumerate() {
                    let is_kept = (lacking == 0) != filter.deplete;
                    for (mate, (batch, at)) in templates.reads(i).enumerate() {
                        counts.add(batch.sequence(at).len() as u64, is_kept);
                        if is_kept {
                            append(
                                if is_split && mate == 1 { mates } else { text },
                                batch.text(at),
                            )?;
                        }
                    }
                }
                lock(done).merge(counts);
                Ok::<(), stringkin_seqio::Error>(())
            }
        })?;
        first.0.flush()?;
        second.iter_mut().try_for_each(|second| second.0.flush())?;
        self.warn_of_lengths(lengths);
        Ok(*lock(&done))
    }
}

impl Filtered {
    #[inline]
    fn add(&mut self, letters: u64, is_kept: bool) {
        let kept = u64::from(is_kept);
        self.merge(Self { reads: 1, letters, kept_reads: kept, kept_letters: kept * letters });
    }

    #[inline]
    fn merge(&mut self, more: Self) {
        self.reads += more.reads;
        self.letters += more.letters;
        self.kept_reads += more.kept_reads;
        self.kept_letters += more.kept_letters;
    }
}

/// The last record of a file may lack its line end, which it needs if another follows.
fn ends_line(text: &[u8]) -> bool {
    matches!(text.last(), None | Some(b'\n' | b'\r'))
}

#[inline]
fn append(text: &mut Vec<u8>, record: &[u8]) -> Result<()> {
    reserve(text, record.len() + 1)?;
    text.extend((!ends_line(text)).then_some(b'\n'));
    text.extend_from_slice(record);
    Ok(())
}

/// A writer, and whether its last line has ended.
struct Output<'w>(&'w mut (dyn Write + Send), bool);

impl Output<'_> {
    fn write(&mut self, text: &[u8]) -> Result<()> {
        if !text.is_empty() && !std::mem::replace(&mut self.1, ends_line(text)) {
            self.0.write_all(b"\n")?;
        }
        Ok(self.0.write_all(text)?)
    }
}

/// The reads that a job has kept for the first writer, and for the second.
type Kept = (Vec<u8>, Vec<u8>);
