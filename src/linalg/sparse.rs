//! Elimination one row at a time, in any field.
//!
//! A row is spread out into a dense array, and its columns are cleared from left to right. Only the entries
//! of the reducers that it needs are touched, so this beats blocks when a row needs few of them. That is not
//! known beforehand. So the caller grants an *allowance* of entries that each row may touch, and the
//! elimination gives up when the allowance is spent.

use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

use super::context::MatrixContext;
use super::matrix::{Goal, Reduced, Sparse};
use super::matrix::{Matrix, Row};
use crate::field::Field;
use crate::run::{Budget, Pace, Result, parallel};

/// The number of adjacent columns that share a mark. A mark is a whole byte, because setting a single bit
/// would have to wait for a load.
const SPAN: usize = 8;
/// The number of rows in a *round*. Threads reduce them side by side, by the pivots that were known before.
const ROUND: usize = 128;
/// This many rows are first reduced one by one. Their cost shows whether a round is worth several threads.
const TRIAL_ROWS: usize = 32;
/// The allowance of this many rows is granted at the start, so that one costly first row does not end the attempt.
const ROWS_IN_ADVANCE: usize = 3;
/// With at least this many rows, a few from all over the matrix are tried first, because the early rows are
/// cheaper than the rest.
const FEWEST_ROWS_TO_PROBE: usize = 48;
/// The costs of looking up a reducer and of finishing a row, in entries touched.
const COST_OF_A_REDUCER: usize = 2;
const COST_OF_A_ROW: usize = 64;
/// A kernel adds up this many products in the time of one entry here.
const DENSE_SUMS_PER_ENTRY: usize = 24;

/// The monic rows found so far, by leading free column.
type PivotRows<E> = [Option<Box<Sparse<E>>>];

/// One row under reduction, spread out over all columns.
struct RowAccumulator<'a, F: Field> {
    field: &'a F,
    matrix: &'a Matrix,
    slots: &'a [Vec<F::Element>],
    values: Vec<F::Element>,
    /// A mark for each [`SPAN`] columns, which is nonzero if they may hold a value. The search for the next
    /// value reads eight marks as one machine word.
    marks: Vec<[u8; 8]>,
    /// The number of entries that all threads together may still touch.
    allowance: &'a AtomicI64,
    /// The number of entries that this accumulator has touched.
    touched: usize,
    pace: Pace<'a>,
    budget: &'a Budget,
}

impl<F: Field> RowAccumulator<'_, F> {
    fn set(&mut self, column: usize, value: F::Element) {
        self.values[column] = value;
        self.marks.as_flattened_mut()[column / SPAN] = 1;
    }

    fn row(
        &mut self,
        row: &Row,
        pivots: &PivotRows<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let one = self.field.one();
        let entries = self.matrix.columns(row).iter().zip(&self.slots[row.slot as usize]);
        for (&column, entry) in entries.chain(row.unit.iter().zip([&one])) {
            self.set(column as usize, entry.clone());
        }
        self.remainder(0, pivots)
    }

    /// Reduces a remainder further, by the pivots that have been found since it was computed.
    fn reduce_further(
        &mut self,
        row: Sparse<F::Element>,
        pivots: &PivotRows<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let first_free = self.matrix.reducers.len();
        let Some(&lead) = row.columns.first() else { return Ok(Some(row)) };
        for (column, entry) in row.columns.into_iter().zip(row.entries) {
            self.set(first_free + column as usize, entry);
        }
        self.remainder(first_free + lead as usize, pivots)
    }

    /// Reduces the values from column `start` on, and moves what is left of them into the result. Returns
    /// `None` if the allowance runs out.
    fn remainder(
        &mut self,
        start: usize,
        pivots: &PivotRows<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let field = self.field;
        let first_free = self.matrix.reducers.len();
        let allowance = self.allowance.load(Relaxed).max(0) as usize;
        let mut touched = 0;
        let mut remainder = Sparse::default();
        let mut word = start / SPAN / 8;
        while let Some(skipped) = self.marks[word..].iter().position(|&marks| marks != [0; 8]) {
            word += skipped;
            let mark = u64::from_le_bytes(self.marks[word]).trailing_zeros() as usize / 8;
            for column in (0..SPAN).map(|i| (8 * word + mark) * SPAN + i) {
                if field.is_zero(&self.values[column]) {
                    continue;
                }
                let value = std::mem::replace(&mut self.values[column], field.zero());
                let (shift, columns, entries) = match self.matrix.reducers.get(column) {
                    Some(reducer) => {
                        (0, self.matrix.columns(reducer), &self.slots[reducer.slot as usize][..])
                    }
                    None => match &pivots[column - first_free] {
                        Some(pivot) => (first_free, &pivot.columns[1..], &pivot.entries[1..]),
                        None => {
                            remainder.columns.push((column - first_free) as u32);
                            remainder.entries.push(value);
                            continue;
                        }
                    },
                };
                touched += columns.len() + COST_OF_A_REDUCER;
                if touched > allowance {
                    self.allowance.store(0, Relaxed);
                    return Ok(None);
                }
                self.add_row(field.negate(&value), shift, columns, entries)?;
            }
            self.marks[word][mark] = 0;
        }
        self.allowance.fetch_sub(touched as i64, Relaxed);
        self.touched += touched;
        self.pace.step(COST_OF_A_ROW)?;
        Ok(Some(remainder))
    }

    #[inline]
    fn add_row(
        &mut self,
        factor: F::Element,
        shift: usize,
        columns: &[u32],
        entries: &[F::Element],
    ) -> Result<()> {
        let field = self.field;
        let values = &mut self.values[..];
        let marks = self.marks.as_flattened_mut();
        for (&column, entry) in columns.iter().zip(entries) {
            let column = shift + column as usize;
            field.add_product(&mut values[column], &factor, entry, self.budget)?;
            marks[column / SPAN] = 1;
            // Products of single words are counted once for the whole row, below. Longer ones count here.
            match field.cost(&values[column]) {
                1 => {}
                cost => self.pace.step(cost)?,
            }
        }
        self.pace.step(columns.len())
    }

    fn make_monic(&mut self, row: &mut Sparse<F::Element>) -> Result<()> {
        let inverse = self.field.invert(&row.entries[0], self.budget)?;
        for entry in &mut row.entries {
            *entry = self.field.multiply(entry, &inverse, self.budget)?;
            self.pace.step(self.field.cost(entry))?;
        }
        Ok(())
    }

    fn back_substitute(
        &mut self,
        mut pivots: Vec<Option<Box<Sparse<F::Element>>>>,
    ) -> Result<Vec<Sparse<F::Element>>> {
        self.allowance.store(i64::MAX, Relaxed);
        for lead in (0..pivots.len()).rev() {
            if let Some(pivot) = pivots[lead].take() {
                pivots[lead] = self.reduce_further(*pivot, &pivots)?.map(Box::new);
            }
        }
        Ok(pivots.into_iter().flatten().map(|pivot| *pivot).collect())
    }
}

impl<F: Field> Drop for RowAccumulator<'_, F> {
    fn drop(&mut self) {
        self.budget.notes().tally(|statistics| statistics.work.row_products += self.touched as u64);
    }
}

/// Reduces the rows of `matrix`. Gives up, with `None`, once the rows so far have touched more than about
/// `per_row` entries each on average.
pub fn eliminate<F: Field>(
    field: &F,
    matrix: &Matrix,
    slots: &[Vec<F::Element>],
    goal: Goal,
    per_row: usize,
    context: MatrixContext,
) -> Result<Option<Reduced<F::Element>>> {
    let budget = context.budget;
    let allowance = AtomicI64::new(0);
    // The load and the store need not be one atomic step, because no other thread runs when this is called.
    let earn = |entries: usize| {
        let sum = allowance.load(Relaxed).saturating_add_unsigned(entries as u64);
        allowance.store(sum, Relaxed);
    };
    earn(per_row.saturating_mul(ROWS_IN_ADVANCE));
    let new_accumulator = || {
        budget.reserve(matrix.width * size_of::<F::Element>())?;
        Ok(RowAccumulator {
            field,
            matrix,
            slots,
            values: vec![field.zero(); matrix.width.next_multiple_of(SPAN)],
            marks: vec![[0; 8]; matrix.width / SPAN / 8 + 1],
            allowance: &allowance,
            touched: 0,
            pace: budget.pace(),
            budget,
        })
    };
    let mut accumulator = new_accumulator()?;
    let mut pivots = vec![None; matrix.free_columns()];
    if per_row < usize::MAX && matrix.rows.len() >= FEWEST_ROWS_TO_PROBE {
        let gap = matrix.rows.len() / ROWS_IN_ADVANCE;
        for row in matrix.rows.iter().skip(gap / 2).step_by(gap).take(ROWS_IN_ADVANCE) {
            if accumulator.row(row, &pivots)?.is_none() {
                return Ok(None);
            }
        }
        earn(per_row.saturating_mul(matrix.rows.len() / 2));
    }
    let mut remainders = Vec::new();
    let mut spanning = Vec::new();
    let mut done = 0;
    let mut threads = 1;
    let rank = context.rank.filter(|_| goal == Goal::Echelon).unwrap_or(usize::MAX);
    while done < matrix.rows.len() && spanning.len() < rank {
        let rest = &matrix.rows[done..];
        if done == TRIAL_ROWS {
            threads = context.threads_for(accumulator.touched / done * rest.len().min(ROUND));
        }
        let rows = &rest[..if threads > 1 { rest.len().min(ROUND) } else { 1 }];
        earn(rows.len().saturating_mul(per_row));
        let reduced = match rows {
            [row] => vec![accumulator.row(row, &pivots)?],
            _ => parallel::map_with(threads, rows.len(), new_accumulator, |own, i| {
                own.row(&rows[i], &pivots)
            })?,
        };
        // An accumulator that gave up still holds values, which spoil its later rows. So no row of the round is used.
        let Some(reduced) = reduced.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let known_pivots = spanning.len();
        for (i, mut row) in (done..).zip(reduced) {
            if goal == Goal::Remainders {
                remainders.push(row);
                continue;
            }
            if spanning.len() > known_pivots {
                let Some(further) = accumulator.reduce_further(row, &pivots)? else {
                    return Ok(None);
                };
                row = further;
            }
            if let Some(&lead) = row.columns.first() {
                accumulator.make_monic(&mut row)?;
                pivots[lead as usize] = Some(Box::new(row));
                // A block would have cleared all earlier pivots from this row densely. That cost was saved,
                // so it is added to the allowance.
                let dense = spanning.len() * matrix.free_columns() / DENSE_SUMS_PER_ENTRY;
                earn(dense);
                spanning.push(i);
            }
        }
        done += rows.len();
    }
    Ok(Some(match goal {
        Goal::Remainders => Reduced { rows: remainders, spanning: None },
        Goal::Echelon => {
            Reduced { rows: accumulator.back_substitute(pivots)?, spanning: Some(spanning) }
        }
    }))
}
