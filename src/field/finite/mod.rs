//! Finite fields.

mod irreducible;

pub use irreducible::large_extension;
