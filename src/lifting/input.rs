//! A computation without its coefficients, so that it can start on any image of them.

use crate::algebra::{Algebra, Commutation, Polynomial};
use crate::field::{AnyField, Field};
use crate::matrix::{Coefficients, MatrixField, Shape, Slots, split};
use crate::run::{Budget, Result};

pub struct Input {
    pub shapes: Vec<Shape>,
    rules: Option<Commutation<AnyField>>,
}

impl Input {
    /// Also gives the coefficients, by slot. If there are rules, theirs come last.
    pub fn new<F: Field, M>(
        algebra: &Algebra<F, M>,
        polynomials: Vec<Polynomial<F>>,
        basis_size: usize,
        budget: &Budget,
    ) -> Result<(Self, Slots<AnyField>)> {
        let field = &algebra.field;
        let (shapes, slots) = split(field, polynomials, basis_size, budget)?;
        let mut coefficients = Vec::new();
        for slot in slots {
            budget.check()?;
            coefficients.push(slot.iter().map(|c| field.to_scalar(c)).collect());
        }
        let mut rules = None;
        if let Some(commutation) = &algebra.commutation {
            let own = Vec::from_iter(commutation.coefficients().map(|c| field.to_scalar(c)));
            rules = Some(commutation.with_coefficients(own.clone()));
            coefficients.push(own);
        }
        Ok((Self { shapes, rules }, coefficients))
    }

    /// The start of a run on an `image` of the coefficients.
    pub fn start<F: MatrixField>(&self, field: F, mut image: Slots<F>) -> Coefficients<F> {
        let rules = self.rules.as_ref();
        let rules = rules.map(|rules| rules.with_coefficients(image.pop().unwrap_or_default()));
        Coefficients::new(field, image, rules)
    }
}

/// The same lists in another form of their field.
pub fn to_elements<F: Field>(field: &F, lists: Slots<AnyField>) -> Slots<F> {
    lists.into_iter().map(|list| list.into_iter().map(|c| field.element(c)).collect()).collect()
}

pub fn to_scalars<F: Field>(field: &F, lists: Slots<F>) -> Slots<AnyField> {
    lists.into_iter().map(|list| list.iter().map(|c| field.to_scalar(c)).collect()).collect()
}
