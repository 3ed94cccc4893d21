//! Suggests an order of the variables under which a basis tends to be found quickly. The heuristic is that of
//! Evans (2005, section 2.5.5).

use crate::algebra::System;
use crate::field::Field;
use crate::monomial::Monoid;
use crate::run::sort_by_key;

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
