//! The grid of boundaries, and the primary occurrences in its rectangles (Sections 3.2 and 7.1).
//!
//! A point weighs as many as its rule has nodes in the parse trees, so the sum over a rectangle
//! counts secondary occurrences too. A run has one point for all its boundaries, and how many of
//! them a pattern fits across depends on the pattern's length. The grid's weight stands for the
//! first boundary. The others are added run by run, from a second grid of the runs alone.

use std::ops::Range;
use std::sync::OnceLock;

use super::compare::Comparer;
use super::occurrences::{Host, Place, SpacedPositions, Uses, counts_and_places};
use super::patricia::{NodeId, Patricia};
use super::reader::{Context, Reader};
use super::rules::{Id, Rule, RuleError, Rules, Symbol};
use crate::grid::Grid;

/// An index on the texts of any run-length grammar. See the [module](super) for an example.
#[derive(Clone, Debug)]
pub struct RuleIndex {
    pub(super) rules: Rules,
    pub(super) lefts: Patricia,
    pub(super) rights: Patricia,
    grid: Grid,
    runs: RunGrid,
    /// For each symbol, the number of its nodes in the parse trees.
    pub(super) counts: Vec<u64>,
    /// For each symbol that has a node, where one starts.
    pub(super) places: Vec<Place>,
    uses: OnceLock<Uses>,
}

/// The primary occurrences of a string that cross their first boundary at one of its positions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rectangle {
    pub(super) left: NodeId,
    pub(super) left_len: usize,
    pub(super) right: NodeId,
    pub(super) right_len: usize,
}

/// The points of the runs that have more than one boundary.
#[derive(Clone, Debug)]
struct RunGrid {
    /// Their columns and their rows in the whole grid, each ascending.
    columns: Vec<u32>,
    rows: Vec<u32>,
    grid: Grid,
}

impl RunGrid {
    /// Takes `(column, row)` pairs by column.
    fn new(points: impl Iterator<Item = (u32, u32)>) -> Self {
        let (columns, unsorted): (Vec<u32>, Vec<u32>) = points.unzip();
        let mut rows = unsorted.clone();
        rows.sort_unstable();
        let ys: Vec<u32> =
            unsorted.iter().map(|y| rows.partition_point(|r| r < y) as u32).collect();
        Self { columns, rows, grid: Grid::new(&ys, &vec![0; ys.len()]) }
    }

    fn rows(&self, xs: Range<usize>, ys: Range<usize>) -> impl Iterator<Item = usize> {
        let narrow = |kept: &[u32], range: Range<usize>| {
            let rank = |bound| kept.partition_point(|&value| (value as usize) < bound);
            rank(range.start)..rank(range.end)
        };
        let rows = self.grid.rows(narrow(&self.columns, xs), narrow(&self.rows, ys));
        rows.map(|row| self.rows[row] as usize)
    }
}

impl RuleIndex {
    /// Indexes one text for each of `starts`. The rules may come in any order, and those that no
    /// start symbol reaches are checked but not indexed.
    ///
    /// # Errors
    /// If a rule is undefined, empty or part of a cycle, or if a limit is passed: see [`RuleError`].
    ///
    /// # Complexity
    /// O(g log g) comparisons of O((h + log n) log n) steps at worst. The index takes O(g log g)
    /// words at worst. Long comparisons use fingerprints, each wrong with probability below 2⁻⁵⁰.
    pub fn new(rules: &[Rule], starts: &[Symbol]) -> Result<Self, RuleError> {
        let rules = Rules::new(rules, starts)?;
        let (counts, places) = counts_and_places(&rules);
        let (mut lefts, mut rights, mut owners) = (Vec::new(), Vec::new(), Vec::new());
        for &rule in rules.bottom_up.iter().filter(|&&rule| counts[rule as usize] > 0) {
            for slot in &rules.slots[rules.slots_of(rule)] {
                let boundary = slot.offset + rules.len(slot.child);
                if boundary < rules.len(rule) {
                    lefts.push(Context::Left(slot.child));
                    rights.push(Context::Right(rule, boundary));
                    owners.push((rule, slot.copies > 2));
                }
            }
        }

        let mut comparer = Comparer::new(&rules);
        let (by_column, by_row) = (comparer.sort(&lefts), comparer.sort(&rights));
        let mut tree = |contexts: Vec<Context>, order: &[u32]| {
            let sorted = order.iter().map(|&point| contexts[point as usize]).collect();
            Patricia::new(&rules, &mut comparer, sorted)
        };
        let (lefts, rights) = (tree(lefts, &by_column), tree(rights, &by_row));

        let mut row_of = vec![0; by_row.len()];
        by_row.iter().zip(0..).for_each(|(&point, row)| row_of[point as usize] = row);
        let ys: Vec<u32> = by_column.iter().map(|&point| row_of[point as usize]).collect();
        let owner = |column: u32| owners[by_column[column as usize] as usize];
        let weights: Vec<u64> = (0..ys.len() as u32).map(|x| counts[owner(x).0 as usize]).collect();
        let grid = Grid::new(&ys, &weights);
        let runs = RunGrid::new((0..).zip(ys).filter(|&(column, _)| owner(column).1));
        Ok(Self { rules, lefts, rights, grid, runs, counts, places, uses: OnceLock::new() })
    }

    /// The number of occurrences of `pattern`, which are not listed. The empty pattern has none.
    ///
    /// # Complexity
    /// O(m (m + h + log g)), and O(log g) for each run that holds a primary occurrence.
    pub fn count(&self, pattern: &[u8]) -> u64 {
        match *pattern {
            [letter] => self.counts[usize::from(letter)],
            _ => self.rectangles(pattern).map(|found| self.count_up_to(found, u64::MAX)).sum(),
        }
    }

    /// Where `pattern` starts, each place once, in no particular order.
    ///
    /// # Complexity
    /// O(m (m + h + log g)), then O(log g) for each primary occurrence and constant amortized time
    /// for each other. The first call builds a table in O(g) time.
    pub fn locate(&self, pattern: &[u8]) -> impl Iterator<Item = Place> {
        let uses = self.uses.get_or_init(|| Uses::new(&self.rules));
        let letter =
            (pattern.len() == 1).then(|| SpacedPositions::one(Host::Symbol(pattern[0].into()), 0));
        let primaries = self.rectangles(pattern).flat_map(move |rectangle| {
            self.rows(rectangle).map(move |row| self.primaries(rectangle, row))
        });
        letter.into_iter().chain(primaries).flat_map(|spots| uses.places(spots))
    }

    /// The rectangle of each cut of `pattern` whose two sides are both known contexts.
    fn rectangles(&self, pattern: &[u8]) -> impl Iterator<Item = Rectangle> {
        let mut reader = Reader::new(&self.rules);
        (1..pattern.len()).filter_map(move |cut| {
            let (before, after) = pattern.split_at(cut);
            let (right, right_len) = self.rights.descend(&mut reader, after.iter());
            if right_len < after.len() {
                return None;
            }
            let (left, left_len) = self.lefts.descend(&mut reader, before.iter().rev());
            (left_len == cut).then_some(Rectangle { left, left_len, right, right_len })
        })
    }

    /// The rows of the points in `rectangle`.
    pub(super) fn rows(&self, rectangle: Rectangle) -> impl Iterator<Item = usize> {
        self.grid.rows(self.lefts.ranks(rectangle.left), self.rights.ranks(rectangle.right))
    }

    fn boundary(&self, row: usize) -> (Id, u64) {
        match self.rights.context(row) {
            Context::Right(rule, offset) => (rule, offset),
            Context::Left(_) => unreachable!("rows are right contexts"),
        }
    }

    /// The occurrences that the point in `row` stands for inside its rule.
    fn primaries(&self, rectangle: Rectangle, row: usize) -> SpacedPositions {
        let (rule, boundary) = self.boundary(row);
        let slot = self.rules.slots[self.rules.slots_of(rule).start];
        let stride = self.rules.len(slot.child);
        let copies = match slot.copies {
            1 => 1,
            copies => copies - (rectangle.right_len as u64).div_ceil(stride),
        };
        let offset = boundary - rectangle.left_len as u64;
        SpacedPositions { host: Host::Symbol(rule), offset, stride, copies }
    }

    /// Where one of the occurrences in `rectangle` starts.
    pub(super) fn any_place(&self, rectangle: Rectangle) -> Option<Place> {
        let (rule, boundary) = self.boundary(self.rows(rectangle).next()?);
        Some(self.places[rule as usize].after(boundary - rectangle.left_len as u64))
    }

    /// The number of all occurrences that `rectangle` stands for, or any number from `enough` up to
    /// that. Each run weighs at least one, so fewer than `enough` of them are visited.
    pub(super) fn count_up_to(&self, rectangle: Rectangle, enough: u64) -> u64 {
        let (xs, ys) = (self.lefts.ranks(rectangle.left), self.rights.ranks(rectangle.right));
        let mut count = self.grid.sum(xs.clone(), ys.clone());
        let mut runs = self.runs.rows(xs, ys);
        while count < enough
            && let Some(row) = runs.next()
        {
            let rule = self.boundary(row).0;
            count += self.counts[rule as usize] * (self.primaries(rectangle, row).copies - 1);
        }
        count
    }
}
