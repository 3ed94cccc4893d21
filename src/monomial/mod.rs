//! Monomials: exponent vectors and words, each stored once in a table that knows its ordering.

mod exponents;
mod ordering;
mod word_ordering;
mod words;

use std::cmp::Ordering;

pub use exponents::Exponents;
pub use ordering::{Criterion, MonomialOrdering};
pub use word_ordering::WordOrdering;
pub use words::{Letter, Words};

use crate::run::Result;

/// The most variables that a ring may have.
pub const MOST_VARIABLES: usize = 1 << 15;

/// A monomial: its number in a table.
pub type Monomial = u32;
/// The monomial 1, in every table.
pub const ONE: Monomial = 0;

/// A factor `variable^exponent`. Outside its table a monomial is spelled as a list of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Power {
    pub variable: u32,
    pub exponent: u32,
}

/// The map `m -> left * m * right`. Exponent vectors use the left factor only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Multiplier {
    pub left: Monomial,
    pub right: Monomial,
}

impl Multiplier {
    pub const IDENTITY: Self = Self::left(ONE);

    pub const fn left(left: Monomial) -> Self {
        Self { left, right: ONE }
    }

    pub const fn right(right: Monomial) -> Self {
        Self { left: ONE, right }
    }
}

/// An ordered monoid of monomials, as a table of those met so far.
pub trait Monoid: Clone + Send + Sync {
    const COMMUTATIVE: bool;

    fn variables(&self) -> usize;
    /// The number of monomials in the table.
    fn count(&self) -> usize;
    /// A table of the same monoid that holds only 1.
    fn emptied(&self) -> Self;
    /// Whether a greater degree makes a greater monomial.
    fn is_graded(&self) -> bool;

    /// The product of `powers`, in their order.
    fn intern(&mut self, powers: &[Power]) -> Result<Monomial>;
    fn spell(&self, m: Monomial) -> Vec<Power>;
    fn degree(&self, m: Monomial) -> u32;
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering;

    /// Writes the images of `monomials` under `by` into `products`, which is as long.
    fn multiply_all(
        &mut self,
        by: Multiplier,
        monomials: &[Monomial],
        products: &mut [Monomial],
    ) -> Result<()>;
    /// The multiplier that takes `divisor` to `m`. In a word, `divisor` starts at `offset`.
    fn cofactor(&mut self, m: Monomial, divisor: Monomial, offset: usize) -> Multiplier;

    fn multiply(&mut self, by: Multiplier, m: Monomial) -> Result<Monomial> {
        let mut product = [ONE];
        self.multiply_all(by, &[m], &mut product)?;
        Ok(product[0])
    }

    fn power(&mut self, variable: usize, exponent: u32) -> Result<Monomial> {
        self.intern(&[Power { variable: variable as u32, exponent }])
    }

    fn is_homogeneous(&self, support: impl Iterator<Item = Monomial>) -> bool {
        support.map(|m| self.degree(m)).is_sorted_by(|a, b| a == b)
    }

    fn sort_descending(&self, monomials: &mut [Monomial]) {
        monomials.sort_unstable_by(|&a, &b| self.compare(b, a));
    }
}

/// Carries monomials from one table into another, each once.
pub struct Translation<'a, M> {
    source: &'a M,
    images: Vec<Monomial>,
}

impl<'a, M: Monoid> Translation<'a, M> {
    const UNKNOWN: Monomial = Monomial::MAX;

    pub fn new(source: &'a M) -> Self {
        Self { source, images: vec![Self::UNKNOWN; source.count()] }
    }

    pub fn image(&mut self, m: Monomial, target: &mut M) -> Result<Monomial> {
        let image = &mut self.images[m as usize];
        if *image == Self::UNKNOWN {
            *image = target.intern(&self.source.spell(m))?;
        }
        Ok(*image)
    }
}

/// The entry of `m` in a vector that grows with the table.
#[inline]
pub fn entry<T: Clone>(values: &mut Vec<T>, m: Monomial, default: T) -> &mut T {
    let index = m as usize;
    if index >= values.len() {
        values.resize(index + 1, default);
    }
    &mut values[index]
}
