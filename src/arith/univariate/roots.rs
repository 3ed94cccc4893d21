//! The roots of a polynomial over GF(p), for an odd prime, by the method of Cantor and Zassenhaus (1981).
//!
//! The elements of GF(p) are the roots of `x^p - x`, and the nonzero squares are those of
//! `x^((p-1)/2) - 1`. A gcd with a shift of the latter therefore parts the roots of a polynomial
//! into two sets of about the same size.

use dashu_int::UBig;

use super::{DensePoly, Univariate};
use crate::arith::CommutativeRing;
use crate::run::Result;

impl<R: CommutativeRing> Univariate<'_, R> {
    /// The product of the distinct linear factors of a polynomial that is not constant.
    pub fn linear_part(self, a: &[R::Element], p: &UBig) -> Result<DensePoly<R>> {
        let x = vec![self.base.zero(), self.base.one()];
        let frobenius = self.power_modulo(x.clone(), p, a)?;
        self.gcd(a.to_vec(), self.subtract(&frobenius, &x)?)
    }

    /// The roots of a product of distinct linear factors, in an order that is the same in every run.
    pub fn roots(self, a: DensePoly<R>, p: &UBig) -> Result<Vec<R::Element>> {
        let Self { base, budget } = self;
        let mut roots = Vec::new();
        let mut factors = vec![a];
        let mut shift = base.zero();
        while let Some(factor) = factors.pop() {
            if factor.len() <= 2 {
                roots.extend(self.monic(factor)?.iter().rev().skip(1).map(|c| base.negate(c)));
                continue;
            }
            shift = base.add(&shift, &base.one(), budget)?;
            let character =
                self.power_modulo(vec![shift.clone(), base.one()], &(p >> 1), &factor)?;
            let squares = self.gcd(factor.clone(), self.subtract(&character, &[base.one()])?)?;
            let [others, _] = self.divide(factor, &squares)?;
            factors.extend([squares, others]);
        }
        Ok(roots)
    }

    /// The remainder of `a^exponent` by a `modulus` that is not constant.
    pub fn power_modulo(
        self,
        a: DensePoly<R>,
        exponent: &UBig,
        modulus: &[R::Element],
    ) -> Result<DensePoly<R>> {
        let ring = self.modulo(modulus.to_vec())?;
        ring.power(&ring.class_of(a, self.budget)?, exponent, self.budget)
    }
}
