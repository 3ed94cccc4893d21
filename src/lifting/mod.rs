//! A result over the rationals from its images modulo primes.
//!
//! | Part | Job |
//! |---|---|
//! | `learner` | runs the computation at one prime, beside a random second one, and notes its steps |
//! | `scheduler` | replays those steps at further primes |
//! | `reconstruction` | combines the images to fractions |
//! | `verifier` | compares the fractions with the image at the random prime |
//! | `invariant` | finds what needs no lifting, such as Betti numbers |
//! | `exact`, `certificate` | the exact steps of a proof |
//!
//! The parts exchange only [`Image`](image::Image)s, which are plain data.

mod certificate;
mod chinese;
mod exact;
mod image;
mod invariant;
mod learner;
mod primes;
mod rational;
mod reconstruction;
mod scheduler;
mod verifier;

pub use certificate::{Claim, is_basis_containing};
use dashu_ratio::RBig;
pub use exact::replay_exactly;
use image::RationalInput;
pub use invariant::invariant_through_primes;
use learner::{Model, learn};
use primes::Primes;
use reconstruction::Reconstruction;
use scheduler::Scheduler;

use crate::algebra::{Algebra, Polynomial};
use crate::field::{Field, Scalar};
use crate::matrix::{Critical, MatrixAlgorithm, MatrixContext, PolynomialList, ShapeList};
use crate::run::Result;

/// Runs a computation through primes. The field is the rationals.
pub fn compute_through_primes<F: Field, M: Critical>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let input = RationalInput::new(algebra, input, algorithm.basis_size(), context.budget)?;
    let (result, coefficients) = lift(algorithm, &mut algebra.monomials, &input, context)?;
    let field = &algebra.field;
    let mut polynomials = Vec::with_capacity(result.shapes.len());
    for (shape, own) in result.shapes.iter().zip(coefficients) {
        context.budget.check()?;
        let elements = own.into_iter().map(|c| field.element(Scalar::Rational(c)));
        polynomials.push(shape.polynomial(field, elements));
    }
    Ok(PolynomialList { polynomials, truncated: result.truncated })
}

/// The shapes of the result, and the coefficients of each.
fn lift<M: Critical>(
    algorithm: &dyn MatrixAlgorithm<M>,
    monomials: &mut M,
    input: &RationalInput,
    context: MatrixContext,
) -> Result<(ShapeList, Vec<Vec<RBig>>)> {
    let budget = context.budget;
    budget.note_method("multi-modular");
    let mut primes = Primes::new(input, budget);
    let mut first = primes.next()?;
    loop {
        let second = primes.random()?;
        if let Some(model) = learn(algorithm, monomials, input, first, second, context)? {
            // Every method needs as many primes, so the first to get here has won its race.
            let unopposed = budget.outside_race();
            let budget = if context.races_to_the_end { budget } else { &unopposed };
            let context = MatrixContext { budget, ..context };
            let Model { result, trace, image, witness } = model;
            let mut scheduler = Scheduler::new(trace, &result.shapes, &*monomials, input, context);
            let mut reconstruction = Reconstruction::new(image);
            while !reconstruction.advance(budget)? && scheduler.trusts_its_trace() {
                for image in scheduler.more_images(&mut primes)? {
                    reconstruction.add(image);
                }
            }
            drop(scheduler);
            if let Some(candidate) = reconstruction.into_coefficients()
                && verifier::agrees(&candidate, &witness, budget)?
            {
                return Ok((result, candidate));
            }
        }
        // The model's prime may be unlucky, and so may the next ones in order.
        first = primes.random()?;
    }
}
