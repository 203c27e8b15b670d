//! A Patricia tree on sorted contexts, which turns a prefix into a range of columns or rows.

use std::ops::Range;

use stringkin_core::RangeMin;

use super::compare::Comparer;
use super::reader::{Context, Reader};
use super::rules::Rules;

pub(super) type NodeId = u32;
pub(super) const ROOT: NodeId = 0;

#[derive(Clone, Debug)]
struct Node {
    /// The contexts below the node.
    ranks: Range<u32>,
    /// The length of the prefix that they share.
    depth: u64,
    parent: NodeId,
    /// In the order of their letters.
    children: Range<NodeId>,
    /// The first letter on the edge from the parent.
    letter: u8,
}

/// A prefix that ends inside an edge belongs to the node below it.
#[derive(Clone, Debug)]
pub(super) struct Patricia {
    nodes: Vec<Node>,
    contexts: Vec<Context>,
}

impl Patricia {
    /// Builds the tree, level by level, on `contexts` in lexicographic order.
    pub(super) fn new(rules: &Rules, comparer: &mut Comparer<'_>, contexts: Vec<Context>) -> Self {
        // Entry i is the common prefix of contexts i and i + 1; the last one is 0.
        let shared = contexts.windows(2).map(|pair| comparer.compare(pair[0], pair[1]).0);
        let shared = RangeMin::new(shared.chain([0]).collect());
        let ranks = 0..contexts.len() as u32;
        let mut nodes = vec![Node { ranks, depth: 0, parent: ROOT, children: 0..0, letter: 0 }];
        let mut parent = 0;
        while let Some(Node { ranks, depth, .. }) = nodes.get(parent).cloned() {
            let first_child = nodes.len() as NodeId;
            let mut first = ranks.start as usize;
            while first < ranks.end as usize {
                let last = shared.next_below(first, depth + 1).expect("the last entry is 0");
                if let Some(letter) = contexts[first].letter(rules, depth) {
                    let alone = first == last;
                    nodes.push(Node {
                        ranks: first as u32..last as u32 + 1,
                        depth: if alone {
                            contexts[first].len(rules)
                        } else {
                            shared.min(first..last)
                        },
                        parent: parent as NodeId,
                        children: 0..0,
                        letter,
                    });
                }
                first = last + 1;
            }
            nodes[parent].children = first_child..nodes.len() as NodeId;
            parent += 1;
        }
        Self { nodes, contexts }
    }

    pub(super) fn context(&self, rank: usize) -> Context {
        self.contexts[rank]
    }

    pub(super) fn ranks(&self, node: NodeId) -> Range<usize> {
        let ranks = &self.nodes[node as usize].ranks;
        ranks.start as usize..ranks.end as usize
    }

    pub(super) fn depth(&self, node: NodeId) -> u64 {
        self.nodes[node as usize].depth
    }

    pub(super) fn parent(&self, node: NodeId) -> NodeId {
        self.nodes[node as usize].parent
    }

    pub(super) fn child(&self, node: NodeId, letter: u8) -> Option<NodeId> {
        let ids = &self.nodes[node as usize].children;
        let children = &self.nodes[ids.start as usize..ids.end as usize];
        let index = children.binary_search_by_key(&letter, |child| child.letter).ok()?;
        Some(ids.start + index as NodeId)
    }

    /// The node of the first `len` letters of the string of `node`.
    pub(super) fn shorten(&self, mut node: NodeId, len: usize) -> NodeId {
        while node != ROOT && self.depth(self.parent(node)) >= len as u64 {
            node = self.parent(node);
        }
        node
    }

    /// The longest prefix of `letters` that starts a context: its node and its length.
    pub(super) fn descend<'p>(
        &self,
        reader: &mut Reader<'_>,
        letters: impl Iterator<Item = &'p u8> + Clone,
    ) -> (NodeId, usize) {
        // Follow the branching letters alone, then read one context to see how far the rest agree.
        let branching = |node| letters.clone().nth(usize::try_from(self.depth(node)).ok()?);
        let mut node = ROOT;
        while let Some(child) = branching(node).and_then(|&letter| self.child(node, letter)) {
            node = child;
        }
        if node == ROOT {
            return (ROOT, 0);
        }
        let context = reader.start(self.contexts[self.ranks(node).start]);
        let len = letters.zip(context).take_while(|(a, b)| *a == b).count();
        (self.shorten(node, len), len)
    }
}
