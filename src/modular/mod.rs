//! A result over an infinite field, from its images in finite ones.
//!
//! | Part | Job |
//! |---|---|
//! | `modular` | the loop for Q and number fields |
//! | `parameters` | the one for rational functions, whose constants the parts below lift in turn |
//! | `input`, `primes`, `number_field`, `places` | the images of the input |
//! | `learner` | runs the computation on one image, beside others, and notes its steps |
//! | `replay`, `scheduler` | repeat those steps at further primes |
//! | `supply` | takes images from the checkpoint (`archive`), from workers (`remote`) or from threads |
//! | `exact_rival` | repeats those steps in the field itself, where the images are the slower way |
//! | `job` | is what a worker runs |
//! | `reconstruction`, `spreading` | combine the images to fractions, here or on workers |
//! | `verifier` | gives their values at the random prime of the first run |
//! | `invariant` | finds what needs no lifting, such as Betti numbers |
//! | `exact`, `certificate` | the exact steps of a proof |
//!
//! What is combined are [`Image`](image::Image)s, which are plain data.

mod certificate;
mod exact;
mod exact_rival;
mod image;
mod input;
mod invariant;
mod learner;
mod lowest_terms;
mod number_field;
mod numbers;
mod parameters;
mod places;
mod primes;
mod reconstruction;
mod replay;
mod scheduler;
#[cfg(test)]
mod tests;
mod transport;
mod vectorised;
mod verifier;

pub use certificate::{Claim, is_basis_containing};
pub use exact::replay_exactly;
use input::Input;
pub use invariant::invariant_through_primes;
use number_field::NumberField;
use primes::{Primes, work_of_search};
use transport::Archive;
pub use transport::Job;

use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field, Functions};
use crate::groebner::{
    GroebnerMonoid, MatrixAlgorithm, PolynomialList, ShapeList, Slots, compute_directly,
};
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::{Budget, Result, SHORTEST_TURN};

/// Random images are seldom unlucky, so this many failures in a row have another cause.
const MOST_ATTEMPTS: usize = 4;

/// Whether the algebra's field is infinite, and maps to finite ones.
pub fn has_images<F: MatrixField, M>(algebra: &Algebra<F, M>) -> bool {
    let Some(field) = algebra.field.as_any_field() else { return false };
    let Some(functions) = field.as_kind::<Functions>() else {
        return NumberField::of(field).is_some();
    };
    let acts_on_parameters = algebra.commutation.iter().any(|rules| !rules.actions().is_empty());
    !acts_on_parameters
        && (functions.base.is_finite() || NumberField::of(&functions.base).is_some())
}

pub fn has_parameters(field: &impl MatrixField) -> bool {
    field.as_any_field().is_some_and(|field| !field.parameters().is_empty())
}

/// About the work that it takes to get the first images in this field, whatever the problem is.
pub fn work_before_images(field: &impl MatrixField) -> usize {
    let constants = field.as_any_field().map(|field| match field.as_kind::<Functions>() {
        Some(functions) => &functions.base,
        None => field,
    });
    let search = constants.and_then(NumberField::of).map_or(0, |field| work_of_search(&field));
    search.max(SHORTEST_TURN)
}

/// Runs a computation through images. The algebra [has them](has_images).
pub fn compute_through_images<F: MatrixField, M: GroebnerMonoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    polynomials_given: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let field = algebra.field.as_any_field().expect("the field is infinite");
    // Over Q a lifting never gives up.
    let spare = if field.is_rationals() { Vec::new() } else { polynomials_given.clone() };
    let (input, coefficients) =
        Input::new(algebra, polynomials_given, algorithm.basis_size(), budget)?;
    let monomials = &mut algebra.monomials;
    let archive = Archive::new(algorithm, monomials, &input, field, &coefficients, context)?;
    let lifted = if let Some(functions) = field.as_kind::<Functions>() {
        parameters::lift(algorithm, monomials, &input, functions, coefficients, archive, context)?
    } else {
        let number_field = NumberField::of(field).expect("the field has images");
        let primes = Primes::new(&number_field, coefficients, context);
        numbers::lift(algorithm, monomials, &input, field, primes, archive, context)?
    };
    match lifted {
        Some((result, lists)) => polynomials(&algebra.field, result, lists, budget),
        // This meets the zero divisor, if a reducible polynomial was the cause.
        None => compute_directly(algorithm, algebra, spare, context),
    }
}

fn polynomials<F: Field>(
    field: &F,
    result: ShapeList,
    coefficients: Slots<AnyField>,
    budget: &Budget,
) -> Result<PolynomialList<F>> {
    let mut polynomials = Vec::with_capacity(result.shapes.len());
    for (shape, own) in result.shapes.iter().zip(coefficients) {
        budget.check()?;
        polynomials.push(shape.polynomial(field, own.into_iter().map(|c| field.element(c))));
    }
    Ok(PolynomialList { polynomials, truncated: result.truncated })
}
