//! The search through cuts, on the rules of the repeats and in the positions of the collection.

use std::ops::{ControlFlow, Range};

use stringkin_cuts::{Cuts, Found};
use stringkin_fm::{Fm, Query, Rows};
use stringkin_grammar::graph::Rules;
use stringkin_grammar::{Error, Occurrence, Strand};

use crate::goal::Goal;
use crate::index::Index;
use crate::mem::Mem;
use crate::occurrence_set::OccurrenceSet;

/// The k-mer that was looked up last. The cuts and the path extensions mostly ask for the same.
struct Lookup<'a> {
    fm: &'a Fm,
    kmer_len: usize,
    place: u64,
    rows: Rows,
}

impl Lookup<'_> {
    fn rows_of(&mut self, query: &Query, kmer: usize) -> Rows {
        let place = query.origin + kmer as u64;
        if self.place != place {
            (self.place, self.rows) = (place, self.fm.find(query, kmer..kmer + self.kmer_len));
        }
        self.rows
    }
}

/// The rules are read when a search first needs them. Where that fails, it finds nothing.
pub(super) struct Repeated<'a> {
    index: &'a Index,
    goal: Goal,
    lookup: Lookup<'a>,
    /// The search without weights, and with them.
    searches: [Option<Box<(&'a Rules, Cuts<'a>)>>; 2],
    pub(super) lacks_memory: bool,
}

impl<'a> Repeated<'a> {
    pub(super) fn new(index: &'a Index, goal: Goal) -> Self {
        let (fm, kmer_len) = (&index.tables.fm, index.tables.repeats.kmer_len());
        let lookup = Lookup { fm, kmer_len, place: 0, rows: Rows::default() };
        Self { index, goal, lookup, searches: [None, None], lacks_memory: false }
    }

    #[inline(always)]
    fn search(&mut self, weighed: bool) -> Option<(&'a Rules, &mut Cuts<'a>, &mut Lookup<'a>)> {
        if self.searches[usize::from(weighed)].is_none() {
            self.open(weighed);
        }
        let (rules, cuts) = self.searches[usize::from(weighed)].as_deref_mut()?;
        Some((rules, cuts, &mut self.lookup))
    }

    #[cold]
    fn open(&mut self, weighed: bool) {
        let Self { index, goal: Goal { both_strands, min_len, min_count, .. }, .. } = *self;
        let goal = stringkin_cuts::Goal::new(both_strands);
        let goal = if weighed { goal.counted(min_len, min_count) } else { goal };
        match index.tables.repeats.rules() {
            Ok(rules) => {
                let cuts = Cuts::new(rules, &index.grids, goal);
                self.searches[usize::from(weighed)] = Some(Box::new((rules, cuts)));
            }
            // The file is in memory, and its damage has been noted.
            Err(error) => self.lacks_memory = !matches!(error, Error::Damaged(_)),
        }
    }

    #[cfg(test)]
    pub(super) fn grid_queries(&self) -> usize {
        self.searches.iter().flatten().map(|search| search.1.grid_queries()).sum()
    }

    /// Frees the parses and the comparisons of the segments so far.
    #[inline]
    pub(super) fn forget(&mut self) {
        self.searches.iter_mut().flatten().for_each(|search| search.1.forget());
    }

    /// The rows of the k-mer at `kmer`.
    #[inline]
    pub(super) fn rows_of(&mut self, query: &Query, kmer: usize) -> Rows {
        self.lookup.rows_of(query, kmer)
    }

    /// Lays the k-mer at `found` on the query, `skipped` letters before `at`. Returns how far its
    /// stretch agrees before `at` and after, and whether it ends there. `None` if that k-mer is
    /// rare.
    #[inline]
    pub(super) fn compare(
        &mut self,
        query: &Query,
        found: Occurrence,
        skipped: u64,
        at: usize,
    ) -> Option<([usize; 2], bool)> {
        let (stretch, offset) =
            self.index.tables.repeats.stretch_of(found, self.lookup.kmer_len)?;
        let cuts = self.search(self.goal.weighed)?.1;
        Some(cuts.compare(query, (stretch, offset, found.strand()), skipped, at))
    }

    /// The match that lays the k-mer at `kmer` on its occurrence `found`, as far as the stretch
    /// there goes, but not before `lower_bound`. `None` if that k-mer is rare.
    pub(super) fn along(
        &mut self,
        query: &Query,
        kmer: usize,
        found: Occurrence,
        lower_bound: usize,
    ) -> Option<Mem> {
        let ([left, right], _) = self.compare(query, found, 0, kmer)?;
        let (start, end) = (lower_bound.max(kmer - left), kmer + right);
        let beyond = right.checked_sub(self.lookup.kmer_len);
        let before = beyond
            .map(|beyond| if found.strand() == Strand::Reverse { beyond } else { kmer - start });
        let Some(position) = before.and_then(|before| found.start().checked_sub(before as u64))
        else {
            self.index.damage.note("its repeats do not fit its pieces");
            return None;
        };
        Some(Mem::new(start..end, Occurrence::new(found.record(), position, found.strand()), None))
    }

    /// The number of occurrences of `span`, which is at least k letters long.
    pub(super) fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        self.search(true).map_or(0, |(_, cuts, _)| cuts.count(query, span))
    }

    /// The first MEM, of any length, that contains the k-mer at `kmer`. None starts before
    /// `lower_bound`, and `lead` is some match through that k-mer, if one is known.
    pub(super) fn first_mem(
        &mut self,
        query: &Query,
        kmer: usize,
        lower_bound: usize,
        lead: Option<Mem>,
    ) -> Option<Mem> {
        let (repeats, (_, cuts, lookup)) =
            (&self.index.tables.repeats, self.search(self.goal.weighed)?);
        let is_absent = &mut |kmer| lookup.rows_of(query, kmer).len == 0;
        let Found { span, occurrence, count, .. } =
            cuts.first_mem(query, (kmer, lower_bound), lead.as_ref().map(Mem::span), is_absent)?;
        let occurrence = match occurrence {
            Some(found) => repeats.in_collection(found),
            None => lead?.occurrence_of(span.clone()),
        };
        Some(Mem::new(span, occurrence, Some(count)))
    }

    /// Where the longest prefix of `span` ends that occurs, or its start if its first k-mer does not.
    pub(super) fn longest_prefix(&mut self, query: &Query, span: Range<usize>) -> usize {
        let Some((_, cuts, lookup)) = self.search(self.goal.weighed) else { return span.start };
        cuts.longest_prefix(query, span, &mut |kmer| lookup.rows_of(query, kmer).len == 0)
    }

    /// Passes the sets of the occurrences of `span` to `each` until that breaks, and returns whether
    /// there are any. Of those in one run, it passes up to `most_copies`.
    pub(super) fn sets(
        &mut self,
        query: &Query,
        span: Range<usize>,
        most_copies: u64,
        mut each: impl FnMut(OccurrenceSet) -> ControlFlow<()>,
    ) -> bool {
        let repeats = &self.index.tables.repeats;
        self.search(self.goal.weighed).is_some_and(|(rules, cuts, _)| {
            cuts.each_primary(query, span, most_copies, |place| {
                each(OccurrenceSet::Symbol(repeats, rules, place))
            })
        })
    }
}
