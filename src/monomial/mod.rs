//! Monomials: exponent vectors and words, each stored once in a table that knows its ordering.
//!
//! A *tag* is a further symbol below all monomials: a unit vector for exponent vectors, a letter for
//! words. If each generator gets its own tag as a last term, then any combination of them shows its
//! cofactors in the terms that have a tag. An *inert* tag does only that. Other tags may lead a
//! polynomial, so that a completion finds the syzygies too.

#[cfg(test)]
mod axioms;
mod exponents;
mod grading;
mod layout;
mod matrix_ordering;
mod ordering;
mod packed;
mod products;
mod word_ordering;
mod words;

use std::cmp::Ordering;

use borsh::{BorshDeserialize, BorshSerialize};
pub use exponents::Exponents;
pub use grading::Grading;
pub use ordering::{Criterion, FreeModule, MonomialOrdering};
pub use products::{Detached, Factor, Products};
pub use word_ordering::WordOrdering;
pub use words::{Letter, Words};

use crate::run::{Budget, Result, bad_input, parallel, rearrange};

/// The most variables that a ring may have. With its tags, a free algebra still fits a [`Letter`].
pub const MOST_VARIABLES: usize = 1 << 15;

pub fn check_variables(count: usize) -> Result<()> {
    if !(1..=MOST_VARIABLES).contains(&count) {
        return Err(bad_input!("a ring has from 1 to {MOST_VARIABLES} variables, not {count}"));
    }
    Ok(())
}

/// A monomial: its number in a table.
pub type Monomial = u32;
/// The monomial 1, in every table.
pub const ONE: Monomial = 0;
/// Stands for a monomial that has no number yet.
pub const UNKNOWN: Monomial = Monomial::MAX;

/// An ordering of either kind of monomial.
#[derive(Clone, Debug, PartialEq, Eq, BorshSerialize)]
pub enum AnyOrdering {
    Exponents(MonomialOrdering),
    Words(WordOrdering),
}

/// A factor `variable^exponent`. Outside its table a monomial is spelled as a list of these.
///
/// In a module the list ends with the variable after the ring's last, to the power of the component.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, BorshSerialize, BorshDeserialize,
)]
pub struct Power {
    pub variable: u32,
    pub exponent: u32,
}

impl Power {
    pub fn new(variable: usize, exponent: u32) -> Self {
        Self { variable: variable as u32, exponent }
    }

    /// The factors of an exponent vector.
    pub fn of_exponents(exponents: &[u32]) -> Vec<Self> {
        let powers = exponents.iter().enumerate().filter(|&(_, &exponent)| exponent > 0);
        powers.map(|(variable, &exponent)| Self::new(variable, exponent)).collect()
    }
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
pub trait Monoid: Clone + Send + Sync + 'static {
    const COMMUTATIVE: bool;

    fn variables(&self) -> usize;
    /// The number of monomials in the table.
    fn count(&self) -> usize;
    /// About how much memory a copy of the table takes.
    fn bytes(&self) -> usize;
    /// A table of the same monoid that holds only 1.
    fn emptied(&self) -> Self;
    /// An empty table under an `ordering` of this kind of monomial.
    fn under(ordering: &AnyOrdering) -> Self;
    /// The inverse of [`Monoid::under`].
    fn any_ordering(&self) -> AnyOrdering;
    /// Forgets the monomials from number `first` on, but for `kept`, which get new numbers.
    fn forget_from(&mut self, first: usize, kept: &mut [Monomial]);
    /// Whether a greater degree makes a greater monomial.
    fn is_graded(&self) -> bool;

    /// Gets ready for monomials of up to `degree`. Whatever adds a monomial does so by itself, but
    /// it may take a copy of the table, and here the budget is asked first.
    fn make_room(&mut self, _degree: u64, _: &Budget) -> Result<()> {
        Ok(())
    }
    /// The product of `powers`, in their order.
    fn intern(&mut self, powers: &[Power]) -> Result<Monomial>;
    /// The inverse of [`Monoid::intern`].
    fn powers_of(&self, m: Monomial) -> Vec<Power>;
    /// Whether [`Monoid::intern`] knows the variables and the component, in what came from outside.
    fn accepts_powers(&self, powers: &[Power]) -> bool;
    /// Those of a word. An exponent vector has none.
    fn letters(&self, _: Monomial) -> &[Letter] {
        &[]
    }
    fn degree(&self, m: Monomial) -> u32;
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering;
    /// Orders monomials as [`Monoid::compare`] does, where it differs.
    fn sort_key(&self, _: Monomial) -> [u64; 2] {
        [0; 2]
    }

    /// The unit vector of a module that `m` belongs to, from 1; else 0.
    fn component(&self, m: Monomial) -> usize;
    /// An empty table with a [tag](self) for each of `leads`.
    fn tagged(&self, leads: &[Monomial], inert: bool) -> Result<Self>;
    /// The tag that [`Monoid::tagged`] gives to lead number `i`.
    fn tag(&self, i: usize) -> Power;
    /// A monomial with a tag as a log spells it: in the unit vector, or with the further letter,
    /// of the tag's number.
    fn cofactor_powers(&self, m: Monomial) -> Option<Vec<Power>>;
    /// Whether `m` has an inert tag, so that it neither reduces nor is reduced.
    fn is_inert(&self, m: Monomial) -> bool;
    /// Whether polynomials here generate ideals, not submodules.
    fn is_ring(&self) -> bool;

    /// Writes the images of `monomials` under `by` into `products`, which is as long.
    fn multiply_all(
        &mut self,
        by: Multiplier,
        monomials: &[Monomial],
        products: &mut [Monomial],
        budget: &Budget,
    ) -> Result<()>;
    /// As [`Monoid::multiply_all`], but leaves the table alone: it may write [`UNKNOWN`] instead.
    fn find_products(&self, by: Multiplier, monomials: &[Monomial], products: &mut [Monomial]);
    /// The multiplier that takes `divisor` to `m`. In a word, `divisor` starts at `offset`.
    fn cofactor(&mut self, m: Monomial, divisor: Monomial, offset: usize) -> Multiplier;

    fn multiply(&mut self, by: Multiplier, m: Monomial) -> Result<Monomial>;

    fn power(&mut self, variable: usize, exponent: u32) -> Result<Monomial> {
        self.intern(&[Power::new(variable, exponent)])
    }

    /// Sorts monomials, ascending.
    fn sort(&self, monomials: &mut [Monomial], budget: &Budget) -> Result<()> {
        rearrange(monomials, self.descending_order(monomials, 1, budget)?);
        monomials.reverse();
        Ok(())
    }

    /// The positions of `monomials`, from that of the greatest on.
    fn descending_order(
        &self,
        monomials: &[Monomial],
        threads: usize,
        budget: &Budget,
    ) -> Result<Vec<usize>> {
        descending_order(
            monomials,
            |m| self.sort_key(m),
            |a, b| self.compare(a, b),
            threads,
            budget,
        )
    }

    fn is_homogeneous(&self, support: impl Iterator<Item = Monomial>) -> bool {
        let mut degrees = support.map(|m| self.degree(m));
        let first = degrees.next();
        degrees.all(|degree| Some(degree) == first)
    }
}

/// The positions of `monomials` from the greatest on, by their `sort_key` and then by `compare`.
fn descending_order(
    monomials: &[Monomial],
    sort_key: impl Fn(Monomial) -> [u64; 2],
    compare: impl Fn(Monomial, Monomial) -> Ordering + Sync,
    threads: usize,
    budget: &Budget,
) -> Result<Vec<usize>> {
    // Keys beside the items spare the sort a cache miss in each comparison.
    let mut keyed =
        Vec::from_iter(monomials.iter().zip(0_u32..).map(|(&m, i)| (sort_key(m), m, i)));
    parallel::sort(threads, &mut keyed, budget, |a, b| {
        let key = |[high, low]: [u64; 2]| u128::from(high) << 64 | u128::from(low);
        key(b.0).cmp(&key(a.0)).then_with(|| compare(b.1, a.1))
    })?;
    Ok(keyed.into_iter().map(|(_, _, i)| i as usize).collect())
}

/// Carries monomials from one table into another, each once.
pub struct Translation<'a, M> {
    source: &'a M,
    images: Vec<Monomial>,
}

impl<'a, M: Monoid> Translation<'a, M> {
    pub fn new(source: &'a M) -> Self {
        Self { source, images: vec![UNKNOWN; source.count()] }
    }

    pub fn image(&mut self, m: Monomial, target: &mut M) -> Result<Monomial> {
        let image = &mut self.images[m as usize];
        if *image == UNKNOWN {
            *image = target.intern(&self.source.powers_of(m))?;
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
