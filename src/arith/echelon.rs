//! Gaussian elimination on small dense matrices, for ranks and inverses. A matrix is a list of rows.
//!
//! The large matrices of F4 and FGLM have their own algorithms, in `linalg/`.

use super::{CommutativeRing, Univariate};
use crate::run::{Budget, Result};

type Rows<R> = Vec<Vec<<R as CommutativeRing>::Element>>;

/// Brings the rows to an echelon form with leading ones, and returns the columns of those.
pub fn echelon_form<R: CommutativeRing>(
    field: &R,
    rows: &mut [Vec<R::Element>],
    budget: &Budget,
) -> Result<Vec<usize>> {
    let mut pivots = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        let rest = &mut rows[pivots.len()..];
        budget.count(rest.len())?;
        let Some(found) = rest.iter().position(|row| !field.is_zero(&row[column])) else {
            continue;
        };
        rest.swap(0, found);
        let (pivot, below) = rest.split_at_mut(1);
        let inverse = field.invert(&pivot[0][column], budget)?;
        pivot[0] = Univariate::new(field, budget).scaled(&pivot[0], &inverse)?;
        clear_column(field, below, &pivot[0], column, budget)?;
        pivots.push(column);
    }
    Ok(pivots)
}

/// The inverse of a square matrix, by the method of Gauss and Jordan, or `None` if it is singular.
pub fn inverse_matrix<R: CommutativeRing>(
    field: &R,
    mut rows: Rows<R>,
    budget: &Budget,
) -> Result<Option<Rows<R>>> {
    let n = rows.len();
    budget.reserve(n * n * size_of::<R::Element>())?;
    for (i, row) in rows.iter_mut().enumerate() {
        row.resize(2 * n, field.zero());
        row[n + i] = field.one();
    }
    if !echelon_form(field, &mut rows, budget)?.into_iter().eq(0..n) {
        return Ok(None);
    }
    for column in (0..n).rev() {
        let (above, pivot) = rows.split_at_mut(column);
        clear_column(field, above, &pivot[0], column, budget)?;
    }
    Ok(Some(rows.into_iter().map(|mut row| row.split_off(n)).collect()))
}

/// Subtracts multiples of the `pivot`, whose first nonzero entry is a 1 in this `column`.
fn clear_column<R: CommutativeRing>(
    field: &R,
    rows: &mut [Vec<R::Element>],
    pivot: &[R::Element],
    column: usize,
    budget: &Budget,
) -> Result<()> {
    for row in rows.iter_mut().filter(|row| !field.is_zero(&row[column])) {
        let factor = field.negate(&row[column]);
        field.add_scaled(&mut row[column..], &factor, &pivot[column..], budget)?;
        budget.count(field.work_of_products(pivot.len() - column, &factor))?;
    }
    Ok(())
}
