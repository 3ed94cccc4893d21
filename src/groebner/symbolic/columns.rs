//! The monomials of a matrix that is being built, numbered in the order of their discovery.

use std::hash::Hash;

use crate::monomial::{Factor, Monoid, Monomial, Multiplier, Products, UNKNOWN, entry};
use crate::run::{Budget, Result};

/// An exponent vector of at most this many machine words counts as short.
const SHORT_VECTOR: usize = 8;
const WORDS_BETWEEN_CHECKS: usize = 1 << 12;

pub trait Columns: Sync {
    /// What a polynomial is multiplied by.
    type Factor: Copy + Eq + Hash + Send + Sync;

    fn count(&self) -> usize;
    /// Writes the column of `by` times each of `monomials`. A product that is new gets the next column.
    fn multiply_all(
        &mut self,
        by: Self::Factor,
        monomials: &[Monomial],
        columns: &mut [u32],
        budget: &Budget,
    ) -> Result<()>;
    /// As [`Self::multiply_all`], but adds no column, so threads can call it at the same time. It may write
    /// [`UNKNOWN`] for any product, and does so for each new one.
    fn find_all(&self, by: Self::Factor, monomials: &[Monomial], columns: &mut [u32]);
    /// The positions in `columns`, sorted by descending monomial.
    fn descending_order(&self, columns: &[u32], threads: usize, _: &Budget) -> Result<Vec<usize>>;

    fn multiply(&mut self, by: Self::Factor, m: Monomial, budget: &Budget) -> Result<u32> {
        let mut column = [UNKNOWN];
        self.multiply_all(by, &[m], &mut column, budget)?;
        Ok(column[0])
    }
}

impl Columns for Products<'_> {
    type Factor = Factor;

    fn count(&self) -> usize {
        self.count()
    }

    #[inline]
    fn multiply_all(
        &mut self,
        by: Factor,
        monomials: &[Monomial],
        columns: &mut [u32],
        budget: &Budget,
    ) -> Result<()> {
        // The builder counts the work of each product as if the vectors were short, so long ones are counted here.
        if self.words() <= SHORT_VECTOR {
            self.multiply_all(by, monomials, columns);
            return Ok(());
        }
        let most = WORDS_BETWEEN_CHECKS.div_ceil(self.words());
        for (monomials, columns) in monomials.chunks(most).zip(columns.chunks_mut(most)) {
            self.multiply_all(by, monomials, columns);
            budget.count(monomials.len() * self.words())?;
        }
        Ok(())
    }

    fn find_all(&self, by: Factor, monomials: &[Monomial], columns: &mut [u32]) {
        self.find_all(by, monomials, columns);
    }

    fn descending_order(
        &self,
        columns: &[u32],
        threads: usize,
        budget: &Budget,
    ) -> Result<Vec<usize>> {
        self.descending_order(columns, threads, budget)
    }
}

/// Columns whose monomials are entered in the main table. This works for every monoid.
pub struct InTable<'a, M> {
    pub table: &'a mut M,
    /// The monomial of each column.
    pub monomials: Vec<Monomial>,
    /// The column of each monomial of the table, or [`UNKNOWN`].
    columns: Vec<u32>,
}

impl<'a, M> InTable<'a, M> {
    pub fn new(table: &'a mut M) -> Self {
        Self { table, monomials: Vec::new(), columns: Vec::new() }
    }
}

impl<M: Monoid> Columns for InTable<'_, M> {
    type Factor = Multiplier;

    fn count(&self) -> usize {
        self.monomials.len()
    }

    fn multiply_all(
        &mut self,
        by: Multiplier,
        monomials: &[Monomial],
        columns: &mut [u32],
        budget: &Budget,
    ) -> Result<()> {
        self.table.multiply_all(by, monomials, columns, budget)?;
        for product in columns {
            let column = entry(&mut self.columns, *product, UNKNOWN);
            if *column == UNKNOWN {
                *column = self.monomials.len() as u32;
                self.monomials.push(*product);
            }
            *product = *column;
        }
        Ok(())
    }

    fn find_all(&self, by: Multiplier, monomials: &[Monomial], columns: &mut [u32]) {
        self.table.find_products(by, monomials, columns);
        for product in columns {
            *product = self.columns.get(*product as usize).copied().unwrap_or(UNKNOWN);
        }
    }

    fn descending_order(
        &self,
        columns: &[u32],
        threads: usize,
        budget: &Budget,
    ) -> Result<Vec<usize>> {
        let monomials = Vec::from_iter(columns.iter().map(|&c| self.monomials[c as usize]));
        self.table.descending_order(&monomials, threads, budget)
    }
}
