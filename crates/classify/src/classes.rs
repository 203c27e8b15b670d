//! Reads, counted by the set of genomes that they fit.

use std::sync::Arc;

use rustc_hash::FxHashMap;

/// The number of a word in a row of bits, and that word, which is not 0. Bit 2g is set if genome g fits, and bit
/// 2g + 1 if it is near.
pub(crate) type Word = (usize, u64);
const FITTING: u64 = 0x5555_5555_5555_5555;

/// The *equivalence classes* of a sample: each set of genomes that some read fits, with those that are
/// [near](crate::Fit::finish), and how many reads have both. The empty set has the reads that fit none.
/// Memory follows the sets, and not the reads.
#[derive(Clone, Debug, Default)]
pub struct Classes {
    /// The set and the reads of each class.
    pub(crate) all: Vec<(Arc<[Word]>, u64)>,
    numbers: FxHashMap<Arc<[Word]>, usize>,
    set: Vec<Word>,
}

impl Classes {
    /// Without any read.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts `reads` that fit `genomes` and are near to the others in `near`, and returns the number of their
    /// class. Classes are numbered from 0 as they appear.
    pub fn add(&mut self, genomes: &[usize], near: &[usize], reads: u64) -> usize {
        let mut set = std::mem::take(&mut self.set);
        set.clear();
        for (side, own) in
            [genomes, near].into_iter().enumerate().take_while(|_| !genomes.is_empty())
        {
            set.extend(own.chunk_by(|a, b| a / 32 == b / 32).map(|same| {
                (
                    same[0] / 32,
                    same.iter().fold(0, |bits, genome| bits | 1 << (genome % 32 * 2 + side)),
                )
            }));
        }
        set.sort_by_key(|word| word.0);
        set.dedup_by(|later, first| {
            first.1 |= if later.0 == first.0 { later.1 } else { 0 };
            later.0 == first.0
        });
        let class = self.add_set(&set, reads);
        self.set = set;
        class
    }

    fn add_set(&mut self, set: &[Word], reads: u64) -> usize {
        let class = self.numbers.get(set).copied().unwrap_or_else(|| {
            let set = Arc::<[Word]>::from(set);
            self.numbers.insert(Arc::clone(&set), self.all.len());
            self.all.push((set, 0));
            self.all.len() - 1
        });
        self.all[class].1 += reads;
        class
    }

    /// Adds the reads of `other`, as those of another thread. Returns the number here of each of its classes.
    pub fn merge(&mut self, other: &Self) -> Vec<usize> {
        other.all.iter().map(|(set, reads)| self.add_set(set, *reads)).collect()
    }

    /// The number of classes.
    pub fn len(&self) -> usize {
        self.all.len()
    }

    /// Whether there is none.
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// The reads of a class.
    ///
    /// # Panics
    ///
    /// If there is no such class.
    pub fn reads(&self, class: usize) -> u64 {
        self.all[class].1
    }

    /// The genomes that the reads of a class fit, in order.
    ///
    /// # Panics
    ///
    /// If there is no such class.
    pub fn genomes(&self, class: usize) -> impl Iterator<Item = usize> + Clone {
        self.all[class].0.iter().flat_map(|&(word, bits)| {
            let some = |rest: u64| Some(rest).filter(|&rest| rest != 0);
            let rests =
                std::iter::successors(some(bits & FITTING), move |rest| some(rest & (rest - 1)));
            rests.map(move |rest| 32 * word + rest.trailing_zeros() as usize / 2)
        })
    }
}
