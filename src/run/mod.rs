//! What every computation shares: its errors, its budget, its threads and its randomness; its
//! checkpoint, and its way to workers in other processes.

mod assumptions;
mod budget;
mod cancellation;
mod clock;
mod error;
pub(crate) mod fork;
mod guard;
mod memory;
mod method;
mod named;
pub(crate) mod pages;
pub(crate) mod parallel;
mod progress;
mod random;
mod sorting;
mod statistics;
mod turns;

pub(crate) use assumptions::{Assumption, Assumptions};
pub(crate) use budget::{Budget, BudgetPlan, Pace};
pub use cancellation::Cancellation;
pub(crate) use error::bad_input;
pub use error::{Error, Limit, Result};
pub use guard::guarded;
pub use method::Method;
pub(crate) use named::{canonical, named, position_of};
pub(crate) use progress::Observer;
pub use progress::Progress;
pub(crate) use sorting::{rearrange, sort_by, sort_by_key};
pub use statistics::Statistics;
pub(crate) use statistics::StatisticsObserver;
pub(crate) use turns::{Attempt, SHORTEST_TURN, take_turns, with_allowance, within};
