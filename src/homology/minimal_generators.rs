//! Chooses minimal generators among given homogeneous ones.
//!
//! By Nakayama's lemma, generators are minimal exactly if those of each degree are linearly independent modulo all
//! that the lower degrees generate. One run of F4, up to the greatest degree of the input, gives their normal forms
//! modulo that, and an echelon form then picks the first independent ones.

use std::collections::BTreeMap;

use super::resolution::{Map, grading, in_shifted_module};
use crate::algebra::{Polynomial, System};
use crate::groebner::{Basis, ModuloLowerDegrees, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::invariant_through_primes;
use crate::monomial::{Exponents, FreeModule, Monoid, ONE, in_component};
use crate::run::{Result, sort_by_key};
use crate::strategy::compute;

/// The ascending positions of minimal generators among the first `count` polynomials of a commutative `system`. The
/// other polynomials are relations, which count as zero. Some degrees of the unit vectors must make all homogeneous.
pub fn minimal_generators<F: MatrixField>(
    system: &Map<F>,
    count: usize,
    context: MatrixContext,
) -> Result<Vec<usize>> {
    let table = &system.algebra.monomials;
    let graded = if table.is_ring() {
        system.under_grevlex(context.budget)?
    } else {
        let degrees = grading(table, &system.polynomials).expect("the system is graded");
        in_shifted_module(system, &degrees, context.budget)?
    };
    if graded.algebra.field.is_rationals() && !context.certifies() {
        return invariant_through_primes(
            &graded,
            |image| of_graded(image, count, context),
            context,
        );
    }
    of_graded(&graded, count, context)
}

/// As [`minimal_generators`], for a system that is homogeneous in the total degree.
fn of_graded<F: MatrixField>(
    system: &Map<F>,
    count: usize,
    context: MatrixContext,
) -> Result<Vec<usize>> {
    let budget = context.budget;
    let System { mut algebra, mut polynomials } = system.working_copy(budget)?;
    let mut input = polynomials.split_off(count);
    let algorithm = ModuloLowerDegrees { relations: input.len() };
    let mut generators = Vec::from_iter(polynomials.into_iter().enumerate());
    generators.retain(|(_, p)| !p.is_zero());
    if generators.is_empty() {
        return Ok(Vec::new());
    }
    sort_by_key(&mut generators, |(position, p)| (algebra.monomials.degree(p.lead()), *position));
    let (positions, generators): (Vec<_>, Vec<_>) = generators.into_iter().unzip();
    input.extend(generators);
    let forms = compute(&algorithm, &mut algebra, input, context)?.polynomials;

    // In the transposed matrix each form is a column, and the pivots mark the first independent columns.
    let module = FreeModule::of_rank(forms.len());
    let mut columns = algebra.on(Exponents::new(algebra.monomials.ordering().on(module)));
    let mut rows = BTreeMap::new();
    for (form, component) in forms.into_iter().zip(1..) {
        budget.count(form.len())?;
        let column = columns.monomials.intern(&in_component(&columns.monomials, ONE, component))?;
        for (m, c) in form.into_terms() {
            rows.entry(m).or_insert_with(Polynomial::zero).push(column, c);
        }
    }
    let rows = rows.into_values().collect();
    let echelon = compute(&Basis(Wanted::default()), &mut columns, rows, context)?.polynomials;
    let position = |row: &Polynomial<F>| positions[columns.monomials.component(row.lead()) - 1];
    let mut kept = Vec::from_iter(echelon.iter().map(position));
    kept.sort_unstable();
    Ok(kept)
}
