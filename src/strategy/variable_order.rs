//! Suggests an order of the variables under which a basis tends to be found quickly. The heuristic is that of
//! Evans (2005, section 2.5.5). In a free algebra the order can even decide whether the basis is finite, and no count
//! foretells that. So there a few orders are tried, to a rising degree and for a moment each.

use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

use super::choice::basis;
use crate::algebra::System;
use crate::field::Field;
use crate::groebner::Wanted;
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::image_at_a_prime;
use crate::monomial::{Monoid, Words};
use crate::run::{Budget, Result, sort_by_key, within};

/// The number of shuffled orders that are tried, beside the counted one, the given one, and their reverses.
const SHUFFLES: usize = 4;
/// A trial may take this much work, which is some hundredths of a second.
const WORK_OF_A_TRIAL: usize = 1 << 24;
/// The trials end once each basis has this many terms, or at this many degrees above the input's.
const MOST_TERMS: usize = 1 << 12;
const MOST_DEGREES: u32 = 24;

/// Lists the variables, greatest first. The less often a variable occurs in the system, the greater it is.
pub fn suggested_variable_order<F: Field, M: Monoid>(system: &System<F, M>) -> Vec<usize> {
    let monomials = &system.algebra.monomials;
    let mut uses = vec![0_u64; monomials.count()];
    for &m in system.polynomials.iter().flat_map(|p| &p.monomials) {
        uses[m as usize] += 1;
    }
    let n = monomials.variables();
    // The last count is for the unit vectors of a module.
    let mut counts = vec![0; n + 1];
    for (m, uses) in (0..).zip(uses).filter(|&(_, uses)| uses > 0) {
        for power in monomials.powers_of(m) {
            counts[power.variable as usize] += uses * u64::from(power.exponent);
        }
    }
    let mut order = Vec::from_iter(0..n);
    sort_by_key(&mut order, |&x| counts[x]);
    order
}

/// The order of the letters, greatest first, under which the truncated bases have stayed shortest. The `counted` order
/// is kept if a trial finds its whole basis.
pub fn tried_letter_order<F: MatrixField>(
    system: &System<F, Words>,
    counted: Vec<usize>,
    context: MatrixContext,
) -> Result<Vec<usize>> {
    if system.algebra.field.is_rationals() {
        return by_trials(&image_at_a_prime(system, context)?, counted, context);
    }
    // A suggestion promises nothing, so it does not rest on what the trials assume of any parameters.
    let notes = context.budget.notes();
    let assumed = notes.assumptions();
    let order = by_trials(system, counted, context);
    notes.assume(|all| *all = assumed);
    order
}

fn by_trials<F: MatrixField>(
    system: &System<F, Words>,
    counted: Vec<usize>,
    context: MatrixContext,
) -> Result<Vec<usize>> {
    let given = Vec::from_iter(0..counted.len());
    let reversed = |order: &[usize]| Vec::from_iter(order.iter().rev().copied());
    let mut orders = vec![counted.clone(), reversed(&counted), reversed(&given), given];
    // The suggestion must not depend on the caller's seed.
    let mut random = StdRng::seed_from_u64(0);
    for _ in 0..SHUFFLES {
        let mut order = counted.clone();
        order.shuffle(&mut random);
        orders.push(order);
    }
    let mut distinct = Vec::new();
    for order in orders {
        if !distinct.contains(&order) {
            distinct.push(order);
        }
    }
    let mut orders = distinct;

    let least = system.polynomials.iter().map(|p| system.algebra.degree(p)).max().unwrap_or(0);
    for degree in least.saturating_add(1)..least.saturating_add(MOST_DEGREES) {
        let mut outcomes = Vec::new();
        for order in &orders {
            let trial = |budget: &Budget| {
                size_of_basis(system, order, degree, MatrixContext { budget, ..context })
            };
            match within(WORK_OF_A_TRIAL, trial, context.budget).transpose()? {
                Some((false, _)) if *order == counted => return Ok(counted),
                Some(size) => outcomes.push((size, order.clone())),
                None => context.budget.check()?,
            }
        }
        sort_by_key(&mut outcomes, |&(size, _)| size);
        let Some(&((is_truncated, terms), _)) = outcomes.first() else { break };
        orders = outcomes.into_iter().map(|(_, order)| order).collect();
        if !is_truncated || terms > MOST_TERMS {
            break;
        }
    }
    Ok(orders.swap_remove(0))
}

/// Whether the `degree` cuts off the basis under this `order`, and the number of its terms up to there.
fn size_of_basis<F: MatrixField>(
    system: &System<F, Words>,
    order: &[usize],
    degree: u32,
    context: MatrixContext,
) -> Result<(bool, usize)> {
    let mut algebra =
        system.algebra.on(Words::new(system.algebra.monomials.ordering().by_length_with(order)));
    let input = algebra.import(&system.algebra.monomials, &system.polynomials, context.budget)?;
    let found = basis(
        &mut algebra,
        input,
        Wanted { max_degree: Some(degree), ..Wanted::default() },
        context,
    )?;
    Ok((found.truncated, found.polynomials.iter().map(|p| p.len()).sum()))
}
