//! Coefficients.
//!
//! Algorithms are generic over [`Field`], and are compiled for two fields. [`SmallPrime`] has
//! elements that fit a vector lane. [`AnyField`] stands for any other, chosen at run time.
//! Elimination alone is also compiled for the compact fields in [`finite`].
//!
//! A new kind of field is one file that implements [`Field`] and [`FieldKind`].

mod any;
#[cfg(test)]
mod axioms;
mod embedding;
mod extension;
pub mod finite;
pub mod functions;
pub mod integer;
pub mod long_gcd;
pub mod notation;
pub mod packing;
mod prime;
mod rationals;
mod scalar;
mod small_prime;

use std::fmt::Debug;

pub use any::{AnyField, FieldKind};
use dashu_int::IBig;
use dashu_ratio::RBig;
pub use embedding::Embedding;
pub use extension::Extension;
pub use functions::{Fraction, Functions};
pub use prime::Prime;
pub use rationals::Rationals;
pub use scalar::{OtherElement, Scalar, Stored};
pub use small_prime::SmallPrime;

use crate::run::{Budget, Result};

/// The arithmetic of a field.
///
/// One sum of rational functions can take minutes, so arithmetic is given the budget and may fail.
/// A field whose operations are quick need not look at it.
pub trait Field: Clone + Send + Sync + 'static {
    /// Equal elements have equal representations.
    type Element: Clone + Debug + PartialEq + Send + Sync;

    fn integer(&self, value: &IBig) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element, _: &Budget) -> Result<Self::Element>;
    fn multiply(&self, a: &Self::Element, b: &Self::Element, _: &Budget) -> Result<Self::Element>;
    /// Fails on zero, and where an extension's modulus turns out to be reducible.
    fn invert(&self, a: &Self::Element, _: &Budget) -> Result<Self::Element>;

    /// The element as [`AnyField`] holds it, which is how it reaches the outside.
    fn to_scalar(&self, a: &Self::Element) -> Scalar;
    /// The inverse of [`Field::to_scalar`].
    fn element(&self, scalar: Scalar) -> Self::Element;

    fn zero(&self) -> Self::Element {
        self.integer(&IBig::ZERO)
    }

    fn one(&self) -> Self::Element {
        self.integer(&IBig::ONE)
    }

    /// `sum += a * b`.
    #[inline]
    fn add_product(
        &self,
        sum: &mut Self::Element,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<()> {
        *sum = self.add(sum, &self.multiply(a, b, budget)?, budget)?;
        Ok(())
    }

    /// About how many machine words the element has, as a measure of the work that it takes.
    #[inline]
    fn cost(&self, _: &Self::Element) -> usize {
        1
    }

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

    /// Fails if the denominator is zero in the field.
    fn fraction(&self, above: &IBig, below: &IBig, budget: &Budget) -> Result<Self::Element> {
        let inverse = self.invert(&self.integer(below), budget)?;
        self.multiply(&self.integer(above), &inverse, budget)
    }
}
