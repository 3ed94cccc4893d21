//! Decides which method computes normal forms and remainders. As in [`choice`](super::choice), each function is
//! a list of cases, and takes the first that applies.
//!
//! A *remainder* is what reduction by a given list leaves. A *normal form* is the remainder by a Gröbner basis,
//! so it depends only on the ideal and the ordering. The polynomials to be reduced are called *queries*.

use super::choice::{EngineMonoid, compute, groebner_basis};
use super::request::Request;
use super::{by_steps, differences};
use crate::algebra::{Algebra, Polynomial, System};
use crate::division::{Division, Multiplicative, Rules};
use crate::field::Field;
use crate::groebner::{
    ByBasis, GroebnerMonoid, MissingLead, NormalForms, PolynomialList, Remainders,
};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::Monoid;
use crate::run::{Attempt, Budget, Method, Result, take_turns};

/// The handicap of F4 in its race with Knuth-Bendix completion, which is many times as quick whenever it ends.
const HANDICAP_OF_F4: usize = 4;

/// Plans how much of the basis of `generators` must be computed for the normal forms of `queries`. The flag
/// says whether the normal forms are exact even if that plan cuts the basis off.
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
    // An ideal of words may have an infinite basis, but each member of the ideal reduces to zero by a finite
    // part of it. So the completion stops as soon as all queries have done so.
    (NormalForms { stops_at_zero: !M::COMMUTATIVE, ..whole }, false)
}

/// The normal forms of `queries` modulo the ideal of `generators`.
pub fn normal_forms<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    generators: Vec<Polynomial<F>>,
    queries: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let (plan, is_exact) = plan_normal_forms(algebra, &generators, &queries, request.max_degree);
    if !plan.stops_at_zero || !request.allows_matrices() || request.head_only {
        let request = Request { max_degree: plan.max_degree, ..request };
        let forms = by_whole_basis(algebra, generators, queries, request)?;
        return Ok(PolynomialList { truncated: forms.truncated && !is_exact, ..forms });
    }
    if plan.max_degree.is_some() || differences::equations(&algebra.field, &generators).is_none() {
        return compute(&plan, algebra, [generators, queries].concat(), request.context);
    }

    // The generators are differences of words. Rewriting is quicker, but needs the whole basis, so only F4 can
    // recognise the members of an ideal whose basis is infinite. The two methods race.
    let start = System { algebra: algebra.clone(), polynomials: generators };
    let run = |by_f4: bool, budget: &Budget| {
        let System { mut algebra, polynomials } = start.working_copy(budget)?;
        let context = MatrixContext { budget, ..request.context };
        let forms = if by_f4 {
            compute(&plan, &mut algebra, [polynomials, queries.clone()].concat(), context)?
        } else {
            by_whole_basis(
                &mut algebra,
                polynomials,
                queries.clone(),
                Request { context, ..request },
            )?
        };
        Ok((algebra, forms))
    };
    let [by_f4, by_rewriting] =
        [true, false].map(|by_f4| move |budget: &Budget| run(by_f4, budget));
    let methods =
        [(Method::F4, HANDICAP_OF_F4, &by_f4 as Attempt<_>), (Method::Rewriting, 1, &by_rewriting)];
    let (extended, forms) = take_turns(&methods, request.context.budget)?;
    *algebra = extended;
    Ok(forms)
}

/// Computes the Gröbner basis of the `generators` first, and then reduces the `queries` by it.
fn by_whole_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    generators: Vec<Polynomial<F>>,
    queries: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let basis = groebner_basis(algebra, generators, request)?;
    let polynomials = remainders_by_basis(algebra, basis.polynomials, queries, request)?;
    Ok(PolynomialList { polynomials, truncated: basis.truncated })
}

/// Reduces `others` by a Gröbner `basis`, which gives their normal forms. If the list is no Gröbner basis, the
/// results are still remainders, but it is not specified which reducer each step takes.
pub fn remainders_by_basis<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    basis: Vec<Polynomial<F>>,
    others: Vec<Polynomial<F>>,
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    let budget = request.context.budget;
    if request.head_only {
        let all = vec![algebra.monomials.unrestricted(); basis.len()];
        let request = Request { rules: Division::Full.into(), ..request };
        return by_steps::remainders(algebra, basis, &all, &others, request);
    }
    if let Some(algebra) = M::as_words(algebra)
        && let Some(rules) = differences::rules(algebra, &basis, budget)?
    {
        return differences::rewritten(algebra, &rules, &others, budget);
    }
    let by_basis = ByBasis(basis.len());
    let input = basis.into_iter().chain(others).collect();
    Ok(compute(&by_basis, algebra, input, request.context)?.polynomials)
}

/// Whether the nonzero polynomials of `list` are a Gröbner basis of their ideal.
pub fn is_groebner_basis<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    mut list: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<bool> {
    list.retain(|p| !p.is_zero());
    Ok(compute(&MissingLead(list.len()), algebra, list, context)?.polynomials.is_empty())
}

/// The involutive remainders of `others` by `reducers` that have these `multiplicative` variables.
pub fn remainders_in_cones<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    multiplicative: &[Multiplicative],
    others: Vec<Polynomial<F>>,
    request: Request,
) -> Result<Vec<Polynomial<F>>> {
    // A matrix reduces every term, so a reduction of the leading terms alone must go step by step.
    if request.head_only {
        return by_steps::remainders(algebra, reducers, multiplicative, &others, request);
    }
    by_matrix(algebra, reducers, request.rules, multiplicative, others, request.context)
}

/// The remainders of `others` under conventional division. Each step takes the first of the `reducers` whose
/// leading monomial divides the term.
pub fn remainders<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    reducers: Vec<Polynomial<F>>,
    others: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<Vec<Polynomial<F>>> {
    context.budget.reserve(reducers.len() * algebra.monomials.variables() / 8)?;
    let all = vec![algebra.monomials.unrestricted(); reducers.len()];
    by_matrix(algebra, reducers, Division::Full.into(), &all, others, context)
}

fn by_matrix<F: MatrixField, M: GroebnerMonoid>(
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
