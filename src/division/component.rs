//! Groups the leading monomials of a module by component, because a division treats each component by itself.

use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Result, sort_by_key};

/// The leading monomials in one component of a module.
pub struct Component {
    pub number: usize,
    pub positions: Vec<usize>,
    pub vectors: Vec<Vec<u32>>,
}

/// The components that hold any of the `leads`, in ascending order, each with the ascending positions of its leads.
pub(super) fn positions_by_component(
    monomials: &Exponents,
    leads: &[Monomial],
) -> Vec<(usize, Vec<usize>)> {
    let number = |&i: &usize| monomials.component(leads[i]);
    let mut positions = Vec::from_iter(0..leads.len());
    sort_by_key(&mut positions, number);
    let groups = positions.chunk_by(|a, b| number(a) == number(b));
    groups.map(|group| (number(&group[0]), group.to_vec())).collect()
}

/// The components that hold any of the `leads`, in ascending order.
pub fn components(
    monomials: &Exponents,
    leads: &[Monomial],
    budget: &Budget,
) -> Result<Vec<Component>> {
    budget.reserve(leads.len() * monomials.variables() * size_of::<u32>())?;
    let mut pace = budget.pace();
    let mut components = Vec::new();
    for (number, positions) in positions_by_component(monomials, leads) {
        let mut vectors = Vec::with_capacity(positions.len());
        for &i in &positions {
            pace.step(monomials.variables())?;
            vectors.push(monomials.exponents(leads[i]));
        }
        components.push(Component { number, positions, vectors });
    }
    Ok(components)
}
