//! The image modulo one prime of a result with parameters, interpolated from replays at points.
//!
//! The first image also finds the degrees and the monomials of the functions. Every later one must have
//! the same, or its prime is taken to be unlucky.

use std::sync::{Arc, OnceLock};

use super::degrees::Degrees;
use super::layout::FunctionLayout;
use super::oracle::{Chance, Oracle, ParameterPoint};
use super::points::{Evaluator, Outside, with_ring_of_points};
use super::pointwise::POINTS;
use super::problem::Problem;
use super::zippel::interpolate;
use crate::field::packing::Packing;
use crate::field::{AnyField, SmallPrime};
use crate::groebner::Slots;
use crate::linalg::{FieldUser, MatrixContext, MatrixField};
use crate::modular::image::Image;
use crate::modular::input::{to_elements, to_scalars};
use crate::modular::learner::Model;
use crate::modular::primes::Primes;
use crate::modular::scheduler::{Source, Supply, on_threads};
use crate::modular::transport::job_over_functions;
use crate::modular::vectorised::Vectorised;
use crate::persist::{Persistence, digest};
use crate::run::Result;

const ATTEMPTS_WITH_WORKERS: usize = 2;

/// A source of such images. The unknown functions are the coefficients of the result, and then the
/// probes of the steps.
pub struct Interpolation<'a> {
    problem: &'a Problem<'a>,
    model: &'a Model,
    functions: usize,
    /// The number of the attempt, from which its points are drawn.
    attempt: usize,
    /// The sealed job, which exists only if the run has a checkpoint or workers.
    job: Option<Arc<Vec<u8>>>,
    // The first image finds these, and the others must fit them.
    degrees: OnceLock<Degrees>,
    layout: OnceLock<FunctionLayout>,
}

impl<'a> Interpolation<'a> {
    /// Prepares the interpolation of a result that has this many `coefficients`.
    pub fn new(
        problem: &'a Problem,
        model: &'a Model,
        coefficients: usize,
        attempt: usize,
        persistence: &Persistence,
    ) -> Self {
        let has_outside = persistence.checkpoint().is_some() || persistence.task_queue().is_some();
        Self {
            problem,
            model,
            functions: coefficients + model.replay.trace.probes(),
            attempt,
            job: has_outside.then(|| Arc::new(job_over_functions(&model.replay, &problem.layout))),
            degrees: OnceLock::new(),
            layout: OnceLock::new(),
        }
    }

    /// The layout that all images share. It has only the denominator of a probe.
    pub fn layout(&self) -> &FunctionLayout {
        self.layout.get().expect("there has been an image")
    }

    /// The image in a finite `ring`, of which `field` is the compact form.
    fn image_in<F: MatrixField>(
        &self,
        ring: &AnyField,
        field: F,
        constants: Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Slots<F>>> {
        let budget = context.budget;
        let packing = Packing::of(ring);
        // A resumed run must come to the same points, whether or not this image seeks the degrees.
        let chance = |purpose: &str| {
            let random = context
                .persistence
                .lasting_random(|| digest(&(purpose, self.attempt, packing.packed_ring())), budget);
            Chance::new(self.problem.large_field(), random)
        };
        let replay = &self.model.replay;
        let weights = chance("weights").elements(&field, 2 * replay.trace.greatest_rank());
        let evaluator = Evaluator {
            replay,
            layout: &self.problem.layout,
            field: field.clone(),
            constants,
            weights,
        };
        // Workers may have been the cause of a failure.
        let queue =
            context.persistence.task_queue().filter(|_| self.attempt < ATTEMPTS_WITH_WORKERS);
        let outside = self.job.as_ref().map(|job| Outside {
            job,
            queue,
            packing: &packing,
            functions: self.functions,
        });
        let evaluate =
            |points: &[ParameterPoint<F>]| evaluator.values(points, outside.as_ref(), context);
        let base = Vectorised { field: &field, context };
        let oracle = |purpose| Oracle {
            ring: base.polynomials(),
            evaluate: &evaluate,
            chance: chance(purpose),
        };

        let count = self.problem.field.names.len();
        let degrees = match self.degrees.get() {
            Some(degrees) => degrees,
            None => {
                let found =
                    Degrees::find(&mut oracle("degrees"), count, &self.problem.used_parameters())?;
                self.degrees.get_or_init(|| found)
            }
        };
        let coefficients = self.model.result.shapes.iter().map(|shape| shape.tail().len()).sum();
        let mut oracle = oracle("values");
        let functions = interpolate(&mut oracle, degrees, count)?;
        let (layout, constants) = functions.parted(degrees, coefficients, oracle.ring)?;
        let fits = match self.layout.set(layout) {
            Ok(()) => true,
            Err(layout) => self.layout.get() == Some(&layout),
        };
        Ok(fits.then_some(constants))
    }
}

impl Source for Interpolation<'_> {
    fn image(
        &self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>> {
        self.image_in(
            &AnyField::of_characteristic(field.prime().into())?,
            field,
            constants,
            context,
        )
    }

    fn image_in_ring(
        &self,
        ring: &AnyField,
        constants: Slots<AnyField>,
        context: MatrixContext,
    ) -> Result<Option<Slots<AnyField>>> {
        with_ring_of_points(ring, InRing { source: self, ring, constants, context })
    }

    fn cost(&self) -> usize {
        let nodes =
            self.degrees.get().and_then(|degrees| degrees.axes.last()).map(|axis| axis.nodes);
        self.model.replay.trace.cost().saturating_mul(nodes.unwrap_or(POINTS))
    }
}

/// The checkpoint keeps the values at points, so the images that they give are not stored.
impl Supply for &Interpolation<'_> {
    fn further_images(
        &mut self,
        so_far: usize,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Vec<Option<Image>>> {
        on_threads(*self, so_far, primes, &|_| Ok(()), context)
    }
}

struct InRing<'a> {
    source: &'a Interpolation<'a>,
    ring: &'a AnyField,
    constants: Slots<AnyField>,
    context: MatrixContext<'a>,
}

impl FieldUser for InRing<'_> {
    type Output = Option<Slots<AnyField>>;

    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
        let constants = to_elements(&field, self.constants);
        let image = self.source.image_in(self.ring, field.clone(), constants, self.context)?;
        Ok(image.map(|lists| to_scalars(&field, lists)))
    }
}
