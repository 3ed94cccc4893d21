//! Symbolic preprocessing (Faugère, 1999): builds the matrix that reduces a batch of polynomials.
//!
//! Each monomial of the batch becomes a column. A column that some lead divides gets a multiple of that element as its
//! reducer, whose monomials become columns in turn. At the end the columns are sorted. No coefficient is read.
//!
//! | Part | Job |
//! |---|---|
//! | `columns` | numbers the monomials of the matrix |
//! | `builder` | multiplies the monomials of each row, and stores their columns |
//! | `families` | gives similar reduced rows one list of columns, which their multiples in later matrices share |

mod builder;
mod columns;
mod families;

use std::borrow::Borrow;
use std::iter::Flatten;
use std::ops::Range;
use std::vec;

use builder::MatrixBuilder;
pub use builder::{Stretch, Stretches};
use columns::Columns;
pub use columns::InTable;
pub use families::{Placement, SHORTEST, place, spread};

use super::shape::Shape;
use crate::division::Divisor;
use crate::linalg::{Matrix, MatrixContext, Row};
use crate::monomial::Multiplier;
use crate::run::{Result, parallel};

/// The machine operations in a search for a divisor, and in sorting, per column.
const COST_OF_A_SEARCH: usize = 60;
pub const COST_OF_SORTING: usize = 20;
/// The work that is counted for entering a column, finding its reducer and sorting it, in machine words touched.
const WORK_OF_A_COLUMN: usize = 60;
/// What a thread takes at a time: columns to search, and entries to renumber.
const SEARCHES_PER_SHARE: usize = 256;
const ENTRIES_PER_SHARE: usize = 1 << 16;

/// The polynomials that one matrix is to reduce, each with the monomial factor by which it is multiplied.
pub struct Batch<F = Multiplier, S = Shape> {
    pub rows: Vec<(F, S)>,
    /// Reducers that are chosen already. Their leading monomials are distinct.
    pub pivots: Vec<(F, S)>,
}

impl<F, S> Default for Batch<F, S> {
    fn default() -> Self {
        Self::of_rows([])
    }
}

impl<F, S> Batch<F, S> {
    pub fn of_rows(rows: impl IntoIterator<Item = (F, S)>) -> Self {
        Self { rows: rows.into_iter().collect(), pivots: Vec::new() }
    }
}

impl Batch {
    /// The batch whose rows are these polynomials themselves.
    pub fn of_shapes(shapes: impl IntoIterator<Item = Shape>) -> Self {
        Self::of_rows(shapes.into_iter().map(Shape::times_one))
    }
}

/// A matrix, and how its columns correspond to the table in which it was built.
pub struct Preprocessed<F> {
    pub matrix: Matrix,
    /// For each free column, its number in the table.
    pub free: Vec<u32>,
    /// For each number in the table, its column.
    pub renumbered: Vec<u32>,
    pub stretches: Stretches<F>,
}

/// Builds the matrix that reduces the `batch`.
///
/// For each column without a pivot in the batch, `divisor` looks for an element whose lead divides it, and
/// `multiple` then gives the multiple of that element which becomes the reducer.
///
/// The matrix starts with all reducers of the `earlier` one, which may be empty. The `columns` must have the numbers
/// of that matrix. Its `stretches` are passed on to the new one.
pub fn preprocess<C: Columns, S: Borrow<Shape>>(
    columns: &mut C,
    batch: &Batch<C::Factor, S>,
    (earlier, stretches): (Matrix, Stretches<C::Factor>),
    divisor: impl Fn(&C, u32) -> Option<Divisor> + Sync,
    mut multiple: impl FnMut(&mut C, u32, Divisor) -> Result<(C::Factor, S)>,
    context: MatrixContext,
) -> Result<Preprocessed<C::Factor>> {
    let budget = context.budget;
    let Matrix { pool, mut reducers, .. } = earlier;
    let inherited = reducers.len();
    let mut leads = Vec::with_capacity(batch.pivots.len());
    for (i, (by, shape)) in batch.pivots.iter().enumerate() {
        budget.check_at(i)?;
        leads.push(columns.multiply(*by, shape.borrow().lead(), budget)?);
    }
    let mut has_pivot = vec![false; columns.count()];
    leads.iter().for_each(|&lead| has_pivot[lead as usize] = true);
    let has_pivot = |column: u32| has_pivot.get(column as usize) == Some(&true);
    let divisor =
        |columns: &C, column| if has_pivot(column) { None } else { divisor(columns, column) };

    let mut builder = MatrixBuilder::new(columns, pool, stretches, context);
    let mut rows = Vec::with_capacity(batch.rows.len());
    for (i, (by, shape)) in batch.rows.iter().enumerate() {
        budget.check_at(i)?;
        let unit = shape.borrow().unit.map(|m| builder.columns.multiply(*by, m, budget));
        rows.push(builder.row(*by, shape.borrow(), unit.transpose()?)?);
    }
    for ((by, shape), lead) in batch.pivots.iter().zip(leads) {
        let list = if (lead as usize) < inherited { &mut rows } else { &mut reducers };
        list.push(builder.row(*by, shape.borrow(), Some(lead))?);
    }

    // Each reducer may bring further columns.
    let mut free = Vec::new();
    let mut done = inherited;
    loop {
        builder.finish_wave()?;
        let new = done..builder.columns.count();
        if new.is_empty() {
            break;
        }
        done = new.end;
        budget.count(WORK_OF_A_COLUMN * new.len())?;
        let found = divisors(
            new.clone(),
            COST_OF_A_SEARCH,
            |column| divisor(builder.columns, column),
            context,
        )?;
        for (i, found) in new.zip(found) {
            budget.check_at(i)?;
            let column = i as u32;
            if let Some(found) = found {
                let (by, shape) = multiple(builder.columns, column, found)?;
                reducers.push(builder.row(by, shape.borrow(), Some(column))?);
            } else if !has_pivot(column) {
                free.push(column);
            }
        }
    }

    let (pool, stretches) = builder.into_pool();
    let mut matrix = Matrix {
        pool,
        width: done,
        reducers,
        rows,
        has_sorted_reducers: true,
        ..Matrix::default()
    };
    let renumbered = sort_columns(columns, &mut matrix, &mut free, context)?;
    matrix.report_size(budget);
    Ok(Preprocessed { matrix, free, renumbered, stretches })
}

/// The `divisor` of each `new` column. One search takes about this `cost` in machine operations.
pub fn divisors(
    new: Range<usize>,
    cost: usize,
    divisor: impl Fn(u32) -> Option<Divisor> + Sync,
    context: MatrixContext,
) -> Result<Flatten<vec::IntoIter<Vec<Option<Divisor>>>>> {
    let threads = context.threads_for(cost * new.len());
    let shares = parallel::map(threads, new.len().div_ceil(SEARCHES_PER_SHARE), |share| {
        let mut found = Vec::with_capacity(SEARCHES_PER_SHARE.min(new.len()));
        for column in new.clone().skip(share * SEARCHES_PER_SHARE).take(SEARCHES_PER_SHARE) {
            context.budget.check_at(column)?;
            found.push(divisor(column as u32));
        }
        Ok(found)
    })?;
    Ok(shares.into_iter().flatten())
}

/// Sorts the columns as a [`Matrix`] needs them, and renumbers its entries. Those with a reducer come first,
/// and each part descends by monomial. Returns the new number of each column.
fn sort_columns(
    columns: &impl Columns,
    matrix: &mut Matrix,
    free: &mut Vec<u32>,
    context: MatrixContext,
) -> Result<Vec<u32>> {
    let Matrix { reducers, width, .. } = matrix;
    let lead = |row: &Row| row.unit.expect("a reducer is monic");
    let threads = context.threads_for(COST_OF_SORTING * *width);
    let order = |some: &[u32]| columns.descending_order(some, threads, context.budget);
    *reducers = order(&Vec::from_iter(reducers.iter().map(lead)))?
        .into_iter()
        .map(|i| reducers[i])
        .collect();
    *free = order(free)?.into_iter().map(|i| free[i]).collect();

    let mut renumbered = vec![0; *width];
    for (old, new) in reducers.iter().map(lead).chain(free.iter().copied()).zip(0..) {
        renumbered[old as usize] = new;
    }
    renumber(matrix, &renumbered, context)?;
    Ok(renumbered)
}

/// Gives each column `old` of a `matrix` the number `renumbered[old]`.
pub fn renumber(matrix: &mut Matrix, renumbered: &[u32], context: MatrixContext) -> Result<()> {
    let Matrix { pool, reducers, rows, .. } = matrix;
    for row in reducers.iter_mut().chain(rows) {
        row.unit = row.unit.map(|old| renumbered[old as usize]);
    }
    let threads = context.threads_for(pool.len());
    parallel::map_owned(threads, pool.chunks_mut(ENTRIES_PER_SHARE), |share| {
        for column in share {
            *column = renumbered[*column as usize];
        }
        context.budget.check()
    })?;
    Ok(())
}
