//! Rank queries with AVX2, four at a time. `DnaBwt::plain_rank` is the portable twin.
//!
//! A single query is a long chain of dependent instructions, which the processor cannot overlap with
//! more than the next one. Here the words of four lines are turned into columns, so that every later
//! instruction serves four rows, and no branch depends on them.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_mut, cast_ref};

use super::line::{
    COUNTS_AT, GROUP_LINES, HALF_ROWS, HAS_START, LINE_ROWS, Lines, PLANE_BYTES, WORD_ROWS,
};
use crate::columns::{Column, IN_FLIGHT};
use stringkin_core::internal::Flags;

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
fn columns(pairs: [__m128i; 4]) -> [__m256i; 2] {
    let (even, odd) = (_mm256_set_m128i(pairs[2], pairs[0]), _mm256_set_m128i(pairs[3], pairs[1]));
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

/// The halves of lines that hold four rows.
#[derive(Clone, Copy)]
struct Halves {
    /// Each is one of the view's.
    lines: __m256i,
    /// All ones in a second half.
    is_late: __m256i,
    /// The row's place in its half.
    bit: __m256i,
    /// The two words of each plane.
    low: [__m256i; 2],
    high: [__m256i; 2],
    counts: __m256i,
}

impl Halves {
    /// Any number is taken for a row.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn of(view: Lines, rows: __m256i) -> Self {
        let lines = line_of(rows);
        let offset = _mm256_sub_epi64(rows, _mm256_mul_epu32(lines, all(LINE_ROWS)));
        let is_late = _mm256_cmpgt_epi64(offset, all(HALF_ROWS - 1));
        let bit = _mm256_sub_epi64(offset, _mm256_and_si256(is_late, all(HALF_ROWS)));
        let lines = _mm256_min_epu32(lines, all(view.lines.len() - 1));
        let half = _mm256_and_si256(is_late, all(2 * PLANE_BYTES));
        let (halves, bytes) = (
            numbers(&_mm256_or_si256(_mm256_slli_epi64::<6>(lines), half)),
            view.lines.as_ptr().cast::<u8>(),
        );
        // SAFETY: each line is one of `view.lines`, which are fewer than 2^32. A load of a plane ends at
        // most 58 bytes into its line, and that of the counts ends with it.
        let (low, high, counts) = unsafe {
            let plane = |i: usize, at: usize| _mm_loadu_si128(bytes.add(halves[i] + at).cast());
            let planes = |at| columns([plane(0, at), plane(1, at), plane(2, at), plane(3, at)]);
            let counts = |i: usize| {
                bytes.add(halves[i] / 64 * 64 + COUNTS_AT).cast::<i64>().read_unaligned()
            };
            (
                planes(0),
                planes(PLANE_BYTES),
                _mm256_setr_epi64x(counts(0), counts(1), counts(2), counts(3)),
            )
        };
        Self { lines, is_late, bit, low, high, counts }
    }

    /// The bases before the rows.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn own_bases(&self) -> __m256i {
        // A shift by 64 or more, or by a negative number, gives 0.
        let own = |[first, second]: [__m256i; 2]| {
            let in_second = _mm256_srlv_epi64(second, _mm256_sub_epi64(self.bit, all(64)));
            _mm256_and_si256(_mm256_or_si256(_mm256_srlv_epi64(first, self.bit), in_second), all(1))
        };
        _mm256_or_si256(own(self.low), _mm256_slli_epi64::<1>(own(self.high)))
    }

    /// The plain ranks for the lowest bases of `letters`, and a bit for each that has to be mended.
    #[target_feature(enable = "avx2")]
    #[inline]
    fn ranks(&self, view: Lines, letters: __m256i) -> (__m256i, u64) {
        let (Self { lines, is_late, bit, low, high, counts }, bases) =
            (*self, _mm256_and_si256(letters, all(3)));
        let groups = _mm256_srli_epi64::<{ GROUP_LINES.ilog2() as i32 }>(lines);
        let places = numbers(&_mm256_or_si256(_mm256_slli_epi64::<2>(groups), bases));
        // SAFETY: each line of the view has its group, with a row for each base.
        let group =
            |i: usize| unsafe { *view.groups.as_flattened().get_unchecked(places[i]) } as i64;
        let count = _mm256_and_si256(
            _mm256_srlv_epi64(counts, _mm256_slli_epi64::<4>(bases)),
            all(HAS_START - 1),
        );
        let middle =
            _mm256_add_epi64(_mm256_setr_epi64x(group(0), group(1), group(2), group(3)), count);

        let has = |mask| _mm256_cmpeq_epi64(_mm256_and_si256(bases, mask), mask);
        let (is_low, is_high) = (has(all(1)), has(all(2)));
        // The rows from `bit` on, or in a late half those before it.
        let from = |bit| _mm256_xor_si256(_mm256_sllv_epi64(all(usize::MAX), bit), is_late);
        let second = from(_mm256_subs_epu16(bit, all(64)));
        let second = _mm256_and_si256(second, all((1 << (HALF_ROWS - 64)) - 1));
        let matching = |word: usize, mask| {
            let unequal = _mm256_or_si256(
                _mm256_xor_si256(low[word], is_low),
                _mm256_xor_si256(high[word], is_high),
            );
            ones(_mm256_andnot_si256(unequal, mask))
        };
        let between =
            _mm256_sad_epu8(_mm256_add_epi8(matching(0, from(bit)), matching(1, second)), all(0));
        let ranks =
            _mm256_sub_epi64(middle, _mm256_sub_epi64(_mm256_xor_si256(between, is_late), is_late));

        let of_half = choose(is_late, _mm256_slli_epi64::<32>(counts), counts);
        let flag = choose(
            _mm256_sub_epi64(bit, all(WORD_ROWS)),
            of_half,
            _mm256_slli_epi64::<16>(of_half),
        );
        let flag = _mm256_and_si256(flag, _mm256_andnot_si256(is_low, is_high));
        (ranks, _mm256_movemask_pd(cast(flag)) as u64)
    }
}

/// Asks for the lines of some rows, and for their groups if `WITH_GROUPS`. An address that the processor
/// has yet to translate holds up all that follows, so these are best spread through a kernel.
#[target_feature(enable = "avx2")]
#[inline]
fn prefetch<const WITH_GROUPS: bool>(view: Lines, lines: __m256i) {
    let lines = numbers(&_mm256_slli_epi64::<6>(lines));
    lines.iter().for_each(|&at| stringkin_core::vector::prefetch(view.lines.as_flattened(), at));
    if WITH_GROUPS {
        lines.iter().for_each(|&at| view.prefetch_group(at / 64));
    }
}

pub(super) mod lf {
    use super::*;

    /// Sets the first `len` of `to` to the plain ranks of `from` for their own bases, and asks for
    /// their lines. Returns a flag for each rank that has to be mended.
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    #[inline(never)]
    pub(in super::super) fn avx2(view: Lines, from: &Column, len: usize, to: &mut Column) -> Flags {
        let (from, to): (&Quads, &mut Quads) = (cast_ref(from), cast_mut(to));
        let (mut flags, mut before) = (0, all(0));
        for quad in 0..len.div_ceil(4).min(IN_FLIGHT / 4) {
            let halves = Halves::of(view, from[quad]);
            let (ranks, flagged) = halves.ranks(view, halves.own_bases());
            (to[quad], flags) = (ranks, flags | flagged << (4 * quad));
            // The ranks of the quad before are surely known by now.
            prefetch::<true>(view, std::mem::replace(&mut before, line_of(ranks)));
        }
        prefetch::<true>(view, before);
        Flags(flags).first(len)
    }
}

pub(super) mod extend {
    use super::*;

    /// Sets the first `len` ranges of `to` to the plain ranks of `from` for the lowest bases of
    /// `letters`, and asks for their lines. Returns a flag for each first row and for each end that has
    /// to be mended.
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    #[inline(never)]
    pub(in super::super) fn avx2(
        view: Lines,
        from: &[Column; 2],
        letters: &Column,
        len: usize,
        to: &mut [Column; 2],
    ) -> [Flags; 2] {
        let ([starts, ends], letters): (&[Quads; 2], &Quads) = (cast_ref(from), cast_ref(letters));
        let [new_starts, new_ends]: &mut [Quads; 2] = cast_mut(to);
        let (mut flags, mut before) = ([0; 2], [all(0); 2]);
        for quad in 0..len.div_ceil(4).min(IN_FLIGHT / 4) {
            let (start, start_flags) = Halves::of(view, starts[quad]).ranks(view, letters[quad]);
            prefetch::<true>(view, before[0]);
            let (end, end_flags) = Halves::of(view, ends[quad]).ranks(view, letters[quad]);
            prefetch::<false>(view, before[1]);
            (new_starts[quad], new_ends[quad]) = (start, end);
            flags = [flags[0] | start_flags << (4 * quad), flags[1] | end_flags << (4 * quad)];
            // An empty range needs no line, and most others only one. The first line is always at hand.
            let (first, last) = (line_of(start), line_of(end));
            let unless = |is_needless, lines| _mm256_andnot_si256(is_needless, lines);
            before = [
                unless(_mm256_cmpeq_epi64(start, end), first),
                unless(_mm256_cmpeq_epi64(first, last), last),
            ];
        }
        prefetch::<true>(view, before[0]);
        prefetch::<false>(view, before[1]);
        flags.map(|flags| Flags(flags).first(len))
    }
}
