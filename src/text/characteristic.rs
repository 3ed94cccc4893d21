//! Reads the characteristic, which may be written as an expression such as `2^31-1` or `0xFFFFFFFB`.

use dashu_base::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::lexer::{Kind, Lexer};
use super::scientific::ExponentSuffix;
use crate::run::{Budget, Fault, Result};

/// The most bits in any intermediate value. It is twice the limit on the characteristic itself.
const MOST_BITS: usize = 8192;
/// Each bracket is a recursive call, so this limit protects the stack.
const DEEPEST_NESTING: usize = 32;
const EXPECTED: &str = "the characteristic (0 or a prime) on a line of its own";

/// Reads a line of integers, brackets and the signs `+ - * / ^`, and gives its value.
pub fn read(lexer: &mut Lexer, budget: &Budget) -> Result<UBig> {
    let start = lexer.clone();
    if !lexer.current.starts_line {
        return Err(lexer.expected(EXPECTED));
    }
    let mut line = Line { lexer, start: &start, budget };
    let value = line.sum(0)?;
    if !line.has_ended() {
        line.lexer.accept(',')?;
    }
    if !line.has_ended() {
        return Err(line.is_no_characteristic());
    }
    let negative = |_| start.error_at(start.current.offset, "the characteristic is negative");
    UBig::try_from(value).map_err(negative)
}

/// A recursive-descent parser for the line of the characteristic.
struct Line<'a, 't> {
    lexer: &'a mut Lexer<'t>,
    /// A lexer at the first token of the line.
    start: &'a Lexer<'t>,
    budget: &'a Budget,
}

impl Line<'_, '_> {
    fn has_ended(&self) -> bool {
        let token = self.lexer.current;
        token.kind == Kind::End || token.starts_line && token.offset > self.start.current.offset
    }

    /// Skips the `symbol` if it comes next on this line. A sign on the next line belongs to the first polynomial.
    fn accept(&mut self, symbol: char) -> Result<bool> {
        Ok(!self.has_ended() && self.lexer.accept(symbol)?)
    }

    /// The error for a line that is not a characteristic. Most often the characteristic was left out and the line is
    /// a polynomial, so the message points at its start.
    fn is_no_characteristic(&self) -> Fault {
        self.start.expected(EXPECTED)
    }

    fn refusal(&self, cause: String) -> Fault {
        self.start.error_at(self.start.current.offset, cause)
    }

    fn too_large(&self) -> Fault {
        self.refusal(format!(
            "a number in the characteristic is past the limit of {MOST_BITS} bits"
        ))
    }

    fn bounded(&self, value: IBig) -> Result<IBig> {
        self.budget.check()?;
        if (&value).unsigned_abs().bit_len() > MOST_BITS {
            Err(self.too_large())
        } else {
            Ok(value)
        }
    }

    fn sum(&mut self, depth: usize) -> Result<IBig> {
        let mut sum = if self.accept('-')? { -self.product(depth)? } else { self.product(depth)? };
        loop {
            if self.accept('+')? {
                sum += self.product(depth)?;
            } else if self.accept('-')? {
                sum -= self.product(depth)?;
            } else {
                return self.bounded(sum);
            }
        }
    }

    fn product(&mut self, depth: usize) -> Result<IBig> {
        let mut product = self.power(depth)?;
        loop {
            if self.accept('*')? {
                let factor = self.power(depth)?;
                product = self.bounded(product * factor)?;
            } else if self.accept('/')? {
                let divisor = self.power(depth)?;
                product = match (!divisor.is_zero()).then(|| product.div_rem(divisor)) {
                    Some((quotient, remainder)) if remainder.is_zero() => quotient,
                    _ => {
                        return Err(
                            self.refusal("a quotient in the characteristic is no integer".into())
                        );
                    }
                };
            } else {
                return Ok(product);
            }
        }
    }

    fn power(&mut self, depth: usize) -> Result<IBig> {
        let base = self.atom(depth)?;
        let exponent = if self.accept('^')? {
            self.atom(depth)?
        } else if self.lexer.current.kind == Kind::Superscript && !self.has_ended() {
            let digits = self.lexer.advance()?.digits();
            self.integer(&digits, 10)?
        } else {
            return Ok(base);
        };
        if self.lexer.current.is('^') {
            return Err(self.refusal("a power of a power needs brackets".into()));
        }
        self.raised(base, exponent)
    }

    fn raised(&self, base: IBig, exponent: IBig) -> Result<IBig> {
        if exponent < IBig::ZERO {
            return Err(self.refusal("an exponent in the characteristic is negative".into()));
        }
        let bits_per_factor = (&base).unsigned_abs().bit_len().saturating_sub(1).max(1);
        match usize::try_from(exponent) {
            Ok(exponent) if exponent <= MOST_BITS / bits_per_factor => {
                self.bounded(base.pow(exponent))
            }
            _ => Err(self.too_large()),
        }
    }

    fn atom(&mut self, depth: usize) -> Result<IBig> {
        if self.accept('(')? {
            if depth == DEEPEST_NESTING {
                let cause = format!("brackets are nested past the limit of {DEEPEST_NESTING}");
                return Err(self.refusal(cause));
            }
            let value = self.sum(depth + 1)?;
            return if self.accept(')')? { Ok(value) } else { Err(self.is_no_characteristic()) };
        }
        let token = self.lexer.current;
        if token.kind != Kind::Number || self.has_ended() {
            return Err(self.is_no_characteristic());
        }
        if token.text == "0" && self.lexer.after().starts_with(['x', 'X']) {
            // The lexer has split `0xFF` into the number `0` and the name `xFF`.
            self.lexer.advance()?;
            let name = self.lexer.advance()?;
            return self.integer(&name.text[1..], 16);
        }
        let mut value = self.integer(token.text, 10)?;
        if let Some(suffix) = ExponentSuffix::starting(self.lexer.after()) {
            self.lexer.lengthen(suffix.text.len());
            value = self.bounded(value * self.raised(10.into(), suffix.exponent().into())?)?;
        }
        self.lexer.advance()?;
        Ok(value)
    }

    fn integer(&self, digits: &str, radix: u32) -> Result<IBig> {
        if digits.len() > MOST_BITS {
            return Err(self.too_large());
        }
        self.bounded(IBig::from_str_radix(digits, radix).map_err(|_| self.is_no_characteristic())?)
    }
}
