//! The genomes of the windows of each [block](super::known).
//!
//! They are a list of *changes*: at which window which genomes start or stop holding. Those at the
//! first window are all that hold it.

use std::ops::{ControlFlow, Range};

use rustc_hash::FxHashMap;
use stringkin_grammar::raw::Owners;

use super::known::Known;
use crate::Searcher;
use crate::engine::exact::{Group, Sink};
use crate::engine::genomes::{Chunk, GenomeSet, Holders};
use crate::engine::occurrence_set::OccurrenceSet;
use crate::engine::until;

#[derive(Clone, Copy, Debug)]
pub(super) struct Change {
    pub(super) window: u32,
    pub(super) genomes: Chunk,
}

/// The changes of all blocks.
#[derive(Debug, Default)]
pub(super) struct Blocks {
    /// Where those of each block end.
    ends: Vec<usize>,
    changes: Vec<Change>,
    /// The genomes of the windows that have been looked up by themselves, as a part of `chunks`. In a
    /// tandem array or a family of repeats, few of those are distinct.
    of_strings: FxHashMap<Box<[u8]>, Range<usize>>,
    chunks: Vec<Chunk>,
}

/// Some genomes hold the windows `windows` of the new block number `block`.
struct Held {
    block: usize,
    windows: Range<usize>,
    genomes: Chunk,
}

impl Blocks {
    #[inline]
    pub(super) fn changes(&self, block: usize) -> &[Change] {
        &self.changes[block.checked_sub(1).map_or(0, |last| self.ends[last])..self.ends[block]]
    }

    pub(super) fn change_count(&self) -> usize {
        self.changes.len() + self.chunks.len()
    }

    /// Adds blocks with these numbers of windows.
    fn extend(&mut self, lens: impl Iterator<Item = usize>, held: &mut [Held]) {
        held.sort_unstable_by_key(|held| (held.block, held.genomes.word));
        let (mut rest, mut bits) = (&*held, Vec::new());
        for (block, len) in lens.enumerate() {
            bits.resize(len, 0);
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
            self.changes[start..].sort_unstable_by_key(|change| change.window);
            self.ends.push(self.changes.len());
            rest = &rest[own..];
        }
    }
}

/// Gathers what the groups of new blocks are held by.
struct Gatherer<'g> {
    holders: Holders<'g>,
    owners: &'g mut Owners,
    /// The genomes that hold all windows of the current group, and their number.
    whole: &'g mut GenomeSet,
    whole_count: usize,
    held: Vec<Held>,
    /// The groups whose windows are left to be looked up one by one.
    left: Vec<Group>,
}

impl Sink for Gatherer<'_> {
    #[inline]
    fn add(&mut self, group: &Group, starts: Range<usize>, set: OccurrenceSet) -> ControlFlow<()> {
        let (block, windows) = (group.segment, &starts);
        self.holders.each_chunk(self.owners, set, |genomes| match starts == group.starts {
            true => self.whole_count += self.whole.insert(genomes),
            false => self.held.push(Held { block, windows: windows.clone(), genomes }),
        });
        until(self.whole_count >= self.holders.most())
    }

    #[inline]
    fn end(&mut self, group: &Group, is_heavy: bool) {
        let (block, windows) = (group.segment, group.starts.clone());
        self.held.extend(self.whole.chunks().map(|genomes| Held {
            block,
            windows: windows.clone(),
            genomes,
        }));
        self.left.extend(is_heavy.then(|| group.clone()));
        self.whole.clear();
        self.whole_count = 0;
    }
}

impl Searcher<'_> {
    /// Adds the changes of the blocks that only `known` has yet.
    pub(super) fn find_changes(&mut self, known: &Known, blocks: &mut Blocks, holders: Holders) {
        let (len, first) = (self.exact.goal().min_len, blocks.ends.len());
        let (group_len, mut groups) = (self.exact.group_len(len), Vec::new());
        let windows =
            (first..known.block_count()).map(|block| known.letters(block).len() + 1 - len);
        self.segments.clear();
        self.exact.forget();
        for (segment, windows) in windows.clone().enumerate() {
            self.segments.push(known.letters(first + segment), 0);
            groups.extend(Group { segment, starts: 0..windows }.split(group_len));
        }
        let (whole, owners, segments) =
            (&mut self.genome_set, &mut self.owners, &Vec::from_iter(self.segments.iter()));
        whole.clear();
        let mut gatherer =
            Gatherer { holders, owners, whole, whole_count: 0, held: Vec::new(), left: Vec::new() };
        let visits = self.index.tuning.anchor_visits.saturating_mul(group_len + holders.most());
        self.exact.each_of_groups(segments, &groups, (len, visits as u64), &mut gatherer);

        let (mut held, left) =
            (std::mem::take(&mut gatherer.held), std::mem::take(&mut gatherer.left));
        let left = left
            .iter()
            .flat_map(|group| group.starts.clone().map(|window| (group.segment, window)));
        let string =
            |(block, window): (usize, usize)| &known.letters(first + block)[window..][..len];
        groups.clear();
        for (segment, window) in left.clone() {
            if !blocks.of_strings.contains_key(string((segment, window))) {
                blocks.of_strings.insert(string((segment, window)).into(), 0..0);
                groups.push(Group { segment, starts: window..window + 1 });
            }
        }
        self.exact.each_of_strings(segments, &groups, len, &mut gatherer);
        for same in gatherer.held.chunk_by(|a, b| (a.block, &a.windows) == (b.block, &b.windows)) {
            let chunks = blocks.chunks.len()..blocks.chunks.len() + same.len();
            blocks.chunks.extend(same.iter().map(|held| held.genomes));
            *blocks
                .of_strings
                .get_mut(string((same[0].block, same[0].windows.start)))
                .expect("it has been entered") = chunks;
        }
        for (block, window) in left {
            let chunks = &blocks.chunks[blocks.of_strings[string((block, window))].clone()];
            held.extend(chunks.iter().map(|&genomes| Held {
                block,
                windows: window..window + 1,
                genomes,
            }));
        }
        blocks.extend(windows, &mut held);
    }
}
