//! Noting the steps of a first run, while other images of the input confirm them.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::coefficients::{AnyCoefficients, MatrixStep, NewSlots, ProductStep, RelationStep};
use super::trace::Trace;
use super::trace::{TraceStep, prune};
use crate::groebner::shape::Shape;
use crate::linalg::{Matrix, MatrixContext};
use crate::run::{Budget, Fault, Result};

/// A trace as the first run notes it.
pub struct Learning<'a, M> {
    trace: Trace,
    /// Other images of the input, on which every step is done in full as it is noted. As long as
    /// the results fit, those are runs of their own whose symbolic work came free.
    witnesses: Vec<&'a mut dyn AnyCoefficients<M>>,
    is_confirmed: AtomicBool,
}

/// What the witnesses made of a matrix.
pub struct Confirmation {
    slots: Vec<NewSlots>,
    is_pruned: bool,
}

impl<'a, M> Learning<'a, M> {
    pub fn new(witnesses: Vec<&'a mut dyn AnyCoefficients<M>>) -> Self {
        Self { trace: Trace::default(), witnesses, is_confirmed: true.into() }
    }

    /// `None` if a witness disagreed. The run then ended with an error that means nothing else.
    pub fn into_trace(self) -> Option<Trace> {
        if self.is_confirmed.into_inner() { Some(self.trace) } else { None }
    }

    /// What a witness found, if it fits. One of two images is unlucky if they disagree, and the run
    /// might then never end.
    fn agreed<T>(&self, found: Result<Option<T>>) -> Result<T> {
        match found {
            Ok(Some(found)) => Ok(found),
            Err(fault) if !fault.is_bad_luck() => Err(fault),
            // Either the results differ, or a witness that is no field has met a zero divisor.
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

    /// Leaves in the `step` only what a replay needs of its matrix.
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

    pub fn forget_all_but(&mut self, shapes: &[Shape]) {
        for witness in &mut self.witnesses {
            witness.forget_all_but(shapes);
        }
    }
}
