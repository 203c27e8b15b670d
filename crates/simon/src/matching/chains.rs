//! Far ancestors in a tree, by its decomposition into long paths.
//!
//! Each node continues the *chain* of its tallest child, and each chain is stored as one row. A walk
//! to the root changes chains only where a sibling is at least as tall. That sibling's chain reaches
//! down to the level on which the walk began, and a level of an X- or Y-tree has at most σ nodes. So
//! a walk of any length lies on at most σ chains.

use crate::steps;

#[derive(Clone, Debug, Default)]
pub(super) struct Chains {
    /// The chains, each from its lowest node up, and after each the parent of its highest.
    rows: Vec<usize>,
    places: Vec<Place>,
    /// The length of the longest path down from each node, and the child that it goes through.
    tallest: Vec<(usize, usize)>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Place {
    index: usize,
    /// The index at which the node's row has the parent of the chain.
    exit: usize,
}

impl Chains {
    /// Takes each node's parent, which is a later node. `parents.len()` stands for none.
    pub(super) fn build(&mut self, parents: &[usize]) {
        let Self { rows, places, tallest } = self;
        let len = parents.len();
        steps::note(2 * len);
        tallest.clear();
        tallest.resize(len + 1, (0, len));
        for (node, &parent) in parents.iter().enumerate() {
            let through_node = (tallest[node].0 + 1, node);
            if through_node.0 > tallest[parent].0 {
                tallest[parent] = through_node;
            }
        }
        tallest[len].1 = len;

        places.resize(len, Place::default());
        rows.resize(2 * len, 0);
        let mut used = 0;
        for (node, &parent) in parents.iter().enumerate().rev() {
            let Place { index, exit } = if tallest[parent].1 == node {
                places[parent]
            } else {
                let exit = used + tallest[node].0 + 1;
                (rows[exit], used) = (parent, exit + 1);
                Place { index: exit, exit }
            };
            places[node] = Place { index: index - 1, exit };
            rows[index - 1] = node;
        }
    }

    /// The node, and its ancestors as far as they lie on its chain; and the next ancestor.
    #[inline]
    pub(super) fn chain(&self, node: usize) -> (&[usize], usize) {
        steps::note(1);
        let Place { index, exit } = self.places[node];
        (&self.rows[index..exit], self.rows[exit])
    }

    /// The node `levels` above, if the tree has one.
    #[inline]
    pub(super) fn ancestor(&self, mut node: usize, mut levels: usize) -> Option<usize> {
        while node < self.places.len() {
            let (chain, next) = self.chain(node);
            if let Some(&ancestor) = chain.get(levels) {
                return Some(ancestor);
            }
            (node, levels) = (next, levels - chain.len());
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;

    #[test]
    fn ancestors_are_those_of_a_walk_and_lie_on_no_more_chains_than_a_level_has_nodes() {
        let (random, mut chains) = (&mut Random::new(1), Chains::default());
        for (len, width) in [(300, 7), (0, 1), (1, 1), (50, 1), (200, 2), (200, 3), (100, 100)] {
            // As in an X-tree, parents never decrease and are at most `width` nodes away.
            let mut parents =
                Vec::from_iter((0..len).map(|node| len.min(node + 1 + random.below(width))));
            parents.sort_unstable();
            chains.build(&parents);
            for node in 0..len {
                let mut walked = node;
                for levels in 0..=len {
                    let expected = (walked < len).then_some(walked);
                    let hops = steps::count(|| assert_eq!(chains.ancestor(node, levels), expected));
                    assert!(hops <= width);
                    walked = parents.get(walked).copied().unwrap_or(len);
                }
            }
        }
    }
}
