//! The ring `R[x] / (m)`, whose elements are the remainders by `m`.
//!
//! It is a [`CommutativeRing`] itself, so powers and inverses need no code of their own. For a long
//! modulus it keeps the inverse series, so that a reduction takes two products.

use dashu_int::IBig;

use super::division::LEAST_FOR_NEWTON;
use super::{Dense, Univariate};
use crate::arith::CommutativeRing;
use crate::run::{Budget, Result};

pub struct QuotientRing<'a, R: CommutativeRing> {
    base: &'a R,
    /// The modulus is monic, and not constant.
    modulus: Dense<R>,
    /// This is empty if the school's division is quicker.
    reciprocal: Dense<R>,
}

impl<'a, R: CommutativeRing> Univariate<'a, R> {
    /// The ring of remainders by a polynomial that is not constant.
    pub fn modulo(self, modulus: Dense<R>) -> Result<QuotientRing<'a, R>> {
        debug_assert!(modulus.len() > 1);
        let modulus = self.monic(modulus)?;
        let mut reciprocal = Vec::new();
        if R::HAS_FAST_DIVISION && modulus.len() > LEAST_FOR_NEWTON / 2 {
            reciprocal = self.reciprocal(&modulus, modulus.len() - 1)?;
        }
        Ok(QuotientRing { base: self.base, modulus, reciprocal })
    }
}

impl<R: CommutativeRing> QuotientRing<'_, R> {
    /// The element that a polynomial stands for.
    pub fn class_of(&self, mut a: Dense<R>, budget: &Budget) -> Result<Dense<R>> {
        let ring = Univariate::new(self.base, budget);
        if R::HAS_FAST_DIVISION && !self.reciprocal.is_empty() {
            ring.divide_by_series(&mut a, &self.modulus, &self.reciprocal)?;
            a.truncate(self.modulus.len() - 1);
        }
        ring.remainder_by_monic(a, &self.modulus)
    }
}

impl<R: CommutativeRing> CommutativeRing for QuotientRing<'_, R> {
    type Element = Dense<R>;

    fn integer(&self, value: &IBig) -> Dense<R> {
        Vec::from_iter(Some(self.base.integer(value)).filter(|c| !self.base.is_zero(c)))
    }

    fn is_zero(&self, a: &Dense<R>) -> bool {
        a.is_empty()
    }

    fn negate(&self, a: &Dense<R>) -> Dense<R> {
        a.iter().map(|c| self.base.negate(c)).collect()
    }

    fn add(&self, a: &Dense<R>, b: &Dense<R>, budget: &Budget) -> Result<Dense<R>> {
        Univariate::new(self.base, budget).add(a, b)
    }

    fn multiply(&self, a: &Dense<R>, b: &Dense<R>, budget: &Budget) -> Result<Dense<R>> {
        let [a, b] = if a.len() <= b.len() { [a, b] } else { [b, a] };
        self.class_of(Univariate::new(self.base, budget).multiply(a, b)?, budget)
    }

    fn invert(&self, a: &Dense<R>, budget: &Budget) -> Result<Dense<R>> {
        Univariate::new(self.base, budget).inverse_modulo(a.clone(), self.modulus.clone())
    }
}
