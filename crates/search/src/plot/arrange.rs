//! Orders and flips the queries along the target, so that the contigs of a draft form a diagonal.
//!
//! A contig may match many relatives, and all contigs should follow the same one. So each goes by the
//! target that has the most matched letters overall, among those that hold a fair part of its own.

use stringkin_mem::Grammar;

/// A fair part of a query's matches is this fraction of those in its best target.
const FAIR_PART: u64 = 10;

/// One match, in positions along the axes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dot {
    pub(crate) target: u64,
    pub(crate) query: u64,
    pub(crate) len: u64,
    pub(crate) reverse: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Arrangement {
    target_starts: Vec<u64>,
    /// The name, the start and the length of each query, in their own order.
    queries: Vec<(Vec<u8>, u64, u64)>,
    pub(super) dots: Vec<Dot>,
}

fn letters(dots: &[Dot]) -> u64 {
    dots.iter().map(|dot| dot.len).sum()
}

impl Arrangement {
    pub(super) fn new(targets: &Grammar) -> Self {
        let target_starts = targets.records().map(|record| record.start()).collect();
        Self { target_starts, queries: Vec::new(), dots: Vec::new() }
    }

    pub(super) fn push_query(&mut self, name: &[u8], len: u64) -> u64 {
        let start = self.queries.last().map_or(0, |last| last.1 + last.2);
        self.queries.push((name.into(), start, len));
        start
    }

    /// Calls `each` with the name, the length and the dots of every query, in the new order. The dots
    /// count from the query's start.
    pub(super) fn arrange(
        mut self,
        mut each: impl FnMut(&[u8], u64, &mut dyn Iterator<Item = Dot>),
    ) {
        let target =
            |dot: &Dot| self.target_starts.partition_point(|&start| start <= dot.target) - 1;
        let query = |dot: &Dot| self.queries.partition_point(|query| query.1 <= dot.query) - 1;
        let mut totals = vec![0; self.target_starts.len()];
        self.dots.iter().for_each(|dot| totals[target(dot)] += dot.len);
        self.dots
            .sort_by_cached_key(|dot| (query(dot), dot.target, dot.query, dot.len, dot.reverse));

        // For each query, its place along the targets, whether it is flipped, and its dots.
        let mut places = vec![(u64::MAX, false, &[][..]); self.queries.len()];
        for own in self.dots.chunk_by(|a, b| query(a) == query(b)) {
            let by_target = || own.chunk_by(|a, b| target(a) == target(b));
            let most = by_target().map(letters).max().unwrap_or(0);
            let fair = by_target().filter(|dots| letters(dots) * FAIR_PART >= most);
            let guide = fair.rev().max_by_key(|dots| totals[target(&dots[0])]).unwrap_or(own);
            let (all, mut before) = (letters(guide), 0);
            let median = guide.iter().find(|dot| {
                before += dot.len;
                2 * before >= all
            });
            let reversed: u64 = guide.iter().filter(|dot| dot.reverse).map(|dot| dot.len).sum();
            places[query(&own[0])] = (median.map_or(0, |dot| dot.target), 2 * reversed > all, own);
        }
        let mut order = Vec::from_iter(self.queries.iter().zip(places));
        order.sort_by_key(|(_, place)| place.0);
        for ((name, old_start, len), (_, is_flipped, dots)) in order {
            let mut moved = dots.iter().map(|dot| {
                let offset = dot.query - old_start;
                let query = if is_flipped { len - offset - dot.len } else { offset };
                Dot { query, reverse: dot.reverse != is_flipped, ..*dot }
            });
            each(&[&name[..], if is_flipped { b" (-)" } else { b"" }].concat(), *len, &mut moved);
        }
    }
}
