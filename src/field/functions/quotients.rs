//! Quotients of polynomials in lowest terms.
//!
//! Sums and products follow Henrici (1956): they take gcds of the parts, which are much smaller than
//! the gcd of the result's numerator and denominator would be.

use std::borrow::Cow;

use super::{InFraction, Terms};
use crate::arith::CommutativeRing;
use crate::arith::multivariate::{Multivariate, MultivariateRing, SparsePoly};
use crate::field::Scalar;
use crate::run::Result;

/// A fraction in lowest terms, with a normalised denominator.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quotient<C> {
    pub numerator: Multivariate<C>,
    pub denominator: Multivariate<C>,
}

impl<C> Quotient<C> {
    pub fn coefficients(&self) -> impl Iterator<Item = &C> {
        self.numerator.coefficients().chain(self.denominator.coefficients())
    }
}

pub type QuotientOver<N> = Quotient<<N as CommutativeRing>::Element>;

impl<N: InFraction> MultivariateRing<'_, N> {
    pub fn over_one(self, numerator: SparsePoly<N>) -> QuotientOver<N> {
        Quotient { numerator, denominator: self.one() }
    }

    /// The quotient by a normalised polynomial, in lowest terms.
    pub fn over(self, above: SparsePoly<N>, below: &SparsePoly<N>) -> Result<QuotientOver<N>> {
        Ok(match self.common_factor(&above, below)? {
            Some([_, numerator, denominator]) => Quotient { numerator, denominator },
            None => Quotient { numerator: above, denominator: below.clone() },
        })
    }

    /// The two polynomials, each divided by their gcd.
    fn coprime<'p>(
        self,
        a: &'p SparsePoly<N>,
        b: &'p SparsePoly<N>,
    ) -> Result<[Cow<'p, SparsePoly<N>>; 2]> {
        Ok(match self.common_factor(a, b)? {
            Some([_, a, b]) => [a, b].map(Cow::Owned),
            None => [a, b].map(Cow::Borrowed),
        })
    }

    fn of_coprime(self, above: SparsePoly<N>, below: SparsePoly<N>) -> Result<QuotientOver<N>> {
        let unit = self.numbers.normaliser(below.lead(), self.budget)?;
        Ok(Quotient {
            numerator: self.scaled(above, &unit)?,
            denominator: self.scaled(below, &unit)?,
        })
    }

    pub fn of_term(self, c: Scalar, exponents: &[u32]) -> QuotientOver<N> {
        let [above, below] = self.numbers.of_scalar(c);
        Quotient { numerator: self.term(above, exponents), denominator: self.constant(below) }
    }

    /// The quotient of two coprime polynomials over the base, or `None` if the denominator is zero.
    pub fn of_coprime_terms(self, [above, below]: [Terms; 2]) -> Result<Option<QuotientOver<N>>> {
        let length = above.len();
        let (monomials, scalars): (Vec<_>, Vec<_>) = above.into_iter().chain(below).unzip();
        let mut coefficients = self.numbers.of_scalars(scalars, self.budget)?;
        let below = self.of_terms(&monomials[length..], coefficients.split_off(length))?;
        let above = self.of_terms(&monomials[..length], coefficients)?;
        if below.is_zero() {
            return Ok(None);
        }
        if above.is_zero() {
            return Ok(Some(self.over_one(above)));
        }
        let content =
            self.numbers.content(below.coefficients().chain(above.coefficients()), self.budget)?;
        let content = self.constant(content);
        self.of_coprime(self.cancel(&above, &content)?, self.cancel(&below, &content)?).map(Some)
    }

    /// The terms of the numerator and the denominator over the base, scaled so that the denominator is
    /// monic.
    pub fn terms(self, a: &QuotientOver<N>) -> [Terms; 2] {
        let scalar = |c| self.numbers.to_scalar(c, a.denominator.lead());
        [&a.numerator, &a.denominator]
            .map(|p| self.monomials(p).into_iter().zip(p.coefficients().map(scalar)).collect())
    }

    /// `a b + c d`.
    fn combination(self, [a, b, c, d]: [&SparsePoly<N>; 4]) -> Result<SparsePoly<N>> {
        self.sum_of_products(&[[a, b], [c, d]])
    }

    /// The sum of two fractions. Only the common part of the denominators can cancel.
    pub fn sum(self, a: &QuotientOver<N>, b: &QuotientOver<N>) -> Result<QuotientOver<N>> {
        if a.denominator == b.denominator {
            return self.over(self.add(a.numerator.clone(), b.numerator.clone())?, &a.denominator);
        }
        let Some([common, only_a, only_b]) = self.common_factor(&a.denominator, &b.denominator)?
        else {
            let parts = [&a.numerator, &b.denominator, &b.numerator, &a.denominator];
            let denominator = self.multiply(&a.denominator, &b.denominator)?;
            return Ok(Quotient { numerator: self.combination(parts)?, denominator });
        };
        let numerator = self.combination([&a.numerator, &only_b, &b.numerator, &only_a])?;
        Ok(match self.common_factor(&numerator, &common)? {
            Some([_, numerator, rest]) => {
                let denominator = self.multiply(&self.multiply(&only_a, &only_b)?, &rest)?;
                Quotient { numerator, denominator }
            }
            None => Quotient { numerator, denominator: self.multiply(&only_a, &b.denominator)? },
        })
    }

    pub fn product(self, a: &QuotientOver<N>, b: &QuotientOver<N>) -> Result<QuotientOver<N>> {
        let [above_a, below_b] = self.coprime(&a.numerator, &b.denominator)?;
        let [above_b, below_a] = self.coprime(&b.numerator, &a.denominator)?;
        let numerator = self.multiply(&above_a, &above_b)?;
        if numerator.is_zero() {
            return Ok(self.over_one(numerator));
        }
        Ok(Quotient { numerator, denominator: self.multiply(&below_a, &below_b)? })
    }

    pub fn inverse(self, a: &QuotientOver<N>) -> Result<QuotientOver<N>> {
        self.of_coprime(a.denominator.clone(), a.numerator.clone())
    }

    /// The derivative of a fraction. Only what the denominator shares with its own derivative can
    /// cancel.
    pub fn derivative_of_quotient(self, a: &QuotientOver<N>, by: usize) -> Result<QuotientOver<N>> {
        let above = self.derivative(&a.numerator, by)?;
        let slope = self.negated(self.derivative(&a.denominator, by)?);
        if slope.is_zero() {
            return self.over(above, &a.denominator);
        }
        let [common, rest, slope] = match self.common_factor(&a.denominator, &slope)? {
            Some(parts) => parts,
            None => [self.one(), a.denominator.clone(), slope],
        };
        let part = self.over(self.combination([&above, &rest, &a.numerator, &slope])?, &common)?;
        let denominator = self.multiply(&part.denominator, &self.multiply(&rest, &rest)?)?;
        Ok(Quotient { numerator: part.numerator, denominator })
    }
}
