//! Aligns batches of queries on all threads.

use std::io::{self, Write};
use std::sync::Mutex;

use stringkin_align::{Aligner, Alignments, keep_best};
use stringkin_core::internal::{lock, reserve};
use stringkin_seqio::rows::{Layout, Query, Rows, Sink, SinkOf, Tsv, fill_sink};
use stringkin_seqio::{Error, ErrorKind, Result, WarningKind, label};

use super::formats::AlignmentText;
use super::matrix::Matrix;
use super::settings::{Aligning, AlignmentFormat};
use crate::queries::Queries;
use crate::rows::{Aligned, Allele};
use crate::runner::{Job, Lengths, SMALL_BATCH_LEN, Search};

/// Adds the rows of a query's alignments.
type Each<'f, P> = &'f (dyn Fn(Query, Alignments, &mut Rows<P>) -> Result<()> + Sync);

/// A query that waits for the others.
struct Waiting {
    number: u64,
    name: Vec<u8>,
    sequence: Vec<u8>,
    file: Option<Vec<u8>>,
}

impl<'a> Search<'a> {
    /// Hands `sink` a row for each place of each [alignment](Aligner::align), as `stringkin align` finds
    /// them. A collection of another alphabet than DNA is an error.
    ///
    /// ```
    /// use stringkin_search::{Aligning, Options, Queries, Search, index_files, rows::Aligned};
    /// use stringkin_seqio::{ReadOptions, rows::Collect};
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let index = index_files(["genomes.fa"], ReadOptions::new())?;
    /// let mut identities = Collect::new(|row: &Aligned| row.identity);
    /// let search = Search::new(&index, Options::new());
    /// search.alignments(Queries::files(["genes.fa"])?, Aligning::new().best(true), &mut identities)?;
    /// assert!(identities.into_vec().contains(&1.0));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn alignments(
        self,
        queries: Queries,
        aligning: Aligning,
        sink: &mut impl for<'r> SinkOf<Aligned<'r>>,
    ) -> Result<()> {
        let layout = Layout::of::<Aligned>(|_| aligning.details).with_file(self.columns.file);
        let genomes = self.genomes();
        self.each_alignments(queries, aligning, layout, sink, &|query, found, rows| {
            found.iter().try_for_each(|(alignment, at)| {
                rows.push(&Aligned {
                    query: query.name,
                    start: alignment.span().start,
                    end: alignment.span().end,
                    target: self.target_of(at),
                    target_start: at.start(),
                    strand: at.strand(),
                    target_end: at.start() + alignment.target().len() as u64,
                    genome: genomes.get(genomes.of(at.record())).name(),
                    identity: alignment.identity(),
                    cover: alignment.cover(),
                    score: alignment.score(),
                    cigar: alignment.cigar(),
                    sequence: alignment.target(),
                    record: at.record(),
                })
            })
        })
    }

    /// Hands `sink` a row for each distinct target sequence of each query, as `stringkin align --alleles`
    /// finds them.
    pub fn alleles(
        self,
        queries: Queries,
        aligning: Aligning,
        sink: &mut impl for<'r> SinkOf<Allele<'r>>,
    ) -> Result<()> {
        self.each_alignments(
            queries,
            aligning,
            self.layout::<Allele>(),
            sink,
            &|query, found, rows| {
                (1..).zip(found.alleles()).try_for_each(|(allele, own)| {
                    rows.push(&Allele {
                        query: query.name,
                        allele,
                        genomes: self.genomes_among(own.places.iter().copied()),
                        places: own.places.len(),
                        identity: own.alignment.identity(),
                        cover: own.alignment.cover(),
                        sequence: own.alignment.target(),
                    })
                })
            },
        )
    }

    /// The best identity × cover of each query in each genome, as `stringkin align --matrix` finds it.
    pub fn alignment_matrix(self, queries: Queries, aligning: Aligning) -> Result<Matrix<'a>> {
        let (columns, nowhere) = (Mutex::new(Vec::new()), &mut Tsv::new(io::sink()));
        self.each_alignments(queries, aligning, Layout::default(), nowhere, &|query, found, _| {
            let column = Matrix::column(self.genomes(), query, &found);
            lock(&columns).extend(column);
            Ok(())
        })?;
        Ok(Matrix::new(self.genomes(), std::mem::take(&mut lock(&columns))))
    }

    /// Writes the alignments in a `format`.
    ///
    /// ```
    /// use stringkin_search::{Aligning, AlignmentFormat, Options, Queries, Search, index_files};
    /// use stringkin_seqio::ReadOptions;
    /// # stringkin_testkit::enter_example_folder();
    ///
    /// let (index, mut paf) = (index_files(["genomes.fa"], ReadOptions::new())?, Vec::new());
    /// let (search, genes) = (Search::new(&index, Options::new()), Queries::files(["genes.fa"])?);
    /// search.write_alignments(genes, Aligning::new(), AlignmentFormat::Paf, &mut paf)?;
    /// assert!(paf.starts_with(b"resA-1\t900\t0\t900\t"));
    /// # Ok::<(), stringkin_seqio::Error>(())
    /// ```
    pub fn write_alignments(
        self,
        queries: Queries,
        aligning: Aligning,
        format: AlignmentFormat,
        out: impl Write + Send,
    ) -> Result<()> {
        match format {
            AlignmentFormat::Alleles => self.alleles(queries, aligning, &mut self.tsv(out)),
            AlignmentFormat::Matrix => self.alignment_matrix(queries, aligning)?.write(out),
            _ => {
                let mut text = AlignmentText::new(self.tsv(out), format, self.index.grammar());
                self.alignments(queries, aligning, &mut text)
            }
        }
    }

    fn each_alignments<S: Sink>(
        self,
        queries: Queries,
        aligning: Aligning,
        layout: Layout,
        sink: &mut S,
        each: Each<S::Part>,
    ) -> Result<()> {
        if !aligning.best {
            return self.align_each(queries, aligning, layout, sink, each);
        }
        let (all, nowhere) = (Mutex::new(Vec::new()), &mut Tsv::new(io::sink()));
        self.align_each(queries, aligning, Layout::default(), nowhere, &|query, found, _| {
            if found.iter().len() > 0 {
                let (name, sequence) = (query.name.into(), query.sequence.into());
                let waiting = Waiting {
                    number: query.number,
                    name,
                    sequence,
                    file: query.file.map(Vec::from),
                };
                let all = &mut *lock(&all);
                reserve(all, 1)?;
                all.push((waiting, found));
            }
            Ok(())
        })?;
        let mut all = std::mem::take(&mut *lock(&all));
        all.sort_unstable_by_key(|own| own.0.number);
        let (queries, mut found): (Vec<_>, Vec<_>) = all.into_iter().unzip();
        keep_best(&mut found);
        let mut all = queries.into_iter().zip(found);
        let next = |job: &mut Option<_>| {
            *job = all.next();
            Ok(job.is_some())
        };
        fill_sink(sink, layout, self.reading.threads(1), next, || {
            |job: &mut Option<(Waiting, Alignments)>, rows: &mut Rows<_>| {
                let Some((own, found)) = job.take() else { return Ok(()) };
                let query = Query::new(own.number, &own.name, &own.sequence, own.file.as_deref());
                rows.of_query(query, |query, rows| each(query, found, rows))
            }
        })
    }

    /// Calls `each` with the alignments of every query, and warns of those that may lack some.
    fn align_each<S: Sink>(
        self,
        queries: Queries,
        aligning: Aligning,
        layout: Layout,
        sink: &mut S,
        each: Each<S::Part>,
    ) -> Result<()> {
        let has_reverse = self.options.has_reverse_strand(stringkin_mem::Alphabet::Dna);
        let options = aligning.options.min_len(self.options.shortest()).forward_only(!has_reverse);
        let new = || {
            let aligner = Aligner::new(self.index, options).map_err(|error| {
                Error::new(ErrorKind::WrongAlphabet, error.to_string()).in_file(self.name)
            })?;
            Ok::<_, Error>(self.reading.stop_flag().into_iter().fold(aligner, Aligner::stop_on))
        };
        new()?;
        // Their number, and the first.
        let cut_short = Mutex::new((0_u64, (u64::MAX, Vec::new())));
        let mut lengths = Lengths::default();
        let measure = &mut |job: &Job| lengths.add(&job.batch, self.options);
        self.run(queries, SMALL_BATCH_LEN, measure, layout, sink, &|worker, job, rows| {
            let aligner = match &mut worker.aligner {
                Some(aligner) => aligner,
                none => none.insert(new()?),
            };
            (0..job.batch.len()).map(|i| job.query(i)).try_for_each(|query| {
                let found =
                    aligner.align(query.sequence).map_err(|error| about(error, query, job))?;
                if !found.is_complete() {
                    let (count, first) = &mut *lock(&cut_short);
                    *count += 1;
                    *first = std::mem::take(first).min((query.number, query.name.into()));
                }
                rows.of_query(query, |query, rows| each(query, found, rows))
            })
        })?;
        self.warn_of_lengths(lengths);
        if let (count @ 1.., (_, name)) = &*lock(&cut_short) {
            let name = String::from_utf8_lossy(name);
            let which = match count {
                1 => format!("the query '{name}' lies"),
                _ => format!("{count} queries, of which '{name}' is the first, lie"),
            };
            let message = format!(
                "{which} in repeats with very many copies; the most frequent seeds were left out, so rows may be missing"
            );
            self.reading.warn(WarningKind::CutShort, None, message);
        }
        Ok(())
    }
}

/// An error of the aligner, which names the query if it is that one's fault.
fn about(error: stringkin_align::Error, query: Query, job: &Job) -> Error {
    if let stringkin_align::Error::Index(error) = error {
        return error.into();
    }
    let message = format!("the query '{}': {error}", String::from_utf8_lossy(query.name));
    job.path.iter().fold(Error::new(ErrorKind::Unsupported, message), |error, file| {
        error.in_file(&label(file))
    })
}
