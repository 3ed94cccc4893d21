//! Sums of terms as text, for the elements of fields and for polynomials over them.

use super::{AnyField, Scalar};

/// A product of powers, each a name and an exponent. It is the empty text for 1.
pub fn write_product<'a>(powers: impl Iterator<Item = (&'a String, u32)>) -> String {
    /// Most monomials fit this many bytes, so their text is never moved.
    const USUAL_LENGTH: usize = 40;
    let mut text = String::with_capacity(USUAL_LENGTH);
    for (name, exponent) in powers.filter(|&(_, exponent)| exponent > 0) {
        if !text.is_empty() {
            text.push('*');
        }
        text.push_str(name);
        if exponent > 1 {
            text.push('^');
            text.push_str(itoa::Buffer::new().format(exponent));
        }
    }
    text
}

/// Appends a sum. Each term is a written monomial and a nonzero coefficient.
pub fn write_sum(
    field: &AnyField,
    terms: impl Iterator<Item = (impl AsRef<str>, Scalar)>,
    out: &mut String,
) {
    let start = out.len();
    for (monomial, coefficient) in terms {
        write_term(field, &coefficient, monomial.as_ref(), out.len() == start, out);
    }
    if out.len() == start {
        out.push('0');
    }
}

/// Appends a term of a sum, with its sign. The first term needs no plus.
pub fn write_term(
    field: &AnyField,
    coefficient: &Scalar,
    monomial: &str,
    is_first: bool,
    out: &mut String,
) {
    let mut start = out.len();
    field.write(coefficient, out);
    // Most coefficients are numbers, which need not be searched for a sign.
    let is_number = matches!(coefficient, Scalar::Rational(_) | Scalar::Residue(_))
        && field.generators().is_empty();
    if !is_number && !monomial.is_empty() && is_sum(&out[start..]) {
        bracket(start, out);
    }
    if out[start..].starts_with('-') {
        start += 1;
    } else if !is_first {
        out.insert(start, '+');
        start += 1;
    }
    if monomial.is_empty() {
        return;
    }
    if &out[start..] == "1" {
        out.truncate(start);
    } else {
        out.push('*');
    }
    out.push_str(monomial);
}

/// Puts brackets around the text from `start` on.
pub(super) fn bracket(start: usize, out: &mut String) {
    out.insert(start, '(');
    out.push(')');
}

pub(super) fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.char_indices().any(|(i, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        i > 0 && depth == 0 && matches!(c, '+' | '-')
    })
}
