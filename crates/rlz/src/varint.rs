//! Numbers and lengths in a block's streams, as LEB128.

/// The content of a block contradicts itself or the reference.
#[derive(Debug)]
pub(crate) struct Malformed;

#[inline]
pub(crate) fn push(out: &mut Vec<u8>, value: u64) {
    leb128::write::unsigned(out, value).expect("a vector takes any bytes");
}

#[inline]
pub(crate) fn take(bytes: &mut &[u8]) -> Result<u64, Malformed> {
    leb128::read::unsigned(bytes).map_err(|_| Malformed)
}

/// Takes a number that may be `limit` at most.
pub(crate) fn take_len(bytes: &mut &[u8], limit: usize) -> Result<usize, Malformed> {
    usize::try_from(take(bytes)?).ok().filter(|&len| len <= limit).ok_or(Malformed)
}

/// Takes a length from `lengths`, and that many bytes from `bytes`.
pub(crate) fn take_slice<'a>(
    lengths: &mut &[u8],
    bytes: &mut &'a [u8],
) -> Result<&'a [u8], Malformed> {
    let len = take_len(lengths, bytes.len())?;
    bytes.split_off(..len).ok_or(Malformed)
}
