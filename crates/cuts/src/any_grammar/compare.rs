//! Sorting contexts without expanding them.
//!
//! Two contexts are read side by side, and a symbol that is next in both is passed unopened. That
//! settles nearly every comparison in a few steps. Where a grammar spells one long string in two
//! ways, a search on fingerprints takes over, which bounds a comparison by O((h + log n) log n).

use std::cell::OnceCell;
use std::cmp::Ordering;

use super::fingerprints::Fingerprints;
use super::reader::{Context, Reader};
use super::rules::{LETTERS, Rules};

/// How many symbols to open or pass before turning to fingerprints.
const PATIENCE: usize = 1024;

/// How many leading letters of a context its sort key holds.
const KEY_LETTERS: usize = 15;

pub(super) struct Comparer<'a> {
    rules: &'a Rules,
    readers: [Reader<'a>; 2],
    fingerprints: OnceCell<Fingerprints<'a>>,
}

impl<'a> Comparer<'a> {
    pub(super) fn new(rules: &'a Rules) -> Self {
        let readers = [Reader::new(rules), Reader::new(rules)];
        Self { rules, readers, fingerprints: OnceCell::new() }
    }

    /// The indices of `contexts` in lexicographic order.
    pub(super) fn sort(&mut self, contexts: &[Context]) -> Vec<u32> {
        let mut key = |context| {
            let mut key = [0; KEY_LETTERS + 1];
            for (letter, at) in self.readers[0].start(context).take(KEY_LETTERS).zip(0..) {
                key[at] = letter;
                key[KEY_LETTERS] += 1;
            }
            key
        };
        let mut keyed: Vec<_> = contexts.iter().map(|&context| key(context)).zip(0_u32..).collect();
        keyed.sort_unstable_by_key(|entry| u128::from_be_bytes(entry.0));
        for tied in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
            if usize::from(tied[0].0[KEY_LETTERS]) == KEY_LETTERS {
                tied.sort_by(|a, b| self.compare(contexts[a.1 as usize], contexts[b.1 as usize]).1);
            }
        }
        keyed.iter().map(|entry| entry.1).collect()
    }

    /// The length of the common prefix of two contexts, and their order.
    pub(super) fn compare(&mut self, a: Context, b: Context) -> (u64, Ordering) {
        let rules = self.rules;
        let [in_a, in_b] = &mut self.readers;
        in_a.start(a);
        in_b.start(b);
        let mut common = 0;
        for _ in 0..PATIENCE {
            match (in_a.peek(), in_b.peek()) {
                (Some((x, x_copies)), Some((y, y_copies))) if x == y => {
                    let copies = x_copies.min(y_copies);
                    in_a.pass(copies);
                    in_b.pass(copies);
                    common += copies * rules.len(x);
                }
                (Some((x, _)), Some((y, _))) if x.max(y) < LETTERS => return (common, x.cmp(&y)),
                (Some((x, _)), Some((y, _))) if (rules.len(x), x) > (rules.len(y), y) => {
                    in_a.open(x)
                }
                (Some(_), Some((y, _))) => in_b.open(y),
                (x, y) => return (common, x.is_some().cmp(&y.is_some())),
            }
        }
        let common = self.extend_by_fingerprints(a, b, common);
        (common, a.letter(rules, common).cmp(&b.letter(rules, common)))
    }

    fn extend_by_fingerprints(&self, a: Context, b: Context, mut common: u64) -> u64 {
        let rules = self.rules;
        let fingerprints = self.fingerprints.get_or_init(|| Fingerprints::new(rules));
        let mut most = a.len(rules).min(b.len(rules));
        while common < most {
            let end = common + (most - common).div_ceil(2);
            if fingerprints.equal(a.part(rules, common..end), b.part(rules, common..end)) {
                common = end;
            } else {
                most = end - 1;
            }
        }
        common
    }
}
