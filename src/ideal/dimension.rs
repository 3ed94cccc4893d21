//! Computes the dimension and the degree of the variety of an ideal, or of the support of the quotient by a module.
//!
//! Both are those of the leading monomials under an ordering that refines the degree. A set of variables is
//! *independent* if no leading monomial is written in them alone, and the dimension is the size of a largest such
//! set (Kredel and Weispfenning, 1988). The degree is read off the numerator of the Hilbert series.

use std::collections::BTreeMap;

use dashu_base::Abs;
use dashu_int::IBig;

use crate::algebra::System;
use crate::division::{HilbertNumerator, independent_variables};
use crate::groebner::Wanted;
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::invariant_through_primes;
use crate::monomial::{Exponents, Grading, Monoid, Monomial, ONE, in_component};
use crate::run::{Budget, Result};
use crate::strategy::basis;

/// The size of a variety that is not empty.
#[derive(Default, PartialEq)]
pub struct Dimension {
    /// A largest set of independent variables, ascending. Their number is the dimension.
    pub independent: Vec<usize>,
    pub degree: IBig,
}

/// The size of the variety of a commutative `system` under any ordering, or `None` if the variety is empty.
pub fn dimension<F: MatrixField>(
    system: &System<F, Exponents>,
    context: MatrixContext,
) -> Result<Option<Dimension>> {
    if system.algebra.field.is_rationals() && !context.certifies() {
        return invariant_through_primes(system, |image| by_a_basis(image, context), context);
    }
    by_a_basis(system, context)
}

fn by_a_basis<F: MatrixField>(
    system: &System<F, Exponents>,
    context: MatrixContext,
) -> Result<Option<Dimension>> {
    let System { mut algebra, polynomials } = system.under_grevlex(context.budget)?;
    let basis = basis(&mut algebra, polynomials, Wanted::default(), context)?;
    let leads = Vec::from_iter(basis.polynomials.iter().map(|p| p.lead()));
    of_leads(&mut algebra.monomials, &leads, context.budget)
}

/// The quotient by the minimal `leads` is a direct sum over the components. Only the summands of the greatest
/// dimension count for the degree.
fn of_leads(
    monomials: &mut Exponents,
    leads: &[Monomial],
    budget: &Budget,
) -> Result<Option<Dimension>> {
    let n = monomials.variables();
    let mut by_component = BTreeMap::<usize, Vec<Monomial>>::new();
    for &m in leads {
        budget.count(n)?;
        let in_ring = monomials.intern(&in_component(monomials, m, 0))?;
        by_component.entry(monomials.component(m)).or_default().push(in_ring);
    }
    let free = monomials.module().rank().max(1) - by_component.len();
    if free > 0 {
        return Ok(Some(Dimension { independent: (0..n).collect(), degree: free.into() }));
    }
    let mut found: Option<Dimension> = None;
    for leads in by_component.values().filter(|leads| !leads.contains(&ONE)) {
        let independent = independent_variables(monomials, leads, budget)?;
        let degree = || degree(monomials, leads, n - independent.len(), budget);
        match &mut found {
            Some(best) if best.independent.len() > independent.len() => {}
            Some(best) if best.independent.len() == independent.len() => best.degree += degree()?,
            _ => found = Some(Dimension { degree: degree()?, independent }),
        }
    }
    Ok(found)
}

/// The numerator of the Hilbert series vanishes at 1 to the order of the `codimension`. Up to its sign, the degree
/// is the first coefficient of the expansion there, to which `t^d` contributes `d` choose `codimension`.
fn degree(
    monomials: &Exponents,
    leads: &[Monomial],
    codimension: usize,
    budget: &Budget,
) -> Result<IBig> {
    let generators = leads.iter().map(|&m| monomials.powers_of(m)).collect();
    let numerator =
        HilbertNumerator::of_quotient(generators, &Grading::default(), usize::MAX, budget)?;
    let mut sum = IBig::ZERO;
    for (d, mut term) in numerator.expect("the number of ideals is not bounded").into_terms() {
        for k in 0..codimension {
            budget.count(1 + k / 16)?;
            term = term * (IBig::from(d) - k) / (k + 1);
        }
        sum += term;
    }
    Ok(sum.abs())
}
