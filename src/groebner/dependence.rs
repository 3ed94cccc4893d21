//! Finds the linear relations among some remainders.

use rustc_hash::FxHashMap;

use super::eliminator::Eliminator;
use super::shape::Shape;
use crate::linalg::Matrix;
use crate::monomial::{Monoid, Monomial, UNKNOWN};
use crate::run::Result;

/// For each of the `forms` that depends on the earlier ones, its relation with the independent ones, from the latest form
/// to the earliest. In place of monomials, a relation has the positions of the forms. No form may have a unit.
pub fn linear_relations<M: Monoid>(
    forms: &[Shape],
    eliminator: &mut Eliminator<M>,
) -> Result<Vec<Shape>> {
    let mut matrix = Matrix::default();
    let mut columns = FxHashMap::default();
    for form in forms {
        eliminator.context.budget.count(form.tail().len())?;
        for &m in form.tail() {
            let next = columns.len() as u32;
            matrix.pool.push(*columns.entry(m).or_insert(next));
        }
        matrix.rows.push(matrix.last_row(None, form.slot, form.tail().len()));
    }
    // An identity matrix on the right records the combinations, with the latest form first.
    let mut positions = vec![UNKNOWN; columns.len()];
    for (position, row) in matrix.rows.iter_mut().enumerate().rev() {
        row.unit = Some(positions.len() as u32);
        positions.push(position as Monomial);
    }
    matrix.width = positions.len();
    let mut rows = eliminator.echelon(matrix, &positions)?;
    rows.retain(|row| row.lead() != UNKNOWN);
    Ok(rows)
}
