//! Rank queries with AVX2, four at a time. [`View::plain_rank`] is the portable twin.
//!
//! A single query is a long chain of dependent instructions, which the processor cannot overlap with
//! more than the next one. Here the words of four lines are turned into columns, so that every later
//! instruction serves four rows, and no branch depends on them.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_mut, cast_ref, pod_read_unaligned};

use super::{
    COUNTS_AT, GROUP_LINES, HALF_ROWS, HAS_START, LINE_ROWS, PLANE_BYTES, View, WORD_ROWS,
};
use crate::columns::{Column, Flags, IN_FLIGHT};

/// Fewer rows than this are sooner ranked one by one.
pub(super) const WORTHWHILE: usize = 3;

/// Rows take at most 36 bits.
pub(super) const MOST_LINES: usize = (1 << 36) / LINE_ROWS;

type Quads = [__m256i; IN_FLIGHT / 4];

#[target_feature(enable = "avx2")]
#[inline]
fn all(value: usize) -> __m256i {
    _mm256_set1_epi64x(value as i64)
}

/// The first words of four pairs, and their second words.
#[target_feature(enable = "avx2")]
#[inline]
fn columns(pairs: [&[u8]; 4]) -> [__m256i; 2] {
    let load = |pair: &[u8]| pod_read_unaligned::<__m128i>(&pair[..16]);
    let even = _mm256_set_m128i(load(pairs[2]), load(pairs[0]));
    let odd = _mm256_set_m128i(load(pairs[3]), load(pairs[1]));
    [_mm256_unpacklo_epi64(even, odd), _mm256_unpackhi_epi64(even, odd)]
}

/// `high` where the highest bit of `choice` is set, else `low`.
#[target_feature(enable = "avx2")]
#[inline]
fn choose(choice: __m256i, low: __m256i, high: __m256i) -> __m256i {
    cast(_mm256_blendv_pd(cast(low), cast(high), cast(choice)))
}

/// The ones in each byte.
#[target_feature(enable = "avx2")]
#[inline]
fn ones(words: __m256i) -> __m256i {
    let table =
        _mm256_broadcastsi128_si256(cast([0u8, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4]));
    let low = |words| _mm256_shuffle_epi8(table, _mm256_and_si256(words, _mm256_set1_epi8(15)));
    _mm256_add_epi8(low(words), low(_mm256_srli_epi16::<4>(words)))
}

/// The lines of four rows. A line has 32 times 7 of them.
#[target_feature(enable = "avx2")]
#[inline]
fn line_of(rows: __m256i) -> __m256i {
    let product = _mm256_mul_epu32(_mm256_srli_epi64::<5>(rows), all((1usize << 34).div_ceil(7)));
    _mm256_srli_epi64::<34>(product)
}

/// The numbers of a vector, by way of memory, which is faster than taking them out one by one.
#[inline(always)]
fn numbers(vector: &__m256i) -> [usize; 4] {
    *std::hint::black_box(cast_ref(vector))
}

/// The highest bit of each number.
#[target_feature(enable = "avx2")]
#[inline]
fn signs(vector: __m256i) -> u64 {
    _mm256_movemask_pd(cast(vector)) as u64
}

/// The halves of lines that hold four rows.
struct Halves {
    /// All ones in a second half.
    is_late: __m256i,
    /// The row's place in its half.
    bit: __m256i,
    /// The two words of each plane.
    low: [__m256i; 2],
    high: [__m256i; 2],
    counts: __m256i,
    groups: [__m256i; 4],
}

/// Four bases: for each of their two bits, all ones where it is set.
type Bases = [__m256i; 2];

impl Halves {
    /// Any number is taken for a row.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn of(view: View, rows: __m256i) -> Self {
        let index = _mm256_min_epu32(line_of(rows), all(view.lines.len() - 1));
        let offset = _mm256_sub_epi64(rows, _mm256_mul_epu32(index, all(LINE_ROWS)));
        let is_late = _mm256_cmpgt_epi64(offset, all(HALF_ROWS - 1));
        let bit = _mm256_sub_epi64(offset, _mm256_and_si256(is_late, all(HALF_ROWS)));
        let (index, half) = (numbers(&index), numbers(&is_late));

        let line = |i: usize| &view.lines[index[i]];
        let plane = |i: usize, at: usize| &line(i)[(half[i] & (2 * PLANE_BYTES)) + at..];
        let group =
            |i: usize, at: usize| &bytemuck::bytes_of(&view.groups[index[i] / GROUP_LINES])[at..];
        let tail = |i: usize| &line(i)[COUNTS_AT - 8..];
        let low = columns([plane(0, 0), plane(1, 0), plane(2, 0), plane(3, 0)]);
        let high = columns([
            plane(0, PLANE_BYTES),
            plane(1, PLANE_BYTES),
            plane(2, PLANE_BYTES),
            plane(3, PLANE_BYTES),
        ]);
        let [_, counts] = columns([tail(0), tail(1), tail(2), tail(3)]);
        let [a, c] = columns([group(0, 0), group(1, 0), group(2, 0), group(3, 0)]);
        let [g, t] = columns([group(0, 16), group(1, 16), group(2, 16), group(3, 16)]);
        Self { is_late, bit, low, high, counts, groups: [a, c, g, t] }
    }

    /// The bases before the rows.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn own_bases(&self) -> Bases {
        // A shift by 64 or more, or by a negative number, gives 0.
        let own = |[first, second]: [__m256i; 2]| {
            let in_first = _mm256_sllv_epi64(first, _mm256_sub_epi64(all(63), self.bit));
            let in_second = _mm256_sllv_epi64(second, _mm256_sub_epi64(all(127), self.bit));
            _mm256_cmpgt_epi64(all(0), _mm256_or_si256(in_first, in_second))
        };
        [own(self.low), own(self.high)]
    }

    /// The plain ranks of `bases` at place `bit` of the halves.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn ranks(&self, bit: __m256i, [is_low, is_high]: Bases) -> __m256i {
        let Self { is_late, low, high, counts, groups: [a, c, g, t], .. } = *self;
        // The rows from `bit` on, or in a late half those before it.
        let from = |bit| _mm256_xor_si256(_mm256_sllv_epi64(all(usize::MAX), bit), is_late);
        let second = _mm256_and_si256(
            from(_mm256_subs_epu16(bit, all(64))),
            all((1 << (HALF_ROWS - 64)) - 1),
        );
        let matching = |word: usize, mask| {
            let unequal = _mm256_or_si256(
                _mm256_xor_si256(low[word], is_low),
                _mm256_xor_si256(high[word], is_high),
            );
            ones(_mm256_andnot_si256(unequal, mask))
        };
        let between =
            _mm256_sad_epu8(_mm256_add_epi8(matching(0, from(bit)), matching(1, second)), all(0));

        let shift =
            _mm256_or_si256(_mm256_and_si256(is_low, all(16)), _mm256_and_si256(is_high, all(32)));
        let count = _mm256_and_si256(_mm256_srlv_epi64(counts, shift), all(HAS_START - 1));
        let middle =
            _mm256_add_epi64(count, choose(is_high, choose(is_low, a, c), choose(is_low, g, t)));
        _mm256_sub_epi64(middle, _mm256_sub_epi64(_mm256_xor_si256(between, is_late), is_late))
    }

    /// The highest bit is set where those ranks have to be mended.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn flags(&self, bit: __m256i, [is_low, is_high]: Bases) -> __m256i {
        let of_half = choose(self.is_late, _mm256_slli_epi64::<32>(self.counts), self.counts);
        let flag = choose(
            _mm256_sub_epi64(bit, all(WORD_ROWS)),
            of_half,
            _mm256_slli_epi64::<16>(of_half),
        );
        _mm256_and_si256(flag, _mm256_andnot_si256(is_low, is_high))
    }
}

#[target_feature(enable = "avx2")]
#[inline]
fn prefetch(view: View, rows: __m256i) {
    for at in numbers(&_mm256_slli_epi64::<6>(line_of(rows))) {
        stringkin_core::vector::prefetch(view.lines.as_flattened(), at);
        view.prefetch_group(at / size_of::<super::Line>());
    }
}

pub(super) mod back {
    use super::*;

    /// Sets the first `len` of `to` to the plain ranks of `from` for their own bases, and asks for
    /// their lines. Returns a flag for each rank that has to be mended.
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    #[inline(never)]
    pub(in super::super) fn avx2(view: View, from: &Column, len: usize, to: &mut Column) -> Flags {
        let (from, to): (&Quads, &mut Quads) = (cast_ref(from), cast_mut(to));
        let (mut flags, mut before) = (0, all(0));
        for quad in 0..len.div_ceil(4).min(IN_FLIGHT / 4) {
            let halves = Halves::of(view, from[quad]);
            let bases = halves.own_bases();
            to[quad] = halves.ranks(halves.bit, bases);
            flags |= signs(halves.flags(halves.bit, bases)) << (4 * quad);
            // The ranks of the quad before are surely known by now.
            prefetch(view, std::mem::replace(&mut before, to[quad]));
        }
        prefetch(view, before);
        Flags(flags).first(len)
    }
}

pub(super) mod extend {
    use super::*;

    /// Sets the first `len` ranges of `to` to the plain ranks of `from` for the lowest bases of
    /// `letters`, and asks for their lines. Most ranges lie within half a line, which is read once.
    /// Returns a flag for each first row that has to be mended, and for each end that is not valid.
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    #[inline(never)]
    pub(in super::super) fn avx2(
        view: View,
        from: &[Column; 2],
        letters: &Column,
        len: usize,
        to: &mut [Column; 2],
    ) -> [Flags; 2] {
        let ([starts, ends], letters): (&[Quads; 2], &Quads) = (cast_ref(from), cast_ref(letters));
        let [new_starts, new_ends]: &mut [Quads; 2] = cast_mut(to);
        let (mut flags, mut before) = ([0; 2], [all(0); 2]);
        for quad in 0..len.div_ceil(4).min(IN_FLIGHT / 4) {
            let halves = Halves::of(view, starts[quad]);
            let has = |mask| _mm256_cmpeq_epi64(_mm256_and_si256(letters[quad], mask), mask);
            let bases = [has(all(1)), has(all(2))];
            let end = _mm256_add_epi64(halves.bit, _mm256_sub_epi64(ends[quad], starts[quad]));
            let is_beyond = _mm256_sub_epi64(all(HALF_ROWS), end);
            (new_starts[quad], new_ends[quad]) =
                (halves.ranks(halves.bit, bases), halves.ranks(end, bases));
            flags[0] |= signs(halves.flags(halves.bit, bases)) << (4 * quad);
            flags[1] |= signs(_mm256_or_si256(halves.flags(end, bases), is_beyond)) << (4 * quad);
            prefetch(view, before[0]);
            prefetch(view, before[1]);
            // The first line is always at hand, and asking twice for another would take two look-ups.
            let is_same = _mm256_cmpeq_epi64(line_of(new_starts[quad]), line_of(new_ends[quad]));
            let is_needless = _mm256_or_si256(is_same, _mm256_cmpgt_epi64(all(0), is_beyond));
            before = [new_starts[quad], _mm256_andnot_si256(is_needless, new_ends[quad])];
        }
        prefetch(view, before[0]);
        prefetch(view, before[1]);
        flags.map(|flags| Flags(flags).first(len))
    }
}
