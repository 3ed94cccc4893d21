//! Integers as coefficients. Their sums of products allocate once at most.

use dashu_base::{DivRem, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::numbers::{Arithmetic, Numbers};
use crate::field::{Scalar, Stored, integer};
use crate::run::{Budget, Result};

/// From this many words in both factors on, the library's product is quicker than the school's.
const LONG: usize = 32;
/// The products of words in one unit of work.
const WORD_PRODUCTS: usize = 8;
/// A gcd costs about as much as this many products.
const PRODUCTS_PER_GCD: usize = 8;

#[derive(Clone, Copy)]
pub struct Integers<'a> {
    pub budget: &'a Budget,
}

#[derive(Clone, Default)]
pub struct IntegerSum {
    short: i128,
    /// The words of what is to be added to that, and of what is to be subtracted.
    long: Option<Box<[Vec<u64>; 2]>>,
}

/// `sum += a * b`, on words with the least first.
fn add_product_of_words(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    // The spare word takes all carries, as there are fewer than 2^64 products.
    if sum.len() <= a.len() + b.len() {
        sum.resize(a.len() + b.len() + 1, 0);
    }
    for (shift, &factor) in a.iter().enumerate() {
        let (low, high) = sum[shift..].split_at_mut(b.len());
        let mut carry = 0;
        for (word, &other) in low.iter_mut().zip(b) {
            (*word, carry) = factor.carrying_mul_add(other, *word, carry);
        }
        for word in high {
            let overflows;
            (*word, overflows) = word.overflowing_add(carry);
            if !overflows {
                break;
            }
            carry = 1;
        }
    }
}

impl Integers<'_> {
    /// The loops over terms count short products.
    #[inline]
    fn count(self, a: &IBig, b: &IBig) -> Result<()> {
        let products = Self::length(a) * Self::length(b);
        if products < 2 * WORD_PRODUCTS {
            Ok(())
        } else {
            self.budget.count(products / WORD_PRODUCTS)
        }
    }
}

impl Arithmetic for Integers<'_> {
    type Number = IBig;

    fn zero(self) -> IBig {
        IBig::ZERO
    }

    fn one(self) -> IBig {
        IBig::ONE
    }

    #[inline]
    fn is_zero(self, a: &IBig) -> bool {
        a.is_zero()
    }

    #[inline]
    fn negate(self, a: &IBig) -> IBig {
        -a
    }

    #[inline]
    fn add(self, a: &IBig, b: &IBig) -> Result<IBig> {
        Ok(a + b)
    }

    #[inline]
    fn multiply(self, a: &IBig, b: &IBig) -> Result<IBig> {
        self.count(a, b)?;
        Ok(a * b)
    }
}

impl Numbers for Integers<'_> {
    type Sum = IntegerSum;

    #[inline(never)]
    fn add_product(self, sum: &mut IntegerSum, a: &IBig, b: &IBig) -> Result<()> {
        self.count(a, b)?;
        let part = &mut sum.long.get_or_insert_default()[usize::from(a.sign() != b.sign())];
        let [x, y] = [a, b].map(|factor| factor.as_sign_words().1);
        if x.len().min(y.len()) >= LONG {
            add_product_of_words(part, &[1], (a * b).as_sign_words().1);
        } else if x.len() < y.len() {
            add_product_of_words(part, x, y);
        } else {
            add_product_of_words(part, y, x);
        }
        Ok(())
    }

    #[inline]
    fn short(a: &IBig) -> i64 {
        let (sign, &[word]) = a.as_sign_words() else { return 0 };
        let magnitude = i64::try_from(word).unwrap_or(0);
        if sign == Sign::Negative { -magnitude } else { magnitude }
    }

    #[inline(always)]
    fn add_short_product(self, sum: &mut IntegerSum, a: i64, b: i64) -> bool {
        match sum.short.checked_add(i128::from(a) * i128::from(b)) {
            Some(short) if a != 0 && b != 0 => {
                sum.short = short;
                true
            }
            _ => false,
        }
    }

    #[inline]
    fn take(self, sum: &mut IntegerSum) -> Option<IBig> {
        let short = std::mem::take(&mut sum.short);
        let Some(long) = sum.long.take() else { return (short != 0).then(|| short.into()) };
        let [plus, minus] = long.each_ref().map(|words| IBig::from(UBig::from_words(words)));
        Some(plus - minus + short).filter(|sum| !sum.is_zero())
    }

    fn integer(self, value: &IBig) -> IBig {
        value.clone()
    }

    #[inline]
    fn length(a: &IBig) -> usize {
        a.as_sign_words().1.len()
    }

    fn normaliser(self, a: &IBig) -> Result<IBig> {
        Ok(a.signum())
    }

    #[inline]
    fn quotient(self, a: IBig, b: &IBig) -> Option<IBig> {
        if b.is_one() {
            return Some(a);
        }
        let [x, y] = [&a, b].map(Self::short);
        if x != 0 && y != 0 {
            return (x % y == 0).then(|| (x / y).into());
        }
        let (quotient, remainder) = a.div_rem(b);
        remainder.is_zero().then_some(quotient)
    }

    fn content<'a>(self, mut numbers: impl Iterator<Item = &'a IBig>) -> Result<IBig> {
        let mut content = numbers.next().map_or(UBig::ONE, UnsignedAbs::unsigned_abs);
        while !content.is_one()
            && let Some(number) = numbers.next()
        {
            let [x, y] = [number, content.as_ibig()].map(Self::short);
            if x != 0 && y != 0 && x % y == 0 {
                continue;
            }
            self.count(number, content.as_ibig())?;
            let rest = (number % content.as_ibig()).unsigned_abs();
            if !rest.is_zero() {
                self.budget.count(PRODUCTS_PER_GCD * rest.as_words().len())?;
                content = integer::gcd(&content, &rest, self.budget)?;
            }
        }
        Ok(content.into())
    }

    fn of_scalar(self, scalar: Scalar) -> [IBig; 2] {
        let c = RBig::inside(&scalar);
        [c.numerator().clone(), c.denominator().clone().into()]
    }

    fn of_scalars(self, scalars: Vec<Scalar>) -> Result<Vec<IBig>> {
        let rationals = scalars.iter().map(RBig::inside);
        let common = integer::lcm(rationals.clone().map(RBig::denominator), self.budget)?;
        let scaled = |c: &RBig| self.multiply(c.numerator(), &(&common / c.denominator()).into());
        rationals.map(scaled).collect()
    }

    fn to_scalar(self, a: &IBig, b: &IBig) -> Scalar {
        if b.is_one() {
            return Scalar::Rational(a.clone().into());
        }
        Scalar::Rational(RBig::from_parts(a.clone(), b.unsigned_abs()))
    }
}
