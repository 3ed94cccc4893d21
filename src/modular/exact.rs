//! A computation in exact arithmetic, on only those rows that mattered in an image.
//!
//! Most rows of F4 reduce to zero. A run modulo a prime shows which, and the others are then replayed
//! in the field itself. A proof needs this, because every step of it is exact.

use super::input::Input;
use super::number_field::NumberField;
use super::numbers::{FirstRun, attempts};
use super::parameters::Problem;
use super::primes::Primes;
use super::{MOST_ATTEMPTS, polynomials};
use crate::algebra::{Algebra, Polynomial};
use crate::field::Functions;
use crate::groebner::{MatrixAlgorithm, PolynomialList};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::Monoid;
use crate::run::Result;

/// The result of a computation, unless the images were unlucky. Whatever they were, it is made of
/// the input by exact steps, so a basis that it gives lies in the input's ideal. `None` if the field
/// has no images, or they keep disagreeing.
pub fn replay_exactly<F: MatrixField, M: Monoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: &[Polynomial<F>],
    context: MatrixContext,
) -> Result<Option<PolynomialList<F>>> {
    // Without random combinations, the first run shows which rows reduce to zero.
    debug_assert!(context.certifies());
    let budget = context.budget;
    let Some(field) = algebra.field.as_any_field() else { return Ok(None) };
    let (input, coefficients) =
        Input::new(algebra, input.to_vec(), algorithm.basis_size(), budget)?;
    let numbers = NumberField::of(field);
    let mut problem = None;
    if let Some(functions) = field.as_kind::<Functions>() {
        problem = Problem::new(functions, &input, &coefficients, budget)?;
    }
    let monomials = &mut algebra.monomials;
    for _ in 0..numbers.as_ref().map_or(MOST_ATTEMPTS, attempts) {
        let model = if let Some(problem) = &problem {
            problem.learn(algorithm, monomials, context)?.map(|(model, _)| model)
        } else if let Some(numbers) = &numbers {
            let mut primes = Primes::new(numbers, coefficients.clone(), context);
            let reduction = primes.random(context)?;
            let run = FirstRun::new(algorithm, monomials, &input, reduction, &mut primes, context)?;
            run.map(|run| run.model)
        } else {
            break;
        };
        let Some(model) = model else { continue };
        if let Some(lists) = model.replay.run(field.clone(), coefficients.clone(), context)? {
            return polynomials(&algebra.field, model.result, lists, budget).map(Some);
        }
    }
    Ok(None)
}
