//! Karp-Rabin fingerprints modulo the prime 2⁶¹ − 1.
//!
//! The fingerprint of s₁ … sₙ is the sum of sᵢ · bⁿ⁻ⁱ for a random base b. Two strings of the same
//! length n that differ, with letters below the modulus, collide with probability below n / 2⁶⁰.
//! Leading zeros leave a fingerprint as it is, so compare lengths too.

use std::ops::{Add, AddAssign, Mul, MulAssign, Sub, SubAssign};

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng as _, SeedableRng};

use crate::Letter;

const MODULUS: u64 = (1 << 61) - 1;

/// A number modulo 2⁶¹ − 1, with `+`, `-` and `*`: a fingerprint, or a power of the base.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Residue(u64);

impl Residue {
    /// The fingerprint of the empty string.
    pub const ZERO: Self = Self(0);
    /// The base to the power of zero.
    pub const ONE: Self = Self(1);

    /// `value` modulo 2⁶¹ − 1.
    #[inline]
    pub const fn new(value: u64) -> Self {
        Self::from_below_twice((value & MODULUS) + (value >> 61))
    }

    #[inline]
    const fn from_below_twice(value: u64) -> Self {
        Self(if value >= MODULUS { value - MODULUS } else { value })
    }

    /// The representative in `0..2⁶¹ − 1`.
    #[inline]
    pub const fn value(self) -> u64 {
        self.0
    }

    /// This number to the power of `exponent`, in logarithmic time.
    pub fn pow(mut self, mut exponent: u64) -> Self {
        let mut product = Self::ONE;
        while exponent > 0 {
            if exponent & 1 == 1 {
                product *= self;
            }
            self *= self;
            exponent >>= 1;
        }
        product
    }

    /// The number whose product with this one is 1. Zero has none.
    pub fn inverse(self) -> Option<Self> {
        (self != Self::ZERO).then(|| self.pow(MODULUS - 2))
    }
}

macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident, |$a:ident, $b:ident| $sum:expr) => {
        impl $trait for Residue {
            type Output = Self;
            #[inline]
            #[allow(clippy::suspicious_arithmetic_impl)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self::from_below_twice($sum)
            }
        }
        impl $assign_trait for Residue {
            #[inline]
            fn $assign(&mut self, other: Self) {
                *self = $trait::$method(*self, other);
            }
        }
    };
}
operator!(Add add, AddAssign add_assign, |a, b| a + b);
operator!(Sub sub, SubAssign sub_assign, |a, b| a + MODULUS - b);
operator!(Mul mul, MulAssign mul_assign, |a, b| {
    let product = u128::from(a) * u128::from(b);
    (product as u64 & MODULUS) + (product >> 61) as u64
});

/// A fingerprint function, drawn from a seed.
///
/// ```
/// let hash = stringkin_core::KarpRabin::new(7);
/// let (left, right, whole) = (hash.of(b"abra"), hash.of(b"cad"), hash.of(b"abracad"));
/// assert_eq!(hash.concatenate(left, right, hash.power(3)), whole);
/// assert_eq!(hash.subtract_prefix(whole, left, hash.power(3)), right);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KarpRabin {
    base: Residue,
}

impl KarpRabin {
    /// The same seed gives the same function on every platform.
    pub fn new(seed: u64) -> Self {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        loop {
            let base = random.next_u64() >> 3;
            if (2..MODULUS - 1).contains(&base) {
                return Self { base: Residue(base) };
            }
        }
    }

    /// The base, which is never 0, 1 or −1.
    #[inline]
    pub fn base(&self) -> Residue {
        self.base
    }

    /// The base to the power of `len`, in logarithmic time.
    pub fn power(&self, len: usize) -> Residue {
        self.base.pow(len as u64)
    }

    /// The powers of the base from the zeroth on, without end.
    pub fn powers(&self) -> impl Iterator<Item = Residue> + use<> {
        let base = self.base;
        std::iter::successors(Some(Residue::ONE), move |&power| Some(power * base))
    }

    /// The fingerprint of `text`. Letters count modulo 2⁶¹ − 1.
    pub fn of<S: Letter>(&self, text: &[S]) -> Residue {
        text.iter().fold(Residue::ZERO, |prefix, &letter| self.append(prefix, letter.to_u64()))
    }

    /// The fingerprint of a string followed by `letter`, which counts modulo 2⁶¹ − 1.
    #[inline]
    pub fn append(&self, string: Residue, letter: u64) -> Residue {
        string * self.base + Residue::new(letter)
    }

    /// The fingerprint of uv from those of u and v, and the [power](Self::power) of v's length.
    #[inline]
    pub fn concatenate(&self, left: Residue, right: Residue, right_power: Residue) -> Residue {
        left * right_power + right
    }

    /// The fingerprint of v from those of uv and u, and the [power](Self::power) of v's length.
    #[inline]
    pub fn subtract_prefix(&self, whole: Residue, prefix: Residue, rest_power: Residue) -> Residue {
        whole - prefix * rest_power
    }
}
