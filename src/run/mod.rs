//! What every computation shares: its errors, its limits and its threads.

mod budget;
mod deadline;
mod error;
mod memory;
pub(crate) mod pages;
pub(crate) mod parallel;

pub(crate) use budget::{Budget, BudgetPlan, Observer, Pace};
pub use budget::{Cancellation, Progress};
pub(crate) use deadline::is_overdue;
pub(crate) use error::bad_input;
pub use error::{Error, Limit, Result};
