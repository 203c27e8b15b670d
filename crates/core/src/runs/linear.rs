//! Runs in linear time on every text, with 16 bytes per letter.
//!
//! An extension that falls inside an earlier one is copied from there (Ellert and Fischer, "Linear
//! Time Runs over General Ordered Alphabets"). Only O(n / p) runs have a period between p and 2p
//! (Crochemore and Ilie, "Maximal Repetitions in Strings"), so O(log p) steps for each run of period
//! p add up to O(n) too.

use super::run::{Run, merge};
use crate::lyndon::{Word, find_words, packed, per_word};
use crate::{Letter, common_suffix};

pub(super) fn runs<S: Letter>(text: &[S], min_len: usize) -> Vec<Run> {
    let mut words = Vec::new();
    find_words::<S, true>(text, &mut words);
    let mut rising = extend_words(text, &mut words, min_len);
    rising.retain(|run| run.end() < text.len());
    find_words::<S, false>(text, &mut words);
    let mut falling = extend_words(text, &mut words, min_len);
    move_to_smallest_roots(&mut rising, &mut words);
    drop(words);
    falling.reverse();
    rising.reverse();
    merge(falling, &rising)
}

/// The runs whose first whole root is one of `words`, in descending order.
fn extend_words<S: Letter>(text: &[S], words: &mut [Word], min_len: usize) -> Vec<Run> {
    let mut found = Vec::new();
    // The match that reaches furthest left: from `copy_start` on, the text repeats `shift` later.
    let (mut copy_start, mut shift) = (text.len(), 0);
    for root in (0..text.len()).rev() {
        let (end, ahead) = (words[root].end as usize, words[root].ahead as usize);
        let difference = root
            .checked_sub(per_word::<S>())
            .map_or(0, |before| packed(text, before) ^ packed(text, end - per_word::<S>()));
        let behind = if difference != 0 {
            difference.trailing_zeros() as usize / (8 * size_of::<S>())
        } else if root > copy_start && (words[root + shift].scratch as usize) < root - copy_start {
            words[root + shift].scratch as usize
        } else {
            let known = root.saturating_sub(copy_start);
            let behind = known + common_suffix(&text[..root - known], &text[..end - known]);
            (copy_start, shift) = (root - behind, end - root);
            behind
        };
        words[root].scratch = behind as u32;

        let period = end - root;
        let len = behind + period + ahead;
        if (behind < period) & (len >= min_len.max(2 * period)) {
            insert(&mut found, Run::new(root - behind..end + ahead, root..end));
        }
    }
    found
}

/// Keeps `runs` descending. Only O(log p) later ones pass a run of period p: those of shorter
/// periods whose first period holds its start.
#[inline]
fn insert(runs: &mut Vec<Run>, run: Run) {
    let mut slot = runs.len();
    runs.push(run);
    while slot > 0 && runs[slot - 1].key() < run.key() {
        runs[slot] = runs[slot - 1];
        runs[slot - 1] = run;
        slot -= 1;
    }
}

/// Points each of the descending `runs` at its root under the order of `words`. That is the
/// smallest suffix in its first period: the last one there in the chain of next smaller suffixes.
fn move_to_smallest_roots(runs: &mut [Run], words: &mut [Word]) {
    // `chain[..=depth]` is that chain from `position` on, backwards; `scratch` keeps each depth.
    let mut chain = vec![0_u32; words.len()];
    let (mut position, mut depth) = (words.len(), 0);
    for run in runs.iter_mut().filter(|run| run.period > 1) {
        while position > run.start() {
            position -= 1;
            let next = words.get(words[position].end as usize);
            depth = next.map_or(0, |next| next.scratch as usize + 1);
            words[position].scratch = depth as u32;
            chain[depth] = position as u32;
        }
        let near = &chain[(depth + 1).saturating_sub(run.period())..=depth];
        run.root = near[near.partition_point(|&start| start >= run.start + run.period)];
    }
}
