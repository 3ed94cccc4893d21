//! Monomials, which are exponent vectors or words, and their orderings.
//!
//! Each monomial is stored once, in a *table* that knows the ordering, and a [`Monomial`] is only its number there.
//! To *intern* a monomial is to look up its number, and to add it to the table if it is new. The algorithms see a
//! table through the trait [`Monoid`], so most of them serve both kinds of monomial. A term of a free module is a
//! monomial with a *component*, the number of its unit vector.
//!
//! # Tags
//!
//! A *tag* is an extra symbol that makes a monomial less than all monomials without one. For exponent vectors it is
//! a unit vector, and for words a letter. If each generator gets its own tag as a last term, then any combination of
//! the generators shows its cofactors in the terms that have a tag. The vector of these cofactors is called the
//! *log* of the combination. An *inert* tag does no more than record them. Other tags may lead a polynomial, so that
//! a completion finds the syzygies too.
//!
//! | Part | Job |
//! |---|---|
//! | `exponents` | the table of exponent vectors |
//! | `layout`, `packed` | how an exponent vector is packed into machine words, and the hash set of such vectors |
//! | `products` | a temporary table for the monomials of one matrix |
//! | `ordering`, `matrix_ordering` | orderings of exponent vectors and of free modules |
//! | `grading` | weights under which given polynomials are homogeneous |
//! | `words`, `word_ordering` | the table of words, and their orderings |
//! | `axioms` | the tests that every table and ordering must pass |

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
pub use exponents::{Exponents, check_degree, in_component};
pub use grading::Grading;
pub use ordering::{Criterion, FreeModule, MonomialOrdering};
pub use products::{Detached, Factor, Products, ShelvedProducts};
pub use word_ordering::WordOrdering;
pub use words::{Letter, Words};

use crate::run::{Budget, Result, bad_input, parallel, rearrange};

/// The most variables that a ring may have. The letters of a free algebra and its tags then fit in a [`Letter`].
pub const MOST_VARIABLES: usize = 1 << 15;

pub fn check_variables(count: usize) -> Result<()> {
    if !(1..=MOST_VARIABLES).contains(&count) {
        return Err(bad_input!("a ring has from 1 to {MOST_VARIABLES} variables, not {count}"));
    }
    Ok(())
}

/// A monomial, given by its number in a table. The number means nothing without that table.
pub type Monomial = u32;
/// The monomial 1, in every table.
pub const ONE: Monomial = 0;
/// The placeholder for a monomial that has no number yet.
pub const UNKNOWN: Monomial = Monomial::MAX;

/// An ordering of either kind of monomial.
#[derive(Clone, Debug, PartialEq, Eq, BorshSerialize)]
pub enum AnyOrdering {
    Exponents(MonomialOrdering),
    Words(WordOrdering),
}

/// A factor `variable^exponent`. Outside its table, a monomial is represented as a list of such powers.
///
/// In a module over a ring of `n` variables, the list ends with a power of the variable number `n`, whose exponent
/// is the component.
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

    /// The powers of the variables that occur in an exponent vector.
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

/// An ordered monoid of monomials, represented by a table of the monomials that have occurred so far.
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
    /// The ordering of this table, in the form that [`Monoid::under`] takes.
    fn any_ordering(&self) -> AnyOrdering;
    /// Removes the monomials from number `first` on, except those in `kept`, whose entries are set to their new
    /// numbers.
    fn forget_from(&mut self, first: usize, kept: &mut [Monomial]);
    /// Whether a greater degree makes a greater monomial.
    fn is_graded(&self) -> bool;

    /// Prepares the table for monomials of up to this `degree`. Interning would do so by itself, but it may have to
    /// copy the whole table, and only this method asks the budget first.
    fn make_room(&mut self, _degree: u64, _: &Budget) -> Result<()> {
        Ok(())
    }
    /// The number of the product of `powers`, taken in their order. The product is added to the table if it is new.
    fn intern(&mut self, powers: &[Power]) -> Result<Monomial>;
    /// The monomial `m` as a list of powers. This is the inverse of [`Monoid::intern`].
    fn powers_of(&self, m: Monomial) -> Vec<Power>;
    /// Whether `powers` name only variables and components that this table has. Data from outside the process must
    /// pass this check before they are interned.
    fn accepts_powers(&self, powers: &[Power]) -> bool;
    /// The letters of a word. For an exponent vector the list is empty.
    fn letters(&self, _: Monomial) -> &[Letter] {
        &[]
    }
    fn degree(&self, m: Monomial) -> u32;
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering;
    /// A key that speeds up sorting. Monomials with different keys compare as their keys do, and equal keys say
    /// nothing.
    fn sort_key(&self, _: Monomial) -> [u64; 2] {
        [0; 2]
    }

    /// The number of the unit vector in `m`, counted from 1, or 0 for a monomial of the ring.
    fn component(&self, m: Monomial) -> usize;
    /// An empty table that also has a [tag](self) for each of the leading monomials `leads`.
    fn tagged(&self, leads: &[Monomial], inert: bool) -> Result<Self>;
    /// The tag that [`Monoid::tagged`] gives to the leading monomial at position `i`.
    fn tag(&self, i: usize) -> Power;
    /// The powers of `m` as a term of a vector of cofactors, or `None` if `m` has no tag. For exponent vectors the
    /// component becomes the number of the tag, counted from 1. A word keeps its tag as a letter.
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
    /// As [`Monoid::multiply_all`], but without changing the table. It writes [`UNKNOWN`] for each product that it
    /// does not find.
    fn find_products(&self, by: Multiplier, monomials: &[Monomial], products: &mut [Monomial]);
    /// The multiplier that takes `divisor` to `m`. In a word, `divisor` starts at `offset`.
    fn cofactor(&mut self, m: Monomial, divisor: Monomial, offset: usize) -> Multiplier;

    fn multiply(&mut self, by: Multiplier, m: Monomial) -> Result<Monomial>;

    fn power(&mut self, variable: usize, exponent: u32) -> Result<Monomial> {
        self.intern(&[Power::new(variable, exponent)])
    }

    /// Sorts the `monomials` in ascending order.
    fn sort(&self, monomials: &mut [Monomial], budget: &Budget) -> Result<()> {
        rearrange(monomials, self.descending_order(monomials, 1, budget)?);
        monomials.reverse();
        Ok(())
    }

    /// The positions in `monomials`, ordered from that of the greatest monomial to that of the least.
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

/// The positions in `monomials` in descending order of the monomials. They are compared by `sort_key`, and by
/// `compare` if their keys are equal.
fn descending_order(
    monomials: &[Monomial],
    sort_key: impl Fn(Monomial) -> [u64; 2],
    compare: impl Fn(Monomial, Monomial) -> Ordering + Sync,
    threads: usize,
    budget: &Budget,
) -> Result<Vec<usize>> {
    // Each key is stored beside its monomial, so that most comparisons need no cache miss in the table.
    let mut keyed =
        Vec::from_iter(monomials.iter().zip(0_u32..).map(|(&m, i)| (sort_key(m), m, i)));
    parallel::sort(threads, &mut keyed, budget, |a, b| {
        let key = |[high, low]: [u64; 2]| u128::from(high) << 64 | u128::from(low);
        key(b.0).cmp(&key(a.0)).then_with(|| compare(b.1, a.1))
    })?;
    Ok(keyed.into_iter().map(|(_, _, i)| i as usize).collect())
}

/// Copies monomials from one table into another. It remembers their new numbers, so that each is copied only once.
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

/// The entry for `m` in a vector that is indexed by monomials. The vector is extended with `default` if the table
/// has outgrown it.
#[inline]
pub fn entry<T: Clone>(values: &mut Vec<T>, m: Monomial, default: T) -> &mut T {
    let index = m as usize;
    if index >= values.len() {
        values.resize(index + 1, default);
    }
    &mut values[index]
}
