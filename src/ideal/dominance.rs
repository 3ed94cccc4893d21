//! Proves cheaply that an elimination ideal is zero.
//!
//! That ideal is zero exactly if the projection to the remaining variables is *dominant*, which means that it
//! maps the variety onto a dense set. By Krull's theorem, each component of the zeros of m polynomials has
//! codimension at most m. Suppose that one fibre of the projection is not empty and has codimension m. By the
//! theorem on the dimension of fibres, a component that meets this fibre then has a dense image. A fibre has
//! fewer variables than the system, so its Gröbner basis is much cheaper than the elimination.

use dashu_int::IBig;
use rand::RngExt;

use crate::algebra::{Polynomial, System};
use crate::division::has_codimension;
use crate::field::Field;
use crate::groebner::Wanted;
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::invariant_through_primes;
use crate::monomial::{Exponents, Monoid, Power};
use crate::run::{Budget, Result};
use crate::strategy::basis;

/// Whether a random fibre shows that eliminating the variables marked in `is_gone` leaves the zero ideal. The
/// answer `false` proves nothing. The `system` must be an ideal of a commutative ring.
pub fn is_dominant<F: MatrixField>(
    system: &System<F, Exponents>,
    is_gone: &[bool],
    context: MatrixContext,
) -> Result<bool> {
    if system.algebra.field.is_rationals() && !context.certifies() {
        let of_image = |image: &System<_, _>| has_small_fibre(image, is_gone, context);
        return invariant_through_primes(system, of_image, context);
    }
    has_small_fibre(system, is_gone, context)
}

/// Whether a random fibre is not empty, and is found to have the number of polynomials as its codimension.
fn has_small_fibre<F: MatrixField>(
    system: &System<F, Exponents>,
    is_gone: &[bool],
    context: MatrixContext,
) -> Result<bool> {
    let budget = context.budget;
    let System { mut algebra, polynomials } = random_fibre(system, is_gone, budget)?;
    let basis = basis(&mut algebra, polynomials, Wanted::default(), context)?;
    let leads = Vec::from_iter(basis.polynomials.iter().map(Polynomial::lead));
    has_codimension(&algebra.monomials, &leads, system.polynomials.len(), budget)
}

/// Substitutes random values for the variables that are not eliminated. The result is under grevlex.
fn random_fibre<F: Field>(
    system: &System<F, Exponents>,
    is_gone: &[bool],
    budget: &Budget,
) -> Result<System<F, Exponents>> {
    let monomials = &system.algebra.monomials;
    let field = &system.algebra.field;
    let mut random = budget.randomness().stream([budget.randomness().next_experiment(), 0, 0]);
    let point =
        Vec::from_iter(is_gone.iter().map(|_| field.integer(&IBig::from(random.random::<u16>()))));
    let mut algebra = system.algebra.on(Exponents::new(monomials.ordering().fastest()));
    let mut polynomials = Vec::new();
    for p in &system.polynomials {
        let mut terms = Vec::new();
        for (m, c) in p.terms() {
            let (free, valued): (Vec<Power>, Vec<Power>) = monomials
                .powers_of(m)
                .into_iter()
                .partition(|power| is_gone[power.variable as usize]);
            let mut c = c.clone();
            for power in valued {
                for _ in 0..power.exponent {
                    c = field.multiply(&c, &point[power.variable as usize], budget)?;
                    budget.count(field.cost(&c))?;
                }
            }
            budget.count(is_gone.len())?;
            terms.push((algebra.monomials.intern(&free)?, c));
        }
        polynomials.push(algebra.sum(terms, budget)?);
    }
    Ok(System { algebra, polynomials })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::samples::random_system;
    use crate::field::SmallPrime;
    use crate::ideal::eliminate;
    use crate::monomial::MonomialOrdering;
    use crate::run::Budget;
    use crate::strategy::tests::by_steps;

    const CASES: u64 = 60;

    #[test]
    fn a_small_fibre_is_found_only_where_elimination_leaves_nothing() {
        let budget = Budget::default();
        let is_gone = [true, true, true, false];
        let mut dominant = 0;
        for seed in 0..4 * CASES {
            let mut system = random_system(
                SmallPrime::new(5),
                &MonomialOrdering::grevlex(&[0, 1, 2, 3]),
                None,
                seed,
            );
            if is_dominant(&system, &is_gone, MatrixContext::for_tests(&budget)).unwrap() {
                let part = eliminate(
                    &mut system.algebra,
                    system.polynomials,
                    &is_gone,
                    &[],
                    by_steps(&budget),
                );
                assert!(part.unwrap().polynomials.is_empty());
                dominant += 1;
            }
        }
        assert!(dominant > CASES / 2);
    }
}
