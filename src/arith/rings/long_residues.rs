//! The integers modulo any number, such as a large prime or the power of a prime in Hensel lifting.

use dashu_base::{ExtendedGcd, RemEuclid};
use dashu_int::{IBig, UBig};

use crate::arith::{CommutativeRing, Integers};
use crate::run::{Budget, Fault, Result};

/// The ring Z/n. Its elements lie in `0..n`.
#[derive(Clone, Debug, PartialEq)]
pub struct LongResidues {
    /// The modulus is at least 2.
    pub modulus: UBig,
}

impl CommutativeRing for LongResidues {
    type Element = UBig;

    const HAS_FAST_DIVISION: bool = true;

    fn integer(&self, value: &IBig) -> UBig {
        value.rem_euclid(self.modulus.as_ibig())
    }

    fn zero(&self) -> UBig {
        UBig::ZERO
    }

    fn is_zero(&self, a: &UBig) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &UBig) -> UBig {
        if a.is_zero() { UBig::ZERO } else { &self.modulus - a }
    }

    #[inline]
    fn add(&self, a: &UBig, b: &UBig, _: &Budget) -> Result<UBig> {
        let sum = a + b;
        Ok(if sum < self.modulus { sum } else { sum - &self.modulus })
    }

    #[inline]
    fn multiply(&self, a: &UBig, b: &UBig, _: &Budget) -> Result<UBig> {
        Ok(a * b % &self.modulus)
    }

    fn invert(&self, a: &UBig, _: &Budget) -> Result<UBig> {
        if a.is_zero() {
            return Err(Fault::DivisionByZero);
        }
        let (gcd, factor, _) = a.gcd_ext(&self.modulus);
        if gcd.is_one() { Ok(self.integer(&factor)) } else { Err(Fault::ZeroDivisor) }
    }

    fn cost(&self, _: &UBig) -> usize {
        1 + self.modulus.as_words().len().pow(2) / 2
    }

    /// The product is formed over the integers, and each coefficient is reduced once.
    fn polynomial_product(&self, a: &[UBig], b: &[UBig], budget: &Budget) -> Result<Vec<UBig>> {
        let [a, b] = [a, b].map(|p| Vec::from_iter(p.iter().map(|c| c.as_ibig().clone())));
        let product = Integers.polynomial_product(&a, &b, budget)?;
        let mut pace = budget.pace();
        product
            .iter()
            .map(|c| pace.step(self.cost(&UBig::ZERO)).map(|()| self.integer(c)))
            .collect()
    }
}
