//! All alignments of one query, with their places.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_mem::{Grammar, Occurrence, Strand};

use crate::alignment::Alignment;
use crate::options::Options;

/// An alignment with this many bases of the query may be cut by the end of a record,
pub(crate) const LEAST_CUT: usize = 100;
/// if it ends within this many of that. A difference there ends a local alignment a little early.
const NEAR_THE_END: usize = 10;

/// A place of an alignment.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    pub(crate) at: Occurrence,
    /// The index of the alignment.
    pub(crate) alignment: usize,
}

/// All alignments of one query. Each is kept once, however many places have it.
#[derive(Clone, Debug, Default)]
pub struct Alignments {
    pub(crate) distinct: Vec<Alignment>,
    pub(crate) hits: Vec<Hit>,
    pub(crate) is_cut_short: bool,
}

/// A distinct target sequence of a query.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Allele<'a> {
    /// Its best alignment.
    pub alignment: &'a Alignment,
    /// Where the collection has it, in order.
    pub places: Vec<Occurrence>,
}

impl Alignments {
    /// Each place with its alignment: the highest score first, then in the order of the collection.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&Alignment, Occurrence)> {
        self.hits.iter().map(|hit| (&self.distinct[hit.alignment], hit.at))
    }

    /// The distinct target sequences, in the order of their first places in [`Alignments::iter`].
    pub fn alleles(&self) -> Vec<Allele<'_>> {
        let (mut alleles, mut by_letters) = (Vec::new(), FxHashMap::default());
        let mut numbers = vec![None; self.distinct.len()];
        for &Hit { at, alignment: index } in &self.hits {
            let alignment = &self.distinct[index];
            let number = *numbers[index].get_or_insert_with(|| {
                *by_letters.entry(alignment.target()).or_insert_with(|| {
                    alleles.push(Allele { alignment, places: Vec::new() });
                    alleles.len() - 1
                })
            });
            alleles[number].places.push(at);
        }
        for Allele { places, .. } in &mut alleles {
            places.sort_unstable();
            places.dedup();
        }
        alleles
    }

    /// False if the query lies in repeats with so many copies that its most frequent seeds were left out.
    /// An alignment that holds no other seed may then be missing. [`Options::effort`] raises the limit.
    pub fn is_complete(&self) -> bool {
        !self.is_cut_short
    }

    /// Where a hit lies on the forward strand of its record.
    #[inline]
    pub(crate) fn span_of(&self, hit: &Hit) -> Range<u64> {
        hit.at.start()..hit.at.start() + self.distinct[hit.alignment].target().len() as u64
    }

    /// Sorts the hits by record, strand and start.
    pub(crate) fn sort_by_place(&mut self) {
        self.hits.sort_unstable_by_key(|Hit { at, alignment }| {
            (at.record(), at.strand(), at.start(), *alignment)
        });
    }

    /// Keeps the hits that `options` ask for, one at each place, and puts them in their order.
    pub(crate) fn finish(&mut self, grammar: &Grammar, options: Options) {
        let mut hits = std::mem::take(&mut self.hits);
        hits.retain(|hit| self.passes(hit, grammar, options));
        self.hits = hits;
        self.sort_by_place();
        let (mut hits, mut kept) = (std::mem::take(&mut self.hits), Vec::new());
        let order = |hit: &Hit| {
            let own = &self.distinct[hit.alignment];
            (Reverse(own.score()), hit.at, own.span().start, own.span().end, own.target().len())
        };
        let (mut rest, mut end) = (&mut hits[..], 0);
        while !rest.is_empty() {
            // Only hits that overlap, directly or through others, have to be compared.
            let first = rest[0].at;
            let overlapping = rest.iter().enumerate().take_while(|&(index, hit)| {
                let is_near = (hit.at.record(), hit.at.strand())
                    == (first.record(), first.strand())
                    && hit.at.start() < end;
                end = if is_near { end.max(self.span_of(hit).end) } else { self.span_of(hit).end };
                index == 0 || is_near
            });
            let (len, known) = (overlapping.count(), kept.len());
            let (together, later) = rest.split_at_mut(len);
            together.sort_by_key(order);
            for hit in &*together {
                if !kept[known..].iter().any(|better| self.are_alike(hit, better)) {
                    kept.push(*hit);
                }
            }
            (rest, end) = (later, 0);
        }
        kept.sort_by_cached_key(order);
        self.hits = kept;
    }

    fn passes(&self, hit: &Hit, grammar: &Grammar, options: Options) -> bool {
        let (own, span) = (&self.distinct[hit.alignment], self.span_of(hit));
        let len = grammar.record(hit.at.record()).len();
        let start =
            if hit.at.strand() == Strand::Forward { span.start } else { len - span.end } as usize;
        let spans = [own.span(), start..start + own.target().len()];
        own.identity() >= options.min_identity
            && covers(spans, [own.query_len(), len as usize], options)
    }

    /// Whether two hits on one strand have mostly the same parts of the target and of the query.
    fn are_alike(&self, a: &Hit, b: &Hit) -> bool {
        let in_query = |hit: &Hit| {
            let span = self.distinct[hit.alignment].span();
            span.start as u64..span.end as u64
        };
        overlap_mostly(&self.span_of(a), &self.span_of(b))
            && overlap_mostly(&in_query(a), &in_query(b))
    }
}

/// Whether an alignment has the least cover, given its spans in the query and along its strand of the record,
/// and the lengths of those.
pub(crate) fn covers([own, other]: [Range<usize>; 2], lens: [usize; 2], options: Options) -> bool {
    let sides = [(own.start, other.start), (lens[0] - own.end, lens[1] - other.end)];
    let cut = sides.into_iter().filter(|side| side.1 <= NEAR_THE_END && own.len() >= LEAST_CUT);
    let beyond: usize = cut.map(|(rest, room)| rest.saturating_sub(room)).sum();
    own.len() as f64 / (lens[0] - beyond) as f64 >= options.min_cover
}

/// Whether two spans overlap by over half of the shorter.
#[inline]
pub(crate) fn overlap_mostly(a: &Range<u64>, b: &Range<u64>) -> bool {
    2 * a.end.min(b.end).saturating_sub(a.start.max(b.start))
        > (a.end - a.start).min(b.end - b.start)
}
