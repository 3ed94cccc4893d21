//! Says which methods race for a basis, and how they share the work.
//!
//! In a race the methods [take turns](take_turns), and the first to finish gives the result. Each has a
//! *handicap*, and a method with twice the handicap gets half the work. So the likely winner gets a small
//! handicap and loses little time to the others. The handicaps were chosen with `scripts/bench`.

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

/// The handicaps, from that of a method that is almost sure to win to that of one that is unlikely to.
const SURE: usize = 1;
const LIKELY: usize = 4;
const FAVOURED: usize = 16;
const EVEN: usize = 32;
const UNLIKELY: usize = 256;

/// A method that can enter a race. It gets its own copy of the algebra and of the input.
pub type BasisMethod<'a, F> = Box<
    dyn Fn(
            &mut Algebra<F, Exponents>,
            Vec<Polynomial<F>>,
            MatrixContext,
        ) -> Result<PolynomialList<F>>
        + Sync
        + 'a,
>;

/// Whether methods may race for a basis. Under a degree bound they may not, because each would cut off a
/// different part of the basis. The field must also be finite, or have images in finite fields.
pub fn may_race<F: MatrixField>(algebra: &Algebra<F, Exponents>, max_degree: Option<u32>) -> bool {
    max_degree.is_none() && (algebra.field.is_finite() || has_images(algebra))
}

/// Races a change of ordering, direct F4 and Buchberger's algorithm, under an ordering that is not graded.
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
    // The change of ordering has the advantage that it knows the Hilbert series. On homogeneous input, direct
    // F4 uses the series of a complete intersection too, so that advantage is gone.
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

/// Races F4 and Buchberger's algorithm in a solvable algebra, which allows no change of ordering.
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

/// Races two runs of F4 under a graded ordering. One takes the pairs by the weights of the `grading`, which
/// make the input homogeneous, and the other by the total degree.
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

/// Races two ways to compute and prove the reduced Gröbner basis over Q or a number field.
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

/// Runs the `methods` in turns, each with its name and its handicap, and returns the result of the first to
/// finish.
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
    // The winner has added monomials to its copy of the caller's table. The old monomials keep their numbers
    // there, so the copy can replace the original.
    let (extended, basis) = take_turns(&Vec::from_iter(entrants), context.budget)?;
    *algebra = extended;
    Ok(basis)
}
