//! The integers modulo any number that fits a machine word.
//!
//! A remainder takes two products with a stored reciprocal, and no division (Möller and Granlund,
//! 2011). A row times one factor is quicker still, by Shoup's method, which stores `factor / n`.

use std::hint::select_unpredictable;

use dashu_base::Sign;
use dashu_int::IBig;

use crate::arith::{CommutativeRing, GcdDomain, integer, transform};
use crate::run::{Budget, Fault, Result};

/// If a factor has fewer coefficients, the school's product is quicker than transforms.
const FEWEST_FOR_TRANSFORMS: usize = 48;
/// This many products make one unit of work.
const PRODUCTS_PER_UNIT: usize = 5;

/// The ring Z/n. Its elements lie in `0..n`.
#[derive(Clone, Copy, Debug)]
pub struct WordResidues {
    n: u64,
    /// Shifted left by this many bits, `n` fills a word.
    shift: u32,
    /// The low word of `(2^128 - 1) / (n << shift)`.
    reciprocal: u64,
}

impl WordResidues {
    /// The modulus is at least 2.
    #[inline]
    pub fn new(n: u64) -> Self {
        debug_assert!(n >= 2);
        let shift = n.leading_zeros();
        let top = u128::from(!(n << shift)) << 64 | u128::from(u64::MAX);
        Self { n, shift, reciprocal: (top / u128::from(n << shift)) as u64 }
    }

    #[inline]
    pub fn modulus(&self) -> u64 {
        self.n
    }

    /// The quotient and the remainder of a value below `2^64 n`.
    #[inline(always)]
    fn divide(&self, value: u128) -> (u64, u64) {
        let value = value << (self.shift % 64);
        let divisor = self.n << self.shift;
        let estimate = (u128::from(self.reciprocal) * (value >> 64)).wrapping_add(value);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (value as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let is_over = rest > estimate as u64;
        let quotient = quotient.wrapping_sub(is_over.into());
        let rest = select_unpredictable(is_over, rest.wrapping_add(divisor), rest);
        let (quotient, rest) =
            if rest < divisor { (quotient, rest) } else { (quotient + 1, rest - divisor) };
        (quotient, rest >> self.shift)
    }

    #[inline]
    pub fn reduce(&self, value: u128) -> u64 {
        let high = (value >> 64) as u64;
        if high < self.n {
            self.divide(value).1
        } else {
            self.append(self.append(0, high), value as u64)
        }
    }

    /// The residue of `2^64 high + low`, for a residue `high`.
    #[inline(always)]
    fn append(&self, high: u64, low: u64) -> u64 {
        self.divide(u128::from(high) << 64 | u128::from(low)).1
    }

    #[inline(always)]
    pub fn product(&self, a: u64, b: u64) -> u64 {
        self.divide(u128::from(a) * u128::from(b)).1
    }

    #[inline(always)]
    fn sum(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(self.n - b);
        select_unpredictable(borrow, a.wrapping_add(b), difference)
    }

    /// The sum of all `a[i] * b[last - i]`, which is reduced only at the end.
    #[inline]
    fn reversed_dot_product(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = 0_u128;
        let mut overflows = 0;
        for (&a, &b) in a.iter().zip(b.iter().rev()) {
            let overflow;
            (sum, overflow) = sum.overflowing_add(u128::from(a) * u128::from(b));
            overflows += u64::from(overflow);
        }
        if overflows == 0 {
            return self.reduce(sum);
        }
        self.append(self.append(overflows, (sum >> 64) as u64), sum as u64)
    }
}

impl CommutativeRing for WordResidues {
    type Element = u64;

    const HAS_FAST_DIVISION: bool = true;

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    fn integer(&self, value: &IBig) -> u64 {
        let (sign, words) = value.as_sign_words();
        let magnitude = words.iter().rfold(0, |high, &word| self.append(high, word));
        if sign == Sign::Negative { self.negate(&magnitude) } else { magnitude }
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.n - a }
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64, _: &Budget) -> Result<u64> {
        Ok(self.sum(*a, *b))
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64, _: &Budget) -> Result<u64> {
        Ok(self.product(*a, *b))
    }

    fn invert(&self, a: &u64, _: &Budget) -> Result<u64> {
        let fault = || if *a == 0 { Fault::DivisionByZero } else { Fault::ZeroDivisor };
        integer::inverse_of_word(*a, self.n).ok_or_else(fault)
    }

    #[inline]
    fn work_of_products(&self, count: usize, _: &u64) -> usize {
        count / PRODUCTS_PER_UNIT
    }

    #[inline]
    fn add_scaled(&self, sums: &mut [u64], &factor: &u64, row: &[u64], _: &Budget) -> Result<()> {
        let terms = sums.iter_mut().zip(row);
        // Shoup's remainder lies below 2n, which must fit a word.
        if self.shift == 0 {
            terms.for_each(|(sum, &c)| *sum = self.sum(*sum, self.product(factor, c)));
            return Ok(());
        }
        let (ratio, _) = self.divide(u128::from(factor) << 64);
        for (sum, &c) in terms {
            let quotient = ((u128::from(ratio) * u128::from(c)) >> 64) as u64;
            let rest = factor.wrapping_mul(c).wrapping_sub(quotient.wrapping_mul(self.n));
            *sum = self.sum(*sum, rest.min(rest.wrapping_sub(self.n)));
        }
        Ok(())
    }

    fn polynomial_product(&self, a: &[u64], b: &[u64], budget: &Budget) -> Result<Vec<u64>> {
        if a.len().min(b.len()) >= FEWEST_FOR_TRANSFORMS {
            return transform::residue_product(self, a, b, budget);
        }
        budget.reserve(size_of_val(a) + size_of_val(b))?;
        budget.count(a.len() * b.len() / (2 * PRODUCTS_PER_UNIT))?;
        let coefficient = |k: usize| {
            let first = k.saturating_sub(b.len() - 1);
            let last = k.min(a.len() - 1);
            self.reversed_dot_product(&a[first..last + 1], &b[k - last..k - first + 1])
        };
        Ok((0..a.len() + b.len() - 1).map(coefficient).collect())
    }
}

/// The residues have gcds only if the modulus is prime.
impl GcdDomain for WordResidues {}
