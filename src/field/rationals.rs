//! The rational numbers.

use std::fmt::Write;

use dashu_base::Inverse;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Field, FieldKind, Scalar, Stored, division_by_zero};
use crate::run::{Budget, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rationals;

/// Integers are kept apart, as they need no gcd.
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
    fn add(&self, a: &RBig, b: &RBig, _: &Budget) -> Result<RBig> {
        Ok(if a.is_int() && b.is_int() { (a.numerator() + b.numerator()).into() } else { a + b })
    }

    #[inline]
    fn multiply(&self, a: &RBig, b: &RBig, _: &Budget) -> Result<RBig> {
        Ok(if a.is_int() && b.is_int() { (a.numerator() * b.numerator()).into() } else { a * b })
    }

    fn invert(&self, a: &RBig, _: &Budget) -> Result<RBig> {
        if a.is_zero() { Err(division_by_zero()) } else { Ok(a.inv()) }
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
