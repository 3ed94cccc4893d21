//! Coefficients.
//!
//! Algorithms are generic over [`Field`], which has two implementations: [`SmallPrime`], whose
//! elements fit a vector lane, and [`AnyField`], which covers the rest and is chosen at run time.

mod any;
mod extension;
mod functions;
mod gcd;
mod gcd_by_values;
pub mod integer;
mod multivariate;
mod small_prime;

use std::fmt::Debug;

pub use any::{AnyField, Scalar};
use dashu_int::IBig;
use dashu_ratio::RBig;
pub use extension::Extension;
pub use functions::{Fraction, Functions};
pub use multivariate::Multivariate;
pub use small_prime::SmallPrime;

use crate::run::Result;

pub trait Field: Clone + Send + Sync {
    /// Equal elements have equal representations.
    type Element: Clone + Debug + PartialEq + Send + Sync;

    fn zero(&self) -> Self::Element;
    fn integer(&self, value: &IBig) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// Fails on zero, and where an extension's modulus turns out to be reducible.
    fn invert(&self, a: &Self::Element) -> Result<Self::Element>;

    /// The element as [`AnyField`] writes it, which is how it reaches the outside.
    fn to_scalar(&self, a: &Self::Element) -> Scalar;
    fn element(&self, scalar: Scalar) -> Self::Element;

    fn one(&self) -> Self::Element {
        self.integer(&IBig::ONE)
    }

    /// `sum += a * b`.
    #[inline]
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        *sum = self.add(sum, &self.multiply(a, b));
    }

    /// About how many words the element has, as a measure of the work that it takes.
    #[inline]
    fn cost(&self, _: &Self::Element) -> usize {
        1
    }

    /// The element as a rational number, if it is one.
    fn as_rational<'a>(&self, _: &'a Self::Element) -> Option<&'a RBig> {
        None
    }

    /// The derivative by a parameter.
    fn derivative(&self, _: &Self::Element, _parameter: usize) -> Self::Element {
        self.zero()
    }

    /// Fails if the denominator is zero in the field.
    fn fraction(&self, numerator: &IBig, denominator: &IBig) -> Result<Self::Element> {
        let inverse = self.invert(&self.integer(denominator))?;
        Ok(self.multiply(&self.integer(numerator), &inverse))
    }
}

fn division_by_zero() -> crate::run::Error {
    crate::run::bad_input!("a denominator is zero in the field")
}
