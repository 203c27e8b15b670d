//! The seeds of a query, without those in stretches that have too many.
//!
//! An *L-mer* is a string of the seeds' length. A *masked* position of the query is one whose L-mer is
//! left out. A seed is a maximal run of matching L-mers that are not masked, and is known by its start.

use std::ops::Range;

use stringkin_engine::{Places, Search};

use crate::error::Halt;

/// The memory that the places of a row may take on average: a bit for each of 8,000 genomes.
const BYTES_OF_A_ROW: usize = 1024;

/// Limits on the seeds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Most {
    /// The places at one position.
    pub(crate) places: u64,
    /// The rows of the FM-index at one position, and at all together.
    pub(crate) rows: [usize; 2],
}

/// The masked positions, ascending.
#[derive(Debug, Default)]
pub(crate) struct Mask(Vec<Range<usize>>);

impl Mask {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The index of the stretch that has all of `positions`.
    #[inline]
    fn holder(&self, positions: &Range<usize>) -> Option<usize> {
        let at = self.0.partition_point(|own| own.end <= positions.start);
        self.0
            .get(at)
            .filter(|own| own.start <= positions.start && positions.end <= own.end)
            .map(|_| at)
    }

    /// Whether any of `positions` is not masked.
    #[inline]
    pub(crate) fn leaves(&self, positions: Range<usize>) -> bool {
        !positions.is_empty() && self.holder(&positions).is_none()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Seeds {
    /// Positions of the query, and the places at which seeds may start there.
    pub(crate) starts: Vec<(usize, Places)>,
    pub(crate) mask: Mask,
}

impl Seeds {
    pub(crate) fn find(
        search: &mut Search,
        query: &[u8],
        min_len: usize,
        most: Most,
    ) -> Result<Self, Halt> {
        let rows = most.rows[0].min(most.places.try_into().unwrap_or(usize::MAX));
        let starts = search.starts(query, (rows, most.rows[1]))?.ok_or(Halt::Spent)?;
        let crowded = starts.crowded.into_iter().flatten().map(|start| (start, None));
        let mut all =
            Vec::from_iter(starts.places.into_iter().map(|(start, own)| (start, Some(own))));
        all.extend(crowded);
        all.sort_by_key(|own| own.0);

        let (mut seeds, end) = (Self::default(), (query.len() + 1).saturating_sub(min_len));
        let (mut next, mut located) = (0, 0);
        let is_few = |places: &Places| places.count() <= most.places;
        for (start, places) in all {
            if start < next {
                continue;
            }
            let (mut at, mut places) = (start, places.filter(is_few));
            // After a masked stretch, every match of the next L-mer starts a seed.
            while places.is_none() && at < end {
                places = search.places(&query[at..at + min_len], rows)?;
                located +=
                    places.as_ref().map_or(0, |own| own.rows().max(own.size() / BYTES_OF_A_ROW));
                if located > most.rows[1] {
                    return Err(Halt::Spent);
                }
                places = places.filter(is_few);
                at = if places.is_none() { end.min(at + min_len.div_ceil(2)) } else { at };
            }
            seeds.mask.0.extend((start < at).then_some(start..at));
            seeds.starts.extend(places.map(|places| (at, places)));
            next = at + 1;
        }
        seeds.add_longest_matches(search, query, min_len)?;
        Ok(seeds)
    }

    /// Adds one place of the longest match that each masked stretch hides, so that a query that lies in a
    /// repeat is found somewhere.
    fn add_longest_matches(
        &mut self,
        search: &mut Search,
        query: &[u8],
        min_len: usize,
    ) -> Result<(), Halt> {
        if self.mask.is_empty() {
            return Ok(());
        }
        let mems = search.mems(query)?.iter();
        let hidden = Vec::from_iter(mems.filter_map(|mem| {
            Some((self.mask.holder(&(mem.span().start..mem.span().end + 1 - min_len))?, mem))
        }));
        for own in hidden.chunk_by(|a, b| a.0 == b.0) {
            let longest = own.iter().rev().map(|own| own.1).max_by_key(|mem| mem.span().len());
            let place = longest
                .map(|mem| (mem.span().start, Places::before(mem.occurrence(), mem.span().len())));
            self.starts.extend(place);
        }
        Ok(())
    }

    /// The most places that a position may have in the next try, given the `works` of the first starts beyond
    /// what they have earned. Those with the most places go, until the rest is likely to take half as much.
    pub(crate) fn affordable(&self, works: &[u64]) -> u64 {
        let counts = self.starts.iter().map(|own| own.1.count());
        let (most, mut tried) =
            (counts.clone().max().unwrap_or(0), Vec::from_iter(counts.zip(works)));
        tried.sort_unstable();
        let mut room =
            works.iter().sum::<u64>() / (2 * self.starts.len() / works.len().max(1)).max(2) as u64;
        let first =
            tried.iter().find(|own| room.checked_sub(*own.1).map(|rest| room = rest).is_none());
        first.map_or(0, |own| own.0 / 2).clamp(most / 64, most / 4)
    }
}
