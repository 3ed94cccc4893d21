//! Which method serves a problem. `choice.rs` decides for bases, `reduction.rs` for remainders, and the other files are methods that rest on
//! the matrix engine or on the stepwise one.

mod by_steps;
mod change;
mod choice;
mod differences;
mod direct;
mod proof;
mod races;
mod reduction;
mod reordering;
mod request;
mod subfield;
#[cfg(test)]
pub mod tests;
mod variable_order;
mod walk;

pub use by_steps::{Supervision, autoreduce, remainders as remainders_by_steps};
pub use choice::{EngineMonoid, basis, by_buchberger, compute, groebner_basis, involutive_basis};
pub use races::{BasisMethod, may_race, race};
pub use reduction::{
    is_groebner_basis, normal_forms, plan_normal_forms, remainders, remainders_by_basis,
    remainders_in_cones,
};
pub use reordering::with_same_leads;
pub use request::{Details, NO_DETAILS, Request, Sorting, Strategy};
pub use variable_order::suggested_variable_order;
pub use walk::walk;
