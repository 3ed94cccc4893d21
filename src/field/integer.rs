//! Conversions of big integers at the borders of the engine.
//!
//! Inside they are those of `dashu`, which keeps small values off the heap and has a fast gcd. The
//! public API has those of `num`.

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::IBig;
use num_bigint::BigInt;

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
