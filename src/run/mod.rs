//! What every computation shares, whatever its mathematics: errors, limits, threads and random numbers.
//!
//! The centre of this folder is the [`Budget`]. Every long loop is handed one and checks it often, which is how a
//! computation is stopped without harm to the *host*, the program that has called the library.
//!
//! | Part | Job |
//! |---|---|
//! | `error`, `fault`, `guard` | errors for the user, setbacks inside the engine, and panics |
//! | `budget` | the handle that leads to the limits, the notes and the random numbers of a run |
//! | `limits`, `memory`, `clock`, `cancellation` | the reasons for which a run must end |
//! | `notes`, `statistics`, `assumptions`, `progress`, `commentary` | what a run reports about itself |
//! | `random` | random numbers, derived from one seed |
//! | `parallel`, `crew` | threads that share one task, and that wait for the next |
//! | `turns`, `method` | races, in which several methods take turns at one problem |
//! | `kept` | work that a value keeps from one call to the next |
//! | `spares` | large arrays that one matrix leaves to the next |
//! | `fork` | static values that stay usable in a forked child |
//! | `pages`, `sorting` | hints to the memory system, and a sort that is compiled once |
//! | `named` | enums whose values users choose by name |

mod assumptions;
mod budget;
mod cancellation;
mod clock;
mod commentary;
mod crew;
mod error;
mod fault;
pub(crate) mod fork;
mod guard;
mod kept;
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
pub(crate) mod spares;
mod statistics;
mod turns;

pub(crate) use assumptions::{Assumption, Assumptions};
pub use budget::Budget;
pub(crate) use budget::{BudgetPlan, Pace};
pub use cancellation::Cancellation;
pub use error::{Error, Limit};
pub(crate) use fault::{Fault, Result, bad_input};
pub use guard::guarded;
pub(crate) use kept::Kept;
pub use method::Method;
pub(crate) use named::{canonical, named, position_of};
pub(crate) use progress::Observer;
pub use progress::Progress;
pub(crate) use sorting::{rearrange, sort_by, sort_by_key};
pub use statistics::Statistics;
pub(crate) use statistics::StatisticsObserver;
pub(crate) use turns::{Attempt, SHORTEST_TURN, take_turns, with_allowance, within};
