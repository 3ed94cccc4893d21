//! `GF(p)[t] / (m)`, with a half word for each coordinate.

use std::array::from_fn;
use std::mem::swap;
use std::ops::{Add, Mul};
use std::sync::Arc;

use dashu_int::IBig;

use super::compact_extension::Flattened;
use super::power_basis::PowerBasis;
use crate::field::extension::reducible;
use crate::field::{Field, Scalar, SmallPrime, Stored, division_by_zero};
use crate::run::{Budget, Result};

/// Up to this degree a coordinate of a product is a sum of seven products, which fits a word.
const SHORT: usize = 4;
/// Below it, that sum stays within the reach of [`SmallPrime::reduce`] with no reduction on the way.
const ROOM_FOR_THREE_FACTORS: u32 = 1 << 17;

/// An element is its coordinates, ascending and padded with zeros. The degree k is at most `K`.
#[derive(Clone, Debug)]
pub struct Residues<const K: usize> {
    pub prime: SmallPrime,
    pub degree: usize,
    /// `t^k, t^(k+1), ...`
    high_powers: [[i32; K]; K],
    basis: Arc<PowerBasis>,
}

impl<const K: usize> Residues<K> {
    pub(super) fn new(basis: PowerBasis) -> Self {
        let mut high_powers = [[0; K]; K];
        let degree = basis.degree();
        high_powers[0][..degree].copy_from_slice(&basis.overflow);
        let mut ring = Self { prime: basis.prime, degree, high_powers, basis: Arc::new(basis) };
        for i in 1..degree {
            ring.high_powers[i] = ring.times_root(&ring.high_powers[i - 1]);
        }
        ring
    }

    pub fn size(&self) -> f64 {
        self.basis.size()
    }

    /// `t^k`.
    pub fn overflow(&self) -> &[i32; K] {
        &self.high_powers[0]
    }

    #[inline]
    pub fn times_root(&self, a: &[i32; K]) -> [i32; K] {
        let mut shifted = from_fn(|i| if (1..self.degree).contains(&i) { a[i - 1] } else { 0 });
        self.prime.add_multiple(&mut shifted, a[self.degree - 1], self.overflow());
        shifted
    }

    /// `c + a b`.
    #[inline(always)]
    fn fused(&self, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        // With a constant for the degree, the loops unroll.
        if K <= SHORT && self.degree == K {
            self.fused_in_words(K, c, a, b)
        } else {
            self.fused_in_lower_degree(c, a, b)
        }
    }

    fn fused_in_lower_degree(&self, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        let prime = self.prime;
        match self.degree {
            k if K <= SHORT && k == K - 1 => self.fused_in_words(K - 1, c, a, b),
            k => self.fused_in::<i128>(k.min(K), [c, a, b], |sum| prime.reduce_sum(sum), |sum| prime.reduce_sum(sum).into()),
        }
    }

    #[inline(always)]
    fn fused_in_words(&self, k: usize, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        let reduce = |sum| self.prime.reduce_product(sum);
        if self.prime.prime() < ROOM_FOR_THREE_FACTORS {
            self.fused_in::<i64>(k, [c, a, b], reduce, |sum| sum)
        } else {
            self.fused_in::<i64>(k, [c, a, b], reduce, |sum| reduce(sum).into())
        }
    }

    /// In degree `k`, with sums of type `S`. Those for `t^k` and above pass through `shorten`.
    #[inline(always)]
    fn fused_in<S: Copy + From<i32> + Add<Output = S> + Mul<Output = S>>(
        &self,
        k: usize,
        [c, a, b]: [&[i32; K]; 3],
        reduce: impl Fn(S) -> i32,
        shorten: impl Fn(S) -> S,
    ) -> [i32; K] {
        let mut high = [S::from(0); K];
        for j in 0..k - 1 {
            let mut sum = S::from(0);
            for i in j + 1..k {
                sum = sum + S::from(a[i]) * S::from(b[k + j - i]);
            }
            high[j] = shorten(sum);
        }
        let mut low = [0; K];
        for j in 0..k {
            let mut sum = S::from(c[j]);
            for i in 0..j + 1 {
                sum = sum + S::from(a[i]) * S::from(b[j - i]);
            }
            for i in 0..k - 1 {
                sum = sum + high[i] * S::from(self.high_powers[i][j]);
            }
            low[j] = reduce(sum);
        }
        low
    }

    /// By Euclid's algorithm, keeping `factor * a = remainder` with monic remainders.
    fn inverse(&self, a: &[i32; K]) -> Option<[i32; K]> {
        let prime = self.prime;
        let degree_of = |p: &[i32; K]| p.iter().rposition(|&c| c != 0);
        // The leading 1 of the modulus may have no place here. It is cancelled first.
        let mut previous = self.negate(self.overflow());
        let mut previous_degree = self.degree;
        let mut previous_factor = [0; K];
        let mut remainder = *a;
        let mut factor = self.one();
        loop {
            let degree = degree_of(&remainder)?;
            let inverse = prime.inverse(remainder[degree])?;
            remainder = remainder.map(|c| prime.product(c, inverse));
            factor = factor.map(|c| prime.product(c, inverse));
            if degree == 0 {
                return Some(factor);
            }
            for top in (degree..=previous_degree).rev() {
                let quotient = if top == self.degree { 1 } else { previous[top] };
                let places = top - degree..self.degree;
                prime.add_multiple(&mut previous[places.clone()], -quotient, &remainder);
                prime.add_multiple(&mut previous_factor[places], -quotient, &factor);
            }
            previous_degree = degree;
            swap(&mut previous, &mut remainder);
            swap(&mut previous_factor, &mut factor);
        }
    }
}

impl<const K: usize> Flattened for Residues<K> {
    fn basis(&self) -> &PowerBasis {
        &self.basis
    }

    fn root(&self) -> [i32; K] {
        self.times_root(&self.one())
    }

    fn read(&self, element: &[Scalar]) -> [i32; K] {
        self.basis.read(element)
    }

    fn write(&self, a: &[i32; K]) -> Vec<Scalar> {
        self.basis.write(a)
    }
}

impl<const K: usize> Field for Residues<K> {
    type Element = [i32; K];

    fn integer(&self, value: &IBig) -> [i32; K] {
        from_fn(|i| if i == 0 { self.prime.integer(value) } else { 0 })
    }

    fn zero(&self) -> [i32; K] {
        [0; K]
    }

    fn one(&self) -> [i32; K] {
        from_fn(|i| i32::from(i == 0))
    }

    #[inline]
    fn is_zero(&self, a: &[i32; K]) -> bool {
        *a == [0; K]
    }

    #[inline]
    fn negate(&self, a: &[i32; K]) -> [i32; K] {
        from_fn(|i| self.prime.centre(-a[i]))
    }

    #[inline]
    fn add(&self, a: &[i32; K], b: &[i32; K], _: &Budget) -> Result<[i32; K]> {
        Ok(from_fn(|i| self.prime.centre(a[i] + b[i])))
    }

    #[inline]
    fn multiply(&self, a: &[i32; K], b: &[i32; K], _: &Budget) -> Result<[i32; K]> {
        Ok(self.fused(&[0; K], a, b))
    }

    #[inline]
    fn add_product(
        &self,
        sum: &mut [i32; K],
        a: &[i32; K],
        b: &[i32; K],
        _: &Budget,
    ) -> Result<()> {
        *sum = self.fused(sum, a, b);
        Ok(())
    }

    fn invert(&self, a: &[i32; K], _: &Budget) -> Result<[i32; K]> {
        if self.is_zero(a) {
            Err(division_by_zero())
        } else {
            self.inverse(a).ok_or_else(reducible)
        }
    }

    fn to_scalar(&self, a: &[i32; K]) -> Scalar {
        self.write(a).into_scalar()
    }

    fn element(&self, scalar: Scalar) -> [i32; K] {
        self.read(Vec::inside(&scalar))
    }

    #[inline]
    fn cost(&self, _: &[i32; K]) -> usize {
        self.degree * self.degree
    }

    fn is_finite(&self) -> bool {
        true
    }
}
