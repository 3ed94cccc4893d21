//! The span of a growing list of vectors, which finds their linear relations. FGLM spends its time here.
//!
//! This is Gaussian elimination, but not that of `arith/`: vectors arrive one at a time, rows may be
//! sparse, and many rows are added in one pass of the vector kernels.

use super::context::MatrixContext;
use super::elimination::MatrixField;
use super::vector::{Combination, Vector};
use crate::field::Field;
use crate::run::Result;

/// Rows are applied this many at a time, so that a sum is reduced once for all of them.
const CHUNK: usize = 32;

pub struct Span<F: Field> {
    /// An echelon form. Each row goes on with its coordinates in the vectors of the list.
    rows: Vec<Vector<F::Element>>,
    /// Per row, its first nonzero column. It has 1 there, and all later rows 0.
    pivots: Vec<usize>,
}

impl<F: Field> Default for Span<F> {
    fn default() -> Self {
        Self { rows: Vec::new(), pivots: Vec::new() }
    }
}

impl<F: MatrixField> Span<F> {
    /// The combination of the list that cancels `vector`; if there is none, `vector` joins the list.
    pub fn relate(
        &mut self,
        field: &F,
        vector: &[F::Element],
        context: MatrixContext,
    ) -> Result<Option<Vec<F::Element>>> {
        let width = vector.len();
        let rank = self.rows.len();
        let mut row = vector.to_vec();
        row.resize(width + (rank + 1).next_multiple_of(CHUNK), field.zero());
        for (rows, pivots) in self.rows.chunks(CHUNK).zip(self.pivots.chunks(CHUNK)) {
            clear_pivots(field, &mut row, rows, pivots, context)?;
        }
        let Some(pivot) = row[..width].iter().position(|entry| !field.is_zero(entry)) else {
            return Ok(Some(row[width..][..rank].to_vec()));
        };
        row[width + rank] = field.one();
        let inverse = field.invert(&row[pivot], context.budget)?;
        let mut monic = vec![field.zero(); row.len()];
        field.add_combination(&mut monic, &[(inverse, &row)], context)?;
        self.rows.push(Vector::new(field, monic));
        self.pivots.push(pivot);
        Ok(None)
    }
}

/// Finds the factors of `rows` from the pivot columns alone, and then adds them all at once.
fn clear_pivots<F: MatrixField>(
    field: &F,
    row: &mut [F::Element],
    rows: &[Vector<F::Element>],
    pivots: &[usize],
    context: MatrixContext,
) -> Result<()> {
    let start = pivots.iter().copied().min().unwrap_or(0);
    let mut sum = Combination::new(field, row, start, context);
    for (own, &pivot) in rows.iter().zip(pivots) {
        let value = sum.entry(pivot)?;
        if !field.is_zero(&value) {
            sum.add(field.negate(&value), own)?;
        }
    }
    sum.finish()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::SmallPrime;
    use crate::run::Budget;

    #[test]
    fn a_dependent_vector_gets_its_relation() {
        let budget = Budget::default();
        let mut span = Span::default();
        let mut relate = |vector: [i32; 3]| {
            span.relate(&SmallPrime::new(101), &vector, MatrixContext::for_tests(&budget)).unwrap()
        };
        assert_eq!(relate([0, 2, 1]), None);
        assert_eq!(relate([3, 1, 0]), None);
        assert_eq!(relate([6, 12, 5]), Some(vec![-5, -2]));
        assert_eq!(relate([0, 0, 1]), None);
    }
}
