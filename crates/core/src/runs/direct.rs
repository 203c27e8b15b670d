//! Runs by comparing words of letters, with a stack as the only table and a limit on the work.

use super::run::{Run, merge};
use crate::lyndon::{packed, per_word};
use crate::{Letter, common_prefix, common_suffix, lyndon_factors};

/// The steps that each letter read adds to the allowance.
const STEPS_PER_LETTER: usize = 2;

/// The runs, unless a pass gets more than `steps` ahead of its allowance.
pub(super) fn runs<S: Letter>(text: &[S], min_len: usize, steps: usize) -> Option<Vec<Run>> {
    let pass = || Pass { text, min_len, steps, found: Vec::new(), last_match: (0, 0) };
    let rising = pass().run::<true>()?;
    Some(merge(pass().run::<false>()?, &rising))
}

/// A suffix that no later one so far is smaller than.
#[derive(Clone, Copy)]
struct Open {
    /// Its first letters, if they fill a machine word.
    head: u64,
    start: u32,
    /// How far it agrees with the one below it on the stack.
    below: u32,
}

struct Pass<'a, S> {
    text: &'a [S],
    min_len: usize,
    /// Steps left: machine words to compare, and runs to move.
    steps: usize,
    /// In ascending order.
    found: Vec<Run>,
    /// Where the last long match ended, and how far apart its copies were.
    last_match: (usize, usize),
}

impl<S: Letter> Pass<'_, S> {
    /// Finds the Lyndon words as `lyndon::find_words` does, and extends each as soon as it ends.
    fn run<const REVERSED: bool>(mut self) -> Option<Vec<Run>> {
        let text = self.text;
        let bits = 8 * size_of::<S>() as u32;
        let mut stack: Vec<Open> = Vec::new();
        for right in 0..text.len() {
            self.steps = self.steps.saturating_add(STEPS_PER_LETTER);
            let head = (right + per_word::<S>() <= text.len()).then(|| packed(text, right));
            let (mut ahead, mut below) = (0, 0);
            while let Some(&top) = stack.last() {
                let left = top.start as usize;
                let left_is_larger = match head.map(|head| (top.head, head)) {
                    Some((a, b)) if a != b => {
                        ahead = ((a ^ b).leading_zeros() / bits) as usize;
                        (a > b) != REVERSED
                    }
                    _ => {
                        let is_open = ahead == below;
                        ahead = if is_open {
                            self.ahead(left, right, ahead)?
                        } else {
                            ahead.min(below)
                        };
                        text.get(right + ahead)
                            .is_none_or(|&b| (text[left + ahead] > b) != REVERSED)
                    }
                };
                if !left_is_larger {
                    break;
                }
                stack.pop();
                below = top.below as usize;
                let difference = left.checked_sub(per_word::<S>()).map_or(0, |before| {
                    packed(text, before) ^ packed(text, right - per_word::<S>())
                });
                let behind = match difference {
                    0 => self.behind(left, right)?,
                    _ => (difference.trailing_zeros() / bits) as usize,
                };
                // Only the first whole root of a run reports it.
                let period = right - left;
                if (behind < period) & (behind + ahead >= period) {
                    self.report::<REVERSED>(Run::new(left - behind..right + ahead, left..right))?;
                }
            }
            stack.push(Open { head: head.unwrap_or(0), start: right as u32, below: ahead as u32 });
        }
        Some(self.found)
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps = self.steps.checked_sub(steps)?;
        Some(())
    }

    /// How far the suffixes at `left` and `right` agree, given that it is at least `known`.
    #[inline(never)]
    fn ahead(&mut self, left: usize, right: usize, known: usize) -> Option<usize> {
        // Each root of a long run would otherwise compare up to the run's end again.
        let (end, shift) = self.last_match;
        if shift == right - left && right <= end {
            return Some(end - right);
        }
        let fresh = common_prefix(&self.text[left + known..], &self.text[right + known..]);
        self.spend(fresh / per_word::<S>())?;
        if right + known + fresh > end {
            self.last_match = (right + known + fresh, right - left);
        }
        Some(known + fresh)
    }

    /// How far the text before `left` and before `right` agrees, up to their distance.
    #[inline(never)]
    fn behind(&mut self, left: usize, right: usize) -> Option<usize> {
        let shared = common_suffix(&self.text[..left], &self.text[left..right]);
        self.spend(shared / per_word::<S>())?;
        Some(shared)
    }

    #[inline]
    fn report<const REVERSED: bool>(&mut self, mut run: Run) -> Option<()> {
        if run.span().len() < self.min_len || REVERSED && run.end() == self.text.len() {
            return Some(());
        }
        if REVERSED && run.period > 1 {
            self.spend(2 * run.period())?;
            let mut factors = lyndon_factors(&self.text[run.span()][..2 * run.period()]);
            let root = factors.find(|factor| factor.len() == run.period());
            run.root = run.start + root.expect("two periods hold a whole root").start as u32;
        }
        let mut slot = self.found.len();
        self.found.push(run);
        while slot > 0 && self.found[slot - 1].key() > run.key() {
            self.spend(1)?;
            (self.found[slot], self.found[slot - 1]) = (self.found[slot - 1], run);
            slot -= 1;
        }
        Some(())
    }
}
