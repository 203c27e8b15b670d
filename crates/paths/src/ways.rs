//! Parts the visits of a k-mer by the way that they take from there.
//!
//! It costs the events along each distinct way, however many visits take that.

use std::ops::{ControlFlow, Range};

use stringkin_core::internal::until;

use crate::paths::Paths;
use crate::slide::Slider;

/// What a stretch costs beside its letters.
const STRETCH_COST: usize = 256;

/// Where some visits go.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Way<'a> {
    /// The stretches of the text that they read, in the order in which they do.
    pub stretches: &'a [Range<usize>],
    /// Their ranks where they began.
    pub ranks: &'a [u64],
}

impl Paths {
    /// Calls `each` with the ways of some visits of `kmer`, until it breaks. A way has the `len` letters
    /// after, or unless `RIGHT` before, the first `offset` of the k-mer. It has fewer if its segments end.
    ///
    /// It takes a unit off `allowance` for each byte of letters and of ranks that it handles, and breaks once
    /// that is spent.
    #[doc(hidden)]
    pub fn each_way<const RIGHT: bool>(
        &self,
        slider: &mut Slider,
        (kmer, ranks): (usize, &[u64]),
        (offset, len): (usize, usize),
        allowance: &mut u64,
        each: &mut dyn FnMut(Way) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let kmer_len = self.kmer_len();
        // For each set that waits: the stretches of its way, the last of those, and their letters.
        let mut forks: Vec<(usize, Range<usize>, usize)> = Vec::new();
        let (mut stretches, mut flow) = (Vec::new(), ControlFlow::Continue(()));
        let mut first = Some((slider.begin(kmer, ranks), 0));
        while let Some((start, fork)) = first.take().or_else(|| slider.next_set()) {
            let (mut inside, mut done) = (if RIGHT { kmer_len - offset } else { offset }, 0);
            if start.from.is_some() {
                // The sets are taken up depth first, so the earlier stretches are still there.
                let (count, last, letters) = forks[fork].clone();
                stretches.truncate(count);
                stretches.push(last);
                (inside, done) = (1, letters);
            }
            let from = start.kmer + if RIGHT { kmer_len - inside } else { inside };
            let stretch = |len: usize| if RIGHT { from..from + len } else { from - len..from };
            let strand = self.strand(start.kmer);
            let room = if RIGHT { strand.end - from } else { from - strand.start };
            let mut pass = |stretches: &mut Vec<_>, len: usize, ranks: &[u64]| {
                stretches.push(stretch(len));
                let letters: usize = stretches.iter().map(|own| own.len() + STRETCH_COST).sum();
                *allowance = allowance.saturating_sub((letters + size_of_val(ranks)) as u64);
                if flow.is_continue() && *allowance > 0 {
                    flow = each(Way { stretches, ranks });
                }
                stretches.pop();
            };
            if let Some(steps) = (len - done).checked_sub(inside + 1) {
                let steps = steps.min(room - inside);
                let to = if RIGHT { start.kmer + steps } else { start.kmer - steps };
                self.slide::<RIGHT>(slider, start, to, |exit, ranks| {
                    let len = inside + exit.kmer.abs_diff(start.kmer);
                    if exit.letter.is_none() {
                        pass(&mut stretches, len, ranks);
                        return None;
                    }
                    forks.push((stretches.len(), stretch(len), done + len));
                    Some(forks.len() - 1)
                });
            }
            match slider.labels() {
                Some(ranks) if len - done <= room => pass(&mut stretches, len - done, ranks),
                Some(_) => self.damage.note("a path leaves the text"),
                None => {}
            }
            flow?;
            *allowance = allowance.saturating_sub((STRETCH_COST + size_of_val(ranks)) as u64);
            until(*allowance == 0 || self.damage.is_found())?;
        }
        flow
    }

    /// The half of the text that holds `kmer`.
    fn strand(&self, kmer: usize) -> Range<usize> {
        let (store, text) = (self.sizes.store, self.sizes.text);
        if kmer < store { 0..store } else { store..text }
    }
}
