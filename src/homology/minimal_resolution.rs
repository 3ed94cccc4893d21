//! From a graded resolution to the minimal one, and to its Betti numbers.
//!
//! A constant entry in a map shows a unit vector that is *superfluous*: it and its image span an
//! exact part of the resolution, which the minimal one lacks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::betti::BettiTable;
use super::resolution::{Map, Resolution, in_component};
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::{Basis, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{Exponents, FreeModule, Monoid, Power};
use crate::run::{Budget, Result, sort_by_key};
use crate::strategy;

impl<F: MatrixField> Resolution<F> {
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

    /// The maps that are not empty: those of the minimal resolution if the input is graded.
    pub fn into_maps(mut self, context: MatrixContext) -> Result<Vec<Map<F>>> {
        if self.is_graded {
            self.maps = self.minimal_maps(context)?;
        }
        self.maps.retain(|map| !map.polynomials.is_empty());
        Ok(self.maps)
    }

    /// The vectors of a `map` in `target`. If that is a ring, they have one entry.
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

    /// Per free module, which unit vectors are superfluous.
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

/// The constant entries of a map, transposed: a vector of its `source` for each unit vector of its
/// target that is not gone.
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

/// The map without its superfluous unit vectors, modulo their images and the target's unit vectors
/// that are gone. Also which of the target's are kept.
fn prune<F: MatrixField>(
    map: &Map<F>,
    is_gone: &[bool],
    is_superfluous: &[bool],
    context: MatrixContext,
) -> Result<(Map<F>, Vec<bool>)> {
    let budget = context.budget;
    // With the highest degrees first, a constant entry leads its vector.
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

/// The vectors with the entries in the components `kept` alone, in that order.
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
