//! The substitution of `x + 1` for `x` in a polynomial over Z, by Horner's rule.
//!
//! The substitution takes only additions, but quadratically many, and on short integers. So the coefficients lie side
//! by side in one list of words, in two's complement, and no addition allocates.

use dashu_base::{BitTest, Sign};
use dashu_int::{IBig, UBig};

use crate::run::{Budget, Result};

/// A polynomial in the course of the substitution.
pub struct TaylorShift {
    words: Vec<u64>,
    /// The number of words for each coefficient.
    width: usize,
    /// The number of coefficients, from the constant one on, that have their final value.
    done: usize,
}

impl TaylorShift {
    pub fn new(coefficients: &[IBig], budget: &Budget) -> Result<Self> {
        // The coefficient of `x^i` enters the others with binomial factors below `2^i`.
        let bits = coefficients.iter().enumerate().map(|(i, c)| c.bit_len() + i).max().unwrap_or(0);
        let width = (bits + coefficients.len().bit_len() + 2).div_ceil(64);
        budget.reserve(coefficients.len() * width * size_of::<u64>())?;
        let mut words = vec![0; coefficients.len() * width];
        for (own, c) in words.chunks_exact_mut(width).zip(coefficients) {
            let (sign, magnitude) = c.as_sign_words();
            own[..magnitude.len()].copy_from_slice(magnitude);
            if sign == Sign::Negative {
                negate(own);
            }
        }
        Ok(Self { words, width, done: 0 })
    }

    /// Adds to each unfinished coefficient all later ones, which finishes the first. Returns `false` if none was left.
    fn step(&mut self, budget: &Budget) -> Result<bool> {
        let unfinished = &mut self.words[self.done * self.width..];
        budget.count(unfinished.len())?;
        let mut descending = unfinished.chunks_exact_mut(self.width).rev();
        let Some(mut higher) = descending.next() else { return Ok(false) };
        for lower in descending {
            add(lower, higher);
            higher = lower;
        }
        self.done += 1;
        Ok(true)
    }

    pub fn coefficients(mut self, budget: &Budget) -> Result<Vec<IBig>> {
        while self.step(budget)? {}
        let integer = |words: &mut [u64]| {
            let sign = if is_negative(words) { Sign::Negative } else { Sign::Positive };
            if sign == Sign::Negative {
                negate(words);
            }
            IBig::from_parts(sign, UBig::from_words(words))
        };
        Ok(self.words.chunks_exact_mut(self.width).map(integer).collect())
    }

    /// Whether no coefficient of the result is negative. That mostly shows long before the end.
    pub fn stays_nonnegative(mut self, budget: &Budget) -> Result<bool> {
        while self.words[self.done * self.width..].chunks_exact(self.width).any(is_negative) {
            self.step(budget)?;
            if is_negative(&self.words[..self.done * self.width]) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn is_negative(words: &[u64]) -> bool {
    words.last().is_some_and(|top| top >> 63 == 1)
}

fn negate(words: &mut [u64]) {
    let mut borrow = false;
    words.iter_mut().for_each(|word| (*word, borrow) = 0_u64.borrowing_sub(*word, borrow));
}

#[inline]
fn add(sum: &mut [u64], other: &[u64]) {
    /// The compiler keeps the carry in the processor's flag only within a loop that it has unrolled.
    const UNROLLED: usize = 4;
    let (groups, rest) = sum.as_chunks_mut::<UNROLLED>();
    let (other_groups, other_rest) = other.as_chunks::<UNROLLED>();
    let mut carry = false;
    for (group, other) in groups.iter_mut().zip(other_groups) {
        (0..UNROLLED).for_each(|i| (group[i], carry) = group[i].carrying_add(other[i], carry));
    }
    for (word, &other) in rest.iter_mut().zip(other_rest) {
        (*word, carry) = word.carrying_add(other, carry);
    }
}
