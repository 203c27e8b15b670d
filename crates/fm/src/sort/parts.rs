//! Splits a bucket of suffixes into parts that fit the cache, by their next letters.

use std::ops::Range;

use bytemuck::Zeroable;
use stringkin_core::vector::prefetch_item;

use super::suffix::Suffix;

/// A bucket has at most 2^this parts.
const MOST_BITS: u32 = 8;
/// There are too many parts for the processor to see that each is filled in order, so it is asked for the
/// place this far on.
const AHEAD: usize = 8;

/// Memory that serves one bucket after another.
#[derive(Default)]
pub(super) struct Parts {
    /// The highest bits of a suffix that choose its part.
    pub(super) bits: u32,
    pub(super) ranges: Vec<Range<usize>>,
    /// The suffixes by part, if there are several parts.
    copy: Vec<Suffix>,
}

impl Parts {
    /// Aims at parts of `part_len` suffixes, or up to twice that. If one would have most, as with the
    /// spaces that indent code, a copy is not worth its memory, and there is only one.
    #[inline(always)]
    pub(super) fn split(&mut self, bucket: &[Suffix], part_len: usize) {
        let bits = (bucket.len() / part_len).max(1).ilog2().min(MOST_BITS);
        self.ranges.clear();
        if bits > 1 {
            let part = |suffix: &Suffix| usize::from((suffix.head() >> (64 - bits)) as u8);
            let (mut next, mut total) = ([0; 1 << MOST_BITS], 0);
            bucket.iter().for_each(|suffix| next[part(suffix)] += 1);
            if next.iter().all(|&len| 2 * len <= bucket.len()) {
                for len in &mut next[..1 << bits] {
                    self.ranges.push(total..total + *len);
                    total += std::mem::replace(len, total);
                }
                self.copy.resize(self.copy.len().max(total), Suffix::zeroed());
                let copy = &mut self.copy[..];
                for suffix in bucket {
                    let place = &mut next[part(suffix)];
                    prefetch_item(copy, *place + AHEAD);
                    copy[std::mem::replace(place, *place + 1)] = *suffix;
                }
                self.bits = bits;
                return;
            }
        }
        self.bits = 0;
        self.ranges.push(0..bucket.len());
    }

    /// The suffixes of the `bucket` that was split, by part.
    #[inline(always)]
    pub(super) fn suffixes<'s>(&'s self, bucket: &'s [Suffix]) -> &'s [Suffix] {
        if self.bits == 0 { bucket } else { &self.copy }
    }
}
