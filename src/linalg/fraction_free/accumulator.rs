//! The reduction of one row, which is spread out over all columns while it lasts.
//!
//! Products of short integers are added up in 128 bits, beside the long values. Products of polynomials
//! are only noted, and those of one column are formed together when that column is reached.

use std::mem;

use super::domain::{Integral, RowArithmetic, RowEntry};
use super::{IntegralMatrix, IntegralReducer, IntegralRow};
use crate::arith::CommutativeRing;
use crate::run::{Budget, Pace, Result};

/// An operation on short integers takes this much work, in machine words touched.
pub const WORK_OF_AN_OPERATION: usize = 8;

/// Products of numbers of so many bits are added in machine words. Each reducer adds to a column at most
/// once, and there are fewer than 2^32 of them.
pub const SHORT_BITS: u32 = 46;

pub struct Accumulator<'a, D: RowArithmetic> {
    domain: D,
    values: Vec<RowEntry<D>>,
    /// For each column, a sum of short products that is yet to be added to its value.
    short_sums: Vec<i128>,
    /// A bit for each column that may hold a value.
    marks: Vec<u64>,
    pace: Pace<'a>,
    /// If the ring gathers products, this has the column of each reducer so far, with its factor.
    factors: Vec<(usize, RowEntry<D>)>,
    /// For each column, the products that are yet to be subtracted. Each is the position of a factor,
    /// and that of an entry of its reducer.
    products: Vec<Vec<(usize, usize)>>,
}

impl<'a, D: RowArithmetic> Accumulator<'a, D> {
    pub fn new(domain: D, width: usize, budget: &'a Budget) -> Result<Self> {
        budget.reserve(width * size_of::<(RowEntry<D>, i128)>())?;
        Ok(Self {
            domain,
            values: vec![domain.ring().zero(); width],
            short_sums: vec![0; width],
            marks: vec![0; width.div_ceil(64)],
            pace: budget.pace(),
            factors: Vec::new(),
            products: vec![Vec::new(); if D::GATHERS_PRODUCTS { width } else { 0 }],
        })
    }

    #[inline]
    fn mark(&mut self, column: u32) -> usize {
        self.marks[column as usize / 64] |= 1 << (column % 64);
        column as usize
    }

    /// The remainder of a row, which may have a further entry 1 in the column `unit`.
    pub fn reduce(
        &mut self,
        unit: Option<u32>,
        columns: &[u32],
        entries: &Integral<D>,
        matrix: &IntegralMatrix<D>,
    ) -> Result<IntegralRow<D>> {
        let domain = self.domain;
        if let Some(unit) = unit {
            let unit = self.mark(unit);
            self.values[unit] = domain.as_element(&entries.denominator);
        }
        for (&column, entry) in columns.iter().zip(&entries.numerators) {
            let column = self.mark(column);
            self.values[column].clone_from(entry);
        }
        let mut rest =
            Integral { numerators: Vec::new(), denominator: entries.denominator.clone() };
        let mut columns = Vec::new();
        for word in 0..self.marks.len() {
            while self.marks[word] != 0 {
                let column = 64 * word + self.marks[word].trailing_zeros() as usize;
                self.marks[word] &= self.marks[word] - 1;
                self.settle(column, matrix)?;
                let mut value = mem::replace(&mut self.values[column], domain.ring().zero());
                if self.short_sums[column] != 0 {
                    domain.add_short(&mut value, mem::take(&mut self.short_sums[column]));
                }
                if domain.ring().is_zero(&value) {
                    continue;
                }
                match matrix.reducer(column) {
                    Some(reducer) => {
                        let missing = domain.cancel_one(
                            &mut value,
                            &reducer.1.entries.denominator,
                            &mut self.pace,
                        )?;
                        if let Some(missing) = missing {
                            self.scale(&missing, word, &mut rest, matrix)?;
                        }
                        self.subtract(value, column, reducer)?;
                    }
                    None => {
                        columns.push(column as u32);
                        rest.numerators.push(value);
                    }
                }
            }
        }
        self.factors.clear();
        self.pace.step(self.marks.len())?;
        Ok(IntegralRow { columns, entries: rest })
    }

    /// Subtracts the products that were gathered for a column.
    #[inline]
    fn settle(&mut self, column: usize, matrix: &IntegralMatrix<D>) -> Result<()> {
        if !D::GATHERS_PRODUCTS || self.products[column].is_empty() {
            return Ok(());
        }
        let pair = |(factor, entry): (usize, usize)| {
            let (lead, factor) = &self.factors[factor];
            let (_, reducer) = matrix.reducer(*lead).expect("the factor has a reducer");
            [factor, &reducer.entries.numerators[entry]]
        };
        let pairs = Vec::from_iter(self.products[column].drain(..).map(pair));
        self.domain.subtract_products(&mut self.values[column], &pairs, &mut self.pace)
    }

    /// Subtracts `factor` times the numerators of the reducer of the column `lead`.
    fn subtract(
        &mut self,
        factor: RowEntry<D>,
        lead: usize,
        (columns, reducer): (&[u32], &IntegralReducer<D>),
    ) -> Result<()> {
        let domain = self.domain;
        if D::GATHERS_PRODUCTS {
            for (entry, &column) in columns.iter().enumerate() {
                let column = self.mark(column);
                self.products[column].push((self.factors.len(), entry));
            }
            self.factors.push((lead, factor));
            return self.pace.step(columns.len());
        }
        if let Some((factor, entries)) = domain.as_short(&factor).zip(reducer.short.as_ref()) {
            for (&column, &entry) in columns.iter().zip(entries) {
                let column = self.mark(column);
                self.short_sums[column] -= i128::from(factor) * i128::from(entry);
            }
            return self.pace.step(WORK_OF_AN_OPERATION + columns.len());
        }
        for (&column, entry) in columns.iter().zip(&reducer.entries.numerators) {
            let column = self.mark(column);
            domain.subtract_products(
                &mut self.values[column],
                &[[&factor, entry]],
                &mut self.pace,
            )?;
        }
        Ok(())
    }

    /// Multiplies the row and its denominator by `factor`. The columns not yet reached start at
    /// `first_word` of the marks, and the entries before them are the `rest`.
    fn scale(
        &mut self,
        factor: &D::Denominator,
        first_word: usize,
        rest: &mut Integral<D>,
        matrix: &IntegralMatrix<D>,
    ) -> Result<()> {
        let domain = self.domain;
        domain.scale_denominator(&mut rest.denominator, factor)?;
        for value in &mut rest.numerators {
            domain.scale(value, factor, &mut self.pace)?;
        }
        let short_factor = domain.as_short(&domain.as_element(factor));
        for word in first_word..self.marks.len() {
            let mut marks = self.marks[word];
            while marks != 0 {
                let column = 64 * word + marks.trailing_zeros() as usize;
                marks &= marks - 1;
                self.settle(column, matrix)?;
                let value = &mut self.values[column];
                let sum = &mut self.short_sums[column];
                match short_factor {
                    Some(factor) if sum.unsigned_abs() < 1 << SHORT_BITS => {
                        *sum *= i128::from(factor)
                    }
                    _ => domain.add_short(value, mem::take(sum)),
                }
                if !domain.ring().is_zero(value) {
                    domain.scale(value, factor, &mut self.pace)?;
                }
                self.pace.step(1)?;
            }
        }
        Ok(())
    }
}
