//! The fields of `arith/` as fields of the engine: how their elements become scalars, and are printed.

use std::fmt::Write;

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::{Field, FieldKind, Scalar, Stored};
use crate::arith::{CommutativeRing, Montgomery, Rationals, SmallPrime};

impl Field for Rationals {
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

impl Field for SmallPrime {
    fn is_finite(&self) -> bool {
        true
    }

    #[inline]
    fn as_residue(&self, a: &i32) -> Option<u32> {
        Some(self.residue(*a))
    }

    fn to_scalar(&self, a: &i32) -> Scalar {
        Scalar::Residue(UBig::from(self.residue(*a)))
    }

    fn element(&self, scalar: Scalar) -> i32 {
        match scalar {
            Scalar::Residue(value) => self.integer(value.as_ibig()),
            _ => unreachable!("a prime field has residues only"),
        }
    }
}

impl<const N: usize> Field for Montgomery<N> {
    fn to_scalar(&self, a: &[u64; N]) -> Scalar {
        self.residue(a).into_scalar()
    }

    fn element(&self, scalar: Scalar) -> [u64; N] {
        self.of_residue(UBig::inside(&scalar))
    }

    fn is_finite(&self) -> bool {
        true
    }
}
