//! The numbers in events: of a known width, or as LEB128.

/// A little-endian number of up to 8 bytes.
#[inline(always)]
pub(crate) fn number(bytes: &[u8]) -> u64 {
    let len = bytes.len();
    // Two loads, which may overlap, need no loop.
    match (bytes.first_chunk(), bytes.last_chunk()) {
        (Some(&low), Some(&high)) => {
            u64::from(u32::from_le_bytes(low))
                | u64::from(u32::from_le_bytes(high)) << (8 * (len - 4))
        }
        _ if len == 0 => 0,
        _ => [0, len / 2, len - 1]
            .into_iter()
            .fold(0, |number, at| number | u64::from(bytes[at]) << (8 * at)),
    }
}

pub(crate) fn write_number(number: u64, bytes: usize, out: &mut Vec<u8>) {
    out.extend_from_slice(&number.to_le_bytes()[..bytes]);
}

pub(crate) fn write_varint(number: u64, out: &mut Vec<u8>) {
    leb128::write::unsigned(out, number).expect("a vector takes any bytes");
}

/// Takes a number off the front of `bytes`, if they start with one. A search reads one for each
/// event, and nearly all have one byte or two.
#[inline(always)]
pub(crate) fn take_varint(bytes: &mut &[u8]) -> Option<u64> {
    let number;
    (number, *bytes) = match *bytes {
        [short @ 0..0x80, rest @ ..] => (u64::from(*short), rest),
        [low, high @ 0..0x80, rest @ ..] => (u64::from(low & 0x7F) | u64::from(*high) << 7, rest),
        long => take_long(long)?,
    };
    Some(number)
}

#[cold]
fn take_long(mut bytes: &[u8]) -> Option<(u64, &[u8])> {
    Some((leb128::read::unsigned(&mut bytes).ok()?, bytes))
}
