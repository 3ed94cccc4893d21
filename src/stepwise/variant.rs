//! The choices that the textbook algorithms leave open, and on which their output depends.

use std::cmp::Ordering;

use dashu_base::{Gcd, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial};
use crate::run::{Budget, Result};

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

    /// Whether IBNP negates `p`, for its leading coefficient.
    pub(super) fn negates<F: Field>(self, field: &F, p: &Polynomial<F>) -> bool {
        let lead = p.coefficients.first().and_then(|c| field.as_rational(c));
        lead.is_some_and(|c| c.sign() == Sign::Negative)
            && (self == Self::IbnpCommutative
                || self == Self::IbnpFree && lead.is_some_and(RBig::is_int))
    }

    /// The multiple of `p` that autoreduction keeps, unless that is `p` itself.
    pub(super) fn normalised<F: Field>(
        self,
        field: &F,
        p: &Polynomial<F>,
        budget: &Budget,
    ) -> Result<Option<Polynomial<F>>> {
        let gcd = |gcd: UBig, c| {
            let integer = field.as_rational(c).filter(|c| c.is_int())?;
            Some(gcd.gcd(integer.numerator().unsigned_abs())).filter(|gcd| !gcd.is_one())
        };
        let content = match self {
            Self::IbnpFree if !p.is_zero() => p.coefficients.iter().try_fold(UBig::ZERO, gcd),
            _ => None,
        };
        let divisor = content.unwrap_or(UBig::ONE) * Sign::from(self.negates(field, p));
        let scaled =
            || p.clone().scaled(field, &field.fraction(&IBig::ONE, &divisor, budget)?, budget);
        (!divisor.is_one()).then(scaled).transpose()
    }
}
