//! Common prefixes and suffixes of slices, eight bytes at a time.

use crate::Letter;

/// How many letters `a` and `b` share at their starts.
#[inline]
pub fn common_prefix<S: Letter>(a: &[S], b: &[S]) -> usize {
    let len = a.len().min(b.len());
    let (a_words, a_rest) = bytemuck::cast_slice::<S, u8>(&a[..len]).as_chunks::<8>();
    let (b_words, b_rest) = bytemuck::cast_slice::<S, u8>(&b[..len]).as_chunks::<8>();
    let mut bytes = 0;
    for (&x, &y) in a_words.iter().zip(b_words) {
        let difference = u64::from_le_bytes(x) ^ u64::from_le_bytes(y);
        if difference != 0 {
            return (bytes + difference.trailing_zeros() as usize / 8) / size_of::<S>();
        }
        bytes += 8;
    }
    (bytes + a_rest.iter().zip(b_rest).take_while(|(x, y)| x == y).count()) / size_of::<S>()
}

/// How many letters `a` and `b` share at their ends.
#[inline]
pub fn common_suffix<S: Letter>(a: &[S], b: &[S]) -> usize {
    let len = a.len().min(b.len());
    let (a_rest, a_words) = bytemuck::cast_slice::<S, u8>(&a[a.len() - len..]).as_rchunks::<8>();
    let (b_rest, b_words) = bytemuck::cast_slice::<S, u8>(&b[b.len() - len..]).as_rchunks::<8>();
    let mut bytes = 0;
    for (&x, &y) in a_words.iter().rev().zip(b_words.iter().rev()) {
        let difference = u64::from_le_bytes(x) ^ u64::from_le_bytes(y);
        if difference != 0 {
            return (bytes + difference.leading_zeros() as usize / 8) / size_of::<S>();
        }
        bytes += 8;
    }
    let rest = a_rest.iter().rev().zip(b_rest.iter().rev());
    (bytes + rest.take_while(|(x, y)| x == y).count()) / size_of::<S>()
}
