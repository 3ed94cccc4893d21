//! Syzygies, free resolutions, Betti numbers, and the invariants that a Pommaret basis shows.

mod betti;
mod betti_numbers;
mod frame;
mod koszul;
mod minimal_resolution;
mod pommaret;
mod ranks;
mod resolution;
mod schreyer;
mod syzygies;

pub use betti::BettiTable;
pub use betti_numbers::betti_table;
pub use pommaret::pommaret_form;
pub use resolution::{Resolution, grading};
pub use syzygies::{syzygies, syzygies_of_basis};
