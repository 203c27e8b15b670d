//! Seeded DNA: genomes, their descendants, and reads.

use std::io::{self, Write};

use stringkin_testkit::words::Random;

use crate::fasta;

/// The length of a simulated read.
pub const READ_LEN: usize = 150;
/// A simulated read has one substitution in this many bases: 0.5%.
pub const READ_ERROR_GAP: usize = 200;

const BASES: &[u8; 4] = b"ACGT";

/// `len` bases drawn evenly.
pub fn bases(random: &mut Random, len: usize) -> Vec<u8> {
    random.word(BASES, len)
}

/// One of the three bases that are not `base`.
pub fn other_base(random: &mut Random, base: u8) -> u8 {
    let rank = BASES.iter().position(|&known| known == base).unwrap_or(0);
    BASES[(rank + 1 + random.below(3)) % 4]
}

/// Substitutes each base with probability `1 / gap`.
pub fn substitute(random: &mut Random, sequence: &mut [u8], gap: usize) {
    for base in sequence {
        if random.below(gap) == 0 {
            *base = other_base(random, *base);
        }
    }
}

/// A copy of `parent` with one change in `gap` bases, a tenth of them short insertions or deletions.
pub fn descendant(random: &mut Random, parent: &[u8], gap: usize) -> Vec<u8> {
    let mut child = Vec::with_capacity(parent.len() + parent.len() / gap);
    let mut rest = parent;
    while let Some((same, [base, after @ ..])) = rest.split_at_checked(random.below(2 * gap)) {
        child.extend_from_slice(same);
        rest = after;
        let len = 1 + random.below(6);
        match random.below(20) {
            0 => rest = &rest[(len - 1).min(rest.len())..],
            1 => child.extend(bases(random, len).into_iter().chain([*base])),
            _ => child.push(other_base(random, *base)),
        }
    }
    child.extend_from_slice(rest);
    child
}

/// A member of the family of `root`, which is number 0. Each other is a [`descendant`] of a random earlier one.
pub fn relative(root: &[u8], number: usize, gap: usize) -> Vec<u8> {
    let random = &mut Random::new(number as u64 + 1);
    match number {
        0 => root.to_vec(),
        _ => {
            let parent = relative(root, random.below(number), gap);
            descendant(random, &parent, gap)
        }
    }
}

/// The base that pairs with `base`. Letters other than A, C, G and T stay as they are.
pub fn complement(base: u8) -> u8 {
    match base {
        b'A' => b'T',
        b'C' => b'G',
        b'G' => b'C',
        b'T' => b'A',
        other => other,
    }
}

/// The other strand of `sequence`.
pub fn reverse_complement(sequence: &[u8]) -> Vec<u8> {
    sequence.iter().rev().map(|&base| complement(base)).collect()
}

/// `len` bases from a random place and strand of `source`.
pub fn piece(random: &mut Random, source: &[u8], len: usize) -> Vec<u8> {
    let piece = &source[random.below(source.len() - len + 1)..][..len];
    if random.below(2) == 0 { piece.to_vec() } else { reverse_complement(piece) }
}

/// A [`piece`] with sequencing errors.
pub fn read(random: &mut Random, source: &[u8], len: usize) -> Vec<u8> {
    let mut read = piece(random, source, len);
    substitute(random, &mut read, READ_ERROR_GAP);
    read
}

/// The stretches of A, C, G and T alone in `sequences` that have `min_len` bases or more.
pub fn plain_stretches(sequences: &[Vec<u8>], min_len: usize) -> Vec<&[u8]> {
    let stretches = sequences.iter().flat_map(|all| all.split(|letter| !BASES.contains(letter)));
    stretches.filter(|stretch| stretch.len() >= min_len).collect()
}

/// Writes `count` reads of `len` bases, drawn evenly from the places in `genome` that hold no N.
pub fn write_even_reads(
    out: &mut dyn Write,
    random: &mut Random,
    genome: &[Vec<u8>],
    count: usize,
    len: usize,
) -> io::Result<()> {
    write_even_pieces(out, random, genome, count, len, read)
}

/// The same, where `take` makes each of a stretch without N.
pub fn write_even_pieces(
    out: &mut dyn Write,
    random: &mut Random,
    genome: &[Vec<u8>],
    count: usize,
    len: usize,
    take: fn(&mut Random, &[u8], usize) -> Vec<u8>,
) -> io::Result<()> {
    let (stretches, mut places) = (plain_stretches(genome, len), 0);
    let ends = Vec::from_iter(stretches.iter().map(|stretch| {
        places += stretch.len() - len + 1;
        places
    }));
    if places == 0 {
        return Err(io::Error::other(format!("the genome has no {len} bases in a row to read")));
    }
    (0..count).try_for_each(|number| {
        let place = random.below(places);
        let source = stretches[ends.partition_point(|&end| end <= place)];
        fasta::write(out, &format!("r{number}"), &take(random, source, len))
    })
}

/// Writes `count` reads of `len` bases, each from a random one of `sources`.
pub fn write_reads(
    out: &mut dyn Write,
    random: &mut Random,
    sources: &[Vec<u8>],
    count: usize,
    len: usize,
) -> io::Result<()> {
    (0..count).try_for_each(|number| {
        let source = &sources[random.below(sources.len())];
        fasta::write(out, &format!("r{number}"), &read(random, source, len))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn even_reads_avoid_gaps_and_favour_no_short_record() {
        let genome = [[&[b'A'; 1000][..], b"NNAAN"].concat(), vec![b'C'; 10], vec![b'C'; 9]];
        let (mut out, random) = (Vec::new(), &mut Random::new(1));
        write_even_reads(&mut out, random, &genome, 1000, 10).unwrap();
        let out = String::from_utf8(out).unwrap();
        assert!(out.lines().count() == 2000 && !out.contains('N'));
        assert!(
            out.lines().filter(|read| read.contains("CCC") || read.contains("GGG")).count() < 9
        );
        assert!(write_even_reads(&mut Vec::new(), random, &genome, 1, 1001).is_err());
    }
}
