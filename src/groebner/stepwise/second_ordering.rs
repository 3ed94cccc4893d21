//! An ordering beside the main one, by which work or a list is sorted.

use std::cmp::Ordering;

use crate::monomial::{AnyOrdering, Monoid, Monomial};
use crate::run::Result;

/// A second table of the same monomials, or none for the main ordering itself.
pub struct SecondOrdering<M>(Option<M>);

impl<M: Monoid> SecondOrdering<M> {
    pub fn new(ordering: Option<&AnyOrdering>) -> Self {
        Self(ordering.map(M::under))
    }

    pub fn is_main(&self) -> bool {
        self.0.is_none()
    }

    /// What stands for `m` of the `main` table in comparisons.
    pub fn key(&mut self, main: &M, m: Monomial) -> Result<Monomial> {
        self.0.as_mut().map_or(Ok(m), |table| table.intern(&main.powers_of(m)))
    }

    pub fn compare(&self, main: &M, a: Monomial, b: Monomial) -> Ordering {
        self.0.as_ref().unwrap_or(main).compare(a, b)
    }
}
