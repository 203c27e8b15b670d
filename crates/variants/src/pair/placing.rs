//! Which chains say where their letters belong, and which only match one copy of a repeat with another.
//!
//! Near-equal copies show as [repeats](crate::profile). Copies that differ more have unique seeds, so they show as
//! chains that compete for the same letters.

use std::io;
use std::ops::Range;

use stringkin_core::internal::{reserve, zeros};

use super::chains::Chain;
use super::runs::{Run, counts};
use crate::profile::Profile;
use crate::text::Text;

/// A chain needs as high a score as it aligns letters of repeats, or this. A cut in one copy makes a few seeds of
/// the other unique, which must not be enough.
const PLACING_LETTERS: u64 = 200;
/// The most columns of a stray, and how many times the pair's share of mismatches it has.
const LONGEST_STRAY: u64 = 2000;
const STRAY_EXCESS: f64 = 300.0;

/// A stretch that a chain aligns, on the forward strand of one genome.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub(super) span: Range<u64>,
    pub(super) chain: usize,
}

/// Rules out each chain that is not placed in the `genome` that has these `stretches`: it scores too little for its repeats, or
/// chains of at least half its score align half of its letters too.
pub(super) fn rule_out(
    genome: &Profile,
    stretches: &mut [Stretch],
    scores: &[u64],
    is_placed: &mut [bool],
) -> io::Result<()> {
    // For each chain its letters, those in repeats, and those of rivals.
    let mut sums = zeros::<[u64; 3]>(scores.len())?;
    let mut open = Vec::<&Stretch>::new();
    stretches.sort_unstable_by_key(|own| own.span.start);
    for own in &*stretches {
        sums[own.chain][0] += own.span.end - own.span.start;
        sums[own.chain][1] += genome.repeated_in(own.span.clone());
        open.retain(|other| other.span.end > own.span.start);
        for other in &open {
            for [chain, rival] in [[own.chain, other.chain], [other.chain, own.chain]] {
                if 2 * scores[rival] >= scores[chain] {
                    sums[chain][2] += own.span.end.min(other.span.end) - own.span.start;
                }
            }
        }
        reserve(&mut open, 1)?;
        open.push(own);
    }
    for ((is_placed, [all, repeated, contested]), &score) in
        is_placed.iter_mut().zip(sums).zip(scores)
    {
        // The right copy of a repeat matches most of the letters that tell the copies apart.
        let is_other_copy = 2 * repeated > all && 2 * score < all - repeated;
        *is_placed &=
            !is_other_copy && score >= repeated.min(PLACING_LETTERS) && 2 * contested < all;
    }
    Ok(())
}

/// Rules out each *stray*: a chain that is a small piece of both its records, and has many times the mismatches that
/// its length has in the pair. Between close relatives that is a paralogue, or a gene of two different phages.
pub(super) fn rule_out_strays<'a>(
    text: &Text,
    chains: impl Iterator<Item = (&'a Chain, &'a [Run])>,
    is_placed: &mut [bool],
) {
    let chains = Vec::from_iter(chains.map(|(chain, runs)| (chain, counts(runs))));
    let placed = chains.iter().zip(&*is_placed).filter(|own| *own.1).map(|own| own.0.1);
    let [all, all_unequal] = placed.fold([0; 2], |sums, own| [sums[0] + own[0], sums[1] + own[1]]);
    for (is_placed, (chain, [columns, unequal])) in is_placed.iter_mut().zip(chains) {
        let shorter = chain
            .records
            .map(|record| text.span_of(record))
            .map(|span| span.end - span.start)
            .into_iter()
            .min();
        let expected = all_unequal as f64 * columns as f64 / all as f64;
        let is_small = columns < LONGEST_STRAY && Some(2 * columns) < shorter;
        *is_placed &= !(is_small && unequal as f64 > 2.0 + STRAY_EXCESS * expected);
    }
}
