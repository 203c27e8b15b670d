//! Follows the longest suffix of a text, of up to k letters, that is a factor of the pattern.
//!
//! This is the "P-suffix" of Ehlers et al., section 4. They keep it in a suffix tree, where
//! dropping letters from its front needs a walk, or a weighted ancestor query (their Lemma 5). In a
//! suffix automaton it is one link. States whose factors are all longer than k are cut off; each
//! k-mer then has a state of its own, which serves as its number.

use super::foreign::FOREIGN;
use super::suffix_automaton::{ROOT, SuffixAutomaton};
use super::transitions::{Cursor, Edges, Layout, Transitions};
use crate::steps;

#[derive(Clone, Debug)]
pub(crate) struct Automaton {
    k: u32,
    distinct: usize,
    /// For each state, the longest suffix that lies in another.
    links: Vec<Cursor>,
    transitions: Transitions,
}

impl Automaton {
    /// Needs 1 ≤ `k` ≤ the number of letters. Without a `layout` it chooses one.
    pub fn new(codes: &[u32], alphabet_size: usize, k: usize, layout: Option<Layout>) -> Self {
        let k = k as u32;
        let full = SuffixAutomaton::new(codes, alphabet_size);
        let link = |state: u32| full.states[state as usize].link;
        let longest = |state: u32| full.states[state as usize].longest;
        let is_kept = |state: u32| longest(link(state)) < k;

        // After the root come the states of the k-mers, then the others.
        let kept = || (1..full.states.len() as u32).filter(|&state| is_kept(state));
        let mut order = vec![ROOT];
        order.extend(kept().filter(|&state| longest(state) >= k));
        let distinct = order.len() - 1;
        order.extend(kept().filter(|&state| longest(state) < k));
        let mut renamed = vec![ROOT; full.states.len()];
        order.iter().zip(0..).for_each(|(&state, name)| renamed[state as usize] = name);

        let mut edges = Edges::default();
        let mut links = Vec::with_capacity(order.len());
        for &state in &order {
            links.push(Cursor { state: renamed[link(state) as usize], len: longest(link(state)) });
            edges.add_state(full.edges(state).map(|(code, target)| {
                // A target that is cut off starts at length k + 1, so its link ends at k.
                let target = if is_kept(target) { target } else { link(target) };
                (code, renamed[target as usize])
            }));
        }
        drop(full);
        let layout = layout.unwrap_or_else(|| Layout::choose(&edges, alphabet_size));
        let transitions = Transitions::new(edges, &links, alphabet_size, k, layout);
        Self { k, distinct, links, transitions }
    }

    /// All k-mer numbers are below this.
    pub fn bound(&self) -> usize {
        self.distinct + 1
    }

    /// One move in constant time: takes in `code` and returns true, or else drops letters from
    /// the front of the factor and returns false.
    #[inline(always)]
    pub fn try_read(&self, cursor: &mut Cursor, code: u32) -> bool {
        if let Some(reach) = self.transitions.follow(cursor.state, code) {
            *cursor = Cursor { state: reach.state, len: reach.len.min(cursor.len + 1) };
            return true;
        }
        steps::note(1);
        *cursor = self.links[cursor.state as usize];
        false
    }

    /// Takes in `code`, in at most two moves when averaged over a text.
    #[inline(always)]
    pub fn read(&self, cursor: &mut Cursor, code: u32) {
        while !self.try_read(cursor, code) {}
    }

    /// The number of the k-mer that was read last.
    #[inline(always)]
    pub fn id(&self, cursor: Cursor) -> u32 {
        std::hint::select_unpredictable(cursor.len == self.k, cursor.state, FOREIGN)
    }

    /// A name for the last k − 1 letters read, if they are a factor of the pattern.
    #[inline]
    pub fn overlap(&self, cursor: Cursor) -> Option<u32> {
        let link = self.links[cursor.state as usize];
        let state = if link.len + 1 == self.k { link.state } else { cursor.state };
        (cursor.len + 1 >= self.k).then_some(state)
    }

    #[cfg(test)]
    pub fn layout(&self) -> Layout {
        self.transitions.layout()
    }
}
