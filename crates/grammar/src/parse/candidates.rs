//! The few places at which a stretch of the query can be cut in the collection's parse (Navarro,
//! Sections 5.2, 6.1 and 6.2: the set M).
//!
//! An occurrence that leaves its leaf is split by the first or the last junction that it crosses in
//! its lowest rule. Away from its ends, an occurrence is parsed exactly as the query is. That sure
//! core loses a few junctions at both ends with each stage of the parse, and those are the
//! candidates: six for each level, so O(log m) in all.

use std::ops::Range;

use stringkin_core::internal::Flags;
use stringkin_core::vector::Instructions;
use stringkin_core::{Query, dispatch};

use super::cuts::{RADIUS, find_cuts, junction_hashes};
use super::leaf::Leaf;
use super::lengths::{MIN_KMER_LEN, OVERLAP};
use super::levels::{Item, Levels, Namer};

/// A core of at most this many junctions is taken whole, so a read is never parsed beyond its leaves.
const SMALL_CORE: usize = 8;
/// The least that is parsed on each side of a span.
const MARGIN: usize = 64;
const HASHES: usize = 256;

/// The junction hashes of some part of the query.
#[derive(Debug)]
struct Hashes {
    places: Range<usize>,
    values: [u16; HASHES],
}

impl Default for Hashes {
    fn default() -> Self {
        Self { places: 0..0, values: [0; HASHES] }
    }
}

impl Hashes {
    #[inline]
    fn has(&self, places: &Range<usize>) -> bool {
        self.places.start <= places.start && places.end <= self.places.end
    }

    #[inline]
    fn of(&mut self, query: &Query, places: Range<usize>) -> &[u16] {
        if !self.has(&places) {
            let start = places.start.saturating_sub((HASHES - 2 * RADIUS) / 2);
            self.places = start..(start + HASHES).min(query.len - OVERLAP);
            junction_hashes(
                &query.text,
                start,
                &mut self.values[..self.places.len().next_multiple_of(16)],
            );
        }
        &self.values[places.start - self.places.start..places.end - self.places.start]
    }
}

/// The junctions of each stage of one parse of the query, in order.
#[derive(Debug, Default)]
struct Stages(Vec<Vec<usize>>);

impl Namer for Stages {
    /// A symbol is known by the junction at its end.
    type Name = usize;

    fn same(&self, _: usize, _: usize) -> bool {
        true
    }

    fn run(&mut self, last: usize, _: u64, _: bool) -> usize {
        last
    }

    fn block(&mut self, items: &[Item<usize>], _: bool) -> usize {
        items[items.len() - 1].name
    }

    fn observe(&mut self, stage: usize, junction: usize) {
        if stage == self.0.len() {
            self.0.push(Vec::new());
        }
        self.0[stage].push(junction);
    }
}

impl Stages {
    /// Parses `part` of the segment at `start` of the query's text, whose cuts are `cuts`. Returns
    /// whether the other strand may parse differently.
    fn parse(
        &mut self,
        query: &Query,
        start: usize,
        part: Range<usize>,
        cuts: impl Iterator<Item = usize>,
    ) -> bool {
        self.0.iter_mut().for_each(Vec::clear);
        let (text, mut levels, mut from) = (&query.text, Levels::default(), part.start);
        let mut last: Option<(Range<usize>, Item<usize>)> = None;
        for cut in cuts.chain([part.end - OVERLAP]) {
            let (at, len) = (start + from, cut + OVERLAP - from);
            // A short period has a leaf for every few letters, and each is the one before.
            let is_same = |leaf: &Range<usize>| {
                leaf.len() == len && text.common_prefix(leaf.start, text, at, len).len == len
            };
            let item = match last {
                Some((leaf, item)) if is_same(&leaf) => Item { name: cut, ..item },
                _ => Leaf::new(text, at..at + len).item(text, cut),
            };
            levels.push(item, self);
            (last, from) = (Some((at..at + len, item)), cut);
        }
        levels.finish(self);
        levels.is_one_sided()
    }

    /// Passes on the junctions that leave the core, stage by stage.
    fn peel(&self, mut core: Range<usize>, mut each: impl FnMut(usize)) {
        for (stage, junctions) in self.0.iter().enumerate() {
            // Whether a junction ends a run depends on the symbol on each side of it, and whether
            // it ends a block on two.
            let (inside, unsure) = (within(junctions, &core), 1 + stage % 2);
            if inside.len() <= 2 * unsure {
                return inside.iter().copied().for_each(each);
            }
            inside[..unsure]
                .iter()
                .chain(&inside[inside.len() - unsure..])
                .copied()
                .for_each(&mut each);
            core = inside[unsure]..inside[inside.len() - unsure - 1] + 1;
        }
    }
}

#[inline]
fn within<'a>(sorted: &'a [usize], range: &Range<usize>) -> &'a [usize] {
    let from = &sorted[sorted.partition_point(|&at| at < range.start)..];
    &from[..from.partition_point(|&at| at < range.end)]
}

#[inline(always)]
fn least(hashes: &[u16]) -> u16 {
    let of = |hashes: &[u16]| hashes.iter().fold(u16::MAX, |least, &hash| least.min(hash));
    // Two stretches of a fixed length, which may overlap, need no loop.
    match (hashes.first_chunk::<{ RADIUS / 2 }>(), hashes.last_chunk::<{ RADIUS / 2 }>()) {
        (Some(first), Some(last)) if hashes.len() <= RADIUS => of(first).min(of(last)),
        _ => of(hashes),
    }
}

/// A bit for each of up to 64 `hashes` that is `hash`.
#[inline(always)]
fn equal_to(hash: u16, hashes: &[u16]) -> u64 {
    hashes.iter().rev().fold(0, |bits, &other| bits << 1 | u64::from(other == hash))
}

/// The parse of one query, made as far as it is needed.
#[derive(Debug, Default)]
pub struct Candidates {
    near_start: Hashes,
    near_end: Hashes,
    scratch: Vec<u16>,
    /// The part of the query that `cuts` and `stages` are those of, and the letters of all such so far.
    part: Range<usize>,
    parsed: usize,
    cuts: Vec<usize>,
    /// How many of `stages` are in use: none yet, the query's, or also its reverse complement's.
    parses: usize,
    stages: [Stages; 2],
}

impl Candidates {
    /// Prepares for another query.
    #[inline]
    pub fn reset(&mut self) {
        (self.near_start.places, self.near_end.places) = (0..0, 0..0);
        (self.part, self.parsed) = (0..0, 0);
    }

    /// Sets `out` to the candidates of `span`, in order. Returns whether one of them is a cut in
    /// every occurrence, so that none lies inside a leaf.
    pub fn of(&mut self, query: &Query, span: Range<usize>, out: &mut Vec<usize>) -> bool {
        out.clear();
        if span.len() <= MIN_KMER_LEN {
            return false;
        }
        let core = dispatch!(
            Instructions::detect(),
            self.ends(query, span.start + 1..span.end - OVERLAP, out)
        );
        let is_cut = !core.is_empty() && {
            self.cover(query, &span);
            self.core(query, core, out)
        };
        out.sort_unstable();
        out.dedup();
        is_cut
    }

    /// Within `RADIUS` of an end, a junction has rivals that the span does not show. Adds those that
    /// beat all visible ones, and returns the places between, where the query's cuts are the text's.
    #[inline(always)]
    fn ends(&mut self, query: &Query, visible: Range<usize>, out: &mut Vec<usize>) -> Range<usize> {
        let (zone, seen) = (visible.len().min(RADIUS), visible.len().min(2 * RADIUS));
        let mut core = visible.start + RADIUS..visible.end.saturating_sub(RADIUS);

        // No rival beats a hash of 0, so the core reaches out to it.
        let hashes = self.near_start.of(query, visible.start..visible.start + seen);
        let smallest = least(&hashes[..zone]);
        for i in Flags(equal_to(smallest, &hashes[..zone])) {
            if smallest == 0 {
                core.start = visible.start + i;
                break;
            }
            if least(&hashes[zone..seen.min(i + RADIUS + 1)]) >= smallest {
                out.push(visible.start + i);
            }
        }

        let last = visible.end - seen..visible.end;
        let hashes =
            if self.near_start.has(&last) { &mut self.near_start } else { &mut self.near_end };
        let hashes = hashes.of(query, last);
        let smallest = least(&hashes[seen - zone..]);
        for i in Flags(equal_to(smallest, &hashes[seen - zone..])).rev().map(|i| seen - zone + i) {
            if smallest == 0 {
                core.end = visible.end - seen + i + 1;
                break;
            }
            if least(&hashes[i.saturating_sub(RADIUS)..seen - zone]) >= smallest {
                out.push(visible.end - seen + i);
            }
        }
        core
    }

    /// Cuts a part of the query around `span`: any that holds it gives the same candidates. Once the
    /// parts add up to a quarter of the query, it takes the whole.
    fn cover(&mut self, query: &Query, span: &Range<usize>) {
        if self.part.start <= span.start && span.end <= self.part.end {
            return;
        }
        let margin = span.len().max(MARGIN);
        self.parsed += 3 * margin;
        self.part = match self.parsed < query.len / 4 {
            true => span.start.saturating_sub(margin)..query.len.min(span.end + margin),
            false => 0..query.len,
        };
        self.parses = 0;
        self.cuts.clear();
        find_cuts(
            &query.text,
            self.part.clone(),
            self.part.clone(),
            &mut self.scratch,
            &mut self.cuts,
        );
    }

    fn core(&mut self, query: &Query, core: Range<usize>, out: &mut Vec<usize>) -> bool {
        let inside = within(&self.cuts, &core);
        if inside.len() <= SMALL_CORE {
            out.extend(inside);
            return !inside.is_empty();
        }
        let mirror = |junction: usize| query.len - OVERLAP - junction;
        if self.parses == 0 {
            let is_one_sided =
                self.stages[0].parse(query, 0, self.part.clone(), self.cuts.iter().copied());
            self.parses = 1;
            if is_one_sided && query.text.is_dna() {
                self.stages[1].parse(
                    query,
                    query.len,
                    query.len - self.part.end..query.len - self.part.start,
                    self.cuts.iter().rev().map(|&cut| mirror(cut)),
                );
                self.parses = 2;
            }
        }
        self.stages[0].peel(core.clone(), |junction| out.push(junction));
        if self.parses == 2 {
            let mirrored = mirror(core.end - 1)..mirror(core.start) + 1;
            self.stages[1].peel(mirrored, |junction| out.push(mirror(junction)));
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use stringkin_core::Packed;
    use stringkin_testkit::words::{Random, fibonacci, periodic};

    use super::*;

    #[test]
    fn a_part_of_the_query_gives_the_candidates_that_the_whole_does() {
        let (random, mut letters) = (&mut Random::new(5), Vec::new());
        for period in [1, 2, 7, 40, 171] {
            letters.extend(random.word(b"ACGT", 4000));
            letters.extend(periodic(&random.word(b"ACGT", period), 2500));
            letters.extend(fibonacci(b'A', b'T', 1500));
        }
        for is_dna in [true, false] {
            let (mut text, mut whole) = (Packed::new(is_dna), Candidates::default());
            let len = text.extend_letters(&letters);
            if is_dna {
                text.extend_with_reverse_complement();
            }
            let (query, mut expected, mut found) = (&Query::new(text.view(), 0), vec![], vec![]);
            whole.of(query, 0..len, &mut expected);
            for _ in 0..300 {
                let (start, mut local) = (random.below(len - 3000), Candidates::default());
                let span = start..start + MIN_KMER_LEN + random.below(2900);
                let is_cut = local.of(query, span.clone(), &mut found);
                assert!(local.part.len() < len / 4);
                assert_eq!((whole.of(query, span, &mut expected), &expected), (is_cut, &found));
            }
        }
    }
}
