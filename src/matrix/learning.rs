//! Noting the steps of a first run, while other images of the input confirm them.

use super::coefficients::{AnyCoefficients, MatrixStep, ProductStep, RelationStep};
use super::trace::{Step, prune};
use super::{MatrixContext, Shape, Trace};
use crate::run::{Budget, Error, Result, bad_input};

/// A trace as the first run notes it.
pub struct Learning<'a, M> {
    trace: Trace,
    /// Other images of the input, on which every step is done in full as it is noted. As long as
    /// the results fit, those are runs of their own whose symbolic work came free.
    witnesses: Vec<&'a mut dyn AnyCoefficients<M>>,
    is_confirmed: bool,
}

impl<'a, M> Learning<'a, M> {
    pub fn new(witnesses: Vec<&'a mut dyn AnyCoefficients<M>>) -> Self {
        Self { trace: Trace::default(), witnesses, is_confirmed: true }
    }

    /// `None` if a witness disagreed. The run then ended with an error that means nothing else.
    pub fn into_trace(self) -> Option<Trace> {
        if self.is_confirmed { Some(self.trace) } else { None }
    }

    /// One of two images is unlucky if they disagree, and the run might then never end.
    fn confirm(
        &mut self,
        mut fits: impl FnMut(&mut dyn AnyCoefficients<M>) -> Result<bool>,
    ) -> Result<()> {
        for witness in &mut self.witnesses {
            match fits(*witness) {
                Ok(true) => {}
                // A witness that is no field may meet a zero divisor.
                Ok(false) | Err(Error::Input(_)) => {
                    self.is_confirmed = false;
                    return Err(bad_input!("two images disagree"));
                }
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    pub(super) fn note_matrix(
        &mut self,
        mut step: MatrixStep,
        context: MatrixContext,
    ) -> Result<()> {
        let context = context.for_experiment(step.experiment);
        self.confirm(|witness| witness.confirm_matrix(&step, context))?;
        if !step.outputs.is_empty() {
            let is_pruned = prune(&mut step);
            self.trace.steps.push(Step::Matrix { step, is_pruned });
        }
        Ok(())
    }

    pub(super) fn note_product(
        &mut self,
        step: ProductStep,
        monomials: &mut M,
        budget: &Budget,
    ) -> Result<()> {
        self.confirm(|witness| witness.confirm_product(&step, monomials, budget))?;
        self.trace.steps.push(Step::Product(step));
        Ok(())
    }

    pub(super) fn note_relation(
        &mut self,
        step: RelationStep,
        context: MatrixContext,
    ) -> Result<()> {
        self.confirm(|witness| witness.confirm_relation(&step, context))?;
        self.trace.steps.push(Step::Relation(step));
        Ok(())
    }

    pub(super) fn forget_all_but(&mut self, shapes: &[Shape]) {
        for witness in &mut self.witnesses {
            witness.forget_all_but(shapes);
        }
    }
}
