use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::algebra::Polynomial;
use crate::field::Field;
use crate::monomial::Monomial;

/// The monomials of a polynomial whose coefficients lie elsewhere. Some of those may be zero.
#[derive(Clone, Debug)]
pub struct Shape {
    /// A monomial with coefficient 1. In a basis, the leading one.
    pub unit: Option<Monomial>,
    /// Shared by a family of polynomials, each of which uses a suffix.
    pub support: Arc<[Monomial]>,
    pub start: usize,
    /// Where the coefficients of that suffix are.
    pub slot: usize,
}

/// Whether the monomials agree.
impl PartialEq for Shape {
    fn eq(&self, other: &Self) -> bool {
        self.unit == other.unit && self.tail() == other.tail()
    }
}

impl Shape {
    pub fn tail(&self) -> &[Monomial] {
        &self.support[self.start..]
    }

    /// The leading monomial of a member of a basis.
    pub fn lead(&self) -> Monomial {
        self.unit.expect("members of a basis are monic")
    }

    pub fn monomials(&self) -> impl Iterator<Item = Monomial> {
        self.unit.into_iter().chain(self.tail().iter().copied())
    }

    /// The coefficients of `shapes`, which have distinct slots.
    pub fn select<E>(shapes: &[Self], mut entries: Vec<Vec<E>>) -> Vec<Vec<E>> {
        shapes.iter().map(|shape| std::mem::take(&mut entries[shape.slot])).collect()
    }

    pub fn polynomial<F: Field>(&self, field: &F, coefficients: Vec<F::Element>) -> Polynomial<F> {
        let len = usize::from(self.unit.is_some())
            + coefficients.iter().filter(|c| !field.is_zero(c)).count();
        let mut polynomial = Polynomial {
            monomials: Vec::with_capacity(len),
            coefficients: Vec::with_capacity(len),
        };
        let terms =
            self.monomials().zip(self.unit.map(|_| field.one()).into_iter().chain(coefficients));
        terms.filter(|(_, c)| !field.is_zero(c)).for_each(|(m, c)| polynomial.push(m, c));
        polynomial
    }

    /// The same coefficients at the images of the monomials.
    pub fn relabelled(&self, mut images: Vec<Monomial>) -> Self {
        let unit = self.unit.map(|_| images.remove(0));
        Self { unit, support: images.into(), start: 0, slot: self.slot }
    }
}

/// A multiple of a polynomial.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    /// A column with the entry 1.
    pub unit: Option<u32>,
    /// Where the other entries are.
    pub slot: u32,
    pub len: u32,
    /// Where their columns end in [`Matrix::pool`]. Rows that end together share their columns.
    pub end: usize,
}

impl Row {
    pub fn range(&self) -> Range<usize> {
        self.end - self.len as usize..self.end
    }
}

/// A Macaulay matrix without its entries.
///
/// Columns with a reducer come first, then the free ones, each part descending by monomial. So
/// reducer `c` has its unit in column `c`, and all else to the right of it.
#[derive(Debug, Default)]
pub struct Matrix {
    pub pool: Vec<u32>,
    pub reducers: Vec<Row>,
    /// The rows to be reduced.
    pub rows: Vec<Row>,
    pub width: usize,
}

impl Matrix {
    pub fn columns(&self, row: &Row) -> &[u32] {
        &self.pool[row.range()]
    }

    pub fn free_columns(&self) -> usize {
        self.width - self.reducers.len()
    }

    pub fn reducer_entries(&self) -> usize {
        self.reducers.iter().map(|row| row.len as usize).sum()
    }

    /// Keeps the `rows` named, the reducers that they can reach, and all free columns.
    pub fn restricted_to(&self, rows: &[usize]) -> Self {
        let mut rows: Vec<_> = rows.iter().map(|&i| self.rows[i]).collect();
        let mut reached = vec![false; self.width];
        let reach = |row: &Row, reached: &mut [bool]| {
            self.columns(row).iter().chain(&row.unit).for_each(|&c| reached[c as usize] = true);
        };
        rows.iter().for_each(|row| reach(row, &mut reached));
        let (mut reducers, mut number) = (Vec::new(), Vec::with_capacity(self.width));
        for (column, reducer) in self.reducers.iter().enumerate() {
            number.push(reducers.len() as u32);
            if reached[column] {
                reach(reducer, &mut reached);
                reducers.push(*reducer);
            }
        }
        let width = reducers.len() + self.free_columns();
        number.extend(reducers.len() as u32..width as u32);

        // The longest row of a group brings the columns of the others.
        let mut longest_first = Vec::from_iter(reducers.iter_mut().chain(&mut rows));
        longest_first.sort_by_key(|row| std::cmp::Reverse(row.len));
        let (mut pool, mut ends) = (Vec::new(), FxHashMap::default());
        for row in longest_first {
            row.unit = row.unit.map(|c| number[c as usize]);
            row.end = *ends.entry(row.end).or_insert_with(|| {
                pool.extend(self.columns(row).iter().map(|&c| number[c as usize]));
                pool.len()
            });
        }
        pool.shrink_to_fit();
        reducers.shrink_to_fit();
        Self { pool, reducers, rows, width }
    }
}

/// A reduced row: its nonzero entries, in free columns counted from 0, ascending.
#[derive(Clone, Debug)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Each row's remainder by the reducers.
    Remainders,
    /// The reduced echelon form of those remainders, ascending by leading column.
    Echelon,
}

/// The result of elimination.
pub struct Reduced<E> {
    pub rows: Vec<Sparse<E>>,
    /// Rows of the matrix that span the echelon form, unless random combinations found it.
    pub spanning: Option<Vec<usize>>,
}
