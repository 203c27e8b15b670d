//! The tables that follow from the stored grammar, in a few passes that also check it.

use crate::Error;
use crate::file::{Section, Sections};
use crate::layout::Layout;
use crate::parse::{OVERLAP, WINDOW};
use crate::stored::Stored;
use stringkin_core::internal::{Ints, width_of};

/// [`Homes::samples`] has an entry for every this many letters of the store.
pub(crate) const SAMPLE: usize = 64;
/// Every level halves the length and adds at most two to the height.
const MAX_HEIGHT: u64 = 100;
/// The bits of a [`Measure`] below its length.
const HEIGHT_BITS: u32 = 8;
pub(crate) const TAGS: [[u8; 4]; 4] = [*b"tcnt", *b"tfst", *b"tpst", *b"tpar"];

/// Where the leaves lie in the store. One sequential pass gives this, so no file holds it.
#[derive(Clone, Debug)]
pub(crate) struct Homes {
    /// The start of each leaf, then the store's length.
    pub(crate) starts: Ints,
    /// The last leaf that starts at or before each sampled position of the store.
    pub(crate) samples: Ints,
}

impl Homes {
    pub(crate) fn new(stored: &Stored, tables: &Tables) -> Result<Self, Error> {
        let len = stored.store.len();
        let starts = match &stored.layout {
            None => offsets(&stored.leaf_lens, len)?,
            Some(layout) => first_occurrences(stored, layout, tables)
                .ok_or_else(|| Error::Damaged("its leaves do not lie in its pieces".into()))?,
        };
        let mut lasts = vec![0u32; len.div_ceil(SAMPLE) + 1];
        for (leaf, start) in (0..).zip(starts.iter()).take(starts.len() - 1) {
            lasts[(start as usize).div_ceil(SAMPLE)] = leaf;
        }
        let samples = lasts[..len.div_ceil(SAMPLE)].iter().scan(0, |leaf, &last| {
            *leaf = last.max(*leaf);
            Some(u64::from(*leaf))
        });
        let samples = Ints::pack_up_to(len.div_ceil(SAMPLE), starts.len() as u64, samples);
        Ok(Self { starts, samples })
    }
}

/// Where the pieces hold the first occurrence of each leaf, then the store's length. Both are in the
/// collection's order.
fn first_occurrences(stored: &Stored, layout: &Layout, tables: &Tables) -> Option<Ints> {
    let (leaves, pieces) = (stored.leaf_lens.len(), layout.origins.len());
    let mut starts: Vec<u64> = Vec::with_capacity(leaves + 1);
    for piece in 0..pieces {
        let (origin, range) = (layout.origin(piece), layout.starts.range(piece));
        while starts.len() < leaves {
            let offset = (tables.uses.firsts.get(starts.len()) >> 1).checked_sub(origin)?;
            if offset + stored.leaf_lens.get(starts.len()).max(1) > range.len() as u64 {
                break;
            }
            starts.push(range.start as u64 + offset);
        }
    }
    let len = stored.store.len() as u64;
    starts.push(len);
    (starts.len() == leaves + 1 && starts[0] == 0 && starts.is_sorted())
        .then(|| Ints::pack_up_to(starts.len(), len, starts.into_iter()))
}

/// The tables that lead down through the rules. They are always derived, which shows that the rules
/// have no cycle, are not deep, and spell the records.
#[derive(Clone, Debug)]
pub(crate) struct Tables {
    /// The length of each rule's string.
    pub(crate) rule_spans: Ints,
    pub(crate) segment_starts: Ints,
    pub(crate) slot_bits: usize,
    pub(crate) height: usize,
    pub(crate) uses: Uses,
}

/// The tables that lead up. They take most of the time to derive, so a large file holds them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Uses {
    /// For each symbol, its occurrences as stored, then its flipped ones.
    pub(crate) counts: Ints,
    /// Twice the position of each symbol's first occurrence, plus one if that is flipped.
    pub(crate) firsts: Ints,
    pub(crate) parent_starts: Ints,
    /// For each use of a symbol, the most frequent first: the rule's index, or the number of rules
    /// plus the segment's index, above `slot_bits` bits for the place in the rule.
    pub(crate) parents: Ints,
}

impl Uses {
    pub(crate) fn sections(&self) -> Vec<Section> {
        let arrays = [&self.counts, &self.firsts, &self.parent_starts, &self.parents];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    /// The tables of a file, if it holds them. Leaves that lie back to back have yet to be laid out,
    /// which relies on the checks that deriving the tables makes.
    pub(crate) fn read(sections: &mut Sections, stored: &Stored) -> Result<Option<Self>, Error> {
        if stored.layout.is_none() || !TAGS.iter().all(|&tag| sections.has(tag)) {
            return Ok(None);
        }
        let symbols = stored.leaf_lens.len() + stored.rule_sizes.len();
        let [counts, firsts, parent_starts, parents] = TAGS;
        let mut take = |tag, len| {
            let ints = sections.ints(tag)?;
            Error::unless(ints.len() == len, "its tables have the wrong size").map(|()| ints)
        };
        Ok(Some(Self {
            counts: take(counts, 2 * symbols)?,
            firsts: take(firsts, symbols)?,
            parent_starts: take(parent_starts, symbols + 1)?,
            parents: take(parents, stored.children.len() + stored.roots.len())?,
        }))
    }
}

impl Tables {
    /// Derives the tables, except for the `uses` that a file held.
    pub(crate) fn new(
        stored: &Stored,
        rule_starts: &Ints,
        uses: Option<Uses>,
    ) -> Result<Self, Error> {
        let shape = Shape { stored, rule_starts, leaves: stored.leaf_lens.len() };
        Error::unless(shape.symbols() <= 1 << 31, "it has too many symbols")?;
        let (measures, largest_rule) = shape.measures()?;
        let segment_starts = shape.segment_starts(&measures)?;
        let of_rules = measures[shape.leaves..].iter();
        let height = of_rules.clone().map(|measure| measure.height()).max().unwrap_or(0) as usize;
        let rule_spans = Ints::pack(of_rules.map(|measure| measure.span()));
        let slot_bits = width_of(largest_rule as u64 - 1);
        let derive = || {
            let (counts, firsts) = shape.occurrences(measures, &segment_starts)?;
            let (parent_starts, parents) = shape.parents(&counts, slot_bits)?;
            Ok::<_, Error>(Uses { counts, firsts, parent_starts, parents })
        };
        let uses = uses.map_or_else(derive, Ok)?;
        Ok(Self { rule_spans, segment_starts, slot_bits, height, uses })
    }
}

/// A symbol's length and height, in one word so that they take one look-up.
#[derive(Clone, Copy)]
struct Measure(u64);

impl Measure {
    #[inline(always)]
    fn span(self) -> u64 {
        self.0 >> HEIGHT_BITS
    }

    #[inline(always)]
    fn height(self) -> u64 {
        self.0 % (1 << HEIGHT_BITS)
    }
}

/// Zero and the running sums of `sizes`, which must be positive and add up to `total`.
pub(crate) fn offsets(sizes: &Ints, total: usize) -> Result<Ints, Error> {
    let sum = sizes.iter().try_fold(0u64, |sum, size| sum.checked_add(size).filter(|_| size > 0));
    Error::unless(sum == Some(total as u64), "the sizes of its symbols do not add up")?;
    Ok(Ints::offsets(sizes.iter(), total as u64))
}

struct Shape<'a> {
    stored: &'a Stored,
    rule_starts: &'a Ints,
    leaves: usize,
}

impl Shape<'_> {
    fn rules(&self) -> usize {
        self.stored.rule_sizes.len()
    }

    fn symbols(&self) -> usize {
        self.leaves + self.rules()
    }

    /// The lowest bit of a signed symbol may be set in DNA alone.
    fn is_valid(&self, signed: usize, below: usize) -> bool {
        signed >> 1 < below && (signed & 1 == 0 || self.stored.store.is_dna())
    }

    /// Bottom up: the measure of each symbol, and the most children of a rule.
    fn measures(&self) -> Result<(Vec<Measure>, usize), Error> {
        let (len, children) = (self.stored.len(), self.stored.children.view());
        let leaf_lens = self.stored.leaf_lens.view();
        let mut measures = Vec::with_capacity(self.symbols());
        let mut fits = true;
        measures.extend(leaf_lens.iter().map(|span| {
            fits &= (1..=len).contains(&span);
            Measure(span << HEIGHT_BITS)
        }));
        Error::unless(fits, "a leaf is empty or too long")?;
        let (mut repeats, mut largest) = (self.stored.repeats.iter(), 1);
        let (mut first, mut signs) = (0, 0);
        for size in self.stored.rule_sizes.view().iter().map(|size| size as usize) {
            let count = if size == 1 { repeats.next().filter(|&count| count > 1) } else { Some(1) };
            let (mut windows, mut height) = (0_u64, 0);
            for child in (first..first + size).map(|slot| children.at(slot)) {
                // A child that does not come before its rule has no measure yet.
                let measure = measures.get(child >> 1).copied().unwrap_or(Measure(0));
                (fits, signs) = (fits & (measure.span() >= WINDOW as u64), signs | child);
                windows = windows.saturating_add(measure.span().wrapping_sub(OVERLAP as u64));
                height = height.max(measure.height() + 1);
            }
            Error::unless(fits, "a rule uses a symbol that it cannot")?;
            let span =
                windows.saturating_mul(count.unwrap_or(u64::MAX)).saturating_add(OVERLAP as u64);
            Error::unless(span <= len && height <= MAX_HEIGHT, "a rule is too large")?;
            measures.push(Measure(span << HEIGHT_BITS | height));
            (first, largest) = (first + size, largest.max(size));
        }
        Error::unless(self.is_valid(signs & 1, 1), "a rule uses a symbol that it cannot")?;
        Error::unless(repeats.next().is_none(), "it has more counts than run-length rules")?;
        Ok((measures, largest))
    }

    /// Lays segments and gaps end to end. They must fill each record exactly.
    fn segment_starts(&self, measures: &[Measure]) -> Result<Ints, Error> {
        let Stored { roots, gap_starts, gap_lens, record_starts, .. } = self.stored;
        let mut starts: Vec<u64> = Vec::with_capacity(roots.len());
        let (mut at, mut gap, mut fits) = (0, 0, true);
        for end in record_starts.iter() {
            let mut after_segment = false;
            while fits && at < end {
                if gap < gap_starts.len() && gap_starts.get(gap) == at {
                    fits = gap_lens.get(gap) > 0 && self.stored.store.is_dna();
                    (at, gap, after_segment) = (at + gap_lens.get(gap), gap + 1, false);
                } else if starts.len() < roots.len()
                    && self.is_valid(roots.at(starts.len()), measures.len())
                {
                    fits = !std::mem::replace(&mut after_segment, true);
                    starts.push(at);
                    at += measures[roots.at(starts.len() - 1) >> 1].span();
                } else {
                    fits = false;
                }
            }
            fits &= at == end;
        }
        let all_used = starts.len() == roots.len() && gap == gap_starts.len();
        Error::unless(fits && all_used, "its grammar does not spell its records")?;
        Ok(Ints::pack(starts.iter().copied()))
    }

    /// Top down: how often each symbol occurs, and where first.
    fn occurrences(
        &self,
        measures: Vec<Measure>,
        segment_starts: &Ints,
    ) -> Result<(Ints, Ints), Error> {
        let spans = Ints::pack(measures.iter().map(|measure| measure.span()));
        drop(measures);
        let mut counts = vec![0u64; 2 * self.symbols()];
        let mut firsts = vec![u64::MAX; self.symbols()];
        for (root, start) in self.stored.roots.iter().zip(segment_starts.iter()) {
            counts[root as usize] += 1;
            let first = &mut firsts[root as usize >> 1];
            *first = (*first).min(start << 1 | root & 1);
        }
        for id in (self.leaves..self.symbols()).rev() {
            let (slots, first, span) =
                (self.rule_starts.range(id - self.leaves), firsts[id], spans.get(id));
            Error::unless(first != u64::MAX, "a rule is never used")?;
            let mut offset = 0;
            for slot in slots.clone() {
                let child = self.stored.children.at(slot);
                let child_span = spans.get(child >> 1);
                let windows = child_span - OVERLAP as u64;
                let (times, inset) = match slots.len() {
                    1 => ((span - OVERLAP as u64) / windows, 0),
                    _ if first & 1 == 1 => (1, span - offset - child_span),
                    _ => (1, offset),
                };
                counts[child] += times * counts[2 * id];
                counts[child ^ 1] += times * counts[2 * id + 1];
                firsts[child >> 1] =
                    firsts[child >> 1].min((first + 2 * inset) ^ (child as u64 & 1));
                offset += windows;
            }
        }
        Error::unless(!firsts.contains(&u64::MAX), "a leaf is never used")?;
        let is_in_order = firsts[..self.leaves].is_sorted_by(|a, b| a >> 1 < b >> 1);
        Error::unless(is_in_order, "its leaves are not in the order of their first occurrences")?;
        Ok((Ints::pack(counts.iter().copied()), Ints::pack(firsts.iter().copied())))
    }

    /// A counting sort of all uses by the symbol used.
    fn parents(&self, counts: &Ints, slot_bits: usize) -> Result<(Ints, Ints), Error> {
        let Stored { children, roots, .. } = self.stored;
        let largest = ((self.rules() + roots.len()) as u64).saturating_mul(1 << slot_bits);
        Error::unless(width_of(largest) <= 56, "a rule is too large")?;
        let uses = children.len() + roots.len();
        let mut next = vec![0usize; self.symbols() + 1];
        for child in children.iter().chain(roots.iter()) {
            next[(child as usize >> 1) + 1] += 1;
        }
        for id in 0..self.symbols() {
            next[id + 1] += next[id];
        }
        let starts =
            Ints::pack_up_to(next.len(), uses as u64, next.iter().map(|&start| start as u64));
        let mut parents = stringkin_core::internal::IntsMut::zeros(uses, largest);
        let mut add = |child: usize, owner: usize, slot: usize| {
            parents.set(next[child >> 1], (owner as u64) << slot_bits | slot as u64);
            next[child >> 1] += 1;
        };
        for rule in most_frequent_first(counts, self.leaves..self.symbols()) {
            let rule = rule as usize - self.leaves;
            for (slot, at) in self.rule_starts.range(rule).enumerate() {
                add(children.at(at), rule, slot);
            }
        }
        for (segment, root) in roots.iter().enumerate() {
            add(root as usize, self.rules() + segment, 0);
        }
        Ok((starts, parents.freeze()))
    }
}

/// The symbols `ids`, in falling order of the number of bits in their count.
fn most_frequent_first(counts: &Ints, ids: std::ops::Range<usize>) -> Vec<u32> {
    let class = |id: usize| (counts.get(2 * id) + counts.get(2 * id + 1)).leading_zeros() as usize;
    let mut next = [0usize; 66];
    for id in ids.clone() {
        next[class(id) + 1] += 1;
    }
    for i in 1..next.len() {
        next[i] += next[i - 1];
    }
    let mut order = vec![0; ids.len()];
    for id in ids {
        let place = &mut next[class(id)];
        order[*place] = id as u32;
        *place += 1;
    }
    order
}
