//! One polynomial at a time, as in the papers: reduction, autoreduction and completion.
//!
//! `buchberger` has S-polynomials, and the others prolongations.
//! `gerdt` is Gerdt's completion. `textbook` has Evans's algorithms and `ibnp` has IBNP's variants
//! of them; both work on a [`WorkingList`].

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
pub use reduction::{Reducer, Subtraction};
pub use second_ordering::SecondOrdering;

use crate::division::Divisible;
use crate::field::Field;
use crate::run::Result;

/// The algorithms are IBNP's if the rules of the division are, and else Evans's.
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
