//! Recognises complete intersections, and writes down their syzygies and Betti numbers.
//!
//! If m polynomials generate an ideal of codimension m, their Koszul complex is exact. So the *trivial*
//! syzygies `f_j e_i - f_i e_j` generate all others, and the Betti numbers follow from the degrees alone.

use std::collections::BTreeMap;

use super::betti::BettiTable;
use crate::algebra::{Algebra, Polynomial, System};
use crate::division::has_codimension;
use crate::field::Field;
use crate::groebner::Wanted;
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::invariant_through_primes;
use crate::monomial::{Exponents, Monoid, ONE, Power};
use crate::run::{Budget, Result, bad_input};
use crate::strategy;

/// Whether the ideal of a Gröbner `basis` is proper, and has the number of its `generators` as its codimension.
/// The search for the codimension may give up, so the answer `false` proves nothing.
pub fn is_complete_intersection<F: Field>(
    monomials: &Exponents,
    basis: &[Polynomial<F>],
    generators: usize,
    budget: &Budget,
) -> Result<bool> {
    if generators > monomials.variables().min(basis.len()) {
        return Ok(false);
    }
    let leads = Vec::from_iter(basis.iter().map(Polynomial::lead));
    has_codimension(monomials, &leads, generators, budget)
}

/// Whether the trivial syzygies are found to generate all syzygies. They do if the polynomials are a regular
/// sequence at each common zero, and so also if there is no common zero.
pub fn has_all_syzygies<F: MatrixField>(
    system: &System<F, Exponents>,
    context: MatrixContext,
) -> Result<bool> {
    let System { algebra, polynomials } = system;
    // The number of trivial syzygies grows with the square of the number of polynomials, so for a long list
    // they are a poor answer.
    if polynomials.len() > 2 * algebra.monomials.variables() {
        return Ok(false);
    }
    if algebra.field.is_rationals() && !context.certifies() {
        return invariant_through_primes(system, |image| is_regular(image, context), context);
    }
    is_regular(system, context)
}

/// Whether the polynomials have no common zero, or are found to be a complete intersection.
fn is_regular<F: MatrixField>(
    system: &System<F, Exponents>,
    context: MatrixContext,
) -> Result<bool> {
    let System { mut algebra, polynomials } = system.working_copy(context.budget)?;
    let generators = polynomials.len();
    let basis = strategy::basis(&mut algebra, polynomials, Wanted::default(), context)?.polynomials;
    let has_no_zero = basis.first().is_some_and(|p| p.lead() == ONE);
    Ok(has_no_zero
        || is_complete_intersection(&algebra.monomials, &basis, generators, context.budget)?)
}

/// Computes the Betti table of the Koszul complex of polynomials with these `degrees`. Step `i` has a generator
/// for each set of `i` polynomials, whose degree is the sum of theirs.
pub fn betti_table(degrees: impl Iterator<Item = u32>, budget: &Budget) -> Result<BettiTable> {
    budget.notes().method("Koszul complex");
    let mut steps = vec![BTreeMap::from([(0_u32, 1_usize)])];
    for own in degrees {
        steps.push(BTreeMap::new());
        for i in (1..steps.len()).rev() {
            for (degree, count) in steps[i - 1].clone() {
                budget.check()?;
                let too_large =
                    || bad_input!("the Betti table has numbers past the machine's words");
                let sum =
                    steps[i].entry(degree.checked_add(own).ok_or_else(too_large)?).or_insert(0);
                *sum = sum.checked_add(count).ok_or_else(too_large)?;
            }
        }
    }
    Ok(BettiTable::new(steps, false))
}

/// Lists the trivial syzygies `f_j e_i - f_i e_j` that are not zero, as vectors in the free module `logs`.
pub fn syzygies<F: Field>(
    system: &System<F, Exponents>,
    logs: &mut Algebra<F, Exponents>,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    budget.notes().method("Koszul complex");
    let ring = &system.algebra.monomials;
    let mut syzygies = Vec::new();
    for j in 0..system.polynomials.len() {
        for i in 0..j {
            let mut times_unit_vector = |factor: usize, position: usize| {
                let unit_vector = Power::new(ring.variables(), position as u32 + 1);
                let powers_of = |m| Some([ring.powers_of(m), vec![unit_vector]].concat());
                Ok(logs
                    .import_as(&system.polynomials[factor..=factor], budget, powers_of)?
                    .remove(0))
            };
            let [first, second]: [Result<_>; 2] =
                [times_unit_vector(j, i), times_unit_vector(i, j)];
            syzygies.push(logs.difference(first?, second?, budget)?);
            budget.check_size(syzygies.len())?;
        }
    }
    syzygies.retain(|p| !p.is_zero());
    Ok(syzygies)
}
