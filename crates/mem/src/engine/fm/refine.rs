//! Parts groups of tied suffixes by their next letters, which it reads in the order of the text.
//!
//! In a text of gigabytes, most of the cost of reading a letter at random is to find its page. A third of
//! the suffixes of a genome are tied, and most of those differ soon after.

use std::ops::Range;

use stringkin_core::Packed;
use stringkin_core::internal::width_of;

use super::suffix::{Format, first_letters};
use crate::engine::text::Text;

/// The chunks that are read for each suffix.
const CHUNKS: usize = 2;
/// The text is read in this many parts, each of which spans few pages.
const PART_BITS: usize = 11;
/// The suffixes between asking for memory and reading it.
const AHEAD: usize = 16;

/// Sorts each of `groups` of `suffixes`, whose first `known` letters are equal if zeros follow the end of a
/// piece, by some more. Leaves the groups that remain, and returns their equal letters.
#[inline(always)]
pub(super) fn refine(
    (text, letters, format): (&Text, &Packed<&[u8]>, Format),
    suffixes: &mut [u64],
    groups: &mut Vec<Range<usize>>,
    known: usize,
) -> usize {
    let tied = groups
        .iter()
        .flat_map(|group| &suffixes[group.clone()])
        .map(|&suffix| format.position(suffix));
    let (shift, mut next, mut total) =
        (width_of(text.len() as u64).saturating_sub(PART_BITS), vec![0; 1 << PART_BITS], 0);
    tied.clone().for_each(|position| next[position >> shift] += 1);
    next.iter_mut().for_each(|count| total += std::mem::replace(count, total));

    // Each place holds a position, and then the letters there.
    let (mut places, mut place_of) = (vec![[0; CHUNKS]; total], Vec::with_capacity(total));
    for position in tied {
        let place = &mut next[position >> shift];
        places[*place][0] = position as u64;
        place_of.push(*place);
        *place += 1;
    }
    for place in 0..total {
        places.get(place + AHEAD).inspect(|later| letters.prefetch(later[0] as usize + known));
        let position = places[place][0] as usize;
        let end = text.piece_at(position).1.end;
        places[place] = std::array::from_fn(|chunk| {
            first_letters(letters, end.min(position + known + chunk * letters.chunk_len()), end)
        });
    }

    let (mut keyed, mut done) = (Vec::new(), 0);
    for group in std::mem::take(groups) {
        keyed.clear();
        for &suffix in &suffixes[group.clone()] {
            place_of
                .get(done + AHEAD)
                .inspect(|&&later| stringkin_core::vector::prefetch_item(&places, later));
            let [first, second] = places[place_of[done]];
            keyed.push((u128::from(first) << 64 | u128::from(second), suffix));
            done += 1;
        }
        keyed.sort_unstable_by_key(|&(key, _)| key);
        let mut start = group.start;
        for equal in keyed.chunk_by(|a, b| a.0 == b.0) {
            groups.extend((equal.len() > 1).then_some(start..start + equal.len()));
            for &(_, suffix) in equal {
                suffixes[start] = suffix;
                start += 1;
            }
        }
    }
    known + CHUNKS * letters.chunk_len()
}
