//! Estimates the cost of arithmetic on coefficients, so that the parser can refuse an operation before it starts.
//!
//! The unit of cost is one product of two short terms. The estimates are rough, and only have to tell feasible
//! operations from hopeless ones.

use dashu_int::IBig;

use crate::field::{AnyField, Extension, Field, Fraction, Functions, Scalar};
use crate::run::{Fault, Result, bad_input};

/// The most digits in a number. Reading a longer one, or a gcd with it, would take many seconds without a check of
/// the budget.
pub const MOST_DIGITS: usize = 1_000_000;
pub const DIGITS_PER_WORD: usize = 19;
const MOST_WORDS: usize = MOST_DIGITS / DIGITS_PER_WORD;
/// The greatest degree in a parameter. It is limited because a gcd works with dense polynomials in each parameter.
const GREATEST_PARAMETER_DEGREE: usize = 10_000;
/// A coefficient of up to this many machine words is treated as a plain number, without a look at its parts.
const SHORT: usize = 4;
/// This many additions of machine words cost one unit.
const WORD_SUMS: usize = 16;
/// This many multiplications of machine words cost one unit.
const WORD_PRODUCTS: usize = 128;
/// The cost of the allocations in a product, in a field with parameters.
const PARAMETER_OVERHEAD: usize = 24;
/// Each extension in the field adds this multiple of the cost of a product.
const EXTENSION_OVERHEAD: usize = 3;
/// A cost that exceeds every allowance, and yet is small enough that sums of such costs do not overflow.
const HOPELESS: usize = usize::MAX >> 16;

/// The size of a coefficient, as a polynomial in the parameters and roots.
#[derive(Clone, Copy, Default)]
pub struct Size {
    words: usize,
    /// The number of machine words in its longest number.
    widest: usize,
    terms: usize,
    /// The number of terms, including the zeros in a dense representation.
    entries: usize,
    /// The greatest degree in any parameter or root.
    degree: usize,
    /// Whether it has parameters in its denominator.
    is_fraction: bool,
    /// Whether its numbers are rational, and so grow in arithmetic.
    grows: bool,
    /// Whether it is a quotient of polynomials over the integers, whose gcds go through primes.
    is_over_integers: bool,
}

impl Size {
    /// The size of the element `c`. The `field` is the type that does the arithmetic for the field `original`.
    pub fn of<F: Field>(field: &F, original: &AnyField, c: &F::Element) -> Self {
        let words = field.cost(c);
        if words <= SHORT {
            return Self::of_number(words);
        }
        let scalar = field.to_scalar(c);
        match original.as_kind::<Functions>().zip(scalar.as_other()) {
            Some((functions, fraction)) => Self::of_fraction(functions, fraction),
            None => Self::of_scalar(&scalar),
        }
    }

    pub fn of_number(words: usize) -> Self {
        Self { words, widest: words, terms: 1, entries: 1, ..Self::default() }
    }

    fn of_scalar(scalar: &Scalar) -> Self {
        let zero = Self { entries: 1, ..Self::default() };
        match scalar {
            Scalar::Rational(c) if c.is_zero() => zero,
            Scalar::Residue(c) if c.is_zero() => zero,
            Scalar::Coordinates(c) if c.is_empty() => zero,
            Scalar::Coordinates(c) => Self::of_sum(c.iter().map(Self::of_scalar)),
            Scalar::Rational(_) => Self { grows: true, ..Self::of_number(scalar.cost()) },
            _ => Self::of_number(scalar.cost()),
        }
    }

    fn of_fraction(functions: &Functions, c: &Fraction) -> Self {
        let integer =
            |c: &IBig| Self { grows: true, ..Self::of_number(2 + c.as_sign_words().1.len()) };
        let empty = Self { degree: functions.degree(c) as usize, ..Self::default() };
        let size = match c {
            Fraction::Integers(c) => c
                .coefficients()
                .map(integer)
                .fold(Self { is_over_integers: true, ..empty }, Self::plus),
            Fraction::Residues(c) => {
                c.coefficients().map(|_| Self::of_number(2)).fold(empty, Self::plus)
            }
            Fraction::Scalars(c) => c.coefficients().map(Self::of_scalar).fold(empty, Self::plus),
        };
        if c.is_polynomial() {
            // The denominator 1 does not count as a term.
            Self { terms: size.terms - 1, entries: size.entries - 1, ..size }
        } else {
            Self { is_fraction: true, ..size }
        }
    }

    fn of_sum(ascending: impl ExactSizeIterator<Item = Self>) -> Self {
        let degree = ascending.len().saturating_sub(1);
        ascending.fold(Self { degree, ..Self::default() }, Self::plus)
    }

    fn plus(self, other: Self) -> Self {
        Self {
            words: self.words + other.words,
            terms: self.terms + other.terms,
            entries: self.entries + other.entries,
            ..self.max(other)
        }
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            words: self.words.max(other.words),
            widest: self.widest.max(other.widest),
            terms: self.terms.max(other.terms),
            entries: self.entries.max(other.entries),
            degree: self.degree.max(other.degree),
            is_fraction: self.is_fraction || other.is_fraction,
            grows: self.grows || other.grows,
            is_over_integers: self.is_over_integers || other.is_over_integers,
        }
    }

    /// The cost of adding coefficients of these sizes.
    pub fn sum(self, other: Self) -> usize {
        let both = self.plus(other);
        let crossed = if both.is_fraction { self.schoolbook(other) } else { 0 };
        both.entries / 2
            + both.words / WORD_SUMS
            + self.widest * other.widest / WORD_PRODUCTS
            + crossed
    }

    /// The cost of multiplying coefficients of these sizes. Fails if the product would exceed a limit.
    pub fn product(self, other: Self, field: &AnyField) -> Result<usize> {
        if self.widest + other.widest > MOST_WORDS {
            return Err(too_many_digits());
        }
        if self.degree + other.degree > GREATEST_PARAMETER_DEGREE {
            return Err(bad_input!(
                "the degree in a parameter is past the limit of {GREATEST_PARAMETER_DEGREE}"
            ));
        }
        let reductions = moduli(field).map(|modulus| {
            let steps = (self.degree + other.degree + 1).saturating_sub(modulus.degree);
            let growth = if modulus.grows { steps * modulus.widest } else { 0 };
            steps * (modulus.entries + modulus.words * growth / WORD_PRODUCTS)
        });
        let overhead = if field.parameters().is_empty() { 0 } else { PARAMETER_OVERHEAD };
        let layers = 1 + EXTENSION_OVERHEAD * moduli(field).count();
        Ok((overhead + self.schoolbook(other)) * layers + reductions.sum::<usize>())
    }

    /// The cost of inverting a coefficient of this size.
    pub fn inverse(self, field: &AnyField) -> usize {
        self.entries + moduli(field).map(|modulus| self.gcd(modulus)).sum::<usize>()
    }

    fn schoolbook(self, other: Self) -> usize {
        let pairs = (self.terms * other.entries).max(other.terms * self.entries);
        let cancelling = if self.is_fraction || other.is_fraction { self.gcd(other) } else { 0 };
        pairs
            + (self.words + other.words) / WORD_SUMS
            + self.words * other.words / WORD_PRODUCTS
            + cancelling
    }

    /// The cost of a gcd. Euclid's algorithm takes a quadratic number of steps, and over the rationals its numbers
    /// grow. Over the integers it runs modulo primes instead, about one for each word of a coefficient.
    fn gcd(self, other: Self) -> usize {
        let longest = (self.degree * other.widest + other.degree * self.widest) / 4;
        let step = if self.is_over_integers {
            self.widest.max(other.widest)
        } else if self.grows {
            1 + longest / 4 + longest * longest / 1024
        } else {
            1
        };
        (self.degree * other.degree).saturating_mul(step).min(HOPELESS)
    }
}

/// The sizes of the polynomials that define the extensions in `field`.
fn moduli(field: &AnyField) -> impl Iterator<Item = Size> {
    let constants = field.as_kind::<Functions>().map_or(field, |functions| &functions.base);
    let tower = std::iter::successors(constants.as_kind::<Extension>(), |e| e.base.as_kind());
    tower.map(|e| Size::of_sum(e.modulus.iter().map(Size::of_scalar)))
}

pub fn too_many_digits() -> Fault {
    bad_input!("this number is past the limit of {MOST_DIGITS} digits")
}
