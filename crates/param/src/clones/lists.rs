//! Tells lists of like items from varied code.
//!
//! Any two rows of assignments, of assertions or of getters p-match, so such a match is no sign of
//! copying. What gives a list away is that it has few shapes. A *shape* is four tokens in a row,
//! with all names and literals taken as equal: `self.a = a; self.b = b; …` has six however long it
//! is, while 50 tokens of ordinary code seldom have fewer than 30.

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
    let mut changes = vec![0i32; codes.len()];
    let literals = [labels::NUMBER, labels::STRING].map(labels::of);
    let outline = |&code: &i32| if literals.contains(&code) { 0 } else { code.min(0) };
    let outlines: Vec<i32> = codes.iter().map(outline).collect();
    // The places with one hash form a chain, the latest first, which is followed within the window.
    // Places count from 1 there, and 0 ends a chain.
    let mut heads = vec![0u32; (places + 1000).next_power_of_two()];
    let mut chain = vec![0u32; codes.len()];
    for (at, shape) in outlines.array_windows::<SHAPE_LEN>().enumerate() {
        let hash = shape.iter().fold(0, |hash: u64, &code| hash.rotate_left(15) ^ code as u64);
        let head = (hash.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize & (heads.len() - 1);
        chain[at] = std::mem::replace(&mut heads[head], at as u32 + 1);
        let first_window = (at + 1).saturating_sub(places);
        let mut next = chain[at] as usize;
        while next > first_window && outlines[next - 1..][..SHAPE_LEN] != *shape {
            next = chain[next - 1] as usize;
        }
        let is_repeated = i32::from(next > first_window);
        changes[first_window] += is_repeated;
        changes[next] -= is_repeated;
    }
    let needed = places.min(PLACES) * MIN_SHAPES / PLACES;
    let mut shapes = places as i32;
    let is_list = |change: &i32| {
        shapes -= change;
        shapes < needed as i32
    };
    changes[..window_count].iter().map(is_list).collect()
}
