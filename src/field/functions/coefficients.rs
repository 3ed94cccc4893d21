//! The three kinds of coefficient that a rational function can have: integers over the rationals,
//! words modulo a prime, and scalars over any other field.
//!
//! Each kind says how it stands for elements of the base field, and in which field with many points
//! the images of a gcd are taken.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::Fraction;
use super::quotients::QuotientOver;
use super::scalars::{Scalars, word};
use super::tables::{MOST_ELEMENTS, Tables};
use crate::arith::multivariate::gcd::{CommonFactor, Gcds, Search};
use crate::arith::{CommutativeRing, Integers, Montgomery, Rationals, WordResidues};
use crate::field::{Scalar, Stored};
use crate::run::{Budget, Result};

/// A larger prime field mostly has enough points, and is quicker than its extension.
const WORTH_A_TRY: u64 = 1 << 13;

/// Coefficients that a [`Fraction`] can have.
pub trait InFraction: Gcds {
    fn wrap(quotient: QuotientOver<Self>) -> Fraction;
    fn inside(fraction: &Fraction) -> &QuotientOver<Self>;

    /// The numerator and the denominator of an element of the base field.
    fn of_scalar(self, scalar: Scalar) -> [Self::Element; 2];

    /// Some elements of the base field, all times the same nonzero number.
    fn of_scalars(self, scalars: Vec<Scalar>, _: &Budget) -> Result<Vec<Self::Element>> {
        Ok(scalars.into_iter().map(|c| self.of_scalar(c)).map(|[above, _]| above).collect())
    }

    /// `a / b` in the base field, for a normalised `b`.
    fn to_scalar(self, a: &Self::Element, b: &Self::Element) -> Scalar;
}

macro_rules! in_variant {
    ($variant:ident) => {
        fn wrap(quotient: QuotientOver<Self>) -> Fraction {
            Fraction::$variant(quotient)
        }

        fn inside(fraction: &Fraction) -> &QuotientOver<Self> {
            let Fraction::$variant(quotient) = fraction else {
                unreachable!("a fraction belongs to its field")
            };
            quotient
        }
    };
}

impl InFraction for Integers {
    in_variant!(Integers);

    fn of_scalar(self, scalar: Scalar) -> [IBig; 2] {
        let c = RBig::inside(&scalar);
        [c.numerator().clone(), c.denominator().clone().into()]
    }

    fn of_scalars(self, scalars: Vec<Scalar>, budget: &Budget) -> Result<Vec<IBig>> {
        Ok(Rationals::over_common_denominator(scalars.iter().map(RBig::inside), budget)?.0)
    }

    fn to_scalar(self, a: &IBig, b: &IBig) -> Scalar {
        if b.is_one() {
            return Scalar::Rational(a.clone().into());
        }
        Scalar::Rational(RBig::from_parts(a.clone(), b.unsigned_abs()))
    }
}

impl InFraction for WordResidues {
    in_variant!(Residues);

    fn of_scalar(self, scalar: Scalar) -> [u64; 2] {
        [word(&scalar), 1]
    }

    fn to_scalar(self, a: &u64, _: &u64) -> Scalar {
        Scalar::Residue((*a).into())
    }
}

impl InFraction for Scalars<'_> {
    in_variant!(Scalars);

    fn of_scalar(self, scalar: Scalar) -> [Scalar; 2] {
        [scalar, self.one()]
    }

    fn to_scalar(self, a: &Scalar, _: &Scalar) -> Scalar {
        a.clone()
    }
}

impl Gcds for WordResidues {
    fn attempt(search: &mut Search<Self>) -> Result<Option<CommonFactor<Self>>> {
        let p = search.ring.numbers.modulus();
        if p > MOST_ELEMENTS as u64 || p > WORTH_A_TRY && search.is_first_attempt {
            let field = &Montgomery::of_word(p);
            return search.in_field(field, |&c| field.element_of_word(c), |c| Some(field.word(&c)));
        }
        let Some(tables) = Tables::of_prime(p, search.ring.budget)? else { return Ok(None) };
        search.in_field(&*tables, |&c| tables.of_residue(c), |c| tables.to_residue(c))
    }
}

impl Gcds for Scalars<'_> {
    fn attempt(search: &mut Search<Self>) -> Result<Option<CommonFactor<Self>>> {
        let scalars = search.ring.numbers;
        if scalars.field.characteristic().is_zero() {
            return search.in_number_field();
        }
        match Tables::of(scalars.field, search.ring.budget)? {
            Some(tables) => {
                search.in_field(&*tables, |c| tables.of_scalar(c), |c| tables.to_scalar(c))
            }
            None => search.in_field(&scalars, Clone::clone, Some),
        }
    }
}
