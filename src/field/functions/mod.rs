//! Rational functions in some parameters.

mod assumptions;
mod gcd;
mod gcd_by_values;
mod multivariate;

use std::any::Any;
use std::cmp::Ordering;

use dashu_int::{IBig, UBig};

pub use multivariate::Multivariate;
use multivariate::ParameterRing;

use super::notation::{bracket, is_sum, write_product, write_sum};
use super::{AnyField, Field, FieldKind, OtherElement, Scalar, Stored, division_by_zero};
use crate::run::{Budget, Result, bad_input};

/// Arithmetic recurses once per parameter.
const MOST_PARAMETERS: usize = 100;
/// How many times as much a number costs inside a fraction, for the gcds around it.
const COST_OF_CANCELLING: usize = 8;

/// A polynomial in the parameters: exponent vectors with their nonzero coefficients.
pub type Terms = Vec<(Vec<u32>, Scalar)>;

#[derive(Clone, Debug, PartialEq)]
pub struct Functions {
    pub base: AnyField,
    pub names: Vec<String>,
}

/// In lowest terms, with a monic denominator.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fraction {
    pub numerator: Multivariate,
    pub denominator: Multivariate,
}

impl OtherElement for Fraction {
    fn cost(&self) -> usize {
        COST_OF_CANCELLING * (self.numerator.cost() + self.denominator.cost())
    }

    fn compare(&self, other: &dyn Any) -> Ordering {
        Some(self).cmp(&other.downcast_ref())
    }
}

impl Functions {
    pub fn new(base: AnyField, names: Vec<String>) -> Result<Self> {
        if names.len() > MOST_PARAMETERS {
            return Err(bad_input!("a field has {MOST_PARAMETERS} parameters at most"));
        }
        Ok(Self { base, names })
    }

    fn ring<'a>(&'a self, budget: &'a Budget) -> ParameterRing<'a> {
        ParameterRing { field: &self.base, budget }
    }

    /// `coefficient` times the parameters to these powers.
    pub fn term(&self, coefficient: Scalar, exponents: &[u32]) -> Fraction {
        Fraction {
            numerator: Multivariate::term(&self.base, coefficient, exponents),
            denominator: Multivariate::Constant(self.base.one()),
        }
    }

    /// The numerator and the denominator, each descending.
    pub fn terms(&self, a: &Fraction) -> [Terms; 2] {
        [&a.numerator, &a.denominator].map(|p| p.terms(&self.base, self.names.len()))
    }

    /// The quotient of two polynomials without a common factor. Their terms come in any order.
    pub fn of_coprime_terms(&self, parts: [Terms; 2], budget: &Budget) -> Result<Fraction> {
        let ring = self.ring(budget);
        let mut sums = [ring.zero(), ring.zero()];
        for (sum, terms) in sums.iter_mut().zip(parts) {
            for (exponents, c) in terms {
                ring.add_product(sum, &Multivariate::term(&self.base, c, &exponents), &ring.one())?;
            }
        }
        let factor = ring.normaliser(&sums[1])?;
        Ok(Fraction {
            numerator: ring.multiply(&sums[0], &factor)?,
            denominator: ring.multiply(&sums[1], &factor)?,
        })
    }

    fn write_polynomial(&self, p: &Multivariate, out: &mut String) {
        let terms = p.terms(&self.base, self.names.len()).into_iter();
        let written =
            |(exponents, c)| (write_product(self.names.iter().zip::<Vec<_>>(exponents)), c);
        write_sum(&self.base, terms.map(written), out);
    }
}

/// Sums and products follow Henrici: they take gcds of the parts, not of the result.
impl Field for Functions {
    type Element = Fraction;

    fn integer(&self, value: &IBig) -> Fraction {
        self.term(self.base.integer(value), &[])
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.numerator.is_zero(&self.base)
    }

    fn negate(&self, a: &Fraction) -> Fraction {
        Fraction { numerator: a.numerator.negated(&self.base), denominator: a.denominator.clone() }
    }

    /// Only the common part of the denominators can cancel.
    fn add(&self, a: &Fraction, b: &Fraction, budget: &Budget) -> Result<Fraction> {
        let ring = self.ring(budget);
        let common = ring.gcd(&a.denominator, &b.denominator)?;
        let only_a = ring.cancel(&a.denominator, &common)?;
        let only_b = ring.cancel(&b.denominator, &common)?;
        let mut numerator = ring.multiply(&a.numerator, &only_b)?;
        ring.add_product(&mut numerator, &b.numerator, &only_a)?;
        let factor = ring.gcd(&numerator, &common)?;
        Ok(Fraction {
            numerator: ring.cancel(&numerator, &factor)?,
            denominator: ring.multiply(&only_a, &ring.cancel(&b.denominator, &factor)?)?,
        })
    }

    fn multiply(&self, a: &Fraction, b: &Fraction, budget: &Budget) -> Result<Fraction> {
        if self.is_zero(a) || self.is_zero(b) {
            return Ok(self.zero());
        }
        let ring = self.ring(budget);
        let g = ring.gcd(&a.numerator, &b.denominator)?;
        let h = ring.gcd(&b.numerator, &a.denominator)?;
        let product =
            |x, of_x, y, of_y| ring.multiply(&ring.cancel(x, of_x)?, &ring.cancel(y, of_y)?);
        Ok(Fraction {
            numerator: product(&a.numerator, &g, &b.numerator, &h)?,
            denominator: product(&a.denominator, &h, &b.denominator, &g)?,
        })
    }

    fn invert(&self, a: &Fraction, budget: &Budget) -> Result<Fraction> {
        if self.is_zero(a) {
            return Err(division_by_zero());
        }
        self.assume_nonzero(a, budget)?;
        let ring = self.ring(budget);
        let factor = ring.normaliser(&a.numerator)?;
        Ok(Fraction {
            numerator: ring.multiply(&a.denominator, &factor)?,
            denominator: ring.multiply(&a.numerator, &factor)?,
        })
    }

    /// Only what the denominator shares with its own derivative can cancel.
    fn derivative(&self, a: &Fraction, by: usize, budget: &Budget) -> Result<Fraction> {
        let ring = self.ring(budget);
        let slope = ring.derivative(&a.denominator, by)?;
        let common = ring.gcd(&a.denominator, &slope)?;
        let rest = ring.cancel(&a.denominator, &common)?;
        let slope = ring.cancel(&slope, &common)?;
        let mut numerator = ring.multiply(&ring.derivative(&a.numerator, by)?, &rest)?;
        ring.add_product(&mut numerator, &ring.negate(&a.numerator), &slope)?;
        let factor = ring.gcd(&numerator, &common)?;
        Ok(Fraction {
            numerator: ring.cancel(&numerator, &factor)?,
            denominator: ring.multiply(&ring.cancel(&a.denominator, &factor)?, &rest)?,
        })
    }

    fn to_scalar(&self, a: &Fraction) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> Fraction {
        Fraction::inside(&scalar).clone()
    }
}

impl FieldKind for Functions {
    fn characteristic(&self) -> UBig {
        self.base.characteristic()
    }

    fn write(&self, a: &Fraction, out: &mut String) {
        let start = out.len();
        self.write_polynomial(&a.numerator, out);
        if a.denominator.parameter().is_none() {
            return;
        }
        if is_sum(&out[start..]) {
            bracket(start, out);
        }
        out.push('/');
        let start = out.len();
        self.write_polynomial(&a.denominator, out);
        if out[start..].contains(['+', '-', '*']) {
            bracket(start, out);
        }
    }

    fn generators(&self) -> Vec<(&str, Fraction)> {
        let below = self.base.generators().into_iter();
        let mut generators = Vec::from_iter(below.map(|(name, c)| (name, self.term(c, &[]))));
        for (i, name) in self.names.iter().enumerate() {
            let mut exponents = vec![0; i + 1];
            exponents[i] = 1;
            generators.push((name, self.term(self.base.one(), &exponents)));
        }
        generators
    }

    fn parameters(&self) -> &[String] {
        &self.names
    }
}
