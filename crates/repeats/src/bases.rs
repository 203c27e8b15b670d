//! What counts as a base in a repeat.

use std::ops::Range;

/// Spells U as T.
#[inline]
pub(crate) fn fold_uracil(letters: &mut [u8]) {
    if let Some(first) = memchr::memchr(b'U', letters) {
        letters[first..].iter_mut().for_each(|letter| *letter -= u8::from(*letter == b'U'));
    }
}

#[inline]
pub(crate) fn is_base(letter: u8) -> bool {
    (letter == b'A') | (letter == b'C') | (letter == b'G') | (letter == b'T')
}

/// The longest stretches of A, C, G and T, in order.
pub(crate) fn stretches(letters: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + leading::<false>(&letters[end..]);
        end = start + leading::<true>(&letters[start..]);
        (start < end).then_some(start..end)
    })
}

/// How many letters at the start are bases, or how many are not.
#[inline]
fn leading<const BASES: bool>(letters: &[u8]) -> usize {
    const BLOCK: usize = 32;
    // Without branches, so that a block is a few vector instructions.
    let is_even = |block: &[u8; BLOCK]| {
        block.iter().fold(0, |odd, &letter| odd | u8::from(is_base(letter) != BASES)) == 0
    };
    let (blocks, _) = letters.as_chunks();
    let even = BLOCK * blocks.iter().take_while(|block| is_even(block)).count();
    if even == BLOCK * blocks.len() && letters.last_chunk().is_some_and(is_even) {
        return letters.len();
    }
    even + letters[even..].iter().take_while(|&&letter| is_base(letter) == BASES).count()
}
