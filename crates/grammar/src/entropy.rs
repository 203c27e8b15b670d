//! Packs a stream of bytes by binary arithmetic coding, a bit at a time from the highest.
//!
//! Each bit's probability adapts to the bits before it in its byte, and to up to two bytes before that. This
//! is not left to a compression crate, since the same collection has to give the same file in every
//! release.

use crate::{Error, numbers};

const PROBABILITY_BITS: u32 = 16;
/// A probability moves by 2^-this of the way to each bit.
const RATE: u32 = 5;

/// The range of 32-bit numbers that the bits so far have left, and the probabilities of a 1.
struct Coder {
    low: u32,
    high: u32,
    ones: Vec<[u16; 256]>,
    context: usize,
}

impl Coder {
    fn new(order: u8) -> Self {
        let ones = vec![[1 << (PROBABILITY_BITS - 1); 256]; 1 << (8 * order)];
        Self { low: 0, high: u32::MAX, ones, context: 0 }
    }

    /// Passes one byte. `bit` gets the highest number that stands for a 1, and gives the next bit. `settle`
    /// gets each byte that all numbers of the range come to share.
    #[inline(always)]
    fn byte<S>(
        &mut self,
        state: &mut S,
        bit: impl Fn(&mut S, u32) -> bool,
        settle: impl Fn(&mut S, u8),
    ) -> u8 {
        let (ones, mut node) = (&mut self.ones[self.context], 1);
        while node < 256 {
            let one = &mut ones[node];
            let middle = self.low
                + ((u64::from(self.high - self.low) * u64::from(*one)) >> PROBABILITY_BITS) as u32;
            let is_one = bit(state, middle);
            let [if_one, if_zero] = [
                (self.low, middle, *one + (!*one >> RATE)),
                (middle + 1, self.high, *one - (*one >> RATE)),
            ];
            (self.low, self.high, *one) = std::hint::select_unpredictable(is_one, if_one, if_zero);
            node = 2 * node + usize::from(is_one);
            while (self.low ^ self.high) >> 24 == 0 {
                settle(state, (self.low >> 24) as u8);
                (self.low, self.high) = (self.low << 8, self.high << 8 | 0xFF);
            }
        }
        self.context = (self.context << 8 | node & 0xFF) & (self.ones.len() - 1);
        node as u8
    }
}

/// `order` is the number of bytes that predict the next, at most 2.
pub(crate) fn pack(bytes: &[u8], order: u8) -> bytes::Bytes {
    let (mut coder, mut out) = (Coder::new(order), Vec::new());
    numbers::push(&mut out, (bytes.len() as u64) << 2 | u64::from(order));
    for &byte in bytes {
        let bit =
            |(_, rest): &mut (&mut Vec<u8>, u8), _| std::mem::replace(rest, *rest << 1) >= 0x80;
        coder.byte(&mut (&mut out, byte), bit, |(out, _), settled| out.push(settled));
    }
    out.extend(coder.low.to_be_bytes());
    out.into()
}

pub(crate) fn unpack(mut packed: &[u8]) -> Result<Vec<u8>, Error> {
    let wrong = || Error::Damaged("a compressed section does not unpack".into());
    let head = numbers::take(&mut packed).ok().filter(|head| head & 3 < 3).ok_or_else(wrong)?;
    let (&first, rest) = packed.split_first_chunk().ok_or_else(wrong)?;
    let (mut coder, mut state, mut out) =
        (Coder::new(head as u8 & 3), (u32::from_be_bytes(first), 0), Vec::new());
    while (out.len() as u64) < head >> 2 && state.1 <= rest.len() {
        let settle = |(number, read): &mut (u32, usize), _| {
            (*number, *read) =
                (*number << 8 | u32::from(rest.get(*read).copied().unwrap_or(0)), *read + 1);
        };
        out.push(coder.byte(&mut state, |(number, _), middle| *number <= middle, settle));
    }
    (state == (coder.low, rest.len())).then_some(out).ok_or_else(wrong)
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::{Random, fibonacci};

    use super::*;

    #[test]
    fn bytes_come_back_and_take_about_their_entropy() {
        let (random, all) = (&mut Random::new(1), Vec::from_iter(0..=u8::MAX));
        let cases = [
            (Vec::new(), 0),
            (vec![0xFF; 80_000], 0),
            (random.word(b"ab", 80_000), 1),
            (random.word(&all, 80_000), 8),
        ];
        for (bytes, bits) in cases.into_iter().chain([(fibonacci(0, 9, 80_000), 1)]) {
            for order in 0..3 {
                let packed = pack(&bytes, order);
                assert_eq!(unpack(&packed).unwrap(), bytes);
                assert!(packed.len() < 300 + bytes.len() * bits * 21 / 160);
                assert!(unpack(&packed[..packed.len() - 1]).is_err());
            }
        }
    }
}
