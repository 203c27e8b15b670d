//! Joins alignments that follow each other in the query and in a record, across a stretch that an
//! extension gives up on, such as an inserted transposon.
//!
//! The chains come from the recurrence of Li, "Minimap2: pairwise alignment for nucleotide sequences",
//! with whole alignments as members and a low estimate of each link's cost. The links are then aligned, and
//! what does not pay is cut off again.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use stringkin_core::internal::strands::reverse_complement_codes;
use stringkin_mem::{Grammar, Occurrence, Strand};

use crate::alignment::Alignment;
use crate::alignments::{Alignments, Hit, covers};
use crate::cigar::{Cigar, Op, columns_within};
use crate::error::Halt;
use crate::options::Options;
use crate::pairwise::{Extender, Extension, Outcome};
use crate::score::{EXTEND, OPEN, PRELIMINARY_DROP};

/// The most letters by which the two sides of a link differ in length.
const LONGEST_GAP: i64 = 100_000;
/// The most letters of its shorter side.
const LONGEST_LINK: i64 = 10_000;
/// The earlier alignments that one may be linked to.
const LOOK_BACK: usize = 256;
/// The letters at the ends of two alignments that are aligned anew with their link, and the most of an
/// overlap. The rest of that stays as the earlier one has it.
const MARGIN: usize = 64;
const OVERLAP: usize = 512;

/// An alignment, with its spans in the query and along its strand of the record.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Member {
    alignment: usize,
    spans: [Range<usize>; 2],
    score: i64,
}

/// Adds the alignments of all chains to `found`.
pub(crate) fn join(
    found: &mut Alignments,
    (query, grammar, options): (&[u8], &Grammar, Options),
    extender: &mut Extender,
) -> Result<(), Halt> {
    found.sort_by_place();
    // An alignment with a lower score does not pay for a link that an extension has given up on.
    let is_strong = |hit: &&Hit| found.distinct[hit.alignment].score() > PRELIMINARY_DROP as u64;
    let strong = Vec::from_iter(found.hits.iter().filter(is_strong).copied());
    // The alignments of a chain in some letters, each with its start there.
    let mut known = FxHashMap::<_, Vec<(usize, usize)>>::default();
    let together =
        |a: &Hit, b: &Hit| (a.at.record(), a.at.strand()) == (b.at.record(), b.at.strand());
    for hits in strong.chunk_by(together).filter(|hits| hits.len() > 1) {
        let (record, strand) = (hits[0].at.record(), hits[0].at.strand());
        let turned = |span: Range<u64>| match (strand, grammar.record(record).len()) {
            (Strand::Forward, _) => span,
            (Strand::Reverse, len) => len - span.end..len - span.start,
        };
        let members = hits.iter().map(|hit| {
            let (own, span) = (&found.distinct[hit.alignment], turned(found.span_of(hit)));
            let spans = [own.span(), span.start as usize..span.end as usize];
            Member { alignment: hit.alignment, spans, score: own.score() as i64 }
        });
        for mut chain in chains(members.collect()) {
            let (start, end) = (chain[0].spans[1].start, chain[chain.len() - 1].spans[1].end);
            let spans = [chain[0].spans[0].start..chain[chain.len() - 1].spans[0].end, start..end];
            let lens = [query.len(), grammar.record(record).len() as usize];
            if !covers(spans, lens, options)
                || highest_identity(&chain, &found.distinct) < options.min_identity
            {
                continue;
            }
            let mut letters = Vec::new();
            grammar.extract(record, turned(start as u64..end as u64), &mut letters)?;
            if strand == Strand::Reverse {
                reverse_complement_codes(&mut letters);
            }
            for Member { spans: [_, span], .. } in &mut chain {
                *span = span.start - start..span.end - start;
            }
            let key = (chain, letters);
            if !known.contains_key(&key) {
                let joined = align_chain(&key.0, [query, &key.1], &mut found.distinct, extender)?;
                known.insert(key.clone(), joined);
            }
            for &(alignment, offset) in &known[&key] {
                let (first, len) =
                    ((start + offset) as u64, found.distinct[alignment].target().len());
                let at = Occurrence::new(record, turned(first..first + len as u64).start, strand);
                found.hits.push(Hit { at, alignment });
            }
        }
    }
    Ok(())
}

/// The chains of two members or more, the best first. No two have a member in common.
fn chains(mut members: Vec<Member>) -> Vec<Vec<Member>> {
    members.sort_by_key(|own| (own.spans[1].start, own.spans[0].start, own.score));
    // The score of the best chain that ends with each, and the member before.
    let mut best: Vec<(i64, Option<usize>)> = Vec::new();
    for (at, later) in members.iter().enumerate() {
        let links = (at.saturating_sub(LOOK_BACK)..at).filter_map(|before| {
            Some((best[before].0 - cost(&members[before], later)?, Some(before)))
        });
        let (gain, before) = links.filter(|link| link.0 > 0).max().unwrap_or((0, None));
        best.push((gain + later.score, before));
    }
    let (mut ends, mut is_used) = (Vec::from_iter(0..members.len()), vec![false; members.len()]);
    ends.sort_by_key(|&end| Reverse(best[end].0));
    let chain_to = |end: usize| {
        let backward = std::iter::successors(Some(end), |&at| best[at].1);
        let unused = backward.take_while(|&at| !std::mem::replace(&mut is_used[at], true));
        let mut chain = Vec::from_iter(unused.map(|at| members[at].clone()));
        chain.reverse();
        Some(chain).filter(|chain| chain.len() > 1)
    };
    ends.into_iter().filter_map(chain_to).collect()
}

/// About the least that a link from `a` to `b` can cost, if they may be linked and it may pay for `b`.
fn cost(a: &Member, b: &Member) -> Option<i64> {
    let follows = |side: usize| {
        a.spans[side].start < b.spans[side].start && a.spans[side].end < b.spans[side].end
    };
    let [in_query, in_target] =
        [0, 1].map(|side| b.spans[side].start as i64 - a.spans[side].end as i64);
    let (gap, shorter) = ((in_query - in_target).abs(), in_query.min(in_target));
    // The letters of an overlap count only once. Unrelated ones lose over half a point each, unless a long gap
    // lets them choose their partners.
    let along = if shorter < 0 {
        -shorter * b.score / b.spans[0].len() as i64
    } else {
        shorter / 2 - shorter.min(gap)
    };
    let is_near = gap <= LONGEST_GAP && shorter <= LONGEST_LINK;
    (follows(0) && follows(1) && is_near).then(|| i64::from(OPEN) + i64::from(EXTEND) * gap + along)
}

/// The identity of a chain's alignment if all went well in its links.
fn highest_identity(chain: &[Member], all: &[Alignment]) -> f64 {
    let cigars = chain.iter().map(|own| all[own.alignment].cigar());
    let differences: usize = cigars.map(|own| own.columns() - own.count(Op::Match)).sum();
    let gap = |[a, b]: &[Member; 2]| {
        (b.spans[0].start + a.spans[1].end).abs_diff(b.spans[1].start + a.spans[0].end)
    };
    // Those of an overlap count once, and may even go when it is aligned anew.
    let overlap = |[a, b]: &[Member; 2]| a.spans[0].end.saturating_sub(b.spans[0].start);
    let [gaps, overlaps] =
        [gap, overlap].map(|count| chain.array_windows().map(count).sum::<usize>());
    let deleted = gaps
        + chain.iter().map(|own| all[own.alignment].cigar().count(Op::Deletion)).sum::<usize>();
    let letters = (chain[chain.len() - 1].spans[0].end - chain[0].spans[0].start) as f64;
    let unequal = (gaps + differences.saturating_sub(overlaps)) as f64;
    1.0 - unequal / (letters + deleted as f64)
}

/// Adds the alignments that a `chain` in two strings gives to `all`. Returns the index of each, and its
/// start in the target.
fn align_chain(
    chain: &[Member],
    [query, target]: [&[u8]; 2],
    all: &mut Vec<Alignment>,
    extender: &mut Extender,
) -> Result<Vec<(usize, usize)>, Halt> {
    let (mut cigar, mut link) = (Cigar::default(), Extension::default());
    // Of the member before a link: the first column that is kept.
    let mut first = 0;
    for [a, b] in chain.array_windows() {
        let [earlier, later] = [a, b].map(|own| all[own.alignment].cigar());
        let overlap =
            |side: usize| a.spans[side].end.saturating_sub(b.spans[side].start).min(OVERLAP);
        let room = [0, 1].map(|side| a.spans[side].len() - overlap(side));
        let end =
            columns_within(earlier.runs(), room.map(|room| room.saturating_sub(MARGIN))).max(first);
        cigar.append(&earlier.slice(first..end));
        let room =
            [0, 1].map(|side| b.spans[side].end - a.spans[side].end.max(b.spans[side].start));
        first = later.columns()
            - columns_within(later.runs().rev(), room.map(|room| room.saturating_sub(MARGIN)));
        let [before, after] = [earlier.slice(0..end).letters(), later.slice(0..first).letters()];
        let [own, other] = [0, 1]
            .map(|side| a.spans[side].start + before[side]..b.spans[side].start + after[side]);
        if extender.fill(&query[own], &target[other], &mut link)? == Outcome::Spent {
            return Err(Halt::Spent);
        }
        cigar.append(&link.cigar);
    }
    cigar.append(&all[chain[chain.len() - 1].alignment].cigar().slice(first..usize::MAX));
    let add = |([in_query, start], part): ([usize; 2], Cigar)| {
        let letters = target[start..start + part.letters()[1]].to_vec();
        all.push(Alignment::new(chain[0].spans[0].start + in_query, query.len(), part, letters));
        (all.len() - 1, start)
    };
    Ok(cigar.best_parts(PRELIMINARY_DROP.into()).into_iter().map(add).collect())
}
