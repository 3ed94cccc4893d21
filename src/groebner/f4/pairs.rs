//! What the main loop of F4 needs from a monoid, so that it serves both exponent vectors and words: a set of
//! critical [`Pairs`], and the quicker ways to build matrices that a [`GroebnerMonoid`] may offer.

use std::cmp::Reverse;

use super::F4;
use crate::division::{Divisible, Divisor};
use crate::groebner::algorithm::{ShapeList, Wanted};
use crate::groebner::completion::by_cones;
use crate::groebner::eliminator::Eliminator;
use crate::groebner::normal_forms::NormalForms;
use crate::groebner::shape::Shape;
use crate::groebner::symbolic::Batch;
use crate::monomial::{Monoid, Monomial, Multiplier, Power};
use crate::run::{Budget, Result};

/// One of the two multiples whose difference is an S-polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PairRow {
    /// The leading monomial of both multiples.
    pub common_multiple: Monomial,
    /// The position of the polynomial in the basis.
    pub element: usize,
    pub by: Multiplier,
}

impl PairRow {
    /// The element and its multiplier, in a form that does not depend on how the table numbers its monomials.
    pub fn stored_form(&self, monomials: &impl Monoid) -> (usize, [Vec<Power>; 2]) {
        (self.element, [self.by.left, self.by.right].map(|m| monomials.powers_of(m)))
    }
}

/// The critical pairs of a growing list of leading monomials. The degree of a pair is its sugar.
pub trait Pairs<M: Monoid>: Sync {
    fn new(monomials: &M, has_product_criterion: bool) -> Self;
    /// Appends a lead that no earlier lead divides. The sugar of its element is the degree of the lead plus `ecart`.
    fn insert(&mut self, monomials: &M, lead: Monomial, ecart: u32, _: &Budget) -> Result<()>;
    /// Ends a series of insertions. `divisor` and `size` may ignore the new leads until this is called.
    fn settle(&mut self, _: &M, _: &Budget) -> Result<()> {
        Ok(())
    }
    /// Promises that no pair above this degree will be removed. Once only such pairs are left,
    /// `least_degree` may return the degree of any of them, which saves a search.
    fn expect_bound(&mut self, _max_degree: u32) {}
    /// The least degree of a pair that no criterion rules out.
    fn least_degree(&mut self, monomials: &M, _: &Budget) -> Result<Option<u32>>;
    /// Removes the pairs of a degree, and returns the two rows of each, one after the other.
    fn remove(&mut self, monomials: &mut M, degree: u32, _: &Budget) -> Result<Vec<PairRow>>;
    /// An element whose lead divides `m`.
    fn divisor(&self, monomials: &M, m: Monomial) -> Option<Divisor>;
    /// The number of minimal leads.
    fn size(&self) -> usize;

    /// The degree of a monomial, under the grading by which pairs are taken.
    fn degree(&self, monomials: &M, m: Monomial) -> u32 {
        monomials.degree(m)
    }
}

/// Removes repeated `pair_rows`, and groups the others by their common multiple. In each group the latest
/// element comes first.
pub fn grouped(mut pair_rows: Vec<PairRow>) -> Vec<PairRow> {
    pair_rows.sort_unstable_by_key(|pair_row| {
        (pair_row.common_multiple, Reverse(pair_row.element), pair_row.by)
    });
    pair_rows.dedup();
    pair_rows
}

/// A monoid in which Gröbner bases are computed from critical pairs.
pub trait GroebnerMonoid: Divisible {
    type Pairs: Pairs<Self>;
    /// What [`GroebnerMonoid::step`] keeps for the next one.
    type Workspace: Default + Sync;

    /// Tells the pairs what the waiting generators show about the size of the basis, before the first step.
    fn foresee(&self, _: &mut F4<Self>, _: &Eliminator<Self>) -> Result<()> {
        Ok(())
    }

    /// Reduces all pairs and generators of the least degree.
    fn step(
        &mut self,
        state: &mut F4<Self>,
        degree: u32,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<()> {
        let pair_rows = state.pairs.remove(self, degree, eliminator.context.budget)?;
        let generators = state.generators_due(degree);
        state.reduce(self, pair_rows, generators, degree, eliminator)
    }

    /// The polynomials that [grouped] pairs and some generators add to the basis, with descending leads.
    /// Returns `None` if this monoid has no quicker way to them than the general one of [`F4`].
    fn new_elements(
        &mut self,
        _: &mut F4<Self>,
        _pair_rows: &[PairRow],
        _generators: &[Shape],
        _: &mut Eliminator<Self>,
    ) -> Result<Option<Vec<Shape>>> {
        Ok(None)
    }

    /// A member of the ideal with the reducible lead `m` that saves many steps of reduction, if this monoid finds one.
    fn shortcut(
        &mut self,
        _m: Monomial,
        _: &F4<Self>,
        _: &mut Eliminator<Self>,
    ) -> Result<Option<Shape>> {
        Ok(None)
    }

    /// The remainders of a batch by a Gröbner basis. Returns `None` if this monoid has no quicker way to
    /// them than [`remainders`](crate::groebner::normal_forms::remainders). Each row must be bounded by some
    /// monomial of the table.
    fn normal_forms(
        &mut self,
        _: &Batch,
        _basis: &[Shape],
        _: &mut Eliminator<Self>,
    ) -> Result<Option<Vec<Shape>>> {
        Ok(None)
    }

    /// The result of a `plan` whose `generators` have tags. Returns `None` if this monoid has no quicker way to it than
    /// [`F4WithCofactors`](super::F4WithCofactors).
    fn normal_forms_with_logs(
        &mut self,
        _plan: &NormalForms,
        _generators: &[Shape],
        _queries: &[Shape],
        _: &mut Eliminator<Self>,
    ) -> Result<Option<ShapeList>> {
        Ok(None)
    }

    /// Computes the wanted basis from any Gröbner basis.
    fn complete_basis(
        &mut self,
        groebner: ShapeList,
        wanted: Wanted,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<ShapeList> {
        by_cones(self, groebner, wanted, eliminator)
    }
}
