//! Reads the separator after a polynomial, and warns of a comma that may have been meant as a decimal point.

use super::Parser;
use crate::field::Field;
use crate::monomial::Monoid;
use crate::run::Result;
use crate::text::lexer::{Kind, MINUS_SIGNS, length_while};
use crate::text::warnings::Doubt;

impl<F: Field, M: Monoid> Parser<'_, '_, F, M> {
    pub(super) fn separator(&mut self) -> Result<()> {
        let token = self.lexer.current;
        if !token.is_separator() && token.kind != Kind::End {
            return Err(self.lexer.expected("an operator or a comma"));
        }
        if token.is(',') && looks_like_one_number(self.lexer.before(), self.lexer.after()) {
            let cause = "this comma is read as the end of a polynomial; if it belongs to a \
                         number, write a point before the decimals and nothing between the digits";
            self.warnings.add(Doubt::DecimalComma, self.lexer, token.offset, cause.to_owned());
        }
        self.lexer.advance().map(drop)
    }
}

/// Whether a comma between these two texts is more likely a decimal comma than a separator of polynomials. That is
/// so if it has digits on both sides, and as a separator would leave something that nobody writes: a term `0`, a
/// number with a leading zero, or a constant by itself.
fn looks_like_one_number(before: &str, after: &str) -> bool {
    let operand = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let whole = &before[operand.len()..];
    let (decimals, rest) = after.split_at(length_while(after, |c| c.is_ascii_digit()));
    let operand = operand.trim_end_matches(' ');
    let is_term = operand.ends_with(['+', '\n', '\r']) || operand.ends_with(MINUS_SIGNS);
    let is_factor = operand.ends_with(['*', '=']) && !operand.ends_with("**");
    if whole.is_empty() || decimals.is_empty() || !(is_term || is_factor) {
        return false;
    }
    let stands_alone = rest.trim_start().chars().next().is_none_or(|c| matches!(c, ',' | ';'));
    let has_leading_zero = decimals.len() > 1 && decimals.starts_with('0');
    whole == "0" && is_term || has_leading_zero || stands_alone && decimals != "0"
}
