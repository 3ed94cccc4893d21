//! The value of a polynomial over Z at a dyadic number, within a given absolute error.
//!
//! Horner's rule is run in fixed point. What is rounded away beside the coefficient of `x^i` is later multiplied by
//! `z^i`, so each step has its own unit, and keeps exactly the bits that can reach the result.

use std::mem::swap;

use dashu_int::IBig;

use super::dyadic::{Dyadic, log_of};
use super::fixed_point::TruncatedSum;
use super::{Log, log_sum};
use crate::arith::Meter;
use crate::run::{Budget, Result};

/// A polynomial over Z, with the sizes of its coefficients.
#[derive(Clone)]
pub struct IntegerPolynomial {
    /// The coefficients ascend.
    pub coefficients: Vec<IBig>,
    pub(super) sizes: Vec<Log>,
}

impl IntegerPolynomial {
    pub fn new(coefficients: Vec<IBig>) -> Self {
        Self { sizes: coefficients.iter().map(log_of).collect(), coefficients }
    }

    /// The degree, which is taken to be 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.coefficients.iter().enumerate().skip(1).map(|(i, c)| c * i).collect())
    }

    /// The sizes of the terms at a point of this `size`, which is finite.
    pub(super) fn terms(&self, size: Log) -> impl Iterator<Item = Log> + Clone {
        self.sizes.iter().enumerate().map(move |(i, own)| own + i as Log * size)
    }

    /// A bound on the values at all points up to this `size`.
    pub fn bound(&self, size: Log) -> Log {
        log_sum(self.terms(size)) + 0.1
    }

    /// A bound on the derivative at all points up to this `size`.
    pub fn bound_of_slope(&self, size: Log) -> Log {
        log_sum(self.terms(size).skip(1)) - size + (self.coefficients.len() as f64).log2()
    }

    /// Sizes between which all nonzero roots lie strictly (Fujiwara, 1916). The polynomial is not zero.
    pub(super) fn range_of_roots(&self) -> [Log; 2] {
        let nonzero =
            || self.sizes.iter().copied().enumerate().filter(|(_, size)| size.is_finite());
        let reach = |(end, own): (usize, Log)| {
            let others = nonzero().filter(|&(i, _)| i != end);
            let ratios = others.map(|(i, size)| (size - own) / end.abs_diff(i) as Log);
            1.1 + ratios.reduce(Log::max).unwrap_or(0.0)
        };
        [-nonzero().next().map_or(0.0, reach), nonzero().next_back().map_or(0.0, reach)]
    }

    /// The value at `z`, off by at most the `error`.
    pub fn value(&self, z: &Dyadic, error: Log, budget: &Budget) -> Result<Dyadic> {
        if z.is_zero() {
            return Ok(Dyadic::of_real(self.coefficients.first().cloned().unwrap_or_default(), 0));
        }
        let size = z.log();
        // Each step loses less than three of its units.
        let last_unit = (error - (self.degree() as f64 + 1.0).log2()).floor() as isize - 2;
        budget.reserve((self.bound(size) - error) as usize)?;
        // All units here are whole words.
        let z = z.in_units(z.exponent.div_euclid(64) * 64);
        let [x, y] = [z.real.as_sign_words(), z.imaginary.as_sign_words()];
        let mut meter = Meter::new(budget);
        let [mut real, mut imaginary, mut next_real, mut next_imaginary] =
            [(); 4].map(|()| TruncatedSum::default());
        let mut unit = 0;
        for (i, c) in self.coefficients.iter().enumerate().rev() {
            let next_unit = (last_unit - (i as Log * size).ceil() as isize).div_euclid(64);
            let shift = unit + z.exponent / 64 - next_unit;
            next_real.clear();
            next_real.add_product(real.value(), x, shift);
            next_real.add(c.as_sign_words(), -next_unit);
            if !z.is_real() {
                next_real.add_product(imaginary.value(), (-y.0, y.1), shift);
                next_imaginary.clear();
                next_imaginary.add_product(real.value(), y, shift);
                next_imaginary.add_product(imaginary.value(), x, shift);
                next_imaginary.settle();
                swap(&mut imaginary, &mut next_imaginary);
            }
            next_real.settle();
            swap(&mut real, &mut next_real);
            unit = next_unit;
            meter.step(8 + real.value().1.len() * (1 + x.1.len() + y.1.len()) / 4)?;
        }
        meter.finish()?;
        Ok(Dyadic { real: real.integer(), imaginary: imaginary.integer(), exponent: 64 * unit })
    }

    /// The value at `z` with this many correct `bits`, or else with an error below `least`. The search for the
    /// precision starts from the `expected` size of the value, if that is known.
    pub(super) fn relative_value(
        &self,
        z: &Dyadic,
        bits: f64,
        expected: Option<Log>,
        least: Log,
        budget: &Budget,
    ) -> Result<Dyadic> {
        let bound = self.bound(z.log().max(Log::from(i32::MIN)));
        let mut error = expected.unwrap_or(bound - 64.0) - bits - 2.0;
        loop {
            let value = self.value(z, error, budget)?;
            if value.log() >= error + bits + 1.0 || error < least {
                return Ok(value);
            }
            error -= (bound - error).max(64.0);
        }
    }
}
