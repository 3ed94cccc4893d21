//! Decimal numbers with a fixed number of places.

use std::fmt;

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// The number `digits / 10^places`.
#[derive(Clone, Debug)]
pub struct Decimal {
    pub digits: IBig,
    pub places: usize,
}

impl Decimal {
    /// The exact zero, which is written without places.
    pub const ZERO: Self = Self { digits: IBig::ZERO, places: 0 };

    /// The decimal that is nearest to `mantissa 2^exponent`.
    pub fn nearest(mantissa: &IBig, exponent: isize, places: usize) -> Self {
        let scaled = mantissa.unsigned_abs() * UBig::from(10_u8).pow(places);
        let doubled = match exponent + 1 {
            bits @ 0.. => scaled << bits.unsigned_abs(),
            bits => scaled >> bits.unsigned_abs(),
        };
        Self { digits: IBig::from_parts(mantissa.sign(), (doubled + 1_u8) >> 1), places }
    }

    pub fn negated(&self) -> Self {
        Self { digits: -&self.digits, ..*self }
    }

    /// The digits of the nearest decimal that has these `places`.
    pub fn rounded(&self, places: usize) -> IBig {
        let ten = IBig::from(10_u8);
        match self.places.checked_sub(places) {
            Some(fewer) => (2 * &self.digits / ten.pow(fewer) + self.digits.signum()) / 2,
            None => &self.digits * ten.pow(places - self.places),
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = (&self.digits).unsigned_abs().to_string();
        let digits = "0".repeat((self.places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - self.places);
        let sign = if self.digits.sign() == Sign::Negative { "-" } else { "" };
        write!(f, "{sign}{whole}{}{fraction}", if self.places > 0 { "." } else { "" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_decimal_is_rounded_to_the_nearest_and_has_no_negative_zero() {
        let text = |mantissa: i32, exponent, places| {
            Decimal::nearest(&mantissa.into(), exponent, places).to_string()
        };
        assert_eq!(
            [text(-5, -6, 3), text(-1, -20, 2), text(3, 4, 1), text(255, -8, 2)],
            ["-0.078", "0.00", "48.0", "1.00"]
        );
        assert_eq!(
            [1, 5].map(|places| Decimal::nearest(&(-5).into(), -6, 3).rounded(places)),
            [-1, -7800].map(IBig::from)
        );
    }
}
