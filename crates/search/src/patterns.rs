//! Counts and occurrences of whole patterns.

use std::borrow::Cow;
use std::io::Write;

use stringkin_mem::{Alphabet, Hit, Occurrence, Searcher, Tolerance};
use stringkin_seqio::rows::{Layout, Rows, Sink, SinkOf, escape};
use stringkin_seqio::{Error, ErrorKind, Result, WarningKind, label, refuse};

use crate::queries::{Kind, Queries};
use crate::rows::{Count, Location};
use crate::runner::{Job, SMALL_BATCH_LEN, Search};

/// A pattern with errors may take milliseconds, so even a few are shared among the threads.
const ERRORS_BATCH_LEN: usize = 64;

impl Search<'_> {
    /// Hands `sink` the number of occurrences of each pattern, as `stringkin count` finds it. An empty
    /// pattern is an error. A file of DNA or protein may be a [table](stringkin_seqio::read_table) of names
    /// and sequences.
    pub fn counts(
        self,
        patterns: Queries,
        sink: &mut impl for<'r> SinkOf<Count<'r>>,
    ) -> Result<()> {
        self.each_pattern(
            patterns,
            self.layout::<Count>(),
            sink,
            |searcher, pattern, letters, rows| {
                let (count, genome_count) = match (self.full_tolerance(), self.columns.genome_count)
                {
                    (None, false) => (searcher.try_count(letters)?, None),
                    (None, true) => {
                        (searcher.try_count(letters)?, Some(searcher.try_genome_count(letters)?))
                    }
                    (Some(tolerance), false) => {
                        (searcher.try_count_within(letters, tolerance)?, None)
                    }
                    (Some(tolerance), true) => {
                        let hits = searcher.try_locate_within(letters, tolerance, usize::MAX)?;
                        (
                            hits.len() as u64,
                            Some(self.genomes_among(hits.iter().map(Hit::occurrence))),
                        )
                    }
                };
                rows.push(&Count { pattern, count, genome_count })
            },
        )
    }

    /// Writes the rows of [`Search::counts`] as TSV.
    ///
    /// ```
    /// use stringkin_search::{Options, Queries, Search, index_files};
    /// use stringkin_seqio::{ReadOptions, Record};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let patterns = Queries::records([Record::new("gap", "NNNN")]);
    /// Search::new(&index, Options::new()).write_counts(patterns, &mut out)?;
    /// assert_eq!(out, b"gap\t0\n");
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_counts(self, patterns: Queries, out: impl Write + Send) -> Result<()> {
        self.counts(patterns, &mut self.tsv(out))
    }

    /// Hands `sink` up to `limit` occurrences of each pattern, as `stringkin locate` finds them. The
    /// patterns are as for [`Search::counts`].
    pub fn occurrences(
        self,
        patterns: Queries,
        limit: usize,
        sink: &mut impl for<'r> SinkOf<Location<'r>>,
    ) -> Result<()> {
        let is_asked = |name: &str| {
            if name == "genome" { self.columns.genome } else { self.tolerance.is_some() }
        };
        let layout = Layout::of::<Location>(is_asked).with_file(self.columns.file);
        self.each_pattern(patterns, layout, sink, |searcher, pattern, letters, rows| {
            let mut add = |at: Occurrence, target_end, errors| {
                let (target, genome) = (self.target_of(at), self.genome_of(at));
                let (target_start, strand) = (at.start(), at.strand());
                rows.push(&Location {
                    pattern,
                    target,
                    target_start,
                    strand,
                    target_end,
                    errors,
                    genome,
                })
            };
            match self.full_tolerance() {
                Some(tolerance) => {
                    let hits = searcher.try_locate_within(letters, tolerance, limit)?;
                    hits.into_iter()
                        .try_for_each(|hit| add(hit.occurrence(), hit.end(), hit.errors()))
                }
                None => {
                    let found = searcher.try_locate(letters, limit)?;
                    found
                        .into_iter()
                        .try_for_each(|at| add(at, at.start() + letters.len() as u64, 0))
                }
            }
        })
    }

    /// Writes the rows of [`Search::occurrences`] as TSV.
    pub fn write_occurrences(
        self,
        patterns: Queries,
        limit: usize,
        out: impl Write + Send,
    ) -> Result<()> {
        self.occurrences(patterns, limit, &mut self.tsv(out))
    }

    /// The errors and the codes that a pattern may have, unless it is to match as it is.
    fn full_tolerance(self) -> Option<Tolerance> {
        let own = self.tolerance.or(self.degenerate.then(Tolerance::default))?;
        Some(own.degenerate(own.is_degenerate() || self.degenerate))
    }

    fn has_codes(self) -> bool {
        self.full_tolerance().is_some_and(Tolerance::is_degenerate)
    }

    /// Calls `each` with the name and the letters of every pattern. A line is named by its letters.
    fn each_pattern<S: Sink>(
        self,
        patterns: Queries,
        layout: Layout,
        sink: &mut S,
        each: impl Fn(&mut Searcher, &[u8], &[u8], &mut Rows<S::Part>) -> Result<()> + Sync,
    ) -> Result<()> {
        let alphabet = self.index.grammar().alphabet();
        if self.has_codes() && alphabet != Alphabet::Dna {
            refuse!(
                WrongAlphabet,
                self.name,
                "it holds {}, and IUPAC codes stand for bases",
                alphabet.name()
            );
        }
        let mut has_warned = false;
        let look = &mut |job: &Job| has_warned = has_warned || self.warn_of_patterns(job);
        let len = if self.tolerance.is_some() { ERRORS_BATCH_LEN } else { SMALL_BATCH_LEN };
        self.run(patterns.of_kind(Kind::Patterns), len, look, layout, sink, &|worker, job, rows| {
            (0..job.batch.len()).try_for_each(|i| {
                rows.of_query(job.query(i), |query, rows| {
                    let name = if job.is_by_lines {
                        Cow::from(escape(query.sequence))
                    } else {
                        query.name.into()
                    };
                    let refusal = |kind, fault: &str| {
                        let error = Error::new(
                            kind,
                            format!("the pattern '{}'{fault}", String::from_utf8_lossy(&name)),
                        );
                        Err(job.path.iter().fold(error, |error, file| error.in_file(&label(file))))
                    };
                    match self.tolerance.unwrap_or_default().check(query.sequence.len()) {
                        Ok(()) => each(&mut worker.searcher, &name, query.sequence, rows),
                        Err(_) if query.sequence.is_empty() => {
                            refusal(ErrorKind::Empty, " is empty")
                        }
                        Err(error) => refusal(ErrorKind::BadOption, &format!(": {error}")),
                    }
                })
            })
        })
    }

    /// Warns of the first pattern that will hardly match as it is meant to. Returns whether it did.
    fn warn_of_patterns(self, job: &Job) -> bool {
        let (kind, letters, effect): (_, &[u8], _) = match self.index.grammar().alphabet() {
            Alphabet::Dna if !self.has_codes() => {
                (WarningKind::DegeneratePattern, b"RYSWKMBDHVNXI", "which matches nothing")
            }
            Alphabet::Text if job.path.is_some() => {
                (WarningKind::JoinedLines, b"\n", "as the whole file is one pattern")
            }
            _ => return false,
        };
        let odd = job.batch.iter().find_map(|(name, pattern)| {
            let letter =
                pattern.iter().find(|letter| letters.contains(&letter.to_ascii_uppercase()))?;
            Some((if job.is_by_lines { pattern } else { name }, letter.escape_ascii()))
        });
        let Some((name, letter)) = odd else { return false };
        let (name, file) = (String::from_utf8_lossy(name), job.path.as_ref().map(label));
        let message = format!("the pattern '{name}' holds '{letter}', {effect}");
        self.reading.warn(kind, file.as_deref(), message);
        true
    }
}
