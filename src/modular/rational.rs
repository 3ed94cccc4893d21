//! Rational reconstruction by a large quotient (Monagan), with Lehmer's steps.

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::run::{Budget, Result};

/// A fraction `n/d` is believed if `n d` is this many bits shorter than the modulus.
pub const MARGIN: usize = 34;
/// Lehmer's steps look at so many bits, whose sums still fit a machine word.
const LEADING_BITS: usize = 62;

/// The denominator of a fraction that is congruent to `residue` and short enough to be believed.
///
/// Such a fraction precedes a large quotient in Euclid's algorithm. No balance between its
/// numerator and denominator is assumed, so a known part of the denominator saves primes.
pub fn denominator(residue: &IBig, modulus: &UBig, budget: &Budget) -> Result<Option<UBig>> {
    // Two successive remainders, each with its factor: `factor * residue = remainder`.
    let mut remainders =
        [modulus.clone().into(), IBig::from(residue.rem_euclid(modulus.as_ibig()))];
    let mut factors = [IBig::ZERO, IBig::ONE];
    while !remainders[1].is_zero() {
        budget.check()?;
        let [a, b] = &remainders;
        if a.bit_len() - b.bit_len() >= MARGIN {
            return Ok(Some((&factors[1]).unsigned_abs()));
        }
        let shift = a.bit_len().saturating_sub(LEADING_BITS);
        let leading = |value: &IBig| i64::try_from(value >> shift).expect("few bits are left");
        match lehmer(leading(a), leading(b)) {
            [_, 0, ..] => {
                let quotient = a / b;
                let step = |[x, y]: [IBig; 2]| [y.clone(), x - &quotient * y];
                remainders = step(remainders);
                factors = step(factors);
            }
            [p, q, u, v] => {
                let steps = |[x, y]: [IBig; 2]| [&x * p + &y * q, x * u + y * v];
                remainders = steps(remainders);
                factors = steps(factors);
            }
        }
    }
    Ok(None)
}

/// The matrix of the steps of Euclid's algorithm that the leading bits determine (Knuth's
/// Algorithm 4.5.2L). It stops before a quotient that might be large.
fn lehmer(mut a: i64, mut b: i64) -> [i64; 4] {
    let [mut p, mut q, mut u, mut v] = [1, 0, 0, 1];
    while b + u > 0 && b + v > 0 {
        let quotient = (a + p) / (b + u);
        if quotient != (a + q) / (b + v) || quotient >> (MARGIN - 2) > 0 {
            break;
        }
        [p, q, u, v] = [u, v, p - quotient * u, q - quotient * v];
        [a, b] = [b, a - quotient * b];
    }
    [p, q, u, v]
}
