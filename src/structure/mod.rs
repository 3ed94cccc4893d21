//! What a basis tells: Hilbert series, logs, syzygies, resolutions, and a picture of its cones.

mod betti;
mod hilbert;
mod logs;
mod picture;
mod pommaret;
mod resolution;

pub use betti::BettiTable;
pub use hilbert::HilbertSeries;
pub use logs::{Tagged, combine, prolongations};
pub use picture::draw;
pub use pommaret::quasi_stable;
pub use resolution::Resolution;
