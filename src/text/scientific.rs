//! Exponent notation for numbers, as in `2.5e-2`.
//!
//! The parser allows a product without `*`, so in a ring with a variable `e`, the text `2e-1` could also mean
//! `2*e - 1`. This module decides from the declared names which reading holds, and whether to warn or refuse.

use super::lexer::{MINUS_SIGNS, length_while};
use super::names::{RoundBrackets, name_length};

/// A piece of text, such as `e-2`, that may be the exponent of the number just before it.
#[derive(Clone, Copy)]
pub struct ExponentSuffix<'t> {
    /// The whole suffix, such as `e-2`.
    pub text: &'t str,
    /// The name that starts here if the suffix is not an exponent: `e` in `e-2`, and `e2x` in `e2x`.
    pub name: &'t str,
    sign: &'t str,
    digits: &'t str,
}

/// How a number with an [`ExponentSuffix`] is read.
#[derive(Debug, PartialEq, Eq)]
pub enum Reading {
    /// One number, perhaps with a warning.
    Number(Option<String>),
    /// A number times a name, perhaps with a warning.
    Product(Option<String>),
    /// The text is too ambiguous for either reading, and the message says why.
    Refused(String),
}

impl<'t> ExponentSuffix<'t> {
    /// The suffix at the start of `text`.
    #[inline]
    pub fn starting(text: &'t str) -> Option<Self> {
        let signed = text.strip_prefix(['e', 'E'])?;
        let unsigned = signed.strip_prefix(|c| c == '+' || MINUS_SIGNS.contains(&c));
        let unsigned = unsigned.unwrap_or(signed);
        let (digits, rest) = unsigned.split_at(length_while(unsigned, |c| c.is_ascii_digit()));
        if digits.is_empty() || rest.starts_with('.') {
            return None;
        }
        Some(Self {
            text: &text[..text.len() - rest.len()],
            name: &text[..name_length(text, RoundBrackets::Multiply)],
            sign: &signed[..signed.len() - unsigned.len()],
            digits,
        })
    }

    /// The exponent of ten. If it does not fit in 32 bits it is clamped, and is still beyond every limit.
    pub fn exponent(&self) -> i32 {
        let size = self.digits.parse().unwrap_or(i32::MAX);
        if self.sign.starts_with(MINUS_SIGNS) { -size } else { size }
    }

    /// Decides how `mantissa` with this suffix is read. `has_indexed` says whether some declared name consists of
    /// this suffix's letter and digits, as `e1` does.
    pub fn reading(
        &self,
        mantissa: &str,
        is_declared: impl Fn(&str) -> bool,
        has_indexed: bool,
    ) -> Reading {
        let Self { text, name, sign, digits } = *self;
        let letter = &text[..1];
        let is_signed = !sign.is_empty();
        let both_readings = |product: &str| {
            let operator = if self.exponent() < 0 { '/' } else { '*' };
            format!(
                "write {mantissa}{operator}10^{digits} for the number, or {mantissa}*{product} for the product"
            )
        };
        let ambiguity = |declared: &str, product: &str| {
            let advice = both_readings(product);
            format!("{mantissa}{text} is ambiguous, as {declared} is a declared name: {advice}")
        };
        if name.len() > text.len() && is_declared(name) {
            return Reading::Product(None);
        }
        if is_declared(name) && is_signed && mantissa.contains('.') {
            return Reading::Refused(ambiguity(name, text));
        }
        if is_declared(name) {
            let advice = both_readings(text);
            return Reading::Product(Some(format!(
                "{mantissa}{text} is read as {mantissa}*{text}, as {name} is a declared name: {advice}"
            )));
        }
        if is_declared(letter) {
            return Reading::Refused(ambiguity(letter, &format!("{letter}^{digits}")));
        }
        if is_declared(text) {
            return Reading::Refused(ambiguity(text, text));
        }
        if has_indexed && !is_signed {
            return Reading::Number(Some(format!(
                "{mantissa}{text} is read as {mantissa}*10^{digits}, as {text} is no declared name"
            )));
        }
        Reading::Number(None)
    }
}

/// Whether `name` consists of `letter` and digits, and so looks like a suffix.
pub fn is_indexed(name: &str, letter: char) -> bool {
    name.starts_with(letter)
        && ExponentSuffix::starting(name).is_some_and(|suffix| suffix.text == name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_suffix_is_a_letter_a_sign_and_digits() {
        let parts = |text| ExponentSuffix::starting(text).map(|s| (s.text, s.name, s.exponent()));
        assert_eq!(parts("e-2*x"), Some(("e-2", "e", -2)));
        assert_eq!(parts("E+03"), Some(("E+03", "E", 3)));
        assert_eq!(parts("e−2"), Some(("e−2", "e", -2)));
        assert_eq!(parts("e1x+1"), Some(("e1", "e1x", 1)));
        assert_eq!(parts("e99999999999"), Some(("e99999999999", "e99999999999", i32::MAX)));
        for text in ["", "e", "e-", "e-x", "e- 2", "e-2.5", "e--2", "f2", " e2"] {
            assert_eq!(parts(text), None);
        }
    }
}
