//! Which methods [take turns](take_turns) for a basis, and with what handicaps.
//!
//! A method with twice the handicap gets half the work. The figures are from `scripts/bench`.

use super::change::{Prospects, by_change_of_ordering};
use super::choice::compute;
use super::direct::{ByDegrees, OnePairAtATime, is_nearly_triangular};
use super::proof;
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::{Basis, MatrixAlgorithm, PolynomialList, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::has_images;
use crate::monomial::{Exponents, Grading, Monoid};
use crate::run::{Attempt, Budget, Method, Result, take_turns};

/// The handicap of a method that is all but sure to win, that is likely to, and so on.
const SURE: usize = 1;
const LIKELY: usize = 4;
const FAVOURED: usize = 16;
const EVEN: usize = 32;
const UNLIKELY: usize = 256;

/// A way to a basis, which works on a copy of the input.
pub type BasisMethod<'a, F> = Box<
    dyn Fn(
            &mut Algebra<F, Exponents>,
            Vec<Polynomial<F>>,
            MatrixContext,
        ) -> Result<PolynomialList<F>>
        + Sync
        + 'a,
>;

/// Each method would meet a bound at another place.
pub fn may_race<F: MatrixField>(algebra: &Algebra<F, Exponents>, max_degree: Option<u32>) -> bool {
    max_degree.is_none() && (algebra.field.is_finite() || has_images(algebra))
}

/// Under an ordering that is not graded: a change of ordering, F4, and Buchberger's algorithm.
pub fn with_a_change<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    grading: Option<Grading>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let may_have_finite_quotient = input.len() >= algebra.monomials.variables();
    let is_chain = may_have_finite_quotient && is_nearly_triangular(algebra, &input);
    // FGLM is hard to beat, unless the input is close to its basis already.
    let expects_fglm = may_have_finite_quotient && !is_chain && grading.is_none();
    let fglm = if expects_fglm { SURE } else { EVEN };
    // Homogeneous input brings that series to direct F4 too.
    let complete_intersection = if grading.is_some() || is_chain { EVEN } else { LIKELY };
    let prospects = Prospects { fglm, complete_intersection, otherwise: EVEN };
    let change: BasisMethod<F> = Box::new(|algebra, input, context| {
        by_change_of_ordering(algebra, input, wanted, prospects, context)
    });
    let by_sugar = Basis(wanted);
    let by_degrees = grading.as_ref().map(|grading| ByDegrees { wanted, grading });
    let one_pair = OnePairAtATime(wanted);
    let methods = [
        (Method::ChangeOfOrdering, if expects_fglm { LIKELY } else { EVEN }, change),
        match &by_degrees {
            Some(by_degrees) => (Method::F4ByWeights, FAVOURED, method(by_degrees)),
            None => (Method::F4, EVEN, method(&by_sugar)),
        },
        (Method::Buchberger, if is_chain { FAVOURED } else { UNLIKELY }, method(&one_pair)),
    ];
    race(&methods, algebra, input, context)
}

/// In a solvable algebra: F4 and Buchberger's algorithm.
pub fn under_own_ordering<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let by_sugar = Basis(wanted);
    let one_pair = OnePairAtATime(wanted);
    let methods = [
        (Method::F4, LIKELY, method(&by_sugar)),
        (Method::Buchberger, FAVOURED, method(&one_pair)),
    ];
    race(&methods, algebra, input, context)
}

/// Under a graded ordering: F4 by the weights that make the input homogeneous, and by the degree.
pub fn between_gradings<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    grading: &Grading,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let by_weights = ByDegrees { wanted, grading };
    let by_degree = Basis(wanted);
    let methods = [
        (Method::F4ByWeights, LIKELY, method(&by_weights)),
        (Method::F4, FAVOURED, method(&by_degree)),
    ];
    race(&methods, algebra, input, context)
}

/// The reduced Gröbner basis over Q or a number field, with a proof.
pub fn for_a_proof<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let other: BasisMethod<F> = if algebra.monomials.is_graded() {
        Box::new(proof::by_homogenisation)
    } else {
        Box::new(proof::by_graded_basis)
    };
    let context = MatrixContext { races_to_the_end: true, ..context };
    let by_steps: BasisMethod<F> = Box::new(proof::by_exact_steps);
    let methods = [(Method::ProofBySteps, FAVOURED, by_steps), (Method::ProofByRanks, EVEN, other)];
    race(&methods, algebra, input, context)
}

fn method<F: MatrixField>(algorithm: &dyn MatrixAlgorithm<Exponents>) -> BasisMethod<'_, F> {
    Box::new(|algebra, input, context| compute(algorithm, algebra, input, context))
}

/// The result of the method that ends first.
pub fn race<F: Field>(
    methods: &[(Method, usize, BasisMethod<F>)],
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let start = System { algebra: algebra.clone(), polynomials: input };
    let run = |method: &BasisMethod<F>, budget: &Budget| {
        let mut own = start.working_copy(budget)?;
        let basis = method(&mut own.algebra, own.polynomials, MatrixContext { budget, ..context })?;
        Ok((own.algebra, basis))
    };
    let runs = methods.iter().map(|(.., method)| move |budget: &Budget| run(method, budget));
    let runs = Vec::from_iter(runs);
    let entrants = methods
        .iter()
        .zip(&runs)
        .map(|(&(name, handicap, _), run)| (name, handicap, run as Attempt<_>));
    // The winner's table extends the caller's, whose monomials keep their numbers.
    let (extended, basis) = take_turns(&Vec::from_iter(entrants), context.budget)?;
    *algebra = extended;
    Ok(basis)
}
