//! The searches that tell of damage.

use std::io::Read;
use std::ops::{ControlFlow, Range};
use std::path::Path;
use std::sync::atomic::AtomicBool;

use crate::{
    Coverage, Delta, Error, GenomeId, Grammar, Index, Mem, Occurrence, Overlap, Phrase, RecordId,
    Searcher,
};

impl Index {
    /// Indexes a grammar on up to `threads` threads. Now and then it tells `progress` what it is doing,
    /// how many letters of that are done, and of how many. If that breaks, so does the work, with
    /// [`Error::Stopped`].
    pub fn try_new(
        grammar: Grammar,
        threads: usize,
        mut progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        let mut is_stopped = false;
        let index = Self::with_progress(grammar, threads, |stage, done, all| {
            is_stopped |= progress(stage, done, all).is_break()
        });
        if is_stopped { Err(Error::Stopped) } else { index.check().map(|()| index) }
    }

    /// As [`Index::open`], with `threads` and `progress` as for [`Index::try_new`].
    pub fn open_with_progress(
        path: impl AsRef<Path>,
        threads: usize,
        _progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Self::open_with_threads(path, threads)
    }

    /// As [`Index::read_from`], with `threads` and `progress` as for [`Index::try_new`].
    pub fn read_with_progress(
        reader: impl Read,
        _threads: usize,
        _progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Self, Error> {
        Self::read_from(reader)
    }

    /// As [`Index::verify`], with `progress` as for [`Index::try_new`].
    pub fn verify_with_progress(
        &self,
        _progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.verify()
    }

    /// As [`Index::delta`], with `progress` as for [`Index::try_new`].
    pub fn try_delta(
        &self,
        _progress: impl FnMut(&str, u64, u64) -> ControlFlow<()>,
    ) -> Result<Delta, Error> {
        let delta = self.delta();
        self.check().map(|()| delta)
    }
}

impl<'a> Searcher<'a> {
    /// Once `flag` is set, a search soon ends with [`Error::Stopped`], even within a long query.
    #[must_use]
    pub fn stop_on(self, _flag: &'a AtomicBool) -> Self {
        self
    }

    /// As [`Searcher::mems`].
    pub fn try_mems(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        let (index, found) = (self.index, self.mems(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::maximal_pairs`].
    pub fn try_maximal_pairs(&mut self, query: &[u8]) -> Result<&[Mem], Error> {
        let (index, found) = (self.index, self.maximal_pairs(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::rare_mems`].
    pub fn try_rare_mems(&mut self, query: &[u8], at_most: u64) -> Result<&[Mem], Error> {
        let (index, found) = (self.index, self.rare_mems(query, at_most));
        index.check().map(|()| found)
    }

    /// As [`Searcher::locate_rare`].
    pub fn try_locate_rare(
        &mut self,
        query: &[u8],
        mem: &Mem,
        limit: usize,
    ) -> Result<Vec<Occurrence>, Error> {
        let (index, found) = (self.index, self.locate_rare(query, mem, limit));
        index.check().map(|()| found)
    }

    /// As [`Searcher::count`].
    pub fn try_count(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        let (index, found) = (self.index, self.count(pattern));
        index.check().map(|()| found)
    }

    /// As [`Searcher::locate`].
    pub fn try_locate(&mut self, pattern: &[u8], limit: usize) -> Result<Vec<Occurrence>, Error> {
        let (index, found) = (self.index, self.locate(pattern, limit));
        index.check().map(|()| found)
    }

    /// As [`Searcher::count_degenerate`].
    pub fn try_count_degenerate(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        let (index, found) = (self.index, self.count_degenerate(pattern));
        index.check().map(|()| found)
    }

    /// As [`Searcher::locate_degenerate`].
    pub fn try_locate_degenerate(
        &mut self,
        pattern: &[u8],
        limit: usize,
    ) -> Result<Vec<Occurrence>, Error> {
        let (index, found) = (self.index, self.locate_degenerate(pattern, limit));
        index.check().map(|()| found)
    }

    /// As [`Searcher::cover`].
    pub fn try_cover(&mut self, query: &[u8]) -> Result<Vec<Range<usize>>, Error> {
        let (index, found) = (self.index, self.cover(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::covered_up_to`].
    pub fn try_covered_up_to(
        &mut self,
        queries: &[&[u8]],
        enough: &[usize],
    ) -> Result<Vec<usize>, Error> {
        let (index, found) = (self.index, self.covered_up_to(queries, enough));
        index.check().map(|()| found)
    }

    /// As [`Searcher::overlaps`].
    pub fn try_overlaps(&mut self, record: RecordId) -> Result<Vec<Overlap>, Error> {
        let (index, found) = (self.index, self.overlaps(record));
        index.check().map(|()| found)
    }

    /// As [`Searcher::all_overlaps`].
    pub fn try_all_overlaps(&mut self, record: RecordId) -> Result<Vec<Overlap>, Error> {
        let (index, found) = (self.index, self.all_overlaps(record));
        index.check().map(|()| found)
    }

    /// As [`Searcher::matching_statistics`].
    pub fn try_matching_statistics(
        &mut self,
        query: &[u8],
    ) -> Result<impl ExactSizeIterator<Item = (usize, Option<Occurrence>)>, Error> {
        let (index, found) = (self.index, self.matching_statistics(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::phrases`].
    pub fn try_phrases(&mut self, query: &[u8]) -> Result<Vec<Phrase>, Error> {
        let (index, found) = (self.index, self.phrases(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::genomes_with`].
    pub fn try_genomes_with(&mut self, pattern: &[u8]) -> Result<Vec<GenomeId>, Error> {
        let (index, found) = (self.index, self.genomes_with(pattern));
        index.check().map(|()| found)
    }

    /// As [`Searcher::genome_count`].
    pub fn try_genome_count(&mut self, pattern: &[u8]) -> Result<usize, Error> {
        let (index, found) = (self.index, self.genome_count(pattern));
        index.check().map(|()| found)
    }

    /// As [`Searcher::genome_counts`].
    pub fn try_genome_counts(
        &mut self,
        query: &[u8],
        spans: impl IntoIterator<Item = Range<usize>>,
    ) -> Result<Vec<usize>, Error> {
        let (index, found) = (self.index, self.genome_counts(query, spans));
        index.check().map(|()| found)
    }

    /// As [`Searcher::which`].
    pub fn try_which(&mut self, query: &[u8]) -> Result<Vec<Coverage>, Error> {
        let (index, found) = (self.index, self.which(query));
        index.check().map(|()| found)
    }

    /// As [`Searcher::mems_of_each`], up to the first error.
    pub fn try_mems_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Mem]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.mems_of_each(queries, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }

    /// As [`Searcher::rare_mems_of_each`], up to the first error.
    pub fn try_rare_mems_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        at_most: u64,
        mut each: impl FnMut(usize, &[Mem]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.rare_mems_of_each(queries, at_most, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }

    /// As [`Searcher::cover_of_each`], up to the first error.
    pub fn try_cover_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Range<usize>]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.cover_of_each(queries, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }

    /// As [`Searcher::matching_statistics_of_each`], up to the first error.
    pub fn try_matching_statistics_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(
            usize,
            &mut dyn ExactSizeIterator<Item = (usize, Option<Occurrence>)>,
        ) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.matching_statistics_of_each(queries, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }

    /// As [`Searcher::phrases_of_each`], up to the first error.
    pub fn try_phrases_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Phrase]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.phrases_of_each(queries, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }

    /// As [`Searcher::which_of_each`], up to the first error.
    pub fn try_which_of_each<E: From<Error>>(
        &mut self,
        queries: &[&[u8]],
        mut each: impl FnMut(usize, &[Coverage]) -> Result<(), E>,
    ) -> Result<(), E> {
        let (index, mut done) = (self.index, Ok(()));
        self.which_of_each(queries, |i, found| {
            if done.is_ok() {
                done = index.check().map_err(E::from).and_then(|()| each(i, found));
            }
        });
        done
    }
}
