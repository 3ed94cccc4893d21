//! Finds the rows of a matrix over rational functions that are independent, from their values at a
//! point.
//!
//! Most rows of F4 depend on the others, and their values show that at next to no cost. A nonzero minor
//! vanishes at a random point only with a chance that its degree bounds (Schwartz and Zippel), so a few
//! points give the certainty that the caller asks for.

use super::IntegralMatrix;
use super::domain::{Integral, RowArithmetic};
use crate::arith::ImageField;
use crate::field::functions::{PointUser, PointValue};
use crate::field::{Field, Fraction, Functions, Stored};
use crate::linalg::context::MatrixContext;
use crate::linalg::matrix::Matrix;
use crate::run::{Budget, Pace, Result};

/// With fewer words in all its entries, a matrix is done in about the time that it takes to draw a prime.
const FEWEST_WORDS: usize = 2000;
/// If a point gives fewer bits of certainty, too many would be needed.
const FEWEST_BITS: u32 = 3;

/// Rows over a field, which need no denominators.
struct RowsAtPoint<'a, F> {
    field: &'a F,
    budget: &'a Budget,
}

impl<F> Clone for RowsAtPoint<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F> Copy for RowsAtPoint<'_, F> {}

impl<F: ImageField> RowArithmetic for RowsAtPoint<'_, F> {
    type Ring = F;
    type Denominator = ();

    fn ring(&self) -> &F {
        self.field
    }

    fn as_element(self, (): &()) -> F::Element {
        self.field.one()
    }

    fn divide_by_lead(self, row: &mut Integral<Self>) -> Result<()> {
        let inverse = self.field.invert(&row.numerators.remove(0), self.budget)?;
        for c in &mut row.numerators {
            *c = self.field.multiply(c, &inverse, self.budget)?;
        }
        Ok(())
    }

    fn cancel(self, _: &mut Integral<Self>) -> Result<()> {
        Ok(())
    }

    fn cancel_one(self, _: &mut F::Element, (): &(), _: &mut Pace) -> Result<Option<()>> {
        Ok(None)
    }

    fn scale(self, _: &mut F::Element, (): &(), _: &mut Pace) -> Result<()> {
        Ok(())
    }

    fn scale_denominator(self, (): &mut (), (): &()) -> Result<()> {
        Ok(())
    }

    #[inline]
    fn subtract_products(
        self,
        sum: &mut F::Element,
        pairs: &[[&F::Element; 2]],
        pace: &mut Pace,
    ) -> Result<()> {
        for [a, b] in pairs {
            self.field.add_product(sum, &self.field.negate(a), b, self.budget)?;
        }
        pace.step(pairs.len())
    }
}

/// The elimination of the matrix at one point.
struct Trial<'a, F: Field> {
    field: &'a F,
    matrix: &'a Matrix,
    slots: &'a [Vec<F::Element>],
    context: MatrixContext<'a>,
}

/// What a point has shown.
struct Outcome {
    /// These rows are independent. It is `None` if the point is a zero of a denominator.
    rows: Option<Vec<usize>>,
    /// The chance that those rows do not span all others is below `2^-bits`.
    bits: u32,
}

impl<F: Field> PointUser for Trial<'_, F> {
    type Output = Outcome;

    fn run<V: ImageField>(
        self,
        field: &V,
        bits: u32,
        value: &mut dyn FnMut(&Fraction) -> Result<PointValue<V::Element>>,
    ) -> Result<Outcome> {
        let Self { matrix, slots, context, .. } = self;
        let mut heights = vec![0; slots.len()];
        let mut is_defined = true;
        let mut at_point = IntegralMatrix::new(
            RowsAtPoint { field, budget: context.budget },
            matrix,
            slots.len(),
            &mut |slot| {
                let mut numerators = Vec::with_capacity(slots[slot].len());
                for c in &slots[slot] {
                    let PointValue { value, height } =
                        value(Fraction::inside(&self.field.to_scalar(c)))?;
                    heights[slot] += height;
                    is_defined &= value.is_some();
                    numerators.push(value.unwrap_or_else(|| field.zero()));
                }
                Ok(Integral { numerators, denominator: () })
            },
        )?;
        // This bounds the height of any minor, once the denominators are cleared, times all of those.
        let all = matrix.rows.iter().chain(&matrix.reducers);
        let height: usize = all.map(|row| 2 * heights[row.slot as usize] + 1).sum();
        let bits = bits.saturating_sub(height.next_power_of_two().ilog2());
        let rows = if is_defined { Some(at_point.forward(context)?) } else { None };
        Ok(Outcome { rows, bits })
    }
}

/// Independent rows that span all, but for the chance of error that the context allows. `None` if
/// no row is left out.
pub fn spanning_rows<F: Field>(
    functions: &Functions,
    field: &F,
    matrix: &Matrix,
    slots: &[Vec<F::Element>],
    context: MatrixContext,
) -> Result<Option<Vec<usize>>> {
    let Some(wanted) = context.error_bits else { return Ok(None) };
    let all = matrix.rows.iter().chain(&matrix.reducers);
    let mut words = 0;
    let is_large = all.flat_map(|row| &slots[row.slot as usize]).any(|c| {
        words += field.cost(c);
        words >= FEWEST_WORDS
    });
    if !is_large {
        return Ok(None);
    }
    let budget = context.budget;
    let random = &mut budget.randomness().stream([budget.randomness().next_experiment(), 0, 0]);
    let mut most: Option<Vec<usize>> = None;
    let mut certainty = 0;
    while certainty < wanted {
        let trial = Trial { field, matrix, slots, context };
        let Some(Outcome { rows, bits }) = functions.at_random_point(trial, random, budget)? else {
            return Ok(None);
        };
        if bits < FEWEST_BITS || rows.as_ref().is_some_and(|rows| rows.len() == matrix.rows.len()) {
            return Ok(None);
        }
        if rows.as_ref().map(Vec::len) > most.as_ref().map(Vec::len) {
            most = rows;
        }
        certainty += bits;
    }
    Ok(most)
}
