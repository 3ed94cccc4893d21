//! What arithmetic on coefficients will cost, before it is done. The unit is a product of two
//! short terms.

use dashu_int::IBig;

use crate::field::{AnyField, Extension, Field, Fraction, Functions, Scalar};
use crate::run::{Fault, Result, bad_input};

/// Reading a longer number, or a gcd with it, would take many seconds that no limit can end.
pub const MOST_DIGITS: usize = 1_000_000;
pub const DIGITS_PER_WORD: usize = 19;
const MOST_WORDS: usize = MOST_DIGITS / DIGITS_PER_WORD;
/// A gcd takes dense images in each parameter.
const GREATEST_PARAMETER_DEGREE: usize = 10_000;
/// A coefficient of up to this many words is not worth taking apart.
const SHORT: usize = 4;
/// In the time of one unit, this many words are added, and this many pairs of words multiplied.
const WORD_SUMS: usize = 16;
const WORD_PRODUCTS: usize = 128;
/// The units that allocations add to the shortest product: with parameters, and per extension.
const PARAMETER_OVERHEAD: usize = 24;
const EXTENSION_OVERHEAD: usize = 3;
/// Past every allowance, and small enough that sums of such costs do not overflow.
const HOPELESS: usize = usize::MAX >> 16;

/// The size of a coefficient, as a polynomial in the parameters and roots.
#[derive(Clone, Copy, Default)]
pub struct Size {
    words: usize,
    /// The words of the longest number in it.
    widest: usize,
    terms: usize,
    /// With the zero terms.
    entries: usize,
    /// The greatest in any parameter or root.
    degree: usize,
    /// Whether it has parameters in its denominator.
    is_fraction: bool,
    /// Whether its numbers are rational, and so grow in arithmetic.
    grows: bool,
}

impl Size {
    /// The `field` is a form of the `original`.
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
            Fraction::Integers(c) => c.coefficients().map(integer).fold(empty, Self::plus),
            Fraction::Residues(c) => {
                c.coefficients().map(|_| Self::of_number(2)).fold(empty, Self::plus)
            }
            Fraction::Scalars(c) => c.coefficients().map(Self::of_scalar).fold(empty, Self::plus),
        };
        if c.is_polynomial() {
            // The denominator does not count.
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
        }
    }

    pub fn sum(self, other: Self) -> usize {
        let both = self.plus(other);
        let crossed = if both.is_fraction { self.schoolbook(other) } else { 0 };
        both.entries / 2
            + both.words / WORD_SUMS
            + self.widest * other.widest / WORD_PRODUCTS
            + crossed
    }

    /// Fails if the product would be past a limit.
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

    /// Euclid's algorithm takes a quadratic number of steps, over the rationals on ever longer numbers.
    fn gcd(self, other: Self) -> usize {
        let longest = (self.degree * other.widest + other.degree * self.widest) / 4;
        let step = if self.grows { 1 + longest / 4 + longest * longest / 1024 } else { 1 };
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
