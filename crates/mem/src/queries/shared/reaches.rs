//! How far each genome matches a segment from the start that a sweep has come to.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

/// A match costs O(1) time, or O(log k) if a genome needs k of them.
#[derive(Debug, Default)]
pub(super) struct Reaches {
    /// Each genome's reach, plus `base`. That grows with each segment, so nothing has to be reset.
    of_genomes: Vec<u64>,
    base: u64,
    /// The k farthest ends of each genome, if k is above 1.
    ends: FxHashMap<usize, BinaryHeap<Reverse<usize>>>,
    /// How many genomes reach to each position past `level`, and how many those are.
    at_positions: Vec<u32>,
    level: usize,
    beyond: usize,
}

impl Reaches {
    pub(super) fn begin(&mut self, genomes: usize, len: usize) {
        self.of_genomes.resize(genomes, 0);
        self.base += self.at_positions.len() as u64;
        self.ends.clear();
        self.at_positions.clear();
        self.at_positions.resize(len + 1, 0);
        (self.level, self.beyond) = (0, 0);
    }

    /// Takes a match of `genome` that ends at `end`.
    #[inline]
    pub(super) fn add(&mut self, genome: usize, mut end: usize, k: u64) {
        if k > 1 {
            let ends = self.ends.entry(genome).or_default();
            ends.push(Reverse(end));
            if ends.len() as u64 > k {
                ends.pop();
            }
            end = ends.peek().filter(|_| ends.len() as u64 == k).map_or(0, |nearest| nearest.0);
        }
        let old = self.of_genomes[genome].saturating_sub(self.base) as usize;
        if end > old.max(self.level) {
            match old > self.level {
                true => self.at_positions[old] -= 1,
                false => self.beyond += 1,
            }
            self.at_positions[end] += 1;
            self.of_genomes[genome] = self.base + end as u64;
        }
    }

    /// The farthest position that `needed` genomes reach.
    pub(super) fn of_enough(&mut self, needed: usize) -> usize {
        while self.beyond >= needed {
            self.level += 1;
            self.beyond -= self.at_positions[self.level] as usize;
        }
        self.level
    }
}
