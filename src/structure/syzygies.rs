//! Syzygies, which are logs of zero.

use super::involution::prolongations;
use super::tagged::Tagged;
use crate::algebra::{Algebra, System};
use crate::division::Multiplicative;
use crate::matrix::{Basis, Critical, MatrixField, PolynomialList, Wanted};
use crate::monomial::{Exponents, Monoid, ONE};
use crate::run::{Result, bad_input};
use crate::strategy::{self, Request};

/// Generators of the syzygies of any polynomials, in the algebra of `logs`.
pub fn syzygies<F: MatrixField>(
    system: &System<F, Exponents>,
    logs: &mut Algebra<F, Exponents>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let mut tagged = Tagged::new(&system.algebra, &system.polynomials, false, budget)?;
    let input = std::mem::take(&mut tagged.polynomials);
    // Tags are less than 1.
    let below = system.algebra.monomials.is_ring().then_some(ONE);
    let wanted = Wanted { below, ..request.groebner() };
    let mut basis = strategy::compute(&Basis(wanted), &mut tagged.algebra, input, request.context)?;
    basis.polynomials.retain(|p| tagged.is_syzygy(p));
    Ok(PolynomialList { polynomials: tagged.logs(&basis.polynomials, logs, budget)?, ..basis })
}

/// One syzygy for each nonmultiplicative prolongation of an involutive basis. If that `is_truncated`,
/// the prolongations that it does not reduce to zero are left out.
pub fn syzygies_of_basis<F: MatrixField, M: Critical>(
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
