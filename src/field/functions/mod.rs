//! The field of rational functions in some parameters, over any base field.
//!
//! An element is a quotient in lowest terms of two [sparse polynomials](crate::arith::multivariate).
//! Their coefficients are integers or machine words where the base allows it.
//!
//! | Part | Job |
//! |---|---|
//! | `coefficients`, `scalars` | the kinds of coefficient |
//! | `quotients` | sums, products and derivatives of fractions |
//! | `tables` | extensions of small fields, which have enough points for a gcd |
//! | `number_field_gcd` | gcds over number fields, through primes |
//! | `values`, `substitution` | values at a random point of a finite field, and at a point of any field |
//! | `assumptions` | the polynomials that a computation has divided by |

mod assumptions;
mod coefficients;
mod number_field_gcd;
mod quotients;
mod scalars;
mod substitution;
mod tables;
mod values;

use std::any::Any;
use std::cmp::Ordering;

use dashu_int::{IBig, UBig};

pub use assumptions::Nonzero;
pub use coefficients::InFraction;
use quotients::{Quotient, QuotientOver};
pub use scalars::{Scalars, word};
pub use substitution::Substitution;
pub use values::{PointUser, PointValue};

use super::notation::{bracket, is_sum, write_product, write_sum};
use super::{AnyField, Field, FieldKind, OtherElement, Prime, Scalar, Stored};
use crate::arith::multivariate::{MOST_PARAMETERS, MultivariateRing, Numbers};
use crate::arith::{CommutativeRing, Integers, WordResidues};
use crate::run::fork::Lazy;
use crate::run::{Budget, Fault, Result, bad_input};

/// A monomial has this many words.
const COST_OF_A_TERM: usize = 2;

/// This budget serves the ring of an operation that cannot fail, and so never looks at it.
static NO_LIMIT: Lazy<Budget> = Lazy::new();

/// A polynomial in the parameters: exponent vectors with their nonzero coefficients.
pub type Terms = Vec<(Vec<u32>, Scalar)>;

#[derive(Clone, Debug, PartialEq)]
pub struct Functions {
    pub base: AnyField,
    pub names: Vec<String>,
}

/// A rational function. The base field decides which coefficients its polynomials have.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fraction {
    Integers(Quotient<IBig>),
    Residues(Quotient<u64>),
    Scalars(Quotient<Scalar>),
}

/// Evaluates the body with the ring of polynomials of a field, whose type depends on the base.
macro_rules! with_ring {
    ($functions:expr, $budget:expr, |$ring:ident| $body:expr) => {{
        let field = &$functions.base;
        let parameters = $functions.names.len();
        let budget: &Budget = $budget;
        if field.is_rationals() {
            let $ring = MultivariateRing { numbers: Integers, parameters, budget };
            $body
        } else if let Some(p) = word_prime(field) {
            let $ring = MultivariateRing { numbers: WordResidues::new(p), parameters, budget };
            $body
        } else {
            let $ring = MultivariateRing { numbers: Scalars { field }, parameters, budget };
            $body
        }
    }};
}

/// A computation on the polynomials of a field, which works with any kind of coefficient.
pub trait RingUser {
    type Output;

    fn run<N: InFraction>(self, functions: &Functions, ring: MultivariateRing<N>) -> Self::Output;
}

/// The characteristic of a prime field, if it lies below 2^63.
pub fn word_prime(field: &AnyField) -> Option<u64> {
    let p = i64::try_from(field.as_kind::<Prime>()?.characteristic()).ok()?;
    Some(p as u64)
}

impl<N: InFraction> MultivariateRing<'_, N> {
    pub fn wrap(self, quotient: QuotientOver<N>) -> Fraction {
        N::wrap(quotient)
    }

    pub fn inside(self, fraction: &Fraction) -> &QuotientOver<N> {
        N::inside(fraction)
    }
}

impl Fraction {
    /// The numbers of terms in the numerator and in the denominator.
    pub fn lengths(&self) -> [usize; 2] {
        match self {
            Self::Integers(a) => [a.numerator.len(), a.denominator.len()],
            Self::Residues(a) => [a.numerator.len(), a.denominator.len()],
            Self::Scalars(a) => [a.numerator.len(), a.denominator.len()],
        }
    }

    /// Whether the denominator has no parameter.
    pub fn is_polynomial(&self) -> bool {
        match self {
            Self::Integers(a) => a.denominator.is_constant(),
            Self::Residues(a) => a.denominator.is_constant(),
            Self::Scalars(a) => a.denominator.is_constant(),
        }
    }
}

impl OtherElement for Fraction {
    fn cost(&self) -> usize {
        fn words<N: Numbers>(a: &QuotientOver<N>) -> usize {
            a.coefficients().map(|c| COST_OF_A_TERM + N::length(c)).sum()
        }
        match self {
            Self::Integers(a) => words::<Integers>(a),
            Self::Residues(a) => words::<WordResidues>(a),
            Self::Scalars(a) => words::<Scalars>(a),
        }
    }

    fn compare(&self, other: &dyn Any) -> Ordering {
        Some(self).cmp(&other.downcast_ref())
    }
}

impl Functions {
    pub fn new(base: AnyField, names: Vec<String>) -> Result<Self> {
        if names.len() > MOST_PARAMETERS {
            return Err(bad_input!("a field has {MOST_PARAMETERS} parameters at most"));
        }
        Ok(Self { base, names })
    }

    pub fn with_ring<U: RingUser>(&self, user: U, budget: &Budget) -> U::Output {
        with_ring!(self, budget, |ring| user.run(self, ring))
    }

    /// `coefficient` times the parameters to these powers, which are below 2^31.
    pub fn term(&self, coefficient: Scalar, exponents: &[u32]) -> Fraction {
        with_ring!(self, &NO_LIMIT, |ring| ring.wrap(ring.of_term(coefficient, exponents)))
    }

    /// The numerator and the monic denominator, each descending.
    pub fn terms(&self, a: &Fraction) -> [Terms; 2] {
        with_ring!(self, &NO_LIMIT, |ring| ring.terms(ring.inside(a)))
    }

    /// The greatest exponent of a parameter.
    pub fn degree(&self, a: &Fraction) -> u32 {
        with_ring!(self, &NO_LIMIT, |ring| {
            let Quotient { numerator, denominator } = ring.inside(a);
            ring.degrees(numerator).into_iter().chain(ring.degrees(denominator)).max().unwrap_or(0)
        })
    }

    /// The quotient of two polynomials without a common factor. Their terms come in any order.
    pub fn of_coprime_terms(&self, parts: [Terms; 2], budget: &Budget) -> Result<Fraction> {
        with_ring!(self, budget, |ring| {
            Ok(ring.wrap(ring.of_coprime_terms(parts)?.ok_or(Fault::DivisionByZero)?))
        })
    }

    fn write_polynomial(&self, terms: Terms, out: &mut String) {
        let written =
            |(exponents, c)| (write_product(self.names.iter().zip::<Vec<_>>(exponents)), c);
        write_sum(&self.base, terms.into_iter().map(written), out);
    }
}

impl CommutativeRing for Functions {
    type Element = Fraction;

    fn integer(&self, value: &IBig) -> Fraction {
        with_ring!(self, &NO_LIMIT, |ring| {
            ring.wrap(ring.over_one(ring.constant(ring.numbers.integer(value))))
        })
    }

    fn is_zero(&self, a: &Fraction) -> bool {
        a.lengths()[0] == 0
    }

    fn negate(&self, a: &Fraction) -> Fraction {
        with_ring!(self, &NO_LIMIT, |ring| {
            let Quotient { numerator, denominator } = ring.inside(a);
            let denominator = denominator.clone();
            ring.wrap(Quotient { numerator: ring.negated(numerator.clone()), denominator })
        })
    }

    fn add(&self, a: &Fraction, b: &Fraction, budget: &Budget) -> Result<Fraction> {
        if self.is_zero(a) {
            return Ok(b.clone());
        }
        with_ring!(self, budget, |ring| Ok(ring.wrap(ring.sum(ring.inside(a), ring.inside(b))?)))
    }

    fn multiply(&self, a: &Fraction, b: &Fraction, budget: &Budget) -> Result<Fraction> {
        if self.is_zero(a) || self.is_zero(b) {
            return Ok(self.zero());
        }
        with_ring!(self, budget, |ring| {
            Ok(ring.wrap(ring.product(ring.inside(a), ring.inside(b))?))
        })
    }

    fn invert(&self, a: &Fraction, budget: &Budget) -> Result<Fraction> {
        if self.is_zero(a) {
            return Err(Fault::DivisionByZero);
        }
        self.assume_nonzero(a, budget)?;
        with_ring!(self, budget, |ring| Ok(ring.wrap(ring.inverse(ring.inside(a))?)))
    }
}

impl Field for Functions {
    fn to_scalar(&self, a: &Fraction) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> Fraction {
        Fraction::inside(&scalar).clone()
    }

    fn derivative(&self, a: &Fraction, by: usize, budget: &Budget) -> Result<Fraction> {
        with_ring!(self, budget, |ring| {
            Ok(ring.wrap(ring.derivative_of_quotient(ring.inside(a), by)?))
        })
    }
}

impl FieldKind for Functions {
    fn characteristic(&self) -> UBig {
        self.base.characteristic()
    }

    fn write(&self, a: &Fraction, out: &mut String) {
        let [numerator, denominator] = self.terms(a);
        let start = out.len();
        self.write_polynomial(numerator, out);
        if a.is_polynomial() {
            return;
        }
        if is_sum(&out[start..]) {
            bracket(start, out);
        }
        out.push('/');
        let start = out.len();
        self.write_polynomial(denominator, out);
        if out[start..].contains(['+', '-', '*']) {
            bracket(start, out);
        }
    }

    fn generators(&self) -> Vec<(&str, Fraction)> {
        let below = self.base.generators().into_iter();
        let mut generators = Vec::from_iter(below.map(|(name, c)| (name, self.term(c, &[]))));
        for (i, name) in self.names.iter().enumerate() {
            let mut exponents = vec![0; i + 1];
            exponents[i] = 1;
            generators.push((name, self.term(self.base.one(), &exponents)));
        }
        generators
    }

    fn parameters(&self) -> &[String] {
        &self.names
    }
}

#[cfg(test)]
mod tests;
