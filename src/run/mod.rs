//! What every computation shares, whatever its mathematics.
//!
//! | Part | Job |
//! |---|---|
//! | `error`, `fault`, `guard` | errors for the user, setbacks inside the engine, and panics |
//! | `budget` | the handle that every long loop is given, which leads to the next three rows |
//! | `limits`, `memory`, `clock`, `cancellation` | when a run must end |
//! | `notes`, `statistics`, `assumptions`, `progress`, `commentary` | what a run tells of itself |
//! | `random` | every random draw, from one seed |
//! | `parallel`, `turns`, `method` | threads that share a task, and methods that race |
//! | `fork`, `pages`, `sorting`, `named` | small tools |

mod assumptions;
mod budget;
mod cancellation;
mod clock;
mod commentary;
mod error;
mod fault;
pub(crate) mod fork;
mod guard;
mod limits;
mod memory;
mod method;
mod named;
mod notes;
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
pub use error::{Error, Limit};
pub(crate) use fault::{Fault, Result, bad_input};
pub use guard::guarded;
pub use method::Method;
pub(crate) use named::{canonical, named, position_of};
pub(crate) use progress::Observer;
pub use progress::Progress;
pub(crate) use sorting::{rearrange, sort_by, sort_by_key};
pub use statistics::Statistics;
pub(crate) use statistics::StatisticsObserver;
pub(crate) use turns::{Attempt, SHORTEST_TURN, take_turns, with_allowance, within};
