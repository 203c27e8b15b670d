//! The tables that follow from the stored grammar, in a few passes that also check it.

use stringkin_core::internal::{Ints, IntsMut, width_of, with_capacity, zeros};
use stringkin_sections::{Section, Sections};

use crate::Error;
use crate::catalogue::Catalogue;
use crate::parse::{MIN_KMER_LEN, OVERLAP};
use crate::stored::Stored;

/// Every level halves the length and adds at most two to the height.
pub(crate) const MAX_HEIGHT: u8 = 100;
pub(crate) const TAGS: [[u8; 4]; 6] = [*b"tspn", *b"tcnt", *b"tfst", *b"tpst", *b"tpar", *b"tdim"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tables {
    /// The length of each rule's string.
    pub(crate) rule_spans: Ints,
    /// For each symbol, its occurrences as stored, then its flipped ones.
    pub(crate) counts: Ints,
    /// Twice the position of each symbol's first occurrence, plus one if that is flipped.
    pub(crate) firsts: Ints,
    pub(crate) parent_starts: Ints,
    /// For each use of a symbol: the rule's index, or the number of rules
    /// plus the segment's index, above `slot_bits` bits for the place in the rule.
    pub(crate) parents: Ints,
    pub(crate) segment_starts: Ints,
    pub(crate) slot_bits: usize,
    pub(crate) height: usize,
}

impl Tables {
    pub(crate) fn sections(&self) -> Vec<Section> {
        let dimensions = Ints::pack([self.slot_bits as u64, self.height as u64].into_iter());
        let arrays = [
            &self.rule_spans,
            &self.counts,
            &self.firsts,
            &self.parent_starts,
            &self.parents,
            &dimensions,
        ];
        TAGS.into_iter()
            .zip(arrays)
            .map(|(tag, ints)| Section::optional(tag, ints.bytes()))
            .collect()
    }

    /// The tables that are stored with the [repeats](crate::repeats), each of whose records is one
    /// segment.
    pub(crate) fn read(sections: &mut Sections, stored: &Stored) -> Result<Self, Error> {
        let (rules, segments) = (stored.rule_sizes.len(), stored.roots.len());
        let symbols = stored.leaf_lens.len() + rules;
        let [spans, counts, firsts, parent_starts, parents, dimensions] = TAGS;
        let mut take = |tag, len| {
            let ints = sections.ints(tag)?;
            Error::unless(ints.len() == len, "its tables have the wrong size").map(|()| ints)
        };
        let dimensions = take(dimensions, 2)?;
        Ok(Self {
            rule_spans: take(spans, rules)?,
            counts: take(counts, 2 * symbols)?,
            firsts: take(firsts, symbols)?,
            parent_starts: take(parent_starts, symbols + 1)?,
            parents: take(parents, stored.children.len() + segments)?,
            segment_starts: stored.catalogue.record_starts.clone(),
            slot_bits: dimensions.at(0),
            height: dimensions.at(1),
        })
    }

    /// Checks what a walk down the rules relies on, in one pass. The uses of a symbol are checked as
    /// they are read, and wrong counts and first positions only give wrong answers.
    pub(crate) fn check(&self, stored: &Stored, rule_starts: &Ints) -> Result<(), Error> {
        let shape = Shape::new(stored, rule_starts)?;
        let (leaf_lens, rule_spans) = (stored.leaf_lens.view(), self.rule_spans.view());
        let span = |id: usize| match id.checked_sub(shape.leaves) {
            Some(rule) => rule_spans.get(rule),
            None => leaf_lens.get(id),
        };
        let (mut measurer, mut fits) = (Measurer::new(&shape)?, true);
        for rule in 0..shape.rules() {
            fits &= measurer.measure(rule, span)? == rule_spans.get(rule);
        }
        let (starts, uses) = (&self.segment_starts, self.parents.len() as u64);
        let is_record = |(segment, root): (usize, u64)| {
            shape.is_valid(root as usize, shape.symbols())
                && span(root as usize >> 1) == starts.get(segment + 1) - starts.get(segment)
        };
        let fits = fits
            && measurer.finish()? == self.height
            && stored.roots.len() + 1 == starts.len()
            && stored.roots.iter().enumerate().all(is_record)
            && self.counts.width() <= width_of(stored.len()).max(1)
            && self.slot_bits < 56
            && self.parent_starts.are_offsets_up_to(uses);
        Error::unless(fits, "its tables do not fit its grammar")
    }

    /// Lists the uses of each symbol, which [`Tables::derive`] leaves out.
    pub(crate) fn add_parents(&mut self, stored: &Stored, rule_starts: &Ints) -> Result<(), Error> {
        let shape = Shape::new(stored, rule_starts)?;
        (self.parent_starts, self.parents) = shape.parents(self.slot_bits)?;
        Ok(())
    }

    pub(crate) fn derive(stored: &Stored, rule_starts: &Ints) -> Result<Self, Error> {
        let shape = Shape::new(stored, rule_starts)?;
        let (spans, height) = shape.spans()?;
        let segment_starts = shape.segment_starts(&spans)?;
        let (counts, firsts) = shape.occurrences(&spans, &segment_starts)?;
        let slot_bits = width_of(stored.rule_sizes.iter().max().unwrap_or(1) - 1);
        let [parent_starts, parents] = [(); 2].map(|()| Ints::pack(std::iter::empty()));
        Ok(Self {
            rule_spans: Ints::pack((shape.leaves..spans.len()).map(|id| spans.get(id))),
            counts,
            firsts,
            parent_starts,
            parents,
            segment_starts,
            slot_bits,
            height,
        })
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
    /// The collection's length.
    len: u64,
}

/// Finds the length of each rule, from the lowest up, and checks the rule.
struct Measurer<'a> {
    shape: &'a Shape<'a>,
    heights: Vec<u8>,
    /// The run-length rules so far.
    runs: usize,
}

impl<'a> Measurer<'a> {
    fn new(shape: &'a Shape<'a>) -> Result<Self, Error> {
        Ok(Self { shape, heights: zeros(shape.symbols())?, runs: 0 })
    }

    /// `span` gives the length of any lower symbol.
    #[inline(always)]
    fn measure(&mut self, rule: usize, span: impl Fn(usize) -> u64) -> Result<u64, Error> {
        let Shape { stored, rule_starts, leaves, len } = *self.shape;
        let (slots, id, mut count) = (rule_starts.range(rule), leaves + rule, 1);
        if slots.len() == 1 {
            let stated = (self.runs < stored.repeats.len()).then(|| stored.repeats.get(self.runs));
            (count, self.runs) =
                (stated.filter(|&count| count > 1).unwrap_or(u64::MAX), self.runs + 1);
        }
        let (mut advance, mut height) = (0u64, 0);
        for child in slots.map(|slot| stored.children.at(slot)) {
            let own = if self.shape.is_valid(child, id) { span(child >> 1) } else { 0 };
            Error::unless(own >= MIN_KMER_LEN as u64, "a rule uses a symbol that it cannot")?;
            advance = advance.saturating_add(own - OVERLAP as u64);
            height = height.max(self.heights[child >> 1] + 1);
        }
        let span = advance.saturating_mul(count).saturating_add(OVERLAP as u64);
        self.heights[id] = height;
        Error::unless(span <= len && height <= MAX_HEIGHT, "a rule is too large").map(|()| span)
    }

    /// The grammar's height.
    fn finish(self) -> Result<usize, Error> {
        let has_all = self.runs == self.shape.stored.repeats.len();
        Error::unless(has_all, "it has more counts than run-length rules")?;
        Ok(self.heights.into_iter().max().unwrap_or(0).into())
    }
}

impl<'a> Shape<'a> {
    fn new(stored: &'a Stored, rule_starts: &'a Ints) -> Result<Self, Error> {
        let shape = Self { stored, rule_starts, leaves: stored.leaf_lens.len(), len: stored.len() };
        Error::unless(shape.symbols() <= 1 << 31, "it has too many symbols")?;
        let leaves_fit = stored.leaf_lens.iter().all(|len| (1..=shape.len).contains(&len));
        Error::unless(leaves_fit, "a leaf is empty or too long").map(|()| shape)
    }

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

    /// Bottom up: each symbol's length, and the grammar's height.
    fn spans(&self) -> Result<(Ints, usize), Error> {
        let (mut spans, mut measurer) = (with_capacity(self.symbols())?, Measurer::new(self)?);
        spans.extend(self.stored.leaf_lens.iter());
        for rule in 0..self.rules() {
            spans.push(measurer.measure(rule, |id| spans[id])?);
        }
        Ok((Ints::pack(spans.iter().copied()), measurer.finish()?))
    }

    /// Lays segments and gaps end to end. They must fill each record exactly.
    fn segment_starts(&self, spans: &Ints) -> Result<Ints, Error> {
        let Stored {
            roots, catalogue: Catalogue { gap_starts, gap_lens, record_starts, .. }, ..
        } = self.stored;
        let mut starts: Vec<u64> = Vec::with_capacity(roots.len());
        let (mut at, mut gap, mut fits) = (0, 0, true);
        for end in record_starts.iter() {
            let mut after_segment = false;
            while fits && at < end {
                if gap < gap_starts.len() && gap_starts.get(gap) == at {
                    fits = gap_lens.get(gap) > 0 && self.stored.store.is_dna();
                    (at, gap, after_segment) = (at + gap_lens.get(gap), gap + 1, false);
                } else if starts.len() < roots.len()
                    && self.is_valid(roots.at(starts.len()), spans.len())
                {
                    fits = !std::mem::replace(&mut after_segment, true);
                    starts.push(at);
                    at += spans.get(roots.at(starts.len() - 1) >> 1);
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
    fn occurrences(&self, spans: &Ints, segment_starts: &Ints) -> Result<(Ints, Ints), Error> {
        let (mut counts, mut firsts) =
            (zeros::<u64>(2 * self.symbols())?, with_capacity(self.symbols())?);
        firsts.resize(self.symbols(), u64::MAX);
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
                let advance = child_span - OVERLAP as u64;
                let (times, inset) = match slots.len() {
                    1 => ((span - OVERLAP as u64) / advance, 0),
                    _ if first & 1 == 1 => (1, span - offset - child_span),
                    _ => (1, offset),
                };
                counts[child] += times * counts[2 * id];
                counts[child ^ 1] += times * counts[2 * id + 1];
                firsts[child >> 1] =
                    firsts[child >> 1].min((first + 2 * inset) ^ (child as u64 & 1));
                offset += advance;
            }
        }
        Error::unless(!firsts.contains(&u64::MAX), "a leaf is never used")?;
        let is_in_order = firsts[..self.leaves].is_sorted_by(|a, b| a >> 1 < b >> 1);
        Error::unless(is_in_order, "its leaves are not in the order of their first occurrences")?;
        Ok((Ints::pack(counts.iter().copied()), Ints::pack(firsts.iter().copied())))
    }

    /// A counting sort of all uses by the symbol used.
    fn parents(&self, slot_bits: usize) -> Result<(Ints, Ints), Error> {
        let Stored { children, roots, .. } = self.stored;
        let largest = ((self.rules() + roots.len()) as u64).saturating_mul(1 << slot_bits);
        Error::unless(width_of(largest) <= 56, "a rule is too large")?;
        let uses = children.len() + roots.len();
        let mut next = zeros::<usize>(self.symbols() + 1)?;
        for child in children.iter().chain(roots.iter()) {
            next[(child as usize >> 1) + 1] += 1;
        }
        for id in 0..self.symbols() {
            next[id + 1] += next[id];
        }
        let starts =
            Ints::pack_up_to(next.len(), uses as u64, next.iter().map(|&start| start as u64));
        let mut parents = IntsMut::try_zeros(uses, largest)?;
        let mut add = |child: usize, owner: usize, slot: usize| {
            parents.set(next[child >> 1], (owner as u64) << slot_bits | slot as u64);
            next[child >> 1] += 1;
        };
        for rule in 0..self.rules() {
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
