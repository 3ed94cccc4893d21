//! GF(p) for a prime of any size. It is the ring of residues, once the modulus is known to be prime.

use std::fmt::Write;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::{Field, FieldKind, Scalar, SmallPrime, Stored};
use crate::arith::{CommutativeRing, LongResidues, integer};
use crate::run::{Budget, Result, bad_input};

/// Testing a longer number for primality would take more than a second.
const MOST_BITS: usize = 4096;

/// The field GF(p). Its elements lie in `0..p`.
#[derive(Clone, Debug, PartialEq)]
pub struct Prime(LongResidues);

impl Prime {
    pub fn new(p: UBig) -> Result<Self> {
        if p.bit_len() > MOST_BITS {
            Err(bad_input!("the characteristic has more than {MOST_BITS} bits"))
        } else if integer::is_prime(&p) {
            Ok(Self(LongResidues { modulus: p }))
        } else {
            Err(bad_input!("the characteristic {p} is neither 0 nor a prime"))
        }
    }
}

impl CommutativeRing for Prime {
    type Element = UBig;

    const HAS_FAST_DIVISION: bool = true;

    fn integer(&self, value: &IBig) -> UBig {
        self.0.integer(value)
    }

    fn zero(&self) -> UBig {
        UBig::ZERO
    }

    fn is_zero(&self, a: &UBig) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &UBig) -> UBig {
        self.0.negate(a)
    }

    #[inline]
    fn add(&self, a: &UBig, b: &UBig, budget: &Budget) -> Result<UBig> {
        self.0.add(a, b, budget)
    }

    #[inline]
    fn multiply(&self, a: &UBig, b: &UBig, budget: &Budget) -> Result<UBig> {
        self.0.multiply(a, b, budget)
    }

    fn invert(&self, a: &UBig, budget: &Budget) -> Result<UBig> {
        self.0.invert(a, budget)
    }

    fn polynomial_product(&self, a: &[UBig], b: &[UBig], budget: &Budget) -> Result<Vec<UBig>> {
        self.0.polynomial_product(a, b, budget)
    }
}

impl Field for Prime {
    fn to_scalar(&self, a: &UBig) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> UBig {
        UBig::inside(&scalar).clone()
    }
}

impl FieldKind for Prime {
    fn characteristic(&self) -> UBig {
        self.0.modulus.clone()
    }

    fn write(&self, a: &UBig, out: &mut String) {
        match u64::try_from(a) {
            Ok(small) => out.push_str(itoa::Buffer::new().format(small)),
            // Writing to a string cannot fail.
            Err(_) => _ = write!(out, "{a}"),
        }
    }

    fn as_small_prime(&self) -> Option<SmallPrime> {
        u32::try_from(&self.0.modulus).ok().filter(|&p| p < SmallPrime::BOUND).map(SmallPrime::new)
    }
}
