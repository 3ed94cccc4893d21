//! Sums of products modulo a small prime, in types that every vector unit multiplies.

use std::array::from_fn;

use crate::field::SmallPrime;

/// Sums of products, as [`SmallPrime::reduce`] takes them. They cannot overflow.
pub struct Sums<const K: usize> {
    low_bits: [i32; K],
    estimates: [f64; K],
}

impl<const K: usize> Sums<K> {
    #[inline(always)]
    pub fn of(values: &[i32; K]) -> Self {
        Self { low_bits: *values, estimates: from_fn(|j| values[j].into()) }
    }

    #[inline(always)]
    pub fn add(&mut self, factor: i32, row: &[i32; K]) {
        for (j, &entry) in row.iter().enumerate() {
            self.add_at(j, factor, entry);
        }
    }

    #[inline(always)]
    pub fn add_at(&mut self, j: usize, factor: i32, entry: i32) {
        self.low_bits[j] = self.low_bits[j].wrapping_add(factor.wrapping_mul(entry));
        self.estimates[j] += f64::from(factor) * f64::from(entry);
    }

    #[inline(always)]
    pub fn reduced(mut self, prime: SmallPrime) -> [i32; K] {
        for (value, estimate) in self.low_bits.iter_mut().zip(self.estimates) {
            *value = prime.reduce(*value, estimate);
        }
        self.low_bits
    }
}
