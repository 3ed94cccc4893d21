//! Exact elimination without fractions, over the rationals and over rational functions.
//!
//! A sum of fractions takes a gcd, which costs far more than the sum. So a row is kept as numerators
//! over one denominator, and is scaled whenever a reducer's denominator does not divide its entry.
//!
//! | Part | Job |
//! |---|---|
//! | `domain` | the operations on rows that the elimination needs of a ring |
//! | `integers`, `polynomials` | those operations over Z, and over the polynomials in the parameters |
//! | `accumulator` | the reduction of one row |
//! | `at_a_point` | the rows that matter over rational functions, found from their values at a point |

mod accumulator;
mod at_a_point;
mod domain;
mod integers;
mod polynomials;

use accumulator::Accumulator;
use domain::{Integral, RowArithmetic, WithFractions};
use integers::IntegerRows;
use polynomials::PolynomialRows;

use super::context::MatrixContext;
use super::elimination::MatrixField;
use super::matrix::{Goal, Matrix, Reduced, Row, Sparse};
use crate::arith::multivariate::MultivariateRing;
use crate::field::functions::{InFraction, RingUser};
use crate::field::{Field, Functions};
use crate::run::{Result, parallel};

/// The entries of a row that is there to be added to others.
struct IntegralReducer<D: RowArithmetic> {
    entries: Integral<D>,
    /// The numerators as machine words, if they are all short.
    short: Option<Vec<i64>>,
}

impl<D: RowArithmetic> IntegralReducer<D> {
    fn new(domain: D, entries: Integral<D>) -> Self {
        let short = entries.numerators.iter().map(|c| domain.as_short(c)).collect();
        Self { entries, short }
    }
}

/// The entries of a row in the free columns.
struct IntegralRow<D: RowArithmetic> {
    columns: Vec<u32>,
    entries: Integral<D>,
}

/// A monic row without its leading 1.
struct Pivot<D: RowArithmetic> {
    columns: Vec<u32>,
    reducer: IntegralReducer<D>,
}

/// A matrix with its entries in the domain.
struct IntegralMatrix<'a, D: RowArithmetic> {
    domain: D,
    matrix: &'a Matrix,
    /// The entries of each slot that the matrix uses.
    slots: Vec<Option<IntegralReducer<D>>>,
    /// For each free column, the pivot that leads in it, if there is one yet.
    pivots: Vec<Option<Pivot<D>>>,
}

impl<'a, D: RowArithmetic> IntegralMatrix<'a, D> {
    /// The matrix has this many `slots`, and `entries` converts one of them.
    fn new(
        domain: D,
        matrix: &'a Matrix,
        slots: usize,
        entries: &mut dyn FnMut(usize) -> Result<Integral<D>>,
    ) -> Result<Self> {
        let mut slots = Vec::from_iter((0..slots).map(|_| None));
        for slot in matrix.rows.iter().chain(&matrix.reducers).map(|row| row.slot as usize) {
            if slots[slot].is_none() {
                slots[slot] = Some(IntegralReducer::new(domain, entries(slot)?));
            }
        }
        let pivots = (0..matrix.free_columns()).map(|_| None).collect();
        Ok(Self { domain, matrix, slots, pivots })
    }

    fn slot(&self, row: &Row) -> &IntegralReducer<D> {
        self.slots[row.slot as usize].as_ref().expect("the matrix uses the slot")
    }

    /// The rest of the monic row that leads in this column.
    fn reducer(&self, column: usize) -> Option<(&[u32], &IntegralReducer<D>)> {
        match self.matrix.reducers.get(column) {
            Some(row) => Some((self.matrix.columns(row), self.slot(row))),
            None => {
                let pivot = self.pivots[column - self.matrix.reducers.len()].as_ref()?;
                Some((&pivot.columns, &pivot.reducer))
            }
        }
    }

    fn remainders(&self, context: MatrixContext) -> Result<Vec<IntegralRow<D>>> {
        let rows = &self.matrix.rows;
        let entries = self.matrix.reducer_entries() * rows.len();
        let threads = context.threads_for(entries.saturating_mul(D::COST_OF_AN_ENTRY));
        let new_sum = || Accumulator::new(self.domain, self.matrix.width, context.budget);
        parallel::map_with(threads, rows.len(), new_sum, |sum, i| {
            let row = &rows[i];
            sum.reduce(row.unit, self.matrix.columns(row), &self.slot(row).entries, self)
        })
    }

    fn set_pivot(&mut self, free_column: usize, mut tail: IntegralRow<D>) -> Result<()> {
        self.domain.cancel(&mut tail.entries)?;
        let reducer = IntegralReducer::new(self.domain, tail.entries);
        self.pivots[free_column] = Some(Pivot { columns: tail.columns, reducer });
        Ok(())
    }

    /// Finds the pivots, and returns the numbers of the rows that gave them.
    fn forward(&mut self, context: MatrixContext) -> Result<Vec<usize>> {
        let first_free = self.matrix.reducers.len();
        let mut sum = Accumulator::new(self.domain, self.matrix.width, context.budget)?;
        let mut spanning = Vec::new();
        for (i, row) in self.remainders(context)?.into_iter().enumerate() {
            let mut row = sum.reduce(None, &row.columns, &row.entries, self)?;
            if !row.columns.is_empty() {
                let lead = row.columns.remove(0) as usize;
                self.domain.divide_by_lead(&mut row.entries)?;
                self.set_pivot(lead - first_free, row)?;
                spanning.push(i);
            }
        }
        Ok(spanning)
    }

    /// Reduces the pivots by each other.
    fn backward(&mut self, context: MatrixContext) -> Result<()> {
        let mut sum = Accumulator::new(self.domain, self.matrix.width, context.budget)?;
        for lead in (0..self.pivots.len()).rev() {
            if let Some(pivot) = &self.pivots[lead]
                && pivot.columns.iter().any(|&column| self.reducer(column as usize).is_some())
            {
                let tail = sum.reduce(None, &pivot.columns, &pivot.reducer.entries, self)?;
                self.set_pivot(lead, tail)?;
            }
        }
        Ok(())
    }
}

/// The arguments of [`eliminate`].
struct Elimination<'a, F: Field> {
    field: &'a F,
    matrix: &'a Matrix,
    slots: &'a [Vec<F::Element>],
    goal: Goal,
    context: MatrixContext<'a>,
}

impl<F: Field> Elimination<'_, F> {
    fn in_domain<D: WithFractions>(self, domain: D) -> Result<Reduced<F::Element>> {
        let Self { field, matrix, context, .. } = self;
        let entries = &mut |slot: usize| domain.over_common_denominator(field, &self.slots[slot]);
        let mut integral = IntegralMatrix::new(domain, matrix, self.slots.len(), entries)?;
        let mut rows = Vec::new();
        if self.goal == Goal::Remainders {
            for row in integral.remainders(context)? {
                rows.push(self.sparse(domain, None, &row.columns, row.entries)?);
            }
            return Ok(Reduced { rows, spanning: None });
        }
        let spanning = Some(integral.forward(context)?);
        integral.backward(context)?;
        for (lead, pivot) in (0..).zip(integral.pivots) {
            if let Some(Pivot { columns, reducer }) = pivot {
                rows.push(self.sparse(domain, Some(lead), &columns, reducer.entries)?);
            }
        }
        Ok(Reduced { rows, spanning })
    }

    /// The row in the field, with a 1 in the free column `lead`.
    fn sparse<D: WithFractions>(
        &self,
        domain: D,
        lead: Option<u32>,
        columns: &[u32],
        tail: Integral<D>,
    ) -> Result<Sparse<F::Element>> {
        let first_free = self.matrix.reducers.len() as u32;
        let columns = lead.into_iter().chain(columns.iter().map(|c| c - first_free)).collect();
        let mut entries = Vec::from_iter(lead.map(|_| self.field.one()));
        for numerator in tail.numerators {
            entries.push(domain.fraction(self.field, numerator, &tail.denominator)?);
        }
        Ok(Sparse { columns, entries })
    }
}

impl<F: Field> RingUser for Elimination<'_, F> {
    type Output = Result<Reduced<F::Element>>;

    fn run<N: InFraction>(self, functions: &Functions, ring: MultivariateRing<N>) -> Self::Output {
        self.in_domain(PolynomialRows { functions, ring })
    }
}

fn as_functions(field: &impl MatrixField) -> Option<&Functions> {
    field.as_any_field()?.as_kind()
}

pub fn serves(field: &impl MatrixField) -> bool {
    field.is_rationals() || as_functions(field).is_some()
}

/// Eliminates without fractions, in a field for which that is possible.
pub fn eliminate<F: MatrixField>(
    field: &F,
    matrix: &Matrix,
    slots: &[Vec<F::Element>],
    goal: Goal,
    context: MatrixContext,
) -> Result<Reduced<F::Element>> {
    let elimination = Elimination { field, matrix, slots, goal, context };
    let Some(functions) = as_functions(field) else {
        return elimination.in_domain(IntegerRows { budget: context.budget });
    };
    if goal == Goal::Echelon
        && let Some(rows) = at_a_point::spanning_rows(functions, field, matrix, slots, context)?
    {
        let matrix = &matrix.restricted_to(&rows);
        let reduced = functions.with_ring(Elimination { matrix, ..elimination }, context.budget)?;
        return Ok(Reduced { spanning: Some(rows), ..reduced });
    }
    functions.with_ring(elimination, context.budget)
}
