//! Symbolic preprocessing: finds a reducer for every reducible monomial that can turn up.

use super::builder::MatrixBuilder;
use super::{Matrix, MatrixContext, Row, Shape, ShapeMultiple};
use crate::division::Divisor;
use crate::monomial::{Monoid, Monomial, Multiplier, ONE};
use crate::run::{Result, parallel};

/// The machine operations in a search for a divisor, and in sorting, per column.
const COST_OF_A_SEARCH: usize = 100;
const COST_OF_SORTING: usize = 20;
/// In machine words touched: entering a column, finding its reducer and sorting it.
const WORK_OF_A_COLUMN: usize = 60;
/// What a thread takes at a time: columns to search, and entries to renumber.
const SEARCHES_PER_SHARE: usize = 256;
const ENTRIES_PER_SHARE: usize = 1 << 16;

/// What one matrix is to reduce.
#[derive(Default)]
pub struct Batch {
    pub rows: Vec<ShapeMultiple>,
    /// Reducers that are chosen already. Their leading monomials are distinct.
    pub pivots: Vec<ShapeMultiple>,
}

impl Batch {
    pub fn of_rows(rows: impl IntoIterator<Item = ShapeMultiple>) -> Self {
        Self { rows: rows.into_iter().collect(), pivots: Vec::new() }
    }
}

/// The matrix that reduces the `batch`, and the monomials of its free columns.
///
/// A monomial without a pivot gets a `multiple` of its `divisor` in the `basis`. The `pool` only
/// lends its memory.
pub fn preprocess<M: Monoid>(
    monomials: &mut M,
    batch: &Batch,
    basis: &[Shape],
    divisor: impl Fn(&M, Monomial) -> Option<Divisor> + Sync,
    mut multiple: impl FnMut(&mut M, Multiplier, &Shape) -> Result<ShapeMultiple>,
    pool: Vec<Monomial>,
    context: MatrixContext,
) -> Result<(Matrix, Vec<Monomial>)> {
    let budget = context.budget;
    let mut builder = MatrixBuilder::new(monomials, pool, context);
    for (i, (by, shape)) in batch.pivots.iter().enumerate() {
        budget.check_at(i)?;
        let lead = builder.monomials.multiply(*by, shape.lead())?;
        builder.add_column(lead);
    }
    let mut rows = Vec::with_capacity(batch.rows.len());
    for (i, (by, shape)) in batch.rows.iter().enumerate() {
        budget.check_at(i)?;
        let unit = shape.unit.map(|m| builder.monomials.multiply(*by, m)).transpose()?;
        if let Some(unit) = unit {
            builder.add_column(unit);
        }
        rows.push(builder.row(*by, shape, unit)?);
    }
    let mut reducers = Vec::new();
    for (i, (by, shape)) in batch.pivots.iter().enumerate() {
        reducers.push(builder.row(*by, shape, Some(builder.columns[i]))?);
    }

    // Each reducer may bring further columns.
    let mut free = Vec::new();
    loop {
        builder.finish_wave()?;
        let done = reducers.len() + free.len();
        if done == builder.columns.len() {
            break;
        }
        budget.count(WORK_OF_A_COLUMN * (builder.columns.len() - done))?;
        let found = divisors(builder.monomials, &builder.columns[done..], &divisor, context)?;
        for (i, found) in (done..).zip(found) {
            budget.check_at(i)?;
            let m = builder.columns[i];
            let Some(Divisor { position, offset }) = found else {
                free.push(m);
                continue;
            };
            let shape = &basis[position as usize];
            let by = builder.monomials.cofactor(m, shape.lead(), offset as usize);
            let (by, shape) = multiple(builder.monomials, by, shape)?;
            reducers.push(builder.row(by, &shape, Some(m))?);
        }
    }

    let width = builder.columns.len();
    let mut matrix = Matrix { pool: builder.into_pool(), width, reducers, rows };
    number_columns(monomials, &mut matrix, &mut free, context)?;
    debug_assert!(matrix.is_triangular());
    matrix.report_size(budget);
    Ok((matrix, free))
}

fn divisors<M: Monoid>(
    monomials: &M,
    columns: &[Monomial],
    divisor: impl Fn(&M, Monomial) -> Option<Divisor> + Sync,
    context: MatrixContext,
) -> Result<Vec<Option<Divisor>>> {
    let threads = context.threads_for(COST_OF_A_SEARCH * columns.len());
    let shares = parallel::map_owned(threads, columns.chunks(SEARCHES_PER_SHARE), |share| {
        let mut found = Vec::with_capacity(share.len());
        for &m in share {
            context.budget.check()?;
            found.push(if monomials.is_inert(m) { None } else { divisor(monomials, m) });
        }
        Ok(found)
    })?;
    Ok(shares.concat())
}

/// Sorts the columns, and puts their numbers in place of their monomials.
fn number_columns(
    monomials: &impl Monoid,
    matrix: &mut Matrix,
    free: &mut Vec<Monomial>,
    context: MatrixContext,
) -> Result<()> {
    let Matrix { pool, reducers, rows, width } = matrix;
    let lead = |row: &Row| row.unit.unwrap_or(ONE);
    let threads = context.threads_for(COST_OF_SORTING * *width);
    let order = |columns: &[Monomial]| monomials.descending_order(columns, threads, context.budget);
    *reducers = order(&Vec::from_iter(reducers.iter().map(lead)))?
        .into_iter()
        .map(|i| reducers[i])
        .collect();
    *free = order(free)?.into_iter().map(|i| free[i]).collect();

    let mut column_of = vec![0; monomials.count()];
    for (column, m) in reducers.iter().map(lead).chain(free.iter().copied()).enumerate() {
        column_of[m as usize] = column as u32;
    }
    for row in reducers.iter_mut().chain(rows) {
        row.unit = row.unit.map(|m| column_of[m as usize]);
    }
    let threads = context.threads_for(pool.len());
    parallel::map_owned(threads, pool.chunks_mut(ENTRIES_PER_SHARE), |share| {
        for m in share {
            *m = column_of[*m as usize];
        }
        context.budget.check()
    })?;
    pool.shrink_to_fit();
    Ok(())
}
