//! What a basis tells: standard monomials, Hilbert series, logs, syzygies, resolutions, and a
//! picture of its cones.

mod betti;
mod betti_numbers;
mod frame;
mod hilbert;
mod involution;
mod koszul;
mod logs;
mod minimal_resolution;
mod picture;
mod pommaret;
mod ranks;
mod resolution;
mod schreyer;
mod standard;
mod syzygies;
mod tagged;

pub use betti::BettiTable;
pub use betti_numbers::betti_table;
pub use hilbert::HilbertSeries;
pub use involution::is_locally_involutive;
pub use logs::{Logger, combine};
pub use picture::draw;
pub use pommaret::{PommaretForm, pommaret_form};
pub use resolution::Resolution;
pub use standard::{StandardMonomials, standard_decomposition};
pub use syzygies::{syzygies, syzygies_of_basis};
