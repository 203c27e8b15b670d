//! An index of a text's k-mers, for many patterns (Ehlers et al., section 5).
//!
//! As in the paper, a pattern is encoded with the text's ranks: each k-mer is found among those
//! that can follow the one before. The paper then scans the whole text. Here the ranks lead to the
//! k-mers' positions. A window within distance Δ lacks at most Δ/2 of the pattern's k-mers, so it
//! holds one of the Δ/2 + 1 rarest, and only the surroundings of those are scanned.

use std::ops::{ControlFlow, Range};

use stringkin_core::{Letter, SuffixArray};

use crate::criteria::Criteria;
use crate::error::check_k;
use crate::search::Scan;
use crate::{Encoding, Error, Match, Matcher, Options};

/// With more than one anchor in this many letters, scanning the whole text costs less.
const LETTERS_PER_ANCHOR: usize = 64;

/// A text prepared for k-abelian searches with one k and any patterns.
///
/// ```
/// use stringkin_abelian::{Index, Options};
///
/// let index = Index::new(b"TTAGACAGTT", 2)?;
/// assert_eq!(index.matches(b"ACAGA", Options::new())?[0].span(), 2..7);
/// assert!(!index.contains(b"ACATA", Options::new())?);
/// # Ok::<(), stringkin_abelian::Error>(())
/// ```
///
/// # Complexity
/// Building takes O(n) time. The index holds 4 bytes for each letter and, for each distinct k-mer,
/// up to 12 bytes and one letter. A query takes O(m log σ + (Δ + 1) k log n) expected time to encode the pattern, and then
/// O(min(n, a (m + log a))), where a counts the occurrences of its Δ/2 + 1 rarest k-mers.
#[derive(Clone, Debug)]
pub struct Index<'a, S = u8> {
    text: &'a [S],
    k: usize,
    /// The start of each k-mer of the text, grouped by rank.
    positions: Vec<u32>,
    /// Where each rank's group begins, and where the last one ends.
    groups: Vec<u32>,
    /// The last letter of each k-mer.
    last_letters: Vec<S>,
    /// For each k-mer, the rank of its last k − 1 letters among the factors of that length.
    overlaps: Vec<u32>,
    /// For each such rank, the first k-mer that starts with these letters or larger ones.
    extensions: Vec<u32>,
}

impl<'a, S: Letter> Index<'a, S> {
    /// Indexes the `k`-mers of `text`.
    ///
    /// # Errors
    /// If `k` is 0, or the text has 2³¹ letters or more.
    pub fn new(text: &'a [S], k: usize) -> Result<Self, Error> {
        check_k(k)?;
        let sorted = SuffixArray::new(text)?;
        let shorter = Encoding::from_suffixes(&sorted, k - 1);
        let (mut positions, lcp) = sorted.into_parts();
        let (mut groups, mut last_letters, mut overlaps) = (Vec::new(), Vec::new(), Vec::new());
        let mut extensions = Vec::with_capacity(shorter.distinct() + 1);
        let mut kept = 0;
        for (row, &shared) in lcp.iter().enumerate() {
            let start = positions[row] as usize;
            if text.len() - start < k {
                continue;
            }
            if (shared as usize) < k {
                extensions.resize(shorter.ranks()[start] as usize + 1, overlaps.len() as u32);
                overlaps.push(shorter.ranks()[start + 1]);
                last_letters.push(text[start + k - 1]);
                groups.push(kept as u32);
            }
            positions[kept] = start as u32;
            kept += 1;
        }
        positions.truncate(kept);
        groups.push(kept as u32);
        extensions.resize(shorter.distinct() + 1, overlaps.len() as u32);
        groups.shrink_to_fit();
        last_letters.shrink_to_fit();
        overlaps.shrink_to_fit();
        Ok(Self { text, k, positions, groups, last_letters, overlaps, extensions })
    }

    /// All matches of `pattern`, from left to right.
    ///
    /// # Errors
    /// If the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn matches(&self, pattern: &[S], options: Options) -> Result<Vec<Match>, Error> {
        let mut matches = Vec::new();
        self.visit(pattern, options, |found| {
            matches.push(found);
            ControlFlow::Continue(())
        })?;
        Ok(matches)
    }

    /// Whether `pattern` has a match. Stops at the first.
    ///
    /// # Errors
    /// If the pattern is longer than [`MAX_PATTERN_LEN`](crate::MAX_PATTERN_LEN).
    pub fn contains(&self, pattern: &[S], options: Options) -> Result<bool, Error> {
        let mut found = false;
        self.visit(pattern, options, |_| {
            found = true;
            ControlFlow::Break(())
        })?;
        Ok(found)
    }

    fn visit(
        &self,
        pattern: &[S],
        options: Options,
        mut visit: impl FnMut(Match) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        let regions = self.regions(pattern, &Criteria::new(pattern.len(), self.k, options)?);
        if regions.is_empty() {
            return Ok(());
        }
        let matcher = Matcher::new(pattern, self.k, options)?;
        let mut scan = Scan::new(&matcher);
        for region in regions {
            scan.restart(region.start);
            while let Some(found) = scan.next(&self.text[..region.end]) {
                if visit(found).is_break() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Disjoint stretches of the text, in order, such that each match lies inside one.
    fn regions(&self, pattern: &[S], criteria: &Criteria) -> Vec<Range<usize>> {
        let Some(anchors) = self.anchors(pattern, criteria) else {
            return std::iter::once(0..self.text.len()).collect();
        };
        let mut regions: Vec<Range<usize>> = Vec::new();
        for anchor in anchors {
            let start = (anchor as usize + self.k).saturating_sub(pattern.len());
            let end = self.text.len().min(anchor as usize + pattern.len());
            match regions.last_mut() {
                Some(last) if start <= last.end => last.end = end,
                _ => regions.push(start..end),
            }
        }
        regions
    }

    /// Ascending positions such that each match holds the k-mer at one of them, or `None` if
    /// there is no short list of that kind.
    fn anchors(&self, pattern: &[S], criteria: &Criteria) -> Option<Vec<u32>> {
        if pattern.len() < self.k || criteria.budget == criteria.width {
            return None;
        }
        let mut ranks = Vec::with_capacity(criteria.width);
        let mut needed = criteria.budget + 1;
        let mut previous = None;
        for kmer in pattern.windows(self.k) {
            previous = self.rank(kmer, previous);
            match previous {
                Some(rank) => ranks.push(rank),
                // A k-mer that the text lacks is as rare as can be.
                None if needed > 1 => needed -= 1,
                None => return Some(Vec::new()),
            }
        }
        ranks.select_nth_unstable_by_key(needed - 1, |&rank| self.occurrences(rank).len());
        let rarest: rustc_hash::FxHashSet<usize> = ranks[..needed].iter().copied().collect();
        let lists = || rarest.iter().map(|&rank| self.occurrences(rank));
        if lists().map(<[u32]>::len).sum::<usize>() > self.text.len() / LETTERS_PER_ANCHOR + 16 {
            return None;
        }
        let mut anchors: Vec<u32> = lists().flatten().copied().collect();
        anchors.sort_unstable();
        Some(anchors)
    }

    /// The rank of `kmer` in the text. `previous` is that of a k-mer whose last k − 1 letters
    /// are its first; then only the last letter has to be searched for.
    fn rank(&self, kmer: &[S], previous: Option<usize>) -> Option<usize> {
        let Some(previous) = previous else {
            let spell =
                |&group: &u32| &self.text[self.positions[group as usize] as usize..][..self.k];
            return self.groups[..self.overlaps.len()].binary_search_by_key(&kmer, spell).ok();
        };
        let overlap = self.overlaps[previous] as usize;
        let (first, end) =
            (self.extensions[overlap] as usize, self.extensions[overlap + 1] as usize);
        Some(first + self.last_letters[first..end].binary_search(&kmer[self.k - 1]).ok()?)
    }

    fn occurrences(&self, rank: usize) -> &[u32] {
        &self.positions[self.groups[rank] as usize..self.groups[rank + 1] as usize]
    }
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;
    use crate::steps;

    #[test]
    fn a_query_with_rare_factors_costs_the_same_in_a_text_ten_times_as_long() {
        for len in [20_000, 200_000] {
            let text = Random::new(4).word(b"ACGT", len);
            let index = Index::new(&text, 12).unwrap();
            let options = Options::new().extended(true).delta(4);
            let steps = steps::count(|| {
                assert!(index.matches(&text[5000..5100], options).unwrap().len() >= 5);
            });
            assert!(steps < 3000, "{steps} steps in {len} symbols");
        }
    }
}
