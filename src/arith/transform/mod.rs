//! Products in quasi-linear time: of polynomials modulo a word, of polynomials over Z, and of integers.
//!
//! Each is a convolution of machine words, which number-theoretic transforms at a few primes give
//! exactly (Pollard, 1971). An integer is the sequence of its words. A polynomial over Z becomes one
//! sequence, with gaps in which the products of its coefficients have room (Kronecker substitution).
//!
//! | Part | Job |
//! |---|---|
//! | this file | from integers and residues to sequences, and back |
//! | `convolution` | the transforms |
//! | `quad` | arithmetic modulo a prime on four numbers at once, in vector and in portable code |

mod convolution;
mod quad;

use convolution::{MixedRadix, PRIMES, Sequence, convolve};
use dashu_base::{BitTest, Sign};
use dashu_int::{IBig, UBig};

use super::{Integers, WordResidues};
use crate::run::{Budget, Result};

/// If an integer has fewer words, the library's product is quicker than a transform.
const FEWEST_WORDS: usize = 160;

/// The product of two polynomials modulo a word. Neither is empty.
pub fn residue_product(
    ring: &WordResidues,
    a: &[u64],
    b: &[u64],
    budget: &Budget,
) -> Result<Vec<u64>> {
    let modulus = ring.modulus();
    let sums = convolve_words(a, b, 2 * (modulus - 1).bit_len(), budget)?;
    let mut radix = 1;
    let terms = Vec::from_iter(sums.digits().zip(PRIMES).map(|(digits, p)| {
        let own = radix;
        radix = ring.product(radix, ring.reduce(p.into()));
        (digits, own)
    }));
    // This multiple of the modulus makes each sum positive.
    let offset = i128::from(modulus) << 52;
    let coefficient = |k: usize| {
        let sum: i128 =
            terms.iter().map(|&(d, radix)| i128::from(d[k] as i64) * i128::from(radix)).sum();
        ring.reduce((sum + offset) as u128)
    };
    Ok((0..a.len() + b.len() - 1).map(coefficient).collect())
}

/// The product of two natural numbers. Unlike that of the library, a long one can be interrupted.
pub fn natural_product(a: &UBig, b: &UBig, budget: &Budget) -> Result<UBig> {
    let [x, y] = [a, b].map(UBig::as_words);
    if x.len().min(y.len()) < FEWEST_WORDS {
        return Ok(a * b);
    }
    let sums = convolve_words(x, y, 128, budget)?;
    Ok(Carrier::new(&sums).integer(0, x.len() + y.len() - 1).into_parts().1)
}

/// The product of two polynomials over the integers. Neither is empty.
pub fn integer_product(a: &[IBig], b: &[IBig], budget: &Budget) -> Result<Vec<IBig>> {
    let bits = [a, b].map(Integers::most_bits);
    let words = bits.map(|bits| bits.div_ceil(64).max(1));
    let stride = words[0] + words[1] - 1;
    let sequence = |coefficients: &[IBig], words: usize| -> Result<Sequence> {
        let mut sequence = Sequence::zeros((coefficients.len() - 1) * stride + words, budget)?;
        for (i, (sign, own)) in coefficients.iter().map(IBig::as_sign_words).enumerate() {
            sequence.set(i * stride, if sign == Sign::Negative { -1.0 } else { 1.0 }, own);
        }
        Ok(sequence)
    };
    let first = sequence(a, words[0])?;
    let second = if std::ptr::eq(a, b) { &first } else { &sequence(b, words[1])? };
    let sums = convolve(&first, second, bits[0].min(64) + bits[1].min(64), budget)?;
    let mut carrier = Carrier::new(&sums);
    let mut pace = budget.pace();
    let coefficient = |k| pace.step(stride).map(|()| carrier.integer(k * stride, stride));
    (0..a.len() + b.len() - 1).map(coefficient).collect()
}

fn convolve_words(a: &[u64], b: &[u64], bits: usize, budget: &Budget) -> Result<MixedRadix> {
    let sequence = |words: &[u64]| -> Result<Sequence> {
        let mut sequence = Sequence::zeros(words.len(), budget)?;
        sequence.set(0, 1.0, words);
        Ok(sequence)
    };
    let first = sequence(a)?;
    let second = if std::ptr::eq(a, b) { &first } else { &sequence(b)? };
    convolve(&first, second, bits, budget)
}

/// Adds up entries of a convolution, each one word further to the left than the one before it.
struct Carrier<'a> {
    /// For each prime its digits, and the words of the product of the primes before it.
    terms: Vec<(&'a [f64], [u64; 3])>,
    words: Vec<u64>,
}

impl<'a> Carrier<'a> {
    fn new(sums: &'a MixedRadix) -> Self {
        let mut radix = [1_u64, 0, 0];
        let terms = sums.digits().zip(PRIMES).map(|(digits, p)| {
            let own = radix;
            let mut carry = 0;
            radix.iter_mut().for_each(|word| (*word, carry) = word.carrying_mul(p, carry));
            (digits, own)
        });
        Self { terms: terms.collect(), words: Vec::new() }
    }

    /// The integer whose "words" are the `length` entries from `start` on.
    #[inline]
    fn integer(&mut self, start: usize, length: usize) -> IBig {
        self.words.clear();
        // The signed sums for the next three words wait in `pending`.
        let mut pending = [0_i128; 3];
        for k in start..start + length + 3 {
            if k < start + length {
                for (i, (digits, radix)) in self.terms.iter().enumerate() {
                    let digit = i128::from(digits[k] as i64);
                    pending[0] += digit * i128::from(radix[0]);
                    if i > 1 {
                        pending[1] += digit * i128::from(radix[1]);
                        pending[2] += digit * i128::from(radix[2]);
                    }
                }
            }
            self.words.push(pending[0] as u64);
            pending = [pending[1] + (pending[0] >> 64), pending[2], 0];
        }
        // What is left is the sign of a number in two's complement.
        let mut sign = Sign::Positive;
        if pending[0] < 0 {
            sign = Sign::Negative;
            let mut borrow = false;
            self.words
                .iter_mut()
                .for_each(|word| (*word, borrow) = 0_u64.borrowing_sub(*word, borrow));
        }
        while self.words.pop_if(|word| *word == 0).is_some() {}
        IBig::from_parts(sign, UBig::from_words(&self.words))
    }
}
