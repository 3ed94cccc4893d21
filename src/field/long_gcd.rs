//! The gcd of very long integers, in less than quadratic time and within the budget (Schönhage).
//!
//! The steps of Euclid's algorithm on the leading bits of two numbers shorten the numbers themselves.
//! Any such steps keep the gcd, so they need not be exactly Euclid's.

use dashu_base::{BitTest, Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::run::{Budget, Result};

/// Up to this many bits the library's gcd, which nothing can interrupt, takes about 0.1 s.
pub const LONG: usize = 1 << 19;
/// Numbers of this many bits need no allocation, so plain steps on them are quick.
const SHORT: usize = 128;
/// Fewer leading bits might not shorten the numbers.
const FEWEST_LEADING_BITS: usize = 32;

/// The gcd of two numbers that are not both zero.
pub fn gcd(a: &UBig, b: &UBig, budget: &Budget) -> Result<UBig> {
    if a.bit_len().min(b.bit_len()) <= LONG {
        return Ok(a.gcd(b));
    }
    let mut pair = Pair::new([a.max(b).clone().into(), a.min(b).clone().into()]);
    while pair.0[1][0].bit_len() > LONG {
        pair.halve(budget)?;
        pair = Pair::new(pair.0.map(|[value, ..]| value));
        if !pair.0[1][0].is_zero() {
            pair.divide();
        }
    }
    let [a, b] = pair.0.map(|[value, ..]| value.unsigned_abs());
    Ok(a.gcd(b))
}

/// Two numbers, the greater first. Each row has one, and its factors in the two at the start.
struct Pair([[IBig; 3]; 2]);

impl Pair {
    fn new([a, b]: [IBig; 2]) -> Self {
        Self([[a, IBig::ONE, IBig::ZERO], [b, IBig::ZERO, IBig::ONE]])
    }

    fn bits(&self, row: usize) -> usize {
        self.0[row][0].bit_len()
    }

    /// One step of Euclid's algorithm.
    fn divide(&mut self) {
        let [greater, lesser] = &mut self.0;
        let quotient = &greater[0] / &lesser[0];
        for (entry, other) in greater.iter_mut().zip(&*lesser) {
            *entry -= &quotient * other;
        }
        self.0.swap(0, 1);
    }

    /// Takes steps until the lesser number has half the bits that the greater had.
    fn halve(&mut self, budget: &Budget) -> Result<()> {
        let start = self.bits(0);
        let target = start / 2 + 1;
        while self.bits(1) > target {
            budget.check()?;
            let leading = (2 * (self.bits(0) - target)).min(start / 2);
            if start > SHORT && leading >= FEWEST_LEADING_BITS {
                let shift = self.bits(0) - leading;
                let mut head = Self::new([0, 1].map(|row| &self.0[row][0] >> shift));
                head.halve(budget)?;
                self.repeat(&head);
            }
            if self.bits(1) > target {
                self.divide();
            }
        }
        Ok(())
    }

    /// Takes the steps that `other` has taken.
    fn repeat(&mut self, other: &Self) {
        let [a, b] = &self.0;
        let combined = |[_, p, q]: &[IBig; 3]| {
            let row: [IBig; 3] = std::array::from_fn(|i| p * &a[i] + q * &b[i]);
            if row[0].sign() == Sign::Negative { row.map(|entry| -entry) } else { row }
        };
        self.0 = other.0.each_ref().map(combined);
        if self.0[0][0] < self.0[1][0] {
            self.0.swap(0, 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::BudgetPlan;

    #[test]
    fn long_numbers_have_the_gcd_that_their_factors_show() {
        let power = |base: u8, exponent| UBig::from(base).pow(exponent);
        let common = power(7, 3000) + 2_u8;
        let a = power(3, 400_000) * &common;
        let b = power(5, 270_000) * &common;
        assert!(b.bit_len() > LONG);
        let budget = &Budget::default();
        assert_eq!(gcd(&a, &b, budget), Ok(common));
        assert_eq!(gcd(&a, &a, budget), Ok(a.clone()));
        assert_eq!(gcd(&b, &(&b * &a), budget), Ok(b.clone()));
        let spent =
            Budget::new(&BudgetPlan { time: Some(Default::default()), ..Default::default() });
        assert!(gcd(&a, &b, &spent).is_err());
    }
}
