//! A result whose coefficients are rational functions in parameters.
//!
//! A run at a random point shows which rows matter. Two methods then take turns at those rows: exact
//! arithmetic, and replays at many points, from whose values the result is interpolated.
//!
//! | Part | Job |
//! |---|---|
//! | `problem`, `layout` | the input as monomials and constants; the first run |
//! | `interpolation`, `points`, `pointwise` | the result modulo a prime, from replays at many points at once |
//! | `degrees`, `zippel` | rational functions from their values |
//! | `oracle` | the source of those values, and of random points |

mod degrees;
mod interpolation;
mod layout;
mod oracle;
mod points;
mod pointwise;
mod problem;
#[cfg(test)]
mod tests;
mod zippel;

use interpolation::Interpolation;
pub use layout::FunctionLayout;
pub use points::PointsRequest;
pub use problem::Problem;
use problem::{Base, Sample};

use super::input::{Input, to_scalars};
use super::learner::Model;
use super::primes::Primes;
use super::scheduler::{Source, reconstruct, unless_unlucky};
use super::transport::Archive;
use super::{MOST_ATTEMPTS, verifier};
use crate::field::{AnyField, Field, Functions, Scalar};
use crate::groebner::{MatrixAlgorithm, ShapeList, Slots};
use crate::linalg::MatrixContext;
use crate::monomial::Monoid;
use crate::persist::digest;
use crate::run::{Attempt, Budget, Fault, Method, Result, take_turns};

/// The handicaps of exact arithmetic and of interpolation, for one parameter, two, and so on. The
/// points that interpolation needs grow exponentially with their number.
const HANDICAPS: [[usize; 2]; 5] = [[4, 1], [1, 1], [1, 1], [1, 2], [1, 6]];
/// Over a finite base, interpolation has this further handicap. No constant swells there in exact
/// arithmetic, while the points need an extension.
const HANDICAP_IN_A_FINITE_BASE: usize = 4;

/// The shapes of the result and the coefficients of each, or `None` if the images keep disagreeing.
pub fn lift<M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &Input,
    field: &Functions,
    coefficients: Slots<AnyField>,
    archive: Option<Archive>,
    context: MatrixContext,
) -> Result<Option<(ShapeList, Slots<AnyField>)>> {
    let Some(problem) = Problem::new(field, input, &coefficients, context.budget)? else {
        return Ok(None);
    };
    let parameters = problem.used_parameters().len();
    let [of_exact, mut of_points] = HANDICAPS[parameters.min(HANDICAPS.len()) - 1];
    if field.base.is_finite() {
        of_points *= HANDICAP_IN_A_FINITE_BASE;
    }
    let mut stored = archive.map(|archive| archive.model(monomials, input)).transpose()?.flatten();
    for _ in 0..MOST_ATTEMPTS {
        let is_new = stored.is_none();
        let start = match stored.take() {
            Some(model) => problem.sample(&model, context)?.map(|sample| (model, sample)),
            None => problem.learn(algorithm, monomials, context)?,
        };
        let Some((model, sample)) = start else { continue };
        if let Some(archive) = archive.filter(|_| is_new) {
            archive.for_result(monomials, &model.result)?.keep_replay(&model.replay)?;
        }
        let exactly = |budget: &Budget| {
            budget.notes().method("exact replay");
            model.replay.run(
                AnyField::new(field.clone()),
                coefficients.clone(),
                MatrixContext { budget, ..context },
            )
        };
        let by_points = |budget: &Budget| {
            let context = MatrixContext { budget, ..context };
            by_interpolation(&problem, &model, &sample, context).map(Some)
        };
        let methods = [
            (Method::ExactReplay, of_exact, &exactly as Attempt<_>),
            (Method::Interpolation, of_points, &by_points),
        ];
        if let Some(lists) = take_turns(&methods, context.budget)? {
            return Ok(Some((model.result, lists)));
        }
    }
    Ok(None)
}

fn by_interpolation(
    problem: &Problem,
    model: &Model,
    sample: &Sample,
    context: MatrixContext,
) -> Result<Slots<AnyField>> {
    let budget = context.budget;
    budget.notes().method("interpolation");
    for attempt in 0..MOST_ATTEMPTS {
        let source =
            Interpolation::new(problem, model, sample.values.len(), attempt, context.persistence);
        let Some(Candidate { constants, in_sample }) =
            candidate(problem, &source, sample, attempt, context)?
        else {
            continue;
        };
        let layout = source.layout();
        let values = layout.values(&sample.field, &in_sample, Clone::clone, &sample.point, budget);
        if unless_unlucky(values)?.as_ref() != Some(&sample.values) {
            continue;
        }
        let mut functions =
            layout.functions(problem.field, constants, &problem.strides, budget)?.into_iter();
        let lengths = model.result.shapes.iter().map(|shape| shape.tail().len());
        return Ok(lengths.map(|length| functions.by_ref().take(length).collect()).collect());
    }
    Err(Fault::gave_up("the interpolation keeps failing"))
}

/// The constants of the result, in the base and in the field of the [`Sample`].
struct Candidate {
    constants: Slots<AnyField>,
    in_sample: Slots<AnyField>,
}

fn candidate(
    problem: &Problem,
    source: &Interpolation,
    sample: &Sample,
    attempt: usize,
    context: MatrixContext,
) -> Result<Option<Candidate>> {
    let constants = problem.constants.clone();
    match &problem.base {
        Base::Numbers(field) => {
            // The first image fixes the degrees, so another attempt must not start at the same prime.
            let random =
                context.persistence.lasting_random(|| digest(&("primes", attempt)), context.budget);
            let mut primes = Primes::new(field, constants, context).all_from(random);
            primes.expect_cost(source.cost());
            let Some(lists) = reconstruct(source, None, &mut primes, context)? else {
                return Ok(None);
            };
            let place = sample.place.as_ref().expect("a number field is sampled at a place");
            let Some(values) = verifier::values_at(place, &lists, context)? else {
                return Ok(None);
            };
            let constants =
                lists.into_iter().map(|coordinates| field.elements(coordinates)).collect();
            Ok(Some(Candidate { constants, in_sample: to_scalars(&place.field, values) }))
        }
        Base::Finite(large) => {
            let image = unless_unlucky(source.image_in_ring(large, constants, context))?;
            let Some(in_sample) = image.flatten() else { return Ok(None) };
            let base = &problem.field.base;
            // A constant of the result lies in the base, so one with a further coordinate is wrong.
            let in_base = |c: &Scalar| match c {
                _ if large == base => Some(c.clone()),
                Scalar::Coordinates(coordinates) if coordinates.len() == 1 => {
                    coordinates.first().cloned()
                }
                _ => None,
            };
            let constants: Option<_> =
                in_sample.iter().map(|list| list.iter().map(in_base).collect()).collect();
            Ok(constants.map(|constants| Candidate { constants, in_sample }))
        }
    }
}
