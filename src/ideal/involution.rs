//! Tests whether a list of polynomials is locally involutive.
//!
//! A *prolongation* is the product of a polynomial and one of its nonmultiplicative variables. A list is
//! *locally involutive* if all prolongations reduce involutively to zero. For a continuous division, an
//! autoreduced list with this property is an involutive basis (Gerdt and Blinkov, 1998).

use crate::algebra::{Algebra, Polynomial, System};
use crate::division::{Cones, Multiplicative};
use crate::field::Field;
use crate::groebner::GroebnerMonoid;
use crate::linalg::MatrixField;
use crate::monomial::Monoid;
use crate::run::{Budget, Result};
use crate::strategy::{self, Request};

/// Whether the list is involutively autoreduced, and every prolongation reduces to zero.
pub fn is_locally_involutive<F: MatrixField, M: GroebnerMonoid>(
    system: System<F, M>,
    multiplicative: &[Multiplicative],
    request: Request,
) -> Result<bool> {
    let budget = request.context.budget;
    let leads = system.leads()?;
    let System { mut algebra, polynomials } = system;
    let cones =
        Cones::given(&algebra.monomials, request.rules, leads, multiplicative.to_vec(), budget)?;
    for (i, p) in polynomials.iter().enumerate() {
        for &m in &p.monomials {
            budget.check()?;
            if algebra.monomials.find(&cones, m, Some(i)).is_some() {
                return Ok(false);
            }
        }
    }
    let products = prolongations(&mut algebra, &polynomials, multiplicative, budget)?;
    let remainders = strategy::remainders_in_cones(
        &mut algebra,
        polynomials,
        multiplicative,
        products,
        request,
    )?;
    Ok(remainders.iter().all(Polynomial::is_zero))
}

/// The nonmultiplicative prolongations of `polynomials`.
pub fn prolongations<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    polynomials: &[Polynomial<F>],
    multiplicative: &[Multiplicative],
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let mut products = Vec::new();
    for (p, variables) in polynomials.iter().zip(multiplicative) {
        for prolongation in variables.prolongations() {
            budget.check()?;
            let by = prolongation.multiplier(&mut algebra.monomials)?;
            products.push(algebra.multiple(by, p, budget)?.into());
        }
    }
    Ok(products)
}
