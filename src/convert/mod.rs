//! Changes of ordering, and the choice of a road to a basis.

mod fglm;
mod route;
mod span;
mod walk;

pub use route::basis;
pub use walk::walk;
