//! Finite fields whose elements are a few machine words.
//!
//! | Field | Type |
//! |---|---|
//! | GF(p), p below 2^31 | [`SmallPrime`](super::SmallPrime) |
//! | GF(p), p below 2^512 | [`Montgomery`] |
//! | GF(p^k), p up to 13, if k digits fit a word | [`Packed`] |
//! | GF(p^k), p below 2^31, k up to 16 | [`Residues`] |
//!
//! Each converts to and from the scalars of the [`AnyField`](super::AnyField) that it stands for.

mod compact_extension;
mod digits;
mod irreducible;
mod lane_sums;
mod packed;
mod power_basis;
mod residues;
#[cfg(test)]
pub mod samples;
#[cfg(test)]
mod tests;

pub use compact_extension::CompactExtension;
pub use irreducible::{large_extension, random_elements};
pub use packed::Packed;
pub use residues::Residues;

pub use crate::arith::{Montgomery, ProductSum};
