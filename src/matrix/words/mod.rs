//! Gröbner bases in free algebras.
//!
//! | Part | Files |
//! |---|---|
//! | the leading words | `leads`, `automaton` |
//! | their overlaps | `overlaps`, `search` |
//! | a step of F4 | `step`; `matrices` by `multidegree`; `symbolic` on `packed` words, with `tails` and `columns` |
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
mod overlaps;
mod packed;
mod rewriting;
mod search;
mod step;
mod symbolic;
mod system;
mod tails;
mod units;

pub use knuth_bendix::knuth_bendix;
use overlaps::Overlaps;
use step::Workspace;

use super::f4::F4;
use super::{Critical, Eliminator, ShapeList, Wanted};
use crate::monomial::{ONE, Words};
use crate::run::Result;

impl Critical for Words {
    type Pairs = Overlaps;
    type Workspace = Option<Workspace>;

    fn step(
        &mut self,
        state: &mut F4<Self>,
        degree: u32,
        eliminator: &mut Eliminator<Self>,
    ) -> Result<()> {
        step::step(self, state, degree, eliminator)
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
