//! Syzygies, which are logs of zero.

use super::koszul;
use crate::algebra::{Algebra, System};
use crate::division::Multiplicative;
use crate::groebner::{GeneratedPart, Generators, GroebnerMonoid, PolynomialList};
use crate::ideal::{Tagged, prolongations};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{Exponents, Monoid};
use crate::run::{Budget, Result, bad_input};
use crate::strategy::{self, Request};

/// Generators of the syzygies of any polynomials, in the algebra of `logs`.
pub fn syzygies<F: MatrixField>(
    system: &System<F, Exponents>,
    logs: &mut Algebra<F, Exponents>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let context = request.context;
    let budget = context.budget;
    let algebra = &system.algebra;
    let any = Generators {
        part: GeneratedPart::Syzygies,
        are_minimal: false,
        max_degree: request.max_degree,
    };
    if algebra.commutation.is_some() || request.max_degree.is_some() {
        return from_pairs(system, &any, logs, context);
    }
    // Syzygies are the same under any ordering.
    let graded = under_grevlex(system, budget)?;
    if algebra.monomials.is_ring() && koszul::has_all_syzygies(&graded, context)? {
        let polynomials = koszul::syzygies(system, logs, budget)?;
        return Ok(PolynomialList { polynomials, truncated: false });
    }
    from_pairs(&graded, &any, logs, context)
}

pub fn under_grevlex<F: MatrixField>(
    system: &System<F, Exponents>,
    budget: &Budget,
) -> Result<System<F, Exponents>> {
    let monomials = &system.algebra.monomials;
    let mut algebra = system.algebra.on(Exponents::new(monomials.ordering().fastest()));
    let polynomials = algebra.import(monomials, &system.polynomials, budget)?;
    Ok(System { algebra, polynomials })
}

/// The cofactors of pairs that reduce to zero (Schreyer).
pub fn from_pairs<F: MatrixField>(
    system: &System<F, Exponents>,
    generators: &Generators,
    logs: &mut Algebra<F, Exponents>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let mut tagged = Tagged::new(&system.algebra, &system.polynomials, false, budget)?;
    let input = std::mem::take(&mut tagged.polynomials);
    let found = strategy::compute(generators, &mut tagged.algebra, input, context)?;
    Ok(PolynomialList { polynomials: tagged.logs(&found.polynomials, logs, budget)?, ..found })
}

/// One syzygy for each nonmultiplicative prolongation of an involutive basis. If that `is_truncated`,
/// the prolongations that it does not reduce to zero are left out.
pub fn syzygies_of_basis<F: MatrixField, M: GroebnerMonoid>(
    basis: &System<F, M>,
    multiplicative: &[Multiplicative],
    is_truncated: bool,
    logs: &mut Algebra<F, M>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let mut tagged = Tagged::new(&basis.algebra, &basis.polynomials, true, budget)?;
    let reducers = std::mem::take(&mut tagged.polynomials);
    let products = prolongations(&mut tagged.algebra, &reducers, multiplicative, budget)?;
    let request = Request { head_only: false, ..request };
    let mut reduced = strategy::remainders_in_cones(
        &mut tagged.algebra,
        reducers,
        multiplicative,
        products,
        request,
    )?;
    if is_truncated {
        reduced.retain(|p| tagged.is_syzygy(p));
    } else if !reduced.iter().all(|p| tagged.is_syzygy(p)) {
        return Err(bad_input!(
            "this is no involutive basis: a prolongation does not reduce to zero"
        ));
    }
    Ok(PolynomialList {
        polynomials: tagged.logs(&reduced, logs, budget)?,
        truncated: is_truncated,
    })
}
