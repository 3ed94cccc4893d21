//! Moves a Gröbner basis to another ordering where that needs no computation.
//!
//! A Gröbner basis remains one under any ordering that gives each of its members the same leading monomial.

use crate::algebra::Algebra;
use crate::field::Field;
use crate::groebner::PolynomialList;
use crate::monomial::{Monoid, Translation};
use crate::run::{Budget, Result, sort_by};

/// Rewrites the `basis`, whose monomials are in the table `source`, under the ordering of `target`, ascending.
/// Returns `None` if that changes a leading monomial.
pub fn with_same_leads<F: Field, M: Monoid>(
    source: &M,
    basis: &PolynomialList<F>,
    target: &mut Algebra<F, M>,
    budget: &Budget,
) -> Result<Option<PolynomialList<F>>> {
    let mut translation = Translation::new(source);
    let mut polynomials = Vec::new();
    for p in &basis.polynomials {
        let lead = translation.image(p.lead(), &mut target.monomials)?;
        let mut terms = Vec::with_capacity(p.len());
        for (i, (m, c)) in p.terms().enumerate() {
            budget.check_at(i)?;
            let m = translation.image(m, &mut target.monomials)?;
            if target.monomials.compare(m, lead).is_gt() {
                return Ok(None);
            }
            terms.push((m, c.clone()));
        }
        budget.check()?;
        polynomials.push(target.sum(terms, budget)?);
    }
    sort_by(&mut polynomials, |p, q| target.monomials.compare(p.lead(), q.lead()));
    Ok(Some(PolynomialList { polynomials, truncated: basis.truncated }))
}
