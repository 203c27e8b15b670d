//! The layout of one cache line of the BWT.

use stringkin_core::vector::prefetch_item;

pub(super) const LINE_ROWS: usize = 224;
pub(super) const HALF_ROWS: usize = LINE_ROWS / 2;
/// The rows that one load gives a bit of.
pub(super) const WORD_ROWS: usize = HALF_ROWS / 2;
pub(super) const PLANE_BYTES: usize = HALF_ROWS / 8;
pub(super) const GROUP_LINES: usize = 128;
const CACHED_GROUPS: usize = 1 << 13;
pub(super) const COUNTS_AT: usize = 56;
/// Stands for the missing letter before a piece. Few genomes are rich in G.
pub(super) const FILLER: usize = 2;
pub(super) const HAS_START: usize = 1 << 15;

pub(super) type Line = [u8; 64];

/// What a rank query needs to know of an offset in a line.
#[derive(Clone, Copy)]
#[repr(align(32))]
pub(super) struct Offset {
    /// The rows between it and the middle, in the two words of their half.
    pub(super) between: [u64; 2],
    /// 1 from the middle on, and -1 before it.
    pub(super) sign: isize,
    /// The byte at which its half starts.
    pub(super) half: u8,
    /// The byte and the bit of its row's low bit.
    pub(super) byte: u8,
    pub(super) bit: u8,
    pub(super) quarter: u8,
}

pub(super) static OFFSETS: [Offset; 256] = {
    let mut all = [Offset { between: [0; 2], sign: 0, half: 0, byte: 0, bit: 0, quarter: 0 }; 256];
    let mut offset = 0;
    while offset < LINE_ROWS {
        let (is_late, bit) = (offset >= HALF_ROWS, offset % HALF_ROWS);
        let rows: u128 = if is_late { (1 << bit) - 1 } else { (1 << HALF_ROWS) - (1 << bit) };
        let half = if is_late { 2 * PLANE_BYTES as u8 } else { 0 };
        all[offset] = Offset {
            between: [rows as u64 & ((1 << WORD_ROWS) - 1), (rows >> WORD_ROWS) as u64],
            sign: if is_late { 1 } else { -1 },
            half,
            byte: half + bit as u8 / 8,
            bit: bit as u8 % 8,
            quarter: (offset / WORD_ROWS) as u8,
        };
        offset += 1;
    }
    all
};

/// The end of all rows has a line too.
pub(super) fn line_count(rows: usize) -> usize {
    rows / LINE_ROWS + 1
}

/// The rows of the half at byte `half` of `line` that are written as `base`, among those of `mask`.
#[inline(always)]
pub(super) fn matching(line: &Line, half: usize, base: usize, mask: [u64; 2]) -> usize {
    let half = &line[half & (2 * PLANE_BYTES)..];
    let word =
        |at: usize| u64::from_le_bytes(*half[at..].first_chunk().expect("counts follow the bits"));
    let (low, high) = ((base as u64 & 1).wrapping_sub(1), (base as u64 >> 1).wrapping_sub(1));
    let first = (word(0) ^ low) & (word(PLANE_BYTES) ^ high) & mask[0];
    let second = (word(WORD_ROWS / 8) ^ low) & (word(PLANE_BYTES + WORD_ROWS / 8) ^ high) & mask[1];
    (first.count_ones() + second.count_ones()) as usize
}

#[inline(always)]
pub(super) fn field(line: &Line, index: usize) -> usize {
    usize::from(u16::from_le_bytes(line[COUNTS_AT..].as_chunks().0[index & 3]))
}

#[inline(always)]
pub(super) fn count(line: &Line, base: usize) -> usize {
    field(line, base) % HAS_START
}

/// All lines, of which there is at least one, and the group of each.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lines<'a> {
    pub(super) lines: &'a [Line],
    /// For each group and base, the row that the base leads to from the group's first row.
    pub(super) groups: &'a [[usize; 4]],
}

impl Lines<'_> {
    /// Asks for the group of a line, unless all groups stay in the cache.
    #[inline(always)]
    pub(super) fn prefetch_group(self, line: usize) {
        if self.groups.len() > CACHED_GROUPS {
            prefetch_item(self.groups, line / GROUP_LINES);
        }
    }
}
