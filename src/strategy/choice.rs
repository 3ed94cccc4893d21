//! Decides which method computes a basis. Each function is a list of cases, and takes the first that applies.
//!
//! The choice has three levels. [`groebner_basis`] and [`involutive_basis`] follow the strategy that the caller
//! asks for. [`basis`] picks an algorithm by matrices, from the algebra, the ordering and the input.
//! [`compute`] picks the arithmetic for that algorithm: it runs either in the field itself, or on *images* of
//! the input in finite fields, from which `modular/` reconstructs the result.

use super::by_steps::Supervision;
use super::change::{Prospects, by_change_of_ordering};
use super::direct::ByDegrees;
use super::reduction::remainders_by_basis;
use super::request::{Request, Strategy};
use super::subfield::Subfield;
use super::{by_steps, differences, proof, races};
use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::groebner::{
    Basis, Completion, GroebnerMonoid, MatrixAlgorithm, PolynomialList, Wanted, compute_directly,
};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::{
    compute_through_images, has_images, has_parameters, has_stored_trace, work_before_images,
};
use crate::monomial::{Exponents, Grading, Monoid, Words};
use crate::run::{Budget, Method, Result, bad_input, parallel, within};

/// The two kinds of monomials, exponent vectors and words. Some methods exist for only one kind, so generic
/// code uses this trait to find out which kind it has.
pub trait EngineMonoid: GroebnerMonoid {
    fn as_exponents<F: Field>(algebra: &mut Algebra<F, Self>)
    -> Option<&mut Algebra<F, Exponents>>;
    fn as_words<F: Field>(algebra: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Words>>;
    /// An empty table under grevlex, if the ordering of this table is not graded and may be exchanged for it.
    fn quicker(&self) -> Option<Self>;
}

impl EngineMonoid for Exponents {
    fn as_exponents<F: Field>(algebra: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Self>> {
        Some(algebra)
    }

    fn as_words<F: Field>(_: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Words>> {
        None
    }

    fn quicker(&self) -> Option<Self> {
        if self.is_graded() { None } else { Some(Self::new(self.ordering().fastest())) }
    }
}

impl EngineMonoid for Words {
    fn as_exponents<F: Field>(_: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Exponents>> {
        None
    }

    fn as_words<F: Field>(algebra: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Self>> {
        Some(algebra)
    }

    /// Words keep their ordering, because an ideal with a finite basis may have an infinite one under another.
    fn quicker(&self) -> Option<Self> {
        None
    }
}

/// Runs an `algorithm` by matrices in the arithmetic that suits the field: in a subfield, in the field itself,
/// or through images in finite fields.
pub fn compute<F: MatrixField, M: GroebnerMonoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    parallel::with_crew(|| in_suitable_arithmetic(algorithm, algebra, input, context))
}

fn in_suitable_arithmetic<F: MatrixField, M: GroebnerMonoid>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    if let Some(subfield) = Subfield::holding(algebra, &input) {
        return subfield.compute(algorithm, algebra, input, context);
    }
    let forced = context.budget.forced(&[
        Method::ExactArithmetic,
        Method::Images,
        Method::ExactReplay,
        Method::Interpolation,
    ]);
    if context.certifies() || !has_images(algebra) || forced == Some(Method::ExactArithmetic) {
        return compute_directly(algorithm, algebra, input, context);
    }
    // In a number field or with parameters, finding the first images takes longer than a small problem does. So
    // exact arithmetic first gets about as much work as that search would take, unless a checkpoint has done it.
    if !algebra.field.is_rationals() && forced.is_none() && !has_stored_trace(context)? {
        let allowance = work_before_images(&algebra.field);
        let directly = |budget: &Budget| {
            compute_directly(algorithm, algebra, input.clone(), MatrixContext { budget, ..context })
        };
        if let Some(result) = within(allowance, directly, context.budget) {
            // A longer run would have used the checkpoint, so the user needs no warning that it is useless.
            context.persistence.note_resumable();
            return result;
        }
    }
    compute_through_images(algorithm, algebra, input, context)
}

/// Computes the basis wanted, by the method that suits the algebra and the input.
pub fn basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let needs_proof = context.certifies() && has_images(algebra) && algebra.commutation.is_none();

    if let Some(algebra) = M::as_words(algebra)
        && let Some(basis) = differences::basis(algebra, &input, wanted, context)?
    {
        return Ok(basis);
    }
    if needs_proof && !has_parameters(&algebra.field) && algebra.is_homogeneous(&input) {
        let proved = proof::by_ranks(algebra, &input, wanted.max_degree, context)?;
        return from_reduced(algebra, proved, wanted, context);
    }
    match M::as_exponents(algebra) {
        // An involutive basis has prolongations by variables that the input lacks.
        Some(algebra) if wanted.division.is_some() => {
            basis_of_exponents(algebra, input, wanted, context)
        }
        Some(algebra) => algebra
            .in_subalgebra(input, |own, input| basis_of_exponents(own, input, wanted, context)),
        // An ideal of words may lose its finite basis when it is homogenised or reordered, so F4 runs on it as
        // it is.
        None => compute(&Basis(wanted), algebra, input, context),
    }
}

fn basis_of_exponents<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let is_graded = algebra.monomials.is_graded();
    let may_race = races::may_race(algebra, wanted.max_degree);

    // A solvable algebra allows neither a change of ordering nor homogenisation: its commutation rules are tied
    // to its own ordering, and need not be homogeneous.
    if algebra.commutation.is_some() {
        if may_race && !is_graded {
            return races::under_own_ordering(algebra, input, wanted, context);
        }
        return compute(&Basis(wanted), algebra, input, context);
    }
    let needs_proof = may_race && has_images(algebra) && context.certifies();
    if needs_proof && !has_parameters(&algebra.field) {
        let proved = races::for_a_proof(algebra, input, context)?;
        return from_reduced(algebra, proved, wanted, context);
    }
    // With parameters, only the proof by exact steps is used. The other proofs would leave it to chance which
    // polynomials in the parameters the result assumes to be nonzero.
    if needs_proof && is_graded {
        let proved = proof::by_exact_steps(algebra, input, context)?;
        return from_reduced(algebra, proved, wanted, context);
    }
    let mut grading = None;
    if wanted.max_degree.is_none() {
        let supports = Vec::from_iter(input.iter().map(|p| &p.monomials[..]));
        grading = Grading::find(&algebra.monomials, &supports, context.budget)?;
    }
    // Reduction keeps the degrees down only under a graded ordering, or for homogeneous input. In all other
    // cases direct F4 can be very slow, so a change of ordering races it or replaces it.
    match &grading {
        _ if may_race && !is_graded => {
            races::with_a_change(algebra, input, grading, wanted, context)
        }
        Some(grading) if may_race && *grading != Grading::default() => {
            races::between_gradings(algebra, input, grading, wanted, context)
        }
        Some(grading) => compute(&ByDegrees { wanted, grading }, algebra, input, context),
        None if is_graded || algebra.is_homogeneous(&input) => {
            compute(&Basis(wanted), algebra, input, context)
        }
        None => by_change_of_ordering(algebra, input, wanted, Prospects::default(), context),
    }
}

/// Derives the basis wanted from the `reduced` Gröbner basis.
pub(super) fn from_reduced<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    mut reduced: PolynomialList<F>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    if wanted.division.is_some() {
        return complete(algebra, reduced, wanted, context);
    }
    if let Some(bound) = wanted.below {
        reduced.polynomials.retain(|p| algebra.monomials.compare(p.lead(), bound).is_lt());
    }
    Ok(reduced)
}

/// Derives the basis wanted from a Gröbner basis that need not be reduced.
pub(super) fn complete<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    groebner: PolynomialList<F>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let mut basis = compute(&Completion(wanted), algebra, groebner.polynomials, context)?;
    basis.truncated |= groebner.truncated;
    Ok(basis)
}

/// The reduced Gröbner basis, by the strategy that the caller asks for.
pub fn groebner_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    if request.allows_matrices() {
        return basis(algebra, input, request.groebner(), request.context);
    }
    if request.strategy == Some(Strategy::Buchberger) {
        return by_buchberger(algebra, input, request, &mut Supervision::default());
    }
    let involutive = involutive_basis(algebra, input, request, &mut Supervision::default())?;
    let involutive = involutive.expect("there is no abort size");
    // Under these rules the completion is only locally involutive, and no theorem makes it a Gröbner basis. So
    // F4 finishes the work.
    if request.rules.is_only_local() {
        let mut finished =
            basis(algebra, involutive.polynomials, request.groebner(), request.context)?;
        finished.truncated |= involutive.truncated;
        return Ok(finished);
    }
    complete(algebra, involutive, Wanted::default(), request.context)
}

/// Computes a Gröbner basis by Buchberger's or Mora's algorithm, one polynomial at a time, and reduces it.
pub fn by_buchberger<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    request: Request,
    supervision: &mut Supervision<F>,
) -> Result<PolynomialList<F>> {
    let groebner = by_steps::buchberger(algebra, input, request, &mut supervision.history)?;
    complete(algebra, groebner, Wanted::default(), request.context)
}

/// Computes the minimal involutive basis by way of a Gröbner basis. The division must be one that has minimal
/// bases.
fn minimal_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    if request.allows_matrices() && request.divider().custom.is_none() {
        return basis(algebra, input, request.involutive(), request.context);
    }
    let groebner = groebner_basis(algebra, input, request)?;
    if request.divider().custom.is_none() {
        return complete(algebra, groebner, request.involutive(), request.context);
    }
    // The matrices do not know a division that the user has defined. So the leading monomials are completed
    // here, and each member of the basis is such a monomial minus its normal form.
    let leads = Vec::from_iter(groebner.polynomials.iter().map(Polynomial::lead));
    let mut apexes =
        request.divider().complete(&mut algebra.monomials, &leads, request.max_degree, budget)?;
    algebra.monomials.sort(&mut apexes.monomials, budget)?;
    let monomials =
        Vec::from_iter(apexes.monomials.iter().map(|&m| algebra.term(m, algebra.field.one())));
    let whole = Request { strategy: None, head_only: false, ..request };
    let tails = remainders_by_basis(algebra, groebner.polynomials, monomials.clone(), whole)?;
    let members =
        monomials.into_iter().zip(tails).map(|(m, tail)| algebra.difference(m, tail, budget));
    Ok(PolynomialList {
        polynomials: members.collect::<Result<_>>()?,
        truncated: groebner.truncated || apexes.truncated,
    })
}

/// Computes an involutive basis by the strategy that the caller asks for. Returns `None` if the completion
/// gives up because its list has outgrown [`Supervision::abort_size`].
pub fn involutive_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    request: Request,
    supervision: &mut Supervision<F>,
) -> Result<Option<PolynomialList<F>>> {
    let division = request.rules.division;
    if !division.has_minimal_bases() && !division.is_overlap() {
        return Err(bad_input!(
            "the {division} division is for records and reduction only: it has no bases"
        ));
    }
    let is_by_pairs = request.strategy == Some(Strategy::Buchberger);
    if division.has_minimal_bases() && (request.allows_matrices() || is_by_pairs) {
        return minimal_basis(algebra, input, request).map(Some);
    }
    if request.strategy == Some(Strategy::Matrix) || is_by_pairs {
        return Err(bad_input!(
            "the {division} division has no minimal basis: use the textbook, gerdt or ibnp strategy"
        ));
    }
    if division.is_noetherian() {
        supervision.abort_size = None;
    } else if division.has_minimal_bases() && supervision.abort_size.is_none() {
        // If the involutive basis is infinite, a stepwise completion never ends. The method by matrices detects
        // that case and reports an error, so it runs first.
        minimal_basis(&mut algebra.clone(), input.clone(), Request { strategy: None, ..request })?;
    }
    if request.strategy == Some(Strategy::Gerdt) {
        return by_steps::gerdt(algebra, input, request, &mut supervision.history).map(Some);
    }
    by_steps::textbook(algebra, input, request, supervision)
}
