//! The fields in which the coefficients of a Gröbner basis lie.
//!
//! The algorithms are generic over [`Field`], and are compiled for two fields. [`SmallPrime`] has
//! elements that fit a vector lane. [`AnyField`] stands for any other, chosen at run time.
//! Elimination alone is also compiled for the compact fields in [`finite`].
//!
//! A new kind of field is one file that implements [`CommutativeRing`], [`Field`] and [`FieldKind`].
//!
//! | Part | Job |
//! |---|---|
//! | `any`, `scalar` | a field that is chosen at run time, and its elements |
//! | `basic`, `prime` | the rationals and the prime fields, on the arithmetic of `arith/` |
//! | `extension`, `finite` | algebraic extensions, and their compact forms over small primes |
//! | `functions` | rational functions in parameters |
//! | `univariate` | polynomials in one variable over any of these fields, in its quickest form |
//! | `embedding` | maps from one field to another |
//! | `notation`, `packing`, `integer` | elements as text, as bytes, and as the integers of the public API |
//! | `axioms` | the tests that every field passes |

mod any;
#[cfg(test)]
mod axioms;
mod basic;
mod embedding;
mod extension;
pub mod finite;
pub mod functions;
pub mod integer;
pub mod notation;
pub mod packing;
mod prime;
mod scalar;
pub mod univariate;

pub use any::{AnyField, FieldKind};
use dashu_ratio::RBig;
pub use embedding::Embedding;
pub use extension::Extension;
pub use functions::{Fraction, Functions};
pub use prime::Prime;
pub use scalar::{OtherElement, Scalar, Stored};

pub use crate::arith::{CommutativeRing, Rationals, SmallPrime};
use crate::run::{Budget, Result};

/// A field of coefficients: a ring in which every nonzero element should have an inverse, and whose
/// elements can leave the engine. An inversion still fails if an extension's modulus is reducible.
pub trait Field: CommutativeRing + Clone + Send + 'static {
    /// The element as [`AnyField`] holds it, which is how it reaches the outside.
    fn to_scalar(&self, a: &Self::Element) -> Scalar;
    /// The inverse of [`Field::to_scalar`].
    fn element(&self, scalar: Scalar) -> Self::Element;

    /// Whether the field is the rationals, whose elements can be found from their images modulo primes.
    fn is_rationals(&self) -> bool {
        false
    }

    /// Whether the field is finite, so that its elements cannot swell.
    fn is_finite(&self) -> bool {
        false
    }

    /// The element as a rational number, if it is one.
    fn as_rational<'a>(&self, _: &'a Self::Element) -> Option<&'a RBig> {
        None
    }

    /// The element as a number from 0 to p - 1, in the compact form of a small prime field.
    fn as_residue(&self, _: &Self::Element) -> Option<u32> {
        None
    }

    /// The derivative by the parameter at a position.
    fn derivative(&self, _: &Self::Element, _: usize, _: &Budget) -> Result<Self::Element> {
        Ok(self.zero())
    }
}
