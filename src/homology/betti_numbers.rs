//! Chooses the method that computes the Betti numbers of a graded module.
//!
//! A complete intersection has the Betti numbers of its Koszul complex. Other modules get them from
//! [ranks](super::ranks) in Schreyer's resolution. Over a finite field, that method races one that computes
//! minimal syzygies step by step. Over Q the numbers are computed modulo random primes, unless the caller wants
//! a proof. A solvable algebra needs the whole resolution.

use super::betti::BettiTable;
use super::koszul;
use super::koszul::is_complete_intersection;
use super::ranks::{betti_by_ranks, count_by_degree};
use super::resolution::{Map, Resolution, grading, in_shifted_module, source_of};
use super::syzygies::from_pairs;
use crate::algebra::System;
use crate::groebner::{GeneratedPart, Generators, PolynomialList};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::invariant_through_primes;
use crate::monomial::{Monoid, Monomial};
use crate::run::{Attempt, Budget, Fault, Method, Result, bad_input, take_turns};
use crate::strategy::{self, Request};

/// The handicap of minimal syzygies in their race with the ranks, which are usually far quicker.
const HANDICAP_OF_SYZYGIES: usize = 6;

/// The error for input that has no Betti table, for this `cause`.
pub fn not_graded(cause: &str) -> Fault {
    bad_input!("a Betti table needs graded input, and {cause}; the maps of a resolution do not")
}

pub fn betti_table<F: MatrixField>(system: &Map<F>, request: Request) -> Result<BettiTable> {
    let algebra = &system.algebra;
    if !algebra.keeps_degrees() {
        return Err(not_graded("the product of this algebra does not keep degrees"));
    }
    let Some(degrees) = grading(&algebra.monomials, &system.polynomials) else {
        return Err(not_graded(
            "these polynomials are not homogeneous in the total degree, which ignores weights",
        ));
    };
    if algebra.commutation.is_some() {
        return Resolution::new(system, request)?.betti_table(request.context);
    }
    if algebra.field.is_rationals() && !request.context.certifies() {
        let of_image = |image: &Map<_>| of_commutative(image, &degrees, request);
        return invariant_through_primes(system, of_image, request.context);
    }
    of_commutative(system, &degrees, request)
}

/// Computes the Betti table over a commutative ring, where the unit vectors have these `degrees`.
fn of_commutative<F: MatrixField>(
    system: &Map<F>,
    degrees: &[u32],
    request: Request,
) -> Result<BettiTable> {
    let ranks = |budget: &Budget| {
        let context = MatrixContext { budget, ..request.context };
        from_a_basis(system, degrees, Request { context, ..request })
    };
    // There is no race under a degree bound, where each method would cut off a different part. Nor is there one
    // in an infinite field, where the cost of growing coefficients is unknown.
    if request.max_degree.is_some() || !system.algebra.field.is_finite() {
        return ranks(request.context.budget);
    }
    let syzygies = |budget: &Budget| {
        let module = in_shifted_module(system, degrees, budget)?;
        by_minimal_syzygies(module, MatrixContext { budget, ..request.context })
    };
    let methods = [
        (Method::SchreyerRanks, 1, &ranks as Attempt<_>),
        (Method::MinimalSyzygies, HANDICAP_OF_SYZYGIES, &syzygies),
    ];
    take_turns(&methods, request.context.budget)
}

/// Computes a Gröbner basis, and from it the Betti table: by the Koszul complex if that applies, and else by
/// ranks.
fn from_a_basis<F: MatrixField>(
    system: &Map<F>,
    degrees: &[u32],
    request: Request,
) -> Result<BettiTable> {
    let budget = request.context.budget;
    // An ideal becomes a module of rank 1 only after its basis is found, because Buchberger's product criterion
    // does not apply in a module.
    let is_ideal = system.algebra.monomials.is_ring();
    let System { mut algebra, polynomials } = if is_ideal {
        system.under_grevlex(budget)?
    } else {
        in_shifted_module(system, degrees, budget)?
    };
    let PolynomialList { polynomials, truncated } =
        strategy::basis(&mut algebra, polynomials, request.groebner(), request.context)?;
    let mut basis = System { algebra, polynomials };
    if is_ideal {
        let generators = &system.polynomials;
        let monomials = &basis.algebra.monomials;
        if request.max_degree.is_none()
            && is_complete_intersection(monomials, &basis.polynomials, generators.len(), budget)?
        {
            return koszul::betti_table(
                generators.iter().map(|p| system.algebra.degree(p)),
                budget,
            );
        }
        basis = in_shifted_module(&basis, degrees, budget)?;
    }
    let mut table = betti_by_ranks(basis, request.max_degree, request.context)?;
    table.truncated |= truncated;
    Ok(table)
}

/// Computes the minimal resolution one step at a time, each as the minimal syzygies of the step before. This
/// suits a module with few generators and a large Gröbner basis.
fn by_minimal_syzygies<F: MatrixField>(
    mut map: Map<F>,
    context: MatrixContext,
) -> Result<BettiTable> {
    let budget = context.budget;
    budget.notes().method("minimal syzygies");
    let minimal = |part| Generators { part, are_minimal: true, max_degree: None };
    let monomials = &map.algebra.monomials;
    let free = monomials.module();
    // A constant entry would make a unit vector of the first module superfluous, and this method cannot remove
    // one.
    let is_constant = |&m: &Monomial| monomials.degree(m) == free.degree(monomials.component(m));
    if map.polynomials.iter().flat_map(|p| &p.monomials).any(is_constant) {
        return Err(Fault::gave_up("the presentation is not minimal"));
    }
    let mut steps = vec![count_by_degree((1..=free.rank()).map(|c| free.degree(c)))];
    let generators = strategy::compute(
        &minimal(GeneratedPart::Whole),
        &mut map.algebra,
        map.polynomials,
        context,
    )?;
    map.polynomials = generators.polynomials;
    while !map.polynomials.is_empty() {
        steps.push(count_by_degree(map.polynomials.iter().map(|p| map.algebra.degree(p))));
        budget.check_size(map.polynomials.len())?;
        let mut algebra = source_of(&map, budget)?;
        let polynomials =
            from_pairs(&map, &minimal(GeneratedPart::Syzygies), &mut algebra, context)?.polynomials;
        map = System { algebra, polynomials };
    }
    Ok(BettiTable::new(steps, false))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::samples::random_system;
    use crate::division::Division;
    use crate::field::SmallPrime;
    use crate::monomial::{FreeModule, MonomialOrdering};

    #[test]
    fn ranks_and_minimal_syzygies_agree_with_the_whole_resolution() {
        let budget = Budget::default();
        let context = MatrixContext::for_tests(&budget);
        let rules = Division::GerdtJanet.into();
        let request = Request {
            strategy: None,
            details: &crate::strategy::NO_DETAILS,
            rules,
            head_only: false,
            max_degree: None,
            context,
        };
        for seed in 0..300 {
            let rank = seed as usize % 3;
            let ordering = MonomialOrdering::lex(&[0, 1, 2, 3, 4]).on(FreeModule::of_rank(rank));
            let system = random_system(SmallPrime::new(7), &ordering, Some(&[1; 5]), seed);
            let degrees = vec![0; rank.max(1)];
            let whole = Resolution::new(&system, request).unwrap().betti_table(context);
            assert_eq!(from_a_basis(&system, &degrees, request), whole);
            let module = in_shifted_module(&system, &degrees, &budget).unwrap();
            assert_eq!(by_minimal_syzygies(module, context), whole);
        }
    }
}
