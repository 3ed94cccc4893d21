//! The ring `R[x] / (m)`, whose elements are the remainders by `m`.
//!
//! It is a [`CommutativeRing`] itself, so powers and inverses need no code of their own. For a long
//! modulus it keeps the inverse series, so that a reduction takes two products.

use dashu_int::IBig;

use super::division::LEAST_FOR_NEWTON;
use super::{DensePoly, Univariate};
use crate::arith::CommutativeRing;
use crate::run::{Budget, Result};

pub struct QuotientRing<'a, R: CommutativeRing> {
    base: &'a R,
    /// The modulus is monic, and not constant.
    modulus: DensePoly<R>,
    /// This is empty if the school's division is quicker.
    reciprocal: DensePoly<R>,
}

impl<'a, R: CommutativeRing> Univariate<'a, R> {
    /// The ring of remainders by a polynomial that is not constant.
    pub fn modulo(self, modulus: DensePoly<R>) -> Result<QuotientRing<'a, R>> {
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
    pub fn class_of(&self, mut a: DensePoly<R>, budget: &Budget) -> Result<DensePoly<R>> {
        let ring = Univariate::new(self.base, budget);
        if R::HAS_FAST_DIVISION && !self.reciprocal.is_empty() {
            ring.divide_by_series(&mut a, &self.modulus, &self.reciprocal)?;
            a.truncate(self.modulus.len() - 1);
        }
        ring.remainder_by_monic(a, &self.modulus)
    }
}

impl<R: CommutativeRing> CommutativeRing for QuotientRing<'_, R> {
    type Element = DensePoly<R>;

    fn integer(&self, value: &IBig) -> DensePoly<R> {
        Vec::from_iter(Some(self.base.integer(value)).filter(|c| !self.base.is_zero(c)))
    }

    fn is_zero(&self, a: &DensePoly<R>) -> bool {
        a.is_empty()
    }

    fn negate(&self, a: &DensePoly<R>) -> DensePoly<R> {
        a.iter().map(|c| self.base.negate(c)).collect()
    }

    fn add(&self, a: &DensePoly<R>, b: &DensePoly<R>, budget: &Budget) -> Result<DensePoly<R>> {
        Univariate::new(self.base, budget).add(a, b)
    }

    fn multiply(
        &self,
        a: &DensePoly<R>,
        b: &DensePoly<R>,
        budget: &Budget,
    ) -> Result<DensePoly<R>> {
        let [a, b] = if a.len() <= b.len() { [a, b] } else { [b, a] };
        self.class_of(Univariate::new(self.base, budget).multiply(a, b)?, budget)
    }

    fn invert(&self, a: &DensePoly<R>, budget: &Budget) -> Result<DensePoly<R>> {
        Univariate::new(self.base, budget).inverse_modulo(a.clone(), self.modulus.clone())
    }
}
