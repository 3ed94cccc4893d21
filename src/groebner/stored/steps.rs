//! Keeps the new elements of each step of F4 over a finite field in the [`Journal`] of a checkpoint.
//!
//! A resumed run selects its pairs as before. It identifies each step by a digest of its input, the
//! *question*, and takes the result from the journal if it is there.

use borsh::{BorshDeserialize, BorshSerialize};

use super::shapes::StoredShapes;
use crate::field::AnyField;
use crate::field::packing::Packing;
use crate::groebner::eliminator::AnyCoefficients;
use crate::groebner::shape::Shape;
use crate::linalg::MatrixContext;
use crate::monomial::Monoid;
use crate::persist::{Digest, Journal, digest};
use crate::run::{Budget, Result};

#[derive(BorshSerialize, BorshDeserialize)]
struct StoredPolynomials {
    shapes: StoredShapes,
    /// The packed coefficients of the tail of each polynomial.
    coefficients: Vec<Vec<u8>>,
}

pub struct StepJournal<'a> {
    journal: Journal<'a, StoredPolynomials>,
    packing: Packing,
    budget: &'a Budget,
}

impl<'a> StepJournal<'a> {
    /// Opens the journal, or returns `None` if there is no checkpoint. `rules` is the digest of the commutation rules.
    pub fn new(field: &AnyField, rules: Digest, context: MatrixContext<'a>) -> Option<Self> {
        let start = || digest(&(Packing::of(field).packed_ring(), rules, context.certifies()));
        let journal = Journal::new(start, context.persistence, context.budget)?;
        Some(Self { journal, packing: Packing::of(field), budget: context.budget })
    }

    /// The digest that identifies a step which reduces some `pairs` and `generators` by a basis of this `size`.
    pub fn question<M: Monoid>(
        &self,
        monomials: &M,
        size: usize,
        pairs: Digest,
        generators: &[Shape],
        coefficients: &dyn AnyCoefficients<M>,
    ) -> Result<Digest> {
        let ordering = (size == 0).then(|| monomials.any_ordering());
        Ok(digest(&(ordering, size, pairs, self.stored(monomials, generators, coefficients)?)))
    }

    /// The new elements of the step, if they are known. They get new slots.
    pub fn recall<M: Monoid>(
        &mut self,
        monomials: &mut M,
        question: Digest,
        coefficients: &mut dyn AnyCoefficients<M>,
    ) -> Result<Option<Vec<Shape>>> {
        self.journal.recall(question, |stored| {
            let Some(mut shapes) = stored.shapes.shapes(monomials, self.budget)? else {
                return Ok(None);
            };
            let Some(slots) = coefficients.unpack(&self.packing, &shapes, &stored.coefficients)
            else {
                return Ok(None);
            };
            let first = coefficients.append(slots);
            shapes.iter_mut().for_each(|shape| shape.slot += first);
            Ok(Some(shapes))
        })
    }

    pub fn note<M: Monoid>(
        &mut self,
        monomials: &M,
        question: Digest,
        new: &[Shape],
        coefficients: &dyn AnyCoefficients<M>,
    ) -> Result<()> {
        self.journal.note(question, self.stored(monomials, new, coefficients)?)
    }

    pub fn close(mut self) -> Result<()> {
        self.journal.write()
    }

    fn stored<M: Monoid>(
        &self,
        monomials: &M,
        shapes: &[Shape],
        coefficients: &dyn AnyCoefficients<M>,
    ) -> Result<StoredPolynomials> {
        let packed =
            |shape: &Shape| self.budget.check().map(|()| coefficients.pack(&self.packing, shape));
        Ok(StoredPolynomials {
            shapes: StoredShapes::of(monomials, shapes, self.budget)?,
            coefficients: shapes.iter().map(packed).collect::<Result<_>>()?,
        })
    }
}
