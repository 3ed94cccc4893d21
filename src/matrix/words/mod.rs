//! Gröbner bases in free algebras.
//!
//! | Part | Files |
//! |---|---|
//! | the leading words | `leads`, `automaton` |
//! | their overlaps | `overlaps`, `search` |
//! | a step of F4 | `matrices` by `multidegree`; `symbolic` on `packed` words, with `tails` and `columns` |
//! | the reduced, left and right basis | `completion` |
//! | differences of words, with no matrix | `knuth_bendix`, `system`, `rewriting`, `units` |
//!
//! Words that are too long to be packed go through the table, as exponent vectors do. So do logs.

mod automaton;
mod columns;
mod completion;
mod knuth_bendix;
mod leads;
mod matrices;
mod multidegree;
mod overlaps;
mod packed;
mod rewriting;
mod search;
mod symbolic;
mod system;
mod tails;
mod units;

pub use knuth_bendix::knuth_bendix;
use matrices::{Matrices, Work};
use overlaps::Overlaps;

use super::f4::F4;
use super::{Critical, Eliminator, Goal, Shape, ShapeList, Wanted};
use crate::monomial::{ONE, Words};
use crate::run::Result;

impl Critical for Words {
    type Pairs = Overlaps;
    type Workspace = Option<Matrices>;

    fn step(
        &mut self,
        state: &mut F4<Self>,
        degree: u32,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<()> {
        let budget = eliminator.context.budget;
        if state.workspace.is_none() {
            state.workspace = Some(Matrices::new(self, state.waiting(), budget)?);
        }
        let generators = state.generators_due(degree);
        let multiples = Vec::from_iter(generators.iter().cloned().map(Shape::times_one));
        let F4 { pairs, basis, workspace: Some(matrices), .. } = state else { unreachable!() };
        let mut overlaps = pairs.take(degree);
        let has_tail = |element: u32| !basis[element as usize].tail().is_empty();
        overlaps.retain(|overlap| has_tail(overlap.first) || has_tail(overlap.second));
        budget.report(|progress| progress.degree = degree);

        let leads = &pairs.leads;
        let work =
            Work { leads, basis, overlaps: &overlaps, multiples: &multiples, goal: Goal::Echelon };
        let Some(found) = matrices.reduce(self, work, eliminator)? else {
            let halves = pairs.halves(self, overlaps, budget)?;
            return state.reduce(self, halves, generators, degree, eliminator);
        };
        budget.tally(|statistics| statistics.pairs += overlaps.len() as u64);
        for new in found {
            state.update(self, new, degree, budget)?;
        }
        state.end_step(self, budget)
    }

    fn complete_basis(
        &mut self,
        groebner: ShapeList,
        wanted: Wanted,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<ShapeList> {
        if self.ordering().is_tagged() || groebner.shapes.iter().any(|shape| shape.lead() == ONE) {
            return super::completion::by_cones(self, groebner, wanted, eliminator);
        }
        completion::complete(self, groebner, wanted, eliminator)
    }
}
