//! The genomes of the collection's windows, for a *block* of neighbouring ones at a time.
//!
//! A block is a list of *changes*: at which window which genomes start or stop holding. Those at the
//! first window are all that hold it.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_grammar::RecordId;
use stringkin_grammar::raw::damaged;

use crate::Searcher;
use crate::engine::exact::{Group, Sink, until};
use crate::engine::fm::OccurrenceSet;
use crate::engine::genomes::{Chunk, GenomeSet, Holders};

/// A record, and the number of blocks before this one in it.
pub(super) type BlockId = (RecordId, u64);

/// A window's place in its block has 32 bits.
const LONGEST_BLOCK: usize = 1 << 16;

#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub(super) window: u32,
    pub(super) genomes: Chunk,
}

/// The blocks that a searcher has met lately.
#[derive(Debug, Default)]
pub(super) struct Blocks {
    places: FxHashMap<BlockId, usize>,
    /// Where the changes of the block at each place end.
    ends: Vec<usize>,
    changes: Vec<Change>,
}

/// Some genomes hold the windows `windows` of the new block number `block`.
struct Held {
    block: usize,
    windows: Range<usize>,
    genomes: Chunk,
}

impl Blocks {
    #[inline]
    pub(super) fn changes(&self, place: usize) -> &[Change] {
        &self.changes[place.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[place]]
    }

    /// Adds `count` blocks of `len` windows.
    fn extend(&mut self, count: usize, len: usize, held: &mut [Held]) {
        held.sort_by_key(|held| (held.block, held.genomes.word));
        let (mut rest, mut bits) = (&*held, vec![0; len]);
        for block in 0..count {
            let (start, own) =
                (self.changes.len(), rest.iter().take_while(|held| held.block == block).count());
            for same_word in rest[..own].chunk_by(|a, b| { a.genomes.word } == { b.genomes.word }) {
                for held in same_word {
                    bits[held.windows.clone()]
                        .iter_mut()
                        .for_each(|bits| *bits |= held.genomes.bits);
                }
                let (word, mut before) = (same_word[0].genomes.word, 0);
                for (window, now) in (0..).zip(bits.iter_mut().map(std::mem::take)) {
                    let bits = now ^ std::mem::replace(&mut before, now);
                    if bits != 0 {
                        self.changes.push(Change { window, genomes: Chunk { bits, word } });
                    }
                }
            }
            self.changes[start..].sort_by_key(|change| change.window);
            self.ends.push(self.changes.len());
            rest = &rest[own..];
        }
    }
}

/// Gathers what the groups of new blocks are held by.
struct Gatherer<'g> {
    holders: Holders<'g>,
    /// For each segment, its block and its start there.
    owners: &'g [(usize, usize)],
    /// The genomes that hold all windows of the current group, and their number.
    whole: &'g mut GenomeSet,
    whole_count: usize,
    held: Vec<Held>,
    /// The windows that are left to be looked up, by block.
    left: Vec<(usize, usize)>,
}

impl Sink for Gatherer<'_> {
    #[inline]
    fn add(&mut self, group: &Group, starts: Range<usize>, set: OccurrenceSet) -> ControlFlow<()> {
        let (block, offset) = self.owners[group.segment];
        let windows = offset + starts.start..offset + starts.end;
        self.holders.each_chunk(set, |genomes| match starts == group.starts {
            true => self.whole_count += self.whole.insert(genomes),
            false => self.held.push(Held { block, windows: windows.clone(), genomes }),
        });
        until(self.whole_count >= self.holders.most())
    }

    #[inline]
    fn end(&mut self, group: &Group, is_heavy: bool) {
        let (block, offset) = self.owners[group.segment];
        let windows = offset + group.starts.start..offset + group.starts.end;
        self.held.extend(self.whole.chunks().map(|genomes| Held {
            block,
            windows: windows.clone(),
            genomes,
        }));
        self.left.extend(windows.take_while(|_| is_heavy).map(|window| (block, window)));
        self.whole.clear();
        self.whole_count = 0;
    }
}

impl Searcher<'_> {
    /// The windows in a block: a whole number of groups, if those are not huge.
    pub(super) fn block_len(&self) -> usize {
        let group_len = self.exact.group_len(self.exact.goal().min_len).min(LONGEST_BLOCK);
        self.index.tuning.block_windows.next_multiple_of(group_len)
    }

    /// The places of the blocks `ids` in `blocks`, which gets those that it lacks.
    pub(super) fn find_blocks(
        &mut self,
        blocks: &mut Blocks,
        ids: impl Iterator<Item = BlockId>,
        holders: Holders,
    ) -> Vec<usize> {
        if blocks.changes.len() + 2 * blocks.ends.len() > self.index.tuning.kept_changes {
            blocks.places.clear();
            blocks.ends.clear();
            blocks.changes.clear();
        }
        let mut new = Vec::new();
        let places = Vec::from_iter(ids.map(|id| {
            *blocks.places.entry(id).or_insert_with(|| {
                new.push(id);
                blocks.ends.len() + new.len() - 1
            })
        }));
        blocks.extend(new.len(), self.block_len(), &mut self.holders_of(&new, holders));
        places
    }

    fn holders_of(&mut self, blocks: &[BlockId], holders: Holders) -> Vec<Held> {
        let (grammar, len, block_len) =
            (self.index.grammar(), self.exact.goal().min_len, self.block_len());
        let group_len = self.exact.group_len(len);
        let (mut letters, mut starts) = (Vec::new(), Vec::new());
        let (mut owners, mut groups) = (Vec::new(), Vec::new());
        self.segments.clear();
        self.exact.forget();
        for (block, &(record, number)) in blocks.iter().enumerate() {
            let (first, start) = (number * block_len as u64, letters.len());
            let end = grammar.record(record).len().min(first + (block_len + len - 1) as u64);
            if grammar.extract(record, first..end, &mut letters).is_err() {
                damaged("a record cannot be spelled");
            }
            starts.push(start);
            let mut offset = 0;
            while start + offset + len <= letters.len() {
                let segment_len = self.segments.push(&letters[start + offset..], len);
                let windows = (segment_len + 1).saturating_sub(len);
                let group = |first| Group {
                    segment: owners.len(),
                    starts: first..windows.min(first + group_len),
                };
                groups.extend((0..windows).step_by(group_len).map(group));
                owners.extend((windows > 0).then_some((block, offset)));
                offset += segment_len + 1;
            }
        }
        let whole = &mut self.genome_set;
        whole.clear();
        let mut gatherer = Gatherer {
            holders,
            owners: &owners,
            whole,
            whole_count: 0,
            held: Vec::new(),
            left: Vec::new(),
        };
        let steps = self.index.tuning.anchor_steps * (group_len.min(block_len) + holders.most());
        self.exact.each_of_groups(
            &Vec::from_iter(self.segments.iter()),
            &groups,
            (len, steps),
            &mut gatherer,
        );
        let Gatherer { mut held, left, .. } = gatherer;
        for (block, window) in left {
            self.find_genomes(&letters[starts[block] + window..][..len], holders);
            held.extend(self.genome_set.chunks().map(|genomes| Held {
                block,
                windows: window..window + 1,
                genomes,
            }));
        }
        held
    }
}
