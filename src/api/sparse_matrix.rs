//! A square matrix of coefficients.

use std::fmt;

use super::{AnyField, Scalar};
use crate::field::notation::write_term;
use crate::quotient::SparseRows;

/// A square matrix over the field of a ring.
#[derive(Clone)]
pub struct SparseMatrix {
    pub(crate) field: AnyField,
    pub(crate) rows: SparseRows,
}

impl SparseMatrix {
    /// The number of rows, and of columns.
    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// The nonzero entries of a row, each as its column and its text, ascending. Past the last row there are none.
    pub fn row(&self, row: usize) -> impl Iterator<Item = (usize, String)> {
        let entries = self.rows.get(row).into_iter().flatten();
        entries.map(|(column, entry)| (*column, self.text(entry)))
    }

    fn text(&self, entry: &Scalar) -> String {
        let mut text = String::new();
        write_term(&self.field, entry, "", true, &mut text);
        text
    }
}

impl fmt::Debug for SparseMatrix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.size()).map(|row| Vec::from_iter(self.row(row)))).finish()
    }
}
