//! The ring of integers.

use dashu_base::{BitTest, DivRem, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::arith::univariate::karatsuba;
use crate::arith::{CommutativeRing, GcdDomain, integer, transform};
use crate::run::{Budget, Fault, Result};

/// This many products of words make one unit of work.
const WORD_PRODUCTS: usize = 8;
/// A gcd costs about as much as this many products.
const PRODUCTS_PER_GCD: usize = 8;
/// If a polynomial has fewer coefficients, the school's product is quicker than transforms.
const FEWEST_FOR_TRANSFORMS: usize = 6;
/// If the coefficients are words, transforms need this many of them for each of their primes to pay.
const FEWEST_WORDS_FOR_A_PRIME: usize = 40;
/// Transforms pad every coefficient to the longest. They are not used if that lengthens a polynomial
/// more than this many times.
const MOST_PADDING: usize = 32;

#[derive(Clone, Copy, Debug)]
pub struct Integers;

impl Integers {
    #[inline]
    pub fn words(a: &IBig) -> usize {
        a.as_sign_words().1.len()
    }

    /// The number of bits in the greatest absolute value.
    pub fn most_bits(all: &[IBig]) -> usize {
        let bits =
            |words: &[u64]| words.last().map_or(0, |top| 64 * (words.len() - 1) + top.bit_len());
        all.iter().map(|c| bits(c.as_sign_words().1)).max().unwrap_or(0)
    }

    /// The integer as a machine word, or 0 if it does not fit.
    #[inline]
    pub fn as_word(a: &IBig) -> i64 {
        let (sign, &[word]) = a.as_sign_words() else { return 0 };
        let magnitude = i64::try_from(word).unwrap_or(0);
        if sign == Sign::Negative { -magnitude } else { magnitude }
    }

    fn all_as_words(all: &[IBig]) -> Option<Vec<i64>> {
        let words = Vec::from_iter(all.iter().map(Self::as_word));
        words.iter().zip(all).all(|(&word, c)| word != 0 || c.is_zero()).then_some(words)
    }

    /// Counts the work of a long product or quotient. Short ones are counted by the loops around them.
    #[inline]
    pub fn count_product(a: &IBig, b: &IBig, budget: &Budget) -> Result<()> {
        let products = Self::words(a) * Self::words(b);
        if products < 2 * WORD_PRODUCTS { Ok(()) } else { budget.count(products / WORD_PRODUCTS) }
    }
}

/// The school's product of two polynomials, if no sum overflows 128 bits.
fn product_of_words(a: &[i64], b: &[i64], budget: &Budget) -> Result<Vec<IBig>> {
    budget.reserve((a.len() + b.len()) * size_of::<IBig>())?;
    budget.count(a.len() * b.len() / WORD_PRODUCTS)?;
    let coefficient = |k: usize| {
        let first = k.saturating_sub(b.len() - 1);
        let pairs = a[first..].iter().zip(b[..k - first + 1].iter().rev());
        IBig::from(pairs.map(|(&a, &b)| i128::from(a) * i128::from(b)).sum::<i128>())
    };
    Ok((0..a.len() + b.len() - 1).map(coefficient).collect())
}

impl CommutativeRing for Integers {
    type Element = IBig;

    fn integer(&self, value: &IBig) -> IBig {
        value.clone()
    }

    #[inline]
    fn zero(&self) -> IBig {
        IBig::ZERO
    }

    #[inline]
    fn one(&self) -> IBig {
        IBig::ONE
    }

    #[inline]
    fn is_zero(&self, a: &IBig) -> bool {
        a.is_zero()
    }

    #[inline]
    fn negate(&self, a: &IBig) -> IBig {
        -a
    }

    #[inline]
    fn add(&self, a: &IBig, b: &IBig, _: &Budget) -> Result<IBig> {
        Ok(a + b)
    }

    #[inline]
    fn multiply(&self, a: &IBig, b: &IBig, budget: &Budget) -> Result<IBig> {
        Self::count_product(a, b, budget)?;
        Ok(a * b)
    }

    #[inline]
    fn add_product(&self, sum: &mut IBig, a: &IBig, b: &IBig, budget: &Budget) -> Result<()> {
        *sum += self.multiply(a, b, budget)?;
        Ok(())
    }

    fn invert(&self, a: &IBig, _: &Budget) -> Result<IBig> {
        match Self::as_word(a) {
            1 | -1 => Ok(a.clone()),
            _ if a.is_zero() => Err(Fault::DivisionByZero),
            _ => Err(Fault::ZeroDivisor),
        }
    }

    #[inline]
    fn cost(&self, a: &IBig) -> usize {
        1 + Self::words(a)
    }

    fn polynomial_product(&self, a: &[IBig], b: &[IBig], budget: &Budget) -> Result<Vec<IBig>> {
        let shorter = a.len().min(b.len());
        let bits = Self::most_bits(a) + Self::most_bits(b);
        // One prime of a transform holds about 50 bits.
        if shorter < FEWEST_WORDS_FOR_A_PRIME * bits.div_ceil(50)
            && bits + shorter.bit_len() < 128
            && let [Some(a), Some(b)] = [a, b].map(Self::all_as_words)
        {
            return product_of_words(&a, &b, budget);
        }
        let suits = |p: &[IBig]| {
            let words: usize = p.iter().map(|c| self.cost(c)).sum();
            p.len() >= FEWEST_FOR_TRANSFORMS
                && p.len() * (Self::most_bits(p) / 64) <= MOST_PADDING * words
        };
        if suits(a) && suits(b) {
            transform::integer_product(a, b, budget)
        } else {
            karatsuba(self, a, b, budget)
        }
    }
}

impl GcdDomain for Integers {
    fn normaliser(&self, a: &IBig, _: &Budget) -> Result<IBig> {
        Ok(a.signum())
    }

    #[inline]
    fn quotient(&self, a: IBig, b: &IBig, _: &Budget) -> Result<Option<IBig>> {
        if b.is_one() {
            return Ok(Some(a));
        }
        let [x, y] = [&a, b].map(Self::as_word);
        if x != 0 && y != 0 {
            return Ok((x % y == 0).then(|| (x / y).into()));
        }
        let (quotient, remainder) = a.div_rem(b);
        Ok(remainder.is_zero().then_some(quotient))
    }

    fn content<'a>(
        &self,
        mut numbers: impl Iterator<Item = &'a IBig>,
        budget: &Budget,
    ) -> Result<IBig> {
        let mut content = numbers.next().map_or(UBig::ONE, UnsignedAbs::unsigned_abs);
        while !content.is_one()
            && let Some(number) = numbers.next()
        {
            let [x, y] = [number, content.as_ibig()].map(Self::as_word);
            if x != 0 && y != 0 && x % y == 0 {
                continue;
            }
            Self::count_product(number, content.as_ibig(), budget)?;
            let rest = (number % content.as_ibig()).unsigned_abs();
            if !rest.is_zero() {
                budget.count(PRODUCTS_PER_GCD * rest.as_words().len())?;
                content = integer::gcd(&content, &rest, budget)?;
            }
        }
        Ok(content.into())
    }
}
