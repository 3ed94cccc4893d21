//! Taking lists of polynomials apart and putting them together, for the parts of answers.

use crate::algebra::Polynomial;
use crate::api::{ListBuilder, ListReader, Monomial, Polynomials, Reduction, Result, Ring, Scalar};
use crate::run::Budget;

/// The number of terms of the polynomial at `position`, which is 0 for zero.
pub fn term_count(list: &Polynomials, position: usize) -> usize {
    with_system!(&list.system, |system| system.polynomials[position].monomials.len())
}

pub fn zeros(ring: &Ring, count: usize) -> Polynomials {
    let mut list = Polynomials::new(ring);
    with_system!(&mut list.system, |system| system.polynomials.resize(count, Polynomial::zero()));
    list
}

/// The list of the one polynomial at `position`.
pub fn single(list: &Polynomials, position: usize, budget: &Budget) -> Result<Polynomials> {
    with_system!(&list.system, |system| {
        let polynomial = system.polynomials[position].clone();
        list.result(&system.algebra, vec![polynomial], list.truncated, budget)
    })
}

pub fn leading_terms(list: &Polynomials, budget: &Budget) -> Result<Polynomials> {
    list.assume_leads(budget)?;
    let mut leads = Vec::new();
    for position in 0..list.len() {
        budget.check()?;
        leads.push(ListReader(list).terms(position)?.into_iter().take(1).collect());
    }
    sums(list, leads, budget)
}

/// For each of the `reducers` of a record, the sum of the terms that it was multiplied by. In a free algebra the
/// list is empty, because there a reducer has factors on both sides, which do not add up to one cofactor.
pub fn cofactors(reduction: &Reduction, reducers: usize, budget: &Budget) -> Result<Polynomials> {
    if reduction.left.ring().is_free() {
        return Ok(Polynomials::new(reduction.left.ring()));
    }
    let mut terms = vec![Vec::new(); reducers];
    for (step, &reducer) in reduction.reducers.iter().enumerate() {
        budget.check()?;
        terms[reducer].extend(ListReader(&reduction.left).terms(step)?);
    }
    sums(&reduction.left, terms, budget)
}

/// The sum of each of `groups`, whose terms are those of `list`.
fn sums(
    list: &Polynomials,
    groups: Vec<Vec<(Monomial, Scalar)>>,
    budget: &Budget,
) -> Result<Polynomials> {
    let mut result = Polynomials::new(list.ring());
    let mut builder = ListBuilder(&mut result);
    for mut terms in groups {
        for (monomial, _) in &mut terms {
            budget.check()?;
            let (powers, component) = ListReader(list).monomial(*monomial);
            let powers = powers.into_iter().map(|p| (p.variable as usize, p.exponent.into()));
            *monomial = builder.monomial(powers, component)?;
        }
        builder.push(terms, budget)?;
    }
    Ok(result)
}
