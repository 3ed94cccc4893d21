//! The coefficients of polynomials in the parameters: integers for the rationals, machine words
//! modulo a prime, and [`Scalar`]s for any other field.

use std::fmt::Debug;

use dashu_int::{IBig, UBig};

use crate::field::{AnyField, Field, Scalar, Stored};
use crate::run::{Budget, Result};

/// A commutative ring. An operation that may take long counts its own work.
pub trait Arithmetic: Copy + Send + Sync {
    type Number: Clone + Debug + Ord + Send + Sync;

    fn zero(self) -> Self::Number;
    fn one(self) -> Self::Number;
    fn is_zero(self, a: &Self::Number) -> bool;
    fn negate(self, a: &Self::Number) -> Self::Number;
    fn add(self, a: &Self::Number, b: &Self::Number) -> Result<Self::Number>;
    fn multiply(self, a: &Self::Number, b: &Self::Number) -> Result<Self::Number>;
}

/// The integers or a field, as coefficients.
pub trait Numbers: Arithmetic {
    /// A sum of products on its way, which is normalised only at the end.
    type Sum: Clone + Default;

    fn add_product(self, sum: &mut Self::Sum, a: &Self::Number, b: &Self::Number) -> Result<()>;

    /// The number as a machine word, or 0 if it is none.
    fn short(_: &Self::Number) -> i64 {
        0
    }

    /// [`Numbers::add_product`] for what [`Numbers::short`] gave. Says whether that was possible.
    fn add_short_product(self, _: &mut Self::Sum, _: i64, _: i64) -> bool {
        false
    }

    /// Empties the sum. `None` stands for zero.
    fn take(self, sum: &mut Self::Sum) -> Option<Self::Number>;

    fn integer(self, value: &IBig) -> Self::Number;
    /// In machine words.
    fn length(a: &Self::Number) -> usize;

    /// The unit by which a nonzero `a` becomes 1, or else positive.
    fn normaliser(self, a: &Self::Number) -> Result<Self::Number>;

    /// `a / b` for a `b` that its normaliser leaves alone.
    fn quotient(self, a: Self::Number, _b: &Self::Number) -> Option<Self::Number> {
        Some(a)
    }

    /// The normalised gcd of some nonzero numbers.
    fn content<'a>(self, _: impl Iterator<Item = &'a Self::Number>) -> Result<Self::Number>
    where
        Self::Number: 'a,
    {
        Ok(self.one())
    }

    /// The numerator and the denominator of an element of the base field.
    fn of_scalar(self, scalar: Scalar) -> [Self::Number; 2];

    /// The elements of the base field times one nonzero number.
    fn of_scalars(self, scalars: Vec<Scalar>) -> Result<Vec<Self::Number>> {
        Ok(scalars.into_iter().map(|c| self.of_scalar(c)).map(|[above, _]| above).collect())
    }

    /// `a / b` in the base field, for a `b` as in [`Numbers::quotient`].
    fn to_scalar(self, a: &Self::Number, b: &Self::Number) -> Scalar;
}

/// The integers modulo a prime below 2^63, in `0..p`.
#[derive(Clone, Copy)]
pub struct Residues<'a> {
    pub p: u64,
    pub field: &'a AnyField,
}

/// The inverse of `a` modulo a prime below 2^63, by Euclid's algorithm, keeping `t * a = r`.
pub fn inverse_modulo(a: u64, p: u64) -> u64 {
    let mut r = [p, a];
    let mut t = [0_i64, 1];
    while r[1] > 1 {
        let quotient = r[0] / r[1];
        r = [r[1], r[0] - quotient * r[1]];
        t = [t[1], t[0] - quotient as i64 * t[1]];
    }
    if t[1] < 0 { p - t[1].unsigned_abs() } else { t[1] as u64 }
}

impl Residues<'_> {
    #[inline]
    fn reduce(self, value: u128) -> u64 {
        match u64::try_from(value) {
            Ok(short) => short % self.p,
            Err(_) => (value % u128::from(self.p)) as u64,
        }
    }
}

impl Arithmetic for Residues<'_> {
    type Number = u64;

    fn zero(self) -> u64 {
        0
    }

    fn one(self) -> u64 {
        1
    }

    #[inline]
    fn is_zero(self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn negate(self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.p - a }
    }

    #[inline]
    fn add(self, a: &u64, b: &u64) -> Result<u64> {
        Ok((a + b).min((a + b).wrapping_sub(self.p)))
    }

    #[inline]
    fn multiply(self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.reduce(u128::from(*a) * u128::from(*b)))
    }
}

impl Numbers for Residues<'_> {
    type Sum = u128;

    #[inline]
    fn add_product(self, sum: &mut u128, a: &u64, b: &u64) -> Result<()> {
        self.add_short_product(sum, *a as i64, *b as i64);
        Ok(())
    }

    #[inline]
    fn short(a: &u64) -> i64 {
        *a as i64
    }

    #[inline]
    fn add_short_product(self, sum: &mut u128, a: i64, b: i64) -> bool {
        *sum += u128::from(a as u64) * u128::from(b as u64);
        if *sum >> 127 != 0 {
            *sum -= u128::from(self.p) << (63 + self.p.leading_zeros());
        }
        true
    }

    #[inline]
    fn take(self, sum: &mut u128) -> Option<u64> {
        if *sum == 0 {
            return None;
        }
        Some(self.reduce(std::mem::take(sum))).filter(|&residue| residue != 0)
    }

    fn integer(self, value: &IBig) -> u64 {
        word(&self.field.integer(value))
    }

    #[inline]
    fn length(_: &u64) -> usize {
        1
    }

    fn normaliser(self, a: &u64) -> Result<u64> {
        Ok(inverse_modulo(*a, self.p))
    }

    fn of_scalar(self, scalar: Scalar) -> [u64; 2] {
        [word(&scalar), 1]
    }

    fn to_scalar(self, a: &u64, _: &u64) -> Scalar {
        Scalar::Residue((*a).into())
    }
}

/// A residue modulo a prime of one word.
pub fn word(residue: &Scalar) -> u64 {
    UBig::inside(residue).as_words().first().copied().unwrap_or(0)
}

/// Any field.
#[derive(Clone, Copy)]
pub struct Scalars<'a> {
    pub field: &'a AnyField,
    pub budget: &'a Budget,
}

impl Scalars<'_> {
    /// A dynamic call that allocates, in units of work.
    const WORK_OF_A_CALL: usize = 4;

    fn count(self, a: &Scalar, b: &Scalar) -> Result<()> {
        self.budget.count(Self::WORK_OF_A_CALL + (a.cost() + b.cost()) / 2)
    }
}

impl Arithmetic for Scalars<'_> {
    type Number = Scalar;

    fn zero(self) -> Scalar {
        self.field.zero()
    }

    fn one(self) -> Scalar {
        self.field.one()
    }

    fn is_zero(self, a: &Scalar) -> bool {
        self.field.is_zero(a)
    }

    fn negate(self, a: &Scalar) -> Scalar {
        self.field.negate(a)
    }

    fn add(self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        self.budget.count(Self::WORK_OF_A_CALL)?;
        self.field.add(a, b, self.budget)
    }

    fn multiply(self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        self.count(a, b)?;
        self.field.multiply(a, b, self.budget)
    }
}

impl Numbers for Scalars<'_> {
    type Sum = Option<Scalar>;

    fn add_product(self, sum: &mut Self::Sum, a: &Scalar, b: &Scalar) -> Result<()> {
        self.count(a, b)?;
        match sum {
            Some(sum) => self.field.add_product(sum, a, b, self.budget)?,
            None => *sum = Some(self.field.multiply(a, b, self.budget)?),
        }
        Ok(())
    }

    fn take(self, sum: &mut Self::Sum) -> Option<Scalar> {
        sum.take().filter(|sum| !self.is_zero(sum))
    }

    fn integer(self, value: &IBig) -> Scalar {
        self.field.integer(value)
    }

    fn length(a: &Scalar) -> usize {
        a.cost()
    }

    fn normaliser(self, a: &Scalar) -> Result<Scalar> {
        self.field.invert(a, self.budget)
    }

    fn of_scalar(self, scalar: Scalar) -> [Scalar; 2] {
        [scalar, self.one()]
    }

    fn to_scalar(self, a: &Scalar, _: &Scalar) -> Scalar {
        a.clone()
    }
}
