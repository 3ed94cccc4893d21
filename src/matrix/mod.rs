//! Many polynomials at a time: Faugère's F4.
//!
//! What a polynomial looks like (a [`Shape`]) is kept apart from its coefficients (a slot of the
//! [`Solver`]). The algorithms here see shapes only, so a run can be replayed at another prime.

mod blocks;
mod bundles;
mod dense;
mod divisor_index;
mod f4;
mod families;
pub mod kernel;
mod macaulay;
mod overlaps;
mod pairs;
mod solver;
mod sparse;
mod symbolic;
mod task;
mod trace;

pub use f4::{Critical, Pairs};
pub use kernel::Kernel;
pub use macaulay::{Matrix, Row, Shape};
pub use solver::{Eliminate, Settings, Solver};
pub use symbolic::preprocess;
pub use task::{Outcome, Solution, Task, split};
pub use trace::Trace;
