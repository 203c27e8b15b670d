//! Three ways to store an automaton's edges: the trade-offs of Ehlers et al., Theorems 4 to 6.
//!
//! Each is chosen only where it takes O(m) space and constant time for a look-up.

use super::foreign::FOREIGN;
use super::perfect_hash::PerfectHash;
use super::suffix_automaton::ROOT;
use crate::steps;

/// A factor of the pattern: the suffix of this length of a state's longest factor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cursor {
    pub(super) state: u32,
    pub(super) len: u32,
}

/// A table is used up to this alphabet size, and for any alphabet up to [`FREE_CELLS`].
const TABLE_ALPHABET: usize = 8;
const FREE_CELLS: usize = 1 << 16;
/// Lists are used if no state but the root has more edges than this.
const LIST_EDGES: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    /// A cell for each state and letter, with the links already followed.
    Table,
    /// Each state's edges in order of their letters, for binary search.
    Lists,
    /// A perfect hash table of all edges.
    Hashed,
}

impl Layout {
    pub(super) fn choose(edges: &Edges, alphabet_size: usize) -> Self {
        let states = edges.states();
        if alphabet_size <= TABLE_ALPHABET || states.saturating_mul(alphabet_size) <= FREE_CELLS {
            Self::Table
        } else if (1..states).all(|state| edges.of(state).len() <= LIST_EDGES) {
            Self::Lists
        } else {
            Self::Hashed
        }
    }
}

/// The letter and target of each edge, grouped by state.
#[derive(Clone, Debug)]
pub(super) struct Edges {
    bounds: Vec<u32>,
    edges: Vec<(u32, u32)>,
}

impl Default for Edges {
    fn default() -> Self {
        Self { bounds: vec![0], edges: Vec::new() }
    }
}

impl Edges {
    pub fn add_state(&mut self, edges: impl Iterator<Item = (u32, u32)>) {
        self.edges.extend(edges);
        self.bounds.push(self.edges.len() as u32);
    }

    fn states(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline]
    fn of(&self, state: usize) -> &[(u32, u32)] {
        &self.edges[self.bounds[state] as usize..self.bounds[state + 1] as usize]
    }

    fn sort(&mut self) {
        // The root has an edge for each letter, so each can go straight to its place.
        for (code, target) in self.of(ROOT as usize).to_vec() {
            self.edges[code as usize - 1] = (code, target);
        }
        for bounds in self.bounds[1..].windows(2) {
            self.edges[bounds[0] as usize..bounds[1] as usize].sort_unstable();
        }
    }

    #[inline]
    fn search(&self, state: u32, code: u32) -> Option<u32> {
        if state == ROOT {
            steps::note(1);
            return Some(self.edges[code as usize - 1].1);
        }
        let edges = self.of(state as usize);
        let found = edges.binary_search_by(|edge| {
            steps::note(1);
            edge.0.cmp(&code)
        });
        found.ok().map(|index| edges[index].1)
    }
}

#[derive(Clone, Debug)]
pub(super) enum Transitions {
    Table { columns: usize, cells: Vec<Cursor> },
    Lists { k: u32, edges: Edges },
    Hashed { k: u32, targets: PerfectHash },
}

#[inline(always)]
fn key(state: u32, code: u32) -> u64 {
    u64::from(state) << 32 | u64::from(code)
}

impl Transitions {
    pub fn new(
        mut edges: Edges,
        links: &[Cursor],
        alphabet_size: usize,
        k: u32,
        layout: Layout,
    ) -> Self {
        match layout {
            Layout::Table => Self::table(&edges, links, alphabet_size + 1, k),
            Layout::Lists => {
                edges.sort();
                Self::Lists { k, edges }
            }
            Layout::Hashed => {
                let entries = (0..edges.states()).flat_map(|state| {
                    let edges = edges.of(state).iter();
                    edges.map(move |&(code, target)| (key(state as u32, code), target))
                });
                Self::Hashed { k, targets: PerfectHash::new(&entries.collect::<Vec<_>>()) }
            }
        }
    }

    fn table(edges: &Edges, links: &[Cursor], columns: usize, k: u32) -> Self {
        let mut cells = vec![Cursor::default(); links.len() * columns];
        let mut seen = vec![false; links.len()];
        let mut waiting = Vec::new();
        for mut state in 0..links.len() {
            // A row starts as a copy of its link's, so that one has to be filled first.
            while !std::mem::replace(&mut seen[state], true) {
                waiting.push(state);
                state = links[state].state as usize;
            }
            while let Some(state) = waiting.pop() {
                let link = links[state];
                for code in 0..columns {
                    let reach = cells[link.state as usize * columns + code];
                    let len = reach.len.min(link.len + 1);
                    cells[state * columns + code] = Cursor { len, ..reach };
                }
                for &(code, target) in edges.of(state) {
                    cells[state * columns + code as usize] = Cursor { state: target, len: k };
                }
            }
        }
        Self::Table { columns, cells }
    }

    /// The state that `code` leads to, and the greatest length that the factor can have there.
    /// `None` if the state's link has to be asked, which is never so for the root.
    #[inline(always)]
    pub fn follow(&self, state: u32, code: u32) -> Option<Cursor> {
        match self {
            Self::Table { columns, cells } => {
                steps::note(1);
                Some(cells[state as usize * columns + code as usize])
            }
            _ if code == FOREIGN => Some(Cursor::default()),
            Self::Lists { k, edges } => {
                edges.search(state, code).map(|state| Cursor { state, len: *k })
            }
            Self::Hashed { k, targets } => {
                let state = targets.get(key(state, code));
                (state != FOREIGN).then_some(Cursor { state, len: *k })
            }
        }
    }

    #[cfg(test)]
    pub fn layout(&self) -> Layout {
        match self {
            Self::Table { .. } => Layout::Table,
            Self::Lists { .. } => Layout::Lists,
            Self::Hashed { .. } => Layout::Hashed,
        }
    }
}
