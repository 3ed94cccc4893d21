//! One step of F4 in a free algebra.
//!
//! The overlaps and generators of one degree are reduced in matrices of packed words, or by the general step
//! of F4 if their words are too long. From time to time the generators of higher degree are reduced too, in
//! case their remainders are due sooner.

use super::matrices::{Matrices, ReductionTask};
use super::search::Overlap;
use crate::groebner::eliminator::Eliminator;
use crate::groebner::f4::{F4, Pairs};
use crate::groebner::shape::Shape;
use crate::linalg::Goal;
use crate::monomial::{Monoid, Words};
use crate::persist::digest_of_set;
use crate::run::{Budget, Result};

/// The waiting generators are first reduced when the basis has this size, and again whenever its size has doubled.
pub const FIRST_LOOK: usize = 32;
/// Reducing them may be in vain, so a matrix for it is given up beyond this many columns for each element of
/// the basis.
const COLUMNS_PER_ELEMENT: usize = 1 << 10;

pub struct WordWorkspace {
    matrices: Matrices,
    /// The size of the basis at which the generators that wait are next reduced.
    next_look: usize,
}

/// Reduces all pairs and generators of the least degree.
pub fn step(
    words: &mut Words,
    state: &mut F4<Words>,
    degree: u32,
    eliminator: &mut Eliminator<Words>,
) -> Result<()> {
    let budget = eliminator.context.budget;
    let mut workspace = match state.workspace.take() {
        Some(workspace) => workspace,
        None => {
            let is_homogeneous =
                state.waiting().all(|shape| words.is_homogeneous(shape.monomials()));
            let degrees_may_fall =
                words.is_graded() && !is_homogeneous && !state.pairs.is_bounded();
            let next_look = if degrees_may_fall { FIRST_LOOK } else { usize::MAX };
            WordWorkspace { matrices: Matrices::new(words, state.waiting(), budget)?, next_look }
        }
    };
    reduce_degree(words, state, degree, &mut workspace.matrices, eliminator)?;
    if state.has_generators() && !state.is_whole_ring() && state.pairs.size() >= workspace.next_look
    {
        workspace.next_look = 2 * state.pairs.size();
        reduce_waiting(words, state, &mut workspace.matrices, eliminator)?;
    }
    state.workspace = Some(workspace);
    Ok(())
}

/// Starts the step of this `degree`, and removes its overlaps. Those of two single words are left out.
pub fn overlaps_due(state: &mut F4<Words>, degree: u32, budget: &Budget) -> Vec<Overlap> {
    budget.report(|progress| progress.degree = degree);
    let mut overlaps = state.pairs.take(degree);
    let has_tail = |element: u32| !state.basis[element as usize].tail().is_empty();
    overlaps.retain(|overlap| has_tail(overlap.first) || has_tail(overlap.second));
    overlaps
}

fn reduce_degree(
    words: &mut Words,
    state: &mut F4<Words>,
    degree: u32,
    matrices: &mut Matrices,
    eliminator: &mut Eliminator<Words>,
) -> Result<()> {
    let budget = eliminator.context.budget;
    let generators = state.generators_due(degree);
    let overlaps = overlaps_due(state, degree, budget);
    let work = ReductionTask {
        leads: &state.pairs.leads,
        basis: &state.basis,
        overlaps: &overlaps,
        multiples: &Vec::from_iter(generators.iter().cloned().map(Shape::times_one)),
        goal: Goal::Echelon,
        most_columns: usize::MAX,
    };
    let reduce = |words: &mut Words, eliminator: &mut Eliminator<Words>| {
        let found = matrices.reduce(words, work, eliminator)?;
        budget.notes().tally(|statistics| {
            statistics.pairs += found.as_ref().map_or(0, |_| overlaps.len() as u64)
        });
        Ok(found)
    };
    let pairs = |_: &Words| digest_of_set(overlaps.iter());
    let Some(found) =
        eliminator.new_elements(words, state.basis.len(), pairs, &generators, reduce)?
    else {
        let pair_rows = state.pairs.pair_rows(words, overlaps, budget)?;
        return state.reduce(words, pair_rows, generators, degree, eliminator);
    };
    for new in found {
        state.update(words, new, degree, budget)?;
    }
    state.end_step(words, degree, budget)
}

/// Replaces the waiting generators by their remainders. The generators so far may have an infinite basis,
/// which keeps growing until the degree of a long generator is reached. The remainder of that generator is
/// often far shorter, and so enters sooner.
fn reduce_waiting(
    words: &mut Words,
    state: &mut F4<Words>,
    matrices: &mut Matrices,
    eliminator: &mut Eliminator<Words>,
) -> Result<()> {
    let work = ReductionTask {
        leads: &state.pairs.leads,
        basis: &state.basis,
        overlaps: &[],
        multiples: &Vec::from_iter(state.waiting().cloned().map(Shape::times_one)),
        goal: Goal::Remainders,
        most_columns: COLUMNS_PER_ELEMENT * state.pairs.size(),
    };
    if let Some(remainders) = matrices.reduce(words, work, eliminator)? {
        state.set_waiting(words, remainders);
    }
    Ok(())
}
