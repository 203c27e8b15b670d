//! Cuts from an alignment what only looks aligned.
//!
//! The best path through unrelated letters matches half of them, and that through distant homologues puts its gaps
//! by chance. So the columns are scored anew, in ways that forgive one long indel, and only stretches of a high score stay.

use std::ops::Range;

use super::runs::Run;

/// A match gives 1. A stretch ends at its best score once it falls by `drop`, and stays if that is `least`.
#[derive(Clone, Copy)]
struct Scoring {
    mismatch: i64,
    drop: i64,
    least: i64,
}

/// Cuts even a short stretch of under two thirds matches.
const UNRELATED: Scoring = Scoring { mismatch: 2, drop: 30, least: 30 };
/// Cuts an end, or a long stretch, of under four fifths.
const DISTANT: Scoring = Scoring { mismatch: 4, drop: 200, least: 80 };
/// A gap costs this, and 1 for each of its first `PRICED_LETTERS`.
const GAP: i64 = 4;
const PRICED_LETTERS: u64 = 10;

/// The stretches of `runs` that stay. Each starts and ends with a match.
pub(super) fn related(runs: &[Run]) -> impl Iterator<Item = &[Run]> {
    stretches(runs, UNRELATED).flat_map(|runs| stretches(runs, DISTANT))
}

fn stretches(
    runs: &[Run],
    Scoring { mismatch, drop, least }: Scoring,
) -> impl Iterator<Item = &[Run]> {
    let (mut kept, mut score, mut best) = (Vec::<Range<usize>>::new(), 0, (0, 0..0));
    for (at, run) in runs.iter().enumerate() {
        let before = at.checked_sub(1).map_or(Some(0), |before| cost_between(&runs[before], run));
        score -= before.unwrap_or(drop) + if run.is_match { 0 } else { mismatch * run.len as i64 };
        if score <= 0.max(best.0 - drop) {
            let start = at + usize::from(!run.is_match);
            let (highest, stretch) = std::mem::replace(&mut best, (0, start..start));
            kept.extend((highest >= least).then_some(stretch));
            score = 0;
        }
        if run.is_match {
            score += run.len as i64;
            if score > best.0 {
                best = (score, best.1.start..at + 1);
            }
        }
    }
    kept.extend((best.0 >= least).then_some(best.1));
    kept.into_iter().map(|stretch| &runs[stretch])
}

/// `None` if more than a few letters between two runs are not aligned.
fn cost_between(a: &Run, b: &Run) -> Option<i64> {
    let [first, second] = [0, 1].map(|side| b.at[side] - a.end()[side]);
    match first.abs_diff(second) {
        _ if b.starts_part && first.max(second) > PRICED_LETTERS => None,
        0 => Some(0),
        gap => Some(GAP + gap.min(PRICED_LETTERS) as i64),
    }
}
