use std::sync::Arc;

use dashu_base::{ExtendedGcd, Inverse, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Extension, Field, Fraction, Functions, SmallPrime, division_by_zero, integer};
use crate::run::{Result, bad_input};

/// A field chosen at run time: a prime field, then simple extensions, then parameters.
#[derive(Clone, Debug, PartialEq)]
pub enum AnyField {
    Rationals,
    Prime(Arc<UBig>),
    Extension(Arc<Extension>),
    Functions(Arc<Functions>),
}

/// An element of an [`AnyField`], of the variant that matches the field's.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scalar {
    Rational(RBig),
    /// In `0..p`.
    Residue(UBig),
    /// Ascending coordinates in the powers of the generator, without trailing zeros.
    Algebraic(Vec<Scalar>),
    Function(Arc<Fraction>),
}

use Scalar::{Algebraic, Function, Rational, Residue};

impl AnyField {
    /// The rationals for 0, else GF(p).
    pub fn of_characteristic(characteristic: UBig) -> Result<Self> {
        // Testing a longer number for primality would take more than a second.
        const MOST_BITS: usize = 4096;
        if characteristic.is_zero() {
            Ok(Self::Rationals)
        } else if dashu_base::BitTest::bit_len(&characteristic) > MOST_BITS {
            Err(bad_input!("the characteristic has more than {MOST_BITS} bits"))
        } else if integer::is_prime(&characteristic) {
            Ok(Self::Prime(Arc::new(characteristic)))
        } else {
            Err(bad_input!("the characteristic {characteristic} is neither 0 nor a prime"))
        }
    }

    pub fn characteristic(&self) -> UBig {
        match self {
            Self::Rationals => UBig::ZERO,
            Self::Prime(p) => UBig::clone(p),
            Self::Extension(extension) => extension.base.characteristic(),
            Self::Functions(functions) => functions.base.characteristic(),
        }
    }

    /// The generators of the extensions, and the parameters, with their names.
    pub fn constants(&self) -> Vec<(&str, Scalar)> {
        match self {
            Self::Rationals | Self::Prime(_) => Vec::new(),
            Self::Extension(e) => {
                let below =
                    e.base.constants().into_iter().map(|(name, c)| (name, e.element(vec![c])));
                below.chain([(&e.name[..], e.element(vec![e.base.zero(), e.base.one()]))]).collect()
            }
            Self::Functions(f) => {
                let below = f.base.constants().into_iter().map(|(name, c)| (name, f.term(c, &[])));
                let parameter =
                    |i| f.term(f.base.one(), &Vec::from_iter((0..=i).map(|j| (i == j).into())));
                below
                    .chain(f.names.iter().enumerate().map(|(i, name)| (&name[..], parameter(i))))
                    .collect()
            }
        }
    }

    pub fn parameters(&self) -> &[String] {
        if let Self::Functions(functions) = self { &functions.names } else { &[] }
    }

    pub fn as_small_prime(&self) -> Option<SmallPrime> {
        let Self::Prime(p) = self else { return None };
        u32::try_from(&**p).ok().filter(|&p| p < SmallPrime::BOUND).map(SmallPrime::new)
    }
}

fn foreign() -> ! {
    unreachable!("a scalar belongs to its field")
}

impl Field for AnyField {
    type Element = Scalar;

    fn zero(&self) -> Scalar {
        match self {
            Self::Rationals => Scalar::Rational(RBig::ZERO),
            Self::Prime(_) => Scalar::Residue(UBig::ZERO),
            Self::Extension(_) => Scalar::Algebraic(Vec::new()),
            Self::Functions(f) => f.term(f.base.zero(), &[]),
        }
    }

    fn integer(&self, value: &IBig) -> Scalar {
        match self {
            Self::Rationals => Scalar::Rational(value.clone().into()),
            Self::Prime(p) => Scalar::Residue(value.rem_euclid(p.as_ibig())),
            Self::Extension(e) => e.element(vec![e.base.integer(value)]),
            Self::Functions(f) => f.term(f.base.integer(value), &[]),
        }
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        match a {
            Scalar::Rational(a) => a.is_zero(),
            Scalar::Residue(a) => a.is_zero(),
            Scalar::Algebraic(a) => a.is_empty(),
            Scalar::Function(a) => self.is_zero(a.numerator.leading_scalar()),
        }
    }

    fn add(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (self, a, b) {
            (_, Rational(a), Rational(b)) if a.is_int() && b.is_int() => {
                Rational((a.numerator() + b.numerator()).into())
            }
            (_, Rational(a), Rational(b)) => Rational(a + b),
            (Self::Prime(p), Residue(a), Residue(b)) => Residue((a + b) % &**p),
            (Self::Extension(e), Algebraic(a), Algebraic(b)) => e.add(a, b),
            (Self::Functions(f), Function(a), Function(b)) => f.add(a, b),
            _ => foreign(),
        }
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        match (self, a) {
            (_, Rational(a)) => Rational(-a),
            (Self::Prime(p), Residue(a)) => Residue((&**p - a) % &**p),
            (Self::Extension(e), Algebraic(a)) => {
                Algebraic(a.iter().map(|c| e.base.negate(c)).collect())
            }
            (Self::Functions(f), Function(a)) => f.negate(a),
            _ => foreign(),
        }
    }

    fn multiply(&self, a: &Scalar, b: &Scalar) -> Scalar {
        match (self, a, b) {
            (_, Rational(a), Rational(b)) if a.is_int() && b.is_int() => {
                Rational((a.numerator() * b.numerator()).into())
            }
            (_, Rational(a), Rational(b)) => Rational(a * b),
            (Self::Prime(p), Residue(a), Residue(b)) => Residue(a * b % &**p),
            (Self::Extension(e), Algebraic(a), Algebraic(b)) => e.multiply(a, b),
            (Self::Functions(f), Function(a), Function(b)) => f.multiply(a, b),
            _ => foreign(),
        }
    }

    fn invert(&self, a: &Scalar) -> Result<Scalar> {
        if self.is_zero(a) {
            return Err(division_by_zero());
        }
        match (self, a) {
            (_, Rational(a)) => Ok(Rational(a.inv())),
            (Self::Prime(p), Residue(a)) => Ok(self.integer(&a.gcd_ext(&**p).1)),
            (Self::Extension(e), Algebraic(a)) => e.invert(a),
            (Self::Functions(f), Function(a)) => f.invert(a),
            _ => foreign(),
        }
    }

    fn to_scalar(&self, a: &Scalar) -> Scalar {
        a.clone()
    }

    fn element(&self, scalar: Scalar) -> Scalar {
        scalar
    }

    fn cost(&self, a: &Scalar) -> usize {
        match a {
            Scalar::Rational(a) => {
                1 + a.numerator().as_sign_words().1.len() + a.denominator().as_words().len()
            }
            Scalar::Residue(a) => 1 + a.as_words().len(),
            Scalar::Algebraic(a) => 1 + a.len() * a.iter().map(|c| self.cost(c)).sum::<usize>(),
            Function(a) => {
                let ring = super::multivariate::Parameters(self);
                8 * (ring.cost(&a.numerator) + ring.cost(&a.denominator))
            }
        }
    }

    fn derivative(&self, a: &Scalar, parameter: usize) -> Scalar {
        match (self, a) {
            (Self::Functions(f), Function(a)) => f.derivative(a, parameter),
            _ => self.zero(),
        }
    }

    fn as_rational<'a>(&self, a: &'a Scalar) -> Option<&'a RBig> {
        match (self, a) {
            (_, Scalar::Rational(a)) => Some(a),
            (Self::Extension(e), Scalar::Algebraic(a)) if e.shows_rationals && a.len() == 1 => {
                e.base.as_rational(&a[0])
            }
            _ => None,
        }
    }
}
