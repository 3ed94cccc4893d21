//! GF(p) for an odd prime of at most `N` words, by Montgomery's multiplication (1985).
//!
//! Adding a multiple of p to a product clears its lower `N` words, which are then dropped. That divides
//! by `R = 2^(64 N)` modulo p with no division, so every element is stored times `R`.

use std::array::from_fn;
use std::hint::select_unpredictable;

use dashu_base::{BitTest, RemEuclid, Sign};
use dashu_int::{IBig, UBig};
use rand::RngExt;
use rand::rngs::StdRng;

use super::ProductSum;
use crate::arith::univariate::karatsuba;
use crate::arith::{
    CommutativeRing, Draws, GcdDomain, ImageField, LongResidues, WordResidues, integer,
};
use crate::run::{Budget, Fault, Result};

/// With one word, this many products make one unit of work.
const PRODUCTS_PER_UNIT: usize = 5;
/// If a factor has fewer coefficients, converting them for a transform costs more than Karatsuba's product.
const FEWEST_FOR_TRANSFORMS: usize = 32;
const WORD: f64 = (1_u128 << 64) as f64;

/// With `R = 2^(64 N)`, the element for `a` is `a R mod p`, least word first.
#[derive(Clone, Copy, Debug)]
pub struct Montgomery<const N: usize> {
    p: [u64; N],
    /// This is `-1/p` modulo 2^64.
    negated_inverse: u64,
    /// This lies just below `1/p`, whatever the rounding, so that no quotient is overestimated.
    reciprocal: f64,
    r: [u64; N],
    r_squared: [u64; N],
}

impl<const N: usize> Montgomery<N> {
    /// The field, or `None` if the prime is 2 or has more than `N` words.
    pub fn new(prime: &UBig) -> Option<Self> {
        if !prime.bit(0) || prime.bit_len() > 64 * N {
            return None;
        }
        let [r, r_squared] = [64 * N, 128 * N].map(|bits| words(&((UBig::ONE << bits) % prime)));
        Some(Self::with_powers(words(prime), r, r_squared))
    }

    fn with_powers(p: [u64; N], r: [u64; N], r_squared: [u64; N]) -> Self {
        // Each of Newton's steps doubles the number of correct bits, of which p itself has three.
        let newton = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(p[0].wrapping_mul(x)));
        let negated_inverse = (0..5).fold(p[0], newton).wrapping_neg();
        let reciprocal = (1.0 - 64.0 * f64::EPSILON) / estimate(&p, 0);
        Self { p, negated_inverse, reciprocal, r, r_squared }
    }

    pub fn plain(&self) -> LongResidues {
        LongResidues { modulus: UBig::from_words(&self.p) }
    }

    /// The number of elements, roughly.
    pub fn size(&self) -> f64 {
        estimate(&self.p, 0)
    }

    /// A uniformly random element.
    pub fn random(&self, random: &mut StdRng) -> [u64; N] {
        let top = self.p.iter().rposition(|&word| word != 0).unwrap_or(0);
        let bits = 64 * top + self.p[top].bit_len();
        loop {
            let drawn = from_fn(|i| match bits.saturating_sub(64 * i) {
                0 => 0,
                left => random.random::<u64>() >> 64_usize.saturating_sub(left),
            });
            let (_, is_below_p) = difference(&drawn, &self.p);
            if is_below_p {
                return drawn;
            }
        }
    }

    /// The element that the sum stands for.
    #[inline]
    pub fn reduce(&self, sum: &ProductSum<N>) -> [u64; N] {
        let (value, carry) = self.divided_by_r(sum.halves);
        let top = sum.top + u64::from(carry);
        // This estimate falls short of the true quotient by at most 1.
        let quotient = (estimate(&value, top) * self.reciprocal) as i64 as u64;
        let mut multiple = [0; N];
        let multiple_top = add_multiple(&mut multiple, quotient, &self.p);
        let (rest, borrow) = difference(&value, &multiple);
        self.below_p(rest, top - multiple_top - u64::from(borrow) != 0)
    }

    /// The product, `a b / R`. One factor may be any number below `R`.
    #[inline(always)]
    pub fn product(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        if N == 1 {
            // Subtracting the multiple of p instead of adding it saves the carries.
            let (low, high) = a[0].carrying_mul(b[0], 0);
            let factor = low.wrapping_mul(self.negated_inverse.wrapping_neg());
            let (value, borrow) = high.overflowing_sub(factor.carrying_mul(self.p[0], 0).1);
            return [select_unpredictable(borrow, value.wrapping_add(self.p[0]), value); N];
        }
        let mut halves = [[0; N]; 2];
        let words = halves.as_flattened_mut();
        for i in 0..N {
            words[i + N] = add_multiple(&mut words[i..], a[i], b);
        }
        let (value, carry) = self.divided_by_r(halves);
        self.below_p(value, carry)
    }

    /// Adds the multiple of p that clears the lower half. Returns the upper half, and its carry.
    #[inline(always)]
    fn divided_by_r(&self, mut halves: [[u64; N]; 2]) -> ([u64; N], bool) {
        let words = halves.as_flattened_mut();
        let mut carry = false;
        for i in 0..N {
            let factor = words[i].wrapping_mul(self.negated_inverse);
            let high = add_multiple(&mut words[i..], factor, &self.p);
            (words[i + N], carry) = words[i + N].carrying_add(high, carry);
        }
        (halves[1], carry)
    }

    /// The remainder of `value + carry R`, which is below `2 p`.
    #[inline(always)]
    fn below_p(&self, value: [u64; N], carry: bool) -> [u64; N] {
        let (less, borrow) = difference(&value, &self.p);
        from_fn(|i| select_unpredictable(borrow & !carry, value[i], less[i]))
    }

    #[inline(always)]
    fn sum(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        if N == 1 {
            let (less, borrow) = a[0].overflowing_sub(self.p[0] - b[0]);
            return [select_unpredictable(borrow, a[0].wrapping_add(b[0]), less); N];
        }
        let mut sum = [0; N];
        let mut carry = false;
        for i in 0..N {
            (sum[i], carry) = a[i].carrying_add(b[i], carry);
        }
        self.below_p(sum, carry)
    }

    /// The representative of `a` in `0..p`.
    pub fn residue(&self, a: &[u64; N]) -> UBig {
        let (value, _) = self.divided_by_r([*a, [0; N]]);
        UBig::from_words(&value)
    }

    /// The element for a number below `R`.
    pub fn of_residue(&self, residue: &UBig) -> [u64; N] {
        self.product(&words(residue), &self.r_squared)
    }
}

impl Montgomery<1> {
    /// The field for an odd prime.
    pub fn of_word(p: u64) -> Self {
        let r = p.wrapping_neg() % p;
        Self::with_powers([p], [r], [(u128::from(r).pow(2) % u128::from(p)) as u64])
    }

    pub fn prime(&self) -> u64 {
        self.p[0]
    }

    #[inline]
    pub fn element_of_word(&self, word: u64) -> [u64; 1] {
        self.product(&[word], &self.r_squared)
    }

    /// The representative of `a` in `0..p`.
    #[inline]
    pub fn word(&self, a: &[u64; 1]) -> u64 {
        self.product(a, &[1])[0]
    }
}

impl ImageField for Montgomery<1> {
    fn draw(&self, draws: &mut Draws, _: &Budget) -> Result<[u64; 1]> {
        Ok([1 + draws.below(self.prime() - 1)])
    }
}

impl<const N: usize> GcdDomain for Montgomery<N> {}

impl<const N: usize> CommutativeRing for Montgomery<N> {
    type Element = [u64; N];

    const HAS_FAST_DIVISION: bool = true;
    const AVOIDS_INVERSES: bool = true;

    #[inline]
    fn integer(&self, value: &IBig) -> [u64; N] {
        if N > 1 {
            return self.of_residue(&value.rem_euclid(self.plain().modulus.as_ibig()));
        }
        // This is Horner's rule on the words.
        let (sign, words) = value.as_sign_words();
        let Some((&highest, lower)) = words.split_last() else { return self.zero() };
        let times_r = |a: [u64; N]| self.product(&a, &self.r_squared);
        let append = |high, &word| self.sum(&times_r(high), &times_r([word; N]));
        let magnitude = lower.iter().rfold(times_r([highest; N]), append);
        if sign == Sign::Negative { self.negate(&magnitude) } else { magnitude }
    }

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn one(&self) -> [u64; N] {
        self.r
    }

    #[inline]
    fn is_zero(&self, a: &[u64; N]) -> bool {
        a.iter().fold(0, |any, word| any | word) == 0
    }

    #[inline]
    fn negate(&self, a: &[u64; N]) -> [u64; N] {
        if self.is_zero(a) { *a } else { difference(&self.p, a).0 }
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N], _: &Budget) -> Result<[u64; N]> {
        Ok(self.sum(a, b))
    }

    #[inline]
    fn multiply(&self, a: &[u64; N], b: &[u64; N], _: &Budget) -> Result<[u64; N]> {
        Ok(self.product(a, b))
    }

    fn invert(&self, a: &[u64; N], budget: &Budget) -> Result<[u64; N]> {
        if N > 1 {
            return Ok(self.of_residue(&self.plain().invert(&self.residue(a), budget)?));
        }
        let inverse = integer::inverse_of_word(self.product(a, &[1; N])[0], self.p[0]);
        Ok(self.product(&[inverse.ok_or(Fault::DivisionByZero)?; N], &self.r_squared))
    }

    #[inline]
    fn work_of_products(&self, count: usize, factor: &[u64; N]) -> usize {
        if N == 1 { count / PRODUCTS_PER_UNIT } else { count * self.cost(factor) }
    }

    /// The stored forms are multiplied as plain residues, which gives one factor `R` too many.
    fn polynomial_product(
        &self,
        a: &[[u64; N]],
        b: &[[u64; N]],
        budget: &Budget,
    ) -> Result<Vec<[u64; N]>> {
        let over_r = |c: [u64; N]| self.divided_by_r([c, [0; N]]).0;
        if N == 1 {
            let ring = WordResidues::new(self.p[0]);
            let product = ring.polynomial_product(a.as_flattened(), b.as_flattened(), budget)?;
            return Ok(product.into_iter().map(|c| over_r([c; N])).collect());
        }
        if a.len().min(b.len()) < FEWEST_FOR_TRANSFORMS {
            return karatsuba(self, a, b, budget);
        }
        let [a, b] = [a, b].map(|p| Vec::from_iter(p.iter().map(|c| UBig::from_words(c))));
        Ok(self
            .plain()
            .polynomial_product(&a, &b, budget)?
            .iter()
            .map(|c| over_r(words(c)))
            .collect())
    }

    #[inline]
    fn cost(&self, _: &[u64; N]) -> usize {
        1 + N * N / 2
    }
}

/// The lowest `N` words.
fn words<const N: usize>(value: &UBig) -> [u64; N] {
    from_fn(|i| value.as_words().get(i).copied().unwrap_or(0))
}

#[inline(always)]
fn estimate<const N: usize>(words: &[u64; N], top: u64) -> f64 {
    words.iter().rfold(top as f64, |high, &word| high * WORD + word as f64)
}

/// Adds to the first `N` words of `sum`, and returns the word that is carried out.
#[inline(always)]
fn add_multiple<const N: usize>(sum: &mut [u64], factor: u64, a: &[u64; N]) -> u64 {
    let mut carry = 0;
    for i in 0..N {
        (sum[i], carry) = factor.carrying_mul_add(a[i], sum[i], carry);
    }
    carry
}

/// `a - b` modulo R, and whether `a < b`.
#[inline(always)]
fn difference<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let mut difference = [0; N];
    let mut borrow = false;
    for i in 0..N {
        (difference[i], borrow) = a[i].borrowing_sub(b[i], borrow);
    }
    (difference, borrow)
}
