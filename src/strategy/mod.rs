//! Roads through the matrices: to a basis, to remainders, and from one ordering to another.

mod fglm;
mod remainders;
mod route;
mod span;
mod walk;

pub use remainders::remainders;
pub use route::basis;
pub use walk::walk;
