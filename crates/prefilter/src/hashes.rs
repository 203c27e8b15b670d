//! The hashes by which syncmers are chosen.

/// What each pair of bases adds to a hash: as the outer pair of its four, and as the inner one.
pub(crate) const PAIRS: [[u8; 16]; 2] = [
    [183, 42, 229, 101, 14, 150, 77, 208, 123, 250, 59, 167, 31, 196, 88, 139],
    [66, 211, 5, 154, 239, 97, 178, 36, 131, 20, 220, 83, 190, 112, 49, 245],
];
/// The same for the reverse complement of each pair.
pub(crate) const MIRRORED: [[u8; 16]; 2] = {
    let (mut mirrored, mut pair) = (PAIRS, 0);
    while pair < 16 {
        let other = (!pair >> 2 & 3) | (!pair & 3) << 2;
        (mirrored[0][pair], mirrored[1][pair]) = (PAIRS[0][other], PAIRS[1][other]);
        pair += 1;
    }
    mirrored
};
/// The k-mers that are judged together.
pub(crate) const BLOCK: usize = 64;
