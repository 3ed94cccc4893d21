//! Bases and normal forms for ideals of differences of words, which come from presentations of groups and
//! monoids.
//!
//! The difference `u - v` is the rewriting rule `u -> v`, and a single word is a rule that rewrites it to zero.
//! The Gröbner basis of such polynomials has the same form, so the completion of Knuth and Bendix (1970) finds
//! it with no arithmetic in the field.

use crate::algebra::{Algebra, Polynomial};
use crate::groebner::{ConfluentRules, PolynomialList, Wanted, knuth_bendix};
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

/// The Gröbner `basis` as rewriting rules, or `None` unless it consists of words and differences of words.
pub fn rules<'a, F: MatrixField>(
    algebra: &mut Algebra<F, Words>,
    basis: impl IntoIterator<Item = &'a Polynomial<F>>,
    budget: &Budget,
) -> Result<Option<ConfluentRules>> {
    let rules = equations(&algebra.field, basis);
    rules.map(|rules| ConfluentRules::new(&mut algebra.monomials, rules, budget)).transpose()
}

/// Computes the normal forms of `others` by rewriting each of their words.
pub fn rewritten<F: MatrixField>(
    algebra: &mut Algebra<F, Words>,
    rules: &ConfluentRules,
    others: &[Polynomial<F>],
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let words = Vec::from_iter(others.iter().flat_map(|p| &p.monomials).copied());
    let mut forms = rules.normal_forms(&mut algebra.monomials, &words, budget)?.into_iter();
    let normal_form = |p: &Polynomial<F>| {
        let terms = p.coefficients.iter().zip(forms.by_ref());
        algebra.sum(terms.filter_map(|(c, form)| Some((form?, c.clone()))).collect(), budget)
    };
    others.iter().map(normal_form).collect()
}

/// Writes each nonzero polynomial as an equation between two words, or between a word and zero, for which the
/// right side is `None`. Returns `None` if some polynomial has no such form.
pub fn equations<'a, F: MatrixField>(
    field: &F,
    polynomials: impl IntoIterator<Item = &'a Polynomial<F>>,
) -> Option<Vec<(Monomial, Option<Monomial>)>> {
    polynomials.into_iter().filter(|p| !p.is_zero()).map(|p| equation(field, p)).collect()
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
