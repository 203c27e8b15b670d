//! Counts and occurrences of whole patterns.

use std::collections::HashSet;
use std::io::Write;

use stringkin_mem::{Alphabet, Searcher};
use stringkin_seqio::rows::{Row, Rows, Table, escape};
use stringkin_seqio::{Error, ErrorKind, Result, WarningKind, label, refuse};

use crate::formats::place;
use crate::queries::Queries;
use crate::runner::{Job, SMALL_BATCH_LEN, Search};

impl Search<'_> {
    /// Writes the number of occurrences of each pattern, as `stringkin count` does. An empty pattern
    /// is an error.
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
        let table = self.table(out, &self.with_genome(false).and_genomes(&["pattern", "count"]));
        self.each_pattern(patterns, table, |searcher, name, pattern, rows| {
            let count = match self.degenerate {
                true => searcher.count_degenerate(pattern),
                false => searcher.count(pattern),
            };
            (name, count).push_fields(rows.buffer());
            rows.column("", self.with_genome_count.then(|| self.genome_count(searcher, pattern)));
            rows.end_row()
        })
    }

    /// Writes up to `limit` occurrences of each pattern, as `stringkin locate` does. An empty pattern
    /// is an error.
    pub fn write_occurrences(
        self,
        patterns: Queries,
        limit: usize,
        out: impl Write + Send,
    ) -> Result<()> {
        let table = self.table(
            out,
            &self.with_genome_count(false).and_genomes(&[
                "pattern",
                "target",
                "target_start",
                "strand",
            ]),
        );
        self.each_pattern(patterns, table, |searcher, name, pattern, rows| {
            let found = match self.degenerate {
                true => searcher.locate_degenerate(pattern, limit),
                false => searcher.locate(pattern, limit),
            };
            found.into_iter().try_for_each(|occurrence| {
                let (target, at, strand) = place(self.index.grammar(), occurrence);
                (name, target, at, strand).push_fields(rows.buffer());
                rows.column("", self.genome_of(Some(occurrence)));
                rows.end_row()
            })
        })
    }

    fn genome_count(self, searcher: &mut Searcher, pattern: &[u8]) -> usize {
        if !self.degenerate {
            return searcher.genome_count(pattern);
        }
        let found = searcher.locate_degenerate(pattern, usize::MAX).into_iter();
        HashSet::<_>::from_iter(found.map(|at| self.genomes().of(at.record()))).len()
    }

    /// Calls `each` with the name and the letters of every pattern. A line is named by its letters.
    fn each_pattern(
        self,
        patterns: Queries,
        table: Table,
        each: impl Fn(&mut Searcher, &[u8], &[u8], &mut Rows) -> Result<()> + Sync,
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
        let look = |job: &mut Job| has_warned = has_warned || self.warn_of_patterns(job);
        self.run_with(patterns, SMALL_BATCH_LEN, table, look, || {
            let (mut searcher, each) = (self.index.searcher(self.options), &each);
            move |job: &mut Job, rows: &mut Rows| {
                job.batch.iter().try_for_each(|(name, pattern)| match pattern {
                    [] => {
                        let name = String::from_utf8_lossy(name);
                        let error =
                            Error::new(ErrorKind::Empty, format!("the pattern '{name}' is empty"));
                        Err(job.file.iter().fold(error, |error, file| error.in_file(&label(file))))
                    }
                    _ if job.is_by_lines => each(&mut searcher, &escape(pattern), pattern, rows),
                    _ => each(&mut searcher, name, pattern, rows),
                })
            }
        })
    }

    /// Warns of the first pattern that will hardly match as it is meant to. Returns whether it did.
    fn warn_of_patterns(self, job: &Job) -> bool {
        let (kind, letters, effect): (_, &[u8], _) = match self.index.grammar().alphabet() {
            Alphabet::Dna if !self.degenerate => {
                (WarningKind::DegeneratePattern, b"RYSWKMBDHVNX", "which matches nothing")
            }
            Alphabet::Text if job.file.is_some() => {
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
        let (name, file) = (String::from_utf8_lossy(name), job.file.as_ref().map(label));
        let message = format!("the pattern '{name}' holds '{letter}', {effect}");
        self.reading.warn(kind, file.as_deref(), message);
        true
    }
}
