//! The choices that the textbook algorithms leave open, and on which their output depends.

use std::cmp::Ordering;

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial};
use crate::run::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// Evans's Algorithms 8 and 9, and 11 and 12.
    Evans,
    /// IBNP's `InvolutiveBasisCP` and `IAutoreduceCP`.
    IbnpCommutative,
    /// IBNP's `InvolutiveBasisNP` and `IAutoreduceNP`.
    IbnpFree,
}

impl Variant {
    /// The order in which lists are kept: ascending for exponent vectors, descending for words.
    pub(super) fn list_order<F: Field, M: Monoid>(
        algebra: &Algebra<F, M>,
        a: &Polynomial<F>,
        b: &Polynomial<F>,
    ) -> Ordering {
        let order = Self::compare(algebra, a, b);
        if M::COMMUTATIVE { order } else { order.reverse() }
    }

    /// By the lists of monomials, where a proper prefix is less; for words, then by coefficients.
    pub(super) fn compare<F: Field, M: Monoid>(
        algebra: &Algebra<F, M>,
        a: &Polynomial<F>,
        b: &Polynomial<F>,
    ) -> Ordering {
        let differ = |(a, b): &(&Monomial, &Monomial)| a != b;
        let by_monomials = match a.monomials.iter().zip(&b.monomials).find(differ) {
            Some((&a, &b)) => algebra.monomials.compare(a, b),
            None => a.len().cmp(&b.len()),
        };
        if M::COMMUTATIVE || by_monomials.is_ne() {
            return by_monomials;
        }
        let scalar = |c| algebra.field.to_scalar(c);
        a.coefficients.iter().map(scalar).cmp(b.coefficients.iter().map(scalar))
    }

    /// The multiple of a nonzero remainder that enters the list.
    pub(super) fn normalise<F: Field>(self, field: &F, p: Polynomial<F>) -> Result<Polynomial<F>> {
        let lead = field.as_rational(&p.coefficients[0]);
        let negative = lead.is_some_and(|c| c.numerator().sign() == Sign::Negative);
        let divisor = match self {
            Self::Evans => return Ok(p),
            Self::IbnpCommutative => IBig::ONE * Sign::from(negative),
            Self::IbnpFree => {
                let integer = |c| {
                    field
                        .as_rational(c)
                        .filter(|c| c.is_int())
                        .map(|c| c.numerator().unsigned_abs())
                };
                let content =
                    p.coefficients.iter().try_fold(UBig::ZERO, |gcd, c| Some(gcd.gcd(integer(c)?)));
                content.unwrap_or(UBig::ONE)
                    * Sign::from(negative && lead.is_some_and(|c| c.is_int()))
            }
        };
        Ok(if divisor.is_one() {
            p
        } else {
            p.scaled(field, &field.fraction(&IBig::ONE, &divisor)?)
        })
    }
}
