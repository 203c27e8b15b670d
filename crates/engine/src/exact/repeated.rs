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

/// The window that was looked up last. The cuts and the traces mostly ask for the same.
struct Lookup<'a> {
    fm: &'a Fm,
    window: usize,
    place: u64,
    rows: Rows,
}

impl Lookup<'_> {
    fn rows_of(&mut self, query: &Query, window: usize) -> Rows {
        let place = query.origin + window as u64;
        if self.place != place {
            (self.place, self.rows) = (place, self.fm.find(query, window..window + self.window));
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
        let (fm, window) = (&index.tables.fm, index.tables.repeats.window());
        let lookup = Lookup { fm, window, place: 0, rows: Rows::default() };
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

    /// The rows of the window at `window`.
    #[inline]
    pub(super) fn rows_of(&mut self, query: &Query, window: usize) -> Rows {
        self.lookup.rows_of(query, window)
    }

    /// Lays the window at `found` on the query, `skipped` letters before `at`. Returns how far its
    /// stretch agrees before `at` and after, and whether it ends there. `None` if that window is
    /// rare.
    #[inline]
    pub(super) fn compare(
        &mut self,
        query: &Query,
        found: Occurrence,
        skipped: u64,
        at: usize,
    ) -> Option<([usize; 2], bool)> {
        let (stretch, offset) = self.index.tables.repeats.stretch_of(found, self.lookup.window)?;
        let cuts = self.search(self.goal.weighed)?.1;
        Some(cuts.compare(query, (stretch, offset, found.strand()), skipped, at))
    }

    /// The match that lays the window at `window` on its occurrence `found`, as far as the stretch
    /// there goes, but not before `floor`. `None` if that window is rare.
    pub(super) fn along(
        &mut self,
        query: &Query,
        window: usize,
        found: Occurrence,
        floor: usize,
    ) -> Option<Mem> {
        let ([left, right], _) = self.compare(query, found, 0, window)?;
        let (start, end) = (floor.max(window - left), window + right);
        let beyond = right.checked_sub(self.lookup.window);
        let before = beyond
            .map(|beyond| if found.strand() == Strand::Reverse { beyond } else { window - start });
        let Some(position) = before.and_then(|before| found.start().checked_sub(before as u64))
        else {
            self.index.damage.note("its repeats do not fit its pieces");
            return None;
        };
        Some(Mem::new(start..end, Occurrence::new(found.record(), position, found.strand()), None))
    }

    /// The number of occurrences of `span`, which is at least a window long.
    pub(super) fn count(&mut self, query: &Query, span: Range<usize>) -> u64 {
        self.search(true).map_or(0, |(_, cuts, _)| cuts.count(query, span))
    }

    /// The first MEM, of any length, that contains the window at `window`. None starts before
    /// `floor`, and `lead` is some match through that window, if one is known.
    pub(super) fn first_mem(
        &mut self,
        query: &Query,
        window: usize,
        floor: usize,
        lead: Option<Mem>,
    ) -> Option<Mem> {
        let (repeats, (_, cuts, lookup)) =
            (&self.index.tables.repeats, self.search(self.goal.weighed)?);
        let is_absent = &mut |window| lookup.rows_of(query, window).len == 0;
        let Found { span, occurrence, count, .. } =
            cuts.first_mem(query, (window, floor), lead.as_ref().map(Mem::span), is_absent)?;
        let occurrence = match occurrence {
            Some(found) => repeats.in_collection(found),
            None => lead?.occurrence_of(span.clone()),
        };
        Some(Mem::new(span, occurrence, Some(count)))
    }

    /// Where the longest prefix of `span` ends that occurs, or its start if its first window does not.
    pub(super) fn longest_prefix(&mut self, query: &Query, span: Range<usize>) -> usize {
        let Some((_, cuts, lookup)) = self.search(self.goal.weighed) else { return span.start };
        cuts.longest_prefix(query, span, &mut |window| lookup.rows_of(query, window).len == 0)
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
