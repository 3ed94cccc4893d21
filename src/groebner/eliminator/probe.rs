//! Computes a number whose poles are the values of the parameters at which an echelon form divides by zero.
//!
//! Let `A` be the square matrix of the pivot columns of the remainders that span the echelon form. The form stays
//! valid at all values of the parameters where `A` is invertible. For random vectors `u` and `v`, the *probe*
//! `u A^-1 v` is a rational function of the parameters that has its poles at the other values. The determinant of `A`
//! would tell as much, but it has its factors to high powers, and so takes many more points to interpolate.

use super::coefficients::{Coefficients, MatrixStep};
use crate::linalg::{Goal, Matrix, MatrixContext, MatrixField};
use crate::run::Result;

impl<F: MatrixField> Coefficients<F> {
    /// Repeats the echelon form of a matrix whose rows are independent, and returns its probe. `weights` has
    /// the entries of `u` and `v` for each row. Returns `None` if the result does not fit.
    pub fn repeat_with_probe(
        &mut self,
        step: &MatrixStep,
        weights: &[[F::Element; 2]],
        context: MatrixContext,
    ) -> Result<Option<F::Element>> {
        debug_assert_eq!(step.matrix.rows.len(), step.outputs.len());
        self.skip_to(step.first_slot);
        let field = &self.field;
        let remainders = field.eliminate(
            &step.matrix,
            &self.slots,
            Goal::Remainders,
            step.experiment,
            context,
        )?;

        // Elimination turns a further column `v` into `A^-1 v`.
        let last = step.matrix.free_columns() as u32;
        let mut bordered = Matrix { width: last as usize + 1, ..Matrix::default() };
        let mut slots = Vec::new();
        for (mut row, [_, v]) in remainders.rows.into_iter().zip(weights) {
            row.columns.push(last);
            row.entries.push(v.clone());
            bordered.pool.extend(&row.columns);
            bordered.rows.push(bordered.last_row(None, slots.len(), row.columns.len()));
            slots.push(row.entries);
        }
        let mut rows =
            field.eliminate(&bordered, &slots, Goal::Echelon, step.experiment, context)?.rows;

        let mut probe = field.zero();
        for (row, [u, _]) in rows.iter_mut().zip(weights) {
            if row.columns.pop_if(|column| *column == last).is_some() {
                let entry = row.entries.pop().expect("each column has its entry");
                field.add_product(&mut probe, u, &entry, context.budget)?;
            }
        }
        let fits = self.store(rows, &step.outputs, context.budget)?;
        Ok(fits.then_some(probe))
    }
}
