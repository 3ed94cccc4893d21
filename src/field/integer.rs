//! Big integers at the borders. Inside they are `dashu`'s, which keeps small values off the heap
//! and has a fast gcd; the public ones are `num`'s.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, BigUint};
use num_prime::{PrimalityTestConfig, nt_funcs};

pub use super::long_gcd::gcd;
use crate::run::{Budget, Result};

pub fn from_public(value: &BigInt) -> IBig {
    IBig::from_le_bytes(&value.to_signed_bytes_le())
}

pub fn to_public(value: &IBig) -> BigInt {
    let sign = match value.sign() {
        Sign::Positive => num_bigint::Sign::Plus,
        Sign::Negative => num_bigint::Sign::Minus,
    };
    BigInt::from_bytes_le(sign, &value.unsigned_abs().to_le_bytes())
}

/// Exact below 2^64; above, the Baillie-PSW test, to which no exception is known.
pub fn is_prime(n: &UBig) -> bool {
    match u64::try_from(n) {
        Ok(n) => nt_funcs::is_prime64(n),
        Err(_) => {
            let n = BigUint::from_bytes_le(&n.to_le_bytes());
            nt_funcs::is_prime(&n, Some(PrimalityTestConfig::bpsw())).probably()
        }
    }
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
