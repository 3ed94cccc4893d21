//! Many fractions over one denominator, brought to lowest terms with few long gcds.
//!
//! The product of all numerators modulo the denominator takes one long gcd, whose result is mostly
//! short. Each numerator then needs only a gcd with that.

use dashu_base::UnsignedAbs;
use dashu_int::fast_div::ConstDivisor;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::arith::integer::gcd;
use crate::field::Rationals;
use crate::run::{Budget, Result};

/// Below this many words a gcd is about as quick as a product.
const FEWEST_WORDS: usize = 4;
const FEWEST_FRACTIONS: usize = 4;

/// The fractions in lowest terms, and their least common denominator.
pub fn lowest_terms(
    numerators: Vec<IBig>,
    denominator: &UBig,
    budget: &Budget,
) -> Result<(Vec<RBig>, UBig)> {
    let shared = shared_part(&numerators, denominator, budget)?;
    let mut fractions = Vec::with_capacity(numerators.len());
    // The content is the gcd of the denominator and all numerators so far.
    let mut content = denominator.clone();
    for numerator in numerators {
        budget.check()?;
        if numerator.is_zero() {
            fractions.push(RBig::ZERO);
            continue;
        }
        let common = gcd(&(&numerator).unsigned_abs(), &shared, budget)?;
        if common.is_one() {
            fractions.push(Rationals::of_coprime(numerator, denominator.clone()));
            content = common;
        } else {
            fractions.push(Rationals::of_coprime(numerator / &common, denominator / &common));
            content = gcd(&content, &common, budget)?;
        }
    }
    Ok((fractions, denominator / content))
}

/// A divisor of the denominator that contains its gcd with each nonzero numerator. The gcd with the
/// product of the numerators is such a divisor, and is mostly short.
fn shared_part(numerators: &[IBig], denominator: &UBig, budget: &Budget) -> Result<UBig> {
    if denominator.as_words().len() < FEWEST_WORDS || numerators.len() < FEWEST_FRACTIONS {
        return Ok(denominator.clone());
    }
    let ring = ConstDivisor::new(denominator.clone());
    let mut product = ring.reduce(1_u8);
    for numerator in numerators.iter().filter(|numerator| !numerator.is_zero()) {
        budget.check()?;
        product *= ring.reduce(numerator.clone());
    }
    gcd(&product.residue(), denominator, budget)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_fraction_is_reduced_and_the_common_denominator_is_least() {
        let power = |base: i32, exponent| IBig::from(base).pow(exponent);
        let denominator = (power(2, 90) * power(3, 200) * power(7, 5) * 11_u8).unsigned_abs();
        let factors =
            [power(2, 100), power(-3, 7), IBig::ZERO, power(5, 300), power(14, 3), power(3, 200)];
        let numerators = Vec::from_iter(factors.map(|factor| factor * 11_u8));
        let expected = numerators.iter().map(|n| RBig::from_parts(n.clone(), denominator.clone()));
        let found = lowest_terms(numerators.clone(), &denominator, &Budget::default()).unwrap();
        assert_eq!(found, (expected.collect(), &denominator / 11_u8));
    }
}
