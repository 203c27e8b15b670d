//! The *seeds* of each leaf: the eighth of its 19-mers that a hash chooses, alike on both strands.
//!
//! Every 19-mer of a genome lies in exactly one leaf. So seeds are one more level of the grammar, below the
//! leaves, and equal ones have the same number.

use std::io;

use rustc_hash::FxHashMap;
use stringkin_core::internal::{mix, reserve, with_capacity, zeros};
use stringkin_grammar::RecordId;
use stringkin_grammar::graph::{Signed, SymbolId};
use stringkin_grammar::parse::MIN_KMER_LEN;
use stringkin_seqio::{ReadOptions, Result, refuse};

use crate::text::Text;

pub(crate) const SEED_LEN: u64 = MIN_KMER_LEN as u64;
/// A k-mer is a seed if this many high bits of its hash are 0.
const SAMPLING_BITS: u32 = 3;
const MOST_SEEDS: usize = 1 << 31;
/// The leaves between two reports of progress.
const STEP: usize = 1 << 14;

/// A seed in a leaf.
#[derive(Clone, Copy, Debug)]
struct Placed {
    /// Twice its number, plus 1 if the stored leaf has the greater of its two strands.
    signed: u32,
    offset: u32,
}

/// A seed at a position.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Seed {
    pub(crate) number: u32,
    pub(crate) is_flipped: bool,
    pub(crate) start: u64,
}

pub(crate) struct Seeds {
    all: Vec<Placed>,
    /// Where those of each leaf start, and then their end.
    starts: Vec<usize>,
    /// For each leaf, a hash of its letters that is the same on both strands.
    hashes: Vec<u32>,
    distinct: usize,
}

impl Seeds {
    /// Those of the leaves of `records`. Any other leaf has none.
    pub(crate) fn new(
        text: &Text,
        records: impl Iterator<Item = RecordId>,
        options: ReadOptions,
    ) -> Result<Self> {
        let (symbols, is_used) = (text.symbols, used_symbols(text, records)?);
        let leaves = symbols.leaf_count();
        let mut seeds = Self {
            all: Vec::new(),
            starts: with_capacity(leaves + 1)?,
            hashes: zeros(leaves)?,
            distinct: 0,
        };
        let (mut numbers, mut kmers) = (FxHashMap::default(), Vec::new());
        let mut meter = options.meter("choosing seeds", Some(leaves as u64));
        for leaf in symbols.ids().take(leaves) {
            if leaf.index() % STEP == STEP - 1 {
                options.check_stop()?;
                meter(STEP as u64);
            }
            seeds.starts.push(seeds.all.len());
            if !is_used[leaf.index()] {
                continue;
            }
            seeds.hashes[leaf.index()] = choose(text, leaf, &mut kmers)?;
            if numbers.len() + kmers.len() > MOST_SEEDS || symbols.span(leaf) > u32::MAX.into() {
                refuse!(
                    TooLong,
                    _,
                    "these genomes have too much distinct sequence to be compared at once"
                );
            }
            numbers.try_reserve(kmers.len()).map_err(io::Error::from)?;
            reserve(&mut seeds.all, kmers.len())?;
            seeds.all.extend(kmers.iter().map(|&(kmer, offset)| {
                let next = numbers.len() as u32;
                Placed {
                    signed: *numbers.entry(kmer >> 1).or_insert(next) << 1 | kmer as u32 & 1,
                    offset,
                }
            }));
        }
        seeds.starts.push(seeds.all.len());
        Ok(Self { distinct: numbers.len(), ..seeds })
    }

    /// The number of different seeds.
    pub(crate) fn distinct(&self) -> usize {
        self.distinct
    }

    pub(crate) fn hash_of(&self, leaf: SymbolId) -> u32 {
        self.hashes[leaf.index()]
    }

    /// The seeds of a `leaf` that stands at `start`, from left to right.
    #[inline]
    pub(crate) fn of(&self, text: &Text, leaf: Signed, start: u64) -> impl Iterator<Item = Seed> {
        let own = &self.all[self.starts[leaf.id().index()]..self.starts[leaf.id().index() + 1]];
        let last = text.symbols.span(leaf.id()) - SEED_LEN;
        (0..own.len()).map(move |index| {
            let Placed { signed, offset } =
                own[if leaf.is_flipped() { own.len() - 1 - index } else { index }];
            let offset = if leaf.is_flipped() { last - u64::from(offset) } else { offset.into() };
            Seed {
                number: signed >> 1,
                is_flipped: (signed & 1 == 1) != leaf.is_flipped(),
                start: start + offset,
            }
        })
    }
}

/// Whether each symbol occurs in `records`.
fn used_symbols(text: &Text, records: impl Iterator<Item = RecordId>) -> io::Result<Vec<bool>> {
    let mut is_used = zeros(text.symbols.len())?;
    records
        .flat_map(|record| text.roots(record))
        .for_each(|(_, root)| is_used[root.id().index()] = true);
    for id in text.symbols.ids().rev() {
        if let Some(rule) = text.symbols.rule(id).filter(|_| is_used[id.index()]) {
            (0..rule.size()).for_each(|slot| is_used[rule.child(slot).id().index()] = true);
        }
    }
    Ok(is_used)
}

/// Sets `out` to the seeds of a leaf, and returns its hash. A seed is twice its lesser strand, plus 1 if
/// the leaf has the other, and its offset.
fn choose(text: &Text, leaf: SymbolId, out: &mut Vec<(u64, u32)>) -> io::Result<u32> {
    const BITS: usize = 2 * MIN_KMER_LEN;
    let (store, span) = (text.symbols.store().view(), text.symbols.leaf(leaf));
    let (kmers, mut chosen, mut sum) = (span.len() + 1 - MIN_KMER_LEN, 0, 0_u64);
    out.clear();
    reserve(out, kmers)?;
    out.resize(kmers, (0, 0));
    for offset in 0..kmers {
        let word = store.word(span.start + offset);
        let forward = word & ((1 << BITS) - 1);
        let reverse = stringkin_core::reverse_complement_word(word) >> (64 - BITS);
        let hash = mix(forward.min(reverse), 0);
        sum = sum.wrapping_add(hash);
        // Written in any case, since a branch would be guessed wrongly for each seed.
        out[chosen] = (forward.min(reverse) << 1 | u64::from(reverse < forward), offset as u32);
        chosen += usize::from(hash >> (64 - SAMPLING_BITS) == 0);
    }
    out.truncate(chosen);
    Ok(sum as u32)
}
