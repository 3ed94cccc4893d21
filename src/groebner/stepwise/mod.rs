//! Reduction, autoreduction and completion one polynomial at a time, as the papers state them.
//!
//! These algorithms work on whole polynomials, with no matrices, and can report each of their steps. A
//! *prolongation* is the product of a member of the basis with one of its nonmultiplicative variables, and
//! an involutive completion adds remainders of prolongations until all of them reduce to zero. "Evans"
//! refers to his thesis Noncommutative Involutive Bases, and IBNP is the GAP package by Evans and Wensley.
//!
//! | Part | Job |
//! |---|---|
//! | `reduction`, `accumulator` | reduces one polynomial by a list |
//! | `buchberger`, `overlaps` | the algorithms of Buchberger and Mora, and their S-polynomials |
//! | `gerdt` | Gerdt's completion to a minimal involutive basis |
//! | `textbook`, `ibnp` | Evans's autoreduction and completion, and IBNP's variants of them |
//! | `list`, `prolongations` | the [`WorkingList`] on which those two work, and its prolongations |
//! | `one_sided` | what that list can remember under the left or right division of words |
//! | `second_ordering` | an ordering by which the work is sorted |
//! | `events` | the report of the steps |

mod accumulator;
mod buchberger;
mod events;
mod gerdt;
mod ibnp;
mod list;
mod one_sided;
mod overlaps;
mod prolongations;
mod reduction;
mod second_ordering;
mod textbook;

pub use buchberger::{Buchberger, Criteria, Selection};
pub use events::{EventKind, History};
pub use gerdt::Gerdt;
pub use list::WorkingList;
pub use overlaps::s_polynomials;
pub use reduction::{Member, Reducer, ReducerMemory, Subtraction};
pub use second_ordering::SecondOrdering;

use crate::division::Divisible;
use crate::field::Field;
use crate::run::Result;

/// These methods follow IBNP if the rules of the division ask for that, and Evans's thesis otherwise.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// Reduces each member by the others.
    pub fn autoreduce(&mut self) -> Result<()> {
        if self.rules.as_ibnp {
            ibnp::autoreduce(self)
        } else {
            textbook::autoreduce(self).map(drop)
        }
    }

    /// Completes the list to a locally involutive basis. Gives up, with `false`, once it has grown
    /// past `abort_size` members.
    pub fn complete(&mut self, abort_size: Option<usize>) -> Result<bool> {
        self.abort_size = abort_size.unwrap_or(usize::MAX);
        if self.rules.as_ibnp { ibnp::complete(self) } else { textbook::complete(self) }
    }
}
