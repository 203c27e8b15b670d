//! Streams of numbers as LEB128.

use crate::Error;

#[inline]
pub(crate) fn push(out: &mut Vec<u8>, value: u64) {
    leb128::write::unsigned(out, value).expect("a vector takes any bytes");
}

/// Takes a number off the front of `bytes`.
#[inline]
pub(crate) fn take(bytes: &mut &[u8]) -> Result<u64, Error> {
    leb128::read::unsigned(bytes)
        .map_err(|_| Error::Damaged("a stream of numbers is cut off".into()))
}

/// Writes twice a number, or twice its complement plus 1 if it is negative.
pub(crate) fn push_signed(out: &mut Vec<u8>, value: i64) {
    push(out, (value << 1 ^ value >> 63) as u64);
}

pub(crate) fn take_signed(bytes: &mut &[u8]) -> Result<i64, Error> {
    take(bytes).map(|folded| (folded >> 1) as i64 ^ -((folded & 1) as i64))
}
