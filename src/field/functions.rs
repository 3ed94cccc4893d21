use std::sync::Arc;

use super::multivariate::{Multivariate, Parameters};
use super::{AnyField, Scalar};
use crate::run::{Result, bad_input};

/// Arithmetic recurses once per parameter.
const MOST_PARAMETERS: usize = 100;

/// The field of rational functions in some parameters.
#[derive(Debug, PartialEq)]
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

fn scalar(numerator: Multivariate, denominator: Multivariate) -> Scalar {
    Scalar::Function(Arc::new(Fraction { numerator, denominator }))
}

impl Functions {
    pub fn new(base: AnyField, names: Vec<String>) -> Result<Self> {
        if names.len() > MOST_PARAMETERS {
            return Err(bad_input!("a field has {MOST_PARAMETERS} parameters at most"));
        }
        Ok(Self { base, names })
    }

    pub fn ring(&self) -> Parameters<'_> {
        Parameters(&self.base)
    }

    /// `coefficient` times the parameters to these powers.
    pub fn term(&self, coefficient: Scalar, exponents: &[u32]) -> Scalar {
        scalar(self.ring().term(coefficient, exponents), self.ring().one())
    }

    /// Henrici's way: only the common part of the denominators can cancel.
    pub(super) fn add(&self, a: &Fraction, b: &Fraction) -> Scalar {
        let ring = self.ring();
        let common = ring.gcd(&a.denominator, &b.denominator);
        let [only_a, only_b] = [a, b].map(|f| ring.cancel(&f.denominator, &common));
        let mut numerator = ring.multiply(&a.numerator, &only_b);
        ring.add_product(&mut numerator, &b.numerator, &only_a);
        let factor = ring.gcd(&numerator, &common);
        let denominator = ring.multiply(&only_a, &ring.cancel(&b.denominator, &factor));
        scalar(ring.cancel(&numerator, &factor), denominator)
    }

    pub(super) fn negate(&self, a: &Fraction) -> Scalar {
        scalar(self.ring().negate(&a.numerator), a.denominator.clone())
    }

    pub(super) fn multiply(&self, a: &Fraction, b: &Fraction) -> Scalar {
        let ring = self.ring();
        if ring.is_zero(&a.numerator) || ring.is_zero(&b.numerator) {
            return scalar(ring.zero(), ring.one());
        }
        let (g, h) =
            (ring.gcd(&a.numerator, &b.denominator), ring.gcd(&b.numerator, &a.denominator));
        scalar(
            ring.multiply(&ring.cancel(&a.numerator, &g), &ring.cancel(&b.numerator, &h)),
            ring.multiply(&ring.cancel(&a.denominator, &h), &ring.cancel(&b.denominator, &g)),
        )
    }

    pub(super) fn invert(&self, a: &Fraction) -> Result<Scalar> {
        let (ring, factor) = (self.ring(), self.ring().normaliser(&a.numerator)?);
        Ok(scalar(ring.multiply(&a.denominator, &factor), ring.multiply(&a.numerator, &factor)))
    }

    /// Only what the denominator shares with its own derivative can cancel.
    pub(super) fn derivative(&self, a: &Fraction, by: usize) -> Scalar {
        let (ring, Fraction { numerator, denominator }) = (self.ring(), a);
        let slope = ring.derivative(denominator, by);
        let common = ring.gcd(denominator, &slope);
        let [rest, slope] = [denominator, &slope].map(|p| ring.cancel(p, &common));
        let mut top = ring.multiply(&ring.derivative(numerator, by), &rest);
        ring.add_product(&mut top, &ring.negate(numerator), &slope);
        let factor = ring.gcd(&top, &common);
        scalar(ring.cancel(&top, &factor), ring.multiply(&ring.cancel(denominator, &factor), &rest))
    }
}
