//! Gröbner bases in free algebras.
//!
//! | Part | Files |
//! |---|---|
//! | the leading words | `leads`, `automaton` |
//! | their overlaps | `overlaps`, `search` |
//! | a step of F4 | `step`; `matrices` by `multidegree`; `symbolic` on `packed` words, with `tails` and `columns` |
//! | normal forms; the reduced, left and right basis | `reducing`; `completion` |
//! | differences of words, with no matrix | `knuth_bendix`, `system`, `rewriting`, `units`, `rule_journal` |
//!
//! Words that are too long to be packed go through the table, as exponent vectors do. So do logs.

mod columns;
mod completion;
mod leads;
mod matrices;
mod overlaps;
mod packed;
mod prefixes;
mod reducing;
mod search;
mod step;
mod symbolic;
mod tails;

pub use leads::Leads;
pub use overlaps::Overlaps;
use reducing::{Reducing, minimal_leads};
pub use search::Overlap;
pub use step::FIRST_LOOK;
use step::WordWorkspace;

use super::algorithm::{ShapeList, Wanted};
use super::eliminator::Eliminator;
use super::f4::{F4, GroebnerMonoid};
use super::shape::Shape;
use super::symbolic::Batch;
use crate::monomial::{ONE, Words};
use crate::run::Result;

impl GroebnerMonoid for Words {
    type Pairs = Overlaps;
    type Workspace = Option<WordWorkspace>;

    fn step(
        &mut self,
        state: &mut F4<Self>,
        degree: u32,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<()> {
        step::step(self, state, degree, eliminator)
    }

    fn normal_forms(
        &mut self,
        batch: &Batch,
        basis: &[Shape],
        eliminator: &mut Eliminator<Self>,
    ) -> Result<Option<Vec<Shape>>> {
        if !has_automaton(self, basis) {
            return Ok(None);
        }
        let budget = eliminator.context.budget;
        let mut basis = basis.to_vec();
        let leads = minimal_leads(self, &mut basis, budget)?;
        let mut reducing = Reducing::new(self, basis, leads, budget)?;
        reducing.normal_forms(self, batch.rows.clone(), eliminator).map(Some)
    }

    fn complete_basis(
        &mut self,
        groebner: ShapeList,
        wanted: Wanted,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<ShapeList> {
        if !has_automaton(self, &groebner.shapes) {
            return super::completion::by_cones(self, groebner, wanted, eliminator);
        }
        completion::complete(self, groebner, wanted, eliminator)
    }
}

/// The automaton of the leads knows neither tags nor the empty word.
fn has_automaton(words: &Words, basis: &[Shape]) -> bool {
    !words.ordering().is_tagged() && basis.iter().all(|shape| shape.lead() != ONE)
}
