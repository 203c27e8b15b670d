//! Tells lists of like items from varied code.
//!
//! Any two rows of assignments, of assertions or of getters p-match, so such a match is no sign of
//! copying. What gives a list away is that it has few shapes. A *shape* is four tokens in a row,
//! with all names and literals taken as equal: `self.a = a; self.b = b; …` has six however long it
//! is, while 50 tokens of ordinary code seldom have fewer than 30.

use rustc_hash::FxHashMap;

use super::labels;

const SHAPE_LEN: usize = 4;

/// A window of the default 50 tokens has this many places for a shape.
const PLACES: usize = 47;

/// With fewer shapes in that many places or more, a window is a list. A shorter window needs the
/// same share. Raising it trades renamed copies of repetitive code for fewer false ones.
const MIN_SHAPES: usize = 30;

/// For each window of `width` codes, whether it is a list.
pub(super) fn windows_in_lists(codes: &[i32], width: usize) -> Vec<bool> {
    let window_count = (codes.len() + 1).saturating_sub(width);
    if window_count == 0 || width < SHAPE_LEN {
        return vec![false; window_count];
    }
    let places = width + 1 - SHAPE_LEN;
    // How the number of repeated shapes changes from one window to the next. A shape and its last
    // occurrence are together in a range of windows.
    let mut changes = vec![0isize; codes.len()];
    let mut last_seen = FxHashMap::default();
    let literals = [labels::NUMBER, labels::STRING].map(labels::of);
    let outline = |&code: &i32| if literals.contains(&code) { 0 } else { code.min(0) };
    let outlines: Vec<i32> = codes.iter().map(outline).collect();
    for (at, shape) in outlines.array_windows::<SHAPE_LEN>().enumerate() {
        if let Some(before) = last_seen.insert(*shape, at)
            && at - before < places
        {
            changes[(at + 1).saturating_sub(places)] += 1;
            changes[before + 1] -= 1;
        }
    }
    let needed = places.min(PLACES) * MIN_SHAPES / PLACES;
    let mut shapes = places as isize;
    let is_list = |change: &isize| {
        shapes -= change;
        shapes < needed as isize
    };
    changes[..window_count].iter().map(is_list).collect()
}
