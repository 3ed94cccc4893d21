//! Ideals of differences of words, as presentations of groups and monoids give them.

use crate::algebra::{Algebra, Polynomial};
use crate::lifting::has_parameters;
use crate::matrix::{MatrixField, PolynomialList, Wanted, knuth_bendix};
use crate::monomial::{Monomial, Words};
use crate::run::{Budget, Result};

/// The basis wanted, if each generator is a multiple of a word or of a difference of two.
pub fn basis<F: MatrixField>(
    algebra: &mut Algebra<F, Words>,
    input: &[Polynomial<F>],
    wanted: Wanted,
    budget: &Budget,
) -> Result<Option<PolynomialList<F>>> {
    let field = &algebra.field;
    let equations = input.iter().filter(|p| !p.is_zero()).map(|p| equation(field, p));
    let Some(equations) = equations.collect::<Option<Vec<_>>>() else { return Ok(None) };
    let found = knuth_bendix(&mut algebra.monomials, &equations, wanted, budget)?;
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
