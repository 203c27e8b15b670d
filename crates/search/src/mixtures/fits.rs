//! The pass over the reads, which counts them by the genomes that they fit.

use stringkin_classify::{Classes, Fit};
use stringkin_core::internal::reserve;
use stringkin_mem::Searcher;
use stringkin_seqio::Result;
use stringkin_seqio::rows::{Part, Rows, in_order};

use super::spool::{Fitted, Spool};
use crate::coverage::letters_needed;
use crate::mates::{MateFeed, Needs, Reads, Templates};
use crate::runner::Search;

/// What is known of a sample.
pub(super) struct Sample {
    pub(super) classes: Classes,
    pub(super) spool: Option<Spool>,
}

/// The classes of one job and, if they are to be spooled, its reads that fit.
#[derive(Clone, Default)]
struct Fits {
    classes: Classes,
    /// Each with the end of its name in `names`.
    reads: Vec<(Fitted, usize)>,
    names: Vec<u8>,
}

impl Part for Fits {
    fn size(&self) -> usize {
        128 * self.classes.len() + size_of_val(&self.reads[..]) + self.names.len()
    }

    fn clear(&mut self) {
        *self = Self::default();
    }
}

impl Sample {
    fn take(&mut self, job: &Fits) -> Result<()> {
        let (numbers, mut start) = (self.classes.merge(&job.classes), 0);
        let Some(spool) = &mut self.spool else { return Ok(()) };
        job.reads.iter().try_for_each(|&(read, end)| {
            let name = &job.names[std::mem::replace(&mut start, end)..end];
            spool.push(name, Fitted { class: numbers[read.class], ..read })
        })
    }
}

impl Search<'_> {
    /// Adds `reads` to `sample`.
    pub(super) fn fit(self, reads: Reads, min_cover: f64, sample: &mut Sample) -> Result<()> {
        let mut feed = MateFeed::new(reads, Needs::NONE, self)?;
        let read = |templates: &mut Templates| feed.read(templates);
        let is_spooled = sample.spool.is_some();
        in_order(
            self.reading.thread_count(),
            &Fits::default(),
            |job| sample.take(job),
            read,
            || {
                let mut searcher = self.searcher(self.options);
                move |templates: &mut Templates, rows: &mut Rows<Fits>| {
                    self.fit_job(templates, &mut searcher, (min_cover, is_spooled), rows.part())
                        .map_err(|error| self.named(error))
                }
            },
        )?;
        self.warn_of_lengths(feed.lengths);
        Ok(())
    }

    fn fit_job(
        self,
        templates: &Templates,
        searcher: &mut Searcher,
        (min_cover, is_spooled): (f64, bool),
        out: &mut Fits,
    ) -> Result<()> {
        let (mut reads, mut ends) = (Vec::new(), Vec::new());
        for i in 0..templates.len() {
            reads.extend(templates.reads(i).map(|(side, at)| side.batch.sequence(at)));
            ends.push(reads.len());
        }
        // One other base takes up to the length of a match from the cover.
        let slack = self.options.shortest() as u64;
        let (mut fit, mut template, mut length) = (Fit::new(), 0, 0);
        self.masked(&reads, |reads| {
            searcher.try_which_of_each(reads, |i, found| {
                fit.add(found.iter().map(|by| (by.genome().index(), by.covered() as u64)));
                length += reads[i].len() as u64;
                if i + 1 < ends[template] {
                    return Ok(());
                }
                let (covered, genomes, near) = fit.finish(letters_needed(min_cover, length), slack);
                let class = out.classes.add(genomes, near, 1);
                if is_spooled
                    && !genomes.is_empty()
                    && let Some((side, at)) = templates.reads(template).next()
                {
                    reserve(&mut out.names, side.batch.name(at).len())?;
                    out.names.extend_from_slice(side.batch.name(at));
                    out.reads.push((Fitted { class, covered, length }, out.names.len()));
                }
                (template, length) = (template + 1, 0);
                Ok(())
            })
        })
    }
}
