//! Solves systems of linear differential equations.
//!
//! An equation is a vector of differential operators, with an entry for each unknown function. So a system
//! generates a submodule, and its Gröbner basis is computed like any other, by `strategy/`.
//!
//! | File | Job |
//! |---|---|
//! | `power_series` | expands the solutions in power series around a point |

mod power_series;

pub use power_series::Expander;
