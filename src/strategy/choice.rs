//! The one place that decides which method serves a problem. Each function is a list of cases, of
//! which the first that applies is taken.

use super::by_steps::{self, IbnpSupervision};
use super::fglm::Fglm;
use super::homogenised::Homogenised;
use super::reordering::with_same_leads;
use super::turns::take_turns;
use super::{Request, Strategy};
use crate::algebra::{Algebra, Polynomial, System};
use crate::division::{Division, Multiplicative, Rules};
use crate::field::Field;
use crate::lifting::{compute_through_primes, prove_homogeneous, prove_through_homogenisation};
use crate::matrix::{
    Basis, Completion, Critical, MatrixAlgorithm, MatrixContext, MatrixField, NormalForms,
    PolynomialList, Remainders, Wanted, compute_directly,
};
use crate::monomial::{Exponents, Monoid, Words};
use crate::run::{Result, bad_input};

/// A monoid that the engine serves. Some methods are for exponent vectors alone.
pub trait EngineMonoid: Critical {
    fn as_exponents<F: Field>(algebra: &mut Algebra<F, Self>)
    -> Option<&mut Algebra<F, Exponents>>;
    /// An empty table under the quickest ordering, if this one is slow.
    fn quicker(&self) -> Option<Self>;
}

impl EngineMonoid for Exponents {
    fn as_exponents<F: Field>(algebra: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Self>> {
        Some(algebra)
    }

    fn quicker(&self) -> Option<Self> {
        if self.is_graded() { None } else { Some(Self::new(self.ordering().fastest())) }
    }
}

impl EngineMonoid for Words {
    fn as_exponents<F: Field>(_: &mut Algebra<F, Self>) -> Option<&mut Algebra<F, Exponents>> {
        None
    }

    /// Under another ordering a finite basis of words may be infinite.
    fn quicker(&self) -> Option<Self> {
        None
    }
}

/// Any computation by matrices.
pub fn compute<F: MatrixField, M: Critical>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    if algebra.field.is_rationals() && !context.certifies() {
        compute_through_primes(algorithm, algebra, input, context)
    } else {
        compute_directly(algorithm, algebra, input, context)
    }
}

/// The basis wanted, by matrices.
pub fn basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let needs_proof = context.certifies() && algebra.field.is_rationals();

    // The rules of a solvable algebra hold under its own ordering, and need not be homogeneous.
    if algebra.commutation.is_some() {
        return compute(&Basis(wanted), algebra, input, context);
    }
    // Homogeneous input keeps its degrees under any ordering.
    if algebra.is_homogeneous(&input) {
        if needs_proof {
            let proved = prove_homogeneous(algebra, &input, wanted.max_degree, context)?;
            return complete(algebra, proved, wanted, context);
        }
        return compute(&Basis(wanted), algebra, input, context);
    }
    // Homogenised or reordered, an ideal of words may lose its finite basis.
    let Some(algebra) = M::as_exponents(algebra) else {
        return compute(&Basis(wanted), algebra, input, context);
    };
    // A bound would cut the homogenised computation elsewhere than the one asked for.
    if needs_proof && wanted.max_degree.is_none() {
        let proved = prove_through_homogenisation(algebra, input, context)?;
        return complete(algebra, proved, wanted, context);
    }
    // Only under a graded ordering does reduction keep the degrees down.
    if algebra.monomials.is_graded() {
        return compute(&Basis(wanted), algebra, input, context);
    }
    // Each method would meet a bound at another place, and swelling coefficients are not counted.
    let has_even_costs = algebra.field.is_finite() || algebra.field.is_rationals();
    if wanted.max_degree.is_some() || !has_even_costs {
        return by_change_of_ordering(algebra, &input, wanted, context);
    }
    // Yet the input may be close to its basis, as a parametrisation is, and far from grevlex.
    directly_or_by_change(algebra, input, wanted, context)
}

/// F4 under the ordering asked for takes turns with a change of ordering.
fn directly_or_by_change<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    // A turn starts with a copy of the input, which the work so far should outweigh.
    let first_turn = algebra.monomials.count() + input.iter().map(Polynomial::len).sum::<usize>();
    let start = System { algebra: algebra.clone(), polynomials: input };
    let by_change = |context: MatrixContext| {
        let mut own = start.algebra.on(start.copy_of_table(context.budget)?);
        let basis = by_change_of_ordering(&mut own, &start.polynomials, wanted, context)?;
        Ok((own, basis))
    };
    let directly = |context: MatrixContext| {
        let mut own = start.working_copy(context.budget)?;
        let basis = compute(&Basis(wanted), &mut own.algebra, own.polynomials, context)?;
        Ok((own.algebra, basis))
    };
    // The winner's table extends the caller's, whose monomials keep their numbers.
    let (extended, basis) = take_turns(by_change, &directly, first_turn, context)?;
    *algebra = extended;
    Ok(basis)
}

/// The basis wanted in `target`, from the one under grevlex.
fn by_change_of_ordering<F: MatrixField>(
    target: &mut Algebra<F, Exponents>,
    input: &[Polynomial<F>],
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let mut graded = target.on(Exponents::new(target.monomials.ordering().fastest()));
    let input = graded.import(&target.monomials, input, budget)?;
    let whole = Wanted { max_degree: wanted.max_degree, ..Wanted::default() };
    let first = compute(&Basis(whole), &mut graded, input, context)?;

    // No leading monomial changes.
    if let Some(same) = with_same_leads(&graded.monomials, &first, target, budget)? {
        return complete(target, same, wanted, context);
    }
    let graded = graded.export(first.polynomials, budget)?;
    let source = &graded.algebra.monomials;
    let mut basis = match Fglm::if_suited(source, &graded.polynomials, wanted, budget)? {
        // The quotient has a finite dimension, and not a huge one.
        Some(fglm) => compute(&fglm, target, graded.polynomials, context)?,
        None => compute(&Homogenised { source, wanted }, target, graded.polynomials, context)?,
    };
    basis.truncated |= first.truncated;
    Ok(basis)
}

/// The basis wanted, from any Gröbner basis.
pub(super) fn complete<F: MatrixField, M: Critical>(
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
    let involutive = involutive_basis(algebra, input, request, &mut IbnpSupervision::default())?;
    let involutive = involutive.expect("there is no abort size");
    // No theorem makes that a Gröbner basis, so F4 finishes it.
    if request.rules.is_only_local() {
        let mut finished =
            basis(algebra, involutive.polynomials, request.groebner(), request.context)?;
        finished.truncated |= involutive.truncated;
        return Ok(finished);
    }
    complete(algebra, involutive, Wanted::default(), request.context)
}

/// An involutive basis, by the strategy that the caller asks for. `None` at the abort size.
pub fn involutive_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    request: Request,
    supervision: &mut IbnpSupervision<F>,
) -> Result<Option<PolynomialList<F>>> {
    let division = request.rules.division;
    if !division.has_minimal_bases() && !division.is_overlap() {
        return Err(bad_input!(
            "the {division} division is for records and reduction only: it has no bases"
        ));
    }
    if division.has_minimal_bases() && request.allows_matrices() {
        return basis(algebra, input, request.involutive(), request.context).map(Some);
    }
    if request.strategy == Some(Strategy::Matrix) {
        return Err(bad_input!(
            "the {division} division has no minimal basis: use the textbook, gerdt or ibnp strategy"
        ));
    }
    if division.is_noetherian() {
        supervision.abort_size = None;
    } else if division.has_minimal_bases() && supervision.abort_size.is_none() {
        // A stepwise completion would run into an infinite basis; the matrices see it coming.
        basis(&mut algebra.clone(), input.clone(), request.involutive(), request.context)?;
    }
    if request.strategy == Some(Strategy::Gerdt) {
        return by_steps::gerdt(algebra, input, request).map(Some);
    }
    by_steps::textbook(algebra, input, request, supervision)
}

/// How far the basis of `generators` is needed for the normal forms of `queries`, and whether the
/// answer is then exact even though the basis is cut off.
pub fn plan_normal_forms<F: Field, M: Monoid>(
    algebra: &Algebra<F, M>,
    generators: &[Polynomial<F>],
    queries: &[Polynomial<F>],
    max_degree: Option<u32>,
) -> (NormalForms, bool) {
    let whole = NormalForms { generators: generators.len(), max_degree, stops_at_zero: false };
    // In a graded ideal, nothing of a higher degree than the queries can reduce them.
    if algebra.keeps_degrees() && algebra.is_homogeneous(generators) {
        let degree = queries.iter().map(|p| algebra.degree(p)).max().unwrap_or(0);
        if max_degree.is_none_or(|bound| degree <= bound) {
            return (NormalForms { max_degree: Some(degree), ..whole }, true);
        }
        return (whole, false);
    }
    // The basis of an ideal of words may be infinite, yet each member comes to zero in time.
    (NormalForms { stops_at_zero: !M::COMMUTATIVE, ..whole }, false)
}

/// The normal forms of `queries` modulo the ideal of `generators`.
pub fn normal_forms<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    mut generators: Vec<Polynomial<F>>,
    queries: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let (plan, is_exact) = plan_normal_forms(algebra, &generators, &queries, request.max_degree);
    if plan.stops_at_zero && request.allows_matrices() && !request.head_only {
        generators.extend(queries);
        return compute(&plan, algebra, generators, request.context);
    }
    let basis =
        groebner_basis(algebra, generators, Request { max_degree: plan.max_degree, ..request })?;
    let all = vec![algebra.monomials.unrestricted(); basis.polynomials.len()];
    let request = Request { rules: Division::Full.into(), ..request };
    let polynomials = remainders_in_cones(algebra, basis.polynomials, &all, queries, request)?;
    Ok(PolynomialList { polynomials, truncated: basis.truncated && !is_exact })
}

/// The involutive remainders of `others` by `reducers` that have these `multiplicative` variables.
pub fn remainders_in_cones<F: MatrixField, M: Critical>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    multiplicative: &[Multiplicative],
    others: Vec<Polynomial<F>>,
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    // A matrix reduces every term.
    if request.head_only {
        return by_steps::remainders(algebra, reducers, multiplicative, &others, request, drop);
    }
    by_matrix(algebra, reducers, request.rules, multiplicative, others, request.context)
}

/// The remainders of `others` under conventional division. Each step takes the first of the
/// `reducers` that divides.
pub fn remainders<F: MatrixField, M: Critical>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    others: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<Vec<Polynomial<F>>> {
    context.budget.reserve(reducers.len() * algebra.monomials.variables() / 8)?;
    let all = vec![algebra.monomials.unrestricted(); reducers.len()];
    by_matrix(algebra, reducers, Division::Full.into(), &all, others, context)
}

fn by_matrix<F: MatrixField, M: Critical>(
    algebra: &mut Algebra<F, M>,
    mut reducers: Vec<Polynomial<F>>,
    rules: Rules,
    multiplicative: &[Multiplicative],
    others: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<Vec<Polynomial<F>>> {
    reducers.extend(others);
    Ok(compute(&Remainders { rules, multiplicative }, algebra, reducers, context)?.polynomials)
}
