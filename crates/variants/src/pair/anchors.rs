//! The *anchors* of two genomes: exact matches that each has once.
//!
//! Both parses are opened from the top, a height at a time. A symbol that both have is an anchor and stays shut.
//! One that lies in a repeat is dropped, so none that is left occurs twice in its genome. Any other gives way to its
//! children, and a leaf to its seeds. The parse is locally consistent, so a difference or the end of a contig opens
//! O(log n) symbols.

use std::io;
use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::internal::reserve;
use stringkin_grammar::graph::Signed;

use crate::profile::Profile;
use crate::seeds::{SEED_LEN, Seeds};
use crate::text::Text;

/// An exact match. Its start in the second genome is mirrored if it `is_reverse`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Anchor {
    pub(super) at: [u64; 2],
    pub(super) len: u64,
    pub(super) is_reverse: bool,
}

/// A symbol that is yet to be matched or opened.
#[derive(Clone, Copy, Debug)]
struct Node {
    symbol: Signed,
    start: u64,
    /// The first repeat of its genome that ends after `start`.
    repeat: usize,
    is_matched: bool,
}

#[derive(Debug, Default)]
pub(super) struct Descent {
    /// The nodes of each genome, by height.
    levels: [Vec<Vec<Node>>; 2],
    /// The first genome's nodes of one height by their symbols.
    nodes: FxHashMap<u32, usize>,
    /// Its seeds by their numbers: twice the start, plus 1 if it is flipped.
    seeds: FxHashMap<u32, u64>,
}

impl Descent {
    /// Sets `out` to the anchors, of which no two overlap on one diagonal.
    pub(super) fn find(
        &mut self,
        (text, seeds): (&Text, &Seeds),
        pair: [&Profile; 2],
        out: &mut Vec<Anchor>,
    ) -> io::Result<()> {
        out.clear();
        for (levels, profile) in self.levels.iter_mut().zip(pair) {
            levels.iter_mut().for_each(Vec::clear);
            let mut repeat = 0;
            for &(start, symbol) in &profile.roots {
                add(levels, (text, profile), (symbol, start), &mut repeat)?;
            }
        }
        let height = self.levels[0].len().max(self.levels[1].len()).max(1);
        self.levels.iter_mut().for_each(|levels| levels.resize(height, Vec::new()));
        for height in (0..height).rev() {
            self.match_symbols(text, height, out)?;
            for (levels, profile) in self.levels.iter_mut().zip(pair).filter(|_| height > 0) {
                let level = std::mem::take(&mut levels[height]);
                level
                    .iter()
                    .filter(|node| !node.is_matched)
                    .try_for_each(|node| open(levels, (text, profile), node))?;
                levels[height] = level;
            }
        }
        self.match_seeds((text, seeds), pair, out)?;
        merge(out);
        Ok(())
    }

    /// The number of symbols that the last pair has taken.
    #[cfg(test)]
    pub(super) fn symbols(&self) -> usize {
        self.levels.iter().flatten().map(Vec::len).sum()
    }

    fn match_symbols(
        &mut self,
        text: &Text,
        height: usize,
        out: &mut Vec<Anchor>,
    ) -> io::Result<()> {
        let [first, second] = self.levels.each_mut().map(|levels| &mut levels[height]);
        let key = |node: &Node| node.symbol.id().index() as u32;
        refill(&mut self.nodes, first.len())?;
        self.nodes.extend(first.iter().map(key).zip(0..));
        reserve(out, second.len())?;
        for node in second {
            if let Some(&index) = self.nodes.get(&key(node)) {
                let (other, len) = (&mut first[index], text.symbols.span(node.symbol.id()));
                (node.is_matched, other.is_matched) = (true, true);
                out.push(anchor(text, [other.start, node.start], len, other.symbol != node.symbol));
            }
        }
        Ok(())
    }

    fn match_seeds(
        &mut self,
        (text, seeds): (&Text, &Seeds),
        pair: [&Profile; 2],
        out: &mut Vec<Anchor>,
    ) -> io::Result<()> {
        let unique = |side: usize| {
            self.levels[side][0].iter().filter(|leaf| !leaf.is_matched).flat_map(move |leaf| {
                let mut repeat = leaf.repeat;
                let all = seeds.of(text, leaf.symbol, leaf.start);
                all.filter(move |seed| {
                    !is_repeat(pair[side], seed.start..seed.start + 1, &mut repeat)
                })
            })
        };
        let count = unique(0).count();
        refill(&mut self.seeds, count)?;
        self.seeds.extend(
            unique(0).map(|seed| (seed.number, seed.start << 1 | u64::from(seed.is_flipped))),
        );
        reserve(out, count)?;
        out.extend(unique(1).filter_map(|seed| {
            let other = self.seeds.get(&seed.number)?;
            Some(anchor(
                text,
                [other >> 1, seed.start],
                SEED_LEN,
                (other & 1 == 1) != seed.is_flipped,
            ))
        }));
        Ok(())
    }
}

/// Empties a map, and makes room for `len` entries. To empty it costs its room, which must not stay that of a
/// distant pair.
fn refill<V>(map: &mut FxHashMap<u32, V>, len: usize) -> io::Result<()> {
    if map.capacity() > 16 * len.max(1024) {
        *map = FxHashMap::default();
    }
    map.clear();
    Ok(map.try_reserve(len)?)
}

fn anchor(text: &Text, [first, second]: [u64; 2], len: u64, is_reverse: bool) -> Anchor {
    Anchor { at: [first, text.turned(second..second + len, is_reverse).start], len, is_reverse }
}

/// Whether a repeat holds all the k-mers that start in `kmers`. It moves `repeat` on to the first that ends
/// after their start.
#[inline]
fn is_repeat(profile: &Profile, kmers: Range<u64>, repeat: &mut usize) -> bool {
    let rest = &profile.repeats[*repeat..];
    if rest.first().is_some_and(|first| first.end <= kmers.start) {
        *repeat += rest.partition_point(|own| own.end <= kmers.start);
    }
    profile.repeats.get(*repeat).is_some_and(|own| own.start <= kmers.start && kmers.end <= own.end)
}

/// Adds the node of a symbol, unless it lies in a repeat, and returns the k-mers of the symbol.
#[inline]
fn add(
    levels: &mut Vec<Vec<Node>>,
    (text, profile): (&Text, &Profile),
    (symbol, start): (Signed, u64),
    repeat: &mut usize,
) -> io::Result<u64> {
    let (height, kmers) = (text.height(symbol.id()), text.symbols.advance(symbol.id()));
    if !is_repeat(profile, start..start + kmers, repeat) {
        if levels.len() <= height {
            levels.resize(height + 1, Vec::new());
        }
        reserve(&mut levels[height], 1)?;
        levels[height].push(Node { symbol, start, repeat: *repeat, is_matched: false });
    }
    Ok(kmers)
}

fn open(levels: &mut Vec<Vec<Node>>, genome: (&Text, &Profile), node: &Node) -> io::Result<()> {
    let Node { symbol, mut start, mut repeat, .. } = *node;
    let Some(rule) = genome.0.symbols.rule(symbol.id()) else { return Ok(()) };
    for index in 0..rule.size() {
        start +=
            add(levels, genome, (rule.child_on(index, symbol.is_flipped()), start), &mut repeat)?;
    }
    Ok(())
}

/// Joins the anchors that overlap on one diagonal. Those that only touch may lie in different records.
fn merge(anchors: &mut Vec<Anchor>) {
    let diagonal =
        |own: &Anchor| (own.at[1].wrapping_sub(own.at[0]) << 1) | u64::from(own.is_reverse);
    anchors.sort_unstable_by_key(|own| u128::from(diagonal(own)) << 64 | u128::from(own.at[0]));
    anchors.dedup_by(|next, last| {
        let overlaps = diagonal(next) == diagonal(last) && next.at[0] < last.at[0] + last.len;
        if overlaps {
            last.len = last.len.max(next.at[0] + next.len - last.at[0]);
        }
        overlaps
    });
}
