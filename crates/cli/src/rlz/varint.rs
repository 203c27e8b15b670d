//! Numbers in LEB128: seven bits a byte, the lowest first.

use super::Malformed;

pub(super) fn push(out: &mut Vec<u8>, mut value: u64) {
    while value >= 0x80 {
        out.push(value as u8 | 0x80);
        value >>= 7;
    }
    out.push(value as u8);
}

pub(super) fn take(bytes: &mut &[u8]) -> Result<u64, Malformed> {
    let mut value = 0;
    for shift in (0..64).step_by(7) {
        let byte = *bytes.split_off_first().ok_or(Malformed)?;
        value |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Ok(value);
        }
    }
    Err(Malformed)
}

/// Takes a number that may be `limit` at most.
pub(super) fn take_len(bytes: &mut &[u8], limit: usize) -> Result<usize, Malformed> {
    usize::try_from(take(bytes)?).ok().filter(|&len| len <= limit).ok_or(Malformed)
}

/// Takes a length from `lengths`, and that many bytes from `bytes`.
pub(super) fn take_slice<'a>(
    lengths: &mut &[u8],
    bytes: &mut &'a [u8],
) -> Result<&'a [u8], Malformed> {
    let len = take_len(lengths, bytes.len())?;
    bytes.split_off(..len).ok_or(Malformed)
}
