//! A fast way to print terms whose coefficients are rational numbers or residues. Most terms of a large result are
//! of this kind.

use std::fmt::Write;

use dashu_base::Sign;
use dashu_int::UBig;
use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

/// The cache of denominators is cleared when its texts exceed this many bytes.
const REMEMBERED_BYTES: usize = 1 << 18;

/// As [`write_term`](crate::field::notation::write_term), for a coefficient that is a number. The closure `write`
/// prints its absolute value, and `is_unit` says whether that is 1.
#[inline]
pub fn write_number_term(
    is_negative: bool,
    is_unit: bool,
    monomial: &str,
    is_first: bool,
    out: &mut String,
    write: impl FnOnce(&mut String),
) {
    if is_negative {
        out.push('-');
    } else if !is_first {
        out.push('+');
    }
    if monomial.is_empty() {
        return write(out);
    }
    if !is_unit {
        write(out);
        out.push('*');
    }
    out.push_str(monomial);
}

/// A writer of rational coefficients. A basis has few distinct denominators and their conversion to decimal is slow,
/// so the texts of the long ones are cached.
#[derive(Default)]
pub struct FractionWriter {
    denominators: FxHashMap<UBig, String>,
    bytes: usize,
}

impl FractionWriter {
    pub fn write_term(&mut self, c: &RBig, monomial: &str, is_first: bool, out: &mut String) {
        let (sign, words) = c.numerator().as_sign_words();
        let is_unit = c.is_int() && words == [1];
        write_number_term(sign == Sign::Negative, is_unit, monomial, is_first, out, |out| {
            match words {
                [word] => out.push_str(itoa::Buffer::new().format(*word)),
                _ => write_natural(&UBig::from_words(words), out),
            }
            if !c.is_int() {
                out.push('/');
                self.write_denominator(c.denominator(), out);
            }
        });
    }

    fn write_denominator(&mut self, denominator: &UBig, out: &mut String) {
        if u128::try_from(denominator).is_ok() {
            return write_natural(denominator, out);
        }
        if let Some(text) = self.denominators.get(denominator) {
            return out.push_str(text);
        }
        let start = out.len();
        write_natural(denominator, out);
        self.bytes += out.len() - start;
        if self.bytes > REMEMBERED_BYTES {
            *self = Self::default();
        } else {
            self.denominators.insert(denominator.clone(), out[start..].to_owned());
        }
    }
}

fn write_natural(number: &UBig, out: &mut String) {
    match u128::try_from(number) {
        Ok(short) => out.push_str(itoa::Buffer::new().format(short)),
        // Writing to a string cannot fail.
        Err(_) => _ = write!(out, "{number}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::notation::write_term;
    use crate::field::{AnyField, Scalar};

    #[test]
    fn a_fraction_is_written_as_any_other_coefficient_is() {
        let long = format!("-{}/{}", "7".repeat(50), "1".repeat(59));
        let mut fractions = FractionWriter::default();
        for text in ["1", "-1", "12", "1/3", "-1/3", &long, &long] {
            let c: RBig = text.parse().unwrap();
            for (monomial, is_first) in [("", true), ("", false), ("x*y", true), ("x*y", false)] {
                let [mut found, mut expected] = [String::new(), String::new()];
                fractions.write_term(&c, monomial, is_first, &mut found);
                let scalar = Scalar::Rational(c.clone());
                write_term(&AnyField::rationals(), &scalar, monomial, is_first, &mut expected);
                assert_eq!(found, expected);
            }
        }
    }
}
