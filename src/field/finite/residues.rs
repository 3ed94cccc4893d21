//! `GF(p)[t] / (m)`, with a half word for each coordinate.
//!
//! The upper coefficients of a product are folded back by the stored remainders of `t^k`, `t^(k+1)` and
//! so on. Each coordinate is a sum of products that is reduced once.

use std::array::from_fn;
use std::sync::Arc;

use dashu_int::IBig;

use super::compact_extension::Flattened;
use super::lane_sums::Sums;
use super::power_basis::PowerBasis;
use crate::arith::{CommutativeRing, Univariate};
use crate::field::{AnyField, Field, Scalar, SmallPrime, Stored};
use crate::run::{Budget, Result};

/// Up to this degree a coordinate of a product is a sum of seven products, which fits a word.
const SHORT: usize = 4;
/// Below this prime, such a sum stays within the reach of [`SmallPrime::reduce`] with no reduction on
/// the way.
const ROOM_FOR_THREE_FACTORS: u32 = 1 << 17;

/// An element is its coordinates, ascending and padded with zeros. The degree k is at most `K`.
#[derive(Clone, Debug)]
pub struct Residues<const K: usize> {
    pub prime: SmallPrime,
    pub degree: usize,
    /// The coordinates of `t^k`, `t^(k+1)` and so on.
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

    /// The field of which this is the compact form.
    pub fn tower(&self, budget: &Budget) -> Result<AnyField> {
        self.basis.tower(budget)
    }

    pub fn size(&self) -> f64 {
        self.basis.size()
    }

    /// The coordinates of `t^k`.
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
            self.fused_in_any_degree(c, a, b)
        }
    }

    fn fused_in_any_degree(&self, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        if K <= SHORT && self.degree == K - 1 {
            return self.fused_in_words(K - 1, c, a, b);
        }
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has these instructions.
            return unsafe { self.fused_by_avx2(c, a, b) };
        }
        self.fused_in_lanes(c, a, b)
    }

    #[inline(always)]
    fn fused_in_words(&self, k: usize, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        let product = |a: i32, b: i32| i64::from(a) * i64::from(b);
        let mut high = [0; K];
        for j in 0..k - 1 {
            high[j] = (j + 1..k).map(|i| product(a[i], b[k + j - i])).sum();
            if self.prime.prime() >= ROOM_FOR_THREE_FACTORS {
                high[j] = self.prime.reduce_product(high[j]).into();
            }
        }
        let mut low = [0; K];
        for j in 0..k {
            let direct: i64 = (0..j + 1).map(|i| product(a[i], b[j - i])).sum();
            let folded: i64 = (0..k - 1).map(|i| high[i] * i64::from(self.high_powers[i][j])).sum();
            low[j] = self.prime.reduce_product(i64::from(c[j]) + direct + folded);
        }
        low
    }

    /// Whether [`Residues::add_products`] serves the ring.
    pub fn has_entrywise_products(&self) -> bool {
        K <= SHORT && self.degree == K
    }

    /// Adds the product of each pair to its sum. No step branches or widens an integer, so the
    /// compiler lays its vectors across the pairs.
    #[inline(always)]
    pub fn add_products(
        &self,
        sums: &mut [[i32; K]],
        pairs: impl Iterator<Item = ([i32; K], [i32; K])>,
    ) {
        debug_assert!(self.has_entrywise_products());
        let Self { prime, high_powers, .. } = *self;
        for (c, (a, b)) in sums.iter_mut().zip(pairs) {
            let mut low = Sums::of(c);
            let mut high = Sums::of(&[0; K]);
            for (i, &a) in a.iter().enumerate() {
                for (j, &b) in b.iter().enumerate() {
                    let half = if i + j < K { &mut low } else { &mut high };
                    half.add_at((i + j) % K, a, b);
                }
            }
            for (&factor, power) in high.reduced(prime)[..K - 1].iter().zip(&high_powers) {
                low.add(factor, power);
            }
            *c = low.reduced(prime);
        }
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn fused_by_avx2(&self, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        self.fused_in_lanes(c, a, b)
    }

    /// Each step adds a multiple of `K` coordinates, which the compiler makes vector code of.
    #[inline(always)]
    fn fused_in_lanes(&self, c: &[i32; K], a: &[i32; K], b: &[i32; K]) -> [i32; K] {
        let k = self.degree.min(K);
        let padded = [[0; K], *b, [0; K]];
        let from =
            |start: usize| padded.as_flattened()[start..].first_chunk().expect("it is padded");
        let mut high = Sums::of(&[0; K]);
        for (i, &factor) in a[..k].iter().enumerate().skip(1) {
            high.add(factor, from(K + k - i));
        }
        let high = high.reduced(self.prime);
        let mut low = Sums::of(c);
        for i in 0..k {
            low.add(a[i], from(K - i));
            low.add(high[i], &self.high_powers[i]);
        }
        let low = low.reduced(self.prime);
        from_fn(|j| if j < k { low[j] } else { 0 })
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

impl<const K: usize> CommutativeRing for Residues<K> {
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

    fn invert(&self, a: &[i32; K], budget: &Budget) -> Result<[i32; K]> {
        let ring = Univariate::new(&self.prime, budget);
        let modulus =
            self.overflow()[..self.degree].iter().map(|c| self.prime.negate(c)).chain([1]);
        let inverse = ring.inverse_modulo(ring.trimmed(a.to_vec()), modulus.collect())?;
        Ok(from_fn(|i| inverse.get(i).copied().unwrap_or(0)))
    }

    #[inline]
    fn cost(&self, _: &[i32; K]) -> usize {
        self.degree * self.degree
    }
}

impl<const K: usize> Field for Residues<K> {
    fn to_scalar(&self, a: &[i32; K]) -> Scalar {
        self.write(a).into_scalar()
    }

    fn element(&self, scalar: Scalar) -> [i32; K] {
        self.read(Vec::inside(&scalar))
    }

    fn is_finite(&self) -> bool {
        true
    }
}
