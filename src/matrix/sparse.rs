//! Elimination one row at a time, in any field. It touches only the entries that are there, so
//! it also serves small primes when a row needs few of the reducers.

use super::macaulay::{Goal, Reduced, Sparse};
use super::{Matrix, Row};
use crate::field::Field;
use crate::run::{Budget, Pace, Result};

struct Sweep<'a, F: Field> {
    field: &'a F,
    matrix: &'a Matrix,
    entries: &'a [Vec<F::Element>],
    values: Vec<F::Element>,
    /// A bit for each column that may be nonzero.
    live: Vec<u64>,
    /// The monic rows found so far, by leading free column.
    pivots: Vec<Option<Box<Sparse<F::Element>>>>,
    /// The entries that may still be touched.
    allowance: usize,
    pace: Pace<'a>,
}

impl<F: Field> Sweep<'_, F> {
    fn load(&mut self, row: &Row) {
        let one = self.field.one();
        let entries = self.matrix.columns(row).iter().zip(&self.entries[row.slot as usize]);
        for (&column, entry) in entries.chain(row.unit.iter().zip([&one])) {
            self.set(column as usize, entry.clone());
        }
    }

    fn set(&mut self, column: usize, value: F::Element) {
        self.values[column] = value;
        self.live[column / 64] |= 1 << (column % 64);
    }

    /// Empties the values from column `start` on into their remainder, if the allowance lasts.
    fn remainder(&mut self, start: usize) -> Result<Option<Sparse<F::Element>>> {
        let (field, first_free) = (self.field, self.matrix.reducers.len());
        let mut remainder = Sparse::default();
        let mut word = start / 64;
        while let Some(skipped) = self.live[word..].iter().position(|&bits| bits != 0) {
            word += skipped;
            let column = 64 * word + self.live[word].trailing_zeros() as usize;
            self.live[word] &= self.live[word] - 1;
            let value = std::mem::replace(&mut self.values[column], field.zero());
            if field.is_zero(&value) {
                continue;
            }
            let (shift, columns, entries) = match self.matrix.reducers.get(column) {
                Some(reducer) => {
                    (0, self.matrix.columns(reducer), &self.entries[reducer.slot as usize][..])
                }
                None => match &self.pivots[column - first_free] {
                    Some(pivot) => (first_free, &pivot.columns[1..], &pivot.entries[1..]),
                    None => {
                        remainder.columns.push((column - first_free) as u32);
                        remainder.entries.push(value);
                        continue;
                    }
                },
            };
            let Some(left) = self.allowance.checked_sub(columns.len() + 2) else { return Ok(None) };
            self.allowance = left;
            let factor = field.negate(&value);
            for (&column, entry) in columns.iter().zip(entries) {
                let column = shift + column as usize;
                field.add_product(&mut self.values[column], &factor, entry);
                self.live[column / 64] |= 1 << (column % 64);
                self.pace.step(field.cost(&self.values[column]))?;
            }
        }
        self.pace.step(64)?;
        Ok(Some(remainder))
    }

    fn add_pivot(&mut self, mut row: Sparse<F::Element>) -> Result<()> {
        let inverse = self.field.invert(&row.entries[0])?;
        row.entries.iter_mut().for_each(|entry| *entry = self.field.multiply(entry, &inverse));
        let lead = row.columns[0] as usize;
        self.pivots[lead] = Some(Box::new(row));
        Ok(())
    }

    fn back_substitute(mut self) -> Result<Vec<Sparse<F::Element>>> {
        let first_free = self.matrix.reducers.len();
        self.allowance = usize::MAX;
        for lead in (0..self.pivots.len()).rev() {
            if let Some(pivot) = self.pivots[lead].take() {
                for (column, entry) in pivot.columns.into_iter().zip(pivot.entries) {
                    self.set(first_free + column as usize, entry);
                }
                self.pivots[lead] = self.remainder(first_free + lead)?.map(Box::new);
            }
        }
        Ok(self.pivots.into_iter().flatten().map(|pivot| *pivot).collect())
    }
}

/// Gives up, with `None`, once the rows so far have touched more than `per_row` entries each.
pub fn eliminate<F: Field>(
    field: &F,
    matrix: &Matrix,
    entries: &[Vec<F::Element>],
    goal: Goal,
    per_row: usize,
    budget: &Budget,
) -> Result<Option<Reduced<F::Element>>> {
    let mut sweep = Sweep {
        field,
        matrix,
        entries,
        values: vec![field.zero(); matrix.width],
        live: vec![0; matrix.width / 64 + 1],
        pivots: vec![None; matrix.free_columns()],
        // A start, so that the first row alone does not decide.
        allowance: per_row.saturating_mul(3),
        pace: budget.pace(),
    };
    let (mut remainders, mut spanning) = (Vec::new(), Vec::new());
    for (i, row) in matrix.rows.iter().enumerate() {
        sweep.allowance = sweep.allowance.saturating_add(per_row);
        sweep.load(row);
        let Some(remainder) = sweep.remainder(0)? else { return Ok(None) };
        match goal {
            Goal::Remainders => remainders.push(remainder),
            Goal::Echelon if remainder.columns.is_empty() => {}
            Goal::Echelon => {
                sweep.add_pivot(remainder)?;
                spanning.push(i);
            }
        }
    }
    Ok(Some(match goal {
        Goal::Remainders => Reduced { rows: remainders, spanning: None },
        Goal::Echelon => Reduced { rows: sweep.back_substitute()?, spanning: Some(spanning) },
    }))
}
