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
mod macaulay;
mod overlaps;
mod pairs;
pub mod simd;
mod solver;
mod sparse;
mod symbolic;
mod task;
mod trace;

pub use f4::{Critical, Pairs, f4};
pub use macaulay::{Matrix, Row, Shape};
pub use simd::Kernel;
pub use solver::{Eliminate, Settings, Solver};
pub use symbolic::{Multiple, preprocess};
pub use task::{Job, Outcome, Solution, Task, Wanted, remainders, split};
pub use trace::{Trace, Witness};
