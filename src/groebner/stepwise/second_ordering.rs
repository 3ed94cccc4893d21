//! A second monomial ordering, which sorts a list or chooses the next prolongation, while the main ordering
//! still decides the leading monomials.

use std::cmp::Ordering;

use crate::monomial::{AnyOrdering, Monoid, Monomial};
use crate::run::Result;

/// A table of monomials under the second ordering, or `None` if that is the main ordering itself.
pub struct SecondOrdering<M>(Option<M>);

impl<M: Monoid> SecondOrdering<M> {
    pub fn new(ordering: Option<&AnyOrdering>) -> Self {
        Self(ordering.map(M::under))
    }

    pub fn is_main(&self) -> bool {
        self.0.is_none()
    }

    /// The monomial that stands for `m`, of the `main` table, in calls of [`Self::compare`].
    pub fn key(&mut self, main: &M, m: Monomial) -> Result<Monomial> {
        self.0.as_mut().map_or(Ok(m), |table| table.intern(&main.powers_of(m)))
    }

    pub fn compare(&self, main: &M, a: Monomial, b: Monomial) -> Ordering {
        self.0.as_ref().unwrap_or(main).compare(a, b)
    }
}
