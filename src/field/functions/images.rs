//! The fields in which polynomials are evaluated, and their gcds interpolated.

use dashu_base::{BitTest, Sign};
use dashu_int::IBig;

use super::numbers::{Arithmetic, Numbers, Scalars, inverse_modulo};
use crate::field::Scalar;
use crate::run::Result;

/// With a characteristic of more bits, the prime field alone has enough points.
pub const LARGE_CHARACTERISTIC: usize = 32;

/// The generator SplitMix. The points for a gcd need only lack any special form, as it is verified.
/// So there it always has the same start.
#[derive(Default)]
pub struct Draws(pub u64);

impl Draws {
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(z ^ z >> 31) * u128::from(bound)) >> 64) as u64
    }
}

/// A field with many points.
pub trait ImageField: Arithmetic {
    /// Whether an inverse costs many products, and no zero divisor needs to be noticed.
    const AVOIDS_INVERSES: bool;
    /// So many products make one unit of work, beside what they count themselves.
    const PRODUCTS_PER_UNIT: usize;

    /// Of a nonzero element.
    fn invert(self, a: &Self::Number) -> Result<Self::Number>;
    /// Any nonzero element.
    fn draw(self, draws: &mut Draws) -> Result<Self::Number>;

    /// `a * b + c`.
    #[inline]
    fn times_plus(
        self,
        a: &Self::Number,
        b: &Self::Number,
        c: &Self::Number,
    ) -> Result<Self::Number> {
        self.add(&self.multiply(a, b)?, c)
    }

    /// The powers of `base`, up to the exponent `highest`.
    fn powers(self, base: &Self::Number, highest: usize) -> Result<Vec<Self::Number>> {
        let mut powers = Vec::with_capacity(highest + 1);
        powers.push(self.one());
        for exponent in 0..highest {
            powers.push(self.multiply(&powers[exponent], base)?);
        }
        Ok(powers)
    }
}

/// The integers modulo an odd prime below 2^63. The residue of `a` is stored as that of `2^64 a`.
#[derive(Clone, Copy)]
pub struct Montgomery {
    pub p: u64,
    /// Of p modulo 2^64.
    inverse: u64,
    one: u64,
    /// The stored form of 2^64.
    radix: u64,
}

impl Montgomery {
    pub fn new(p: u64) -> Self {
        // Each of Newton's steps doubles the bits that are right, of which p itself has three.
        let step = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(p.wrapping_mul(x)));
        let one = p.wrapping_neg() % p;
        let radix = (u128::from(one).pow(2) % u128::from(p)) as u64;
        Self { p, inverse: (0..5).fold(p, step), one, radix }
    }

    /// `a b / 2^64`. One factor may be any word.
    #[inline(always)]
    pub fn product(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.p);
        let difference = ((product >> 64) as u64).wrapping_sub((multiple >> 64) as u64);
        difference.min(difference.wrapping_add(self.p))
    }

    #[inline(always)]
    pub fn sum(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.p))
    }

    /// The natural number with these words, the least first.
    #[inline]
    pub fn of_words(self, words: &[u64]) -> u64 {
        let Some((&highest, lower)) = words.split_last() else { return 0 };
        let stored = |word| self.product(word, self.radix);
        lower.iter().rev().fold(stored(highest), |high, &word| self.sum(stored(high), stored(word)))
    }

    #[inline]
    pub fn of_integer(self, c: &IBig) -> u64 {
        let (sign, words) = c.as_sign_words();
        let magnitude = self.of_words(words);
        if sign == Sign::Negative { self.negate(&magnitude) } else { magnitude }
    }

    #[inline]
    pub fn residue(self, a: u64) -> u64 {
        self.product(a, 1)
    }
}

impl Arithmetic for Montgomery {
    type Number = u64;

    #[inline]
    fn zero(self) -> u64 {
        0
    }

    #[inline]
    fn one(self) -> u64 {
        self.one
    }

    #[inline]
    fn is_zero(self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn negate(self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.p - a }
    }

    #[inline(always)]
    fn add(self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.sum(*a, *b))
    }

    #[inline(always)]
    fn multiply(self, a: &u64, b: &u64) -> Result<u64> {
        Ok(self.product(*a, *b))
    }
}

impl ImageField for Montgomery {
    const AVOIDS_INVERSES: bool = true;
    const PRODUCTS_PER_UNIT: usize = 5;

    fn invert(self, a: &u64) -> Result<u64> {
        Ok(self.of_words(&[inverse_modulo(self.residue(*a), self.p)]))
    }

    fn draw(self, draws: &mut Draws) -> Result<u64> {
        Ok(1 + draws.below(self.p - 1))
    }
}

/// The characteristic is not 0.
impl ImageField for Scalars<'_> {
    const AVOIDS_INVERSES: bool = false;
    const PRODUCTS_PER_UNIT: usize = 1;

    fn invert(self, a: &Scalar) -> Result<Scalar> {
        self.normaliser(a)
    }

    fn draw(self, draws: &mut Draws) -> Result<Scalar> {
        /// A polynomial of this degree in each generator takes many values, even modulo 2.
        const DEGREE: usize = 24;
        let is_large = self.field.characteristic().bit_len() > LARGE_CHARACTERISTIC;
        let generators = if is_large { Vec::new() } else { self.field.generators() };
        loop {
            let mut integer = || self.integer(&draws.below(u64::MAX).into());
            let mut point = integer();
            for (_, generator) in generators.iter().cycle().take(DEGREE * generators.len()) {
                point = self.times_plus(&point, generator, &integer())?;
            }
            if !self.is_zero(&point) {
                return Ok(point);
            }
        }
    }
}
