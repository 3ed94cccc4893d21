//! The first run of a lifting, which all later ones repeat.

use super::image::{Image, RationalInput};
use crate::matrix::{Eliminator, MatrixAlgorithm, MatrixContext, ShapeList, Trace};
use crate::monomial::Monoid;
use crate::run::Result;

/// What the first run has shown.
pub struct Model {
    pub result: ShapeList,
    pub trace: Trace,
    /// The result at the first prime.
    pub image: Image,
    /// The result at the second, from a run that left nothing out.
    pub witness: Image,
}

/// Runs the computation on two images of its input at once. It gives up, with `None`, at the first
/// step on which they disagree: an unlucky prime may lead into an infinite basis.
pub fn learn<M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &RationalInput,
    first: Image,
    second: Image,
    context: MatrixContext,
) -> Result<Option<Model>> {
    context.budget.tally(|statistics| statistics.primes += 2);
    let mut coefficients = input.start(first);
    let mut trace = Trace::new(input.start(second));
    let mut eliminator = Eliminator::new(&mut coefficients, Some(&mut trace), context);
    let outcome = algorithm.run(monomials, input.shapes.clone(), &mut eliminator);
    drop(eliminator);
    let Some(witness) = trace.take_witness() else { return Ok(None) };
    let result = outcome?;
    trace.keep_steps_for(&result.shapes);
    Ok(Some(Model {
        image: Image::of_result(coefficients, &result.shapes),
        witness: Image::of_result(witness, &result.shapes),
        result,
        trace,
    }))
}
