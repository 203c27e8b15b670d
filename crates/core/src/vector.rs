//! The choice, at run time, between vector instructions and their portable twins.
//!
//! The crate multiversion was measured in place of the macro `dispatch`. It reads its choice anew at
//! each call, which made the search of reads up to a sixth slower. Nor can it force the portable twin,
//! as the tests of each kernel do.

/// Whether this processor runs the AVX2 kernels.
#[inline]
pub fn has_avx2() -> bool {
    #[cfg(target_arch = "x86_64")]
    return std::arch::is_x86_feature_detected!("avx2");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Asks for the cache line that holds `bytes[at]`. A position out of bounds is harmless.
#[inline(always)]
pub fn prefetch(bytes: &[u8], at: usize) {
    prefetch_item(bytes, at);
}

/// As [`prefetch`], for items of any size.
#[doc(hidden)]
#[inline(always)]
pub fn prefetch_item<T>(items: &[T], at: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch never faults and changes no value, and every x86-64 processor has SSE.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(items.as_ptr().wrapping_add(at).cast());
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: a prefetch never faults and changes no value, and every AArch64 processor has `prfm`.
    unsafe {
        std::arch::asm!(
            "prfm pldl1keep, [{address}]",
            address = in(reg) items.as_ptr().wrapping_add(at),
            options(nostack, readonly, preserves_flags),
        );
    }
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let _ = (items, at);
}

/// The instructions that [`dispatch`](crate::dispatch) compiles its work for.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Instructions {
    /// Set only if the processor has AVX2, and the bit instructions that came with it.
    has_avx2: bool,
}

impl Instructions {
    /// Those that every processor of the target has.
    pub const PORTABLE: Self = Self { has_avx2: false };

    /// The best that this processor has.
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            Self {
                has_avx2: has_avx2()
                    && has!("bmi1")
                    && has!("bmi2")
                    && has!("lzcnt")
                    && has!("popcnt"),
            }
        }
        #[cfg(not(target_arch = "x86_64"))]
        Self::PORTABLE
    }

    /// Whether they include AVX2, BMI1, BMI2, LZCNT and POPCNT.
    #[inline(always)]
    pub fn has_avx2(self) -> bool {
        self.has_avx2
    }
}

/// Evaluates `$work`, of which all that is inlined is compiled twice: for the [`Instructions`] of a
/// processor with AVX2, and for any other. In a profile, the two copies have the name of the function
/// that holds them, followed by `native` and `portable`.
///
/// A debug build saves the time of the second copy, unless it has `--cfg compile_twice`.
#[doc(hidden)]
#[macro_export]
macro_rules! dispatch {
    ($instructions:expr, $work:expr $(,)?) => {{
        #[cfg(target_arch = "x86_64")]
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        #[inline(never)]
        fn native<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        #[inline(never)]
        fn portable<R>(work: impl FnOnce() -> R) -> R {
            work()
        }
        /// Lets the closure be inlined, and give away what it borrows.
        #[inline(always)]
        fn once<R, F: FnOnce() -> R>(work: F) -> F {
            work
        }
        let has_avx2 = $crate::vector::Instructions::has_avx2($instructions);
        let work = once(
            #[cfg_attr(any(not(debug_assertions), compile_twice), inline(always))]
            || $work,
        );
        match has_avx2 {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: `Instructions::detect` has found each feature that `native` asks for.
            true => unsafe { native(work) },
            _ => portable(work),
        }
    }};
}

/// Compiles one function twice, into a module of its name: `portable`, and `avx2`, which the
/// compiler may vectorise with AVX2. `run` calls the one that suits the processor.
#[doc(hidden)]
#[macro_export]
macro_rules! vectorized {
    ($(#[$doc:meta])* $vis:vis fn $name:ident($($arg:ident: $ty:ty),* $(,)?) $(-> $ret:ty)? $body:block) => {
        $(#[$doc])*
        $vis mod $name {
            #[allow(unused_imports)]
            use super::*;

            #[inline(always)]
            pub(crate) fn portable($($arg: $ty),*) $(-> $ret)? $body

            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2")]
            #[inline(never)]
            fn avx2($($arg: $ty),*) $(-> $ret)? {
                portable($($arg),*)
            }

            #[inline]
            pub(crate) fn run($($arg: $ty),*) $(-> $ret)? {
                #[cfg(target_arch = "x86_64")]
                if $crate::vector::has_avx2() {
                    // SAFETY: the processor has AVX2, which is all that `avx2` asks for.
                    return unsafe { avx2($($arg),*) };
                }
                portable($($arg),*)
            }
        }
    };
}
