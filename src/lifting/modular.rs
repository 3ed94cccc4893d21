//! A result over Q or a number field, from its images modulo primes.

use super::input::Input;
use super::learner::{Model, Witnesses, learn};
use super::number_field::NumberField;
use super::places::Place;
use super::primes::{Primes, Reduction};
use super::scheduler::{Source, reconstruct};
use super::{MOST_ATTEMPTS, verifier};
use crate::field::{AnyField, SmallPrime};
use crate::matrix::{MatrixAlgorithm, MatrixContext, MatrixField, Shape, ShapeList, Slots, Trace};
use crate::monomial::Monoid;
use crate::run::Result;

/// The shapes of the result, and the coefficients of each. `None` if the images keep disagreeing,
/// as they do when a polynomial that defines the field is reducible.
pub fn lift<M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &Input,
    field: &NumberField,
    coefficients: Slots<AnyField>,
    context: MatrixContext,
) -> Result<Option<(ShapeList, Slots<AnyField>)>> {
    context.budget.note_method("multi-modular");
    let mut primes = Primes::new(field, coefficients, context);
    for attempt in 0..attempts(field) {
        // After an unlucky prime, the next ones in order may be unlucky too.
        let reduction = if attempt == 0 { primes.next(context) } else { primes.random(context) }?;
        let run = FirstRun::new(algorithm, monomials, input, reduction, &mut primes, context)?;
        let Some(FirstRun { model, place, values, witnesses }) = run else { continue };
        let Model { result, mut trace } = model;

        // Every method needs as many primes, so the first to get here has won its race.
        let unopposed = context.budget.outside_race();
        let budget = if context.races_to_the_end { context.budget } else { &unopposed };
        let context = MatrixContext { budget, ..context };
        let shapes = &result.shapes;
        let first = witnesses.into_image(field, shapes, context)?;
        trace.keep_steps_for(shapes);
        let replay = Replay { trace, input, result: shapes, monomials, is_pruned: false };
        if let Some(candidate) = reconstruct(replay, Some(first), &mut primes, context)?
            && verifier::values_at(&place, &candidate, context)? == Some(values)
        {
            let lists = candidate.into_iter().map(|coordinates| field.elements(coordinates));
            return Ok(Some((result, lists.collect())));
        }
    }
    Ok(None)
}

/// Over Q some attempt succeeds.
pub fn attempts(field: &NumberField) -> usize {
    if field.degree() == 1 { usize::MAX } else { MOST_ATTEMPTS }
}

/// A run at a place of a random prime, beside runs at all places of another.
pub struct FirstRun<M> {
    pub model: Model,
    place: Place,
    /// The result there.
    values: Slots<SmallPrime>,
    witnesses: Witnesses<M>,
}

impl<M: Monoid> FirstRun<M> {
    /// `None` if the runs disagree.
    pub fn new(
        algorithm: &dyn MatrixAlgorithm<M>,
        monomials: &mut M,
        input: &Input,
        other: Reduction,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Option<Self>> {
        context.budget.tally(|statistics| statistics.primes += 2);
        let mut witnesses = Witnesses::new(input, other, context.budget)?;
        let (place, values) = primes.random_place(context)?;
        if values.iter().flatten().any(|&value| value == 0) {
            return Ok(None);
        }
        let mut run = input.start(place.field, values);
        let model = learn(algorithm, monomials, input, &mut run, witnesses.runs(), context)?;
        Ok(model.map(|model| {
            let values = run.into_those_of(&model.result.shapes);
            Self { model, place, values, witnesses }
        }))
    }
}

/// The steps of the first run, as the source of further images.
struct Replay<'a, M> {
    trace: Trace,
    input: &'a Input,
    result: &'a [Shape],
    monomials: &'a M,
    is_pruned: bool,
}

impl<M: Monoid> Source for Replay<'_, M> {
    fn image<F: MatrixField>(
        &self,
        field: F,
        constants: Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Slots<F>>> {
        let mut run = self.input.start(field, constants);
        let fits = self.trace.replay(&mut run, self.monomials, context)?;
        Ok(fits.then(|| run.into_those_of(self.result)))
    }

    fn cost(&self) -> usize {
        self.trace.cost()
    }

    /// Pruning is bought once it would have saved the replays so far about what it costs.
    fn wants_pruning(&self, images: usize) -> bool {
        !self.is_pruned && images >= self.trace.pruning_cost() / 2
    }

    fn prune(
        &mut self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>> {
        self.is_pruned = true;
        let mut run = self.input.start(field, constants);
        let fits = self.trace.replay_and_prune(&mut run, self.monomials, context)?;
        self.trace.keep_steps_for(self.result);
        Ok(fits.then(|| run.into_those_of(self.result)))
    }
}
