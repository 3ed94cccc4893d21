//! An image of a result with parameters, from replays at points.

use std::array;
use std::sync::OnceLock;

use super::degrees::Degrees;
use super::layout::Layout;
use super::oracle::{Chance, Oracle, Point, Values};
use super::pointwise::{POINTS, Pointwise, constant};
use super::problem::Problem;
use super::zippel::interpolate;
use crate::field::finite::CompactExtension;
use crate::field::{AnyField, Extension};
use crate::lifting::learner::Model;
use crate::lifting::scheduler::{ImageRequest, Source};
use crate::lifting::univariate::Univariates;
use crate::matrix::{FieldUser, MatrixContext, MatrixField, Slots};
use crate::monomial::Monoid;
use crate::run::{Result, bad_input, parallel};

/// Threads share this many replays each, before the values are sorted by function.
const REPLAYS_PER_THREAD: usize = 8;

/// The functions are the coefficients of the result, and then the probes of the steps.
pub struct Interpolation<'a, M> {
    problem: &'a Problem<'a>,
    model: &'a Model,
    monomials: &'a M,
    // The first image finds these, and the others must fit them.
    degrees: OnceLock<Degrees>,
    layout: OnceLock<Layout>,
}

impl<'a, M: Monoid> Interpolation<'a, M> {
    pub fn new(problem: &'a Problem, model: &'a Model, monomials: &'a M) -> Self {
        Self { problem, model, monomials, degrees: OnceLock::new(), layout: OnceLock::new() }
    }

    /// That of the images. Of a probe it has only the denominator.
    pub fn layout(&self) -> &Layout {
        self.layout.get().expect("there has been an image")
    }

    fn evaluate<F: MatrixField>(
        &self,
        field: &Pointwise<F>,
        constants: &Slots<F>,
        weights: &[[[F::Element; POINTS]; 2]],
        points: &[Point<F>],
        context: MatrixContext,
    ) -> Result<Values<F>> {
        let threads = context.threads_for(self.model.trace.cost().saturating_mul(points.len()));
        let context = MatrixContext { single_thread: true, ..context };
        let mut values: Values<F> = Vec::new();
        for round in points.chunks(threads * REPLAYS_PER_THREAD * POINTS) {
            let batches = Vec::from_iter(round.chunks(POINTS));
            let replay = |i: usize| self.replay(field, constants, weights, batches[i], context);
            for (batch, found) in batches.iter().zip(parallel::map(threads, batches.len(), replay)?)
            {
                values.resize(found.len(), Vec::new());
                for (known, own) in values.iter_mut().zip(found) {
                    known.extend_from_slice(&own[..batch.len()]);
                }
                context.budget.count(values.len())?;
            }
        }
        Ok(values)
    }

    fn replay<F: MatrixField>(
        &self,
        field: &Pointwise<F>,
        constants: &Slots<F>,
        weights: &[[[F::Element; POINTS]; 2]],
        points: &[Point<F>],
        context: MatrixContext,
    ) -> Result<Vec<[F::Element; POINTS]>> {
        let Model { result, trace } = self.model;
        let values_of =
            |parameter: usize| array::from_fn(|i| points[i % points.len()][parameter].clone());
        let point = Vec::from_iter((0..points[0].len()).map(values_of));
        let values = self.problem.values(field, constants, constant, &point, context.budget)?;
        let mut run = self.problem.input.start(field.clone(), values);
        let probes = trace.replay_with_probes(&mut run, self.monomials, weights, context)?;
        let probes = probes.ok_or_else(|| bad_input!("a replay does not fit at some point"))?;
        Ok(run.into_those_of(&result.shapes).into_iter().flatten().chain(probes).collect())
    }
}

impl<M: Monoid> Source for &Interpolation<'_, M> {
    fn image<F: MatrixField>(
        &self,
        field: F,
        constants: Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Slots<F>>> {
        let count = self.problem.field.names.len();
        let mut chance = Chance::new(self.problem.large_field(), context.budget);
        let weights = chance.elements(&field, 2 * self.model.trace.greatest_rank());
        let weights = Vec::from_iter(weights.chunks(2).map(|w| [constant(&w[0]), constant(&w[1])]));
        let pointwise = Pointwise { field: field.clone(), kernel: context.kernel };
        let evaluate =
            |points: &[Point<F>]| self.evaluate(&pointwise, &constants, &weights, points, context);
        let ring = Univariates { field: &field, context };
        let mut oracle = Oracle { ring, evaluate: &evaluate, chance };

        let degrees = match self.degrees.get() {
            Some(degrees) => degrees,
            None => {
                let found = Degrees::find(&mut oracle, count, &self.problem.used_parameters())?;
                self.degrees.get_or_init(|| found)
            }
        };
        let coefficients = self.model.result.shapes.iter().map(|shape| shape.tail().len()).sum();
        let functions = interpolate(&mut oracle, degrees, count)?;
        let (layout, constants) = functions.parted(degrees, coefficients, &oracle.ring)?;
        let fits = match self.layout.set(layout) {
            Ok(()) => true,
            Err(layout) => self.layout.get() == Some(&layout),
        };
        Ok(fits.then_some(constants))
    }

    /// Each form is another copy of the interpolation, so only those serve that the extensions of
    /// small fields have.
    fn image_in_ring(
        &self,
        ring: &AnyField,
        constants: Slots<AnyField>,
        context: MatrixContext,
    ) -> Result<Option<Slots<AnyField>>> {
        let request = ImageRequest { source: self, constants, context };
        if let Some(prime) = ring.as_small_prime() {
            return request.run(prime);
        }
        match ring.as_kind::<Extension>().and_then(Extension::compact).cloned() {
            Some(CompactExtension::Packed(compact)) => request.run(compact),
            Some(CompactExtension::UpTo2(compact)) => request.run(compact),
            Some(CompactExtension::UpTo4(compact)) => request.run(compact),
            _ => request.run(ring.clone()),
        }
    }

    fn cost(&self) -> usize {
        let nodes =
            self.degrees.get().and_then(|degrees| degrees.axes.last()).map(|axis| axis.nodes);
        self.model.trace.cost().saturating_mul(nodes.unwrap_or(POINTS))
    }
}
