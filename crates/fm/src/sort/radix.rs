//! Sorts the words that stand for some suffixes.

use std::ops::Range;

/// Insertion sorts up to this many words.
const FEW: usize = 24;

/// A counting sort by the highest bits, which leaves little for insertion to do.
#[inline(always)]
pub(super) fn sort_words(words: &mut [u64], spare: &mut Vec<u64>, counts: &mut Vec<u32>) {
    if words.len() <= 2 * FEW || u32::try_from(words.len()).is_err() {
        return words.sort_unstable();
    }
    let shift = 64 - (words.len().ilog2() + 1).min(16);
    counts.clear();
    counts.resize(1 << (64 - shift), 0);
    spare.resize(spare.len().max(words.len()), 0);
    let (counts, spare) = (&mut counts[..], &mut spare[..words.len()]);
    words.iter().for_each(|&word| counts[(word >> shift) as usize] += 1);
    let (mut start, mut crowded) = (0, Vec::new());
    for count in counts.iter_mut() {
        if *count > FEW as u32 {
            crowded.push(start as usize..(start + *count) as usize);
        }
        start += std::mem::replace(count, start);
    }
    for &word in words.iter() {
        let next = &mut counts[(word >> shift) as usize];
        spare[std::mem::replace(next, *next + 1) as usize] = word;
    }
    crowded.into_iter().for_each(|range| spare[range].sort_unstable());
    // The largest word so far waits in a register, so most words find their place without a branch.
    let mut largest = spare[0];
    for (index, &word) in spare[1..].iter().enumerate() {
        let (lesser, mut at) = (word.min(largest), index);
        largest = word.max(largest);
        while at > 0 && words[at - 1] > lesser {
            words[at] = words[at - 1];
            at -= 1;
        }
        words[at] = lesser;
    }
    words[words.len() - 1] = largest;
}

/// Appends the runs of two or more `words` that are equal above their `low_bits`.
#[inline(always)]
pub(super) fn find_groups(words: &[u64], low_bits: u32, groups: &mut Vec<Range<usize>>) {
    let (mut start, mut carry) = (0, 0);
    for first in (0..words.len()).step_by(64) {
        let mut joined = 0;
        for (at, (a, b)) in words[first..].iter().zip(&words[first + 1..]).take(64).enumerate() {
            joined |= u64::from((a ^ b) >> low_bits == 0) << at;
        }
        // A run starts and ends where a word differs from the one before in being joined to the next.
        for at in stringkin_core::internal::Flags(joined ^ (joined << 1 | carry)) {
            match joined >> at & 1 {
                1 => start = first + at,
                _ => groups.push(start..first + at + 1),
            }
        }
        carry = joined >> 63;
    }
}
