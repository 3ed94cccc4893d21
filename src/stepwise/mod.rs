//! One polynomial at a time: reduction, autoreduction and completion.

mod gerdt;
mod reduction;
mod textbook;
mod trace;
mod variant;

pub use gerdt::Gerdt;
pub use reduction::{Member, Reducer};
pub use textbook::Textbook;
pub use trace::{Event, EventKind};
pub use variant::Variant;
