//! What is worked out once for each genome: where its repeats lie, and its rank in a pair.
//!
//! A seed is *unique* if the genome has it once, on both strands together. A *repeat* is a stretch between two
//! neighbouring unique seeds that holds a seed, or a leaf, that the genome has again.

use std::io;
use std::ops::Range;

use stringkin_core::internal::{mix, reserve, zeros};
use stringkin_grammar::RecordId;
use stringkin_grammar::graph::Signed;

use crate::seeds::Seeds;
use crate::text::Text;

#[derive(Debug, Default)]
pub(crate) struct Profile {
    /// The symbols that spell it, each with its start.
    pub(crate) roots: Vec<(u64, Signed)>,
    /// The starts of the k-mers in each repeat, ascending.
    pub(crate) repeats: Vec<Range<u64>>,
    /// For each repeat, the k-mers of those before it.
    repeated_before: Vec<u64>,
    /// A hash of its letters. The genome with the lower one takes the first place in a pair.
    pub(crate) rank: u64,
}

impl Profile {
    /// The k-mers in repeats that start in `span`.
    pub(crate) fn repeated_in(&self, span: Range<u64>) -> u64 {
        let before = |edge: u64| {
            let last = self.repeats.partition_point(|repeat| repeat.start < edge).checked_sub(1);
            last.map_or(0, |last| {
                self.repeated_before[last] + self.repeats[last].end.min(edge)
                    - self.repeats[last].start
            })
        };
        before(span.end) - before(span.start)
    }
}

/// The working memory for profiles.
pub(crate) struct Profiler<'a> {
    text: &'a Text<'a>,
    seeds: &'a Seeds,
    /// How often the genome has each leaf, and each seed. All are 0 between two genomes.
    counts: [Vec<u8>; 2],
    /// Its leaves in order, each with its start. Those of a run stand once.
    leaves: Vec<(u64, Signed)>,
}

impl<'a> Profiler<'a> {
    pub(crate) fn new(text: &'a Text, seeds: &'a Seeds) -> io::Result<Self> {
        let counts = [zeros(text.symbols.leaf_count())?, zeros(seeds.distinct())?];
        Ok(Self { text, seeds, counts, leaves: Vec::new() })
    }

    /// Takes a few steps for each leaf and each seed of the genome that has these `records`.
    pub(crate) fn profile(&mut self, records: &[RecordId]) -> io::Result<Profile> {
        let (text, seeds, mut profile) = (self.text, self.seeds, Profile::default());
        self.leaves.clear();
        for &record in records {
            let (span, known) = (text.span_of(record), self.leaves.len());
            for (start, root) in text.roots(record) {
                reserve(&mut profile.roots, 1)?;
                profile.roots.push((start, root));
                self.count(root, start, 1)?;
            }
            profile.rank = self.leaves[known..].iter().fold(
                mix(profile.rank, span.end - span.start),
                |rank, &(start, leaf)| {
                    mix(rank, (start - span.start) << 32 | u64::from(seeds.hash_of(leaf.id())))
                },
            );
        }
        let [leaf_counts, seed_counts] = &mut self.counts;
        let (mut after_unique, mut is_in_repeat) = (0, false);
        for &(start, leaf) in &self.leaves {
            is_in_repeat |= leaf_counts[leaf.id().index()] > 1;
            for seed in seeds.of(text, leaf, start) {
                if seed_counts[seed.number as usize] > 1 {
                    is_in_repeat = true;
                    continue;
                } else if std::mem::take(&mut is_in_repeat) {
                    reserve(&mut profile.repeats, 1)?;
                    profile.repeats.push(after_unique..seed.start);
                }
                after_unique = seed.start + 1;
            }
        }
        let end = records.last().map_or(0, |&last| text.span_of(last).end);
        profile.repeats.extend(is_in_repeat.then_some(after_unique..end));
        for &(start, leaf) in &self.leaves {
            leaf_counts[leaf.id().index()] = 0;
            seeds.of(text, leaf, start).for_each(|seed| seed_counts[seed.number as usize] = 0);
        }
        reserve(&mut profile.repeated_before, profile.repeats.len())?;
        profile.repeated_before.extend(
            profile.repeats.iter().scan(0, |sum, repeat| {
                Some(std::mem::replace(sum, *sum + repeat.end - repeat.start))
            }),
        );
        Ok(profile)
    }

    /// Lists the leaves of a `symbol` at `start`, and counts them and their seeds so many `times`.
    fn count(&mut self, symbol: Signed, mut start: u64, times: u8) -> io::Result<()> {
        let Some(rule) = self.text.symbols.rule(symbol.id()) else {
            let add = |count: &mut u8| *count = count.saturating_add(times);
            add(&mut self.counts[0][symbol.id().index()]);
            self.seeds
                .of(self.text, symbol, start)
                .for_each(|seed| add(&mut self.counts[1][seed.number as usize]));
            reserve(&mut self.leaves, 1)?;
            self.leaves.push((start, symbol));
            return Ok(());
        };
        for index in 0..rule.size() {
            let child = rule.child_on(index, symbol.is_flipped());
            self.count(child, start, if rule.is_run() { 2 } else { times })?;
            start += self.text.symbols.advance(child.id());
        }
        Ok(())
    }
}
