//! Sets of ranks as bits, and the two operations that rank them anew. Words that a set lacks are 0.

use std::hint::select_unpredictable;

use stringkin_core::internal::Flags;

/// Sets `out` to the bits of `set` at the ones of `mask ^ flip`, side by side.
#[inline]
pub(crate) fn extract(set: &[u64], mask: &[u64], flip: u64, out: &mut Vec<u64>) {
    #[cfg(target_arch = "x86_64")]
    if bmi2::is_fast() {
        // SAFETY: the processor has BMI2 and POPCNT, which is all that `bmi2` asks for.
        return unsafe { bmi2::extract(set, mask, flip, out) };
    }
    extract_by(portable::extract, set, mask, flip, out);
}

/// Sets `out` to the bits of `set`, spread over the ones of `mask ^ flip`.
#[inline]
pub(crate) fn deposit(set: &[u64], mask: &[u64], flip: u64, out: &mut Vec<u64>) {
    #[cfg(target_arch = "x86_64")]
    if bmi2::is_fast() {
        // SAFETY: as in `extract`.
        return unsafe { bmi2::deposit(set, mask, flip, out) };
    }
    deposit_by(portable::deposit, set, mask, flip, out);
}

#[inline(always)]
fn extract_by(
    of_word: impl Fn(u64, u64) -> u64,
    set: &[u64],
    mask: &[u64],
    flip: u64,
    out: &mut Vec<u64>,
) {
    let (mut pending, mut filled, mut done) = (0, 0, 0);
    out.resize(set.len().min(mask.len()) + 1, 0);
    for (&word, &mask) in set.iter().zip(mask) {
        let (bits, end) = (of_word(word, mask ^ flip), filled + (mask ^ flip).count_ones());
        out[done] = pending | bits << filled;
        pending = select_unpredictable(end < 64, out[done], bits >> 1 >> (63 - filled));
        (done, filled) = (done + end as usize / 64, end % 64);
    }
    out[done] = pending;
    out.truncate(done + 1);
}

#[inline(always)]
fn deposit_by(
    of_word: impl Fn(u64, u64) -> u64,
    set: &[u64],
    mask: &[u64],
    flip: u64,
    out: &mut Vec<u64>,
) {
    let (word, mut used) = (|index: usize| u128::from(set.get(index).copied().unwrap_or(0)), 0);
    out.resize(mask.len(), 0);
    for (out, &mask) in out.iter_mut().zip(mask) {
        let next = (word(used / 64 + 1) << 64 | word(used / 64)) >> (used % 64);
        used += (mask ^ flip).count_ones() as usize;
        *out = of_word(next as u64, mask ^ flip);
    }
}

#[cfg(target_arch = "x86_64")]
mod bmi2 {
    use std::arch::x86_64::{__cpuid, _pdep_u64, _pext_u64};
    use std::sync::LazyLock;

    /// Whether the processor has BMI2 and POPCNT, and is none of AMD's before Zen 3. Those take some
    /// cycles for each bit of a mask.
    #[inline(always)]
    pub(crate) fn is_fast() -> bool {
        static IS_FAST: LazyLock<bool> = LazyLock::new(|| {
            let (maker, model) = (__cpuid(0).ebx.to_le_bytes(), __cpuid(1).eax);
            let family = (model >> 8 & 0xF) + (model >> 20 & 0xFF);
            let is_slow = matches!(&maker, b"Auth" | b"Hygo") && family < 0x19;
            is_there() && !is_slow
        });
        *IS_FAST
    }

    pub(crate) fn is_there() -> bool {
        is_x86_feature_detected!("bmi2") && is_x86_feature_detected!("popcnt")
    }

    #[target_feature(enable = "bmi2,popcnt")]
    pub(crate) fn extract(set: &[u64], mask: &[u64], flip: u64, out: &mut Vec<u64>) {
        super::extract_by(|word, mask| _pext_u64(word, mask), set, mask, flip, out);
    }

    #[target_feature(enable = "bmi2,popcnt")]
    pub(crate) fn deposit(set: &[u64], mask: &[u64], flip: u64, out: &mut Vec<u64>) {
        super::deposit_by(|word, mask| _pdep_u64(word, mask), set, mask, flip, out);
    }
}

/// The same for one word, a run of the mask's ones at a time.
mod portable {
    /// The bits of each run, and how far it lies above the ones before it.
    fn runs(mut mask: u64) -> impl Iterator<Item = (u64, u32)> {
        let mut before = 0;
        std::iter::from_fn(move || {
            let start = (mask != 0).then(|| mask.trailing_zeros())?;
            let run = mask & !mask.wrapping_add(1 << start);
            let shift = start - before;
            (mask, before) = (mask ^ run, before + run.count_ones());
            Some((run, shift))
        })
    }

    pub(crate) fn extract(word: u64, mask: u64) -> u64 {
        runs(mask).fold(0, |all, (run, shift)| all | (word & run) >> shift)
    }

    pub(crate) fn deposit(word: u64, mask: u64) -> u64 {
        runs(mask).fold(0, |all, (run, shift)| all | word << shift & run)
    }
}

/// The ranks in `set`, ascending.
#[inline]
pub fn ranks_in(set: &[u64]) -> impl Iterator<Item = u32> {
    let of_word = |(first, &word)| Flags(word).map(move |bit| first + bit as u32);
    (0..).step_by(64).zip(set).flat_map(of_word)
}

/// Sets `out` to the ranks in `range`.
#[inline]
pub fn fill_ranks(range: std::ops::Range<u32>, out: &mut Vec<u64>) {
    let below = |end: u32, word: u32| !u64::MAX.unbounded_shl(end.saturating_sub(64 * word));
    out.clear();
    out.extend(
        (0..range.end.div_ceil(64)).map(|word| below(range.end, word) & !below(range.start, word)),
    );
}

#[inline(always)]
pub(crate) fn is_empty(set: &[u64]) -> bool {
    set.iter().fold(0, |all, word| all | word) == 0
}

#[cfg(test)]
mod tests {
    use stringkin_testkit::words::Random;

    use super::*;

    #[test]
    fn both_twins_rank_a_set_among_a_mask_and_back() {
        let random = &mut Random::new(1);
        for (words, flip) in (0..400).map(|case| (case % 5, [0, u64::MAX][case % 2])) {
            let mut any = || {
                Vec::from_iter(
                    (0..words).map(|_| [0, u64::MAX, random.bits()][random.below(4).min(2)]),
                )
            };
            let (set, mask, [mut ranked, mut back, mut twin]) = (any(), any(), Default::default());
            let has = |set: &[u64], rank: u32| set[rank as usize / 64] >> (rank % 64) & 1 == 1;
            let chosen = (0..64 * words as u32).filter(|&rank| has(&mask, rank) == (flip == 0));
            let (among, all): (Vec<u32>, Vec<u32>) =
                (0..).zip(chosen).filter(|&(_, rank)| has(&set, rank)).unzip();
            extract(&set, &mask, flip, &mut ranked);
            extract_by(portable::extract, &set, &mask, flip, &mut twin);
            assert!(ranks_in(&ranked).eq(among) && twin == ranked);
            deposit(&ranked, &mask, flip, &mut back);
            deposit_by(portable::deposit, &ranked, &mask, flip, &mut twin);
            assert!(ranks_in(&back).eq(all) && twin == back);
            #[cfg(target_arch = "x86_64")]
            if bmi2::is_there() {
                // SAFETY: the processor has BMI2 and POPCNT, however slow.
                unsafe {
                    bmi2::extract(&set, &mask, flip, &mut twin);
                    assert_eq!(twin, ranked);
                    bmi2::deposit(&ranked, &mask, flip, &mut twin);
                    assert_eq!(twin, back);
                }
            }
        }
    }
}
