//! One side of a plot: records end to end, with their names, rules and ticks.

use std::ops::Range;

use stringkin_mem::{Alphabet, Genomes, Grammar};

use super::labels::{shortened, xml};

/// An axis has at most `1 << GRID_BITS` cells.
pub(super) const GRID_BITS: u32 = 11;
/// The side of the frame, in pixels.
pub(super) const SIDE: f64 = 720.0;
/// A record is named and ruled off if it takes this share of its axis.
const NAMED_SHARE: u64 = 60;
const LABEL_LEN: usize = 26;
/// The pixels between the labels of two genomes, and between their rules.
const LABEL_GAP: f64 = 15.0;
const RULE_GAP: f64 = 6.0;

type Named = (String, Range<u64>);

#[derive(Clone, Debug)]
pub(crate) struct Axis {
    pub(super) title: String,
    unit: &'static str,
    len: u64,
    /// The records that may be long enough to name.
    records: Vec<Named>,
    /// The stretches of one genome each, if there are several. They are named in place of records.
    genomes: Vec<Named>,
}

impl Axis {
    pub(crate) fn new(title: String, alphabet: Alphabet) -> Self {
        let unit = match alphabet {
            Alphabet::Dna => "bp",
            Alphabet::Protein => "aa",
            _ => "B",
        };
        Self { title, unit, len: 0, records: Vec::new(), genomes: Vec::new() }
    }

    pub(crate) fn of_collection(title: &str, grammar: &Grammar, genomes: &Genomes) -> Self {
        let (mut axis, mut last) = (Self::new(title.into(), grammar.alphabet()), None);
        for record in grammar.records().filter(|record| !record.is_empty()) {
            let (start, genome) = (axis.push(record.name(), record.len()), genomes.of(record.id()));
            if last.replace(genome) != Some(genome) {
                axis.genomes.push((
                    String::from_utf8_lossy(genomes.get(genome).name()).into(),
                    start..start,
                ));
            }
            axis.genomes.last_mut().into_iter().for_each(|(_, span)| span.end = axis.len);
        }
        if axis.genomes.len() == 1 {
            axis.genomes.clear();
        }
        axis
    }

    /// Adds a record, and returns where it starts.
    pub(super) fn push(&mut self, name: &[u8], len: u64) -> u64 {
        let start = self.len;
        self.len += len;
        let shortest = self.len.div_ceil(NAMED_SHARE).max(1);
        self.records.retain(|(_, span)| span.end - span.start >= shortest);
        if len >= shortest {
            self.records.push((String::from_utf8_lossy(name).into_owned(), start..self.len));
        }
        start
    }

    /// A cell has `1 << shift` positions.
    pub(super) fn shift(&self) -> u32 {
        (u64::BITS - self.len.leading_zeros()).saturating_sub(GRID_BITS)
    }

    /// The distance of `position` from the origin, in pixels.
    fn pixels(&self, position: u64) -> f64 {
        position as f64 / self.len.max(1) as f64 * SIDE
    }

    /// The same for the middle of a cell.
    pub(super) fn cell_pixels(&self, cell: u16) -> f64 {
        let middle = (u64::from(cell) << self.shift()) + (1 << self.shift() >> 1);
        self.pixels(middle.min(self.len))
    }

    /// Where records and genomes meet, and whether it is genomes, as far as there is room.
    pub(super) fn rules(&self) -> Vec<(f64, bool)> {
        let edges = self.records.iter().flat_map(|(_, span)| [span.start, span.end]);
        let mut rules = Vec::from_iter(edges.map(|edge| (self.pixels(edge), false)));
        rules.dedup();
        rules.extend(spaced(
            self.genomes.iter().map(|(_, span)| (self.pixels(span.start), true)),
            RULE_GAP,
        ));
        rules
    }

    /// The middles and the names of the genomes or records that there is room for, as character data.
    pub(super) fn labels(&self) -> Vec<(f64, String)> {
        let (named, gap) =
            if self.genomes.is_empty() { (&self.records, 0.0) } else { (&self.genomes, LABEL_GAP) };
        let middles = named
            .iter()
            .map(|(name, span)| (self.pixels(span.start.midpoint(span.end)), &name[..]));
        let (middles, names): (Vec<_>, Vec<_>) = spaced(middles, gap).unzip();
        middles
            .into_iter()
            .zip(shortened(&names, LABEL_LEN).iter().map(|name| xml(name, LABEL_LEN)))
            .collect()
    }

    /// Round positions, and their labels.
    pub(super) fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let steps = (0..19).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u64.pow(power)));
        let step = steps.into_iter().find(|step| self.len / step < 9).unwrap_or(u64::MAX);
        let sizes = [(1e9, "G"), (1e6, "M"), (1e3, "k")];
        let (size, prefix) =
            sizes.into_iter().find(|(size, _)| self.len as f64 >= *size).unwrap_or((1.0, ""));
        (0..=self.len / step).map(move |i| match i * step {
            0 => (0.0, "0".into()),
            at => (self.pixels(at), format!("{} {prefix}{}", at as f64 / size, self.unit)),
        })
    }
}

/// The first of `items`, which ascend, and each that is `gap` past the last one taken.
fn spaced<T>(items: impl Iterator<Item = (f64, T)>, gap: f64) -> impl Iterator<Item = (f64, T)> {
    let mut next = 0.0;
    items.filter(move |&(at, _)| {
        let is_taken = at >= next;
        next = if is_taken { at + gap } else { next };
        is_taken
    })
}
