//! A vector that is stored sparse if most of it is zero, and else dense.
//!
//! A grading or a symmetry of the ideal keeps the vectors of FGLM sparse, however large the quotient.

use super::context::MatrixContext;
use super::elimination::MatrixField;
use super::matrix::Sparse;
use crate::field::Field;
use crate::run::Result;

/// A kernel adds about this many dense entries in the time of one sparse entry.
const DENSE_ENTRIES_PER_SPARSE: usize = 12;

pub enum Vector<E> {
    Dense(Vec<E>),
    Sparse(Sparse<E>),
}

impl<E: Clone> Vector<E> {
    pub fn new<F: Field<Element = E>>(field: &F, entries: Vec<E>) -> Self {
        let count = entries.iter().filter(|entry| !field.is_zero(entry)).count();
        if DENSE_ENTRIES_PER_SPARSE * count > entries.len() {
            return Self::Dense(entries);
        }
        let (columns, entries) = (0..).zip(entries).filter(|(_, c)| !field.is_zero(c)).unzip();
        Self::Sparse(Sparse { columns, entries })
    }
}

/// A linear combination of vectors that is being added to `sum`. The dense terms wait for
/// [`Combination::finish`], because a kernel adds several of them in one pass.
pub struct Combination<'a, F: Field> {
    field: &'a F,
    sum: &'a mut [F::Element],
    /// The dense terms are zero before this column, so only their entries from here on are kept.
    start: usize,
    dense: Vec<(F::Element, &'a [F::Element])>,
    context: MatrixContext<'a>,
}

impl<'a, F: MatrixField> Combination<'a, F> {
    pub fn new(
        field: &'a F,
        sum: &'a mut [F::Element],
        start: usize,
        context: MatrixContext<'a>,
    ) -> Self {
        Self { field, sum, start, dense: Vec::new(), context }
    }

    pub fn add(&mut self, factor: F::Element, vector: &'a Vector<F::Element>) -> Result<()> {
        let budget = self.context.budget;
        match vector {
            Vector::Dense(entries) => self.dense.push((factor, &entries[self.start..])),
            Vector::Sparse(Sparse { columns, entries }) => {
                let mut pace = budget.pace();
                for (&column, entry) in columns.iter().zip(entries) {
                    self.field.add_product(
                        &mut self.sum[column as usize],
                        &factor,
                        entry,
                        budget,
                    )?;
                    pace.step(self.field.cost(entry))?;
                }
                budget.count(columns.len())?;
            }
        }
        Ok(())
    }

    /// The entry of the sum in this column, including the terms that still wait.
    pub fn entry(&self, column: usize) -> Result<F::Element> {
        let mut value = self.sum[column].clone();
        for (factor, entries) in &self.dense {
            let entry = &entries[column - self.start];
            self.field.add_product(&mut value, factor, entry, self.context.budget)?;
        }
        Ok(value)
    }

    pub fn finish(self) -> Result<()> {
        let Some((_, first)) = self.dense.first() else { return Ok(()) };
        let sum = &mut self.sum[self.start..][..first.len()];
        self.field.add_combination(sum, &self.dense, self.context)
    }
}
