//! The multiplicative variables of a list, for a front end to read row by row.

use std::borrow::Cow;
use std::ops::Range;

use crate::api::{DivisionRecord, Multiplicative};

/// A table with a row for each polynomial. It borrows the record's bits, which the record's public methods
/// would copy into 64 bits each.
pub struct VariableTable<'a>(pub(crate) Cow<'a, [Multiplicative]>);

impl<'a> VariableTable<'a> {
    /// The table of `record`.
    pub fn of(record: &'a DivisionRecord) -> Self {
        Self(Cow::Borrowed(record.separations()))
    }

    /// The positions of the rows.
    pub fn rows(&self) -> Range<usize> {
        0..self.0.len()
    }

    /// The multiplicative variables, ascending: in a free algebra, the left ones.
    pub fn left(&self, row: usize) -> impl Iterator<Item = usize> {
        self.0[row].left.ones()
    }

    /// The right multiplicative variables in a free algebra, ascending.
    pub fn right(&self, row: usize) -> impl Iterator<Item = usize> {
        self.0[row].right.ones()
    }

    /// Each variable that is not among the left ones, with its least forbidden power.
    pub fn forbidden_powers(&self, row: usize) -> impl Iterator<Item = (usize, u32)> {
        let variables = &self.0[row];
        variables.left.zeroes().map(|variable| (variable, variables.power(variable)))
    }
}
