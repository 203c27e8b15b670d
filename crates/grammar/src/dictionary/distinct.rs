//! The distinct leaves and rules seen so far. Hashes find them; their content decides.

use std::cmp::Ordering;
use std::io;

use stringkin_core::Packed;
use stringkin_core::internal::{mix, reserve, strands};

use super::table::Table;
use crate::parse::{Item, Leaf, Namer};

/// The most leaves, and the most rules, that a [`Draft`] can number.
pub(crate) const MAX_SYMBOLS: usize = (1 << 30) - 1;
/// Stands second in the body of a run-length rule, before the two halves of its count.
const RUN: u32 = u32::MAX;

/// A symbol before the final numbering: its index, whether it is a rule, whether it is flipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Draft(u32);

impl Draft {
    pub(crate) fn leaf(index: usize) -> Self {
        Self((index as u32) << 2)
    }

    pub(crate) fn index(self) -> usize {
        self.0 as usize >> 2
    }

    pub(crate) fn is_rule(self) -> bool {
        self.0 & 2 != 0
    }

    pub(crate) fn is_flipped(self) -> bool {
        self.0 & 1 != 0
    }

    pub(crate) fn flipped_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }

    /// The names of this stored symbol as it reads at some place, and as its mirror reads there.
    fn on_strands(self, flipped: bool, palindrome: bool) -> [Self; 2] {
        if palindrome { [self; 2] } else { [self.flipped_if(flipped), self.flipped_if(!flipped)] }
    }
}

#[derive(Debug)]
pub(crate) struct Dictionary {
    pub(crate) store: Packed,
    pub(crate) leaf_starts: Vec<usize>,
    bodies: Vec<u32>,
    body_starts: Vec<usize>,
    leaves: Table,
    rules: Table,
}

impl Dictionary {
    pub(crate) fn new(dna: bool) -> Self {
        Self {
            store: Packed::new(dna),
            leaf_starts: vec![0],
            bodies: Vec::new(),
            body_starts: vec![0],
            leaves: Table::default(),
            rules: Table::default(),
        }
    }

    pub(crate) fn leaf_count(&self) -> usize {
        self.leaf_starts.len() - 1
    }

    pub(crate) fn rule_count(&self) -> usize {
        self.body_starts.len() - 1
    }

    /// Takes the memory that so many new `letters` mostly need, unless the system refuses it.
    pub(crate) fn reserve(&mut self, letters: usize) -> io::Result<()> {
        self.store.try_reserve(2 * letters)?;
        let leaves = letters / 32;
        reserve(&mut self.leaf_starts, leaves)?;
        reserve(&mut self.bodies, 2 * leaves)?;
        reserve(&mut self.body_starts, leaves)
    }

    /// Fails if a hash table could not grow, so that it may hold a symbol twice.
    pub(crate) fn check_memory(&self) -> io::Result<()> {
        let is_refused = self.leaves.is_refused || self.rules.is_refused;
        if is_refused { Err(io::ErrorKind::OutOfMemory.into()) } else { Ok(()) }
    }

    /// Frees the hash tables. No symbol may be added afterwards.
    pub(crate) fn close(&mut self) {
        (self.leaves, self.rules) = (Table::default(), Table::default());
    }

    /// The children of a rule, and how often they repeat.
    pub(crate) fn rule(&self, index: usize) -> (impl ExactSizeIterator<Item = Draft>, u64) {
        let (children, count) =
            match &self.bodies[self.body_starts[index]..self.body_starts[index + 1]] {
                body @ &[_, RUN, low, high] => (&body[..1], u64::from(high) << 32 | u64::from(low)),
                body => (body, 1),
            };
        (children.iter().map(|&child| Draft(child)), count)
    }

    /// The index of a leaf of `text`, if it is known.
    #[inline]
    pub(crate) fn find_leaf(&self, text: &Packed<&[u8]>, leaf: &Leaf) -> Option<u32> {
        let (store, starts) = (self.store.view(), &self.leaf_starts);
        self.leaves.find(hash_of(leaf), |at| leaf.equals(text, &store, starts[at]..starts[at + 1]))
    }

    /// Asks for the memory in which `leaf` is looked up.
    #[inline]
    pub(crate) fn prefetch_leaf(&self, leaf: &Leaf) {
        self.leaves.prefetch(hash_of(leaf));
    }

    /// Finds or adds a leaf of `text`, unless it has been `found`, and returns its names on both strands.
    #[inline]
    pub(crate) fn leaf(
        &mut self,
        text: &Packed<&[u8]>,
        leaf: &Leaf,
        found: Option<u32>,
    ) -> [Draft; 2] {
        let flipped = leaf.is_flipped();
        let index = found.or_else(|| self.find_leaf(text, leaf)).unwrap_or_else(|| {
            strands::append(
                &mut self.store,
                text,
                leaf.range.clone(),
                flipped,
                0..leaf.range.len(),
            );
            self.leaf_starts.push(self.store.len());
            self.leaves.push(hash_of(leaf))
        });
        Draft::leaf(index as usize).on_strands(flipped, leaf.order == Ordering::Equal)
    }

    /// Finds or adds the rule of `children`. A `count` above 1 repeats an only child.
    #[inline]
    pub(crate) fn add_rule(&mut self, children: impl Iterator<Item = Draft>, count: u64) -> Draft {
        let start = self.bodies.len();
        self.bodies.extend(children.map(|child| child.0));
        if count > 1 {
            self.bodies.extend([RUN, count as u32, (count >> 32) as u32]);
        }
        let (body, starts) = (&self.bodies[start..], &self.body_starts);
        let folded = body.iter().fold(0u64, |hash, &word| {
            (hash.rotate_left(23) ^ u64::from(word)).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        });
        let hash = mix(folded, 0) as u32;
        let is_it = |at: usize| self.bodies[starts[at]..starts[at + 1]].iter().eq(body);
        let index = match self.rules.find(hash, is_it) {
            Some(index) => {
                self.bodies.truncate(start);
                index
            }
            None => {
                self.body_starts.push(self.bodies.len());
                self.rules.push(hash)
            }
        };
        Draft(index << 2 | 2)
    }
}

fn hash_of(leaf: &Leaf) -> u32 {
    (leaf.hash >> 32) as u32
}

impl Namer for Dictionary {
    type Name = [Draft; 2];

    fn same(&self, a: Self::Name, b: Self::Name) -> bool {
        a == b
    }

    fn run(&mut self, last: Self::Name, count: u64, flipped: bool) -> Self::Name {
        let flipped = flipped && self.store.is_dna();
        let rule = self.add_rule([last[usize::from(flipped)]].into_iter(), count);
        rule.on_strands(flipped, last[0] == last[1])
    }

    fn block(&mut self, items: &[Item<Self::Name>], flipped: bool) -> Self::Name {
        let flipped = flipped && self.store.is_dna();
        let forward = items.iter().map(|item| item.name[0]);
        let mirrored = items.iter().rev().map(|item| item.name[1]);
        let palindrome = forward.clone().eq(mirrored.clone());
        let rule = if flipped { self.add_rule(mirrored, 1) } else { self.add_rule(forward, 1) };
        rule.on_strands(flipped, palindrome)
    }
}
