//! Numbers as LEB128, in the streams of a file.

use crate::damage::damaged;

#[inline]
pub(crate) fn push(out: &mut Vec<u8>, value: u64) {
    leb128::write::unsigned(out, value).expect("a vector takes any bytes");
}

/// Takes a number off the front of `bytes`, or gives up the walk.
#[inline(always)]
pub(crate) fn take(bytes: &mut &[u8]) -> u64 {
    if let [short @ 0..0x80, rest @ ..] = *bytes {
        *bytes = rest;
        return u64::from(*short);
    }
    leb128::read::unsigned(bytes).unwrap_or_else(|_| damaged("a stream of numbers is cut off"))
}

/// Writes twice a number, or twice its complement plus 1 if it is negative.
pub(crate) fn push_signed(out: &mut Vec<u8>, value: i64) {
    push(out, (value << 1 ^ value >> 63) as u64);
}

pub(crate) fn take_signed(bytes: &mut &[u8]) -> i64 {
    let folded = take(bytes);
    (folded >> 1) as i64 ^ -((folded & 1) as i64)
}
