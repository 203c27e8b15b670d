//! The working memory of a search. The [queries](crate::queries) are its methods.

use std::fmt;
use std::sync::atomic::AtomicBool;

use stringkin_approx::Finder;
use stringkin_engine::{Mem, Search, Tally};

use crate::coverage::ByGenome;
use crate::index::Index;
use crate::options::Options;

/// A search of one [`Index`] with fixed [`Options`], and its working memory.
///
/// Queries are letters as the index's [`Alphabet`](crate::Alphabet) reads them, without line breaks.
/// A search mostly waits for memory, so the calls that end in `_of_each` keep many queries in flight.
/// On reads they are several times as fast as a call for each.
///
/// # Errors
///
/// The calls that start with `try_` give
///
/// - [`Error::Damaged`] once the index's file has proved to be written wrongly, under a right checksum;
/// - [`Error::Io`], of the kind `OutOfMemory`, if the memory for a query or its answer is refused;
/// - [`Error::Stopped`] once the flag of [`Searcher::stop_on`] is set.
///
/// Those of exact matches have a twin without `try_`, which suits an index that was built in memory. That finds nothing in
/// place of the first and the last error, and leaves it to the caller to ask [`Index::check`]. A lack of
/// memory ends the program there, as it does for a [`Vec`].
///
/// [`Error::Damaged`]: crate::Error::Damaged
/// [`Error::Io`]: crate::Error::Io
/// [`Error::Stopped`]: crate::Error::Stopped
pub struct Searcher<'a> {
    pub(crate) index: &'a Index,
    pub(crate) options: Options,
    pub(crate) search: Search<'a>,
    /// The last matches that were derived from those of `search`.
    pub(crate) mems: Vec<Mem>,
    pub(crate) by_genome: ByGenome,
    pub(crate) finder: Finder,
    stop: Option<&'a AtomicBool>,
    /// Searches with other options, for what is derived from their MEMs.
    others: Vec<Searcher<'a>>,
}

impl Index {
    /// A search with its own working memory. Reuse it for many queries.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// std::thread::scope(|scope| {
    ///     for (pattern, count) in [("GATTA", 2), ("TACA", 1)] {
    ///         let mut search = index.searcher(Options::new());
    ///         scope.spawn(move || assert_eq!(search.try_count(pattern.as_bytes()).unwrap(), count));
    ///     }
    /// });
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn searcher(&self, options: Options) -> Searcher<'_> {
        let (search, (mems, by_genome, finder, stop, others)) =
            (self.engine.search(options.request()), Default::default());
        Searcher { index: self, options, search, mems, by_genome, finder, stop, others }
    }
}

impl<'a> Searcher<'a> {
    /// Once `flag` is set, a search soon ends with [`Error::Stopped`](crate::Error::Stopped), even within a
    /// long query. The flag must stay set until then.
    ///
    /// ```
    /// use std::sync::atomic::AtomicBool;
    /// use stringkin_mem::{Alphabet, Error, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG")])?;
    /// let interrupted = AtomicBool::new(true);
    /// let mut search = index.searcher(Options::new()).stop_on(&interrupted);
    /// assert!(matches!(search.try_count(b"TAC"), Err(Error::Stopped)));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn stop_on(mut self, flag: &'a AtomicBool) -> Self {
        self.search.stop_on(flag);
        Self { stop: Some(flag), others: Vec::new(), ..self }
    }

    /// A search of the same index with `options`, which is kept for the next call.
    pub(crate) fn with(&mut self, options: Options) -> &mut Self {
        if options == self.options {
            return self;
        }
        let known = self.others.iter().position(|other| other.options == options);
        let at = known.unwrap_or_else(|| {
            let other = self.index.searcher(options);
            self.others.push(self.stop.into_iter().fold(other, Self::stop_on));
            self.others.len() - 1
        });
        &mut self.others[at]
    }

    /// The work of its lanes so far, for the benchmarks.
    #[doc(hidden)]
    pub fn tally(&self) -> Tally {
        let mut total = self.search.tally();
        self.others.iter().for_each(|other| total += other.tally());
        total
    }
}

impl fmt::Debug for Searcher<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Searcher").field("options", &self.options).finish_non_exhaustive()
    }
}
