//! δ from the grammar, without reading a repeat twice.
//!
//! Each substring lies in a leaf, or across a junction of a rule, or touches a gap of N. So those
//! pieces hold all distinct substrings, and sketches count them. All lengths up to a window are
//! tried, then four to each doubling, until no greater length can win or the work allowed is spent.

use std::ops::Range;

use stringkin_core::{KarpRabin, Residue};
use stringkin_grammar::Grammar;
use stringkin_grammar::raw::{OVERLAP, Signed, Symbols, WINDOW, mix};

use super::sketch::Sketch;

/// The letters to read for lengths above a window, beyond [`PASSES`] times the leaves.
const ALLOWANCE: u64 = 1 << 23;
const PASSES: u64 = 4;
/// No greater length is tried, which bounds the memory for one piece.
const LONGEST: usize = 1 << 14;

pub(super) fn estimate(grammar: &Grammar) -> f64 {
    let symbols = grammar.symbols();
    let mut best = best_ratio(grammar, (12..=WINDOW).collect()).0;
    // Four bases have too few short words to win in a large collection.
    let is_plain = symbols.store().is_dna() && best > 4_f64.powi(11) / 11.0;
    if !is_plain {
        best = best.max(best_ratio(grammar, (1..12).collect()).0);
    }

    let rules = used(symbols).filter_map(|symbol| symbols.rule(symbol.id()));
    let junctions =
        rules.map(|rule| rule.size().max(2) - 1).sum::<usize>() + 2 * symbols.roots().len();
    let leaves = used(symbols).filter(|symbol| symbols.rule(symbol.id()).is_none());
    let in_leaves: u64 = leaves.map(|leaf| symbols.span(leaf.id())).sum();
    let ceiling =
        |len: f64| (in_leaves as f64 / len + junctions as f64).min(grammar.len() as f64 / len);

    let (mut len, mut spent) = (WINDOW, 0);
    while ceiling(len as f64) > best && 2 * len <= LONGEST && spent < ALLOWANCE + PASSES * in_leaves
    {
        let (ratio, read) =
            best_ratio(grammar, (5..=8).map(|quarters| len * quarters / 4).collect());
        (best, len, spent) = (best.max(ratio), 2 * len, spent + read);
    }
    best
}

/// The symbols as they read on the forward strand.
fn used(symbols: &Symbols) -> impl Iterator<Item = Signed> {
    let signed = symbols.ids().flat_map(|id| [id.signed(false), id.signed(true)]);
    signed.filter(|&symbol| symbols.count(symbol) > 0)
}

/// The largest ratio at `lens`, which ascend, and the number of letters read for it.
fn best_ratio(grammar: &Grammar, lens: Vec<usize>) -> (f64, u64) {
    let hasher = KarpRabin::new(0);
    let mut sketches: Vec<_> =
        lens.iter().map(|&len| (len, hasher.power(len), Sketch::new())).collect();
    let (mut prefixes, mut read) = (Vec::new(), 0);
    each_piece(grammar, lens[lens.len() - 1] as u64, |piece| {
        read += piece.len() as u64;
        let mut prefix = Residue::ZERO;
        prefixes.clear();
        prefixes.push(prefix);
        prefixes.extend(piece.iter().map(|&letter| {
            prefix = hasher.append(prefix, letter.into());
            prefix
        }));
        for (len, power, sketch) in &mut sketches {
            for (&before, &through) in prefixes.iter().zip(prefixes.iter().skip(*len)) {
                sketch.add(mix(hasher.subtract_prefix(through, before, *power).value(), 0));
            }
        }
    });
    (sketches.iter().map(|(len, _, sketch)| sketch.count() / *len as f64).fold(0.0, f64::max), read)
}

/// Visits pieces of the records that hold their substrings of up to `len` letters. Of a gap, only
/// the ends are read.
fn each_piece(grammar: &Grammar, len: u64, mut each: impl FnMut(&[u8])) {
    let (symbols, mut letters) = (grammar.symbols(), Vec::new());
    for symbol in used(symbols) {
        let span = symbols.span(symbol.id());
        let mut read = |range: Range<u64>| {
            letters.clear();
            symbols.spell(symbol, range, &mut letters);
            each(&letters);
        };
        match symbols.rule(symbol.id()) {
            None => read(0..span),
            Some(rule) if len > WINDOW as u64 => {
                let junctions = (0..rule.size().max(2) - 1).scan(0, |at, index| {
                    *at += symbols.windows(rule.child_on(index, symbol.is_flipped()).id());
                    Some(*at)
                });
                let across =
                    |at: u64| (at + OVERLAP as u64).saturating_sub(len)..span.min(at + len);
                merged(junctions.map(across), len).for_each(read);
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
            grammar
                .extract(record.id(), range, &mut letters)
                .expect("the range lies in the record");
            each(&letters);
        }
    }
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
