//! δ from the grammar, without reading a repeat twice.
//!
//! Each substring lies in a leaf, or across a junction of a rule, or touches a gap of N. So those
//! pieces hold all distinct substrings, and sketches count them. All lengths up to 19 are
//! tried, then four to each doubling, until no greater length can win or the work allowed is spent.
//! Last come the lengths around the best one.

use std::ops::Range;

use stringkin_core::index_file::Progress;
use stringkin_core::internal::mix;
use stringkin_grammar::graph::{Signed, Symbols};
use stringkin_grammar::parse::{MIN_KMER_LEN, OVERLAP};
use stringkin_grammar::{Error, Grammar};

use super::sketch::Sketch;

/// What `progress` is told.
pub(super) const STAGE: &str = "counting substrings";
/// The letters between two such calls.
const TOLD_EVERY: u64 = 1 << 20;

/// The letters to read for lengths above 19, beyond [`PASSES`] times the leaves.
const ALLOWANCE: u64 = 1 << 23;
const PASSES: u64 = 4;
/// No greater length is tried, which bounds the memory for one piece.
const LONGEST: usize = 1 << 14;

/// The base of the rolling hash, modulo 2⁶⁴.
const BASE: u64 = 0x9E37_79B9_7F4A_7C15;

/// With more than `fully_counted_leaves`, only the substrings with the smallest hashes are counted.
pub(super) fn estimate(
    grammar: &Grammar,
    symbols: &Symbols,
    fully_counted_leaves: usize,
    progress: Progress,
) -> Result<f64, Error> {
    let thinning = (symbols.leaf_count() / fully_counted_leaves).max(1) as u64;
    let mut best = Best { grammar, symbols, thinning, progress, ratio: 0.0, len: 0 };
    best.try_lengths((12..=MIN_KMER_LEN).collect())?;
    // Four bases have too few short words to win in a large collection.
    if !symbols.store().is_dna() || best.ratio <= 4_f64.powi(11) / 11.0 {
        best.try_lengths((1..12).collect())?;
    }

    let rules = used(symbols).filter_map(|symbol| symbols.rule(symbol.id()));
    let junctions =
        rules.map(|rule| rule.size().max(2) - 1).sum::<usize>() + 2 * symbols.roots().len();
    let leaves = used(symbols).filter(|symbol| symbols.rule(symbol.id()).is_none());
    let in_leaves: u64 = leaves.map(|leaf| symbols.span(leaf.id())).sum();
    let ceiling =
        |len: f64| (in_leaves as f64 / len + junctions as f64).min(grammar.len() as f64 / len);

    let (mut len, mut spent) = (MIN_KMER_LEN, 0);
    let allowed = ALLOWANCE + PASSES * in_leaves;
    while ceiling(len as f64) > best.ratio && 2 * len <= LONGEST && spent < allowed {
        spent += best.try_lengths((5..=8).map(|quarters| len * quarters / 4).collect())?;
        len *= 2;
    }
    if best.len >= MIN_KMER_LEN {
        best.try_lengths((26..=40).map(|part| best.len * part / 32).collect())?;
    }
    Ok(best.ratio)
}

/// The largest ratio so far, and its length.
struct Best<'a, 'p> {
    progress: Progress<'p>,
    grammar: &'a Grammar,
    symbols: &'a Symbols,
    /// One substring in this many is counted.
    thinning: u64,
    ratio: f64,
    len: usize,
}

impl Best<'_, '_> {
    /// Tries `lens`, which ascend, and returns the number of letters read for them.
    fn try_lengths(&mut self, lens: Vec<usize>) -> Result<u64, Error> {
        let (counts, read) = distinct_substrings(self, &lens)?;
        for (count, len) in counts.into_iter().zip(lens) {
            if count / len as f64 > self.ratio {
                (self.ratio, self.len) = (count / len as f64, len);
            }
        }
        Ok(read)
    }
}

/// The symbols as they read on the forward strand.
fn used(symbols: &Symbols) -> impl Iterator<Item = Signed> {
    let signed = symbols.ids().flat_map(|id| [id.signed(false), id.signed(true)]);
    signed.filter(|&symbol| symbols.count(symbol) > 0)
}

/// How many distinct substrings each of `lens` has, and the number of letters read.
fn distinct_substrings(best: &mut Best, lens: &[usize]) -> Result<(Vec<f64>, u64), Error> {
    let Best { grammar, symbols, thinning, .. } = *best;
    let largest_hash = u64::MAX / thinning;
    let sketch = |&len: &usize| (len, BASE.wrapping_pow(len as u32), Sketch::new());
    let mut sketches: Vec<_> = lens.iter().map(sketch).collect();
    let (mut prefixes, mut sample, mut read) = (Vec::new(), Vec::new(), 0);
    each_piece(grammar, symbols, lens[lens.len() - 1] as u64, |piece| {
        if read == 0 || read % TOLD_EVERY + piece.len() as u64 >= TOLD_EVERY {
            (best.progress)(STAGE, read, read.max(symbols.store().len() as u64))?;
        }
        read += piece.len() as u64;
        let mut prefix = 0_u64;
        prefixes.clear();
        prefixes.push(prefix);
        prefixes.extend(piece.iter().map(|&letter| {
            prefix = prefix.wrapping_add(mix(letter.into(), 0)).wrapping_mul(BASE);
            prefix
        }));
        sample.resize(sample.len().max(piece.len()), 0);
        for (len, power, sketch) in &mut sketches {
            let mut taken = 0;
            for (before, through) in prefixes.iter().zip(prefixes.get(*len..).unwrap_or_default()) {
                let hash = through.wrapping_sub(before.wrapping_mul(*power));
                sample[taken] = hash;
                taken += usize::from(hash <= largest_hash);
            }
            sample[..taken].iter().for_each(|&hash| sketch.add(mix(mix(hash, 0), 0)));
        }
        Ok(())
    })?;
    Ok((sketches.iter().map(|(.., sketch)| sketch.count() * thinning as f64).collect(), read))
}

/// Visits pieces of the records that hold their substrings of up to `len` letters. Of a gap, only
/// the ends are read.
fn each_piece(
    grammar: &Grammar,
    symbols: &Symbols,
    len: u64,
    mut each: impl FnMut(&[u8]) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut letters = Vec::new();
    for symbol in used(symbols) {
        let span = symbols.span(symbol.id());
        let mut read = |range: Range<u64>| {
            letters.clear();
            symbols.spell(symbol, range, &mut letters);
            each(&letters)
        };
        match symbols.rule(symbol.id()) {
            None => read(0..span)?,
            Some(rule) if len > MIN_KMER_LEN as u64 => {
                let junctions = (0..rule.size().max(2) - 1).scan(0, |at, index| {
                    *at += symbols.advance(rule.child_on(index, symbol.is_flipped()).id());
                    Some(*at)
                });
                let across =
                    |at: u64| (at + OVERLAP as u64).saturating_sub(len)..span.min(at + len);
                merged(junctions.map(across), len).try_for_each(read)?;
            }
            Some(_) => {}
        }
    }

    let segment = |index| {
        let (start, root) = symbols.segment(index);
        start..start + symbols.span(root.id())
    };
    let mut segments = (0..symbols.roots().len()).map(segment).peekable();
    for record in grammar.records() {
        let (start, end) = (record.start(), record.start() + record.len());
        let mut edges = vec![start];
        while let Some(segment) = segments.next_if(|segment| segment.start < end) {
            edges.extend([segment.start, segment.end]);
        }
        edges.push(end);
        let gap_edges = edges.chunks(2).filter(|gap| gap[0] < gap[1]).flatten();
        let around =
            |&at: &u64| (at - start).saturating_sub(len)..record.len().min(at - start + len);
        for range in merged(gap_edges.map(around), len) {
            letters.clear();
            grammar.extract(record.id(), range, &mut letters)?;
            each(&letters)?;
        }
    }
    Ok(())
}

/// Joins ascending ranges that overlap, up to a size that keeps a piece small.
fn merged(ranges: impl Iterator<Item = Range<u64>>, len: u64) -> impl Iterator<Item = Range<u64>> {
    let mut ranges = ranges.peekable();
    std::iter::from_fn(move || {
        let mut range = ranges.next()?;
        while let Some(next) =
            ranges.next_if(|next| next.start <= range.end && next.end - range.start <= 16 * len)
        {
            range.end = next.end;
        }
        Some(range)
    })
}
