//! Questions about ideals, and new ideals from old ones: membership with cofactors, the test for
//! involution, elimination, intersections, colons and saturations.

mod dominance;
mod elimination;
mod involution;
mod logs;
mod tagged;
mod two_ideals;

pub use elimination::{eliminate, eliminate_components};
pub use involution::{is_locally_involutive, prolongations};
pub use logs::{CofactorSearch, combine};
pub use tagged::Tagged;
pub use two_ideals::{IdealOperation, of_two_ideals};
