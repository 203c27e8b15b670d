//! How much work the seeded search may spend on a window before the cuts take over.

use crate::mem::Goal;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// The most entries of a slot to look through.
    pub(super) entries: usize,
    /// The steps that the climb from any one window may take.
    pub(super) steps: usize,
    /// The further steps that the windows of one segment share. Climbing to some hundred contexts
    /// is cheaper than sorting them.
    pub(super) reserve: usize,
    /// A window that occurs more often than this may not draw on the reserve.
    pub(super) contexts: u64,
    /// How often a probe may move on to a window across the end of its best match.
    pub(super) moves: usize,
}

impl Budget {
    /// A window that occurs at most this often is rare.
    pub(super) const RARE: u64 = if cfg!(test) { 4 } else { 400 };

    pub(crate) const UNLIMITED: Self = Self {
        entries: usize::MAX,
        steps: usize::MAX,
        reserve: 0,
        contexts: u64::MAX,
        moves: usize::MAX,
    };
    pub(crate) const NONE: Self = Self { entries: 0, steps: 0, reserve: 0, contexts: 0, moves: 0 };

    /// Takes note that a probe drew `steps` from the reserve and found a match of `len` symbols.
    /// Many steps for a short match mean that the query has many errors, and then cuts are cheaper.
    pub(super) fn judge(&mut self, steps: usize, len: usize) {
        if steps > 2 * len {
            self.reserve /= 8;
        }
    }

    /// About what the search through cuts would cost on a segment of `len` symbols. The total is
    /// linear in `len`.
    pub(crate) fn balanced(goal: &Goal, len: usize) -> Self {
        // The few contexts of a read are soon sorted, and a stretch that must occur many times has
        // many contexts.
        const READ: usize = 500;
        const MANY: u64 = 128;
        if cfg!(test) {
            return Self { entries: 40, steps: 5, reserve: len / 16, contexts: 8, moves: 3 };
        }
        match goal.weighed {
            true if len <= READ || goal.min_count >= MANY => {
                Self { entries: 4096, steps: 32, reserve: 0, contexts: 0, moves: 0 }
            }
            true => Self { entries: 4096, steps: 32, reserve: 8 * len, contexts: 2000, moves: 0 },
            false => Self { entries: 4096, steps: 48, reserve: 16 * len, contexts: 5000, moves: 8 },
        }
    }
}
