//! What each genome covers of all queries, or of those of each file.

use stringkin_seqio::Result;
use stringkin_seqio::rows::{Layout, Part, Sink};

use crate::queries::Queries;
use crate::runner::Search;

/// The sums of a job, a file, or all queries.
#[derive(Clone, Default)]
pub(crate) struct Sums {
    /// The path and the number of the file, if files are kept apart.
    pub(crate) file: Option<Vec<u8>>,
    file_number: usize,
    /// For each genome, the queries of which it covers any, and the letters that it covers.
    pub(crate) of_genomes: Vec<[u64; 2]>,
    /// The letters of the queries.
    pub(crate) length: u64,
}

impl Part for Sums {
    fn size(&self) -> usize {
        size_of_val(&self.of_genomes[..])
    }

    fn clear(&mut self) {
        *self = Self::default();
    }
}

/// Adds up the jobs of one file after another, so that memory does not grow with the files.
struct Adder<'e> {
    sums: Option<Sums>,
    each: &'e mut (dyn FnMut(&Sums) -> Result<()> + Send),
}

impl Sink for Adder<'_> {
    type Part = Sums;

    fn begin(&mut self, _: Layout) -> Result<Sums> {
        Ok(Sums::default())
    }

    fn take(&mut self, job: &mut Sums) -> Result<()> {
        match &mut self.sums {
            // A job that has failed has no sums.
            _ if job.of_genomes.is_empty() => {}
            Some(sums) if sums.file_number == job.file_number => {
                let all = sums.of_genomes.as_flattened_mut().iter_mut();
                all.zip(job.of_genomes.as_flattened()).for_each(|(all, sum)| *all += sum);
                sums.length += job.length;
            }
            _ => {
                self.finish()?;
                self.sums = Some(std::mem::take(job));
            }
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<()> {
        self.sums.take().map_or(Ok(()), |sums| (self.each)(&sums))
    }
}

impl Search<'_> {
    /// Calls `each` with the sums of all queries, or if rows name their file, with those of each file that
    /// has a query.
    pub(crate) fn sums(
        self,
        queries: Queries,
        each: &mut (dyn FnMut(&Sums) -> Result<()> + Send),
    ) -> Result<()> {
        self.check_dust()?;
        let adder = &mut Adder { sums: None, each };
        self.run_for_matches(queries, Layout::default(), adder, &|worker, job, rows| {
            let (queries, mut sums) = (job.sequences(), Sums::default());
            if self.columns.file {
                (sums.file, sums.file_number) =
                    (job.query(0).file.map(<[u8]>::to_vec), job.file_number);
            }
            sums.of_genomes.resize(self.genomes().all().len(), [0; 2]);
            sums.length = queries.iter().map(|query| query.len() as u64).sum();
            self.masked(&queries, |queries| {
                worker.searcher.try_which_of_each(queries, |_, found| {
                    for by in found {
                        let sum = &mut sums.of_genomes[by.genome().index()];
                        *sum = [sum[0] + 1, sum[1] + by.covered() as u64];
                    }
                    Ok(())
                })
            })?;
            *rows.part() = sums;
            Ok(())
        })
    }
}
