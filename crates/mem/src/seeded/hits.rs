//! Confirms the table's entries against the store, and extends each hit inside its leaf.

use std::ops::{ControlFlow, Range};

use stringkin_grammar::raw::WINDOW;

use super::{Lookup, Match};
use crate::matcher::{Matcher, Ray};
use crate::seeds::Seeds;

/// The most by which a seed is shorter than a window.
pub(super) const MOST_SLACK: usize = 6;

/// By slack, then by the numbers of equal symbols before and after a seed: the windows that are
/// equal, as in `Lookup::possible`. The one that starts `i` early needs `i` before the seed and
/// `slack - i` after it.
const EQUAL_WINDOWS: [[[u8; 8]; 8]; MOST_SLACK + 1] = {
    let mut table = [[[0; 8]; 8]; MOST_SLACK + 1];
    let mut cell = 0;
    while cell < 64 * table.len() {
        let (slack, before, after) = (cell / 64, cell / 8 % 8, cell % 8);
        let most = if before < slack { before } else { slack };
        table[slack][before][after] = ((2 << most) - 1) & (!0 << slack.saturating_sub(after));
        cell += 1;
    }
    table
};

/// A seed of the query with the symbols around it, ready to be compared with many of the store.
pub(super) struct Surroundings {
    at: usize,
    len: usize,
    /// In DNA, for each strand: the bases up to `MOST_SLACK` past the seed, the last one highest.
    words: [u64; 2],
    windows: &'static [[u8; 8]; 8],
}

impl Surroundings {
    #[inline(always)]
    pub(super) fn new(matcher: &Matcher, seeds: &Seeds, at: usize) -> Self {
        let (query, len) = (&matcher.query, seeds.shape().len);
        let words = match query.text.is_dna() {
            true => [
                query.text.word_before(at + len + MOST_SLACK),
                query.text.word_before(query.mirror(at) + MOST_SLACK),
            ],
            false => [0; 2],
        };
        Self { at, len, words, windows: &EQUAL_WINDOWS[WINDOW - len] }
    }

    /// The windows that equal the store around its seed at `position`, on the forward and on the
    /// reverse strand. Leaf ends are ignored.
    #[inline(always)]
    fn equal_windows(&self, matcher: &Matcher, position: usize) -> [u8; 2] {
        let store = matcher.symbols.store();
        if !store.is_dna() {
            return [self.equal_bytes(matcher, position), 0];
        }
        const TAIL: usize = 2 * MOST_SLACK;
        let stored = store.word_before(position + self.len + MOST_SLACK);
        let mut equal = [0; 2];
        for (strand, word) in self.words.into_iter().enumerate() {
            let unequal = stored ^ word;
            let after = ((unequal >> (64 - TAIL)) | 1 << TAIL).trailing_zeros() as usize / 2;
            // Counted from the seed's end, so a mismatch inside the seed leaves too few.
            let upto = (unequal << TAIL | 1 << TAIL).leading_zeros() as usize / 2;
            let before = upto.wrapping_sub(self.len).min(MOST_SLACK);
            let windows = if strand == 0 {
                self.windows[before][after % 8]
            } else {
                self.windows[after % 8][before]
            };
            equal[strand] = std::hint::select_unpredictable(upto >= self.len, windows, 0);
        }
        equal
    }

    fn equal_bytes(&self, matcher: &Matcher, position: usize) -> u8 {
        let (store, query, at) = (matcher.symbols.store(), &matcher.query, self.at);
        let from = store.common_prefix(position, &query.text, at, WINDOW.min(query.len - at)).len;
        let before =
            store.common_suffix(position, &query.text, at, MOST_SLACK.min(at).min(position)).len;
        from.checked_sub(self.len).map_or(0, |after| self.windows[before][after])
    }

    /// Visits the matches inside the leaf at `position` that may hold one of the windows `wanted`,
    /// and returns the windows that are equal there. Both are sets as in `Lookup::possible`.
    #[inline(always)]
    fn each_match_at<B>(
        &self,
        matcher: &mut Matcher,
        position: usize,
        wanted: u8,
        mut each: impl FnMut(&mut Matcher, &Match) -> ControlFlow<B>,
    ) -> ControlFlow<B, u8> {
        let [forward, reverse] = self.equal_windows(matcher, position);
        let mut strands = u8::from(forward & wanted != 0) | u8::from(reverse & wanted != 0) << 1;
        while strands != 0 {
            let found = self.extend(matcher, position, strands & 1 == 0);
            each(matcher, &found)?;
            strands &= strands - 1;
        }
        ControlFlow::Continue(forward | reverse)
    }

    /// As `each_match_at`, for the matches that do hold the window at `window`.
    #[inline(always)]
    pub(super) fn each_hit_at<B>(
        &self,
        matcher: &mut Matcher,
        position: usize,
        window: usize,
        mut each: impl FnMut(&mut Matcher, &Match) -> ControlFlow<B>,
    ) -> ControlFlow<B, u8> {
        self.each_match_at(
            matcher,
            position,
            1 << (self.at - window),
            #[inline(always)]
            |matcher, found| match found.start <= window && window + WINDOW <= found.end {
                true => each(matcher, found),
                false => ControlFlow::Continue(()),
            },
        )
    }

    /// The match inside one leaf around the equal seed at `position`.
    #[inline(always)]
    fn extend(&self, matcher: &Matcher, position: usize, flipped: bool) -> Match {
        let Self { at, len, .. } = *self;
        let (id, leaf) = matcher.symbols.leaf_at(position);
        let (leftward, rightward) =
            (Ray::leftward(&matcher.query, at), Ray::rightward(&matcher.query, at + len));
        let (head, tail) = (position - leaf.start, leaf.end - position - len);
        let (head_ray, tail_ray) =
            if flipped { (rightward, leftward) } else { (leftward, rightward) };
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
}

/// The windows around a seed that may occur, as in `Lookup::possible`.
pub(super) fn possible_windows(matcher: &Matcher, seeds: &Seeds, seed: &Lookup) -> u8 {
    let (around, mut possible) = (Surroundings::new(matcher, seeds, seed.at), 0);
    for position in seeds.positions(seed.key, seed.entries.clone()) {
        let [forward, reverse] = around.equal_windows(matcher, position);
        possible |= forward | reverse;
    }
    possible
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
    let (around, mut possible) = (Surroundings::new(matcher, seeds, seed.at), 0);
    for position in seeds.positions(seed.key, seed.entries.clone()) {
        possible |= around.each_hit_at(matcher, position, window, &mut each)?;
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
    let wanted = windows.clone().fold(0, |set, window| set | 1 << (seed.at - window));
    let around = Surroundings::new(matcher, seeds, seed.at);
    for position in seeds.positions(seed.key, seed.entries.clone()) {
        let _ = around.each_match_at::<()>(matcher, position, wanted, |matcher, found| {
            if windows.contains(&found.start) && found.start + WINDOW <= found.end {
                each(matcher, found);
            }
            ControlFlow::Continue(())
        });
    }
}
