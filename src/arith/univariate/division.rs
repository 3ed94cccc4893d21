//! Division with remainder, by a polynomial whose leading coefficient is a unit.
//!
//! Read backwards, the quotient is the start of the power series `dividend / divisor`. Newton's
//! iteration inverts a series in the time of a few products (Sieveking, 1972; Kung, 1974).

use super::{DensePoly, Univariate};
use crate::arith::{CommutativeRing, Meter};
use crate::run::{Fault, Result};

/// Newton's method pays if the quotient and the divisor both have this many coefficients.
pub(super) const LEAST_FOR_NEWTON: usize = 100;

impl<R: CommutativeRing> Univariate<'_, R> {
    /// The quotient and the remainder.
    pub fn divide(self, mut a: DensePoly<R>, b: &[R::Element]) -> Result<[DensePoly<R>; 2]> {
        self.divide_in_place(&mut a, b)?;
        let quotient = a.split_off(a.len().min(b.len() - 1));
        Ok([self.trimmed(quotient), self.trimmed(a)])
    }

    /// The quotient alone, as for a division that is known to be exact.
    pub fn quotient(self, a: DensePoly<R>, b: &[R::Element]) -> Result<DensePoly<R>> {
        self.divide(a, b).map(|[quotient, _]| quotient)
    }

    /// The remainder by a monic polynomial.
    pub fn remainder_by_monic(self, mut a: DensePoly<R>, b: &[R::Element]) -> Result<DensePoly<R>> {
        self.divide_given_inverse(&mut a, b, None)?;
        a.truncate(b.len() - 1);
        Ok(self.trimmed(a))
    }

    /// Leaves the remainder in the first `b.len() - 1` places of `a`, and the quotient after them.
    pub fn divide_in_place(self, a: &mut [R::Element], b: &[R::Element]) -> Result<()> {
        let lead = b.last().ok_or(Fault::DivisionByZero)?;
        if *lead == self.base.one() {
            return self.divide_given_inverse(a, b, None);
        }
        self.divide_given_inverse(a, b, Some(&self.invert_coefficient(lead)?))
    }

    /// The `inverse` is that of the leading coefficient of `b`, or `None` if that is 1.
    fn divide_given_inverse(
        self,
        a: &mut [R::Element],
        b: &[R::Element],
        inverse: Option<&R::Element>,
    ) -> Result<()> {
        let Self { base, budget } = self;
        let degree = b.len() - 1;
        let length = a.len().saturating_sub(degree);
        if R::HAS_FAST_DIVISION && degree.min(length) >= LEAST_FOR_NEWTON {
            return self.divide_by_series(a, b, &self.reciprocal(b, length.min(degree))?);
        }
        let mut meter = Meter::new(budget);
        for shift in (0..length).rev() {
            let (rest, [top, ..]) = a[shift..].split_at_mut(degree) else { break };
            if !base.is_zero(top) {
                if let Some(inverse) = inverse {
                    *top = base.multiply(top, inverse, budget)?;
                }
                base.add_scaled(rest, &base.negate(top), &b[..degree], budget)?;
                meter.step(1 + base.work_of_products(degree, top))?;
            }
        }
        meter.finish()
    }

    /// The first `length` coefficients of the inverse series of `b` read backwards, again backwards.
    pub(super) fn reciprocal(self, b: &[R::Element], length: usize) -> Result<DensePoly<R>> {
        let reversed = Vec::from_iter(b.iter().rev().take(length).cloned());
        let mut reciprocal = self.inverse_series(&reversed, length)?;
        reciprocal.resize(length, self.base.zero());
        reciprocal.reverse();
        Ok(reciprocal)
    }

    /// Divides in place. Each round finds as many coefficients of the quotient as the
    /// [`reciprocal`](Self::reciprocal) of `b` has.
    pub(super) fn divide_by_series(
        self,
        mut a: &mut [R::Element],
        b: &[R::Element],
        reciprocal: &[R::Element],
    ) -> Result<()> {
        let Self { base, budget } = self;
        let degree = b.len() - 1;
        while a.len() > degree {
            let length = reciprocal.len().min(a.len() - degree);
            let (rest, top) = a.split_at_mut(a.len() - length);
            let product =
                base.polynomial_product(top, &reciprocal[reciprocal.len() - length..], budget)?;
            top.clone_from_slice(&product[length - 1..]);
            let multiple = base.polynomial_product(top, &b[..degree], budget)?;
            let start = rest.len() - degree;
            for (c, d) in rest[start..].iter_mut().zip(&multiple) {
                *c = base.subtract(c, d, budget)?;
            }
            a = rest;
        }
        Ok(())
    }

    /// The inverse of `a` modulo `x^precision`. Each of Newton's steps doubles the precision.
    pub fn inverse_series(self, a: &[R::Element], precision: usize) -> Result<DensePoly<R>> {
        let Self { base, budget } = self;
        let mut inverse = vec![self.invert_coefficient(a.first().ok_or(Fault::DivisionByZero)?)?];
        for halvings in (0..precision.next_power_of_two().ilog2()).rev() {
            let [known, wanted] = [inverse.len(), precision.div_ceil(1 << halvings)];
            // The product is 1 + error * x^known, so inverse * error * x^known must be subtracted.
            let mut product =
                base.polynomial_product(&a[..wanted.min(a.len())], &inverse, budget)?;
            product.resize(wanted, base.zero());
            let new = wanted - known;
            let excess = base.polynomial_product(&inverse[..new], &product[known..], budget)?;
            inverse.extend(excess[..new].iter().map(|c| base.negate(c)));
        }
        inverse.truncate(precision);
        Ok(self.trimmed(inverse))
    }
}
