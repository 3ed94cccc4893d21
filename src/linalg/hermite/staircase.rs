//! The new parts of the rows: vectors in the basis that the entered chains form.
//!
//! The new basis lists the chains in the order of their entry, and each by ascending power of `T`. The last chain is
//! still open, so a vector may be of any length, and missing entries are zero.

use super::scaled;
use crate::field::Field;
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::Result;

/// The first relation of the chain of a vector `v`: the sum of `T^length v` and the `tail` is zero.
pub struct Relation<E> {
    pub length: usize,
    /// The coordinates in the new basis. The last `length` of them belong to the chain of `v`.
    pub tail: Vec<E>,
}

/// The multiple `factor T^power` of a row.
pub struct Multiple<E> {
    pub factor: E,
    pub power: usize,
    pub row: usize,
}

pub struct Staircase<F: Field> {
    /// The new part of each row.
    rows: Vec<Vec<F::Element>>,
    /// For each closed chain that is not empty, the position after it.
    ends: Vec<usize>,
    /// The tails of the relations of those chains, each padded to the position after the last.
    tails: Vec<Vec<F::Element>>,
}

impl<F: MatrixField> Staircase<F> {
    pub fn new(rows: usize) -> Self {
        Self { rows: vec![Vec::new(); rows], ends: Vec::new(), tails: Vec::new() }
    }

    /// The number of vectors in the closed chains.
    fn closed(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// The first vector of a new chain.
    pub fn start_chain(&self, field: &F) -> Vec<F::Element> {
        let mut unit = vec![field.zero(); self.closed()];
        unit.push(field.one());
        unit
    }

    /// Replaces the new part of a row, and returns the one that it had.
    pub fn exchange(&mut self, row: usize, part: Vec<F::Element>) -> Vec<F::Element> {
        std::mem::replace(&mut self.rows[row], part)
    }

    /// Adds the `multiples` of the new parts to `sum`, by Horner's rule in `T`.
    pub fn add_multiples(
        &mut self,
        field: &F,
        sum: &mut Vec<F::Element>,
        mut multiples: Vec<Multiple<F::Element>>,
        context: MatrixContext,
    ) -> Result<()> {
        multiples.retain(|multiple| !self.rows[multiple.row].is_empty());
        let highest = multiples.iter().map(|multiple| multiple.power).max().unwrap_or(0);
        let longest =
            multiples.iter().map(|multiple| self.rows[multiple.row].len()).max().unwrap_or(0);
        for multiple in &multiples {
            self.rows[multiple.row].resize(longest, field.zero());
        }
        let mut by_power = vec![Vec::new(); highest + 1];
        for Multiple { factor, power, row } in multiples {
            by_power[power].push((factor, &self.rows[row][..]));
        }
        let mut total = Vec::new();
        for terms in by_power.iter().rev() {
            self.raise(field, &mut total, context)?;
            total.resize(total.len().max(longest), field.zero());
            field.add_combination(&mut total[..longest], terms, context)?;
        }
        total.resize(total.len().max(sum.len()), field.zero());
        field.add_combination(&mut total[..sum.len()], &[(field.one(), sum)], context)?;
        while total.pop_if(|c| field.is_zero(c)).is_some() {}
        *sum = total;
        Ok(())
    }

    /// Multiplies a vector by `T`.
    fn raise(&self, field: &F, vector: &mut Vec<F::Element>, context: MatrixContext) -> Result<()> {
        if vector.is_empty() {
            return Ok(());
        }
        context.budget.count(vector.len() / 4)?;
        vector.insert(0, field.zero());
        vector.resize(vector.len().max(self.closed() + 1), field.zero());
        let mut overflows = Vec::new();
        for (&end, tail) in self.ends.iter().zip(&self.tails) {
            let top = std::mem::replace(&mut vector[end], field.zero());
            if !field.is_zero(&top) {
                overflows.push((field.negate(&top), &tail[..]));
            }
        }
        field.add_combination(&mut vector[..self.closed()], &overflows, context)
    }

    /// Closes the open chain, as the vector `zero` has turned out to be zero.
    pub fn end_chain(
        &mut self,
        field: &F,
        mut zero: Vec<F::Element>,
        context: MatrixContext,
    ) -> Result<Relation<F::Element>> {
        let lead =
            zero.pop().expect("the space has finite dimension, so every chain has a relation");
        let tail = scaled(field, &zero, &field.invert(&lead, context.budget)?, context)?;
        let length = tail.len() - self.closed();
        if length > 0 {
            context.budget.reserve(self.tails.len() * length * size_of::<F::Element>())?;
            self.tails.iter_mut().for_each(|earlier| earlier.resize(tail.len(), field.zero()));
            self.ends.push(tail.len());
            self.tails.push(tail.clone());
        }
        for row in 0..self.rows.len() {
            self.fold_excess(field, row, context)?;
        }
        Ok(Relation { length, tail })
    }

    /// Reduces the entries that a row has beyond the end of the chain which was just closed.
    fn fold_excess(&mut self, field: &F, row: usize, context: MatrixContext) -> Result<()> {
        let closed = self.closed();
        let mut sum = Vec::new();
        while self.rows[row].len() > closed
            && let Some(c) = self.rows[row].pop()
        {
            self.raise(field, &mut sum, context)?;
            sum.resize(closed, field.zero());
            if let Some(tail) = self.tails.last() {
                field.add_combination(&mut sum, &[(field.negate(&c), tail)], context)?;
            }
        }
        field.add_combination(&mut self.rows[row][..sum.len()], &[(field.one(), &sum)], context)
    }
}
