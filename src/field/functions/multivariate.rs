//! Polynomials in the parameters, as far as rational functions need them.

use crate::field::{AnyField, Field, Scalar};
use crate::run::{Budget, Result};

/// Dense in its last parameter, with coefficients in the earlier ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Multivariate {
    Constant(Scalar),
    /// A parameter and two or more ascending coefficients, the last nonzero.
    Series(usize, Vec<Multivariate>),
}

use Multivariate::{Constant, Series};

impl Multivariate {
    /// `coefficient` times the parameters to these powers.
    pub(super) fn term(field: &AnyField, coefficient: Scalar, exponents: &[u32]) -> Self {
        let is_zero = field.is_zero(&coefficient);
        let mut term = Constant(coefficient);
        for (parameter, &exponent) in exponents.iter().enumerate() {
            if exponent > 0 && !is_zero {
                let mut coefficients = vec![Constant(field.zero()); exponent as usize];
                coefficients.push(term);
                term = Series(parameter, coefficients);
            }
        }
        term
    }

    /// The last parameter that occurs.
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

    pub(super) fn leading_scalar(&self) -> &Scalar {
        match self {
            Constant(c) => c,
            Series(_, coefficients) => coefficients[coefficients.len() - 1].leading_scalar(),
        }
    }

    pub(super) fn is_zero(&self, field: &AnyField) -> bool {
        matches!(self, Constant(c) if field.is_zero(c))
    }

    pub(super) fn negated(&self, field: &AnyField) -> Self {
        match self {
            Constant(c) => Constant(field.negate(c)),
            Series(parameter, coefficients) => {
                Series(*parameter, coefficients.iter().map(|c| c.negated(field)).collect())
            }
        }
    }

    /// The nonzero terms in `count` parameters, descending.
    pub fn terms(&self, field: &AnyField, count: usize) -> Vec<(Vec<u32>, Scalar)> {
        match self {
            Constant(c) if field.is_zero(c) => Vec::new(),
            Constant(c) => vec![(vec![0; count], c.clone())],
            Series(parameter, coefficients) => {
                let mut terms = Vec::new();
                for (exponent, coefficient) in coefficients.iter().enumerate().rev() {
                    for (mut exponents, c) in coefficient.terms(field, count) {
                        exponents[*parameter] = exponent as u32;
                        terms.push((exponents, c));
                    }
                }
                terms
            }
        }
    }

    pub(super) fn cost(&self) -> usize {
        match self {
            Constant(c) => c.cost(),
            Series(_, coefficients) => coefficients.iter().map(Self::cost).sum(),
        }
    }
}

/// The ring of polynomials over a field, with the budget that its arithmetic answers to.
#[derive(Clone, Copy)]
pub(super) struct ParameterRing<'a> {
    pub field: &'a AnyField,
    pub budget: &'a Budget,
}

impl ParameterRing<'_> {
    pub fn zero(self) -> Multivariate {
        Constant(self.field.zero())
    }

    pub fn one(self) -> Multivariate {
        Constant(self.field.one())
    }

    pub fn is_zero(self, a: &Multivariate) -> bool {
        a.is_zero(self.field)
    }

    pub fn negate(self, a: &Multivariate) -> Multivariate {
        a.negated(self.field)
    }

    /// The polynomial with these ascending coefficients, which may end in zeros.
    pub fn series(self, parameter: usize, mut coefficients: Vec<Multivariate>) -> Multivariate {
        while coefficients.pop_if(|c| self.is_zero(c)).is_some() {}
        if coefficients.len() > 1 {
            return Series(parameter, coefficients);
        }
        coefficients.pop().unwrap_or_else(|| self.zero())
    }

    /// `sum += a * b`.
    pub fn add_product(
        self,
        sum: &mut Multivariate,
        a: &Multivariate,
        b: &Multivariate,
    ) -> Result<()> {
        if let (Constant(sum), Constant(a), Constant(b)) = (&mut *sum, a, b) {
            return self.field.add_product(sum, a, b, self.budget);
        }
        if self.is_zero(a) || self.is_zero(b) {
            return Ok(());
        }
        let parameter = [&*sum, a, b].iter().filter_map(|p| p.parameter()).max().unwrap_or(0);
        let [a, b] = [a, b].map(|p| p.coefficients(parameter));
        let mut sums = match std::mem::replace(sum, self.zero()) {
            Series(own, coefficients) if own == parameter => coefficients,
            constant => vec![constant],
        };
        sums.resize(sums.len().max(a.len() + b.len() - 1), self.zero());
        for (shift, factor) in a.iter().enumerate().filter(|(_, x)| !self.is_zero(x)) {
            self.add_multiple(&mut sums[shift..], factor, b)?;
        }
        *sum = self.series(parameter, sums);
        Ok(())
    }

    /// Adds `factor` times each of `coefficients` to the sum at its position.
    pub fn add_multiple(
        self,
        sums: &mut [Multivariate],
        factor: &Multivariate,
        coefficients: &[Multivariate],
    ) -> Result<()> {
        for (i, (sum, c)) in sums.iter_mut().zip(coefficients).enumerate() {
            self.budget.check_at(i)?;
            self.add_product(sum, factor, c)?;
        }
        self.budget.check()
    }

    pub fn multiply(self, a: &Multivariate, b: &Multivariate) -> Result<Multivariate> {
        let mut product = self.zero();
        self.add_product(&mut product, a, b)?;
        Ok(product)
    }

    /// The constant that makes a nonzero `a` monic.
    pub fn normaliser(self, a: &Multivariate) -> Result<Multivariate> {
        self.field.invert(a.leading_scalar(), self.budget).map(Constant)
    }

    pub fn derivative(self, a: &Multivariate, by: usize) -> Result<Multivariate> {
        let Series(parameter, coefficients) = a else { return Ok(self.zero()) };
        let mut derived = Vec::new();
        for (exponent, c) in coefficients.iter().enumerate() {
            if *parameter > by {
                derived.push(self.derivative(c, by)?);
            } else if *parameter == by && exponent > 0 {
                derived.push(self.multiply(c, &Constant(self.field.integer(&exponent.into())))?);
            }
        }
        Ok(self.series(*parameter, derived))
    }

    /// `a / b` for a nonzero `b`, if that is a polynomial.
    pub fn quotient(self, a: &Multivariate, b: &Multivariate) -> Result<Option<Multivariate>> {
        if b.parameter().is_none() || self.is_zero(a) {
            return self.multiply(a, &self.normaliser(b)?).map(Some);
        }
        let Some(parameter) = a.parameter().filter(|_| a.parameter() >= b.parameter()) else {
            return Ok(None);
        };
        let divisor = b.coefficients(parameter);
        let lead = &divisor[divisor.len() - 1];
        let mut rest = a.coefficients(parameter).to_vec();
        let mut quotient = Vec::new();
        while let Some(shift) = rest.len().checked_sub(divisor.len()) {
            let Some(factor) = self.quotient(&rest.remove(rest.len() - 1), lead)? else {
                return Ok(None);
            };
            self.add_multiple(&mut rest[shift..], &self.negate(&factor), divisor)?;
            quotient.push(factor);
        }
        if !rest.iter().all(|r| self.is_zero(r)) {
            return Ok(None);
        }
        quotient.reverse();
        Ok(Some(self.series(parameter, quotient)))
    }

    pub fn divides_both(self, d: &Multivariate, [a, b]: [&Multivariate; 2]) -> Result<bool> {
        Ok(self.quotient(a, d)?.is_some() && self.quotient(b, d)?.is_some())
    }

    /// `a / b` for a `b` that is known to divide.
    pub fn cancel(self, a: &Multivariate, b: &Multivariate) -> Result<Multivariate> {
        if *b == self.one() {
            return Ok(a.clone());
        }
        Ok(self.quotient(a, b)?.expect("a gcd divides"))
    }
}
