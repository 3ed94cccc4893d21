//! Polynomials in the parameters, as far as rational functions need them.

use super::{AnyField, Field, Scalar};
use crate::run::Result;

/// Dense in its last parameter, with coefficients in the earlier ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Multivariate {
    Constant(Scalar),
    /// A parameter and two or more ascending coefficients, the last nonzero.
    Series(usize, Vec<Multivariate>),
}

use Multivariate::{Constant, Series};

impl Multivariate {
    pub(super) fn parameter(&self) -> Option<usize> {
        match self {
            Constant(_) => None,
            Series(parameter, _) => Some(*parameter),
        }
    }

    /// The coefficients as a polynomial in `parameter`, which no parameter here follows.
    pub(super) fn coefficients(&self, parameter: usize) -> &[Self] {
        match self {
            Series(own, coefficients) if *own == parameter => coefficients,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn leading_scalar(&self) -> &Scalar {
        match self {
            Constant(c) => c,
            Series(_, coefficients) => coefficients[coefficients.len() - 1].leading_scalar(),
        }
    }
}

/// The ring of polynomials over a field.
#[derive(Clone, Copy)]
pub struct Parameters<'a>(pub &'a AnyField);

impl Parameters<'_> {
    pub fn zero(self) -> Multivariate {
        Constant(self.0.zero())
    }

    pub fn one(self) -> Multivariate {
        Constant(self.0.one())
    }

    pub fn is_zero(self, a: &Multivariate) -> bool {
        matches!(a, Constant(c) if self.0.is_zero(c))
    }

    /// `coefficient` times the parameters to these powers.
    pub fn term(self, coefficient: Scalar, exponents: &[u32]) -> Multivariate {
        exponents.iter().enumerate().fold(
            Constant(coefficient),
            |factor, (parameter, &exponent)| {
                let mut coefficients = vec![self.zero(); exponent as usize];
                coefficients.push(factor);
                self.series(parameter, coefficients)
            },
        )
    }

    /// The nonzero terms in `count` parameters, descending.
    pub fn terms(self, a: &Multivariate, count: usize) -> Vec<(Vec<u32>, Scalar)> {
        match a {
            Constant(c) => {
                Vec::from_iter((!self.0.is_zero(c)).then(|| (vec![0; count], c.clone())))
            }
            Series(parameter, coefficients) => {
                let raised = |(exponent, coefficient)| {
                    let mut terms = self.terms(coefficient, count);
                    terms.iter_mut().for_each(|term| term.0[*parameter] = exponent as u32);
                    terms
                };
                coefficients.iter().enumerate().rev().flat_map(raised).collect()
            }
        }
    }

    pub fn cost(self, a: &Multivariate) -> usize {
        match a {
            Constant(c) => self.0.cost(c),
            Series(_, coefficients) => coefficients.iter().map(|c| self.cost(c)).sum(),
        }
    }

    pub(super) fn series(
        self,
        parameter: usize,
        mut coefficients: Vec<Multivariate>,
    ) -> Multivariate {
        while coefficients.pop_if(|c| self.is_zero(c)).is_some() {}
        if coefficients.len() > 1 {
            return Series(parameter, coefficients);
        }
        coefficients.pop().unwrap_or_else(|| self.zero())
    }

    /// `sum += a * b`.
    pub fn add_product(self, sum: &mut Multivariate, a: &Multivariate, b: &Multivariate) {
        if let (Constant(sum), Constant(a), Constant(b)) = (&mut *sum, a, b) {
            return self.0.add_product(sum, a, b);
        }
        if self.is_zero(a) || self.is_zero(b) {
            return;
        }
        let parameter = [&*sum, a, b].iter().filter_map(|p| p.parameter()).max().unwrap_or(0);
        let (a, b) = (a.coefficients(parameter), b.coefficients(parameter));
        let mut sums = match std::mem::replace(sum, self.zero()) {
            Series(own, coefficients) if own == parameter => coefficients,
            constant => vec![constant],
        };
        sums.resize(sums.len().max(a.len() + b.len() - 1), self.zero());
        for (shift, x) in a.iter().enumerate().filter(|(_, x)| !self.is_zero(x)) {
            sums[shift..].iter_mut().zip(b).for_each(|(sum, y)| self.add_product(sum, x, y));
        }
        *sum = self.series(parameter, sums);
    }

    pub fn multiply(self, a: &Multivariate, b: &Multivariate) -> Multivariate {
        let mut product = self.zero();
        self.add_product(&mut product, a, b);
        product
    }

    pub fn negate(self, a: &Multivariate) -> Multivariate {
        self.multiply(a, &Constant(self.0.negate(&self.0.one())))
    }

    /// The constant that makes a nonzero `a` monic.
    pub fn normaliser(self, a: &Multivariate) -> Result<Multivariate> {
        self.0.invert(a.leading_scalar()).map(Constant)
    }

    pub fn derivative(self, a: &Multivariate, by: usize) -> Multivariate {
        match a {
            Series(parameter, coefficients) if *parameter == by => {
                let lowered =
                    |(i, c): (usize, _)| self.multiply(c, &Constant(self.0.integer(&i.into())));
                self.series(by, coefficients.iter().enumerate().skip(1).map(lowered).collect())
            }
            Series(parameter, coefficients) if *parameter > by => self
                .series(*parameter, coefficients.iter().map(|c| self.derivative(c, by)).collect()),
            _ => self.zero(),
        }
    }

    /// `a / b` for a nonzero `b`, if that is a polynomial.
    pub fn quotient(self, a: &Multivariate, b: &Multivariate) -> Option<Multivariate> {
        if b.parameter().is_none() || self.is_zero(a) {
            return Some(self.multiply(a, &self.normaliser(b).ok()?));
        }
        let parameter = a.parameter().filter(|_| a.parameter() >= b.parameter())?;
        let (lead, lower) = b.coefficients(parameter).split_last()?;
        let (mut rest, mut quotient) = (a.coefficients(parameter).to_vec(), Vec::new());
        while let Some(shift) = rest.len().checked_sub(lower.len() + 1) {
            let factor = self.quotient(&rest.pop()?, lead)?;
            let negated = self.negate(&factor);
            rest[shift..].iter_mut().zip(lower).for_each(|(r, c)| self.add_product(r, &negated, c));
            quotient.push(factor);
        }
        quotient.reverse();
        rest.iter().all(|r| self.is_zero(r)).then(|| self.series(parameter, quotient))
    }

    /// `a / b` for a `b` that is known to divide.
    pub fn cancel(self, a: &Multivariate, b: &Multivariate) -> Multivariate {
        if *b == self.one() { a.clone() } else { self.quotient(a, b).expect("a gcd divides") }
    }
}
