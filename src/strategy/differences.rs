//! Ideals of differences of words, as presentations of groups and monoids give them.

use crate::algebra::{Algebra, Polynomial};
use crate::groebner::{PolynomialList, Wanted, knuth_bendix, rewritten};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::has_parameters;
use crate::monomial::{Monomial, Words};
use crate::run::{Budget, Result};

/// The basis wanted, if each generator is a multiple of a word or of a difference of two.
pub fn basis<F: MatrixField>(
    algebra: &mut Algebra<F, Words>,
    input: &[Polynomial<F>],
    wanted: Wanted,
    context: MatrixContext,
) -> Result<Option<PolynomialList<F>>> {
    let budget = context.budget;
    let field = &algebra.field;
    let Some(equations) = equations(field, input) else { return Ok(None) };
    let found = knuth_bendix(&mut algebra.monomials, &equations, wanted, context)?;
    let one = field.one();
    let minus_one = field.negate(&one);
    let mut polynomials = Vec::with_capacity(found.rules.len());
    for (left, right) in found.rules {
        budget.check_at(polynomials.len())?;
        polynomials.push(match right {
            Some(right) => Polynomial {
                monomials: vec![left, right],
                coefficients: vec![one.clone(), minus_one.clone()],
            },
            None => Polynomial { monomials: vec![left], coefficients: vec![one.clone()] },
        });
    }
    Ok(Some(PolynomialList { polynomials, truncated: found.truncated }))
}

/// The normal forms of `others`, if the Gröbner `basis` is of that kind.
pub fn normal_forms<F: MatrixField>(
    algebra: &mut Algebra<F, Words>,
    basis: &[Polynomial<F>],
    others: &[Polynomial<F>],
    budget: &Budget,
) -> Result<Option<Vec<Polynomial<F>>>> {
    let Some(rules) = equations(&algebra.field, basis) else { return Ok(None) };
    let words = Vec::from_iter(others.iter().flat_map(|p| &p.monomials).copied());
    let mut forms = rewritten(&mut algebra.monomials, rules, &words, budget)?.into_iter();
    let normal_form = |p: &Polynomial<F>| {
        let terms = p.coefficients.iter().zip(forms.by_ref());
        algebra.sum(terms.filter_map(|(c, form)| Some((form?, c.clone()))).collect(), budget)
    };
    others.iter().map(normal_form).collect::<Result<_>>().map(Some)
}

/// Each nonzero polynomial as an equation between a word and a word or zero, if all are such.
pub fn equations<F: MatrixField>(
    field: &F,
    polynomials: &[Polynomial<F>],
) -> Option<Vec<(Monomial, Option<Monomial>)>> {
    polynomials.iter().filter(|p| !p.is_zero()).map(|p| equation(field, p)).collect()
}

fn equation<F: MatrixField>(field: &F, p: &Polynomial<F>) -> Option<(Monomial, Option<Monomial>)> {
    let lead = &p.coefficients[0];
    // To divide by a parameter is to assume that it is not zero, which F4 would note.
    if has_parameters(field) && *lead != field.one() && field.negate(lead) != field.one() {
        return None;
    }
    match p.monomials[..] {
        [left] => Some((left, None)),
        [left, right] if p.coefficients[1] == field.negate(lead) => Some((left, Some(right))),
        _ => None,
    }
}
