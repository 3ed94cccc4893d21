//! A result over Q or a number field, from its images modulo primes.
//!
//! A first run at a random prime records the matrices. Replays at further primes give images, until
//! their coefficients can be reconstructed. The result is accepted if it agrees with the first run,
//! whose prime took no part in the reconstruction. Otherwise all starts again.

use super::exact_rival::WithExactRival;
use super::image::Image;
use super::input::Input;
use super::learner::{Model, Witnesses, learn};
use super::number_field::NumberField;
use super::places::Place;
use super::primes::{Primes, ReducedConstants};
use super::scheduler::{reconstruct, unless_unlucky};
use super::transport::{Archive, Replays};
use super::{MOST_ATTEMPTS, verifier};
use crate::field::{AnyField, SmallPrime};
use crate::groebner::{MatrixAlgorithm, ShapeList, Slots};
use crate::linalg::MatrixContext;
use crate::monomial::Monoid;
use crate::run::Result;

/// The shapes of the result, and the coefficients of each. It is `None` if the images keep disagreeing,
/// as they do when a polynomial that defines the field is reducible.
pub fn lift<M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &Input,
    exact_field: &AnyField,
    mut primes: Primes,
    archive: Option<Archive>,
    context: MatrixContext,
) -> Result<Option<(ShapeList, Slots<AnyField>)>> {
    context.budget.notes().method("multi-modular");
    let field = primes.field;
    // Every method needs as many primes, so the first to have its matrices has won its race.
    let unopposed = context.budget.outside_race();
    let later = MatrixContext {
        budget: if context.races_to_the_end { context.budget } else { &unopposed },
        ..context
    };
    let mut queue = context.persistence.task_queue();
    let mut stored = archive.map(|archive| archive.model(monomials, input)).transpose()?.flatten();
    for attempt in 0..attempts(field) {
        let is_new = stored.is_none();
        let run = if let Some(model) = stored.take() {
            FirstRun::resumed(model, &mut primes, later)?
        } else {
            // After an unlucky prime, the next ones in order may be unlucky too.
            let reduction =
                if attempt == 0 { primes.next(context) } else { primes.random(context) }?;
            FirstRun::new(algorithm, monomials, input, reduction, &mut primes, context)?
        };
        let Some(FirstRun { model: Model { result, replay }, place, values, image }) = run else {
            continue;
        };
        let files = archive.map(|archive| archive.for_result(monomials, &result)).transpose()?;
        if let Some(files) = files.as_ref().filter(|_| is_new) {
            files.keep_replay(&replay)?;
            image.iter().try_for_each(|image| files.keep_image(image))?;
        }

        let lengths = values.iter().map(|list| list.len() * field.degree()).collect();
        let supply = Replays::new(replay, lengths, files.as_ref(), queue, &mut primes)?;
        let supply = WithExactRival::new(supply, exact_field);
        if let Some(candidate) = reconstruct(supply, image, &mut primes, later)?
            && verifier::values_at(&place, &candidate, later)? == Some(values)
        {
            let lists = candidate.into_iter().map(|coordinates| field.elements(coordinates));
            return Ok(Some((result, lists.collect())));
        }
        // What came from outside may have been the cause, so the next attempt does without it.
        queue = None;
        files.iter().try_for_each(|files| files.discard())?;
    }
    Ok(None)
}

/// How often a lifting may start again. Over Q there is no bound, because some attempt succeeds.
pub fn attempts(field: &NumberField) -> usize {
    if field.degree() == 1 { usize::MAX } else { MOST_ATTEMPTS }
}

/// The run at a place of a random prime, against which the candidate is checked. No file and no worker
/// learns that prime.
pub struct FirstRun {
    pub model: Model,
    place: Place,
    /// The coefficients of the result at the place.
    values: Slots<SmallPrime>,
    /// The image that the witnesses gave, which ran beside it at all places of another prime.
    image: Option<Image>,
}

impl FirstRun {
    /// Runs the computation beside its witnesses. It gives `None` if the runs disagree.
    pub fn new<M: Monoid>(
        algorithm: &dyn MatrixAlgorithm<M>,
        monomials: &mut M,
        input: &Input,
        other: ReducedConstants,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Option<Self>> {
        context.budget.notes().tally(|statistics| statistics.primes += 2);
        let mut witnesses = Witnesses::new(input, other, context.budget)?;
        let (place, values) = primes.random_place(context)?;
        if values.iter().flatten().any(|&value| value == 0) {
            return Ok(None);
        }
        let mut run = input.form.start(place.field, values);
        let Some(mut model) =
            learn(algorithm, monomials, input, &mut run, witnesses.runs(), context)?
        else {
            return Ok(None);
        };
        model.replay.drop_needless_steps();
        let values = run.into_slots(&model.replay.result);
        let image = witnesses.into_image(primes.field, &model.replay.result, context)?;
        Ok(Some(Self { model, place, values, image: Some(image) }))
    }

    /// Replays the matrices of an earlier run at a new random place. It gives `None` if they do not
    /// fit.
    fn resumed(model: Model, primes: &mut Primes, context: MatrixContext) -> Result<Option<Self>> {
        for _ in 0..MOST_ATTEMPTS {
            context.budget.notes().tally(|statistics| statistics.primes += 1);
            let (place, constants) = primes.random_place(context)?;
            if let Some(values) =
                unless_unlucky(model.replay.run(place.field, constants, context))?.flatten()
            {
                return Ok(Some(Self { model, place, values, image: None }));
            }
        }
        context.budget.notes().tally(|statistics| statistics.rejected += 1);
        Ok(None)
    }
}
