//! Products of polynomials.
//!
//! Each ring chooses its method in [`CommutativeRing::polynomial_product`]. The integers, the
//! rationals and their residues use [transforms](crate::arith::transform). Any other ring uses
//! Karatsuba's method, which gets the product of two halved polynomials from three products.

use super::{DensePoly, Univariate};
use crate::arith::{CommutativeRing, Meter};
use crate::run::{Budget, Result};

/// If a factor has fewer coefficients, the school's method is quicker than Karatsuba's.
const LEAST_FOR_KARATSUBA: usize = 24;
/// A factor with at most this many coefficients is not worth a temporary product.
const FEW_COEFFICIENTS: usize = 4;

impl<R: CommutativeRing> Univariate<'_, R> {
    /// The product. The factors may have trailing zeros.
    pub fn multiply(self, a: &[R::Element], b: &[R::Element]) -> Result<DensePoly<R>> {
        if a.is_empty() || b.is_empty() {
            return Ok(Vec::new());
        }
        Ok(self.trimmed(self.base.polynomial_product(a, b, self.budget)?))
    }

    /// The product of many polynomials, as that of the products of the two halves of their list.
    pub fn product(self, factors: &[DensePoly<R>]) -> Result<DensePoly<R>> {
        match factors {
            [] => Ok(vec![self.base.one()]),
            [only] => Ok(only.clone()),
            _ => {
                let (first, second) = factors.split_at(factors.len() / 2);
                self.multiply(&self.product(first)?, &self.product(second)?)
            }
        }
    }

    /// `sum += a * b`. Unless the ring has fast division this is the school's method, which skips
    /// the zeros of `a`.
    pub fn add_product(
        self,
        sum: &mut DensePoly<R>,
        a: &[R::Element],
        b: &[R::Element],
    ) -> Result<()> {
        if R::HAS_FAST_DIVISION && a.len().min(b.len()) > FEW_COEFFICIENTS {
            self.add_shifted(sum, &self.multiply(a, b)?, 0)?;
        } else if !a.is_empty() && !b.is_empty() {
            sum.resize(sum.len().max(a.len() + b.len() - 1), self.base.zero());
            self.add_rowwise(sum, a, b)?;
        }
        self.trim(sum);
        Ok(())
    }

    /// The school's method, for a `sum` that has room for the product.
    fn add_rowwise(self, sum: &mut [R::Element], a: &[R::Element], b: &[R::Element]) -> Result<()> {
        let mut meter = Meter::new(self.budget);
        for (shift, factor) in a.iter().enumerate().filter(|(_, c)| !self.base.is_zero(c)) {
            self.base.add_scaled(&mut sum[shift..], factor, b, self.budget)?;
            meter.step(1 + self.base.work_of_products(b.len(), factor))?;
        }
        meter.finish()
    }
}

/// [`CommutativeRing::polynomial_product`] by Karatsuba's method.
pub fn karatsuba<R: CommutativeRing>(
    base: &R,
    a: &[R::Element],
    b: &[R::Element],
    budget: &Budget,
) -> Result<DensePoly<R>> {
    let ring = Univariate::new(base, budget);
    let [short, long] = if a.len() <= b.len() { [a, b] } else { [b, a] };
    let mut product = ring.zeros(a.len() + b.len() - 1)?;
    let half = long.len().div_ceil(2);
    if short.len() < LEAST_FOR_KARATSUBA {
        ring.add_rowwise(&mut product, short, long)?;
    } else if short.len() <= half {
        for (i, part) in long.chunks(short.len()).enumerate() {
            ring.add_shifted(
                &mut product,
                &karatsuba(base, short, part, budget)?,
                i * short.len(),
            )?;
        }
    } else {
        let mut sums = [a[..half].to_vec(), b[..half].to_vec()];
        ring.add_shifted(&mut sums[0], &a[half..], 0)?;
        ring.add_shifted(&mut sums[1], &b[half..], 0)?;
        let mut middle = karatsuba(base, &sums[0], &sums[1], budget)?;
        for (a, b, shift) in [(&a[..half], &b[..half], 0), (&a[half..], &b[half..], 2 * half)] {
            let outer = karatsuba(base, a, b, budget)?;
            ring.add_shifted(&mut product, &outer, shift)?;
            ring.add_shifted(&mut middle, &ring.negated(&outer), 0)?;
        }
        ring.add_shifted(&mut product, &ring.trimmed(middle), half)?;
    }
    Ok(product)
}
