//! Rational reconstruction by a large quotient (Monagan), with Lehmer's steps.

use dashu_base::{BitTest, DivRem, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::run::{Budget, Result};

/// A fraction `n/d` is believed if `n d` is this many bits shorter than the modulus.
pub const MARGIN: usize = 34;

/// The denominator of a fraction that is congruent to `residue` and short enough to be believed.
///
/// Such a fraction precedes a large quotient in Euclid's algorithm. No balance between its
/// numerator and denominator is assumed, so a known part of the denominator saves primes.
pub fn denominator(residue: &IBig, modulus: &UBig, budget: &Budget) -> Result<Option<UBig>> {
    let (mut a, mut b) =
        (IBig::from(modulus.clone()), IBig::from(residue.rem_euclid(modulus.as_ibig())));
    let (mut s, mut t) = (IBig::ZERO, IBig::ONE);
    while !b.is_zero() {
        budget.check()?;
        if a.bit_len() - b.bit_len() >= MARGIN {
            return Ok(Some(t.unsigned_abs()));
        }
        let shift = a.bit_len().saturating_sub(62);
        let top = |value: &IBig| i64::try_from(value >> shift).expect("62 bits are left");
        match lehmer(top(&a), top(&b)) {
            [_, 0, ..] => {
                let (quotient, remainder) = a.div_rem(&b);
                (a, b) = (b, remainder);
                (s, t) = (t.clone(), s - quotient * t);
            }
            [p, q, u, v] => {
                (a, b) = (&a * p + &b * q, a * u + b * v);
                (s, t) = (&s * p + &t * q, s * u + t * v);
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
        (a, b) = (b, a - quotient * b);
    }
    [p, q, u, v]
}
