//! Keeps or depletes the reads that a collection covers.

use std::io::Write;
use std::sync::Mutex;

use stringkin_core::internal::lock;
use stringkin_mem::Searcher;
use stringkin_seqio::rows::{Rows, in_order};
use stringkin_seqio::{Error, ErrorKind, Result};

use crate::copies::{Copies, FilterFiles, Outputs, explained};
use crate::coverage::letters_needed;
use crate::mates::{MateFeed, Needs, Reads, Templates};
use crate::runner::Search;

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
    fn lacking(
        self,
        templates: &Templates,
        search: Search,
        searcher: &mut Searcher,
    ) -> Result<Vec<usize>> {
        let letters = |i| templates.reads(i).map(|(side, at)| side.batch.sequence(at));
        let len = |i| letters(i).map(|read| read.len() as u64).sum();
        let needed =
            |i| if self.min_cover > 0.0 { letters_needed(self.min_cover, len(i)) } else { 1 };
        let mut lacking = Vec::from_iter((0..templates.len()).map(|i| needed(i) as usize));
        for mate in 0..templates.most_reads() {
            let open = (0..templates.len()).filter(|&i| lacking[i] > 0);
            let (open, reads): (Vec<_>, Vec<_>) =
                open.filter_map(|i| Some((i, letters(i).nth(mate)?))).unzip();
            let enough = Vec::from_iter(open.iter().map(|&i| lacking[i]));
            let covered = search.covered_up_to(searcher, &reads, &enough)?;
            for (i, covered) in open.into_iter().zip(covered) {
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
    /// follows its first. Two pipes need [`Search::filter_to`].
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
    /// Those of every search, and if mates are out of step or unequal in number or lie apart, or FASTA and
    /// FASTQ would go to one output.
    pub fn filter(
        self,
        reads: Reads,
        filter: Filter,
        mut out: impl Write + Send,
        mates_out: Option<&mut (dyn Write + Send)>,
    ) -> Result<Filtered> {
        let outputs = Outputs::of_writers(&mut out, mates_out.map(|out| out as _));
        self.copy_reads(reads, filter, outputs, false)
    }

    /// As [`Search::filter`], to files: also the reads that are not kept, and the records of SAM and BAM as
    /// they came, with their header and tags. [Commit](FilterFiles::commit) the files afterwards.
    ///
    /// ```
    /// use stringkin_search::{Filter, FilterFiles, Options, Reads, Search, index_files};
    /// use stringkin_seqio::{AtomicFile, Content, ReadOptions, WriteOptions};
    /// # stringkin_testkit::enter_example_folder();
    /// # let folder = tempfile::tempdir()?;
    /// # let folder = folder.path();
    ///
    /// let index = index_files(["genomes.fa"], ReadOptions::new())?;
    /// let create = |name| AtomicFile::create(folder.join(name), ["reads.fa"], WriteOptions::new(Content::Sequences));
    /// let mut files = FilterFiles::new(create("own.fa.gz")?, None)?.with_rest(create("other.fa.gz")?, None)?;
    /// let search = Search::new(&index, Options::new().min_len(31));
    /// let done = search.filter_to(Reads::single(["reads.fa"]), Filter::new(), &mut files)?;
    /// files.commit()?;
    /// assert!(done.reads == 50 && folder.join("other.fa.gz").exists());
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`Search::filter`], and if SAM or BAM is asked of other input, or second mates have a file
    /// and a read has no mate.
    pub fn filter_to(
        self,
        reads: Reads,
        filter: Filter,
        files: &mut FilterFiles,
    ) -> Result<Filtered> {
        let has_file = files.has_file();
        self.copy_reads(reads, filter, files.outputs(), true)
            .map_err(|error| explained(error, has_file))
    }

    /// An output for second mates needs pairs if it `is_strict`, and otherwise may stay empty.
    fn copy_reads(
        self,
        reads: Reads,
        filter: Filter,
        mut outputs: Outputs,
        is_strict: bool,
    ) -> Result<Filtered> {
        self.check_dust()?;
        let (plans, mut names) = (outputs.plans, std::mem::take(&mut outputs.names));
        let all = || plans.iter().flatten();
        let needs = Needs {
            records: all().any(|plan| plan.records.is_some()),
            pairs: is_strict && all().any(|plan| plan.is_split),
            one_format: all().any(|plan| !plan.is_split),
            copies: true,
        };
        let of_records =
            names.iter().find(|(_, format)| format.is_some_and(|it| it.has_alignments()));
        let mut feed = MateFeed::new(reads, needs, self).map_err(|error| match of_records {
            Some((name, _)) if error.kind() == ErrorKind::BadOutput => Error::new(
                error.kind(),
                format!("{error}, so {name} cannot be; give that another ending"),
            ),
            _ => error,
        })?;
        outputs.begin(|format| feed.header(format))?;
        let done = Mutex::new(Filtered::default());
        let read = |templates: &mut Templates| {
            let has_more = feed.read(templates)?;
            if let Some(format) = feed.text_format() {
                Outputs::warn_of_names(&std::mem::take(&mut names), format, self.reading);
            }
            Ok(has_more)
        };
        let output = |copies: &mut Copies| outputs.write(copies);
        in_order(self.reading.thread_count(), &Copies::default(), output, read, || {
            let (mut searcher, done) = (self.searcher(self.options), &done);
            move |templates: &mut Templates, rows: &mut Rows<Copies>| {
                let lacking = filter
                    .lacking(templates, self, &mut searcher)
                    .map_err(|error| self.named(error))?;
                let ((kept, rest), mut counts) = (rows.part(), Filtered::default());
                for (i, lacking) in lacking.into_iter().enumerate() {
                    let is_kept = (lacking == 0) != filter.deplete;
                    for (side, at) in templates.reads(i) {
                        counts.add(side.batch.sequence(at).len() as u64, is_kept);
                    }
                    if let Some(plan) = plans[usize::from(!is_kept)] {
                        plan.copy(templates, i, if is_kept { kept } else { rest })?;
                    }
                }
                lock(done).merge(counts);
                Ok::<(), Error>(())
            }
        })?;
        outputs.flush()?;
        self.warn_of_lengths(feed.lengths);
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
