//! Records the steps of a first run as a trace, and checks each of them on other images of the input.
//!
//! A trace from an unlucky image would mislead all its replays. So each step is also done on further images, the
//! *witnesses*, with all its rows. The run is abandoned as soon as a witness gets a result that does not fit.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::coefficients::{AnyCoefficients, MatrixStep, NewSlots, ProductStep, RelationStep};
use super::quotient_steps::QuotientStep;
use super::trace::{Trace, TraceStep, prune};
use crate::groebner::shape::Shape;
use crate::linalg::{Matrix, MatrixContext};
use crate::run::{Budget, Fault, Result};

/// A trace that is being recorded.
pub struct Learning<'a, M> {
    trace: Trace,
    /// The coefficients of the witnesses. As long as their results fit, each is a complete run of its own,
    /// which gets its symbolic work from the first run.
    witnesses: Vec<&'a mut dyn AnyCoefficients<M>>,
    is_confirmed: AtomicBool,
}

/// The rows that each witness got from a matrix, and whether the matrix was then [pruned](prune).
pub struct Confirmation {
    slots: Vec<NewSlots>,
    is_pruned: bool,
}

impl<'a, M> Learning<'a, M> {
    pub fn new(witnesses: Vec<&'a mut dyn AnyCoefficients<M>>) -> Self {
        Self { trace: Trace::default(), witnesses, is_confirmed: true.into() }
    }

    /// The finished trace, or `None` if a witness disagreed. In that case the run has ended with [`Fault::Unlucky`].
    pub fn into_trace(self) -> Option<Trace> {
        if self.is_confirmed.into_inner() { Some(self.trace) } else { None }
    }

    /// Returns the result of a witness if it fits, and else ends the run. If two images disagree then one of
    /// them is unlucky, and a run on an unlucky image might never end.
    fn agreed<T>(&self, found: Result<Option<T>>) -> Result<T> {
        match found {
            Ok(Some(found)) => Ok(found),
            Err(fault) if !fault.is_bad_luck() => Err(fault),
            // Either the result does not fit, or the witness computes in a ring and has met a zero divisor.
            Ok(None) | Err(_) => {
                self.is_confirmed.store(false, Relaxed);
                Err(Fault::Unlucky)
            }
        }
    }

    fn confirm(
        &mut self,
        mut fits: impl FnMut(&mut dyn AnyCoefficients<M>) -> Result<bool>,
    ) -> Result<()> {
        for i in 0..self.witnesses.len() {
            let fits = fits(self.witnesses[i]);
            self.agreed(fits.map(|fits| fits.then_some(())))?;
        }
        Ok(())
    }

    /// Repeats an elimination on every witness, and then drops from `step` the parts of its matrix that a
    /// replay does not need.
    pub fn confirm_matrix(
        &self,
        step: &mut MatrixStep,
        context: MatrixContext,
    ) -> Result<Confirmation> {
        let found =
            self.witnesses.iter().map(|witness| self.agreed(witness.confirm_matrix(step, context)));
        let slots = found.collect::<Result<_>>()?;
        if step.outputs.is_empty() {
            step.matrix = Matrix::default();
        }
        step.matrix.pool.shrink_to_fit();
        Ok(Confirmation { slots, is_pruned: prune(step) })
    }

    pub fn note_matrix(&mut self, step: MatrixStep, confirmation: Confirmation) {
        for (witness, slots) in self.witnesses.iter_mut().zip(confirmation.slots) {
            witness.append(slots);
        }
        if !step.outputs.is_empty() {
            self.trace.steps.push(TraceStep::Matrix { step, is_pruned: confirmation.is_pruned });
        }
    }

    pub fn note_product(
        &mut self,
        step: ProductStep,
        monomials: &mut M,
        budget: &Budget,
    ) -> Result<()> {
        self.confirm(|witness| witness.confirm_product(&step, monomials, budget))?;
        self.trace.steps.push(TraceStep::Product(step));
        Ok(())
    }

    pub fn note_relation(&mut self, step: RelationStep, context: MatrixContext) -> Result<()> {
        self.confirm(|witness| witness.confirm_relation(&step, context))?;
        self.trace.steps.push(TraceStep::Relation(step));
        Ok(())
    }

    pub fn note_answer(&mut self, step: QuotientStep, context: MatrixContext) -> Result<()> {
        self.confirm(|witness| witness.confirm_answer(&step, context))?;
        self.trace.steps.push(TraceStep::Quotient(step));
        Ok(())
    }

    pub fn forget_all_but(&mut self, shapes: &[Shape]) {
        for witness in &mut self.witnesses {
            witness.forget_all_but(shapes);
        }
    }
}
