//! Putting elements of a field in the place of the parameters.

use super::{Functions, Terms};
use crate::field::{AnyField, CommutativeRing, Scalar, Stored};
use crate::run::{Budget, Result};

/// A map from the polynomials of a field of rational functions to a `target`, which is the base of
/// that field, or rational functions over the same base.
#[derive(Clone, Copy)]
pub struct Substitution<'a> {
    pub source: &'a Functions,
    pub target: &'a AnyField,
    /// The image of each parameter of the source.
    pub images: &'a [Scalar],
}

impl Substitution<'_> {
    /// The image of a rational function; `None` if its denominator goes to zero.
    pub fn image(self, a: &Scalar, budget: &Budget) -> Result<Option<Scalar>> {
        let [numerator, denominator] = self.source.terms(Stored::inside(a));
        let above = self.of_polynomial(numerator, budget)?;
        let below = self.of_polynomial(denominator, budget)?;
        if self.target.is_zero(&below) {
            return Ok(None);
        }
        self.target.multiply(&above, &self.target.invert(&below, budget)?, budget).map(Some)
    }

    pub fn of_polynomial(self, mut terms: Terms, budget: &Budget) -> Result<Scalar> {
        if terms.is_empty() {
            return Ok(self.target.zero());
        }
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        self.by_horner(&terms, 0, budget)
    }

    /// Evaluates by Horner's rule. The `terms` descend under lex, and their parameters before `first`
    /// are left out.
    fn by_horner(
        self,
        terms: &[(Vec<u32>, Scalar)],
        first: usize,
        budget: &Budget,
    ) -> Result<Scalar> {
        let Some(image) = self.images.get(first) else { return Ok(self.constant(&terms[0].1)) };
        let mut sum = self.target.zero();
        let mut groups = terms.chunk_by(|a, b| a.0[first] == b.0[first]).peekable();
        while let Some(group) = groups.next() {
            sum = self.target.add(&sum, &self.by_horner(group, first + 1, budget)?, budget)?;
            let next_exponent = groups.peek().map_or(0, |next| next[0].0[first]);
            for _ in next_exponent..group[0].0[first] {
                budget.check()?;
                sum = self.target.multiply(&sum, image, budget)?;
            }
        }
        Ok(sum)
    }

    fn constant(self, c: &Scalar) -> Scalar {
        match self.target.as_kind::<Functions>() {
            Some(functions) => functions.term(c.clone(), &[]).into_scalar(),
            None => c.clone(),
        }
    }
}
