//! Rational reconstruction: the short fraction that is congruent to a residue.
//!
//! Euclid's algorithm on the modulus and the residue passes through every such fraction `n/d`, and
//! the next quotient is then about `modulus / (n d)`. So a large quotient shows the fraction
//! (Monagan, 2004). No balance between `n` and `d` is assumed, so a known part of `d` saves primes.

use dashu_base::RemEuclid;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::half_gcd::Descent;
use crate::arith::Rationals;
use crate::run::{Budget, Result};

/// The denominator of the first fraction `n/d` that is congruent to `residue`, and for which `n d` is
/// about `margin` bits shorter than the modulus. A random residue has one with a chance of about
/// `2^-margin` for each bit of the modulus. The margin is more than 2, and the residue 0 has none.
pub fn reconstruct_denominator(
    residue: &IBig,
    modulus: &UBig,
    margin: usize,
    budget: &Budget,
) -> Result<Option<UBig>> {
    let mut descent = Descent::new([modulus.clone(), residue.rem_euclid(modulus.as_ibig())], 1);
    while descent.descend(0, margin - 2, budget)? {
        if descent.gap() >= margin {
            // The lesser value is, but for its sign, the residue times this entry.
            return Ok(Some(descent.rows[0][descent.greater()].clone()));
        }
        descent.step(0, budget)?;
    }
    Ok(None)
}

/// The fraction whose denominator [`reconstruct_denominator`] finds, or 0 for the residue 0.
pub fn reconstruct_fraction(
    residue: &IBig,
    modulus: &UBig,
    margin: usize,
    budget: &Budget,
) -> Result<Option<RBig>> {
    if (residue % modulus.as_ibig()).is_zero() {
        return Ok(Some(RBig::ZERO));
    }
    let Some(denominator) = reconstruct_denominator(residue, modulus, margin, budget)? else {
        return Ok(None);
    };
    let above = (residue * &denominator).rem_euclid(modulus.as_ibig());
    let above = if above > modulus >> 1 { IBig::from(above) - modulus } else { above.into() };
    Rationals::in_lowest_terms(above, denominator, budget).map(Some)
}
