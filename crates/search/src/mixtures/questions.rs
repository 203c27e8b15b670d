//! `classify`: from samples to their rows.

use std::cmp::Reverse;
use std::io::Write;
use std::path::PathBuf;

use stringkin_classify::{Classes, Mixture};
use stringkin_mem::Genome;
use stringkin_seqio::rows::{Part, Query, Sink, SinkOf, Takes, Tsv};
use stringkin_seqio::{Result, WarningKind, path_name};

use super::fits::Sample;
use super::groups::{NO_GENOME, Units, listed};
use super::settings::Classifying;
use super::spool::Spool;
use crate::mates::Reads;
use crate::rows::{Assignment, Share};
use crate::runner::Search;

/// The bytes of assignments that a sink gets at a time.
const PART_LEN: usize = 128 << 10;
/// The most sets of genomes that are each named as alike.
const MOST_NAMED: usize = 10;

impl Search<'_> {
    /// Hands `sink` the share of each genome in a sample, as `stringkin classify` finds it: a row for each that
    /// any read fits, the largest share first, and last the row `*` of the reads that fit none.
    ///
    /// A read or a pair *fits* the genomes that [cover](stringkin_mem::Searcher::which) most of it. Those that
    /// fit several are [divided](Classes::estimate) among them. All `lanes` are one sample, unless rows are to
    /// [name their file](Search::with_filename): then each file, or pair of files, is one.
    ///
    /// # Errors
    ///
    /// Those of every search, and if mates are out of step or unequal in number or lie apart, or the groups
    /// have none of the genomes.
    pub fn classify(
        self,
        lanes: &[Reads],
        classifying: &Classifying,
        sink: &mut impl for<'r> SinkOf<Share<'r>>,
    ) -> Result<()> {
        self.classify_samples(lanes, classifying, sink, None::<&mut Tsv>)
    }

    /// As [`Search::classify`], and hands `assignments` a row for each genome that a read fits, in the order of
    /// the reads and then the likeliest first. Until the shares are known, each such read takes its name and
    /// about 7 bytes in the folder for temporary files.
    pub fn classify_and_assign(
        self,
        lanes: &[Reads],
        classifying: &Classifying,
        sink: &mut impl for<'r> SinkOf<Share<'r>>,
        assignments: &mut impl for<'r> SinkOf<Assignment<'r>>,
    ) -> Result<()> {
        self.classify_samples(lanes, classifying, sink, Some(assignments))
    }

    /// Writes the rows of [`Search::classify`] as TSV, and those of each read to `assignments`.
    ///
    /// ```
    /// use stringkin_search::{Classifying, Grouping, Options, Reads, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut out) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let search = Search::new(&index, Options::new().min_len(31).group_by(Grouping::Record));
    /// search.write_shares(&[Reads::single(["genomes.fa"])], &Classifying::new(), &mut out, None)?;
    /// assert!(out.starts_with(b"strain_a\t1.0000\t0.3333\t1\n"));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_shares(
        self,
        lanes: &[Reads],
        classifying: &Classifying,
        out: impl Write + Send,
        assignments: Option<&mut (dyn Write + Send)>,
    ) -> Result<()> {
        let mut assignments = assignments.map(|out| self.tsv(out));
        self.classify_samples(lanes, classifying, &mut self.tsv(out), assignments.as_mut())
    }

    fn classify_samples<A: for<'r> SinkOf<Assignment<'r>>>(
        self,
        lanes: &[Reads],
        classifying: &Classifying,
        sink: &mut impl for<'r> SinkOf<Share<'r>>,
        assignments: Option<&mut A>,
    ) -> Result<()> {
        let genomes = self.genomes().all();
        let units = Units::new(genomes, classifying.groups.as_ref(), self.reading)?;
        let lengths = Vec::from_iter(genomes.iter().map(Genome::len));
        let (samples, empty) = (self.samples(lanes)?, sink.begin(self.layout::<Share>())?);
        let mut assignments = match assignments {
            Some(sink) => Some((sink.begin(self.layout::<Assignment>())?, sink)),
            None => None,
        };
        for (number, (path, lanes)) in (0..).zip(samples) {
            let file = path.as_deref().map(path_name);
            let spool = assignments.is_some().then(Spool::new).transpose()?;
            let mut sample = Sample { classes: Classes::new(), spool };
            for reads in lanes {
                self.fit(reads, classifying.min_cover, &mut sample)?;
            }
            let mixture = sample.classes.try_estimate(&lengths, || self.reading.check_stop())?;
            let estimate = Estimate { classes: &sample.classes, mixture, units: &units };
            self.warn_of_alike(&estimate, file.as_deref());
            let query = Query::new(number, b"", b"", file.as_deref());
            if let Some(((part, sink), spool)) = assignments.as_mut().zip(sample.spool) {
                self.assign(&estimate, spool, &query, part.clone(), &mut **sink)?;
            }
            let mut part = empty.clone();
            part.begin_query(&query);
            estimate.shares().iter().for_each(|row| part.push(row));
            part.end_query(&query);
            sink.take(&mut part)?;
        }
        assignments.map_or(Ok(()), |(_, sink)| sink.finish())?;
        sink.finish()
    }

    /// The file of each sample, if rows name it, and its lanes. A misspelt name is found before any long work.
    fn samples(self, lanes: &[Reads]) -> Result<Vec<(Option<PathBuf>, Vec<Reads>)>> {
        self.check_dust()?;
        lanes.iter().try_for_each(Reads::check_paths)?;
        if !self.columns.file {
            return Ok(vec![(None, lanes.to_vec())]);
        }
        let (options, mut samples) =
            (self.reading.alphabet(self.index.grammar().alphabet()), Vec::new());
        for reads in lanes {
            samples.extend(
                reads.by_file(options)?.into_iter().map(|(path, file)| (Some(path), vec![file])),
            );
        }
        Ok(samples)
    }

    fn assign<A: Sink<Part: for<'r> Takes<Assignment<'r>>>>(
        self,
        estimate: &Estimate,
        spool: Spool,
        query: &Query,
        mut part: A::Part,
        sink: &mut A,
    ) -> Result<()> {
        let mut odds = Vec::new();
        part.begin_query(query);
        spool.replay(|read, fitted| {
            estimate.probabilities(fitted.class, &mut odds);
            for &(unit, probability) in &odds {
                let (genome, covered, length) =
                    (estimate.units.names[unit], fitted.covered, fitted.length);
                part.push(&Assignment { read, genome, covered, length, probability });
            }
            if part.size() >= PART_LEN {
                self.reading.check_stop()?;
                sink.take(&mut part)?;
                part.clear();
            }
            Ok(())
        })?;
        part.end_query(query);
        sink.take(&mut part)
    }

    /// Names the genomes that the reads cannot tell apart, if they have half a read and more than one row.
    fn warn_of_alike(self, Estimate { mixture, units, .. }: &Estimate, file: Option<&[u8]>) {
        let reads = |alike: &[usize]| mixture.reads(alike[0]) * alike.len() as f64;
        let matters = |alike: &&Vec<usize>| {
            reads(alike) >= 0.5 && units.only(alike.iter().copied()).is_none()
        };
        let mut all = Vec::from_iter(mixture.alike().iter().filter(matters));
        all.sort_by_key(|alike| Reverse(as_printed(reads(alike))));
        let (genomes, file) = (self.genomes().all(), file.map(String::from_utf8_lossy));
        let warn = |message| self.reading.warn(WarningKind::AlikeGenomes, file.as_deref(), message);
        for alike in all.iter().take(MOST_NAMED) {
            let names = listed(alike.iter().map(|&genome| genomes[genome].name()));
            warn(format!("the reads cannot tell {names} apart, so they get equal shares"));
        }
        if let more @ 1.. = all.len().saturating_sub(MOST_NAMED) {
            warn(format!("further sets of genomes that the reads cannot tell apart: {more}"));
        }
    }
}

/// A number with four decimals, so that rows which print alike stay in the order of the collection.
fn as_printed(number: f64) -> u64 {
    (number * 1e4).round() as u64
}

struct Estimate<'a> {
    classes: &'a Classes,
    mixture: Mixture,
    units: &'a Units<'a>,
}

impl Estimate<'_> {
    fn shares(&self) -> Vec<Share<'_>> {
        let Self { classes, mixture, units } = self;
        let row = |genome| Share { genome, reads: 0.0, share: 0.0, unique: 0 };
        let (mut rows, mut rest, mut total) = (vec![None; units.names.len()], row(NO_GENOME), 0);
        for (genome, &unit) in units.of_genomes.iter().enumerate() {
            if mixture.has_reads(genome) {
                rows[unit].get_or_insert(row(units.names[unit])).reads += mixture.reads(genome);
            }
        }
        for class in 0..classes.len() {
            total += classes.reads(class);
            if classes.genomes(class).next().is_none() {
                rest.reads += classes.reads(class) as f64;
            } else if let Some(row) =
                units.only(classes.genomes(class)).and_then(|unit| rows[unit].as_mut())
            {
                row.unique += classes.reads(class);
            }
        }
        let mut rows = Vec::from_iter(rows.into_iter().flatten());
        rows.sort_by_key(|row| Reverse(as_printed(row.reads)));
        rows.push(rest);
        rows.iter_mut().for_each(|row| row.share = row.reads / total.max(1) as f64);
        rows
    }

    /// Sets `odds` to the units that the reads of `class` fit, each with its probability, the likeliest first.
    fn probabilities(&self, class: usize, odds: &mut Vec<(usize, f64)>) {
        let of_genomes = self.mixture.probabilities(self.classes.genomes(class));
        odds.clear();
        odds.extend(of_genomes.map(|(genome, odds)| (self.units.of_genomes[genome], odds)));
        odds.sort_by_key(|unit| unit.0);
        odds.dedup_by(|later, first| {
            first.1 += if later.0 == first.0 { later.1 } else { 0.0 };
            later.0 == first.0
        });
        odds.sort_by_key(|unit| Reverse(as_printed(unit.1)));
    }
}
