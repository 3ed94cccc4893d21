//! GF(p) for a prime that fits a vector lane.
//!
//! A quotient by p is estimated in floating-point arithmetic, and the remainder then follows from the
//! low 32 bits alone. No step widens an integer, so the compiler can turn loops into vector code.

use dashu_int::IBig;

use crate::arith::{CommutativeRing, GcdDomain, WordResidues, integer};
use crate::run::{Budget, Fault, Result};

/// GF(p) for p < 2^31. Elements lie in (-p/2, p/2], so that eight products fit an `i64`.
#[derive(Clone, Copy, Debug)]
pub struct SmallPrime {
    p: i32,
    reciprocal: f64,
}

impl SmallPrime {
    pub const BOUND: u32 = 1 << 31;

    pub fn new(p: u32) -> Self {
        debug_assert!((2..Self::BOUND).contains(&p));
        Self { p: p as i32, reciprocal: 1.0 / f64::from(p) }
    }

    pub fn prime(&self) -> u32 {
        self.p as u32
    }

    /// The representative of `a` in `0..p`.
    #[inline]
    pub fn residue(&self, a: i32) -> u32 {
        (if a < 0 { a + self.p } else { a }) as u32
    }

    /// The element for any `a` with |a| < p.
    #[inline(always)]
    pub fn centre(&self, a: i32) -> i32 {
        let half = self.p / 2;
        let a = if a > half { a.wrapping_sub(self.p) } else { a };
        if a <= half - self.p { a.wrapping_add(self.p) } else { a }
    }

    /// The element for a value with |value| < 2^36 p, given by its `low_bits` and an `estimate` that is
    /// right to 40 bits.
    ///
    /// No step branches or widens, so a loop over lanes becomes vector code.
    #[inline(always)]
    pub fn reduce(&self, low_bits: i32, estimate: f64) -> i32 {
        // Adding 1.5 * 2^52 rounds to an integer and leaves it in the low bits.
        const ROUND: f64 = (3_u64 << 51) as f64;
        let quotient = (estimate * self.reciprocal + ROUND).to_bits() as i32;
        self.centre(low_bits.wrapping_sub(quotient.wrapping_mul(self.p)))
    }

    /// The element for a sum of a few products.
    #[inline]
    pub fn reduce_product(&self, value: i64) -> i32 {
        self.reduce(value as i32, value as f64)
    }

    /// The element for a sum of at most 64 products.
    #[inline(always)]
    pub fn reduce_sum(&self, value: i128) -> i32 {
        const HALF_WORD: f64 = (1_u64 << 32) as f64;
        let estimate = (value >> 32) as i64 as f64 * HALF_WORD + f64::from(value as u32);
        self.reduce(value as i32, estimate)
    }

    /// `sum += factor * row`, as far as both go.
    #[inline]
    pub fn add_multiple(&self, sum: &mut [i32], factor: i32, row: &[i32]) {
        for (sum, &entry) in sum.iter_mut().zip(row) {
            *sum = self.reduce_product(i64::from(*sum) + i64::from(factor) * i64::from(entry));
        }
    }

    #[inline]
    pub fn product(&self, a: i32, b: i32) -> i32 {
        self.reduce_product(i64::from(a) * i64::from(b))
    }

    /// `a * b + c`, from its low 32 bits and an estimate in floating point. No integer is widened, so the compiler can
    /// vectorise a loop of these.
    #[inline(always)]
    pub fn product_and_sum(&self, a: i32, b: i32, c: i32) -> i32 {
        self.reduce(a.wrapping_mul(b).wrapping_add(c), f64::from(a) * f64::from(b) + f64::from(c))
    }

    /// The inverse, unless `a` is zero.
    pub fn inverse(&self, a: i32) -> Option<i32> {
        let inverse = integer::inverse_of_word(self.residue(a).into(), self.prime().into())?;
        Some(self.centre(inverse as i32))
    }
}

impl GcdDomain for SmallPrime {}

impl CommutativeRing for SmallPrime {
    type Element = i32;

    const HAS_FAST_DIVISION: bool = true;

    fn zero(&self) -> i32 {
        0
    }

    fn one(&self) -> i32 {
        1
    }

    fn integer(&self, value: &IBig) -> i32 {
        self.centre(value % self.p)
    }

    #[inline]
    fn is_zero(&self, a: &i32) -> bool {
        *a == 0
    }

    #[inline]
    fn negate(&self, a: &i32) -> i32 {
        self.centre(-a)
    }

    #[inline]
    fn add(&self, a: &i32, b: &i32, _: &Budget) -> Result<i32> {
        Ok(self.centre(a + b))
    }

    #[inline]
    fn multiply(&self, a: &i32, b: &i32, _: &Budget) -> Result<i32> {
        Ok(self.product(*a, *b))
    }

    #[inline]
    fn add_product(&self, sum: &mut i32, a: &i32, b: &i32, _: &Budget) -> Result<()> {
        *sum = self.reduce_product(i64::from(*sum) + i64::from(*a) * i64::from(*b));
        Ok(())
    }

    fn invert(&self, a: &i32, _: &Budget) -> Result<i32> {
        self.inverse(*a).ok_or(Fault::DivisionByZero)
    }

    fn polynomial_product(&self, a: &[i32], b: &[i32], budget: &Budget) -> Result<Vec<i32>> {
        let [a, b] = [a, b].map(|p| Vec::from_iter(p.iter().map(|&c| self.residue(c).into())));
        let product = WordResidues::new(self.prime().into()).polynomial_product(&a, &b, budget)?;
        Ok(product.iter().map(|&c| self.centre(c as i32)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_integer_remainders_at_the_extremes() {
        for p in [2_i64, 3, 5, 32003, 1073741827, 1717986953, 2147483647] {
            let field = SmallPrime::new(p as u32);
            let values = [0, 1, 2, p / 3, p / 2, p / 2 + 1, p - 1].map(|v| v % p);
            let element = |value: i64| field.integer(&value.into());
            for (a, b) in values.iter().flat_map(|&a| values.map(|b| (a, b))) {
                let [x, y] = [a, b].map(element);
                assert_eq!(i64::from(field.residue(x)), a);
                assert_eq!(field.add(&x, &y, &Budget::default()), Ok(element((a + b) % p)));
                assert_eq!(field.negate(&x), element((p - a) % p));
                assert_eq!(field.product(x, y), element(a * b % p));
                assert_eq!(field.inverse(x).map(|i| field.product(i, x)), (a != 0).then_some(1));
            }
        }
    }
}
