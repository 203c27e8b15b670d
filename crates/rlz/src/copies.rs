//! Letters as copies from the reference, with literals between them.
//!
//! The phrases cover what they can of the input. To store them in few bytes, one that is too
//! short to pay for its address becomes literals, the next one grows backwards over those, and an
//! address is stored as its distance from where the last copy would have gone on. A substitution
//! then costs one literal and a distance of 0.

use stringkin_mem::Alphabet;

use crate::reference::{Phrase, Reference};
use crate::varint::{self, Malformed};

/// The streams that give the letters of a block.
#[derive(Default)]
pub(crate) struct Copies {
    /// The number of literals before each copy, and after the last one.
    pub(crate) literal_lens: Vec<u8>,
    pub(crate) copy_lens: Vec<u8>,
    /// Zigzag-coded distances from the expected addresses.
    pub(crate) jumps: Vec<u8>,
    /// For DNA, four to a byte.
    pub(crate) literals: Vec<u8>,
}

impl Copies {
    pub(crate) fn encode(letters: &[u8], phrases: &[Phrase], reference: &Reference) -> Self {
        let mut strands = Strands::new(reference);
        // The shortest copies that beat literals, at the expected address and at any other.
        let (min_in_step, min_elsewhere) = match reference.alphabet() {
            Alphabet::Dna => (10, 28),
            Alphabet::Protein => (5, 12),
            _ => (6, 16),
        };
        let mut copies = Self::default();
        // Where the last copy ended, in the input and in the reference.
        let (mut done, mut address) = (0, 0);
        for phrase in phrases {
            let (len, open) = (phrase.span.len(), &letters[done..phrase.span.end]);
            let mut end = address + open.len() as u64;
            let mut copy_len = strands.common_suffix(end, open);
            if copy_len < len.max(min_in_step) {
                if len * 2 <= min_elsewhere {
                    continue;
                }
                let start = strands.address(phrase);
                end = start + len as u64;
                copy_len = len + strands.common_suffix(start, &open[..open.len() - len]);
                if copy_len < min_elsewhere {
                    continue;
                }
            }
            copies.push_literals(&open[..open.len() - copy_len]);
            varint::push(&mut copies.copy_lens, copy_len as u64);
            let jump = end.wrapping_sub(address + open.len() as u64) as i64;
            varint::push(&mut copies.jumps, (jump << 1 ^ jump >> 63) as u64);
            (done, address) = (phrase.span.end, end);
        }
        copies.push_literals(&letters[done..]);
        if reference.alphabet() == Alphabet::Dna {
            let pack = |bases: &[u8]| bases.iter().rfold(0, |byte, base| byte << 2 | base >> 1 & 3);
            copies.literals = copies.literals.chunks(4).map(pack).collect();
        }
        copies
    }

    fn push_literals(&mut self, literals: &[u8]) {
        varint::push(&mut self.literal_lens, literals.len() as u64);
        self.literals.extend_from_slice(literals);
    }

    /// The letters, of which there may be `limit` at most.
    pub(crate) fn decode(self, limit: usize, reference: &Reference) -> Result<Vec<u8>, Malformed> {
        let Self { literal_lens, copy_lens, jumps, mut literals } = self;
        if reference.alphabet() == Alphabet::Dna {
            let unpack = |&byte: &u8| [0, 2, 4, 6].map(|at| b"ACTG"[usize::from(byte >> at & 3)]);
            literals = literals.iter().take(limit.div_ceil(4)).flat_map(unpack).collect();
        }
        let (mut literal_lens, mut copy_lens) = (&literal_lens[..], &copy_lens[..]);
        let (mut jumps, mut literals) = (&jumps[..], &literals[..]);
        let strands = Strands::new(reference);
        let (mut letters, mut address) = (Vec::with_capacity(limit), 0_u64);
        loop {
            let run = varint::take_slice(&mut literal_lens, &mut literals)?;
            let room = (limit - letters.len()).checked_sub(run.len()).ok_or(Malformed)?;
            letters.extend_from_slice(run);
            if copy_lens.is_empty() {
                return Ok(letters);
            }
            let len = varint::take_len(&mut copy_lens, room)?;
            let zigzag = varint::take(&mut jumps)?;
            let jump = zigzag >> 1 ^ (zigzag & 1).wrapping_neg();
            let start = (address + run.len() as u64).wrapping_add(jump);
            strands.append(start, len, &mut letters)?;
            address = start + len as u64;
        }
    }
}

/// The reference followed, for DNA, by its reverse complement, so that every copy runs forwards.
struct Strands<'r> {
    reference: &'r Reference<'r>,
    strand_len: u64,
    len: u64,
    scratch: Vec<u8>,
}

impl<'r> Strands<'r> {
    fn new(reference: &'r Reference<'r>) -> Self {
        let strand_len = reference.total_len();
        let len = if reference.alphabet() == Alphabet::Dna { 2 * strand_len } else { strand_len };
        Self { reference, strand_len, len, scratch: Vec::new() }
    }

    fn address(&self, phrase: &Phrase) -> u64 {
        let end = phrase.position + phrase.span.len() as u64;
        if phrase.reverse { self.len - end } else { phrase.position }
    }

    fn append(&self, start: u64, len: usize, out: &mut Vec<u8>) -> Result<(), Malformed> {
        let end = start.checked_add(len as u64).filter(|&end| end <= self.len).ok_or(Malformed)?;
        let turn = self.strand_len.clamp(start, end);
        if start < turn {
            self.reference.append(start..turn, out);
        }
        if turn < end {
            let old_len = out.len();
            self.reference.append(self.len - end..self.len - turn, out);
            reverse_complement(&mut out[old_len..]);
        }
        Ok(())
    }

    /// How many of the last `letters` stand just before the address `end`.
    fn common_suffix(&mut self, end: u64, letters: &[u8]) -> usize {
        let limit = letters.len().min(usize::try_from(end).unwrap_or(usize::MAX));
        let mut scratch = std::mem::take(&mut self.scratch);
        let mut common = 0;
        while common < limit {
            let len = (common + 16).min(limit - common);
            scratch.clear();
            if self.append(end - (common + len) as u64, len, &mut scratch).is_err() {
                break;
            }
            let pairs = scratch.iter().rev().zip(letters[..letters.len() - common].iter().rev());
            let equal = pairs.take_while(|(a, b)| a == b).count();
            common += equal;
            if equal < len {
                break;
            }
        }
        self.scratch = scratch;
        common
    }
}

/// Letters other than A, C, G and T are never copied, so they need no complement.
fn reverse_complement(bases: &mut [u8]) {
    bases.reverse();
    for base in bases {
        let weak = u8::from(*base == b'A' || *base == b'T') * (b'A' ^ b'T');
        let strong = u8::from(*base == b'C' || *base == b'G') * (b'C' ^ b'G');
        *base ^= weak | strong;
    }
}
