//! Sums over many sets that are much alike.
//!
//! A set is a binary trie of its members' numbers, and equal subtries are one node. So a sum over each set
//! takes one addition for each distinct node, where among a thousand relatives a set has most of them.

use std::ops::Add;

use rustc_hash::FxHashMap;

use crate::classes::Word;

/// The first nodes are the members, and each later one is the union of two before it.
pub(crate) struct Sums {
    members: usize,
    halves: Vec<[usize; 2]>,
    /// The node of each set.
    roots: Vec<usize>,
}

#[derive(PartialEq, Eq, Hash)]
enum Key {
    Word(Word),
    Halves([usize; 2]),
}

impl Sums {
    /// No set is empty, and each has only numbers below `members`.
    pub(crate) fn new<'s>(members: usize, sets: impl Iterator<Item = &'s [Word]>) -> Self {
        let mut this = Self { members, halves: Vec::new(), roots: Vec::new() };
        let known = &mut FxHashMap::default();
        this.roots = sets.map(|set| this.node(set, known)).collect();
        this
    }

    fn node(&mut self, set: &[Word], known: &mut FxHashMap<Key, usize>) -> usize {
        // The least number from `first` to `last` that has the highest bit in which those differ.
        let middle = |first: usize, last: usize| last & (usize::MAX << (first ^ last).ilog2());
        let (key, halves) = match *set {
            [(word, bits)] if bits.is_power_of_two() => return 64 * word + bits.ilog2() as usize,
            [(word, bits)] => {
                if let Some(&node) = known.get(&Key::Word((word, bits))) {
                    return node;
                }
                let high =
                    u64::MAX << middle(bits.trailing_zeros() as usize, bits.ilog2() as usize);
                let halves = [bits & !high, bits & high].map(|it| self.node(&[(word, it)], known));
                (Key::Word((word, bits)), halves)
            }
            _ => {
                let middle = middle(set[0].0, set[set.len() - 1].0);
                let (low, high) = set.split_at(set.partition_point(|word| word.0 < middle));
                let halves = [low, high].map(|half| self.node(half, known));
                (Key::Halves(halves), halves)
            }
        };
        *known.entry(key).or_insert_with(|| {
            self.halves.push(halves);
            self.members + self.halves.len() - 1
        })
    }

    /// `nodes` has a value for each member. Returns their sum over each set.
    pub(crate) fn of_sets(&self, nodes: &mut Vec<f64>) -> impl Iterator<Item = f64> {
        nodes.resize(self.members + self.halves.len(), 0.0);
        for (node, &[low, high]) in (self.members..).zip(&self.halves) {
            nodes[node] = nodes[low] + nodes[high];
        }
        self.roots.iter().map(|&root| nodes[root])
    }

    /// Sets `nodes` to the sum, for each member, of the values of the sets that have it.
    pub(crate) fn of_members<T: Copy + Default + Add<Output = T>>(
        &self,
        of_sets: impl Iterator<Item = T>,
        nodes: &mut Vec<T>,
    ) {
        nodes.clear();
        nodes.resize(self.members + self.halves.len(), T::default());
        self.roots.iter().zip(of_sets).for_each(|(&root, value)| nodes[root] = nodes[root] + value);
        for (at, &[low, high]) in self.halves.iter().enumerate().rev() {
            let value = nodes[self.members + at];
            (nodes[low], nodes[high]) = (nodes[low] + value, nodes[high] + value);
        }
        nodes.truncate(self.members);
    }
}
