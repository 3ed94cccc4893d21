//! The rational numbers.

use std::fmt::Write;

use dashu_base::{BitTest, Inverse, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::{RBig, Relaxed};

use super::long_gcd::{LONG, gcd};
use super::{Field, FieldKind, Scalar, Stored};
use crate::run::{Budget, Fault, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rationals;

impl Rationals {
    /// A fraction whose gcd, however long, answers to the budget.
    pub fn in_lowest_terms(numerator: IBig, denominator: UBig, budget: &Budget) -> Result<RBig> {
        if !is_long(&numerator) || !is_long(&denominator) {
            return Ok(RBig::from_parts(numerator, denominator));
        }
        let common = gcd(&(&numerator).unsigned_abs(), &denominator, budget)?;
        Ok(Self::of_coprime(numerator / &common, denominator / common))
    }

    /// A fraction that is known to be in lowest terms.
    pub fn of_coprime(numerator: IBig, denominator: UBig) -> RBig {
        let fraction = Relaxed::from_parts(numerator, denominator);
        // Every constructor of an `RBig` would take the gcd again, in quadratic time and outside the budget.
        // SAFETY: in the version of dashu-ratio that Cargo.toml pins, both types are transparent wrappers
        // of one representation, and an `RBig` only adds that it is in lowest terms.
        unsafe { std::mem::transmute::<Relaxed, RBig>(fraction) }
    }
}

fn is_long(number: &impl BitTest) -> bool {
    number.bit_len() > LONG
}

/// Counts the gcds that bring a sum or a product of these two to lowest terms. They take quadratic
/// time, which the loops around them do not see, and a race must know of it.
#[inline]
fn count_gcds(a: &RBig, b: &RBig, budget: &Budget) -> Result<()> {
    /// Less than this is covered by what the loops count.
    const LEAST: usize = 16;
    let below = |c: &RBig| c.denominator().as_words().len();
    let length = |c: &RBig| c.numerator().as_sign_words().1.len() + below(c);
    let work = (length(a) * below(b) + length(b) * below(a)) / 4;
    if work < LEAST { Ok(()) } else { budget.count(work) }
}

/// Integers are kept apart, as they need no gcd. So are fractions whose gcd would take long.
impl Field for Rationals {
    type Element = RBig;

    fn integer(&self, value: &IBig) -> RBig {
        value.clone().into()
    }

    fn zero(&self) -> RBig {
        RBig::ZERO
    }

    fn is_zero(&self, a: &RBig) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &RBig) -> RBig {
        -a
    }

    #[inline]
    fn add(&self, a: &RBig, b: &RBig, budget: &Budget) -> Result<RBig> {
        if a.is_int() && b.is_int() {
            return Ok((a.numerator() + b.numerator()).into());
        }
        count_gcds(a, b, budget)?;
        if is_long(a.denominator()) && is_long(b.denominator()) {
            let numerator = a.numerator() * b.denominator() + b.numerator() * a.denominator();
            Self::in_lowest_terms(numerator, a.denominator() * b.denominator(), budget)
        } else {
            Ok(a + b)
        }
    }

    #[inline]
    fn multiply(&self, a: &RBig, b: &RBig, budget: &Budget) -> Result<RBig> {
        let are_long =
            |above: &RBig, below: &RBig| is_long(below.denominator()) && is_long(above.numerator());
        if a.is_int() && b.is_int() {
            return Ok((a.numerator() * b.numerator()).into());
        }
        count_gcds(a, b, budget)?;
        if are_long(a, b) || are_long(b, a) {
            Self::in_lowest_terms(
                a.numerator() * b.numerator(),
                a.denominator() * b.denominator(),
                budget,
            )
        } else {
            Ok(a * b)
        }
    }

    fn invert(&self, a: &RBig, _: &Budget) -> Result<RBig> {
        if a.is_zero() { Err(Fault::DivisionByZero) } else { Ok(a.inv()) }
    }

    fn to_scalar(&self, a: &RBig) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> RBig {
        RBig::inside(&scalar).clone()
    }

    fn is_rationals(&self) -> bool {
        true
    }

    fn as_rational<'a>(&self, a: &'a RBig) -> Option<&'a RBig> {
        Some(a)
    }
}

impl FieldKind for Rationals {
    fn characteristic(&self) -> UBig {
        UBig::ZERO
    }

    fn write(&self, a: &RBig, out: &mut String) {
        // Writing to a string cannot fail.
        _ = write!(out, "{a}");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Before you change the version here, read the definitions of `RBig` and `Relaxed` in the new one.
    #[test]
    fn the_version_whose_layout_was_read_is_pinned() {
        let manifest = include_str!("../../Cargo.toml");
        assert!(manifest.contains(r#"dashu-ratio = { version = "=0.6.1","#));
    }

    #[test]
    fn a_fraction_of_coprime_parts_is_the_one_that_dashu_makes() {
        // The powers lie on both sides of the two words that dashu stores without an allocation.
        for (above, below) in [(0, 0), (1, 0), (0, 1), (5, 3), (300, 2), (2, 300), (300, 200)] {
            for sign in [1, -1] {
                let numerator = IBig::from(sign) * IBig::from(3).pow(above);
                let denominator = UBig::from(10_u8).pow(below);
                let fraction = Rationals::of_coprime(numerator.clone(), denominator.clone());
                assert_eq!(
                    (fraction.numerator(), fraction.denominator()),
                    (&numerator, &denominator)
                );
                assert_eq!(fraction, RBig::from_parts(numerator, denominator));
            }
        }
        assert_eq!(Rationals::of_coprime(IBig::ZERO, UBig::ONE), RBig::ZERO);
    }
}
