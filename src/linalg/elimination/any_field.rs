//! Eliminates a single matrix over a field that is chosen at run time.

use super::{MatrixField, without_kernel};
use crate::field::{AnyField, Field, Scalar};
use crate::linalg::compact::{FieldUser, with_compact_field};
use crate::linalg::context::MatrixContext;
use crate::linalg::fraction_free;
use crate::linalg::matrix::{Goal, Matrix, Reduced, Sparse};
use crate::run::Result;

impl MatrixField for AnyField {
    fn as_any_field(&self) -> Option<&AnyField> {
        Some(self)
    }

    /// Over a finite field, the entries are converted to the compact form and the result is converted back.
    /// An algorithm with many matrices avoids this by converting its input once.
    fn eliminate(
        &self,
        matrix: &Matrix,
        slots: &[Vec<Scalar>],
        goal: Goal,
        experiment: u64,
        context: MatrixContext,
    ) -> Result<Reduced<Scalar>> {
        if self.is_finite() {
            let elimination = CompactElimination { matrix, slots, goal, experiment, context };
            if let Some(reduced) = with_compact_field(self, elimination, context.budget)? {
                return Ok(reduced);
            }
        }
        if fraction_free::serves(self) {
            return fraction_free::eliminate(self, matrix, slots, goal, context);
        }
        without_kernel(self, matrix, slots, goal, context)
    }
}

struct CompactElimination<'a> {
    matrix: &'a Matrix,
    slots: &'a [Vec<Scalar>],
    goal: Goal,
    experiment: u64,
    context: MatrixContext<'a>,
}

impl FieldUser for CompactElimination<'_> {
    /// The reduced rows, or `None` if the field has no compact form.
    type Output = Option<Reduced<Scalar>>;

    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
        if field.as_any_field().is_some() {
            return Ok(None);
        }
        let Self { matrix, slots, goal, experiment, context } = self;
        let mut pace = context.budget.pace();
        let mut compact = Vec::with_capacity(slots.len());
        for slot in slots {
            pace.step(1 + slot.len())?;
            compact.push(Vec::from_iter(slot.iter().map(|c| field.element(c.clone()))));
        }
        let reduced = field.eliminate(matrix, &compact, goal, experiment, context)?;
        let mut rows = Vec::with_capacity(reduced.rows.len());
        for Sparse { columns, entries } in reduced.rows {
            pace.step(1 + entries.len())?;
            rows.push(Sparse {
                columns,
                entries: entries.iter().map(|c| field.to_scalar(c)).collect(),
            });
        }
        Ok(Some(Reduced { rows, spanning: reduced.spanning }))
    }
}
