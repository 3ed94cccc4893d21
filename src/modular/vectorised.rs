//! A finite field whose operations on rows go through the vector kernels of `linalg/`.
//!
//! The polynomial arithmetic of `arith/` cannot see those kernels, but does all its long loops through
//! the row operations of its ring. So over this ring it runs in vector code.

use dashu_int::IBig;

use crate::arith::{CommutativeRing, Univariate};
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::{Budget, Result};

/// Vector code forms about this many products in the time that it takes to touch a machine word.
const PRODUCTS_PER_WORD: usize = 16;

pub struct Vectorised<'a, F> {
    pub field: &'a F,
    pub context: MatrixContext<'a>,
}

/// The polynomials in one variable over such a field.
pub type VectorisedRing<'a, F> = Univariate<'a, Vectorised<'a, F>>;

impl<F: MatrixField> Vectorised<'_, F> {
    pub fn polynomials(&self) -> VectorisedRing<'_, F> {
        Univariate::new(self, self.context.budget)
    }
}

impl<F: MatrixField> CommutativeRing for Vectorised<'_, F> {
    type Element = F::Element;

    fn integer(&self, value: &IBig) -> F::Element {
        self.field.integer(value)
    }

    fn zero(&self) -> F::Element {
        self.field.zero()
    }

    fn one(&self) -> F::Element {
        self.field.one()
    }

    fn is_zero(&self, a: &F::Element) -> bool {
        self.field.is_zero(a)
    }

    fn negate(&self, a: &F::Element) -> F::Element {
        self.field.negate(a)
    }

    fn add(&self, a: &F::Element, b: &F::Element, budget: &Budget) -> Result<F::Element> {
        self.field.add(a, b, budget)
    }

    fn multiply(&self, a: &F::Element, b: &F::Element, budget: &Budget) -> Result<F::Element> {
        self.field.multiply(a, b, budget)
    }

    fn add_product(
        &self,
        sum: &mut F::Element,
        a: &F::Element,
        b: &F::Element,
        budget: &Budget,
    ) -> Result<()> {
        self.field.add_product(sum, a, b, budget)
    }

    fn invert(&self, a: &F::Element, budget: &Budget) -> Result<F::Element> {
        self.field.invert(a, budget)
    }

    fn work_of_products(&self, count: usize, factor: &F::Element) -> usize {
        count * self.field.cost(factor) / PRODUCTS_PER_WORD
    }

    fn add_scaled(
        &self,
        sums: &mut [F::Element],
        factor: &F::Element,
        row: &[F::Element],
        budget: &Budget,
    ) -> Result<()> {
        self.field.add_multiple(sums, (factor, row), self.context.kernel, budget)
    }

    fn add_entrywise(
        &self,
        sums: &mut [F::Element],
        factors: [&[F::Element]; 2],
        budget: &Budget,
    ) -> Result<()> {
        self.field.add_products(sums, factors, self.context.kernel, budget)
    }

    fn add_rows(
        &self,
        sum: &mut [F::Element],
        terms: &[(F::Element, &[F::Element])],
        budget: &Budget,
    ) -> Result<()> {
        self.field.add_combination(sum, terms, MatrixContext { budget, ..self.context })
    }
}
