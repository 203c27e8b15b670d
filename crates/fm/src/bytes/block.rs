//! One block of the BWT of bytes: its distinct letters, their counts, and its rows.
//!
//! The letters before similar strings are mostly the same, so in a text a block has few distinct letters
//! and few runs. It is stored as those runs if they are shorter than its rows.

/// An offset in a block, and any count of rows before one, fit a byte.
pub(super) const BLOCK_ROWS: usize = 1 << 8;
const MIDDLE: usize = BLOCK_ROWS / 2;
/// The bytes that are looked at together. As many must follow the last block.
pub(super) const VECTOR: usize = 32;

static ONES_THEN_ZEROS: [u8; 2 * VECTOR] = {
    let mut bytes = [0; 2 * VECTOR];
    *bytes.first_chunk_mut().expect("it is twice as long") = [u8::MAX; VECTOR];
    bytes
};

/// Appends the block of `rows`. `before` tells how often a letter stands before it in its group.
pub(super) fn write(rows: &[u8; BLOCK_ROWS], before: impl Fn(u8) -> usize, out: &mut Vec<u8>) {
    let mut is_there = [false; 256];
    rows.iter().for_each(|&letter| is_there[usize::from(letter)] = true);
    let letters = Vec::from_iter((0..=u8::MAX).filter(|&letter| is_there[usize::from(letter)]));
    let starts = Vec::from_iter(
        (0..=u8::MAX).filter(|&at| at == 0 || rows[usize::from(at)] != rows[usize::from(at) - 1]),
    );
    let has_runs = starts.len() < MIDDLE;
    out.extend([(letters.len() - 1) as u8, if has_runs { starts.len() as u8 } else { 0 }]);
    out.extend(&letters);
    for &letter in &letters {
        let early =
            rows[..if has_runs { 0 } else { MIDDLE }].iter().filter(|&&other| other == letter);
        out.extend(((before(letter) + early.count()) as u16).to_le_bytes());
    }
    if has_runs {
        out.extend(starts.iter().map(|&at| rows[usize::from(at)]));
        out.extend(starts.iter().chain([&u8::MAX]));
    } else {
        out.extend(rows);
    }
}

/// The sum of `term` over the first `len` items of `lists`, which is below 256.
#[inline(always)]
fn sum<const N: usize>(lists: [&[u8]; N], len: usize, term: impl Fn([u8; N]) -> u8) -> usize {
    let (mut sums, mut done) = ([0u8; VECTOR], 0);
    while done < len {
        let vectors: [&[u8; VECTOR]; N] = std::array::from_fn(
            #[inline(always)]
            |list| lists[list][done..].first_chunk().expect("a vector follows the last block"),
        );
        let is_used = &ONES_THEN_ZEROS[VECTOR.saturating_sub(len - done)..][..VECTOR];
        for (at, sum) in sums.iter_mut().enumerate() {
            *sum =
                sum.wrapping_add(term(std::array::from_fn(|list| vectors[list][at])) & is_used[at]);
        }
        done += VECTOR;
    }
    sums.into_iter().fold(0, u8::wrapping_add).into()
}

#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    /// From its distinct letters on, and from its rows or runs on.
    letters: &'a [u8],
    rows: &'a [u8],
    distinct: usize,
    /// 0 if it has rows.
    runs: usize,
}

impl<'a> Block<'a> {
    /// Whether `bytes` are as long as the block that they start says.
    pub(super) fn fits(bytes: &[u8]) -> bool {
        let [distinct, runs, ..] = *bytes else { return false };
        let rows = if runs == 0 { BLOCK_ROWS } else { 2 * usize::from(runs) + 1 };
        bytes.len() == 2 + 3 * (usize::from(distinct) + 1) + rows
    }

    /// The one that `bytes` start with.
    #[inline(always)]
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        let (distinct, runs) = (usize::from(bytes[0]) + 1, bytes[1].into());
        Self { letters: &bytes[2..], rows: &bytes[2 + 3 * distinct..], distinct, runs }
    }

    pub(super) fn distinct(self) -> &'a [u8] {
        &self.letters[..self.distinct]
    }

    #[inline(always)]
    pub(super) fn letter(self, offset: usize) -> u8 {
        match self.runs {
            0 => self.rows[offset],
            runs => {
                self.rows[sum([&self.rows[runs + 1..]], runs - 1, |[start]| {
                    (start <= offset as u8).into()
                })]
            }
        }
    }

    /// The count of `letter`, if the block has that, for [`Block::rank`].
    #[inline(always)]
    pub(super) fn count(self, letter: u8) -> Option<usize> {
        let at = sum([self.letters], self.distinct - 1, |[other]| (other < letter).into());
        let count = self.letters[self.distinct + 2 * at..].first_chunk();
        count.filter(|_| self.letters[at] == letter).map(|&bytes| u16::from_le_bytes(bytes).into())
    }

    /// How often `letter` stands before `offset` in the block's group.
    #[inline(always)]
    pub(super) fn rank(self, letter: u8, count: usize, offset: usize) -> usize {
        let (rows, runs, edge) = (self.rows, self.runs, offset as u8);
        if runs > 0 {
            let before_edge = |[own, start, end]: [u8; 3]| {
                end.min(edge).wrapping_sub(start.min(edge)) & u8::from(own == letter).wrapping_neg()
            };
            return count + sum([rows, &rows[runs..], &rows[runs + 1..]], runs, before_edge);
        }
        let between = sum([&rows[offset.min(MIDDLE)..]], offset.abs_diff(MIDDLE), |[own]| {
            (own == letter).into()
        });
        if offset < MIDDLE { count.wrapping_sub(between) } else { count + between }
    }
}
