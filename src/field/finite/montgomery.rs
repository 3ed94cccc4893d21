//! GF(p) for an odd prime of at most `N` words, by Montgomery's multiplication.

use std::array::from_fn;

use dashu_base::{BitTest, ExtendedGcd, RemEuclid};
use dashu_int::{IBig, UBig};
use rand::RngExt;
use rand::rngs::StdRng;

use super::ProductSum;
use crate::field::{Field, Scalar, Stored};
use crate::run::{Budget, Fault, Result};

const WORD: f64 = (1_u128 << 64) as f64;

/// With `R = 2^(64 N)`, the element for `a` is `a R mod p`, least word first.
#[derive(Clone, Debug)]
pub struct Montgomery<const N: usize> {
    prime: UBig,
    p: [u64; N],
    /// `-1/p` modulo 2^64.
    negated_inverse: u64,
    /// Just below `1/p`, whatever the rounding, so that no quotient is overestimated.
    reciprocal: f64,
    r: [u64; N],
    r_squared: [u64; N],
}

impl<const N: usize> Montgomery<N> {
    /// `None` if the prime is 2, or too long.
    pub fn new(prime: &UBig) -> Option<Self> {
        if !prime.bit(0) || prime.bit_len() > 64 * N {
            return None;
        }
        let p = words(prime);
        // Each of Newton's steps doubles the number of correct bits.
        let newton = |x: u64, _| x.wrapping_mul(2_u64.wrapping_sub(p[0].wrapping_mul(x)));
        Some(Self {
            prime: prime.clone(),
            p,
            negated_inverse: (0..6).fold(1, newton).wrapping_neg(),
            reciprocal: (1.0 - 64.0 * f64::EPSILON) / estimate(&p, 0),
            r: words(&((UBig::ONE << (64 * N)) % prime)),
            r_squared: words(&((UBig::ONE << (128 * N)) % prime)),
        })
    }

    pub fn size(&self) -> f64 {
        estimate(&self.p, 0)
    }

    /// A uniformly random element.
    pub fn random(&self, random: &mut StdRng) -> [u64; N] {
        let bits = self.prime.bit_len();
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
        // It falls short of the true quotient by at most 1.
        let quotient = (estimate(&value, top) * self.reciprocal) as i64 as u64;
        let mut multiple = [0; N];
        let multiple_top = add_multiple(&mut multiple, quotient, &self.p);
        let (rest, borrow) = difference(&value, &multiple);
        self.below_p(rest, top - multiple_top - u64::from(borrow) != 0)
    }

    #[inline(always)]
    fn product(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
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
        from_fn(|i| std::hint::select_unpredictable(borrow & !carry, value[i], less[i]))
    }

    #[inline(always)]
    fn sum(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut sum = [0; N];
        let mut carry = false;
        for i in 0..N {
            (sum[i], carry) = a[i].carrying_add(b[i], carry);
        }
        self.below_p(sum, carry)
    }

    /// The representative of `a` in `0..p`.
    fn residue(&self, a: &[u64; N]) -> UBig {
        let (value, _) = self.divided_by_r([*a, [0; N]]);
        UBig::from_le_bytes(value.map(u64::to_le_bytes).as_flattened())
    }

    fn of_residue(&self, residue: &UBig) -> [u64; N] {
        self.product(&words(residue), &self.r_squared)
    }
}

impl<const N: usize> Field for Montgomery<N> {
    type Element = [u64; N];

    fn integer(&self, value: &IBig) -> [u64; N] {
        self.of_residue(&value.rem_euclid(self.prime.as_ibig()))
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

    fn invert(&self, a: &[u64; N], _: &Budget) -> Result<[u64; N]> {
        if self.is_zero(a) {
            return Err(Fault::DivisionByZero);
        }
        Ok(self.integer(&self.residue(a).gcd_ext(&self.prime).1))
    }

    fn to_scalar(&self, a: &[u64; N]) -> Scalar {
        self.residue(a).into_scalar()
    }

    fn element(&self, scalar: Scalar) -> [u64; N] {
        self.of_residue(UBig::inside(&scalar))
    }

    #[inline]
    fn cost(&self, _: &[u64; N]) -> usize {
        1 + N * N / 2
    }

    fn is_finite(&self) -> bool {
        true
    }
}

/// The lowest `N` words.
fn words<const N: usize>(value: &UBig) -> [u64; N] {
    let mut bytes = [[0; 8]; N];
    let own = value.as_words().iter().flat_map(|word| word.to_le_bytes());
    bytes.as_flattened_mut().iter_mut().zip(own).for_each(|(byte, own)| *byte = own);
    bytes.map(u64::from_le_bytes)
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
