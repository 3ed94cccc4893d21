//! Lists the standard monomials of a commutative or solvable algebra, or of a free module over one.
//!
//! These are the exponent vectors that no leading monomial of a Gröbner basis divides. Even if they are
//! infinitely many, they split into finitely many disjoint cones, which is called a Stanley decomposition.

use crate::division::{Bounded, Cones, Divisible, Division, components, standard_cones};
use crate::monomial::{Exponents, Grading, Monoid, Monomial, Multiplier};
use crate::run::{Budget, Result, parallel};

/// Lists the standard monomials up to `max_degree` in the `grading`, ascending. If there is no bound, the caller
/// must know that they are finitely many.
pub fn standard_monomials(
    monomials: &mut Exponents,
    leads: Vec<Monomial>,
    grading: &Grading,
    max_degree: Option<u32>,
    budget: &Budget,
) -> Result<Bounded> {
    let mut found = match max_degree {
        Some(bound) => standard_up_to(monomials, leads, grading, bound, budget)?,
        // The set is finite, so each cone of its decomposition consists of the apex alone.
        None => {
            let cones = unsorted_cones(monomials, &leads, Division::GerdtJanet, budget)?;
            Bounded {
                monomials: cones.into_iter().map(|cone| cone.apex).collect(),
                truncated: false,
            }
        }
    };
    monomials.sort(&mut found.monomials, budget)?;
    Ok(found)
}

/// Finds the standard monomials up to the degree `bound`. The divisors of a standard monomial are standard, so
/// a search upwards from 1 finds them all.
fn standard_up_to(
    monomials: &mut Exponents,
    leads: Vec<Monomial>,
    grading: &Grading,
    bound: u32,
    budget: &Budget,
) -> Result<Bounded> {
    let cones = Cones::conventional(monomials, leads, budget)?;
    let mut found = Bounded { monomials: Vec::new(), truncated: false };
    // The stack holds each monomial with its last variable. It is multiplied only by that variable and later
    // ones, so that every monomial is reached once.
    let mut stack = Vec::new();
    for component in component_numbers(monomials) {
        stack.push((monomials.intern_exponents(&[], component)?, 0));
        while let Some((m, last)) = stack.pop() {
            budget.check()?;
            if monomials.find(&cones, m, None).is_some() {
                continue;
            }
            let degree = grading.degree(monomials, m);
            if degree > bound {
                found.truncated = true;
                continue;
            }
            found.monomials.push(m);
            budget.check_size(found.monomials.len())?;
            if degree == bound && found.truncated {
                continue;
            }
            for x in last..monomials.variables() {
                budget.check_at(x)?;
                let by = Multiplier::left(monomials.power(x, 1)?);
                stack.push((monomials.multiply(by, m)?, x));
            }
        }
    }
    Ok(found)
}

/// The numbers of the components: 0 alone for a ring, and 1 up to the rank for a module.
fn component_numbers(monomials: &Exponents) -> std::ops::RangeInclusive<usize> {
    let rank = monomials.module().rank();
    rank.min(1)..=rank
}

/// A cone of standard monomials: the `apex` times all monomials in the `multiplicative` variables.
pub struct StandardCone {
    pub apex: Monomial,
    pub multiplicative: Vec<usize>,
}

/// Splits the standard monomials into disjoint cones (a Stanley decomposition), ascending by apex.
pub fn standard_decomposition(
    monomials: &mut Exponents,
    leads: &[Monomial],
    division: Division,
    budget: &Budget,
) -> Result<Vec<StandardCone>> {
    let mut cones = unsorted_cones(monomials, leads, division, budget)?;
    parallel::sort(1, &mut cones, budget, |a, b| monomials.compare(a.apex, b.apex))?;
    Ok(cones)
}

fn unsorted_cones(
    monomials: &mut Exponents,
    leads: &[Monomial],
    division: Division,
    budget: &Budget,
) -> Result<Vec<StandardCone>> {
    let n = monomials.variables();
    let mut occupied = components(monomials, leads, budget)?.into_iter().peekable();
    let mut cones = Vec::new();
    for number in component_numbers(monomials) {
        let component = occupied.next_if(|component| component.number == number);
        let generators = component.map_or(Vec::new(), |component| component.vectors);
        for cone in standard_cones(&generators, division, n, budget) {
            let (apex, is_multiplicative) = cone?;
            cones.push(StandardCone {
                apex: monomials.intern_exponents(&apex, number)?,
                multiplicative: (0..n).filter(|&x| is_multiplicative[x]).collect(),
            });
            budget.check()?;
            budget.check_size(cones.len())?;
        }
    }
    Ok(cones)
}
