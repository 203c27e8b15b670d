//! Patterns with IUPAC codes, such as primers.
//!
//! A pattern stands for every string that its codes spell. If those are few, each is looked up. If
//! not, the *anchor* is: the most telling stretch that spells few strings. The whole pattern is then
//! compared at each occurrence of the anchor. Where even the anchor is everywhere, the collection is
//! scanned, 64 positions to a word. So the time is at most that of the scan, O(nm / 64).

use std::ops::{ControlFlow, Range};

use stringkin_core::internal::{reserve, until};
use stringkin_grammar::{Alphabet, Error, Occurrence, Strand};

use crate::searcher::Searcher;

/// Takes an occurrence, and says whether that is enough.
type Each<'f> = &'f mut dyn FnMut(Occurrence) -> Result<ControlFlow<()>, Error>;

/// The codes in the order of their sets of bases, where A, C, G and T are the bits 1, 2, 4 and 8.
const CODES: &[u8; 16] = b"-ACMGRSVTWYHKDBN";

impl Searcher<'_> {
    /// As [`Searcher::try_count`], where an IUPAC code in `pattern` matches each of its bases, and X and I
    /// (inosine) are N. In the collection they still match nothing. In other alphabets than DNA there are no codes.
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// assert_eq!(index.searcher(Options::new()).try_count_degenerate(b"GATTAS")?, 2);
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_count_degenerate(&mut self, pattern: &[u8]) -> Result<u64, Error> {
        let Some(sets) = self.sets_of(pattern) else { return self.try_count(pattern) };
        if self.anchor(&sets).len() == sets.len() {
            return self.count_spellings(&sets);
        }
        let mut count = 0;
        self.each_degenerate(&sets, &mut |_| {
            count += 1;
            Ok(ControlFlow::Continue(()))
        })?;
        Ok(count)
    }

    fn count_spellings(&mut self, sets: &[u8]) -> Result<u64, Error> {
        spellings(sets)
            .try_fold(0_u64, |sum, spelling| Ok(sum.saturating_add(self.try_count(&spelling)?)))
    }

    /// As [`Searcher::try_locate`], with codes as in [`Searcher::try_count_degenerate`].
    ///
    /// ```
    /// use stringkin_mem::{Alphabet, Index, Options};
    ///
    /// let index = Index::from_records(Alphabet::Dna, [("a", "GATTACAGG"), ("b", "CCGATTAG")])?;
    /// let found = index.searcher(Options::new()).try_locate_degenerate(b"GNTTRC", usize::MAX)?;
    /// assert!(found.iter().map(|at| (at.record().index(), at.start())).eq([(0, 0)]));
    /// # Ok::<(), stringkin_mem::Error>(())
    /// ```
    pub fn try_locate_degenerate(
        &mut self,
        pattern: &[u8],
        limit: usize,
    ) -> Result<Vec<Occurrence>, Error> {
        let Some(sets) = self.sets_of(pattern) else { return self.try_locate(pattern, limit) };
        let mut found = Vec::new();
        self.each_degenerate(&sets, &mut |occurrence| {
            reserve(&mut found, 1)?;
            found.extend((found.len() < limit).then_some(occurrence));
            Ok(until(found.len() >= limit))
        })?;
        found.sort_unstable();
        Ok(found)
    }

    /// The bases that each letter stands for. `None` if the plain search gives the answer.
    fn sets_of(&self, pattern: &[u8]) -> Option<Vec<u8>> {
        let set = |letter: &u8| match letter.to_ascii_uppercase() {
            b'U' => 8,
            b'X' | b'I' => 15,
            code => CODES.iter().position(|&other| other == code).unwrap_or(0) as u8,
        };
        let sets = Vec::from_iter(pattern.iter().map(set));
        let has_codes = !sets.contains(&0) && sets.iter().any(|set| set.count_ones() > 1);
        (has_codes && self.index.grammar().alphabet() == Alphabet::Dna).then_some(sets)
    }

    /// All of the pattern if it has few spellings, or else the stretch of those with few that a random
    /// text matches least often.
    fn anchor(&self, sets: &[u8]) -> Range<usize> {
        let (mut start, mut spellings, mut best) = (0, 1, (0.0, 0..0));
        for (end, set) in (1..).zip(sets) {
            spellings *= u64::from(set.count_ones());
            while spellings > self.index.tuning.most_spellings {
                spellings /= u64::from(sets[start].count_ones());
                start += 1;
            }
            let bits = 2.0 * (end - start) as f64 - (spellings as f64).log2();
            if bits >= best.0 {
                best = (bits, start..end);
            }
        }
        if start == 0 { 0..sets.len() } else { best.1 }
    }

    fn each_degenerate(&mut self, sets: &[u8], each: Each) -> Result<(), Error> {
        let (grammar, anchor) = (self.index.grammar(), self.anchor(sets));
        let reverse = Vec::from_iter(sets.iter().rev().map(|set| set.reverse_bits() >> 4));
        let scan_len = self.index.tuning.scanned_per_candidate;
        if self.count_spellings(&sets[anchor.clone()])?.saturating_mul(scan_len) > grammar.len() {
            let strands = [(sets, Strand::Forward), (&reverse, Strand::Reverse)];
            let both = self.options.has_reverse_strand(Alphabet::Dna);
            return self.scan(&strands[..1 + usize::from(both)], 256 * scan_len, each);
        }
        let mut letters = Vec::new();
        for spelling in spellings(&sets[anchor.clone()]) {
            for at in self.try_locate(&spelling, usize::MAX)? {
                let (before, sets) = match at.strand() {
                    Strand::Forward => (anchor.start, sets),
                    Strand::Reverse => (sets.len() - anchor.end, &reverse[..]),
                };
                let (len, room) = (sets.len() as u64, grammar.record(at.record()).len());
                let start = at.start().checked_sub(before as u64);
                let Some(start) = start.filter(|start| start + len <= room) else { continue };
                letters.clear();
                grammar.extract(at.record(), start..start + len, &mut letters)?;
                if letters.iter().zip(sets).all(|(&letter, set)| base_bit(letter) & set != 0)
                    && each(Occurrence::new(at.record(), start, at.strand()))?.is_break()
                {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    /// Visits the occurrences of the `patterns`, which are equally long, at `step` starts at a time.
    fn scan(&mut self, patterns: &[(&[u8], Strand)], step: u64, each: Each) -> Result<(), Error> {
        let grammar = self.index.grammar();
        let (len, mut letters) = (patterns[0].0.len(), Vec::new());
        // For each 64 letters and each set, the letters that are in the set.
        let mut masks: Vec<[u64; 16]> = Vec::new();
        for record in grammar.records() {
            for first in (0..(record.len() + 1).saturating_sub(len as u64)).step_by(step as usize) {
                letters.clear();
                let end = record.len().min(first + step + len as u64 - 1);
                self.search.check()?;
                grammar.extract(record.id(), first..end, &mut letters)?;
                masks.clear();
                masks.extend(letters.chunks(64).map(masks_of).chain([[0; 16]]));
                for word in 0..(letters.len() + 1 - len).div_ceil(64) {
                    for &(sets, strand) in patterns {
                        let fitting = |starts: u64, (at, &set): (usize, &u8)| {
                            let [low, high] =
                                [0, 1].map(|next| masks[word + at / 64 + next][usize::from(set)]);
                            let fits =
                                ((u128::from(high) << 64 | u128::from(low)) >> (at % 64)) as u64;
                            Some(starts & fits).filter(|&starts| starts != 0)
                        };
                        let mut starts =
                            sets.iter().enumerate().try_fold(u64::MAX, fitting).unwrap_or(0);
                        while starts != 0 {
                            let start =
                                first + 64 * word as u64 + u64::from(starts.trailing_zeros());
                            if each(Occurrence::new(record.id(), start, strand))?.is_break() {
                                return Ok(());
                            }
                            starts &= starts - 1;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

#[inline]
fn base_bit(letter: u8) -> u8 {
    let is = |base| u8::from(letter == base);
    is(b'A') | is(b'C') << 1 | is(b'G') << 2 | is(b'T') << 3
}

/// Every string that takes a base from each of `sets`.
fn spellings(sets: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let count: u32 = sets.iter().map(|set| set.count_ones()).product();
    (0..count).map(move |mut number| {
        let pick = |set: &u8| {
            let choice = number % set.count_ones();
            number /= set.count_ones();
            let rest = (0..choice).fold(*set, |rest, _| rest & (rest - 1));
            b"ACGT"[rest.trailing_zeros() as usize]
        };
        sets.iter().map(pick).collect()
    })
}

fn masks_of(letters: &[u8]) -> [u64; 16] {
    let mut masks = [0; 16];
    for (at, &letter) in letters.iter().enumerate() {
        masks[usize::from(base_bit(letter))] |= 1 << at;
    }
    masks[0] = 0;
    for set in 1..16_usize {
        masks[set] = masks[set & (set - 1)] | masks[set & set.wrapping_neg()];
    }
    masks
}
