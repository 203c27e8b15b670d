//! A pattern and its prefix table in O(ρ) words (Jalsenius, Porat and Sach, Lemmas 8 and 9).
//!
//! Along positions one p-period apart, the codes are first occurrences up to some point and one
//! constant from there on. The constant reaches back past the start at exactly those first
//! occurrences, so it alone describes them all. The p-period of a prefix never falls as the prefix
//! grows, so the prefix table is at most ρ runs.

use crate::code::agree;

/// A short period is repeated to this length, so that stretches can be compared in bulk.
const LEAST_CODES: usize = 256;

/// The prefixes from length `shortest` up to the next run's, which share a p-period.
#[derive(Clone, Copy, Debug)]
struct Run {
    shortest: u32,
    period: u32,
}

/// The longest prefix of the pattern that p-matches the end of the text.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cursor {
    pub(super) matched: usize,
    /// An index of the codes that equals `matched` modulo the pattern's p-period.
    phase: usize,
    /// The run of `matched` or, until a shift needs it, a later one.
    run: usize,
}

/// The length of the common prefix, found in blocks that compile to vector instructions.
#[inline]
pub(super) fn equal_codes(a: &[i32], b: &[i32]) -> usize {
    let is_equal = |(a, b): &(&[i32; 16], &[i32; 16])| {
        std::iter::zip(*a, *b).fold(0, |difference, (a, b)| difference | (a ^ b)) == 0
    };
    let bulk = 16 * std::iter::zip(a.as_chunks().0, b.as_chunks().0).take_while(is_equal).count();
    bulk + std::iter::zip(&a[bulk..], &b[bulk..]).take_while(|(a, b)| a == b).count()
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    pub(super) len: usize,
    period: usize,
    /// For each phase, the code at the last position that has it.
    codes: Box<[i32]>,
    /// Ends with a run that no prefix reaches.
    runs: Box<[Run]>,
}

impl Table {
    pub(super) fn new(pattern: &[i32], borders: &[usize]) -> Self {
        let len = pattern.len();
        let period = len - borders[len];
        let mut codes = pattern[len - period..].repeat(LEAST_CODES.div_ceil(period));
        codes.rotate_right(len % period);
        let mut runs: Vec<Run> = Vec::new();
        for (prefix, border) in borders[..=len].iter().enumerate().skip(1) {
            let period = (prefix - border) as u32;
            if runs.last().is_none_or(|run| run.period != period) {
                runs.push(Run { shortest: prefix as u32, period });
            }
        }
        runs.push(Run { shortest: u32::MAX, period: 0 });
        Self { len, period, codes: codes.into(), runs: runs.into() }
    }

    pub(super) fn run_count(&self) -> usize {
        self.runs.len() - 1
    }

    /// Whether `code` extends the match.
    #[inline(always)]
    pub(super) fn accepts(&self, cursor: &Cursor, code: i32) -> bool {
        agree(code, self.codes[cursor.phase], cursor.matched)
    }

    /// Extends the match by a letter. If that completes it, shifts on and returns true.
    ///
    /// The cursor's run may fall behind; [`catch_up`](Self::catch_up) mends that.
    #[inline(always)]
    pub(super) fn advance(&self, cursor: &mut Cursor) -> bool {
        cursor.matched += 1;
        cursor.phase += 1;
        if cursor.phase == self.codes.len() {
            cursor.phase = 0;
        }
        let complete = cursor.matched == self.len;
        if complete {
            cursor.matched -= self.period;
        }
        complete
    }

    /// Extends the match by the codes that are the very ones expected, short of completing it, and
    /// returns their number. It may stop early, at the end of the table.
    #[inline(always)]
    pub(super) fn advance_over_equal(&self, cursor: &mut Cursor, codes: &[i32]) -> usize {
        let expected = &self.codes[cursor.phase..];
        let most = (expected.len() - 1).min(self.len - 1 - cursor.matched);
        let equal = equal_codes(&expected[..most], codes);
        cursor.matched += equal;
        cursor.phase += equal;
        equal
    }

    /// As [`catch_up`](Self::catch_up) after a single letter, without a branch.
    #[inline(always)]
    pub(super) fn follow(&self, cursor: &mut Cursor) {
        cursor.run += usize::from(self.runs[cursor.run + 1].shortest as usize <= cursor.matched);
    }

    /// Moves the cursor's run forward, by at most one for each letter since the last call.
    #[inline(always)]
    pub(super) fn catch_up(&self, cursor: &mut Cursor) {
        while self.runs[cursor.run + 1].shortest as usize <= cursor.matched {
            cursor.run += 1;
        }
    }

    #[inline(always)]
    pub(super) fn jump(&self, cursor: &mut Cursor, matched: usize) {
        let phases = self.codes.len();
        cursor.matched = matched;
        cursor.phase = if matched < phases { matched } else { matched % phases };
    }

    /// One step back from a non-empty match that `code` does not extend: to the run before, or to
    /// the next shorter match that `code` might extend.
    #[inline(always)]
    pub(super) fn retreat(&self, cursor: &mut Cursor, code: i32) {
        let Run { shortest, period } = self.runs[cursor.run];
        let (shortest, period) = (shortest as usize, period as usize);
        if cursor.matched < shortest {
            cursor.run -= 1;
            return;
        }
        let mut shorter = cursor.matched - period;
        if shorter >= shortest && cursor.matched + 1 < self.runs[cursor.run + 1].shortest as usize {
            // The period goes on through the expected letter, so every shift inside the run
            // expects the same code, and fails until both codes reach back past the start.
            let nearer = code.min(self.codes[cursor.phase]);
            let limit = nearer.max(shortest as i32) as usize;
            if shorter >= limit {
                shorter -= ((shorter - limit) / period + 1) * period;
            }
        }
        self.jump(cursor, shorter);
    }
}
