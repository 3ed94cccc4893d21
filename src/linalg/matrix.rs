//! The matrix of one step of F4: where its entries lie, but not their values.
//!
//! ```text
//!              columns with a reducer     free columns
//!             +-----------------------+-----------------+
//!             | 1  *  .  *  .  .  *   |  *  .  *  .  *  |
//!   reducers  |    1  *  .  .  *  .   |  .  *  *  .  .  |     A  B
//!             |       1  .  *  .  *   |  *  .  .  *  *  |
//!             |            ...        |       ...       |
//!             +-----------------------+-----------------+
//!   rows      | *  .  *  *  .  *  .   |  *  *  .  .  *  |     C  D
//!             | .  *  .  *  *  .  *   |  .  *  *  *  .  |
//!             +-----------------------+-----------------+
//! ```
//!
//! A *reducer* is a monic row that clears its leading column from the other rows. A column without a reducer
//! is *free*. In each of the two parts the columns descend by monomial, so `A` is upper triangular with ones
//! on its diagonal. Elimination clears `C`, which leaves the remainders `D - C A^-1 B`.
//!
//! The values are kept apart, in a list of vectors that are called *slots*. All multiples of a polynomial
//! read the same slot, and the same matrix can be reduced with the slots of another field.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::AtomicBool;

use borsh::{BorshDeserialize, BorshSerialize};
use rustc_hash::FxHashMap;

use super::blocks::{Bundles, SHORTEST_SHARED};
use crate::run::{Budget, sort_by_key};

/// A row of a matrix, which is a multiple of a polynomial.
#[derive(Clone, Copy, Debug, BorshSerialize, BorshDeserialize)]
pub struct Row {
    /// The *unit* of the row: a column whose entry is 1, and is not stored. A monic row has its leading column here.
    pub unit: Option<u32>,
    /// The slot that holds the values of the other `len` entries.
    pub slot: u32,
    pub len: u32,
    /// The position in [`Matrix::pool`] at which the columns of those entries end. Rows with the same end
    /// share their columns: the shorter row has a suffix of those of the longer one.
    pub end: usize,
}

impl Row {
    pub fn range(&self) -> Range<usize> {
        self.end - self.len as usize..self.end
    }
}

#[derive(Debug, Default)]
pub struct Matrix {
    /// The columns of all rows and reducers.
    pub pool: Vec<u32>,
    /// Reducer `c` has its unit in column `c`.
    pub reducers: Vec<Row>,
    /// The rows to be reduced.
    pub rows: Vec<Row>,
    pub width: usize,
    /// Whether a row tends to need many reducers and yet to leave a short remainder, as in a free algebra.
    pub has_long_paths: bool,
    /// Whether the reducers, and the other rows that have a unit, are known to list the columns of `A` or `C` from left to
    /// right, after the unit.
    pub has_sorted_reducers: bool,
    /// Whether an elimination modulo a small prime has done without blocks for the reducers, so that a later one may
    /// take [several primes](super::several_primes) at once.
    pub is_for_single_rows: AtomicBool,
    /// The bundles of the reducers. They are set when the matrix is first reduced in blocks, and a later
    /// elimination of the same matrix then goes straight to blocks.
    pub bundles: OnceLock<Bundles>,
}

impl Matrix {
    pub fn columns(&self, row: &Row) -> &[u32] {
        &self.pool[row.range()]
    }

    /// The row whose columns are the last `len` of the pool.
    pub fn last_row(&self, unit: Option<u32>, slot: usize, len: usize) -> Row {
        Row { unit, slot: slot as u32, len: len as u32, end: self.pool.len() }
    }

    pub fn free_columns(&self) -> usize {
        self.width - self.reducers.len()
    }

    pub fn reducer_entries(&self) -> usize {
        self.reducers.iter().map(|row| row.len as usize).sum()
    }

    /// Puts the rows with the least leading monomials first, as they reach the fewest reducers.
    pub fn sort_rows(&mut self) {
        sort_by_key(&mut self.rows, |row| Reverse(row.unit));
    }

    pub fn report_size(&self, budget: &Budget) {
        budget.report(|progress| {
            progress.rows = self.reducers.len() + self.rows.len();
            progress.columns = self.width;
        });
    }

    /// Whether the reducers form the triangle of the picture, and are as sorted as the matrix says.
    pub fn is_triangular(&self) -> bool {
        let starts_at_unit = |row: &Row| {
            let unit = row.unit.filter(|&unit| (unit as usize) < self.reducers.len());
            self.columns(row).iter().all(|&c| Some(c) > unit)
        };
        (!self.has_sorted_reducers || self.rows.iter().all(starts_at_unit))
            && self.reducers.iter().zip(0..).all(|(reducer, diagonal)| {
                let columns = self.columns(reducer);
                let in_triangle = columns.iter().filter(|&&c| (c as usize) < self.reducers.len());
                reducer.unit == Some(diagonal)
                    && columns.iter().all(|&c| c > diagonal)
                    && (!self.has_sorted_reducers || in_triangle.is_sorted())
            })
    }

    /// The submatrix with the given `rows`, the reducers that their reduction can reach, and all free columns.
    pub fn restricted_to(&self, rows: &[usize]) -> Self {
        let mut rows = Vec::from_iter(rows.iter().map(|&i| self.rows[i]));
        let mut is_reached = vec![false; self.width];
        let reach = |row: &Row, is_reached: &mut [bool]| {
            for &column in self.columns(row).iter().chain(&row.unit) {
                is_reached[column as usize] = true;
            }
        };
        for row in &rows {
            reach(row, &mut is_reached);
        }
        let mut reducers = Vec::new();
        let mut new_column = Vec::with_capacity(self.width);
        for (column, reducer) in self.reducers.iter().enumerate() {
            new_column.push(reducers.len() as u32);
            if is_reached[column] {
                reach(reducer, &mut is_reached);
                reducers.push(*reducer);
            }
        }
        let width = reducers.len() + self.free_columns();
        new_column.extend(reducers.len() as u32..width as u32);

        // Rows with the same end must still share their columns. So the longest is copied first, and the
        // others point into its copy.
        let all = reducers.iter_mut().chain(&mut rows);
        let mut longest_first = Vec::new();
        let mut pool = Vec::new();
        let mut copy = |row: &Row| {
            pool.extend(self.columns(row).iter().map(|&c| new_column[c as usize]));
            pool.len()
        };
        for row in all {
            row.unit = row.unit.map(|c| new_column[c as usize]);
            if row.len < SHORTEST_SHARED {
                row.end = copy(row);
            } else {
                longest_first.push(row);
            }
        }
        sort_by_key(&mut longest_first, |row| Reverse(row.len));
        let mut new_ends = FxHashMap::default();
        for row in longest_first {
            row.end = *new_ends.entry(row.end).or_insert_with(|| copy(row));
        }
        pool.shrink_to_fit();
        reducers.shrink_to_fit();
        Self {
            pool,
            reducers,
            rows,
            width,
            bundles: OnceLock::new(),
            is_for_single_rows: false.into(),
            ..*self
        }
    }
}

/// The nonzero entries of a reduced row. Their columns ascend, and are counted from the first free column.
#[derive(Clone, Debug, PartialEq)]
pub struct Sparse<E> {
    pub columns: Vec<u32>,
    pub entries: Vec<E>,
}

impl<E> Default for Sparse<E> {
    fn default() -> Self {
        Self { columns: Vec::new(), entries: Vec::new() }
    }
}

/// What elimination is to deliver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, BorshSerialize, BorshDeserialize)]
pub enum Goal {
    /// Each row's remainder by the reducers.
    Remainders,
    /// The reduced echelon form of those remainders, ascending by leading column.
    Echelon,
}

/// The result of elimination.
pub struct Reduced<E> {
    pub rows: Vec<Sparse<E>>,
    /// The positions of some rows of the matrix whose remainders are a basis of the echelon form. They are
    /// unknown if random combinations found a pivot, or if only remainders were asked for.
    pub spanning: Option<Vec<usize>>,
}

#[cfg(test)]
impl Matrix {
    /// Builds a matrix from the columns of each reducer's tail and of each row. The slots are numbered in this order.
    pub fn from_columns(reducers: &[Vec<u32>], rows: &[Vec<u32>], width: usize) -> Self {
        let mut matrix = Self { width, ..Self::default() };
        for (columns, slot) in reducers.iter().chain(rows).zip(0..) {
            matrix.pool.extend(columns);
            let row = matrix.last_row(None, slot as usize, columns.len());
            if (slot as usize) < reducers.len() {
                matrix.reducers.push(Row { unit: Some(slot), ..row });
            } else {
                matrix.rows.push(row);
            }
        }
        matrix
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_restriction_keeps_the_reducers_that_its_rows_reach() {
        let matrix =
            Matrix::from_columns(&[vec![2, 3], vec![4], vec![4]], &[vec![1], vec![0, 4]], 5);
        assert!(matrix.is_triangular());
        let restricted = matrix.restricted_to(&[1]);
        assert!(restricted.is_triangular());
        let rows = restricted.reducers.iter().chain(&restricted.rows);
        let found = Vec::from_iter(rows.map(|row| (row.slot, restricted.columns(row))));
        assert_eq!(found, [(0, &[1, 2][..]), (2, &[3]), (4, &[0, 3])]);
    }
}
