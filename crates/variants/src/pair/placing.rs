//! Which chains say where their letters belong, and which only match one copy of a repeat with another.
//!
//! Near-equal copies show as [repeats](crate::profile). Copies that differ more have unique seeds, so they show as
//! chains that compete for the same letters.

use std::io;
use std::ops::Range;

use stringkin_core::internal::{reserve, zeros};

use crate::profile::Profile;

/// A chain that aligns more repeats than other letters needs this many of those.
const PLACING_LETTERS: u64 = 300;

/// A stretch that a chain aligns, on the forward strand of one genome.
#[derive(Clone, Debug)]
pub(super) struct Stretch {
    pub(super) span: Range<u64>,
    pub(super) chain: usize,
}

/// Rules out each chain that is not placed in the `genome` that has these `stretches`: it lies in repeats, or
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
    for (is_placed, [all, repeated, contested]) in is_placed.iter_mut().zip(sums) {
        *is_placed &= all - repeated >= repeated.min(PLACING_LETTERS) && 2 * contested < all;
    }
    Ok(())
}
