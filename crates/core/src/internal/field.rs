//! Arithmetic modulo the prime 2¹²⁷ − 1.
//!
//! A prime of one word is too small: a stream of 2⁴⁰ letters and a pattern of 2²⁰ would use up
//! all of its 61 bits, and a grammar can spell a text of 2⁶⁴.

use std::ops::{Add, Mul, Sub};

use rand_xoshiro::rand_core::Rng;

const MODULUS: u128 = (1 << 127) - 1;

/// A number below the modulus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Field127(u128);

impl Field127 {
    /// The neutral element of sums.
    pub const ZERO: Self = Self(0);
    /// The neutral element of products.
    pub const ONE: Self = Self(1);

    /// Drawn evenly from all but zero.
    pub fn random(generator: &mut impl Rng) -> Self {
        loop {
            let bits = u128::from(generator.next_u64()) << 64 | u128::from(generator.next_u64());
            if (1..MODULUS).contains(&(bits >> 1)) {
                return Self(bits >> 1);
            }
        }
    }

    /// `value` modulo the prime.
    #[inline(always)]
    pub fn reduce(value: u128) -> Self {
        let folded = (value & MODULUS) + (value >> 127);
        // Adding one carries into the top bit exactly when the modulus is reached.
        Self((folded + ((folded + 1) >> 127)) & MODULUS)
    }

    /// The sum of each of fewer than 2³⁰ elements times its factor, reduced only once.
    #[inline]
    pub fn dot(elements: &[Self], factors: &[u32]) -> Self {
        let (mut low, mut high) = (0u128, 0u128);
        for (element, &factor) in std::iter::zip(elements, factors) {
            low += u128::from(element.0 as u64) * u128::from(factor);
            high += (element.0 >> 64) * u128::from(factor);
        }
        // high · 2⁶⁴ has its bits from 127 on wrapped around to bit 0.
        Self::reduce(low + ((high << 64) & MODULUS) + (high >> 63))
    }

    /// This number to the power of `exponent`, in logarithmic time.
    pub fn pow(mut self, mut exponent: u128) -> Self {
        let mut product = Self::ONE;
        while exponent > 0 {
            if exponent % 2 == 1 {
                product = product * self;
            }
            self = self * self;
            exponent /= 2;
        }
        product
    }

    /// Of any but zero, by Fermat's little theorem.
    pub fn inverse(self) -> Self {
        self.pow(MODULUS - 2)
    }
}

impl From<u32> for Field127 {
    fn from(value: u32) -> Self {
        Self(value.into())
    }
}

impl Add for Field127 {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::reduce(self.0 + other.0)
    }
}

impl Sub for Field127 {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::reduce(self.0 + (MODULUS - other.0))
    }
}

impl Mul for Field127 {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let (low, high) = self.0.carrying_mul(other.0, 0);
        // 2¹²⁸ is 2, and the product is below 2²⁵⁴.
        Self::reduce(Self::reduce(low).0 + (high << 1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand_xoshiro::Xoshiro256PlusPlus;
    use rand_xoshiro::rand_core::SeedableRng;

    fn product_by_doubling(a: u128, b: u128) -> u128 {
        (0..127).rev().fold(0, |sum, bit| (sum * 2 % MODULUS + a * (b >> bit & 1)) % MODULUS)
    }

    #[test]
    fn operations_equal_those_on_plain_remainders() {
        let mut generator = Xoshiro256PlusPlus::seed_from_u64(1);
        let mut values = vec![0, 1, 2, (1 << 64) - 1, 1 << 64, 1 << 126, MODULUS - 2, MODULUS - 1];
        values.extend((0..40).map(|_| Field127::random(&mut generator).0));
        for &a in &values {
            for &b in &values {
                let (x, y) = (Field127(a), Field127(b));
                assert_eq!((x + y).0, (a + b) % MODULUS);
                assert_eq!((x - y).0, (a + MODULUS - b) % MODULUS);
                assert_eq!((x * y).0, product_by_doubling(a, b));
                for factor in [0, 1, 12345, u32::MAX] {
                    let product = product_by_doubling(b, factor.into());
                    assert_eq!(Field127::dot(&[x, y], &[1, factor]).0, (a + product) % MODULUS);
                }
            }
        }
        assert_eq!(Field127(2).pow(130).0, 8);
        assert_eq!(Field127(2).inverse().0, 1 << 126);
    }
}
