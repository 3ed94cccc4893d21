//! Elimination one row at a time, in any field. It touches only the entries that are there, so
//! it also serves small primes when a row needs few of the reducers.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::macaulay::{Goal, Reduced, Sparse};
use super::{Matrix, Row, Settings};
use crate::field::Field;
use crate::run::{Budget, Pace, Result, parallel};

/// The columns that share a mark. Marks are only stored: setting bits would wait for each load.
const SPAN: usize = 8;
/// The rows that threads reduce by the same pivots.
const ROUND: usize = 128;

/// The monic rows found so far, by leading free column.
type Pivots<E> = [Option<Box<Sparse<E>>>];

struct Sweep<'a, F: Field> {
    field: &'a F,
    matrix: &'a Matrix,
    entries: &'a [Vec<F::Element>],
    values: Vec<F::Element>,
    /// Nonzero for each span of columns that may be.
    marks: Vec<[u8; 8]>,
    /// The entries that may still be touched, by all threads.
    allowance: &'a AtomicUsize,
    /// The entries that this one has touched.
    touched: usize,
    pace: Pace<'a>,
    budget: &'a Budget,
}

impl<F: Field> Sweep<'_, F> {
    fn set(&mut self, column: usize, value: F::Element) {
        self.values[column] = value;
        self.marks.as_flattened_mut()[column / SPAN] = 1;
    }

    fn row(
        &mut self,
        row: &Row,
        pivots: &Pivots<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let one = self.field.one();
        let entries = self.matrix.columns(row).iter().zip(&self.entries[row.slot as usize]);
        for (&column, entry) in entries.chain(row.unit.iter().zip([&one])) {
            self.set(column as usize, entry.clone());
        }
        self.remainder(0, pivots)
    }

    /// Reduces a remainder further, by pivots that have come since.
    fn again(
        &mut self,
        row: Sparse<F::Element>,
        pivots: &Pivots<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let first_free = self.matrix.reducers.len();
        let Some(&lead) = row.columns.first() else { return Ok(Some(row)) };
        for (column, entry) in row.columns.into_iter().zip(row.entries) {
            self.set(first_free + column as usize, entry);
        }
        self.remainder(first_free + lead as usize, pivots)
    }

    /// Empties the values from column `start` on into their remainder, if the allowance lasts.
    fn remainder(
        &mut self,
        start: usize,
        pivots: &Pivots<F::Element>,
    ) -> Result<Option<Sparse<F::Element>>> {
        let (field, first_free) = (self.field, self.matrix.reducers.len());
        let (allowance, mut touched) = (self.allowance.load(Relaxed), 0);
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
                        (0, self.matrix.columns(reducer), &self.entries[reducer.slot as usize][..])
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
                touched += columns.len() + 2;
                if touched > allowance {
                    self.allowance.store(0, Relaxed);
                    return Ok(None);
                }
                self.add_row(field.negate(&value), shift, columns, entries)?;
            }
            self.marks[word][mark] = 0;
        }
        self.allowance.update(Relaxed, Relaxed, |left| left.saturating_sub(touched));
        self.touched += touched;
        self.pace.step(64)?;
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
        let (field, values, marks) =
            (self.field, &mut self.values[..], self.marks.as_flattened_mut());
        for (&column, entry) in columns.iter().zip(entries) {
            let column = shift + column as usize;
            field.add_product(&mut values[column], &factor, entry, self.budget)?;
            marks[column / SPAN] = 1;
            // Elements of one word are paid for by the row.
            match field.cost(&values[column]) {
                1 => {}
                cost => self.pace.step(cost)?,
            }
        }
        self.pace.step(columns.len())
    }

    fn back_substitute(
        &mut self,
        mut pivots: Vec<Option<Box<Sparse<F::Element>>>>,
    ) -> Result<Vec<Sparse<F::Element>>> {
        self.allowance.store(usize::MAX, Relaxed);
        for lead in (0..pivots.len()).rev() {
            if let Some(pivot) = pivots[lead].take() {
                pivots[lead] = self.again(*pivot, &pivots)?.map(Box::new);
            }
        }
        Ok(pivots.into_iter().flatten().map(|pivot| *pivot).collect())
    }
}

/// Gives up, with `None`, once the rows so far have touched more than `per_row` entries each.
pub fn eliminate<F: Field>(
    field: &F,
    matrix: &Matrix,
    entries: &[Vec<F::Element>],
    goal: Goal,
    per_row: usize,
    settings: Settings,
) -> Result<Option<Reduced<F::Element>>> {
    // A start, so that the first row alone does not decide.
    let allowance = AtomicUsize::new(per_row.saturating_mul(3));
    let new_sweep = || Sweep {
        field,
        matrix,
        entries,
        values: vec![field.zero(); matrix.width.next_multiple_of(SPAN)],
        marks: vec![[0; 8]; matrix.width / SPAN / 8 + 1],
        allowance: &allowance,
        touched: 0,
        pace: settings.budget.pace(),
        budget: settings.budget,
    };
    let (mut sweep, mut pivots) = (new_sweep(), vec![None; matrix.free_columns()]);
    let (mut remainders, mut spanning) = (Vec::new(), Vec::new());
    let (mut done, mut threads) = (0, 1);
    while done < matrix.rows.len() {
        let rest = &matrix.rows[done..];
        // The first rows go one by one, and show whether a round is worth its threads.
        if done == ROUND / 4 {
            threads = settings.threads_for(sweep.touched / done * rest.len().min(ROUND));
        }
        let rows = &rest[..if threads > 1 { rest.len().min(ROUND) } else { 1 }];
        let earned = per_row.saturating_mul(rows.len());
        allowance.update(Relaxed, Relaxed, |left| left.saturating_add(earned));
        let reduced = match rows {
            [row] => vec![sweep.row(row, &pivots)?],
            _ => parallel::map_with(
                threads,
                rows.len(),
                || Ok(new_sweep()),
                |sweep, i| sweep.row(&rows[i], &pivots),
            )?,
        };
        // A sweep that gave up is not empty, which spoils its later rows.
        let Some(reduced) = reduced.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let known = spanning.len();
        for (i, mut row) in (done..).zip(reduced) {
            if goal == Goal::Remainders {
                remainders.push(row);
                continue;
            }
            if spanning.len() > known {
                let Some(further) = sweep.again(row, &pivots)? else { return Ok(None) };
                row = further;
            }
            if let Some(&lead) = row.columns.first() {
                let inverse = field.invert(&row.entries[0], settings.budget)?;
                for entry in &mut row.entries {
                    *entry = field.multiply(entry, &inverse, settings.budget)?;
                }
                pivots[lead as usize] = Some(Box::new(row));
                spanning.push(i);
            }
        }
        done += rows.len();
    }
    Ok(Some(match goal {
        Goal::Remainders => Reduced { rows: remainders, spanning: None },
        Goal::Echelon => Reduced { rows: sweep.back_substitute(pivots)?, spanning: Some(spanning) },
    }))
}
