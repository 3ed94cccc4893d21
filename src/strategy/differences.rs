//! Bases and normal forms for ideals of differences of words, which come from presentations of groups and
//! monoids.
//!
//! The difference `u - v` is the rewriting rule `u -> v`, and a single word is a rule that rewrites it to zero.
//! The Gröbner basis of such polynomials has the same form, so the completion of Knuth and Bendix (1970) finds
//! it with no arithmetic in the field.

use crate::algebra::{Algebra, Polynomial};
use crate::groebner::{PolynomialList, Wanted, knuth_bendix, rewritten};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::has_parameters;
use crate::monomial::{Monomial, Words};
use crate::run::{Budget, Result};

/// Computes the basis wanted by Knuth-Bendix completion. Returns `None` unless each generator is a scalar
/// multiple of a word or of a difference of two words.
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

/// Computes the normal forms of `others` by rewriting each of their words. Returns `None` unless the Gröbner
/// `basis` consists of words and differences of words.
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

/// Writes each nonzero polynomial as an equation between two words, or between a word and zero, for which the
/// right side is `None`. Returns `None` if some polynomial has no such form.
pub fn equations<F: MatrixField>(
    field: &F,
    polynomials: &[Polynomial<F>],
) -> Option<Vec<(Monomial, Option<Monomial>)>> {
    polynomials.iter().filter(|p| !p.is_zero()).map(|p| equation(field, p)).collect()
}

fn equation<F: MatrixField>(field: &F, p: &Polynomial<F>) -> Option<(Monomial, Option<Monomial>)> {
    let lead = &p.coefficients[0];
    // Dividing by a coefficient with parameters assumes that it is not zero. F4 records such assumptions and
    // rewriting does not, so this input is left to F4.
    if has_parameters(field) && *lead != field.one() && field.negate(lead) != field.one() {
        return None;
    }
    match p.monomials[..] {
        [left] => Some((left, None)),
        [left, right] if p.coefficients[1] == field.negate(lead) => Some((left, Some(right))),
        _ => None,
    }
}
