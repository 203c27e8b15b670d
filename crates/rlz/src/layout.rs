//! Splits any bytes into letters that a reference can hold and all the rest, and joins them again.
//!
//! Which lines count as sequence is a guess that only the size of the file depends on.

use stringkin_mem::Alphabet;

use crate::varint::{self, Malformed};

/// What is not in the letters.
#[derive(Default)]
pub(crate) struct Layout {
    /// Lengths, in turn of a stretch of `other` and a stretch of letters.
    pub(crate) stretches: Vec<u8>,
    /// Headers, line ends, quality values, N and every other byte.
    pub(crate) other: Vec<u8>,
    /// The distances between the letters at which the case changes, from upper case.
    pub(crate) case_changes: Vec<u8>,
    /// The distances between the letters at which T turns to U or back, from T.
    pub(crate) uracil_changes: Vec<u8>,
}

impl Layout {
    /// Returns the layout and the letters: ACGT for DNA, upper-case letters for protein.
    pub(crate) fn split(bytes: &[u8], alphabet: Alphabet) -> (Self, Vec<u8>) {
        let mut layout = Self::default();
        let mut letters = Vec::with_capacity(bytes.len());
        let mut done = 0;
        let mut take_letters = |start: usize, end: usize| {
            varint::push(&mut layout.stretches, (start - done) as u64);
            varint::push(&mut layout.stretches, (end - start) as u64);
            layout.other.extend_from_slice(&bytes[done..start]);
            letters.extend_from_slice(&bytes[start..end]);
            done = end;
        };
        if alphabet == Alphabet::Text {
            take_letters(0, bytes.len());
            return (layout, letters);
        }
        let is_letter: [bool; 256] = std::array::from_fn(|byte| match alphabet {
            Alphabet::Dna => b"ACGTUacgtu".contains(&(byte as u8)),
            _ => (byte as u8).is_ascii_alphabetic(),
        });
        let is_letter = |byte: &u8| is_letter[usize::from(*byte)];
        for (mut start, line) in sequence_lines(bytes) {
            let count = line.iter().filter(|byte| is_letter(byte)).count();
            if count == line.len() {
                take_letters(start, start + count);
            } else if (count + memchr::memchr2_iter(b'N', b'n', line).count()) * 5 >= line.len() * 2
            {
                for run in line.split(|byte| !is_letter(byte)) {
                    if !run.is_empty() {
                        take_letters(start, start + run.len());
                    }
                    start += run.len() + 1;
                }
            }
        }
        take_letters(bytes.len(), bytes.len());

        layout.case_changes = changes(letters.iter().map(u8::is_ascii_lowercase).enumerate());
        letters.make_ascii_uppercase();
        if alphabet == Alphabet::Dna && letters.contains(&b'U') {
            let either = letters.iter().enumerate().filter(|(_, base)| b"TU".contains(base));
            layout.uracil_changes = changes(either.map(|(i, &base)| (i, base == b'U')));
            replace(&mut letters, b'U', b'T');
        }
        (layout, letters)
    }

    /// Appends the bytes that were split into this and `letters`.
    pub(crate) fn join(&self, mut letters: Vec<u8>, out: &mut Vec<u8>) -> Result<(), Malformed> {
        every_second(&self.uracil_changes, &mut letters, |part| replace(part, b'T', b'U'))?;
        every_second(&self.case_changes, &mut letters, <[u8]>::make_ascii_lowercase)?;
        let (mut stretches, mut other) = (&self.stretches[..], &self.other[..]);
        let mut letters = &letters[..];
        while !stretches.is_empty() {
            out.extend_from_slice(varint::take_slice(&mut stretches, &mut other)?);
            out.extend_from_slice(varint::take_slice(&mut stretches, &mut letters)?);
        }
        Ok(())
    }
}

/// The lines that are not empty, headers, comments or quality values, with their starts.
fn sequence_lines(bytes: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let (mut next, mut after_plus) = (0, false);
    memchr::memchr2_iter(b'\n', b'\r', bytes).chain([bytes.len()]).filter_map(move |end| {
        let start = std::mem::replace(&mut next, end + 1);
        let first = *bytes[start..end].first()?;
        let is_quality = after_plus;
        after_plus = first == b'+' && !is_quality;
        (!is_quality && !b">@+;".contains(&first)).then(|| (start, &bytes[start..end]))
    })
}

/// The distances between the positions at which a flag changes, from unset.
fn changes(flags: impl Iterator<Item = (usize, bool)>) -> Vec<u8> {
    let (mut distances, mut state, mut last) = (Vec::new(), false, 0);
    for (position, flag) in flags {
        if flag != state {
            varint::push(&mut distances, (position - last) as u64);
            (state, last) = (flag, position);
        }
    }
    distances
}

/// Applies `edit` wherever the flag of [`changes`] was set.
fn every_second(
    mut distances: &[u8],
    mut letters: &mut [u8],
    edit: impl Fn(&mut [u8]),
) -> Result<(), Malformed> {
    let mut set = false;
    while !distances.is_empty() {
        let len = varint::take_len(&mut distances, letters.len())?;
        let part = letters.split_off_mut(..len).ok_or(Malformed)?;
        if set {
            edit(part);
        }
        set = !set;
    }
    if set {
        edit(letters);
    }
    Ok(())
}

fn replace(letters: &mut [u8], from: u8, to: u8) {
    letters.iter_mut().for_each(|letter| *letter = if *letter == from { to } else { *letter });
}
