//! `GF(p)[t] / (m)` for a tiny prime, with all coordinates in one word.
//!
//! A product of two words has lower and upper digits. The upper ones are reduced a byte at a time, by
//! tables of their remainders.

use std::mem::swap;
use std::sync::Arc;

use dashu_int::IBig;
use rand::RngExt;
use rand::rngs::StdRng;

use super::compact_extension::Flattened;
use super::digits::Digits;
use super::power_basis::{GREATEST_DEGREE, PowerBasis};
use crate::arith::CommutativeRing;
use crate::field::{AnyField, Field, Scalar, Stored};
use crate::run::{Budget, Fault, Result};

/// An element is a word of k [`Digits`].
#[derive(Clone, Debug)]
pub struct Packed {
    pub digits: Digits,
    /// For each digit, that multiple of `t^k`.
    pub overflows: [u64; 16],
    /// For each byte of the upper digits of a product, the element that it stands for.
    remainders: Arc<[[u64; 256]]>,
    basis: Arc<PowerBasis>,
}

impl Packed {
    pub(super) fn new(basis: PowerBasis, digits: Digits) -> Self {
        let overflow = digits.pack(basis.overflow.iter().map(|&c| basis.prime.residue(c).into()));
        let overflows = digits.multiples(overflow);
        let mut ring = Self { digits, overflows, remainders: Arc::default(), basis: basis.into() };
        let mut of_bits = Vec::new();
        let mut power = overflow;
        for _ in 1..digits.count {
            let multiples = digits.multiples(power);
            of_bits.extend((0..digits.width).map(|bit| multiples[(1 << bit) % digits.p as usize]));
            power = ring.times_root(power);
        }
        let of_bytes = |of_bits: &[u64]| {
            let mut table = [0; 256];
            for byte in 1_usize..1 << of_bits.len() {
                let lowest = of_bits[byte.trailing_zeros() as usize];
                table[byte] = digits.sum(table[byte & (byte - 1)], lowest);
            }
            table
        };
        ring.remainders = of_bits.chunks(8).map(of_bytes).collect();
        ring
    }

    /// The field of which this is the compact form.
    pub fn tower(&self, budget: &Budget) -> Result<AnyField> {
        self.basis.tower(budget)
    }

    pub fn size(&self) -> f64 {
        self.basis.size()
    }

    /// A uniformly random element.
    #[inline]
    pub fn random(&self, random: &mut StdRng) -> u64 {
        let digits = &self.digits;
        if digits.are_bits() {
            return random.random::<u64>() & digits.mask;
        }
        digits.pack(std::iter::repeat_with(|| random.random_range(0..digits.p as u32).into()))
    }

    fn times_root(&self, a: u64) -> u64 {
        let digits = &self.digits;
        digits.sum(digits.shifted(a, 1), self.overflows[digits.get(a, digits.count - 1) as usize])
    }

    #[inline]
    fn product(&self, a: u64, b: u64) -> u64 {
        let [mut product, mut upper] = self.digits.product(a, b);
        for table in self.remainders.iter() {
            product = self.digits.sum(product, table[usize::from(upper as u8)]);
            upper >>= 8;
        }
        product
    }

    /// Inverts by Euclid's algorithm, which keeps `factor * a = remainder`. The one in `arith/` is not used,
    /// because a whole polynomial is one word here, and a step takes a few instructions.
    fn inverse(&self, a: u64) -> Option<u64> {
        let digits = &self.digits;
        // The leading 1 of the modulus has no place in the word. It is cancelled first.
        let mut previous = digits.negative(self.overflows[1]);
        let mut previous_degree = digits.count;
        let mut previous_factor = 0;
        let mut remainder = a;
        let mut factor = 1;
        loop {
            let degree = digits.degree(remainder)?;
            let lead = digits.get(remainder, degree);
            let inverse = (1..digits.p).find(|c| c * lead % digits.p == 1)? as usize;
            if degree == 0 {
                return Some(digits.multiples(factor)[inverse]);
            }
            // Entry c of these tables cancels a leading digit c.
            let [remainders, factors] = [remainder, factor]
                .map(|word| digits.multiples(digits.negative(digits.multiples(word)[inverse])));
            for top in (degree..=previous_degree).rev() {
                let c = if top == digits.count { 1 } else { digits.get(previous, top) as usize };
                let places = top - degree;
                previous = digits.sum(previous, digits.shifted(remainders[c], places));
                previous_factor = digits.sum(previous_factor, digits.shifted(factors[c], places));
            }
            previous_degree = degree;
            swap(&mut previous, &mut remainder);
            swap(&mut previous_factor, &mut factor);
        }
    }
}

impl Flattened for Packed {
    fn basis(&self) -> &PowerBasis {
        &self.basis
    }

    fn root(&self) -> u64 {
        self.times_root(1)
    }

    fn read(&self, element: &[Scalar]) -> u64 {
        let coordinates = self.basis.read::<GREATEST_DEGREE>(element);
        self.digits.pack(coordinates.iter().map(|&c| self.basis.prime.residue(c).into()))
    }

    fn write(&self, &a: &u64) -> Vec<Scalar> {
        let mut coordinates = [0; GREATEST_DEGREE];
        for (i, coordinate) in (0..self.digits.count).zip(&mut coordinates) {
            *coordinate = self.basis.prime.centre(self.digits.get(a, i) as i32);
        }
        self.basis.write(&coordinates)
    }
}

impl CommutativeRing for Packed {
    type Element = u64;

    fn integer(&self, value: &IBig) -> u64 {
        let prime = self.basis.prime;
        prime.residue(prime.integer(value)).into()
    }

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn negate(&self, a: &u64) -> u64 {
        self.digits.negative(*a)
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64, _: &Budget) -> Result<u64> {
        Ok(self.digits.sum(*a, *b))
    }

    #[inline]
    fn multiply(&self, a: &u64, b: &u64, _: &Budget) -> Result<u64> {
        Ok(self.product(*a, *b))
    }

    fn invert(&self, a: &u64, _: &Budget) -> Result<u64> {
        if *a == 0 {
            Err(Fault::DivisionByZero)
        } else {
            self.inverse(*a).ok_or(Fault::ZeroDivisor)
        }
    }

    #[inline]
    fn cost(&self, _: &u64) -> usize {
        if self.digits.are_bits() { 2 } else { self.digits.count as usize }
    }
}

impl Field for Packed {
    fn to_scalar(&self, a: &u64) -> Scalar {
        self.write(a).into_scalar()
    }

    fn element(&self, scalar: Scalar) -> u64 {
        self.read(Vec::inside(&scalar))
    }

    fn is_finite(&self) -> bool {
        true
    }
}
