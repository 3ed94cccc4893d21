//! Number theory on integers: primes, gcds, Chinese remainders and rational reconstruction.
//!
//! | Part | Job |
//! |---|---|
//! | this file | primality, a supply of primes, gcds, lcms and inverses |
//! | `half_gcd` | Euclid's algorithm on long numbers, in less than quadratic time |
//! | `chinese` | an integer from its residues |
//! | `reconstruction` | a fraction from its residue |
//! | `shared_denominator` | the denominator of several fractions, from fewer primes |

mod chinese;
mod half_gcd;
mod reconstruction;
mod shared_denominator;

pub use chinese::{Chinese, Lifting, Scale};
use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;
use half_gcd::Descent;
use num_bigint::BigUint;
use num_prime::{PrimalityTestConfig, nt_funcs};
pub use reconstruction::{reconstruct_denominator, reconstruct_fraction};
pub use shared_denominator::{FRACTIONS, Finding, SharedDenominator};

use super::Montgomery;
use crate::run::{Budget, Result};

/// Up to this many bits, the library's gcd is as quick as the half-gcd, and too quick to need a check.
pub const LONG_GCD: usize = 1 << 13;

/// The gcd of two numbers that are not both zero.
pub fn gcd(a: &UBig, b: &UBig, budget: &Budget) -> Result<UBig> {
    if a.bit_len().min(b.bit_len()) <= LONG_GCD {
        return Ok(a.gcd(b));
    }
    let mut descent = Descent::new([a.clone(), b.clone()], 0);
    descent.descend(0, usize::MAX, budget)?;
    let [gcd, _] = descent.values;
    Ok(gcd)
}

/// The least common multiple of positive integers.
pub fn lcm<'a>(values: impl IntoIterator<Item = &'a UBig>, budget: &Budget) -> Result<UBig> {
    let mut lcm = UBig::ONE;
    for value in values {
        let remainder = &lcm % value;
        if !remainder.is_zero() {
            budget.check()?;
            lcm *= value / gcd(&remainder, value, budget)?;
        }
    }
    Ok(lcm)
}

/// The inverse of `a` modulo a greater number, by Euclid's algorithm, or `None` if there is none.
#[inline]
pub fn inverse_of_word(a: u64, modulus: u64) -> Option<u64> {
    // Modulo the modulus each remainder is `a` times its factor, and the signs of the factors alternate.
    let mut remainders = [modulus, a];
    let mut factors = [0, 1];
    let mut is_negative = false;
    while remainders[1] > 1 {
        let quotient = remainders[0] / remainders[1];
        remainders = [remainders[1], remainders[0] % remainders[1]];
        factors = [factors[1], factors[0] + quotient * factors[1]];
        is_negative = !is_negative;
    }
    (remainders[1] == 1).then(|| if is_negative { modulus - factors[1] } else { factors[1] })
}

/// Whether `n` is prime. The answer is exact below 2^64. Above, it is that of the Baillie-PSW test,
/// to which no exception is known.
pub fn is_prime(n: &UBig) -> bool {
    match u64::try_from(n) {
        Ok(n) => nt_funcs::is_prime64(n),
        Err(_) => {
            let n = BigUint::from_bytes_le(&n.to_le_bytes());
            nt_funcs::is_prime(&n, Some(PrimalityTestConfig::bpsw())).probably()
        }
    }
}

/// The primes below 2^62, in descending order.
#[derive(Default)]
pub struct WordPrimes {
    /// How far the latest prime is below 2^62.
    gap: u64,
}

impl WordPrimes {
    /// The gaps of the first primes, which most computations need. Further ones are searched for.
    const GAPS: [u64; 10] = [57, 87, 117, 143, 153, 167, 171, 195, 203, 273];

    pub fn next_field(&mut self) -> Montgomery<1> {
        let listed = Self::GAPS.into_iter().find(|&gap| gap > self.gap);
        let searched = || (self.gap + 1..).find(|gap| nt_funcs::is_prime64((1 << 62) - gap));
        self.gap = listed.or_else(searched).expect("there are more primes than any run can use");
        Montgomery::of_word((1 << 62) - self.gap)
    }
}
