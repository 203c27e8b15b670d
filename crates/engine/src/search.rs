//! The working memory of a search. The [questions](crate::questions) are its methods.

use std::fmt;
use std::sync::atomic::AtomicBool;

use stringkin_cuts::PlainRules;
use stringkin_grammar::graph::Symbols;
use stringkin_grammar::{Alphabet, Error, Grouping};
use stringkin_paths::{Owners, Slider};

use crate::exact::Exact;
use crate::genomes::{GenomeSet, Holders};
use crate::goal::{Goal, Request};
use crate::index::Index;
use crate::lanes::Lanes;
use crate::mem::Mem;
use crate::prefiltering::Prefiltering;
use crate::segments::Segments;
use crate::spot_check::SpotCheck;
use crate::tally::Tally;

/// A search of one [`Index`] for one [`Request`], and its working memory.
///
/// # Errors
///
/// A question fails if the index is damaged or turns out to be, if memory is refused, or if the search
/// is [stopped](Search::stop_on).
pub struct Search<'a> {
    pub(crate) index: &'a Index,
    pub(crate) request: Request,
    pub(crate) segments: Segments,
    pub(crate) prefiltering: Prefiltering,
    pub(crate) lanes: Lanes,
    pub(crate) exact: Exact<'a>,
    pub(crate) mems: Vec<Mem>,
    pub(crate) genome_set: GenomeSet,
    pub(crate) owners: Owners,
    pub(crate) slider: Slider,
    pub(crate) spot_check: SpotCheck,
}

impl Index {
    /// A search with its own working memory. Reuse it for many queries.
    pub fn search(&self, request: Request) -> Search<'_> {
        let alphabet = self.grammar().alphabet();
        let (segments, exact) = (
            Segments::new(alphabet),
            Exact::new(self, Goal::new(alphabet == Alphabet::Dna, request)),
        );
        let (prefiltering, lanes, mems, genome_set, owners, slider, spot_check) =
            Default::default();
        Search {
            index: self,
            request,
            segments,
            prefiltering,
            lanes,
            exact,
            mems,
            genome_set,
            owners,
            slider,
            spot_check,
        }
    }
}

impl<'a> Search<'a> {
    /// Once `flag` is set, a question soon ends with [`Error::Stopped`], even within a long query. The
    /// flag must stay set until then.
    pub fn stop_on(&mut self, flag: &'a AtomicBool) {
        self.exact.stop = Some(flag);
    }

    /// The index that it searches.
    pub fn index(&self) -> &'a Index {
        self.index
    }

    /// Whether it searches a reverse strand.
    pub fn has_reverse_strand(&self) -> bool {
        self.exact.goal().both_strands
    }

    /// Fails if a question would do so at once.
    #[inline]
    pub fn check(&mut self) -> Result<(), Error> {
        self.exact.check()
    }

    /// The work of its lanes so far.
    #[doc(hidden)]
    pub fn tally(&self) -> Tally {
        self.lanes.tally
    }

    /// Frees what it keeps of the queries so far, and takes the memory for one of so many `letters`.
    #[inline]
    pub(crate) fn begin(&mut self, letters: usize) -> Result<(), Error> {
        self.check()?;
        self.exact.forget();
        self.segments.clear();
        Ok(self.segments.reserve(letters)?)
    }

    pub(crate) fn holders(&self, grouping: Grouping) -> Holders<'a> {
        Holders::new(self.index, grouping, self.exact.goal().both_strands)
    }

    /// The plain rules, if this search is to use them.
    #[inline]
    pub(crate) fn plain_rules(&self) -> Result<Option<(&'a PlainRules, &'a Symbols)>, Error> {
        match self.request.any_grammar {
            true => self.index.plain_rules(self.exact.goal().both_strands),
            false => Ok(None),
        }
    }
}

impl fmt::Debug for Search<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").field("request", &self.request).finish_non_exhaustive()
    }
}
