//! The suffix automaton of a word, built letter by letter in linear time (Blumer et al.).
//!
//! A state stands for the factors that end at the same positions: its longest factor, and that
//! factor's suffixes down to one letter more than the longest of its link.

use rustc_hash::FxHashMap;

pub(super) const ROOT: u32 = 0;
const NO_EDGE: u32 = u32::MAX;
/// Up to this alphabet size an edge is found by walking its state's list.
const SMALL_ALPHABET: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    /// The length of the state's longest factor.
    pub longest: u32,
    /// The state of the longest suffix that is not in this one. The root links to itself.
    pub link: u32,
    first_edge: u32,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    code: u32,
    target: u32,
    next: u32,
}

#[derive(Debug)]
pub(super) struct SuffixAutomaton {
    pub states: Vec<State>,
    edges: Vec<Edge>,
    /// The edge for each state and letter, for large alphabets.
    directory: Option<FxHashMap<(u32, u32), u32>>,
}

impl SuffixAutomaton {
    pub fn new(codes: &[u32], alphabet_size: usize) -> Self {
        let directory = (alphabet_size > SMALL_ALPHABET).then(FxHashMap::default);
        let states = Vec::with_capacity(2 * codes.len());
        let mut automaton = Self { states, edges: Vec::with_capacity(3 * codes.len()), directory };
        let root = automaton.add_state(0, ROOT);
        codes.iter().fold(root, |whole, &code| automaton.append(whole, code));
        automaton
    }

    /// The letter and target of each edge out of `state`.
    pub fn edges(&self, state: u32) -> impl Iterator<Item = (u32, u32)> {
        self.edge_list(state).map(|edge| (self.edges[edge].code, self.edges[edge].target))
    }

    /// Adds a letter to the word, whose state is `whole`. Returns the longer word's state.
    fn append(&mut self, whole: u32, code: u32) -> u32 {
        let added = self.add_state(self.states[whole as usize].longest + 1, ROOT);
        let mut state = whole;
        let edge = loop {
            if let Some(edge) = self.find(state, code) {
                break edge;
            }
            self.add_edge(state, code, added);
            if state == ROOT {
                return added;
            }
            state = self.states[state as usize].link;
        };
        let target = self.edges[edge].target;
        let repeated = self.states[state as usize].longest + 1;
        if self.states[target as usize].longest == repeated {
            self.states[added as usize].link = target;
            return added;
        }
        // Only the shorter factors of the target also end here, so they get a state of their own.
        let shorter = self.split(target, repeated);
        self.states[added as usize].link = shorter;
        while let Some(edge) = self.find(state, code)
            && self.edges[edge].target == target
        {
            self.edges[edge].target = shorter;
            state = self.states[state as usize].link;
        }
        added
    }

    fn split(&mut self, state: u32, longest: u32) -> u32 {
        let State { link, mut first_edge, .. } = self.states[state as usize];
        let shorter = self.add_state(longest, link);
        self.states[state as usize].link = shorter;
        while first_edge != NO_EDGE {
            let Edge { code, target, next } = self.edges[first_edge as usize];
            self.add_edge(shorter, code, target);
            first_edge = next;
        }
        shorter
    }

    fn add_state(&mut self, longest: u32, link: u32) -> u32 {
        self.states.push(State { longest, link, first_edge: NO_EDGE });
        self.states.len() as u32 - 1
    }

    fn add_edge(&mut self, state: u32, code: u32, target: u32) {
        let edge = self.edges.len() as u32;
        let next = std::mem::replace(&mut self.states[state as usize].first_edge, edge);
        self.edges.push(Edge { code, target, next });
        if let Some(directory) = &mut self.directory {
            directory.insert((state, code), edge);
        }
    }

    fn find(&self, state: u32, code: u32) -> Option<usize> {
        match &self.directory {
            Some(directory) => directory.get(&(state, code)).map(|&edge| edge as usize),
            None => self.edge_list(state).find(|&edge| self.edges[edge].code == code),
        }
    }

    fn edge_list(&self, state: u32) -> impl Iterator<Item = usize> {
        let present = |edge: u32| (edge != NO_EDGE).then_some(edge as usize);
        let first = present(self.states[state as usize].first_edge);
        std::iter::successors(first, move |&edge| present(self.edges[edge].next))
    }
}
