//! Counts and occurrences of whole patterns.

use std::io::Write;

use stringkin_mem::{Alphabet, Searcher};
use stringkin_seqio::rows::{Layout, Rows, Sink, SinkOf, escape};
use stringkin_seqio::{Error, ErrorKind, Result, WarningKind, label, refuse};

use crate::queries::{Kind, Queries};
use crate::rows::{Count, Location};
use crate::runner::{Job, SMALL_BATCH_LEN, Search};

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
                let count = match self.degenerate {
                    true => searcher.try_count_degenerate(letters)?,
                    false => searcher.try_count(letters)?,
                };
                let genomes =
                    self.columns.genome_count.then(|| self.genome_count(searcher, letters));
                rows.push(&Count { pattern, count, genome_count: genomes.transpose()? })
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
        self.each_pattern(
            patterns,
            self.layout::<Location>(),
            sink,
            |searcher, pattern, letters, rows| {
                let found = match self.degenerate {
                    true => searcher.try_locate_degenerate(letters, limit)?,
                    false => searcher.try_locate(letters, limit)?,
                };
                found.into_iter().try_for_each(|at| {
                    let (target, genome) = (self.target_of(at), self.genome_of(at));
                    rows.push(&Location {
                        pattern,
                        target,
                        target_start: at.start(),
                        strand: at.strand(),
                        genome,
                    })
                })
            },
        )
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

    fn genome_count(self, searcher: &mut Searcher, pattern: &[u8]) -> Result<usize> {
        if !self.degenerate {
            return Ok(searcher.try_genome_count(pattern)?);
        }
        let found = searcher.try_locate_degenerate(pattern, usize::MAX)?.into_iter();
        Ok(self.genomes_among(found))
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
        if self.degenerate && alphabet != Alphabet::Dna {
            refuse!(
                WrongAlphabet,
                self.name,
                "it holds {}, and IUPAC codes stand for bases",
                alphabet.name()
            );
        }
        let mut has_warned = false;
        let look = &mut |job: &Job| has_warned = has_warned || self.warn_of_patterns(job);
        self.run(
            patterns.of_kind(Kind::Patterns),
            SMALL_BATCH_LEN,
            look,
            layout,
            sink,
            &|worker, job, rows| {
                let searcher = &mut worker.searcher;
                (0..job.batch.len()).try_for_each(|i| {
                    rows.of_query(job.query(i), |query, rows| match query.sequence {
                        [] => {
                            let name = String::from_utf8_lossy(query.name);
                            let error = Error::new(
                                ErrorKind::Empty,
                                format!("the pattern '{name}' is empty"),
                            );
                            Err(job
                                .path
                                .iter()
                                .fold(error, |error, file| error.in_file(&label(file))))
                        }
                        letters if job.is_by_lines => {
                            each(searcher, &escape(letters), letters, rows)
                        }
                        letters => each(searcher, query.name, letters, rows),
                    })
                })
            },
        )
    }

    /// Warns of the first pattern that will hardly match as it is meant to. Returns whether it did.
    fn warn_of_patterns(self, job: &Job) -> bool {
        let (kind, letters, effect): (_, &[u8], _) = match self.index.grammar().alphabet() {
            Alphabet::Dna if !self.degenerate => {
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
