//! Confirms the table's entries against the store, and extends each hit inside its leaf.

use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::WINDOW;

use super::{Lookup, Match};
use crate::matcher::{Matcher, Ray};
use crate::seeds::Seeds;

/// The windows around the query's seed at `at` that equal the store around its seed at `position`,
/// as in `Lookup::possible`, on the forward and on the reverse strand. Leaf ends are ignored.
#[inline(always)]
fn equal_windows(matcher: &Matcher, len: usize, at: usize, position: usize) -> [u8; 2] {
    let (store, query, slack) = (matcher.symbols.store(), &matcher.query, WINDOW - len);
    // The window that starts `i` early needs `i` equal symbols before the seed, `slack - i` after.
    let windows = |before: usize, after: usize| {
        ((2u32 << before.min(slack)) - 1 & !0 << (slack - after.min(slack))) as u8
    };
    if !store.is_dna() {
        let from = store.common_prefix(position, &query.text, at, WINDOW.min(query.len - at)).len;
        let before =
            store.common_suffix(position, &query.text, at, slack.min(at).min(position)).len;
        return [from.checked_sub(len).map_or(0, |after| windows(before, after)), 0];
    }
    let (from, upto) = (store.word(position), store.word_before(position));
    let agree = |at: usize| {
        let from = (from ^ query.text.word(at)).trailing_zeros() as usize / 2;
        let before = (upto ^ query.text.word_before(at)).leading_zeros() as usize / 2;
        (from >= len, before, from.wrapping_sub(len))
    };
    let ((forward, before, after), (reverse, mirrored_after, mirrored_before)) =
        (agree(at), agree(query.mirror(at + len)));
    [
        windows(before, after) * u8::from(forward),
        windows(mirrored_before, mirrored_after) * u8::from(reverse),
    ]
}

/// The windows around a seed that may occur, as in `Lookup::possible`.
#[inline]
pub(super) fn possible_windows(matcher: &Matcher, seeds: &Seeds, seed: &Lookup) -> u8 {
    seeds.positions(seed.key, seed.entries.clone()).fold(0, |possible, position| {
        let [forward, reverse] = equal_windows(matcher, seeds.shape().len, seed.at, position);
        possible | forward | reverse
    })
}

/// Visits each match inside a leaf that holds the window at `window`, whose seed is `seed`. If it
/// is not cut short, it returns [`possible_windows`].
#[inline(always)]
pub(crate) fn each_hit<B>(
    matcher: &mut Matcher,
    seeds: &Seeds,
    seed: &Lookup,
    window: usize,
    mut each: impl FnMut(&mut Matcher, &Match) -> ControlFlow<B>,
) -> ControlFlow<B, u8> {
    let (len, mut possible) = (seeds.shape().len, 0);
    for position in seeds.positions(seed.key, seed.entries.clone()) {
        let equal = equal_windows(matcher, len, seed.at, position);
        possible |= equal[0] | equal[1];
        let mut strands =
            equal[0] >> (seed.at - window) & 1 | (equal[1] >> (seed.at - window) & 1) << 1;
        while strands != 0 {
            let found = extend(matcher, len, seed.at, position, strands & 1 == 0);
            if found.start <= window && window + WINDOW <= found.end {
                each(matcher, &found)?;
            }
            strands &= strands - 1;
        }
    }
    ControlFlow::Continue(possible)
}

/// Visits each match inside a leaf whose first window is one of `windows`, all of which have `seed`.
#[inline]
pub(crate) fn each_hit_starting_in(
    matcher: &mut Matcher,
    seeds: &Seeds,
    seed: &Lookup,
    windows: Range<usize>,
    mut each: impl FnMut(&mut Matcher, &Match),
) {
    let len = seeds.shape().len;
    let wanted = windows.clone().fold(0, |set, window| set | 1 << (seed.at - window));
    for position in seeds.positions(seed.key, seed.entries.clone()) {
        let equal = equal_windows(matcher, len, seed.at, position);
        for flipped in
            [false, true].into_iter().filter(|&strand| equal[usize::from(strand)] & wanted != 0)
        {
            let found = extend(matcher, len, seed.at, position, flipped);
            if windows.contains(&found.start) && found.start + WINDOW <= found.end {
                each(matcher, &found);
            }
        }
    }
}

/// The match inside one leaf around equal seeds of length `len`.
#[inline(always)]
fn extend(matcher: &Matcher, len: usize, at: usize, position: usize, flipped: bool) -> Match {
    let (id, leaf) = matcher.symbols.leaf_at(position);
    let (leftward, rightward) =
        (Ray::leftward(&matcher.query, at), Ray::rightward(&matcher.query, at + len));
    let (head, tail) = (position - leaf.start, leaf.end - position - len);
    let (head_ray, tail_ray) = if flipped { (rightward, leftward) } else { (leftward, rightward) };
    let in_head = matcher.store(position, true, head, head_ray).len;
    let in_tail = matcher.store(position + len, false, tail, tail_ray).len;
    let (left, right) = if flipped { (in_tail, in_head) } else { (in_head, in_tail) };
    let (before, after) = if flipped { (tail, head) } else { (head, tail) };
    Match {
        symbol: id.signed(flipped),
        start: at - left,
        end: at + len + right,
        before: (before - left) as u64,
        after: (after - right) as u64,
    }
}
