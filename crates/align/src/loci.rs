//! The best of all queries' alignments at each locus.

use crate::alignments::{Alignments, overlap_mostly};

/// Drops each place at whose locus any of `all` has a better alignment: one with a higher identity × cover
/// or, if those are equal, a higher score. Two places are at one *locus* if they overlap by over half of
/// the shorter, on either strand. With a database of alleles as queries, that names the allele.
///
/// It takes time for each pair of places that overlap.
pub fn keep_best(all: &mut [Alignments]) {
    // The alignments are ranked once, so that their places compare as numbers.
    let alignments = Vec::from_iter(all.iter().flat_map(|own| &own.distinct));
    let mut order = Vec::from_iter(0..alignments.len());
    order.sort_by(|&a, &b| alignments[a].merit(alignments[b]));
    let mut ranks = vec![0; order.len()];
    for (rank, tied) in
        order.chunk_by(|&a, &b| alignments[a].merit(alignments[b]).is_eq()).enumerate()
    {
        tied.iter().for_each(|&index| ranks[index] = rank);
    }

    let (mut places, mut first) = (Vec::new(), 0);
    for own in &*all {
        for hit in &own.hits {
            places.push((
                hit.at.record(),
                own.span_of(hit),
                ranks[first + hit.alignment],
                places.len(),
            ));
        }
        first += own.distinct.len();
    }
    places.sort_unstable_by_key(|place| (place.0, place.1.start));
    let mut is_beaten = vec![false; places.len()];
    for (at, (record, span, rank, number)) in places.iter().enumerate() {
        let later = places[at + 1..]
            .iter()
            .take_while(|other| other.0 == *record && other.1.start < span.end);
        for (_, _, other_rank, other) in later.filter(|other| overlap_mostly(span, &other.1)) {
            is_beaten[*number] |= other_rank > rank;
            is_beaten[*other] |= other_rank < rank;
        }
    }
    let mut is_beaten = is_beaten.into_iter();
    all.iter_mut().for_each(|own| own.hits.retain(|_| is_beaten.next() == Some(false)));
}
