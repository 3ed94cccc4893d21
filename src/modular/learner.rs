//! The first run of a lifting, which records the trace that all later runs repeat.
//!
//! At an unlucky prime a leading coefficient vanishes, and the computation takes another course. So the
//! first run is done on several images side by side. The others are its *witnesses*, and the trace is
//! kept only if all agree at every step.

use super::image::Image;
use super::input::{Input, to_elements, to_scalars};
use super::number_field::NumberField;
use super::places::Splitting;
use super::primes::ReducedConstants;
use super::replay::Replay;
use crate::field::{AnyField, SmallPrime};
use crate::groebner::{
    AnyCoefficients, Coefficients, Eliminator, Learning, MatrixAlgorithm, ShapeList, Slots,
};
use crate::linalg::{FieldUser, MatrixContext, MatrixField, with_compact_ring};
use crate::monomial::Monoid;
use crate::run::{Budget, Result};

/// What the first run has shown: the monomials of the result, and the matrices that lead to it.
pub struct Model {
    pub result: ShapeList,
    pub replay: Replay,
}

/// Runs the computation on several images of its input at once. It gives up, with `None`, at the
/// first step on which they disagree: an unlucky image may lead into an infinite basis.
pub fn learn<'a, M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &Input,
    first: &'a mut dyn AnyCoefficients<M>,
    witnesses: Vec<&'a mut dyn AnyCoefficients<M>>,
    context: MatrixContext<'a>,
) -> Result<Option<Model>> {
    let mut eliminator = Eliminator::new(first, Some(Learning::new(witnesses)), context);
    let outcome = algorithm.run(monomials, input.shapes.clone(), &mut eliminator);
    let Some(mut trace) = eliminator.into_trace() else { return Ok(None) };
    let result = outcome?;
    trace.take_table(monomials);
    let replay =
        Replay { input: input.form.clone(), trace, result: result.slots(), is_pruned: false };
    Ok(Some(Model { result, replay }))
}

/// The runs on the whole of a number field modulo one prime. As they cover every root, they also
/// notice a reducible polynomial whose factors would give different results.
pub enum Witnesses<M> {
    Split(Splitting, Vec<Coefficients<SmallPrime>>),
    Whole(SmallPrime, Box<dyn CompactRun<M>>),
}

impl<M: Monoid> Witnesses<M> {
    /// Starts the runs from the `reduction` of the input's coefficients modulo the prime.
    pub fn new(input: &Input, reduction: ReducedConstants, budget: &Budget) -> Result<Self> {
        Ok(match reduction {
            ReducedConstants::Split(splitting, values) => {
                let runs = values.into_iter().map(|own| input.form.start(splitting.field(), own));
                let runs = runs.collect();
                Self::Split(splitting, runs)
            }
            ReducedConstants::Whole(prime, ring, image) => {
                Self::Whole(prime, start_in_ring(input, &ring, image, budget)?)
            }
        })
    }

    pub fn runs(&mut self) -> Vec<&mut dyn AnyCoefficients<M>> {
        match self {
            Self::Split(_, runs) => runs.iter_mut().map(|run| run as _).collect(),
            Self::Whole(_, run) => vec![&mut **run],
        }
    }

    /// The image that the finished runs give. The `result` lists the slots of its polynomials.
    pub fn into_image(
        self,
        field: &NumberField,
        result: &[usize],
        context: MatrixContext,
    ) -> Result<Image> {
        match self {
            Self::Split(splitting, runs) => {
                let values = runs.into_iter().map(|run| run.into_slots(result)).collect();
                Image::of_values(&splitting, values, context)
            }
            Self::Whole(prime, run) => {
                Ok(Image::of_elements(field, prime, &run.into_scalars(result)))
            }
        }
    }
}

/// The coefficients of a run, in whichever form their ring has taken.
pub trait CompactRun<M>: AnyCoefficients<M> {
    fn into_scalars(self: Box<Self>, result: &[usize]) -> Slots<AnyField>;
}

impl<F: MatrixField, M: Monoid> CompactRun<M> for Coefficients<F> {
    fn into_scalars(self: Box<Self>, result: &[usize]) -> Slots<AnyField> {
        to_scalars(&self.field.clone(), self.into_slots(result))
    }
}

/// The start of a run on an `image` of the coefficients in a finite ring.
pub fn start_in_ring<M: Monoid>(
    input: &Input,
    ring: &AnyField,
    image: Slots<AnyField>,
    budget: &Budget,
) -> Result<Box<dyn CompactRun<M>>> {
    struct Start<'a, M>(&'a Input, Slots<AnyField>, std::marker::PhantomData<M>);

    impl<M: Monoid> FieldUser for Start<'_, M> {
        type Output = Box<dyn CompactRun<M>>;

        fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
            let image = to_elements(&field, self.1);
            Ok(Box::new(self.0.form.start(field, image)))
        }
    }
    with_compact_ring(ring, Start(input, image, std::marker::PhantomData), budget)
}
