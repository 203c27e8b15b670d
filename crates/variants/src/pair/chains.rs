//! Chains of anchors that follow each other in one record of each genome, by the recurrence of Li, "Minimap2:
//! pairwise alignment for nucleotide sequences".

use std::cmp::Reverse;
use std::io;
use std::ops::Range;

use stringkin_core::internal::{reserve, zeros};
use stringkin_grammar::RecordId;

use super::anchors::Anchor;
use crate::profile::Profile;
use crate::seeds::SEED_LEN;
use crate::text::Text;

/// The most letters between two anchors of a chain. It spans two ribosomal operons in a row.
pub(super) const LONGEST_LINK: u64 = 20_000;
/// The earlier anchors that one may be linked to.
const LOOK_BACK: usize = 32;
/// The least score of a chain, which one seed alone does not have.
const LEAST_SCORE: i64 = 24;

#[derive(Clone, Debug)]
pub(super) struct Chain {
    pub(super) records: [RecordId; 2],
    pub(super) is_reverse: bool,
    /// About the letters of its anchors that lie outside repeats.
    pub(super) score: u64,
    /// Its places in [`Chains::anchors`].
    pub(super) anchors: Range<usize>,
}

impl Chain {
    /// A `span` of one of its genomes, from the forward strand to its own, or back.
    pub(super) fn turned(&self, text: &Text, side: usize, span: Range<u64>) -> Range<u64> {
        text.turned(span, side == 1 && self.is_reverse)
    }
}

#[derive(Clone, Copy, Debug)]
struct Member {
    anchor: Anchor,
    records: [RecordId; 2],
    /// The score of the best chain that ends with it, and how far back the member before lies.
    score: i64,
    back: usize,
}

impl Member {
    fn group(&self) -> ([RecordId; 2], bool) {
        (self.records, self.anchor.is_reverse)
    }
}

#[derive(Debug, Default)]
pub(super) struct Chains {
    /// The best first. No two have an anchor in common.
    pub(super) all: Vec<Chain>,
    pub(super) anchors: Vec<Anchor>,
    members: Vec<Member>,
    ends: Vec<usize>,
}

impl Chains {
    pub(super) fn find(
        &mut self,
        text: &Text,
        pair: [&Profile; 2],
        anchors: &[Anchor],
    ) -> io::Result<()> {
        self.score(text, pair, anchors)?;
        let Self { all, anchors, members, ends } = self;
        all.clear();
        anchors.clear();
        ends.clear();
        reserve(anchors, members.len())?;
        reserve(ends, members.len())?;
        ends.extend(0..members.len());
        ends.sort_unstable_by_key(|&end| (Reverse(members[end].score), end));
        let mut is_used = zeros::<bool>(members.len())?;
        for &end in &*ends {
            let (first, mut next) = (anchors.len(), Some(end));
            while let Some(at) = next.filter(|&at| !is_used[at]) {
                is_used[at] = true;
                anchors.push(members[at].anchor);
                next = (members[at].back > 0).then(|| at - members[at].back);
            }
            let score = members[end].score - next.map_or(0, |at| members[at].score);
            if score >= LEAST_SCORE {
                let (records, is_reverse) = members[end].group();
                anchors[first..].reverse();
                reserve(all, 1)?;
                all.push(Chain {
                    records,
                    is_reverse,
                    score: score as u64,
                    anchors: first..anchors.len(),
                });
            }
        }
        all.sort_unstable_by_key(|chain| (Reverse(chain.score), chain.anchors.start));
        Ok(())
    }

    fn score(&mut self, text: &Text, pair: [&Profile; 2], anchors: &[Anchor]) -> io::Result<()> {
        let members = &mut self.members;
        members.clear();
        reserve(members, anchors.len())?;
        members.extend(anchors.iter().map(|&anchor| {
            let second = text.turned(anchor.at[1]..anchor.at[1] + anchor.len, anchor.is_reverse);
            let records = [anchor.at[0], second.start].map(|start| text.record_at(start));
            let repeated = |side: usize, start: u64| {
                pair[side].repeated_in(start..start + anchor.len + 1 - SEED_LEN)
            };
            let score =
                (anchor.len - repeated(0, anchor.at[0]).max(repeated(1, second.start))) as i64;
            Member { anchor, records, score, back: 0 }
        }));
        members.sort_unstable_by_key(|own| (own.group(), own.anchor.at));
        for group in members.chunk_by_mut(|a, b| a.group() == b.group()) {
            for at in 1..group.len() {
                let own = group[at].score;
                for back in 1..=at.min(LOOK_BACK) {
                    let (earlier, later) = (group[at - back], &mut group[at]);
                    let Some((cost, gap)) = link(earlier.anchor, later.anchor) else { continue };
                    if earlier.score + own - cost > later.score {
                        (later.score, later.back) = (earlier.score + own - cost, back);
                    }
                    // Any still earlier one does as well by way of this one.
                    if gap == 0 {
                        break;
                    }
                }
            }
        }
        Ok(())
    }
}

/// What it costs to link `b` to a chain that ends with `a`, and the distance of their diagonals, if it can follow.
#[inline]
fn link(a: Anchor, b: Anchor) -> Option<(i64, i64)> {
    let [first, second] = [0, 1].map(|side| b.at[side] as i64 - (a.at[side] + a.len) as i64);
    let (shorter, gap) = (first.min(second), (first - second).abs());
    if shorter <= -(a.len.min(b.len) as i64) || shorter + gap > LONGEST_LINK as i64 {
        return None;
    }
    let for_gap = gap.checked_ilog2().map_or(0, |bits| 8 + 3 * i64::from(bits) + gap / 128);
    Some((for_gap + shorter.max(0) / 128 - shorter.min(0), gap))
}
