//! Turns a graded free resolution into the minimal one, and counts its Betti numbers.
//!
//! Suppose that the image of a unit vector has a nonzero constant entry. Then that unit vector and its image
//! span an exact direct summand of the resolution, which can be removed. In each map we choose a largest set of
//! unit vectors whose images have linearly independent constant parts, and call them *superfluous*. Removing
//! them and their images leaves the minimal resolution.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::betti::BettiTable;
use super::resolution::{Map, Resolution};
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::{Basis, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{Exponents, FreeModule, Monoid, Power, in_component};
use crate::run::{Budget, Result, sort_by_key};
use crate::strategy;

impl<F: MatrixField> Resolution<F> {
    /// Counts the Betti numbers without changing the maps. A superfluous unit vector does not count, and its
    /// image takes one generator of the same degree from the step before.
    pub fn betti_table(&self, context: MatrixContext) -> Result<BettiTable> {
        let mut steps = vec![BTreeMap::new(); self.maps.len()];
        for (i, superfluous) in self.superfluous(context)?.into_iter().enumerate() {
            for (component, is_superfluous) in (1..).zip(superfluous) {
                let degree = self.maps[i].algebra.monomials.module().degree(component);
                if is_superfluous {
                    *steps[i - 1].entry(degree).or_insert(0) -= 1;
                } else {
                    *steps[i].entry(degree).or_insert(0) += 1;
                }
            }
        }
        Ok(BettiTable::new(steps, self.truncated))
    }

    /// Returns the maps that are not empty. If the input is graded, the resolution is first made minimal.
    pub fn into_maps(mut self, context: MatrixContext) -> Result<Vec<Map<F>>> {
        if self.is_graded {
            self.maps = self.minimal_maps(context)?;
        }
        self.maps.retain(|map| !map.polynomials.is_empty());
        Ok(self.maps)
    }

    /// Moves the images of a `map` into the algebra `target`. If that is a ring, the vectors have one entry,
    /// and become polynomials.
    pub fn map_into(
        map: &Map<F>,
        target: &mut Algebra<F, Exponents>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        let monomials = &map.algebra.monomials;
        let rank = target.monomials.module().rank();
        let powers_of = |m| Some(in_component(monomials, m, monomials.component(m).min(rank)));
        target.import_as(&map.polynomials, budget, powers_of)
    }

    /// For each free module of the resolution, says which of its unit vectors are superfluous. They are the
    /// pivots in the echelon form of the transposed constant entries.
    fn superfluous(&self, context: MatrixContext) -> Result<Vec<Vec<bool>>> {
        let mut found = vec![vec![false; self.maps[0].algebra.monomials.module().rank()]];
        for pair in self.maps.windows(2) {
            let mut source = pair[1].algebra.emptied();
            let rows =
                constant_rows(&pair[0], &found[found.len() - 1], &mut source, context.budget)?;
            let echelon = strategy::compute(&Basis(Wanted::default()), &mut source, rows, context)?;
            let mut is_superfluous = vec![false; pair[0].polynomials.len()];
            for row in echelon.polynomials {
                is_superfluous[source.monomials.component(row.lead()) - 1] = true;
            }
            found.push(is_superfluous);
        }
        Ok(found)
    }

    fn minimal_maps(&self, context: MatrixContext) -> Result<Vec<Map<F>>> {
        let superfluous = self.superfluous(context)?;
        let mut minimal: Vec<Map<F>> = Vec::new();
        for (map, pair) in self.maps.iter().zip(superfluous.windows(2)) {
            let (pruned, is_kept) = prune(map, &pair[0], &pair[1], context)?;
            if let Some(before) = minimal.last_mut() {
                let mut still_there =
                    is_kept.iter().zip(&pair[0]).filter(|(_, is_gone)| !**is_gone);
                before.polynomials.retain(|_| still_there.next().is_some_and(|(&kept, _)| kept));
            }
            minimal.push(pruned);
        }
        Ok(minimal)
    }
}

/// Returns the constant entries of a `map`, transposed: one vector in its `source` for each unit vector of its
/// target. The vector is zero for a unit vector that `is_gone`, because it was superfluous in the map before.
fn constant_rows<F: Field>(
    map: &Map<F>,
    is_gone: &[bool],
    source: &mut Algebra<F, Exponents>,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let monomials = &map.algebra.monomials;
    let degrees = Vec::from_iter((1..=is_gone.len()).map(|c| monomials.module().degree(c)));
    let mut rows = vec![Vec::new(); is_gone.len()];
    for (p, component) in map.polynomials.iter().zip(1..) {
        budget.check()?;
        let unit_vector =
            source.monomials.intern(&[Power::new(monomials.variables(), component)])?;
        for (m, c) in p.terms() {
            let row = monomials.component(m) - 1;
            if !is_gone[row] && monomials.degree(m) == degrees[row] {
                rows[row].push((unit_vector, c.clone()));
            }
        }
    }
    rows.into_iter().map(|row| source.sum(row, budget)).collect()
}

/// Makes one `map` minimal. It drops the unit vectors of the target that are marked in `is_gone`, and those of
/// the source that are marked in `is_superfluous`. The images of the latter serve to eliminate further unit
/// vectors of the target. The second result says which unit vectors of the target are left.
fn prune<F: MatrixField>(
    map: &Map<F>,
    is_gone: &[bool],
    is_superfluous: &[bool],
    context: MatrixContext,
) -> Result<(Map<F>, Vec<bool>)> {
    let budget = context.budget;
    // Under position over term, with the unit vectors of highest degree first, a constant entry leads its
    // vector.
    let mut order = Vec::from_iter((1..=is_gone.len()).filter(|&c| !is_gone[c - 1]));
    sort_by_key(&mut order, |&c| Reverse(map.algebra.monomials.module().degree(c)));
    let System { mut algebra, polynomials } = in_components(map, &order, true, budget)?;
    let mut images = Vec::new();
    let mut others = Vec::new();
    for (p, &is_superfluous) in polynomials.into_iter().zip(is_superfluous) {
        if is_superfluous { images.push(p) } else { others.push(p) }
    }

    let pivots =
        strategy::compute(&Basis(Wanted::default()), &mut algebra, images, context)?.polynomials;
    let mut is_kept = Vec::from_iter(is_gone.iter().map(|is_gone| !is_gone));
    for pivot in &pivots {
        is_kept[order[algebra.monomials.component(pivot.lead()) - 1] - 1] = false;
    }
    let polynomials = strategy::remainders(&mut algebra, pivots, others, context)?;
    let mut remaining = Vec::from_iter((1..=order.len()).filter(|&c| is_kept[order[c - 1] - 1]));
    sort_by_key(&mut remaining, |&c| order[c - 1]);
    Ok((in_components(&System { algebra, polynomials }, &remaining, false, budget)?, is_kept))
}

/// Restricts the vectors of a `map` to the components `kept`, which are renumbered in that order.
fn in_components<F: Field>(
    map: &Map<F>,
    kept: &[usize],
    position_first: bool,
    budget: &Budget,
) -> Result<Map<F>> {
    let monomials = &map.algebra.monomials;
    let mut new_numbers = vec![None; monomials.module().rank() + 1];
    for (&component, number) in kept.iter().zip(1..) {
        new_numbers[component] = Some(number);
    }
    let module = FreeModule { position_first, ..FreeModule::of_rank(kept.len()) };
    let mut algebra = map.algebra.on(Exponents::new(monomials.ordering().on(module)));
    let powers_of = |m| Some(in_component(monomials, m, new_numbers[monomials.component(m)]?));
    let polynomials = algebra.import_as(&map.polynomials, budget, powers_of)?;
    Ok(System { algebra, polynomials })
}
