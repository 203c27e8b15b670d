//! From two genomes to the parts that align one to one.
//!
//! [Anchors](super::anchors) are [chained](super::chains), and each chain is [aligned](super::links) and
//! [trimmed](super::trim). One that [is placed](super::placing) keeps what no better one has [claimed](super::claims). Every tie is
//! broken by positions within the two genomes, whose order in the pair follows from their letters.

use std::cmp::Reverse;

use stringkin_core::internal::{reserve, with_capacity};
use stringkin_seqio::{ReadOptions, Result};

use super::anchors::{Anchor, Descent};
use super::chains::Chains;
use super::claims::{Claims, clip};
use super::links::Linker;
use super::placing::{Stretch, rule_out, rule_out_strays};
use super::runs::{Run, counts, parts, spans};
use super::trim::related;
use crate::profile::Profile;
use crate::seeds::Seeds;
use crate::text::Text;

/// What all pairs share.
pub(crate) struct Prepared<'g> {
    pub(crate) text: Text<'g>,
    pub(crate) seeds: Seeds,
    pub(crate) options: ReadOptions,
}

/// An alignment of bases alone, which has no letter in common with another of its pair.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Part<'r> {
    runs: &'r [Run],
    pub(crate) is_reverse: bool,
    /// Whether the runs have the two genomes in the other order than the caller.
    is_swapped: bool,
}

impl Part<'_> {
    /// The number of columns with two bases, and of those in which they differ.
    pub(crate) fn counts(&self) -> [u64; 2] {
        counts(self.runs)
    }

    /// Stretches without a gap, along the forward strand of the first genome: where each starts in both, and its length.
    pub(crate) fn blocks(&self, text: &Text) -> Vec<([u64; 2], u64)> {
        let mut blocks = Vec::from_iter(self.runs.chunk_by(|a, b| a.end() == b.at).map(|runs| {
            let [first, second] =
                spans(runs).map(|span| text.turned(span, self.is_swapped && self.is_reverse));
            let at = if self.is_swapped {
                [second.start, first.start]
            } else {
                [first.start, second.start]
            };
            (at, first.end - first.start)
        }));
        if self.is_swapped && self.is_reverse {
            blocks.reverse();
        }
        blocks
    }
}

/// The working memory for pairs. Use one on each thread.
pub(crate) struct PairAligner<'a> {
    prepared: &'a Prepared<'a>,
    descent: Descent,
    anchors: Vec<Anchor>,
    chains: Chains,
    linker: Linker,
    /// The related runs of all chains, and where those of each chain end.
    runs: Vec<Run>,
    ends: Vec<usize>,
    stretches: [Vec<Stretch>; 2],
    claims: [Claims; 2],
    clipped: Vec<Run>,
}

impl<'a> PairAligner<'a> {
    pub(crate) fn new(prepared: &'a Prepared) -> Self {
        let (descent, anchors, chains, linker, runs, ends, stretches, claims, clipped) =
            Default::default();
        Self { prepared, descent, anchors, chains, linker, runs, ends, stretches, claims, clipped }
    }

    /// Hands `each` the parts of two genomes, in no order.
    pub(crate) fn align(
        &mut self,
        [a, b]: [&Profile; 2],
        mut each: impl FnMut(Part) -> Result<()>,
    ) -> Result<()> {
        let (Prepared { text, seeds, .. }, is_swapped) = (self.prepared, b.rank < a.rank);
        let pair = if is_swapped { [b, a] } else { [a, b] };
        self.descent.find((text, seeds), pair, &mut self.anchors)?;
        self.chains.find(text, pair, &self.anchors)?;
        self.align_chains()?;
        let scores = Vec::from_iter(self.chains.all.iter().map(|chain| chain.score));
        let mut is_placed = vec![true; scores.len()];
        for (genome, stretches) in pair.into_iter().zip(&mut self.stretches) {
            rule_out(genome, stretches, &scores, &mut is_placed)?;
        }
        let runs_of = |number: usize| &self.runs[self.ends[number]..self.ends[number + 1]];
        rule_out_strays(
            text,
            (0..scores.len()).map(|number| (&self.chains.all[number], runs_of(number))),
            &mut is_placed,
        );
        self.claims.iter_mut().for_each(Claims::clear);
        for (number, chain) in self.chains.all.iter().enumerate().filter(|own| is_placed[own.0]) {
            let runs = runs_of(number);
            let claimed = [0, 1].map(|side| {
                let claimed =
                    self.claims[side].within(chain.turned(text, side, spans(runs)[side].clone()));
                let mut claimed =
                    Vec::from_iter(claimed.map(|span| chain.turned(text, side, span)));
                claimed.sort_unstable_by_key(|span| Reverse(span.start));
                claimed
            });
            clip(runs, claimed, &mut self.clipped)?;
            for runs in related(&self.clipped).flat_map(parts) {
                for (side, span) in spans(runs).into_iter().enumerate() {
                    self.claims[side].add(chain.turned(text, side, span));
                }
                each(Part { runs, is_reverse: chain.is_reverse, is_swapped })?;
            }
        }
        Ok(())
    }

    /// Aligns each chain by itself, and keeps what is related.
    fn align_chains(&mut self) -> Result<()> {
        let Prepared { text, options, .. } = self.prepared;
        self.stretches.iter_mut().for_each(Vec::clear);
        self.runs.clear();
        self.ends = with_capacity(self.chains.all.len() + 1)?;
        self.ends.push(0);
        for (number, chain) in self.chains.all.iter().enumerate() {
            let anchors = &self.chains.anchors[chain.anchors.clone()];
            self.linker.begin(text, chain, anchors[0])?;
            for &anchor in anchors {
                options.check_stop()?;
                self.linker.add(text, chain, anchor)?;
            }
            for runs in related(self.linker.finish(text, chain)?) {
                reserve(&mut self.runs, runs.len())?;
                self.runs.push(Run { starts_part: true, ..runs[0] });
                self.runs.extend(&runs[1..]);
                for (side, span) in spans(runs).into_iter().enumerate() {
                    reserve(&mut self.stretches[side], 1)?;
                    self.stretches[side]
                        .push(Stretch { span: chain.turned(text, side, span), chain: number });
                }
            }
            self.ends.push(self.runs.len());
        }
        Ok(())
    }
}
