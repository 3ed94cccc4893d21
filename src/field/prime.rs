//! GF(p), for a prime of any size.

use std::fmt::Write;

use dashu_base::{BitTest, ExtendedGcd, RemEuclid};
use dashu_int::{IBig, UBig};

use super::{Field, FieldKind, Scalar, SmallPrime, Stored, integer};
use crate::run::{Budget, Fault, Result, bad_input};

/// Testing a longer number for primality would take more than a second.
const MOST_BITS: usize = 4096;

/// Elements lie in `0..p`.
#[derive(Clone, Debug, PartialEq)]
pub struct Prime {
    p: UBig,
}

impl Prime {
    pub fn new(p: UBig) -> Result<Self> {
        if p.bit_len() > MOST_BITS {
            Err(bad_input!("the characteristic has more than {MOST_BITS} bits"))
        } else if integer::is_prime(&p) {
            Ok(Self { p })
        } else {
            Err(bad_input!("the characteristic {p} is neither 0 nor a prime"))
        }
    }
}

impl Field for Prime {
    type Element = UBig;

    fn integer(&self, value: &IBig) -> UBig {
        value.rem_euclid(self.p.as_ibig())
    }

    fn zero(&self) -> UBig {
        UBig::ZERO
    }

    fn is_zero(&self, a: &UBig) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &UBig) -> UBig {
        if a.is_zero() { UBig::ZERO } else { &self.p - a }
    }

    #[inline]
    fn add(&self, a: &UBig, b: &UBig, _: &Budget) -> Result<UBig> {
        let sum = a + b;
        Ok(if sum < self.p { sum } else { sum - &self.p })
    }

    #[inline]
    fn multiply(&self, a: &UBig, b: &UBig, _: &Budget) -> Result<UBig> {
        Ok(a * b % &self.p)
    }

    fn invert(&self, a: &UBig, _: &Budget) -> Result<UBig> {
        if a.is_zero() {
            Err(Fault::DivisionByZero)
        } else {
            Ok(self.integer(&a.gcd_ext(&self.p).1))
        }
    }

    fn to_scalar(&self, a: &UBig) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> UBig {
        UBig::inside(&scalar).clone()
    }
}

impl FieldKind for Prime {
    fn characteristic(&self) -> UBig {
        self.p.clone()
    }

    fn write(&self, a: &UBig, out: &mut String) {
        match u64::try_from(a) {
            Ok(small) => out.push_str(itoa::Buffer::new().format(small)),
            // Writing to a string cannot fail.
            Err(_) => _ = write!(out, "{a}"),
        }
    }

    fn as_small_prime(&self) -> Option<SmallPrime> {
        u32::try_from(&self.p).ok().filter(|&p| p < SmallPrime::BOUND).map(SmallPrime::new)
    }
}
